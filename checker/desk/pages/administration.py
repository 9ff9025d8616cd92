"""The pages that only an administrator sees: every account, and the service's whole log."""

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


def _only_administrators(page_request: ThePageRequest) -> None:
    require_administrator(page_request.caller)


router = APIRouter(dependencies=[Depends(_only_administrators)])


@router.get("/users")
def users_page(page_request: ThePageRequest) -> Response:
    """Lists the accounts, each with the forms that change it."""
    return _render_users(page_request)


@router.post("/users")
def add_user(page_request: ThePageRequest) -> Response:
    """Adds an account. The very first one can be added only on the command line."""
    if page_request.caller.name is None:
        raise ForbiddenError.because(Message("desk.accounts.first_account_at_server"))
    try:
        accounts.add_account(
            page_request.service.store,
            page_request.caller,
            page_request.field("name"),
            _chosen_role(page_request),
            page_request.raw_field("password"),
            page_request.field("firm"),
            page_request.field("email"),
        )
    except InputError as error:
        return _render_users(page_request, **refusal_arguments(error))
    return redirect_to("/users")


@router.post("/users/{name}")
def change_user(page_request: ThePageRequest, name: str) -> Response:
    """Changes one thing about an account. The button that was pressed says which."""
    store = page_request.service.store
    caller = page_request.caller
    try:
        match page_request.field("change"):
            case "password":
                accounts.set_password(store, caller, name, page_request.raw_field("password"))
            case "contact":
                firm = page_request.field("firm")
                accounts.set_contact(store, caller, name, firm, page_request.field("email"))
            case "disable":
                accounts.set_disabled(store, caller, name, True)
            case "enable":
                accounts.set_disabled(store, caller, name, False)
            case _:
                accounts.set_role(store, caller, name, _chosen_role(page_request))
    except InputError as error:
        return _render_users(page_request, **refusal_arguments(error))
    return redirect_to("/users?changed=1")


@router.get("/log")
def log_page(page_request: ThePageRequest, page: PageNumber = 1) -> Response:
    """Lists who did what, the latest first."""
    with page_request.service.store.reading() as session:
        paging = Paging(page, activity_log.count_entries(session))
        entries = activity_log.latest_entries(session, paging.skipped, PAGE_SIZE)
    return page_request.page("log.html", entries=entries, paging=paging)


def _chosen_role(page_request: PageRequest) -> Role:
    for role in accounts.ROLES:
        if role == page_request.field("role"):
            return role
    raise InputError.at(Place(), Message("desk.accounts.no_role_chosen"))


def _render_users(page_request: PageRequest, **refusal: Any) -> Response:
    all_accounts = accounts.list_accounts(page_request.service.store)
    return page_request.page("users.html", accounts=all_accounts, **refusal)
