"""Margins in words and in JSON: which verdicts could flip, and the few data worth asking for.

`Margins.to_json` is what `apoyo margins --format json` and the API return. The terminal, the desk
and the reports all print from that JSON.
"""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.answers.margins.assumed_figures import AssumedFigure, parameters_without_range
from checker.answers.margins.rechecks import VerdictIndex
from checker.answers.margins.search import Flip, find_flips
from checker.common.language import Language, verbatim
from checker.common.messages import Message
from checker.verdicts.number_format import format_amount, format_distinct, with_unit
from checker.verdicts.result import Report, Result, Verdict

Json = dict[str, Any]
FlipsByVerdict = dict[VerdictIndex, list[Flip]]

_MAX_FIGURES_ASKED_FOR = 5
# How many figures the sentence about one verdict names.
_MAX_ALTERNATIVE_FIGURES = 2
_MAX_JOINT_FIGURES = 3

_UNLESS = {
    "pass": Message("margins.passes_unless"),
    "warning": Message("margins.warns_unless"),
    "fail": Message("margins.fails_unless"),
}


@dataclass(frozen=True)
class Margins:
    """A result, and the verdicts in it that assumed figures can flip."""

    result: Result
    flips: tuple[FlipsByVerdict, ...]
    """One entry for each of the result's reports."""

    def to_json(self, language: Language) -> Json:
        """The margins in the format that docs/margins.md describes."""
        project = self.result.project
        return {
            "format": 1,
            "design": {"name": project.name, "sha256": project.sha256},
            "status": self.result.status,
            "reports": [
                _report_json(report, flips, language)
                for report, flips in zip(self.result.reports, self.flips, strict=True)
            ],
        }


def find_margins(result: Result) -> Margins:
    """The margins of every report of a result. This checks the design again many times."""
    return Margins(result, tuple(map(find_flips, result.reports)))


def _report_json(report: Report, flips: FlipsByVerdict, language: Language) -> Json:
    pack = report.pack
    without_range = parameters_without_range(report.sheet)
    return {
        "pack": {"id": pack.id, "version": pack.version, "sha256": pack.sha256},
        "status": report.status,
        "sensitive": _sensitive_json(report, flips, language),
        "ask": _ask_json(flips, language),
        "without_range": {name: title(language) for name, title in without_range.items()},
    }


def _sensitive_json(report: Report, flips: FlipsByVerdict, language: Language) -> list[Json]:
    """The verdicts that can flip, in the report's order, each with its index in the report."""
    sensitive = []
    verdicts_before = 0
    for rule, rule_verdicts in report.by_rule.items():
        positions = sorted(index.position for index in flips if index.rule == rule)
        verdicts = report.verdicts(rule, np.array(positions, np.intp))
        for position, verdict in zip(positions, verdicts, strict=True):
            nearest_first = sorted(flips[VerdictIndex(rule, position)], key=_share_of_range)
            entry = _verdict_json(verdict, nearest_first, language)
            entry["verdict"] = verdicts_before + position
            entry["title"] = report.pack.definition.rules[rule].title(language)
            sensitive.append(entry)
        verdicts_before += len(rule_verdicts.row)
    return sensitive


def _share_of_range(flip: Flip) -> float:
    """How far along its range a figure must go. Figures that act together keep their order."""
    if flip.flips_at is None:
        return 0
    low, high = flip.figure.plausible.range
    return abs(flip.flips_at - flip.figure.value) / (high - low)


def _verdict_json(verdict: Verdict, flips: list[Flip], language: Language) -> Json:
    only_together = flips[0].flips_at is None
    if only_together:
        condition = _joint_condition(flips, language)
    else:
        condition = _alternative_conditions(flips, language)
    return {
        "rule": verdict.rule,
        "element": verdict.element,
        "kind": verdict.kind,
        "structures": verdict.structures,
        "hypothesis": verdict.hypothesis,
        "status": verdict.status,
        "utilisation": verdict.utilisation,
        "together": only_together,
        "text": _UNLESS[verdict.status].format(condition=condition)(language),
        "figures": [_flip_json(flip, language) for flip in flips],
    }


def _alternative_conditions(flips: list[Flip], language: Language) -> str:
    """Such as "«A» is over 1.06, or «B» is under 0.9"."""
    conditions = [_condition_of(flip)(language) for flip in flips[:_MAX_ALTERNATIVE_FIGURES]]
    return Message("margins.or")(language).join(conditions)


def _condition_of(flip: Flip) -> Message:
    figure = flip.figure
    number, _ = format_distinct(flip.flips_at, figure.value, figure.unit)
    value = verbatim(with_unit(number, figure.unit))
    if figure.plausible.relative:
        value = Message("margins.times_assumed", factor=value)
    if flip.checked_at > figure.value:
        return Message("margins.is_over", title=figure.title, value=value)
    return Message("margins.is_under", title=figure.title, value=value)


def _joint_condition(flips: list[Flip], language: Language) -> str:
    """Such as "«A», «B», «C» (+2) all change together", with the greatest effect first."""
    titles = [f"«{flip.figure.title(language)}»" for flip in reversed(flips)]
    listed = ", ".join(titles[:_MAX_JOINT_FIGURES])
    if len(titles) > _MAX_JOINT_FIGURES:
        listed += f" (+{len(titles) - _MAX_JOINT_FIGURES})"
    return Message("margins.change_together", titles=listed)(language)


def _flip_json(flip: Flip, language: Language) -> Json:
    values = {"flips_at": flip.flips_at, "checked_at": flip.checked_at}
    return _figure_json(flip.figure, language) | values


def _ask_json(flips: FlipsByVerdict, language: Language) -> list[Json]:
    """The figures worth asking for, ranked by the verdicts that they flip alone, then in all."""
    flipped_alone: Counter[AssumedFigure] = Counter()
    flipped_in_all: Counter[AssumedFigure] = Counter()
    for flips_of_verdict in flips.values():
        for flip in flips_of_verdict:
            flipped_in_all[flip.figure] += 1
            if flip.flips_at is not None:
                flipped_alone[flip.figure] += 1
    ranked = sorted(
        flipped_in_all, key=lambda figure: (-flipped_alone[figure], -flipped_in_all[figure])
    )

    entries = []
    for figure in ranked[:_MAX_FIGURES_ASKED_FOR]:
        entry = _figure_json(figure, language)
        entry["low"], entry["high"] = figure.plausible.range
        entry["reason"] = figure.plausible.reason(language)
        entry["text"] = _describe_range(figure)(language)
        entry["verdicts"] = flipped_in_all[figure]
        entries.append(entry)
    return entries


def _describe_range(figure: AssumedFigure) -> Message:
    low, high = figure.plausible.range
    slots = {
        "title": figure.title,
        "low": format_amount(low, figure.unit),
        "high": format_amount(high, figure.unit),
        "reason": figure.plausible.reason,
    }
    if figure.plausible.relative:
        return Message("margins.relative_range", **slots)
    return Message("margins.range", value=format_amount(figure.value, figure.unit), **slots)


def _figure_json(figure: AssumedFigure, language: Language) -> Json:
    return {
        "name": figure.name,
        "title": figure.title(language),
        "unit": figure.unit or None,
        "relative": figure.plausible.relative,
        "value": figure.value,
    }
