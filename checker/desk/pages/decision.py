"""Approving or returning a design, its history, and the letter that says so."""

from collections.abc import Callable
from typing import Any, ParamSpec

from fastapi import APIRouter, Response

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.desk.page_request import redirect_to, refusal_arguments
from checker.desk.review_page import ReviewPage, TheReviewPage
from checker.reports import summary
from checker.service import submissions
from checker.service.access.accounts import reviewer_names
from checker.service.api.bodies import attachment_headers
from checker.service.caller import Caller, require_administrator
from checker.service.context import Service
from checker.service.refusals import problems_from_json
from checker.service.review.letter import letter_job

router = APIRouter(prefix="/submissions/{submission_id}")

_P = ParamSpec("_P")

_LETTER_WAIT_S = 10


@router.get("/decision")
def decision_page(review_page: TheReviewPage) -> Response:
    return _page(review_page)


@router.post("/approve")
def approve(review_page: TheReviewPage) -> Response:
    return _after(
        review_page,
        review_page.deeds.approve,
        _positions(review_page),
        review_page.page_request.field("text"),
    )


@router.post("/return")
def send_back(review_page: TheReviewPage) -> Response:
    reason = review_page.page_request.field("text")
    return _after(review_page, review_page.deeds.send_back, _positions(review_page), reason)


@router.post("/reopen")
def reopen(review_page: TheReviewPage) -> Response:
    return _after(review_page, review_page.deeds.reopen, review_page.page_request.field("text"))


@router.post("/comment")
def comment(review_page: TheReviewPage) -> Response:
    return _after(review_page, review_page.deeds.comment, review_page.page_request.field("comment"))


@router.post("/file")
def assign_or_file(review_page: TheReviewPage) -> Response:
    page_request = review_page.page_request
    sent = {
        name: page_request.field(name)
        for name in ("assignee", "filing_number")
        if name in page_request.form
    }
    return _after(review_page, review_page.deeds.file, **sent)


@router.post("/renew")
def renew_waivers(review_page: TheReviewPage) -> Response:
    position, *findings = _numbers(
        review_page.page_request.field("pack") or "0", *review_page.page_request.fields("finding")
    )
    review_page.deeds.renew_waivers(position, findings or None)
    return redirect_to(f"{review_page.address}?pack={position}")


@router.post("/cancel")
def cancel(review_page: TheReviewPage) -> Response:
    return _steer(review_page, submissions.cancel)


@router.post("/retry")
def retry(review_page: TheReviewPage) -> Response:
    return _steer(review_page, submissions.retry)


@router.post("/erase")
def erase(review_page: TheReviewPage) -> Response:
    require_administrator(review_page.caller)
    if not review_page.page_request.field("sure"):
        raise InputError.at(Place(), Message("desk.decision.unconfirmed"))
    submissions.erase(review_page.service, review_page.caller, review_page.submission.id)
    return redirect_to("/")


@router.get("/letter.pdf")
def letter(review_page: TheReviewPage) -> Response:
    name = Message("desk.decision.letter", id=review_page.submission.id[:8])(
        review_page.page_request.language
    )
    return Response(
        review_page.fetched(letter_job(review_page), _LETTER_WAIT_S),
        200,
        attachment_headers(name),
        "application/pdf",
    )


def _positions(review_page: ReviewPage) -> list[int]:
    chosen = review_page.page_request.fields("packs")
    return [check.position for check in review_page.submission.checks if check.pack_id in chosen]


def _numbers(*written: str) -> list[int]:
    try:
        return [int(number) for number in written]
    except ValueError:
        raise InputError.at(Place(), Message("desk.decision.not_a_number")) from None


def _after(
    review_page: ReviewPage, deed: Callable[_P, None], *given: _P.args, **named: _P.kwargs
) -> Response:
    """The page again: as the deed left it, or with why it was refused and what was typed."""
    try:
        deed(*given, **named)
    except InputError as error:
        return _page(review_page, **refusal_arguments(error))
    return redirect_to(f"{review_page.address}/decision")


def _steer(
    review_page: ReviewPage, action: Callable[[Service, Caller, str, str | None], None]
) -> Response:
    """The job that the form names, or else the submission's checks."""
    job_id = review_page.page_request.field("job") or None
    action(review_page.service, review_page.caller, review_page.submission.id, job_id)
    return redirect_to(f"{review_page.address}/decision" if job_id else review_page.address)


def _page(review_page: ReviewPage, **refusal: Any) -> Response:
    jobs = submissions.list_jobs(review_page.service, review_page.caller, review_page.submission.id)
    with review_page.service.store.reading() as session:
        reviewers = reviewer_names(session)
    return review_page.page(
        "decision.html",
        reports=review_page.reports(),
        said=summary,
        reviewers=reviewers,
        jobs={job: problems_from_json(job.failure or []) for job in jobs if job.status != "done"},
        **refusal,
    )
