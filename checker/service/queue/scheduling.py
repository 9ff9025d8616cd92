"""Which lane a new job goes in, and which waiting job a worker takes next.

Cheap jobs have a lane of their own, so that they do not wait behind a large design. Within a
lane the owners take turns, so that one owner's backlog does not hold up everyone else.
"""

import hashlib
import json
from datetime import UTC, datetime

from sqlalchemy import and_, func, select
from sqlalchemy.orm import Session

from checker.service.queue.job_types import JobCost, JobRequest
from checker.service.settings import Settings
from checker.service.store.database import Store
from checker.service.store.tables import Job, Lane, Submission, new_id

_NEVER = datetime.min.replace(tzinfo=UTC)


def new_job(
    settings: Settings, submission: Submission, owner: str | None, request: JobRequest
) -> Job:
    """A queued job that is not stored yet. It will wait for `owner`'s turn."""
    return Job(
        id=new_id(),
        submission=submission,
        kind=request.kind,
        arguments=request.arguments,
        key=job_key(request),
        lane=_lane_for(settings, submission, request.cost),
        owner=owner or "",
        status="queued",
    )


def job_key(request: JobRequest) -> str:
    """A hash that equal requests share. Stored jobs are found by it, so it must never change."""
    written = json.dumps([request.kind, request.arguments], sort_keys=True)
    return hashlib.sha256(written.encode()).hexdigest()


def next_job_id(store: Store, lane: Lane, message_id: str) -> str | None:
    """The job that a worker should take for a message of the broker, or None if none waits."""
    with store.reading() as session:
        # A message that is delivered again goes back to the job that it began.
        begun = session.scalar(select(Job.id).filter_by(status="running", message_id=message_id))
        if begun:
            return begun
        return _first_job_of_next_owner(session, lane)


def _lane_for(settings: Settings, submission: Submission, cost: JobCost) -> Lane:
    checks = cost.checks
    if cost.per_pack:
        checks *= len(submission.checks)
    if cost.always_large or submission.size * checks >= settings.large_structures:
        return "large"
    return "small"


def _first_job_of_next_owner(session: Session, lane: Lane) -> str | None:
    """The owner who was served longest ago goes next. In a tie, the oldest job decides."""
    is_waiting = and_(Job.status == "queued", Job.lane == lane, Job.sent_at.is_not(None))
    by_oldest_job = (
        select(Job.owner).where(is_waiting).group_by(Job.owner).order_by(func.min(Job.created_at))
    )
    owners = list(session.scalars(by_oldest_job))
    owners.sort(key=lambda owner: _last_served(session, owner, lane))

    for owner in owners:
        # An owner's checks go last, since someone waits at a screen for the other jobs.
        job_id = session.scalar(
            select(Job.id)
            .where(is_waiting, Job.owner == owner)
            .order_by(Job.kind == "check", Job.created_at)
            .limit(1)
        )
        if job_id:
            return job_id
    return None


def _last_served(session: Session, owner: str, lane: Lane) -> datetime:
    last_start = select(func.max(Job.started_at)).where(Job.owner == owner, Job.lane == lane)
    return session.scalar(last_start) or _NEVER
