"""Workbooks of Excel 97 to 2003, which line-design programs still export."""

import io
from typing import Any

import xlrd

from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.files.worksheet import (
    Cell,
    CellFault,
    MergedRange,
    Worksheet,
    check_size,
    damaged_file_error,
)


def read_xls(source: SourceFile) -> list[Worksheet]:
    sheets, cells = [], 0
    try:
        book = xlrd.open_workbook(
            file_contents=source.content,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
        for index in range(book.nsheets):
            read = book.sheet_by_index(index)
            cells += sum(read.row_len(row) for row in range(read.nrows))
            check_size(Place(source.name, sheet=read.name), read.nrows, cells)
            rows = [[_cell(cell, book.datemode) for cell in row] for row in read.get_rows()]
            merges = [MergedRange(r0, c0, r1 - 1, c1 - 1) for r0, r1, c0, c1 in read.merged_cells]
            sheets.append(Worksheet(source.name, read.name, rows, merges, bool(read.visibility)))
            book.unload_sheet(index)
    except InputError:
        raise
    except Exception as error:  # on a damaged file xlrd fails with whatever its parsing meets
        raise damaged_file_error(source.name, str(error) or type(error).__name__) from None
    return sheets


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
