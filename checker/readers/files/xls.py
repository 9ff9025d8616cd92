"""Reads .xls workbooks, of Excel 97 to 2003, which line-design programs still export."""

import io
from typing import Any

import xlrd

from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.files.worksheet import (
    Cell,
    CellFault,
    Markup,
    MergedRange,
    Worksheet,
    check_size,
    damaged_file_error,
)


def read_xls(source: SourceFile) -> list[Worksheet]:
    """The workbook's sheets."""
    sheets = []
    cells = 0
    try:
        book = xlrd.open_workbook(
            file_contents=source.content,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            cells += sum(sheet.row_len(row) for row in range(sheet.nrows))
            check_size(Place(source.name, sheet=sheet.name), sheet.nrows, cells)
            sheets.append(_worksheet(source.name, sheet, book.datemode))
            book.unload_sheet(index)
    except InputError:
        raise
    except Exception as error:  # On a damaged file xlrd fails with whatever its parsing meets.
        raise damaged_file_error(source.name, str(error) or type(error).__name__) from None
    return sheets


def _worksheet(file: str, sheet: Any, date_mode: int) -> Worksheet:
    rows = []
    for row in sheet.get_rows():
        rows.append([_cell(cell, date_mode) for cell in row])
    merges = []
    for top, past_bottom, left, past_right in sheet.merged_cells:
        merges.append(MergedRange(top, left, past_bottom - 1, past_right - 1))
    hidden = bool(sheet.visibility)
    return Worksheet(file, sheet.name, rows, merges, hidden, markup=_markup(sheet))


def _markup(sheet: Any) -> Markup:
    markup = Markup()
    markup.hidden_rows = {row for row, info in sheet.rowinfo_map.items() if info.hidden}
    markup.comments = {cell: note.text for cell, note in sheet.cell_note_map.items()}
    fonts = {index for index, font in enumerate(sheet.book.font_list) if font.struck_out}
    if not fonts:
        return markup
    styles = {index for index, style in enumerate(sheet.book.xf_list) if style.font_index in fonts}
    for row, cells in enumerate(sheet.get_rows()):
        for column, cell in enumerate(cells):
            runs = sheet.rich_text_runlist_map.get((row, column), ())
            if cell.xf_index in styles or any(font in fonts for _, font in runs):
                markup.struck_cells.add((row, column))
    return markup


def _cell(cell: Any, date_mode: int) -> Cell:
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            return float(cell.value)
        case xlrd.XL_CELL_ERROR:
            return CellFault.error(xlrd.error_text_from_code.get(cell.value, "#"))
        case xlrd.XL_CELL_BOOLEAN:
            return "true" if cell.value else "false"
        case xlrd.XL_CELL_DATE:
            try:
                return CellFault.date(xlrd.xldate_as_datetime(cell.value, date_mode))
            except (OverflowError, ValueError):
                return CellFault.date(cell.value)
    return str(cell.value).strip()
