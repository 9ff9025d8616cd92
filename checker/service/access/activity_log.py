"""The log of who did what and when. It only grows.

The log as a file, a few entries at a time, however long it has grown.
"""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from typing import Any, Literal

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from checker.service.caller import Caller
from checker.service.store.database import Store, now
from checker.service.store.tables import LogAction, LogEntry


def record_action(
    session: Session,
    caller: Caller,
    action: LogAction,
    submission_id: str | None = None,
    **details: Any,
) -> None:
    """In the transaction of the deed itself, so that neither stands without the other."""
    session.add(
        LogEntry(
            at=now(session),
            actor=caller.name,
            action=action,
            submission_id=submission_id,
            details=details,
        )
    )


def entries_of(session: Session, *submission_ids: str) -> list[LogEntry]:
    """Oldest first."""
    theirs = LogEntry.submission_id.in_(submission_ids)
    return list(session.scalars(select(LogEntry).where(theirs).order_by(LogEntry.id)))


def latest_entries(session: Session, skip: int, most: int) -> list[LogEntry]:
    return list(
        session.scalars(select(LogEntry).order_by(LogEntry.id.desc()).offset(skip).limit(most))
    )


def count_entries(session: Session) -> int:
    return session.execute(select(func.count()).select_from(LogEntry)).scalar_one()


LogFormat = Literal["jsonl", "csv"]
MEDIA_TYPES = {"jsonl": "application/jsonl", "csv": "text/csv; charset=utf-8"}

_COLUMNS = ("id", "at", "actor", "action", "submission_id", "details")
_BATCH = 1000


def exported_log(store: Store, suffix: LogFormat, after: int = 0) -> Iterator[str]:
    if suffix == "csv":
        yield "\ufeff" + _csv([_COLUMNS])
    while entries := _entries(store, after):
        after = entries[-1]["id"]
        if suffix == "jsonl":
            yield "".join(json.dumps(entry) + "\n" for entry in entries)
        else:
            # Users' words are all in the details, whose brace keeps them from being a formula.
            told = (e | {"details": json.dumps(e["details"], ensure_ascii=False)} for e in entries)
            yield _csv(entry.values() for entry in told)


def _entries(store: Store, after: int) -> list[dict[str, Any]]:
    following = select(LogEntry).where(LogEntry.id > after).order_by(LogEntry.id).limit(_BATCH)
    with store.reading() as session:
        return [
            {name: getattr(entry, name) for name in _COLUMNS} | {"at": entry.at.isoformat()}
            for entry in session.scalars(following)
        ]


def _csv(rows: Iterable[Iterable[object]]) -> str:
    lines = io.StringIO()
    csv.writer(lines).writerows(rows)
    return lines.getvalue()
