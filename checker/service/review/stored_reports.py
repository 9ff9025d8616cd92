"""Opens the reports that workers have stored, and keeps the latest ones in memory.

A stored report never changes, and parsing a large one takes seconds, so all the pages of a review
share one `ReportView` of it.
"""

import threading
from functools import lru_cache
from typing import Any

import orjson

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports import view
from checker.reports.view_loading import report_view_of_json
from checker.service.refusals import NotFoundError
from checker.service.store.blobs import get_output
from checker.service.store.database import Store
from checker.service.store.tables import Check, Submission
from checker.service.submissions.archive import require_done
from checker.verdicts.findings import Finding

_REPORTS_KEPT = 12
_LOCKS_KEPT = 256


class ReportView(view.ReportView):  # SHIM
    @property
    def summary(self) -> Any:
        return self

    @property
    def gravest_first(self) -> list[view.NumberedVerdict]:
        return self.worst_first

    @property
    def blocking(self) -> list[view.NumberedVerdict]:
        return self.blocking_verdicts

    @property
    def by_key(self) -> dict[tuple[object, ...], view.NumberedVerdict]:
        return self.verdict_by_key

    def title(self, rule: str) -> str:
        return self.rule_title(rule)

    def under(self, hypothesis: str | None) -> str:
        return self.hypothesis_name(hypothesis)

    def blocks(self, verdict: Any) -> bool:
        return self.blocks_approval(verdict)

    def finding(self, number: int) -> Finding:
        if not 0 <= number < len(self.findings):
            raise NotFoundError.because(Message("review.no_such_finding"))
        return self.findings[number]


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
        report = orjson.loads(get_output(session, job_id, f"report.{language}"))
    return ReportView(**vars(report_view_of_json(header["design"], report, language)))  # SHIM
