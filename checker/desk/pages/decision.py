"""Approving or returning a design, its history, and the letter that says so."""

from collections.abc import Callable
from typing import Any, ParamSpec

from fastapi import APIRouter, Response

from checker.common.language import Text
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
_LETTER = Text("carta-{id}.pdf", "letter-{id}.pdf")
_UNCONFIRMED = Text("confirme que quiere borrarla", "confirm that you want it erased")
_NOT_A_NUMBER = Text("se esperaba un número", "a number was expected")


@router.get("/decision")
def decision_page(dossier: TheReviewPage) -> Response:
    return _page(dossier)


@router.post("/approve")
def approve(dossier: TheReviewPage) -> Response:
    return _after(dossier, dossier.deeds.approve, _positions(dossier), dossier.visit.field("text"))


@router.post("/return")
def send_back(dossier: TheReviewPage) -> Response:
    reason = dossier.visit.field("text")
    return _after(dossier, dossier.deeds.send_back, _positions(dossier), reason)


@router.post("/reopen")
def reopen(dossier: TheReviewPage) -> Response:
    return _after(dossier, dossier.deeds.reopen, dossier.visit.field("text"))


@router.post("/comment")
def comment(dossier: TheReviewPage) -> Response:
    return _after(dossier, dossier.deeds.comment, dossier.visit.field("comment"))


@router.post("/file")
def assign_or_file(dossier: TheReviewPage) -> Response:
    visit = dossier.visit
    sent = {name: visit.field(name) for name in ("assignee", "filing_number") if name in visit.form}
    return _after(dossier, dossier.deeds.file, **sent)


@router.post("/renew")
def renew_waivers(dossier: TheReviewPage) -> Response:
    position, *findings = _numbers(
        dossier.visit.field("pack") or "0", *dossier.visit.fields("finding")
    )
    dossier.deeds.renew_waivers(position, findings or None)
    return redirect_to(f"{dossier.address}?pack={position}")


@router.post("/cancel")
def cancel(dossier: TheReviewPage) -> Response:
    return _steer(dossier, submissions.cancel)


@router.post("/retry")
def retry(dossier: TheReviewPage) -> Response:
    return _steer(dossier, submissions.retry)


@router.post("/erase")
def erase(dossier: TheReviewPage) -> Response:
    require_administrator(dossier.caller)
    if not dossier.visit.field("sure"):
        raise InputError.at(Place(), _UNCONFIRMED)
    submissions.erase(dossier.service, dossier.caller, dossier.submission.id)
    return redirect_to("/")


@router.get("/letter.pdf")
def letter(dossier: TheReviewPage) -> Response:
    name = _LETTER.format(id=dossier.submission.id[:8])(dossier.visit.language)
    return Response(
        dossier.fetched(letter_job(dossier), _LETTER_WAIT_S),
        200,
        attachment_headers(name),
        "application/pdf",
    )


def _positions(dossier: ReviewPage) -> list[int]:
    chosen = dossier.visit.fields("packs")
    return [check.position for check in dossier.submission.checks if check.pack_id in chosen]


def _numbers(*written: str) -> list[int]:
    try:
        return [int(number) for number in written]
    except ValueError:
        raise InputError.at(Place(), _NOT_A_NUMBER) from None


def _after(
    dossier: ReviewPage, deed: Callable[_P, None], *given: _P.args, **named: _P.kwargs
) -> Response:
    """The page again: as the deed left it, or with why it was refused and what was typed."""
    try:
        deed(*given, **named)
    except InputError as error:
        return _page(dossier, **refusal_arguments(error))
    return redirect_to(f"{dossier.address}/decision")


def _steer(
    dossier: ReviewPage, action: Callable[[Service, Caller, str, str | None], None]
) -> Response:
    """The job that the form names, or else the submission's checks."""
    job_id = dossier.visit.field("job") or None
    action(dossier.service, dossier.caller, dossier.submission.id, job_id)
    return redirect_to(f"{dossier.address}/decision" if job_id else dossier.address)


def _page(dossier: ReviewPage, **refusal: Any) -> Response:
    jobs = submissions.list_jobs(dossier.service, dossier.caller, dossier.submission.id)
    with dossier.service.store.reading() as session:
        reviewers = reviewer_names(session)
    return dossier.page(
        "decision.html",
        reports=dossier.reports(),
        said=summary,
        reviewers=reviewers,
        jobs={job: problems_from_json(job.failure or []) for job in jobs if job.status != "done"},
        **refusal,
    )
