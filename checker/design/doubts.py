"""Doubts: text in the user's file that speaks of a structure or a route, and was not understood.

A doubt holds that text, under the name of what it seems to give. It travels with the design, so a
design that is converted or sized keeps it. The verdicts that depend on it are missing data, until
the user settles it. `checker.verdicts.doubts` says which verdicts those are.

A doubt among `QUESTION_DOUBTS` withholds nothing. The design is checked on its default, or on the
absence of that thing, and a failure that rests on it becomes a question.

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

QUESTION_DOUBTS = frozenset(
    {"guys", "foundation", "soil", "ground", "function", "angle", "height", "stringing"}
)
"""The doubts that leave a pass as it is, and make a question of a failure that they may answer."""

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
    guy_cable: Name | None = None
    wires: Name | None = None
    """Wires that were not read may pull on it, as when a drawn line ends just beside it."""
    foundation: Name | None = None
    """Its foundation, or its embedment."""
    soil: Name | None = None
    ground: Name | None = None
    """The elevation of the ground at its foot."""


class StopDoubts(Model):
    assembly: Name | None = None
    splice: Name | None = None
    function: Name | None = None
    angle: Name | None = None
    height: Name | None = None
    """The height at which its wires hang."""


class RouteDoubts(Model):
    conductor: Name | None = None
    assembly: Name | None = None
    voltage_kv: Name | None = None
    spans: Name | None = None
    """The file does not say which structures its wires join, so that was inferred."""
    stringing: Name | None = None
