"""The part of a verdict's page that proposes a change for it, fetched after the page has opened.

A worker sizes only the verdict's neighbourhood, which is far quicker than the whole design.
"""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from checker.design.change_kinds import ChangeKind
from checker.desk.audit_jobs import sizing_around
from checker.desk.mends import mend_for
from checker.desk.pages.verdict import VERDICT_PATH, TheVerdict

router = APIRouter(prefix=VERDICT_PATH)


@router.get("/mend")
def mend_part(
    verdict: TheVerdict, without: Annotated[list[ChangeKind] | None, Query()] = None
) -> Response:
    """Shows the changes that would mend a verdict, or why none can. Some kinds may be ruled out."""
    review_page = verdict.review_page
    row = verdict.row
    kinds = sorted({kind.value for kind in without or ()})
    structures = sorted(row.structures)
    sizing = review_page.view_answer(sizing_around, structures, review_page.language, kinds)
    pack_id = review_page.submission.checks[verdict.position].pack_id
    mend = mend_for(sizing, pack_id, row)
    return review_page.page("mend.html", mend=mend, without=kinds, verdict=verdict)
