"""How near each row comes to breaking a rule's check: its demand, limit and utilisation.

A check is a formula such as `length_m <= 100`, or several such comparisons joined by `and`, `or`
or `if`. This module finds the comparison that decides each row, and reads the figures from its two
sides. `evaluation.py` puts them in the verdicts.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from checker.network.table import Flags, Floats, Rows
from checker.packs.expression import Node, Operation
from checker.sheet.functions import FUNCTIONS
from checker.sheet.marks import all_true, any_true

ValuesOf = Callable[[Node], Floats]
"""Gives a formula's values on the rows that are measured."""

_ORDERINGS = ("<", "<=", ">", ">=")
_JUST_OVER_ONE = np.nextafter(1.0, 2.0)


@dataclass(frozen=True)
class Measurement:
    """For each row, the figures of the comparison that decides a check.

    The figures are NaN where that comparison is a plain yes or no.
    """

    demand: Floats
    limit: Floats
    utilisation: Floats
    severity: Floats
    """Orders rows and comparisons from the safest to the worst, with or without a utilisation."""
    comparison: Rows
    """Which comparison decides, as an index in `comparisons_in(check)`."""

    def where(self, condition: Flags, otherwise: "Measurement") -> "Measurement":
        """This measurement in the rows where the condition holds, and the other in the rest."""
        if all_true(condition):
            return self
        if not any_true(condition):
            return otherwise
        return Measurement(
            demand=np.where(condition, self.demand, otherwise.demand),
            limit=np.where(condition, self.limit, otherwise.limit),
            utilisation=np.where(condition, self.utilisation, otherwise.utilisation),
            severity=np.where(condition, self.severity, otherwise.severity),
            comparison=np.where(condition, self.comparison, otherwise.comparison),
        )


def comparisons_in(check: Node) -> list[Node]:
    """The parts of a check that can decide it, from left to right."""
    match check:
        case Operation("and" | "or", (left, right)) | Operation("if", (_, left, right)):
            return comparisons_in(left) + comparisons_in(right)
    return [check]


def measure_check(values_of: ValuesOf, check: Node, first_index: int = 0) -> Measurement:
    """Measures a check on some rows.

    Of conditions that must all hold, the worst decides. Of alternatives, the safest does.
    Where `check` is part of a longer one, `first_index` is how many comparisons come before it.
    """

    def measure_both(left: Node, right: Node) -> tuple[Measurement, Measurement]:
        right_index = first_index + len(comparisons_in(left))
        return (
            measure_check(values_of, left, first_index),
            measure_check(values_of, right, right_index),
        )

    match check:
        case Operation("and", (left, right)):
            one, other = measure_both(left, right)
            return one.where(one.severity >= other.severity, other)
        case Operation("or", (left, right)):
            one, other = measure_both(left, right)
            return one.where(one.severity <= other.severity, other)
        case Operation("if", (condition, left, right)):
            one, other = measure_both(left, right)
            return one.where(values_of(condition) != 0, other)
        case Operation(operator) if operator in _ORDERINGS:
            return _measure_ordering(values_of, check, first_index)
    return _measure_yes_or_no(values_of, check, first_index)


def _measure_ordering(values_of: ValuesOf, check: Operation, index: int) -> Measurement:
    """Measures `demand <= limit`, or one of the other three orderings."""
    left, right = check.operands
    demand = values_of(left)
    limit = values_of(right)
    holds = FUNCTIONS[check.operator](demand, limit)
    if check.operator.startswith("<"):
        used, available = demand, limit
    else:
        used, available = limit, demand
    with np.errstate(all="ignore"):
        has_ratio = (available > 0) & (used >= 0) & (limit > 0)
        ratio = np.where(has_ratio, used / available, np.nan)
        excess = used - available
    # Within the tolerance of a comparison the ratio may stray to the wrong side of 1.
    utilisation = np.where(holds == 1, np.minimum(ratio, 1), np.maximum(ratio, _JUST_OVER_ONE))
    severity = _severity(holds, utilisation, excess)
    return Measurement(demand, limit, utilisation, severity, np.asarray(index))


def _measure_yes_or_no(values_of: ValuesOf, check: Node, index: int) -> Measurement:
    holds = values_of(check)
    no_figure = np.asarray(np.nan)
    severity = _severity(holds, no_figure, no_figure)
    return Measurement(no_figure, no_figure, no_figure, severity, np.asarray(index))


def _severity(holds: Floats, utilisation: Floats, excess: Floats) -> Floats:
    """One number by which any two rows can be ordered, from the safest up.

    below 0    It holds, and has no utilisation.
    0 to 1     It holds. This is its utilisation.
    1.5        Whether it holds is unknown.
    2 to 4     It fails, and has a utilisation.
    above 4    It fails, and has none.

    The arctangent squeezes a figure of any size into its band, and keeps the order.
    """
    severity = np.where(holds == 1, utilisation, 2 + np.arctan(utilisation))
    lacks_ratio = np.isnan(utilisation)
    if any_true(lacks_ratio):
        squeezed_excess = np.where(np.isnan(excess), 0.0, np.arctan(excess) / 2)
        without_ratio = np.where(holds == 1, squeezed_excess - 1, 5 + squeezed_excess)
        severity = np.where(lacks_ratio, without_ratio, severity)
    return np.where(np.isnan(holds), 1.5, severity)
