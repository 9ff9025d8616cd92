"""A submission's verdicts: under one operator, side by side, and against the last revision."""

from collections import Counter
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response

from checker.answers.comparison import shifts
from checker.desk import live
from checker.desk.dossier import TheDossier
from checker.desk.drawings import View, drawings
from checker.desk.paging import PageNumber, Paging
from checker.desk.results import Row, StoredReport
from checker.service.refusals import problems_from_json
from checker.verdicts.gravity import Gravity
from checker.verdicts.status import Status

router = APIRouter(prefix="/submissions/{submission_id}")

_Words = Annotated[str, Query(max_length=500)]
_Position = Annotated[int, Query(ge=0)]


@router.get("")
def audit_page(
    dossier: TheDossier,
    pack: _Position = 0,
    status: Status | Literal["", "open", "waived"] = "",
    rule: _Words = "",
    at: _Words = "",
    q: _Words = "",
    page: PageNumber = 1,
) -> Response:
    if dossier.submission.status != "done":
        causes = problems_from_json(dossier.submission.failure)
        return dossier.page("progress.html", problems=causes)
    report, waivers = dossier.report(pack), dossier.review.waivers

    def is_shown(row: Row) -> bool:
        if status == "open":
            return report.blocks(row) and (pack, row.number) not in waivers
        return (pack, row.number) in waivers if status == "waived" else row.status == status

    matching = report.matching(rule, at, q)
    rows = list(filter(is_shown, matching) if status else matching)
    paging = Paging(page, len(rows))
    return dossier.page(
        "audit.html",
        position=pack,
        report=report,
        rows=paging.of(rows),
        paging=paging,
        has_drawings=dossier.submission.structures <= live.MOST_STRUCTURES,
    )


@router.get("/drawings")
def drawings_part(
    dossier: TheDossier,
    pack: _Position = 0,
    at: _Words = "",
    window: Annotated[int | None, Query(ge=0)] = None,
) -> Response:
    visit, found = dossier.visit, None
    gravest = next((row.structures[0] for row in dossier.report(pack).gravest_first), "")
    if dossier.submission.structures <= live.MOST_STRUCTURES:
        view = View(at or gravest, window, is_chosen=bool(at) or window is not None)
        found = drawings(visit.service.store, dossier.submission.id, pack, visit.language, view)
    return dossier.page("drawings.html", drawings=found)


@router.get("/operators")
def operators_page(dossier: TheDossier, page: PageNumber = 1) -> Response:
    reports = dossier.reports()
    elements = _gravest_first([report.worst_by_element for report in reports])
    paging = Paging(page, len(elements))
    return dossier.page(
        "operators.html",
        reports=reports,
        rules=_rule_titles(reports),
        elements=paging.of(elements),
        paging=paging,
    )


@router.get("/grounds")
def grounds_page(dossier: TheDossier, pack: _Position = 0) -> Response:
    return dossier.page("grounds.html", position=pack, report=dossier.report(pack))


@router.get("/changes")
def changes_page(dossier: TheDossier, pack: _Position = 0, page: PageNumber = 1) -> Response:
    report, previous = dossier.report(pack), dossier.previous
    pack_id = dossier.submission.checks[pack].pack_id
    then = previous.position_of(pack_id) if previous else None
    before = previous.report(then) if previous and then is not None else None
    found = shifts(before.rows, before.rules, report.rows, report.rules) if before else []
    paging = Paging(page, len(found))
    return dossier.page(
        "changes.html",
        position=pack,
        report=report,
        then=then,
        before=before,
        shifts=paging.of(found),
        trends=Counter(shift.trend for shift in found),
        paging=paging,
    )


def _gravest_first(columns: list[dict[str, Row]]) -> list[str]:
    worst: dict[str, Gravity] = {}
    for column in columns:
        for name, row in column.items():
            worst[name] = min(row.gravity, worst.get(name, row.gravity))
    return sorted(worst, key=worst.__getitem__)


def _rule_titles(reports: list[StoredReport]) -> dict[str, str]:
    titles = {rule: r.title(rule) for r in reversed(reports) for rule in r.worst_by_rule}
    return {rule: titles[rule] for rule in _gravest_first([r.worst_by_rule for r in reports])}
