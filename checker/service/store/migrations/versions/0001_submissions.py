"""Migration 1: submissions, their jobs, and what the jobs make. It is released, and must stay."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    """Creates the first tables."""
    op.create_table(
        "blobs",
        sa.Column("sha256", sa.String, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
        sa.PrimaryKeyConstraint("sha256", name="pk_blobs"),
    )
    op.create_table(
        "submissions",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("name", sa.String, nullable=False),
        sa.Column("owner", sa.String, index=True),
        sa.Column("previous_id", sa.String, index=True),
        sa.Column("status", sa.String, nullable=False, index=True),
        sa.Column("outcome", sa.String),
        sa.Column("structures", sa.Integer, nullable=False),
        sa.Column("engine", sa.String, nullable=False),
        sa.Column("design_file", sa.String, nullable=False),
        sa.Column("design_blob", sa.String, nullable=False),
        sa.Column("defaults_file", sa.String),
        sa.Column("defaults_blob", sa.String),
        sa.Column("catalog_blob", sa.String, nullable=False),
        sa.Column("idempotency_key", sa.String),
        sa.Column("search_words", sa.String, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False, index=True),
        sa.Column("started_at", sa.DateTime),
        sa.Column("finished_at", sa.DateTime),
        sa.PrimaryKeyConstraint("id", name="pk_submissions"),
        sa.UniqueConstraint("idempotency_key", name="uq_submissions_idempotency_key"),
        _foreign_key("submissions", "previous_id", "submissions.id"),
        _foreign_key("submissions", "design_blob", "blobs.sha256"),
        _foreign_key("submissions", "defaults_blob", "blobs.sha256"),
        _foreign_key("submissions", "catalog_blob", "blobs.sha256"),
    )
    op.create_table(
        "jobs",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("submission_id", sa.String, nullable=False),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("arguments", sa.JSON, nullable=False),
        sa.Column("key", sa.String, nullable=False),
        sa.Column("lane", sa.String, nullable=False),
        sa.Column("status", sa.String, nullable=False),
        sa.Column("attempts", sa.Integer, nullable=False),
        sa.Column("message_id", sa.String),
        sa.Column("progress", sa.Double, nullable=False),
        sa.Column("engine", sa.String),
        sa.Column("failure", sa.JSON),
        sa.Column("bad_input", sa.Boolean, nullable=False),
        sa.Column("duration_s", sa.Double),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("sent_at", sa.DateTime),
        sa.Column("started_at", sa.DateTime),
        sa.Column("heartbeat_at", sa.DateTime, index=True),
        sa.Column("finished_at", sa.DateTime),
        sa.PrimaryKeyConstraint("id", name="pk_jobs"),
        sa.UniqueConstraint("submission_id", "key", name="uq_jobs_submission_id"),
        sa.Index("ix_jobs_status", "status", "lane"),
        _foreign_key("jobs", "submission_id", "submissions.id"),
    )
    op.create_table(
        "checks",
        sa.Column("submission_id", sa.String, nullable=False),
        sa.Column("position", sa.Integer, nullable=False),
        sa.Column("job_id", sa.String, nullable=False),
        sa.Column("pack_id", sa.String, nullable=False, index=True),
        sa.Column("pack_version", sa.String, nullable=False),
        sa.Column("pack_sha256", sa.String, nullable=False),
        sa.Column("pack_blob", sa.String, nullable=False),
        sa.Column("outcome", sa.String),
        sa.Column("counts", sa.JSON),
        sa.PrimaryKeyConstraint("submission_id", "position", name="pk_checks"),
        sa.UniqueConstraint("job_id", name="uq_checks_job_id"),
        _foreign_key("checks", "submission_id", "submissions.id"),
        _foreign_key("checks", "job_id", "jobs.id"),
        _foreign_key("checks", "pack_blob", "blobs.sha256"),
    )
    op.create_table(
        "outputs",
        sa.Column("job_id", sa.String, nullable=False),
        sa.Column("part", sa.String, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
        sa.PrimaryKeyConstraint("job_id", "part", name="pk_outputs"),
        _foreign_key("outputs", "job_id", "jobs.id"),
    )
    op.create_table(
        "pulses",
        sa.Column("lane", sa.String, nullable=False),
        sa.Column("seen_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("lane", name="pk_pulses"),
    )
    op.create_table(
        "upload_counts",
        sa.Column("owner", sa.String, nullable=False),
        sa.Column("minute", sa.DateTime, nullable=False),
        sa.Column("uploads", sa.Integer, nullable=False),
        sa.PrimaryKeyConstraint("owner", name="pk_upload_counts"),
    )


def _foreign_key(table: str, column: str, target: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint([column], [target], name=f"fk_{table}_{column}")
