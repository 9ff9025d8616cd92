"""The page where a reviewer tries a change to one structure, and sees what it would mend.

A worker checks the changed design, in `trial_jobs.py`. Here its verdicts are set beside those that
were stored for the design as it was submitted.
"""

from dataclasses import dataclass

from fastapi import APIRouter, Response

from checker.common.messages import Message
from checker.desk.review_page import ReviewPage, TheReviewPage
from checker.desk.trial_jobs import FORM_FIELDS, TrialForm, changed_design, trial_of
from checker.reports.view import NumberedVerdict, ReportView
from checker.service.api.bodies import attachment_headers
from checker.verdicts.result import Verdict
from checker.verdicts.severity import severity_key, verdict_key

router = APIRouter(prefix="/try")

_LONGEST_FIELD = 200
_MOST_STRUCTURES_OFFERED = 2000
_MOST_PASSING_SHOWN = 5
_LEAST_VISIBLE_CHANGE = 0.005
"""A smaller change of utilisation does not show in a whole percentage."""


@dataclass(frozen=True)
class _VerdictPair:
    """One verdict as it was submitted and as it would be. A change may add or remove a verdict."""

    before: NumberedVerdict | None
    after: Verdict | None
    either: NumberedVerdict | Verdict
    """Whichever of the two exists, to name the element and the rule by."""


@dataclass(frozen=True)
class _TrialOutcome:
    """What a change does under one pack."""

    blocking_before: int
    blocking_after: int
    """Both count the verdicts that bar approval, in the whole design."""
    pairs: list[_VerdictPair]
    """The verdicts that bar approval before or after, and a few others that the change moves."""

    @property
    def colour(self) -> str:
        """The state whose colour the count is shown in."""
        if self.blocking_after > self.blocking_before:
            return "fail"
        if self.blocking_after < self.blocking_before or self.blocking_before == 0:
            return "pass"
        return "queued"


@router.get("")
def trial_page(review_page: TheReviewPage, pack: int = 0) -> Response:
    """Shows the form, which starts at the structure that most needs a change."""
    names = _structures_worst_first(review_page.report(pack))
    catalog = review_page.page_request.catalog
    form = {"at": names[0] if names else ""} | _typed_fields(review_page)
    return review_page.page(
        "trial.html",
        position=pack,
        typed=form,
        names=names,
        poles=catalog.poles,
        cables=[name for name, item in catalog.conductors.items() if item.family == "steel"],
    )


@router.get("/outcome")
def outcome_part(review_page: TheReviewPage, pack: int = 0) -> Response:
    """The part of the page that is fetched again whenever the form changes."""
    report = review_page.report(pack)
    form = _typed_fields(review_page)
    trial = review_page.view_answer(trial_of, form)
    outcomes = []
    for stored, verdicts in zip(review_page.reports(), trial.verdicts, strict=True):
        outcomes.append(_outcome(stored, verdicts))
    return review_page.page(
        "trial_outcome.html",
        position=pack,
        report=report,
        typed=form,
        trial=trial,
        outcomes=outcomes,
    )


@router.get("/design.yaml")
def changed_file(review_page: TheReviewPage) -> Response:
    """Downloads the whole design with the change made."""
    review_page.report(0)  # This refuses the request until the check is done.
    content = review_page.view_answer(changed_design, _typed_fields(review_page))
    file_name = Message("desk.trial.file_name")(review_page.language)
    return Response(content, 200, attachment_headers(file_name), "application/yaml")


def _structures_worst_first(report: ReportView) -> list[str]:
    names: list[str] = []
    for finding in report.findings:
        names += finding.structures
    for verdict in report.worst_first:
        names += verdict.structures
    return list(dict.fromkeys(names))[:_MOST_STRUCTURES_OFFERED]


def _typed_fields(review_page: ReviewPage) -> TrialForm:
    query = review_page.page_request.request.query_params
    form = {}
    for name in FORM_FIELDS:
        typed = query.get(name, "").strip()[:_LONGEST_FIELD]
        if typed:
            form[name] = typed
    return form


def _outcome(report: ReportView, verdicts: list[Verdict]) -> _TrialOutcome:
    blocking_before = len(report.blocking_verdicts)
    blocking_after = blocking_before
    blocking_pairs = []
    moved_pairs = []
    for pair in _pair_verdicts(report, verdicts):
        did_block = pair.before is not None and report.blocks_approval(pair.before)
        would_block = pair.after is not None and report.blocks_approval(pair.after)
        if did_block:
            blocking_after -= 1
        if would_block:
            blocking_after += 1
        if did_block or would_block:
            blocking_pairs.append(pair)
        elif abs(_utilisation(pair.after) - _utilisation(pair.before)) >= _LEAST_VISIBLE_CHANGE:
            moved_pairs.append(pair)
    shown = blocking_pairs + moved_pairs[:_MOST_PASSING_SHOWN]
    return _TrialOutcome(blocking_before, blocking_after, shown)


def _pair_verdicts(report: ReportView, verdicts: list[Verdict]) -> list[_VerdictPair]:
    """The trial's verdicts, worst first, and then the blocking ones that the change removes."""
    after = {verdict_key(verdict): verdict for verdict in verdicts}
    pairs = [_VerdictPair(report.verdict_by_key.get(key), new, new) for key, new in after.items()]
    pairs.sort(key=lambda pair: severity_key(pair.either))

    checked_structures: set[str] = set()
    for verdict in verdicts:
        checked_structures.update(verdict.structures)
    for old in report.blocking_verdicts:
        was_checked_again = old.structures and checked_structures.issuperset(old.structures)
        if was_checked_again and old.key not in after:
            pairs.append(_VerdictPair(old, None, old))
    return pairs


def _utilisation(verdict: NumberedVerdict | Verdict | None) -> float:
    if verdict is None or verdict.utilisation is None:
        return 0
    return verdict.utilisation
