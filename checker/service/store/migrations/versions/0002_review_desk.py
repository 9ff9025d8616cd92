"""Migration 2: accounts, drafts, and a log that cannot be edited. It is released, and must stay."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

_SQLITE_LOG_TRIGGERS = (
    "CREATE TRIGGER log_no_update BEFORE UPDATE ON log "
    "BEGIN SELECT RAISE(ABORT, 'the log cannot be edited'); END",
    "CREATE TRIGGER log_no_delete BEFORE DELETE ON log "
    "BEGIN SELECT RAISE(ABORT, 'the log cannot be edited'); END",
    # INSERT OR REPLACE deletes a row without firing the trigger on DELETE.
    "CREATE TRIGGER log_no_replace BEFORE INSERT ON log WHEN NEW.id IN (SELECT id FROM log) "
    "BEGIN SELECT RAISE(ABORT, 'the log cannot be edited'); END",
)
_POSTGRESQL_LOG_TRIGGERS = (
    "CREATE FUNCTION refuse_log_edit() RETURNS trigger LANGUAGE plpgsql AS "
    "$$ BEGIN RAISE EXCEPTION 'the log cannot be edited'; END $$",
    "CREATE TRIGGER log_no_edit BEFORE UPDATE OR DELETE OR TRUNCATE ON log "
    "FOR EACH STATEMENT EXECUTE FUNCTION refuse_log_edit()",
)


def upgrade() -> None:
    """Adds the tables, and starts the log with the submissions that are already there."""
    _add_account_tables()
    _add_drafts()
    _add_log()


def _add_account_tables() -> None:
    op.create_table(
        "accounts",
        sa.Column("name", sa.String, nullable=False),
        sa.Column("role", sa.String, nullable=False),
        sa.Column("password_hash", sa.String, nullable=False),
        sa.Column("disabled", sa.Boolean, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("name", name="pk_accounts"),
    )
    op.create_table(
        "credentials",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("account", sa.String, nullable=False, index=True),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("sha256", sa.String, nullable=False),
        sa.Column("label", sa.String, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("expires_at", sa.DateTime),
        sa.PrimaryKeyConstraint("id", name="pk_credentials"),
        sa.UniqueConstraint("sha256", name="uq_credentials_sha256"),
        sa.ForeignKeyConstraint(["account"], ["accounts.name"], name="fk_credentials_account"),
    )
    op.create_table(
        "login_attempts",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("name", sa.String, nullable=False),
        sa.Column("address", sa.String, nullable=False),
        sa.Column("at", sa.DateTime, nullable=False, index=True),
        sa.PrimaryKeyConstraint("id", name="pk_login_attempts"),
    )


def _add_drafts() -> None:
    op.create_table(
        "drafts",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("owner", sa.String, index=True),
        sa.Column("previous_id", sa.String),
        sa.Column("packs", sa.JSON, nullable=False),
        sa.Column("design_file", sa.String, nullable=False),
        sa.Column("design", sa.LargeBinary, nullable=False),
        sa.Column("defaults_file", sa.String),
        sa.Column("defaults", sa.LargeBinary),
        sa.Column("answers", sa.JSON),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_drafts"),
    )


def _add_log() -> None:
    op.create_table(
        "log",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("at", sa.DateTime, nullable=False),
        sa.Column("actor", sa.String),
        sa.Column("action", sa.String, nullable=False),
        sa.Column("submission_id", sa.String, index=True),
        sa.Column("details", sa.JSON, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_log"),
        sa.ForeignKeyConstraint(["submission_id"], ["submissions.id"], name="fk_log_submission_id"),
    )
    op.execute(
        "INSERT INTO log (at, actor, action, submission_id, details) "
        "SELECT created_at, owner, 'submitted', id, '{}' FROM submissions ORDER BY created_at"
    )
    if op.get_bind().dialect.name == "sqlite":
        statements: tuple[str, ...] = _SQLITE_LOG_TRIGGERS
    else:
        statements = _POSTGRESQL_LOG_TRIGGERS
    for statement in statements:
        op.execute(statement)
