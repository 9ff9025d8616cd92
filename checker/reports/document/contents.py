"""What a calculation report holds, and in which order.

After the first page come a table of one row a structure, a chapter for each pack, and the inputs.
To add a section to both the PDF and the HTML page, add a call to `_add_chapter`.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.document import drawings
from checker.reports.document.builder import DocumentBuilder, DocumentLimits
from checker.reports.document.calculations import add_calculations
from checker.reports.document.first_page import add_first_page
from checker.reports.document.margins import (
    add_data_worth_asking,
    add_sensitive_verdicts,
    margins_by_report,
)
from checker.reports.json_result import Json
from checker.reports.outline import FINDINGS_HEADING, WARNINGS_HEADING, Observation, outline_of
from checker.reports.tables import findings, guys, mechanics, verdicts
from checker.reports.tables.inputs import input_tables
from checker.reports.tables.table import ReportTable
from checker.reports.view import ReportView
from checker.reports.view_loading import view_of
from checker.verdicts.result import Report, Result, Verdict


def document_contents(
    result: Result, language: Language, limits: DocumentLimits, *, for_print: bool = False
) -> dict[str, Any]:
    """All that `report.html` or, `for_print`, `report.typ` needs, as plain data."""
    view = view_of(result, language)
    all_margins = margins_by_report(result, language)

    first_page = DocumentBuilder(language, limits, for_print)
    add_first_page(first_page, result, view, _titles_worth_asking(all_margins))

    body = DocumentBuilder(language, limits, for_print)
    if result.reports:
        structures = findings.structure_summary_table(result.reports, view.reports[0])
        body.heading(1, structures.title)
        body.paragraph(structures.note, "muted")
        body.table(structures)
    body.add("contents")
    for report, report_view, margins in zip(result.reports, view.reports, all_margins, strict=True):
        _add_chapter(body, report, report_view, margins)
    body.heading(1, Message("report.document.inputs"))
    for table in input_tables(result):
        body.table_section(2, table)
    body.table_section(2, verdicts.traceability_table(result))

    return {
        "language": language,
        "title": Message("report.document.title")(language),
        "contents": Message("report.document.contents")(language),
        "name": body.words(result.project.name),
        "sha256": result.project.sha256,
        "badge": body.badge(result.status),
        "front": first_page.blocks,
        "body": body.blocks,
    }


def _titles_worth_asking(all_margins: Sequence[Json | None]) -> list[str]:
    """The assumed figures that could flip a verdict under any pack, each once."""
    titles: list[str] = []
    for margins in all_margins:
        if margins:
            titles += [figure["title"] for figure in margins["ask"]]
    return list(dict.fromkeys(titles))


def _add_chapter(
    document: DocumentBuilder, report: Report, view: ReportView, margins: Json | None
) -> None:
    """One pack's chapter. `margins` is None for a design too large to work them out."""
    has_routes = bool(report.project.design.routes)
    document.heading(1, report.pack.title, report.status)
    document.paragraph(report.pack.definition.note, "muted")
    if has_routes:
        drawings.add_plan(document, report)
    else:
        document.paragraph(Message("report.document.no_routes"), "muted")

    _add_findings(document, report, view, margins)
    add_sensitive_verdicts(document, report, margins)
    _add_unless_empty(document, verdicts.checks_table(report))
    _add_unless_empty(document, verdicts.missing_data_table(report))
    _add_unless_empty(document, verdicts.assumptions_table(report))
    _add_unless_empty(document, verdicts.not_checked_table(report))

    if has_routes:
        drawings.add_profiles(document, report)
        document.table_section(2, mechanics.spans_table(report))
        document.table_section(2, mechanics.tensions_table(report))
        document.table_section(2, mechanics.stringing_table(report))
    document.table_section(2, mechanics.load_trees_table(report))
    drawings.add_loaded_poles(document, report)
    if has_routes:
        drawings.add_utilisation_curves(document, report)
    if report.sheet.table("guy").size:
        document.table_section(2, guys.guy_schedule_table(report))
        document.table_section(2, guys.guy_materials_table(report), whole=True)

    add_calculations(document, report)
    document.table_section(2, verdicts.sources_table(report), whole=True)
    add_data_worth_asking(document, margins)


def _add_unless_empty(document: DocumentBuilder, table: ReportTable[Any]) -> None:
    if table.rows:
        document.table_section(2, table, whole=True)


def _add_findings(
    document: DocumentBuilder, report: Report, view: ReportView, margins: Json | None
) -> None:
    """The pack's outline of findings, with the verdicts of each observation beneath it."""
    outline = outline_of(view)
    if not outline.blocking:
        document.heading(2, FINDINGS_HEADING)
        if report.status == "pass":
            document.paragraph(Message("report.document.no_findings"))
        else:
            document.paragraph(Message("summary.nothing_checked"))
    if not outline.blocking and not outline.warnings:
        return

    all_verdicts = list(report.every_verdict())
    margin_texts = {}
    if margins:
        margin_texts = {one["verdict"]: one["text"] for one in margins["sensitive"]}
    for section in outline.sections:
        document.heading(2, section.heading)
        for observation in section.observations:
            _add_observation(document, report, observation, all_verdicts, margin_texts)
    if outline.warnings:
        document.heading(2, WARNINGS_HEADING)
        for observation in outline.warnings:
            _add_observation(document, report, observation, all_verdicts, margin_texts)


def _add_observation(
    document: DocumentBuilder,
    report: Report,
    observation: Observation,
    all_verdicts: Sequence[Verdict],
    margin_texts: Mapping[int, str],
) -> None:
    """`margin_texts` says, by a verdict's number, which assumption could flip it."""
    limit = document.limits.observations
    document.observations([observation], max_names=limit)

    marked = []
    for finding in observation.findings:
        for number in finding.verdicts:
            if all_verdicts[number].kind != "input":
                marked.append((all_verdicts[number], margin_texts.get(number)))
    # Verdicts with no figure and no missing field would add nothing to the sentence.
    if any(verdict.limit is not None or verdict.missing for verdict, _ in marked):
        document.table(verdicts.verdict_details(report, marked), limit)
