"""Reviewing by API. Each deed answers with the review as it then stands."""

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


def _case(
    service: TheService, caller: TheCaller, language: TheLanguage, submission_id: str
) -> ReviewCase:
    return ReviewCase(service, caller, language, submissions.get(service, caller, submission_id))


def _finished(case: Annotated[ReviewCase, Depends(_case)]) -> ReviewCase:
    require_done(case.submission)
    return case


def _for_a_reviewer(case: Annotated[ReviewCase, Depends(_case)]) -> None:
    require_reviewer(case.caller)


Finished = Annotated[ReviewCase, Depends(_finished)]
_REVIEWERS = [Depends(_for_a_reviewer)]


@router.patch("", dependencies=_REVIEWERS)
def assign_or_file(case: Annotated[ReviewCase, Depends(_case)], sent: Filing) -> SubmissionBody:
    """Sets who is to review it, and the operator's filing number. Its revisions inherit both."""
    ReviewActions(case).file(**sent.model_dump(exclude_unset=True))
    submission = submissions.get(case.service, case.caller, case.submission.id)
    return SubmissionBody.of(submission, case.language)


@router.get("/review")
def get_review(case: Finished) -> ReviewBody:
    """Its stage, and what has been said and decided; 409 unless it is done."""
    return ReviewBody.of(replace(case))  # a fresh one, which has not read the log yet


@router.post("/comments", status_code=201)
def comment(case: Finished, sent: NewComment) -> ReviewBody:
    """On a finding, on a verdict, or on the whole design."""
    is_general = sent.finding is None and sent.verdict is None
    ReviewActions(case).comment(sent.text, None if is_general else _verdict(case, sent))
    return get_review(case)


@router.post("/waivers", status_code=201, dependencies=_REVIEWERS)
def waive(case: Finished, sent: NewWaiver) -> ReviewBody:
    """Accepts what stops an approval, with a reason. No verdict changes."""
    reach = sent.reach or ("verdict" if sent.finding is None else "finding")
    ReviewActions(case).waive(_verdict(case, sent), sent.reason, reach)
    return get_review(case)


@router.post("/waivers/renew", status_code=201, dependencies=_REVIEWERS)
def renew_waivers(case: Finished, sent: Renewal) -> ReviewBody:
    """Grants again the last revision's waivers of findings that have not changed."""
    ReviewActions(case).renew_waivers(pack_position(case.submission, sent.pack), sent.findings)
    return get_review(case)


@router.delete("/waivers/{waiver_id}", dependencies=_REVIEWERS)
def withdraw_waiver(case: Finished, waiver_id: int) -> ReviewBody:
    covered = (verdict for verdict, entry in case.review.waivers.items() if entry.id == waiver_id)
    if (verdict := next(covered, None)) is None:
        raise ConflictError.because(Message("api.waiver_not_in_force"))
    ReviewActions(case).withdraw_waiver(verdict, whole=True)
    return get_review(case)


@router.post("/decision", dependencies=_REVIEWERS)
def decide(case: Finished, sent: NewDecision) -> ReviewBody:
    """409 if something still stops an approval, or the design is not under review."""
    deeds, submission = ReviewActions(case), case.submission
    positions = [check.position for check in submission.checks]
    if sent.packs is not None:
        positions = [pack_position(submission, pack) for pack in sent.packs]
    match sent.decision:
        case "approve":
            deeds.approve(positions, sent.reason)
        case "return":
            deeds.send_back(positions, sent.reason)
        case "reopen":
            deeds.reopen(sent.reason)
    return get_review(case)


def _verdict(case: ReviewCase, about: About) -> VerdictId:
    """A finding goes by its gravest verdict."""
    position = pack_position(case.submission, about.pack)
    if about.finding is None and about.verdict is not None:
        return position, about.verdict
    if about.finding is not None and about.verdict is None:
        return position, case.report(position).finding(about.finding).verdicts[0]
    raise InputError.at(Place(), Message("api.finding_or_verdict"))
