"""Logins and API tokens. Each is a random secret, of which the database keeps only a hash."""

import hashlib
import secrets
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import delete, or_, select
from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import printable
from checker.service.access.accounts import caller_of, existing_account_name, find_account
from checker.service.access.activity_log import record_action
from checker.service.caller import Caller
from checker.service.refusals import ConflictError, NotFoundError
from checker.service.store.database import Store, now
from checker.service.store.tables import Account, Credential, CredentialKind

_LONGEST_LABEL = 100


class IssuedCredential(NamedTuple):
    """A new login or token. Its secret cannot be recovered later."""

    id: str
    secret: str


def new_secret() -> str:
    """A random secret of 256 bits."""
    return "apoyo_" + secrets.token_urlsafe(32)


def hash_secret(secret: str) -> str:
    """What is stored in place of a secret. Unlike a password, it needs no slow hash."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def issue_credential(
    session: Session,
    account_name: str,
    kind: CredentialKind,
    lifetime: timedelta | None,
    label: str = "",
) -> IssuedCredential:
    """Adds a login or a token for an account, and drops everyone's expired ones."""
    moment = now(session)
    session.execute(delete(Credential).where(Credential.expires_at <= moment))
    secret = new_secret()
    credential = Credential(
        id=secrets.token_hex(6),
        account=account_name,
        kind=kind,
        sha256=hash_secret(secret),
        label=printable(label.strip())[:_LONGEST_LABEL],
        created_at=moment,
    )
    if lifetime is not None:
        credential.expires_at = moment + lifetime
    session.add(credential)
    return IssuedCredential(credential.id, secret)


def caller_with_secret(session: Session, kind: CredentialKind, secret: str) -> Caller | None:
    """Whose secret this is. None if it is unknown or expired, or if its account is disabled."""
    is_current = or_(Credential.expires_at.is_(None), Credential.expires_at > now(session))
    account = session.scalar(
        select(Account)
        .join(Credential)
        .where(Credential.sha256 == hash_secret(secret), Credential.kind == kind)
        .where(is_current, ~Account.disabled)
    )
    if account is None:
        return None
    return caller_of(account)


def issue_token(store: Store, by: Caller, name: str, label: str, days: int | None = None) -> str:
    """The secret of a new API token for an account. Without `days`, it never expires."""
    with store.writing() as session:
        account = find_account(session, name)
        if account.disabled:
            raise ConflictError.because(Message("access.account_disabled"))
        lifetime = None if days is None else timedelta(days=days)
        token = issue_credential(session, account.name, "token", lifetime, label)
        record_action(session, by, "token_issued", account=account.name, token=token.id)
    return token.secret


def list_tokens(store: Store, name: str | None = None) -> list[Credential]:
    """One account's API tokens, or everyone's, oldest first."""
    tokens = select(Credential).filter_by(kind="token").order_by(Credential.created_at)
    with store.reading() as session:
        if name is not None:
            tokens = tokens.filter_by(account=existing_account_name(session, name))
        return list(session.scalars(tokens))


def revoke_token(store: Store, by: Caller, token_id: str) -> None:
    """Deletes one of the caller's own tokens. An administrator may delete anyone's."""
    with store.writing() as session:
        token = session.get(Credential, printable(token_id))
        if token is None or not _may_revoke(by, token):
            raise NotFoundError.because(Message("access.token_not_found"))
        session.delete(token)
        record_action(session, by, "token_revoked", account=token.account, token=token.id)


def _may_revoke(caller: Caller, credential: Credential) -> bool:
    if credential.kind != "token":
        return False
    return caller.administers or credential.account == caller.name
