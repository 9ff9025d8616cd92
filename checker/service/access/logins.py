"""Signing in with a password and signing out, with a limit on guesses that all processes share."""

from datetime import timedelta

import structlog
from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import printable
from checker.service.access.accounts import LONGEST_NAME, caller_of, normalise_account_name
from checker.service.access.activity_log import record_action
from checker.service.access.credentials import hash_secret, issue_credential
from checker.service.access.passwords import password_matches
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.refusals import ForbiddenError, TooManyRequestsError
from checker.service.store.database import Store, now
from checker.service.store.tables import Account, Credential, LoginAttempt

log = structlog.get_logger(__name__)

WINDOW_MINUTES = 15
# The tight limit is on a name from one address, so that a stranger does not easily lock anyone out.
MOST_GUESSES = 5
MOST_GUESSES_OF_A_NAME_OR_ADDRESS = 30

_POSTGRES_LOCK_ID = int.from_bytes(b"login")
_UNKNOWN_NAME = "?"


def sign_in(service: Service, name: str, password: str, address: str) -> str:
    """The secret of a new login, for a client at an IP `address` who gave the right password."""
    verified = verify_password(service.store, name, password, address)
    with service.store.writing() as session:
        account = session.get_one(Account, verified.name, with_for_update=True)
        # A password that was changed while it was being checked opens nothing.
        if account.password_hash != verified.password_hash:
            raise ForbiddenError.because(Message("access.wrong_name_or_password"))
        record_action(session, caller_of(account), "signed_in", address=printable(address))
        lifetime = timedelta(hours=service.settings.login_hours)
        return issue_credential(session, account.name, "login", lifetime).secret


def sign_out(store: Store, secret: str) -> None:
    """Ends the login that has this secret."""
    with store.writing() as session:
        session.execute(delete(Credential).filter_by(sha256=hash_secret(secret), kind="login"))


def verify_password(store: Store, name: str, password: str, address: str) -> Account:
    """The enabled account that has this name and password. A wrong guess is counted and refused."""
    name = normalise_account_name(name)[: LONGEST_NAME + 1]
    address = printable(address)
    _count_attempt(store, name, address)

    with store.reading() as session:
        account = session.get(Account, name)
    is_right = password_matches(password, account.password_hash if account else None)
    if account is None or account.disabled or not is_right:
        _record_failure(store, account, address)
        raise ForbiddenError.because(Message("access.wrong_name_or_password"))

    with store.writing() as session:
        session.execute(delete(LoginAttempt).filter_by(name=name, address=address))
    return account


def _count_attempt(store: Store, name: str, address: str) -> None:
    """This comes before the password is checked, so that guesses sent together all count."""
    with store.writing() as session:
        # On SQLite, writers take turns anyway.
        if not store.is_sqlite:
            session.execute(select(func.pg_advisory_xact_lock(_POSTGRES_LOCK_ID)))
        moment = now(session)
        is_forgotten = LoginAttempt.at < moment - timedelta(minutes=WINDOW_MINUTES)
        session.execute(delete(LoginAttempt).where(is_forgotten))

        if _is_locked_out(session, name, address):
            log.warning("sign_in_throttled", client=address)
            cause = Message("access.too_many_failed_attempts", n=WINDOW_MINUTES)
            raise TooManyRequestsError.because(cause)
        session.add(LoginAttempt(name=name, address=address, at=moment))


def _is_locked_out(session: Session, name: str, address: str) -> bool:
    def attempts(**columns: str) -> int:
        count = select(func.count()).select_from(LoginAttempt).filter_by(**columns)
        return session.execute(count).scalar_one()

    return (
        attempts(name=name, address=address) >= MOST_GUESSES
        or attempts(name=name) >= MOST_GUESSES_OF_A_NAME_OR_ADDRESS
        or attempts(address=address) >= MOST_GUESSES_OF_A_NAME_OR_ADDRESS
    )


def _record_failure(store: Store, account: Account | None, address: str) -> None:
    # A name that is no account's is not recorded: it may be a password typed in the wrong box.
    name = account.name if account else _UNKNOWN_NAME
    log.warning("sign_in_failed", user=name, client=address)
    with store.writing() as session:
        record_action(session, Caller(name, sees_all=False), "sign_in_failed", address=address)
