"""A result as a workbook: a sheet for each table, with every row and unrounded numbers."""

import io
from collections.abc import Iterator
from datetime import datetime
from itertools import chain, islice
from typing import Any

import xlsxwriter

from checker.common.language import Language
from checker.common.problems import printable
from checker.reports.tables.spreadsheet import FlatTable, flat_tables
from checker.reports.tables.table import VERDICT, Plain, ReportColumn
from checker.verdicts.result import Result
from checker.verdicts.wording import STATUS_NAMES

_MOST_ROWS = 1_048_000  # a worksheet ends soon after; a longer table goes on in another
_SAMPLED_ROWS = 200
_WIDEST = 60
_CREATED = datetime(2000, 1, 1)  # fixed, so that the same input gives the same bytes
_HEADING = {"bold": True, "bg_color": "#1f2933", "font_color": "#ffffff", "text_wrap": True}
_TINTS = {
    "fail": "#fbe4e1",
    "error": "#ece3f6",
    "missing_data": "#e1edfa",
    "incomplete": "#e1edfa",
    "warning": "#fdf0d5",
    "pass": "#e3f1e8",
}


def result_workbook(result: Result, language: Language) -> bytes:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"constant_memory": True}) as book:
        book.set_properties({"title": printable(result.project.name), "created": _CREATED})
        for table in flat_tables(result, language):
            rows = table.rows(list(table.columns))
            _add_sheet(book, table.title, table, islice(rows, _MOST_ROWS))
            for part, first in enumerate(rows, 2):
                more = chain([first], islice(rows, _MOST_ROWS - 1))
                _add_sheet(book, f"{table.title} {part}", table, more)
    return stream.getvalue()


def _add_sheet(book: Any, name: str, table: FlatTable, rows: Iterator[list[Plain]]) -> None:
    sheet, headings = book.add_worksheet(name), list(table.columns)
    sample = list(islice(rows, _SAMPLED_ROWS))
    for place, (heading, column) in enumerate(table.columns.items()):
        words = (row[place] for row in sample)
        longest = max((len(cell) for cell in words if isinstance(cell, str)), default=0)
        width = max(longest, min(len(heading), 16), 9) + 3
        style = {"valign": "top", "text_wrap": width > _WIDEST, "num_format": _digits(column)}
        sheet.set_column(place, place, min(width, _WIDEST + 8), book.add_format(style))
    sheet.set_row(0, 32)
    heading_style = book.add_format(_HEADING | {"valign": "vcenter"})
    for place, heading in enumerate(headings):
        sheet.write_string(0, place, heading, heading_style)

    line = 0
    for line, row in enumerate(chain(sample, rows), 1):
        for place, cell in enumerate(row):
            # Never `write`, which would take a name such as =1+1 for a formula.
            if isinstance(cell, str):
                if cell:
                    sheet.write_string(line, place, _not_markup(cell))
            elif cell is not None:
                sheet.write_number(line, place, cell)
    for number, note in enumerate(table.notes, line + 2):
        sheet.set_row(number, 48)
        style = book.add_format({"italic": True, "text_wrap": True, "valign": "top"})
        sheet.merge_range(number, 0, number, max(len(headings) - 1, 1), note, style)

    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, line, len(headings) - 1)
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    if line and VERDICT in table.columns.values():
        place = headings.index(VERDICT.heading(table.language))
        for status, tint in _TINTS.items():
            value = f'"{STATUS_NAMES[status](table.language)}"'
            rule = {"type": "cell", "criteria": "==", "value": value}
            tinted = book.add_format({"bg_color": tint})
            sheet.conditional_format(1, place, line, place, rule | {"format": tinted})


def _not_markup(words: str) -> str:
    """XlsxWriter copies a string of the form <r>…</r> into the sheet as XML."""
    return f"{words} " if words.startswith("<r>") and words.endswith("</r>") else words


def _digits(column: ReportColumn) -> str:
    return "General" if column.decimals is None else f"{0:.{column.decimals}f}"
