"""The routes of a review: comments, waivers and decisions.

They call the same `ReviewActions` as the desk, and answer with the review as it then stands.
"""

from dataclasses import replace
from typing import Annotated

from fastapi import APIRouter, Depends

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service import submissions
from checker.service.api.bodies import SubmissionBody
from checker.service.api.dependencies import (
    CallerFirstRoute,
    TheCaller,
    TheLanguage,
    TheService,
    pack_position,
)
from checker.service.api.review_bodies import (
    About,
    Filing,
    NewComment,
    NewDecision,
    NewWaiver,
    Renewal,
    ReviewBody,
)
from checker.service.caller import require_reviewer
from checker.service.refusals import ConflictError
from checker.service.review.actions import ReviewActions
from checker.service.review.case import ReviewCase
from checker.service.review.state import VerdictId
from checker.service.submissions.archive import require_done

router = APIRouter(
    prefix="/submissions/{submission_id}", tags=["review"], route_class=CallerFirstRoute
)


def _load_case(
    service: TheService, caller: TheCaller, language: TheLanguage, submission_id: str
) -> ReviewCase:
    return ReviewCase(service, caller, language, submissions.get(service, caller, submission_id))


AnyCase = Annotated[ReviewCase, Depends(_load_case)]


def _require_result(case: AnyCase) -> ReviewCase:
    require_done(case.submission)
    return case


def _require_reviewer(case: AnyCase) -> None:
    """It loads the case first, so that a submission that the caller may not see gives a 404."""
    require_reviewer(case.caller)


FinishedCase = Annotated[ReviewCase, Depends(_require_result)]
_REVIEWERS_ONLY = [Depends(_require_reviewer)]


@router.patch("", dependencies=_REVIEWERS_ONLY)
def assign_or_file(case: AnyCase, sent: Filing) -> SubmissionBody:
    """Sets who is to review it, and the operator's filing number. Its revisions inherit both."""
    ReviewActions(case).file(**sent.model_dump(exclude_unset=True))
    submission = submissions.get(case.service, case.caller, case.submission.id)
    return SubmissionBody.of(submission, case.language)


@router.get("/review")
def get_review(case: FinishedCase) -> ReviewBody:
    """Its stage, and what has been said and decided; 409 unless it is done."""
    return _current_review(case)


@router.post("/comments", status_code=201)
def comment(case: FinishedCase, sent: NewComment) -> ReviewBody:
    """On a finding, on a verdict, or on the whole design."""
    if sent.finding is None and sent.verdict is None:
        ReviewActions(case).comment(sent.text)
    else:
        ReviewActions(case).comment(sent.text, _verdict_named(case, sent))
    return _current_review(case)


@router.post("/waivers", status_code=201, dependencies=_REVIEWERS_ONLY)
def waive(case: FinishedCase, sent: NewWaiver) -> ReviewBody:
    """Accepts what stops an approval, with a reason. No verdict changes."""
    reach = sent.reach
    if reach is None:
        reach = "verdict" if sent.finding is None else "finding"
    ReviewActions(case).waive(_verdict_named(case, sent), sent.reason, reach)
    return _current_review(case)


@router.post("/waivers/renew", status_code=201, dependencies=_REVIEWERS_ONLY)
def renew_waivers(case: FinishedCase, sent: Renewal) -> ReviewBody:
    """Grants again the last revision's waivers of findings that have not changed."""
    ReviewActions(case).renew_waivers(pack_position(case.submission, sent.pack), sent.findings)
    return _current_review(case)


@router.delete("/waivers/{waiver_id}", dependencies=_REVIEWERS_ONLY)
def withdraw_waiver(case: FinishedCase, waiver_id: int) -> ReviewBody:
    ReviewActions(case).withdraw_waiver(_verdict_waived_by(case, waiver_id), whole=True)
    return _current_review(case)


@router.post("/decision", dependencies=_REVIEWERS_ONLY)
def decide(case: FinishedCase, sent: NewDecision) -> ReviewBody:
    """409 if something still stops an approval, or the design is not under review."""
    if sent.packs is None:
        positions = [check.position for check in case.submission.checks]
    else:
        positions = [pack_position(case.submission, pack) for pack in sent.packs]
    actions = ReviewActions(case)
    match sent.decision:
        case "approve":
            actions.approve(positions, sent.reason)
        case "return":
            actions.send_back(positions, sent.reason)
        case "reopen":
            actions.reopen(sent.reason)
    return _current_review(case)


def _current_review(case: ReviewCase) -> ReviewBody:
    # A case reads the log only once, so it takes a fresh copy to see what was just done.
    return ReviewBody.of(replace(case))


def _verdict_named(case: ReviewCase, about: About) -> VerdictId:
    """The verdict that a request names. A finding is known by its most severe verdict."""
    position = pack_position(case.submission, about.pack)
    if about.finding is None and about.verdict is not None:
        return position, about.verdict
    if about.finding is not None and about.verdict is None:
        return position, case.finding(position, about.finding).verdicts[0]
    raise InputError.at(Place(), Message("api.finding_or_verdict"))


def _verdict_waived_by(case: ReviewCase, waiver_id: int) -> VerdictId:
    """The first of the verdicts that a waiver still covers."""
    for verdict, waiver in case.review.waivers.items():
        if waiver.id == waiver_id:
            return verdict
    raise ConflictError.because(Message("api.waiver_not_in_force"))
