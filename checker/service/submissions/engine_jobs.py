"""The jobs that run the engine on a submission: its checks, and the answers that the API offers.

Each function runs in a worker, always on the design, catalog and packs that were stored with the
submission. The jobs that the desk's pages ask for are declared with `views.view` instead.
"""

from collections.abc import Collection

import orjson

from checker.answers.comparison import compare_revisions
from checker.answers.margins import find_margins
from checker.answers.sizing import size
from checker.common.language import LANGUAGES, Language
from checker.design.change_kinds import ChangeKind
from checker.design.writing import design_yaml
from checker.reports.formats import render
from checker.reports.json_comparison import comparison_json
from checker.reports.json_explanation import explanation_json
from checker.reports.json_result import report_lists, report_opening, result_header
from checker.service.queue.job_types import (
    CONTENT,
    JobCost,
    JobRequest,
    JobResult,
    RunningJob,
    job_type,
)
from checker.service.store.tables import Submission
from checker.service.submissions.archive import stored_pack, stored_project, stored_result
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result

MENDED_DESIGN = "design"
"""The part of a sizing job's result that holds the changed design, as YAML."""

_USUAL_CHECKS_IN_SIZING = 12


def content_in(language: Language) -> str:
    """The part that holds one language's answer, of a job that answers in all of them."""
    return f"{CONTENT}.{language}"


@job_type("check")
def check_job(running: RunningJob) -> JobResult:
    """Checks the design under the pack at `position`. `stored_result` joins the packs' parts."""
    store = running.service.store
    check = running.submission.checks[running.arguments["position"]]
    project = stored_project(store, running.submission)
    running.report_progress(0.3)
    report = evaluate(project, stored_pack(store, check))
    running.report_progress(0.6)

    parts = {}
    for language in LANGUAGES:
        parts[f"header.{language}"] = result_header(project, language)
        parts[f"opening.{language}"] = report_opening(report, language)
    parts["lists"] = report_lists(report)
    counts = {str(status): count for status, count in report.counts.items()}
    return JobResult(parts, report.status, counts)


@job_type("report", JobCost(checks=5, per_pack=True))
def report_job(running: RunningJob) -> JobResult:
    """Writes the report in a `language`, in the file format that `suffix` names."""
    result = _evaluate_all_packs(running)
    content = render(result, running.arguments["suffix"], running.arguments["language"])
    return JobResult({CONTENT: content})


@job_type("explanation")
def explanation_job(running: RunningJob) -> JobResult:
    """Shows the calculation behind an `element`'s verdicts under the pack at `position`."""
    store = running.service.store
    arguments = running.arguments
    pack = stored_pack(store, running.submission.checks[arguments["position"]])
    report = evaluate(stored_project(store, running.submission), pack)
    running.report_progress(0.8)
    explanation = explanation_json(
        report,
        arguments["language"],
        arguments["element"],
        arguments["rule"],
        arguments["hypothesis"],
    )
    return JobResult({CONTENT: orjson.dumps(explanation)})


@job_type("comparison", JobCost(checks=10, per_pack=True))
def comparison_job(running: RunningJob) -> JobResult:
    """Sets the verdicts of the submission's packs side by side."""
    comparison = comparison_json(_evaluate_all_packs(running), running.arguments["language"])
    return JobResult({CONTENT: orjson.dumps(comparison)})


@job_type("changes")
def changes_job(running: RunningJob) -> JobResult:
    """Finds what was mended and what broke since the submission whose id is `against`."""
    store = running.service.store
    language = running.arguments["language"]
    with store.reading() as session:
        earlier = session.get_one(Submission, running.arguments["against"])
    before = orjson.loads(stored_result(store, earlier, language))
    after = orjson.loads(stored_result(store, running.submission, language))
    return JobResult({CONTENT: orjson.dumps(compare_revisions(before, after))})


@job_type("sizing", JobCost(checks=15, per_pack=True))
def sizing_job(running: RunningJob) -> JobResult:
    """Finds the cheapest changes that pass. The search is long, so it answers in all languages."""
    store = running.service.store
    packs = [stored_pack(store, check) for check in running.submission.checks]
    project = stored_project(store, running.submission)

    def report_checks_done(checks: int) -> None:
        # The number of checks needed is not known beforehand, so the share only nears 1.
        running.report_progress(checks / (checks + _USUAL_CHECKS_IN_SIZING))

    without = [ChangeKind(kind) for kind in running.arguments.get("without", ())]
    sizing = size(project, packs, report_checks_done, without=without)
    parts = {content_in(language): orjson.dumps(sizing.to_json(language)) for language in LANGUAGES}
    parts[MENDED_DESIGN] = design_yaml(sizing.design)
    return JobResult(parts)


def sizing_request(without: Collection[ChangeKind]) -> JobRequest:
    """The request for a sizing. The same kinds of change, in any order, ask for the same job."""
    if not without:
        return sizing_job.request()
    return sizing_job.request(without=sorted({kind.value for kind in without}))


@job_type("margins", JobCost(checks=15, per_pack=True))
def margins_job(running: RunningJob) -> JobResult:
    """Finds the verdicts that an assumed figure could flip. It too answers in all languages."""
    margins = find_margins(_evaluate_all_packs(running))
    parts = {}
    for language in LANGUAGES:
        parts[content_in(language)] = orjson.dumps(margins.to_json(language))
    return JobResult(parts)


def _evaluate_all_packs(running: RunningJob) -> Result:
    """The design checked again under every pack, which counts as the first half of a job."""
    store = running.service.store
    checks = running.submission.checks
    project = stored_project(store, running.submission)
    reports = []
    for check in checks:
        reports.append(evaluate(project, stored_pack(store, check)))
        running.report_progress(0.5 * len(reports) / len(checks))
    return Result(project, tuple(reports))
