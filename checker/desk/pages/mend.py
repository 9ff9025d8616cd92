"""The part of a verdict's page that proposes a change for it, fetched after the page has opened.

A worker sizes only the verdict's neighbourhood, which is far quicker than the whole design.
"""

from fastapi import APIRouter, Response

from checker.desk.audit_jobs import sizing_around
from checker.desk.mends import mend_for
from checker.desk.pages.verdict import VERDICT_PATH, TheVerdict

router = APIRouter(prefix=VERDICT_PATH)


@router.get("/mend")
def mend_part(verdict: TheVerdict) -> Response:
    """Shows the changes that would mend a verdict, or why none can."""
    review_page = verdict.review_page
    row = verdict.row
    sizing = review_page.view_answer(sizing_around, sorted(row.structures), review_page.language)
    pack_id = review_page.submission.checks[verdict.position].pack_id
    return review_page.page("mend.html", mend=mend_for(sizing, pack_id, row))
