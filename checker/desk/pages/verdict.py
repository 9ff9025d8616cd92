"""The page of one verdict, where a reviewer reads it within its finding, comments and waives.

The page loads its worked calculation and its proposed mend afterwards, from `calculation` and
`mend`. Their routes stand under the same path, and take `TheVerdict` as these do.
"""

from dataclasses import dataclass
from typing import Annotated, Any, get_args

from fastapi import APIRouter, Depends, Response

from checker.common.problems import InputError
from checker.desk.page_request import redirect_to, refusal_arguments
from checker.desk.review_page import TheReviewPage
from checker.reports.view import NumberedVerdict, ReportView
from checker.service.review.actions import WaiverReach, verdicts_within_reach
from checker.service.review.state import VerdictId
from checker.service.store.tables import LogEntry
from checker.service.submissions.report_cache import MAX_STRUCTURES_FOR_AUTO_VIEWS
from checker.verdicts.findings import Finding

VERDICT_PATH = "/submissions/{submission_id}/verdicts/{position}/{number}"
router = APIRouter(prefix=VERDICT_PATH)

_REACHES: tuple[WaiverReach, ...] = get_args(WaiverReach)
_MOST_WAITING_LISTED = 12


@dataclass
class RequestedVerdict:
    """The verdict that a request's path names. FastAPI fills the fields from that path."""

    review_page: TheReviewPage
    position: int
    number: int

    @property
    def id(self) -> VerdictId:
        """How the review names it."""
        return self.position, self.number

    @property
    def address(self) -> str:
        """The path of its page."""
        return f"{self.review_page.address}/verdicts/{self.position}/{self.number}"

    @property
    def report(self) -> ReportView:
        """The report that it is in."""
        return self.review_page.report(self.position)

    @property
    def row(self) -> NumberedVerdict:
        """Its row of that report. Raises NotFoundError if there is none such."""
        return self.review_page.verdict(self.id)


TheVerdict = Annotated[RequestedVerdict, Depends()]


@router.get("")
def verdict_page(verdict: TheVerdict) -> Response:
    """Shows the verdict, its finding, who asks for it, and its review so far."""
    return _render(verdict)


@router.post("/comment")
def comment(verdict: TheVerdict) -> Response:
    """Adds a comment on the verdict."""
    text = verdict.review_page.page_request.field("comment")
    try:
        verdict.review_page.actions.comment(text, verdict.id)
    except InputError as error:
        return _render(verdict, **refusal_arguments(error))
    return redirect_to(verdict.address)


@router.post("/waive")
def waive(verdict: TheVerdict) -> Response:
    """Waives the verdict, and the others within the reach that the form chose."""
    request = verdict.review_page.page_request
    reach = _reach_named(request.field("reach"))
    try:
        verdict.review_page.actions.waive(verdict.id, request.field("reason"), reach)
    except InputError as error:
        return _render(verdict, **refusal_arguments(error))
    return redirect_to(verdict.address)


@router.post("/withdraw")
def withdraw(verdict: TheVerdict) -> Response:
    """Withdraws the verdict's waiver, from it alone or from all that it covers."""
    whole = bool(verdict.review_page.page_request.field("whole"))
    verdict.review_page.actions.withdraw_waiver(verdict.id, whole)
    return redirect_to(verdict.address)


def _reach_named(name: str) -> WaiverReach:
    """An unknown name gets the narrowest reach."""
    for reach in _REACHES:
        if reach == name:
            return reach
    return "verdict"


def _render(verdict: RequestedVerdict, **refusal: Any) -> Response:
    """The page, and with it why a form was refused, if one was."""
    review_page = verdict.review_page
    report = verdict.report
    row = verdict.row
    finding = report.finding_with(row.number)
    finding_number = report.finding_number(row.number)
    offered_waiver = None
    if finding_number is not None:
        offered_waiver = review_page.offered_waivers(verdict.position).get(finding_number)

    # The form says how much a waiver of each reach would cover.
    unwaived = review_page.review.unwaived(verdict.position, report)
    covered = {reach: verdicts_within_reach(report, row, unwaived, reach) for reach in _REACHES}
    is_small = review_page.submission.structures <= MAX_STRUCTURES_FOR_AUTO_VIEWS
    return review_page.page(
        "verdict.html",
        verdict=verdict,
        position=verdict.position,
        report=report,
        row=row,
        finding=finding,
        listed_verdicts=_listed_verdicts(finding),
        finding_number=finding_number,
        offered_waiver=offered_waiver,
        verdicts_covered={reach: len(verdicts) for reach, verdicts in covered.items()},
        elements_with_cause=len({other.element for other in covered["cause"]}),
        is_mendable=row.status == "fail" and is_small,
        next_verdict=_next_open_finding(verdict, finding_number),
        earlier_thread=_earlier_thread(verdict),
        **refusal,
    )


def _listed_verdicts(finding: Finding | None) -> tuple[int, ...]:
    """The verdicts to list under a finding. Thousands may wait for one unread text."""
    if finding is None:
        return ()
    if finding.kind == "input":
        return finding.verdicts[:_MOST_WAITING_LISTED]
    return finding.verdicts


def _next_open_finding(verdict: RequestedVerdict, after: int | None) -> NumberedVerdict | None:
    """The leading verdict of the first open finding after that one, or of the first of all."""
    report = verdict.report
    for number in verdict.review_page.open_findings(verdict.position):
        if after is None or number > after:
            return report.leading_verdict(report.findings[number])
    return None


def _earlier_thread(verdict: RequestedVerdict) -> list[LogEntry]:
    """What was said of the same verdict in the last revision."""
    earlier = verdict.review_page.earlier_report(verdict.position)
    if earlier is None:
        return []
    key = verdict.row.key
    for (position, number), thread in earlier.case.review.threads.items():
        if position == earlier.position and earlier.report.verdicts[number].key == key:
            return thread
    return []
