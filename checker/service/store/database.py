"""The connection to the database and its transactions, alike on SQLite and PostgreSQL."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.settings import DATABASE_FILE, Settings
from checker.service.store.tables import Base

_URL_SETTING = Place(element="APOYO_DATABASE_URL")
_DRIVERS = {
    "postgres": "postgresql+psycopg",
    "postgresql": "postgresql+psycopg",
    "sqlite": "sqlite",
}
_SQLITE_LOCK_WAIT_S = 60
_SQLITE_PRAGMAS = ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON", "secure_delete=ON")


class Store:
    """The service's database. A process has one, which its threads share."""

    def __init__(self, settings: Settings) -> None:
        url = database_url(settings)
        self.is_sqlite = url.drivername == "sqlite"
        if self.is_sqlite:
            self.engine = _sqlite_engine(url)
        else:
            self.engine = _postgres_engine(url, settings.database_wait_s)
        self._writing_engine = self.engine.execution_options(writing=True)

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """A session for queries. Nothing done in it is committed."""
        with Session(self.engine) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction, on disk when the block ends. Its rows stay readable afterwards."""
        with Session(self._writing_engine, expire_on_commit=False) as session, session.begin():
            yield session

    def empty_write_ahead_file(self) -> None:
        """Call this after an erasure, since SQLite's log would go on holding what was erased."""
        if self.is_sqlite:
            with closing(self.engine.raw_connection()) as connection:
                connection.cursor().execute("PRAGMA wal_checkpoint(TRUNCATE)")

    def close(self) -> None:
        """Closes the connections."""
        self.engine.dispose()


def database_url(settings: Settings) -> sa.URL:
    """The database that the settings name, or else SQLite in the data folder."""
    if settings.database_url is None:
        return sa.URL.create("sqlite", database=str(settings.data.resolve() / DATABASE_FILE))
    try:
        url = sa.make_url(settings.database_url.get_secret_value())
        return url.set(drivername=_DRIVERS[url.get_backend_name()])
    except (sa.exc.ArgumentError, KeyError, ValueError):
        raise InputError.at(_URL_SETTING, Message("service.invalid_database_url")) from None


def now(session: Session) -> datetime:
    """The time by the database's clock, on which machines agree even when their clocks do not."""
    if _on_sqlite(session):
        return datetime.now(UTC)
    moment: datetime = session.execute(sa.select(sa.func.clock_timestamp())).scalar_one()
    return moment.astimezone(UTC)


def upsert(session: Session, table: type[Base]) -> sqlite.Insert | postgresql.Insert:
    """An INSERT that takes an ON CONFLICT clause."""
    if _on_sqlite(session):
        return sqlite.insert(table)
    return postgresql.insert(table)


def _on_sqlite(session: Session) -> bool:
    return session.get_bind().dialect.name == "sqlite"


def _postgres_engine(url: sa.URL, wait_s: float) -> sa.Engine:
    try:
        from checker.service.store.postgres import postgres_engine
    except ImportError:
        raise InputError.at(_URL_SETTING, Message("service.database_driver_missing")) from None
    return postgres_engine(url, wait_s)


def _sqlite_engine(url: sa.URL) -> sa.Engine:
    # SQLite would make the file readable by everyone. If it cannot be made, connecting says why.
    with suppress(OSError):
        Path(url.database or "").touch(mode=0o600, exist_ok=False)
    engine = sa.create_engine(
        url, hide_parameters=True, max_overflow=-1, connect_args={"timeout": _SQLITE_LOCK_WAIT_S}
    )
    sa.event.listen(engine, "connect", _prepare_sqlite_connection)
    sa.event.listen(engine, "begin", _begin_sqlite_transaction)
    return engine


def _prepare_sqlite_connection(connection: sqlite3.Connection, _record: Any) -> None:
    connection.isolation_level = None  # The driver must leave the beginning of transactions to us.
    for pragma in _SQLITE_PRAGMAS:
        connection.execute(f"PRAGMA {pragma}")


def _begin_sqlite_transaction(connection: sa.Connection) -> None:
    # A transaction that reads first and asks for the write lock later fails without waiting.
    if connection.get_execution_options().get("writing"):
        connection.exec_driver_sql("BEGIN IMMEDIATE")
    else:
        connection.exec_driver_sql("BEGIN")
