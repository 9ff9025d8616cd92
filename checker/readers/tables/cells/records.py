"""The third step: cells to values, by the plan. Each row becomes a record."""

import re
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from checker.common.document import KeyPath
from checker.common.language import verbatim
from checker.common.problems import CauseError, Place, quote
from checker.common.unread import Unread
from checker.common.written_numbers import DecimalMark
from checker.readers.column_plan import ColumnPlan, TablePlan
from checker.readers.files.worksheet import Cell, Worksheet, cell_text
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks, join_names
from checker.readers.tables.cells.values import ColumnReader
from checker.readers.tables.fields import TableField, field_named, say
from checker.readers.tables.notation import looks

# A span merged over two rows is one span, where a merged conductor is that of every row.
_NOT_SPREAD = ("span_m", "span_behind_m", "deflection_deg", "guy_count", "equipment_count")
_KEYS = ("structure.id", "table.start", "route.id")


@dataclass(eq=False)
class Record:
    """One row, with a mapping for each scope that it says something of."""

    table: "SheetTable"
    row: int
    circuit: str = ""
    nodes: dict[str, Node] = field(default_factory=dict)
    parts: list[tuple[str, Node]] = field(default_factory=list)
    """The guys, equipment and crossings of this row and of those that continue it, by scope."""
    circuits: dict[str, "Record"] = field(default_factory=dict)
    """What it says of other wires than the main ones."""

    def __getitem__(self, scope: str) -> Node:
        if (node := self.nodes.get(scope)) is None:
            place = partial(self.table.place, self.row, self.circuit, scope)
            node = self.nodes[scope] = Node(place)
        return node

    @property
    def name(self) -> Any:
        """Its structure's, as written."""
        return self.value("structure", "id")

    def value(self, scope: str, key: str) -> object:
        node = self.nodes.get(scope)
        return None if node is None else node.get(key)

    def of(self, circuit: str) -> "Record":
        if circuit and circuit not in self.circuits:
            self.circuits[circuit] = Record(self.table, self.row, circuit)
        return self.circuits[circuit] if circuit else self


class SheetTable:
    def __init__(self, sheet: Worksheet, plan: TablePlan) -> None:
        self.sheet, self.plan = sheet, plan
        self._read = [(c, field_named(c.field)) for c in plan.columns if c.field]
        self.columns = {f.name: column for column, f in self._read if not column.circuit}
        """Those of the poles and of the main circuit."""
        self._key = next(self.columns[key].index for key in _KEYS if key in self.columns)
        self.circuits = sorted({c.circuit for c, _ in self._read if c.circuit and c.sample})
        self._used: set[int] = set()
        self.filled: set[str] = set()
        """The fields that some row gives."""

    def place(self, row: int, circuit: str, scope: str, path: KeyPath) -> Place:
        """The cell of a field, or else that of the row's name."""
        name = ".".join((scope, *(key for key in path if isinstance(key, str))))
        for column, known in self._read if path else ():
            is_part = f"{name}.".startswith(f"{known.name}.") or known.name.startswith(f"{name}.")
            if is_part and column.circuit == circuit:
                return self.sheet.place(row, column.index)
        return self.sheet.place(row, self._key)

    def records(self, decimal: DecimalMark | None, remarks: Remarks) -> list[Record]:
        records = {row: Record(self, row) for row in self.plan.rows}
        data = [row for row in self.plan.rows if row not in self.plan.titles]
        self._check_widths(data, remarks)
        read = [(c, f, self._cells(data, c, f)) for c, f in self._read]
        readers = [ColumnReader(f, column.unit, cells.values()) for column, f, cells in read]
        marks = {mark for reader in readers for mark in reader.marks}
        for (column, known, own), reader in zip(read, readers, strict=True):
            reader.settle(decimal, marks)
            faults = []
            for row, cell in own.items():
                try:
                    self._take(records[row], column, cell, reader.read(cell))
                except CauseError as error:
                    faults.append((self.sheet.place(row, column.index), error.cause))
            if faults and known.is_result:  # a figure that is only audited never stops a check
                words = say("table.not_audited", name=column.header, cause=faults[0][1])
                remarks.unread.append(Unread("column", column.header, faults[0][0], words, False))
            elif faults:
                remarks.refuse_alike(faults)
        for row, title in self.plan.titles.items():
            records[row]["route"]["id"] = title
        return [record for record in records.values() if record.nodes or record.circuits]

    def _take(self, record: Record, column: ColumnPlan, cell: Cell, value: object) -> None:
        field = field_named(column.field)
        if value is None:
            # A blank goes on as the row above, where a dash or a zero says that there is no wire.
            says_none = field.name == "route.phases" and cell in (0, "0")
            if says_none or (field.name == "route.conductor" and self.circuits):
                record.of(column.circuit)["table"]["no_wire"] = True
            return
        if value != "0":
            self._used.add(column.index)
        if not column.circuit:
            self.filled.add(field.name)
        if field.path[0].endswith("_count") and field.kind == "text":
            place = self.sheet.place(record.row, column.index)
            record.parts += _counted(field, str(value), column.item, place)
            return
        if isinstance(value, float) and column.sign != "as_written":
            value = -abs(value) if column.sign == "negative" else 0 - value
        node = record.of(column.circuit)[field.scope]
        store(node, field.path, value)
        if column.state:
            node["reported"].setdefault("state", column.state)

    def _cells(self, rows: list[int], column: ColumnPlan, field: TableField) -> dict[int, Cell]:
        """Those that are not empty, by row."""
        sheet, index = self.sheet, column.index
        spread: dict[int, Cell] = {}
        if field.path[-1] not in _NOT_SPREAD:
            end = 0
            for merge in sorted(merge for merge in sheet.merges if merge.left == index):
                if self.plan.first_row <= merge.top < len(sheet.rows):
                    start, end = max(merge.top, end), min(merge.bottom + 1, len(sheet.rows))
                    spread |= dict.fromkeys(range(start, end), sheet.cell(merge.top, index))
        cells = {r: c for r in rows if (c := spread.get(r, sheet.cell(r, index))) != ""}
        texts = {cell for cell in cells.values() if isinstance(cell, str)}
        dittos = {text for text in texts if index != self._key and looks("ditto", text)}
        above: Cell = ""
        for row, cell in cells.items() if dittos or self.plan.blanks else ():
            if cell not in dittos or above == "":
                above = "-" if cell_text(cell) in self.plan.blanks else cell
            cells[row] = above
        return cells

    def _check_widths(self, rows: list[int], remarks: Remarks) -> None:
        """In text, a stray delimiter moves every later value under the wrong header."""
        sheet, top = self.sheet, self.plan.header_row
        if sheet.delimiter is None:
            return
        has_groups = any(column.group for column in self.plan.columns)
        width = max(len(cells) for cells in sheet.rows[top - has_groups : top + 1])
        uneven = sheet.delimiter == "," and len({len(sheet.rows[row]) for row in rows}) > 1
        cause = partial(say, "table.row_too_wide", headings=width, delimiter=quote(sheet.delimiter))
        remarks.refuse_alike(
            (sheet.place(row, width), cause(cells=width + len(excess)))
            for row in rows
            if (excess := sheet.rows[row][width:]) and (uneven or any(excess))
        )
        remarks.stop_if_refused()

    def report(self, remarks: Remarks) -> None:
        place, read = self.sheet.place(), verbatim("")
        for column, known in self._read:
            if column.index in self._used:
                read += verbatim(f"{'; ' if read.en else ''}{quote(column.header)} → ")
                read += known.label + verbatim(f" [{column.unit}]" if column.unit else "")
        if self.plan.layout:
            remarks.note(place, say("table.layout", name=self.plan.layout))
        remarks.note(place, say("table.read") + read)
        left = (c for c in self.plan.columns if c.status not in ("read", "empty"))
        if names := [quote(column.header) if column.header else column.column for column in left]:
            remarks.note(place, say("table.parsing_ignored", names=", ".join(names)))
        if skipped := [str(row + 1) for row in self.plan.skipped]:
            remarks.note(place, say("table.skipped", rows=join_names(skipped)))


def store(node: dict[str, object], path: tuple[str, ...], value: object) -> None:
    for key in path[:-1]:
        node = node.setdefault(key, {})  # type: ignore[assignment]
    node[path[-1]] = value


def _counted(field: TableField, written: str, item: str, place: Place) -> list[tuple[str, Node]]:
    """The guys or the equipment of a cell that holds a figure, a mark or operators' codes."""
    parts: list[tuple[str, dict[str, object]]] = []
    for each in re.split(r"[+;]|,(?!0*$)", written):
        if field.path == ("guy_count",) and (cabled := looks("counted", each)):
            parts.append(("guy", {"count": int(cabled[1]), "cable": cabled[2]}))
            continue
        code = looks("guy_code", each) if field.path == ("guy_count",) else None
        digits = re.fullmatch(r"(\d\d?)(?:[.,]0*)?", each.strip())
        if not (code or digits or looks("mark|denial", each)):
            raise CauseError(say("table.no_count", cell=written))
        count = int((code[1] or 1) if code else digits[1] if digits else bool(looks("mark", each)))
        if field.path == ("equipment_count",):
            parts += [("equipment", {"item": item or None})] * count
        elif count:
            cable = "EHS 1/2" if code and code[2] else item
            parts.append(("guy", {"count": count} | ({"cable": cable} if cable else {})))
    return [(scope, Node(lambda _: place, values)) for scope, values in parts]
