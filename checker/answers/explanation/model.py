"""A verdict's calculation as plain data."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from checker.common.basis import Basis
from checker.common.language import Language, Text, verbatim
from checker.packs.pack import Citation
from checker.sheet.grounds import Ground
from checker.verdicts.result import Verdict
from checker.verdicts.wording import figure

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


class Converted(NamedTuple):
    value: float
    unit: str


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
class Step:
    """symbol = formula = numbers = value unit. A datum has neither formula nor numbers."""

    id: str
    origin: Origin
    symbol: str
    title: Text
    about: Text | None
    """Which wires, spans, surfaces or states it holds for."""
    formula: Text | None
    numbers: Text | None
    value: Value
    """None where data is missing or the calculation failed."""
    unit: str
    imperial: Converted | None
    source: Source
    methods: tuple[Text, ...]
    """What each function does that a calculator has no key for."""

    def line(self, language: Language) -> str:
        value = shown(self.value)(language)
        working = (words(part, language) for part in (self.formula, self.numbers))
        parts = [part for part in dict.fromkeys([self.symbol, *working]) if part and part != value]
        result = value if self.value is None else with_unit(value, self.unit)
        if self.imperial:
            result += f" ({shown(self.imperial.value)(language)} {self.imperial.unit})"
        return " = ".join([*parts, result])

    def to_json(self, language: Language) -> Json:
        infinite = isinstance(self.value, float) and abs(self.value) == float("inf")
        return {
            "id": self.id,
            "origin": self.origin,
            "symbol": self.symbol,
            "title": self.title(language),
            "about": words(self.about, language),
            "formula": words(self.formula, language),
            "numbers": words(self.numbers, language),
            "value": shown(self.value)(language) if infinite else self.value,
            "unit": self.unit or None,
            "imperial": self.imperial._asdict() if self.imperial else None,
            "line": self.line(language),
            "methods": [method(language) for method in self.methods],
            **self.source.to_json(language),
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


@dataclass(frozen=True)
class Explanation:
    verdict: Verdict
    title: Text
    source: Source
    about: Text | None
    """The wire, state or point that governs."""
    case: Case | None
    steps: tuple[Step, ...]
    """Data first. Each step uses only those before it."""
    formula: Text
    numbers: Text
    """The deciding comparison; for a verdict that does not apply, the condition that exempts it."""
    grounds: tuple[Ground, ...]
    """The data that it lacks, then the figures that set its basis."""

    def to_json(self, language: Language) -> Json:
        verdict = self.verdict._asdict()
        del verdict["assumptions"]  # places in a list that only the result has
        return {
            "verdict": verdict,
            "rule": {"title": self.title(language), **self.source.to_json(language)},
            "about": words(self.about, language),
            "case": self.case.to_json(language) if self.case else None,
            "steps": [step.to_json(language) for step in self.steps],
            "check": {"formula": self.formula(language), "numbers": self.numbers(language)},
            "grounds": [
                {"id": g.id, "kind": g.kind, "title": g.title(language), "value": g.value}
                for g in self.grounds
            ],
        }


def shown(value: Value) -> Text:
    if isinstance(value, bool):
        return Text("sí", "yes") if value else Text("no", "no")
    if isinstance(value, str):
        return verbatim(f"«{value}»")
    return verbatim("?" if value is None else re.sub("^-", "−", figure(value)))


def with_unit(number: str, unit: str | None) -> str:
    return f"{number}{unit}" if unit == "°" else f"{number} {unit or ''}".strip()


def words(text: Text | None, language: Language) -> str | None:
    return text(language) if text else None
