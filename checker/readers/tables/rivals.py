"""Two columns that give the same thing differently, such as «Poste» and «Poste proyectado»."""

import math
import re
from collections.abc import Mapping

from checker.readers.files.grid import Sheet, shown
from checker.readers.tables.fields import Field
from checker.readers.tables.headers import Heading
from checker.readers.tables.layouts import phrase
from checker.readers.tables.notation import is_nothing, pole_figures

_DECISIVE = ("pole", "conductor", "span_m", "span_behind_m", "deflection_deg")
_PROPOSED = re.compile(r"\b(?:proyectad|propuest|nuev|seleccionad|elegid|definitiv|proposed|new)")
_NOT_THE_DESIGNS = re.compile(
    r"\b(?:existente|actual|anterior|existing|retir|cambi|reempl|minimo|req)"
)
_ANOTHER_POLE = re.compile(r"\b(?:auxiliar|retenida|templete|stub|cimentacion)")
_KGF_OR_DAN = 0.025


def contradicts(
    sheet: Sheet, field: Field, read: int, other: Heading, cells: Mapping[int, str]
) -> bool:
    """Whether a column that lost a field to the one at `read` has as good a claim, and differs."""
    words = phrase(other.title)
    pairs = [(shown(sheet.cell(row, read)), cell) for row, cell in cells.items()]
    if field.name != "structure.pole":
        is_rival = field.path[-1] in _DECISIVE and _PROPOSED.search(words)
        return bool(is_rival) and any(phrase(own) != phrase(cell) for own, cell in pairs)
    if other.is_remarks or _ANOTHER_POLE.search(words):
        return False
    for own, cell in pairs:
        first, second = pole_figures(own), pole_figures(cell)
        if second and is_nothing(own):
            return True
        is_former = _NOT_THE_DESIGNS.search(f"{words} {phrase(cell)}")
        if first and second and not (is_former or is_same_pole(first, second)):
            return True
    return False


def is_same_pole(first: tuple[float, float], second: tuple[float, float]) -> bool:
    return first[0] == second[0] and math.isclose(first[1], second[1], rel_tol=_KGF_OR_DAN)
