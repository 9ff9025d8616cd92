"""One's own password and API tokens."""

from typing import Any

from fastapi import APIRouter, Response

from checker.common.language import Text
from checker.common.problems import InputError, Place
from checker.desk.page_request import PageRequest, ThePageRequest, redirect_to, refusal_arguments
from checker.service.access.accounts import set_password
from checker.service.access.credentials import issue_token, list_tokens, revoke_token
from checker.service.access.logins import sign_in, verify_password
from checker.service.refusals import NotFoundError

router = APIRouter(prefix="/account")

_TOKEN_DAYS = {"30": 30, "365": 365}
_NO_ACCOUNTS = Text("este servicio no tiene cuentas", "this service has no accounts")
_DIFFERENT = Text("las dos contraseñas nuevas no coinciden", "the two new passwords differ")


@router.get("")
def account_page(visit: ThePageRequest) -> Response:
    return _page(visit)


@router.post("/password")
def change_password(visit: ThePageRequest) -> Response:
    store, name, new = visit.service.store, _own_name(visit), visit.secret("new")
    try:
        verify_password(store, name, visit.secret("current"), visit.address)
        if new != visit.secret("again"):
            raise InputError.at(Place(), _DIFFERENT)
        set_password(store, visit.caller, name, new)
    except InputError as error:
        return _page(visit, **refusal_arguments(error))
    response = redirect_to("/account?changed=1")
    visit.keep_session(response, sign_in(visit.service, name, new, visit.address))
    return response


@router.post("/tokens")
def add_token(visit: ThePageRequest) -> Response:
    label, days = visit.field("label"), _TOKEN_DAYS.get(visit.field("days"))
    secret = issue_token(visit.service.store, visit.caller, _own_name(visit), label, days)
    return _page(visit, new_token=secret)


@router.post("/tokens/{token_id}/revoke")
def revoke(visit: ThePageRequest, token_id: str) -> Response:
    revoke_token(visit.service.store, visit.caller, token_id)
    return redirect_to("/account")


def _own_name(visit: PageRequest) -> str:
    if visit.caller.name is None:
        raise NotFoundError.because(_NO_ACCOUNTS)
    return visit.caller.name


def _page(visit: PageRequest, new_token: str | None = None, **refusal: Any) -> Response:
    tokens = list_tokens(visit.service.store, _own_name(visit))
    return visit.page("account.html", tokens=tokens, new_token=new_token, **refusal)
