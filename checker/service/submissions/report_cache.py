"""Submissions that a worker has loaded and checked again, kept in memory for the next view.

A stored result has only the verdicts, while pictures and explanations need the engine's whole
report. Each worker keeps the last few, so that going from one verdict to the next costs no check.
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
"""Pages draw and mend a larger design only when asked, since it would hold a worker too long."""

_SUBMISSIONS_KEPT = 3


class LoadedSubmission:
    """A submission's design, packs and reports, each made from the store when first needed.

    A `position` is the place of a pack among the submission's packs.
    """

    def __init__(self, store: Store, submission: Submission) -> None:
        self.submission = submission
        self._store = store
        self._reports: dict[int, Report] = {}

    @cached_property
    def project(self) -> Project:
        """The design, read again from its stored files."""
        return stored_project(self._store, self.submission)

    def pack(self, position: int) -> Pack:
        """One of the packs, as it was when the design was submitted."""
        return stored_pack(self._store, self.submission.checks[position])

    def report(self, position: int) -> Report:
        """The design checked under one of the packs."""
        if position not in self._reports:
            self._reports[position] = evaluate(self.project, self.pack(position))
        return self._reports[position]

    def result(self) -> Result:
        """The design checked under all the packs."""
        positions = range(len(self.submission.checks))
        return Result(self.project, tuple(self.report(position) for position in positions))


class _ThreadCache(threading.local):
    """A report computes its columns as they are asked for, so threads must not share one."""

    def __init__(self) -> None:
        self.submissions: dict[str, LoadedSubmission] = {}
        """By id, with the one that was used longest ago first."""


_cache = _ThreadCache()


@contextmanager
def loaded_submission(store: Store, submission: Submission) -> Iterator[LoadedSubmission]:
    """Gives a submission from the cache, or a newly loaded one, and caches it after the block.

    If the block raises, the submission is not kept, since it may be half computed.
    """
    cached = _cache.submissions
    loaded = cached.pop(submission.id, None) or LoadedSubmission(store, submission)
    yield loaded
    cached[submission.id] = loaded
    for stale_id in list(cached)[:-_SUBMISSIONS_KEPT]:
        del cached[stale_id]
