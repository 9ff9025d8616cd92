"""The routes whose answer a worker makes from a finished submission: reports, sizing and so on.

Each route asks for a job and waits a while for it. If the job has not ended by then, the route
answers 202, and the client asks again at the same address. A job runs once, and its output is kept.
"""

from dataclasses import dataclass
from pathlib import PurePath
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Query, Response
from fastapi.concurrency import run_in_threadpool

from checker.common.messages import Message
from checker.design.change_kinds import ChangeKind
from checker.reports.formats import MEDIA_TYPES
from checker.service import submissions
from checker.service.api.bodies import JobBody, attachment_headers
from checker.service.api.dependencies import (
    CallerFirstRoute,
    TheCaller,
    TheLanguage,
    TheService,
    pack_position,
)
from checker.service.queue.job_types import CONTENT, JobRequest
from checker.service.refusals import ConflictError, NotFoundError
from checker.service.review.case import ReviewCase
from checker.service.review.letter import letter_request
from checker.service.store.tables import Job, Submission
from checker.service.submissions.archive import require_done
from checker.service.submissions.engine_jobs import (
    MENDED_DESIGN,
    changes_job,
    comparison_job,
    content_in,
    explanation_job,
    margins_job,
    report_job,
    sizing_request,
)

router = APIRouter(
    prefix="/submissions/{submission_id}", tags=["answers"], route_class=CallerFirstRoute
)

_JSON = "application/json"
_YAML = "application/yaml"
_PDF = "application/pdf"

_OptionalName = Annotated[str | None, Query(max_length=200)]
_RuledOut = Annotated[
    list[ChangeKind] | None, Query(description="A kind of change that may not be proposed.")
]
_DocumentedResponses = dict[int | str, dict[str, Any]]
_PENDING: _DocumentedResponses = {
    202: {"model": JobBody, "description": "Not ready yet: ask again at the same address"}
}


def _pending_or_file(*media_types: str) -> _DocumentedResponses:
    """The responses of a route that gives a file, for the OpenAPI schema."""
    return _PENDING | {200: {"content": {media_type: {} for media_type in media_types}}}


@dataclass
class _AnswerCall:
    """The parameters that all these routes take, and the way from a job to a response."""

    service: TheService
    caller: TheCaller
    language: TheLanguage
    submission_id: str
    wait: Annotated[float, Query(ge=0, le=60, description="Seconds to wait for a worker.")] = 20
    retry: Annotated[bool, Query(description="Start afresh a job that has stopped.")] = False

    async def submission(self, other_id: str | None = None) -> Submission:
        """The submission that the path names, or another one."""
        submission_id = other_id or self.submission_id
        return await run_in_threadpool(submissions.get, self.service, self.caller, submission_id)

    async def respond(
        self, request: JobRequest, media_type: str = _JSON, part: str = CONTENT
    ) -> Response:
        """One part of a job's output or, if the job does not end in time, its progress."""
        job = await run_in_threadpool(
            submissions.request_job,
            self.service,
            self.caller,
            self.submission_id,
            request,
            retry=self.retry,
        )
        job = await submissions.wait_for_job(self.service, self.caller, job, self.wait)
        return await run_in_threadpool(self._response_for, job, media_type, part)

    def _response_for(self, job: Job, media_type: str, part: str) -> Response:
        content = submissions.job_output(self.service, job, part)
        if content is None:
            progress = JobBody.of(job, self.language).model_dump_json()
            return Response(progress, 202, {"Retry-After": "1"}, _JSON)

        submission = submissions.get(self.service, self.caller, self.submission_id)
        headers = {"Content-Language": self.language, "Vary": "Accept-Language"}
        # Another release may not give the same figures as the one that made the stored result.
        if job.engine != submission.engine:
            headers["Apoyo-Engine"] = str(job.engine)
            headers["Apoyo-Result-Engine"] = submission.engine
        return Response(content, 200, headers, media_type)


TheCall = Annotated[_AnswerCall, Depends()]


@router.get(
    "/report.{suffix}", response_class=Response, responses=_pending_or_file(*MEDIA_TYPES.values())
)
async def get_report(
    call: TheCall, suffix: Annotated[str, Path(json_schema_extra={"enum": [*MEDIA_TYPES]})]
) -> Response:
    """The report as a file, as `apoyo check -o` writes it."""
    if suffix not in MEDIA_TYPES:
        raise NotFoundError.because(Message("api.unknown_format", known=", ".join(MEDIA_TYPES)))
    submission = await call.submission()
    if suffix == "json":
        # The checks have stored this one already, so it needs no job.
        result = await run_in_threadpool(
            submissions.stored_result, call.service.store, submission, call.language
        )
        response = Response(result, media_type=_JSON)
    else:
        request = report_job.request(language=call.language, suffix=suffix)
        response = await call.respond(request, MEDIA_TYPES[suffix])
    return _as_download(response, submission, suffix)


@router.get("/explanation", responses=_PENDING)
async def get_explanation(
    call: TheCall,
    element: Annotated[str, Query(max_length=500, description="P1, P1/G1, R1/P1-P2, R1/P1..P4.")],
    pack: Annotated[_OptionalName, Query(description="The submission's first unless told.")] = None,
    rule: _OptionalName = None,
    hypothesis: _OptionalName = None,
) -> Response:
    """The calculation behind an element's verdicts, as `apoyo explain --format json` gives it."""
    request = explanation_job.request(
        language=call.language,
        position=pack_position(await call.submission(), pack),
        element=element,
        rule=rule,
        hypothesis=hypothesis,
    )
    return await call.respond(request)


@router.get("/comparison", responses=_PENDING)
async def get_comparison(call: TheCall) -> Response:
    """The submission's packs side by side, as `apoyo compare --format json` gives them."""
    return await call.respond(comparison_job.request(language=call.language))


@router.get("/changes", responses=_PENDING)
async def get_changes(
    call: TheCall,
    against: Annotated[
        _OptionalName, Query(description="The one that it revises unless told.")
    ] = None,
) -> Response:
    """What was mended and what broke since another submission, from the two stored results."""
    if not against:
        submission = await call.submission()
        against = submission.previous_id
    if not against:
        raise ConflictError.because(Message("api.no_previous_revision"))
    earlier = await call.submission(against)
    require_done(earlier)
    return await call.respond(changes_job.request(language=call.language, against=earlier.id))


@router.get("/sizing", responses=_PENDING)
async def get_sizing(call: TheCall, without: _RuledOut = None) -> Response:
    """The cheapest changes that pass under all its packs, as `apoyo size --format json` gives."""
    return await call.respond(sizing_request(without or ()), part=content_in(call.language))


@router.get("/mended.yaml", response_class=Response, responses=_pending_or_file(_YAML))
async def get_mended_design(call: TheCall, without: _RuledOut = None) -> Response:
    """The design with those changes made, as `apoyo size -o` writes it."""
    response = await call.respond(sizing_request(without or ()), _YAML, MENDED_DESIGN)
    return _as_download(response, await call.submission(), "mended.yaml")


@router.get("/margins", responses=_PENDING)
async def get_margins(call: TheCall) -> Response:
    """The verdicts that an assumed figure could flip, as `apoyo margins --format json` gives."""
    return await call.respond(margins_job.request(), part=content_in(call.language))


@router.get("/letter.pdf", response_class=Response, responses=_pending_or_file(_PDF))
async def get_letter(call: TheCall) -> Response:
    """The letter of observations; a draft until there is a decision."""
    submission = await call.submission()
    case = ReviewCase(call.service, call.caller, call.language, submission)
    request = await run_in_threadpool(letter_request, case)
    response = await call.respond(request, _PDF)
    return _as_download(response, submission, "letter.pdf")


def _as_download(response: Response, submission: Submission, suffix: str) -> Response:
    """Makes a finished answer into a file that is named after the design."""
    if response.status_code == 200:
        file_name = f"{PurePath(submission.design_file).stem}.{suffix}"
        response.headers.update(attachment_headers(file_name))
    return response
