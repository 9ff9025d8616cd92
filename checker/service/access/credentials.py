"""Logins and API tokens: random secrets, of which the database has only a hash."""

import hashlib
import secrets
from datetime import timedelta

from sqlalchemy import delete, or_, select
from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import printable
from checker.service.access.accounts import caller_of, find_account, known_name
from checker.service.access.activity_log import record_action
from checker.service.caller import Caller
from checker.service.refusals import ConflictError, NotFoundError
from checker.service.store.database import Store, now
from checker.service.store.tables import Account, Credential, CredentialKind

_LONGEST_LABEL = 100


def new_secret() -> str:
    return "apoyo_" + secrets.token_urlsafe(32)


def digest(secret: str) -> str:
    """A secret of 256 random bits needs no slow hash."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def issue(
    session: Session, account: str, kind: CredentialKind, life: timedelta | None, label: str = ""
) -> tuple[Credential, str]:
    secret, moment = new_secret(), now(session)
    session.execute(delete(Credential).where(Credential.expires_at <= moment))
    credential = Credential(
        id=secrets.token_hex(6),
        account=account,
        kind=kind,
        sha256=digest(secret),
        label=printable(label.strip())[:_LONGEST_LABEL],
        created_at=moment,
        expires_at=None if life is None else moment + life,
    )
    session.add(credential)
    return credential, secret


def holder(session: Session, kind: CredentialKind, secret: str) -> Caller | None:
    account = session.scalar(
        select(Account)
        .join(Credential)
        .where(Credential.sha256 == digest(secret), Credential.kind == kind, ~Account.disabled)
        .where(or_(Credential.expires_at.is_(None), Credential.expires_at > now(session)))
    )
    return caller_of(account) if account else None


def issue_token(store: Store, by: Caller, name: str, label: str, days: int | None = None) -> str:
    with store.writing() as session:
        account = find_account(session, name)
        if account.disabled:
            raise ConflictError.because(Message("access.account_disabled"))
        life = None if days is None else timedelta(days)
        token, secret = issue(session, account.name, "token", life, label)
        record_action(session, by, "token_issued", account=account.name, token=token.id)
    return secret


def list_tokens(store: Store, name: str | None = None) -> list[Credential]:
    """One account's, or everyone's."""
    tokens = select(Credential).filter_by(kind="token").order_by(Credential.created_at)
    with store.reading() as session:
        if name is not None:
            tokens = tokens.filter_by(account=known_name(session, name))
        return list(session.scalars(tokens))


def revoke_token(store: Store, by: Caller, token_id: str) -> None:
    """One's own; an administrator, anyone's."""
    with store.writing() as session:
        token = session.get(Credential, printable(token_id))
        if not (token and token.kind == "token" and (by.administers or token.account == by.name)):
            raise NotFoundError.because(Message("access.token_not_found"))
        session.delete(token)
        record_action(session, by, "token_revoked", account=token.account, token=token.id)
