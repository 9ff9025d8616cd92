"""Migration 3: firms, filing numbers, turns in the queue, notices, saved presets, and erasure.

It is released, and must stay.
"""

import secrets
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

# A revision belongs to the project of whoever sent the first one.
_PROJECT_OWNERS = """
WITH RECURSIVE chain (id, first_owner) AS (
    SELECT id, owner FROM submissions WHERE previous_id IS NULL
    UNION ALL
    SELECT later.id, chain.first_owner
    FROM submissions AS later JOIN chain ON later.previous_id = chain.id
)
SELECT id, first_owner FROM chain WHERE first_owner IS NOT NULL
"""


def upgrade() -> None:
    """Adds the columns and tables, and fills them for the rows that are already there."""
    _add_columns()
    _add_tables()
    _fill_columns()
    _let_the_log_outlive_submissions()


def _add_columns() -> None:
    added: dict[str, list[sa.Column[Any]]] = {
        "accounts": [sa.Column("firm", sa.String), sa.Column("email", sa.String)],
        "drafts": [sa.Column("preset", sa.String), sa.Column("filing_number", sa.String)],
        "submissions": [
            sa.Column("project_owner", sa.String, index=True),
            sa.Column("firm", sa.String, index=True),
            sa.Column("assignee", sa.String, index=True),
            sa.Column("filing_number", sa.String, index=True),
            sa.Column("size", sa.Integer, nullable=False, server_default="0"),
            sa.Column("layouts", sa.JSON),
            sa.Column("unannounced", sa.Boolean, index=True),
        ],
        "jobs": [
            sa.Column("owner", sa.String, nullable=False, server_default=""),
            sa.Column("setbacks", sa.Integer, nullable=False, server_default="0"),
            sa.Column("not_before", sa.DateTime),
        ],
    }
    for table, columns in added.items():
        for column in columns:
            op.add_column(table, column)
    op.create_index("ix_jobs_owner", "jobs", ["owner", "lane", "started_at"])


def _add_tables() -> None:
    op.create_table(
        "presets",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("owner", sa.String, index=True),
        sa.Column("name", sa.String, nullable=False),
        sa.Column("shared", sa.Boolean, nullable=False),
        sa.Column("layout", sa.String, index=True),
        sa.Column("defaults", sa.JSON, nullable=False),
        sa.Column("saved_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_presets"),
    )
    keys = op.create_table(
        "signing_keys",
        sa.Column("purpose", sa.String, nullable=False),
        sa.Column("secret", sa.String, nullable=False),
        sa.PrimaryKeyConstraint("purpose", name="pk_signing_keys"),
    )
    op.bulk_insert(keys, [{"purpose": "letters", "secret": secrets.token_hex(32)}])


def _fill_columns() -> None:
    op.execute("UPDATE submissions SET size = structures")
    op.execute(
        "UPDATE jobs SET owner = (SELECT coalesce(owner, '') FROM submissions "
        "WHERE submissions.id = jobs.submission_id) WHERE status IN ('queued', 'running')"
    )
    database = op.get_bind()
    rows = [dict(row) for row in database.execute(sa.text(_PROJECT_OWNERS)).mappings()]
    if rows:
        fill = sa.text("UPDATE submissions SET project_owner = :first_owner WHERE id = :id")
        database.execute(fill, rows)


def _let_the_log_outlive_submissions() -> None:
    # SQLite drops a constraint by copying the table, which leaves its triggers behind.
    database = op.get_bind()
    triggers = []
    if database.dialect.name == "sqlite":
        query = "SELECT sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = 'log'"
        triggers = list(database.scalars(sa.text(query)))
    with op.batch_alter_table("log") as log:
        log.drop_constraint("fk_log_submission_id", type_="foreignkey")
    for trigger in triggers:
        op.execute(trigger)
