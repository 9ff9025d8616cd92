"""Whatever order messages and workers come in, a job has one result or one failure."""

import json
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest
from sqlalchemy import func, select, update

from checker.common.source_file import SourceFile
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER, Caller
from checker.service.queue import job_states
from checker.service.queue.job_types import JobResult
from checker.service.queue.scheduling import new_job, next_job_id
from checker.service.store.blobs import get_output
from checker.service.store.database import now
from checker.service.store.tables import Blob, Job, Submission
from checker.service.submissions.engine_jobs import comparison_job, report_job
from tests.support.feeders import feeder
from tests.support.postgres import unreachable
from tests.support.processes import until
from tests.support.service import direct_result, open_service, run_queued_jobs
from workers import attempt

TWO_PACKS = ("ebsa", "essa-ntr")


def accept(service, packs=("ebsa",), name="Feeder", by=LOCAL_CALLER, **more):
    upload = submissions.Upload(SourceFile("design.json", feeder(name)), packs, **more)
    return submissions.accept(service, by, upload)


def reread(service, submission):
    return submissions.get(service, LOCAL_CALLER, submission.id)


def made(words="report", outcome="pass"):
    return JobResult({"report.es": words.encode()}, outcome, {outcome: 1})


def at_once(action, times=6):
    with ThreadPoolExecutor(times) as pool:
        return list(pool.map(action, range(times)))


def test_of_many_messages_for_one_job_only_one_begins_it(either_service):
    job = accept(either_service).checks[0].job_id
    claims = at_once(lambda n: job_states.claim(either_service.store, job, f"message {n}", 5))
    assert sum(claim is not None for claim in claims) == 1


def test_of_many_attempts_that_finish_only_the_first_is_kept(either_service):
    store, job = either_service.store, accept(either_service).checks[0].job_id
    kept = at_once(lambda n: job_states.finish(store, job, made(f"attempt {n}")))
    assert kept.count(True) == 1
    with store.reading() as session:
        assert get_output(session, job, "report.es").decode() == f"attempt {kept.index(True)}"


def test_packs_that_finish_at_once_end_the_submission_with_the_worst_status(either_service):
    submission = accept(either_service, ("ebsa", "essa-ntr", "epm-gm12"))
    results = [made(outcome=outcome) for outcome in ("pass", "incomplete", "pass")]
    jobs = [check.job_id for check in submission.checks]
    at_once(lambda n: job_states.finish(either_service.store, jobs[n], results[n]), times=3)
    submission = reread(either_service, submission)
    assert (submission.status, submission.outcome) == ("done", "incomplete")


def test_racing_retries_of_an_upload_make_one_submission(either_service):
    ids = at_once(lambda _: accept(either_service, idempotency_key="once").id)
    assert len(set(ids)) == 1
    with either_service.store.reading() as session:
        assert session.scalar(select(func.count()).select_from(Submission)) == 1


def test_a_silent_job_is_queued_again_until_its_attempts_run_out(either_service):
    store, submission = either_service.store, accept(either_service, TWO_PACKS)
    job = submission.checks[0].job_id
    for number in (1, 2):
        assert job_states.claim(store, job, f"message {number}", 2).attempts == number
        job_states.recover_silent(store, silence_s=3600, max_attempts=2)
        assert reread(either_service, submission).checks[0].job.status == "running"
        job_states.recover_silent(store, silence_s=-1, max_attempts=2)
    submission = reread(either_service, submission)
    assert submission.status == "failed"
    assert [check.job.status for check in submission.checks] == ["failed", "cancelled"]
    assert not job_states.finish(store, job, made())


def test_a_worker_given_up_for_lost_may_go_on(service):
    job = accept(service).checks[0].job_id
    job_states.claim(service.store, job, "first", 5)
    job_states.recover_silent(service.store, silence_s=-1, max_attempts=5)
    assert job_states.renew(service.store, job, 0.5)
    assert job_states.claim(service.store, job, "second", 5) is None


def test_a_result_that_comes_after_cancelling_is_dropped(either_service):
    store, submission = either_service.store, accept(either_service)
    job = job_states.claim(store, submission.checks[0].job_id, "message", 5)
    submissions.cancel(either_service, LOCAL_CALLER, submission.id)
    assert not job_states.renew(store, job.id, 0.5)
    assert not job_states.finish(store, job.id, made())
    assert reread(either_service, submission).status == "cancelled"


def test_a_message_for_an_unknown_job_is_dropped(service):
    assert job_states.claim(service.store, "from before a restore", "message", 5) is None


def test_one_result_never_mixes_two_engines(service):
    submission = accept(service, TWO_PACKS)
    first = submission.checks[0].job_id
    job_states.finish(service.store, first, made("by an older engine"))
    with service.store.writing() as session:
        session.execute(update(Job).filter_by(id=first).values(engine="0.0.1"))
    run_queued_jobs(service)
    assert reread(service, submission).status == "running"
    run_queued_jobs(service)
    result = submissions.stored_result(service.store, reread(service, submission), "es")
    assert result == direct_result(feeder("Feeder"), TWO_PACKS)


def test_packs_and_catalog_are_stored_once(service):
    for name in ("one", "two", "two"):
        accept(service, TWO_PACKS, name)
    with service.store.reading() as session:
        designs, packs, catalogs = 2, 2, 1
        assert session.scalar(select(func.count()).select_from(Blob)) == designs + packs + catalogs


def test_a_job_that_loses_the_database_is_done_later(tmp_path, postgres_url, monkeypatch):
    with open_service(tmp_path, database_url=postgres_url) as service:
        submission = accept(service)
        with ExitStack() as outage, monkeypatch.context() as patch:

            def perform_as_the_database_goes(*_):
                outage.enter_context(unreachable(postgres_url))
                return made()

            patch.setattr(attempt, "perform", perform_as_the_database_goes)
            run_queued_jobs(service)
        until(lambda: reread(service, submission).failure)
        job = reread(service, submission).checks[0].job
        assert (job.status, job.attempts) == ("queued", 0)
        run_queued_jobs(service)
        result = submissions.stored_result(service.store, reread(service, submission), "es")
    assert result == direct_result(feeder("Feeder"))


def test_a_job_past_its_time_limit_is_stopped_and_fails(tmp_path, monkeypatch):
    def endless(*_):
        for _ in range(3000):
            time.sleep(0.01)
        pytest.fail("the job was not stopped")

    monkeypatch.setattr(attempt, "perform", endless)
    with open_service(tmp_path, time_limit_s=0.05, lease_s=0.4) as service:
        submission = accept(service)
        run_queued_jobs(service)
        (failure,) = reread(service, submission).failure
    assert failure["cause"]["en"] == "the job ran past its limit of 0.05 s"


@pytest.mark.parametrize(
    ("error", "expected"),
    [(ZeroDivisionError("private"), "internal error"), (MemoryError(), "out of memory")],
)
def test_an_exception_is_a_failure_and_never_a_result(service, monkeypatch, error, expected):
    def broken(*_):
        raise error

    monkeypatch.setattr(attempt, "perform", broken)
    submission = accept(service)
    run_queued_jobs(service)
    submission = reread(service, submission)
    assert (submission.status, submission.outcome) == ("failed", None)
    assert expected in submission.failure[0]["cause"]["en"]
    assert "private" not in str(submission.failure)


def test_owners_take_turns_and_what_one_waits_for_goes_before_their_checks(either_service):
    service, store, served = either_service, either_service.store, []
    ana, luis = Caller("ana", sees_all=False), Caller("luis", sees_all=False)

    def serve(times):
        with store.writing() as session:
            session.execute(update(Job).values(sent_at=now(session)))
        for _ in range(times):
            message = f"message {len(served)}"
            job = job_states.claim(store, next_job_id(store, "small", message), message, 5)
            assert next_job_id(store, "small", message) == job.id  # if it is delivered again
            job_states.finish(store, job.id, made())
            served.append(f"{job.submission.name} {job.kind}")

    first, *_ = (accept(service, name=f"a{n}", by=ana) for n in (1, 2, 3))
    serve(1)
    for name in ("l1", "l2"):
        accept(service, name=name, by=luis)
    submissions.request_job(service, ana, first.id, comparison_job.request())
    serve(5)
    assert served == ["a1 check", "l1 check", "a1 comparison", "l2 check", "a2 check", "a3 check"]
    assert next_job_id(store, "small", "one too many") is None


def test_a_lane_goes_by_the_wires_and_the_packs_that_a_job_takes_in(tmp_path):
    design = json.loads(feeder("Two circuits", 5))
    design["routes"].append(design["routes"][0] | {"id": "R2", "lowered_m": 1.5})
    with open_service(tmp_path, large_structures=10) as service:
        upload = submissions.Upload(SourceFile("a.json", json.dumps(design).encode()), ["ebsa"])
        assert submissions.accept(service, LOCAL_CALLER, upload).checks[0].job.lane == "large"
        one, two = (accept(service, packs) for packs in (["ebsa"], TWO_PACKS))
    settings = service.settings.model_copy(update={"large_structures": 20})
    lanes = [new_job(settings, s, None, report_job.request()).lane for s in (one, two)]
    assert lanes == ["small", "large"]  # 3 structures × 5 checks, under one pack and two
