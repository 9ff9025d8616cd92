"""Waivers, decisions, revisions and the letter."""

import json
import shutil
import subprocess

import pytest

from checker.desk.pages.site import create_site
from checker.service.review.state import stage_of
from tests.support.desk import (
    Visitor,
    add_accounts,
    cheapen_hashing,
    evaluated,
    weak_feeder,
    words_of,
)

REASON = "Existing pole, load tested in 2025."


class Case:
    def __init__(self, service, visitor, design=None, **upload):
        self.service, self.visitor = service, visitor
        self.id = evaluated(service, design or weak_feeder(), **upload).id
        self.address = f"/submissions/{self.id}"

    def result(self):
        return self.visitor.get(f"/v1{self.address}/result").content

    def numbers(self, *statuses, position=0):
        report = json.loads(self.result())["reports"][position]
        return [
            number
            for number, verdict in enumerate(report["verdicts"])
            if verdict["status"] in statuses and not report["rules"][verdict["rule"]]["advisory"]
        ]

    def do(self, action, **fields):
        return self.visitor.send_form(f"{self.address}/{action}", **fields).status_code

    def waive(self, *numbers, **fields):
        return {self.do(f"verdicts/0/{n}/waive", **{"reason": REASON} | fields) for n in numbers}

    def words(self, page=""):
        return words_of(self.visitor.get(self.address + page))

    @property
    def stage(self):
        with self.service.store.reading() as session:
            return stage_of(session, self.id)


@pytest.fixture
def case(service, visitor):
    return Case(service, visitor)


def test_approval_needs_a_waiver_for_each_failure_and_changes_no_verdict(either_service):
    case = Case(either_service, Visitor(create_site(either_service)))
    before, (last, *others) = case.result(), case.numbers("fail", "missing_data", "error")
    assert case.waive(*others) == {303}
    assert (case.do("approve", packs="ebsa"), case.stage) == (409, "pending")
    case.waive(last)
    assert (case.do("approve", packs="ebsa"), case.stage) == (303, "approved")
    assert case.result() == before
    assert f"Approved with waivers ({len(others) + 1})" in case.words("/decision")
    assert "Approved Fails" in words_of(case.visitor.get("/?stage=approved"))
    assert "No design matches" in case.visitor.get("/?stage=pending").text


def test_what_could_not_be_checked_bars_approval_like_a_failure(service, visitor):
    case = Case(service, visitor, weak_feeder(site={}))
    case.waive(*case.numbers("fail"))
    assert case.do("approve", packs="ebsa") == 409
    case.waive(*case.numbers("missing_data"))
    assert case.do("approve", packs="ebsa") == 303


def test_a_waiver_under_one_operator_does_not_serve_under_another(service, visitor):
    case = Case(service, visitor, packs=("ebsa", "epm-gm12"))
    case.waive(*case.numbers("fail", "missing_data"))
    assert case.do("approve") == 422
    assert case.do("approve", packs=["ebsa", "epm-gm12"]) == 409
    assert case.do("approve", packs="ebsa") == 303
    assert "under ebsa " in case.words("/decision")


def test_a_withdrawn_waiver_bars_approval_again_and_stays_in_the_log(case):
    barring = case.numbers("fail", "missing_data")
    case.waive(*barring)
    assert case.do(f"verdicts/0/{barring[0]}/withdraw") == 303
    assert case.do("approve", packs="ebsa") == 409
    log = case.words(f"/verdicts/0/{barring[0]}")
    assert REASON in log and "withdrew a waiver" in log


@pytest.mark.parametrize("reach", ["rule", "element"])
def test_a_waiver_may_reach_the_like_verdicts_of_a_rule_or_element(case, reach):
    verdicts = json.loads(case.result())["reports"][0]["verdicts"]
    failures = case.numbers("fail")
    first = next(n for n in failures if verdicts[n]["rule"] == "pole.bending")
    alike = [n for n in failures if verdicts[n][reach] == verdicts[first][reach]]
    assert 1 < len(alike) < len(failures)
    case.waive(first, reach=reach)
    assert f"Waived ({len(alike)})" in case.words()
    case.do(f"verdicts/0/{alike[-1]}/withdraw", whole="1")
    assert "Waived" not in case.words()


def test_a_waiver_needs_a_reason_and_something_to_waive(case):
    failing, passing = case.numbers("fail")[0], case.numbers("pass")[0]
    refusal = case.visitor.send_form(f"{case.address}/verdicts/0/{failing}/waive", reason="ok, sí")
    assert refusal.status_code == 422 and ">ok, sí</textarea>" in refusal.text
    assert case.waive(passing) == {409}
    assert case.waive(-1, 10**6) == {404}


def test_a_decision_closes_the_review_until_it_is_reopened_with_a_reason(case):
    failing = case.numbers("fail")[0]
    assert case.do("return", packs="ebsa") == 422
    assert (case.do("return", packs="ebsa", text=REASON), case.stage) == (303, "returned")
    assert case.waive(failing) == {409} and case.do("reopen") == 422
    assert (case.do("reopen", text=REASON), case.stage) == (303, "pending")
    assert case.waive(failing) == {303}


def test_a_revision_supersedes_the_last_and_inherits_no_waiver(service, visitor, case):
    barring = case.numbers("fail", "missing_data")
    case.waive(*barring)
    revision = Case(service, visitor, previous_id=case.id)
    assert (case.stage, case.do("approve", packs="ebsa")) == ("superseded", 409)
    assert revision.do("approve", packs="ebsa") == 409
    assert f"Remains {len(barring)}" in revision.words("/changes")
    assert REASON in revision.words(f"/verdicts/0/{barring[0]}")


def test_a_failure_that_was_only_taken_out_of_the_review_is_not_called_mended(
    service, visitor, case
):
    design = json.loads(weak_feeder())
    design["structures"][0]["review"] = False
    changes = Case(service, visitor, json.dumps(design).encode(), previous_id=case.id).words(
        "/changes"
    )
    assert "No longer checked P1" in changes and "Mended" not in changes


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler's pdftotext is missing")
def test_the_letter_tells_the_decision_and_keeps_users_text_as_text(case):
    def letter():
        pdf = case.visitor.get(f"{case.address}/letter.pdf").content
        return " ".join(
            subprocess.check_output(["pdftotext", "-", "-"], input=pdf).decode().split()
        )

    markup = '#panic("x") *not bold* $x$'
    first, second, *_ = case.numbers("fail")
    case.waive(first)
    case.do(f"verdicts/0/{second}/comment", comment="Add a guy here.")
    assert "Draft: nothing has been decided" in letter()
    case.do("return", packs="ebsa", text=markup)
    sent = letter()
    for expected in ("is returned", markup, REASON, "Add a guy here.", "Computed verdict: Fails"):
        assert expected in sent
    case.do("comment", comment="Said after the decision.")
    assert letter() == sent


def test_the_desk_files_assigns_renews_retries_and_erases(service, visitor, case, monkeypatch):
    cheapen_hashing(monkeypatch)
    add_accounts(service, adan="administrator", rosa="reviewer")
    visitor.sign_in("a password in the wrong box")
    visitor.sign_in("adan")
    visitor.send_form("/users/rosa", change="contact", firm="Andina", email="rosa@andina.example")
    assert 'value="rosa@andina.example"' in visitor.get("/users").text
    assert case.do("file", filing_number="ER-17", assignee="rosa") == 303
    assert "ER-17" in words_of(visitor.get("/?assignee=rosa"))
    assert "No design matches" in visitor.get("/?assignee=adan").text

    case.waive(*case.numbers("fail", "missing_data"))
    revision = Case(service, visitor, previous_id=case.id)
    assert (revision.do("renew", pack="0"), revision.do("approve", packs="ebsa")) == (303, 303)

    job = visitor.get(f"/v1{revision.address}/sizing").json()["id"]
    assert revision.do("cancel", job=job) == 303
    assert "Mended design Cancelled Try again" in revision.words("/decision")
    assert revision.do("retry", job=job) == 303
    assert "Mended design Queued Cancel" in revision.words("/decision")

    assert (revision.do("erase"), revision.do("erase", sure="on")) == (422, 303)
    assert visitor.get(revision.address).status_code == 404
    log = words_of(visitor.get("/log"))
    assert "adan erased the submission" in log and "? failed to sign in" in log
    assert "wrong box" not in log
