"""What each kind of job makes, always from the stored design, catalog and packs."""

from collections.abc import Callable

import orjson

from checker.answers.comparison import compare_revisions
from checker.answers.margins import find_margins
from checker.answers.sizing import size
from checker.common.language import LANGUAGES
from checker.design.writing import design_yaml
from checker.reports.formats import render
from checker.reports.json_comparison import comparison_json
from checker.reports.json_explanation import explanation_json
from checker.reports.json_result import report_json, result_header
from checker.service.caller import LOCAL_CALLER
from checker.service.context import Service
from checker.service.notices.sending import send_notice
from checker.service.queue.job_states import JobResult
from checker.service.review.case import ReviewCase
from checker.service.review.letter import letter_pdf, letterhead_of
from checker.service.store.database import Store
from checker.service.store.tables import Job, JobKind, Submission
from checker.service.submissions import stored_pack, stored_project, stored_result
from checker.service.submissions.jobs import CONTENT, MENDED_DESIGN, part_in
from checker.service.submissions.report_cache import loaded_submission
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result

Progress = Callable[[float], None]

_USUAL_CHECKS = 25


def perform(service: Service, job: Job, progress: Progress) -> JobResult:
    return _WORK[job.kind](service, job, progress)


def _check(service: Service, job: Job, progress: Progress) -> JobResult:
    project = stored_project(service.store, job.submission)
    progress(0.3)
    report = evaluate(
        project, stored_pack(service.store, job.submission.checks[job.arguments["position"]])
    )
    progress(0.6)
    parts = {}
    for language in LANGUAGES:
        parts[f"header.{language}"] = result_header(project, language)
        parts[f"report.{language}"] = report_json(report, language)
    return JobResult(parts, report.status, {str(status): n for status, n in report.counts.items()})


def _report(service: Service, job: Job, progress: Progress) -> JobResult:
    result = _evaluated(service.store, job.submission, progress)
    return JobResult({CONTENT: render(result, job.arguments["suffix"], job.arguments["language"])})


def _explanation(service: Service, job: Job, progress: Progress) -> JobResult:
    asked = job.arguments
    pack = stored_pack(service.store, job.submission.checks[asked["position"]])
    report = evaluate(stored_project(service.store, job.submission), pack)
    progress(0.8)
    wanted = asked["element"], asked["rule"], asked["hypothesis"]
    return JobResult({CONTENT: orjson.dumps(explanation_json(report, asked["language"], *wanted))})


def _comparison(service: Service, job: Job, progress: Progress) -> JobResult:
    result = _evaluated(service.store, job.submission, progress)
    return JobResult({CONTENT: orjson.dumps(comparison_json(result, job.arguments["language"]))})


def _changes(service: Service, job: Job, _progress: Progress) -> JobResult:
    with service.store.reading() as session:
        revisions = session.get_one(Submission, job.arguments["against"]), job.submission
    results = (stored_result(service.store, one, job.arguments["language"]) for one in revisions)
    return JobResult({CONTENT: orjson.dumps(compare_revisions(*map(orjson.loads, results)))})


def _sizing(service: Service, job: Job, progress: Progress) -> JobResult:
    packs = [stored_pack(service.store, check) for check in job.submission.checks]
    project = stored_project(service.store, job.submission)
    # The checks needed are not known beforehand, so the share only nears 1.
    sizing = size(project, packs, lambda checks: progress(checks / (checks + _USUAL_CHECKS)))
    parts = {part_in(lang): orjson.dumps(sizing.to_json(lang)) for lang in LANGUAGES}
    return JobResult(parts | {MENDED_DESIGN: design_yaml(sizing.design)})


def _margins(service: Service, job: Job, progress: Progress) -> JobResult:
    found = find_margins(_evaluated(service.store, job.submission, progress))
    return JobResult({part_in(lang): orjson.dumps(found.to_json(lang)) for lang in LANGUAGES})


def _view(service: Service, job: Job, _progress: Progress) -> JobResult:
    from workers.views import view_for

    asked = job.arguments
    view = view_for(asked)
    with loaded_submission(service.store, job.submission) as live:
        return JobResult({CONTENT: view.make(live, asked["arguments"])})


def _letter(service: Service, job: Job, _progress: Progress) -> JobResult:
    case = ReviewCase(service, LOCAL_CALLER, job.arguments["language"], job.submission)
    return JobResult({CONTENT: letter_pdf(case, letterhead_of(service.store, job.arguments))})


def _notice(service: Service, job: Job, _progress: Progress) -> JobResult:
    send_notice(service.settings, job)
    return JobResult({})


def _evaluated(store: Store, submission: Submission, progress: Progress) -> Result:
    """Counts as the first half of a job."""
    project, reports = stored_project(store, submission), []
    for number, check in enumerate(submission.checks, start=1):
        reports.append(evaluate(project, stored_pack(store, check)))
        progress(0.5 * number / len(submission.checks))
    return Result(project, tuple(reports))


_WORK: dict[JobKind, Callable[[Service, Job, Progress], JobResult]] = {
    "check": _check,
    "report": _report,
    "explanation": _explanation,
    "comparison": _comparison,
    "changes": _changes,
    "sizing": _sizing,
    "margins": _margins,
    "view": _view,
    "notice": _notice,
    "letter": _letter,
}
