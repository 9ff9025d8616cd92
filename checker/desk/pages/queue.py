"""The desk's front page: the queue of submissions that the caller may see, with its filters."""

from dataclasses import replace
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response
from sqlalchemy import select

from checker.desk.page_request import PageRequest, ThePageRequest
from checker.desk.paging import PAGE_SIZE, PageNumber, Paging
from checker.desk.uploads.drafts import list_drafts
from checker.desk.uploads.examples import list_examples
from checker.service import submissions
from checker.service.access.accounts import reviewer_names
from checker.service.context import Service
from checker.service.review.state import STAGE, Stage
from checker.service.store.tables import OPEN_STATUSES, Submission
from checker.service.submissions import SearchPage, SearchQuery
from checker.verdicts.status import ReportStatus

router = APIRouter()

_FilterText = Annotated[str, Query(max_length=200)]


@router.get("/")
def queue_page(
    page_request: ThePageRequest,
    q: _FilterText = "",
    stage: Stage | Literal[""] = "",
    outcome: ReportStatus | Literal[""] = "",
    pack: _FilterText = "",
    owner: _FilterText = "",
    assignee: _FilterText = "",
    page: PageNumber = 1,
) -> Response:
    """Lists the submissions that match. An empty queue with no filter shows a welcome instead."""
    service, caller = page_request.service, page_request.caller
    query = SearchQuery(
        words=q,
        outcome=outcome or None,
        pack=pack,
        owner=owner,
        assignee=assignee,
        page=page,
        page_size=PAGE_SIZE,
    )
    found, paging = _search(page_request, query, stage)
    is_filtered = any((q, stage, outcome, pack, owner, assignee))
    is_first_visit = found.total == 0 and not is_filtered
    library = page_request.library
    return page_request.page(
        "queue.html",
        submissions=found.submissions,
        stages=_stages_of(found.submissions, service),
        paging=paging,
        packs=library.packs,
        faults=library.faults if caller.administers else (),
        reviewers=_reviewers_to_filter_by(page_request),
        drafts=list_drafts(service, caller),
        is_first_visit=is_first_visit,
        is_busy=any(submission.status in OPEN_STATUSES for submission in found.submissions),
        examples=list_examples() if is_first_visit else (),
    )


def _search(
    page_request: PageRequest, query: SearchQuery, stage: Stage | Literal[""]
) -> tuple[SearchPage, Paging]:
    """One page of the matching submissions. A page past the end gives the last one."""
    service, caller = page_request.service, page_request.caller
    conditions = [STAGE.in_([stage])] if stage else []
    found = submissions.search(service, caller, query, *conditions)
    paging = Paging(query.page, found.total)
    if paging.number != query.page:
        last_page = replace(query, page=paging.number)
        found = submissions.search(service, caller, last_page, *conditions)
    return found, paging


def _stages_of(listed: list[Submission], service: Service) -> dict[str, Stage]:
    """How far each submission has got in its review, by its id."""
    ids = [submission.id for submission in listed]
    with service.store.reading() as session:
        rows = session.execute(select(Submission.id, STAGE).where(Submission.id.in_(ids)))
        return dict(rows.all())


def _reviewers_to_filter_by(page_request: PageRequest) -> list[str]:
    """A designer is not told who the reviewers are."""
    if not page_request.caller.sees_all:
        return []
    with page_request.service.store.reading() as session:
        return reviewer_names(session)
