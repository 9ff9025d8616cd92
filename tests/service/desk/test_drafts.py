"""A draft opens with what needs an answer, and what is answered can be saved for the next file."""

import re
from html.parser import HTMLParser
from pathlib import Path

import pytest

from checker.common.source_file import SourceFile
from checker.desk.uploads import presets
from checker.service import submissions
from checker.service.caller import LOCAL_CALLER, Caller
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
