"""The JSON that the API answers with."""

from collections.abc import Iterable
from dataclasses import asdict
from datetime import datetime
from typing import Any
from urllib.parse import quote

from pydantic import BaseModel, Field

from checker.common.language import Language
from checker.common.problems import Problem
from checker.service.refusals import problems_from_json
from checker.service.store.tables import Check, Job, JobKind, JobStatus, Lane, Submission
from checker.verdicts.status import ReportStatus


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
    return [
        Cause(
            place=str(problem.place),
            cause=problem.cause(language),
            code=problem.code,
            **asdict(problem.place),
        )
        for problem in problems
    ]


class RefusalBody(BaseModel):
    detail: str = Field(description="Every cause, one a line.")
    causes: list[Cause]


class PackBody(BaseModel):
    id: str
    version: str
    sha256: str
    title: str
    operator: bool = Field(description="One of the operators that are compared by default.")


class CheckBody(BaseModel):
    id: str
    version: str
    sha256: str
    status: JobStatus
    attempts: int
    outcome: ReportStatus | None = Field(description="The status of this pack's report.")
    counts: dict[str, int] | None = Field(description="How many verdicts have each status.")

    @classmethod
    def of(cls, check: Check) -> "CheckBody":
        return cls(
            id=check.pack_id,
            version=check.pack_version,
            sha256=check.pack_sha256,
            status=check.job.status,
            attempts=check.job.attempts,
            outcome=check.outcome,
            counts=check.counts,
        )


class Progress(BaseModel):
    done: int = Field(description="Packs evaluated.")
    total: int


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
    def of(cls, submission: Submission, language: Language) -> "SubmissionBody":
        packs = [CheckBody.of(check) for check in submission.checks]
        return cls(
            id=submission.id,
            status=submission.status,
            progress=Progress(done=sum(pack.status == "done" for pack in packs), total=len(packs)),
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


class ListingBody(BaseModel):
    submissions: list[SubmissionBody]
    total: int
    page: int
    page_size: int


class JobBody(BaseModel):
    id: str
    kind: JobKind
    lane: Lane
    status: JobStatus
    progress: float = Field(description="From 0 to 1.")
    attempts: int
    causes: list[Cause] = Field(description="Why it failed, or was put off.")

    @classmethod
    def of(cls, job: Job, language: Language) -> "JobBody":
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


def attachment_headers(file_name: str) -> dict[str, str]:
    """Headers under which a browser saves a file and never runs it."""
    return {
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(file_name, safe='')}",
        "X-Content-Type-Options": "nosniff",
    }
