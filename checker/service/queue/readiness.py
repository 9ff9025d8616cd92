"""The answer of `/readyz`: whether a submission sent now would be evaluated, or what is down."""

import asyncio
import shutil
import threading
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path

from pydantic import BaseModel, Field
from sqlalchemy import text
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Session

from checker.service.context import Service
from checker.service.queue.dispatcher import Dispatcher
from checker.service.queue.worker_status import worker_last_seen
from checker.service.store.database import now
from checker.service.store.tables import LANES, Lane

LEAST_FREE_BYTES = 100 * 2**20  # the largest upload, and its place in the write-ahead file
_DATABASE_WAIT_S = 2.0
_LONGEST_WORKER_SILENCE = timedelta(seconds=10)


# The body of `/readyz`. A docstring here would be published in the OpenAPI schema.
class Readiness(BaseModel):
    ready: bool
    down: list[str] = Field(
        description="What to mend: database, disk, broker, worker:small or worker:large. "
        "A part that only waits for another is not named."
    )
    database: bool = Field(description="It answers within 2 seconds, and takes writes.")
    disk: bool = Field(description="SQLite's disk has 100 MB free.")
    broker: bool
    worker: bool = Field(description="Every lane is served.")
    lanes: dict[Lane, bool] = Field(description="A worker gave a sign in the last 10 seconds.")


@dataclass(frozen=True)
class _DatabaseState:
    """What the database says of itself and of the workers."""

    takes_writes: bool
    served_lanes: tuple[Lane, ...]


_NO_ANSWER = _DatabaseState(takes_writes=False, served_lanes=())


class ReadinessChecker:
    """Looks at each part of the service, and answers in time even if the database hangs."""

    def __init__(self, service: Service, dispatcher: Dispatcher) -> None:
        self._store = service.store
        self._dispatcher = dispatcher
        self._query: Future[_DatabaseState] | None = None
        with self._store.reading() as session:
            self._started_at = now(session)

    async def readiness(self) -> Readiness:
        """The state of each part now."""
        database = await self._database_state()
        parts = {
            "database": database.takes_writes,
            "disk": self._disk_has_room(),
            "broker": bool(self._dispatcher.broker_answers),
        }
        lanes = {lane: lane in database.served_lanes for lane in LANES}

        down = [part for part, is_up in parts.items() if not is_up]
        # Workers are silent whenever another part is down, and are then not to blame.
        if not down:
            down = [f"worker:{lane}" for lane in LANES if not lanes[lane]]
        return Readiness(
            ready=not down, down=down, worker=all(lanes.values()), lanes=lanes, **parts
        )

    async def _database_state(self) -> _DatabaseState:
        """One query runs at a time, in a new thread, since the server's threads may be stuck."""
        if self._query is None or self._query.done():
            self._query = Future()
            self._query.set_running_or_notify_cancel()
            threading.Thread(target=self._run_query, args=(self._query,), daemon=True).start()
        try:
            return await asyncio.wait_for(asyncio.wrap_future(self._query), _DATABASE_WAIT_S)
        except TimeoutError:
            return _NO_ANSWER

    def _run_query(self, query: Future[_DatabaseState]) -> None:
        state = _NO_ANSWER
        try:
            with suppress(SQLAlchemyError), self._store.reading() as session:
                state = _DatabaseState(self._takes_writes(session), self._served_lanes(session))
        finally:
            query.set_result(state)

    def _takes_writes(self, session: Session) -> bool:
        if self._store.is_sqlite:
            return True
        is_read_only: str = session.scalar(text("SHOW transaction_read_only"))
        return is_read_only == "off"

    def _served_lanes(self, session: Session) -> tuple[Lane, ...]:
        """The lanes whose workers gave a sign lately, and since this process started."""
        since = max(self._started_at, now(session) - _LONGEST_WORKER_SILENCE)
        served = []
        for lane in LANES:
            seen_at = worker_last_seen(session, lane)
            if seen_at and seen_at >= since:
                served.append(lane)
        return tuple(served)

    def _disk_has_room(self) -> bool:
        if not self._store.is_sqlite:
            return True
        try:
            folder = Path(self._store.engine.url.database or "").parent
            return shutil.disk_usage(folder).free >= LEAST_FREE_BYTES
        except OSError:
            return False
