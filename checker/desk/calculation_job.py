"""The job that works out one verdict for the desk: its calculation and its picture.

A worker runs it, as it needs the design checked again. `pages/calculation.py` asks for it.
"""

from typing import NamedTuple

from checker.answers.explanation import explanation_of
from checker.common.language import Language
from checker.desk.audit_jobs import profile_around
from checker.network.doubts import is_withheld_for
from checker.reports.document.calculation_html import calculation_html
from checker.reports.pictures import pole_svg
from checker.service.submissions.report_cache import LoadedSubmission
from checker.service.submissions.views import view
from checker.verdicts.result import Report, Verdict


class RenderedCalculation(NamedTuple):
    """Markup for the page, whose words are escaped already."""

    html: str
    picture_svg: str | None


@view("calculation")
def calculation_of(
    submission: LoadedSubmission,
    position: int,
    language: Language,
    rule: str,
    element: str,
    hypothesis: str | None,
) -> RenderedCalculation | None:
    """A verdict's calculation under the pack at `position`.

    It is None if another release made the result, and this one gives no such verdict.
    """
    report = submission.report(position)
    if rule not in report.by_rule:
        return None
    for verdict in report.verdicts(rule):
        if verdict.element == element and verdict.hypothesis == hypothesis:
            picture = _picture(report, verdict, language)
            html = calculation_html(explanation_of(report, verdict), language)
            return RenderedCalculation(html, picture)
    return None


def _picture(report: Report, verdict: Verdict, language: Language) -> str | None:
    """The profile around a span or a section, or the forces on a structure."""
    if is_withheld_for(verdict.missing):
        return None
    if verdict.route:
        return profile_around(report, language, verdict.element)
    return pole_svg(report, language, verdict.structures[0], verdict.hypothesis)
