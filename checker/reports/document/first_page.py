"""A report's first page, which must do for a reader who turns no other."""

from collections.abc import Sequence

from checker.common.language import Text
from checker.common.messages import Message
from checker.reports import summary
from checker.reports.display_units import display_unit
from checker.reports.document.builder import DocumentBuilder
from checker.reports.outline import join_names
from checker.reports.summary import Json, reading_warnings
from checker.reports.tables import table as of
from checker.reports.tables.table import Cell, ReportTable, words
from checker.reports.tables.verdicts import DISCLAIMER, PACK
from checker.verdicts.findings import findings_in
from checker.verdicts.number_format import format_amount, format_percent
from checker.verdicts.result import Result
from checker.verdicts.wording import STATUS_NAMES

_MOST_FINDINGS, _MOST_WARNINGS, _MOST_CAUTIONS = 7, 5, 2


def front_page(pages: DocumentBuilder, result: Result, digest: Json, asked: Sequence[str]) -> None:
    """`digest` is the result's, and `asked` names the assumed figures that could flip a verdict."""
    language, reports = pages.language, digest["reports"]
    if not reports:
        return
    pages.paragraph(_described(result, pages), "muted")
    pages.table(_outcomes(reports, pages))
    cautions = reading_warnings(digest["design"])
    for line in (
        *summary.scope_sentences(digest["design"], reports[0], language),
        *cautions[:_MOST_CAUTIONS],
    ):
        pages.paragraph(line)
    for number, report in enumerate(reports):
        for line in summary.caveats(report, language, reports[:number]):
            pages.paragraph(f"{report['pack']['id']}: " * (len(reports) > 1) + line)
    stopping, advice = summary.across_packs(reports, language)
    for heading, those in summary.apart(stopping[:_MOST_FINDINGS]):
        pages.heading(3, heading)
        pages.findings(
            pages.finding(one.fold, one.report, one.packs if len(reports) > 1 else ())
            for one in those
        )
    if rest := stopping[_MOST_FINDINGS:]:
        told = [f"{one.worst.title} ({join_names(one.fold.elements, language, 2)})" for one in rest]
        pages.paragraph(
            Message("report.document.more", rest=join_names(told, language, _MOST_WARNINGS, "; "))
        )
    if advice:
        pages.heading(3, summary.ADVICE)
        if len(stopping) + len(advice) <= _MOST_WARNINGS:
            pages.findings(
                pages.finding(one.fold, one.report, one.packs if len(reports) > 1 else ())
                for one in advice
            )
        else:
            titles = list(dict.fromkeys(one.worst.title for one in advice))
            pages.paragraph(join_names(titles, language, _MOST_WARNINGS, "; ") + ".")
    if asked:
        pages.heading(3, summary.WORTH_ASKING)
        pages.paragraph(join_names(asked, language, _MOST_WARNINGS, "; ") + ".")
    pages.paragraph(DISCLAIMER, "notice")


def _described(result: Result, pages: DocumentBuilder) -> Text:
    report, language = result.reports[0], pages.language
    sheet = report.sheet

    def used(subject: str, link: str) -> str:
        rows = dict.fromkeys(sheet.rows(subject, link).tolist())
        return join_names([sheet.table(link).names[row] for row in rows], language, 4)

    described = Message(
        "report.document.design", n=sheet.table("structure").size, poles=used("structure", "pole")
    )
    if not result.project.design.routes:
        return described
    voltages = sorted(set(sheet.numbers("route", "voltage_kv").tolist()), reverse=True)
    return described + Message(
        "report.document.lines",
        length=display_unit(report, "m").text(sheet.numbers("span", "length_m").sum()),
        voltages=", ".join(format_amount(kv, "kV", digits=2) for kv in voltages),
        conductors=used("cable", "conductor"),
    )


def _outcomes(reports: Sequence[Json], pages: DocumentBuilder) -> ReportTable:
    rows: list[list[Cell]] = []
    for report in reports:
        tally = summary.tally(report, findings_in(report, pages.language), pages.language)
        used = summary.most_used(report)[: report["status"] == "pass"]
        most = ", ".join(f"{v['element']}, {format_percent(v['utilisation'])}" for v in used)
        rows.append([STATUS_NAMES[report["status"]], report["pack"]["title"], tally, most])
    columns = [
        of.VERDICT,
        PACK,
        words(Message("report.document.outcome")),
        words(Message("report.document.most_used")),
    ]
    return ReportTable(Message("report.document.summary"), columns, rows)
