"""A submission as one caller reviews it: its reports, its other revisions and its review so far.

The API and the desk make one `ReviewCase` for each request, and ask it whatever they show. It
changes nothing: `actions` does that. A pack goes by its `position` among the submission's packs.
"""

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

from sqlalchemy import select

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.reports.view import NumberedVerdict, ReportView
from checker.service import submissions
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.refusals import NotFoundError
from checker.service.review.letter_codes import letter_code
from checker.service.review.state import Review, VerdictId, review_of
from checker.service.review.stored_reports import check_at, stored_report
from checker.service.store.tables import LogEntry, Submission
from checker.service.submissions import JobRequest
from checker.service.submissions.lookup import visible_to
from checker.service.submissions.views import Answer, Arguments, View
from checker.verdicts.findings import Finding
from checker.verdicts.result import UNREAD_RULE

# A figure that moves less than this is unchanged: a change at the next pole moves it this much.
_UNCHANGED_WITHIN = 0.005
_WAIT_S = 2.0


class NotReadyError(Exception):
    """A worker has yet to make what was asked for. The caller should ask again."""


class EarlierReport(NamedTuple):
    """The last revision's report under the same pack as a report of this one."""

    case: "ReviewCase"
    position: int
    """The pack's position in that revision, which need not be the same as in this."""
    report: ReportView


@dataclass
class ReviewCase:
    """One submission, for one caller, in one language. It reads the log once, when first asked."""

    service: Service
    caller: Caller
    language: Language
    submission: Submission

    # Its review

    @cached_property
    def review(self) -> Review:
        """What has been said and decided."""
        with self.service.store.reading() as session:
            return review_of(session, self.submission.id)

    @property
    def can_decide(self) -> bool:
        """Whether the caller is a reviewer, and the submission awaits a decision."""
        return self.caller.sees_all and self.review.stage == "pending"

    @property
    def may_approve(self) -> bool:
        """Whether the caller is not the design's author, or the service lets authors approve."""
        authors = (self.submission.owner, self.submission.project_owner)
        is_author = self.caller.name is not None and self.caller.name in authors
        return self.service.settings.self_approval or not is_author

    @property
    def letter_code(self) -> str | None:
        """The verification code of the decision's letter. A draft has none."""
        if self.review.decision is None:
            return None
        with self.service.store.reading() as session:
            return letter_code(session, self.review.decision)

    def open_findings(self, position: int) -> list[int]:
        """The numbers of the findings that have a verdict that is not waived."""
        waivers = self.review.waivers
        numbers = []
        for number, finding in enumerate(self.report(position).findings):
            if any((position, verdict) not in waivers for verdict in finding.verdicts):
                numbers.append(number)
        return numbers

    # Its reports

    @cached_property
    def pack_titles(self) -> list[Text]:
        """The titles of its packs, as they were when it was submitted."""
        store = self.service.store
        return [submissions.stored_pack(store, check).title for check in self.submission.checks]

    @property
    def engine_notice(self) -> Text | None:
        """A warning, if its verdicts came from another release than the one that now runs."""
        return submissions.engine_notice(self.submission)

    def position_of(self, pack_id: str) -> int | None:
        """The position of a pack, or None if the submission was not checked under it."""
        for check in self.submission.checks:
            if check.pack_id == pack_id:
                return check.position
        return None

    def report(self, position: int) -> ReportView:
        """Its report under one pack. It is refused until the submission is done."""
        check = check_at(self.submission, position)
        return stored_report(self.service.store, check, self.language)

    def reports(self) -> list[ReportView]:
        """Its report under each pack."""
        return [self.report(check.position) for check in self.submission.checks]

    def verdict(self, verdict_id: VerdictId) -> NumberedVerdict:
        """The verdict that a caller has named. Raises NotFoundError if there is none such."""
        position, number = verdict_id
        verdicts = self.report(position).verdicts
        if not 0 <= number < len(verdicts):
            raise NotFoundError.because(Message("review.no_such_verdict"))
        return verdicts[number]

    def finding(self, position: int, number: int) -> Finding:
        """The finding that a caller has named. Raises NotFoundError if there is none such."""
        findings = self.report(position).findings
        if not 0 <= number < len(findings):
            raise NotFoundError.because(Message("review.no_such_finding"))
        return findings[number]

    # Its other revisions

    @cached_property
    def earlier(self) -> list[Submission]:
        """The revisions that led to it, the latest first, as far back as the caller may see."""
        revisions = []
        revision = self.submission
        while revision.previous_id:
            found = self._visible_submissions(id=revision.previous_id)
            if not found:
                break
            revision = found[0]
            revisions.append(revision)
        return revisions

    @cached_property
    def later(self) -> list[Submission]:
        """The submissions that revise it, the latest first."""
        return self._visible_submissions(previous_id=self.submission.id)

    @cached_property
    def previous(self) -> Self | None:
        """The case of the last earlier revision that has a result."""
        for submission in self.earlier:
            if submission.status == "done":
                return replace(self, submission=submission)
        return None

    def earlier_report(self, position: int) -> EarlierReport | None:
        """That revision's report under the same pack, if it has one."""
        pack_id = check_at(self.submission, position).pack_id
        if self.previous is None:
            return None
        earlier_position = self.previous.position_of(pack_id)
        if earlier_position is None:
            return None
        return EarlierReport(
            self.previous, earlier_position, self.previous.report(earlier_position)
        )

    def offered_waivers(self, position: int) -> dict[int, LogEntry]:
        """The last revision's waiver of each open finding that has not changed, by its number.

        A revision inherits no waiver, but a reviewer may grant these again at one stroke.
        """
        unchanged = self.unchanged_waivers(position)
        if not unchanged:
            return {}
        findings = self.report(position).findings
        offered = {}
        for number in self.open_findings(position):
            verdicts = findings[number].verdicts
            if all(verdict in unchanged for verdict in verdicts):
                offered[number] = unchanged[verdicts[0]]
        return offered

    def unchanged_waivers(self, position: int) -> dict[int, LogEntry]:
        """The last revision's waiver of each verdict that is now as it was then, by its number."""
        earlier = self.earlier_report(position)
        if earlier is None:
            return {}
        waived_by_key = defaultdict(list)
        for (waived_position, number), waiver in earlier.case.review.waivers.items():
            if waived_position == earlier.position:
                old = earlier.report.verdicts[number]
                waived_by_key[old.key].append((old, waiver))
        if not waived_by_key:
            return {}

        report = self.report(position)
        unchanged = {}
        for new in report.blocking_verdicts:
            for old, waiver in waived_by_key.get(new.key, ()):
                is_same_input = _unread_text(earlier.report, old) == _unread_text(report, new)
                if is_same_input and _has_same_outcome(old, new):
                    unchanged[new.number] = waiver
        return unchanged

    def _visible_submissions(self, **equal_to: str) -> list[Submission]:
        query = select(Submission).filter_by(**equal_to).where(visible_to(self.caller))
        with self.service.store.reading() as session:
            return list(session.scalars(query.order_by(Submission.created_at.desc())))

    # What workers make of it

    def view_answer(
        self,
        view: View[Arguments, Answer],
        *arguments: Arguments.args,
        **keywords: Arguments.kwargs,
    ) -> Answer:
        """What a view's function returns for this submission, once a worker has run it.

        A job stores its arguments as a list, so they must be given by position. `keywords` is in
        the signature only because a ParamSpec requires it.
        """
        if keywords:
            raise TypeError(f"a view takes no keyword arguments, but got: {', '.join(keywords)}")
        return view.read(self.job_output(view.request(arguments)))

    def job_output(self, request: JobRequest, wait_s: float = _WAIT_S) -> bytes:
        """A job's output, after a short wait. Raises NotReadyError if that was not enough."""
        content = submissions.fetch_output(
            self.service, self.caller, self.submission.id, request, wait_s
        )
        if content is None:
            raise NotReadyError
        return content


def _unread_text(report: ReportView, verdict: NumberedVerdict) -> str | None:
    """The finding on unread input. That has no figures, so only its text tells what it holds."""
    if verdict.rule != UNREAD_RULE:
        return None
    finding = report.finding_with(verdict.number)
    return finding.text if finding else None


def _has_same_outcome(old: NumberedVerdict, new: NumberedVerdict) -> bool:
    return (
        old.status == new.status
        and old.missing == new.missing
        and _is_same_figure(old.demand, new.demand)
        and _is_same_figure(old.limit, new.limit)
    )


def _is_same_figure(old: float | None, new: float | None) -> bool:
    if old is None or new is None:
        return old == new
    return math.isclose(old, new, rel_tol=_UNCHANGED_WITHIN)
