"""A verdict's calculation, step by step."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from checker.answers.explanation.layout import Layout, in_one_line
from checker.answers.explanation.notation import Pen, written_name
from checker.answers.explanation.shares import Share, shares_of
from checker.answers.explanation.tree import Json, LoadCaseSummary, StepSource, words
from checker.answers.explanation.values import Printer, five_figures, format_value
from checker.answers.explanation.working import Applied, Figure, Working, parts
from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.units import shown_unit
from checker.packs.vocabulary import load_vocabulary
from checker.sheet.assumptions import Assumption
from checker.verdicts.number_format import with_unit
from checker.verdicts.result import Verdict


@dataclass(frozen=True)
class Step:
    """symbol = formula = numbers = value unit. A datum has neither formula nor numbers."""

    figure: Figure
    about: Text | None
    """Which wires, spans, surfaces or states it holds for."""
    numbered: Mapping[Figure, int]
    system: str

    @property
    def title(self) -> Text:
        return self.figure.title or self.figure.name

    @cached_property
    def shares(self) -> tuple[Share, ...]:
        return shares_of(self.figure)

    @property
    def methods(self) -> list[Text]:
        """What each function does that a calculator has no key for."""
        functions, working = load_vocabulary().functions, self.figure.working
        called = (p.operator for p in (parts(working) if working else ()) if isinstance(p, Applied))
        return [
            Message("explanation.method", name=written_name(name), meaning=functions[name].title)
            for name in dict.fromkeys(called)
            if name in functions and functions[name].shown
        ]

    @property
    def imperial(self) -> tuple[float, str] | None:
        value, (unit, size) = self.figure.value, shown_unit(self.figure.unit, self.system)
        converts = unit != self.figure.unit and isinstance(value, float) and math.isfinite(value)
        return (float(value or 0) / size, unit) if converts else None

    def sides(self, language: Language, printer: Printer) -> list[Layout]:
        """Its symbol, formula and numbers, without one that repeats another or the value."""
        symbols, numbers = Pen(language, self.numbered), Pen(language, {}, printer)
        found = [symbols.write(self.figure)]
        for side in (pen.write(w) for pen in (symbols, numbers) if (w := self.figure.working)):
            if side not in (*found, numbers.write(self.figure)):
                found.append(side)
        return found

    def result(self, language: Language, printer: Printer) -> str:
        value = in_one_line(Pen(language, {}, printer).write(self.figure))
        written = with_unit(value, self.figure.unit * (self.figure.value is not None))
        if converted := self.imperial:
            written += f" ({format_value(*converted, printer)(language)} {converted[1]})"
        return written

    def line(self, language: Language, printer: Printer = five_figures) -> str:
        sides = map(in_one_line, self.sides(language, printer))
        return " = ".join([*sides, self.result(language, printer)])

    def to_json(self, language: Language) -> Json:
        figure, imperial = self.figure, self.imperial
        infinite = isinstance(figure.value, float) and math.isinf(figure.value)
        return {
            "id": figure.id,
            "origin": figure.origin,
            "symbol": in_one_line(Pen(language, self.numbered).write(figure)),
            "title": self.title(language),
            "about": words(self.about, language),
            **_written(figure.working, self.numbered, language),
            "value": format_value(figure.value)(language) if infinite else figure.value,
            "unit": figure.unit or None,
            "imperial": imperial and {"value": imperial[0], "unit": imperial[1]},
            "line": self.line(language),
            "methods": [method(language) for method in self.methods],
            "parts": [
                {
                    "title": s.title(language),
                    "force_dan": s.force_dan,
                    "arm_m": s.arm_m,
                    "value": s.value,
                }
                for s in self.shares
            ],
            **figure.source.to_json(language),
        }


@dataclass(frozen=True)
class Explanation:
    verdict: Verdict
    title: Text
    hypothesis: Text
    source: StepSource
    about: Text | None
    """The wire, state or point that governs."""
    case: LoadCaseSummary | None
    steps: Mapping[Figure, Step]
    """Data first. Each step uses only those before it."""
    check: Working
    """The deciding comparison; for a verdict that does not apply, the condition that exempts it."""
    numbered: Mapping[Figure, int]
    grounds: tuple[Assumption, ...]
    """The step that fails, the data that it lacks, then the figures that set its basis."""

    def to_json(self, language: Language) -> Json:
        verdict = self.verdict._asdict()
        del verdict["assumptions"]  # places in a list that only the result has
        return {
            "verdict": verdict,
            "rule": {"title": self.title(language), **self.source.to_json(language)},
            "about": words(self.about, language),
            "case": self.case.to_json(language) if self.case else None,
            "steps": [step.to_json(language) for step in self.steps.values()],
            "check": _written(self.check, self.numbered, language),
            "grounds": [
                {"id": g.id, "kind": g.kind, "title": g.title(language), "value": g.value}
                for g in self.grounds
            ],
        }


def _written(working: Working | None, numbered: Mapping[Figure, int], language: Language) -> Json:
    pens = {"formula": Pen(language, numbered), "numbers": Pen(language, {}, five_figures)}
    return {key: working and in_one_line(pen.write(working)) for key, pen in pens.items()}
