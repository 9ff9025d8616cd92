"""The log as a file, a few entries at a time, however long it has grown."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from typing import Any, Literal

from sqlalchemy import select

from checker.service.access.tables import Entry
from checker.service.store.database import Store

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
    following = select(Entry).where(Entry.id > after).order_by(Entry.id).limit(_BATCH)
    with store.reading() as session:
        return [
            {name: getattr(entry, name) for name in _COLUMNS} | {"at": entry.at.isoformat()}
            for entry in session.scalars(following)
        ]


def _csv(rows: Iterable[Iterable[object]]) -> str:
    lines = io.StringIO()
    csv.writer(lines).writerows(rows)
    return lines.getvalue()
