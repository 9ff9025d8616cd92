"""The API's routes for sending a design, finding it and fetching its result, and their refusals."""

import json
from datetime import UTC, datetime

import pytest
from fastapi.testclient import TestClient
from prometheus_client.parser import text_string_to_metric_families

from checker.common.limits import MAX_FILE_BYTES
from checker.common.problems import InputError
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile
from checker.desk.pages.site import create_site
from checker.service import submissions
from checker.service.api import middleware
from checker.service.caller import Caller
from checker.service.refusals import NotFoundError
from checker.service.submissions import uploads
from tests.support.feeders import feeder
from tests.support.service import direct_result, open_service, run_queued_jobs

DESIGN = feeder("Ramal El Cañón")


def post(client, design=DESIGN, packs=("ebsa",), name="design.json", form=None, **request):
    data = {"packs": list(packs)} | (form or {})
    return client.post("/v1/submissions", files={"design": (name, design)}, data=data, **request)


def test_a_submission_from_upload_to_result(either_service):
    packs = ("essa-ntr", "ebsa")
    client = TestClient(create_site(either_service), base_url="http://127.0.0.1")
    accepted = post(client, packs=packs)
    assert (accepted.status_code, accepted.json()["status"]) == (202, "queued")
    address = accepted.headers["Location"]
    assert client.get(f"{address}/result").status_code == 409

    run_queued_jobs(either_service)
    state = client.get(address).json()
    assert (state["status"], state["progress"]) == ("done", {"done": 2, "total": 2})
    for language in ("es", "en"):
        result = client.get(f"{address}/result", params={"lang": language})
        assert result.content == direct_result(DESIGN, packs, language)
    for pack, report in zip(state["packs"], result.json()["reports"], strict=True):
        assert (pack["sha256"], pack["outcome"]) == (report["pack"]["sha256"], report["status"])
        assert sum(pack["counts"].values()) == len(report["verdicts"])
    assert client.get(f"{address}/design").content == DESIGN
    assert client.post(f"{address}/cancel").status_code == 409
    assert 'apoyo_job_duration_seconds_count{kind="check"} 2.0' in client.get("/metrics").text


@pytest.mark.parametrize(
    ("query", "header", "language"),
    [
        ("", "", "es"),
        ("", "en-US,en;q=0.9,es;q=0.8", "en"),
        ("", "fr, en;q=0.3, es-CO;q=0.7", "es"),
        ("", "de, EN;q=0.1", "en"),
        ("", "en;q=0", "es"),
        ("", "en;q=high", "es"),
        ("?lang=es", "en", "es"),
    ],
)
def test_the_language_asked(client, query, header, language):
    answer = client.get(f"/v1/submissions/none{query}", headers={"Accept-Language": header})
    expected = {"es": "no existe esa solicitud", "en": "there is no such submission"}[language]
    assert (answer.status_code, answer.json()["detail"]) == (404, expected)


def test_a_bad_upload_is_refused_with_every_cause_and_not_stored(client):
    design = b"format: 1\nstructures:\n  - {id: P1, pole: 12x750, x_m: .nan}\n"
    refused = post(
        client, design, ["ebsa", "essa-nrt"], "C:\\obra\\red.yaml", params={"lang": "en"}
    )
    assert refused.status_code == 422
    pack, *others = refused.json()["causes"]
    assert "essa-ntr" in pack["cause"]
    assert ("red.yaml", 3, "structures[P1].x_m") in [
        (cause["file"], cause["line"], cause["element"]) for cause in others
    ]
    assert client.get("/v1/submissions").json()["total"] == 0


@pytest.mark.parametrize("pack", [shipped_folder("rules") / "ebsa", "../rules/ebsa", "ebsa\0"])
def test_a_pack_is_an_id_and_never_a_path(client, pack):
    assert post(client, packs=[str(pack)]).status_code == 422


def test_a_parameter_that_the_pack_does_not_leave_open_is_refused_at_once(client):
    design = json.loads(DESIGN) | {"parameters": {"ebsa": {"no_such_figure": 1}}}
    (cause,) = post(client, json.dumps(design)).json()["causes"]
    assert cause["element"] == "parameters.ebsa.no_such_figure"


def test_a_missing_field_is_named(client):
    refused = client.post("/v1/submissions", data={"packs": "ebsa"})
    assert refused.json()["detail"] == "design: falta este dato obligatorio"


def test_an_idempotency_key_makes_a_retry_safe(client):
    key = {"Idempotency-Key": "a"}
    assert post(client, headers=key).json()["id"] == post(client, headers=key).json()["id"]
    assert post(client, feeder("Another"), headers=key).status_code == 409
    assert post(client, packs=["essa-ntr"], headers=key).status_code == 409
    assert client.get("/v1/submissions").json()["total"] == 1


def test_cancelling_twice_is_harmless(client, service):
    address = post(client).headers["Location"]
    assert [client.post(f"{address}/cancel").json()["status"] for _ in "12"] == ["cancelled"] * 2
    run_queued_jobs(service)
    assert client.get(f"{address}/result").json()["detail"] == "la solicitud fue cancelada"


def test_search_filters_and_pages(either_service):
    client = TestClient(create_site(either_service), base_url="http://127.0.0.1")
    first = post(client).json()["id"]
    post(client, feeder("100% urbano"), ["essa-ntr"])
    post(client, feeder("Ramal \0 Norte"), form={"previous_id": first})
    client.post(f"/v1/submissions/{first}/cancel")

    def names(**asked):
        listing = client.get("/v1/submissions", params=asked).json()
        return [submission["name"] for submission in listing["submissions"]]

    assert names() == ["Ramal \\x00 Norte", "100% urbano", "Ramal El Cañón"]
    assert names(q="CANON ramal") == names(status="cancelled") == ["Ramal El Cañón"]
    assert names(q="%") == names(pack="essa-ntr") == names(page=2, page_size=1) == ["100% urbano"]
    assert names(q="\0") == names(previous_id=first) == ["Ramal \\x00 Norte"]
    assert names(q="' OR 1=1 --") == []
    assert client.get("/v1/submissions/%00").status_code == 404


def test_an_owner_sees_and_revises_only_their_own(service):
    ana, luis = Caller("ana", sees_all=False), Caller("luis", sees_all=False)
    source = SourceFile("design.json", DESIGN)
    upload = submissions.Upload(source, ["ebsa"], idempotency_key="same")
    hers, his = (submissions.accept(service, caller, upload) for caller in (ana, luis))
    listed = submissions.search(service, luis, submissions.SearchQuery()).submissions
    assert [submission.id for submission in listed] == [his.id] != [hers.id]
    for action in (submissions.get, submissions.cancel):
        with pytest.raises(NotFoundError):
            action(service, luis, hers.id)
    with pytest.raises(InputError):
        submissions.accept(service, luis, submissions.Upload(source, ["ebsa"], None, hers.id))


def test_a_file_over_the_limit(client):
    refused = post(client, b" " * (MAX_FILE_BYTES + 1))
    assert (refused.status_code, "50 MB" in refused.text) == (413, True)


@pytest.mark.parametrize("declared", [True, False])
def test_a_request_over_the_limit(client, monkeypatch, declared):
    monkeypatch.setattr(middleware, "MAX_REQUEST_BYTES", 1000)
    body = (
        b'--x\r\nContent-Disposition: form-data; name="design"; filename="a"\r\n\r\n' + DESIGN * 9
    )
    refused = client.post(
        "/v1/submissions",
        content=body if declared else iter([body]),
        headers={"Content-Type": "multipart/form-data; boundary=x"},
    )
    assert refused.status_code == 413


def test_too_many_uploads_in_a_minute(tmp_path, monkeypatch):
    with open_service(tmp_path, uploads_per_minute=2) as service:
        client = TestClient(create_site(service), base_url="http://127.0.0.1")

        def status_at(minute, design=DESIGN):
            monkeypatch.setattr(
                uploads, "now", lambda _: datetime(2030, 1, 1, 0, minute, tzinfo=UTC)
            )
            return post(client, design).status_code

        statuses = [status_at(0), status_at(0, b"bad"), status_at(0), status_at(1)]
    assert statuses == [202, 422, 429, 202]


def test_a_submission_keeps_the_pack_that_it_was_accepted_with(tmp_path):
    pack = tmp_path / "rules" / "own" / "pack.yaml"
    pack.parent.mkdir(parents=True)
    with open_service(tmp_path, library=(tmp_path,)) as service:
        client = TestClient(create_site(service), base_url="http://127.0.0.1")
        addresses = {}
        for version in ("1", "2.0"):
            pack.write_text(f"format: 1\nid: own\nversion: {version}\nextends: ebsa\n")
            addresses[version] = post(client, packs=["own"]).headers["Location"]
        pack.unlink()
        run_queued_jobs(service)
        for version, address in addresses.items():
            (report,) = client.get(f"{address}/result").json()["reports"]
            assert report["pack"]["version"] == version
        assert "own" not in [pack["id"] for pack in client.get("/v1/packs").json()]


def test_metrics_give_depth_and_age(client):
    post(client, packs=["ebsa", "essa-ntr"])
    samples = {}
    for family in text_string_to_metric_families(client.get("/metrics").text):
        for sample in family.samples:
            samples[sample.name, *sample.labels.values()] = sample.value
    assert (samples["apoyo_queue_depth", "small"], samples["apoyo_queue_depth", "large"]) == (2, 0)
    assert samples["apoyo_queue_age_seconds", "small"] > 0
    assert samples["apoyo_submissions", "queued"] == 1
