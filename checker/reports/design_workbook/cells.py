"""What every workbook that Apoyo writes shares: its cells, their marks, and its instructions."""

import io
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from pathlib import PurePath
from typing import Any, NamedTuple

import xlsxwriter

from checker.common.language import Text, in_each_language
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, join_names, printable, quote
from checker.readers.tables.fields import HELP_TITLE
from checker.readers.tables.marked_cells import NOTE_AUTHOR, NOTE_PREFIX
from checker.readers.unfinished.marks import MarkKind

# XlsxWriter's objects, for which it has no types.
XlsxSheet = Any
CellFormat = Any

CellValue = str | float
LONGEST_CELL = 32_767

_LETTERS_IN_A_LINE = 105
"""In the sheet of instructions, whose rows must be given their height."""
_LETTERS_IN_A_LINE_OF_A_NOTE = 50
_LONGEST_PARAGRAPH = 2000
_MOST_REMARKS = 60
_FILLS = {MarkKind.DOUBTFUL: "#FFC07A", MarkKind.MISSING: "#FFF27A", MarkKind.TO_REVIEW: "#FF9C9C"}
_LEGEND = {
    MarkKind.DOUBTFUL: (
        Message("unfinished.doubtful_heading"),
        Message("unfinished.doubtful_help"),
    ),
    MarkKind.MISSING: (Message("unfinished.missing_heading"), Message("unfinished.missing_help")),
    MarkKind.TO_REVIEW: (
        Message("unfinished.to_review_heading"),
        Message("unfinished.to_review_help"),
    ),
}


class MarkedCell(NamedTuple):
    """A cell that gets a fill and a note."""

    value: CellValue | None
    kind: MarkKind
    cause: Text


class Instruction(NamedTuple):
    """One row of the sheet of instructions."""

    heading: Text
    paragraph: Text
    colour_of: MarkKind | None = None


class WrittenWorkbook(NamedTuple):
    """The bytes of an .xlsx file, and how many of its cells the user has yet to settle."""

    content: bytes
    marked_cells: int


class _ExactFloat(float):
    """XlsxWriter prints 16 digits, and a float may need 17 to come back the same."""

    def __format__(self, spec: str) -> str:
        return repr(float(self)).upper().removesuffix(".0")


class Book:
    """A workbook that is being written. Its first sheet is that of the instructions."""

    def __init__(self) -> None:
        self._output = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._output, {"in_memory": True})
        # With a fixed date, the same design gives the same bytes.
        self._book.set_properties({"created": datetime(2000, 1, 1)})
        self._help_sheet = self.add_sheet(HELP_TITLE)
        self._marked: dict[MarkKind, list[str]] = {kind: [] for kind in MarkKind}

        add_format = self._book.add_format
        header = {"bold": True, "text_wrap": True, "valign": "vcenter", "border": 1}
        self.dark_header = add_format(header | {"bg_color": "#1F3A5F", "font_color": "white"})
        self.light_header = add_format(header | {"bg_color": "#DCE6F1"})
        self.grey_header = add_format(header | {"bg_color": "#D9D9D9"})
        # Formatted as text, 12/1050 and 1/0 are not turned into dates.
        self.text_format = add_format({"num_format": "@"})
        self.number_format = add_format({"align": "left"})
        self.struck_format = add_format({"font_strikeout": True})
        self.paragraph_format = add_format({"text_wrap": True, "valign": "vcenter"})
        self._legend_formats = {}
        self._mark_formats = {}
        for kind, colour in _FILLS.items():
            fill = {"bg_color": colour, "border": 1}
            self._legend_formats[kind] = add_format(header | fill)
            self._mark_formats[kind] = add_format(fill | {"num_format": "@"})

    def add_sheet(self, title: str) -> XlsxSheet:
        """A new sheet, after those that there are."""
        sheet = self._book.add_worksheet(title)
        sheet.set_comments_author(NOTE_AUTHOR)
        return sheet

    def write(
        self,
        sheet: XlsxSheet,
        row: int,
        column: int,
        cell: CellValue | MarkedCell,
        cell_format: CellFormat = None,
    ) -> None:
        """Writes one cell. A text is never taken for a formula."""
        if isinstance(cell, MarkedCell):
            self._write_marked(sheet, row, column, cell)
        elif not isinstance(cell, str):
            sheet.write_number(row, column, _ExactFloat(cell), cell_format)
        elif len(cell) > LONGEST_CELL:
            cause = Message("design_workbook.text_too_long", text=quote(cell))
            raise InputError.at(Place(sheet=sheet.name), cause)
        else:
            sheet.write_string(row, column, cell, cell_format)

    def legend(self) -> list[Instruction]:
        """What each colour means and where it is, for the colours that have been used so far."""
        rows = []
        for kind, addresses in self._marked.items():
            if addresses:
                heading, paragraph = _LEGEND[kind]
                rows.append(
                    Instruction(heading, paragraph.format(cells=join_names(addresses)), kind)
                )
        return rows

    def close(self, instructions: Iterable[Instruction]) -> WrittenWorkbook:
        """Writes the instructions, which come last since they name the marked cells."""
        sheet = self._help_sheet
        sheet.set_column(0, 0, 14)
        sheet.set_column(1, 1, 100)
        for row, (heading, paragraph, colour_of) in enumerate(instructions):
            words = printable(paragraph.es)[:_LONGEST_PARAGRAPH]
            lines = max(1 + len(words) // _LETTERS_IN_A_LINE, 1 + len(heading.es) // 15)
            sheet.set_row(row, 8 + 15 * lines)
            heading_format = self.dark_header if row == 0 else self.light_header
            if colour_of is not None:
                heading_format = self._legend_formats[colour_of]
            sheet.write_string(row, 0, heading.es, heading_format)
            sheet.write_string(row, 1, words, self.paragraph_format)
        self._book.close()
        return WrittenWorkbook(self._output.getvalue(), sum(map(len, self._marked.values())))

    def _write_marked(self, sheet: XlsxSheet, row: int, column: int, cell: MarkedCell) -> None:
        # As text, a figure that the user types is read by Apoyo, and not by the spreadsheet.
        cell_format = self._mark_formats[cell.kind]
        if cell.value is None:
            sheet.write_blank(row, column, None, cell_format)
        else:
            self.write(sheet, row, column, cell.value, cell_format)
        words = cell.cause
        if cell.kind is MarkKind.DOUBTFUL:
            words += Message("unfinished.fill_the_cell")
        note = NOTE_PREFIX + printable(words.es)[:_LONGEST_PARAGRAPH]
        height = 40 + 18 * (len(note) // _LETTERS_IN_A_LINE_OF_A_NOTE)
        sheet.write_comment(row, column, note, {"width": 340, "height": height})
        address = xlsxwriter.utility.xl_rowcol_to_cell(row, column)
        self._marked[cell.kind].append(f"{sheet.name}!{address}")


def remarks_on_the_original(heading: Message, remarks: Iterable[Problem]) -> list[Instruction]:
    """A row of the instructions for each thing that was said of the file that was converted."""
    rows = []
    for remark in list(remarks)[:_MOST_REMARKS]:
        rows.append(Instruction(heading, described(remark)))
    return rows


def described(problem: Problem) -> Text:
    """A problem with its place, less the folder, which says nothing to the next reader."""
    place = problem.place
    name = PurePath(place.file).name if place.file else None
    problem = replace(problem, place=replace(place, file=name))
    return in_each_language(problem.describe)
