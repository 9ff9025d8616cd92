"""A loaded pack: one norm, with all that it inherits, laid over the shared vocabulary.

The rest of Apoyo knows a norm only through this class. `loading.py` makes one from files, and
`Pack.from_snapshot` from the JSON that is stored beside a result.
"""

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from checker.catalog.sources import source_text
from checker.common.basis import Basis, weakest_basis
from checker.common.document import Document, node_at
from checker.common.language import Language, Text, verbatim
from checker.common.problems import InputError, Place
from checker.common.validation import validate
from checker.packs.check_cache import remember_checked, was_checked
from checker.packs.consistency import ConsistencyCheck
from checker.packs.definition import PackDefinition
from checker.packs.layers import PACK_FILE, PackLayer, layer_of
from checker.packs.own_names import clashing_names, with_own_prefix
from checker.packs.pack_terms import subjects_of
from checker.packs.releases import THIS_RELEASE, earlier_releases, guessed_release, release_record
from checker.packs.schema import Authority, Cited, Figure, Kind, NotChecked, Rule
from checker.packs.sections import Tree
from checker.packs.type_check import TypeChecker
from checker.packs.vocabulary import SITE, Term

_SNAPSHOT_FORMAT = 1


@dataclass(frozen=True)
class Citation:
    """One clause of one source."""

    source: str
    """The source's id in the pack."""
    name: str
    """The source's short name, which reports print."""
    clause: str

    def __str__(self) -> str:
        return f"{self.name} {self.clause}"

    def to_json(self, language: Language) -> dict[str, str]:
        """The citation as results give it."""
        # A catalog item's source may be a message key. Programs get it in English.
        source = source_text(self.source).en
        name = source_text(self.name)(language)
        return {"source": source, "name": name, "clause": self.clause}


class Pack:
    """A pack that is whole and consistent. Making any other raises InputError, with its places."""

    def __init__(
        self, document: Document, lineage: Sequence[str], layers: Sequence[PackLayer] = ()
    ) -> None:
        self.definition = validate(PackDefinition, document)
        """What it says, validated."""
        self.tree: Tree = document.tree
        """What it says, as its files write it, once they are merged."""
        self.lineage = tuple(lineage)
        """The ids of its models, its ancestors and itself."""
        self.layers = tuple(layers)
        """The files that it was read from; none when it comes from a snapshot."""
        self.subjects = subjects_of(self.definition)
        """Every subject, with the quantities that it has under this pack."""
        self.successor: Pack | None = None
        """For a snapshot from before rules had an authority, today's pack of its line."""
        self._stored_as: str | None = None
        self._document = document
        self._types = TypeChecker(self.definition, self.subjects)
        self._consistency = ConsistencyCheck(self.definition, self.subjects, self._types)

        if not self.shipped:
            self._drop_broken_inherited_annotations()
        if not layers:
            self.check()
        elif not was_checked(layers):
            self.check()
            remember_checked(layers)

    def check(self) -> None:
        """Raises InputError unless the pack is consistent, whatever the cache remembers of it."""
        faults = self._consistency.faults()
        if faults:
            raise InputError(self._document.problem(path, cause) for path, cause in faults)

    def _drop_broken_inherited_annotations(self) -> None:
        """A pack may remove what an inherited finding, question or `limit_from` reads.

        None of those decides whether a check holds, so its verdicts do without them.
        """
        for path in self._consistency.broken_annotations():
            if layer_of(self.layers, path).owner == self.id:
                continue
            section, name, *keys = map(str, path)
            if section == "rules":
                del self.definition.rules[name].limit_from[keys[-1]]
                # The mapping may be the inherited file's own, which other packs share.
                rule = self.tree["rules"][name]
                rule["limit_from"] = dict(rule["limit_from"])
            else:
                del getattr(self.definition, section)[name]
            del node_at(self.tree, path[:-1])[path[-1]]

    # What the pack is.

    @property
    def id(self) -> str:
        return self.definition.id

    @property
    def version(self) -> str:
        return self.definition.version

    @property
    def title(self) -> Text:
        """Its title or, if it has none, its id."""
        return self.definition.title or verbatim(self.id)

    @property
    def operator(self) -> bool:
        """Whether it is one of the packs that `apoyo compare` takes when none is named."""
        return self.definition.operator

    @property
    def shipped(self) -> bool:
        """Whether none of its files is a user's."""
        return all(layer.shipped for layer in self.layers)

    @property
    def states(self) -> tuple[str, ...]:
        """The names of all weather states: the engine's, and then the pack's own."""
        return self.definition.state_names

    @property
    def catalog_folders(self) -> list[Path]:
        """Where it and its ancestors may keep catalog items of their own."""
        folders = []
        for layer in self.layers:
            if layer.file.name == PACK_FILE and "id" in layer.document.tree:
                folders.append(layer.file.parent / "catalogs")
        return folders

    # Storing it.

    @cached_property
    def sha256(self) -> str:
        """The digest of its snapshot, by which a result says exactly what it was checked under."""
        return hashlib.sha256(self.snapshot().encode()).hexdigest()

    def snapshot(self) -> str:
        """The whole pack as JSON, which opens again with no other file."""
        if self._stored_as is not None:
            return self._stored_as
        stored = {
            "format": _SNAPSHOT_FORMAT,
            "release": THIS_RELEASE,
            "lineage": self.lineage,
            "pack": self.tree,
        }
        return json.dumps(stored, ensure_ascii=False, separators=(",", ":"))

    @classmethod
    def from_snapshot(cls, snapshot: str) -> "Pack":
        """The pack that this or an earlier release stored."""
        stored = json.loads(snapshot)
        tree = stored["pack"]
        place = Place(tree["id"])
        # A snapshot uses the names of the release that stored it, whatever its files were for.
        number = stored.get("release") or guessed_release([tree])
        if number in earlier_releases():
            release = release_record(number).seen_from(stored["lineage"])
            names = clashing_names([tree], [], release, is_guess="release" not in stored)
            tree = with_own_prefix(tree, names, release)
        pack = cls(Document(tree, lambda _: place), stored["lineage"])
        pack._stored_as = snapshot  # It keeps the digest that its results carry.
        return pack

    # Its quantities.

    def term(self, subject: str, quantity: str) -> Term:
        """How a quantity is defined under this pack."""
        return self.subjects[subject].quantities[quantity]

    def subject_at(self, subject: str, links: Iterable[str]) -> str:
        """The subject that these links lead to from another."""
        for link in links:
            subject = SITE if link == SITE else self.subjects[subject].links[link].to
        return subject

    def kind_of(self, subject: str, quantity: str) -> Kind:
        """Whether a quantity is a number, a flag or a word."""
        return self._types.type_of(subject, quantity).kind

    def choices_of(self, subject: str, quantity: str) -> tuple[str, ...]:
        """The words that a quantity can be, where they are known."""
        return self._types.type_of(subject, quantity).choices

    # Its rules and figures.

    def hypotheses_of(self, rule_id: str) -> list[str]:
        """The hypotheses that a rule takes. There are none if its subject has no load cases."""
        rule = self.definition.rules[rule_id]
        if not self.subjects[rule.each].has_load_cases:
            return []
        hypotheses = self.definition.hypotheses
        if not rule.hypotheses:
            return [name for name, hypothesis in hypotheses.items() if not hypothesis.on_request]
        taken = list(rule.hypotheses)
        if "normal" in taken:
            taken += [name for name in hypotheses if hypotheses[name].own_weather]
        return list(dict.fromkeys(taken))

    def authority_of(self, rule_id: str, limit_from: str | None = None) -> Authority:
        """Who asks for a rule or, given a name of its `limit_from`, who sets that limit.

        That is as the entry states, or else as its sources agree, or else the operator.
        """
        if self.successor and rule_id in self.successor.definition.rules:
            return self.successor.authority_of(rule_id)
        entry = self.cited_for(rule_id, limit_from)
        if entry.authority:
            return entry.authority
        if limit_from and self.basis_of(entry) == "assumed":
            return "apoyo"
        of_sources = {self.definition.sources[name].authority for name in entry.cite}
        if len(of_sources) == 1:
            return of_sources.pop()
        return "operator"

    def cited_for(self, rule_id: str, limit_from: str | None = None) -> Rule | Figure:
        """The entry whose clauses a verdict cites: the figure that set its limit, or its rule."""
        if limit_from is None:
            return self.definition.rules[rule_id]
        return self.definition.parameters.get(limit_from) or self.definition.tables[limit_from]

    def basis_of(self, entry: Cited) -> Basis:
        """The basis that an entry states, or else the weakest among the sources that it cites."""
        sources = self.definition.sources
        return entry.basis or weakest_basis(sources[name].basis for name in entry.cite)

    def is_open(self, parameter: str) -> bool:
        """Whether a design may replace a parameter."""
        entry = self.definition.parameters[parameter]
        return entry.open or self.basis_of(entry) == "assumed"

    def citations(self, entry: Cited | NotChecked) -> tuple[Citation, ...]:
        """Each clause that an entry cites, in the order in which it cites them."""
        citations = []
        for source, clauses in entry.cite.items():
            name = self.definition.sources[source].short or source
            for clause in clauses:
                citations.append(Citation(source, name, clause))
        return tuple(citations)
