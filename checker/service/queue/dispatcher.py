"""Keeps the broker in step with the database, from a thread of each API process.

No request waits for the broker: it stores its jobs, and the dispatcher sends one message for each
when it can. A message names only a lane, whose next job the worker picks from the database. One
sent twice is harmless, so dispatchers need not agree among themselves.
"""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import Any

import structlog
from sqlalchemy import ColumnElement, or_, select, update
from sqlalchemy.exc import SQLAlchemyError

from checker.service.context import Service
from checker.service.notices.outbox import announce_ended_checks
from checker.service.queue import job_states
from checker.service.queue.broker import PROBE, RUN_JOB, celery_app, depth, queue_of
from checker.service.store.database import now
from checker.service.store.tables import LANES, Job, Lane
from checker.service.submissions.erasure import tidy_up

log = structlog.get_logger(__name__)

_SWEEP_EVERY_S = 1.0
_PROBE_EVERY_S = 3.0
_TIDY_EVERY_S = 3600
_BATCH = 500
# A job still queued this long after it was sent is not merely on its way to a worker...
_LOST_FROM_EMPTY_QUEUE_S = 2
# ...and this long, may be lost from a queue that never runs dry.
_LOST_FROM_BUSY_QUEUE_S = 600


class Dispatcher:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._celery = celery_app(service.settings)
        self._connection: Any = None
        self._stopping = threading.Event()
        self._swept = self._probed = float("-inf")
        self.broker_answers: bool | None = None

    @contextmanager
    def running(self) -> Iterator[None]:
        threads = [
            threading.Thread(target=self._run, name="dispatcher", daemon=True),
            threading.Thread(target=self._keep_tidy, name="tidying", daemon=True),
        ]
        for thread in threads:
            thread.start()
        try:
            yield
        finally:
            self._stopping.set()
            self._service.new_jobs.set()
            for thread in threads:
                thread.join(timeout=5)

    def _keep_tidy(self) -> None:
        while not self._stopping.is_set():
            try:
                tidy_up(self._service)
            except SQLAlchemyError as error:
                log.warning("database_unavailable", cause=str(error))
            self._stopping.wait(_TIDY_EVERY_S)

    def _run(self) -> None:
        while not self._stopping.is_set():
            self._service.new_jobs.clear()
            try:
                self._dispatch()
            except SQLAlchemyError as error:
                log.warning("database_unavailable", cause=str(error))
                self._stopping.wait(_SWEEP_EVERY_S)
            except Exception as error:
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
        if time.monotonic() - self._swept >= _SWEEP_EVERY_S:
            self._sweep()
            self._swept = time.monotonic()
        self._send(Job.sent_at.is_(None))

    def _sweep(self) -> None:
        settings, store = self._service.settings, self._service.store
        # The broker is asked first, so that a database that is down does not hide its state.
        empty = [lane for lane in LANES if not depth(self._connection, queue_of(settings, lane))]
        if not self.broker_answers:
            log.info("dispatching")
        self.broker_answers = True
        job_states.recover_silent(store, settings.lease_s, settings.max_attempts)
        announce_ended_checks(self._service)
        with store.reading() as session:
            moment = now(session)
        self._send(
            or_(
                Job.sent_at < moment - timedelta(seconds=_LOST_FROM_BUSY_QUEUE_S),
                (Job.sent_at < moment - timedelta(seconds=_LOST_FROM_EMPTY_QUEUE_S))
                & Job.lane.in_(empty),
            )
        )
        if time.monotonic() - self._probed >= _PROBE_EVERY_S:
            for lane in empty:
                self._publish(PROBE, lane)
            self._probed = time.monotonic()

    def _send(self, which: ColumnElement[bool]) -> None:
        """Sends the queued jobs that meet a condition, which sending them makes false."""
        store = self._service.store
        while True:
            with store.reading() as session:
                is_due = or_(Job.not_before.is_(None), Job.not_before <= now(session))
                due = select(Job.id).where(Job.status == "queued", is_due, which).limit(_BATCH)
                if session.scalar(due) is None:
                    return
            # Marked first, since a worker takes only marked jobs. The sweep finds one left unsent.
            with store.writing() as session:
                # Rows that a worker holds are passed over: waiting for them could deadlock.
                free = Job.id.in_(due.with_for_update(skip_locked=True))
                mark = update(Job).where(free).values(sent_at=now(session))
                lanes = session.scalars(mark.returning(Job.lane)).all()
            for lane in lanes:
                self._publish(RUN_JOB, lane)
            if len(lanes) < _BATCH:
                return

    def _publish(self, task: str, lane: Lane) -> None:
        queue = queue_of(self._service.settings, lane)
        self._celery.send_task(
            task, [lane], queue=queue, connection=self._connection, ignore_result=True
        )

    def _disconnect(self) -> None:
        if self._connection is not None:
            self._connection.collect()
            self._connection = None
