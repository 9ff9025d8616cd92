"""Warns of what a person sees in a table's rows, and the design does not hold.

A row that is hidden or struck through is read like any other, since a filter hides rows too and a
struck pole may still stand. A comment, or a word such as «MALO», changes no figure either. The
reviewer is told of all these.
"""

from collections.abc import Iterator

from checker.common.messages import Message
from checker.common.problems import join_names, quote
from checker.readers.files.worksheet import cell_text, column_letter
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import SheetTable
from checker.readers.tables.marked_cells import NOTE_PREFIX
from checker.readers.tables.notation import contains, literal_name, looks_like, phrase

_OF_THE_DESIGN = (
    "sure_pole|describes_pole|names_conductor|describes_conductor|describes_assembly|names_guy"
    "|guy_code|names_equipment|names_voltage|names_damage|names_measure"
)


def warn_of_rows(table: SheetTable, remarks: Remarks) -> None:
    """Warn of a table's hidden and struck rows, its comments and its poles in poor condition."""
    sheet = table.sheet
    rows = set(table.plan.rows) - table.plan.left_out
    hidden = sorted(rows & sheet.markup.hidden_rows)
    if hidden:
        words = Message("spreadsheet.hidden_rows", rows=_named_rows(table, hidden))
        remarks.warn(sheet.place(hidden[0]), words)
    columns_read = {column.index for column in table.plan.columns if column.field}
    struck_rows = {row for row, column in sheet.markup.struck_cells if column in columns_read}
    struck = sorted(rows & struck_rows)
    if struck:
        words = Message("spreadsheet.struck_rows", rows=_named_rows(table, struck))
        remarks.warn(sheet.place(struck[0]), words)
    _warn_of_comments(table, rows, remarks)
    _warn_of_poor_condition(table, remarks)


def _name_in(table: SheetTable, row: int) -> str:
    written = cell_text(table.sheet.cell(row, table.name_column))
    return literal_name(written) or written


def _named_rows(table: SheetTable, rows: list[int]) -> str:
    """A list such as `3 (K2), 5 (K4)`."""
    return join_names([f"{row + 1} ({_name_in(table, row)})".removesuffix(" ()") for row in rows])


def comments_in(table: SheetTable) -> Iterator[tuple[int, int, str]]:
    """The row, column and text of each comment that is neither ours nor in an ignored column."""
    ignored = {column.index for column in table.plan.columns if column.status == "ignored"}
    for (row, column), comment in sorted(table.sheet.markup.comments.items()):
        text = _without_author(comment)
        if column not in ignored and not text.startswith(NOTE_PREFIX):
            yield row, column, text


def _warn_of_comments(table: SheetTable, rows: set[int], remarks: Remarks) -> None:
    listed = []
    for row, column, text in comments_in(table):
        if row in rows and _bears_on_the_design(text):
            cell = f"{column_letter(column)}{row + 1} ({_name_in(table, row)})"
            listed.append(f"{cell.removesuffix(' ()')}: {quote(text)}")
    if listed:
        words = Message("spreadsheet.comments_not_read", comments=join_names(listed))
        remarks.warn(table.sheet.place(), words)


def _without_author(comment: str) -> str:
    """Excel opens a comment with its author's name on a line, and a thread with a long notice."""
    if looks_like("threaded_comment", comment):
        comment = comment.split("\n\n", 2)[-1]
    first_line, _, rest = comment.strip().partition("\n")
    if rest and first_line.rstrip().endswith(":") and not _bears_on_the_design(first_line):
        comment = rest
    return " ".join(comment.split())


def _bears_on_the_design(text: str) -> bool:
    if looks_like(_OF_THE_DESIGN, text):
        return True
    return bool(contains("design_word|change_word", phrase(text)))


def _warn_of_poor_condition(table: SheetTable, remarks: Remarks) -> None:
    cells = {cell.row: cell for cell in table.plan.unread_cells if cell.about == "condition"}
    if not cells:
        return
    listed = [f"{_name_in(table, row)} ({quote(cells[row].text)})" for row in sorted(cells)]
    first = cells[min(cells)]
    words = Message("spreadsheet.poor_condition", names=join_names(listed))
    remarks.warn(table.sheet.place(first.row, first.column), words)
