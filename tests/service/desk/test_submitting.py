"""Uploads, and the drafts in which a table is completed."""

from pathlib import Path

import yaml

from checker.desk.uploads.examples import list_examples
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER
from tests.support.desk import words_of
from tests.support.feeders import feeder

FILES = Path(__file__).parents[2] / "readers" / "files"
TABLE = b"Apoyo,Poste,Conductor,Luz,Cota\nP1,12x1050,Cuervo,50,1400\nP2,12x1050,Cuervo,,1402\n"
ANSWERS = {
    "site.altitude_m": "1400",
    "site.area": "rural",
    "route.voltage_kv": "13,2",
    "route.assembly": "flat",
    "written": "Cuervo",
    "meant": "Raven",
    "function": "",
}


def upload(visitor, *designs, defaults=None, **fields):
    files = [("designs", design) for design in designs]
    files += [("defaults", ("defaults.yaml", defaults))] if defaults else []
    return visitor.send_form("/submit", files, **{"packs": "ebsa"} | fields)


def stored(service):
    return submissions.search(service, LOCAL_CALLER, submissions.SearchQuery()).submissions


def test_a_table_is_completed_on_the_page(service, visitor):
    table = "red.csv", TABLE.replace(b"Luz", b"Tramo X")
    draft = upload(visitor, table, filing_number="2026-0042").headers["location"]
    assert "Cuervo Unknown" in words_of(visitor.get(draft))
    assert visitor.send_form(draft, packs="ebsa", send="1").status_code == 422
    column = {"column": "Tramo X", "was": "", "field": "stop.span_m", "circuit": ""}
    visitor.send_form(draft, packs="ebsa", **ANSWERS, **column)
    assert "Ready to submit: 2 structures" in visitor.get(draft).text and not stored(service)
    assert visitor.send_form(draft, packs="ebsa", send="1").status_code == 303
    [submission] = stored(service)
    assert submission.filing_number == "2026-0042"
    design = submissions.stored_project(service.store, submission).design
    [route] = design.routes
    assert (design.site.altitude_m, route.voltage_kv) == (1400, 13.2)
    assert (route.conductor, route.stops[0].span_m) == ("Raven", 50)
    assert visitor.get(draft).status_code == 404


def test_answers_amend_an_uploaded_defaults_file_and_lose_none_of_it(service, visitor):
    defaults = (FILES / "defaults.yaml").read_bytes()
    table = ("export.xls", (FILES / "export.xls").read_bytes())
    draft = upload(visitor, table, defaults=defaults).headers["location"]
    visitor.send_form(draft, packs="ebsa", send="1", **{"site.altitude_m": "900"})
    kept = submissions.stored_files(service.store, stored(service)[0])[1]
    expected = yaml.load(defaults, yaml.BaseLoader)
    expected["site"]["altitude_m"] = "900"
    assert yaml.load(kept.content, yaml.BaseLoader) == expected


def test_of_many_files_the_complete_are_queued_tables_wait_and_junk_is_refused(service, visitor):
    files = (
        ("a.json", feeder("A")),
        ("b.csv", TABLE),
        ("c.xlsx", b"PK\x03\x04"),
        ("d.json", feeder("D")),
    )
    told = words_of(upload(visitor, *files))
    assert "Files received: 3" in told and "c.xlsx: the file is damaged" in told
    assert {submission.name for submission in stored(service)} == {"A", "D"}
    assert "Drafts to complete b.csv" in words_of(visitor.get("/"))
    assert "c.xlsx" not in visitor.get("/").text


def test_an_upload_that_cannot_begin_says_why(service, visitor):
    design = ("a.json", feeder("A"))
    assert "at least one file" in upload(visitor).text
    assert "at least one operator" in upload(visitor, design, packs=[]).text
    assert "defaults.yaml:1" in upload(visitor, design, defaults=b"sight: {}").text
    assert not stored(service)


def test_a_first_visit_offers_the_template_and_examples_that_run(service, visitor):
    welcome = visitor.get("/").text
    assert "/template.xlsx" in welcome and visitor.get("/template.xlsx").content[:2] == b"PK"
    for example in list_examples():
        assert f"/examples/{example.name}" in welcome
        opened = visitor.send_form(f"/examples/{example.name}").headers["location"]
        if opened.startswith("/drafts"):
            assert "Complete or mend" not in visitor.get(opened).text, example.name
    assert stored(service)
    assert visitor.get("/examples/%2E%2E/pyproject.toml").status_code == 404
