"""Counts what each column of a file says, so that the user can be asked about it.

A plan says what a column is taken for, and shows one cell of it. A question also needs to say how
many cells are filled, and which codes they hold. The counts are made only for those who ask.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.readers.column_plan import ColumnPlan, ReadingPlan
from checker.readers.files.worksheet import CellFault, Worksheet, cell_text, column_letter

_ROWS_SEARCHED_FOR_A_HEADER = 20
_LEAST_ROWS_OF_A_TABLE = 2


class CountedColumn(NamedTuple):
    """A column, and how many of its cells hold each text."""

    plan: ColumnPlan
    counts: Counter[str]


def count_cells(sheets: Sequence[Worksheet], plan: ReadingPlan) -> tuple[CountedColumn, ...]:
    """Every column of the planned tables or, if none was found, of whatever looks like one."""
    counted = []
    by_name = {sheet.name: sheet for sheet in sheets}
    for table in plan.tables:
        rows = [row for row in table.rows if row not in table.titles]
        for column in table.columns:
            counted.append(CountedColumn(column, _counts(by_name[table.sheet], rows, column.index)))
    if not plan.tables:
        for sheet in sheets:
            counted += _unrecognised_columns(sheet, has_several_sheets=len(sheets) > 1)
    return tuple(counted)


def _counts(sheet: Worksheet, rows: Iterable[int], column: int) -> Counter[str]:
    counts: Counter[str] = Counter()
    for cell, count in Counter(sheet.cell(row, column) for row in rows).items():
        if cell != "" and not isinstance(cell, CellFault):
            counts[" ".join(cell_text(cell).split())] += count
    return counts


def _unrecognised_columns(sheet: Worksheet, *, has_several_sheets: bool) -> list[CountedColumn]:
    """The columns under the first row with the most texts, which is likely to be the header."""
    first_rows = range(min(len(sheet.rows), _ROWS_SEARCHED_FOR_A_HEADER))
    header_row = max(first_rows, key=lambda row: len(_headers(sheet, row)), default=None)
    if header_row is None or sheet.hidden:
        return []
    columns = []
    for index, header in _headers(sheet, header_row).items():
        counts = _counts(sheet, range(header_row + 1, len(sheet.rows)), index)
        if not counts:
            continue
        key = f"{sheet.name}!{header}" if has_several_sheets else header
        letter = column_letter(index)
        sample = next(iter(counts))
        plan = ColumnPlan(sheet.name, index, letter, header, "", key, "blocking", sample=sample)
        columns.append(CountedColumn(plan, counts))
    full = [column for column in columns if column.counts.total() >= _LEAST_ROWS_OF_A_TABLE]
    return columns if len(full) > 1 else []


def _headers(sheet: Worksheet, row: int) -> dict[int, str]:
    """The cells of a row that could be headers, by column."""
    headers = {}
    for index, cell in enumerate(sheet.rows[row]):
        if isinstance(cell, str) and any(map(str.isalpha, cell)):
            headers[index] = " ".join(cell.split())
    return headers
