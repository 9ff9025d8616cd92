"""Every change of a job's state.

    queued → running → done | failed | cancelled
       ↑________|        when its worker is lost, it is put off, or it is tried again

Each change first locks the job's submission, so that messages that come twice, late or never,
and workers that come back from the dead, still leave one result or one failure.
"""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

import structlog
from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.version import VERSION
from checker.service.refusals import NotFoundError, problems_as_json
from checker.service.store.blobs import compress
from checker.service.store.database import Store, now
from checker.service.store.tables import (
    OPEN_STATUSES,
    Job,
    JobStatus,
    Output,
    Submission,
)
from checker.verdicts.status import ReportStatus, overall_status

log = structlog.get_logger(__name__)

_FIRST_PAUSE_S, _LONGEST_PAUSE_S = 2, 3600


@dataclass(frozen=True)
class JobResult:
    """What a job made, by part; a check also tells its report's status and counts."""

    parts: dict[str, bytes]
    outcome: ReportStatus | None = None
    counts: dict[str, int] | None = None


def lock_submission(session: Session, submission_id: str) -> Submission:
    """The submission with its checks as they are now, held until the transaction ends."""
    found = session.get(Submission, submission_id, with_for_update=True, populate_existing=True)
    if found is None:
        raise NotFoundError.because(Message("jobs.erased"))
    return found


def claim(store: Store, job_id: str, message_id: str, max_attempts: int) -> Job | None:
    """Begins an attempt, unless the job has ended or another worker has it."""
    with store.writing() as session:
        job = _locked_job(session, job_id)
        # Celery delivers the same message again as soon as the process that had it dies.
        if job and job.status == "running" and job.message_id == message_id:
            _lose(session, job, max_attempts)
        if job is None or job.status != "queued":
            return None
        job.status, job.message_id = "running", message_id
        job.attempts += 1
        job.started_at = job.heartbeat_at = now(session)
        if job.submission.status == "queued":
            job.submission.status, job.submission.started_at = "running", job.started_at
        return job


def renew(store: Store, job_id: str, progress: float) -> bool:
    """Tells that an attempt is alive, even one given up for lost. False once the job has ended."""
    with store.writing() as session:
        job = _locked_job(session, job_id)
        if job is None or job.status not in OPEN_STATUSES:
            return False
        job.status, job.heartbeat_at, job.progress = "running", now(session), progress
        return True


def finish(store: Store, job_id: str, made: JobResult) -> bool:
    """Keeps the first result that any attempt brings, and drops the others."""
    outputs = [
        Output(job_id=job_id, part=part, content=compress(content))
        for part, content in made.parts.items()
    ]
    with store.writing() as session:
        job = _locked_job(session, job_id)
        if job is None or job.status not in OPEN_STATUSES:
            return False
        session.add_all(outputs)
        _end(session, job, "done")
        job.engine, job.progress, job.failure = VERSION, 1.0, None
        if job.kind == "check":
            check = job.submission.checks[job.arguments["position"]]
            check.outcome, check.counts = made.outcome, made.counts
            _finish_submission_if_whole(session, job.submission)
        return True


def fail(store: Store, job_id: str, error: InputError, *, bad_input: bool = False) -> None:
    with store.writing() as session:
        job = _locked_job(session, job_id)
        if job and job.status in OPEN_STATUSES:
            job.bad_input = bad_input
            _fail(session, job, error)


def release(store: Store, attempt: Job, setback: InputError | None = None) -> None:
    """Hands a job back; the attempt does not count. After a setback it waits, longer each time."""
    with store.writing() as session:
        job = _locked_job(session, attempt.id)
        if job is None or job.status not in OPEN_STATUSES or job.attempts != attempt.attempts:
            return
        job.attempts -= 1
        _queue_again(job)
        if setback:
            pause_s = min(_FIRST_PAUSE_S * 2**job.setbacks, _LONGEST_PAUSE_S)
            job.not_before = now(session) + timedelta(seconds=pause_s)
            job.setbacks, job.failure = job.setbacks + 1, problems_as_json(setback)


def release_running(store: Store) -> None:
    """For workers that are threads: they cannot be told to stop, and end with their process."""
    with store.reading() as session:
        running = list(session.scalars(select(Job).filter_by(status="running")))
    for attempt in running:
        release(store, attempt)


def recover_silent(store: Store, silence_s: float, max_attempts: int) -> None:
    """Queues again the running jobs whose workers have said nothing for too long."""
    with store.reading() as session:
        since = now(session) - timedelta(seconds=silence_s)
        silent = list(session.scalars(select(Job.id).where(*_silent(since))))
    for job_id in silent:
        with store.writing() as session:
            job = _locked_job(session, job_id)
            if job and session.scalar(select(Job.id).filter_by(id=job_id).where(*_silent(since))):
                _lose(session, job, max_attempts)


def cancel(session: Session, job: Job) -> None:
    job.failure = None
    _end(session, job, "cancelled")


def restart(job: Job) -> None:
    job.attempts, job.setbacks, job.failure, job.bad_input = 0, 0, None, False
    job.not_before = job.finished_at = job.duration_s = None
    _queue_again(job)


def restart_submission(submission: Submission) -> None:
    """The packs that were done stay done."""
    submission.status, submission.finished_at, submission.unannounced = "queued", None, None
    for check in submission.checks:
        if check.job.status != "done":
            restart(check.job)


def end_submission(session: Session, submission: Submission, status: JobStatus) -> None:
    submission.status, submission.finished_at = status, now(session)
    submission.unannounced = status != "cancelled"
    for check in submission.checks:
        if check.job.status in OPEN_STATUSES:
            cancel(session, check.job)


def _locked_job(session: Session, job_id: str) -> Job | None:
    submission_id = session.scalar(select(Job.submission_id).filter_by(id=job_id))
    if submission_id is None:
        return None
    # Either may have been erased meanwhile.
    submission = session.get(Submission, submission_id, with_for_update=True)
    job = session.get(Job, job_id)
    if submission is None or job is None:
        return None
    job.submission = submission
    return job


def _silent(since: datetime) -> tuple[Any, ...]:
    return Job.status == "running", Job.heartbeat_at < since


def _lose(session: Session, job: Job, max_attempts: int) -> None:
    log.warning("job_lost", submission=job.submission_id, job=job.id, attempt=job.attempts)
    if job.attempts < max_attempts:
        _queue_again(job)
    else:
        _fail(session, job, InputError.at(Place(), Message("jobs.keeps_dying", n=job.attempts)))


def _queue_again(job: Job) -> None:
    job.status, job.sent_at, job.progress = "queued", None, 0.0


def _end(session: Session, job: Job, status: JobStatus) -> None:
    job.status, job.finished_at = status, now(session)
    if job.started_at:
        job.duration_s = (job.finished_at - job.started_at).total_seconds()


def _fail(session: Session, job: Job, error: InputError) -> None:
    log.warning("job_failed", submission=job.submission_id, job=job.id, cause=str(error))
    job.failure = problems_as_json(error)
    _end(session, job, "failed")
    if job.kind == "check":
        end_submission(session, job.submission, "failed")


def _finish_submission_if_whole(session: Session, submission: Submission) -> None:
    if any(check.job.status != "done" for check in submission.checks):
        return
    # A result names one engine, so reports from before an upgrade are made again.
    if outdated := [check for check in submission.checks if check.job.engine != VERSION]:
        for check in outdated:
            session.execute(delete(Output).filter_by(job_id=check.job_id))
            check.outcome = check.counts = None
            restart(check.job)
        return
    submission.outcome = overall_status(
        check.outcome or "incomplete" for check in submission.checks
    )
    submission.engine = VERSION
    end_submission(session, submission, "done")
    log.info("submission_done", submission=submission.id, outcome=submission.outcome)
