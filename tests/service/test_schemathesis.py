"""Requests generated from the OpenAPI document, good and bad, never get a 5xx."""

import schemathesis
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode

from checker.common.source_file import SourceFile
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER
from tests.support.feeders import feeder
from tests.support.service import run_queued_jobs

ERASING = "DELETE /v1/submissions/{submission_id}"


def test_no_request_is_a_server_error(service, client):
    upload = submissions.Upload(SourceFile("design.json", feeder("Fuzzed")), ["ebsa"])
    finished = submissions.accept(service, LOCAL_CALLER, upload).id
    run_queued_jobs(service)
    # /readyz answers 503 by design, since no worker runs here.
    schema = schemathesis.openapi.from_dict(client.get("/openapi.json").json())
    schema.app = client.app
    operations = [found.ok() for found in schema.exclude(path="/readyz").get_all_operations()]
    statuses = set()

    def fuzz(operation):
        @settings(
            max_examples=8,
            derandomize=True,
            deadline=None,
            suppress_health_check=list(HealthCheck),
        )
        @given(st.one_of(operation.as_strategy(generation_mode=mode) for mode in GenerationMode))
        def never_a_server_error(case):
            if "answers" in operation.tags:
                case.query = (case.query or {}) | {"wait": 0}
            made_up = dict(case.path_parameters or {})
            existing = [made_up | {"submission_id": finished}] if "submission_id" in made_up else []
            for case.path_parameters in [made_up, *existing]:
                status = case.call(base_url="http://127.0.0.1").status_code
                statuses.add(status)
                assert status < 500

        never_a_server_error()

    # Erasing goes last, so that the others meet the submission.
    for operation in sorted(operations, key=lambda found: found.label == ERASING):
        fuzz(operation)
    assert {200, 404, 422} <= statuses
