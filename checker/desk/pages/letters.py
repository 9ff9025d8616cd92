"""Confirming a letter by its code. Whoever holds the letter may, with no account."""

from contextlib import suppress
from typing import Annotated

from fastapi import APIRouter, Query, Response

from checker.desk.visit import TheVisit, signed_in
from checker.service.access.denials import UnknownCallerError
from checker.service.review.codes import confirm

router = APIRouter()


@router.get("/letters")
def letters_page(visit: TheVisit, code: Annotated[str, Query(max_length=200)] = "") -> Response:
    with suppress(UnknownCallerError):
        signed_in(visit.request)
    issued = confirm(visit.service.store, code)
    status = 404 if code and not issued else 200
    return visit.page("letters.html", status, code=code, issued=issued)
