"""Converts the engine's metric figures to the units that a pack reports in, such as feet.

Pictures, drawings and the document use this for the figures that they read from the sheet.
"""

import math
from typing import NamedTuple

from checker.common.units import shown_unit
from checker.verdicts.result import Report


class DisplayUnit(NamedTuple):
    """A unit in which figures are shown. Its methods take values in the engine's own unit."""

    unit: str
    size: float
    """How many of the engine's unit make one of this."""

    def number(self, value: float, decimals: int = 0) -> str:
        """A value converted to this unit, as a bare number."""
        return format_fixed(value / self.size, decimals)

    def text(self, value: float, decimals: int = 0) -> str:
        """A value converted to this unit, followed by the unit."""
        return f"{self.number(value, decimals)} {self.unit}"


def display_unit(report: Report, unit: str) -> DisplayUnit:
    """The unit in which a report shows what the engine has in `unit`."""
    return DisplayUnit(*shown_unit(unit, report.pack.definition.units))


def format_fixed(value: float, decimals: int) -> str:
    """A number with exactly so many decimals, or a dash if it is not finite."""
    return f"{value:z.{decimals}f}" if math.isfinite(value) else "—"
