"""Every type of job that a worker can run.

To add one:

1. Write its function. For part of a desk's page, decorate it with `@view("a_name")`, as in
   `checker/desk/audit_jobs.py`. For anything else, decorate it with `@job_type("a_kind")`, as in
   `checker/service/submissions/engine_jobs.py`.
2. For a new kind, but not for a view:
   - add it to `JobKind` in `checker/service/store/tables.py`, from where the API publishes it;
   - give it a label in `JOB_KINDS` in `checker/desk/labels.py`, with its message in
     `checker/messages/desk/labels.yaml`. The decision page cannot list the job without one.
3. List it in `JOB_TYPES` below.
4. Ask for it, with `submissions.request_job` or, for a view, with `ReviewCase.view_answer`.

Jobs are stored under their kind and their view's name, and may be run after an upgrade. So a
function may move or be renamed, but those two names must stay.
"""

from checker.desk.audit_jobs import differences_of, drawings_of, margins_of, sizing_around
from checker.desk.calculation_job import calculation_of
from checker.desk.trial_jobs import changed_design, trial_of
from checker.service.notices.sending import notice_job
from checker.service.queue.job_types import JobType
from checker.service.review.letter import letter_pdf_job
from checker.service.store.tables import Job
from checker.service.submissions.engine_jobs import (
    changes_job,
    check_job,
    comparison_job,
    explanation_job,
    margins_job,
    report_job,
    sizing_job,
)

JOB_TYPES = (
    # The check of a design under one pack, and the answers that the API offers afterwards.
    check_job,
    report_job,
    explanation_job,
    comparison_job,
    changes_job,
    sizing_job,
    margins_job,
    # What a review sends out.
    letter_pdf_job,
    notice_job,
    # Parts of the desk's pages.
    calculation_of.job_type,
    changed_design.job_type,
    differences_of.job_type,
    drawings_of.job_type,
    margins_of.job_type,
    sizing_around.job_type,
    trial_of.job_type,
)

# Release 0.2 stored a view's job under its Python module and function, and not under a name.
_VIEW_NAMES_BY_OLD_PATH = {
    ("checker.desk.drawings", "drawings_of"): "drawings",
    ("checker.desk.pages.calculation", "calculation_of"): "calculation",
    ("checker.desk.pages.mend", "sizing_around"): "mend",
    ("checker.desk.reckonings", "differences_of"): "differences",
    ("checker.desk.reckonings", "margins_of"): "margins",
    ("checker.desk.trials", "changed_design"): "changed_design",
    ("checker.desk.trials", "tried"): "trial",
}

_BY_KIND_AND_VIEW = {(listed.kind, listed.view_name): listed for listed in JOB_TYPES}


def job_type_of(job: Job) -> JobType:
    """The type of a stored job, whichever release queued it."""
    return _BY_KIND_AND_VIEW[job.kind, _view_name_of(job)]


def _view_name_of(job: Job) -> str | None:
    if job.kind != "view":
        return None
    if "view" in job.arguments:
        return str(job.arguments["view"])
    return _VIEW_NAMES_BY_OLD_PATH[job.arguments["module"], job.arguments["name"]]
