"""The log of who did what and when: writing to it, reading it and exporting it.

The log only grows. A review's comments, waivers and decisions are nothing but entries in it.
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

LogFormat = Literal["jsonl", "csv"]
MEDIA_TYPES = {"jsonl": "application/jsonl", "csv": "text/csv; charset=utf-8"}

_EXPORTED_COLUMNS = ("id", "at", "actor", "action", "submission_id", "details")
_ENTRIES_IN_A_BATCH = 1000
_BYTE_ORDER_MARK = "\ufeff"  # Without it, Excel does not read a CSV file as UTF-8.


def record_action(
    session: Session,
    caller: Caller,
    action: LogAction,
    submission_id: str | None = None,
    **details: Any,
) -> None:
    """Adds an entry. Use the action's own transaction, so that neither is stored alone."""
    entry = LogEntry(
        at=now(session),
        actor=caller.name,
        action=action,
        submission_id=submission_id,
        details=details,
    )
    session.add(entry)


def entries_of(session: Session, *submission_ids: str) -> list[LogEntry]:
    """The entries about some submissions, oldest first."""
    entries = select(LogEntry).where(LogEntry.submission_id.in_(submission_ids))
    return list(session.scalars(entries.order_by(LogEntry.id)))


def latest_entries(session: Session, skip: int, most: int) -> list[LogEntry]:
    """One page of the whole log, newest first."""
    page = select(LogEntry).order_by(LogEntry.id.desc()).offset(skip).limit(most)
    return list(session.scalars(page))


def count_entries(session: Session) -> int:
    """How many entries the whole log has."""
    return session.execute(select(func.count()).select_from(LogEntry)).scalar_one()


def exported_log(store: Store, suffix: LogFormat, after: int = 0) -> Iterator[str]:
    """The text of the entries whose ids follow `after`, in pieces, so that any length fits."""
    if suffix == "csv":
        yield _BYTE_ORDER_MARK + _csv_text([_EXPORTED_COLUMNS])
    while rows := _next_batch(store, after):
        after = rows[-1]["id"]
        if suffix == "jsonl":
            yield "".join(json.dumps(row) + "\n" for row in rows)
        else:
            yield _csv_text(_csv_cells(row) for row in rows)


def _next_batch(store: Store, after: int) -> list[dict[str, Any]]:
    following = select(LogEntry).where(LogEntry.id > after).order_by(LogEntry.id)
    with store.reading() as session:
        entries = session.scalars(following.limit(_ENTRIES_IN_A_BATCH))
        return [_exported_row(entry) for entry in entries]


def _exported_row(entry: LogEntry) -> dict[str, Any]:
    row = {column: getattr(entry, column) for column in _EXPORTED_COLUMNS}
    row["at"] = entry.at.isoformat()
    return row


def _csv_cells(row: dict[str, Any]) -> Iterable[object]:
    # Users' words are all in the details, whose opening brace keeps them from being a formula.
    cells = row | {"details": json.dumps(row["details"], ensure_ascii=False)}
    return cells.values()


def _csv_text(rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()
