"""Starts and stops the workers of one machine, for `apoyo serve` and `apoyo worker`.

Each pool is one `python -m workers` command. Where there is no real broker, as on Windows, the
workers are threads of this process instead.
"""

import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from dataclasses import dataclass
from typing import Any

import structlog
from sqlalchemy.exc import SQLAlchemyError

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.hosting.supervisor import ChildProcess, supervising
from checker.service.queue import job_states
from checker.service.queue.broker import celery_app, queue_of, require_trusted_broker
from checker.service.settings import DATABASE_FILE, MEMORY_BROKER, Settings
from checker.service.store.database import Store
from checker.service.store.schema import migrate
from checker.service.store.tables import LANES, Lane

log = structlog.get_logger(__name__)


@dataclass(frozen=True)
class _Pool:
    """Some workers that take jobs from the same lanes."""

    name: str
    workers: int
    lanes: tuple[Lane, ...]


def local_workers(settings: Settings) -> AbstractContextManager[None]:
    """Runs as many workers as the settings say, for as long as the block lasts."""
    if settings.broker == MEMORY_BROKER:
        return _worker_threads(settings)
    return _worker_processes(settings)


def remote_workers(settings: Settings) -> AbstractContextManager[None]:
    """The same for a service that runs elsewhere, whose broker and database must be named."""
    if settings.broker in (None, MEMORY_BROKER):
        cause = Message("service.worker_needs_broker")
        raise InputError.at(Place(element="APOYO_BROKER_URL"), cause)
    if settings.database_url is None and not (settings.data / DATABASE_FILE).is_file():
        cause = Message("service.worker_needs_database")
        raise InputError.at(Place(element="APOYO_DATABASE_URL"), cause)
    with closing(Store(settings)) as store:
        migrate(store)
    require_trusted_broker(settings)
    return local_workers(settings)


def _pools_for(workers: int) -> list[_Pool]:
    """Of two or more workers, one is kept free of large jobs."""
    if workers == 0:
        return []
    if workers == 1:
        return [_Pool("worker", 1, LANES)]
    return [_Pool("worker", workers - 1, LANES), _Pool("worker-small", 1, ("small",))]


@contextmanager
def _worker_processes(settings: Settings) -> Iterator[None]:
    # A worker that is killed cannot remove its own temporary files.
    with tempfile.TemporaryDirectory(prefix="apoyo-", ignore_cleanup_errors=True) as scratch:
        environment = settings.environment() | {"TMPDIR": scratch}
        children = []
        for pool in _pools_for(settings.workers):
            # -P keeps a folder called `workers` in the current directory from being run instead.
            command = [sys.executable, "-P", "-m", "workers", str(pool.workers), *pool.lanes]
            children.append(ChildProcess(pool.name, command, environment))
        with supervising(children):
            yield


@contextmanager
def _worker_threads(settings: Settings) -> Iterator[None]:
    """The memory transport reaches only this process, so its workers must be threads."""
    stopping = threading.Event()
    for pool in _pools_for(settings.workers):
        for _ in range(pool.workers):
            threading.Thread(
                target=_take_messages,
                args=(settings, pool.lanes, stopping),
                name=pool.name,
                daemon=True,
            ).start()
    try:
        yield
    finally:
        stopping.set()
        with suppress(SQLAlchemyError), closing(Store(settings)) as store:
            job_states.release_running(store)


def _take_messages(settings: Settings, lanes: tuple[Lane, ...], stopping: threading.Event) -> None:
    """Runs the task of each message that comes, as a Celery worker would.

    Celery's own worker keeps its queues and tasks in globals, so a process can have only one.
    """
    app = celery_app(settings, lanes)
    app.loader.import_default_modules()

    def run_task(body: Any, message: Any) -> None:
        try:
            task = app.tasks[message.headers["task"]]
            task.apply(args=body[0], task_id=message.headers["id"], throw=True)
        except Exception:
            log.exception("message_dropped")

    queues = [app.amqp.queues[queue_of(settings, lane)] for lane in lanes]
    with (
        app.connection_for_read() as connection,
        connection.Consumer(queues, callbacks=[run_task], no_ack=True),
    ):
        while not stopping.is_set():
            with suppress(TimeoutError):
                connection.drain_events(timeout=1)
