"""The administrator's pages: every account, and the whole log."""

from typing import Any

from fastapi import APIRouter, Depends, Response

from checker.common.language import Text
from checker.common.problems import InputError, Place
from checker.desk.page_request import PageRequest, ThePageRequest, redirect_to, refusal_arguments
from checker.desk.paging import PAGE_SIZE, PageNumber, Paging
from checker.service.access import accounts, activity_log
from checker.service.caller import require_administrator
from checker.service.refusals import ForbiddenError
from checker.service.store.tables import Role

_NO_ROLE = Text("elija un rol", "choose a role")
_FIRST_ACCOUNT = Text(
    "la primera cuenta se crea en el servidor, con «apoyo users add»",
    "the first account is added at the server, with «apoyo users add»",
)


def _administers(visit: ThePageRequest) -> None:
    require_administrator(visit.caller)


router = APIRouter(dependencies=[Depends(_administers)])


@router.get("/users")
def users_page(visit: ThePageRequest) -> Response:
    return _page(visit)


@router.post("/users")
def add_user(visit: ThePageRequest) -> Response:
    if visit.caller.name is None:
        raise ForbiddenError.because(_FIRST_ACCOUNT)
    name, password = visit.field("name"), visit.secret("password")
    try:
        accounts.add_account(
            visit.service.store, visit.caller, name, _role(visit), password, *_contact(visit)
        )
    except InputError as error:
        return _page(visit, **refusal_arguments(error))
    return redirect_to("/users")


@router.post("/users/{name}")
def change_user(visit: ThePageRequest, name: str) -> Response:
    whose = visit.service.store, visit.caller, name
    try:
        match visit.field("change"):
            case "password":
                accounts.set_password(*whose, visit.secret("password"))
            case "contact":
                accounts.set_contact(*whose, *_contact(visit))
            case "disable" | "enable" as change:
                accounts.set_disabled(*whose, change == "disable")
            case _:
                accounts.set_role(*whose, _role(visit))
    except InputError as error:
        return _page(visit, **refusal_arguments(error))
    return redirect_to("/users?changed=1")


@router.get("/log")
def log_page(visit: ThePageRequest, page: PageNumber = 1) -> Response:
    with visit.service.store.reading() as session:
        paging = Paging(page, activity_log.count_entries(session))
        entries = activity_log.latest_entries(session, paging.skipped, PAGE_SIZE)
    return visit.page("log.html", entries=entries, paging=paging)


def _contact(visit: PageRequest) -> tuple[str, str]:
    return visit.field("firm"), visit.field("email")


def _role(visit: PageRequest) -> Role:
    for role in accounts.ROLES:
        if role == visit.field("role"):
            return role
    raise InputError.at(Place(), _NO_ROLE)


def _page(visit: PageRequest, **refusal: Any) -> Response:
    return visit.page("users.html", accounts=accounts.list_accounts(visit.service.store), **refusal)
