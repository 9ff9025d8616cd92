"""What an upload meets before it is read: who sends it, how fast, how much; a library's typos."""

import io
import shutil
import socket
import zipfile
from concurrent.futures import ThreadPoolExecutor, wait

import pytest

import checker
from checker.common.source_file import SourceFile
from checker.desk.pages.site import create_site
from checker.desk.uploads.drafts import list_drafts
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER
from checker.service.hosting.serve import running_service
from checker.service.settings import Settings
from checker.service.submissions import uploads
from tests.support.desk import Visitor, add_accounts, weak_feeder, words_of
from tests.support.service import api_client, open_service, run_queued_jobs, upload

TABLE = b"Apoyo;Poste;X;Y\nP1;12x750;0;0\nP2;12x750;50;0\n"
DEFAULTS = """
site: {altitude_m: 60, area: rural, wind_region: 3, soil: medium,
  temperature_c: {minimum: 15, coincident: 25, mean: 26, conductor_max: 50}}
route: {voltage_kv: 13.2, conductor: Raven, assembly: flat, stringing: {daily_percent: 5}}
"""
H_FRAME = """
format: 1
assemblies:
  ours: {frame: {poles: 2, spacing_m: 2}, insulator: ANSI 57-1, basis: assumed, source: Own,
    wires: [{below_top_m: 0.2, offset_m: -1}, {below_top_m: 0.2}, {below_top_m: 0.2, offset_m: 1}]}
"""


def test_a_body_waits_for_its_senders_name_and_not_for_ever(tmp_path):
    given = {"database_url": None, "broker_url": "memory://", "workers": 0, "upload_time_s": 1}

    def status(path, length, sent):
        head = f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n"
        with socket.create_connection(("127.0.0.1", int(url.rpartition(":")[2])), 30) as client:
            client.sendall(
                f"{head}Content-Type: application/x-www-form-urlencoded\r\n\r\n".encode()
            )
            client.sendall(b"a" * sent)
            return int(client.recv(12)[-3:])

    with running_service(Settings(data=tmp_path, port=0, **given), create_site) as (url, _):
        assert status("/v1/submissions", 2**20, sent=10) == 408
        with open_service(tmp_path) as service:
            add_accounts(service, ana="submitter")
        assert status("/v1/submissions", 2**20, sent=0) == 401
        assert status("/submit", 2**20, sent=0) == 401
        assert status("/login", 2**20, sent=70_000) == 413


@pytest.mark.parametrize(
    ("limit", "status"), [({"uploads_per_minute": 1}, 429), ({"quota_mb": 1e-4}, 413), ({}, 413)]
)
def test_drafts_meet_the_limits_of_uploads(tmp_path, monkeypatch, limit, status):
    if not limit:
        monkeypatch.setattr(uploads, "MAX_DRAFT_BYTES", 100)
    with open_service(tmp_path, **limit) as service:
        files = [("designs", (f"{n}.csv", TABLE)) for n in range(6)]
        assert (
            Visitor(create_site(service)).send_form("/submit", files, packs="ebsa").status_code
            == status
        )
        assert len(list_drafts(service, LOCAL_CALLER)) <= 2


def test_a_small_file_that_unpacks_large_waits_its_turn(client):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/worksheets/sheet1.xml", bytes(2**21))
    assert len(packed.getvalue()) < 2**13
    with ThreadPoolExecutor() as pool:
        with submissions.reading_lock(SourceFile("large.csv", bytes(2**21))):
            swelling = pool.submit(upload, client, packed.getvalue(), "a.xlsx")
            assert upload(client).status_code == 202
            assert wait([swelling], 0.5).not_done
        assert swelling.result().status_code == 422


def write_all(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(content, encoding="utf-8")


def test_workers_need_no_library_for_its_layouts_and_a_packs_own_items(tmp_path):
    library, design, defaults = tmp_path / "library", tmp_path / "a.csv", tmp_path / "d.yaml"
    files = {
        "library/rules/own/pack.yaml": "format: 1\nid: own\nversion: 1\nextends: ebsa\n",
        "library/rules/own/catalogs/own.yaml": "format: 1\naliases: {poles: {ours: 12x750}}\n",
        "library/layouts/own.yaml": "recognise: [[Mojón, Fuste]]\n"
        "columns: {Mojón: structure.id, Fuste: structure.pole, Trecho: stop.span_m}\n",
        "a.csv": "Mojón;Fuste;Trecho\nA;ours;40\nB;ours;\n",
        "d.yaml": "site: {altitude_m: 900, area: rural}\n"
        "route: {voltage_kv: 13.2, conductor: Raven, assembly: flat}\n",
    }
    write_all(tmp_path, files)
    expected = checker.check(design, "own", defaults=defaults, libraries=[library]).render(
        lang="en"
    )
    with open_service(tmp_path, library=(library,)) as service:
        client = api_client(service)
        sent = {
            "design": ("a.csv", design.read_bytes()),
            "defaults": ("d.yaml", defaults.read_bytes()),
        }
        address = client.post("/v1/submissions", files=sent, data={"packs": "own"}).headers[
            "Location"
        ]
        shutil.rmtree(library)
        run_queued_jobs(service)
        assert client.get(f"{address}/result").content == expected


def test_a_typo_in_a_library_stops_only_what_needs_that_file(tmp_path):
    pole = "{material: concrete, length_m: 12, breaking_load_kgf: 900, source: Own, basis: assumed"
    files = {
        "rules/typo/pack.yaml": "format: 1\nid: typo\nversion: 1\nextends: ebsa\nparameterz: {}\n",
        "rules/garbled/pack.yaml": "format: [1\n",
        "catalogs/typo.yaml": f"format: 1\npoles:\n  12x750: {pole}\n",
        "catalogs/sound.yaml": "format: 1\naliases: {poles: {ours: 12x510}}\n",
    }
    write_all(tmp_path / "library", files)
    with open_service(tmp_path, library=(tmp_path / "library",)) as service:
        client = api_client(service)
        offered = {pack["id"] for pack in client.get("/v1/packs").json()}
        assert "ebsa" in offered and offered.isdisjoint(["typo", "garbled"])
        assert upload(client, weak_feeder(pole="ours")).status_code == 202
        assert run_queued_jobs(service) == 1
        # The shipped 12x750 is not the one that the library meant.
        refusals = {
            "catalogs/typo.yaml": upload(client, weak_feeder(pole="12 x 750")),
            "rules/typo/pack.yaml:5": upload(client, packs="typo"),
        }
        page = Visitor(create_site(service)).get("/")
        for place, refusal in refusals.items():
            assert refusal.status_code == 422 and refusal.json()["detail"].startswith(place)
            assert place in words_of(page)
        for answer in (page, *refusals.values()):
            assert str(tmp_path) not in answer.text and "/apoyo-" not in answer.text


def sent_table(client, column, cells, **fields):
    rows = (f"P{n};12x1350;{40 * n};0;{cell}" for n, cell in enumerate(cells))
    table = "\n".join([f"Apoyo;Poste;X;Y;{column}", *rows])
    files = {"design": ("line.csv", table), "defaults": DEFAULTS}
    sent = client.post("/v1/submissions", files=files, data={"packs": "ebsa", **fields})
    assert sent.status_code == 202, sent.text
    return sent.json()["id"]


def test_a_table_is_read_with_the_catalog_that_is_stored_with_it(tmp_path):
    write_all(tmp_path / "library", {"catalogs/own.yaml": H_FRAME, "catalogs/typo.yaml": "a: ["})
    with open_service(tmp_path, library=(tmp_path / "library",)) as service:
        client = api_client(service)
        id_ = sent_table(client, "Armado;Cantidad de postes", ["flat;1", "ours;1", "flat;1"])
        run_queued_jobs(service)
        assert "input.unread" in client.get(f"/v1/submissions/{id_}/result").text
        visitor = Visitor(create_site(service))
        sent = visitor.send_form("/submit", [("designs", ("line.csv", TABLE))], packs="ebsa")
        assert str(tmp_path) not in visitor.get(sent.headers["location"]).text


def test_an_unread_columns_waiver_is_not_offered_once_it_says_something_else(tmp_path):
    with open_service(tmp_path) as service:
        client = api_client(service)
        first = sent_table(client, "Observaciones", ["", "retenida por retirar"])
        run_queued_jobs(service)
        findings = client.get(f"/v1/submissions/{first}/result").json()["reports"][0]["findings"]
        place = [finding["element"] for finding in findings].index("Observaciones")
        waiver = {"finding": place, "reason": "That guy bears on nothing."}
        client.post(f"/v1/submissions/{first}/waivers", json=waiver)
        for remark, offered in (("retenida por retirar", [place]), ("lleva transformador", [])):
            id_ = sent_table(client, "Observaciones", ["", remark], previous_id=first)
            run_queued_jobs(service)
            review = client.get(f"/v1/submissions/{id_}/review").json()
            assert review["packs"][0]["offered_waivers"] == offered
