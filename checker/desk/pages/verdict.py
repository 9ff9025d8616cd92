"""A verdict within its finding: its calculation, clause and proposed mend, and its review."""

from dataclasses import dataclass
from typing import Annotated, Any, get_args

from fastapi import APIRouter, Depends, Response

from checker.common.problems import InputError
from checker.desk.page_request import redirect_to, refusal_arguments
from checker.desk.review_page import TheReviewPage
from checker.reports import summary
from checker.reports.outline import FindingGroup
from checker.reports.view import NumberedVerdict
from checker.service.review.actions import WaiverReach, within_reach
from checker.service.review.state import VerdictId
from checker.service.review.stored_reports import ReportView
from checker.service.store.tables import LogEntry
from checker.service.submissions.report_cache import MAX_STRUCTURES_FOR_AUTO_VIEWS
from checker.verdicts.wording import authority_line

VERDICT_PATH = "/submissions/{submission_id}/verdicts/{position}/{number}"
router = APIRouter(prefix=VERDICT_PATH)

_REACHES: tuple[WaiverReach, ...] = get_args(WaiverReach)


@dataclass
class _Opened:
    review_page: TheReviewPage
    position: int
    number: int

    @property
    def id(self) -> VerdictId:
        return self.position, self.number

    @property
    def address(self) -> str:
        return f"{self.review_page.address}/verdicts/{self.position}/{self.number}"

    @property
    def report(self) -> ReportView:
        return self.review_page.report(self.position)

    @property
    def row(self) -> NumberedVerdict:
        return self.report.row(self.number)


TheVerdict = Annotated[_Opened, Depends()]


@router.get("")
def verdict_page(verdict: TheVerdict) -> Response:
    return _page(verdict)


@router.post("/comment")
def comment(verdict: TheVerdict) -> Response:
    try:
        verdict.review_page.deeds.comment(
            verdict.review_page.page_request.field("comment"), verdict.id
        )
    except InputError as error:
        return _page(verdict, **refusal_arguments(error))
    return redirect_to(verdict.address)


@router.post("/waive")
def waive(verdict: TheVerdict) -> Response:
    page_request = verdict.review_page.page_request
    reach = next((r for r in _REACHES if r == page_request.field("reach")), _REACHES[0])
    try:
        verdict.review_page.deeds.waive(verdict.id, page_request.field("reason"), reach)
    except InputError as error:
        return _page(verdict, **refusal_arguments(error))
    return redirect_to(verdict.address)


@router.post("/withdraw")
def withdraw(verdict: TheVerdict) -> Response:
    verdict.review_page.deeds.withdraw_waiver(
        verdict.id, bool(verdict.review_page.page_request.field("whole"))
    )
    return redirect_to(verdict.address)


def _page(verdict: _Opened, **refusal: Any) -> Response:
    review_page, report, row = verdict.review_page, verdict.report, verdict.row
    unwaived = review_page.review.unwaived(verdict.position, report)
    finding, number = report.told_in(row.number), report.finding_of(row.number)
    still_open = {report.finding_of(other.number) or 0 for other in unwaived}
    following = min((n for n in still_open if number is None or n > number), default=None)
    covered = {reach: within_reach(report, row, unwaived, reach) for reach in _REACHES}
    return review_page.page(
        "verdict.html",
        verdict=verdict,
        position=verdict.position,
        report=report,
        row=row,
        asked_by=authority_line([report.rules[row.rule]], review_page.language),
        finding=finding,
        grounds=finding
        and summary.grounds_of(FindingGroup([finding], []), report.summary, review_page.language),
        number=number,
        offered=None
        if number is None
        else review_page.offered_waivers(verdict.position).get(number),
        reaches={reach: len(rows) for reach, rows in covered.items()},
        alike=len({other.element for other in covered["cause"]}),
        is_mendable=row.status == "fail"
        and review_page.submission.structures <= MAX_STRUCTURES_FOR_AUTO_VIEWS,
        following=None if following is None else report.leading(report.findings[following]),
        said_before=_said_before(verdict),
        **refusal,
    )


def _said_before(verdict: _Opened) -> list[LogEntry]:
    """Of the same verdict in the last revision."""
    previous, key = verdict.review_page.previous, verdict.row.key
    pack_id = verdict.review_page.submission.checks[verdict.position].pack_id
    if previous is None or (then := previous.position_of(pack_id)) is None:
        return []
    report = previous.report(then)
    threads = previous.review.threads.items()
    return next((said for (at, n), said in threads if at == then and report.row(n).key == key), [])
