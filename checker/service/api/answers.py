"""Routes whose answer a worker makes from a finished submission, once, and the store keeps."""

import asyncio
from dataclasses import dataclass
from pathlib import PurePath
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Query, Response
from fastapi.concurrency import run_in_threadpool

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.reports.formats import MEDIA_TYPES
from checker.service import submissions
from checker.service.api.bodies import JobBody, attachment_headers
from checker.service.api.dependencies import CallerFirstRoute, TheCaller, TheLanguage, TheService
from checker.service.refusals import ConflictError, NotFoundError
from checker.service.review.case import ReviewCase
from checker.service.review.letter import letter_job
from checker.service.store.tables import OPEN_STATUSES, Job, JobKind, Submission
from checker.service.submissions import JobRequest
from checker.service.submissions.archive import require_done
from checker.service.submissions.jobs import (
    CONTENT,
    MARGINS,
    MENDED_DESIGN,
    SIZING,
    part_in,
    pauses_s,
)

router = APIRouter(
    prefix="/submissions/{submission_id}", tags=["answers"], route_class=CallerFirstRoute
)

_JSON = "application/json"
_PENDING: dict[int | str, dict[str, Any]] = {
    202: {"model": JobBody, "description": "Not ready yet: ask again at the same address"}
}
_YAML, _PDF = "application/yaml", "application/pdf"
_Name = Annotated[str | None, Query(max_length=200)]


@dataclass
class _Asking:
    service: TheService
    caller: TheCaller
    language: TheLanguage
    submission_id: str
    wait: Annotated[float, Query(ge=0, le=60, description="Seconds to wait for a worker.")] = 20
    retry: Annotated[bool, Query(description="Start afresh a job that has stopped.")] = False

    def wanted(self, kind: JobKind, **arguments: Any) -> JobRequest:
        return JobRequest(kind, {"language": self.language, **arguments})

    async def submission(self, submission_id: str | None = None) -> Submission:
        whose = self.service, self.caller, submission_id or self.submission_id
        return await run_in_threadpool(submissions.get, *whose)

    async def answer(
        self, wanted: JobRequest, media_type: str = _JSON, part: str = CONTENT
    ) -> Response:
        whose = self.service, self.caller, self.submission_id
        job = await run_in_threadpool(submissions.request_job, *whose, wanted, retry=self.retry)
        for pause_s in pauses_s(self.service, self.wait):
            if job.status not in OPEN_STATUSES:
                break
            await asyncio.sleep(pause_s)
            job = await run_in_threadpool(submissions.get_job, *whose, job.id)
        return await run_in_threadpool(self._response, job, media_type, part)

    def _response(self, job: Job, media_type: str, part: str) -> Response:
        content = submissions.job_output(self.service, job, part)
        if content is None:
            progress = JobBody.of(job, self.language).model_dump_json()
            return Response(progress, 202, {"Retry-After": "1"}, _JSON)
        submission = submissions.get(self.service, self.caller, self.submission_id)
        headers = {"Content-Language": self.language, "Vary": "Accept-Language"}
        if job.engine != submission.engine:
            headers |= {"Apoyo-Engine": f"{job.engine}", "Apoyo-Result-Engine": submission.engine}
        return Response(content, 200, headers, media_type)


Asking = Annotated[_Asking, Depends()]


@router.get(
    "/report.{suffix}",
    response_class=Response,
    responses=_PENDING | {200: {"content": {media: {} for media in MEDIA_TYPES.values()}}},
)
async def get_report(
    asking: Asking, suffix: Annotated[str, Path(json_schema_extra={"enum": [*MEDIA_TYPES]})]
) -> Response:
    """The report as a file, as `apoyo check -o` writes it."""
    if suffix not in MEDIA_TYPES:
        raise NotFoundError.because(Message("api.no_format", known=", ".join(MEDIA_TYPES)))
    found, store = await asking.submission(), asking.service.store
    if suffix == "json":
        result = run_in_threadpool(submissions.stored_result, store, found, asking.language)
        response = Response(await result, media_type=_JSON)
    else:
        response = await asking.answer(asking.wanted("report", suffix=suffix), MEDIA_TYPES[suffix])
    return _as_file(response, found, suffix)


@router.get("/explanation", responses=_PENDING)
async def get_explanation(
    asking: Asking,
    element: Annotated[str, Query(max_length=500, description="P1, P1/G1, R1/P1-P2, R1/P1..P4.")],
    pack: Annotated[_Name, Query(description="The submission's first unless told.")] = None,
    rule: _Name = None,
    hypothesis: _Name = None,
) -> Response:
    """The calculation behind an element's verdicts, as `apoyo explain --format json` gives it."""
    position = position_of(await asking.submission(), pack)
    which = {"element": element, "rule": rule, "hypothesis": hypothesis}
    return await asking.answer(asking.wanted("explanation", position=position, **which))


@router.get("/comparison", responses=_PENDING)
async def get_comparison(asking: Asking) -> Response:
    """The submission's packs side by side, as `apoyo compare --format json` gives them."""
    return await asking.answer(asking.wanted("comparison"))


@router.get("/changes", responses=_PENDING)
async def get_changes(
    asking: Asking,
    against: Annotated[_Name, Query(description="The one that it revises unless told.")] = None,
) -> Response:
    """What was mended and what broke since another submission, from the two stored results."""
    against = against or (await asking.submission()).previous_id
    if not against:
        raise ConflictError.because(Message("api.no_revision"))
    earlier = await asking.submission(against)
    require_done(earlier)
    return await asking.answer(asking.wanted("changes", against=earlier.id))


@router.get("/sizing", responses=_PENDING)
async def get_sizing(asking: Asking) -> Response:
    """The lightest changes that pass under all its packs, as `apoyo size --format json` gives."""
    return await asking.answer(SIZING, part=part_in(asking.language))


@router.get(
    "/mended.yaml", response_class=Response, responses=_PENDING | {200: {"content": {_YAML: {}}}}
)
async def get_mended_design(asking: Asking) -> Response:
    """The design with those changes made, as `apoyo size -o` writes it."""
    response = await asking.answer(SIZING, _YAML, MENDED_DESIGN)
    return _as_file(response, await asking.submission(), "mended.yaml")


@router.get("/margins", responses=_PENDING)
async def get_margins(asking: Asking) -> Response:
    """The verdicts that an assumed figure could flip, as `apoyo margins --format json` gives."""
    return await asking.answer(MARGINS, part=part_in(asking.language))


@router.get(
    "/letter.pdf", response_class=Response, responses=_PENDING | {200: {"content": {_PDF: {}}}}
)
async def get_letter(asking: Asking) -> Response:
    """The letter of observations; a draft until there is a decision."""
    case = ReviewCase(asking.service, asking.caller, asking.language, await asking.submission())
    response = await asking.answer(await run_in_threadpool(letter_job, case), _PDF)
    return _as_file(response, case.submission, "letter.pdf")


def position_of(submission: Submission, pack_id: str | None) -> int:
    """Of its first pack, unless one is named."""
    packs = [check.pack_id for check in submission.checks]
    if pack_id is not None and pack_id not in packs:
        raise InputError.at(Place(element="pack"), Message("api.no_pack", known=", ".join(packs)))
    return packs.index(pack_id) if pack_id else 0


def _as_file(response: Response, submission: Submission, suffix: str) -> Response:
    if response.status_code == 200:
        response.headers.update(
            attachment_headers(f"{PurePath(submission.design_file).stem}.{suffix}")
        )
    return response
