"""Margins in words and in JSON: what could flip, and the few data worth asking for."""

from collections import Counter
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

import numpy as np

from checker.answers.margins.assumed_figures import AssumedFigure, without_range
from checker.answers.margins.search import Flip, VerdictIndex, flips_of
from checker.common.language import Language, Text, verbatim
from checker.common.messages import Message
from checker.verdicts.number_format import format_amount, format_distinct, with_unit
from checker.verdicts.result import Report, Result, Verdict

Json = dict[str, Any]

_MOST_ASKED = 5
_MOST_NAMED = 3
_MOST_CAUSES = 2
_STANDS = {
    "pass": Message("margins.stand_pass"),
    "warning": Message("margins.stand_warning"),
    "fail": Message("margins.stand_fail"),
}


@dataclass(frozen=True)
class Margins:
    result: Result
    flips: tuple[dict[VerdictIndex, list[Flip]], ...]
    """For each report."""

    def to_json(self, language: Language) -> Json:
        project = self.result.project
        return {
            "format": 1,
            "design": {"name": project.name, "sha256": project.sha256},
            "status": self.result.status,
            "reports": [
                _report(report, flips, language)
                for report, flips in zip(self.result.reports, self.flips, strict=True)
            ],
        }


def find_margins(result: Result) -> Margins:
    return Margins(result, tuple(map(flips_of, result.reports)))


def _report(report: Report, flips: dict[VerdictIndex, list[Flip]], language: Language) -> Json:
    pack, sensitive = report.pack, []
    offsets = accumulate((len(ruled.row) for ruled in report.by_rule.values()), initial=0)
    for rule, offset in zip(report.by_rule, offsets, strict=False):
        rows = sorted(row for name, row in flips if name == rule)
        verdicts = report.verdicts(rule, np.array(rows, np.intp))
        for row, verdict in zip(rows, verdicts, strict=True):
            title = pack.definition.rules[rule].title(language)
            place = {"verdict": offset + row, "title": title}
            sensitive.append(
                _sensitive(verdict, sorted(flips[rule, row], key=_effort), language) | place
            )
    alone = Counter(f.figure for some in flips.values() for f in some if f.at is not None)
    every = Counter(flip.figure for some in flips.values() for flip in some)
    weightiest = sorted(every, key=lambda figure: (-alone[figure], -every[figure]))
    return {
        "pack": {"id": pack.id, "version": pack.version, "sha256": pack.sha256},
        "status": report.status,
        "sensitive": sensitive,
        "ask": [_ask(f, language) | {"verdicts": every[f]} for f in weightiest[:_MOST_ASKED]],
        "without_range": {name: title(language) for name, title in without_range(report.sheet)},
    }


def _effort(flip: Flip) -> float:
    """How far along its range a figure must go. Those that act together keep their order."""
    low, high = flip.figure.plausible.range
    return 0 if flip.at is None else abs(flip.at - flip.figure.value) / (high - low)


def _sensitive(verdict: Verdict, flips: list[Flip], language: Language) -> Json:
    kept = "rule", "element", "kind", "structures", "hypothesis", "status", "utilisation"
    status = _STANDS[verdict.status]
    return {key: getattr(verdict, key) for key in kept} | {
        "together": flips[0].at is None,
        "text": Message("margins.unless", status=status, causes=_causes(flips, language))(language),
        "figures": [
            _figure(flip.figure, language) | {"flips_at": flip.at, "checked_at": flip.checked_at}
            for flip in flips
        ],
    }


def _causes(flips: list[Flip], language: Language) -> str:
    if flips[0].at is not None:
        return Message("margins.or")(language).join(
            _passing(flip)(language) for flip in flips[:_MOST_CAUSES]
        )
    titles = [f"«{flip.figure.title(language)}»" for flip in reversed(flips)]
    more = f" (+{len(titles) - _MOST_NAMED})" * (len(titles) > _MOST_NAMED)
    return Message("margins.together", titles=", ".join(titles[:_MOST_NAMED]) + more)(language)


def _passing(flip: Flip) -> Text:
    figure = flip.figure
    value = verbatim(with_unit(format_distinct(flip.at, figure.value, figure.unit)[0], figure.unit))
    if figure.plausible.relative:
        value = Message("margins.of_assumed", value=value)
    words = Message("margins.over") if flip.checked_at > figure.value else Message("margins.under")
    return words.format(title=figure.title, value=value)


def _figure(figure: AssumedFigure, language: Language) -> Json:
    return {
        "name": figure.name,
        "title": figure.title(language),
        "unit": figure.unit or None,
        "relative": figure.plausible.relative,
        "value": figure.value,
    }


def _ask(figure: AssumedFigure, language: Language) -> Json:
    (low, high), reason = figure.plausible.range, figure.plausible.reason
    figures = {"value": figure.value, "low": low, "high": high}
    text = (
        Message("margins.ask_relative") if figure.plausible.relative else Message("margins.ask")
    ).format(
        title=figure.title,
        reason=reason,
        **{key: format_amount(value, figure.unit) for key, value in figures.items()},
    )
    return (
        _figure(figure, language) | figures | {"reason": reason(language), "text": text(language)}
    )
