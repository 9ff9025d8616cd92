"""What the pages show, and that they show users' text as text."""

import json
import re
from html import unescape

import pytest

from checker.common.source_file import SourceFile
from checker.desk.labels import CATALOG_GROUPS
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER
from tests.support.desk import evaluated, weak_feeder, words_of
from tests.support.feeders import feeder
from tests.support.lines import ROOT
from tests.support.service import run_queued_jobs

MARKUP = "<x-evil a='\"'>{{7*7}}"


def listed(visitor, submission, **query):
    """The stored verdicts that the table links to, in its order."""
    page = visitor.get(f"/submissions/{submission.id}", params=query).text
    page = page[page.index('id="verdicts"') :]
    stored = visitor.get(f"/v1/submissions/{submission.id}/result").json()["reports"][0]["verdicts"]
    return [stored[int(n)] for n in re.findall(r"/verdicts/0/(\d+)", page)], stored


def test_the_table_pages_through_every_verdict_with_failures_first(service, visitor):
    submission = evaluated(service, feeder("Paged", 12))
    _, stored = listed(visitor, submission)
    pages = range(1, 2 + (len(stored) - 1) // 50)
    shown = [verdict for page in pages for verdict in listed(visitor, submission, page=page)[0]]
    assert len(pages) > 2 and sorted(map(json.dumps, shown)) == sorted(map(json.dumps, stored))
    failures = sum(verdict["status"] == "fail" for verdict in stored)
    assert {verdict["status"] for verdict in shown[:failures]} == {"fail"}


def test_the_table_filters(service, visitor):
    submission = evaluated(service, feeder("Filtered", 12))

    def found(field, **query):
        return {verdict[field] for verdict in listed(visitor, submission, **query)[0]}

    assert found("status", status="fail") == {"fail"}
    assert found("rule", rule="pole.bending") == {"pole.bending"}
    assert found("element", at="P2") == {"P2", "R1/P1-P2", "R1/P2-P3"}
    assert found("element", at="R1/P4-P5") == {"R1/P4-P5", "R1/P1..P11"}
    assert found("element", at="R1/P11-P12") == {"R1/P11-P12", "R1/P11..P12"}
    assert "pole.bending" in found("rule", q="FLEXION", lang="es")


def test_the_queue_searches_and_filters(service, visitor):
    evaluated(service, feeder("Montaña"), packs=("epm-gm12",))
    evaluated(service, feeder("Valle"))

    def names(**query):
        return re.findall(r'id="open-[^>]*>([^<]*)', visitor.get("/", params=query).text)

    assert (
        names() == names(page=9) == names(stage="pending", outcome="fail") == ["Valle", "Montaña"]
    )
    assert names(q="montana") == names(pack="epm-gm12") == ["Montaña"]
    assert names(outcome="pass") == names(owner="eva") == []


@pytest.mark.parametrize("language", ["es", "en"])
def test_every_page_that_a_link_leads_to_keeps_users_text_as_text(service, visitor, language):
    design = weak_feeder(MARKUP).replace(b'"P1"', json.dumps(MARKUP).encode())
    first = evaluated(service, design, packs=("ebsa", "epm-gm12"))
    second = evaluated(service, design, packs=("ebsa", "epm-gm12"), previous_id=first.id)
    visitor.send_form(f"/submissions/{second.id}/comment", comment=MARKUP)
    table = f"Apoyo,Poste,{MARKUP}\nP1,{MARKUP},1".encode()
    visitor.send_form("/submit", {"designs": ("<x-evil>.csv", table)}, packs="ebsa")
    waiting, kinds = [f"/?lang={language}"], set()
    while waiting:
        address = waiting.pop()
        kind = re.sub(r"(?<=/)(\d+|[0-9a-f]{32})\b|(?<=/packs/).*|\?.*", "", address)
        if kind in kinds or kind.startswith(("/v1", "/static", "/examples", "/template")):
            continue
        kinds.add(kind)
        page = visitor.get(address)
        assert page.is_success, address
        if "html" in page.headers["content-type"]:
            assert "<x-evil" not in page.text and " style=" not in page.text, address
            assert "Text(es=" not in page.text, address
            assert "Message(" not in page.text, address
            assert "<html" not in page.text or f'<html lang="{language}">' in page.text
            links = re.findall(r'(?:href|data-load)="(/[^"]*)"', page.text)
            waiting += [unescape(link) for link in reversed(links) if first.id not in link]
    assert {"/drafts/", "/submissions//changes", "/submissions//verdicts///calculation"} <= kinds
    assert MARKUP in words_of(visitor.get(f"/submissions/{second.id}/decision"))


def test_the_catalog_is_browsed_and_searched(visitor):
    assert all("1–" in visitor.get(f"/catalog?kind={kind}").text for kind in CATALOG_GROUPS)
    found = words_of(visitor.get("/catalog?q=acsr raven"))
    assert "Raven ACSR 1/0" in found and "Penguin" not in found


def test_a_refusal_is_a_page_for_a_browser_and_json_for_a_program(visitor, client):
    visitor.get("/?lang=es")
    page = visitor.get("/submissions/none")
    assert page.status_code == 404 and "<li>no existe esa solicitud" in page.text
    assert client.get("/v1/submissions/none", headers={"Accept": "text/html, */*"}).json()["causes"]


def test_a_caution_on_how_the_table_was_read_heads_the_audit(service, visitor):
    table = SourceFile(
        "line.csv", b"Apoyo;Poste;Vano adelante\nP1;12x750;50\nP2;12x750;50\nP3;12x750;"
    )
    defaults = SourceFile.read(ROOT / "tests/readers/files/defaults.yaml")
    accepted = submissions.accept(
        service, LOCAL_CALLER, submissions.Upload(table, ["ebsa"], defaults)
    )
    run_queued_jobs(service)
    page = words_of(visitor.get(f"/submissions/{accepted.id}"))
    assert "WARNING" in page and "straight" in page
