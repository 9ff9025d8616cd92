"""Erasing submissions, and the hourly tidying that removes what has grown too old.

A submission goes only when an administrator has asked for it, directly or by `APOYO_KEEP_DAYS`.
"""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, timedelta

import structlog
from sqlalchemy import ColumnElement, and_, delete, exists, or_, select, update
from sqlalchemy.exc import IntegrityError, SQLAlchemyError
from sqlalchemy.orm import Session, aliased

from checker.service.access.activity_log import record_action
from checker.service.caller import LOCAL_CALLER, Caller, require_administrator
from checker.service.context import Service
from checker.service.queue import job_states
from checker.service.refusals import NotFoundError
from checker.service.store.database import now
from checker.service.store.tables import (
    OPEN_STATUSES,
    Blob,
    Check,
    Draft,
    Job,
    LogEntry,
    Output,
    Submission,
)
from checker.service.submissions.lookup import find

log = structlog.get_logger(__name__)

_TIDY_EVERY_S = 3600
_VIEWS_KEPT_FOR = timedelta(days=1)


def erase(service: Service, caller: Caller, submission_id: str, **log_details: object) -> None:
    """Erases a submission's files, its results and all made from them. Its log entries stay."""
    with service.store.writing() as session:
        submission = job_states.lock_submission(session, find(session, caller, submission_id).id)
        require_administrator(caller)
        erased_id = submission.id
        blob_hashes = _blob_hashes_of(submission)

        _take_out_of_revision_chain(session, submission)
        session.execute(delete(Check).filter_by(submission_id=erased_id))
        compares_with_it = and_(
            Job.kind == "changes", Job.arguments["against"].as_string() == erased_id
        )
        _delete_jobs(session, or_(Job.submission_id == erased_id, compares_with_it))
        session.execute(delete(Submission).filter_by(id=erased_id))
        _delete_blobs_unless_shared(session, blob_hashes)
        record_action(session, caller, "erased", erased_id, **log_details)
    service.store.empty_write_ahead_file()
    log.info("submission_erased", submission=erased_id)


@contextmanager
def tidying_hourly(service: Service) -> Iterator[None]:
    """Runs `tidy_up` in a thread, now and every hour, for as long as the block lasts."""
    stopping = threading.Event()

    def keep_tidy() -> None:
        while not stopping.is_set():
            try:
                tidy_up(service)
            except SQLAlchemyError as error:
                log.warning("database_unavailable", cause=str(error))
            stopping.wait(_TIDY_EVERY_S)

    thread = threading.Thread(target=keep_tidy, name="tidying", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join(timeout=5)


def tidy_up(service: Service) -> None:
    """Drops old views, which can be made again, and erases the submissions over the age limit."""
    with service.store.writing() as session:
        moment = now(session)
        is_old_view = and_(
            Job.kind == "view",
            Job.status.not_in(OPEN_STATUSES),
            Job.finished_at < moment - _VIEWS_KEPT_FOR,
        )
        _delete_jobs(session, is_old_view)

    keep_days = service.settings.keep_days
    if keep_days is None:
        return
    for submission_id in _idle_submission_ids(service, since=moment - timedelta(days=keep_days)):
        with suppress(NotFoundError):  # Another API process was quicker.
            erase(service, LOCAL_CALLER, submission_id, keep_days=keep_days)


def _idle_submission_ids(service: Service, since: datetime) -> list[str]:
    """The submissions that have ended, and that nobody has acted on or revised since a moment."""
    revision = aliased(Submission)
    was_acted_on = exists().where(LogEntry.submission_id == Submission.id, LogEntry.at >= since)
    was_revised = exists().where(
        revision.previous_id == Submission.id, revision.created_at >= since
    )
    idle = select(Submission.id).where(
        Submission.created_at < since,
        Submission.status.not_in(OPEN_STATUSES),
        ~was_acted_on,
        ~was_revised,
    )
    with service.store.reading() as session:
        return list(session.scalars(idle))


def _blob_hashes_of(submission: Submission) -> set[str]:
    hashes = {check.pack_blob for check in submission.checks}
    hashes |= {submission.design_blob, submission.catalog_blob}
    if submission.defaults_blob:
        hashes.add(submission.defaults_blob)
    return hashes


def _take_out_of_revision_chain(session: Session, submission: Submission) -> None:
    """Its revisions, sent or still drafts, become revisions of the submission before it."""
    for table in (Submission, Draft):
        revisions = update(table).where(table.previous_id == submission.id)
        session.execute(revisions.values(previous_id=submission.previous_id))


def _delete_jobs(session: Session, condition: ColumnElement[bool]) -> None:
    session.execute(delete(Output).where(Output.job_id.in_(select(Job.id).where(condition))))
    session.execute(delete(Job).where(condition))


def _delete_blobs_unless_shared(session: Session, hashes: set[str]) -> None:
    for sha256 in hashes:
        # The foreign keys keep a blob that another submission has, or is just now taking.
        with suppress(IntegrityError), session.begin_nested():
            session.execute(delete(Blob).filter_by(sha256=sha256))
