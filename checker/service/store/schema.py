"""Brings a database, empty or from an earlier release, to this release's schema."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.store.database import Store

_MIGRATION_LOCK = int.from_bytes(b"apoyo")


def migrate(store: Store) -> None:
    with _refusing_unusable(store), store.writing() as session:
        connection = session.connection()
        if not store.is_sqlite:
            # Migrating, or waiting for the process that does, may take long. It is not used again.
            connection.detach()
            vars(connection.connection.dbapi_connection)["longest_silence_s"] = math.inf
            session.execute(sa.select(sa.func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
        _require_ours(store, connection)
        command.upgrade(alembic_config(connection), "head")


def require_readable(store: Store) -> None:
    """For commands that only read, and must leave the database to the release that serves it."""
    with _refusing_unusable(store), store.reading() as session:
        _require_ours(store, session.connection())
        if not sa.inspect(session.connection()).has_table("accounts"):
            raise InputError.at(_place(store), Message("service.database_not_prepared"))


def _require_ours(store: Store, connection: sa.Connection) -> None:
    if not store.is_sqlite:
        encoding = connection.scalar(sa.text("SHOW server_encoding"))
        if encoding != "UTF8":
            raise InputError.at(
                _place(store), Message("service.database_not_utf8", encoding=encoding)
            )
    found = MigrationContext.configure(connection).get_current_revision()
    scripts = ScriptDirectory.from_config(alembic_config(connection)).walk_revisions()
    if found and found not in {script.revision for script in scripts}:
        raise InputError.at(_place(store), Message("service.database_too_new", revision=found))


@contextmanager
def _refusing_unusable(store: Store) -> Iterator[None]:
    try:
        yield
    except sa.exc.DBAPIError as error:
        cause = Message("service.database_unusable", why=str(error.orig).split("\n")[0])
        raise InputError.at(_place(store), cause) from None


def _place(store: Store) -> Place:
    return Place(store.engine.url.database)


def alembic_config(connection: sa.Connection) -> Config:
    config = Config(attributes={"connection": connection})
    folder = Path(__file__).with_name("migrations")
    config.set_main_option("script_location", str(folder).replace("%", "%%"))
    return config
