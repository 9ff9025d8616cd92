"""The first page of a calculation report, which must do for a reader who turns no other.

It gives each pack's outcome, and one outline of findings for all the packs, cut to fit the page.
"""

from collections.abc import Sequence

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.reports import summary
from checker.reports.display_units import display_unit
from checker.reports.document.builder import DocumentBuilder
from checker.reports.outline import (
    WARNINGS_HEADING,
    FindingsOutline,
    join_names,
    outline_across_packs,
    sections_of,
)
from checker.reports.tables.table import ReportColumn, ReportTable, status_column, text_column
from checker.reports.view import ReportView, ResultView
from checker.verdicts.number_format import format_amount, format_percent
from checker.verdicts.result import Report, Result
from checker.verdicts.stand_ins import in_words

# What fits on the page.
_MAX_OBSERVATIONS = 7
_MAX_OBSERVATIONS_WITH_WARNINGS = 5
_MAX_READING_WARNINGS = 2
_MAX_TITLES = 5
_MAX_ELEMENTS_BY_TITLE = 2
_MAX_MATERIALS = 4


def add_first_page(
    page: DocumentBuilder, result: Result, view: ResultView, worth_asking: Sequence[str]
) -> None:
    """Fills the page. `worth_asking` names the assumed figures that could flip a verdict."""
    if not view.reports:
        return
    page.paragraph(_design_description(result.reports[0], page.language), "muted")
    page.table(_outcomes_table(view.reports))
    _add_caveats(page, view)

    outline = outline_across_packs(view.reports)
    has_several_packs = len(view.reports) > 1
    _add_findings(page, outline, with_packs=has_several_packs)
    _add_warnings(page, outline, with_packs=has_several_packs)
    if worth_asking:
        page.heading(3, summary.WORTH_ASKING)
        page.paragraph(_join_titles(worth_asking, page.language) + ".")
    page.paragraph(Message("report.document.disclaimer"), "notice")


def _design_description(report: Report, language: Language) -> Text:
    """The design in a line: its structures and poles, and its length, voltages and conductors."""
    sheet = report.sheet
    structures = Message(
        "report.document.design_structures",
        n=sheet.table("structure").size,
        poles=_materials_used(report, "structure", "pole", language),
    )
    if not report.project.design.routes:
        return structures
    voltages_kv = sorted(set(sheet.numbers("route", "voltage_kv").tolist()), reverse=True)
    return structures + Message(
        "report.document.design_lines",
        length=display_unit(report, "m").text(sheet.numbers("span", "length_m").sum()),
        voltages=", ".join(format_amount(voltage, "kV", digits=2) for voltage in voltages_kv),
        conductors=_materials_used(report, "cable", "conductor", language),
    )


def _materials_used(report: Report, subject: str, material: str, language: Language) -> str:
    """The names of the poles or conductors that a subject links to, in the order of first use."""
    names = dict.fromkeys(report.shown.names(subject, material))
    return join_names([in_words(name, language) for name in names], language, _MAX_MATERIALS)


def _outcomes_table(reports: Sequence[ReportView]) -> ReportTable[ReportView]:
    columns: list[ReportColumn[ReportView]] = [
        status_column(lambda report: report.status),
        text_column(Message("report.tables.pack"), lambda report: report.pack.title),
        text_column(Message("report.document.outcome"), summary.tally),
        text_column(Message("report.document.most_used"), _nearest_limit),
    ]
    return ReportTable(Message("report.tables.summary"), columns, reports)


def _nearest_limit(report: ReportView) -> str:
    """How near a design that passes comes to failing."""
    if report.status != "pass" or not report.passes_nearest_limit:
        return ""
    verdict = report.passes_nearest_limit[0]
    return f"{verdict.element}, {format_percent(verdict.utilisation)}"


def _add_caveats(page: DocumentBuilder, view: ResultView) -> None:
    """What the check left out, the first warnings on the reading, and each pack's caveats."""
    for sentence in summary.describe_scope(view.reports[0].scope, view.language):
        page.paragraph(sentence)
    for warning in view.design.warnings[:_MAX_READING_WARNINGS]:
        page.paragraph(warning)
    for number, report in enumerate(view.reports):
        prefix = f"{report.pack.id}: " if len(view.reports) > 1 else ""
        for sentence in summary.caveats(report, earlier=view.reports[:number]):
            page.paragraph(prefix + sentence)


def _add_findings(page: DocumentBuilder, outline: FindingsOutline, *, with_packs: bool) -> None:
    """The first observations in full, and the rest by their titles."""
    for section in sections_of(outline.blocking[:_MAX_OBSERVATIONS]):
        page.heading(3, section.heading)
        page.observations(section.observations, with_packs=with_packs)

    titles = []
    for observation in outline.blocking[_MAX_OBSERVATIONS:]:
        elements = join_names(observation.elements, page.language, _MAX_ELEMENTS_BY_TITLE)
        titles.append(f"{observation.worst.title} ({elements})")
    if titles:
        rest = _join_titles(titles, page.language)
        page.paragraph(Message("report.document.more_findings", rest=rest))


def _add_warnings(page: DocumentBuilder, outline: FindingsOutline, *, with_packs: bool) -> None:
    """The warnings in full if the findings leave room, and otherwise by their titles."""
    if not outline.warnings:
        return
    page.heading(3, WARNINGS_HEADING)
    if len(outline.blocking) + len(outline.warnings) <= _MAX_OBSERVATIONS_WITH_WARNINGS:
        page.observations(outline.warnings, with_packs=with_packs)
    else:
        titles = list(dict.fromkeys(warning.worst.title for warning in outline.warnings))
        page.paragraph(_join_titles(titles, page.language) + ".")


def _join_titles(titles: Sequence[str], language: Language) -> str:
    return join_names(titles, language, _MAX_TITLES, separator="; ")
