"""Reviewing by API: findings, waivers, decisions, firms, assignment and the letter's code."""

import json
import struct
import subprocess
import zlib

import pytest

from checker.desk.pages.site import create_site
from checker.service.access.accounts import set_contact
from checker.service.caller import LOCAL_CALLER
from tests.support.desk import Visitor, add_accounts, cheapen_hashing, weak_feeder, words_of
from tests.support.processes import program
from tests.support.service import api_client, open_service, run_queued_jobs, upload

REASON = "Existing pole, load tested in 2025."


class Office:
    def __init__(self, service):
        self.service = service
        roles = {"ana": "submitter", "luis": "submitter", "rosa": "reviewer", "raul": "reviewer"}
        add_accounts(service, **roles)
        app = create_site(service)
        self.ana, self.luis, self.rosa, self.raul = (api_client(service, n, app) for n in roles)
        self.stranger = Visitor(app)

    def checked(self, client, design=None, revises="", **form):
        sent = upload(client, design or weak_feeder(), previous_id=revises[-32:], **form)
        run_queued_jobs(self.service)
        return sent.headers["Location"]

    def waive_all(self, address):
        for finding in self.rosa.get(f"{address}/review").json()["packs"][0]["open_findings"]:
            sent = self.rosa.post(f"{address}/waivers", json={"finding": finding, "reason": REASON})
            assert sent.status_code == 201

    def decide(self, address, decision, by=None, **more):
        return (by or self.rosa).post(f"{address}/decision", json={"decision": decision, **more})


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    (folder / "logo.png").write_bytes(one_pixel())
    settings = {"operator_name": "Energía del #Valle", "operator_logo": folder / "logo.png"}
    with (
        pytest.MonkeyPatch.context() as patch,
        open_service(folder, self_approval=False, **settings) as service,
    ):
        cheapen_hashing(patch)
        yield Office(service)


def one_pixel():
    header = struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0)
    chunks = b"IHDR" + header, b"IDAT" + zlib.compress(b"\0\0"), b"IEND"
    sized = (struct.pack(">I", len(c) - 4) + c + struct.pack(">I", zlib.crc32(c)) for c in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(sized)


def test_an_approval_needs_a_waiver_of_every_finding(office):
    address, rosa = office.checked(office.ana), office.rosa
    result = rosa.get(f"{address}/result")
    findings = result.json()["reports"][0]["findings"]
    assert max(len(finding["verdicts"]) for finding in findings) > 1
    assert office.decide(address, "approve").status_code == 409
    office.waive_all(address)
    waivers = rosa.get(f"{address}/review").json()["waivers"]
    assert [sorted(w["verdicts"]) for w in waivers] == [sorted(f["verdicts"]) for f in findings]

    review = rosa.delete(f"{address}/waivers/{waivers[0]['id']}").json()
    assert review["packs"][0]["open_findings"] == [0]
    assert office.decide(address, "approve").status_code == 409
    office.waive_all(address)
    office.ana.post(f"{address}/comments", json={"text": "It is 2\x1b years old", "finding": 0})
    review = office.decide(address, "approve", reason="In order.").json()
    assert (review["stage"], review["decision"]["by"]) == ("approved", "rosa")
    assert [(said["by"], said["text"]) for said in review["comments"]] == [
        ("ana", "It is 2\\x1b years old")
    ]
    assert office.decide(address, "return", reason=REASON).status_code == 409
    assert rosa.get(f"{address}/result").content == result.content


def test_an_action_that_makes_no_sense_is_refused_and_leaves_no_trace(office):
    address = office.checked(office.ana)
    for route, sent, status in [
        ("waivers", {"reason": REASON}, 422),
        ("waivers", {"reason": REASON, "finding": 0, "verdict": 0}, 422),
        ("waivers", {"reason": REASON, "finding": 0, "pak": "ebsa"}, 422),
        ("waivers", {"reason": REASON, "finding": 0, "pack": "icel"}, 422),
        ("waivers", {"reason": "short", "finding": 0}, 422),
        ("waivers", {"reason": REASON, "finding": -1}, 404),
        ("waivers/renew", {}, 409),
        ("comments", {"text": " "}, 422),
        ("decision", {"decision": "return"}, 422),
        ("decision", {"decision": "approve", "packs": []}, 422),
    ]:
        assert office.rosa.post(f"{address}/{route}", json=sent).status_code == status, sent
    review = office.ana.get(f"{address}/review").json()
    assert (review["stage"], review["waivers"], review["comments"]) == ("pending", [], [])


def test_a_waiver_is_offered_again_only_while_its_finding_is_unchanged(office):
    first = office.checked(office.ana)
    office.waive_all(first)
    design = json.loads(weak_feeder())
    design["structures"][0]["pole"] = "10x510"
    second = office.checked(office.ana, json.dumps(design).encode(), first)
    findings = office.rosa.get(f"{second}/result").json()["reports"][0]["findings"]

    pack_review = office.rosa.get(f"{second}/review").json()["packs"][0]
    assert pack_review["open_findings"] == list(range(len(findings)))
    assert office.rosa.get(f"{first}/review").json()["stage"] == "superseded"

    offered = set(pack_review["offered_waivers"])
    changed = {n for n, f in enumerate(findings) if f["element"] == "P1" and f["utilisation"]}
    assert changed and offered.isdisjoint(changed)
    renewal = {"findings": sorted(changed)}
    assert office.rosa.post(f"{second}/waivers/renew", json=renewal).status_code == 409

    office.waive_all(second)
    third = office.checked(office.ana, json.dumps(design | {"name": "Again"}).encode(), second)
    review = office.raul.post(f"{third}/waivers/renew", json={}).json()
    assert review["packs"][0]["open_findings"] == []
    assert {(waiver["by"], waiver["text"]) for waiver in review["waivers"]} == {("raul", REASON)}


def test_a_reviewers_revision_stays_in_the_project_and_another_approves_it(office):
    first = office.checked(office.ana, filing_number=" 2026-ER-0417 ")
    assert office.rosa.patch(first, json={"assignee": "ana"}).status_code == 422
    assert office.rosa.patch(first, json={"assignee": "Raul"}).json()["assignee"] == "raul"
    second = office.checked(office.rosa, revises=first)
    assert office.luis.get(second).status_code == 404
    for asked in ({"filing_number": "2026-ER-0417"}, {"q": "er-0417"}, {"assignee": "raul"}):
        listing = office.ana.get("/v1/submissions", params=asked).json()["submissions"]
        assert [found["id"] for found in listing] == [second[-32:], first[-32:]]
    office.waive_all(second)
    assert office.decide(second, "approve").status_code == 403
    assert office.decide(second, "approve", office.raul).status_code == 200
    assert office.rosa.patch(second, json={"filing_number": "other"}).status_code == 409


def test_colleagues_share_projects_which_stay_with_the_firm(office):
    store, earlier = office.service.store, office.checked(office.ana)
    set_contact(store, LOCAL_CALLER, "ana", "Ingeniería Andina")
    assert office.luis.get(earlier).status_code == 404
    set_contact(store, LOCAL_CALLER, "luis", " ingenieria  ANDINA")
    his = office.checked(office.luis)
    assert office.luis.get(earlier).status_code == office.ana.get(his).status_code == 200

    set_contact(store, LOCAL_CALLER, "luis", "Another firm")
    assert office.luis.get(earlier).status_code == 404
    assert office.ana.get(his).status_code == 200
    set_contact(store, LOCAL_CALLER, "ana", "")
    assert office.ana.get(his).status_code == 404


def test_the_letter_is_the_operators_and_the_desk_confirms_it(office):
    address = office.checked(office.ana, weak_feeder("Vereda Alta"), filing_number="R-2026-001")
    code = office.decide(address, "return", reason=REASON).json()["decision"]["letter_code"]
    assert office.ana.get(f"{address}/letter.pdf").status_code == 202
    run_queued_jobs(office.service)
    pdf = office.ana.get(f"{address}/letter.pdf").content
    letter = subprocess.check_output([program("pdftotext"), "-", "-"], input=pdf).decode()
    for copied in ("Energía del #Valle", "R-2026-001", address[-32:], code):
        assert copied in letter
    assert "\u200b" not in letter and b"/Image" in pdf

    def confirmed(code):
        return words_of(office.stranger.get("/letters", params={"code": code}))

    assert all(said in confirmed(code.lower()) for said in ("Returned", "Vereda Alta", "rosa"))
    number, _, mark = code.partition("-")
    for forged in (f"{int(number) - 1}-{mark}", f"{number}-0000-0000-0000-0000", "ñ"):
        assert "issued no letter" in confirmed(forged) and "Vereda" not in confirmed(forged)
    office.decide(address, "reopen", reason=REASON)
    assert "no longer holds" in confirmed(code)
    assert office.ana.get(f"{address}/letter.pdf").status_code == 202


def test_an_id_copied_from_an_early_letter_finds_its_submission(office):
    copied = "\u200b".join(office.checked(office.ana)[-32:])
    assert office.ana.get(f"/v1/submissions/{copied}").status_code == 200
    assert office.ana.get("/v1/submissions", params={"q": copied}).json()["total"] == 1
