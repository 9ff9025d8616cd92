"""`apoyo backup`: a consistent copy of the SQLite database, taken while the service runs."""

import sqlite3
from contextlib import closing
from pathlib import Path

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.settings import Settings
from checker.service.store.database import database_url


def back_up(settings: Settings, target: Path) -> None:
    """Copies the database into a new file that only its owner can read. It overwrites nothing."""
    source = _sqlite_file(settings)
    try:
        target.touch(mode=0o600, exist_ok=False)
    except OSError as error:
        raise _backup_failed(target, error.strerror) from None
    try:
        with closing(sqlite3.connect(source)) as database:
            database.execute("VACUUM INTO ?", (str(target.resolve()),))
    except sqlite3.Error as error:
        target.unlink()
        raise _backup_failed(target, str(error)) from None


def _sqlite_file(settings: Settings) -> Path:
    url = database_url(settings)
    if url.drivername != "sqlite":
        cause = Message("service.backup_needs_sqlite")
        raise InputError.at(Place(element="APOYO_DATABASE_URL"), cause)
    file = Path(url.database or "")
    if not file.is_file():
        raise InputError.at(Place(str(file)), Message("service.backup_source_missing"))
    return file


def _backup_failed(target: Path, why: str | None) -> InputError:
    return InputError.at(Place(str(target)), Message("service.backup_failed", why=why))
