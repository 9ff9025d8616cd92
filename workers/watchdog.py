"""Ends a worker's process when it would otherwise hang. That happens in two cases.

- The worker sits idle while jobs wait. Its supervisor then starts a sound one.
- The worker is shutting down and has no job left. Celery can be slow to finish by itself.
"""

import os
import threading
import time
from collections.abc import Sequence
from typing import Any

import structlog
from celery.bootsteps import CLOSE, TERMINATE
from celery.worker import state
from kombu.exceptions import OperationalError

from checker.service.queue.broker import queue_depth

log = structlog.get_logger(__name__)

_LOOK_EVERY_S = 0.25
_ASK_BROKER_EVERY_S = 5.0
# The worker has stalled when jobs were waiting this many times in a row, and it took none.
_MOST_STRIKES = 4


def start_watchdog(worker: Any, queues: Sequence[str]) -> None:
    """Starts a thread that watches a Celery worker for as long as its process lives."""
    threading.Thread(target=_watch, args=(worker, queues), name="watchdog", daemon=True).start()


def _watch(worker: Any, queues: Sequence[str]) -> None:
    strikes = 0
    tasks_taken = 0
    asked_broker_s = time.monotonic()
    while strikes < _MOST_STRIKES:
        time.sleep(_LOOK_EVERY_S)
        is_working = state.active_requests or state.all_total_count[0] != tasks_taken
        if is_working:
            strikes = 0
            tasks_taken = state.all_total_count[0]
        elif worker.blueprint.state in (CLOSE, TERMINATE):
            # With its broker gone, Celery can take half a minute to finish shutting down.
            os._exit(1)
        elif time.monotonic() - asked_broker_s >= _ASK_BROKER_EVERY_S:
            if _are_jobs_waiting(worker.app, queues):
                strikes += 1
            else:
                strikes = 0
            asked_broker_s = time.monotonic()
    log.error("worker_stalled", queues=list(queues))
    os._exit(1)


def _are_jobs_waiting(app: Any, queues: Sequence[str]) -> bool:
    """A broker that does not answer counts as empty, since that is not the worker's fault."""
    with app.connection_for_read() as connection:
        try:
            connection.ensure_connection(max_retries=0)
            return any(queue_depth(connection, queue) for queue in queues)
        except (OperationalError, *connection.connection_errors, *connection.channel_errors):
            return False
