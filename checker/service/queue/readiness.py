"""Whether a submission sent now would be evaluated and, if not, which part is down."""

import asyncio
import shutil
import threading
from concurrent.futures import Future
from contextlib import suppress
from datetime import timedelta
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel, Field
from sqlalchemy import text
from sqlalchemy.exc import SQLAlchemyError

from checker.service.context import Service
from checker.service.queue.dispatcher import Dispatcher
from checker.service.queue.worker_status import worker_last_seen
from checker.service.store.database import now
from checker.service.store.tables import LANES, Lane

LEAST_FREE_BYTES = 100 * 2**20  # the largest upload, and its place in the write-ahead file
_WAIT_S = 2.0
_LONGEST_SILENCE = timedelta(seconds=10)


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


class _Sight(NamedTuple):
    database: bool = False
    served: tuple[Lane, ...] = ()


class ReadinessChecker:
    def __init__(self, service: Service, dispatcher: Dispatcher) -> None:
        self._store, self._dispatcher = service.store, dispatcher
        self._looking: Future[_Sight] | None = None
        with self._store.reading() as session:
            self._started_at = now(session)

    async def readiness(self) -> Readiness:
        database, served = await self._sight()
        disk, broker = self._has_room(), bool(self._dispatcher.broker_answers)
        lanes = {lane: lane in served for lane in LANES}
        parts = {"database": database, "disk": disk, "broker": broker}
        down = [part for part, is_up in parts.items() if not is_up]
        down = down or [f"worker:{lane}" for lane in LANES if not lanes[lane]]
        return Readiness(
            ready=not down, down=down, worker=all(lanes.values()), lanes=lanes, **parts
        )

    async def _sight(self) -> _Sight:
        """One look at a time, in a thread of its own: the others may all be stuck."""
        if self._looking is None or self._looking.done():
            self._looking = Future()
            self._looking.set_running_or_notify_cancel()
            threading.Thread(target=self._look, args=(self._looking,), daemon=True).start()
        try:
            return await asyncio.wait_for(asyncio.wrap_future(self._looking), _WAIT_S)
        except TimeoutError:
            return _Sight()

    def _look(self, answer: Future[_Sight]) -> None:
        sight, store = _Sight(), self._store
        try:
            with suppress(SQLAlchemyError), store.reading() as session:
                since = max(self._started_at, now(session) - _LONGEST_SILENCE)
                seen = {lane: worker_last_seen(session, lane) for lane in LANES}
                read_only = text("SHOW transaction_read_only")
                takes_writes = store.is_sqlite or session.scalar(read_only) == "off"
                served = tuple(lane for lane, at in seen.items() if at and at >= since)
                sight = _Sight(takes_writes, served)
        finally:
            answer.set_result(sight)

    def _has_room(self) -> bool:
        if not self._store.is_sqlite:
            return True
        try:
            folder = Path(self._store.engine.url.database or "").parent
            return shutil.disk_usage(folder).free >= LEAST_FREE_BYTES
        except OSError:
            return False
