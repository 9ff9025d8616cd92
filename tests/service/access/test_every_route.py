"""Every route of the application, with every role. A new route is private until listed here."""

import pytest
from fastapi.routing import iter_route_contexts

from checker.common.source_file import SourceFile
from checker.desk.uploads.drafts import add_draft
from checker.desk.uploads.examples import list_examples
from checker.service import submissions
from checker.service.access.credentials import issue_token, list_tokens
from checker.service.caller import LOCAL_CALLER, Caller
from tests.support.desk import Visitor, evaluated, weak_feeder

PUBLIC = {"/login", "/logout", "/static/{name}", "/openapi.json", "/healthz", "/readyz", "/metrics"}
PUBLIC |= {"/letters"}
REVIEWERS_ONLY = ("/approve", "/return", "/reopen", "/waive", "/withdraw", "/file", "/renew")
REVIEWERS_ONLY += ("/waivers", "/waivers/{waiver_id}")
ONE = "/v1/submissions/{submission_id}"
ADMINISTRATORS_ONLY = ("/users", "/log", "/v1/log")
SECRET_NAME = "Ramal Confidencial"
ANA = Caller("ana", sees_all=False)


@pytest.fixture
def routes(service, app):
    """Method, pattern and an address that names things of Ana's."""
    submission = evaluated(service, weak_feeder(SECRET_NAME), ANA)
    upload = submissions.Upload(SourceFile(f"{SECRET_NAME}.csv", b"Apoyo\nP1"), ["ebsa"])
    issue_token(service.store, LOCAL_CALLER, "ana", SECRET_NAME)
    names = {
        "submission_id": submission.id,
        "job_id": submission.checks[0].job_id,
        "draft_id": add_draft(service, ANA, upload),
        "token_id": list_tokens(service.store, "ana")[0].id,
        "waiver_id": 0,
        "rule_id": "pole.bending",
        "position": 0,
        "number": 0,
        "suffix": "json",
        "pack_id": "ebsa",
    }
    named = {"/static": "desk.js", "/users": "luis", "/examples": list_examples()[0].name}
    found = []
    for route in iter_route_contexts(app.routes):
        pattern = route.path_format
        address = pattern.format(name=named.get(pattern.rpartition("/")[0]), **names)
        address = address.replace("log.json", "log.csv")
        found += [(method, pattern, address) for method in route.methods - {"HEAD"}]
    assert len(found) > 50
    # What ends a login or removes a thing goes last, so that the rest still meets it.
    return sorted(
        found, key=lambda route: (route[1] == "/logout", route[:2] == ("DELETE", ONE), route[0])
    )


def walk(visitor, routes, **request):
    query = {"wait": 0, "element": "P1", "pack": "ebsa"}
    for method, pattern, address in routes:
        params = query if pattern.startswith("/v1") else None
        yield method, pattern, visitor.request(method, address, params=params, **request)


def denial(name, method, pattern):
    """The status that turns this account away from a route; None if it may pass."""
    if pattern.startswith(ADMINISTRATORS_ONLY) and pattern not in PUBLIC and name != "adan":
        return 403
    if is_someone_elses(name, pattern):
        return 404
    if needs_a_higher_role(name, method, pattern):
        return 403
    # No password comes with these requests.
    if method == "POST" and pattern in ("/login", "/account/password"):
        return 403
    return None


def is_someone_elses(name, pattern):
    """Whether the route names one of Ana's things that this account may not see."""
    if "{submission_id}" in pattern and name == "luis":
        return True
    if "{draft_id}" in pattern and name != "ana":
        return True
    return "{token_id}" in pattern and name not in ("ana", "adan")


def needs_a_higher_role(name, method, pattern):
    erases = pattern.endswith("/erase") or (method, pattern) == ("DELETE", ONE)
    if erases and name != "adan":
        return True
    decides = (method, pattern) in (("POST", f"{ONE}/decision"), ("PATCH", ONE))
    return name == "ana" and (decides or pattern.endswith(REVIEWERS_ONLY))


def assert_as_the_role_allows(name, method, pattern, response):
    where = f"{method} {pattern}: {response.status_code}"
    expected = denial(name, method, pattern)
    if expected:
        assert response.status_code == expected, where
    elif pattern != "/readyz":
        assert response.status_code not in (401, 403, 404) and response.status_code < 500, where
        assert not response.headers.get("location", "").startswith("/login?"), where
    if name == "luis":
        assert SECRET_NAME not in response.text, where


def test_a_stranger_reaches_only_the_public_routes(app, routes):
    visitor = Visitor(app)
    for method, pattern, response in walk(
        visitor, routes, data={"form_token": visitor.form_token()}
    ):
        assert SECRET_NAME not in response.text
        if pattern not in PUBLIC:
            assert response.headers.get("location", "").startswith("/login?"), (method, pattern)
    for method, pattern, response in walk(visitor, routes, headers={"Accept": "*/*"}):
        assert pattern in PUBLIC or response.status_code == 401, (method, pattern)


@pytest.mark.parametrize("name", ["ana", "luis", "rosa", "adan"])
def test_a_login_opens_what_its_role_allows(app, routes, name):
    visitor = Visitor(app)
    visitor.sign_in(name)
    form = {"form_token": visitor.form_token()}
    for method, pattern, response in walk(visitor, routes, data=form):
        if pattern.startswith("/v1") and method != "GET":
            assert response.headers["location"].startswith("/login?"), pattern
        else:
            assert_as_the_role_allows(name, method, pattern, response)


@pytest.mark.parametrize("name", ["ana", "luis", "rosa", "adan"])
def test_a_token_opens_the_api_as_its_role_allows_and_no_page(service, app, routes, name):
    token = issue_token(service.store, LOCAL_CALLER, name, "walk")
    headers = {"Authorization": f"Bearer {token}", "Accept": "*/*"}
    for method, pattern, response in walk(Visitor(app), routes, headers=headers):
        if pattern.startswith("/v1"):
            assert_as_the_role_allows(name, method, pattern, response)
        elif pattern not in PUBLIC:
            assert response.status_code == 401, (method, pattern)


@pytest.mark.parametrize("token", [None, "", "ñ", "another's"])
def test_no_form_is_taken_without_its_own_token(app, routes, token):
    visitor = Visitor(app)
    visitor.sign_in("adan")
    token = Visitor(app).form_token() if token == "another's" else token
    forms = [route for route in routes if route[0] != "GET" and not route[1].startswith("/v1")]
    for _, pattern, response in walk(visitor, forms, data={"form_token": token} if token else None):
        assert response.status_code == 403 and "not from this site" in response.text, pattern


def test_every_route_refuses_a_foreign_origin_and_states_its_policy(app, routes):
    visitor = Visitor(app)
    visitor.sign_in("adan")
    for _, pattern, response in walk(visitor, routes, headers={"Origin": "https://else.example"}):
        assert response.status_code == 403, pattern
    for _, pattern, response in walk(visitor, [route for route in routes if route[0] == "GET"]):
        policy = response.headers["content-security-policy"]
        assert "default-src 'none'" in policy and "unsafe" not in policy, pattern


def test_a_submitter_cannot_compare_against_anothers_design(service, app):
    anas = evaluated(service, weak_feeder(SECRET_NAME), ANA).id
    own = evaluated(service, weak_feeder(), Caller("luis", sees_all=False)).id
    luis = Visitor(app)
    luis.sign_in("luis")
    asked = {"against": anas, "wait": 0}
    assert luis.get(f"/v1/submissions/{own}/changes", params=asked).status_code == 404


def test_a_submitter_cannot_revise_anothers_design(service, app):
    anas = evaluated(service, weak_feeder(SECRET_NAME), ANA).id
    luis = Visitor(app)
    luis.sign_in("luis")
    assert luis.get("/submit", params={"previous": anas}).status_code == 404
    files = {"designs": ("mine.json", weak_feeder())}
    assert luis.send_form("/submit", files, packs="ebsa", previous=anas).status_code == 404
