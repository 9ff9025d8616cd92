"""What an explanation says of its figures, and how it prints them."""

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from checker.common.basis import Basis
from checker.common.language import Language, Text, verbatim
from checker.packs.pack import Citation
from checker.verdicts.figures import number
from checker.verdicts.keywords import word

Json = dict[str, Any]
Value = float | str | bool | None
Origin = Literal["design", "catalog", "default", "pack", "missing", "table", "formula", "solver"]

ORIGIN_NAMES: dict[Origin, Text] = {
    "design": Text("del diseño", "from the design"),
    "catalog": Text("del catálogo", "from the catalog"),
    "default": Text("valor por defecto", "default"),
    "pack": Text("del paquete", "from the pack"),
    "missing": Text("falta", "missing"),
    "table": Text("de tabla", "from a table"),
    "formula": Text("calculado", "calculated"),
    "solver": Text("resuelto numéricamente", "solved numerically"),
}
_QUOTED = Text("«{word}»", "«{word}»")


@dataclass(frozen=True)
class Source:
    """Where a figure comes from. Plain statics has no clause and no basis."""

    citations: tuple[Citation, ...] = ()
    basis: Basis | None = None
    note: Text | None = None

    def to_json(self, language: Language) -> Json:
        return {
            "citations": [citation.to_json(language) for citation in self.citations],
            "basis": self.basis,
            "note": words(self.note, language),
        }


@dataclass(frozen=True)
class Case:
    """The load case that governs, among all those that its hypothesis brings on the structure."""

    hypothesis: str
    title: Text
    details: tuple[Text, ...]
    source: Source

    def to_json(self, language: Language) -> Json:
        return {
            "hypothesis": self.hypothesis,
            "title": self.title(language),
            "details": [detail(language) for detail in self.details],
            **self.source.to_json(language),
        }


@dataclass(frozen=True)
class Setting:
    """A figure that the pack sets on the way to a verdict, whether or not it is printed."""

    title: Text
    definition: object
    """Equal in two packs that set it in the same way."""
    asked: bool
    """The engine leaves it to every pack to define, as it does the wind's pressure."""
    value: Value
    unit: str
    source: Source
    within: tuple[str, ...]
    """The ids of the quantities that it was first needed for."""


Settings = dict[tuple[str, tuple[str, int] | None], Setting]
"""By id, and by subject and row where it has them."""


class Premises(NamedTuple):
    """What a pack brings to a verdict: all that can make another pack's differ from it."""

    case: Case | None
    settings: Settings
    about: Callable[[Iterable[tuple[str, int]]], Text | None]
    """Says which wire, surface or state some rows are."""


Printer = Callable[[float, str], str]
"""Writes a figure that has this unit."""

_LEAST_DIGITS = {"daN·m": 2, "lb·ft": 2, "m": 2, "daN": 3, "lb": 3}


def five_figures(value: float, _unit: str) -> str:
    """As a calculator shows it."""
    return f"{value:.0f}" if 1e5 <= abs(value) + 0.5 < 1e12 else f"{value + 0:.5g}"


def as_engineers_print(value: float, unit: str) -> str:
    """With more decimals for a small term, so that the next step can be followed."""
    return number(value, unit, digits=_LEAST_DIGITS.get(unit, 4))


def shown(value: Value, unit: str | None = None, printer: Printer | None = None) -> Text:
    """With no unit, a number is one that a formula states, and is not rounded further."""
    if isinstance(value, bool):
        return Text("sí", "yes") if value else Text("no", "no")
    if isinstance(value, str):
        return _QUOTED.format(word=word(value))
    if value is None:
        return verbatim("?")
    if not math.isfinite(value):
        written = number(value)
    else:
        written = five_figures(value, "") if unit is None or not printer else printer(value, unit)
    return verbatim(re.sub("^-", "−", written))


def words(text: Text | None, language: Language) -> str | None:
    return text(language) if text else None
