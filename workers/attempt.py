"""One attempt at one job, from its claim to its result or its failure."""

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
from checker.service.refusals import RetryLaterError
from checker.service.settings import Settings
from checker.service.store.database import Store
from checker.service.store.tables import Job, Lane
from workers.heartbeat import Heartbeat, JobCancelledError
from workers.work import perform

log = structlog.get_logger(__name__)

_HAND_BACK_EVERY_S = 2.0


def attempt_job(
    settings: Settings, store: Store, job_id: str, message_id: str, lanes: Sequence[Lane] = ()
) -> bool:
    """False if the job has ended or another worker has it. `lanes` are those of this worker."""
    job = job_states.claim(store, job_id, message_id, settings.max_attempts)
    if job is None:
        return False
    with structlog.contextvars.bound_contextvars(submission=job.submission_id, job=job.id):
        log.info("job_started", kind=job.kind, attempt=job.attempts, pid=os.getpid())
        try:
            _attempt(Service(settings, store), job, lanes)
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
            job_states.fail(store, job.id, InputError.at(Place(), Message("jobs.no_memory")))
        except Exception as error:
            _settle_crash(store, job, error)
    return True


def _attempt(service: Service, job: Job, lanes: Sequence[Lane]) -> None:
    began = time.monotonic()
    with Heartbeat(service.settings, service.store, job.id, lanes) as heartbeat:
        made = perform(service, job, heartbeat.tell_progress)
        heartbeat.let_finish()
        kept = job_states.finish(service.store, job.id, made)
    log.info("job_done" if kept else "job_dropped", duration_s=round(time.monotonic() - began, 3))


def _settle_crash(store: Store, job: Job, error: Exception) -> None:
    if isinstance(error, OperationalError):
        why = str(error.orig).partition("\n")[0]
    elif isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
        why = os.strerror(error.errno)
    else:
        log.exception("job_crashed")
        cause = Message("jobs.internal", kind=type(error).__name__, job=job.id)
        return job_states.fail(store, job.id, InputError.at(Place(), cause))
    return _put_off(store, job, InputError.at(Place(), Message("jobs.not_stored", why=why)))


def _put_off(store: Store, job: Job, setback: InputError) -> None:
    """If not even this can be written, it is written later: silence would count as a death."""
    log.error("job_put_off", cause=str(setback))

    def is_handed_back() -> bool:
        try:
            job_states.release(store, job, setback)
        except OperationalError:
            return False
        return True

    def insist() -> None:
        while not is_handed_back():
            time.sleep(_HAND_BACK_EVERY_S)

    if not is_handed_back():
        threading.Thread(target=insist, name="hand-back", daemon=True).start()
