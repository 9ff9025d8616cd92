"""A submission calculated again from what was stored, for pictures and explanations.

The last few are kept, so that going from one verdict to the next costs no new calculation.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from checker.network.project import Project
from checker.service.store.database import Store
from checker.service.store.tables import Check, Submission
from checker.service.submissions import stored_pack, stored_project
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Report

MOST_STRUCTURES = 10_000
"""A larger design would take too much of the web process's time and memory."""

# A report computes its columns as they are asked for, so one page uses it at a time.
_calculating = threading.Lock()


@contextmanager
def live_report(store: Store, submission_id: str, position: int) -> Iterator[Report]:
    with _calculating:
        yield _report(store, submission_id, position)


@lru_cache(maxsize=4)
def _report(store: Store, submission_id: str, position: int) -> Report:
    with store.reading() as session:
        check = session.get_one(Check, (submission_id, position))
    return evaluate(_project(store, submission_id), stored_pack(store, check))


@lru_cache(maxsize=2)
def _project(store: Store, submission_id: str) -> Project:
    with store.reading() as session:
        submission = session.get_one(Submission, submission_id)
    return stored_project(store, submission)
