"""Jobs that release 0.2 queued under a Python module's path still run after the upgrade."""

import json

import pytest

from checker.service import submissions
from checker.service.caller import LOCAL_CALLER
from tests.support.desk import evaluated, weak_feeder
from tests.support.service import run_queued_jobs

CHANGE = {"at": "P1", "pole": "12x1350"}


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
