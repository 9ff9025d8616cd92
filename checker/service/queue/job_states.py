"""Every change of a job's status, and what that change means for its submission.

    queued → running → done | failed | cancelled
       ↑________|        when its worker is lost, it is put off, or it is tried again

Each change first locks the job's submission. So messages that come twice, late or never, and
workers that were wrongly taken for dead, still leave exactly one result or one failure.
"""

from datetime import timedelta

import structlog
from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.version import VERSION
from checker.service.queue.job_types import JobResult
from checker.service.refusals import NotFoundError, problems_as_json
from checker.service.store.blobs import compress
from checker.service.store.database import Store, now
from checker.service.store.tables import OPEN_STATUSES, Job, JobStatus, Output, Submission
from checker.verdicts.status import overall_status

log = structlog.get_logger(__name__)

# A job that is put off waits twice as long each time, between these bounds.
_FIRST_PAUSE_S = 2
_LONGEST_PAUSE_S = 3600


# What a worker does to a job. Each of these is a transaction of its own.


def claim(store: Store, job_id: str, message_id: str, max_attempts: int) -> Job | None:
    """Begins an attempt. Returns None if the job has ended or another worker has it."""
    with store.writing() as session:
        job = _lock_open_job(session, job_id)
        if job is None:
            return None
        # Celery delivers the same message again as soon as the process that had it dies.
        if job.status == "running" and job.message_id == message_id:
            _handle_lost_attempt(session, job, max_attempts)
        if job.status != "queued":
            return None

        job.status = "running"
        job.message_id = message_id
        job.attempts += 1
        job.started_at = job.heartbeat_at = now(session)
        if job.submission.status == "queued":
            job.submission.status = "running"
            job.submission.started_at = job.started_at
        return job


def renew(store: Store, job_id: str, progress: float) -> bool:
    """Notes that an attempt is alive, even one given up for lost. False once the job has ended."""
    with store.writing() as session:
        job = _lock_open_job(session, job_id)
        if job is None:
            return False
        moment = now(session)
        job.status = "running"
        job.heartbeat_at = moment
        job.progress = progress
        return True


def finish(store: Store, job_id: str, result: JobResult) -> bool:
    """Stores the first result that any attempt brings. Returns False for one that it drops."""
    outputs = [
        Output(job_id=job_id, part=part, content=compress(content))
        for part, content in result.parts.items()
    ]
    with store.writing() as session:
        job = _lock_open_job(session, job_id)
        if job is None:
            return False
        session.add_all(outputs)
        _end(session, job, "done")
        job.engine = VERSION
        job.progress = 1.0
        job.failure = None
        if job.kind == "check":
            check = job.submission.checks[job.arguments["position"]]
            check.outcome = result.outcome
            check.counts = result.counts
            _finish_submission_if_complete(session, job.submission)
        return True


def fail(store: Store, job_id: str, error: InputError, *, bad_input: bool = False) -> None:
    """Ends a job with a failure. `bad_input` says that another attempt would fail alike."""
    with store.writing() as session:
        job = _lock_open_job(session, job_id)
        if job is not None:
            job.bad_input = bad_input
            _fail(session, job, error)


def release(store: Store, claimed: Job, setback: InputError | None = None) -> None:
    """Hands back a job as `claim` gave it, without counting the attempt.

    A `setback` is why the job cannot go on just now. The job then waits before its next attempt.
    """
    with store.writing() as session:
        job = _lock_open_job(session, claimed.id)
        if job is None or job.attempts != claimed.attempts:
            return
        job.attempts -= 1
        _queue_again(job)
        if setback:
            pause_s = min(_FIRST_PAUSE_S * 2**job.setbacks, _LONGEST_PAUSE_S)
            job.not_before = now(session) + timedelta(seconds=pause_s)
            job.setbacks += 1
            job.failure = problems_as_json(setback)


# What the service does about workers that are gone.


def release_running(store: Store) -> None:
    """Hands back every running job.

    This is for workers that are threads. They cannot be told to stop, and end with their process.
    """
    with store.reading() as session:
        running = list(session.scalars(select(Job).filter_by(status="running")))
    for job in running:
        release(store, job)


def recover_silent(store: Store, silence_s: float, max_attempts: int) -> None:
    """Queues again the running jobs whose workers have sent no heartbeat for too long."""
    with store.reading() as session:
        since = now(session) - timedelta(seconds=silence_s)
        silent = select(Job.id).where(Job.status == "running", Job.heartbeat_at < since)
        job_ids = list(session.scalars(silent))
    for job_id in job_ids:
        with store.writing() as session:
            job = _lock_open_job(session, job_id)
            # Its worker may have spoken before the lock was taken.
            if job and session.scalar(silent.where(Job.id == job_id)):
                _handle_lost_attempt(session, job, max_attempts)


# What users ask for. The caller holds the transaction, and begins it with `lock_submission`.


def lock_submission(session: Session, submission_id: str) -> Submission:
    """The submission with its checks as they are now, locked until the transaction ends."""
    found = session.get(Submission, submission_id, with_for_update=True, populate_existing=True)
    if found is None:
        raise NotFoundError.because(Message("submissions.erased"))
    return found


def cancel(session: Session, job: Job) -> None:
    """Ends a job with no result. A worker that has it finds out at its next heartbeat."""
    job.failure = None
    _end(session, job, "cancelled")


def restart(job: Job) -> None:
    """Queues a job again as if it were new."""
    job.attempts = 0
    job.setbacks = 0
    job.failure = None
    job.bad_input = False
    job.not_before = None
    job.finished_at = None
    job.duration_s = None
    _queue_again(job)


def restart_submission(submission: Submission) -> None:
    """Queues again those of a submission's checks that are not done."""
    submission.status = "queued"
    submission.finished_at = None
    submission.unannounced = None
    for check in submission.checks:
        if check.job.status != "done":
            restart(check.job)


def end_submission(session: Session, submission: Submission, status: JobStatus) -> None:
    """Gives a submission its last status, and cancels any of its checks that are still open."""
    moment = now(session)
    submission.status = status
    submission.finished_at = moment
    submission.unannounced = status != "cancelled"
    for check in submission.checks:
        if check.job.status in OPEN_STATUSES:
            cancel(session, check.job)


def _lock_open_job(session: Session, job_id: str) -> Job | None:
    """A job with its submission locked, or None if the job has ended or no longer exists."""
    submission_id = session.scalar(select(Job.submission_id).filter_by(id=job_id))
    if submission_id is None:
        return None
    # Either may have been erased meanwhile.
    submission = session.get(Submission, submission_id, with_for_update=True)
    job = session.get(Job, job_id)
    if submission is None or job is None or job.status not in OPEN_STATUSES:
        return None
    job.submission = submission
    return job


def _handle_lost_attempt(session: Session, job: Job, max_attempts: int) -> None:
    """Queues a job again after its worker died, or fails it if it has no attempts left."""
    log.warning("job_lost", submission=job.submission_id, job=job.id, attempt=job.attempts)
    if job.attempts < max_attempts:
        _queue_again(job)
    else:
        cause = Message("jobs.worker_keeps_dying", n=job.attempts)
        _fail(session, job, InputError.at(Place(), cause))


def _queue_again(job: Job) -> None:
    job.status = "queued"
    job.sent_at = None
    job.progress = 0.0


def _end(session: Session, job: Job, status: JobStatus) -> None:
    moment = now(session)
    job.status = status
    job.finished_at = moment
    if job.started_at:
        job.duration_s = (moment - job.started_at).total_seconds()


def _fail(session: Session, job: Job, error: InputError) -> None:
    log.warning("job_failed", submission=job.submission_id, job=job.id, cause=str(error))
    job.failure = problems_as_json(error)
    _end(session, job, "failed")
    if job.kind == "check":
        end_submission(session, job.submission, "failed")


def _finish_submission_if_complete(session: Session, submission: Submission) -> None:
    if any(check.job.status != "done" for check in submission.checks):
        return

    # A result names one engine, so reports from before an upgrade are made again.
    outdated = [check for check in submission.checks if check.job.engine != VERSION]
    if outdated:
        for check in outdated:
            session.execute(delete(Output).filter_by(job_id=check.job_id))
            check.outcome = None
            check.counts = None
            restart(check.job)
        return

    outcomes = [check.outcome or "incomplete" for check in submission.checks]
    submission.outcome = overall_status(outcomes)
    submission.engine = VERSION
    end_submission(session, submission, "done")
    log.info("submission_done", submission=submission.id, outcome=submission.outcome)
