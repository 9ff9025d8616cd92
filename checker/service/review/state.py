"""The state of a review: its stage, the waivers in force, and what has been said and decided.

None of this is stored as such. It is all read from the log, which `actions` only ever adds to.
"""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from sqlalchemy import ColumnElement, case, exists, select
from sqlalchemy.orm import Session, aliased

from checker.reports.view import NumberedVerdict, ReportView
from checker.service.access.activity_log import entries_of
from checker.service.store.tables import LogEntry, Submission

Stage = Literal[
    "queued", "running", "failed", "cancelled", "pending", "returned", "approved", "superseded"
]
"""The first four are the progress of its checks. Once those are done, it is `pending` review."""

VerdictId = tuple[int, int]
"""The position of the pack in the submission, and the number of the verdict in its report."""

_DECISION_ACTIONS = ("approved", "returned", "reopened")


def _stage_expression() -> ColumnElement[Stage]:
    last_decision = (
        select(LogEntry.action)
        .where(LogEntry.submission_id == Submission.id, LogEntry.action.in_(_DECISION_ACTIONS))
        .order_by(LogEntry.id.desc())
        .limit(1)
        .scalar_subquery()
    )
    revision = aliased(Submission)
    is_revised = exists().where(
        revision.previous_id == Submission.id, revision.status.not_in(("failed", "cancelled"))
    )
    # The first match wins, so an approval stands even when a later revision arrives.
    return case(
        (Submission.status != "done", Submission.status),
        (last_decision == "approved", "approved"),
        (is_revised, "superseded"),
        (last_decision == "returned", "returned"),
        else_="pending",
    )


STAGE = _stage_expression()
"""A submission's stage in SQL, so that a list can be filtered by the stage that its pages show."""


@dataclass(frozen=True)
class Review:
    """One submission's review, as it stood when its log was read."""

    stage: Stage
    entries: list[LogEntry]
    """Its entries in the log, the oldest first."""

    @cached_property
    def waivers(self) -> dict[VerdictId, LogEntry]:
        """The waiver in force on each verdict that has one."""
        waivers: dict[VerdictId, LogEntry] = {}
        for entry in self.entries:
            for verdict in _verdicts_named_in(entry):
                if entry.action == "waived":
                    waivers[verdict] = entry
                elif entry.action == "waiver_withdrawn":
                    waivers.pop(verdict, None)
        return waivers

    @cached_property
    def threads(self) -> dict[VerdictId, list[LogEntry]]:
        """The comments, waivers and withdrawals on each verdict that has any."""
        threads = defaultdict(list)
        for entry in self.entries:
            for verdict in _verdicts_named_in(entry):
                threads[verdict].append(entry)
        return dict(threads)

    @property
    def decision(self) -> LogEntry | None:
        """The approval or return in force. There is none after the review is reopened."""
        for entry in reversed(self.entries):
            if entry.action == "reopened":
                return None
            if entry.action in _DECISION_ACTIONS:
                return entry
        return None

    def unwaived(self, position: int, report: ReportView) -> list[NumberedVerdict]:
        """The verdicts that still stand in the way of approval under one pack, the worst first."""
        blocking = report.blocking_verdicts
        return [verdict for verdict in blocking if (position, verdict.number) not in self.waivers]

    def count_waivers(self, position: int) -> int:
        """How many verdicts are waived under one pack."""
        return sum(waived_position == position for waived_position, _ in self.waivers)


def review_of(session: Session, submission_id: str) -> Review:
    """Reads a submission's review from the log."""
    return Review(stage_of(session, submission_id), entries_of(session, submission_id))


def stage_of(session: Session, submission_id: str) -> Stage:
    """The stage of one submission."""
    query = select(STAGE).select_from(Submission).where(Submission.id == submission_id)
    return session.execute(query).scalar_one()


def _verdicts_named_in(entry: LogEntry) -> list[VerdictId]:
    return [(entry.details["position"], number) for number in entry.details.get("verdicts", ())]
