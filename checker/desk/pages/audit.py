"""The pages on which a reviewer reads a submission's result.

They show its findings and verdicts under one pack, its assumptions, its packs side by side, and
what changed since the last revision. A route named `…_part` answers with a fragment that a worker
has to prepare, which the page loads after it is shown. `pack` is a pack's position.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Annotated, Literal, NamedTuple

from fastapi import APIRouter, Query, Response

from checker.answers.comparison import verdict_changes
from checker.common.schema import fold
from checker.desk import audit_jobs
from checker.desk.mends import Json, json_verdict_key
from checker.desk.pages import trial
from checker.desk.paging import PageNumber, Paging
from checker.desk.review_page import TheReviewPage
from checker.reports import summary
from checker.reports.outline import outline_of
from checker.reports.view import AssumptionView, NumberedVerdict, ReportView
from checker.service.refusals import problems_from_json
from checker.service.review.state import Review
from checker.service.submissions.report_cache import MAX_STRUCTURES_FOR_AUTO_VIEWS
from checker.verdicts.severity import SeverityKey, severity_key
from checker.verdicts.status import Status

router = APIRouter(prefix="/submissions/{submission_id}")
router.include_router(trial.router)

_MAX_READING_WARNINGS = 5
_MOST_LOADED_VERDICTS_SHOWN = 3
_MOST_LOADED_ELEMENTS_SHOWN = 10

_FilterText = Annotated[str, Query(max_length=500)]
_Position = Annotated[int, Query(ge=0)]


@router.get("")
def audit_page(
    review_page: TheReviewPage,
    pack: _Position = 0,
    status: Status | Literal["", "open", "waived"] = "",
    rule: _FilterText = "",
    at: _FilterText = "",
    q: _FilterText = "",
    cause: _FilterText = "",
    page: PageNumber = 1,
) -> Response:
    """A submission's first page: its outline of findings, and its verdicts under some filters."""
    submission = review_page.submission
    if submission.status != "done":
        return review_page.page("progress.html", problems=problems_from_json(submission.failure))

    report = review_page.report(pack)
    verdicts = _matching_verdicts(report, rule=rule, cause=cause, place=at, words=q)
    if status:
        verdicts = _with_status(verdicts, status, report, review_page.review, pack)
    paging = Paging(page, len(verdicts))
    return review_page.page(
        "audit.html",
        position=pack,
        report=report,
        notices=_notices(report),
        outline=outline_of(report),
        nearest_limit=_verdicts_nearest_limit(report),
        open_findings=set(review_page.open_findings(pack)),
        offered=review_page.offered_waivers(pack),
        rows=paging.of(verdicts),
        paging=paging,
        has_drawings=submission.structures <= MAX_STRUCTURES_FOR_AUTO_VIEWS,
    )


def _notices(report: ReportView) -> list[str]:
    """What a reviewer should know before reading the findings."""
    return [
        *summary.caveats(report),
        *summary.describe_scope(report.scope, report.language),
        *report.design.warnings[:_MAX_READING_WARNINGS],
    ]


def _verdicts_nearest_limit(report: ReportView) -> list[NumberedVerdict]:
    """What a design that passes comes nearest to failing on."""
    worst_of_each_rule = sorted(report.worst_by_rule.values(), key=severity_key)
    loaded = list(filter(report.is_binding_under_load, worst_of_each_rule))
    return loaded[:_MOST_LOADED_VERDICTS_SHOWN]


def _matching_verdicts(
    report: ReportView, *, rule: str, cause: str, place: str, words: str
) -> list[NumberedVerdict]:
    """The verdicts that meet every filter that is not empty, the worst first."""
    verdicts = report.worst_first
    if rule:
        verdicts = [verdict for verdict in verdicts if verdict.rule == rule]
    if cause:
        verdicts = _with_cause(verdicts, cause, report)
    if place:
        # A structure comes with its guys and spans, and a span with its section.
        labels = (place, report.section_of_span.get(place))
        verdicts = [one for one in verdicts if place in one.structures or one.element in labels]
    folded_words = fold(words).strip()
    if folded_words:
        verdicts = _with_words(verdicts, folded_words, report)
    return verdicts


def _with_cause(
    verdicts: list[NumberedVerdict], cause: str, report: ReportView
) -> list[NumberedVerdict]:
    numbers: set[int] = set()
    for finding in (*report.findings, *report.advice):
        if finding.cause == cause:
            numbers.update(finding.verdicts)
    return [verdict for verdict in verdicts if verdict.number in numbers]


def _with_words(
    verdicts: list[NumberedVerdict], folded_words: str, report: ReportView
) -> list[NumberedVerdict]:
    """Those that have the words in their element's label, or in their rule's id or title."""
    elements = report.elements_containing(folded_words)
    rules = set()
    for rule_id, rule in report.rules.items():
        if folded_words in fold(f"{rule_id} {rule.title}"):
            rules.add(rule_id)
    return [one for one in verdicts if one.element in elements or one.rule in rules]


def _with_status(
    verdicts: list[NumberedVerdict], status: str, report: ReportView, review: Review, position: int
) -> list[NumberedVerdict]:
    """Besides a verdict's own status, this knows "waived", and "open" for what bars approval."""
    if status == "waived":
        return [verdict for verdict in verdicts if (position, verdict.number) in review.waivers]
    if status == "open":
        unwaived = {verdict.number for verdict in review.unwaived(position, report)}
        return [verdict for verdict in verdicts if verdict.number in unwaived]
    return [verdict for verdict in verdicts if verdict.status == status]


@router.get("/drawings")
def drawings_part(
    review_page: TheReviewPage,
    pack: _Position = 0,
    at: _FilterText = "",
    window: Annotated[int | None, Query(ge=0)] = None,
) -> Response:
    """The plan, and the profile around the place chosen or else around the worst verdict."""
    report = review_page.report(pack)
    drawings = None
    if review_page.submission.structures <= MAX_STRUCTURES_FOR_AUTO_VIEWS:
        place = at or _worst_structure(report)
        is_chosen = bool(at) or window is not None
        drawings = review_page.view_answer(
            audit_jobs.drawings_of, pack, review_page.language, place, window, is_chosen
        )
    return review_page.page("drawings.html", drawings=drawings)


def _worst_structure(report: ReportView) -> str:
    for verdict in report.worst_first:
        if verdict.structures:
            return verdict.structures[0]
    return ""


class _SensitiveVerdict(NamedTuple):
    """A verdict that an assumption could flip, and what the margins say of it."""

    verdict: NumberedVerdict
    text: str
    needs_several: bool
    """Whether it flips only when several assumed figures move together."""


@router.get("/margins")
def margins_part(
    review_page: TheReviewPage, pack: _Position = 0, verdict: int | None = None
) -> Response:
    """Which verdicts an assumption could flip: all of a report's, or the one with this number."""
    report = review_page.report(pack)
    sensitive = None  # It stays so for a design too large to work its margins out.
    worth_asking = []
    if review_page.submission.structures <= summary.MAX_STRUCTURES_FOR_MARGINS:
        margins = review_page.view_answer(audit_jobs.margins_of, pack, review_page.language)
        sensitive = _sensitive_verdicts(report, margins["sensitive"])
        worth_asking = margins["ask"]
    return review_page.page(
        "margins.html",
        position=pack,
        report=report,
        sensitive=sensitive,
        worth_asking=worth_asking,
        only=verdict,
    )


def _sensitive_verdicts(report: ReportView, entries: list[Json]) -> list[_SensitiveVerdict]:
    """Those that hold today come first, and of them those that one figure alone would flip."""
    sensitive = []
    for entry in entries:
        # The margins are worked out now, and another release may have stored other verdicts.
        verdict = report.verdict_by_key.get(json_verdict_key(entry))
        if verdict:
            sensitive.append(_SensitiveVerdict(verdict, entry["text"], entry["together"]))

    def order(one: _SensitiveVerdict) -> tuple[bool, bool, SeverityKey]:
        return one.verdict.status == "fail", one.needs_several, severity_key(one.verdict)

    return sorted(sensitive, key=order)


@router.get("/operators")
def operators_page(review_page: TheReviewPage, page: PageNumber = 1) -> Response:
    """The packs side by side, on the elements that any of them stops or else on the most used."""
    reports = review_page.reports()
    stopped: set[str] = set()
    for report in reports:
        stopped.update(finding.element for finding in report.findings)

    all_elements = _worst_first(report.worst_by_element for report in reports)
    elements = [label for label in all_elements if label in stopped]
    if not elements:
        elements = all_elements[:_MOST_LOADED_ELEMENTS_SHOWN]
    paging = Paging(page, len(elements))
    return review_page.page(
        "operators.html",
        reports=reports,
        rules=_shared_rule_titles(reports),
        elements=paging.of(elements),
        any_stopped=bool(stopped),
        paging=paging,
    )


def _worst_first(verdicts_of_each_pack: Iterable[dict[str, NumberedVerdict]]) -> list[str]:
    """The names of the elements or rules, ordered by their worst verdict under any pack."""
    worst: dict[str, SeverityKey] = {}
    for verdicts in verdicts_of_each_pack:
        for name, verdict in verdicts.items():
            severity = severity_key(verdict)
            if name not in worst or severity < worst[name]:
                worst[name] = severity
    return sorted(worst, key=lambda name: worst[name])


def _shared_rule_titles(reports: Sequence[ReportView]) -> dict[str, str | None]:
    """Each rule's title, or None where the packs mean different things by one id."""
    shared_titles: dict[str, str | None] = {}
    for rule in _worst_first(report.worst_by_rule for report in reports):
        titles = {report.rule_title(rule) for report in reports if rule in report.worst_by_rule}
        shared_titles[rule] = titles.pop() if len(titles) == 1 else None
    return shared_titles


@router.get("/differences")
def differences_part(review_page: TheReviewPage) -> Response:
    """Why one pack passes an element that another does not."""
    reports = {report.pack.id: report for report in review_page.reports()}
    comparison = None
    if review_page.submission.structures <= MAX_STRUCTURES_FOR_AUTO_VIEWS:
        comparison = review_page.view_answer(audit_jobs.differences_of, review_page.language)
    return review_page.page("differences.html", comparison=comparison, reports=reports)


@router.get("/grounds")
def assumptions_page(review_page: TheReviewPage, pack: _Position = 0) -> Response:
    """What one pack's verdicts rest on, and what they leave out."""
    report = review_page.report(pack)
    return review_page.page(
        "assumptions.html",
        position=pack,
        report=report,
        scope=summary.describe_scope(report.scope, report.language),
        chosen=[one for one in report.assumptions if _is_a_choice(one)],
        transcribed=[one for one in report.assumptions if not _is_a_choice(one)],
    )


def _is_a_choice(assumption: AssumptionView) -> bool:
    """Whether someone chose it. The other figures were only copied or derived, and matter less."""
    if assumption.leading or assumption.kind == "default":
        return True
    return assumption.basis == "assumed" and assumption.kind != "catalog"


@router.get("/changes")
def changes_page(review_page: TheReviewPage, pack: _Position = 0, page: PageNumber = 1) -> Response:
    """The verdicts that bar approval in this revision or in the last, and how each has changed."""
    report = review_page.report(pack)
    earlier = review_page.earlier_report(pack)
    changes = []
    if earlier:
        before = earlier.report
        changes = verdict_changes(
            before.verdicts, _advisory_rules(before), report.verdicts, _advisory_rules(report)
        )
    paging = Paging(page, len(changes))
    return review_page.page(
        "changes.html",
        position=pack,
        report=report,
        earlier=earlier,
        changes=paging.of(changes),
        trends=Counter(change.trend for change in changes),
        paging=paging,
    )


def _advisory_rules(report: ReportView) -> set[str]:
    return {rule_id for rule_id, rule in report.rules.items() if rule.advisory}
