"""Doubts: text in the user's file that speaks of a structure or a route, and was not understood.

A doubt holds that text, under the name of what it seems to give. It travels with the design, so a
design that is converted or sized keeps it. The verdicts that depend on it are missing data, until
the user settles it. `checker.verdicts.doubts` says which verdicts those are.

The pole, conductor or assembly that stands beside a doubt about it is only a stand-in, which lets
the rest of the design be laid out.
"""

import re

from checker.common.schema import Model, Name

NOT_GIVEN = "?"
"""The text of a doubt about a value of which a map says nothing at all."""
ON_NO_ROUTE = "(sin ruta)"
"""The text of the doubt about a stray structure, as a workbook's column of routes has it."""
BETWEEN_TEXTS = "; "
"""What joins the names of a structure's unknown pieces of equipment, which share one doubt."""

_GAP = re.compile(r"\((\d+\.\d) m\)")


def near_miss_text(name: str, gap_m: float) -> str:
    """The text of a doubt about something that was drawn just off a pole, such as `R2 (4.0 m)`."""
    return f"{name} ({gap_m:.1f} m)"


def gap_in(text: str) -> float:
    """The widest gap, in metres, of the near misses in a doubt's text. It is 0 if there is none."""
    return max(map(float, _GAP.findall(text)), default=0.0)


def is_of_lines_left_out(text: str) -> bool:
    """Whether a doubt about wires is of the lines that `only` left out, as `CIRCUITO ≠ A1` is."""
    return " ≠ " in text


class StructureDoubts(Model):
    pole: Name | None = None
    equipment: Name | None = None
    guys: Name | None = None
    """It may have guys that were not read. They could only help, so its failures are questions."""
    guy_cable: Name | None = None
    wires: Name | None = None
    """Wires that were not read may pull on it, as when a drawn line ends just beside it."""


class StopDoubts(Model):
    assembly: Name | None = None
    splice: Name | None = None


class RouteDoubts(Model):
    conductor: Name | None = None
    assembly: Name | None = None
    voltage_kv: Name | None = None
    spans: Name | None = None
    """The file does not say which structures its wires join, so that was inferred."""
