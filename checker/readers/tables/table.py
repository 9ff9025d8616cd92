"""A table in a sheet: its columns, and its rows as parts of a design."""

from dataclasses import dataclass, field
from functools import partial

from checker.common.document import KeyPath
from checker.common.language import Text, verbatim
from checker.common.problems import CauseError, Place, quote
from checker.common.units import DecimalMark
from checker.readers.files.grid import Cell, Sheet, column_letter
from checker.readers.remarks import ColumnReading, Remarks, listed
from checker.readers.tables import notation
from checker.readers.tables.axes import is_negative
from checker.readers.tables.columns import Column
from checker.readers.tables.headers import Header
from checker.readers.tables.layouts import STRUCTURES, Layout, phrase
from checker.readers.tables.results import state_named
from checker.readers.tables.rows import sort_rows
from checker.readers.tables.values import ColumnReader
from checker.readers.traced import Node

# A span merged over two rows is one span, where a merged conductor is that of every row.
_NOT_SPREAD = ("span_m", "span_behind_m", "deflection_deg")
_READ = Text("columnas leídas: ", "columns read: ")
_IGNORED = Text("columnas ignoradas: {names}", "columns ignored: {names}")
_SKIPPED = Text(
    "filas omitidas por ser títulos, totales o notas: {rows}",
    "rows skipped as titles, totals or notes: {rows}",
)
_TOO_WIDE = Text(
    "la fila tiene {cells} celdas y el encabezado {headings}: un valor que contenga {delimiter},"
    " como un decimal con coma, debe ir entre comillas",
    "the row has {cells} cells and the header {headings}: a value that holds {delimiter}, such"
    " as a decimal comma, must be in quotes",
)


@dataclass
class Record:
    """One row, with a mapping for each scope that it says something of."""

    table: "Table"
    row: int
    nodes: dict[str, Node]
    parts: list[tuple[str, Node]] = field(default_factory=list)
    """The guys, equipment and crossings of this row and of those that continue it, by scope."""

    def __getitem__(self, scope: str) -> Node:
        if (node := self.nodes.get(scope)) is None:
            node = self.nodes[scope] = Node(partial(self.table.place, self.row, scope))
        return node

    def value(self, scope: str, key: str) -> object:
        node = self.nodes.get(scope)
        return None if node is None else node.get(key)


class Table:
    def __init__(self, sheet: Sheet, layout: Layout, header: Header, columns: list[Column]) -> None:
        self.sheet, self.layout, self.header = sheet, layout, header
        self.columns = {column.field.name: column for column in columns}
        self._key = self.columns[layout.keys[0].name].index
        has_titles = layout is STRUCTURES and "route.id" not in self.columns
        self.rows = sort_rows(sheet, header, self.columns, self._key, has_titles)
        self.filled: set[str] = set()
        """The fields that some row gives."""

    def place(self, row: int, scope: str, path: KeyPath) -> Place:
        """The cell of a field, or else that of the row's name."""
        name = ".".join((scope, *(key for key in path if isinstance(key, str))))
        for known, column in self.columns.items():
            if path and (f"{name}.".startswith(f"{known}.") or known.startswith(f"{name}.")):
                return self.sheet.place(row, column.index)
        return self.sheet.place(row, self._key)

    def records(self, decimal: DecimalMark | None, remarks: Remarks) -> list[Record]:
        rows = self.rows.kept
        data = [row for row, title in rows if title is None]
        self._check_widths(data, remarks)
        readers = [
            (column, ColumnReader(column.field, column.unit, self._cells(data, column)))
            for column in self.columns.values()
        ]
        marks = {mark for _, reader in readers for mark in reader.marks}
        records = {row: Record(self, row, {}) for row, _ in rows}
        for column, reader in readers:
            reader.settle(decimal, marks)
            negated = is_negative(phrase(column.heading.text), column.field.name)
            for row, cell in zip(data, self._cells(data, column), strict=True):
                try:
                    if cell != "" and (value := reader.read(cell)) is not None:
                        value = -abs(value) if negated and isinstance(value, float) else value
                        store(records[row][column.field.scope], column.field.path, value)
                        self.filled.add(column.field.name)
                except CauseError as error:
                    remarks.refuse(self.sheet.place(row, column.index), error.cause)
        for row, title in rows:
            if title is not None:
                records[row]["route"]["id"] = title
        if state := state_named(self.columns):
            for record in records.values():
                if isinstance(reported := record.value("stop", "reported"), dict):
                    reported.setdefault("state", state)
        if data:
            self._report(remarks)
        return [record for record in records.values() if record.nodes]

    def _cells(self, rows: list[int], column: Column) -> list[Cell]:
        index = column.index
        spread: dict[int, Cell] = {}
        if column.field.path[-1] not in _NOT_SPREAD:
            end = 0
            for merge in sorted(merge for merge in self.sheet.merges if merge.left == index):
                if self.header.first_data_row <= merge.top < len(self.sheet.rows):
                    start, end = max(merge.top, end), min(merge.bottom + 1, len(self.sheet.rows))
                    spread |= dict.fromkeys(range(start, end), self.sheet.cell(merge.top, index))
        cells = [spread[row] if row in spread else self.sheet.cell(row, index) for row in rows]
        above: Cell = ""
        for at, cell in enumerate(cells):
            if above != "" and isinstance(cell, str) and notation.is_ditto(cell):
                cells[at] = above
            elif cell != "" and index != self._key:
                above = cell
        return cells

    def _check_widths(self, rows: list[int], remarks: Remarks) -> None:
        """In text, a stray delimiter moves every later value under the wrong header."""
        sheet, width = self.sheet, len(self.header.headings)
        if sheet.delimiter is None:
            return
        uneven = sheet.delimiter == "," and len({len(sheet.rows[row]) for row in rows}) > 1
        for row in rows:
            if (excess := sheet.rows[row][width:]) and (uneven or any(excess)):
                cells, delimiter = width + len(excess), quote(sheet.delimiter)
                cause = _TOO_WIDE.format(cells=cells, headings=width, delimiter=delimiter)
                remarks.refuse(sheet.place(row, width), cause)
        remarks.stop_if_refused()

    def _report(self, remarks: Remarks) -> None:
        by_index = {column.index: column for column in self.columns.values()}
        read, ignored = Text("", ""), []
        for heading in self.header.headings:
            column, letter = by_index.get(heading.column), column_letter(heading.column)
            rows = range(self.header.first_data_row, len(self.sheet.rows))
            is_filled = any(self.sheet.cell(row, heading.column) != "" for row in rows)
            if not (heading.title or is_filled):
                continue
            name = column.field.name if column else None
            remarks.columns.append(ColumnReading(self.sheet.name, letter, heading.title, name))
            if column is None:
                ignored.append(quote(heading.title) if heading.title else letter)
            elif is_filled:
                unit = f" [{column.unit}]" if column.unit else ""
                read += verbatim(f"{'; ' if read.en else ''}{quote(heading.title)} → ")
                read += column.field.label + verbatim(f"{unit} ({name})")
        remarks.note(self.sheet.place(), _READ + read)
        if ignored:
            remarks.note(self.sheet.place(), _IGNORED.format(names=", ".join(ignored)))
        if skipped := [str(row + 1) for row in self.rows.skipped]:
            remarks.note(self.sheet.place(), _SKIPPED.format(rows=listed(skipped)))


def store(node: dict[str, object], path: tuple[str, ...], value: object) -> None:
    for key in path[:-1]:
        node = node.setdefault(key, {})  # type: ignore[assignment]
    node[path[-1]] = value
