"""Every table of the database. Each change to one needs a revision in `migrations/versions/`.

A `Submission` has one `Check` for each of its packs, and each check has a `Job`. Later jobs make
reports and other answers from it. What a job made is in `Output`, and the uploads are in `Blob`.
The desk's tables and those of accounts follow.
"""

import uuid
from datetime import UTC, datetime
from typing import Any, Literal

from sqlalchemy import (
    JSON,
    DateTime,
    Dialect,
    ForeignKey,
    Index,
    MetaData,
    String,
    TypeDecorator,
    UniqueConstraint,
)
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship

from checker.verdicts.status import ReportStatus

JobStatus = Literal["queued", "running", "done", "failed", "cancelled"]
"""The status of a job. A submission has the same ones, by the state of its checks."""
OPEN_STATUSES: tuple[JobStatus, ...] = ("queued", "running")
STOPPED_STATUSES: tuple[JobStatus, ...] = ("failed", "cancelled")

JobKind = Literal[
    "check",
    "report",
    "explanation",
    "comparison",
    "changes",
    "sizing",
    "margins",
    "view",
    "letter",
    "notice",
]
"""The API publishes these. `workers/registry.py` has the function of each."""

Lane = Literal["small", "large"]
"""The queue has a lane for cheap jobs, and another for those that hold a worker for long."""
LANES: tuple[Lane, ...] = ("small", "large")

Role = Literal["submitter", "reviewer", "administrator"]
CredentialKind = Literal["login", "token"]
LogAction = Literal[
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


class UtcDateTime(TypeDecorator[datetime]):
    """A time in UTC that keeps its zone on SQLite too."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        """The database gets the time in UTC, without its zone."""
        if value is None:
            return None
        return value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        """A stored time gets its zone back."""
        if value is None:
            return None
        return value.replace(tzinfo=UTC)


class Base(DeclarativeBase):
    """The base class of every table."""

    type_annotation_map = {datetime: UtcDateTime}
    # SQLite can alter only the constraints that have names.
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_name)s",
            "ix": "ix_%(table_name)s_%(column_0_name)s",
        }
    )


def new_id() -> str:
    """A random id for a new row."""
    return uuid.uuid4().hex


# Submissions, and the queue of their jobs.


class Blob(Base):
    """An upload, or the snapshot of a pack or of the catalog: compressed, and stored once."""

    __tablename__ = "blobs"

    sha256: Mapped[str] = mapped_column(primary_key=True)
    content: Mapped[bytes]


class Submission(Base):
    """One uploaded design, with all that its verdicts depend on. A revision is another one."""

    __tablename__ = "submissions"

    id: Mapped[str] = mapped_column(primary_key=True)
    name: Mapped[str]
    owner: Mapped[str | None] = mapped_column(index=True)
    """Who uploaded it."""
    project_owner: Mapped[str | None] = mapped_column(index=True)
    """Who uploaded its first revision."""
    firm: Mapped[str | None] = mapped_column(index=True)
    """The project owner's when it was sent: a project stays with the firm when its author goes."""
    assignee: Mapped[str | None] = mapped_column(index=True)
    filing_number: Mapped[str | None] = mapped_column(index=True)
    """In the operator's own records."""
    previous_id: Mapped[str | None] = mapped_column(ForeignKey("submissions.id"), index=True)
    """The submission that this one is a revision of."""
    status: Mapped[JobStatus] = mapped_column(String, index=True)
    outcome: Mapped[ReportStatus | None] = mapped_column(String)
    """The worst status among its reports, once it is done."""
    structures: Mapped[int]
    size: Mapped[int]
    """What its cost goes by: its structures, or its routes' stops if they are more."""
    engine: Mapped[str]
    """The release of Apoyo that made its result or, until then, that accepted it."""
    design_file: Mapped[str]
    design_blob: Mapped[str] = mapped_column(ForeignKey("blobs.sha256"))
    defaults_file: Mapped[str | None]
    defaults_blob: Mapped[str | None] = mapped_column(ForeignKey("blobs.sha256"))
    catalog_blob: Mapped[str] = mapped_column(ForeignKey("blobs.sha256"))
    layouts: Mapped[dict[str, str] | None] = mapped_column(JSON(none_as_null=True), deferred=True)
    """The libraries' layout files that it was read with: the text of each, by name."""
    idempotency_key: Mapped[str | None] = mapped_column(unique=True)
    """A hash of the owner and of the key that the client sent."""
    search_words: Mapped[str]
    """Its names without case or accents, for searches."""
    created_at: Mapped[datetime] = mapped_column(index=True)
    started_at: Mapped[datetime | None]
    finished_at: Mapped[datetime | None]
    unannounced: Mapped[bool | None] = mapped_column(index=True)
    """Its check has ended, and the notices of that are still to be queued."""

    checks: Mapped[list["Check"]] = relationship(order_by="Check.position", lazy="selectin")

    @property
    def failure(self) -> list[dict[str, Any]]:
        """The stored problems of its checks that have failed or were put off."""
        problems = []
        for check in self.checks:
            problems += check.job.failure or []
        return problems


class Check(Base):
    """The check of one submission under one of its packs."""

    __tablename__ = "checks"

    submission_id: Mapped[str] = mapped_column(ForeignKey("submissions.id"), primary_key=True)
    position: Mapped[int] = mapped_column(primary_key=True)
    """The place of its pack among the submission's, from 0."""
    job_id: Mapped[str] = mapped_column(ForeignKey("jobs.id"), unique=True)
    pack_id: Mapped[str] = mapped_column(index=True)
    pack_version: Mapped[str]
    pack_sha256: Mapped[str]
    pack_blob: Mapped[str] = mapped_column(ForeignKey("blobs.sha256"))
    outcome: Mapped[ReportStatus | None] = mapped_column(String)
    counts: Mapped[dict[str, int] | None] = mapped_column(JSON(none_as_null=True))
    """How many verdicts have each status."""

    job: Mapped["Job"] = relationship(lazy="joined", innerjoin=True)


class Job(Base):
    """One task for a worker: a check, or something made later from a finished submission."""

    __tablename__ = "jobs"
    __table_args__ = (
        UniqueConstraint("submission_id", "key"),
        Index(None, "status", "lane"),
        Index(None, "owner", "lane", "started_at"),
    )

    id: Mapped[str] = mapped_column(primary_key=True)
    submission_id: Mapped[str] = mapped_column(ForeignKey("submissions.id"))
    kind: Mapped[JobKind] = mapped_column(String)
    arguments: Mapped[dict[str, Any]] = mapped_column(JSON)
    key: Mapped[str]
    """A hash of the kind and the arguments, so that asking twice makes one job."""
    lane: Mapped[Lane] = mapped_column(String)
    owner: Mapped[str]
    """Whose turn it takes: who asked for it, or empty where there are no accounts."""
    status: Mapped[JobStatus] = mapped_column(String)
    attempts: Mapped[int] = mapped_column(default=0)
    setbacks: Mapped[int] = mapped_column(default=0)
    """Times that it was put off through no fault of its own; `failure` then says why."""
    not_before: Mapped[datetime | None]
    """When a job that was put off may be tried again."""
    message_id: Mapped[str | None]
    """The broker's message under which the last attempt began."""
    progress: Mapped[float] = mapped_column(default=0.0)
    engine: Mapped[str | None]
    """The release of Apoyo that finished it."""
    failure: Mapped[list[dict[str, Any]] | None] = mapped_column(JSON(none_as_null=True))
    bad_input: Mapped[bool] = mapped_column(default=False)
    """The failure lies in what was asked, so that another attempt would fail alike."""
    duration_s: Mapped[float | None]
    created_at: Mapped[datetime]
    sent_at: Mapped[datetime | None]
    """When the dispatcher sent a message for it. Workers take only jobs that have been sent."""
    started_at: Mapped[datetime | None]
    heartbeat_at: Mapped[datetime | None] = mapped_column(index=True)
    finished_at: Mapped[datetime | None]

    submission: Mapped[Submission] = relationship()


class Output(Base):
    """What a job made, compressed. The key is what keeps a result from being written twice."""

    __tablename__ = "outputs"

    job_id: Mapped[str] = mapped_column(ForeignKey("jobs.id"), primary_key=True)
    part: Mapped[str] = mapped_column(primary_key=True)
    content: Mapped[bytes]


class WorkerStatus(Base):
    """When a worker last showed that it serves a lane of the queue."""

    __tablename__ = "pulses"

    lane: Mapped[Lane] = mapped_column(String, primary_key=True)
    seen_at: Mapped[datetime]


class UploadCount(Base):
    """A caller's uploads in the current minute, counted across all API processes."""

    __tablename__ = "upload_counts"

    owner: Mapped[str] = mapped_column(primary_key=True)
    minute: Mapped[datetime]
    uploads: Mapped[int]


# The desk's drafts, presets and keys.


class Draft(Base):
    """An upload that its owner is still completing. It goes when it is sent, or in a week."""

    __tablename__ = "drafts"

    id: Mapped[str] = mapped_column(primary_key=True)
    owner: Mapped[str | None] = mapped_column(index=True)
    previous_id: Mapped[str | None]
    packs: Mapped[list[str]] = mapped_column(JSON)
    design_file: Mapped[str]
    design: Mapped[bytes] = mapped_column(deferred=True)
    defaults_file: Mapped[str | None]
    defaults: Mapped[bytes | None] = mapped_column(deferred=True)
    answers: Mapped[dict[str, Any] | None] = mapped_column(JSON(none_as_null=True))
    """The defaults as the page's form last left them; they replace the uploaded ones."""
    preset: Mapped[str | None]
    """The name of the preset that was applied to it."""
    filing_number: Mapped[str | None]
    created_at: Mapped[datetime]


class Preset(Base):
    """A site, aliases and a reading plan, saved under a name for the next file in that layout."""

    __tablename__ = "presets"

    id: Mapped[str] = mapped_column(primary_key=True)
    owner: Mapped[str | None] = mapped_column(index=True)
    name: Mapped[str]
    shared: Mapped[bool]
    """Saved by a reviewer, and so offered to all reviewers."""
    layout: Mapped[str | None] = mapped_column(index=True)
    """The signature of the headers of the file that it was saved from."""
    defaults: Mapped[dict[str, Any]] = mapped_column(JSON)
    saved_at: Mapped[datetime]


class SigningKey(Base):
    """The secret behind the codes on letters. Here, every API process and every backup has it."""

    __tablename__ = "signing_keys"

    purpose: Mapped[str] = mapped_column(primary_key=True)
    secret: Mapped[str]


# Accounts, and the log of who did what.


class Account(Base):
    """A user. It is never deleted, so that no one else can come to own its submissions or log."""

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


class LogEntry(Base):
    """One line of the activity log. Triggers in the database refuse any change to it."""

    __tablename__ = "log"

    id: Mapped[int] = mapped_column(primary_key=True)
    at: Mapped[datetime]
    actor: Mapped[str | None]
    """None for whoever works at the service's own machine, with no account."""
    action: Mapped[LogAction] = mapped_column(String)
    submission_id: Mapped[str | None] = mapped_column(index=True)
    """No foreign key: the log outlives a submission that is erased."""
    details: Mapped[dict[str, Any]] = mapped_column(JSON)
