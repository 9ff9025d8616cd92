"""A table of a report, before it has a language or a format."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from checker.common.language import Language, Text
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


def words(es: str, en: str) -> ReportColumn:
    return ReportColumn(Text(es, en))


def number(es: str, en: str, unit: str = "", decimals: int | None = None) -> ReportColumn:
    return ReportColumn(Text(es, en), unit, decimals)


def figures(report: Report, subject: str, *formulas: str) -> list[list[float]]:
    return [report.sheet.numbers(subject, formula).tolist() for formula in formulas]


def clauses(citations: Iterable[Citation]) -> str:
    return wording.format_clauses(
        {"name": cited.name, "clause": cited.clause} for cited in citations
    )


STRUCTURE, ROUTE = words("Apoyo", "Structure"), words("Ruta", "Route")
ELEMENT, HYPOTHESIS = words("Elemento", "Element"), words("Hipótesis", "Hypothesis")
NAME, NOTE = words("Nombre", "Name"), words("Nota", "Note")
CLAUSE, BASIS = words("Cláusula", "Clause"), words("Base", "Basis")
VALUE, UNIT = number("Valor", "Value"), words("Unidad", "Unit")
VERDICT = ReportColumn(Text("Veredicto", "Verdict"), shows="status")
CHECK, USE = words("Verificación", "Check"), ReportColumn(Text("Uso", "Use"), "%", 0, "use")
CONDUCTOR, ASSEMBLY = words("Conductor", "Conductor"), words("Armado", "Assembly")
SPAN, SECTION = words("Vano", "Span"), words("Cantón", "Section")
FORCES = (
    number("Transversal", "Across", "daN", 0),
    number("Longitudinal", "Along", "daN", 0),
    number("Vertical", "Vertical", "daN", 0),
)
