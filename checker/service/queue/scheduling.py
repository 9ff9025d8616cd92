"""Which lane a job goes in, and whose job goes next."""

import hashlib
import json
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import func, select

from checker.service.settings import Settings
from checker.service.store.database import Store
from checker.service.store.tables import Job, JobKind, Lane, Submission, new_id

# What a job costs for each of the submission's packs, in checks of the design.
_CHECKS_A_PACK: dict[JobKind, float] = {"report": 5, "comparison": 10, "sizing": 15, "margins": 15}
_NEVER = datetime.min.replace(tzinfo=UTC)


def job_key(kind: JobKind, arguments: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps([kind, arguments], sort_keys=True).encode()).hexdigest()


def new_job(
    settings: Settings,
    submission: Submission,
    owner: str | None,
    kind: JobKind,
    arguments: dict[str, Any],
    checks: float = 1,
) -> Job:
    """`checks` is the cost of a kind whose cost does not go by its packs."""
    if kind in _CHECKS_A_PACK:
        checks = _CHECKS_A_PACK[kind] * len(submission.checks)
    # A notice may wait seconds for another server, which a small job must not.
    is_large = kind == "notice" or submission.size * checks >= settings.large_structures
    return Job(
        id=new_id(),
        submission=submission,
        kind=kind,
        arguments=arguments,
        key=job_key(kind, arguments),
        lane="large" if is_large else "small",
        owner=owner or "",
        status="queued",
    )


def next_job_id(store: Store, lane: Lane, message_id: str) -> str | None:
    """The job that a message is for: one of the owner who was served longest ago.

    Of an owner's jobs the checks go last, since someone waits at a screen for the others.
    A message that is delivered again goes back to the job that it began.
    """
    waiting = Job.status == "queued", Job.lane == lane, Job.sent_at.is_not(None)
    with store.reading() as session:
        begun = select(Job.id).filter_by(status="running", message_id=message_id)
        if job_id := session.scalar(begun):
            return job_id

        def last_served(owner: str) -> datetime:
            last = select(func.max(Job.started_at)).where(Job.owner == owner, Job.lane == lane)
            return session.scalar(last) or _NEVER

        owners = select(Job.owner).where(*waiting).group_by(Job.owner)
        for owner in sorted(
            session.scalars(owners.order_by(func.min(Job.created_at))), key=last_served
        ):
            theirs = select(Job.id).where(*waiting, Job.owner == owner)
            first = theirs.order_by(Job.kind == "check", Job.created_at).limit(1)
            if job_id := session.scalar(first):
                return job_id
    return None
