"""The one way in which rows of cells are lined up in columns for a terminal."""

import re
from collections.abc import Collection, Sequence

_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")

GAP = "  "


def table_lines(rows: Sequence[Sequence[str]], *, right_aligned: Collection[int] = ()) -> list[str]:
    """One line for each row, with every column as wide as its widest cell.

    Cells stand to the left, except in the columns whose numbers are in `right_aligned`. A row may
    have fewer cells than the others, and a cell may carry colours, which take no room.
    """
    widths = _column_widths(rows)
    lines = []
    for row in rows:
        cells = []
        for column, cell in enumerate(row):
            padding = " " * (widths[column] - _width(cell))
            if column in right_aligned:
                cells.append(padding + cell)
            else:
                cells.append(cell + padding)
        lines.append(GAP.join(cells).rstrip())
    return lines


def _column_widths(rows: Sequence[Sequence[str]]) -> dict[int, int]:
    widths: dict[int, int] = {}
    for row in rows:
        for column, cell in enumerate(row):
            widths[column] = max(widths.get(column, 0), _width(cell))
    return widths


def _width(cell: str) -> int:
    return len(_COLOUR_CODE.sub("", cell))
