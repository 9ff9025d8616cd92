"""Seeing a submission's jobs, cancelling them and trying them again."""

import structlog
from sqlalchemy import ColumnElement, select, true
from sqlalchemy.orm import Session

from checker.common.language import Text
from checker.common.problems import printable
from checker.service.access.denials import ForbiddenError
from checker.service.access.log import record
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.queue import ledger
from checker.service.refusals import ConflictError, NotFoundError
from checker.service.store.tables import OPEN, STOPPED, Job, Submission
from checker.service.submissions.lookup import find

log = structlog.get_logger(__name__)

_UNKNOWN = Text("no existe esa tarea", "there is no such job")
_ENDED = Text("ya terminó y no se puede cancelar", "it has ended and cannot be cancelled")
_NOT_STOPPED = Text(
    "solo se reintenta lo que falló o se canceló",
    "only what has failed or was cancelled can be tried again",
)
_ANOTHERS = Text(
    "solo un revisor puede cancelar la tarea de otro", "only a reviewer may cancel another's job"
)


def list_jobs(service: Service, caller: Caller, submission_id: str) -> list[Job]:
    """Oldest first."""
    with service.store.reading() as session:
        theirs = select(Job).filter_by(submission_id=find(session, caller, submission_id).id)
        return list(session.scalars(theirs.where(_shown_to(caller)).order_by(Job.created_at)))


def get_job(service: Service, caller: Caller, submission_id: str, job_id: str) -> Job:
    with service.store.reading() as session:
        return _find_job(session, caller, find(session, caller, submission_id), job_id)


def cancel(service: Service, caller: Caller, submission_id: str, job_id: str | None = None) -> None:
    """One job, or with no id the submission's checks. These stand or fall together."""
    with service.store.writing() as session:
        submission, job = _locked(session, caller, submission_id, job_id)
        status = (job or submission).status
        if status == "cancelled":
            return
        if status not in OPEN:
            raise ConflictError.because(_ENDED)
        if job is None:
            ledger.end_submission(session, submission, "cancelled")
            record(session, caller, "cancelled", submission.id)
            log.info("submission_cancelled", submission=submission.id)
        elif caller.sees_all or job.owner == caller.name:
            ledger.cancel(session, job)
        else:
            raise ForbiddenError.because(_ANOTHERS)


def retry(service: Service, caller: Caller, submission_id: str, job_id: str | None = None) -> None:
    with service.store.writing() as session:
        submission, job = _locked(session, caller, submission_id, job_id)
        if (job or submission).status not in STOPPED:
            raise ConflictError.because(_NOT_STOPPED)
        if job is None:
            ledger.restart_submission(submission)
            record(session, caller, "retried", submission.id)
        else:
            ledger.restart(job)
    service.new_jobs.set()


def _locked(
    session: Session, caller: Caller, submission_id: str, job_id: str | None
) -> tuple[Submission, Job | None]:
    """The job is None where it is a check."""
    submission = ledger.lock(session, find(session, caller, submission_id).id)
    job = None if job_id is None else _find_job(session, caller, submission, job_id)
    return submission, job if job and job.kind != "check" else None


def _find_job(session: Session, caller: Caller, submission: Submission, job_id: str) -> Job:
    wanted = select(Job).filter_by(id=printable(job_id), submission_id=submission.id)
    if (job := session.scalar(wanted.where(_shown_to(caller)))) is None:
        raise NotFoundError.because(_UNKNOWN)
    return job


def _shown_to(caller: Caller) -> ColumnElement[bool]:
    """A notice's failure may name the operator's own servers."""
    return true() if caller.administers else Job.kind != "notice"
