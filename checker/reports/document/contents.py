"""The order of a calculation report."""

from typing import Any

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports import summary
from checker.reports.document import drawings
from checker.reports.document.builder import DocumentBuilder, DocumentLimits
from checker.reports.document.calculations import add_calculations
from checker.reports.document.first_page import front_page
from checker.reports.document.margins import (
    add_data_worth_asking,
    add_sensitive_verdicts,
    margins_by_report,
)
from checker.reports.json_result import result_digest
from checker.reports.outline import group_findings
from checker.reports.summary import Json
from checker.reports.tables import findings, guys, mechanics, verdicts
from checker.reports.tables.inputs import inputs
from checker.verdicts.findings import findings_in
from checker.verdicts.result import Report, Result
from checker.verdicts.wording import STATUS_NAMES


def document_contents(result: Result, language: Language, room: DocumentLimits) -> dict[str, Any]:
    """All that a template needs, as plain data."""
    front, body = DocumentBuilder(language, room), DocumentBuilder(language, room)
    digest = result_digest(result, language)
    doubts = margins_by_report(result, language)
    asked = (entry["title"] for doubt in doubts if doubt for entry in doubt["ask"])
    front_page(front, result, digest, list(dict.fromkeys(asked)))
    if result.reports:
        table = findings.structures(result.reports, findings_in(digest["reports"][0], language))
        body.heading(1, table.title)
        body.paragraph(table.note, "muted")
        body.table(table)
    body.add("contents")
    for report, told, doubt in zip(result.reports, digest["reports"], doubts, strict=True):
        _chapter(body, report, told, doubt)
    body.heading(1, Message("report.document.inputs"))
    for listing in (*inputs(result), verdicts.provenance(result)):
        body.section(2, listing)
    return {
        "language": language,
        "title": Message("report.document.title")(language),
        "contents": Message("report.document.contents")(language),
        "name": front.words(result.project.name),
        "sha256": result.project.sha256,
        "badge": {"status": result.status, "text": STATUS_NAMES[result.status](language)},
        "front": front.blocks,
        "body": body.blocks,
    }


def _chapter(pages: DocumentBuilder, report: Report, told: Json, doubt: Json | None) -> None:
    routed = bool(report.project.design.routes)
    pages.heading(1, report.pack.title, report.status)
    pages.paragraph(report.pack.definition.note, "muted")
    if routed:
        drawings.plan(pages, report)
    else:
        pages.paragraph(Message("report.document.no_routes"), "muted")
    _findings(pages, report, told, doubt)
    add_sensitive_verdicts(pages, report, doubt)
    for listing in (verdicts.checks, verdicts.missing, verdicts.assumptions, verdicts.not_checked):
        if (table := listing(report)).rows:
            pages.section(2, table, whole=True)
    if routed:
        drawings.profiles(pages, report)
        for listing in (mechanics.stops, mechanics.tensions, mechanics.stringing):
            pages.section(2, listing(report))
    drawings.load_trees(pages, report)
    if routed:
        drawings.utilisation_curves(pages, report)
    if report.sheet.table("guy").size:
        pages.section(2, guys.sizes(report))
        pages.section(2, guys.materials(report), whole=True)
    add_calculations(pages, report)
    pages.section(2, verdicts.sources(report), whole=True)
    add_data_worth_asking(pages, doubt)


def _findings(pages: DocumentBuilder, report: Report, told: Json, doubt: Json | None) -> None:
    stopping, advice = findings_in(told, pages.language)
    parts = [*summary.apart(group_findings(stopping))]
    if not parts:
        pages.heading(2, summary.FINDINGS)
        pages.paragraph(
            Message("report.document.no_findings")
            if report.status == "pass"
            else summary.NOTHING_PASSED
        )
    every = list(report.every_verdict()) if stopping or advice else []
    marks = {one["verdict"]: one["text"] for one in doubt["sensitive"]} if doubt else {}
    for heading, folds in (*parts, *[(summary.ADVICE, group_findings(advice))] * bool(advice)):
        pages.heading(2, heading)
        for fold in folds:
            pages.findings([pages.finding(fold, told, most=pages.room.observations)])
            places = [place for finding in fold.findings for place in finding.verdicts]
            # A verdict with no figure would add nothing to its sentence.
            if any(every[place].limit is not None or every[place].missing for place in places):
                marked = [(every[place], marks.get(place)) for place in places]
                pages.table(verdicts.verdict_details(report, marked), pages.room.observations)
