"""The pages for signing in and out. The passwords and the sessions are in `service/access`."""

import re

from fastapi import APIRouter, Response

from checker.common.problems import InputError
from checker.desk.page_request import ThePageRequest, redirect_to, refusal_arguments
from checker.service.access.identity import SESSION_COOKIE, runs_without_accounts
from checker.service.access.logins import sign_in, sign_out

router = APIRouter()

# Browsers take `//host` and `/\host` for another site.
_PATH_ON_THIS_SITE = re.compile(r"/(?![/\\])[!-~]*")


@router.get("/login")
def login_page(page_request: ThePageRequest, next: str = "/") -> Response:
    """Shows the form. `next` is the page to go on to."""
    if runs_without_accounts(page_request.service):
        return redirect_to("/")
    return page_request.page("login.html", next=next)


@router.post("/login")
def log_in(page_request: ThePageRequest) -> Response:
    """Starts a session, and goes on to the page that was wanted, if that is one of ours."""
    name = page_request.field("name")
    password = page_request.raw_field("password")
    next_page = page_request.field("next")
    try:
        secret = sign_in(page_request.service, name, password, page_request.client_address)
    except InputError as error:
        return page_request.page("login.html", next=next_page, **refusal_arguments(error))
    if not _PATH_ON_THIS_SITE.fullmatch(next_page):
        next_page = "/"
    response = redirect_to(next_page)
    page_request.keep_session(response, secret)
    return response


@router.post("/logout")
def log_out(page_request: ThePageRequest) -> Response:
    """Ends the session."""
    sign_out(page_request.service.store, page_request.request.cookies[SESSION_COOKIE])
    response = redirect_to("/login")
    response.delete_cookie(SESSION_COOKIE)
    return response
