"""The registry lists every type of job, and jobs from before an upgrade still run and are found."""

import hashlib
import json
import re
from typing import get_args

import pytest

from checker.desk.audit_jobs import margins_of
from checker.desk.labels import JOB_KINDS
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER
from checker.service.queue.scheduling import job_key, new_job
from checker.service.review.case import ReviewCase
from checker.service.store.tables import Check, JobKind, Submission
from checker.service.submissions.engine_jobs import report_job, sizing_job
from tests.support.desk import evaluated, weak_feeder
from tests.support.lines import ROOT
from tests.support.service import run_queued_jobs
from workers.registry import JOB_TYPES

CHANGE = {"at": "P1", "pole": "12x1350"}
REGISTERED = {(listed.kind, listed.view_name): listed for listed in JOB_TYPES}


def test_every_kind_that_the_api_publishes_has_a_function():
    assert {listed.kind for listed in JOB_TYPES} == set(get_args(JobKind))


def test_every_kind_has_a_label_for_the_decision_page():
    assert set(JOB_KINDS) == set(get_args(JobKind))


def test_a_view_refuses_keyword_arguments_which_its_job_would_not_store():
    case = ReviewCase(None, LOCAL_CALLER, "en", Submission())
    with pytest.raises(TypeError, match="no keyword arguments, but got: language"):
        case.view_answer(margins_of, 0, language="en")


def test_every_declared_type_of_job_is_listed_once():
    declared = []
    for folder in ("checker", "workers"):
        for path in (ROOT / folder).rglob("*.py"):
            declared += re.findall(r'(?m)^@(?:job_type|view)\(\s*"(\w+)"', path.read_text("utf-8"))
    assert sorted(listed.view_name or listed.kind for listed in JOB_TYPES) == sorted(declared)
    assert len(REGISTERED) == len(JOB_TYPES)


@pytest.mark.parametrize(
    ("request_", "hashed_by_release_0_2"),
    [
        (sizing_job.request(), '["sizing", {}]'),
        (
            report_job.request(suffix="pdf", language="es"),
            '["report", {"language": "es", "suffix": "pdf"}]',
        ),
    ],
)
def test_a_request_has_the_key_of_the_job_that_an_earlier_release_stored(
    request_, hashed_by_release_0_2
):
    assert job_key(request_) == hashlib.sha256(hashed_by_release_0_2.encode()).hexdigest()


@pytest.mark.parametrize(
    ("kind", "view_name", "checks_under_two_packs"),
    [
        ("check", None, 1),
        ("letter", None, 2),
        ("report", None, 10),
        ("comparison", None, 20),
        ("sizing", None, 30),
        ("margins", None, 30),
        ("view", "drawings", 1),
        ("view", "mend", 3),
    ],
)
def test_a_job_goes_in_the_large_lane_at_the_cost_that_the_manual_gives(
    service, kind, view_name, checks_under_two_packs
):
    submission = Submission(size=10, checks=[Check(), Check()])
    request = REGISTERED[kind, view_name].request()

    def lane_at(large_structures):
        settings = service.settings.model_copy(update={"large_structures": large_structures})
        return new_job(settings, submission, None, request).lane

    cost = 10 * checks_under_two_packs
    assert (lane_at(cost), lane_at(cost + 1)) == ("large", "small")


def test_a_notice_goes_in_the_large_lane_however_small_the_design(service):
    request = REGISTERED["notice", None].request()
    assert new_job(service.settings, Submission(size=1), None, request).lane == "large"


@pytest.mark.parametrize(
    ("module", "name", "arguments", "expected"),
    [
        ("checker.desk.drawings", "drawings_of", [0, "es", "", None, False], "<svg"),
        (
            "checker.desk.pages.calculation",
            "calculation_of",
            [0, "en", "pole.embedment", "P1", None],
            "mbedment",
        ),
        ("checker.desk.pages.mend", "sizing_around", [["P1"], "en"], '"changes"'),
        ("checker.desk.reckonings", "differences_of", ["en"], '"unexplained"'),
        ("checker.desk.reckonings", "margins_of", [0, "en"], '"ebsa"'),
        ("checker.desk.trials", "changed_design", [CHANGE], "pole: 12x1350"),
        ("checker.desk.trials", "tried", [CHANGE], '"12x510"'),
    ],
)
def test_a_job_stored_by_module_path_is_done(service, module, name, arguments, expected):
    submission = evaluated(service, weak_feeder())
    stored = {"module": module, "name": name, "arguments": arguments, "engine": "0.2.0"}
    job = submissions.request_job(
        service, LOCAL_CALLER, submission.id, submissions.JobRequest("view", stored)
    )

    run_queued_jobs(service)

    done = submissions.get_job(service, LOCAL_CALLER, submission.id, job.id)
    assert expected in json.dumps(json.loads(submissions.job_output(service, done)))
