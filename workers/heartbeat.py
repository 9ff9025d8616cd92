"""A thread beside each attempt: it tells that the attempt lives, and stops it when it must."""

import ctypes
import threading
import time
from collections.abc import Sequence

import structlog
from sqlalchemy.exc import SQLAlchemyError

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.queue import job_states
from checker.service.queue.worker_status import record_worker_seen
from checker.service.settings import Settings
from checker.service.store.database import Store
from checker.service.store.tables import Lane

log = structlog.get_logger(__name__)

_LONGEST_BEAT_S = 1.0


class JobCancelledError(BaseException):
    """The job has ended elsewhere. Not an Exception, which the engine would tell as a verdict."""


class Heartbeat:
    def __init__(
        self, settings: Settings, store: Store, job_id: str, lanes: Sequence[Lane]
    ) -> None:
        self._settings, self._store, self._job_id = settings, store, job_id
        self._lanes = lanes
        self._working_thread = threading.get_ident()
        self._deadline = time.monotonic() + settings.time_limit_s
        self._progress = 0.0
        self._ended = threading.Event()
        self._guard = threading.Lock()
        self._interruptible = True

    def __enter__(self) -> "Heartbeat":
        threading.Thread(target=self._run, name="heartbeat", daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._ended.set()
        self.let_finish()

    def tell_progress(self, share: float) -> None:
        self._progress = share

    def let_finish(self) -> None:
        """From here on the work is not interrupted, so that a write is never cut short."""
        with self._guard:
            self._interruptible = False

    def _run(self) -> None:
        while not self._ended.wait(min(_LONGEST_BEAT_S, self._settings.lease_s / 4)):
            try:
                if not self._beat():
                    self._interrupt()
                # A busy worker takes no probes, and still serves all its lanes.
                record_worker_seen(self._store, self._lanes)
            except SQLAlchemyError as error:
                log.warning("heartbeat_missed", job=self._job_id, cause=str(error))

    def _beat(self) -> bool:
        if time.monotonic() > self._deadline:
            cause = Message("jobs.too_slow", seconds=self._settings.time_limit_s)
            job_states.fail(self._store, self._job_id, InputError.at(Place(), cause))
        return job_states.renew(self._store, self._job_id, self._progress)

    def _interrupt(self) -> None:
        # A signal would not reach a worker that is a thread, as on Windows.
        with self._guard:
            if self._interruptible:
                ctypes.pythonapi.PyThreadState_SetAsyncExc(
                    ctypes.c_ulong(self._working_thread), ctypes.py_object(JobCancelledError)
                )
