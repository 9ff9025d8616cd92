"""The workers of one machine. With two or more, one is kept free of large jobs."""

import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from typing import Any

import structlog
from sqlalchemy.exc import SQLAlchemyError

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.hosting.supervisor import Child, supervising
from checker.service.queue import job_states
from checker.service.queue.broker import celery_app, queue_of, require_trusted_broker
from checker.service.settings import DATABASE_FILE, MEMORY_BROKER, Settings
from checker.service.store.database import Store
from checker.service.store.schema import migrate
from checker.service.store.tables import LANES, Lane

log = structlog.get_logger(__name__)


def local_workers(settings: Settings) -> AbstractContextManager[None]:
    return _threads(settings) if settings.broker == MEMORY_BROKER else _processes(settings)


def remote_workers(settings: Settings) -> AbstractContextManager[None]:
    """Workers for a service that runs elsewhere."""
    if settings.broker in (None, MEMORY_BROKER):
        raise InputError.at(
            Place(element="APOYO_BROKER_URL"), Message("service.worker_needs_broker")
        )
    if settings.database_url is None and not (settings.data / DATABASE_FILE).is_file():
        raise InputError.at(
            Place(element="APOYO_DATABASE_URL"), Message("service.worker_needs_database")
        )
    with closing(Store(settings)) as store:
        migrate(store)
    require_trusted_broker(settings)
    return local_workers(settings)


def _shifts(workers: int) -> list[tuple[str, int, tuple[Lane, ...]]]:
    if workers < 2:
        return [("worker", 1, LANES)] * workers
    return [("worker", workers - 1, LANES), ("worker-small", 1, ("small",))]


@contextmanager
def _processes(settings: Settings) -> Iterator[None]:
    # -P keeps a folder called `workers` in the current directory from being run instead.
    python = [sys.executable, "-P", "-m", "workers"]
    # A worker that is killed cannot remove its own temporary files.
    with tempfile.TemporaryDirectory(prefix="apoyo-", ignore_cleanup_errors=True) as scratch:
        environment = settings.environment() | {"TMPDIR": scratch}
        children = [
            Child(name, [*python, str(processes), *lanes], environment)
            for name, processes, lanes in _shifts(settings.workers)
        ]
        with supervising(children):
            yield


@contextmanager
def _threads(settings: Settings) -> Iterator[None]:
    """The memory transport reaches only this process, so that its workers are threads of it."""
    stopping = threading.Event()
    for name, count, lanes in _shifts(settings.workers):
        for _ in range(count):
            shift = settings, lanes, stopping
            threading.Thread(target=_take_messages, args=shift, name=name, daemon=True).start()
    try:
        yield
    finally:
        stopping.set()
        with suppress(SQLAlchemyError), closing(Store(settings)) as store:
            job_states.release_running(store)


def _take_messages(settings: Settings, lanes: tuple[Lane, ...], stopping: threading.Event) -> None:
    """Celery's own worker keeps its queues and tasks in globals: a process can have only one."""
    app = celery_app(settings, lanes)
    app.loader.import_default_modules()

    def run(body: Any, message: Any) -> None:
        try:
            task = app.tasks[message.headers["task"]]
            task.apply(body[0], task_id=message.headers["id"], throw=True)
        except Exception:
            log.exception("message_dropped")

    queues = [app.amqp.queues[queue_of(settings, lane)] for lane in lanes]
    with (
        app.connection_for_read() as connection,
        connection.Consumer(queues, callbacks=[run], no_ack=True),
    ):
        while not stopping.is_set():
            with suppress(TimeoutError):
                connection.drain_events(timeout=1)
