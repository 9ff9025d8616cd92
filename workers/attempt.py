"""One attempt at one job: claiming it, running it, and recording how it ended."""

import errno
import os
import threading
import time
from collections.abc import Sequence

import structlog
from sqlalchemy.exc import OperationalError

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.context import Service
from checker.service.queue import job_states
from checker.service.queue.job_types import JobResult, RunningJob
from checker.service.refusals import RetryLaterError
from checker.service.settings import Settings
from checker.service.store.database import Store
from checker.service.store.tables import Job, Lane
from workers.heartbeat import Heartbeat, JobCancelledError
from workers.registry import job_type_of

log = structlog.get_logger(__name__)

_RETRY_RELEASE_EVERY_S = 2.0


def attempt_job(
    settings: Settings, store: Store, job_id: str, message_id: str, lanes: Sequence[Lane] = ()
) -> bool:
    """Runs a job in a worker that serves `lanes`. False if it has ended or another has it."""
    job = job_states.claim(store, job_id, message_id, settings.max_attempts)
    if job is None:
        return False
    with structlog.contextvars.bound_contextvars(submission=job.submission_id, job=job.id):
        log.info("job_started", kind=job.kind, attempt=job.attempts, pid=os.getpid())
        try:
            _run_and_store(Service(settings, store), job, lanes)
        except JobCancelledError:
            log.info("job_stopped")
        except (SystemExit, KeyboardInterrupt):
            job_states.release(store, job)
            log.info("job_released")
            raise
        except RetryLaterError as error:
            _put_off(store, job, error)
        except InputError as error:
            job_states.fail(store, job.id, error, bad_input=True)
        except MemoryError:
            job_states.fail(store, job.id, InputError.at(Place(), Message("jobs.out_of_memory")))
        except Exception as error:
            _handle_crash(store, job, error)
    return True


def perform(running: RunningJob) -> JobResult:
    """The job's own work, by the function that the registry lists for it."""
    return job_type_of(running.job).run(running)


def _run_and_store(service: Service, job: Job, lanes: Sequence[Lane]) -> None:
    began_s = time.monotonic()
    with Heartbeat(service.settings, service.store, job.id, lanes) as heartbeat:
        result = perform(RunningJob(service, job, heartbeat.report_progress))
        heartbeat.stop_interrupting()
        is_stored = job_states.finish(service.store, job.id, result)
    event = "job_done" if is_stored else "job_dropped"
    log.info(event, duration_s=round(time.monotonic() - began_s, 3))


def _handle_crash(store: Store, job: Job, error: Exception) -> None:
    """A job is tried again if the database or the disk was at fault. Anything else is a bug."""
    outage = _describe_storage_outage(error)
    if outage is None:
        log.exception("job_crashed")
        cause = Message("jobs.internal_error", kind=type(error).__name__, job=job.id)
        job_states.fail(store, job.id, InputError.at(Place(), cause))
    else:
        _put_off(store, job, InputError.at(Place(), Message("jobs.result_not_stored", why=outage)))


def _describe_storage_outage(error: Exception) -> str | None:
    """One line on a database that is down or a disk that is full. None for any other error."""
    if isinstance(error, OperationalError):
        return str(error.orig).partition("\n")[0]
    if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
        return os.strerror(error.errno)
    return None


def _put_off(store: Store, job: Job, setback: InputError) -> None:
    """Hands a job back, to be tried later.

    If not even that can be written, a thread keeps trying, since silence would count as a death.
    """
    log.error("job_put_off", cause=str(setback))

    def keep_trying() -> None:
        while not _try_to_release(store, job, setback):
            time.sleep(_RETRY_RELEASE_EVERY_S)

    if not _try_to_release(store, job, setback):
        threading.Thread(target=keep_trying, name="hand-back", daemon=True).start()


def _try_to_release(store: Store, job: Job, setback: InputError) -> bool:
    try:
        job_states.release(store, job, setback)
    except OperationalError:
        return False
    return True
