"""Finding submissions. `visible_to` alone decides who sees which."""

import unicodedata
from dataclasses import dataclass

from sqlalchemy import ColumnElement, func, select, true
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
    submissions: list[Submission]
    total: int


def visible_to(caller: Caller) -> ColumnElement[bool]:
    if caller.sees_all:
        return true()
    own = (Submission.owner == caller.name) | (Submission.project_owner == caller.name)
    return own | (Submission.firm == caller.firm) if caller.firm else own


def search_words(submission: Submission) -> str:
    known_by = submission.owner, submission.filing_number, submission.id
    return fold(" ".join(filter(None, (submission.name, submission.design_file, *known_by))))


def find(session: Session, caller: Caller, submission_id: str) -> Submission:
    """Another's submission is refused exactly as one that does not exist."""
    wanted = Submission.id == printable(without_invisibles(submission_id))
    submission = session.scalar(select(Submission).where(wanted, visible_to(caller)))
    if submission is None:
        raise NotFoundError.because(Message("submissions.unknown"))
    return submission


def get(service: Service, caller: Caller, submission_id: str) -> Submission:
    with service.store.reading() as session:
        return find(session, caller, submission_id)


def search(
    service: Service, caller: Caller, asked: SearchQuery, *also: ColumnElement[bool]
) -> SearchPage:
    """One page of the submissions that match, and meet any further conditions; newest first."""
    conditions = [visible_to(caller), *_conditions(asked), *also]
    page = (
        select(Submission)
        .where(*conditions)
        .order_by(Submission.created_at.desc(), Submission.id)
        .offset((asked.page - 1) * asked.page_size)
        .limit(asked.page_size)
    )
    count = select(func.count()).select_from(Submission).where(*conditions)
    with service.store.reading() as session:
        return SearchPage(list(session.scalars(page)), session.execute(count).scalar_one())


def without_invisibles(pasted: str) -> str:
    """Letters of the first release have zero-width spaces in their ids."""
    return "".join(c for c in pasted if unicodedata.category(c) != "Cf")


def _conditions(asked: SearchQuery) -> list[ColumnElement[bool]]:
    conditions = [
        Submission.search_words.contains(printable(word), autoescape=True)
        for word in fold(without_invisibles(asked.words)).split()
    ]
    exact = (
        (Submission.status, asked.status),
        (Submission.outcome, asked.outcome),
        (Submission.owner, asked.owner),
        (Submission.previous_id, asked.previous_id),
        (Submission.assignee, asked.assignee),
        (Submission.filing_number, asked.filing_number),
    )
    conditions += [column == printable(value) for column, value in exact if value]
    if asked.pack:
        conditions.append(Submission.checks.any(Check.pack_id == printable(asked.pack)))
    return conditions
