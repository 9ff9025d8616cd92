"""A worksheet, in the one form that every reader of tables gives: rows of cells."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.common.limits import MAX_ROWS, MAX_VALUES
from checker.common.messages import Message
from checker.common.problems import InputError, Place, quote


@dataclass(frozen=True)
class CellFault:
    """A cell that is not empty, and that must not be read as anything."""

    cause: Message

    @classmethod
    def date(cls, shown: object) -> "CellFault":
        """A cell that the spreadsheet took for a date, as it may with a typed "1-2"."""
        return cls(Message("file_content.date_cell", shown=quote(shown)))

    @classmethod
    def error(cls, shown: str) -> "CellFault":
        """A cell that holds an error, such as #REF!."""
        return cls(Message("file_content.error_cell", shown=quote(shown)))


UNCALCULATED = CellFault(Message("file_content.uncalculated_cell"))
Cell = str | float | CellFault
"""An empty cell is the empty string."""


class MergedRange(NamedTuple):
    """Cells that are merged into one. Rows and columns count from 0, and both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Markup:
    """What a spreadsheet shows of a sheet besides its values. Cells go by row and column."""

    hidden_rows: set[int] = field(default_factory=set)
    struck_cells: set[tuple[int, int]] = field(default_factory=set)
    """The cells whose text is struck through, wholly or in part."""
    comments: dict[tuple[int, int], str] = field(default_factory=dict)
    printed_margins: str = ""
    """The header and the footer of its printed pages, with a line for each of their parts."""


@dataclass
class Worksheet:
    """One sheet of a workbook, or a whole text file. Its rows may differ in length."""

    file: str
    name: str | None
    """None for a file that has no sheets, such as a CSV."""
    rows: list[list[Cell]]
    merges: Sequence[MergedRange] = ()
    hidden: bool = False
    lines: Sequence[int] = ()
    """In a text file, the line on which each row starts."""
    delimiter: str | None = None
    """In a text file, the character between cells."""
    markup: Markup = field(default_factory=Markup)

    def cell(self, row: int, column: int) -> Cell:
        """The cell, which is empty beyond the end of its row."""
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def set_cell(self, row: int, column: int, cell: Cell) -> None:
        """Replaces a cell. The row is copied first, since a file's repeated rows share one list."""
        cells = list(self.rows[row])
        cells += [""] * (column + 1 - len(cells))
        cells[column] = cell
        self.rows[row] = cells

    def place(self, row: int | None = None, column: int = 0) -> Place:
        """Where a cell stands, for a message. With no row it is the place of the whole sheet."""
        if row is None:
            return Place(self.file, sheet=self.name)
        line = self.lines[row] if self.lines else None
        return Place(self.file, line, self.name, f"{column_letter(column)}{row + 1}")


def column_letter(column: int) -> str:
    """A column's name in a spreadsheet: 0 is A, and 26 is AA."""
    higher, last = divmod(column, 26)
    letter = chr(ord("A") + last)
    if higher:
        return column_letter(higher - 1) + letter
    return letter


def cell_text(cell: Cell) -> str:
    """A cell's text; a whole number has no decimals, as on the screen."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, CellFault):
        return "!"
    return f"{cell:.15g}"


def check_size(place: Place, rows: int, cells: int) -> None:
    """Refuses a table that has grown past the limits. Readers call it as they go."""
    if rows > MAX_ROWS or cells > MAX_VALUES:
        raise InputError.at(
            place, Message("file_content.worksheet_too_large", rows=MAX_ROWS, cells=MAX_VALUES)
        )


def damaged_file_error(file: str, why: object) -> InputError:
    """The refusal of a file that its format's parser could not open."""
    return InputError.at(Place(file), Message("file_content.damaged", why=quote(why)))
