"""The thread that runs beside each job.

About once a second it tells the database that the job is alive and how far it has come. It also
interrupts a job that was cancelled, or that has run past its time limit.
"""

import ctypes
import threading
import time
from collections.abc import Sequence
from typing import Self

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

_LONGEST_INTERVAL_S = 1.0
_BEATS_IN_A_LEASE = 4


class JobCancelledError(BaseException):
    """Raised inside a job that was ended from outside.

    It is not an Exception, because the engine would catch that and report it as a verdict.
    """


class Heartbeat:
    """A context manager that beats for a job. Create it in the thread that runs the job."""

    def __init__(
        self, settings: Settings, store: Store, job_id: str, lanes: Sequence[Lane]
    ) -> None:
        self._settings = settings
        self._store = store
        self._job_id = job_id
        self._lanes = lanes
        self._job_thread_id = threading.get_ident()
        self._deadline_s = time.monotonic() + settings.time_limit_s
        self._progress = 0.0
        self._ended = threading.Event()
        self._interrupt_lock = threading.Lock()
        self._may_interrupt = True

    def __enter__(self) -> Self:
        threading.Thread(target=self._run, name="heartbeat", daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._ended.set()
        self.stop_interrupting()

    def report_progress(self, share: float) -> None:
        """Notes the share of the work that is done, for the next beat to store."""
        self._progress = share

    def stop_interrupting(self) -> None:
        """From here on the job is left to finish, so that a write is never cut short."""
        with self._interrupt_lock:
            self._may_interrupt = False

    def _run(self) -> None:
        interval_s = min(_LONGEST_INTERVAL_S, self._settings.lease_s / _BEATS_IN_A_LEASE)
        while not self._ended.wait(interval_s):
            try:
                self._beat()
            except SQLAlchemyError as error:
                log.warning("heartbeat_missed", job=self._job_id, cause=str(error))

    def _beat(self) -> None:
        if time.monotonic() > self._deadline_s:
            cause = Message("jobs.time_limit", seconds=self._settings.time_limit_s)
            job_states.fail(self._store, self._job_id, InputError.at(Place(), cause))
        is_still_open = job_states.renew(self._store, self._job_id, self._progress)
        if not is_still_open:
            self._interrupt_job()
        # A busy worker takes no probes, and still serves all its lanes.
        record_worker_seen(self._store, self._lanes)

    def _interrupt_job(self) -> None:
        """Raises JobCancelledError in the job's thread."""
        # A signal would not reach a worker that is a thread, as on Windows.
        with self._interrupt_lock:
            if self._may_interrupt:
                ctypes.pythonapi.PyThreadState_SetAsyncExc(
                    ctypes.c_ulong(self._job_thread_id), ctypes.py_object(JobCancelledError)
                )
