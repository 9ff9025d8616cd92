"""Proof that a lane is served: a probe that came through it, or a job under way."""

from collections.abc import Iterable
from datetime import datetime

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from checker.service.store.database import Store, now, upsert
from checker.service.store.tables import Job, Lane, WorkerStatus


def record_worker_seen(store: Store, lanes: Iterable[Lane]) -> None:
    with store.writing() as session:
        seen = {"seen_at": now(session)}
        for lane in lanes:
            row = upsert(session, WorkerStatus).values(lane=lane, **seen)
            session.execute(row.on_conflict_do_update(index_elements=["lane"], set_=seen))


def worker_last_seen(session: Session, *lanes: Lane) -> datetime | None:
    probed = session.scalar(
        select(func.max(WorkerStatus.seen_at)).where(WorkerStatus.lane.in_(lanes))
    )
    beats = select(Job.heartbeat_at).where(Job.heartbeat_at.is_not(None), Job.lane.in_(lanes))
    working = session.scalar(beats.order_by(Job.heartbeat_at.desc()).limit(1))
    return max(filter(None, (probed, working)), default=None)
