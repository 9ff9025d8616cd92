"""Prometheus metrics. They are read from the database, so every API process gives the same."""

from collections.abc import Iterator
from typing import get_args

from prometheus_client import CollectorRegistry, generate_latest
from prometheus_client.core import GaugeMetricFamily, HistogramMetricFamily, Metric
from prometheus_client.registry import Collector
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from checker.service.queue.worker_status import worker_last_seen
from checker.service.store.blobs import stored_bytes
from checker.service.store.database import Store, now
from checker.service.store.tables import LANES, Job, JobStatus, Submission

_BUCKETS_S = (0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 1800)


def metrics_text(store: Store) -> bytes:
    registry = CollectorRegistry()
    registry.register(_QueueCollector(store))
    return generate_latest(registry)


class _QueueCollector(Collector):
    def __init__(self, store: Store) -> None:
        self._store = store

    def collect(self) -> Iterator[Metric]:
        with self._store.reading() as session:
            yield from _lanes(session)
            yield _submissions(session)
            yield _durations(session)
            yield _storage(session)
            undelivered = select(func.count()).where(Job.kind == "notice", Job.status == "failed")
            yield GaugeMetricFamily(
                "apoyo_notices_failed", "Notices given up on", session.scalar(undelivered)
            )
            retried = session.scalar(select(func.count()).where(Job.attempts > 1))
            yield GaugeMetricFamily("apoyo_jobs_retried", "Jobs that lost a worker", retried)
            if seen := worker_last_seen(session, *LANES):
                yield GaugeMetricFamily(
                    "apoyo_worker_silence_seconds",
                    "Time since a worker last took a job or a probe, or reported on one",
                    (now(session) - seen).total_seconds(),
                )


def _lanes(session: Session) -> Iterator[Metric]:
    depth = GaugeMetricFamily("apoyo_queue_depth", "Jobs waiting", labels=["lane"])
    age = GaugeMetricFamily(
        "apoyo_queue_age_seconds", "Age of the oldest job waiting", labels=["lane"]
    )
    running = GaugeMetricFamily("apoyo_jobs_running", "Jobs under way", labels=["lane"])
    for lane in LANES:
        jobs = select(func.count(), func.min(Job.created_at)).where(Job.lane == lane)
        waiting, oldest = session.execute(jobs.where(Job.status == "queued")).one()
        depth.add_metric([lane], waiting)
        age.add_metric([lane], (now(session) - oldest).total_seconds() if oldest else 0)
        running.add_metric([lane], session.execute(jobs.where(Job.status == "running")).one()[0])
    yield from (depth, age, running)


def _submissions(session: Session) -> Metric:
    family = GaugeMetricFamily("apoyo_submissions", "Submissions stored", labels=["status"])
    by_status = select(Submission.status, func.count()).group_by(Submission.status)
    counts = dict(session.execute(by_status).all())
    for status in get_args(JobStatus):
        family.add_metric([status], counts.get(status, 0))
    return family


def _storage(session: Session) -> Metric:
    family = GaugeMetricFamily("apoyo_stored_bytes", "Bytes in the database", labels=["kind"])
    for kind, size in stored_bytes(session).items():
        family.add_metric([kind], size)
    return family


def _durations(session: Session) -> Metric:
    family = HistogramMetricFamily(
        "apoyo_job_duration_seconds", "Time that finished jobs took to run", labels=["kind"]
    )
    within = [func.count().filter(Job.duration_s <= bound) for bound in _BUCKETS_S]
    by_kind = select(Job.kind, func.sum(Job.duration_s), *within, func.count()).group_by(Job.kind)
    bounds = [*map(str, map(float, _BUCKETS_S)), "+Inf"]
    for kind, total_s, *counts in session.execute(by_kind.where(Job.status == "done")):
        family.add_metric([kind], list(zip(bounds, counts, strict=True)), total_s)
    return family
