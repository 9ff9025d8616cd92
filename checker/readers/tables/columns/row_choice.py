"""Finds the rows of one table that the `only` of the defaults does not choose.

That is done while the table is planned, so that no cell of those rows stops a pass or refuses the
file. `routes/chosen_rows.py` takes them out, once all the sheets are read.
"""

from checker.readers.files.worksheet import Worksheet, cell_text
from checker.readers.selection import Selection
from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.columns.header import Header, SortedRows
from checker.readers.tables.fields import SheetKind
from checker.readers.tables.notation import literal_name, looks_like


def mark_selecting_columns(
    selection: Selection, sheet: Worksheet, header: Header, columns: list[CandidateColumn]
) -> dict[str, CandidateColumn]:
    """Set `selects` on the columns that `only` names, and return them by those names."""
    selecting: dict[str, CandidateColumn] = {}
    for column, names in zip(columns, header.column_names(sheet.name), strict=False):
        for name in filter(selection.filters_by, names):
            column.selects = True
            selecting.setdefault(name, column)
    return selecting


def rows_left_out(
    selection: Selection,
    sheet: Worksheet,
    rows: SortedRows,
    selecting: dict[str, CandidateColumn],
    columns: list[CandidateColumn],
    kind: SheetKind,
) -> frozenset[int]:
    """The rows that are not chosen. A map's table has none, as its shapes were chosen already."""
    if not selecting or selection.is_checked:
        return frozenset()
    (name_column,) = [column for column in columns if column.read_as is kind.keys[0]]
    data_rows = [row for row in rows.kept if row not in rows.titles]
    texts = {}
    for name, column in selecting.items():
        texts[name] = _texts_by_row(sheet, data_rows, column, name_column.index)
    left_out = set(rows.titles)  # A chosen row under a title is given the title's name.
    for row in data_rows:
        if not selection.keeps({name: texts[name][row] for name in texts}):
            left_out.add(row)
    return frozenset(left_out)


def _texts_by_row(
    sheet: Worksheet, rows: list[int], column: CandidateColumn, name_column: int
) -> dict[int, str]:
    """A column's text in each row. A blank is as the row above wherever a reader takes it so."""
    blank_goes_on = column.read_as is not None and column.read_as.scope == "route"
    merged_rows: set[int] = set()
    for merge in sheet.merges:
        if merge.left == column.index:
            merged_rows.update(range(merge.top + 1, min(merge.bottom + 1, len(sheet.rows))))
    texts = {}
    above = ""
    for row in rows:
        text = cell_text(sheet.cell(row, column.index))
        adds_to_the_row_above = row in merged_rows or sheet.cell(row, name_column) == ""
        is_as_above = not text and (blank_goes_on or adds_to_the_row_above)
        if not is_as_above and not looks_like("ditto", text):
            above = literal_name(text) or text
        texts[row] = above
    return texts
