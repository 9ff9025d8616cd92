"""Removing what is stored. A submission goes only when an administrator has asked for it."""

from contextlib import suppress
from datetime import timedelta

import structlog
from sqlalchemy import ColumnElement, delete, exists, select, update
from sqlalchemy.exc import IntegrityError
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

_VIEWS_KEPT = timedelta(days=1)


def erase(service: Service, caller: Caller, submission_id: str, **why: object) -> None:
    """Its files, its results and all that was made of them. Its entries stay in the log."""
    with service.store.writing() as session:
        submission = job_states.lock_submission(session, find(session, caller, submission_id).id)
        require_administrator(caller)
        id_, checks = submission.id, submission.checks
        blobs = {submission.design_blob, submission.defaults_blob, submission.catalog_blob}
        blobs |= {check.pack_blob for check in checks}
        for table in (Submission, Draft):
            later = update(table).where(table.previous_id == id_)
            session.execute(later.values(previous_id=submission.previous_id))
        session.execute(delete(Check).filter_by(submission_id=id_))
        against_it = (Job.kind == "changes") & (Job.arguments["against"].as_string() == id_)
        _delete_jobs(session, (Job.submission_id == id_) | against_it)
        session.execute(delete(Submission).filter_by(id=id_))
        for sha256 in filter(None, blobs):
            # The foreign keys keep one that another submission has, or is just now taking.
            with suppress(IntegrityError), session.begin_nested():
                session.execute(delete(Blob).filter_by(sha256=sha256))
        record_action(session, caller, "erased", id_, **why)
    service.store.drop_old_pages()
    log.info("submission_erased", submission=id_)


def tidy_up(service: Service) -> None:
    """Drops old pictures, which can be made again, and erases what is over the age limit."""
    with service.store.writing() as session:
        moment = now(session)
        is_old = Job.status.not_in(OPEN_STATUSES) & (Job.finished_at < moment - _VIEWS_KEPT)
        _delete_jobs(session, (Job.kind == "view") & is_old)
    if (days := service.settings.keep_days) is None:
        return
    since, later = moment - timedelta(days), aliased(Submission)
    touched = exists().where(LogEntry.submission_id == Submission.id, LogEntry.at >= since)
    revised = exists().where(later.previous_id == Submission.id, later.created_at >= since)
    idle = (
        Submission.created_at < since,
        Submission.status.not_in(OPEN_STATUSES),
        ~touched,
        ~revised,
    )
    with service.store.reading() as session:
        expired = list(session.scalars(select(Submission.id).where(*idle)))
    for submission_id in expired:
        with suppress(NotFoundError):  # another API process was quicker
            erase(service, LOCAL_CALLER, submission_id, keep_days=days)


def _delete_jobs(session: Session, which: ColumnElement[bool]) -> None:
    session.execute(delete(Output).where(Output.job_id.in_(select(Job.id).where(which))))
    session.execute(delete(Job).where(which))
