"""The service in the test's own process: the test takes the workers' part when it chooses."""

import uuid
from contextlib import closing, contextmanager

from fastapi.testclient import TestClient
from sqlalchemy import select

from checker.common.source_file import SourceFile
from checker.packs.loading import find_pack
from checker.readers.opening import open_project
from checker.reports.json_result import result_json
from checker.service.access.credentials import issue_token
from checker.service.app import create_app
from checker.service.caller import LOCAL_CALLER
from checker.service.context import Service
from checker.service.settings import Settings
from checker.service.store.database import Store
from checker.service.store.schema import migrate
from checker.service.store.tables import Job
from checker.verdicts.evaluation import evaluate
from checker.verdicts.result import Result
from tests.support.feeders import feeder
from workers.attempt import attempt_job


@contextmanager
def open_service(data, **given):
    """A service with a migrated database in the folder `data`, and with no broker or workers."""
    settings = Settings(**{"data": data, "database_url": None, "broker_url": None} | given)
    with closing(Store(settings)) as store:
        migrate(store)
        yield Service(settings, store)


def api_client(service, name=None, app=None):
    """A client that asks in English, with a token of the account `name` if one is given."""
    headers = {"Accept-Language": "en"}
    if name:
        headers["Authorization"] = f"Bearer {issue_token(service.store, LOCAL_CALLER, name, '')}"
    return TestClient(app or create_app(service), "http://127.0.0.1", headers=headers)


def upload(client, design=None, name="design.json", **form):
    files = {"design": (name, design or feeder("Plain"))}
    return client.post("/v1/submissions", files=files, data={"packs": "ebsa", **form})


def run_queued_jobs(service):
    """Runs the jobs that are queued now, as a worker would, and says how many there were."""
    with service.store.reading() as session:
        queued = list(session.scalars(select(Job.id).filter_by(status="queued")))
    for job_id in queued:
        attempt_job(service.settings, service.store, job_id, uuid.uuid4().hex)
    return len(queued)


def direct_result(design, packs=("ebsa",), language="es"):
    """The result with no service in between."""
    project = open_project(SourceFile("design.json", design))
    reports = tuple(evaluate(project, find_pack(pack)) for pack in packs)
    return result_json(Result(project, reports), language)
