"""The change proposed for a verdict. Only its neighbourhood is mended."""

from fastapi import APIRouter, Response

from checker.desk.audit_jobs import sizing_around
from checker.desk.mends import mend_for
from checker.desk.pages.verdict import VERDICT_PATH, TheVerdict

router = APIRouter(prefix=VERDICT_PATH)


@router.get("/mend")
def mend_part(verdict: TheVerdict) -> Response:
    review_page, row = verdict.review_page, verdict.row
    sizing = review_page.made(sizing_around, sorted(row.structures), review_page.language)
    pack_id = review_page.submission.checks[verdict.position].pack_id
    return review_page.page("mend.html", mend=mend_for(sizing, pack_id, row))
