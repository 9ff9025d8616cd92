"""The tables of accounts and of the log."""

from datetime import datetime
from typing import Any, Literal

from sqlalchemy import JSON, ForeignKey, String
from sqlalchemy.orm import Mapped, mapped_column

from checker.service.store.tables import Base

Role = Literal["submitter", "reviewer", "administrator"]
CredentialKind = Literal["login", "token"]
Action = Literal[
    "submitted",
    "cancelled",
    "retried",
    "assigned",
    "filed",
    "erased",
    "commented",
    "waived",
    "waiver_withdrawn",
    "approved",
    "returned",
    "reopened",
    "account_added",
    "account_disabled",
    "account_enabled",
    "role_changed",
    "password_changed",
    "firm_changed",
    "email_changed",
    "signed_in",
    "sign_in_failed",
    "token_issued",
    "token_revoked",
]


class Account(Base):
    """Never deleted, so that no one else can come to own its submissions or its log."""

    __tablename__ = "accounts"

    name: Mapped[str] = mapped_column(primary_key=True)
    role: Mapped[Role] = mapped_column(String)
    password_hash: Mapped[str]
    disabled: Mapped[bool]
    firm: Mapped[str | None]
    email: Mapped[str | None]
    created_at: Mapped[datetime]


class Credential(Base):
    """A login or an API token. Only the hash of its secret is kept."""

    __tablename__ = "credentials"

    id: Mapped[str] = mapped_column(primary_key=True)
    account: Mapped[str] = mapped_column(ForeignKey("accounts.name"), index=True)
    kind: Mapped[CredentialKind] = mapped_column(String)
    sha256: Mapped[str] = mapped_column(unique=True)
    label: Mapped[str]
    created_at: Mapped[datetime]
    expires_at: Mapped[datetime | None]


class LoginAttempt(Base):
    """A password that was tried lately and has not proved right."""

    __tablename__ = "login_attempts"

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    address: Mapped[str]
    at: Mapped[datetime] = mapped_column(index=True)


class Entry(Base):
    """One line of the log. Triggers refuse any change to it."""

    __tablename__ = "log"

    id: Mapped[int] = mapped_column(primary_key=True)
    at: Mapped[datetime]
    actor: Mapped[str | None]
    """None for whoever works at the service's own machine, with no account."""
    action: Mapped[Action] = mapped_column(String)
    submission_id: Mapped[str | None] = mapped_column(index=True)
    """No foreign key: the log outlives a submission that is erased."""
    details: Mapped[dict[str, Any]] = mapped_column(JSON)
