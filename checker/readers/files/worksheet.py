"""A sheet as every reader gives it: rows of text, numbers and cells that hold no usable value."""

from collections.abc import Sequence
from dataclasses import dataclass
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
        return cls(Message("file_content.date", shown=quote(shown)))

    @classmethod
    def error(cls, shown: str) -> "CellFault":
        return cls(Message("file_content.error", shown=quote(shown)))


UNCALCULATED = CellFault(Message("file_content.no_value"))
Cell = str | float | CellFault
"""An empty cell is the empty string."""


class MergedRange(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Worksheet:
    file: str
    name: str | None
    rows: list[list[Cell]]
    merges: Sequence[MergedRange] = ()
    hidden: bool = False
    lines: Sequence[int] = ()
    """In a text file, the line on which each row starts."""
    delimiter: str | None = None

    def cell(self, row: int, column: int) -> Cell:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def place(self, row: int | None = None, column: int = 0) -> Place:
        if row is None:
            return Place(self.file, sheet=self.name)
        line = self.lines[row] if self.lines else None
        return Place(self.file, line, self.name, f"{column_letter(column)}{row + 1}")


def column_letter(column: int) -> str:
    higher, last = divmod(column, 26)
    return (column_letter(higher - 1) if higher else "") + chr(ord("A") + last)


def cell_text(cell: Cell) -> str:
    """A cell's text; a whole number has no decimals, as on the screen."""
    if isinstance(cell, str):
        return cell
    return "!" if isinstance(cell, CellFault) else f"{cell:.15g}"


def check_size(place: Place, rows: int, cells: int) -> None:
    if rows > MAX_ROWS or cells > MAX_VALUES:
        raise InputError.at(
            place, Message("file_content.worksheet_too_large", rows=MAX_ROWS, cells=MAX_VALUES)
        )


def damaged_file_error(file: str, why: object) -> InputError:
    return InputError.at(Place(file), Message("file_content.damaged", why=quote(why)))
