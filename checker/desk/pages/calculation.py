"""What a verdict's page fetches after it has opened: its calculation, and the proposed mend."""

import orjson
from fastapi import APIRouter, Response

from checker.answers.comparison import key_of
from checker.answers.explanation import explanation_of
from checker.desk import live
from checker.desk.drawings import profile_around
from checker.desk.mends import mend_for
from checker.desk.pages.verdict import VERDICT, TheVerdict
from checker.reports.pictures import pole_svg
from checker.reports.worked import worked
from checker.service import submissions
from checker.service.submissions.followups import SIZING, sizing_part

router = APIRouter(prefix=VERDICT)


@router.get("/calculation")
def calculation_part(verdict: TheVerdict) -> Response:
    dossier, row, picture, work = verdict.dossier, verdict.row, None, None
    store, language = dossier.visit.service.store, dossier.visit.language
    if dossier.submission.structures <= live.MOST_STRUCTURES:
        with live.live_report(store, dossier.submission.id, verdict.position) as report:
            if row.route is None:
                picture = pole_svg(report, language, row.structures[0], row.hypothesis)
            else:
                picture = profile_around(report, language, row.element)
            # Another release may give no such verdict.
            if same := next((v for v in report.verdicts(row.rule) if key_of(v) == row.key), None):
                work = worked(explanation_of(report, same).to_json(language), language)
    pack = submissions.stored_pack(store, dossier.submission.checks[verdict.position])
    rule = pack.definition.rules[row.rule]
    return dossier.page("calculation.html", rule=rule, picture=picture, work=work)


@router.get("/mend")
def mend_part(verdict: TheVerdict) -> Response:
    dossier, visit = verdict.dossier, verdict.dossier.visit
    pack_id = verdict.report.summary["pack"]["id"]
    job = submissions.ask(visit.service, visit.caller, dossier.submission.id, SIZING)
    sizing = submissions.followup_content(visit.service, job, sizing_part(visit.language))
    if sizing is None:
        return Response(status_code=202)
    return dossier.page("mend.html", mend=mend_for(orjson.loads(sizing), pack_id, verdict.row))
