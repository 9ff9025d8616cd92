"""The part of a verdict's page that holds its calculation and its picture.

A worker makes it, which takes a moment, so the page fetches it after it has opened.
"""

from fastapi import APIRouter, Response

from checker.desk.calculation_job import calculation_of
from checker.desk.pages.verdict import VERDICT_PATH, TheVerdict

router = APIRouter(prefix=VERDICT_PATH)


@router.get("/calculation")
def calculation_part(verdict: TheVerdict) -> Response:
    review_page, row = verdict.review_page, verdict.row
    language = review_page.page_request.language
    calculation = review_page.view_answer(
        calculation_of, verdict.position, language, row.rule, row.element, row.hypothesis
    )
    return review_page.page("calculation.html", calculation=calculation)
