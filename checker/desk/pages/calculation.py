"""What a verdict's page fetches after it has opened: its calculation and its picture."""

from typing import NamedTuple

from fastapi import APIRouter, Response

from checker.answers.explanation import explanation_of
from checker.common.language import Language
from checker.desk.audit_jobs import profile_around
from checker.desk.pages.verdict import VERDICT_PATH, TheVerdict
from checker.reports.calculation import worked
from checker.reports.document.calculation_html import calculation_html
from checker.reports.pictures import pole_svg
from checker.service.submissions.report_cache import LoadedSubmission
from checker.service.submissions.views import view

router = APIRouter(prefix=VERDICT_PATH)


class Calculation(NamedTuple):
    """Markup, whose words are escaped already."""

    working: str
    picture: str | None


@view("calculation")
def calculation_of(
    live: LoadedSubmission,
    position: int,
    language: Language,
    rule: str,
    element: str,
    hypothesis: str | None,
) -> Calculation | None:
    """None where another release made the result, and this one gives no such verdict."""
    report = live.report(position)
    for verdict in report.verdicts(rule) if rule in report.by_rule else ():
        if (verdict.element, verdict.hypothesis) == (element, hypothesis):
            picture = (
                profile_around(report, language, element)
                if verdict.route
                else pole_svg(report, language, verdict.structures[0], hypothesis)
            )
            work = worked(explanation_of(report, verdict), language)
            return Calculation(calculation_html(work, language), picture)
    return None


@router.get("/calculation")
def calculation_part(verdict: TheVerdict) -> Response:
    review_page, row = verdict.review_page, verdict.row
    asked = (
        verdict.position,
        review_page.page_request.language,
        row.rule,
        row.element,
        row.hypothesis,
    )
    return review_page.page(
        "calculation.html", calculation=review_page.made(calculation_of, *asked)
    )
