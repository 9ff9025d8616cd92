"""What can be done with submissions, as plain functions for the API and the pages alike."""

from checker.service.submissions.archive import (
    engine_notice,
    stored_files,
    stored_pack,
    stored_project,
    stored_result,
)
from checker.service.submissions.erasure import erase
from checker.service.submissions.intake import accept
from checker.service.submissions.jobs import (
    JobRequest,
    cancel,
    get_job,
    job_output,
    list_jobs,
    request_job,
    retry,
)
from checker.service.submissions.library_cache import current_library
from checker.service.submissions.lookup import SearchPage, SearchQuery, find, get, search
from checker.service.submissions.uploads import Upload, enforce_upload_limits, reading_lock

__all__ = [
    "JobRequest",
    "SearchPage",
    "SearchQuery",
    "Upload",
    "accept",
    "cancel",
    "current_library",
    "enforce_upload_limits",
    "engine_notice",
    "erase",
    "find",
    "get",
    "get_job",
    "job_output",
    "list_jobs",
    "reading_lock",
    "request_job",
    "retry",
    "search",
    "stored_files",
    "stored_pack",
    "stored_project",
    "stored_result",
]
