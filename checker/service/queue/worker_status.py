"""When each lane of the queue last had a live worker, for `/readyz` and `/metrics`.

A worker shows that it is alive by answering a probe, or by the heartbeat of the job that it runs.
"""

from collections.abc import Iterable
from datetime import datetime

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from checker.service.store.database import Store, now, upsert
from checker.service.store.tables import Job, Lane, WorkerStatus


def record_worker_seen(store: Store, lanes: Iterable[Lane]) -> None:
    """Notes that a worker serves these lanes now."""
    with store.writing() as session:
        seen = {"seen_at": now(session)}
        for lane in lanes:
            row = upsert(session, WorkerStatus).values(lane=lane, **seen)
            session.execute(row.on_conflict_do_update(index_elements=["lane"], set_=seen))


def worker_last_seen(session: Session, *lanes: Lane) -> datetime | None:
    """The latest sign of a worker in any of these lanes, or None if there has been none."""
    last_probe = session.scalar(
        select(func.max(WorkerStatus.seen_at)).where(WorkerStatus.lane.in_(lanes))
    )
    last_heartbeat = session.scalar(
        select(Job.heartbeat_at)
        .where(Job.heartbeat_at.is_not(None), Job.lane.in_(lanes))
        .order_by(Job.heartbeat_at.desc())
        .limit(1)
    )
    signs = [moment for moment in (last_probe, last_heartbeat) if moment]
    return max(signs, default=None)
