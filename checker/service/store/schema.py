"""Brings a database, empty or from an earlier release, to this release's schema, with Alembic."""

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

_POSTGRES_LOCK_ID = int.from_bytes(b"apoyo")


def migrate(store: Store) -> None:
    """Runs the migrations that a database lacks. Processes that start together take turns."""
    with _refusing_unusable_database(store), store.writing() as session:
        connection = session.connection()
        if not store.is_sqlite:
            _lift_time_limit(connection)
            session.execute(sa.select(sa.func.pg_advisory_xact_lock(_POSTGRES_LOCK_ID)))
        _require_compatible(store, connection)
        command.upgrade(_alembic_config(connection), "head")


def require_readable(store: Store) -> None:
    """Checks a database without migrating it.

    A command that only reads must leave the database as it is, for the release that serves it.
    """
    with _refusing_unusable_database(store), store.reading() as session:
        connection = session.connection()
        _require_compatible(store, connection)
        if not sa.inspect(connection).has_table("accounts"):
            raise _refusal(store, Message("service.database_not_prepared"))


def _lift_time_limit(connection: sa.Connection) -> None:
    """Migrating, or waiting for the process that does, may take longer than a query should."""
    connection.detach()  # So it does not go back to the pool, and is not used again.
    vars(connection.connection.dbapi_connection)["longest_silence_s"] = math.inf


def _require_compatible(store: Store, connection: sa.Connection) -> None:
    """Refuses a database that cannot hold every text, or that a later release has migrated."""
    if not store.is_sqlite:
        encoding = connection.scalar(sa.text("SHOW server_encoding"))
        if encoding != "UTF8":
            raise _refusal(store, Message("service.database_not_utf8", encoding=encoding))

    revision = MigrationContext.configure(connection).get_current_revision()
    scripts = ScriptDirectory.from_config(_alembic_config(connection)).walk_revisions()
    known_revisions = {script.revision for script in scripts}
    if revision and revision not in known_revisions:
        raise _refusal(store, Message("service.database_too_new", revision=revision))


@contextmanager
def _refusing_unusable_database(store: Store) -> Iterator[None]:
    try:
        yield
    except sa.exc.DBAPIError as error:
        first_line = str(error.orig).partition("\n")[0]
        raise _refusal(store, Message("service.database_unusable", why=first_line)) from None


def _refusal(store: Store, cause: Message) -> InputError:
    return InputError.at(Place(store.engine.url.database), cause)


def _alembic_config(connection: sa.Connection) -> Config:
    config = Config(attributes={"connection": connection})
    folder = Path(__file__).with_name("migrations")
    # In Alembic's options, a single % would begin a substitution.
    config.set_main_option("script_location", str(folder).replace("%", "%%"))
    return config
