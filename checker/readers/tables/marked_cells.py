"""Reads the columns that `apoyo convert` adds to a workbook which the user has yet to finish.

They are no part of the design, so they are taken out before the columns are planned. What they
leave behind keeps the workbook from passing until the user has settled every marked cell.

- «Texto original de «X»» holds what the original file had in a cell of column X, which was left
  empty. Until that cell is filled, it is read as faulty.
- «Por corregir» holds a problem that no single cell settles. The user deletes it once it is mended.
- «Sin leer: X» is a column of the original that only drew a warning, and it draws one again.
- «Del original: X» and «Causa, según Apoyo» are only there for the user to consult.

A doubt about a pole, a conductor or an assembly needs none of this, since the design has fields for
it. `reports/design_workbook` writes these headers.
"""

from checker.common.messages import Message
from checker.common.problems import Problem, quote
from checker.common.unread import Unread
from checker.readers.files.worksheet import Cell, CellFault, Worksheet, cell_text
from checker.readers.remarks import Remarks
from checker.readers.tables.fields import field_named
from checker.readers.tables.notation import literal_name

TO_MEND_HEADER = "Por corregir"
CAUSE_HEADER = "Causa, según Apoyo"
UNREAD_PREFIX = "Sin leer: "
REFERENCE_PREFIX = "Del original: "
NOTE_AUTHOR = "Apoyo"
NOTE_PREFIX = "Nota de Apoyo: "
"""How the comment on a marked cell starts, which tells it from a designer's own."""

_ORIGINAL_TEXT_PREFIX = "Texto original de «"
_ADDED_PREFIXES = (_ORIGINAL_TEXT_PREFIX, UNREAD_PREFIX, REFERENCE_PREFIX)
_ROWS_SEARCHED = 100
_NAMES_OF_PARTS = ("equipment.item", "guy.cable")


def original_text_header(header: str) -> str:
    """The header of the column that holds the original text of the cells under another."""
    return f"{_ORIGINAL_TEXT_PREFIX}{header}»"


def read_marks(sheets: list[Worksheet], remarks: Remarks) -> None:
    """Takes the added columns out of the sheets, and acts on what they still hold."""
    for sheet in sheets:
        for row, column in _added_headers(sheet):
            header = cell_text(sheet.cell(row, column))
            cells = _take_column(sheet, row, column)
            if header == TO_MEND_HEADER:
                _refuse_unmended(sheet, column, cells, remarks)
            elif header.startswith(_ORIGINAL_TEXT_PREFIX):
                _hold_empty_cells(sheet, row, column, header, cells, remarks)
            elif header.startswith(UNREAD_PREFIX) and cells:
                name = header.removeprefix(UNREAD_PREFIX)
                sample = cell_text(cells[min(cells)])
                words = Message("unfinished.column_unread", name=quote(name), cell=quote(sample))
                place = sheet.place(row, column)
                remarks.unread.append(Unread("column", name, place, words, may_bear=False))


def _added_headers(sheet: Worksheet) -> list[tuple[int, int]]:
    """The row and the column of each added header. They all stand in one row of a sheet."""
    for row, cells in enumerate(sheet.rows[:_ROWS_SEARCHED]):
        found = [(row, column) for column, cell in enumerate(cells) if _is_added_header(cell)]
        if found:
            return found
    return []


def _is_added_header(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return False
    return cell in (TO_MEND_HEADER, CAUSE_HEADER) or cell.startswith(_ADDED_PREFIXES)


def _take_column(sheet: Worksheet, header_row: int, column: int) -> dict[int, Cell]:
    """Empties a column, so that the others keep their letters, and returns its cells by row."""
    cells = {}
    for row in range(header_row, len(sheet.rows)):
        if sheet.cell(row, column) != "":
            cells[row] = sheet.cell(row, column)
            sheet.set_cell(row, column, "")
    del cells[header_row]
    return cells


def _refuse_unmended(
    sheet: Worksheet, column: int, cells: dict[int, Cell], remarks: Remarks
) -> None:
    for row, cell in cells.items():
        cause = Message("unfinished.still_to_mend", problem=cell_text(cell))
        remarks.refuse(sheet.place(row, column), cause)


def _hold_empty_cells(
    sheet: Worksheet,
    header_row: int,
    column: int,
    header: str,
    originals: dict[int, Cell],
    remarks: Remarks,
) -> None:
    """Keeps the cells that are still empty from being read as if the file had said nothing."""
    headers = [cell_text(cell) for cell in sheet.rows[header_row]]
    marked_header = header.removeprefix(_ORIGINAL_TEXT_PREFIX).removesuffix("»")
    if marked_header not in headers:
        cause = Message("unfinished.column_is_gone", name=quote(marked_header))
        remarks.refuse_alike(Problem(sheet.place(row, column), cause) for row in originals)
        return
    marked_column = headers.index(marked_header)
    holds_names = marked_header in [field_named(name).label.es for name in _NAMES_OF_PARTS]
    for row, original in originals.items():
        if sheet.cell(row, marked_column) == "":
            sheet.set_cell(row, marked_column, _unsettled(cell_text(original), holds_names))


def _unsettled(written: str, is_a_name: bool) -> Cell:
    """A name is read again, so that it costs only its own pole and an alias can settle it."""
    text = literal_name(written) or written
    if is_a_name:
        return f"«{text}»"
    return CellFault(Message("unfinished.cell_unsettled", shown=quote(text)))
