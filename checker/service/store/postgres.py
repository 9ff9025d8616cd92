"""A PostgreSQL that is frozen or read-only raises what one that is down does."""

import math
import time
from typing import Any

import psycopg
import sqlalchemy as sa
from psycopg.abc import RV, PQGen

_CONNECT_WAIT_S = 5


class Connection(psycopg.Connection[Any]):
    """A frozen server's kernel still answers, so neither its timeouts nor TCP's ever come."""

    longest_silence_s = math.inf

    def wait(self, gen: PQGen[RV], *given: Any, **named: Any) -> RV:
        return super().wait(self._impatient(gen), *given, **named)

    def _impatient(self, exchange: PQGen[RV]) -> PQGen[RV]:
        """psycopg resumes an exchange ten times a second, with nothing ready if nothing came."""
        try:
            wanted, heard = next(exchange), time.monotonic()
            while True:
                if ready := (yield wanted):
                    heard = time.monotonic()
                elif time.monotonic() - heard > self.longest_silence_s:
                    self.pgconn.finish()
                    raise psycopg.OperationalError(f"no answer in {self.longest_silence_s:g} s")
                wanted = exchange.send(ready)
        except StopIteration as end:
            answer: RV = end.value
            return answer


def postgres_engine(url: sa.URL, wait_s: float) -> sa.Engine:
    options = {
        "connect_timeout": min(_CONNECT_WAIT_S, math.ceil(wait_s)),
        "client_encoding": "utf8",
    }
    engine = sa.create_engine(
        url, pool_pre_ping=True, pool_timeout=wait_s, hide_parameters=True, connect_args=options
    )

    @sa.event.listens_for(engine, "do_connect")
    def connect(_dialect: Any, _record: Any, given: Any, named: Any) -> Connection:
        connection = Connection.connect(*given, **named)
        connection.longest_silence_s = wait_s
        return connection

    @sa.event.listens_for(engine, "handle_error")
    def reword(context: sa.engine.ExceptionContext) -> Exception | None:
        error = context.original_exception
        if not isinstance(error, psycopg.errors.ReadOnlySqlTransaction):
            return None
        # After a failover, a new connection may find the server that takes writes.
        context.is_disconnect = True
        return sa.exc.OperationalError(None, None, error)

    return engine
