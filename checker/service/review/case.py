"""A submission as one caller reviews it: its reports, its revisions and what was said of it."""

import math
import time
from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from functools import cached_property
from typing import Self

from sqlalchemy import select

from checker.common.language import Language, Text
from checker.reports.view import NumberedVerdict
from checker.service import submissions
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.review.letter_codes import letter_code
from checker.service.review.state import Review, review_of
from checker.service.review.stored_reports import ReportView, check_at, stored_report
from checker.service.store.tables import OPEN_STATUSES, LogEntry, Submission
from checker.service.submissions import JobRequest
from checker.service.submissions.jobs import pauses_s
from checker.service.submissions.lookup import visible_to
from checker.service.submissions.views import Answer, Arguments, View
from checker.verdicts.result import UNREAD_RULE

_DRIFT = 0.005  # a change at the next pole moves a figure this much
_WAIT_S = 2.0
_RETRY_AFTER = timedelta(seconds=30)


class NotReadyError(Exception):
    """A worker has yet to make it: ask again."""


@dataclass
class ReviewCase:
    service: Service
    caller: Caller
    language: Language
    submission: Submission

    @cached_property
    def review(self) -> Review:
        with self.service.store.reading() as session:
            return review_of(session, self.submission.id)

    @property
    def can_decide(self) -> bool:
        return self.caller.sees_all and self.review.stage == "pending"

    @cached_property
    def titles(self) -> list[Text]:
        """Of its packs, as they were when it was submitted."""
        store = self.service.store
        return [submissions.stored_pack(store, check).title for check in self.submission.checks]

    def report(self, position: int) -> ReportView:
        check = check_at(self.submission, position)
        return stored_report(self.service.store, check, self.language)

    def reports(self) -> list[ReportView]:
        return [self.report(check.position) for check in self.submission.checks]

    @cached_property
    def earlier(self) -> list[Submission]:
        """The revisions that led to it, latest first."""
        chain, last = [], self.submission
        while last.previous_id and (found := self._visible(id=last.previous_id)):
            chain.append(last := found[0])
        return chain

    @cached_property
    def later(self) -> list[Submission]:
        return self._visible(previous_id=self.submission.id)

    @cached_property
    def previous(self) -> Self | None:
        """The last earlier revision that has a result."""
        done = (replace(self, submission=s) for s in self.earlier if s.status == "done")
        return next(done, None)

    @property
    def engine_notice(self) -> Text | None:
        return submissions.engine_notice(self.submission)

    def position_of(self, pack_id: str) -> int | None:
        return next((c.position for c in self.submission.checks if c.pack_id == pack_id), None)

    def open_findings(self, position: int) -> list[int]:
        """Those with a verdict that is not waived."""
        waivers = self.review.waivers
        return [
            number
            for number, finding in enumerate(self.report(position).findings)
            if any((position, verdict) not in waivers for verdict in finding.verdicts)
        ]

    def offered_waivers(self, position: int) -> dict[int, LogEntry]:
        """For each unwaived finding that was waived in the last revision, and has not changed."""
        findings, before = self.report(position).findings, self.unchanged_waivers(position)
        return {
            number: before[findings[number].verdicts[0]]
            for number in (self.open_findings(position) if before else ())
            if all(verdict in before for verdict in findings[number].verdicts)
        }

    def unchanged_waivers(self, position: int) -> dict[int, LogEntry]:
        """The last revision's waiver of each verdict that is now just as it was then."""
        pack_id, previous = check_at(self.submission, position).pack_id, self.previous
        if previous is None or (then := previous.position_of(pack_id)) is None:
            return {}
        before = previous.report(then)
        waived = defaultdict(list)
        for (at, number), entry in previous.review.waivers.items():
            if at == then:
                waived[before.row(number).key].append((before.row(number), entry))
        return {
            row.number: entry
            for row in (self.report(position).blocking if waived else ())
            for old, entry in waived.get(row.key, ())
            if _is_unchanged(old, row)
            and _quoted(before, old) == _quoted(self.report(position), row)
        }

    @property
    def may_approve(self) -> bool:
        authors = self.submission.owner, self.submission.project_owner
        is_own = self.caller.name is not None and self.caller.name in authors
        return self.service.settings.self_approval or not is_own

    @property
    def letter_code(self) -> str | None:
        """A draft has none."""
        with self.service.store.reading() as session:
            return letter_code(session, self.review.decision) if self.review.decision else None

    def made(
        self, view: View[Arguments, Answer], *arguments: Arguments.args, **_: Arguments.kwargs
    ) -> Answer:
        return view.read(self.fetched(view.wanted(arguments)))

    def fetched(self, wanted: JobRequest, wait_s: float = _WAIT_S) -> bytes:
        """What a worker makes. A job that stopped a while ago is started afresh."""
        whose = self.service, self.caller, self.submission.id
        job = submissions.request_job(*whose, wanted)
        is_stale = job.finished_at and datetime.now(UTC) - job.finished_at > _RETRY_AFTER
        if is_stale and job.status != "done" and not job.bad_input:
            job = submissions.request_job(*whose, wanted, retry=True)
        for pause_s in pauses_s(self.service, wait_s):
            if job.status not in OPEN_STATUSES:
                break
            time.sleep(pause_s)
            job = submissions.get_job(*whose, job.id)
        if (content := submissions.job_output(self.service, job)) is None:
            raise NotReadyError
        return content

    def _visible(self, **alike: str) -> list[Submission]:
        found = select(Submission).filter_by(**alike).where(visible_to(self.caller))
        with self.service.store.reading() as session:
            return list(session.scalars(found.order_by(Submission.created_at.desc())))


def _quoted(report: ReportView, row: NumberedVerdict) -> str | None:
    """Unread input has no figures: only its sentence tells what it holds."""
    finding = report.told_in(row.number) if row.rule == UNREAD_RULE else None
    return finding.text if finding else None


def _is_unchanged(old: NumberedVerdict, new: NumberedVerdict) -> bool:
    return (old.status, old.missing) == (new.status, new.missing) and all(
        then == now if then is None or now is None else math.isclose(then, now, rel_tol=_DRIFT)
        for then, now in ((old.demand, new.demand), (old.limit, new.limit))
    )
