"""The Celery tasks. A message carries only a lane; everything else is in the database."""

from functools import cache
from typing import Any

from celery import shared_task

from checker.service.queue.broker import PROBE, RUN_JOB
from checker.service.queue.scheduling import next_job_id
from checker.service.queue.worker_status import record_worker_seen
from checker.service.settings import Settings
from checker.service.store.database import Store
from checker.service.store.tables import Lane
from workers.attempt import attempt_job


@cache
def _store(settings: Settings) -> Store:
    """Opened by the first task, and so after the fork: processes cannot share connections."""
    return Store(settings)


def run_job(task: Any, lane: Lane) -> None:
    settings, lanes = task.app.conf.apoyo_settings, task.app.conf.apoyo_lanes
    store, message_id = _store(settings), task.request.id
    # Another worker may begin the same job first.
    while job_id := next_job_id(store, lane, message_id):
        if attempt_job(settings, store, job_id, message_id, lanes):
            return


def probe(task: Any, lane: Lane) -> None:
    record_worker_seen(_store(task.app.conf.apoyo_settings), [lane])


shared_task(run_job, name=RUN_JOB, bind=True)
shared_task(probe, name=PROBE, bind=True)
