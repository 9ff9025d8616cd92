"""Findings at the desk and in the letter, side by side, and trying a change."""

import gzip
import json
import re
import shutil
import subprocess
from html import unescape

import pytest
import yaml

import checker
from checker.desk.pages.site import create_site
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER
from tests.support.desk import Visitor, evaluated, words_of
from tests.support.lines import ROOT, tree_of
from tests.support.service import open_service

REASON = "Tested in the yard to this load."


def planted(**changes):
    tree = tree_of(ROOT / "examples" / "planted-faults.yaml")
    for structure in tree["structures"]:
        structure |= changes.get(structure["id"], {})
    return json.dumps(tree).encode()


def submitted(service, design, *packs, previous=None):
    done = evaluated(service, design, packs=packs or ("epm-gm12",), previous_id=previous)
    return f"/submissions/{done.id}"


def finding_at(visitor, address, element):
    return re.search(rf'href="([^"]*)">{element}: ', visitor.get(address).text)[1]


def letter_pages(visitor, address):
    if not shutil.which("pdftotext"):
        pytest.skip("needs poppler's pdftotext")
    pdf = visitor.get(f"{address}/letter.pdf").content
    text = subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True).stdout
    return [" ".join(page.split()) for page in text.decode().split("\f")[:-1]]


def test_a_waiver_covers_a_finding_and_the_letter_numbers_the_rest_in_two_pages(service, visitor):
    address = submitted(service, planted(F6={"existing": True}))
    page = words_of(visitor.get(address))
    assert page.index("F4: the 35° angle") < page.index("Findings on existing structures F6")
    visitor.send_form(finding_at(visitor, address, "F4") + "/waive", reason=REASON, reach="finding")
    assert "F4" not in words_of(visitor.get(address + "?status=open")).split("All the verdicts")[1]
    visitor.send_form(f"{address}/return", packs="epm-gm12", text="Mend what is listed below.")
    pages = letter_pages(visitor, address)
    observations, waivers = " ".join(pages).split("Waivers", 1)
    assert len(pages) <= 2
    assert re.findall(r" (\d)\. (?:F|R1)", observations) == list("123456")
    assert "Proposed mend: Set it at least 1.80 m deep." in observations
    assert "existing structures 6. F6" in observations
    assert "F4:" not in observations and "F4: the 35° angle" in waivers and REASON in waivers


def test_a_waiver_is_offered_again_only_for_a_finding_that_has_not_changed(service, visitor):
    first = submitted(service, planted())
    for element in ("F6", "F3"):
        at = finding_at(visitor, first, element)
        visitor.send_form(f"{at}/waive", reason=REASON, reach="finding")
    second = submitted(service, planted(F3={"embedment_m": 1.3}), previous=first.split("/")[-1])
    assert "have not changed: 1." in words_of(visitor.get(second))
    offers = [words_of(visitor.get(finding_at(visitor, second, name))) for name in ("F6", "F3")]
    assert ["grant the same waiver" in page for page in offers] == [True, False]


def test_a_design_that_passes_shows_what_is_most_used(service, visitor):
    design = json.dumps(tree_of(ROOT / "examples" / "rural-feeder.yaml")).encode()
    page = words_of(visitor.get(submitted(service, design, "ebsa")))
    assert re.search(r"Nothing bars approval \S+ · [A-Za-z' ]+ \d+ % ", page)


def test_side_by_side_says_why_and_gives_each_rule_its_own_packs_title(service, visitor):
    address = submitted(service, planted(), "ebsa", "essa-ntr", "aire-iec60826")
    page = words_of(visitor.get(f"{address}/operators"))
    assert "2.0 on the wind on wires" in page and "root in the gust factor" in page
    why = words_of(visitor.get(f"{address}/differences"))
    assert "F2 · Pole bending" in why and "ebsa against aire-iec60826" in why and "F6" not in why


def test_a_change_is_tried_on_a_copy_and_its_download_checks_the_same(service, visitor, tmp_path):
    address = submitted(service, planted())
    stored = visitor.get(f"/v1{address}/result").content
    asked = "at=F4&guys=1&rod_m=2,5&pole=14x1350&daily_percent=6"
    outcome = words_of(visitor.get(f"{address}/try/outcome?{asked}"))
    (tmp_path / "changed.yaml").write_bytes(
        visitor.get(f"{address}/try/design.yaml?{asked}").content
    )
    changed = yaml.safe_load((tmp_path / "changed.yaml").read_bytes())
    assert changed["structures"][3]["guys"] == [{"count": 1, "rod_m": 2.5}]
    assert changed["routes"][0]["stringing"] == {"daily_percent": 6}
    before = json.loads(stored)["reports"][0]["counts"]["fail"]
    verdicts = checker.check(tmp_path / "changed.yaml", "epm-gm12").reports[0].verdicts
    after = sum(verdict.status == "fail" for verdict in verdicts)
    assert after < before and f"epm-gm12 {before} → {after}" in outcome
    assert visitor.get(f"/v1{address}/result").content == stored
    for wrong, cause in (
        ("at=F44", "did you mean F4"),
        ("at=F4&pole=tall", "«tall»"),
        ("at=F4&embedment_m=90", "plausible range"),
        ("at=F4&rod_m=2", "has no guys"),
        ("at=F4&daily_percent=6&route=R9", "does not stop here"),
    ):
        assert cause in words_of(visitor.get(f"{address}/try/outcome?{wrong}")), wrong


def test_only_the_verdicts_that_an_assumption_could_flip_are_marked(service, visitor):
    address = submitted(service, planted())
    marked = re.findall(r'data-mark="(\d+)">([^<]*)', visitor.get(f"{address}/margins").text)
    assert 0 < len(marked) < 20 and all("unless" in words for _, words in marked)
    own = visitor.get(f"{address}/margins?verdict={marked[0][0]}")
    assert unescape(marked[0][1]) in words_of(own)


def test_a_result_stored_by_the_release_opens_with_findings_of_its_own(tmp_path):
    stored = ROOT / "tests" / "service" / "stored" / "reviewed-0002.db.gz"
    (tmp_path / "apoyo.db").write_bytes(gzip.decompress(stored.read_bytes()))
    with open_service(tmp_path) as service:
        *_, done = submissions.search(service, LOCAL_CALLER, submissions.SearchQuery()).submissions
        visitor, address = Visitor(create_site(service)), f"/submissions/{done.id}"
        visitor.sign_in("rosa")
        assert "findings" not in visitor.get(f"/v1{address}/result").json()["reports"][0]
        verdict = re.search(r'href="([^"]*)">[^<]*does not meet', visitor.get(address).text)[1]
        pages = "/grounds", "/operators", "/margins", "/try", "/try/outcome?at=P1", "/letter.pdf"
        for page in (verdict, f"{verdict}/mend", *(address + page for page in pages)):
            assert visitor.get(page).status_code == 200, page


def test_a_mend_shows_its_cost_and_may_rule_out_kinds_of_change(service, visitor):
    design = json.dumps(tree_of(ROOT / "tests/cases/designs/size-giant-pole.yaml")).encode()
    verdict = finding_at(visitor, submitted(service, design, "aire-iec60826"), "P2")
    assert "2.00 m deep, instead of 1.80 m (cost: 5)" in words_of(visitor.get(f"{verdict}/mend"))
    limited = visitor.get(f"{verdict}/mend?without=embedment")
    assert "Add a foundation" in words_of(limited)
    assert "mended.yaml?lang=en&amp;without=embedment" in limited.text


def test_trying_a_pole_settles_the_doubt_about_it_and_its_stand_in_is_never_shown(service, visitor):
    address = submitted(service, planted(F4={"doubts": {"pole": "PM-25"}}))
    assert "«PM-25»" in words_of(visitor.get(f"{address}/try/outcome?at=F4"))
    changed = yaml.safe_load(visitor.get(f"{address}/try/design.yaml?at=F4&pole=14x1350").content)
    assert changed["structures"][3]["pole"] == "14x1350"
    assert not changed["structures"][3].get("doubts")


def test_an_unread_pole_is_one_observation_and_its_stand_in_is_never_shown(service, visitor):
    address = submitted(service, planted(F2={"pole": "16x1350", "doubts": {"pole": "PM-25"}}))
    text_page = re.search(r'href="([^"]*)">«PM-25»', visitor.get(address).text)[1]
    waiting = re.search(r'href="([^"]*)">[^<]*F2[^<]* · ', visitor.get(text_page).text)[1]
    calculation = visitor.get(f"{waiting}/calculation")
    assert "«PM-25» was not understood, and seems to give the pole of F2" in words_of(calculation)
    assert "<svg" not in calculation.text
    assert "<math" not in calculation.text
    for page in (address, f"{address}/grounds", text_page, waiting):
        words = words_of(visitor.get(page))
        assert "16x1350" not in words
        assert ".doubts." not in words

    assert " ".join(letter_pages(visitor, address)).count("«PM-25»") == 1
    visitor.send_form(f"{text_page}/waive", reason=REASON, reach="finding")
    assert "Waived" in words_of(visitor.get(waiting))
