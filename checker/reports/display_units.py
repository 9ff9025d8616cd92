"""The engine's metric figures in the units that a pack reports in."""

import math
from typing import NamedTuple

from checker.common.units import shown_unit
from checker.verdicts.result import Report


class DisplayUnit(NamedTuple):
    unit: str
    size: float
    """How many of the engine's unit make one of this."""

    def number(self, value: float, decimals: int = 0) -> str:
        return format_fixed(value / self.size, decimals)

    def text(self, value: float, decimals: int = 0) -> str:
        return f"{self.number(value, decimals)} {self.unit}"


def display_unit(report: Report, unit: str) -> DisplayUnit:
    return DisplayUnit(*shown_unit(unit, report.pack.definition.units))


def format_fixed(value: float, decimals: int) -> str:
    return f"{value:z.{decimals}f}" if math.isfinite(value) else "—"
