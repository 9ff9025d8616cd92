"""Accounts and their roles."""

import re
from typing import get_args

from sqlalchemy import delete, inspect, select, union, update
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import InputError, Place, printable, quote
from checker.common.schema import fold
from checker.service.access.activity_log import record_action
from checker.service.access.passwords import hash_password
from checker.service.caller import Caller
from checker.service.refusals import ConflictError, NotFoundError
from checker.service.store.database import Store, now
from checker.service.store.tables import Account, Credential, LoginAttempt, Role, Submission

ROLES: tuple[Role, ...] = get_args(Role)
ROLE_NAMES: dict[Role, Text] = {
    "submitter": Message("access.role_submitter"),
    "reviewer": Message("access.role_reviewer"),
    "administrator": Message("access.role_administrator"),
}
LONGEST_NAME = 80

_NAME = re.compile(rf"[a-z0-9][a-z0-9._@+-]{{0,{LONGEST_NAME - 1}}}")
_BAD_NAME = Message("access.invalid_user_name", n=LONGEST_NAME)
_EMAIL = re.compile(r"[\w.%+'-]{1,64}@[\w.-]{1,190}", re.ASCII)
_LONG_FIRM = Message("access.firm_name_too_long", n=LONGEST_NAME)


def account_name(written: str) -> str:
    return printable(written.strip().lower())


def caller_of(account: Account) -> Caller:
    role = account.role
    return Caller(account.name, role != "submitter", role == "administrator", account.firm)


def has_accounts(session: Session) -> bool:
    """Disabled ones count: disabling the last account must not open the service to all."""
    return session.scalar(select(Account.name).limit(1)) is not None


def list_accounts(store: Store) -> list[Account]:
    """From a database of the first release too, whose accounts have no firm and no e-mail."""
    with store.reading() as session:
        present = {
            column["name"] for column in inspect(session.connection()).get_columns("accounts")
        }
        columns = (column for column in Account.__table__.columns if column.name in present)
        rows = session.execute(select(*columns).order_by(Account.name)).mappings()
        return [Account(**row) for row in rows]


def reviewer_names(session: Session) -> list[str]:
    able = select(Account.name).where(Account.role != "submitter", ~Account.disabled)
    return list(session.scalars(able.order_by(Account.name)))


def known_name(session: Session, written: str) -> str:
    name = session.scalar(select(Account.name).filter_by(name=account_name(written)))
    if name is None:
        raise NotFoundError.because(Message("access.account_not_found", name=quote(written)))
    return name


def find_account(session: Session, name: str) -> Account:
    return session.get_one(Account, known_name(session, name))


def add_account(
    store: Store, by: Caller, name: str, role: Role, password: str, firm: str = "", email: str = ""
) -> None:
    name = account_name(name)
    if not _NAME.fullmatch(name):
        raise InputError.at(Place(element=quote(name)), _BAD_NAME)
    account = Account(name=name, role=role, password_hash=hash_password(password), disabled=False)
    try:
        with store.writing() as session:
            account.created_at = now(session)
            session.add(account)
            record_action(session, by, "account_added", account=name, role=role)
            _set_contact(session, by, account, firm, email)
    except IntegrityError:
        raise ConflictError.because(Message("access.account_exists", name=quote(name))) from None


def set_role(store: Store, by: Caller, name: str, role: Role) -> None:
    with store.writing() as session:
        account = _anothers(session, by, name)
        account.role = role
        record_action(session, by, "role_changed", account=account.name, role=role)


def set_disabled(store: Store, by: Caller, name: str, disabled: bool) -> None:
    """Disabling also ends the account's logins and revokes its tokens."""
    with store.writing() as session:
        account = _anothers(session, by, name)
        account.disabled = disabled
        if disabled:
            session.execute(delete(Credential).filter_by(account=account.name))
        record_action(
            session, by, "account_disabled" if disabled else "account_enabled", account=account.name
        )


def set_password(store: Store, by: Caller, name: str, password: str) -> None:
    """Also ends the account's logins and lifts its lockout."""
    password_hash = hash_password(password)
    with store.writing() as session:
        account = find_account(session, name)
        account.password_hash = password_hash
        session.execute(delete(Credential).filter_by(account=account.name, kind="login"))
        session.execute(delete(LoginAttempt).filter_by(name=account.name))
        record_action(session, by, "password_changed", account=account.name)


def set_contact(
    store: Store, by: Caller, name: str, firm: str | None = None, email: str | None = None
) -> None:
    """None leaves one as it is, and an empty one clears it."""
    with store.writing() as session:
        _set_contact(session, by, find_account(session, name), firm, email)


def _set_contact(
    session: Session, by: Caller, account: Account, firm: str | None, email: str | None
) -> None:
    if firm is not None and (firm := _firm_as_known(session, firm)) != account.firm:
        account.firm = firm
        # Projects stay with the firm that they were sent for. Those of none come along.
        unshared = update(Submission).filter_by(project_owner=account.name, firm=None)
        session.execute(unshared.values(firm=firm))
        record_action(session, by, "firm_changed", account=account.name, value=firm)
    if email is not None and (email := email.strip() or None) != account.email:
        if email and not _EMAIL.fullmatch(email):
            raise InputError.at(Place(element=quote(email)), Message("access.invalid_email"))
        account.email = email
        record_action(session, by, "email_changed", account=account.name)


def _firm_as_known(session: Session, written: str) -> str | None:
    """Case and accents do not make another firm."""
    firm = printable(" ".join(written.split()))
    if len(firm) > LONGEST_NAME:
        raise InputError.at(Place(element=quote(firm)), _LONG_FIRM)
    known = session.scalars(union(select(Account.firm), select(Submission.firm)))
    return next((name for name in known if name and fold(name) == fold(firm)), firm or None)


def _anothers(session: Session, by: Caller, name: str) -> Account:
    account = find_account(session, name)
    if account.name == by.name:
        raise ConflictError.because(Message("access.own_account"))
    return account
