"""Trying a change: the verdicts that it would give, and the changed design to take away."""

from typing import NamedTuple

from fastapi import APIRouter, Response

from checker.answers.comparison import verdict_key
from checker.common.messages import Message
from checker.desk.review_page import ReviewPage, TheReviewPage
from checker.desk.trial_jobs import FIELDS, TrialForm, changed_design, trial_of
from checker.reports.view import NumberedVerdict
from checker.service import submissions
from checker.service.api.bodies import attachment_headers
from checker.service.review.stored_reports import ReportView
from checker.verdicts.result import Verdict
from checker.verdicts.severity import blocks_approval, severity_key

router = APIRouter(prefix="/try")

_LONGEST_FIELD, _MOST_PASSING, _MOST_OFFERED = 200, 5, 2000


class _Shift(NamedTuple):
    before: NumberedVerdict | None
    after: Verdict | None
    either: NumberedVerdict | Verdict


class _Outcome(NamedTuple):
    stopping: int
    """The verdicts that would bar approval, in the whole design."""
    shifts: list[_Shift]


@router.get("")
def trial_page(review_page: TheReviewPage, pack: int = 0) -> Response:
    report = review_page.report(pack)
    placed = [name for finding in report.findings for name in finding.structures]
    placed += (name for row in report.gravest_first for name in row.structures)
    names = list(dict.fromkeys(placed))[:_MOST_OFFERED]
    catalog, _ = submissions.current_library(review_page.service.settings.library).catalog
    return review_page.page(
        "trial.html",
        position=pack,
        asked={"at": next(iter(names), "")} | _asked(review_page),
        names=names,
        poles=catalog.poles,
        cables=[name for name, item in catalog.conductors.items() if item.family == "steel"],
    )


@router.get("/outcome")
def outcome_part(review_page: TheReviewPage, pack: int = 0) -> Response:
    report, asked = review_page.report(pack), _asked(review_page)
    found = review_page.made(trial_of, asked)
    return review_page.page(
        "trial_outcome.html",
        position=pack,
        report=report,
        asked=asked,
        tried=found,
        outcomes=list(map(_outcome, review_page.reports(), found.verdicts)),
    )


@router.get("/design.yaml")
def changed_file(review_page: TheReviewPage) -> Response:
    review_page.report(0)  # refused until the check is done
    content = review_page.made(changed_design, _asked(review_page))
    return Response(
        content,
        200,
        attachment_headers(Message("desk.trial.file")(review_page.language)),
        "application/yaml",
    )


def _asked(review_page: ReviewPage) -> TrialForm:
    query = review_page.page_request.request.query_params
    return {key: typed for key in FIELDS if (typed := query.get(key, "").strip()[:_LONGEST_FIELD])}


def _outcome(report: ReportView, verdicts: list[Verdict]) -> _Outcome:
    def stops(verdict: NumberedVerdict | Verdict | None) -> bool:
        advisory = verdict is not None and report.rules[verdict.rule]["advisory"]
        return verdict is not None and blocks_approval(verdict.status, advisory=advisory)

    after = {verdict_key(verdict): verdict for verdict in verdicts}
    reached = {name for verdict in verdicts for name in verdict.structures}
    gone = [
        row
        for row in report.blocking
        if row.structures and reached.issuperset(row.structures) and row.key not in after
    ]
    shifts = [_Shift(report.by_key.get(key), now, now) for key, now in after.items()]
    shifts.sort(key=lambda shift: severity_key(shift.either))
    shifts += (_Shift(row, None, row) for row in gone)
    telling = [shift for shift in shifts if stops(shift.before) or stops(shift.after)]
    moved = [
        shift
        for shift in shifts
        if not (stops(shift.before) or stops(shift.after)) and _has_moved(shift)
    ]
    gained = sum(stops(shift.after) - stops(shift.before) for shift in telling)
    return _Outcome(len(report.blocking) + gained, telling + moved[:_MOST_PASSING])


def _has_moved(shift: _Shift) -> bool:
    then, now = (side.utilisation or 0 if side else 0 for side in (shift.before, shift.after))
    return abs(now - then) >= 0.005
