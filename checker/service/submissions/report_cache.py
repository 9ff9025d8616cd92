"""A submission calculated again in a worker, from what was stored.

Each worker keeps the last few, so that going from one verdict to the next costs no new check.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property

from checker.network.project import Project
from checker.packs.pack import Pack
from checker.service.store.database import Store
from checker.service.store.tables import Submission
from checker.service.submissions.archive import stored_pack, stored_project
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Report, Result

MAX_STRUCTURES_FOR_AUTO_VIEWS = 10_000
"""Of a design that pages draw and mend unasked: a larger one would hold a worker too long."""
_KEPT = 3

# A report computes its columns as they are asked for, so workers that are threads share none.
_own = threading.local()


class LoadedSubmission:
    def __init__(self, store: Store, submission: Submission) -> None:
        self._store, self.submission = store, submission
        self._reports: dict[int, Report] = {}

    @cached_property
    def project(self) -> Project:
        return stored_project(self._store, self.submission)

    def pack(self, position: int) -> Pack:
        return stored_pack(self._store, self.submission.checks[position])

    def report(self, position: int) -> Report:
        if position not in self._reports:
            self._reports[position] = evaluate(self.project, self.pack(position))
        return self._reports[position]

    def result(self) -> Result:
        return Result(self.project, tuple(map(self.report, range(len(self.submission.checks)))))


@contextmanager
def loaded_submission(store: Store, submission: Submission) -> Iterator[LoadedSubmission]:
    """One whose work was cut short is not kept: it may be half computed."""
    kept: dict[str, LoadedSubmission] = vars(_own).setdefault("kept", {})
    live = kept.pop(submission.id, None) or LoadedSubmission(store, submission)
    yield live
    kept[submission.id] = live
    while len(kept) > _KEPT:
        del kept[next(iter(kept))]
