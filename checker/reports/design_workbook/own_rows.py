"""Writes a file's own rows as a workbook, with the faulty cells marked and the cause beside them.

This is the way out for a file of which no design could be made. Every cell stays where it was, and
the added columns come after the last, so the user's defaults mean the same for the copy.
"""

import re
from contextlib import suppress

from xlsxwriter.exceptions import OverlappingRange

from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import Problem
from checker.readers.files.worksheet import Cell, CellFault, Worksheet, cell_text
from checker.readers.tables.fields import HELP_TITLE, STRUCTURES
from checker.readers.tables.marked_cells import (
    CAUSE_HEADER,
    NOTE_PREFIX,
    TO_MEND_HEADER,
    original_text_header,
)
from checker.readers.unfinished.marks import MarkKind
from checker.readers.unfinished.sheets import BadCell, CellAddress, table_on
from checker.readers.unfinished.understanding import UnfinishedRows
from checker.reports.design_workbook.cells import (
    LONGEST_CELL,
    Book,
    CellValue,
    Instruction,
    MarkedCell,
    WrittenWorkbook,
    XlsxSheet,
    described,
)

_PENDING_TITLE = "Pendientes"
_NOT_IN_A_TITLE = re.compile(r"[\[\]:*?/\\\x00-\x1f]|^'|'$")
_LONGEST_TITLE = 31
_FAULTY_CELL = "#VALUE!"
"""Stands for a date or an error, so that the copy of such a cell cannot be read either."""


def own_rows_workbook(rows: UnfinishedRows) -> WrittenWorkbook:
    """The file's sheets as an .xlsx file that is refused until its marked cells are settled."""
    book = Book()
    copies = {}
    titles = {HELP_TITLE.casefold()}
    for sheet in rows.sheets:
        if not _is_apoyos_instructions(sheet):
            copies[sheet.name] = _SheetCopy(sheet, rows, _free_title(sheet.name, titles))
    pending = _unread_parts(rows)
    for bad in rows.bad_cells:
        copies[bad.address.sheet].mark_bad_cell(bad)
    for problem, address in rows.cells_of_problems.items():
        if address is not None and address.sheet in copies and copies[address.sheet].holds(address):
            copies[address.sheet].mark_problem(address, problem.cause)
        else:
            pending.append(problem)
    for copy in copies.values():
        copy.write(book)
    if pending:
        _write_pending(book, book.add_sheet(_free_title(_PENDING_TITLE, titles)), pending)
    opening = Instruction(
        Message("unfinished.to_finish_heading"), Message("unfinished.to_finish_rows")
    )
    instructions = [opening, *book.legend()]
    if not rows.plan.tables:
        heading = Message("unfinished.no_table_heading")
        instructions.append(Instruction(heading, Message("unfinished.no_table_help")))
    return book.close(instructions)


def _is_apoyos_instructions(sheet: Worksheet) -> bool:
    own_headings = (
        Message("design_workbook.overview_heading").es,
        Message("unfinished.to_finish_heading").es,
    )
    return sheet.name == HELP_TITLE and bool(sheet.rows) and sheet.cell(0, 0) in own_headings


def _free_title(name: str | None, taken: set[str]) -> str:
    """A sheet's name as Excel allows it, which is then added to those that are taken."""
    wanted = _NOT_IN_A_TITLE.sub(" ", (name or STRUCTURES.title)[:_LONGEST_TITLE])
    title = wanted
    number = 1
    while title.casefold() in taken:
        number += 1
        title = f"{wanted[: _LONGEST_TITLE - 6]} {number}"
    taken.add(title.casefold())
    return title


def _unread_parts(rows: UnfinishedRows) -> list[Problem]:
    """A copy of the cells does not carry a map's other layers, so they are asked about apart."""
    problems = []
    for part in rows.unread:
        if part.stops_a_pass and part.kind not in ("column", "sheet"):
            problems.append(Problem(part.place, part.words))
    return problems


def _write_pending(book: Book, sheet: XlsxSheet, problems: list[Problem]) -> None:
    """The problems that belong to no row of a table."""
    sheet.set_column(0, 0, 160)
    book.write(sheet, 0, 0, TO_MEND_HEADER, book.dark_header)
    for row, problem in enumerate(problems, start=1):
        book.write(sheet, row, 0, _to_mend(described(problem).es))


def _to_mend(words: str) -> MarkedCell:
    note = Message("unfinished.settle_problem")
    return MarkedCell(words[:LONGEST_CELL], MarkKind.TO_REVIEW, note)


class _SheetCopy:
    """One sheet of the file, with what is to be marked in it and added to it."""

    def __init__(self, sheet: Worksheet, rows: UnfinishedRows, title: str) -> None:
        self._sheet = sheet
        self._title = title
        table = table_on(rows.plan, sheet.name)
        self._header_row = table.header_row if table else None
        self._headers = list(map(cell_text, sheet.rows[table.header_row])) if table else []
        self._marked: dict[tuple[int, int], MarkedCell] = {}
        self._added: dict[str, dict[int, list[str]]] = {}
        """By header and row, the texts of the added columns."""

    def holds(self, address: CellAddress) -> bool:
        """Whether a cell is under the header of this sheet's table."""
        return self._header_row is not None and self._header_row < address.row

    def mark_bad_cell(self, bad: BadCell) -> None:
        """Empties a cell that could not be read, if its header is enough to find it again."""
        _, row, column = bad.address
        header = self._headers[column] if column < len(self._headers) else ""
        if not header or self._headers.count(header) > 1:
            self.mark_problem(bad.address, bad.problem.cause)
            return
        self._marked[row, column] = MarkedCell(None, MarkKind.DOUBTFUL, bad.problem.cause)
        if self._sheet.cell(row, column) != "" or original_text_header(header) not in self._headers:
            self._add(original_text_header(header), row, bad.text)
        self._add(CAUSE_HEADER, row, bad.problem.cause.es)

    def mark_problem(self, address: CellAddress, cause: Text) -> None:
        """Marks a cell that keeps its value. Its row is refused until the cause is deleted."""
        _, row, column = address
        value = _copied(self._sheet.cell(row, column))
        if self._headers[column : column + 1] == [TO_MEND_HEADER]:
            self._marked[row, column] = _to_mend(str(value))
            return
        self._marked[row, column] = MarkedCell(value, MarkKind.TO_REVIEW, cause)
        self._add(TO_MEND_HEADER, row, cause.es)

    def write(self, book: Book) -> None:
        """Adds the copy to a workbook."""
        target = book.add_sheet(self._title)
        if self._sheet.hidden:
            target.hide()
        width = max(map(len, self._sheet.rows), default=1)
        target.set_column(0, max(width - 1, 0), 15)
        for merge in self._sheet.merges:
            is_a_range = (merge.top, merge.left) != (merge.bottom, merge.right)
            if is_a_range and merge.top < len(self._sheet.rows) and merge.left < width:
                bottom = min(merge.bottom, len(self._sheet.rows))
                with suppress(OverlappingRange):
                    target.merge_range(merge.top, merge.left, bottom, min(merge.right, width), "")
        self._write_cells(book, target)
        self._write_markup(target)
        for column, header in enumerate(self._added, start=width):
            self._write_added_column(book, target, column, header)

    def _add(self, header: str, row: int, text: str) -> None:
        self._added.setdefault(header, {}).setdefault(row, []).append(text)

    def _write_cells(self, book: Book, target: XlsxSheet) -> None:
        for row, cells in enumerate(self._sheet.rows):
            for column, cell in enumerate(cells):
                value = _copied(cell)
                if value is None or (row, column) in self._marked:
                    continue
                if row == self._header_row:
                    book.write(target, row, column, value, book.light_header)
                elif (row, column) in self._sheet.markup.struck_cells:
                    book.write(target, row, column, value, book.struck_format)
                elif isinstance(value, str):
                    book.write(target, row, column, value, book.text_format)
                else:
                    book.write(target, row, column, value)
        for (row, column), marked in self._marked.items():
            book.write(target, row, column, marked)

    def _write_markup(self, target: XlsxSheet) -> None:
        """The reader warns of hidden rows and of comments, so the copy has them too."""
        markup = self._sheet.markup
        marked_rows = {row for row, _ in self._marked}
        for row in sorted(markup.hidden_rows - marked_rows):
            target.set_row(row, options={"hidden": True})
        for (row, column), comment in markup.comments.items():
            if (row, column) not in self._marked and not comment.startswith(NOTE_PREFIX):
                target.write_comment(row, column, comment[:LONGEST_CELL], {"author": ""})

    def _write_added_column(self, book: Book, target: XlsxSheet, column: int, header: str) -> None:
        holds_causes = header in (CAUSE_HEADER, TO_MEND_HEADER)
        target.set_column(column, column, 110 if holds_causes else 24)
        book.write(target, self._header_row or 0, column, header, book.grey_header)
        for row, texts in self._added[header].items():
            words = ". ".join(texts)[:LONGEST_CELL]
            if header == TO_MEND_HEADER:
                book.write(target, row, column, _to_mend(words))
            else:
                book.write(target, row, column, words, book.text_format)


def _copied(cell: Cell) -> CellValue | None:
    if isinstance(cell, CellFault):
        return _FAULTY_CELL
    if isinstance(cell, str):
        return cell[:LONGEST_CELL] or None
    return cell
