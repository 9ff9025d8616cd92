"""Signing in and out, with a limit on guesses that all API processes share."""

from datetime import timedelta

import structlog
from sqlalchemy import delete, func, select

from checker.common.messages import Message
from checker.common.problems import printable
from checker.service.access.accounts import LONGEST_NAME, account_name, caller_of
from checker.service.access.activity_log import record_action
from checker.service.access.credentials import digest, issue
from checker.service.access.passwords import is_password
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

_ATTEMPTS_LOCK = int.from_bytes(b"login")
_NO_ONE = "?"
_TOO_MANY = Message("access.too_many_failed_attempts", n=WINDOW_MINUTES)


def sign_in(service: Service, name: str, password: str, address: str) -> str:
    """The secret of a new login."""
    proved = verify_password(service.store, name, password, address)
    with service.store.writing() as session:
        account = session.get_one(Account, proved.name, with_for_update=True)
        # A password that was changed while it was being checked opens nothing.
        if account.password_hash != proved.password_hash:
            raise ForbiddenError.because(Message("access.wrong_name_or_password"))
        record_action(session, caller_of(account), "signed_in", address=printable(address))
        life = timedelta(hours=service.settings.login_hours)
        return issue(session, account.name, "login", life)[1]


def sign_out(store: Store, secret: str) -> None:
    with store.writing() as session:
        session.execute(delete(Credential).filter_by(sha256=digest(secret), kind="login"))


def verify_password(store: Store, name: str, password: str, address: str) -> Account:
    name, address = account_name(name)[: LONGEST_NAME + 1], printable(address)
    _count_attempt(store, name, address)
    with store.reading() as session:
        account = session.get(Account, name)
    is_right = is_password(password, account.password_hash if account else None)
    if not (is_right and account) or account.disabled:
        # A name that is no account's may be a password typed in the wrong box.
        tried = account.name if account else _NO_ONE
        log.warning("sign_in_failed", user=tried, client=address)
        with store.writing() as session:
            record_action(session, Caller(tried, sees_all=False), "sign_in_failed", address=address)
        raise ForbiddenError.because(Message("access.wrong_name_or_password"))
    with store.writing() as session:
        session.execute(delete(LoginAttempt).filter_by(name=name, address=address))
    return account


def _count_attempt(store: Store, name: str, address: str) -> None:
    """Before the password is checked, so that guesses sent together all count."""
    with store.writing() as session:
        if not store.is_sqlite:
            session.execute(select(func.pg_advisory_xact_lock(_ATTEMPTS_LOCK)))
        moment = now(session)
        forgotten = LoginAttempt.at < moment - timedelta(minutes=WINDOW_MINUTES)
        session.execute(delete(LoginAttempt).where(forgotten))

        def tried(**alike: str) -> int:
            count = select(func.count()).select_from(LoginAttempt).filter_by(**alike)
            return session.execute(count).scalar_one()

        if (
            tried(name=name, address=address) >= MOST_GUESSES
            or max(tried(name=name), tried(address=address)) >= MOST_GUESSES_OF_A_NAME_OR_ADDRESS
        ):
            log.warning("sign_in_throttled", client=address)
            raise TooManyRequestsError.because(_TOO_MANY)
        session.add(LoginAttempt(name=name, address=address, at=moment))
