"""A sheet as every reader gives it: rows of text, numbers and cells that hold no usable value."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.common.language import Text
from checker.common.limits import MAX_ROWS, MAX_VALUES
from checker.common.problems import InputError, Place, quote

_DATE = Text(
    "la hoja de cálculo convirtió esta celda en fecha u hora ({shown}): déle formato de texto y"
    " escríbala de nuevo",
    "the spreadsheet turned this cell into a date or a time ({shown}): format it as text and"
    " type it again",
)
_ERROR = Text("la celda tiene el error {shown}", "the cell holds the error {shown}")
_NO_VALUE = Text(
    "la fórmula no tiene valor guardado: abra el archivo, recalcule y guárdelo",
    "the formula has no stored value: open the file, recalculate and save it",
)
_TOO_LARGE = Text(
    "la tabla supera el límite de {rows} filas o {cells} celdas; borre lo que haya lejos de ella",
    "the table is over the limit of {rows} rows or {cells} cells; delete what lies far from it",
)
_DAMAGED = Text(
    "el archivo está dañado o protegido con contraseña ({why})",
    "the file is damaged or protected by a password ({why})",
)


@dataclass(frozen=True)
class CellFault:
    """A cell that is not empty, and that must not be read as anything."""

    cause: Text

    @classmethod
    def date(cls, shown: object) -> "CellFault":
        return cls(_DATE.format(shown=quote(shown)))

    @classmethod
    def error(cls, shown: str) -> "CellFault":
        return cls(_ERROR.format(shown=quote(shown)))


UNCALCULATED = CellFault(_NO_VALUE)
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
        raise InputError.at(place, _TOO_LARGE.format(rows=MAX_ROWS, cells=MAX_VALUES))


def damaged_file_error(file: str, why: object) -> InputError:
    return InputError.at(Place(file), _DAMAGED.format(why=quote(why)))
