"""The change proposed for a verdict. Only its neighbourhood is mended."""

from typing import Any

from fastapi import APIRouter, Response

from checker.answers.sizing import size
from checker.common.language import Language
from checker.desk.mends import mend_for
from checker.desk.pages.verdict import VERDICT, TheVerdict
from checker.service.submissions.live import Live
from checker.service.submissions.views import view

router = APIRouter(prefix=VERDICT)


@router.get("/mend")
def mend_part(verdict: TheVerdict) -> Response:
    dossier, row = verdict.dossier, verdict.row
    sizing = dossier.made(sizing_around, sorted(row.structures), dossier.language)
    pack_id = dossier.submission.checks[verdict.position].pack_id
    return dossier.page("mend.html", mend=mend_for(sizing, pack_id, row))


@view("mend", checks=3)
def sizing_around(live: Live, structures: list[str], language: Language) -> dict[str, Any]:
    packs = [live.pack(check.position) for check in live.submission.checks]
    return size(live.project, packs, around=structures).to_json(language)
