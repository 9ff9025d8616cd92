"""Commenting, waiving and deciding. Each deed is one entry of the log."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Literal

from sqlalchemy.orm import Session

from checker.common.language import DEFAULT_LANGUAGE, Text
from checker.common.problems import InputError, Place, Problem
from checker.desk.results import Row, StoredReport, check_at, stored_report
from checker.desk.review import Review, VerdictId, review_of
from checker.desk.words import STATES
from checker.service.access.denials import require_reviewer
from checker.service.access.log import record
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.queue import ledger
from checker.service.refusals import ConflictError
from checker.service.store.tables import Submission

Reach = Literal["verdict", "element", "rule"]
"""A verdict alone, or with the others of its element or rule that have its status."""
SHORTEST_REASON, LONGEST_TEXT = 10, 4000

_EMPTY = Text("escriba el comentario", "write the comment")
_NO_REASON = Text(
    "escriba el motivo, de al menos {n} caracteres", "write the reason, in at least {n} characters"
).format(n=SHORTEST_REASON)
_TOO_LONG = Text("el texto supera los {n} caracteres", "the text is over {n} characters").format(
    n=LONGEST_TEXT
)
_NOT_PENDING = Text(
    "el diseño ya no está por revisar: su estado es «{stage}»",
    "the design is no longer under review: it is «{stage}»",
)
_NOT_DECIDED = Text("no hay una decisión que reabrir", "there is no decision to reopen")
_NOTHING_TO_WAIVE = Text(
    "ese veredicto no impide la aprobación, o ya tiene salvedad",
    "that verdict does not bar approval, or is already waived",
)
_NOT_WAIVED = Text("ese veredicto no tiene salvedad", "that verdict is not waived")
_NO_PACKS = Text("elija el operador bajo el que decide", "choose the operator you decide under")
_UNWAIVED = Text(
    "no se puede aprobar; veredictos que no cumplen o no se pudieron verificar, sin salvedad: {n}",
    "cannot be approved; verdicts that fail or could not be checked, with no waiver: {n}",
)
_NOTHING_PASSED = Text(
    "no se puede aprobar: ninguna regla obligatoria se verificó con éxito",
    "cannot be approved: no binding rule was checked and passed",
)


@dataclass(frozen=True)
class Deeds:
    service: Service
    caller: Caller
    submission: Submission
    """One that the caller may see."""

    def comment(self, text: str, verdict: VerdictId | None = None) -> None:
        """Its submitter may comment too, to answer a reviewer."""
        if not text:
            raise InputError.at(Place(), _EMPTY)
        about = self._about(verdict[0], [self._row(verdict)]) if verdict else {}
        with self.service.store.writing() as session:
            record(session, self.caller, "commented", self.submission.id, text=_fit(text), **about)

    def waive(self, verdict: VerdictId, reason: str, reach: Reach = "verdict") -> None:
        require_reviewer(self.caller)
        position, first = verdict[0], self._row(verdict)
        with self._under_review() as (session, review):
            unwaived = review.unwaived(position, self._report(position))
            if first not in unwaived:
                raise ConflictError.because(_NOTHING_TO_WAIVE)
            about = self._about(position, within_reach(first, unwaived, reach))
            text = _reason(reason)
            record(session, self.caller, "waived", self.submission.id, text=text, **about)

    def withdraw_waiver(self, verdict: VerdictId, whole: bool = False) -> None:
        """`whole` takes with it the verdicts that were waived at the same stroke."""
        require_reviewer(self.caller)
        with self._under_review() as (session, review):
            if (waiver := review.waivers.get(verdict)) is None:
                raise ConflictError.because(_NOT_WAIVED)
            together = [v for v, entry in review.waivers.items() if entry is waiver]
            report = self._report(verdict[0])
            rows = [report.row(number) for _, number in (together if whole else [verdict])]
            about = self._about(verdict[0], rows)
            record(session, self.caller, "waiver_withdrawn", self.submission.id, **about)

    def approve(self, positions: Sequence[int], remarks: str) -> None:
        """Refused unless every verdict that keeps these packs from passing is waived."""
        require_reviewer(self.caller)
        under = self._under(positions)
        reports = {position: self._report(position) for position in positions}
        with self._under_review() as (session, review):
            if problems := list(self._bars(review, reports)):
                raise ConflictError(problems)
            waived = sum(map(review.count_waivers, reports))
            details = {"text": _fit(remarks), "waived": waived, **under}
            record(session, self.caller, "approved", self.submission.id, **details)

    def send_back(self, positions: Sequence[int], reason: str) -> None:
        require_reviewer(self.caller)
        details = {"text": _reason(reason), **self._under(positions)}
        with self._under_review() as (session, _):
            record(session, self.caller, "returned", self.submission.id, **details)

    def reopen(self, reason: str) -> None:
        require_reviewer(self.caller)
        with self._locked() as (session, review):
            if review.stage not in ("approved", "returned"):
                raise ConflictError.because(_NOT_DECIDED)
            record(session, self.caller, "reopened", self.submission.id, text=_reason(reason))

    def _bars(self, review: Review, reports: dict[int, StoredReport]) -> Iterator[Problem]:
        for position, report in reports.items():
            place = Place(element=self.submission.checks[position].pack_id)
            if unwaived := review.unwaived(position, report):
                yield Problem(place, _UNWAIVED.format(n=len(unwaived)))
            elif not report.has_passes:
                yield Problem(place, _NOTHING_PASSED)

    @contextmanager
    def _locked(self) -> Iterator[tuple[Session, Review]]:
        """Two reviewers take turns, so that no approval rests on a waiver just withdrawn."""
        with self.service.store.writing() as session:
            ledger.lock(session, self.submission.id)
            yield session, review_of(session, self.submission.id)

    @contextmanager
    def _under_review(self) -> Iterator[tuple[Session, Review]]:
        with self._locked() as (session, review):
            if review.stage != "pending":
                raise ConflictError.because(_NOT_PENDING.format(stage=STATES[review.stage]))
            yield session, review

    def _report(self, position: int) -> StoredReport:
        check = check_at(self.submission, position)
        return stored_report(self.service.store, check, DEFAULT_LANGUAGE)

    def _row(self, verdict: VerdictId) -> Row:
        return self._report(verdict[0]).row(verdict[1])

    def _under(self, positions: Sequence[int]) -> dict[str, Any]:
        if not positions:
            raise InputError.at(Place(), _NO_PACKS)
        chosen = sorted(set(positions))
        return {
            "positions": chosen,
            "packs": [check_at(self.submission, at).pack_id for at in chosen],
        }

    def _about(self, position: int, rows: Sequence[Row]) -> dict[str, Any]:
        """With the first verdict in words, so that the log reads without the result."""
        return {
            "position": position,
            "verdicts": [row.number for row in rows],
            "pack": self.submission.checks[position].pack_id,
            "rule": rows[0].rule,
            "element": rows[0].element,
            "hypothesis": rows[0].hypothesis,
        }


def within_reach(first: Row, unwaived: Sequence[Row], reach: Reach) -> list[Row]:
    if reach == "verdict":
        return [first]
    shared = getattr(first, reach), first.status
    alike = (row for row in unwaived if (getattr(row, reach), row.status) == shared)
    return [first, *(row for row in alike if row.number != first.number)]


def _reason(text: str) -> str:
    if len(text.strip()) < SHORTEST_REASON:
        raise InputError.at(Place(), _NO_REASON)
    return _fit(text)


def _fit(text: str) -> str:
    if len(text) > LONGEST_TEXT:
        raise InputError.at(Place(), _TOO_LONG)
    return text
