"""The PostgreSQL engine, on which a frozen or read-only server raises what a dead one does.

So the rest of the service has only OperationalError to handle. This module is imported only when
PostgreSQL is used, since its driver is optional.
"""

import math
import time
from typing import Any

import psycopg
import sqlalchemy as sa
from psycopg.abc import RV, PQGen

_CONNECT_WAIT_S = 5


class TimeLimitedConnection(psycopg.Connection[Any]):
    """A connection that gives up on a server that stays silent.

    A frozen server's kernel still answers, so neither PostgreSQL's timeouts nor TCP's ever come.
    """

    longest_silence_s = math.inf

    def wait(self, gen: PQGen[RV], *args: Any, **kwargs: Any) -> RV:
        """psycopg runs each exchange with the server through here, as a generator."""
        return super().wait(self._with_time_limit(gen), *args, **kwargs)

    def _with_time_limit(self, exchange: PQGen[RV]) -> PQGen[RV]:
        """Passes an exchange through, and raises if the server is silent for too long.

        psycopg resumes an exchange ten times a second, with nothing ready if nothing has come.
        """
        try:
            awaited = next(exchange)
            last_heard_s = time.monotonic()
            while True:
                ready = yield awaited
                if ready:
                    last_heard_s = time.monotonic()
                elif time.monotonic() - last_heard_s > self.longest_silence_s:
                    self.pgconn.finish()
                    raise psycopg.OperationalError(f"no answer in {self.longest_silence_s:g} s")
                awaited = exchange.send(ready)
        except StopIteration as end:
            answer: RV = end.value
            return answer


def postgres_engine(url: sa.URL, wait_s: float) -> sa.Engine:
    """An engine that waits no longer than `wait_s` for a connection or for an answer."""
    options = {
        "connect_timeout": min(_CONNECT_WAIT_S, math.ceil(wait_s)),
        "client_encoding": "utf8",
    }
    engine = sa.create_engine(
        url, pool_pre_ping=True, pool_timeout=wait_s, hide_parameters=True, connect_args=options
    )

    def connect(_dialect: Any, _record: Any, args: Any, kwargs: Any) -> TimeLimitedConnection:
        connection = TimeLimitedConnection.connect(*args, **kwargs)
        connection.longest_silence_s = wait_s
        return connection

    sa.event.listen(engine, "do_connect", connect)
    sa.event.listen(engine, "handle_error", _treat_read_only_as_down)
    return engine


def _treat_read_only_as_down(context: sa.engine.ExceptionContext) -> Exception | None:
    error = context.original_exception
    if not isinstance(error, psycopg.errors.ReadOnlySqlTransaction):
        return None
    # After a failover, a new connection may find the server that takes writes.
    context.is_disconnect = True
    return sa.exc.OperationalError(None, None, error)
