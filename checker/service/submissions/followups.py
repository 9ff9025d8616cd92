"""What workers make from a finished submission: reports, explanations, comparisons and more.

Asking twice for the same thing gives the same job, and what it made is kept.
"""

import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import structlog
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from checker.common.language import Language, Text
from checker.common.problems import InputError
from checker.service.caller import Caller
from checker.service.context import Service
from checker.service.queue import ledger
from checker.service.queue.turns import job_key, new_job
from checker.service.refusals import (
    ConflictError,
    TooOftenError,
    problems_from_json,
)
from checker.service.store.blobs import get_output
from checker.service.store.database import now
from checker.service.store.tables import OPEN, STOPPED, Job, JobKind, Submission
from checker.service.submissions.archive import require_done
from checker.service.submissions.lookup import find

log = structlog.get_logger(__name__)

CONTENT, MENDED_DESIGN = "content", "design"
MAX_OPEN_FOLLOWUPS = 50
_SHORTEST_PAUSE_S, _LONGEST_PAUSE_S = 0.01, 0.25

_CANCELLED = Text("la tarea fue cancelada", "the job was cancelled")
_TOO_MANY = Text(
    "la solicitud ya tiene {n} tareas pendientes", "the submission already has {n} jobs waiting"
)


@dataclass(frozen=True)
class Followup:
    kind: JobKind
    arguments: dict[str, Any] = field(default_factory=dict)
    checks: float = 1
    """Its cost in checks of the design, unless its kind's cost goes by the packs."""


# Their searches are long, so one job writes its answer in every language.
SIZING, MARGINS = Followup("sizing"), Followup("margins")


def part_in(language: Language) -> str:
    return f"{CONTENT}.{language}"


def ask(
    service: Service, caller: Caller, submission_id: str, wanted: Followup, *, retry: bool = False
) -> Job:
    """The job that makes what is wanted. `retry` gives a failed or cancelled one a fresh start."""
    key = job_key(wanted.kind, wanted.arguments)
    with service.store.reading() as session:
        same = select(Job).filter_by(submission_id=find(session, caller, submission_id).id, key=key)
        job = session.scalar(same)
    if job and not (retry and job.status in STOPPED):
        return job
    with service.store.writing() as session:
        submission = ledger.lock(session, find(session, caller, submission_id).id)
        require_done(submission)
        job = session.scalar(same) or _add(service, session, caller, submission, wanted)
        if retry and job.status in STOPPED:
            ledger.restart(job)
    service.new_jobs.set()
    return job


def followup_content(service: Service, job: Job, part: str = CONTENT) -> bytes | None:
    """What the job made; None while it is not ready. Raises its failure."""
    if job.status == "failed":
        refusal = InputError if job.bad_input else ConflictError
        raise refusal(problems_from_json(job.failure or []))
    if job.status == "cancelled":
        raise ConflictError.because(_CANCELLED)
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
    service: Service, session: Session, caller: Caller, submission: Submission, wanted: Followup
) -> Job:
    waiting = select(func.count()).where(Job.submission_id == submission.id, Job.status.in_(OPEN))
    if session.execute(waiting).scalar_one() >= MAX_OPEN_FOLLOWUPS:
        raise TooOftenError.because(_TOO_MANY.format(n=MAX_OPEN_FOLLOWUPS))
    job = new_job(
        service.settings, submission, caller.name, wanted.kind, wanted.arguments, wanted.checks
    )
    job.created_at = now(session)
    session.add(job)
    session.flush()
    session.refresh(job)
    log.info("job_asked", submission=submission.id, job=job.id, kind=job.kind)
    return job
