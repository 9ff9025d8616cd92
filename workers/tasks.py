"""The two Celery tasks. A message carries only a lane, and everything else is in the database.

A new type of job needs no new task: see `registry`.
"""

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


def run_job(task: Any, lane: Lane) -> None:
    """Runs the next job of a lane, if any is waiting."""
    settings = task.app.conf.apoyo_settings
    served_lanes = task.app.conf.apoyo_lanes
    message_id = task.request.id
    store = _store_of_this_process(settings)
    # If another worker claims the chosen job first, this one chooses again.
    while True:
        job_id = next_job_id(store, lane, message_id)
        if job_id is None or attempt_job(settings, store, job_id, message_id, served_lanes):
            return


def probe(task: Any, lane: Lane) -> None:
    """Records that a worker serves an idle lane, for `/readyz`."""
    record_worker_seen(_store_of_this_process(task.app.conf.apoyo_settings), [lane])


shared_task(run_job, name=RUN_JOB, bind=True)
shared_task(probe, name=PROBE, bind=True)


@cache
def _store_of_this_process(settings: Settings) -> Store:
    """The first task opens it, and so after the fork: processes cannot share connections."""
    return Store(settings)
