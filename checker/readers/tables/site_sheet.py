"""The sheet that gives the site and the project's own data, one datum a row."""

from checker.common.document import KeyPath
from checker.common.language import Text
from checker.common.problems import CauseError, Place, quote
from checker.common.units import DecimalMark
from checker.readers.files.grid import Sheet, shown
from checker.readers.remarks import Remarks, listed
from checker.readers.tables.cautions import caution
from checker.readers.tables.headers import Heading
from checker.readers.tables.layouts import SITE, phrase
from checker.readers.tables.table import store
from checker.readers.tables.values import ColumnReader
from checker.readers.traced import Node

SITE_HEADERS = ("Dato", "Valor", "Nota")

_TWICE = Text("este dato ya se dio en la fila {row}", "this was already given in row {row}")
_LOW_ALTITUDE = Text(
    "la altitud es {value:g} m: si se quiso decir {meant:g} m, escríbala sin punto de miles",
    "the altitude is {value:g} m: if {meant:g} m was meant, write it with no thousands point",
)
_IGNORED = Text("datos ignorados: {names}", "data ignored: {names}")


def read_site(sheet: Sheet, decimal: DecimalMark | None, remarks: Remarks) -> Node:
    cells: dict[tuple[str, ...], tuple[int, int]] = {}

    def locate(path: KeyPath) -> Place:
        near = (cell for known, cell in cells.items() if known == path[: len(known)])
        inner = (cell for known, cell in cells.items() if path and known[: len(path)] == path)
        cell = next(near, None) or next(inner, None)
        return sheet.place(*cell) if cell else sheet.place()

    design, ignored = Node(locate), []
    for row, values in enumerate(sheet.rows):
        column = next((index for index, cell in enumerate(values) if cell != ""), 0)
        label, cell = shown(sheet.cell(row, column)), sheet.cell(row, column + 1)
        meanings, unit = Heading(column, label).meanings(SITE)
        meanings = [meaning for meaning in meanings if not meaning.needs_evidence]
        if not meanings:
            if cell != "" and phrase(label) != phrase(SITE_HEADERS[0]):
                ignored.append(quote(label))
            continue
        field = meanings[0].field
        if field.path in cells:
            remarks.refuse(sheet.place(row, column), _TWICE.format(row=cells[field.path][0] + 1))
        cells[field.path] = row, column + 1
        reader = ColumnReader(field, unit, [cell])
        reader.settle(decimal, set())
        try:
            if (value := reader.read(cell)) is not None:
                store(design, field.path, value)
        except CauseError as error:
            remarks.refuse(sheet.place(row, column + 1), error.cause)
    altitude = design.get("site", {}).get("altitude_m", 0)
    if 1 < altitude < 5 and altitude % 1:
        words = _LOW_ALTITUDE.format(value=altitude, meant=1000 * altitude)
        caution(remarks, locate(("site", "altitude_m")), words)
    if ignored:
        remarks.note(sheet.place(), _IGNORED.format(names=listed(ignored)))
    return design
