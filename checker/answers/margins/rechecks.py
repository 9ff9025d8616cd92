"""Checks a report's design again with other values for some figures, and sees what flips.

A verdict flips when it starts or stops failing. Two things keep a recheck short:

- It computes only what the changed figures can reach (see `sheet/variants.py`).
- If it is about a few verdicts, it makes load cases only for their structures.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.answers.margins.assumed_figures import AssumedFigure, sheet_with
from checker.network.table import Flags, Floats, Rows
from checker.sheet.sheet import Sheet
from checker.sheet.variants import VariantSheet
from checker.verdicts.evaluation import evaluate_rules
from checker.verdicts.result import IS_JUDGED, Report, RuleVerdicts
from checker.verdicts.status import WORST_FIRST

FigureValues = Mapping[AssumedFigure, float]

IS_FAILING = np.array([status in ("fail", "error") for status in WORST_FIRST])
"""Indexed by an array of statuses: which side of a flip each is on."""


class VerdictIndex(NamedTuple):
    """One verdict of a report: its rule, and its position among that rule's verdicts."""

    rule: str
    position: int


class VerdictRecheck(NamedTuple):
    """One verdict checked again."""

    flipped: bool
    utilisation: float


@dataclass(frozen=True)
class RuleRecheck:
    """One rule checked again. The arrays follow the order of the report's own verdicts."""

    flipped: Flags
    utilisation: Floats


@dataclass(frozen=True)
class Rechecker:
    """Checks one report again, as often as it is asked to."""

    report: Report
    sheet: Sheet
    """The sheet from which each recheck's own is varied."""

    @classmethod
    def of(cls, report: Report) -> "Rechecker":
        """A rechecker for all of a report's verdicts."""
        return cls(report, VariantSheet.of(report.sheet))

    def only_for(self, verdicts: Iterable[VerdictIndex]) -> "Rechecker":
        """A quicker rechecker, which must be asked about no other verdicts than these."""
        is_needed = np.zeros(self.sheet.table("structure").size, bool)
        for rule, positions in _positions_by_rule(verdicts).items():
            of_rule = self.report.by_rule[rule]
            is_needed[_structures_of(self.sheet, of_rule.kind, of_rule.element[positions])] = True
        # A structure that is not under review gets no load cases.
        fewer_reviewed = {("structure", "review"): lambda review: review * is_needed}
        return Rechecker(self.report, self.sheet.varied({}, fewer_reviewed))

    def check_rules(self, values: FigureValues, rules: Iterable[str]) -> dict[str, RuleRecheck]:
        """Checks every verdict of some rules again."""
        rechecks = {}
        for rule, new in self._evaluate(values, rules).items():
            old = self.report.by_rule[rule]
            rechecks[rule] = _compare(old, new, np.arange(len(old.row)))
        return rechecks

    def check_verdicts(
        self, values: FigureValues, verdicts: Collection[VerdictIndex]
    ) -> dict[VerdictIndex, VerdictRecheck]:
        """Checks some verdicts again."""
        positions_by_rule = _positions_by_rule(verdicts)
        rechecks = {}
        for rule, new in self._evaluate(values, positions_by_rule).items():
            positions = positions_by_rule[rule]
            found = _compare(self.report.by_rule[rule], new, np.array(positions))
            for position, *outcome in zip(positions, found.flipped, found.utilisation, strict=True):
                rechecks[VerdictIndex(rule, position)] = VerdictRecheck(*outcome)
        return rechecks

    def _evaluate(self, values: FigureValues, rules: Iterable[str]) -> Mapping[str, RuleVerdicts]:
        return evaluate_rules(self.report.project, sheet_with(self.sheet, values), rules).by_rule


def _positions_by_rule(verdicts: Iterable[VerdictIndex]) -> dict[str, list[int]]:
    positions = defaultdict(list)
    for rule, position in verdicts:
        positions[rule].append(position)
    return positions


def _structures_of(sheet: Sheet, kind: str, elements: Rows) -> Rows:
    """The structures that these elements are, or that they stand on."""
    if kind == "structure":
        return elements
    if kind == "guy":
        return sheet.rows("guy", "structure")[elements]
    spans = elements
    if kind == "section":
        spans = np.flatnonzero(np.isin(sheet.rows("span", "section"), elements))
    return np.concatenate([sheet.rows("span", end, "structure")[spans] for end in ("start", "end")])


def _compare(old: RuleVerdicts, new: RuleVerdicts, positions: Rows) -> RuleRecheck:
    """What became of the old verdicts at these positions."""
    # The entry added at the end, position -1, is for a verdict that no longer applies. Such a
    # verdict has stopped failing.
    is_failing = np.append(IS_FAILING[new.status] | new.is_question, False)
    utilisation = np.append(new.utilisation, np.nan)
    new_positions = _matching_positions(old, new, positions)
    old_status = old.status[positions]
    flipped = IS_JUDGED[old_status] & (is_failing[new_positions] != IS_FAILING[old_status])
    return RuleRecheck(flipped, utilisation[new_positions])


def _matching_positions(old: RuleVerdicts, new: RuleVerdicts, positions: Rows) -> Rows:
    """For some old verdicts, where the new one with the same element and hypothesis is, or -1."""
    if old.hypothesis == new.hypothesis and np.array_equal(old.element, new.element):
        return positions
    new_keys = zip(new.element.tolist(), new.hypothesis, strict=True)
    position_of = {key: position for position, key in enumerate(new_keys)}
    hypotheses = [old.hypothesis[position] for position in positions.tolist()]
    old_keys = zip(old.element[positions].tolist(), hypotheses, strict=True)
    return np.array([position_of.get(key, -1) for key in old_keys])
