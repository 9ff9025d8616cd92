"""A table of a report, before it has a language or a format.

A table is a list of rows of any type, and a list of columns. Each column has a heading and a
function that gives its cell for a row. Cells are worked out only for the rows that get printed.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Generic, TypeVar

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.units import shown_unit
from checker.verdicts.result import Report
from checker.verdicts.stand_ins import ShownName
from checker.verdicts.wording import STATUS_NAMES

Row = TypeVar("Row")

Cell = Text | str | float | None
"""What a column gives for a row. A number is in the engine's metric unit."""

PlainCell = str | float | None
"""A cell ready to write: printable words, or a finite number in the unit of its heading."""


class CellStyle(Enum):
    """What a column's cells are, which tells each format how to set them."""

    PLAIN = auto()
    STATUS = auto()
    """A verdict's status, such as "fail". It is printed by name, and in its colour."""
    UTILISATION = auto()
    """A percentage, which a page never rounds to 100."""


@dataclass(frozen=True)
class ReportColumn(Generic[Row]):
    """One column of a table. The functions below make the usual kinds."""

    heading: Text
    cell: Callable[[Row], Cell]
    unit: str | None = None
    """The engine's unit. It is "" for a bare number, and None for words."""
    decimals: int | None = None
    """How many a page shows, or None for what suits the unit. A spreadsheet keeps every digit."""
    style: CellStyle = CellStyle.PLAIN
    addition_number: int = 0
    """It is 0 for the CSV's original columns. See `added_column` for the others."""


def added_column(number: int, column: ReportColumn[Row]) -> ReportColumn[Row]:
    """Marks a new column, so that the CSV puts it at the end and moves no released column.

    `number` is 1 for the first column ever added, 2 for the next, and so on over all the tables.
    The other formats print the column where it stands in its table.
    """
    return replace(column, addition_number=number)


def text_column(heading: Text, cell: Callable[[Row], Cell]) -> ReportColumn[Row]:
    """A column of words."""
    return ReportColumn(heading, cell)


def number_column(
    heading: Text, cell: Callable[[Row], Cell], unit: str = "", *, decimals: int | None = None
) -> ReportColumn[Row]:
    """A column of numbers in a metric `unit`. A table in feet and pounds converts them."""
    return ReportColumn(heading, cell, unit, decimals)


def status_column(
    status: Callable[[Row], str | None], heading: Text | None = None
) -> ReportColumn[Row]:
    """A column of statuses, which is headed "Verdict" unless another heading is given."""
    return ReportColumn(heading or Message("report.tables.verdict"), status, style=CellStyle.STATUS)


def utilisation_column(ratio: Callable[[Row], float | None]) -> ReportColumn[Row]:
    """The column "Use (%)", from a ratio that is 1 at the limit."""

    def percent(row: Row) -> float | None:
        value = ratio(row)
        return None if value is None else 100 * value

    return ReportColumn(Message("report.tables.use"), percent, "%", 0, CellStyle.UTILISATION)


class SubjectCells:
    """Cells read from one subject of the sheet, for a table whose rows are that subject's."""

    def __init__(self, report: Report, subject: str) -> None:
        self._report = report
        self._sheet = report.sheet
        self._subject = subject
        self.rows = range(report.sheet.table(subject).size)

    def number(self, formula: str) -> Callable[[int], float]:
        """The value of a formula, in the packs' language, at each row."""
        values: list[float] = self._report.shown.numbers(self._subject, formula).tolist()
        return values.__getitem__

    def linked(self, items: Sequence[Row], *links: str) -> Callable[[int], Row]:
        """The item that some links lead to from each row. `items` has one for each row reached."""
        reached = self._sheet.rows(self._subject, *links).tolist()
        return lambda row: items[reached[row]]

    def name_of(self, *links: str) -> Callable[[int], ShownName]:
        """The name of the pole, conductor or assembly that some links lead to from each row."""
        return self._report.shown.names(self._subject, *links).__getitem__

    def label_of(self, kind: str) -> Callable[[int], str]:
        """The label of the structure, span or section that each row belongs to."""
        return self.linked([element.label for element in self._report.elements.of(kind)], kind)


@dataclass(frozen=True)
class ReportTable(Generic[Row]):
    """A titled table, which any format can print in either language."""

    title: Text
    """It must be short enough to name a worksheet."""
    columns: Sequence[ReportColumn[Row]]
    rows: Sequence[Row]
    system: str = "metric"
    """The system of units to print in: "metric" or "imperial"."""
    note: Text | None = None
    group_columns: int = 0
    """How many of the first columns name a group of rows. A page prints them once a group."""

    def headings(self, language: Language) -> list[str]:
        """The heading of each column, with its unit."""
        headings = []
        for column in self.columns:
            heading = printable(column.heading(language))
            unit, _ = shown_unit(column.unit or "", self.system)
            headings.append(f"{heading} ({unit})" if unit else heading)
        return headings

    def plain_rows(self, language: Language, limit: int | None = None) -> Iterator[list[PlainCell]]:
        """The cells of every row, or of the first `limit` rows, ready to write."""
        writers = [_CellWriter(column, self.system, language).write for column in self.columns]
        for row in self.rows[:limit]:
            yield [write(row) for write in writers]


class _CellWriter(Generic[Row]):
    """Puts the cells of one column into one language and one system of units."""

    def __init__(self, column: ReportColumn[Row], system: str, language: Language) -> None:
        self._cell_of = column.cell
        self._is_status = column.style is CellStyle.STATUS
        self._language = language
        _, self._unit_size = shown_unit(column.unit or "", system)
        # Rows of one kind stand together, so a text is mostly the same as the one above it.
        self._last_text: Text | None = None
        self._last_words = ""

    def write(self, row: Row) -> PlainCell:
        cell = self._cell_of(row)
        if isinstance(cell, str):
            return self._words(STATUS_NAMES[cell]) if self._is_status else printable(cell)
        if isinstance(cell, Text):
            return self._words(cell)
        if cell is None or not math.isfinite(cell):
            return None
        if self._unit_size == 1:
            return cell  # A count stays a whole number.
        return cell / self._unit_size

    def _words(self, text: Text) -> str:
        if text is not self._last_text:
            self._last_text = text
            self._last_words = one_line(text, self._language)
        return self._last_words


def one_line(text: Text, language: Language) -> str:
    """A text's printable words, without the line breaks that a pack's folded YAML leaves."""
    return printable(text(language).strip().replace("\n", " "))
