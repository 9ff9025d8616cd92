"""The JSON of the API's answers about submissions, packs, jobs and refusals, and its downloads.

These classes have comments in place of docstrings, which would be published in the OpenAPI schema.
"""

from collections.abc import Iterable
from dataclasses import asdict
from datetime import datetime
from typing import Any, Self
from urllib.parse import quote

from pydantic import BaseModel, Field

from checker.common.language import Language
from checker.common.problems import Problem
from checker.packs.pack import Pack
from checker.service.refusals import problems_from_json
from checker.service.store.tables import Check, Job, JobKind, JobStatus, Lane, Submission
from checker.verdicts.status import ReportStatus


# One problem, of a refusal or of a job that failed.
class Cause(BaseModel):
    place: str = Field(description="The fields below in one line; empty when there is no place.")
    cause: str
    file: str | None = None
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None
    element: str | None = None
    code: str = Field(description="A stable name for the kind of problem.")


def causes_of(problems: Iterable[Problem], language: Language) -> list[Cause]:
    """Problems as the API gives them, in one language."""
    return [
        Cause(
            place=str(problem.place),
            cause=problem.cause(language),
            code=problem.code,
            **asdict(problem.place),
        )
        for problem in problems
    ]


# The body of every answer with a status of 400 or more.
class RefusalBody(BaseModel):
    detail: str = Field(description="Every cause, one a line.")
    causes: list[Cause]


# A pack that a design can be checked under.
class PackBody(BaseModel):
    id: str
    version: str
    sha256: str
    title: str
    operator: bool = Field(description="One of the operators that are compared by default.")

    @classmethod
    def of(cls, pack: Pack, language: Language) -> Self:
        """The JSON of a pack, with its title in one language."""
        return cls(
            id=pack.id,
            version=pack.version,
            sha256=pack.sha256,
            title=pack.title(language),
            operator=pack.operator,
        )


# One of a submission's packs, and how far its check has come.
class CheckBody(BaseModel):
    id: str
    version: str
    sha256: str
    status: JobStatus
    attempts: int
    outcome: ReportStatus | None = Field(description="The status of this pack's report.")
    counts: dict[str, int] | None = Field(description="How many verdicts have each status.")

    @classmethod
    def of(cls, check: Check) -> Self:
        """The JSON of a stored check."""
        return cls(
            id=check.pack_id,
            version=check.pack_version,
            sha256=check.pack_sha256,
            status=check.job.status,
            attempts=check.job.attempts,
            outcome=check.outcome,
            counts=check.counts,
        )


# How many of a submission's packs have been checked.
class Progress(BaseModel):
    done: int = Field(description="Packs evaluated.")
    total: int


# A submission and its status, without its result.
class SubmissionBody(BaseModel):
    id: str
    status: JobStatus
    progress: Progress
    outcome: ReportStatus | None = Field(description="The worst status among its reports.")
    name: str
    structures: int
    owner: str | None
    firm: str | None
    assignee: str | None
    filing_number: str | None = Field(description="In the operator's own records.")
    previous_id: str | None = Field(description="The submission that this one revises.")
    engine: str
    created_at: datetime
    started_at: datetime | None
    finished_at: datetime | None
    packs: list[CheckBody]
    causes: list[Cause] = Field(description="Why it failed, or was put off.")

    @classmethod
    def of(cls, submission: Submission, language: Language) -> Self:
        """The JSON of a stored submission, with any causes in one language."""
        packs = [CheckBody.of(check) for check in submission.checks]
        packs_done = sum(pack.status == "done" for pack in packs)
        return cls(
            id=submission.id,
            status=submission.status,
            progress=Progress(done=packs_done, total=len(packs)),
            outcome=submission.outcome,
            name=submission.name,
            structures=submission.structures,
            owner=submission.owner,
            firm=submission.firm,
            assignee=submission.assignee,
            filing_number=submission.filing_number,
            previous_id=submission.previous_id,
            engine=submission.engine,
            created_at=submission.created_at,
            started_at=submission.started_at,
            finished_at=submission.finished_at,
            packs=packs,
            causes=causes_of(problems_from_json(submission.failure), language),
        )


# One page of a search for submissions.
class ListingBody(BaseModel):
    submissions: list[SubmissionBody]
    total: int
    page: int
    page_size: int


# One of a submission's jobs.
class JobBody(BaseModel):
    id: str
    kind: JobKind
    lane: Lane
    status: JobStatus
    progress: float = Field(description="From 0 to 1.")
    attempts: int
    causes: list[Cause] = Field(description="Why it failed, or was put off.")

    @classmethod
    def of(cls, job: Job, language: Language) -> Self:
        """The JSON of a stored job, with any causes in one language."""
        return cls(
            id=job.id,
            kind=job.kind,
            lane=job.lane,
            status=job.status,
            progress=job.progress,
            attempts=job.attempts,
            causes=causes_of(problems_from_json(job.failure or []), language),
        )


ANY_FILE: dict[int | str, dict[str, Any]] = {200: {"content": {"*/*": {}}}}
"""Tells the OpenAPI schema that a route answers with a file of any type."""


def attachment_headers(file_name: str) -> dict[str, str]:
    """Headers under which a browser saves a file and never runs it."""
    return {
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(file_name, safe='')}",
        "X-Content-Type-Options": "nosniff",
    }
