"""Approving or returning a design, its history, and the letter that says so."""

from typing import Any

from fastapi import APIRouter, Response

from checker.common.language import Text
from checker.common.problems import InputError
from checker.desk.dossier import Dossier, TheDossier
from checker.desk.visit import refused, see
from checker.service import submissions
from checker.service.api.submissions import attachment
from checker.service.review.letterhead import letter_wanted

router = APIRouter(prefix="/submissions/{submission_id}")

_LETTER_WAIT_S = 10
_LETTER = Text("carta-{id}.pdf", "letter-{id}.pdf")


@router.get("/decision")
def decision_page(dossier: TheDossier) -> Response:
    return _page(dossier)


@router.post("/approve")
def approve(dossier: TheDossier) -> Response:
    try:
        dossier.deeds.approve(_positions(dossier), dossier.visit.field("text"))
    except InputError as error:
        return _page(dossier, **refused(error))
    return see(f"{dossier.address}/decision")


@router.post("/return")
def send_back(dossier: TheDossier) -> Response:
    try:
        dossier.deeds.send_back(_positions(dossier), dossier.visit.field("text"))
    except InputError as error:
        return _page(dossier, **refused(error))
    return see(f"{dossier.address}/decision")


@router.post("/reopen")
def reopen(dossier: TheDossier) -> Response:
    try:
        dossier.deeds.reopen(dossier.visit.field("text"))
    except InputError as error:
        return _page(dossier, **refused(error))
    return see(f"{dossier.address}/decision")


@router.post("/comment")
def comment(dossier: TheDossier) -> Response:
    try:
        dossier.deeds.comment(dossier.visit.field("comment"))
    except InputError as error:
        return _page(dossier, **refused(error))
    return see(f"{dossier.address}/decision")


@router.post("/cancel")
def cancel(dossier: TheDossier) -> Response:
    submissions.cancel(dossier.visit.service, dossier.visit.caller, dossier.submission.id)
    return see(dossier.address)


@router.get("/letter.pdf")
def letter(dossier: TheDossier) -> Response:
    name = _LETTER.format(id=dossier.submission.id[:8])(dossier.visit.language)
    return Response(
        dossier.fetched(letter_wanted(dossier), _LETTER_WAIT_S),
        200,
        attachment(name),
        "application/pdf",
    )


def _positions(dossier: Dossier) -> list[int]:
    chosen = dossier.visit.fields("packs")
    return [check.position for check in dossier.submission.checks if check.pack_id in chosen]


def _page(dossier: Dossier, **refusal: Any) -> Response:
    return dossier.page("decision.html", reports=dossier.reports(), **refusal)
