"""The desk opens an upload once for each defaults file, and knows its problems by their codes."""

import pytest

from checker.common import messages
from checker.common.source_file import SourceFile
from checker.desk.uploads import presets
from checker.readers import reading
from checker.readers.reading import DesignReader
from checker.service.caller import LOCAL_CALLER
from tests.support.desk import words_of

HEADERS = "Apoyo;Poste;Conductor;Armado;Vano"
GOOD = f"{HEADERS}\nA;12x750;Raven;flat;50\nB;12x750;Raven;flat;"
BAD_SPAN = GOOD.replace(";50", ";mucho")
UNKNOWN_WIRE = GOOD.replace("Raven", "Cuervo")
NO_POLES = "Apoyo;Conductor;Armado;Vano\nA;Raven;flat;50\nB;Raven;flat;"
IN_DEGREES = "Apoyo;Poste;X;Y\nA;12x750;-75,5701;6,2401\nB;12x750;-75,5705;6,2406"


@pytest.fixture
def opened(monkeypatch):
    """The name of the file, for each time that one is opened."""
    names = []
    sheets_in = reading.sheets_in

    def counting(source, *arguments):
        names.append(source.name)
        return sheets_in(source, *arguments)

    monkeypatch.setattr(reading, "sheets_in", counting)
    return names


def draft_of(visitor, table):
    sent = visitor.send_form("/submit", [("designs", ("a.csv", table))], packs="ebsa")
    return sent.headers["location"]


def test_a_refused_file_gives_its_problems_and_its_plan_in_one_reading(opened):
    found = DesignReader(SourceFile("a.csv", BAD_SPAN.encode())).reading
    assert [problem.place.cell for problem in found.problems] == ["E2"]
    assert [column.header for column in found.plan.columns] == HEADERS.split(";")
    assert found.document.tree is None
    assert opened == ["a.csv"]


@pytest.mark.parametrize("table", [GOOD, BAD_SPAN, UNKNOWN_WIRE])
def test_an_upload_and_its_page_each_open_the_file_once(visitor, opened, table):
    draft = draft_of(visitor, table)
    assert len(opened) == 1
    visitor.get(draft)
    assert len(opened) == 2


def test_only_a_preset_that_fits_costs_another_reading(service, visitor, opened):
    saved_from = SourceFile("saved.csv", GOOD.encode())
    presets.save_preset(service, LOCAL_CALLER, "Rural", saved_from, {"site": {"area": "rural"}})
    draft_of(visitor, NO_POLES)
    assert opened.count("a.csv") == 1
    draft_of(visitor, GOOD)
    assert opened.count("a.csv") == 1 + 2


def test_the_page_gives_no_advice_that_is_meant_for_the_command_line(visitor):
    draft = draft_of(visitor, UNKNOWN_WIRE)
    for page in (visitor.get(draft), visitor.send_form(draft, send="1")):
        assert "«Cuervo» is not in the catalog" in words_of(page)
        assert "apoyo catalog" not in page.text

    draft = draft_of(visitor, NO_POLES)
    assert "for all in this page, as in «structure: {pole: 12x1050}»" in words_of(
        visitor.get(draft)
    )
    spanish = words_of(visitor.get(draft, params={"lang": "es"}))
    assert "para todos en esta página" in spanish
    assert "structure: {pole" not in spanish


def test_the_form_asks_what_a_problem_needs_however_that_is_worded(visitor, monkeypatch):
    needs_crs = 'class="needed"><span>Coordinate system'
    assert needs_crs not in visitor.get(draft_of(visitor, GOOD)).text

    entry = messages._entry("coordinates.look_like_degrees")
    monkeypatch.setitem(entry, "en", "in quite other words")
    page = visitor.get(draft_of(visitor, IN_DEGREES)).text
    assert "in quite other words" in page
    assert needs_crs in page
