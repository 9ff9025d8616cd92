"""Reads the cells of a planned table, and makes a `Record` of each of its rows.

A record sorts its row's values by scope: what it says of the structure, of the stop there, of the
route and so on. Each value remembers its cell. `routes/` then puts the records together.
"""

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, NamedTuple

from checker.common.document import KeyPath
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.problems import CauseError, Place, Problem, join_names, quote
from checker.common.unread import Unread
from checker.common.written_numbers import DecimalMark
from checker.readers.column_plan import ColumnPlan, ColumnSign, TablePlan
from checker.readers.files.worksheet import Cell, Worksheet, cell_text
from checker.readers.located_tree import Node, fixed_at
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.values import ColumnReader, Doubtful
from checker.readers.tables.columns.user_codes import CodedCell
from checker.readers.tables.fields import COUNT_FIELDS, TableField, field_named
from checker.readers.tables.notation import contains, looks_like, phrase
from checker.readers.tables.vocabulary import cable_of_guy_code

_ONCE_WHEN_MERGED = ("span_m", "span_behind_m", "deflection_deg", "guy_count", "equipment_count")
"""A span merged over two rows is one span, whereas a merged conductor is that of every row."""

_NAME_FIELDS = ("structure.id", "table.start", "route.id")
_LONGEST_DOUBT = 200
_BETWEEN_COUNTS = re.compile(r"[+;]|,(?!0*$)")
_SMALL_COUNT = re.compile(r"(\d\d?)(?:[.,]0*)?")


class RowPart(NamedTuple):
    """A guy, an item of equipment or a crossing that a row gives."""

    scope: str
    values: Node


@dataclass(eq=False)
class Record:
    """The values of one row of a table, for one circuit."""

    table: "SheetTable"
    row: int
    circuit: str = ""
    nodes: dict[str, Node] = field(default_factory=dict)
    """Its values by scope. The four usual scopes are also attributes."""
    parts: list[RowPart] = field(default_factory=list)
    """The parts of this row, and of the rows that continue it."""
    circuits: dict[str, "Record"] = field(default_factory=dict)
    """What the row says of other wires than the main ones, by circuit."""
    coded_cells: list[CodedCell] = field(default_factory=list)
    """Its cells that stand for several values, by the user's `values`."""
    more_unread: list[tuple[str, str, Place]] = field(default_factory=list)
    """The subject, text and place of what else is said of it. `side_notes.py` picks among them."""

    def node(self, scope: str) -> Node:
        """Its values in a scope. The node is made on first use."""
        if scope not in self.nodes:
            self.nodes[scope] = Node(partial(self.table.place, self.row, self.circuit, scope))
        return self.nodes[scope]

    @cached_property
    def structure(self) -> Node:
        """What it says of the structure itself, whatever routes visit it."""
        return self.node("structure")

    @cached_property
    def stop(self) -> Node:
        """What it says of this route at the structure, and of the span ahead."""
        return self.node("stop")

    @cached_property
    def route(self) -> Node:
        """What it says of the route and its wires."""
        return self.node("route")

    @cached_property
    def shorthand(self) -> Node:
        """What it says in a table's own way, which is the scope `table`."""
        return self.node("table")

    @cached_property
    def unread(self) -> Node:
        """The text of its cells that were not read, by what each seems to give."""
        return Node(self.structure.home)

    @property
    def name(self) -> Any:
        """Its structure's name as it is written, or None."""
        return self.structure.get("id")

    @property
    def has_no_wire(self) -> bool:
        """Whether it says, by a dash or a zero, that its circuit is absent here."""
        return bool(self.shorthand.get("no_wire"))

    def of_circuit(self, circuit: str) -> "Record":
        """The record of the same row for a circuit, made on first use. The main one is itself."""
        if not circuit:
            return self
        if circuit not in self.circuits:
            self.circuits[circuit] = Record(self.table, self.row, circuit)
        return self.circuits[circuit]


@dataclass(frozen=True)
class _ColumnToRead:
    """One column with its cells, and the reader that has looked them over."""

    plan: ColumnPlan
    field: TableField
    cells: dict[int, Cell]
    reader: ColumnReader


class SheetTable:
    """A worksheet together with the plan of its table."""

    def __init__(
        self, sheet: Worksheet, plan: TablePlan, coded_cells: Sequence[CodedCell] = ()
    ) -> None:
        self.sheet = sheet
        self.plan = plan
        self._coded_cells = coded_cells
        self._fields = [(each, field_named(each.field)) for each in plan.columns if each.field]
        self.columns: dict[str, ColumnPlan] = {}
        """The columns of the poles and of the main circuit, by the name of their field."""
        other_circuits = set()
        for column, table_field in self._fields:
            if not column.circuit:
                self.columns[table_field.name] = column
            elif column.sample and table_field.name != "route.phases":
                other_circuits.add(column.circuit)
        self.circuits = sorted(other_circuits)
        """The circuits besides the main one that have some filled column, other than of phases."""
        self.filled: set[str] = set()
        """Those of the fields in `columns` that some row gives. `read_records` finds them."""
        name_columns = [self.columns[name] for name in _NAME_FIELDS if name in self.columns]
        self.name_column = name_columns[0].index
        self._columns_used: set[int] = set()

    def place(self, row: int, circuit: str, scope: str, path: KeyPath) -> Place:
        """The cell of a row that holds the value at a path, or else the cell of the row's name."""
        if path:
            keys = [key for key in path if isinstance(key, str)]
            wanted = ".".join((scope, *keys))
            for column, table_field in self._fields:
                if column.circuit == circuit and _overlap(wanted, table_field.name):
                    return self.sheet.place(row, column.index)
        return self.sheet.place(row, self.name_column)

    def read_records(self, decimal: DecimalMark | None, remarks: Remarks) -> list[Record]:
        """A record for each row that says anything. `decimal` is the user's decimal mark."""
        records = {row: Record(self, row) for row in self.plan.rows}
        data_rows = [row for row in self.plan.rows if row not in self.plan.titles]
        self._refuse_wide_rows([row for row in data_rows if row not in self.plan.left_out], remarks)
        # No cell is read until every column has shown which decimal mark it uses.
        columns = []
        marks: set[DecimalMark] = set()
        for plan, table_field in self._fields:
            cells = self._filled_cells(data_rows, plan, table_field)
            reader = ColumnReader(table_field, plan.unit, cells.values())
            marks |= reader.marks
            columns.append(_ColumnToRead(plan, table_field, cells, reader))
        for column in columns:
            column.reader.choose_decimal_mark(decimal, marks)
            self._read_column(column, records, remarks)
        for row, title in self.plan.titles.items():
            records[row].route["id"] = title
        for coded in self._coded_cells:
            if coded.row in records:
                records[coded.row].coded_cells.append(coded)
        filled = [record for record in records.values() if record.nodes or record.circuits]
        self._add_unread_cells(filled)
        return filled

    def add_notes(self, remarks: Remarks) -> None:
        """Note how the table was read: its layout, its columns, and what was left out."""
        place = self.sheet.place()
        if self.plan.layout:
            layout = quote(self.plan.layout)
            remarks.note(place, Message("spreadsheet.layout_recognised", name=layout))
        remarks.note(place, Message("spreadsheet.columns_read", columns=self._columns_read()))
        ignored = []
        for column in self.plan.columns:
            if column.status not in ("read", "empty"):
                ignored.append(quote(column.header) if column.header else column.column)
        if ignored:
            remarks.note(place, Message("spreadsheet.columns_ignored", names=", ".join(ignored)))
        if self.plan.skipped:
            rows = join_names([str(row + 1) for row in self.plan.skipped])
            remarks.note(place, Message("spreadsheet.rows_skipped", rows=rows))

    def _add_unread_cells(self, records: list[Record]) -> None:
        """Give each cell that was not read to its row or, if that has no name, to the one above."""
        named = [each for each in records if each.name is not None or "start" in each.shorthand]
        rows = [record.row for record in named]
        for cell in self.plan.unread_cells:
            position = bisect_right(rows, cell.row)
            is_no_doubt = cell.about in ("condition", "remark", "site")
            is_counted = cell.about == "guys" and self.counts_guys_in(cell.row)
            if not position or is_no_doubt or is_counted:
                continue
            record = named[position - 1]
            text = " ".join(cell.text.split())[:_LONGEST_DOUBT]
            place = self.sheet.place(cell.row, cell.column)
            if cell.text == record.name:
                continue
            if cell.about in record.unread:
                record.more_unread.append((cell.about, text, place))
            else:
                record.unread.put(cell.about, text, fixed_at(place))

    def counts_guys_in(self, row: int) -> bool:
        """Whether a column that was read counts a row's guys, even if it counts none."""
        column = self.columns.get("table.guy_count")
        return column is not None and self.sheet.cell(row, column.index) != ""

    def _columns_read(self) -> Text:
        """A list such as `«Vano» → Span [m]; «Cota» → Elevation`."""
        listing = verbatim("")
        separator = ""
        for column, table_field in self._fields:
            if column.index in self._columns_used:
                listing += verbatim(f"{separator}{quote(column.header)} → ") + table_field.label
                if column.unit:
                    listing += verbatim(f" [{column.unit}]")
                separator = "; "
        return listing

    def _refuse_wide_rows(self, rows: list[int], remarks: Remarks) -> None:
        """In a text file, a stray delimiter moves every later value under the wrong header."""
        sheet = self.sheet
        if sheet.delimiter is None:
            return
        width = len(sheet.rows[self.plan.header_row])
        if any(column.group for column in self.plan.columns):
            width = max(width, len(sheet.rows[self.plan.header_row - 1]))
        # Where commas leave the rows uneven, even an empty extra cell may be a decimal comma's.
        is_uneven = sheet.delimiter == "," and len({len(sheet.rows[row]) for row in rows}) > 1
        problems = []
        for row in rows:
            excess = sheet.rows[row][width:]
            if excess and (is_uneven or any(excess)):
                cause = Message(
                    "spreadsheet.row_too_wide",
                    cells=width + len(excess),
                    headings=width,
                    delimiter=quote(sheet.delimiter),
                )
                problems.append(Problem(sheet.place(row, width), cause))
        remarks.refuse_alike(problems)
        remarks.stop_if_refused()

    def _filled_cells(
        self, rows: list[int], column: ColumnPlan, table_field: TableField
    ) -> dict[int, Cell]:
        """A column's filled cells by row, with merged cells and dittos written out."""
        merged: dict[int, Cell] = {}
        if table_field.path[-1] not in _ONCE_WHEN_MERGED:
            merged = self._merged_cells(column.index)
        cells = {}
        for row in rows:
            cell = merged.get(row, self.sheet.cell(row, column.index))
            if cell != "":
                cells[row] = cell
        dittos: set[str] = set()
        if column.index != self.name_column:
            texts = {cell for cell in cells.values() if isinstance(cell, str)}
            dittos = {text for text in texts if looks_like("ditto", text)}
        if dittos or self.plan.blanks:
            self._write_out(cells, dittos)
        return cells

    def _merged_cells(self, column_index: int) -> dict[int, Cell]:
        """By row, the cell of the merged range that covers it in a column."""
        row_count = len(self.sheet.rows)
        cells: dict[int, Cell] = {}
        end = 0
        for merge in sorted(merge for merge in self.sheet.merges if merge.left == column_index):
            if self.plan.first_row <= merge.top < row_count:
                start = max(merge.top, end)  # in a damaged file, ranges may overlap
                end = min(merge.bottom + 1, row_count)
                cells |= dict.fromkeys(range(start, end), self.sheet.cell(merge.top, column_index))
        return cells

    def _write_out(self, cells: dict[int, Cell], dittos: set[str]) -> None:
        """Replace each ditto by the cell above it, and each of the layout's blanks by a dash."""
        above: Cell = ""
        for row, cell in cells.items():
            if cell in dittos and above != "":
                cells[row] = above
            elif cell_text(cell) in self.plan.blanks:
                cells[row] = "-"
            above = cells[row]

    def _read_column(
        self, column: _ColumnToRead, records: dict[int, Record], remarks: Remarks
    ) -> None:
        problems = []
        for row, cell in column.cells.items():
            try:
                value = column.reader.read(cell)
                if value is None:
                    self._mark_absent_wire(records[row], column, cell)
                else:
                    self._store(records[row], column, value)
            except CauseError as error:
                if row not in self.plan.left_out:
                    problems.append(Problem(self.sheet.place(row, column.plan.index), error.cause))
        if not problems:
            return
        if column.field.is_result:  # a figure that is only audited never stops a check
            header = column.plan.header
            first = problems[0]
            words = Message(
                "spreadsheet.results_not_audited", name=quote(header), cause=first.cause
            )
            remarks.unread.append(Unread("column", header, first.place, words, may_bear=False))
        else:
            remarks.refuse_alike(problems)

    def _mark_absent_wire(self, record: Record, column: _ColumnToRead, cell: Cell) -> None:
        """A blank goes on as the row above, whereas a dash or a zero says that there is no wire."""
        has_no_phases = column.field.name == "route.phases" and cell in (0, "0")
        has_no_conductor = column.field.name == "route.conductor" and self.circuits
        if has_no_phases or has_no_conductor:
            record.of_circuit(column.plan.circuit).shorthand["no_wire"] = True
        elif column.field.name == "route.conductor" and cell in (0, "0"):
            # Among gauges, 0 may be 1/0. Elsewhere it only matters if the default would be taken.
            origin = record.route.origin("conductor")
            if contains("gauge", phrase(column.plan.header)):
                record.route.put("conductor", Doubtful("0"), origin)
            else:
                record.unread.put("conductor", "0", origin)

    def _store(self, record: Record, column: _ColumnToRead, value: object) -> None:
        plan = column.plan
        if value != "0":
            self._columns_used.add(plan.index)
        if not plan.circuit:
            self.filled.add(column.field.name)
        if column.field.name in COUNT_FIELDS:
            place = self.sheet.place(record.row, plan.index)
            record.parts += _counted_parts(column.field, str(value), plan.item, place)
            return
        node = record.of_circuit(plan.circuit).node(column.field.scope)
        set_at_path(node, column.field.path, _signed(value, plan.sign))
        if plan.state:
            node["reported"].setdefault("state", plan.state)


def set_at_path(mapping: dict[str, Any], path: tuple[str, ...], value: object) -> None:
    """Set a value under a path of keys, making the mappings on the way. Two mappings merge."""
    for key in path[:-1]:
        mapping = mapping.setdefault(key, {})
    earlier = mapping.get(path[-1])
    if isinstance(earlier, dict) and isinstance(value, dict):
        value = earlier | value
    mapping[path[-1]] = value


def _overlap(first_name: str, second_name: str) -> bool:
    """Whether two dotted names are the same, or one of them lies under the other."""
    first = f"{first_name}."
    second = f"{second_name}."
    return first.startswith(second) or second.startswith(first)


def _signed(value: object, sign: ColumnSign) -> object:
    if sign == "as_written" or not isinstance(value, float):
        return value
    if sign == "negative":
        return -abs(value)
    return 0 - value  # not `-value`, which would make -0.0 of a zero


def _counted_parts(table_field: TableField, written: str, item: str, place: Place) -> list[RowPart]:
    """The guys or the equipment in a cell of counts. `item` is what its header says they are."""
    parts = []
    origin = fixed_at(place)
    for term in _BETWEEN_COUNTS.split(written):
        if table_field.name == "table.equipment_count":
            for _ in range(_count_in(term, written)):
                parts.append(RowPart("equipment", Node(origin, {"item": item or None})))
            continue
        guys = _guys_in(term, written, item)
        if guys is not None:
            parts.append(RowPart("guy", Node(origin, guys)))
    return parts


def _guys_in(term: str, whole_cell: str, cable: str) -> dict[str, object] | None:
    """The guys of one term, such as `2`, `2 (3/8")` or `2xRT003`. None if it counts none."""
    with_cable = looks_like("counted", term)
    if with_cable:
        return {"count": int(with_cable[1]), "cable": with_cable[2]}
    code = looks_like("guy_code", term)
    if code:
        count = int(code[1] or 1)
        cable = cable_of_guy_code(code) or cable
    else:
        count = _count_in(term, whole_cell)
    if not count:
        return None
    if cable:
        return {"count": count, "cable": cable}
    return {"count": count}


def _count_in(term: str, whole_cell: str) -> int:
    """The count that a figure, a mark such as «X», or a «no» stands for."""
    digits = _SMALL_COUNT.fullmatch(term.strip())
    if digits:
        return int(digits[1])
    if looks_like("mark", term):
        return 1
    if looks_like("denial", term):
        return 0
    raise CauseError(Message("spreadsheet.not_a_count", cell=quote(whole_cell)))
