"""Adding and changing accounts, for the desk's administration page and for `apoyo users`.

Each change is written to the activity log in the name of the caller `by`. Whoever calls these
functions must first check that this caller may make the change.
"""

import re
from typing import get_args

from sqlalchemy import delete, inspect, select, union, update
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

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
ROLE_NAMES: dict[Role, Message] = {
    "submitter": Message("access.role_submitter"),
    "reviewer": Message("access.role_reviewer"),
    "administrator": Message("access.role_administrator"),
}
LONGEST_NAME = 80

_VALID_NAME = re.compile(rf"[a-z0-9][a-z0-9._@+-]{{0,{LONGEST_NAME - 1}}}")
_VALID_EMAIL = re.compile(r"[\w.%+'-]{1,64}@[\w.-]{1,190}", re.ASCII)


def normalise_account_name(written: str) -> str:
    """A typed user name as it is stored: trimmed and in lower case. No account need have it."""
    return printable(written.strip().lower())


def caller_of(account: Account) -> Caller:
    """The caller that an account acts as, with the rights of its role."""
    return Caller(
        name=account.name,
        sees_all=account.role != "submitter",
        administers=account.role == "administrator",
        firm=account.firm,
    )


def has_accounts(session: Session) -> bool:
    """Whether any account exists.

    Disabled ones count, since disabling the last account must not open the service to all.
    """
    return session.scalar(select(Account.name).limit(1)) is not None


def list_accounts(store: Store) -> list[Account]:
    """Every account, in order of name."""
    with store.reading() as session:
        # A database of the first release, not yet migrated, has no firms and no e-mail addresses.
        described = inspect(session.connection()).get_columns("accounts")
        present = {column["name"] for column in described}
        columns = [column for column in Account.__table__.columns if column.name in present]
        rows = session.execute(select(*columns).order_by(Account.name)).mappings()
        return [Account(**row) for row in rows]


def reviewer_names(session: Session) -> list[str]:
    """The names of the enabled accounts that may review, in order."""
    reviewers = select(Account.name).where(Account.role != "submitter", ~Account.disabled)
    return list(session.scalars(reviewers.order_by(Account.name)))


def existing_account_name(session: Session, written: str) -> str:
    """The stored form of a user name. Refuses a name that no account has."""
    name = session.scalar(select(Account.name).filter_by(name=normalise_account_name(written)))
    if name is None:
        raise NotFoundError.because(Message("access.account_not_found", name=quote(written)))
    return name


def find_account(session: Session, name: str) -> Account:
    """The account that has a name. Refuses a name that no account has."""
    return session.get_one(Account, existing_account_name(session, name))


def add_account(
    store: Store, by: Caller, name: str, role: Role, password: str, firm: str = "", email: str = ""
) -> None:
    """Creates an account. Refuses a name that is taken or is not valid."""
    name = normalise_account_name(name)
    if not _VALID_NAME.fullmatch(name):
        cause = Message("access.invalid_user_name", n=LONGEST_NAME)
        raise InputError.at(Place(element=quote(name)), cause)
    account = Account(name=name, role=role, password_hash=hash_password(password), disabled=False)
    try:
        with store.writing() as session:
            account.created_at = now(session)
            session.add(account)
            record_action(session, by, "account_added", account=name, role=role)
            _set_firm(session, by, account, firm)
            _set_email(session, by, account, email)
    except IntegrityError:
        raise ConflictError.because(Message("access.account_exists", name=quote(name))) from None


def set_role(store: Store, by: Caller, name: str, role: Role) -> None:
    """Changes the role of someone else's account."""
    with store.writing() as session:
        account = _find_someone_elses_account(session, by, name)
        account.role = role
        record_action(session, by, "role_changed", account=account.name, role=role)


def set_disabled(store: Store, by: Caller, name: str, disabled: bool) -> None:
    """Disables or enables someone else's account. Disabling ends its logins and its tokens."""
    with store.writing() as session:
        account = _find_someone_elses_account(session, by, name)
        account.disabled = disabled
        if disabled:
            session.execute(delete(Credential).filter_by(account=account.name))
            record_action(session, by, "account_disabled", account=account.name)
        else:
            record_action(session, by, "account_enabled", account=account.name)


def set_password(store: Store, by: Caller, name: str, password: str) -> None:
    """Changes an account's password, which also ends its logins and lifts its lockout."""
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
    """Changes an account's firm and e-mail. None leaves one as it is, and "" clears it."""
    with store.writing() as session:
        account = find_account(session, name)
        if firm is not None:
            _set_firm(session, by, account, firm)
        if email is not None:
            _set_email(session, by, account, email)


def _set_firm(session: Session, by: Caller, account: Account, written: str) -> None:
    firm = _firm_as_already_spelled(session, written)
    if firm == account.firm:
        return
    account.firm = firm
    # The account's projects that have no firm are given the new one. The others keep the firm that
    # they were sent for.
    without_firm = update(Submission).filter_by(project_owner=account.name, firm=None)
    session.execute(without_firm.values(firm=firm))
    record_action(session, by, "firm_changed", account=account.name, value=firm)


def _set_email(session: Session, by: Caller, account: Account, written: str) -> None:
    email = written.strip() or None
    if email == account.email:
        return
    if email and not _VALID_EMAIL.fullmatch(email):
        raise InputError.at(Place(element=quote(email)), Message("access.invalid_email"))
    account.email = email
    record_action(session, by, "email_changed", account=account.name)


def _firm_as_already_spelled(session: Session, written: str) -> str | None:
    """A firm's name as it is stored. A difference of case or accents does not make another firm."""
    firm = printable(" ".join(written.split()))
    if len(firm) > LONGEST_NAME:
        cause = Message("access.firm_name_too_long", n=LONGEST_NAME)
        raise InputError.at(Place(element=quote(firm)), cause)
    known_firms = session.scalars(union(select(Account.firm), select(Submission.firm))).all()
    for known in known_firms:
        if known and fold(known) == fold(firm):
            return str(known)
    return firm or None


def _find_someone_elses_account(session: Session, by: Caller, name: str) -> Account:
    account = find_account(session, name)
    if account.name == by.name:
        raise ConflictError.because(Message("access.own_account"))
    return account
