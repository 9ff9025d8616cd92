"""The desk with no accounts: by keyboard, on a tablet, in English and with no script."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.feeders import feeder


@pytest.fixture(scope="module")
def audit(server):
    submission = server.submit(feeder("Long feeder", 80), ["epm-gm12", "ebsa"])
    assert server.ended(submission)["status"] == "done"
    return f"/submissions/{submission}"


def test_many_files_at_once_and_their_progress(open_page):
    page = open_page(locale="en-US")
    page.goto("/submit")
    files = [
        {"name": f"{name}.json", "mimeType": "application/json", "buffer": feeder(f"Batch {name}")}
        for name in "AB"
    ]
    page.set_input_files("[name=designs]", files)
    expect(page.locator(".drop output")).to_have_text("A.json, B.json")
    page.check("[value=ebsa]")
    page.get_by_role("button", name="Continue").click()
    expect(page.locator("tr", has_text="Batch").locator(".is-pending")).to_have_count(2)


def test_the_keyboard_goes_from_a_search_to_a_verdict_and_back(open_page, audit):
    page = open_page()
    page.goto(audit)
    expect(page.locator("figure svg")).to_have_count(2)
    page.keyboard.press("/")
    page.keyboard.type("P80")
    expect(page).to_have_url(re.compile("q=P80"))
    links = page.locator("#verdicts tbody th a")
    second = links.nth(1).get_attribute("href")
    for _ in range(5):
        page.keyboard.press("Tab")
    expect(links.first).to_be_focused()
    place = page.locator("#verdicts tbody tr").first.get_attribute("data-place")
    expect(page.locator("svg .pointed").first).to_have_attribute("data-element", place)
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.wait_for_url(f"**{second}")
    page.get_by_role("link", name="Volver a los hallazgos").press("Enter")
    expect(page.get_by_role("searchbox")).to_have_value("P80")


def test_the_table_leads_the_pictures_along_a_long_line(open_page, audit):
    page = open_page()
    page.goto(f"{audit}?q=P45")
    page.get_by_role("link", name="P45", exact=True).first.click()
    expect(page.locator("svg .chosen[data-element=P45]")).to_have_count(2)
    expect(page.locator("svg [data-element=P1]")).to_have_count(0)
    page.get_by_role("link", name="Ver toda la red").click()
    expect(page.locator("figure:first-child [data-element=P1]")).to_have_count(1)


def test_a_report_that_a_worker_makes_is_downloaded(open_page, audit):
    page = open_page()
    page.goto(audit)
    page.get_by_text("Descargar", exact=True).click()
    with page.expect_download() as report:
        page.get_by_role("link", name="Veredictos en CSV").click()
    assert b"pole.bending" in report.value.path().read_bytes()


def test_no_page_is_wider_than_a_tablet(open_page, audit):
    page = open_page(viewport={"width": 768, "height": 1024}, has_touch=True)
    parts = ("", "/operators", "/grounds", "/decision", "/verdicts/0/0")
    for address in ("/", "/submit", "/packs/ebsa", "/catalog", "/log", *(audit + p for p in parts)):
        page.goto(address)
        expect(page.locator("#drawings .waiting, #calculation .waiting")).to_have_count(0)
        assert page.evaluate("document.documentElement.scrollWidth") <= 768, address


def test_the_filters_and_the_language_need_no_script(open_page, audit):
    page = open_page(java_script_enabled=False)
    page.goto(audit)
    page.get_by_role("link", name="English").click()
    page.select_option("[name=status]", "pass")
    page.get_by_role("button", name="Filter").click()
    expect(page.locator("#verdicts .badge").first).to_have_text("Passes")
