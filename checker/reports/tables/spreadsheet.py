"""Which tables the workbook and the CSV hold, and in which order.

A document gives each pack a chapter, but a spreadsheet is sorted and filtered. So here the packs'
tables of one title are stacked into one, with a first column that names each row's pack.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.summary import describe_scope
from checker.reports.tables import findings, guys, mechanics, verdicts
from checker.reports.tables.inputs import input_tables
from checker.reports.tables.table import PlainCell, ReportColumn, ReportTable, text_column
from checker.reports.view import ResultView
from checker.reports.view_loading import view_of
from checker.verdicts.result import Report, Result

# These follow the summary and the findings.
_TABLES_OF_EACH_PACK: tuple[Callable[[Report], ReportTable[Any]], ...] = (
    verdicts.verdicts_table,
    partial(verdicts.checks_table, with_clause=True),
    verdicts.missing_data_table,
    verdicts.assumptions_table,
    verdicts.not_checked_table,
    mechanics.stringing_table,
    mechanics.load_trees_table,
    mechanics.tensions_table,
    mechanics.spans_table,
    guys.guy_schedule_table,
    guys.guy_materials_table,
    verdicts.sources_table,
)

_PACK_COLUMN: ReportColumn[str] = text_column(Message("report.tables.pack"), lambda pack: pack)


class _PackTable(NamedTuple):
    table: ReportTable[Any]
    pack_id: str | None = None
    """None for a table that is the same under every pack."""


class StackedTable:
    """The tables of one title, one under another, in one language."""

    def __init__(self, title: str, language: Language) -> None:
        self.title = title
        self.language = language
        # Columns go by heading, so packs that report in different units fill different ones.
        self.columns: dict[str, ReportColumn[Any]] = {}
        self.notes: list[str] = []
        self._parts: list[_PackTable] = []

    def add(self, part: _PackTable) -> None:
        """Puts a table under those that are here, and takes in its columns and its note."""
        table = part.table
        if part.pack_id:
            self.columns[_PACK_COLUMN.heading(self.language)] = _PACK_COLUMN
        self.columns.update(zip(table.headings(self.language), table.columns, strict=True))
        if table.note and table.note(self.language) not in self.notes:
            self.notes.append(table.note(self.language))
        self._parts.append(part)

    def rows(self, headings: list[str]) -> Iterator[list[PlainCell]]:
        """Every row, laid out under `headings`, which must include those of its own columns."""
        for table, pack_id in self._parts:
            blank_row: list[PlainCell] = [None] * len(headings)
            if pack_id:
                blank_row[headings.index(_PACK_COLUMN.heading(self.language))] = pack_id
            places = [headings.index(heading) for heading in table.headings(self.language)]
            for cells in table.plain_rows(self.language):
                row = blank_row.copy()
                for place, cell in zip(places, cells, strict=True):
                    row[place] = cell
                yield row


def stacked_tables(result: Result, language: Language) -> list[StackedTable]:
    """Every table of a result, whole: the summary, the findings, the verdicts, and the rest."""
    view = view_of(result, language)
    by_title: dict[str, StackedTable] = {}
    for part in _tables_in_order(result, view):
        title = part.table.title(language)
        by_title.setdefault(title, StackedTable(title, language)).add(part)

    tables = list(by_title.values())
    if view.reports:
        summary = tables[0]
        summary.notes = describe_scope(view.reports[0].scope, language) + summary.notes
    return tables


def _tables_in_order(result: Result, view: ResultView) -> Iterator[_PackTable]:
    yield _PackTable(verdicts.outcomes_table(result))
    for report_view in view.reports:
        yield _PackTable(findings.findings_table(report_view), report_view.pack.id)
    for make_table in _TABLES_OF_EACH_PACK:
        for report in result.reports:
            yield _PackTable(make_table(report), report.pack.id)
    for report, report_view in zip(result.reports, view.reports, strict=True):
        yield _PackTable(findings.structure_summary_table([report], report_view), report.pack.id)
    for table in input_tables(result):
        yield _PackTable(table)
    yield _PackTable(verdicts.traceability_table(result))
