"""Reads a file and keeps its sheets, and reads past the cells that are broken or ambiguous.

The readers stop at a cell that they cannot read. To see the rest of the design, such a cell is
replaced by a stand-in and the file is read again. That is only sound where the cell becomes one
value of the design and decides nothing else, so that emptying that value leaves no trace of the
stand-in. A broken coordinate or voltage does not qualify, since it moves other poles or cuts
a route.
"""

import re
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from checker.catalog.catalog import Catalog
from checker.common.messages import Message
from checker.common.problems import Place, Problem
from checker.common.source_file import SourceFile
from checker.common.unread import Unread
from checker.readers.column_plan import ColumnPlan, ReadingPlan, TablePlan
from checker.readers.files.worksheet import Cell, CellFault, Worksheet, cell_text
from checker.readers.maps.map_table import MapWorksheet
from checker.readers.reading import DesignReader
from checker.readers.tables.fields import ANGLE_FIELDS, PARTS, SPAN_FIELDS, field_named
from checker.readers.tables.notation import literal_name

_NAME_FIELDS = frozenset(
    {
        "structure.pole",
        "stop.assembly",
        "stop.splice",
        "route.conductor",
        "route.assembly",
        "equipment.item",
    }
)
_FIGURE_FIELDS = frozenset(
    {
        "structure.ground_m",
        "structure.embedment_m",
        "stop.span_m",
        "stop.height_m",
        "stop.deflection_deg",
        "table.span_m",
        "table.span_behind_m",
    }
)
_REST_OF_AN_ANGLE = frozenset(
    {"table.side", "table.minutes", "table.seconds", "table.left_deg", "table.right_deg"}
)
_COORDINATES = frozenset({"structure.x_m", "structure.latitude_deg", "table.position"})
_ANY_FIGURE = 10.0
_CELL = re.compile(r"([A-Z]+)(\d+)")


class CellAddress(NamedTuple):
    """Where a cell stands. Its row and column count from 0."""

    sheet: str | None
    row: int
    column: int


class BadCell(NamedTuple):
    """A cell that could not be read as the value of its column."""

    address: CellAddress
    problem: Problem
    text: str


class SheetKeepingReader(DesignReader):
    """A reader that keeps the file's sheets as they came, and may read other cells in place."""

    def __init__(
        self,
        source: SourceFile,
        defaults: SourceFile | None,
        libraries: Sequence[Path],
        catalog: Catalog,
        stand_ins: Mapping[CellAddress, Cell] | None = None,
    ) -> None:
        self.sheets: dict[str | None, Worksheet] = {}
        """By name. There are none if the file is YAML or JSON, or could not be opened."""
        self._stand_ins = stand_ins or {}
        super().__init__(source, defaults, libraries, catalog)

    def open_sheets(self) -> list[Worksheet] | None:
        sheets = super().open_sheets()
        if sheets is None:
            return None
        self.sheets = {sheet.name: _copy_of(sheet) for sheet in sheets}
        by_name = {sheet.name: sheet for sheet in sheets}
        for address, cell in self._stand_ins.items():
            by_name[address.sheet].set_cell(address.row, address.column, cell)
        return sheets

    @property
    def unread(self) -> list[Unread]:
        """What was left unread, even if the file was then refused."""
        return self._remarks.unread

    @property
    def problems_apart(self) -> list[Problem]:
        """The reading's errors so far, each with its own place, before alike ones were merged."""
        return [*self._remarks.bad_cells, *self._remarks.problems]

    def address_of(self, place: Place) -> CellAddress | None:
        """The cell at a place, if the place is a cell of this file."""
        match = _CELL.fullmatch(place.cell or "")
        if match is None or place.file != self.source.name or place.sheet not in self.sheets:
            return None
        column = 0
        for letter in match[1]:
            column = 26 * column + ord(letter) - ord("A") + 1
        return CellAddress(place.sheet, int(match[2]) - 1, column - 1)

    @cached_property
    def addresses_of_shapes(self) -> dict[Place, CellAddress]:
        """In the table of a map, the cell that names the structure which each shape became."""
        addresses: dict[Place, CellAddress] = {}
        for sheet in self.sheets.values():
            if isinstance(sheet, MapWorksheet):
                for row in range(1, len(sheet.rows)):
                    address = CellAddress(sheet.name, row, sheet.rows[0].index("structure.id"))
                    addresses.setdefault(replace(sheet.place(row), element=None), address)
        return addresses

    def bad_cells(self) -> list[BadCell]:
        """Every cell that the reading refused for its own content, and not only those it listed."""
        cells = []
        for problem in self._remarks.bad_cells:
            address = self.address_of(problem.place)
            if address is None or problem.code == Message("spreadsheet.row_too_wide").key:
                continue
            if column_at(self.plan, address) is not None:
                cell = self.sheets[address.sheet].cell(address.row, address.column)
                cells.append(BadCell(address, problem, _text_of(cell, problem.cause)))
        return cells


def _copy_of(sheet: Worksheet) -> Worksheet:
    """The rows themselves are shared, since `set_cell` replaces a row and never changes one."""
    duplicate = copy(sheet)
    duplicate.rows = list(sheet.rows)
    return duplicate


def _text_of(cell: Cell, cause: Message) -> str:
    """What a cell showed. For a date, an error or a cell that is still marked, its cause tells."""
    if cell != "" and not isinstance(cell, CellFault):
        return cell_text(cell)
    shown = literal_name(str(cause.values.get("shown", "")))
    return shown or Message("unfinished.formula_without_value").es


def table_on(plan: ReadingPlan, sheet: str | None) -> TablePlan | None:
    """The table that was found on a sheet, if any was."""
    for table in plan.tables:
        if table.sheet == sheet:
            return table
    return None


def column_at(plan: ReadingPlan, address: CellAddress) -> ColumnPlan | None:
    """The column that a cell is in, if it was read as a field."""
    table = table_on(plan, address.sheet)
    for column in table.columns if table else ():
        if column.index == address.column and column.field:
            return column
    return None


def stand_ins_for(
    bad_cells: list[BadCell], reader: SheetKeepingReader
) -> dict[CellAddress, Cell] | None:
    """A readable cell for each bad one, or None if some bad cell can have no sound stand-in."""
    addresses = {bad.address for bad in bad_cells}
    figures: dict[ColumnPlan, Cell] = {}
    stand_ins: dict[CellAddress, Cell] = {}
    for bad in bad_cells:
        column = column_at(reader.plan, bad.address)
        if column is None:
            return None
        if column.field in _NAME_FIELDS:
            stand_ins[bad.address] = f"«{bad.text}»"
        elif _holds_a_plain_figure(column, reader.plan):
            if column not in figures:
                figures[column] = _good_figure(column, reader, addresses)
            stand_ins[bad.address] = figures[column]
        else:
            return None
    return stand_ins


def _holds_a_plain_figure(column: ColumnPlan, plan: ReadingPlan) -> bool:
    """Whether its figures go into the design as they are, so that the user can copy one over."""
    field = field_named(column.field or "")
    if field.range is None or column.sign != "as_written":
        return False
    if column.unit not in ("", field.range.unit):
        return False
    fields_read = {other.field for other in plan.columns}
    if field.name == "stop.deflection_deg" and fields_read & _REST_OF_AN_ANGLE:
        return False
    # Beside coordinates, the reader may correct a span or an angle by them.
    if field.name in ANGLE_FIELDS | SPAN_FIELDS and fields_read & _COORDINATES:
        return False
    return field.name in _FIGURE_FIELDS or field.scope in PARTS


def _good_figure(column: ColumnPlan, reader: SheetKeepingReader, bad: set[CellAddress]) -> Cell:
    """Another figure of the same column, which will raise no objection of its own."""
    sheet = reader.sheets[column.sheet]
    table = table_on(reader.plan, column.sheet)
    for row in table.rows if table else ():
        cell = sheet.cell(row, column.index)
        is_good = CellAddress(column.sheet, row, column.index) not in bad
        if is_good and cell_text(cell)[:1] in tuple("123456789"):
            return cell
    return _ANY_FIGURE
