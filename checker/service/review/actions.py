"""What people do in a review: comment, waive, approve, return, reopen and file.

Each action checks who asks and at which stage, and then adds to the log, from which `state` reads
the review back. One that is refused raises an InputError, and leaves no trace.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Literal

from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, printable, quote
from checker.reports.view import NumberedVerdict, ReportView
from checker.service.access.accounts import normalise_account_name, reviewer_names
from checker.service.access.activity_log import record_action
from checker.service.caller import require_reviewer
from checker.service.notices.outbox import queue_notices
from checker.service.queue import job_states
from checker.service.refusals import ConflictError, ForbiddenError
from checker.service.review.case import ReviewCase
from checker.service.review.state import Review, VerdictId, review_of
from checker.service.review.stored_reports import check_at
from checker.service.state_names import STATES
from checker.service.store.tables import LogAction, Submission
from checker.service.submissions.intake import clean_filing_number
from checker.service.submissions.lookup import search_words

WaiverReach = Literal["verdict", "finding", "cause", "element", "rule"]
"""How far a waiver of one verdict goes: to that verdict alone; to its finding; to the findings of
that cause on every element; or to the verdicts of its element, or its rule, that have its status.
"""

_MIN_REASON_LENGTH = 10
_MAX_TEXT_LENGTH = 4000


class ReviewActions:
    """The actions of a case's caller on its submission. All but commenting take a reviewer."""

    def __init__(self, case: ReviewCase) -> None:
        self._case = case
        self._caller = case.caller
        self._submission = case.submission

    def comment(self, text: str, verdict_id: VerdictId | None = None) -> None:
        """Comments on a verdict, or on the whole design. The submitter may too, to answer."""
        if not text.strip():
            raise InputError.at(Place(), Message("review.comment_empty"))
        subject = {}
        if verdict_id:
            position, _ = verdict_id
            subject = self._verdict_details(position, [self._case.verdict(verdict_id)])
        with self._case.service.store.writing() as session:
            self._record(session, "commented", text=_clean_text(text), **subject)

    def waive(self, verdict_id: VerdictId, reason: str, reach: WaiverReach = "verdict") -> None:
        """Accepts a verdict that stops the design, and the others within `reach` of it."""
        require_reviewer(self._caller)
        position, _ = verdict_id
        verdict = self._case.verdict(verdict_id)
        report = self._case.report(position)
        text = _clean_reason(reason)
        with self._while_pending() as (session, review):
            unwaived = review.unwaived(position, report)
            covered = verdicts_within_reach(report, verdict, unwaived, reach)
            if not covered or not report.blocks_approval(verdict):
                raise ConflictError.because(Message("review.nothing_to_waive"))
            self._record(session, "waived", text=text, **self._verdict_details(position, covered))

    def renew_waivers(self, position: int, findings: Collection[int] | None = None) -> None:
        """Grants again, with their reasons, the waivers on offer: these findings', or all."""
        require_reviewer(self._caller)
        report = self._case.report(position)
        offered = set(self._case.offered_waivers(position))
        chosen = offered if findings is None else set(findings)
        if not chosen or not chosen <= offered:
            raise ConflictError.because(Message("review.waiver_not_offered"))

        earlier_waivers = self._case.unchanged_waivers(position)
        with self._while_pending() as (session, review):
            verdicts_by_waiver = defaultdict(list)
            for verdict in review.unwaived(position, report):
                if report.finding_number(verdict.number) in chosen:
                    verdicts_by_waiver[earlier_waivers[verdict.number]].append(verdict)
            for waiver, verdicts in verdicts_by_waiver.items():
                subject = self._verdict_details(position, verdicts)
                text = waiver.details["text"]
                self._record(session, "waived", text=text, **subject, renews=waiver.id)

    def withdraw_waiver(self, verdict_id: VerdictId, whole: bool = False) -> None:
        """Takes a verdict's waiver away. `whole` takes it from all the verdicts that it covers."""
        require_reviewer(self._caller)
        position, _ = verdict_id
        with self._while_pending() as (session, review):
            waiver = review.waivers.get(verdict_id)
            if waiver is None:
                raise ConflictError.because(Message("review.not_waived"))
            verdict_ids = [verdict_id]
            if whole:
                verdict_ids = [one for one, entry in review.waivers.items() if entry is waiver]
            verdicts = list(map(self._case.verdict, verdict_ids))
            self._record(session, "waiver_withdrawn", **self._verdict_details(position, verdicts))

    def approve(self, positions: Sequence[int], remarks: str) -> None:
        """Approves under some packs, if every verdict that stops the design there is waived."""
        require_reviewer(self._caller)
        if not self._case.may_approve:
            raise ForbiddenError.because(Message("review.own_design"))
        packs = self._pack_details(positions)
        reports = {position: self._case.report(position) for position in positions}
        with self._while_pending() as (session, review):
            obstacles = self._obstacles_to_approval(review, reports)
            if obstacles:
                raise ConflictError(obstacles)
            waived = sum(review.count_waivers(position) for position in reports)
            self._record(session, "approved", text=_clean_text(remarks), waived=waived, **packs)
            self._notify(session, "approved", packs=packs["packs"], waived=waived)

    def send_back(self, positions: Sequence[int], reason: str) -> None:
        """Returns the design to be mended, under some packs."""
        require_reviewer(self._caller)
        text = _clean_reason(reason)
        packs = self._pack_details(positions)
        with self._while_pending() as (session, _):
            self._record(session, "returned", text=text, **packs)
            self._notify(session, "returned")

    def reopen(self, reason: str) -> None:
        """Sets aside an approval or a return, so that the review goes on."""
        require_reviewer(self._caller)
        with self._locked() as (session, review):
            if review.stage not in ("approved", "returned"):
                raise ConflictError.because(Message("review.not_decided"))
            self._record(session, "reopened", text=_clean_reason(reason))

    def file(self, **changes: str | None) -> None:
        """Sets `assignee`, `filing_number` or both. One that is not given stays as it is."""
        require_reviewer(self._caller)
        with self._locked() as (session, review):
            submission = session.get_one(Submission, self._submission.id)
            self._assign(session, submission, changes.get("assignee", submission.assignee))
            filing_number = changes.get("filing_number", submission.filing_number)
            self._set_filing_number(session, submission, review, filing_number)

    def _assign(self, session: Session, submission: Submission, written: str | None) -> None:
        """An assignee keeps no other reviewer out."""
        name = normalise_account_name(written) if written else None
        if name == submission.assignee:
            return
        if name and name not in reviewer_names(session):
            raise InputError.at(Place(element=quote(name)), Message("review.not_a_reviewer"))
        submission.assignee = name
        self._record(session, "assigned", value=name)

    def _set_filing_number(
        self, session: Session, submission: Submission, review: Review, written: str | None
    ) -> None:
        number = clean_filing_number(written)
        if number == submission.filing_number:
            return
        if review.decision:
            raise ConflictError.because(Message("review.filing_number_on_letter"))
        submission.filing_number = number
        submission.search_words = search_words(submission)
        self._record(session, "filed", value=number)

    def _obstacles_to_approval(
        self, review: Review, reports: Mapping[int, ReportView]
    ) -> list[Problem]:
        obstacles = []
        for position, report in reports.items():
            place = Place(element=self._submission.checks[position].pack_id)
            unwaived = review.unwaived(position, report)
            if unwaived:
                cause = Message("review.verdicts_not_waived", n=len(unwaived))
                obstacles.append(Problem(place, cause))
            elif not report.has_binding_pass:
                obstacles.append(Problem(place, Message("review.nothing_passed")))
        return obstacles

    @contextmanager
    def _locked(self) -> Iterator[tuple[Session, Review]]:
        """A transaction, and the review as it stands within it.

        Two reviewers take turns, so that no approval rests on a waiver that was just withdrawn.
        """
        with self._case.service.store.writing() as session:
            job_states.lock_submission(session, self._submission.id)
            yield session, review_of(session, self._submission.id)

    @contextmanager
    def _while_pending(self) -> Iterator[tuple[Session, Review]]:
        """The same, but refused unless the submission awaits a decision."""
        with self._locked() as (session, review):
            if review.stage != "pending":
                stage = STATES[review.stage]
                raise ConflictError.because(Message("review.not_pending", stage=stage))
            yield session, review

    def _record(self, session: Session, action: LogAction, **details: Any) -> None:
        record_action(session, self._caller, action, self._submission.id, **details)

    def _notify(
        self, session: Session, event: Literal["approved", "returned"], **details: Any
    ) -> None:
        queue_notices(self._case.service, session, self._submission.id, event, **details)

    def _pack_details(self, positions: Sequence[int]) -> dict[str, Any]:
        """What the log keeps of the packs that a decision is made under."""
        if not positions:
            raise InputError.at(Place(), Message("review.no_pack_chosen"))
        chosen = sorted(set(positions))
        pack_ids = [check_at(self._submission, position).pack_id for position in chosen]
        return {"positions": chosen, "packs": pack_ids}

    def _verdict_details(
        self, position: int, verdicts: Sequence[NumberedVerdict]
    ) -> dict[str, Any]:
        """What the log keeps of some verdicts. It names the first, to read without the result."""
        first = verdicts[0]
        return {
            "position": position,
            "verdicts": [verdict.number for verdict in verdicts],
            "pack": self._submission.checks[position].pack_id,
            "rule": first.rule,
            "element": first.element,
            "hypothesis": first.hypothesis,
        }


def verdicts_within_reach(
    report: ReportView,
    waived: NumberedVerdict,
    unwaived: Sequence[NumberedVerdict],
    reach: WaiverReach,
) -> list[NumberedVerdict]:
    """Those of the `unwaived` verdicts that a waiver of one would cover, with that one first."""
    key = _reach_key(report, waived, reach)
    covered = [verdict for verdict in unwaived if _reach_key(report, verdict, reach) == key]
    return sorted(covered, key=lambda verdict: verdict.number != waived.number)


def _reach_key(report: ReportView, verdict: NumberedVerdict, reach: WaiverReach) -> object:
    """What two verdicts have in common when one waiver of that reach covers both."""
    if reach == "element":
        return verdict.element, verdict.status
    if reach == "rule":
        return verdict.rule, verdict.status
    finding_number = report.finding_number(verdict.number)
    if reach == "verdict" or finding_number is None:
        return "verdict", verdict.number
    if reach == "finding":
        return "finding", finding_number
    finding = report.findings[finding_number]
    return finding.cause, finding.status, finding.existing


def _clean_reason(text: str) -> str:
    """A reason for the log. One that is too short to be a reason is refused."""
    if len(text.strip()) < _MIN_REASON_LENGTH:
        raise InputError.at(Place(), Message("review.reason_too_short", n=_MIN_REASON_LENGTH))
    return _clean_text(text)


def _clean_text(text: str) -> str:
    """Typed text for the log. It keeps its lines, and other control characters are spelled out."""
    if len(text) > _MAX_TEXT_LENGTH:
        raise InputError.at(Place(), Message("review.text_too_long", n=_MAX_TEXT_LENGTH))
    lines = text.strip().expandtabs(4).splitlines()
    return "\n".join(map(printable, lines))
