"""The administrator's pages: every account, and the whole log."""

from typing import Any

from fastapi import APIRouter, Depends, Response

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.desk.page_request import PageRequest, ThePageRequest, redirect_to, refusal_arguments
from checker.desk.paging import PAGE_SIZE, PageNumber, Paging
from checker.service.access import accounts, activity_log
from checker.service.caller import require_administrator
from checker.service.refusals import ForbiddenError
from checker.service.store.tables import Role


def _administers(page_request: ThePageRequest) -> None:
    require_administrator(page_request.caller)


router = APIRouter(dependencies=[Depends(_administers)])


@router.get("/users")
def users_page(page_request: ThePageRequest) -> Response:
    return _page(page_request)


@router.post("/users")
def add_user(page_request: ThePageRequest) -> Response:
    if page_request.caller.name is None:
        raise ForbiddenError.because(Message("desk.accounts.first_account"))
    name, password = page_request.field("name"), page_request.secret("password")
    try:
        accounts.add_account(
            page_request.service.store,
            page_request.caller,
            name,
            _role(page_request),
            password,
            *_contact(page_request),
        )
    except InputError as error:
        return _page(page_request, **refusal_arguments(error))
    return redirect_to("/users")


@router.post("/users/{name}")
def change_user(page_request: ThePageRequest, name: str) -> Response:
    whose = page_request.service.store, page_request.caller, name
    try:
        match page_request.field("change"):
            case "password":
                accounts.set_password(*whose, page_request.secret("password"))
            case "contact":
                accounts.set_contact(*whose, *_contact(page_request))
            case "disable" | "enable" as change:
                accounts.set_disabled(*whose, change == "disable")
            case _:
                accounts.set_role(*whose, _role(page_request))
    except InputError as error:
        return _page(page_request, **refusal_arguments(error))
    return redirect_to("/users?changed=1")


@router.get("/log")
def log_page(page_request: ThePageRequest, page: PageNumber = 1) -> Response:
    with page_request.service.store.reading() as session:
        paging = Paging(page, activity_log.count_entries(session))
        entries = activity_log.latest_entries(session, paging.skipped, PAGE_SIZE)
    return page_request.page("log.html", entries=entries, paging=paging)


def _contact(page_request: PageRequest) -> tuple[str, str]:
    return page_request.field("firm"), page_request.field("email")


def _role(page_request: PageRequest) -> Role:
    for role in accounts.ROLES:
        if role == page_request.field("role"):
            return role
    raise InputError.at(Place(), Message("desk.accounts.no_role"))


def _page(page_request: PageRequest, **refusal: Any) -> Response:
    return page_request.page(
        "users.html", accounts=accounts.list_accounts(page_request.service.store), **refusal
    )
