"""Opens the reports that workers have stored, and keeps the latest ones in memory.

A stored report never changes, and parsing a large one takes seconds, so all the pages of a review
share one `ReportView` of it.
"""

import threading
from functools import lru_cache

import orjson

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.view import ReportView
from checker.reports.view_loading import report_view_of_json
from checker.service.refusals import NotFoundError
from checker.service.store.blobs import get_output
from checker.service.store.database import Store
from checker.service.store.tables import Check, Submission
from checker.service.submissions.archive import require_done, stored_report_json

_REPORTS_KEPT = 12
_LOCKS_KEPT = 256


def check_at(submission: Submission, position: int) -> Check:
    """A submission's check under one of its packs. It is refused until the submission is done."""
    require_done(submission)
    if not 0 <= position < len(submission.checks):
        raise NotFoundError.because(Message("review.no_such_pack"))
    return submission.checks[position]


def stored_report(store: Store, check: Check, language: Language) -> ReportView:
    """The report that a finished check stored."""
    with _parsing_lock(check.job_id):
        return _parse_report(store, check.job_id, language)


@lru_cache(maxsize=_LOCKS_KEPT)
def _parsing_lock(_job_id: str) -> threading.Lock:
    """Pages that ask together for one report wait for one parsing of it, and for no other's."""
    return threading.Lock()


@lru_cache(maxsize=_REPORTS_KEPT)
def _parse_report(store: Store, job_id: str, language: Language) -> ReportView:
    with store.reading() as session:
        header = orjson.loads(get_output(session, job_id, f"header.{language}"))
        report = orjson.loads(stored_report_json(session, job_id, language))
    return report_view_of_json(header["design"], report, language)
