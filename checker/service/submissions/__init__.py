"""Everything that can be done with a submission, as plain functions for the API and the desk alike.

A submission is one uploaded design, with the packs that it is checked under. An `Upload` goes in,
and a stored result comes out, along with whatever workers are later asked to make from it.

Read `intake` first: it accepts an upload, within the limits of `uploads`, against the packs and
catalog of `library_cache`. `lookup` finds submissions, `archive` reads back what was stored, and
`erasure` removes it. `jobs` asks workers for something, and `engine_jobs` and `views` are what
they then run.
"""

from checker.service.queue.job_types import JobRequest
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
    cancel,
    fetch_output,
    get_job,
    job_output,
    list_jobs,
    request_job,
    retry,
    wait_for_job,
)
from checker.service.submissions.library_cache import current_library
from checker.service.submissions.lookup import SearchPage, SearchQuery, get, search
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
    "fetch_output",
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
    "wait_for_job",
]
