"""Writes a result as an Excel workbook: a worksheet for each table, whole and unrounded.

`tables.spreadsheet` says which tables there are. This module only lays them out. Rows are written
as they come, so that a large result is never whole in memory.
"""

import io
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import chain, islice
from typing import Any

import xlsxwriter

from checker.common.language import Language
from checker.common.problems import printable
from checker.reports.tables.spreadsheet import StackedTable, stacked_tables
from checker.reports.tables.table import CellStyle, PlainCell, ReportColumn
from checker.verdicts.result import Result
from checker.verdicts.wording import STATUS_NAMES

# A worksheet ends soon after this, so a longer table goes on in another.
_MAX_ROWS = 1_048_000
# This is fixed, so that the same input gives the same bytes.
_CREATED = datetime(2000, 1, 1)

# A column is as wide, in characters, as the words in its first rows.
_ROWS_SAMPLED = 200
_MIN_WIDTH = 9
_MAX_WIDTH_FOR_HEADING = 16
_PADDING = 3
_WRAP_ABOVE_WIDTH = 60
_MAX_WIDTH = 68

_HEADING_HEIGHT_PT = 32
_NOTE_HEIGHT_PT = 48
_HEADING_STYLE = {
    "bold": True,
    "bg_color": "#1f2933",
    "font_color": "#ffffff",
    "text_wrap": True,
    "valign": "vcenter",
}
_NOTE_STYLE = {"italic": True, "text_wrap": True, "valign": "top"}
_STATUS_COLOURS = {
    "fail": "#fbe4e1",
    "error": "#ece3f6",
    "missing_data": "#e1edfa",
    "incomplete": "#e1edfa",
    "warning": "#fdf0d5",
    "pass": "#e3f1e8",
}


def result_workbook(result: Result, language: Language) -> bytes:
    """The bytes of the .xlsx file."""
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"constant_memory": True}) as book:
        book.set_properties({"title": printable(result.project.name), "created": _CREATED})
        for table in stacked_tables(result, language):
            _add_table(book, table)
    return stream.getvalue()


def _add_table(book: Any, table: StackedTable) -> None:
    """Adds one worksheet, or as many as the rows need."""
    rows = table.rows(list(table.columns))
    _add_worksheet(book, table.title, table, islice(rows, _MAX_ROWS))
    # Each worksheet draws on the same iterator, so this loop turns only if rows are left over.
    for number, first_row in enumerate(rows, 2):
        more_rows = chain([first_row], islice(rows, _MAX_ROWS - 1))
        _add_worksheet(book, f"{table.title} {number}", table, more_rows)


def _add_worksheet(
    book: Any, name: str, table: StackedTable, rows: Iterator[list[PlainCell]]
) -> None:
    worksheet = book.add_worksheet(name)
    sample = list(islice(rows, _ROWS_SAMPLED))
    _set_up_columns(book, worksheet, table, sample)
    _write_headings(book, worksheet, table)
    last_row = _write_rows(worksheet, chain(sample, rows))
    _write_notes(book, worksheet, table, first_row=last_row + 2)

    worksheet.freeze_panes(1, 0)
    worksheet.autofilter(0, 0, last_row, len(table.columns) - 1)
    worksheet.repeat_rows(0)
    worksheet.set_landscape()
    worksheet.fit_to_pages(1, 0)
    if last_row:
        _colour_statuses(book, worksheet, table, last_row)


def _set_up_columns(
    book: Any, worksheet: Any, table: StackedTable, sample: list[list[PlainCell]]
) -> None:
    """Gives each column its width and its format of numbers."""
    for place, (heading, column) in enumerate(table.columns.items()):
        width = max(min(len(heading), _MAX_WIDTH_FOR_HEADING), _MIN_WIDTH)
        for row in sample:
            cell = row[place]
            if isinstance(cell, str):
                width = max(width, len(cell))
        width += _PADDING
        style = {
            "valign": "top",
            "text_wrap": width > _WRAP_ABOVE_WIDTH,
            "num_format": _number_format(column),
        }
        worksheet.set_column(place, place, min(width, _MAX_WIDTH), book.add_format(style))


def _number_format(column: ReportColumn[Any]) -> str:
    """Excel's pattern for a column's decimals, such as "0.00"."""
    if column.decimals is None:
        return "General"
    return f"{0:.{column.decimals}f}"


def _write_headings(book: Any, worksheet: Any, table: StackedTable) -> None:
    worksheet.set_row(0, _HEADING_HEIGHT_PT)
    style = book.add_format(_HEADING_STYLE)
    for place, heading in enumerate(table.columns):
        worksheet.write_string(0, place, heading, style)


def _write_rows(worksheet: Any, rows: Iterable[list[PlainCell]]) -> int:
    """Writes the rows under the headings, and returns the number of the last."""
    row_number = 0
    for row in rows:
        row_number += 1
        for place, cell in enumerate(row):
            if cell is None or cell == "":
                continue
            # Never call `write`, which would take a name such as =1+1 for a formula.
            if isinstance(cell, str):
                worksheet.write_string(row_number, place, _not_markup(cell))
            else:
                worksheet.write_number(row_number, place, cell)
    return row_number


def _not_markup(words: str) -> str:
    """XlsxWriter copies a string of the form <r>…</r> into the sheet as XML. A space stops that."""
    if words.startswith("<r>") and words.endswith("</r>"):
        return f"{words} "
    return words


def _write_notes(book: Any, worksheet: Any, table: StackedTable, first_row: int) -> None:
    last_column = max(len(table.columns) - 1, 1)  # A merged range needs two cells at least.
    for row_number, note in enumerate(table.notes, first_row):
        worksheet.set_row(row_number, _NOTE_HEIGHT_PT)
        style = book.add_format(_NOTE_STYLE)
        worksheet.merge_range(row_number, 0, row_number, last_column, note, style)


def _colour_statuses(book: Any, worksheet: Any, table: StackedTable, last_row: int) -> None:
    for place, column in enumerate(table.columns.values()):
        if column.style is not CellStyle.STATUS:
            continue
        for status, colour in _STATUS_COLOURS.items():
            condition = {
                "type": "cell",
                "criteria": "==",
                "value": f'"{STATUS_NAMES[status](table.language)}"',
                "format": book.add_format({"bg_color": colour}),
            }
            worksheet.conditional_format(1, place, last_row, place, condition)
