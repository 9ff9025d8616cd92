"""Finds the verdicts that an assumed figure can flip, by checking the design with other values.

A verdict flips when it starts or stops failing. The search has three steps:

1. Check the design again with each figure at each end of its plausible range.
2. Where that flips a verdict, narrow down the value at which it does.
3. For a verdict that no figure flips alone, try all its figures at their adverse ends together.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from checker.answers.margins.assumed_figures import AssumedFigure, assumed_figures, rules_resting_on
from checker.answers.margins.rechecks import IS_FAILING, Rechecker, RuleRecheck, VerdictIndex
from checker.verdicts.result import IS_JUDGED, Report

_MAX_NARROWING_CHECKS = 12

# A flip is placed well enough as soon as any of these three holds.
_NEAR_LIMIT = 0.002
"""The check that flipped the verdict has a utilisation this near to 1."""
_NEARLY_STRAIGHT = 0.06
"""The checks on either side have utilisations this near, so a straight line joins them well."""
_NARROW_SHARE = 0.002
"""The values on either side are this near, as a share of the way to the range's end."""

_WORTH_A_JOINT_CHECK = 0.85
"""The figures' effects do not multiply exactly, so a product this near to a flip is checked."""
_NEGLIGIBLE_EFFECT = 1e-6


class Flip(NamedTuple):
    """A figure that flips a verdict."""

    figure: AssumedFigure
    flips_at: float | None
    """The estimated value at which it does. None if it does so only with other figures' help."""
    checked_at: float
    """The nearest value at which a check gave the other verdict."""


_Recheck = dict[str, RuleRecheck]
_FigureValues = dict[AssumedFigure, float]
_RechecksAtEnds = dict[tuple[AssumedFigure, float], _Recheck]
"""By a figure, and the end of its range at which it was put."""


def find_flips(report: Report) -> dict[VerdictIndex, list[Flip]]:
    """Each verdict that assumed figures can flip, with the figures that flip it."""
    rechecker = Rechecker.of(report)
    at_ends: _RechecksAtEnds = {}
    flips: dict[VerdictIndex, list[Flip]] = defaultdict(list)
    rules_by_figure = rules_resting_on(report.sheet, assumed_figures(report.sheet))
    for figure, rules in rules_by_figure.items():
        rules_with_verdicts = [rule for rule in rules if len(report.by_rule[rule].row)]
        if not rules_with_verdicts:
            continue
        for end in figure.range_ends:
            recheck = rechecker.check_rules({figure: end}, rules_with_verdicts)
            at_ends[figure, end] = recheck
            for verdict, bracket in _narrow_flips(rechecker, figure, end, recheck).items():
                flips[verdict].append(
                    Flip(figure, float(bracket.estimate), float(bracket.flipped_at))
                )
    flips.update(_joint_flips(rechecker, at_ends, already_flipped=flips.keys()))
    return flips


# Narrowing down the flips of one figure


@dataclass
class _Bracket:
    """Two values of a figure that were checked, one on each side of a flip.

    The verdict is as in the report at `unflipped_at`, and has flipped at `flipped_at`. The flip
    itself lies between them, near `estimate`.
    """

    unflipped_at: float
    unflipped_utilisation: float
    flipped_at: float
    flipped_utilisation: float

    @property
    def width(self) -> float:
        return abs(self.flipped_at - self.unflipped_at)

    @property
    def crosses_limit(self) -> bool:
        """Whether the two utilisations lie on either side of 1, and so can be interpolated."""
        return (self.unflipped_utilisation - 1) * (self.flipped_utilisation - 1) < 0

    @property
    def estimate(self) -> float:
        """The likeliest value of the flip: where the utilisation is 1, or else the middle."""
        share = 0.5
        if self.crosses_limit:
            share = (1 - self.unflipped_utilisation) / (
                self.flipped_utilisation - self.unflipped_utilisation
            )
        return self.unflipped_at + share * (self.flipped_at - self.unflipped_at)

    def needs_narrowing(self, first_width: float) -> bool:
        if self.crosses_limit:
            if abs(self.flipped_utilisation - 1) < _NEAR_LIMIT:
                return False
            if abs(self.flipped_utilisation - self.unflipped_utilisation) < _NEARLY_STRAIGHT:
                return False
        return self.width > _NARROW_SHARE * first_width

    def holds(self, value: float) -> bool:
        return (value - self.unflipped_at) * (value - self.flipped_at) < 0

    def narrow(self, value: float, flipped: bool, utilisation: float) -> None:
        """Takes in one more check, at a value that the bracket holds."""
        if flipped:
            self.flipped_at = value
            self.flipped_utilisation = utilisation
        else:
            self.unflipped_at = value
            self.unflipped_utilisation = utilisation


def _narrow_flips(
    rechecker: Rechecker, figure: AssumedFigure, end: float, at_end: _Recheck
) -> dict[VerdictIndex, _Bracket]:
    """A narrow bracket for each verdict that flips between the assumed value and the range's end.

    The verdicts share their checks: each one narrows every bracket that its value falls in.
    """
    brackets = _first_brackets(rechecker.report, figure, end, at_end)
    rechecker = rechecker.only_for(brackets)
    way_to_end = end - figure.value
    for _ in range(_MAX_NARROWING_CHECKS):
        wide = {
            verdict: bracket
            for verdict, bracket in brackets.items()
            if bracket.needs_narrowing(abs(way_to_end))
        }
        if not wide:
            break
        # Check slightly past the estimate. If the estimate is good, the verdict flips there, and
        # this one check both confirms the flip and brings `flipped_at` next to it.
        value = _estimate_of_widest(wide.values()) + way_to_end * _NARROW_SHARE / 2
        narrowed = [verdict for verdict, bracket in wide.items() if bracket.holds(value)]
        for verdict, found in rechecker.check_verdicts({figure: value}, narrowed).items():
            brackets[verdict].narrow(value, found.flipped, found.utilisation)
    return brackets


def _first_brackets(
    report: Report, figure: AssumedFigure, end: float, at_end: _Recheck
) -> dict[VerdictIndex, _Bracket]:
    brackets = {}
    for rule, recheck in at_end.items():
        for position in np.flatnonzero(recheck.flipped).tolist():
            brackets[VerdictIndex(rule, position)] = _Bracket(
                unflipped_at=figure.value,
                unflipped_utilisation=report.by_rule[rule].utilisation[position],
                flipped_at=end,
                flipped_utilisation=recheck.utilisation[position],
            )
    return brackets


def _estimate_of_widest(brackets: Collection[_Bracket]) -> float:
    """The widest bracket's estimate. Where several are as wide, it is the median of theirs."""
    widest = max(bracket.width for bracket in brackets)
    estimates = sorted(bracket.estimate for bracket in brackets if bracket.width == widest)
    return estimates[len(estimates) // 2]


# Figures that flip a verdict only together


@dataclass
class _JointCheck:
    """One check with several figures at the ends of their ranges, shared by several verdicts.

    Two verdicts can share it unless one needs a figure at its low end, and the other needs that
    same figure at its high end.
    """

    values: _FigureValues = field(default_factory=dict)
    values_by_verdict: dict[VerdictIndex, _FigureValues] = field(default_factory=dict)

    def agrees_with(self, values: _FigureValues) -> bool:
        return all(self.values.get(figure, end) == end for figure, end in values.items())

    def add(self, verdict: VerdictIndex, values: _FigureValues) -> None:
        self.values.update(values)
        self.values_by_verdict[verdict] = values


def _joint_flips(
    rechecker: Rechecker, at_ends: _RechecksAtEnds, already_flipped: Collection[VerdictIndex]
) -> dict[VerdictIndex, list[Flip]]:
    checks: list[_JointCheck] = []
    for rule in _rechecked_rules(at_ends):
        for verdict, values in _adverse_ends(rechecker.report, rule, at_ends):
            if verdict not in already_flipped and len(values) > 1:
                _check_that_agrees(checks, values).add(verdict, values)

    flips = {}
    for check in checks:
        verdicts = check.values_by_verdict.keys()
        rechecks = rechecker.only_for(verdicts).check_verdicts(check.values, verdicts)
        for verdict, values in check.values_by_verdict.items():
            if rechecks[verdict].flipped:
                flips[verdict] = [Flip(figure, None, end) for figure, end in values.items()]
    return flips


def _rechecked_rules(at_ends: _RechecksAtEnds) -> list[str]:
    rules: list[str] = []
    for recheck in at_ends.values():
        rules.extend(recheck)
    return list(dict.fromkeys(rules))


def _check_that_agrees(checks: list[_JointCheck], values: _FigureValues) -> _JointCheck:
    """The first check that can take these values too. If none can, one is added to the list."""
    for check in checks:
        if check.agrees_with(values):
            return check
    checks.append(_JointCheck())
    return checks[-1]


def _adverse_ends(
    report: Report, rule: str, at_ends: _RechecksAtEnds
) -> Iterator[tuple[VerdictIndex, _FigureValues]]:
    """The verdicts of a rule that its figures may flip together, with the ends that would do it.

    Each figure's effect is taken as a factor on the utilisation, so their logarithms add up.
    A verdict's figures come in the order of their effects, the least first.
    """
    verdicts = report.by_rule[rule]
    ends = [figure_end for figure_end, recheck in at_ends.items() if rule in recheck]
    utilisations = np.array([at_ends[figure_end][rule].utilisation for figure_end in ends])
    # A failure flips when its utilisation falls, and any other verdict when it rises.
    direction = np.where(IS_FAILING[verdicts.status], -1, 1)
    with np.errstate(all="ignore"):
        effect_needed = -direction * np.log(verdicts.utilisation)
        effects = direction * np.log(utilisations / verdicts.utilisation)
    effects = np.where(effects > _NEGLIGIBLE_EFFECT, effects, 0)
    may_flip = effects.sum(axis=0) >= effect_needed + np.log(_WORTH_A_JOINT_CHECK)

    for position in np.flatnonzero(may_flip & IS_JUDGED[verdicts.status]).tolist():
        values = {}
        for index in np.argsort(effects[:, position]):
            if effects[index, position]:
                figure, end = ends[index]
                values[figure] = end
        yield VerdictIndex(rule, position), values
