"""The Prometheus metrics of `/metrics`.

They are read from the database, so every API process gives the same figures.
"""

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

_DURATION_BUCKETS_S = (0.1, 0.25, 0.5, 1.0, 2.5, 5.0, 10.0, 30.0, 60.0, 300.0, 1800.0)


def metrics_text(store: Store) -> bytes:
    """Every metric as it is now, in Prometheus's text format."""
    registry = CollectorRegistry()
    registry.register(_DatabaseCollector(store))
    return generate_latest(registry)


class _DatabaseCollector(Collector):
    def __init__(self, store: Store) -> None:
        self._store = store

    def collect(self) -> Iterator[Metric]:
        with self._store.reading() as session:
            yield from _lane_gauges(session)
            yield _submissions_by_status(session)
            yield _job_durations(session)
            yield _bytes_stored(session)
            yield _failed_notices(session)
            yield _retried_jobs(session)
            yield from _worker_silence(session)


def _lane_gauges(session: Session) -> list[Metric]:
    depth = GaugeMetricFamily("apoyo_queue_depth", "Jobs waiting", labels=["lane"])
    age = GaugeMetricFamily(
        "apoyo_queue_age_seconds", "Age of the oldest job waiting", labels=["lane"]
    )
    running = GaugeMetricFamily("apoyo_jobs_running", "Jobs under way", labels=["lane"])
    for lane in LANES:
        count_and_oldest = select(func.count(), func.min(Job.created_at)).where(Job.lane == lane)
        waiting, oldest = session.execute(count_and_oldest.where(Job.status == "queued")).one()
        under_way, _ = session.execute(count_and_oldest.where(Job.status == "running")).one()
        age_s = (now(session) - oldest).total_seconds() if oldest else 0
        depth.add_metric([lane], waiting)
        age.add_metric([lane], age_s)
        running.add_metric([lane], under_way)
    return [depth, age, running]


def _submissions_by_status(session: Session) -> Metric:
    family = GaugeMetricFamily("apoyo_submissions", "Submissions stored", labels=["status"])
    by_status = select(Submission.status, func.count()).group_by(Submission.status)
    counts = dict(session.execute(by_status).all())
    for status in get_args(JobStatus):
        family.add_metric([status], counts.get(status, 0))
    return family


def _job_durations(session: Session) -> Metric:
    family = HistogramMetricFamily(
        "apoyo_job_duration_seconds", "Time that finished jobs took to run", labels=["kind"]
    )
    bucket_names = [str(bound_s) for bound_s in _DURATION_BUCKETS_S]
    bucket_counts = [func.count().filter(Job.duration_s <= s) for s in _DURATION_BUCKETS_S]
    by_kind = (
        select(Job.kind, func.sum(Job.duration_s), *bucket_counts, func.count())
        .where(Job.status == "done")
        .group_by(Job.kind)
    )
    for kind, total_s, *counts in session.execute(by_kind):
        buckets = list(zip([*bucket_names, "+Inf"], counts, strict=True))
        family.add_metric([kind], buckets, total_s)
    return family


def _bytes_stored(session: Session) -> Metric:
    family = GaugeMetricFamily("apoyo_stored_bytes", "Bytes in the database", labels=["kind"])
    for kind, size in stored_bytes(session).items():
        family.add_metric([kind], size)
    return family


def _failed_notices(session: Session) -> Metric:
    count = session.scalar(select(func.count()).where(Job.kind == "notice", Job.status == "failed"))
    return GaugeMetricFamily("apoyo_notices_failed", "Notices given up on", count)


def _retried_jobs(session: Session) -> Metric:
    count = session.scalar(select(func.count()).where(Job.attempts > 1))
    return GaugeMetricFamily("apoyo_jobs_retried", "Jobs that lost a worker", count)


def _worker_silence(session: Session) -> Iterator[Metric]:
    """This metric is absent until a worker has been seen."""
    seen_at = worker_last_seen(session, *LANES)
    if seen_at:
        yield GaugeMetricFamily(
            "apoyo_worker_silence_seconds",
            "Time since a worker last took a job or a probe, or reported on one",
            (now(session) - seen_at).total_seconds(),
        )
