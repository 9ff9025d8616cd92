"""What can be done with submissions, as plain functions for the API and the pages alike."""

from checker.service.submissions.admission import Upload, admit, reading_turn
from checker.service.submissions.archive import (
    engine_notice,
    stored_files,
    stored_pack,
    stored_project,
    stored_result,
)
from checker.service.submissions.erasure import erase
from checker.service.submissions.followups import Followup, ask, followup_content
from checker.service.submissions.intake import accept
from checker.service.submissions.jobs import cancel, get_job, list_jobs, retry
from checker.service.submissions.lookup import Listing, Search, find, get, search
from checker.service.submissions.shelf import current_shelf

__all__ = [
    "Followup",
    "Listing",
    "Search",
    "Upload",
    "accept",
    "admit",
    "ask",
    "cancel",
    "current_shelf",
    "engine_notice",
    "erase",
    "find",
    "followup_content",
    "get",
    "get_job",
    "list_jobs",
    "reading_turn",
    "retry",
    "search",
    "stored_files",
    "stored_pack",
    "stored_project",
    "stored_result",
]
