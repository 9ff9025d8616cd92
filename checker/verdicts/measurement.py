"""A rule's check, row by row: whether it holds, and by how much."""

from dataclasses import dataclass

import numpy as np

from checker.network.table import Flags, Floats, Rows
from checker.packs.expression import Node, Operation
from checker.sheet.functions import FUNCTIONS
from checker.sheet.sheet import Sheet

_ORDERINGS = ("<", "<=", ">", ">=")


@dataclass(frozen=True)
class Measurement:
    """The comparison that decides a check. NaN where the check is a plain yes or no."""

    demand: Floats
    limit: Floats
    utilisation: Floats
    severity: Floats
    """Orders rows and comparisons from the safest to the gravest, with or without a ratio."""
    comparison: Rows
    """Its place in `comparisons(check)`."""

    def chosen(self, where: Flags, otherwise: "Measurement") -> "Measurement":
        pairs = zip(vars(self).values(), vars(otherwise).values(), strict=True)
        return Measurement(*(np.where(where, mine, other) for mine, other in pairs))


def comparisons_in(check: Node) -> list[Node]:
    """The parts of a check that can decide it."""
    match check:
        case Operation("and" | "or", parts) | Operation("if", (_, *parts)):
            return [comparison for part in parts for comparison in comparisons_in(part)]
    return [check]


def measure_check(sheet: Sheet, subject: str, check: Node, first: int = 0) -> Measurement:
    """Of conditions that must all hold, the gravest decides; of alternatives, the safest."""
    match check:
        case Operation("and" | "or" | "if" as operator, (*condition, one, other)):
            left = measure_check(sheet, subject, one, first)
            right = measure_check(sheet, subject, other, first + len(comparisons_in(one)))
            if condition:
                return left.chosen(sheet.evaluate(subject, condition[0]).values != 0, right)
            if operator == "and":
                return left.chosen(left.severity >= right.severity, right)
            return left.chosen(left.severity <= right.severity, right)
    demand = limit = utilisation = excess = np.asarray(np.nan)
    if isinstance(check, Operation) and check.operator in _ORDERINGS:
        demand, limit = (sheet.evaluate(subject, side).values for side in check.operands)
        holds = FUNCTIONS[check.operator](demand, limit)
        used, available = (demand, limit) if check.operator[0] == "<" else (limit, demand)
        with np.errstate(all="ignore"):
            meaningful = (available > 0) & (used >= 0) & (limit > 0)
            utilisation = np.where(meaningful, used / available, np.nan)
            excess = used - available
        # Within the tolerance of a comparison the ratio may stray to the wrong side of 1.
        floor = np.nextafter(1.0, 2.0)
        utilisation = np.where(
            holds == 1, np.minimum(utilisation, 1), np.maximum(utilisation, floor)
        )
    else:
        holds = sheet.evaluate(subject, check).values
    return Measurement(
        demand, limit, utilisation, _severity(holds, utilisation, excess), np.asarray(first)
    )


def _severity(holds: Floats, utilisation: Floats, excess: Floats) -> Floats:
    """Rows that hold lie below 1, unknown rows just above, and rows that fail from 2 up."""
    margin = np.where(np.isnan(excess), 0.0, np.arctan(excess) / 2)
    without_ratio = np.where(holds == 1, margin - 1, 5 + margin)
    with_ratio = np.where(holds == 1, utilisation, 2 + np.arctan(utilisation))
    return np.where(
        np.isnan(holds), 1.5, np.where(np.isnan(utilisation), without_ratio, with_ratio)
    )
