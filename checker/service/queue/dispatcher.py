"""Keeps the broker in step with the database, from a thread of each API process.

No request waits for the broker. A request stores its jobs, and the dispatcher sends one message
for each when it can. A message names only a lane, and the worker picks that lane's next job from
the database. A message sent twice is harmless, so dispatchers need not agree among themselves.
"""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any

import structlog
from sqlalchemy import ColumnElement, and_, or_, select, update
from sqlalchemy.exc import SQLAlchemyError

from checker.service.context import Service
from checker.service.queue import job_states
from checker.service.queue.broker import PROBE, RUN_JOB, celery_app, queue_depth, queue_of
from checker.service.store.database import now
from checker.service.store.tables import LANES, Job, Lane

log = structlog.get_logger(__name__)

_SWEEP_EVERY_S = 1.0
_PROBE_EVERY_S = 3.0
_JOBS_IN_A_BATCH = 500
# A job still queued this long after it was sent is not merely on its way to a worker...
_LOST_FROM_EMPTY_QUEUE = timedelta(seconds=2)
# ...and this long, may be lost from a queue that never runs dry.
_LOST_FROM_BUSY_QUEUE = timedelta(seconds=600)


class Dispatcher:
    """Sends new jobs at once, and sweeps every second for lost workers and lost messages.

    `on_sweep` is called in each sweep, and may queue more jobs.
    """

    def __init__(self, service: Service, on_sweep: Callable[[Service], None]) -> None:
        self._service = service
        self._on_sweep = on_sweep
        self._celery = celery_app(service.settings)
        self._connection: Any = None
        self._stopping = threading.Event()
        self._last_sweep_s = float("-inf")
        self._last_probe_s = float("-inf")
        self.broker_answers: bool | None = None
        """Whether the broker answered when it was last asked. It is None until then."""

    @contextmanager
    def running(self) -> Iterator[None]:
        """Runs the dispatcher's thread for as long as the block lasts."""
        thread = threading.Thread(target=self._run, name="dispatcher", daemon=True)
        thread.start()
        try:
            yield
        finally:
            self._stopping.set()
            self._service.new_jobs.set()  # This wakes the thread.
            thread.join(timeout=5)

    def _run(self) -> None:
        while not self._stopping.is_set():
            self._service.new_jobs.clear()
            try:
                self._dispatch()
            except SQLAlchemyError as error:
                log.warning("database_unavailable", cause=str(error))
                self._stopping.wait(_SWEEP_EVERY_S)
            except Exception as error:
                # An outage is logged once, however long it lasts.
                if self.broker_answers is not False:
                    log.warning("dispatch_interrupted", cause=repr(error))
                self.broker_answers = False
                self._disconnect()
                self._stopping.wait(_SWEEP_EVERY_S / 4)
            else:
                self._service.new_jobs.wait(_SWEEP_EVERY_S)
        self._disconnect()

    def _dispatch(self) -> None:
        if self._connection is None:
            self._connection = self._celery.connection_for_write()
            self._connection.ensure_connection(max_retries=0)
        if time.monotonic() - self._last_sweep_s >= _SWEEP_EVERY_S:
            self._sweep()
            self._last_sweep_s = time.monotonic()
        self._send_jobs(Job.sent_at.is_(None))

    def _sweep(self) -> None:
        # The broker is asked first, so that a database that is down does not hide its state.
        empty_lanes = [lane for lane in LANES if self._is_empty(lane)]
        if not self.broker_answers:
            log.info("dispatching")
        self.broker_answers = True

        settings = self._service.settings
        job_states.recover_silent(self._service.store, settings.lease_s, settings.max_attempts)
        self._on_sweep(self._service)
        self._send_lost_jobs_again(empty_lanes)
        self._probe(empty_lanes)

    def _is_empty(self, lane: Lane) -> bool:
        return queue_depth(self._connection, queue_of(self._service.settings, lane)) == 0

    def _send_lost_jobs_again(self, empty_lanes: list[Lane]) -> None:
        with self._service.store.reading() as session:
            moment = now(session)
        lost_from_busy = Job.sent_at < moment - _LOST_FROM_BUSY_QUEUE
        lost_from_empty = and_(
            Job.sent_at < moment - _LOST_FROM_EMPTY_QUEUE, Job.lane.in_(empty_lanes)
        )
        self._send_jobs(or_(lost_from_busy, lost_from_empty))

    def _probe(self, lanes: list[Lane]) -> None:
        """Gives idle workers a message to answer, so that `/readyz` knows that they are there."""
        if time.monotonic() - self._last_probe_s < _PROBE_EVERY_S:
            return
        for lane in lanes:
            self._publish(PROBE, lane)
        self._last_probe_s = time.monotonic()

    def _send_jobs(self, condition: ColumnElement[bool]) -> None:
        """Sends the queued jobs that meet a condition, which sending them must make false."""
        while True:
            # Marked first, since a worker takes only marked jobs. The sweep finds one left unsent.
            lanes = self._mark_batch_as_sent(condition)
            for lane in lanes:
                self._publish(RUN_JOB, lane)
            if len(lanes) < _JOBS_IN_A_BATCH:
                return

    def _mark_batch_as_sent(self, condition: ColumnElement[bool]) -> list[Lane]:
        """Marks some of the jobs that meet a condition, and returns the lane of each."""
        store = self._service.store
        with store.reading() as session:
            is_due = or_(Job.not_before.is_(None), Job.not_before <= now(session))
            batch = select(Job.id).where(Job.status == "queued", is_due, condition)
            batch = batch.limit(_JOBS_IN_A_BATCH)
            if session.scalar(batch) is None:
                return []
        with store.writing() as session:
            # Rows that a worker holds are passed over: waiting for them could deadlock.
            is_unlocked = Job.id.in_(batch.with_for_update(skip_locked=True))
            mark = update(Job).where(is_unlocked).values(sent_at=now(session))
            return list(session.scalars(mark.returning(Job.lane)))

    def _publish(self, task: str, lane: Lane) -> None:
        queue = queue_of(self._service.settings, lane)
        self._celery.send_task(
            task, [lane], queue=queue, connection=self._connection, ignore_result=True
        )

    def _disconnect(self) -> None:
        if self._connection is not None:
            self._connection.collect()
            self._connection = None
