"""Columns that cannot be left out with only a routine note, since a pole might pass for want of
them. What surely matters stops the reading; what may matter gets a caution."""

import re
from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from checker.common.language import Text
from checker.common.problems import Place, quote
from checker.common.schema import fold
from checker.readers.files.grid import Sheet, column_letter, shown
from checker.readers.tables import looks
from checker.readers.tables import unread_causes as causes
from checker.readers.tables.headers import Heading
from checker.readers.tables.layouts import phrase
from checker.readers.tables.notation import is_nothing, is_pole

DIRECTIONS = frozenset(
    {"structure.x_m", "structure.longitude_deg", "table.position"}
    | {"stop.deflection_deg", "table.left_deg", "route.azimuth_deg"}
)
"""The fields that tell where a line turns."""

_NOTHING = frozenset({"0", "no"})
_GARBLED = re.compile(r"\ufffd|[ÃÂ][^\x00-\x7f]|[^\W\d]\?[^\W\d]|^\?[^\W\d]")
_ANGLE = r".*ngulos?|defle.*|angle|giro|rumbo|bearing|a[zc]imuth?"
_OTHER_ANGLE = r"temp.*|pendiente|slope|inclinacion|desplome|vertical|balanceo|apantallamiento"
_COORDINATE = r"coord(?:enadas?|inates?|s)?|latitude?|lat|easting|northing|este|norte|utm|magna|wgs"
_EQUIPMENT = r"transformador(?:es)?|trafos?|transformers?|kva|reconectador(?:es)?"
_COUNT = r"cant|cantidad|qty|quantity|transformadores|trafos"
_LABEL = r"codigo|cod|code|id|no|serie|placa|asociado"
_GUY = r"retenidas?|templetes?|guys?"
_NOT_IN_THE_SPAN = rf"{_GUY}|tierra|pat|spt|bajantes?|puentes?|acometidas?|conectore?s?|grapas?"
_POLE_LENGTHS = frozenset({8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20})
_POWER = re.compile(r"\d ?kva\b|\b(?:transformador|trafo|reconectador|transformer|recloser)\b")
_REMOVED = re.compile(
    r"(?:(?:poste|apoyo|existente|a|por|para|se|to|be) )*"
    r"(?:retir(?:ar?|o|ado)|desmont(?:ar?|e)|desmantelar?|eliminar?|removed?)(?: poste| apoyo)?"
)
_LONGEST_STEP_M = 3000


class Doubt(NamedTuple):
    place: Place
    words: Text
    stops_the_reading: bool


class Unread:
    """An ignored column of the table of structures, beside the columns read for each field."""

    def __init__(
        self, sheet: Sheet, heading: Heading, cells: Mapping[int, str], read: Mapping[str, int]
    ) -> None:
        self._sheet, self._heading, self._read = sheet, heading, read
        self._cells = {row: cell for row, cell in cells.items() if fold(cell) not in _NOTHING}
        self._words = phrase(heading.title).split()

    def doubt(self, header_row: int) -> Doubt | None:
        if not self._cells:
            return None
        column, title = self._heading.column, quote(self._heading.title)
        if not self._heading.is_remarks:
            for why in self._objections():
                words = causes.REFUSED.format(title=title, why=why, letter=column_letter(column))
                return Doubt(self._sheet.place(header_row, column), words, True)
        for row, why in self._cautions():
            words = causes.IGNORED.format(title=title, cell=quote(self._cells[row]), why=why)
            return Doubt(self._sheet.place(row, column), words, False)
        return None

    def _objections(self) -> Iterator[Text]:
        if _GARBLED.search(self._heading.title):
            yield causes.ENCODING
        if self._heading.tells_of_wires:
            yield causes.WIRES
        if self._counts_circuits() and "stop.assembly" not in self._read:
            yield causes.CIRCUITS
        if is_pole(self._heading.text) and "structure.pole" not in self._read:
            yield causes.POLES
        yield from self._of_equipment()
        yield from self._of_conductors()
        yield from self._of_directions()
        is_state = self._says("estado|accion|actividad|condicion|intervencion|status|action")
        if is_state and (row := self._first(_is_removed)) is not None:
            yield causes.REMOVED.format(cell=quote(self._cells[row]), row=row + 1)
        if " ".join(self._words) in ("orden", "secuencia", "order") and self._is_shuffled():
            yield causes.ORDER

    def _of_equipment(self) -> Iterator[Text]:
        if not self._says(_EQUIPMENT + ("|equipos?" if "equipment.item" in self._read else "")):
            return
        if "equipment.item" not in self._read:
            yield causes.EQUIPMENT
        elif self._says(_COUNT) and self._first(lambda c: 2 <= looks.figure(c) <= 4) is not None:
            yield causes.SEVERAL_ITEMS
        elif not self._says(_LABEL) and not all(map(self._has_equipment, self._cells)):
            yield causes.MORE_EQUIPMENT

    def _of_conductors(self) -> Iterator[Text]:
        if is_beside_the_line(self._heading) or self._most(looks.is_guy_cable):
            return
        if "route.conductor" not in self._read:
            is_named = self._says("conductor") and any(c[0].isalpha() for c in self._cells.values())
            is_sized = self._says("calibre|awg|kcmil") and self._most(looks.is_family_or_size)
            if is_named or is_sized or self._most(looks.is_conductor):
                yield causes.CONDUCTOR
        elif self._names_other_conductors() and not self._says(
            "existente|actual|existing|codigo|nombre|code|name|descripcion|referencia|equivalente"
        ):
            yield causes.WIRES

    def _of_directions(self) -> Iterator[Text]:
        if self._says(_GUY) or self._says(_OTHER_ANGLE):
            return
        is_mapped = {"structure.x_m", "structure.longitude_deg"} & self._read.keys()
        if self._says(_ANGLE) and self._says("min|minutos|minutes") and not is_mapped:
            yield causes.ANGLES
        if DIRECTIONS & self._read.keys():
            return
        if self._holds_coordinates():
            yield causes.COORDINATES
        if self._says(_ANGLE) or self._most(looks.is_in_degrees):
            yield causes.ANGLES

    def _cautions(self) -> Iterator[tuple[int, Text]]:
        top, read = next(iter(self._cells)), self._read
        for row, cell in self._cells.items():
            if _POWER.search(fold(cell)) and not self._has_equipment(row):
                yield row, causes.NO_EQUIPMENT
            if _is_removed(cell):
                yield row, causes.STILL_STANDS
            if "route.conductor" not in read and looks.mentions_conductor(cell):
                yield row, causes.OTHER_CONDUCTOR
            if looks.is_in_degrees(cell) and not DIRECTIONS & read.keys():
                yield row, causes.NO_TURN
        if self._counts_circuits():
            yield top, causes.ONE_ASSEMBLY
        if self._says(_EQUIPMENT) and len(self._words) == 1:
            yield top, causes.NO_EQUIPMENT
        if "guy.cable" not in read and (self._says(_GUY) or self._most(looks.is_guy_cable)):
            yield top, causes.NO_GUYS
        if "crossing.kind" not in read and self._says("cruces?|cruza|crossings?"):
            yield top, causes.NO_CROSSING
        if "structure.ground_m" not in read and self._holds_heights():
            yield top, causes.LEVEL_GROUND

    def _says(self, pattern: str) -> bool:
        return any(re.fullmatch(pattern, word) for word in self._words)

    def _most(self, look: Callable[[str], object]) -> bool:
        return 2 * sum(bool(look(cell)) for cell in self._cells.values()) > len(self._cells)

    def _first(self, look: Callable[[str], object]) -> int | None:
        return next((row for row, cell in self._cells.items() if look(cell)), None)

    def _beside(self, row: int, field: str) -> str:
        cell = shown(self._sheet.cell(row, self._read[field])) if field in self._read else ""
        return "" if is_nothing(cell) or fold(cell) in _NOTHING else cell

    def _has_equipment(self, row: int) -> bool:
        return bool(self._beside(row, "equipment.item"))

    def _names_other_conductors(self) -> bool:
        return self._most(
            lambda cell: looks.is_conductor(cell) and not looks.is_family_or_size(cell)
        ) and any(
            not set(phrase(self._beside(row, "route.conductor")).split() or [""])
            <= set(phrase(cell).split())
            for row, cell in self._cells.items()
        )

    def _counts_circuits(self) -> bool:
        if self._says("circuitos|circuits|ternas") and self._first(("2", "3", "4").__contains__):
            return True
        is_marked = _are_many_circuits(" ".join(self._words)) and self._first(looks.is_mark)
        is_named = self._says("circuitos?|circuits?|ctos?|ternas?|red|linea")
        return bool(is_marked or (is_named and self._first(_are_many_circuits)))

    def _holds_coordinates(self) -> bool:
        if self._says(_COORDINATE) and self._most(lambda cell: re.search(r"\d", cell)):
            return not self._says("zona|zone|huso|sistema|origen|precision|epsg|punto|waypoint")
        if self._most(lambda cell: re.fullmatch(r"-(?:6[6-9]|7\d|8[01])[.,]\d{4,}", cell)):
            return True  # Colombia's longitudes
        # A code or a price is as large, but has no decimals or leaps from row to row.
        figures = [looks.figure(cell) for cell in self._cells.values()]
        return (
            len(set(figures)) > 2
            and all(1e5 < figure < 1e7 for figure in figures)
            and any(figure % 1 for figure in figures)
            and all(abs(a - b) < _LONGEST_STEP_M for a, b in pairwise(figures))
        )

    def _holds_heights(self) -> bool:
        figures = {looks.figure(cell) for cell in self._cells.values()}
        is_bare = self._words in (["altura"], ["altura", "m"], ["h"], ["h", "m"])
        is_named = self._says("desnivel|cotas?|elevacion|altitud|msnm")
        return is_named or (is_bare and len(figures) > 2 and not figures <= _POLE_LENGTHS)

    def _is_shuffled(self) -> bool:
        """Whether the cells number the rows, in another order than the sheet's."""
        numbers = [looks.figure(cell) for cell in self._cells.values()]
        ordered = sorted(numbers)
        is_a_count = all(after - before == 1 for before, after in pairwise(ordered))
        return is_a_count and numbers not in (ordered, ordered[::-1])


def is_beside_the_line(heading: Heading) -> bool:
    """Whether a cable named under this header is a guy, a jumper or a remark."""
    words = phrase(heading.title).split()
    return heading.is_remarks or any(re.fullmatch(_NOT_IN_THE_SPAN, word) for word in words)


def _are_many_circuits(cell: str) -> bool:
    return looks.circuits_in(cell) == 2


def _is_removed(cell: str) -> bool:
    return bool(_REMOVED.fullmatch(phrase(cell)))
