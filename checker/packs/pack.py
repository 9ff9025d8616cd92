"""A resolved pack: the engine's vocabulary with one norm laid over it."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from checker.catalog.sources import source_text
from checker.common.basis import Basis, weakest_basis
from checker.common.document import Document
from checker.common.language import Language, Text, verbatim
from checker.common.problems import InputError, Place
from checker.common.validation import validate
from checker.packs.check_cache import remember_checked, was_checked
from checker.packs.consistency import Consistency
from checker.packs.definition import PackDefinition
from checker.packs.first_release import is_early, own_names, renamed
from checker.packs.layers import PACK_FILE, PackLayer, layer_of
from checker.packs.schema import Authority, Cited, Kind, NotChecked
from checker.packs.vocabulary import subjects_of

_SNAPSHOT_FORMAT = 1
_NORMAL = "normal"


@dataclass(frozen=True)
class Citation:
    source: str
    name: str
    clause: str

    def __str__(self) -> str:
        return f"{self.name} {self.clause}"

    def to_json(self, language: Language) -> dict[str, str]:
        name = source_text(self.name)(language)
        return {"source": self.source, "name": name, "clause": self.clause}


class Pack:
    """Raises InputError, with file and line, unless the pack is whole and consistent."""

    def __init__(
        self, document: Document, lineage: Sequence[str], layers: Sequence[PackLayer] = ()
    ) -> None:
        self.definition = validate(PackDefinition, document)
        self.lineage = tuple(lineage)
        """The ids of its models, its ancestors and itself."""
        self.layers = tuple(layers)
        """The files that it was read from; none when it comes from a snapshot."""
        self.tree: dict[str, Any] = document.tree
        """What its files say, once merged."""
        self.successor: Pack | None = None
        """For a snapshot from before rules had an authority, today's pack of its line."""
        self.subjects = subjects_of(self.definition)
        self._consistency = Consistency(self.definition, self.subjects, document)
        if not self.shipped:
            self._drop_broken_findings()
        if not (layers and was_checked(layers)):
            self.check()
            if layers:
                remember_checked(layers)

    def _drop_broken_findings(self) -> None:
        """An heir may remove what an inherited sentence reads. Its verdicts get a plain one."""
        for name in self._consistency.broken_findings():
            if layer_of(self.layers, ("findings", name)).owner != self.id:
                del self.definition.findings[name], self.tree["findings"][name]

    def check(self) -> None:
        if problems := self._consistency.problems():
            raise InputError(problems)

    @property
    def id(self) -> str:
        return self.definition.id

    @property
    def version(self) -> str:
        return self.definition.version

    @property
    def title(self) -> Text:
        return self.definition.title or verbatim(self.id)

    @property
    def operator(self) -> bool:
        return self.definition.operator

    @property
    def shipped(self) -> bool:
        return all(layer.shipped for layer in self.layers)

    @property
    def states(self) -> tuple[str, ...]:
        """The engine's, then the pack's own."""
        return self.definition.state_names

    @property
    def catalog_folders(self) -> list[Path]:
        """Where it and its ancestors may keep catalog items of their own."""
        files = (layer.file for layer in self.layers if "id" in layer.document.tree)
        return [file.parent / "catalogs" for file in files if file.name == PACK_FILE]

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.snapshot().encode()).hexdigest()

    def snapshot(self) -> str:
        """The whole pack as JSON, which opens again with no other file."""
        stored = {"format": _SNAPSHOT_FORMAT, "lineage": self.lineage, "pack": self.tree}
        return json.dumps(stored, ensure_ascii=False, separators=(",", ":"))

    @classmethod
    def from_snapshot(cls, snapshot: str) -> "Pack":
        stored = json.loads(snapshot)
        tree, place = stored["pack"], Place(stored["pack"]["id"])
        if is_early(tree):
            tree = renamed(tree, own_names([tree], []))
        return cls(Document(tree, lambda _: place), stored["lineage"])

    def kind_of(self, subject: str, quantity: str) -> Kind:
        return self._consistency.type_of(subject, quantity).kind

    def choices_of(self, subject: str, quantity: str) -> tuple[str, ...]:
        """The words that a quantity can be, where they are known."""
        return self._consistency.type_of(subject, quantity).choices

    def basis_of(self, entry: Cited) -> Basis:
        """What the entry states; else the weakest among the sources that it cites."""
        return entry.basis or weakest_basis(
            self.definition.sources[name].basis for name in entry.cite
        )

    def is_open(self, parameter: str) -> bool:
        """Whether a design may replace it."""
        entry = self.definition.parameters[parameter]
        return entry.open or self.basis_of(entry) == "assumed"

    def hypotheses_of(self, rule_id: str) -> list[str]:
        """Those that a rule takes; none if its subject has no load cases."""
        rule = self.definition.rules[rule_id]
        if "hypothesis" not in self.subjects[rule.each].links:
            return []
        every = self.definition.hypotheses
        if not rule.hypotheses:
            return [name for name, one in every.items() if not one.on_request]
        named = list(rule.hypotheses)
        if _NORMAL in named:
            named += (name for name, one in every.items() if one.own_weather)
        return list(dict.fromkeys(named))

    def authority_of(self, rule_id: str) -> Authority:
        """What the rule states; else that of its sources; else whoever wrote the pack asks."""
        rule = self.definition.rules[rule_id]
        if self.successor and rule_id in self.successor.definition.rules:
            return self.successor.authority_of(rule_id)
        cited = {self.definition.sources[name].authority for name in rule.cite}
        return rule.authority or (cited.pop() if len(cited) == 1 else "operator")

    def citations(self, entry: Cited | NotChecked) -> tuple[Citation, ...]:
        return tuple(
            Citation(source, self.definition.sources[source].short or source, clause)
            for source, clauses in entry.cite.items()
            for clause in clauses
        )
