"""Gathers the columns of a table or a map that were not read, so that converting loses nothing."""

from dataclasses import dataclass

from checker.common.problems import Place
from checker.common.schema import fold
from checker.design.model import Design
from checker.readers.column_plan import ColumnPlan, TablePlan
from checker.readers.files.worksheet import Cell, Worksheet, cell_text
from checker.readers.tables.marked_cells import REFERENCE_PREFIX, UNREAD_PREFIX
from checker.readers.tables.notation import literal_name
from checker.readers.unfinished.sheets import SheetKeepingReader


@dataclass(frozen=True)
class OriginalColumn:
    """A column of the user's file that is no part of the design."""

    header: str
    """Its header in the converted workbook, by which the reader knows to leave it out."""
    scope: str
    """Whether its cells go beside a `structure` or a `route`."""
    cells: dict[str, list[Cell]]
    """By the id of the structure or route, the different things that its rows held."""


def original_columns(reader: SheetKeepingReader, design: Design) -> list[OriginalColumn]:
    """The filled columns that were not read, of every table of the file."""
    columns = []
    for table in reader.plan.tables:
        sheet = reader.sheets[table.sheet]
        headers = _headers_of_unread_columns(table, sheet, len(reader.plan.tables) > 1)
        if not headers:
            continue
        scope = "route" if table.kind == "route" else "structure"
        owners = _owners_of_rows(table, sheet, _Owners(scope, reader, design))
        for index, header in headers.items():
            cells = _cells_by_owner(sheet, index, owners)
            if cells:
                columns.append(OriginalColumn(header, scope, cells))
    return columns


def _headers_of_unread_columns(
    table: TablePlan, sheet: Worksheet, has_other_tables: bool
) -> dict[int, str]:
    headers = {}
    for column in table.columns:
        if column.field is None:
            prefix = UNREAD_PREFIX if column.status == "unread" else REFERENCE_PREFIX
            headers[column.index] = prefix + _name_of(column, has_other_tables)
    # A workbook that was converted before has such columns already, and they are in no plan.
    for index, cell in enumerate(sheet.rows[table.header_row]):
        if cell_text(cell).startswith((UNREAD_PREFIX, REFERENCE_PREFIX)):
            headers[index] = cell_text(cell)
    return dict(sorted(headers.items()))


def _name_of(column: ColumnPlan, has_other_tables: bool) -> str:
    name = column.header or column.column
    if has_other_tables:
        return f"{column.sheet} / {name}"
    return name


class _Owners:
    """Finds the structure or the route that a row of the file became."""

    def __init__(self, scope: str, reader: SheetKeepingReader, design: Design) -> None:
        parts = design.routes if scope == "route" else design.structures
        self.name_fields = ("route.id",) if scope == "route" else ("structure.id", "table.start")
        self._ids = {part.id for part in parts}
        self._id_by_spelling = {fold(part.id): part.id for part in parts}
        self._id_by_place: dict[Place, str] = {}
        if scope == "structure":
            locate = reader.reading.document.locate
            for row, route in enumerate(design.routes):
                for number, stop in enumerate(route.stops):
                    place = locate(("routes", row, "stops", number, "structure"))
                    self._id_by_place[place] = stop.structure

    def find(self, written: str, place: Place) -> str | None:
        """Its id, by the name in the row or, if an alias has changed that, by the name's place."""
        name = literal_name(written) or written
        if name in self._ids:
            return name
        return self._id_by_spelling.get(fold(name)) or self._id_by_place.get(place)


def _owners_of_rows(table: TablePlan, sheet: Worksheet, owners: _Owners) -> dict[int, str]:
    """By row, the id of what it speaks of. A row with no name goes on from the one above."""
    name_columns = [column.index for column in table.columns if column.field in owners.name_fields]
    if not name_columns:
        return {}
    by_row = {}
    owner = None
    for row in table.rows:
        written = cell_text(sheet.cell(row, name_columns[0]))
        if written:
            owner = owners.find(written, sheet.place(row, name_columns[0]))
        if owner is not None and row not in table.titles and row not in table.left_out:
            by_row[row] = owner
    return by_row


def _cells_by_owner(sheet: Worksheet, column: int, owners: dict[int, str]) -> dict[str, list[Cell]]:
    cells: dict[str, list[Cell]] = {}
    for row, owner in owners.items():
        cell = sheet.cell(row, column)
        if cell != "" and cell not in cells.get(owner, ()):
            cells.setdefault(owner, []).append(cell)
    return cells
