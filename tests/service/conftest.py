"""Fixtures for the service's tests: a service on either database, and a client of its site."""

import pytest
from fastapi.testclient import TestClient

from checker.desk.pages.site import create_site
from tests.support.postgres import throwaway_database, why_no_postgres
from tests.support.service import open_service


@pytest.fixture
def postgres():
    reason = why_no_postgres()
    if reason:
        pytest.skip(reason)


@pytest.fixture
def postgres_url(postgres):
    with throwaway_database() as url:
        yield url


@pytest.fixture
def service(tmp_path):
    with open_service(tmp_path) as service:
        yield service


@pytest.fixture(params=["sqlite", "postgresql"])
def either_service(request, tmp_path):
    url = request.getfixturevalue("postgres_url") if request.param == "postgresql" else None
    with open_service(tmp_path, database_url=url) as service:
        yield service


@pytest.fixture
def client(service):
    with TestClient(create_site(service), base_url="http://127.0.0.1") as client:
        yield client
