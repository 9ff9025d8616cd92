"""Every table of a result, whole, for a spreadsheet: the packs' tables are stacked by title."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial

from checker.common.language import Language
from checker.reports.json_result import design_json
from checker.reports.summary import scope_sentences
from checker.reports.tables import findings, guys, mechanics, verdicts
from checker.reports.tables.inputs import inputs
from checker.reports.tables.table import Plain, ReportColumn, ReportTable
from checker.verdicts.findings import findings_of
from checker.verdicts.result import Report, Result

_OF_EACH_PACK: tuple[Callable[[Report], ReportTable], ...] = (
    *(verdicts.verdicts, partial(verdicts.checks, with_clause=True), verdicts.missing),
    *(verdicts.assumptions, verdicts.not_checked),
    *(mechanics.stringing, mechanics.trees, mechanics.tensions, mechanics.stops),
    *(guys.sizes, guys.materials, verdicts.sources),
)


@dataclass
class FlatTable:
    title: str
    language: Language
    columns: dict[str, ReportColumn] = field(default_factory=dict)
    """By heading. Packs that report in different units fill different columns."""
    notes: list[str] = field(default_factory=list)
    _parts: list[tuple[str | None, ReportTable]] = field(default_factory=list)

    def add(self, listing: ReportTable, pack: str | None) -> None:
        if pack:
            self.columns[verdicts.PACK.heading(self.language)] = verdicts.PACK
        self.columns |= zip(listing.headings(self.language), listing.columns, strict=True)
        if listing.note and listing.note(self.language) not in self.notes:
            self.notes.append(listing.note(self.language))
        self._parts.append((pack, listing))

    def rows(self, headings: list[str]) -> Iterator[list[Plain]]:
        """Laid out under `headings`, which include its own."""
        for pack, listing in self._parts:
            blank: list[Plain] = [None] * len(headings)
            if pack:
                blank[headings.index(verdicts.PACK.heading(self.language))] = pack
            places = [headings.index(heading) for heading in listing.headings(self.language)]
            for cells in listing.plain(self.language):
                row = blank.copy()
                for place, cell in zip(places, cells, strict=True):
                    row[place] = cell
                yield row


def flat_tables(result: Result, language: Language) -> list[FlatTable]:
    """The summary, the findings, the verdicts, and then the rest."""
    reports = result.reports
    listed: list[tuple[ReportTable, str | None]] = [(verdicts.outcomes(result), None)]
    told = [(report, findings_of(report, language)) for report in reports]
    listed += [(findings.findings(r, found, language), r.pack.id) for r, found in told]
    listed += [
        (make(report), report.pack.id) for make in _OF_EACH_PACK for report in result.reports
    ]
    listed += [(findings.structures([r], found), r.pack.id) for r, found in told]
    listed += [(listing, None) for listing in (*inputs(result), verdicts.provenance(result))]
    tables: dict[str, FlatTable] = {}
    for listing, pack in listed:
        title = listing.title(language)
        tables.setdefault(title, FlatTable(title, language)).add(listing, pack)
    flat = list(tables.values())
    design = design_json(result.project, language)
    for report in reports[:1]:
        left_out = {"not_reviewed": report.not_reviewed, "existing": report.existing}
        flat[0].notes[:0] = scope_sentences(design, left_out, language)
    return flat
