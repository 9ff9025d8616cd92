"""The kinds of sheet in a workbook, and the headers that each understands."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from checker.common.schema import fold
from checker.readers.tables.fields import PARTS, Field, field_named, fields_of

_NUMBER_SIGN = re.compile(r"\bn\.? ?[°º˚]|#", re.IGNORECASE)
_GREEK = str.maketrans({"δ": " delta ", "∆": " delta ", "α": " alfa ", "θ": " theta "})
_WORD = re.compile(r"[a-z]+|\d+")
_FILLERS = frozenset({"de", "del", "la", "el", "al", "en", "of", "the"})
_NUMBER_WORDS = frozenset({"nro", "num", "numero", "number"})
# In the table of structures, a column is a part's only when its header names the part.
_PART_WORDS = {
    "guy": ("retenida", "retenidas", "templete", "guy"),
    "equipment": ("equipo", "equipos", "transformador", "trafo", "equipment", "transformer"),
    "crossing": ("cruce", "cruces", "obstaculo", "crossing"),
}


def phrase(words: str) -> str:
    """A header without case, accents, signs and small words: `N° de Apoyo` is `no apoyo`."""
    found = _WORD.findall(fold(_NUMBER_SIGN.sub(" no ", words)).translate(_GREEK))
    return " ".join(
        "no" if word in _NUMBER_WORDS else word for word in found if word not in _FILLERS
    )


class Meaning(NamedTuple):
    field: Field
    rank: int
    """Lower is surer."""
    needs_evidence: bool = False


@dataclass(frozen=True)
class Layout:
    scope: str
    title: str
    other_titles: str = ""

    @cached_property
    def keys(self) -> tuple[Field, ...]:
        """The columns without which a sheet is not of this kind."""
        if self.scope == "design":
            return ()
        if self.scope not in PARTS:
            return (field_named(f"{self.scope}.id"),)
        return field_named("structure.id"), fields_of(self.scope)[0]

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        own = fields_of(self.scope)
        if self.scope == "structure":
            return own + tuple(
                f for s in ("stop", "route", "table", *_PART_WORDS) for f in fields_of(s)
            )
        if self.scope not in PARTS:
            return own
        if PARTS[self.scope][0] == "structure":
            return (field_named("structure.id"), *own)
        return (*map(field_named, ("route.id", "structure.id", "table.next")), *own)

    @cached_property
    def meanings(self) -> dict[str, list[Meaning]]:
        meanings: dict[str, list[Meaning]] = defaultdict(list)
        for field in self.fields:
            sure = self._phrases(field)
            for rank, words in enumerate(sure):
                meanings[words].append(Meaning(field, rank))
            maybe = field.term["maybe"].split("|") if "maybe" in field.term else []
            for rank, words in enumerate(maybe, start=len(sure)):
                meanings[words].append(Meaning(field, rank, needs_evidence=True))
        return dict(meanings)

    def is_titled(self, name: str | None) -> bool:
        return phrase(name or "") in (
            phrase(self.title),
            *filter(None, self.other_titles.split("|")),
        )

    def field_called(self, name: str) -> Field | None:
        """By its full name or, where that is enough, without its scope."""
        wanted = name.strip().lower()
        for field in self.fields:
            if wanted in (field.name, ".".join(field.path), field.name.removesuffix(".id")):
                return field
        return None

    def _phrases(self, field: Field) -> list[str]:
        names = [field.name]
        if field.scope != "table" and field.path != ("id",):
            names.append(".".join(field.path))
        names += [field.label.es, field.label.en, *field.term.get("also", "").split("|")]
        phrases = [phrase(name) for name in names if name]
        if self.scope == "structure" and (part := _PART_WORDS.get(field.scope)):
            named = [words for words in phrases if set(words.split()) & set(part)]
            return named + [
                both for words in phrases for w in part for both in (f"{w} {words}", f"{words} {w}")
            ]
        return phrases


SITE = Layout("design", "Sitio", "site|datos sitio")
ROUTES = Layout("route", "Rutas", "routes|circuitos|circuits")
STRUCTURES = Layout("structure", "Estructuras")
PART_SHEETS = (
    Layout("guy", "Retenidas", "guys|templetes"),
    Layout("equipment", "Equipos", "equipment|transformadores|transformador|trafos|transformers"),
    Layout("crossing", "Cruces", "crossings|cruzamientos"),
    Layout("profile", "Perfil", "profile"),
    Layout("load", "Cargas", "loads"),
)
HELP_TITLE = "Instrucciones"
LISTS_TITLE = "Listas"
