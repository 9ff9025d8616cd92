"""The routes that send a design, find submissions, fetch their results, and list the packs."""

from typing import Annotated

from fastapi import APIRouter, File, Form, Header, Query, Response, UploadFile

from checker.common.limits import MAX_FILE_BYTES
from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.service import submissions
from checker.service.api.bodies import (
    ANY_FILE,
    ListingBody,
    PackBody,
    SubmissionBody,
    attachment_headers,
)
from checker.service.api.dependencies import CallerFirstRoute, TheCaller, TheLanguage, TheService
from checker.service.refusals import TooLargeError
from checker.service.review.state import STAGE, Stage
from checker.service.store.tables import JobStatus
from checker.verdicts.status import ReportStatus

router = APIRouter(tags=["submissions"], route_class=CallerFirstRoute)

_Filter = Annotated[str | None, Query(max_length=200)]


@router.post("/submissions", status_code=202)
def submit(
    service: TheService,
    caller: TheCaller,
    language: TheLanguage,
    response: Response,
    design: Annotated[UploadFile, File(description="Any file that `apoyo check` reads.")],
    packs: Annotated[list[str], Form(description="Pack ids; repeat the field for each.")],
    defaults: Annotated[UploadFile | None, File(description="What a bare table lacks.")] = None,
    previous_id: Annotated[str | None, Form(description="The submission it revises.")] = None,
    filing_number: Annotated[str | None, Form(description="The operator's own.")] = None,
    idempotency_key: Annotated[str | None, Header(max_length=255)] = None,
) -> SubmissionBody:
    """Stores a design and queues one check for each pack."""
    # A browser sends a file field that was left empty as a nameless file with no content.
    defaults_file = None
    if defaults and (defaults.filename or defaults.size):
        defaults_file = _read_uploaded_file(defaults)
    upload = submissions.Upload(
        design=_read_uploaded_file(design),
        packs=packs,
        defaults=defaults_file,
        previous_id=previous_id,
        idempotency_key=idempotency_key,
        filing_number=filing_number,
    )
    submission = submissions.accept(service, caller, upload)
    response.headers["Location"] = f"/v1/submissions/{submission.id}"
    return SubmissionBody.of(submission, language)


@router.get("/submissions")
def list_submissions(
    service: TheService,
    caller: TheCaller,
    language: TheLanguage,
    q: Annotated[str, Query(max_length=200, description="Words of the name, file or owner.")] = "",
    status: JobStatus | None = None,
    outcome: ReportStatus | None = None,
    pack: _Filter = None,
    owner: _Filter = None,
    previous_id: _Filter = None,
    assignee: _Filter = None,
    filing_number: _Filter = None,
    stage: Stage | None = None,
    page: Annotated[int, Query(ge=1, le=1_000_000)] = 1,
    page_size: Annotated[int, Query(ge=1, le=200)] = 50,
) -> ListingBody:
    """The submissions that the caller may see, newest first."""
    query = submissions.SearchQuery(
        words=q,
        status=status,
        outcome=outcome,
        pack=pack,
        owner=owner,
        previous_id=previous_id,
        assignee=assignee,
        filing_number=filing_number,
        page=page,
        page_size=page_size,
    )
    more_conditions = []
    if stage:
        more_conditions.append(STAGE.in_([stage]))
    found = submissions.search(service, caller, query, *more_conditions)
    bodies = [SubmissionBody.of(submission, language) for submission in found.submissions]
    return ListingBody(submissions=bodies, total=found.total, page=page, page_size=page_size)


@router.get("/submissions/{submission_id}")
def get_submission(
    service: TheService, caller: TheCaller, language: TheLanguage, submission_id: str
) -> SubmissionBody:
    """A submission's status and progress."""
    return SubmissionBody.of(submissions.get(service, caller, submission_id), language)


@router.get("/submissions/{submission_id}/result")
def get_result(
    service: TheService, caller: TheCaller, language: TheLanguage, submission_id: str
) -> Response:
    """The result in format 1, as `apoyo check --format json` gives it; 409 unless it is done."""
    submission = submissions.get(service, caller, submission_id)
    return Response(
        submissions.stored_result(service.store, submission, language),
        headers={"Content-Language": language, "Vary": "Accept-Language"},
        media_type="application/json",
    )


@router.get("/submissions/{submission_id}/design", response_class=Response, responses=ANY_FILE)
def get_design(service: TheService, caller: TheCaller, submission_id: str) -> Response:
    """The design's file, as it was uploaded."""
    submission = submissions.get(service, caller, submission_id)
    design, _ = submissions.stored_files(service.store, submission)
    return Response(
        design.content, 200, attachment_headers(design.name), "application/octet-stream"
    )


@router.post("/submissions/{submission_id}/cancel")
def cancel(
    service: TheService, caller: TheCaller, language: TheLanguage, submission_id: str
) -> SubmissionBody:
    """Stops a queued or running submission; 409 if it is done or has failed."""
    submissions.cancel(service, caller, submission_id)
    return get_submission(service, caller, language, submission_id)


@router.post("/submissions/{submission_id}/retry")
def retry(
    service: TheService, caller: TheCaller, language: TheLanguage, submission_id: str
) -> SubmissionBody:
    """Queues again a submission that failed or was cancelled; else 409."""
    submissions.retry(service, caller, submission_id)
    return get_submission(service, caller, language, submission_id)


@router.delete("/submissions/{submission_id}", status_code=204)
def erase(service: TheService, caller: TheCaller, submission_id: str) -> None:
    """An administrator erases its files and results. The log keeps who did so."""
    submissions.erase(service, caller, submission_id)


@router.get("/packs", tags=["packs"])
def get_packs(service: TheService, language: TheLanguage) -> list[PackBody]:
    """The packs that a design can be checked under."""
    library = submissions.current_library(service.settings.library)
    return [PackBody.of(pack, language) for pack in library.packs]


def _read_uploaded_file(upload: UploadFile) -> SourceFile:
    try:
        # One byte over the limit is enough for SourceFile to refuse it.
        return SourceFile(upload.filename or "", upload.file.read(MAX_FILE_BYTES + 1))
    except InputError as error:
        raise TooLargeError(error.problems) from None
