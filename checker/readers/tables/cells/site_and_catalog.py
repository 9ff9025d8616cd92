"""Reads the two kinds of sheet that give one value in each row: the site, and a design's catalog.

The site's sheet has a label and a value. The catalog's has the kind of an item, its name, a key and
a value. `reports/design_workbook` writes both, with the titles and headers that are named here.
"""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from checker.common.document import KeyPath
from checker.common.limits import MAX_NESTING
from checker.common.messages import Message
from checker.common.problems import CauseError, Place, quote
from checker.common.units import is_unit
from checker.common.written_numbers import DecimalMark
from checker.readers.files.worksheet import Cell, CellFault, Worksheet, cell_text
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import set_at_path
from checker.readers.tables.cells.values import ColumnReader
from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.columns.layouts import ColumnOverrides
from checker.readers.tables.columns.unread import judge_unread_column
from checker.readers.tables.fields import SITE, TableField
from checker.readers.tables.notation import literal_name, means_empty, phrase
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
"""What the catalog's sheet calls each kind of item."""

_KIND_BY_NAME = {name: kind for kind, name in KIND_NAMES.items()}
_KIND_COLUMN, _NAME_COLUMN, _KEY_COLUMN, _VALUE_COLUMN = range(4)
_ROWS_SEARCHED = 20
_LONGEST_LIST_INDEX = 5
_PACK_FIELD = re.compile(r".*\[([a-z][a-z0-9_]*)\]|([a-z]+(?:_[a-z0-9]+)+)")
"""The label of a site field that a pack declares: `Its title [its_key]`, or the key alone."""


class _CellAddress(NamedTuple):
    row: int
    column: int


class _CatalogValue(NamedTuple):
    row: int
    path: KeyPath
    value: str | float


def read_site(
    sheet: Worksheet, decimal: DecimalMark | None, overrides: ColumnOverrides, remarks: Remarks
) -> Node:
    """The keys of a design that the site's sheet gives: `site`, and others such as `name`."""
    return _SiteReader(sheet, decimal, overrides, remarks).read()


class _SiteReader:
    """Reads each row as a label, in its first filled cell, and a value in the next cell."""

    def __init__(
        self,
        sheet: Worksheet,
        decimal: DecimalMark | None,
        overrides: ColumnOverrides,
        remarks: Remarks,
    ) -> None:
        self._sheet = sheet
        self._decimal = decimal
        self._overrides = overrides
        self._remarks = remarks
        self._value_cells: dict[tuple[str, ...], _CellAddress] = {}
        self._design = Node(self._locate)

    def read(self) -> Node:
        for row, cells in enumerate(self._sheet.rows):
            column = next((index for index, cell in enumerate(cells) if cell != ""), 0)
            label = cell_text(self._sheet.cell(row, column))
            meanings, unit = meanings_of(Heading(label), SITE)
            if meanings and meanings[0].is_sure:
                self._read_field(meanings[0].field, unit, row, column)
            else:
                self._read_unknown_label(label, row, column)
        self._warn_of_low_altitude()
        return self._design

    def _read_field(self, field: TableField, unit: str, row: int, label_column: int) -> None:
        if field.path in self._value_cells:
            earlier_row = self._value_cells[field.path].row
            cause = Message("spreadsheet.site_value_repeated", row=earlier_row + 1)
            self._remarks.refuse(self._sheet.place(row, label_column), cause)
        address = _CellAddress(row, label_column + 1)
        self._value_cells[field.path] = address
        cell = self._sheet.cell(*address)
        reader = ColumnReader(field, unit, [cell])
        reader.choose_decimal_mark(self._decimal, set())
        try:
            value = reader.read(cell)
        except CauseError as error:
            self._remarks.refuse(self._sheet.place(*address), error.cause)
            return
        if value is not None:
            set_at_path(self._design, field.path, value)

    def _read_unknown_label(self, label: str, row: int, label_column: int) -> None:
        """Take a field that a pack declares. Any other row is judged as an unread column is."""
        address = _CellAddress(row, label_column + 1)
        cell = self._sheet.cell(*address)
        if means_empty(cell_text(cell)) or phrase(label) == phrase(SITE_HEADERS[0]):
            return
        as_column = CandidateColumn(0, Heading(label), {row: cell}, key=label)
        self._overrides.apply(None, [as_column], SITE)
        key = _pack_field_key(label)
        if key is None:
            place = self._sheet.place(row, label_column)
            judge_unread_column(as_column, [], place, SITE, self._remarks)
        else:
            self._value_cells["site", key] = address
            value = cell if isinstance(cell, float) else cell_text(cell)
            set_at_path(self._design, ("site", key), value)

    def _warn_of_low_altitude(self) -> None:
        """A spreadsheet in English makes 1.4 of a typed «1.400»."""
        altitude_m = self._design.get("site", {}).get("altitude_m", 0)
        if 1 < altitude_m < 5 and altitude_m % 1:
            warning = Message(
                "spreadsheet.altitude_lost_thousands", value=altitude_m, meant=1000 * altitude_m
            )
            self._remarks.warn(self._locate(("site", "altitude_m")), warning)

    def _locate(self, path: KeyPath) -> Place:
        """The cell that holds the value at a path, or else the first that holds a part of it."""
        for known, address in self._value_cells.items():
            if path[: len(known)] == known:
                return self._sheet.place(*address)
        for known, address in self._value_cells.items():
            if path and known[: len(path)] == path:
                return self._sheet.place(*address)
        return self._sheet.place()


def _pack_field_key(label: str) -> str | None:
    match = _PACK_FIELD.fullmatch(label)
    if not match:
        return None
    key = match[1] or match[2]
    return None if is_unit(key) else key


def is_catalog(sheet: Worksheet) -> bool:
    """Whether a sheet has the headers of a catalog, whatever it is called."""
    return _catalog_header_row(sheet) is not None


def read_catalog(sheet: Worksheet, remarks: Remarks) -> Node:
    """The `catalog` of a design, from its sheet."""
    tree: dict[Any, Any] = {}
    first_rows: dict[KeyPath, int] = {}
    for entry in _catalog_values(sheet, remarks):
        if not _insert(tree, entry, first_rows):
            cause = Message("spreadsheet.catalog_value_repeated", key=quote(entry.path[-1]))
            remarks.refuse(sheet.place(entry.row, _KEY_COLUMN), cause)
    return Node(partial(_locate_in_catalog, sheet, first_rows), _with_lists(tree))


def _catalog_header_row(sheet: Worksheet) -> int | None:
    wanted = [phrase(header) for header in CATALOG_HEADERS]
    for row, cells in enumerate(sheet.rows[:_ROWS_SEARCHED]):
        if [phrase(cell_text(cell)) for cell in cells[: len(wanted)]] == wanted:
            return row
    return None


def _catalog_values(sheet: Worksheet, remarks: Remarks) -> Iterator[_CatalogValue]:
    """The value of each row. A blank kind or name is that of the row above."""
    kind = name = ""
    first_row = (_catalog_header_row(sheet) or 0) + 1
    for row in range(first_row, len(sheet.rows)):
        _refuse_faulty_cells(sheet, row, remarks)
        kind = cell_text(sheet.cell(row, _KIND_COLUMN)) or kind
        name = _unescaped(sheet.cell(row, _NAME_COLUMN)) or name
        key = cell_text(sheet.cell(row, _KEY_COLUMN))
        cell = sheet.cell(row, _VALUE_COLUMN)
        if cell == "" or isinstance(cell, CellFault):
            continue
        if not (kind and name and key):
            cause = Message("spreadsheet.catalog_row_incomplete")
            remarks.refuse(sheet.place(row, _KIND_COLUMN), cause)
            continue
        steps = map(_path_step, key.split(".", MAX_NESTING))
        path = (_KIND_BY_NAME.get(phrase(kind), kind), name, *steps)
        yield _CatalogValue(row, path, cell if isinstance(cell, float) else _unescaped(cell))


def _refuse_faulty_cells(sheet: Worksheet, row: int, remarks: Remarks) -> None:
    for column in range(len(CATALOG_HEADERS)):
        cell = sheet.cell(row, column)
        if isinstance(cell, CellFault):
            remarks.refuse(sheet.place(row, column), cell.cause)


def _unescaped(cell: Cell) -> str:
    text = cell_text(cell)
    name = literal_name(text)
    return text if name is None else name


def _path_step(written: str) -> str | int:
    """A key, or the index of the item that a number counts from 1."""
    if written.isdecimal() and len(written) <= _LONGEST_LIST_INDEX:
        return int(written) - 1
    return written


def _insert(tree: dict[Any, Any], entry: _CatalogValue, first_rows: dict[KeyPath, int]) -> bool:
    """Put a value in the tree, and say whether its place was free."""
    branch: Any = tree
    for depth, key in enumerate(entry.path[:-1], start=1):
        first_rows.setdefault(entry.path[:depth], entry.row)
        if not isinstance(branch, dict):
            return False
        branch = branch.setdefault(key, {})
    first_rows.setdefault(entry.path, entry.row)
    if not isinstance(branch, dict) or entry.path[-1] in branch:
        return False
    branch[entry.path[-1]] = entry.value
    return True


def _locate_in_catalog(sheet: Worksheet, first_rows: dict[KeyPath, int], path: KeyPath) -> Place:
    """The cell of the deepest part of a path that the sheet gives."""
    while path and path not in first_rows:
        path = path[:-1]
    if not path:
        return sheet.place()
    column_by_depth = {1: _KIND_COLUMN, 2: _NAME_COLUMN}
    return sheet.place(first_rows[path], column_by_depth.get(len(path), _VALUE_COLUMN))


def _with_lists(tree: Any) -> Any:
    """A tree in which `wires.1.offset_m` and `wires.2.offset_m` have become a list of two wires."""
    if not isinstance(tree, dict):
        return tree
    if tree and all(isinstance(key, int) for key in tree):
        return [_with_lists(tree[index]) for index in sorted(tree)]
    return {str(key): _with_lists(value) for key, value in tree.items()}
