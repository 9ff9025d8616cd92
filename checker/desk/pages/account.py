"""The page where users change their own password and manage their API tokens."""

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

# The lives that the form offers for a token. With any other value, it never expires.
_TOKEN_DAYS = {"30": 30, "365": 365}


@router.get("")
def account_page(page_request: ThePageRequest) -> Response:
    """Shows the caller's tokens and the form for a new password."""
    return _render_account(page_request)


@router.post("/password")
def change_password(page_request: ThePageRequest) -> Response:
    """Sets a new password, if the current one is right."""
    service = page_request.service
    name = _account_name(page_request)
    address = page_request.client_address
    new_password = page_request.raw_field("new")
    try:
        verify_password(service.store, name, page_request.raw_field("current"), address)
        if new_password != page_request.raw_field("again"):
            raise InputError.at(Place(), Message("desk.accounts.passwords_differ"))
        set_password(service.store, page_request.caller, name, new_password)
    except InputError as error:
        return _render_account(page_request, **refusal_arguments(error))
    # A new password ends all the account's sessions, so this browser is given another.
    response = redirect_to("/account?changed=1")
    page_request.keep_session(response, sign_in(service, name, new_password, address))
    return response


@router.post("/tokens")
def add_token(page_request: ThePageRequest) -> Response:
    """Issues a token. The page that answers is the only one that ever shows its secret."""
    name = _account_name(page_request)
    label = page_request.field("label")
    days = _TOKEN_DAYS.get(page_request.field("days"))
    secret = issue_token(page_request.service.store, page_request.caller, name, label, days)
    return _render_account(page_request, new_token=secret)


@router.post("/tokens/{token_id}/revoke")
def revoke(page_request: ThePageRequest, token_id: str) -> Response:
    """Revokes a token."""
    revoke_token(page_request.service.store, page_request.caller, token_id)
    return redirect_to("/account")


def _account_name(page_request: PageRequest) -> str:
    """The caller's name. Where the service runs without accounts, these pages do not exist."""
    if page_request.caller.name is None:
        raise NotFoundError.because(Message("desk.accounts.service_has_no_accounts"))
    return page_request.caller.name


def _render_account(
    page_request: PageRequest, new_token: str | None = None, **refusal: Any
) -> Response:
    tokens = list_tokens(page_request.service.store, _account_name(page_request))
    return page_request.page("account.html", tokens=tokens, new_token=new_token, **refusal)
