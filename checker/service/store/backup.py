"""A consistent copy of the SQLite database, taken while the service runs."""

import sqlite3
from contextlib import closing
from pathlib import Path

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.settings import Settings
from checker.service.store.database import database_url


def back_up(settings: Settings, target: Path) -> None:
    url = database_url(settings)
    if url.drivername != "sqlite":
        raise InputError.at(
            Place(element="APOYO_DATABASE_URL"), Message("service.backup_needs_sqlite")
        )
    source = Path(url.database or "")
    if not source.is_file():
        raise InputError.at(Place(str(source)), Message("service.backup_source_missing"))
    try:
        target.touch(mode=0o600, exist_ok=False)
    except OSError as error:
        raise InputError.at(
            Place(str(target)), Message("service.backup_failed", why=error.strerror)
        ) from None
    try:
        with closing(sqlite3.connect(source)) as database:
            database.execute("VACUUM INTO ?", (str(target.resolve()),))
    except sqlite3.Error as error:
        target.unlink()
        raise InputError.at(
            Place(str(target)), Message("service.backup_failed", why=error)
        ) from None
