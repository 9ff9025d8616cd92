"""The page where a reviewer approves or returns a design, and the forms that act on it whole.

Each route reads its form, and hands it to the same code that the API calls. The letter that states
the decision is downloaded from here too.
"""

from collections.abc import Callable
from typing import Any, ParamSpec

from fastapi import APIRouter, Response

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.desk.page_request import redirect_to, refusal_arguments
from checker.desk.review_page import ReviewPage, TheReviewPage
from checker.reports.summary import describe_scope
from checker.service import submissions
from checker.service.access.accounts import reviewer_names
from checker.service.api.bodies import attachment_headers
from checker.service.caller import Caller, require_administrator
from checker.service.context import Service
from checker.service.refusals import problems_from_json
from checker.service.review.letter import letter_request

router = APIRouter(prefix="/submissions/{submission_id}")

_LETTER_WAIT_S = 10

_Arguments = ParamSpec("_Arguments")


@router.get("/decision")
def decision_page(review_page: TheReviewPage) -> Response:
    """Shows the decision or the form to make it, with the log and any unfinished jobs."""
    return _render(review_page)


@router.post("/approve")
def approve(review_page: TheReviewPage) -> Response:
    """Approves the design under the packs that are ticked."""
    remarks = review_page.page_request.field("text")
    return _act(review_page, review_page.actions.approve, _ticked_packs(review_page), remarks)


@router.post("/return")
def send_back(review_page: TheReviewPage) -> Response:
    """Returns the design to be mended, under the packs that are ticked."""
    reason = review_page.page_request.field("text")
    return _act(review_page, review_page.actions.send_back, _ticked_packs(review_page), reason)


@router.post("/reopen")
def reopen(review_page: TheReviewPage) -> Response:
    """Sets the decision aside."""
    reason = review_page.page_request.field("text")
    return _act(review_page, review_page.actions.reopen, reason)


@router.post("/comment")
def comment(review_page: TheReviewPage) -> Response:
    """Adds a comment on the whole design."""
    text = review_page.page_request.field("comment")
    return _act(review_page, review_page.actions.comment, text)


@router.post("/file")
def assign_or_file(review_page: TheReviewPage) -> Response:
    """Sets the assignee and the filing number. A field that the form lacks stays as it is."""
    request = review_page.page_request
    changes = {}
    for name in ("assignee", "filing_number"):
        if name in request.form:
            changes[name] = request.field(name)
    return _act(review_page, review_page.actions.file, **changes)


@router.post("/renew")
def renew_waivers(review_page: TheReviewPage) -> Response:
    """Grants the last revision's waivers again: of the findings named, or else all on offer."""
    request = review_page.page_request
    position = _whole_number(request.field("pack") or "0")
    findings = [_whole_number(written) for written in request.fields("finding")]
    review_page.actions.renew_waivers(position, findings or None)
    return redirect_to(f"{review_page.address}?pack={position}")


@router.post("/cancel")
def cancel(review_page: TheReviewPage) -> Response:
    """Cancels the job that the form names, or else the submission's checks."""
    return _act_on_job(review_page, submissions.cancel)


@router.post("/retry")
def retry(review_page: TheReviewPage) -> Response:
    """Starts again the job that the form names, or else the submission's checks."""
    return _act_on_job(review_page, submissions.retry)


@router.post("/erase")
def erase(review_page: TheReviewPage) -> Response:
    """Erases the submission's files and results for good. Only an administrator may."""
    require_administrator(review_page.caller)
    if not review_page.page_request.field("sure"):
        raise InputError.at(Place(), Message("desk.decision.erasure_not_confirmed"))
    submissions.erase(review_page.service, review_page.caller, review_page.submission.id)
    return redirect_to("/")


@router.get("/letter.pdf")
def letter(review_page: TheReviewPage) -> Response:
    """Downloads the letter of observations, or its draft."""
    content = review_page.job_output(letter_request(review_page), _LETTER_WAIT_S)
    file_name = Message("desk.decision.letter_file_name", id=review_page.submission.id[:8])
    headers = attachment_headers(file_name(review_page.language))
    return Response(content, headers=headers, media_type="application/pdf")


def _ticked_packs(review_page: ReviewPage) -> list[int]:
    """The positions of the packs that the form has ticked."""
    pack_ids = review_page.page_request.fields("packs")
    return [check.position for check in review_page.submission.checks if check.pack_id in pack_ids]


def _whole_number(written: str) -> int:
    try:
        return int(written)
    except ValueError:
        raise InputError.at(Place(), Message("desk.decision.not_a_number")) from None


def _act(
    review_page: ReviewPage,
    action: Callable[_Arguments, None],
    *arguments: _Arguments.args,
    **keywords: _Arguments.kwargs,
) -> Response:
    """Does an action and goes back to the page. If refused, it shows why, and what was typed."""
    try:
        action(*arguments, **keywords)
    except InputError as error:
        return _render(review_page, **refusal_arguments(error))
    return redirect_to(f"{review_page.address}/decision")


def _act_on_job(
    review_page: ReviewPage, action: Callable[[Service, Caller, str, str | None], None]
) -> Response:
    """Goes back to where the form was: this page for a job, and the first page for the checks."""
    job_id = review_page.page_request.field("job") or None
    action(review_page.service, review_page.caller, review_page.submission.id, job_id)
    if job_id:
        return redirect_to(f"{review_page.address}/decision")
    return redirect_to(review_page.address)


def _render(review_page: ReviewPage, **refusal: Any) -> Response:
    """The page, and with it why a form was refused, if one was."""
    service = review_page.service
    problems_by_job = {}
    for job in submissions.list_jobs(service, review_page.caller, review_page.submission.id):
        if job.status != "done":
            problems_by_job[job] = problems_from_json(job.failure or [])
    with service.store.reading() as session:
        reviewers = reviewer_names(session)
    reports = review_page.reports()
    return review_page.page(
        "decision.html",
        reports=reports,
        scope=describe_scope(reports[0].scope, review_page.language) if reports else [],
        reviewers=reviewers,
        unfinished_jobs=problems_by_job,
        **refusal,
    )
