"""What reviewers have said and decided of a submission, read from the log.

A waiver stands beside a verdict. Nothing here writes to a result.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from sqlalchemy.orm import Session

from checker.service.access.log import entries_of
from checker.service.access.tables import Entry
from checker.service.review.results import Row, StoredReport
from checker.service.review.stages import DECISIONS, Stage, stage_of

VerdictId = tuple[int, int]
"""The position of the pack in the submission, and the number of the verdict in its report."""


@dataclass(frozen=True)
class Review:
    stage: Stage
    entries: list[Entry]

    @cached_property
    def waivers(self) -> dict[VerdictId, Entry]:
        """Those in force."""
        waivers: dict[VerdictId, Entry] = {}
        for entry in self.entries:
            for verdict in _verdicts(entry):
                if entry.action == "waived":
                    waivers[verdict] = entry
                elif entry.action == "waiver_withdrawn":
                    waivers.pop(verdict, None)
        return waivers

    @cached_property
    def threads(self) -> dict[VerdictId, list[Entry]]:
        """All that was said of each verdict."""
        threads = defaultdict(list)
        for entry in self.entries:
            for verdict in _verdicts(entry):
                threads[verdict].append(entry)
        return dict(threads)

    @property
    def decision(self) -> Entry | None:
        last = next((e for e in reversed(self.entries) if e.action in DECISIONS), None)
        return None if last is None or last.action == "reopened" else last

    def unwaived(self, position: int, report: StoredReport) -> list[Row]:
        """What stands in the way of approval under one pack."""
        return [row for row in report.blocking if (position, row.number) not in self.waivers]

    def count_waivers(self, position: int) -> int:
        return sum(at == position for at, _ in self.waivers)


def review_of(session: Session, submission_id: str) -> Review:
    return Review(stage_of(session, submission_id), entries_of(session, submission_id))


def _verdicts(entry: Entry) -> Iterable[VerdictId]:
    return ((entry.details["position"], number) for number in entry.details.get("verdicts", ()))
