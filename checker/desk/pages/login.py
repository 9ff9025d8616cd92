"""Signing in and out."""

import re

from fastapi import APIRouter, Response

from checker.common.problems import InputError
from checker.desk.visit import TheVisit, refused, see
from checker.service.access.identity import SESSION_COOKIE, is_open
from checker.service.access.logins import sign_in, sign_out

router = APIRouter()

# Browsers take `//host` and `/\host` for another site.
_OWN_ADDRESS = re.compile(r"/(?![/\\])[!-~]*")


@router.get("/login")
def login_page(visit: TheVisit, next: str = "/") -> Response:
    return see("/") if is_open(visit.service) else visit.page("login.html", next=next)


@router.post("/login")
def log_in(visit: TheVisit) -> Response:
    wanted = visit.field("next")
    try:
        secret = sign_in(
            visit.service, visit.field("name"), visit.secret("password"), visit.address
        )
    except InputError as error:
        return visit.page("login.html", next=wanted, **refused(error))
    response = see(wanted if _OWN_ADDRESS.fullmatch(wanted) else "/")
    visit.keep_session(response, secret)
    return response


@router.post("/logout")
def log_out(visit: TheVisit) -> Response:
    sign_out(visit.service.store, visit.request.cookies[SESSION_COOKIE])
    response = see("/login")
    response.delete_cookie(SESSION_COOKIE)
    return response
