"""Commenting, waiving and deciding. Each deed is one entry of the log."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Literal

from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, printable, quote
from checker.reports.view import NumberedVerdict
from checker.service.access.accounts import account_name, reviewer_names
from checker.service.access.activity_log import record_action
from checker.service.caller import require_reviewer
from checker.service.notices.outbox import queue_notices
from checker.service.queue import job_states
from checker.service.refusals import ConflictError, ForbiddenError
from checker.service.review.case import ReviewCase
from checker.service.review.state import Review, VerdictId, review_of
from checker.service.review.stored_reports import ReportView, check_at
from checker.service.state_names import STATES
from checker.service.store.tables import LogAction, Submission
from checker.service.submissions.intake import clean_filing_number
from checker.service.submissions.lookup import search_words

WaiverReach = Literal["verdict", "finding", "cause", "element", "rule"]
"""A verdict alone; its finding; the findings of that cause on every element; or the verdicts of
its element or its rule that have its status."""
SHORTEST_REASON, LONGEST_TEXT = 10, 4000

_NO_REASON = Message("review.write_the_reason", n=SHORTEST_REASON)
_TOO_LONG = Message("review.text_over_characters", n=LONGEST_TEXT)


class ReviewActions:
    def __init__(self, case: ReviewCase) -> None:
        self._case, self._caller, self._submission = case, case.caller, case.submission

    def comment(self, text: str, verdict: VerdictId | None = None) -> None:
        """Its submitter may comment too, to answer a reviewer."""
        if not text.strip():
            raise InputError.at(Place(), Message("review.empty"))
        about = self._about(verdict[0], [self._row(verdict)]) if verdict else {}
        with self._case.service.store.writing() as session:
            self._record(session, "commented", text=_fit(text), **about)

    def waive(self, verdict: VerdictId, reason: str, reach: WaiverReach = "verdict") -> None:
        require_reviewer(self._caller)
        position, first = verdict[0], self._row(verdict)
        report, text = self._case.report(position), _reason(reason)
        with self._under_review() as (session, review):
            unwaived = review.unwaived(position, report)
            if not (
                report.blocks(first) and (rows := within_reach(report, first, unwaived, reach))
            ):
                raise ConflictError.because(Message("review.nothing_to_waive"))
            self._record(session, "waived", text=text, **self._about(position, rows))

    def renew_waivers(self, position: int, findings: Collection[int] | None = None) -> None:
        """Grants again, with their reasons, those on offer: these findings', or all."""
        require_reviewer(self._caller)
        report, offered = self._case.report(position), self._case.offered_waivers(position)
        chosen = offered.keys() if findings is None else set(findings)
        if not (chosen and chosen <= offered.keys()):
            raise ConflictError.because(Message("review.not_offered"))
        earlier = self._case.unchanged_waivers(position)
        with self._under_review() as (session, review):
            renewed = defaultdict(list)
            for row in review.unwaived(position, report):
                if report.finding_of(row.number) in chosen:
                    renewed[earlier[row.number]].append(row)
            for waiver, rows in renewed.items():
                about = self._about(position, rows) | {"renews": waiver.id}
                self._record(session, "waived", text=waiver.details["text"], **about)

    def withdraw_waiver(self, verdict: VerdictId, whole: bool = False) -> None:
        """`whole` takes with it the verdicts that were waived at the same stroke."""
        require_reviewer(self._caller)
        with self._under_review() as (session, review):
            if (waiver := review.waivers.get(verdict)) is None:
                raise ConflictError.because(Message("review.not_waived"))
            together = [v for v, entry in review.waivers.items() if entry is waiver]
            report = self._case.report(verdict[0])
            rows = [report.row(number) for _, number in (together if whole else [verdict])]
            about = self._about(verdict[0], rows)
            self._record(session, "waiver_withdrawn", **about)

    def approve(self, positions: Sequence[int], remarks: str) -> None:
        """Refused unless every verdict that keeps these packs from passing is waived."""
        require_reviewer(self._caller)
        if not self._case.may_approve:
            raise ForbiddenError.because(Message("review.own"))
        under = self._under(positions)
        reports = {position: self._case.report(position) for position in positions}
        with self._under_review() as (session, review):
            if problems := list(self._bars(review, reports)):
                raise ConflictError(problems)
            waived = sum(map(review.count_waivers, reports))
            details = {"text": _fit(remarks), "waived": waived, **under}
            self._record(session, "approved", **details)
            told = {"packs": under["packs"], "waived": waived}
            queue_notices(self._case.service, session, self._submission.id, "approved", **told)

    def send_back(self, positions: Sequence[int], reason: str) -> None:
        require_reviewer(self._caller)
        details = {"text": _reason(reason), **self._under(positions)}
        with self._under_review() as (session, _):
            self._record(session, "returned", **details)
            queue_notices(self._case.service, session, self._submission.id, "returned")

    def reopen(self, reason: str) -> None:
        require_reviewer(self._caller)
        with self._locked() as (session, review):
            if review.stage not in ("approved", "returned"):
                raise ConflictError.because(Message("review.not_decided"))
            self._record(session, "reopened", text=_reason(reason))

    def file(self, **changes: str | None) -> None:
        """Sets `assignee`, `filing_number` or both. An assignee keeps no other reviewer out."""
        require_reviewer(self._caller)
        with self._locked() as (session, review):
            submission = session.get_one(Submission, self._submission.id)
            name = changes.get("assignee", submission.assignee)
            if (name := account_name(name) if name else None) != submission.assignee:
                if name and name not in reviewer_names(session):
                    raise InputError.at(Place(element=quote(name)), Message("review.no_reviewer"))
                submission.assignee = name
                self._record(session, "assigned", value=name)
            number = clean_filing_number(changes.get("filing_number", submission.filing_number))
            if number != submission.filing_number:
                if review.decision:
                    raise ConflictError.because(Message("review.on_the_letter"))
                submission.filing_number = number
                submission.search_words = search_words(submission)
                self._record(session, "filed", value=number)

    def _record(self, session: Session, action: LogAction, **details: Any) -> None:
        record_action(session, self._caller, action, self._submission.id, **details)

    def _bars(self, review: Review, reports: dict[int, ReportView]) -> Iterator[Problem]:
        for position, report in reports.items():
            place = Place(element=self._submission.checks[position].pack_id)
            if unwaived := review.unwaived(position, report):
                yield Problem(place, Message("review.unwaived", n=len(unwaived)))
            elif not report.has_passes:
                yield Problem(place, Message("review.nothing_passed"))

    @contextmanager
    def _locked(self) -> Iterator[tuple[Session, Review]]:
        """Two reviewers take turns, so that no approval rests on a waiver just withdrawn."""
        with self._case.service.store.writing() as session:
            job_states.lock_submission(session, self._submission.id)
            yield session, review_of(session, self._submission.id)

    @contextmanager
    def _under_review(self) -> Iterator[tuple[Session, Review]]:
        with self._locked() as (session, review):
            if review.stage != "pending":
                raise ConflictError.because(
                    Message("review.not_pending", stage=STATES[review.stage])
                )
            yield session, review

    def _row(self, verdict: VerdictId) -> NumberedVerdict:
        return self._case.report(verdict[0]).row(verdict[1])

    def _under(self, positions: Sequence[int]) -> dict[str, Any]:
        if not positions:
            raise InputError.at(Place(), Message("review.no_packs"))
        chosen = sorted(set(positions))
        return {
            "positions": chosen,
            "packs": [check_at(self._submission, at).pack_id for at in chosen],
        }

    def _about(self, position: int, rows: Sequence[NumberedVerdict]) -> dict[str, Any]:
        """With the first verdict in words, so that the log reads without the result."""
        return {
            "position": position,
            "verdicts": [row.number for row in rows],
            "pack": self._submission.checks[position].pack_id,
            "rule": rows[0].rule,
            "element": rows[0].element,
            "hypothesis": rows[0].hypothesis,
        }


def within_reach(
    report: ReportView,
    first: NumberedVerdict,
    unwaived: Sequence[NumberedVerdict],
    reach: WaiverReach,
) -> list[NumberedVerdict]:
    """The unwaived verdicts that a waiver of `first` would cover, that one leading."""

    def trait(row: NumberedVerdict) -> object:
        if reach in ("element", "rule"):
            return getattr(row, reach), row.status
        if reach == "verdict" or (number := report.finding_of(row.number)) is None:
            return "alone", row.number
        finding = report.findings[number]
        return number if reach == "finding" else (finding.cause, finding.status, finding.existing)

    shared = trait(first)
    alike = (row for row in unwaived if trait(row) == shared)
    return sorted(alike, key=lambda row: row.number != first.number)


def _reason(text: str) -> str:
    if len(text.strip()) < SHORTEST_REASON:
        raise InputError.at(Place(), _NO_REASON)
    return _fit(text)


def _fit(text: str) -> str:
    if len(text) > LONGEST_TEXT:
        raise InputError.at(Place(), _TOO_LONG)
    return "\n".join(map(printable, text.strip().expandtabs(4).splitlines()))
