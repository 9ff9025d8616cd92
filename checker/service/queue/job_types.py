"""What a type of job is: a function that a worker runs, and what running it costs.

Declare one with `@job_type`, and list it in `workers/registry.py`, which has the steps:

    @job_type("comparison", JobCost(checks=10, per_pack=True))
    def compare_packs(running: RunningJob) -> JobResult: ...

    submissions.request_job(service, caller, submission_id, compare_packs.request(language="es"))
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from checker.service.context import Service
from checker.service.store.tables import Job, JobKind, Submission
from checker.verdicts.status import ReportStatus

CONTENT = "content"
"""The name of the only part of most jobs' results."""


@dataclass(frozen=True)
class JobCost:
    """How long a job holds a worker, which decides between the small lane and the large one."""

    checks: float = 1
    """The time that it takes, counted in checks of the design under one pack."""
    per_pack: bool = False
    """Whether it takes that time for each of the submission's packs."""
    always_large: bool = False
    """Whether it may take long however small the design is."""


ONE_CHECK = JobCost()


@dataclass(frozen=True)
class JobRequest:
    """A job that someone asks for. Equal requests about one submission share one job."""

    kind: JobKind
    arguments: dict[str, Any] = field(default_factory=dict)
    """They are stored as JSON, and the job may be run by a later release."""
    cost: JobCost = ONE_CHECK


@dataclass(frozen=True)
class RunningJob:
    """What a job's function is given."""

    service: Service
    job: Job
    report_progress: Callable[[float], None]
    """Call it with the share of the work that is done, from 0 to 1."""

    @property
    def submission(self) -> Submission:
        """The submission that the job belongs to."""
        return self.job.submission

    @property
    def arguments(self) -> dict[str, Any]:
        """The arguments that the job was requested with."""
        return self.job.arguments


@dataclass(frozen=True)
class JobResult:
    """What a job's function returns: bytes to store, in named parts."""

    parts: dict[str, bytes]
    outcome: ReportStatus | None = None
    """For a check, the status of its report."""
    counts: dict[str, int] | None = None
    """For a check, how many verdicts have each status."""


JobFunction = Callable[[RunningJob], JobResult]


@dataclass(frozen=True)
class JobType:
    """One thing that workers can do."""

    kind: JobKind
    run: JobFunction
    cost: JobCost
    view_name: str | None = None
    """The jobs of the desk's pages all have the kind "view", and this tells them apart."""

    def request(self, **arguments: Any) -> JobRequest:
        """A request for a job of this type."""
        return JobRequest(self.kind, arguments, self.cost)


def job_type(kind: JobKind, cost: JobCost = ONE_CHECK) -> Callable[[JobFunction], JobType]:
    """A decorator that makes a function into the type of job of this kind."""
    return lambda run: JobType(kind, run, cost)
