"""One's own password and API tokens."""

from typing import Any

from fastapi import APIRouter, Response

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.desk.page_request import PageRequest, ThePageRequest, redirect_to, refusal_arguments
from checker.service.access.accounts import set_password
from checker.service.access.credentials import issue_token, list_tokens, revoke_token
from checker.service.access.logins import sign_in, verify_password
from checker.service.refusals import NotFoundError

router = APIRouter(prefix="/account")

_TOKEN_DAYS = {"30": 30, "365": 365}


@router.get("")
def account_page(page_request: ThePageRequest) -> Response:
    return _page(page_request)


@router.post("/password")
def change_password(page_request: ThePageRequest) -> Response:
    store, name, new = (
        page_request.service.store,
        _own_name(page_request),
        page_request.secret("new"),
    )
    try:
        verify_password(store, name, page_request.secret("current"), page_request.address)
        if new != page_request.secret("again"):
            raise InputError.at(Place(), Message("desk.accounts.different"))
        set_password(store, page_request.caller, name, new)
    except InputError as error:
        return _page(page_request, **refusal_arguments(error))
    response = redirect_to("/account?changed=1")
    page_request.keep_session(
        response, sign_in(page_request.service, name, new, page_request.address)
    )
    return response


@router.post("/tokens")
def add_token(page_request: ThePageRequest) -> Response:
    label, days = page_request.field("label"), _TOKEN_DAYS.get(page_request.field("days"))
    secret = issue_token(
        page_request.service.store, page_request.caller, _own_name(page_request), label, days
    )
    return _page(page_request, new_token=secret)


@router.post("/tokens/{token_id}/revoke")
def revoke(page_request: ThePageRequest, token_id: str) -> Response:
    revoke_token(page_request.service.store, page_request.caller, token_id)
    return redirect_to("/account")


def _own_name(page_request: PageRequest) -> str:
    if page_request.caller.name is None:
        raise NotFoundError.because(Message("desk.accounts.no_accounts"))
    return page_request.caller.name


def _page(page_request: PageRequest, new_token: str | None = None, **refusal: Any) -> Response:
    tokens = list_tokens(page_request.service.store, _own_name(page_request))
    return page_request.page("account.html", tokens=tokens, new_token=new_token, **refusal)
