"""Checks a design again with its assumed figures moved, and notes which verdicts flip."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.answers.margins.assumed_figures import (
    AssumedFigure,
    assumed_figures,
    rules_resting_on,
    sheet_with,
)
from checker.network.table import Flags, Floats
from checker.verdicts.evaluation import evaluate_rules
from checker.verdicts.result import Report, RuleVerdicts
from checker.verdicts.status import WORST_FIRST

_MOST_CHECKS = 12
_CLOSE_USE, _STRAIGHT_USE = 0.002, 0.06
"""A check this near to the limit, or two this near each other, place a flip well enough."""
_CLOSE_SHARE = 0.002
_WORTH_TRYING = 0.85  # effects do not multiply exactly
_STOPPING = np.array([status in ("fail", "error") for status in WORST_FIRST])
_JUDGED = np.array([status in ("fail", "warning", "pass") for status in WORST_FIRST])

VerdictIndex = tuple[str, int]
"""A rule, and a verdict's place among that rule's."""


class Flip(NamedTuple):
    figure: AssumedFigure
    at: float | None
    """None where it flips the verdict only together with the others."""
    checked_at: float
    """The nearest value at which a check gave the other verdict."""


@dataclass(frozen=True)
class _Outcome:
    """One rule checked again, in the order of the report's verdicts."""

    flipped: Flags
    use: Floats


_Check = dict[str, _Outcome]


def flips_of(report: Report) -> dict[VerdictIndex, list[Flip]]:
    figures = assumed_figures(report.sheet)
    ends: dict[tuple[AssumedFigure, float], _Check] = {}
    flips: dict[VerdictIndex, list[Flip]] = defaultdict(list)
    for figure, resting in rules_resting_on(report.sheet, figures).items():
        rules = [rule for rule in resting if len(report.by_rule[rule].row)]
        for end in figure.ends if rules else ():
            ends[figure, end] = _check(report, {figure: end}, rules)
            for place, flip in _narrowed(report, figure, end, ends[figure, end]):
                flips[place].append(flip)
    for values, places in _joint_trials(report, ends, set(flips)):
        check = _check(report, values, {rule for rule, _ in places})
        for (rule, row), own in places.items():
            if check[rule].flipped[row]:
                flips[rule, row] = [Flip(figure, None, end) for figure, end in own.items()]
    return flips


def _check(report: Report, values: Mapping[AssumedFigure, float], rules: Iterable[str]) -> _Check:
    again = evaluate_rules(report.project, sheet_with(report.sheet, values), rules).by_rule
    return {rule: _aligned(report.by_rule[rule], ruled) for rule, ruled in again.items()}


def _aligned(first: RuleVerdicts, again: RuleVerdicts) -> _Outcome:
    """A verdict that no longer applies has stopped failing."""
    stops, use = np.append(_STOPPING[again.status], False), np.append(again.utilisation, np.nan)
    rows = np.arange(len(first.row))
    if first.hypothesis != again.hypothesis or not np.array_equal(first.element, again.element):
        before, now = (zip(v.element.tolist(), v.hypothesis, strict=True) for v in (first, again))
        places = {key: place for place, key in enumerate(now)}
        rows = np.array([places.get(key, -1) for key in before])
    return _Outcome(_JUDGED[first.status] & (stops[rows] != _STOPPING[first.status]), use[rows])


@dataclass
class _Bracket:
    """The nearest values known on either side of a flip, and the verdict's use at each."""

    holds_at: float
    holds_use: float
    flips_at: float
    flips_use: float

    @property
    def smooth(self) -> bool:
        return (self.holds_use - 1) * (self.flips_use - 1) < 0

    @property
    def estimate(self) -> float:
        share = (1 - self.holds_use) / (self.flips_use - self.holds_use) if self.smooth else 0.5
        return self.holds_at + share * (self.flips_at - self.holds_at)

    def is_open(self, width: float) -> bool:
        gap = abs(self.flips_use - self.holds_use)
        close = self.smooth and (abs(self.flips_use - 1) < _CLOSE_USE or gap < _STRAIGHT_USE)
        return not close and abs(self.flips_at - self.holds_at) > _CLOSE_SHARE * width

    def narrow(self, value: float, flipped: bool, use: float) -> None:
        if (value - self.holds_at) * (value - self.flips_at) >= 0:
            return
        if flipped:
            self.flips_at, self.flips_use = value, use
        else:
            self.holds_at, self.holds_use = value, use


def _narrowed(
    report: Report, figure: AssumedFigure, end: float, at_end: _Check
) -> Iterator[tuple[VerdictIndex, Flip]]:
    """Every check narrows every bracket that it falls in, and the widest picks the next."""
    brackets = {
        (rule, row): _Bracket(
            figure.value, report.by_rule[rule].utilisation[row], end, outcome.use[row]
        )
        for rule, outcome in at_end.items()
        for row in np.flatnonzero(outcome.flipped).tolist()
    }
    reach = end - figure.value
    for _ in range(_MOST_CHECKS):
        left = {place: one for place, one in brackets.items() if one.is_open(abs(reach))}
        if not left:
            break
        widest = max(abs(one.flips_at - one.holds_at) for one in left.values())
        aims = [b.estimate for b in left.values() if abs(b.flips_at - b.holds_at) == widest]
        # A hair past the estimate, so that a good one is also the proof.
        value = sorted(aims)[len(aims) // 2] + reach * _CLOSE_SHARE / 2
        check = _check(report, {figure: value}, {rule for rule, _ in left})
        for (rule, row), bracket in left.items():
            bracket.narrow(value, check[rule].flipped[row], check[rule].use[row])
    for place, one in brackets.items():
        yield place, Flip(figure, float(one.estimate), float(one.flips_at))


_Values = dict[AssumedFigure, float]


def _joint_trials(
    report: Report, ends: Mapping[tuple[AssumedFigure, float], _Check], flipped: set[VerdictIndex]
) -> list[tuple[_Values, dict[VerdictIndex, _Values]]]:
    """Each verdict with its figures at the ends that work against it. Like ones share a check."""
    trials: list[tuple[_Values, dict[VerdictIndex, _Values]]] = []
    for place, own in _adverse_ends(report, ends):
        if place in flipped or len(own) < 2:
            continue
        agreeing = (t for t in trials if all(t[0].get(f, end) == end for f, end in own.items()))
        if (trial := next(agreeing, None)) is None:
            trials.append(trial := ({}, {}))
        trial[0].update(own)
        trial[1][place] = own
    return trials


def _adverse_ends(
    report: Report, ends: Mapping[tuple[AssumedFigure, float], _Check]
) -> Iterator[tuple[VerdictIndex, _Values]]:
    for rule in dict.fromkeys(rule for check in ends.values() for rule in check):
        ruled = report.by_rule[rule]
        keys = [key for key, check in ends.items() if rule in check]
        toward = np.where(_STOPPING[ruled.status], -1, 1)
        with np.errstate(all="ignore"):
            distance = -toward * np.log(ruled.utilisation)
            gains = toward * np.log([ends[key][rule].use / ruled.utilisation for key in keys])
        gains = np.where(gains > 1e-6, gains, 0)
        near = gains.sum(axis=0) >= distance + np.log(_WORTH_TRYING)
        for row in np.flatnonzero(near & _JUDGED[ruled.status]).tolist():
            least_first = np.argsort(gains[:, row])
            yield (rule, row), dict(keys[n] for n in least_first if gains[n, row])
