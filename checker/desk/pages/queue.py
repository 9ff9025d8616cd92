"""The queue of submissions."""

from dataclasses import replace
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response
from sqlalchemy import select

from checker.desk.page_request import ThePageRequest
from checker.desk.paging import PAGE_SIZE, PageNumber, Paging
from checker.desk.uploads.drafts import list_drafts
from checker.desk.uploads.examples import list_examples
from checker.service import submissions
from checker.service.access.accounts import reviewer_names
from checker.service.review.state import STAGE, Stage
from checker.service.store.tables import OPEN_STATUSES, Submission
from checker.verdicts.status import ReportStatus

router = APIRouter()

_Words = Annotated[str, Query(max_length=200)]


@router.get("/")
def queue_page(
    page_request: ThePageRequest,
    q: _Words = "",
    stage: Stage | Literal[""] = "",
    outcome: ReportStatus | Literal[""] = "",
    pack: _Words = "",
    owner: _Words = "",
    assignee: _Words = "",
    page: PageNumber = 1,
) -> Response:
    service, caller = page_request.service, page_request.caller
    asked = submissions.SearchQuery(
        q, None, outcome or None, pack, owner, None, page, PAGE_SIZE, assignee
    )
    at_stage = [STAGE.in_([stage])] if stage else []
    listing = submissions.search(service, caller, asked, *at_stage)
    paging = Paging(page, listing.total)
    if paging.number != page:
        listing = submissions.search(service, caller, replace(asked, page=paging.number), *at_stage)
    listed = Submission.id.in_([submission.id for submission in listing.submissions])
    with service.store.reading() as session:
        stages = dict(session.execute(select(Submission.id, STAGE).where(listed)).all())
        reviewers = reviewer_names(session) if caller.sees_all else []
    shelf = submissions.current_library(service.settings.library)
    is_first_visit = not (listing.total or q or stage or outcome or pack or owner or assignee)
    return page_request.page(
        "queue.html",
        submissions=listing.submissions,
        stages=stages,
        paging=paging,
        packs=shelf.packs,
        faults=shelf.faults if caller.administers else (),
        reviewers=reviewers,
        drafts=list_drafts(service, caller),
        is_first_visit=is_first_visit,
        is_busy=any(submission.status in OPEN_STATUSES for submission in listing.submissions),
        examples=list_examples() if is_first_visit else (),
    )
