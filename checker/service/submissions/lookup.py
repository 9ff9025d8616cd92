"""Finding submissions, by id or by a search. `visible_to` alone decides who sees which."""

import unicodedata
from dataclasses import dataclass

from sqlalchemy import ColumnElement, func, or_, select, true
from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.schema import fold
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.refusals import NotFoundError
from checker.service.store.tables import Check, JobStatus, Submission
from checker.verdicts.status import ReportStatus


@dataclass(frozen=True)
class SearchQuery:
    """What to search for, and which page of it to give. A filter left empty matches everything."""

    words: str = ""
    """All must occur in the name, file name, owner, filing number or id, in any case or accents."""
    status: JobStatus | None = None
    outcome: ReportStatus | None = None
    pack: str | None = None
    owner: str | None = None
    previous_id: str | None = None
    page: int = 1
    page_size: int = 50
    assignee: str | None = None
    filing_number: str | None = None


@dataclass(frozen=True)
class SearchPage:
    """One page of the submissions that a search found."""

    submissions: list[Submission]
    total: int
    """How many were found, on all the pages."""


def visible_to(caller: Caller) -> ColumnElement[bool]:
    """The SQL condition for the submissions that a caller may see.

    Reviewers see all. Others see what they sent, the revisions of their projects, and their firm's.
    """
    if caller.sees_all:
        return true()
    is_own = or_(Submission.owner == caller.name, Submission.project_owner == caller.name)
    if caller.firm:
        return or_(is_own, Submission.firm == caller.firm)
    return is_own


def get(service: Service, caller: Caller, submission_id: str) -> Submission:
    """A submission by its id. One that the caller may not see is refused as if it did not exist."""
    with service.store.reading() as session:
        return find(session, caller, submission_id)


def find(session: Session, caller: Caller, submission_id: str) -> Submission:
    """The same as `get`, within a session that is already open."""
    has_id = Submission.id == printable(without_invisibles(submission_id))
    submission = session.scalar(select(Submission).where(has_id, visible_to(caller)))
    if submission is None:
        raise NotFoundError.because(Message("submissions.not_found"))
    return submission


def search(
    service: Service, caller: Caller, query: SearchQuery, *more_conditions: ColumnElement[bool]
) -> SearchPage:
    """One page of the submissions that match a query and any further conditions, newest first."""
    conditions = [visible_to(caller), *_conditions_of(query), *more_conditions]
    page = (
        select(Submission)
        .where(*conditions)
        .order_by(Submission.created_at.desc(), Submission.id)
        .offset((query.page - 1) * query.page_size)
        .limit(query.page_size)
    )
    count = select(func.count()).select_from(Submission).where(*conditions)
    with service.store.reading() as session:
        return SearchPage(list(session.scalars(page)), session.execute(count).scalar_one())


def search_words(submission: Submission) -> str:
    """The text in which a search looks for its words, to be stored with the submission."""
    names = (
        submission.name,
        submission.design_file,
        submission.owner,
        submission.filing_number,
        submission.id,
    )
    return fold(" ".join(name for name in names if name))


def without_invisibles(pasted: str) -> str:
    """Text without invisible characters. The first release's letters have some inside their ids."""
    return "".join(character for character in pasted if unicodedata.category(character) != "Cf")


def _conditions_of(query: SearchQuery) -> list[ColumnElement[bool]]:
    conditions = []
    for word in fold(without_invisibles(query.words)).split():
        conditions.append(Submission.search_words.contains(printable(word), autoescape=True))

    exact_filters = (
        (Submission.status, query.status),
        (Submission.outcome, query.outcome),
        (Submission.owner, query.owner),
        (Submission.previous_id, query.previous_id),
        (Submission.assignee, query.assignee),
        (Submission.filing_number, query.filing_number),
    )
    for column, value in exact_filters:
        if value:
            conditions.append(column == printable(value))

    if query.pack:
        conditions.append(Submission.checks.any(Check.pack_id == printable(query.pack)))
    return conditions
