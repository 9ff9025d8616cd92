"""With no accounts the service trusts its own machine, and nothing that a foreign page sends."""

import pytest

from checker.common.problems import InputError
from checker.desk.pages.site import create_site
from checker.service.access.accounts import set_disabled
from checker.service.caller import LOCAL_CALLER
from checker.service.hosting.serve import running_service
from checker.service.settings import Settings
from tests.support.desk import Visitor, add_accounts
from tests.support.feeders import feeder
from tests.support.service import open_service

UPLOAD = {"files": {"design": ("design.json", feeder("Plain"))}, "data": {"packs": "ebsa"}}


@pytest.fixture(scope="module")
def open_site(tmp_path_factory):
    with open_service(tmp_path_factory.mktemp("open")) as service:
        yield create_site(service)


def test_a_program_on_loopback_needs_no_token_of_any_kind(client):
    assert client.post("/v1/submissions", **UPLOAD).status_code == 202


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:8000", "127.0.0.1:1", "[::1]:8000"])
def test_the_machines_own_names_are_answered(open_site, host):
    assert Visitor(open_site).get("/v1/packs", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize(
    "host", ["else.example", "localhost.else.example", "127.0.0.1.else.example", "10.0.0.1", ""]
)
@pytest.mark.parametrize("path", ["/", "/v1/submissions", "/metrics"])
def test_a_foreign_host_is_refused(open_site, host, path):
    assert Visitor(open_site).get(path, headers={"Host": host}).status_code == 403


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Origin": "http://127.0.0.1"}, 202),
        ({"Origin": "http://127.0.0.1:3000"}, 403),
        ({"Origin": "https://else.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
def test_only_our_own_origin_may_upload(client, headers, status):
    assert client.post("/v1/submissions", headers=headers, **UPLOAD).status_code == status
    assert client.get("/v1/submissions").json()["total"] == (status == 202)


@pytest.mark.parametrize(
    ("client", "headers", "status"),
    [
        ("::1", {}, 200),
        ("::ffff:127.0.0.1", {}, 200),
        ("192.0.2.7", {}, 403),
        ("::ffff:192.0.2.7", {}, 403),
        ("127.0.0.1", {"X-Forwarded-For": "127.0.0.1"}, 403),
        ("127.0.0.1", {"X-Forwarded-Proto": "https"}, 403),
        ("127.0.0.1", {"Forwarded": "for=_hidden"}, 403),
        ("127.0.0.1", {"X-Real-IP": "192.0.2.7"}, 403),
        ("127.0.0.1", {"Via": "1.1 proxy"}, 403),
    ],
)
def test_no_other_machine_and_no_proxy_is_answered(open_site, client, headers, status):
    visitor = Visitor(open_site, client=(client, 50_000))
    assert visitor.get("/v1/submissions", headers=headers).status_code == status


def test_the_first_account_closes_the_service_for_good(service, client):
    assert client.get("/v1/packs").status_code == 200
    add_accounts(service, ana="administrator")
    set_disabled(service.store, LOCAL_CALLER, "ana", True)
    refusal = client.get("/v1/packs")
    assert (refusal.status_code, refusal.headers["www-authenticate"]) == (401, "Bearer")


@pytest.mark.parametrize("given", [{"host": "0.0.0.0"}, {"public_url": "https://apoyo.example"}])
def test_it_does_not_start_for_other_machines_without_accounts(tmp_path, given):
    settings = Settings(data=tmp_path, port=0, database_url=None, broker_url=None, **given)
    with pytest.raises(InputError, match="apoyo users add"), running_service(settings, create_site):
        pass
    with open_service(tmp_path, **given) as service:
        visitor = Visitor(create_site(service))
        assert visitor.get("/v1/packs", headers={"Accept": "*/*"}).status_code == 401


def test_behind_a_proxy_the_public_origin_is_ours_and_the_cookie_is_secure(tmp_path):
    with open_service(tmp_path, public_url="https://apoyo.example") as service:
        add_accounts(service, ana="submitter")
        page = Visitor(create_site(service)).get(
            "/login", headers={"Origin": "https://apoyo.example"}
        )
    assert page.status_code == 200
    assert {"HttpOnly", "Secure", "SameSite=lax"} <= set(page.headers["set-cookie"].split("; "))
