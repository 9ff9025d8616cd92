"""Where a submission stands in its review, as one SQL expression for the queue and the audit.

What reviewers have said and decided of a submission, read from the log.

A waiver stands beside a verdict. Nothing here writes to a result.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from sqlalchemy import ColumnElement, case, exists, select
from sqlalchemy.orm import Session, aliased

from checker.reports.view import NumberedVerdict
from checker.service.access.activity_log import entries_of
from checker.service.review.stored_reports import ReportView
from checker.service.store.tables import LogEntry, Submission

Stage = Literal[
    "queued", "running", "failed", "cancelled", "pending", "returned", "approved", "superseded"
]
DECISIONS = ("approved", "returned", "reopened")

_last_decision = (
    select(LogEntry.action)
    .where(LogEntry.submission_id == Submission.id, LogEntry.action.in_(DECISIONS))
    .order_by(LogEntry.id.desc())
    .limit(1)
    .scalar_subquery()
)
_later = aliased(Submission)
_is_revised = exists().where(
    _later.previous_id == Submission.id, _later.status.not_in(("failed", "cancelled"))
)

STAGE: ColumnElement[Stage] = case(
    (Submission.status != "done", Submission.status),
    (_last_decision == "approved", "approved"),
    (_is_revised, "superseded"),
    (_last_decision == "returned", "returned"),
    else_="pending",
)


def stage_of(session: Session, submission_id: str) -> Stage:
    found = select(STAGE).select_from(Submission).where(Submission.id == submission_id)
    return session.execute(found).scalar_one()


VerdictId = tuple[int, int]
"""The position of the pack in the submission, and the number of the verdict in its report."""


@dataclass(frozen=True)
class Review:
    stage: Stage
    entries: list[LogEntry]

    @cached_property
    def waivers(self) -> dict[VerdictId, LogEntry]:
        """Those in force."""
        waivers: dict[VerdictId, LogEntry] = {}
        for entry in self.entries:
            for verdict in _verdicts(entry):
                if entry.action == "waived":
                    waivers[verdict] = entry
                elif entry.action == "waiver_withdrawn":
                    waivers.pop(verdict, None)
        return waivers

    @cached_property
    def threads(self) -> dict[VerdictId, list[LogEntry]]:
        """All that was said of each verdict."""
        threads = defaultdict(list)
        for entry in self.entries:
            for verdict in _verdicts(entry):
                threads[verdict].append(entry)
        return dict(threads)

    @property
    def decision(self) -> LogEntry | None:
        last = next((e for e in reversed(self.entries) if e.action in DECISIONS), None)
        return None if last is None or last.action == "reopened" else last

    def unwaived(self, position: int, report: ReportView) -> list[NumberedVerdict]:
        """What stands in the way of approval under one pack."""
        return [row for row in report.blocking if (position, row.number) not in self.waivers]

    def count_waivers(self, position: int) -> int:
        return sum(at == position for at, _ in self.waivers)


def review_of(session: Session, submission_id: str) -> Review:
    return Review(stage_of(session, submission_id), entries_of(session, submission_id))


def _verdicts(entry: LogEntry) -> Iterable[VerdictId]:
    return ((entry.details["position"], number) for number in entry.details.get("verdicts", ()))
