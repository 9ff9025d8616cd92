"""The API and the desk's pages wait for a job in the same way."""

import asyncio
import threading
import time
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import update

from checker.service import submissions
from checker.service.caller import LOCAL_CALLER
from checker.service.context import Service
from checker.service.queue import job_states
from checker.service.queue.job_types import JobResult
from checker.service.refusals import ConflictError
from checker.service.store.tables import Job
from checker.service.submissions.engine_jobs import comparison_job
from tests.support.desk import evaluated
from tests.support.feeders import feeder

REQUEST = comparison_job.request(language="en")


@pytest.fixture
def job(service):
    """A queued job, which no worker will take."""
    submission = evaluated(service, feeder("Waited for"))
    return submissions.request_job(service, LOCAL_CALLER, submission.id, REQUEST)


@pytest.fixture
def brokered(service):
    """The same service, in the belief that it has a broker."""
    return Service(service.settings.with_broker("memory://"), service.store)


def fetch(service, job, wait_s):
    return submissions.fetch_output(service, LOCAL_CALLER, job.submission_id, REQUEST, wait_s)


def test_the_wait_ends_when_the_job_does(brokered, job):
    result = JobResult({"content": b"made"})
    threading.Timer(0.2, job_states.finish, (brokered.store, job.id, result)).start()
    began_s = time.monotonic()
    assert fetch(brokered, job, wait_s=60) == b"made"
    assert time.monotonic() - began_s < 30


def test_the_wait_gives_up_when_its_time_has_passed(brokered, job):
    began_s = time.monotonic()
    waited_for = asyncio.run(submissions.wait_for_job(brokered, LOCAL_CALLER, job, wait_s=0.2))
    assert waited_for.status == "queued"
    assert time.monotonic() - began_s >= 0.2


def test_without_a_broker_there_is_nothing_to_wait_for(service, job):
    began_s = time.monotonic()
    assert fetch(service, job, wait_s=60) is None
    assert time.monotonic() - began_s < 30


def test_a_page_restarts_a_stopped_job_only_after_a_while(service, job):
    submissions.cancel(service, LOCAL_CALLER, job.submission_id, job.id)
    with pytest.raises(ConflictError):
        fetch(service, job, wait_s=0)

    a_minute_ago = datetime.now(UTC) - timedelta(minutes=1)
    with service.store.writing() as session:
        session.execute(update(Job).filter_by(id=job.id).values(finished_at=a_minute_ago))
    assert fetch(service, job, wait_s=0) is None
    assert submissions.get_job(service, LOCAL_CALLER, job.submission_id, job.id).status == "queued"
