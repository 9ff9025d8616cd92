"""What workers make from a finished submission: reports, explanations, comparisons and more.

Asking twice for the same thing gives the same job, and what it made is kept.

Seeing a submission's jobs, cancelling them and trying them again.
"""

import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import structlog
from sqlalchemy import ColumnElement, func, select, true
from sqlalchemy.orm import Session

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, printable
from checker.service.access.activity_log import record_action
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.queue import job_states
from checker.service.queue.scheduling import job_key, new_job
from checker.service.refusals import (
    ConflictError,
    ForbiddenError,
    NotFoundError,
    TooManyRequestsError,
    problems_from_json,
)
from checker.service.store.blobs import get_output
from checker.service.store.database import now
from checker.service.store.tables import OPEN_STATUSES, STOPPED_STATUSES, Job, JobKind, Submission
from checker.service.submissions.archive import require_done
from checker.service.submissions.lookup import find

log = structlog.get_logger(__name__)

CONTENT, MENDED_DESIGN = "content", "design"
MAX_OPEN_FOLLOWUPS = 50
_SHORTEST_PAUSE_S, _LONGEST_PAUSE_S = 0.01, 0.25


@dataclass(frozen=True)
class JobRequest:
    kind: JobKind
    arguments: dict[str, Any] = field(default_factory=dict)
    checks: float = 1
    """Its cost in checks of the design, unless its kind's cost goes by the packs."""


# Their searches are long, so one job writes its answer in every language.
SIZING, MARGINS = JobRequest("sizing"), JobRequest("margins")


def part_in(language: Language) -> str:
    return f"{CONTENT}.{language}"


def request_job(
    service: Service, caller: Caller, submission_id: str, wanted: JobRequest, *, retry: bool = False
) -> Job:
    """The job that makes what is wanted. `retry` gives a failed or cancelled one a fresh start."""
    key = job_key(wanted.kind, wanted.arguments)
    with service.store.reading() as session:
        same = select(Job).filter_by(submission_id=find(session, caller, submission_id).id, key=key)
        job = session.scalar(same)
    if job and not (retry and job.status in STOPPED_STATUSES):
        return job
    with service.store.writing() as session:
        submission = job_states.lock_submission(session, find(session, caller, submission_id).id)
        require_done(submission)
        job = session.scalar(same) or _add(service, session, caller, submission, wanted)
        if retry and job.status in STOPPED_STATUSES:
            job_states.restart(job)
    service.new_jobs.set()
    return job


def job_output(service: Service, job: Job, part: str = CONTENT) -> bytes | None:
    """What the job made; None while it is not ready. Raises its failure."""
    if job.status == "failed":
        refusal = InputError if job.bad_input else ConflictError
        raise refusal(problems_from_json(job.failure or []))
    if job.status == "cancelled":
        raise ConflictError.because(Message("jobs.cancelled"))
    if job.status != "done":
        return None
    with service.store.reading() as session:
        return get_output(session, job.id, part)


def pauses_s(service: Service, wait_s: float) -> Iterator[float]:
    """Between looks at a job: short at first, since most are quick. With no broker none is sent."""
    began = time.monotonic()
    while service.settings.broker and (waited_s := time.monotonic() - began) < wait_s:
        yield min(_SHORTEST_PAUSE_S + waited_s / 10, _LONGEST_PAUSE_S)


def _add(
    service: Service, session: Session, caller: Caller, submission: Submission, wanted: JobRequest
) -> Job:
    waiting = select(func.count()).where(
        Job.submission_id == submission.id, Job.status.in_(OPEN_STATUSES)
    )
    if session.execute(waiting).scalar_one() >= MAX_OPEN_FOLLOWUPS:
        raise TooManyRequestsError.because(Message("jobs.too_many", n=MAX_OPEN_FOLLOWUPS))
    job = new_job(
        service.settings, submission, caller.name, wanted.kind, wanted.arguments, wanted.checks
    )
    job.created_at = now(session)
    session.add(job)
    session.flush()
    session.refresh(job)
    log.info("job_asked", submission=submission.id, job=job.id, kind=job.kind)
    return job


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
        if status not in OPEN_STATUSES:
            raise ConflictError.because(Message("jobs.ended"))
        if job is None:
            job_states.end_submission(session, submission, "cancelled")
            record_action(session, caller, "cancelled", submission.id)
            log.info("submission_cancelled", submission=submission.id)
        elif caller.sees_all or job.owner == caller.name:
            job_states.cancel(session, job)
        else:
            raise ForbiddenError.because(Message("jobs.anothers"))


def retry(service: Service, caller: Caller, submission_id: str, job_id: str | None = None) -> None:
    with service.store.writing() as session:
        submission, job = _locked(session, caller, submission_id, job_id)
        if (job or submission).status not in STOPPED_STATUSES:
            raise ConflictError.because(Message("jobs.not_stopped"))
        if job is None:
            job_states.restart_submission(submission)
            record_action(session, caller, "retried", submission.id)
        else:
            job_states.restart(job)
    service.new_jobs.set()


def _locked(
    session: Session, caller: Caller, submission_id: str, job_id: str | None
) -> tuple[Submission, Job | None]:
    """The job is None where it is a check."""
    submission = job_states.lock_submission(session, find(session, caller, submission_id).id)
    job = None if job_id is None else _find_job(session, caller, submission, job_id)
    return submission, job if job and job.kind != "check" else None


def _find_job(session: Session, caller: Caller, submission: Submission, job_id: str) -> Job:
    wanted = select(Job).filter_by(id=printable(job_id), submission_id=submission.id)
    if (job := session.scalar(wanted.where(_shown_to(caller)))) is None:
        raise NotFoundError.because(Message("jobs.unknown"))
    return job


def _shown_to(caller: Caller) -> ColumnElement[bool]:
    """A notice's failure may name the operator's own servers."""
    return true() if caller.administers else Job.kind != "notice"
