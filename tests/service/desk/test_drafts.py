"""A draft opens with what needs an answer, and what is answered can be saved for the next file."""

import re
from html.parser import HTMLParser
from pathlib import Path

import pytest

from checker.common.source_file import SourceFile
from checker.desk.uploads import presets
from checker.desk.uploads.drafts import list_drafts
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER, Caller
from tests.benchmarks.messy_network import SITE as SITE_FILE
from tests.benchmarks.messy_network import messy_network
from tests.support.desk import words_of
from tests.support.maps import dxf

EXPORT = Path(__file__).parents[2] / "readers" / "files" / "line-export.xls"
SITE = {
    "site.altitude_m": "60",
    "site.area": "rural",
    "site.wind_region": "3",
    "site.soil": "medium",
    "site.temperature_c.minimum": "15",
    "site.temperature_c.coincident": "25",
    "site.temperature_c.mean": "26",
    "site.temperature_c.conductor_max": "50",
}
TABLE = "Apoyo,Poste,Conductor,Tramo X,Cota\n{0}1,12x1050,Cuervo,50,1400\n{0}2,12x1050,Cuervo,,1402"


class Form(HTMLParser):
    """The draft's controls, as a browser would send them back."""

    def __init__(self, page):
        super().__init__()
        self.sent, self.labelled, self._select = [], {}, None
        self.feed(page.text.partition('class="columns even draft"')[2].partition("</form>")[0])

    def handle_starttag(self, tag, attrs):
        given = dict(attrs)
        is_unticked = given.get("type") == "checkbox" and "checked" not in given
        if tag in ("input", "select") and "name" in given and not is_unticked:
            self.sent.append(control := [given["name"], given.get("value")])
            self.labelled[given["name"]] = self.labelled[given.get("aria-label")] = control
            self._select = control if tag == "select" else None
        elif tag == "option" and self._select and (self._select[1] is None or "selected" in given):
            self._select[1] = given["value"]


def fill_in(visitor, draft, answers=(), **buttons):
    """Answers go by a control's name or its label."""
    form = Form(visitor.get(draft))
    for label, value in dict(answers).items():
        form.labelled[label][1] = value
    fields = {}
    for name, value in form.sent:
        fields.setdefault(name, []).append(value or "")
    return visitor.send_form(draft, **fields | buttons)


def upload(visitor, name, content, packs="aire-iec60826", **fields):
    sent = visitor.send_form("/submit", [("designs", (name, content))], packs=packs, **fields)
    return sent.headers["location"]


def unfolded(page):
    """The words that show before any fold is opened."""
    shown = re.sub(r"(?s)<details>.*?</details>|<select.*?</select>|<template.*", "", page.text)
    return " ".join(re.sub(r"<[^>]*>", " ", shown).split())


def submitted(service, response):
    submission = submissions.get(
        service, LOCAL_CALLER, response.headers["location"].rpartition("/")[2]
    )
    return submissions.stored_project(service.store, submission)


def test_an_export_needs_only_its_site_and_the_next_needs_nothing(service, visitor):
    draft = upload(visitor, "line.xls", EXPORT.read_bytes())
    page = visitor.get(draft)
    assert "The elevations suggest" in page.text and "Tipo Terreno" in unfolded(page)
    assert "Armado Primario" in page.text and "Armado Primario" not in unfolded(page)
    assert {"Plan", "Profile", "T01", "E01"} <= set(unfolded(page).split())
    unread = re.findall(r'aria-label="(Column [^"]*Tipo (?:Terreno|Cimentación))"', page.text)
    answers = SITE | dict.fromkeys(unread, "ignore") | {"save_as": "Costa", "name": "Primero"}
    first = submitted(service, fill_in(visitor, draft, answers, send="1"))
    assert sum(len(route.stops) - 1 for route in first.design.routes) == 11
    assert [each.ignored for each in first.unread if each.may_bear] == [True, True]

    draft = upload(visitor, "next.xls", EXPORT.read_bytes())
    shown = unfolded(visitor.get(draft))
    assert "Ready to submit" in shown and "«Costa» are in use" in shown
    assert not any(asked in shown for asked in ("Altitude", "Voltage", "Tipo Terreno"))
    second = submitted(service, fill_in(visitor, draft, send="1"))
    assert second.design == first.design.model_copy(update={"name": None})


def test_saved_aliases_and_columns_go_with_their_layout(service, visitor):
    draft = upload(visitor, "a.csv", TABLE.format("A"))
    answers = {"Cuervo stands for": "Raven", "Column Tramo X": "stop.span_m", "save_as": "Firma"}
    assert fill_in(visitor, draft, answers | {"site.altitude_m": "alto"}).status_code == 422
    assert not presets.list_presets(service, LOCAL_CALLER)
    fill_in(visitor, draft, SITE | {"route.assembly": "flat", "save_as": "Firma"})
    draft = upload(visitor, "b.csv", TABLE.format("B"))
    [route] = submitted(service, fill_in(visitor, draft, send="1")).design.routes
    assert (route.conductor, route.stops[0].span_m) == ("Raven", 50)

    # Another layout takes them only when asked to, and can drop them again.
    other = TABLE.format("C").replace("Cota", "Elevación")
    assert "are in use" not in visitor.get(upload(visitor, "c.csv", other)).text
    [saved] = presets.list_presets(service, LOCAL_CALLER)
    draft = upload(visitor, "c.csv", other, preset=saved.id)
    assert "Ready to submit" in visitor.get(draft).text
    fill_in(visitor, draft, {"preset": ""}, apply="1")
    assert "Cuervo Unknown" in words_of(visitor.get(draft))
    visitor.send_form("/presets/forget", preset=saved.id)
    assert not presets.list_presets(service, LOCAL_CALLER)


@pytest.mark.parametrize(
    ("asker", "names"),
    [
        (Caller("ana", False), {"ana"}),
        (Caller("eva", False), set()),
        (Caller("luz", True), {"rui"}),
    ],
)
def test_reviewers_share_what_they_save_and_designers_do_not(service, asker, names):
    table = SourceFile("a.csv", TABLE.format("A").encode())
    for saver in (Caller("ana", sees_all=False), Caller("rui", sees_all=True)):
        presets.save_preset(service, saver, saver.name, table, {"site": {"area": "rural"}})
    everyone = [
        p for c in (Caller("ana", False), LOCAL_CALLER) for p in presets.list_presets(service, c)
    ]
    assert {preset.name for preset in presets.list_presets(service, asker)} == names
    for preset in everyone:
        presets.forget_preset(service, asker, preset.id)
    left = {
        p.name
        for c in (Caller("ana", False), LOCAL_CALLER)
        for p in presets.list_presets(service, c)
    }
    assert left == {"ana", "rui"} - names


def test_the_form_asks_what_the_chosen_packs_declare(service, visitor):
    table = TABLE.format("A").replace("Cuervo", "Raven").replace("Tramo X", "Vano")
    needed = 'class="needed"><span>Afinia&#39;s wind zone'
    assert needed not in visitor.get(upload(visitor, "a.csv", table)).text
    draft = upload(visitor, "a.csv", table, packs="afinia")
    assert needed in visitor.get(draft).text
    sent = fill_in(
        visitor, draft, SITE | {"site.wind_zone": "B", "route.assembly": "flat"}, send="1"
    )
    assert submitted(service, sent).design.site.for_packs == {"wind_zone": "B"}


def test_the_layers_of_a_drawing_are_chosen_on_the_page(service, visitor):
    line, road = [([(0, 0), (60, 0), (120, 20)], {})], [([(0, 9), (99, 9)], {})]
    draft = upload(visitor, "a.dxf", dxf(A=line, B=road).content)
    assert "it is not clear which layers" in unfolded(visitor.get(draft))
    fill_in(visitor, draft, {"A": "routes", "B": "ignore"})
    answers = SITE | {
        "structure.pole": "12x750",
        "route.assembly": "flat",
        "route.conductor": "Raven",
    }
    project = submitted(service, fill_in(visitor, draft, answers, send="1"))
    assert len(project.design.structures) == 3
    assert [(each.name, each.ignored) for each in project.unread] == [("B", True)]


def test_names_stay_text_in_the_sketch(visitor):
    table = TABLE.format("<script>").replace("Tramo X", "Vano")
    page = visitor.get(upload(visitor, "a.csv", table)).text
    assert "&lt;script&gt;1</text>" in page and "<script>1" not in page


CODED = """Apoyo;Vano;Poste;CALIBRE;Armado
K1;40;PM-25;{0};flat
K2;40;12x750;{0};flat
K3;;12x750;{0};flat"""


def test_unknown_names_make_a_draft_even_in_a_batch_and_can_be_sent_as_they_are(service, visitor):
    files = [("designs", (name, CODED.format("Raven"))) for name in ("a.csv", "b.csv")]
    visitor.send_form("/submit", [*files, ("defaults", ("d.yaml", SITE_FILE))], packs="ebsa")
    first, _ = list_drafts(service, LOCAL_CALLER)
    draft = f"/drafts/{first.id}"
    page = visitor.get(draft)
    assert "PM-25 Unknown It seems to give the pole. Structures: 1 (K1)" in unfolded(page)
    assert "cannot pass" in unfolded(page)
    assert re.findall(r'data-doubt="(\w+)"', page.text) == ["K1"]
    assert "K1: 12x750" not in page.text  # That pole only stands in.
    project = submitted(service, fill_in(visitor, draft, send="1"))
    assert project.design.structures[0].doubts.pole == "PM-25"


def test_a_columns_codes_are_answered_saved_and_taken_back(service, visitor):
    draft = upload(visitor, "a.csv", CODED.format("2"))
    assert "Use our guess: Sparrow" in unfolded(visitor.get(draft))
    answers = SITE | {"2 stands for": "Sparrow", "PM-25 stands for": "12x750", "save_as": "Red"}
    fill_in(visitor, draft, answers)
    [saved] = presets.list_presets(service, LOCAL_CALLER)
    assert saved.defaults["values"] == {"CALIBRE": {"2": "Sparrow"}}

    draft = upload(visitor, "b.csv", CODED.format("2"))
    assert "Ready to submit" in unfolded(visitor.get(draft))
    fill_in(visitor, draft, {"2 stands for": ""})
    assert "«2» is ambiguous" in unfolded(visitor.get(draft))


def test_what_holds_for_one_map_alone_is_not_saved(service):
    layers = {"snap_m": "5", "loose_points": "ignore", "near_misses": "separate"}
    answers = {"layers": layers, "only": {"ALIMENTADOR": ["A1"]}, "boundary_poles": "unreviewed"}
    presets.save_preset(service, LOCAL_CALLER, "Red", messy_network(60).zipped(), answers)
    [saved] = presets.list_presets(service, LOCAL_CALLER)
    assert saved.defaults == {"layers": {"snap_m": "5"}}


def test_only_the_temperatures_of_a_chosen_pack_are_needed_and_regions_show_speeds(visitor):
    needed = re.compile(r'class="needed"><span>[^<]*emperature')
    page = visitor.get(upload(visitor, "a.csv", CODED.format("Raven"), packs="ebsa")).text
    assert len(needed.findall(page)) == 4
    assert '<option value="4">4 (33 m/s, 120 km/h)</option>' in page
    page = visitor.get(upload(visitor, "a.csv", CODED.format("Raven"), packs="afinia")).text
    assert not needed.search(page)


def test_a_table_with_no_known_header_is_asked_about_its_columns(service, visitor):
    draft = upload(visitor, "a.csv", "Hito;Fuste;Trecho\nH1;12x750;40\nH2;12x750;45\nH3;12x750;")
    columns = {"Column Hito": "structure.id", "Column Fuste": "structure.pole"}
    answers = columns | {"Column Trecho": "stop.span_m", "route.conductor": "Raven"}
    sent = fill_in(visitor, draft, SITE | answers | {"route.assembly": "flat"}, send="1")
    assert [stop.span_m for stop in submitted(service, sent).design.routes[0].stops] == [
        40,
        45,
        None,
    ]


@pytest.mark.parametrize("key", ["{", "7", '["site", "area"]', '["values"]', '["values", 1, "x"]'])
def test_a_key_that_the_form_never_sends_changes_nothing(service, visitor, key):
    draft = upload(visitor, "a.csv", CODED.format("Raven"))
    sent = visitor.send_form(draft, packs="ebsa", key=key, previous="", answer="rural", feeder=key)
    assert sent.status_code == 303
    assert list_drafts(service, LOCAL_CALLER)[0].answers is None


def test_shared_poles_are_asked_about_before_a_feeder_is_chosen(service, visitor):
    rows = [f"K{n};{40 * n};0;12x750;Raven;flat;{feeder}" for n, feeder in enumerate("AAABB")]
    table = "\n".join(["Apoyo;Este;Norte;Poste;Conductor;Armado;Circuito", *rows])
    draft = upload(visitor, "a.csv", table)
    assert "If you choose only some feeders" in unfolded(visitor.get(draft))
    fill_in(visitor, draft, {"boundary_poles": "unreviewed"})
    assert re.search(r'value="unreviewed"\s+selected', visitor.get(draft).text)
