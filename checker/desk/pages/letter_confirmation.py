"""The page that confirms a letter by its verification code.

Whoever holds a letter may use it, with no account. It shows what the letter must say, and whether
its decision still stands.
"""

from contextlib import suppress
from typing import Annotated

from fastapi import APIRouter, Query, Response

from checker.desk.page_request import ThePageRequest, require_sign_in
from checker.service.refusals import UnknownCallerError
from checker.service.review.letter_codes import confirm_letter

router = APIRouter()


@router.get("/letters")
def letters_page(
    page_request: ThePageRequest, code: Annotated[str, Query(max_length=200)] = ""
) -> Response:
    """Asks for a code, and answers with 404 to one that this service never issued."""
    # Someone who is signed in keeps the desk's menu. Anyone else gets the page without it.
    with suppress(UnknownCallerError):
        require_sign_in(page_request.request)
    issued = confirm_letter(page_request.service.store, code)
    status = 404 if code and not issued else 200
    return page_request.page("letters.html", status, code=code, issued=issued)
