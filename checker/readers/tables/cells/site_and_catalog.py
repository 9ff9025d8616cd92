"""The two sheets that give one datum a row: the site, and a design's own catalog."""

import re
from collections.abc import Iterator
from typing import Any

from checker.common.document import KeyPath
from checker.common.limits import MAX_NESTING
from checker.common.problems import CauseError, Place
from checker.common.units import is_unit
from checker.common.written_numbers import DecimalMark
from checker.readers.files.worksheet import Cell, CellFault, Worksheet, cell_text
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import store
from checker.readers.tables.cells.values import ColumnReader
from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.columns.layouts import ColumnOverrides
from checker.readers.tables.columns.unread import account_for
from checker.readers.tables.fields import SITE, say
from checker.readers.tables.notation import literal, means_empty, phrase
from checker.readers.tables.vocabulary import Heading, meanings_of

SITE_HEADERS = ("Dato", "Valor", "Nota")
CATALOG_TITLE = "Catálogo"
CATALOG_HEADERS = ("Clase", "Nombre", "Dato", "Valor")
KIND_NAMES = {
    "conductors": "conductor",
    "poles": "poste",
    "insulators": "aislador",
    "crossarms": "cruceta",
    "hardware": "herraje",
    "assemblies": "armado",
    "equipment": "equipo",
}

_KINDS = {name: kind for kind, name in KIND_NAMES.items()}
_PACKS_KEY = re.compile(r".*\[([a-z][a-z0-9_]*)\]|([a-z]+(?:_[a-z0-9]+)+)")


def read_site(
    sheet: Worksheet, decimal: DecimalMark | None, overrides: ColumnOverrides, remarks: Remarks
) -> Node:
    cells: dict[tuple[str, ...], tuple[int, int]] = {}

    def locate(path: KeyPath) -> Place:
        near = (cell for known, cell in cells.items() if known == path[: len(known)])
        inner = (cell for known, cell in cells.items() if path and known[: len(path)] == path)
        cell = next(near, None) or next(inner, None)
        return sheet.place(*cell) if cell else sheet.place()

    design = Node(locate)
    for row, values in enumerate(sheet.rows):
        column = next((index for index, cell in enumerate(values) if cell != ""), 0)
        label, cell = cell_text(sheet.cell(row, column)), sheet.cell(row, column + 1)
        meanings, unit = meanings_of(heading := Heading(label), SITE)
        if not (meanings and meanings[0].is_sure):
            if means_empty(cell_text(cell)) or phrase(label) == phrase(SITE_HEADERS[0]):
                continue
            datum, named = (
                CandidateColumn(0, heading, {row: cell}, key=label),
                _PACKS_KEY.fullmatch(label),
            )
            overrides.apply(None, [datum], SITE)
            if named and not is_unit(key := named[1] or named[2]):  # a field that a pack declares
                cells["site", key] = row, column + 1
                store(design, ("site", key), cell if isinstance(cell, float) else cell_text(cell))
            else:
                account_for(datum, [], sheet.place(row, column), SITE, remarks)
            continue
        field = meanings[0].field
        if field.path in cells:
            remarks.refuse(
                sheet.place(row, column), say("table.second_row", row=cells[field.path][0] + 1)
            )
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
        words = say("table.low_altitude", value=altitude, meant=1000 * altitude)
        remarks.caution(locate(("site", "altitude_m")), words)
    return design


def is_catalog(sheet: Worksheet) -> bool:
    return _header_row(sheet) is not None


def read_catalog(sheet: Worksheet, remarks: Remarks) -> Node:
    rows: dict[KeyPath, int] = {}

    def locate(path: KeyPath) -> Place:
        while path and path not in rows:
            path = path[:-1]
        return (
            sheet.place(rows[path], len(path) - 1 if len(path) < 3 else 3)
            if path
            else sheet.place()
        )

    tree: dict[Any, Any] = {}
    for row, path, value in _figures(sheet, remarks):
        node = tree
        for depth, key in enumerate(path, start=1):
            rows.setdefault(path[:depth], row)
            if not isinstance(node, dict) or (depth == len(path) and key in node):
                remarks.refuse(sheet.place(row, 2), say("table.twice", key=path[-1]))
                break
            node = node.setdefault(key, value if depth == len(path) else {})
    return Node(locate, _with_lists(tree))


def _header_row(sheet: Worksheet) -> int | None:
    wanted = [phrase(header) for header in CATALOG_HEADERS]
    starts = (cells[: len(wanted)] for cells in sheet.rows[:20])
    return next(
        (r for r, cells in enumerate(starts) if [phrase(cell_text(c)) for c in cells] == wanted),
        None,
    )


def _figures(sheet: Worksheet, remarks: Remarks) -> Iterator[tuple[int, KeyPath, str | float]]:
    kind = name = ""
    for row in range((_header_row(sheet) or 0) + 1, len(sheet.rows)):
        cells = [sheet.cell(row, column) for column in range(len(CATALOG_HEADERS))]
        for column, cell in enumerate(cells):
            if isinstance(cell, CellFault):
                remarks.refuse(sheet.place(row, column), cell.cause)
        kind, name, key = cell_text(cells[0]) or kind, _text(cells[1]) or name, cell_text(cells[2])
        if (value := cells[3]) == "" or isinstance(value, CellFault):
            continue
        if not (kind and name and key):
            remarks.refuse(sheet.place(row, 0), say("table.incomplete"))
            continue
        steps = (
            int(s) - 1 if s.isdecimal() and len(s) < 6 else s for s in key.split(".", MAX_NESTING)
        )
        path = (_KINDS.get(phrase(kind), kind), name, *steps)
        yield row, path, value if isinstance(value, float) else _text(value)


def _text(cell: Cell) -> str:
    exact = literal(cell_text(cell))
    return cell_text(cell) if exact is None else exact


def _with_lists(node: Any) -> Any:
    """`wires.1.offset_m` and `wires.2.offset_m` are a list of two wires."""
    if not isinstance(node, dict):
        return node
    if node and all(isinstance(key, int) for key in node):
        return [_with_lists(node[key]) for key in sorted(node)]
    return {str(key): _with_lists(value) for key, value in node.items()}
