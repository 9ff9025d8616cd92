"""Every view that a worker can make, by the name that its jobs are stored under."""

from typing import Any

from checker.desk.audit_jobs import differences_of, drawings_of, margins_of, sizing_around
from checker.desk.pages.calculation import calculation_of
from checker.desk.trial_jobs import changed_design, trial_of
from checker.service.submissions.views import View
from workers.old_view_names import OLD_VIEW_NAMES

_VIEWS: tuple[View[..., Any], ...] = (
    calculation_of,
    changed_design,
    differences_of,
    drawings_of,
    margins_of,
    sizing_around,
    trial_of,
)
_BY_NAME = {view.name: view for view in _VIEWS}


def view_for(job_arguments: dict[str, Any]) -> View[..., Any]:
    """The view that a job asks for, whichever release queued it."""
    if "view" in job_arguments:
        return _BY_NAME[job_arguments["view"]]
    return _BY_NAME[OLD_VIEW_NAMES[job_arguments["module"], job_arguments["name"]]]
