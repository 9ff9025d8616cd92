"""The routes that list, cancel and retry a submission's jobs: its checks, and all asked since."""

from fastapi import APIRouter

from checker.service import submissions
from checker.service.api.bodies import JobBody
from checker.service.api.dependencies import CallerFirstRoute, TheCaller, TheLanguage, TheService

router = APIRouter(
    prefix="/submissions/{submission_id}/jobs", tags=["jobs"], route_class=CallerFirstRoute
)


@router.get("")
def list_jobs(
    service: TheService, caller: TheCaller, language: TheLanguage, submission_id: str
) -> list[JobBody]:
    """Oldest first."""
    jobs = submissions.list_jobs(service, caller, submission_id)
    return [JobBody.of(job, language) for job in jobs]


@router.post("/{job_id}/cancel")
def cancel_job(
    service: TheService, caller: TheCaller, language: TheLanguage, submission_id: str, job_id: str
) -> JobBody:
    """Cancelling a check cancels its submission."""
    submissions.cancel(service, caller, submission_id, job_id)
    return JobBody.of(submissions.get_job(service, caller, submission_id, job_id), language)


@router.post("/{job_id}/retry")
def retry_job(
    service: TheService, caller: TheCaller, language: TheLanguage, submission_id: str, job_id: str
) -> JobBody:
    """Queues again a job that failed or was cancelled; else 409."""
    submissions.retry(service, caller, submission_id, job_id)
    return JobBody.of(submissions.get_job(service, caller, submission_id, job_id), language)
