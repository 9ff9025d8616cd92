"""A table of a report, before it has a language or a format."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.units import shown_unit
from checker.packs.pack import Citation
from checker.verdicts import wording
from checker.verdicts.result import Report

Cell = Text | str | float | None
Plain = str | float | None


class ReportColumn(NamedTuple):
    heading: Text
    unit: str | None = None
    """The engine's unit; "" for a bare number, and None for words."""
    decimals: int | None = None
    """On a page; as is usual for its unit unless told. A spreadsheet keeps every digit."""
    shows: Literal["status", "use"] | None = None


@dataclass(frozen=True)
class ReportTable:
    title: Text
    """Short enough to name a worksheet."""
    columns: Sequence[ReportColumn]
    rows: Sequence[Sequence[Cell]]
    system: str = "metric"
    note: Text | None = None
    grouped: int = 0
    """How many leading columns name a group of rows; a page prints them once a group."""

    def headings(self, language: Language) -> list[str]:
        units = (shown_unit(column.unit or "", self.system)[0] for column in self.columns)
        return [
            printable(column.heading(language)) + (f" ({unit})" if unit else "")
            for column, unit in zip(self.columns, units, strict=True)
        ]

    def plain(self, language: Language, most: int | None = None) -> Iterator[list[Plain]]:
        """Printable words, and finite numbers in the units of the headings."""
        sizes = [shown_unit(column.unit or "", self.system)[1] for column in self.columns]
        for row in self.rows[:most]:
            yield [_plain(cell, size, language) for cell, size in zip(row, sizes, strict=True)]


def _plain(cell: Cell, size: float, language: Language) -> Plain:
    if isinstance(cell, str):
        return printable(cell)
    if isinstance(cell, Text):
        # A pack's folded YAML leaves line breaks in its notes.
        return printable(cell(language).strip().replace("\n", " "))
    if cell is None or not math.isfinite(cell):
        return None
    return cell if size == 1 else cell / size


def words(heading: Text) -> ReportColumn:
    return ReportColumn(heading)


def number(heading: Text, unit: str = "", decimals: int | None = None) -> ReportColumn:
    return ReportColumn(heading, unit, decimals)


def figures(report: Report, subject: str, *formulas: str) -> list[list[float]]:
    return [report.sheet.numbers(subject, formula).tolist() for formula in formulas]


def clauses(citations: Iterable[Citation]) -> str:
    return wording.format_clauses(
        {"name": cited.name, "clause": cited.clause} for cited in citations
    )


STRUCTURE, ROUTE = words(Message("report.tables.structure")), words(Message("report.tables.route"))
ELEMENT, HYPOTHESIS = (
    words(Message("report.tables.element")),
    words(Message("report.tables.hypothesis")),
)
NAME, NOTE = words(Message("report.tables.name")), words(Message("report.tables.note"))
CLAUSE, BASIS = words(Message("report.tables.clause")), words(Message("report.tables.basis"))
VALUE, UNIT = number(Message("report.tables.value")), words(Message("report.tables.unit"))
VERDICT = ReportColumn(Message("report.tables.verdict"), shows="status")
CHECK, USE = (
    words(Message("report.tables.check")),
    ReportColumn(Message("report.tables.use"), "%", 0, "use"),
)
CONDUCTOR, ASSEMBLY = (
    words(Message("report.tables.conductor")),
    words(Message("report.tables.assembly")),
)
SPAN, SECTION = words(Message("report.tables.span")), words(Message("report.tables.section"))
FORCES = (
    number(Message("report.tables.across"), "daN", 0),
    number(Message("report.tables.along"), "daN", 0),
    number(Message("report.tables.vertical"), "daN", 0),
)
