"""Signing in and out."""

import re

from fastapi import APIRouter, Response

from checker.common.problems import InputError
from checker.desk.page_request import ThePageRequest, redirect_to, refusal_arguments
from checker.service.access.identity import SESSION_COOKIE, runs_without_accounts
from checker.service.access.logins import sign_in, sign_out

router = APIRouter()

# Browsers take `//host` and `/\host` for another site.
_OWN_ADDRESS = re.compile(r"/(?![/\\])[!-~]*")


@router.get("/login")
def login_page(page_request: ThePageRequest, next: str = "/") -> Response:
    return (
        redirect_to("/")
        if runs_without_accounts(page_request.service)
        else page_request.page("login.html", next=next)
    )


@router.post("/login")
def log_in(page_request: ThePageRequest) -> Response:
    wanted = page_request.field("next")
    try:
        secret = sign_in(
            page_request.service,
            page_request.field("name"),
            page_request.secret("password"),
            page_request.address,
        )
    except InputError as error:
        return page_request.page("login.html", next=wanted, **refusal_arguments(error))
    response = redirect_to(wanted if _OWN_ADDRESS.fullmatch(wanted) else "/")
    page_request.keep_session(response, secret)
    return response


@router.post("/logout")
def log_out(page_request: ThePageRequest) -> Response:
    sign_out(page_request.service.store, page_request.request.cookies[SESSION_COOKIE])
    response = redirect_to("/login")
    response.delete_cookie(SESSION_COOKIE)
    return response
