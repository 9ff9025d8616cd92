"""Where a submission stands in its review, as one SQL expression for the queue and the audit."""

from typing import Literal

from sqlalchemy import ColumnElement, case, exists, select
from sqlalchemy.orm import Session, aliased

from checker.service.access.tables import Entry
from checker.service.store.tables import Submission

Stage = Literal[
    "queued", "running", "failed", "cancelled", "pending", "returned", "approved", "superseded"
]
DECISIONS = ("approved", "returned", "reopened")

_last_decision = (
    select(Entry.action)
    .where(Entry.submission_id == Submission.id, Entry.action.in_(DECISIONS))
    .order_by(Entry.id.desc())
    .limit(1)
    .scalar_subquery()
)
_later = aliased(Submission)
_is_revised = exists().where(
    _later.previous_id == Submission.id, _later.status.not_in(("failed", "cancelled"))
)

STAGE: ColumnElement[Stage] = case(
    (Submission.status != "done", Submission.status),
    (_last_decision == "approved", "approved"),
    (_is_revised, "superseded"),
    (_last_decision == "returned", "returned"),
    else_="pending",
)


def stage_of(session: Session, submission_id: str) -> Stage:
    found = select(STAGE).select_from(Submission).where(Submission.id == submission_id)
    return session.execute(found).scalar_one()
