"""A submission's findings: under one operator, side by side, and against the last revision."""

from collections import Counter
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response

from checker.answers.comparison import verdict_changes
from checker.desk import audit_jobs
from checker.desk.audit_jobs import drawings_of
from checker.desk.pages import trial
from checker.desk.paging import PageNumber, Paging
from checker.desk.review_page import TheReviewPage
from checker.reports import summary
from checker.reports.summary import reading_warnings
from checker.reports.view import NumberedVerdict
from checker.service.refusals import problems_from_json
from checker.service.review.stored_reports import ReportView
from checker.service.submissions.report_cache import MAX_STRUCTURES_FOR_AUTO_VIEWS
from checker.verdicts.severity import SeverityKey
from checker.verdicts.status import Status

router = APIRouter(prefix="/submissions/{submission_id}")
router.include_router(trial.router)

_MOST_USED = 10
_Words = Annotated[str, Query(max_length=500)]
_Position = Annotated[int, Query(ge=0)]


@router.get("")
def audit_page(
    review_page: TheReviewPage,
    pack: _Position = 0,
    status: Status | Literal["", "open", "waived"] = "",
    rule: _Words = "",
    at: _Words = "",
    q: _Words = "",
    cause: _Words = "",
    page: PageNumber = 1,
) -> Response:
    if review_page.submission.status != "done":
        causes = problems_from_json(review_page.submission.failure)
        return review_page.page("progress.html", problems=causes)
    report, waivers = review_page.report(pack), review_page.review.waivers

    def is_shown(row: NumberedVerdict) -> bool:
        if status == "open":
            return report.blocks(row) and (pack, row.number) not in waivers
        return (pack, row.number) in waivers if status == "waived" else row.status == status

    matching = report.matching(rule, at, q, cause)
    rows = list(filter(is_shown, matching) if status else matching)
    paging = Paging(page, len(rows))
    return review_page.page(
        "audit.html",
        position=pack,
        report=report,
        rows=paging.of(rows),
        paging=paging,
        has_drawings=review_page.submission.structures <= MAX_STRUCTURES_FOR_AUTO_VIEWS,
        cautions=reading_warnings(report.design),
        offered=review_page.offered_waivers(pack),
        still_open={
            report.finding_of(row.number) for row in review_page.review.unwaived(pack, report)
        },
        said=summary,
    )


@router.get("/drawings")
def drawings_part(
    review_page: TheReviewPage,
    pack: _Position = 0,
    at: _Words = "",
    window: Annotated[int | None, Query(ge=0)] = None,
) -> Response:
    placed = (row.structures[0] for row in review_page.report(pack).gravest_first if row.structures)
    place, is_chosen, found = at or next(placed, ""), bool(at) or window is not None, None
    if review_page.submission.structures <= MAX_STRUCTURES_FOR_AUTO_VIEWS:
        found = review_page.made(drawings_of, pack, review_page.language, place, window, is_chosen)
    return review_page.page("drawings.html", drawings=found)


@router.get("/margins")
def margins_part(
    review_page: TheReviewPage, pack: _Position = 0, verdict: int | None = None
) -> Response:
    """Of the whole report, or of one verdict."""
    report, sensitive, ask = review_page.report(pack), None, []
    if review_page.submission.structures <= summary.MAX_STRUCTURES_FOR_MARGINS:
        found = review_page.made(audit_jobs.margins_of, pack, review_page.language)
        keyed = (
            ((v["rule"], v["element"], tuple(v["structures"]), v["hypothesis"]), v)
            for v in found["sensitive"]
        )
        # Another release may have stored other verdicts.
        sensitive = [(report.by_key[key], one) for key, one in keyed if key in report.by_key]
        sensitive.sort(
            key=lambda pair: (pair[0].status == "fail", pair[1]["together"], pair[0].gravity)
        )
        ask = found["ask"]
    return review_page.page(
        "margins.html",
        position=pack,
        report=report,
        sensitive=sensitive,
        ask=ask,
        only=verdict,
        said=summary,
    )


@router.get("/operators")
def operators_page(review_page: TheReviewPage, page: PageNumber = 1) -> Response:
    reports = review_page.reports()
    elements = _gravest_first([report.worst_by_element for report in reports])
    stopped = {finding.element for report in reports for finding in report.findings}
    elements = [name for name in elements if name in stopped] or elements[:_MOST_USED]
    paging = Paging(page, len(elements))
    return review_page.page(
        "operators.html",
        reports=reports,
        rules=_rule_titles(reports),
        elements=paging.of(elements),
        any_stopped=bool(stopped),
        paging=paging,
    )


@router.get("/differences")
def differences_part(review_page: TheReviewPage) -> Response:
    reports, found = review_page.reports(), None
    if review_page.submission.structures <= MAX_STRUCTURES_FOR_AUTO_VIEWS:
        found = review_page.made(audit_jobs.differences_of, review_page.language)
    return review_page.page(
        "differences.html", found=found, reports={r.summary["pack"]["id"]: r for r in reports}
    )


@router.get("/grounds")
def grounds_page(review_page: TheReviewPage, pack: _Position = 0) -> Response:
    return review_page.page(
        "grounds.html", position=pack, report=review_page.report(pack), said=summary
    )


@router.get("/changes")
def changes_page(review_page: TheReviewPage, pack: _Position = 0, page: PageNumber = 1) -> Response:
    report, previous = review_page.report(pack), review_page.previous
    pack_id = review_page.submission.checks[pack].pack_id
    then = previous.position_of(pack_id) if previous else None
    before = previous.report(then) if previous and then is not None else None
    found = verdict_changes(before.rows, before.rules, report.rows, report.rules) if before else []
    paging = Paging(page, len(found))
    return review_page.page(
        "changes.html",
        position=pack,
        report=report,
        then=then,
        before=before,
        shifts=paging.of(found),
        trends=Counter(shift.trend for shift in found),
        paging=paging,
    )


def _gravest_first(columns: list[dict[str, NumberedVerdict]]) -> list[str]:
    worst: dict[str, SeverityKey] = {}
    for column in columns:
        for name, row in column.items():
            worst[name] = min(row.gravity, worst.get(name, row.gravity))
    return sorted(worst, key=worst.__getitem__)


def _rule_titles(reports: list[ReportView]) -> dict[str, str | None]:
    """None where the packs mean different things by one id: each cell then names its own."""
    titles = {
        rule: {report.title(rule) for report in reports if rule in report.worst_by_rule}
        for rule in _gravest_first([report.worst_by_rule for report in reports])
    }
    return {rule: own.pop() if len(own) == 1 else None for rule, own in titles.items()}
