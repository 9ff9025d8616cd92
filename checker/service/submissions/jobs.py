"""What a caller can do with a submission's jobs: ask for one, wait for it, cancel it or retry it.

Once a submission is done, workers make reports, explanations and other answers from it on
request. Asking twice for the same thing gives the same job, and what that job made is kept.
"""

import asyncio
import time
from datetime import UTC, datetime, timedelta

import structlog
from sqlalchemy import ColumnElement, func, select, true
from sqlalchemy.orm import Session
from starlette.concurrency import run_in_threadpool

from checker.common.messages import Message
from checker.common.problems import InputError, printable
from checker.service.access.activity_log import record_action
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.queue import job_states
from checker.service.queue.job_types import CONTENT, JobRequest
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
from checker.service.store.tables import OPEN_STATUSES, STOPPED_STATUSES, Job, Submission
from checker.service.submissions.archive import require_done
from checker.service.submissions.lookup import find

log = structlog.get_logger(__name__)

MAX_OPEN_JOBS = 50
"""How many jobs one submission may have queued or running."""

_SHORTEST_PAUSE_S = 0.01
_LONGEST_PAUSE_S = 0.25
_RESTART_STOPPED_JOB_AFTER = timedelta(seconds=30)


# Asking for a job, and waiting for what it makes.


def request_job(
    service: Service,
    caller: Caller,
    submission_id: str,
    request: JobRequest,
    *,
    retry: bool = False,
) -> Job:
    """The job for a request, queued if it is new. `retry` restarts a failed or cancelled one."""
    with service.store.reading() as session:
        job = _job_for_request(session, find(session, caller, submission_id), request)
    if job is not None:
        must_restart = retry and job.status in STOPPED_STATUSES
        if not must_restart:
            return job

    with service.store.writing() as session:
        submission = _find_and_lock(session, caller, submission_id)
        require_done(submission)
        # An equal request may have come before the lock was taken.
        job = _job_for_request(session, submission, request)
        if job is None:
            job = _add_job(service, session, caller, submission, request)
        elif retry and job.status in STOPPED_STATUSES:
            job_states.restart(job)
    service.new_jobs.set()
    return job


async def wait_for_job(service: Service, caller: Caller, job: Job, wait_s: float) -> Job:
    """The job as it is when it ends, or when `wait_s` has passed. Waiting holds no thread."""
    if not service.settings.broker:
        return job  # No worker will ever be told of it.
    began_s = time.monotonic()
    while job.status in OPEN_STATUSES:
        waited_s = time.monotonic() - began_s
        if waited_s >= wait_s:
            break
        # The pauses are short at first, since most jobs are quick.
        await asyncio.sleep(min(_SHORTEST_PAUSE_S + waited_s / 10, _LONGEST_PAUSE_S))
        job = await run_in_threadpool(get_job, service, caller, job.submission_id, job.id)
    return job


def job_output(service: Service, job: Job, part: str = CONTENT) -> bytes | None:
    """One part of what a job made, or None while it is not ready. Raises the job's failure."""
    if job.status == "failed":
        problems = problems_from_json(job.failure or [])
        if job.bad_input:
            raise InputError(problems)
        raise ConflictError(problems)
    if job.status == "cancelled":
        raise ConflictError.because(Message("jobs.cancelled"))
    if job.status != "done":
        return None
    with service.store.reading() as session:
        return get_output(session, job.id, part)


def fetch_output(
    service: Service, caller: Caller, submission_id: str, request: JobRequest, wait_s: float
) -> bytes | None:
    """Requests a job, waits for it and returns its `job_output`, for code that is not async.

    A page has no way to ask for a retry, so a job that stopped a while ago is started afresh.
    """
    job = request_job(service, caller, submission_id, request)
    if _is_worth_restarting(job):
        job = request_job(service, caller, submission_id, request, retry=True)
    if job.status in OPEN_STATUSES:
        job = asyncio.run(wait_for_job(service, caller, job, wait_s))
    return job_output(service, job)


def _job_for_request(session: Session, submission: Submission, request: JobRequest) -> Job | None:
    return session.scalar(select(Job).filter_by(submission_id=submission.id, key=job_key(request)))


def _add_job(
    service: Service, session: Session, caller: Caller, submission: Submission, request: JobRequest
) -> Job:
    open_jobs = select(func.count()).where(
        Job.submission_id == submission.id, Job.status.in_(OPEN_STATUSES)
    )
    if session.execute(open_jobs).scalar_one() >= MAX_OPEN_JOBS:
        raise TooManyRequestsError.because(Message("jobs.too_many_waiting", n=MAX_OPEN_JOBS))

    job = new_job(service.settings, submission, caller.name, request)
    job.created_at = now(session)
    session.add(job)
    session.flush()
    session.refresh(job)
    log.info("job_asked", submission=submission.id, job=job.id, kind=job.kind)
    return job


def _is_worth_restarting(job: Job) -> bool:
    if job.status == "done" or job.bad_input or job.finished_at is None:
        return False
    return datetime.now(UTC) - job.finished_at > _RESTART_STOPPED_JOB_AFTER


# Seeing jobs, cancelling them and trying them again.


def list_jobs(service: Service, caller: Caller, submission_id: str) -> list[Job]:
    """A submission's jobs, oldest first."""
    with service.store.reading() as session:
        submission = find(session, caller, submission_id)
        jobs = select(Job).filter_by(submission_id=submission.id).where(_shown_to(caller))
        return list(session.scalars(jobs.order_by(Job.created_at)))


def get_job(service: Service, caller: Caller, submission_id: str, job_id: str) -> Job:
    """One of a submission's jobs, as it is now."""
    with service.store.reading() as session:
        return _find_job(session, caller, find(session, caller, submission_id), job_id)


def cancel(service: Service, caller: Caller, submission_id: str, job_id: str | None = None) -> None:
    """Cancels one job or, given no job or a check, the whole submission."""
    with service.store.writing() as session:
        submission = _find_and_lock(session, caller, submission_id)
        target = _job_or_submission(session, caller, submission, job_id)
        if target.status == "cancelled":
            return
        if target.status not in OPEN_STATUSES:
            raise ConflictError.because(Message("jobs.cannot_cancel_ended"))

        if isinstance(target, Submission):
            job_states.end_submission(session, submission, "cancelled")
            record_action(session, caller, "cancelled", submission.id)
            log.info("submission_cancelled", submission=submission.id)
        elif caller.sees_all or target.owner == caller.name:
            job_states.cancel(session, target)
        else:
            raise ForbiddenError.because(Message("jobs.cannot_cancel_others"))


def retry(service: Service, caller: Caller, submission_id: str, job_id: str | None = None) -> None:
    """Restarts a failed or cancelled job or, given no job or a check, the whole submission."""
    with service.store.writing() as session:
        submission = _find_and_lock(session, caller, submission_id)
        target = _job_or_submission(session, caller, submission, job_id)
        if target.status not in STOPPED_STATUSES:
            raise ConflictError.because(Message("jobs.cannot_retry"))

        if isinstance(target, Submission):
            job_states.restart_submission(submission)
            record_action(session, caller, "retried", submission.id)
        else:
            job_states.restart(target)
    service.new_jobs.set()


def _find_and_lock(session: Session, caller: Caller, submission_id: str) -> Submission:
    return job_states.lock_submission(session, find(session, caller, submission_id).id)


def _job_or_submission(
    session: Session, caller: Caller, submission: Submission, job_id: str | None
) -> Job | Submission:
    """What to cancel or retry. A submission's checks stand or fall together, never one by one."""
    if job_id is None:
        return submission
    job = _find_job(session, caller, submission, job_id)
    if job.kind == "check":
        return submission
    return job


def _find_job(session: Session, caller: Caller, submission: Submission, job_id: str) -> Job:
    query = select(Job).filter_by(id=printable(job_id), submission_id=submission.id)
    job = session.scalar(query.where(_shown_to(caller)))
    if job is None:
        raise NotFoundError.because(Message("jobs.not_found"))
    return job


def _shown_to(caller: Caller) -> ColumnElement[bool]:
    """Only administrators see notices, whose failures may name the operator's own servers."""
    if caller.administers:
        return true()
    return Job.kind != "notice"
