"""A blank span, a pole with no position or a broken vertex costs only its own section."""

import io
import json

import openpyxl
import pytest

from checker.common.problems import InputError
from checker.packs.loading import find_pack
from checker.readers.opening import open_project
from checker.reports.design_workbook.converting import converted_workbook
from checker.verdicts.evaluation import evaluate
from tests.readers.test_table_doubts import DEFAULTS, column, doubts, project
from tests.support.tables import saved, source, workbook

FUNCTIONS = ["FL", "AL", "ANC", "AL", "AL", "ANC", "ANG", "FL"]
SPANS = ["40", "42", "44", "46", "48", "50", "52", ""]
POSITIONS = [(0, 0), (40, 0), (82, 0), (126, 0), (172, 0), (220, 0), (270, 0), (320, -9)]


def by_spans(header="Vano adelante", **changed):
    rows = [f"Apoyo;Función;{header};Deflexión"]
    for n, (function, span) in enumerate(zip(FUNCTIONS, SPANS, strict=True), start=1):
        rows.append(f"K{n};{function};{changed.get(f'K{n}', span)};{10 if n == 7 else ''}")
    return "\n".join(rows)


def by_coordinates(**changed):
    rows = ["Apoyo;Función;Este;Norte;Deflexión"]
    for n, (function, (x, y)) in enumerate(zip(FUNCTIONS, POSITIONS, strict=True), start=1):
        position = changed.get(f"K{n}", f"{x + 830_000};{-y + 1_180_000}")
        rows.append(f"K{n};{function};{position};{10 if n == 7 else ''}")
    return "\n".join(rows)


def degrees(position):
    return [-75.5 + position[0] / 110_700, 6.2 + position[1] / 110_600]


def geojson(vertex=None, point=None):
    """The line as a map. `vertex` replaces the line's fourth, and `point` the geometry of K4."""
    vertices = list(map(degrees, POSITIONS))
    features = []
    for n, (function, at) in enumerate(zip(FUNCTIONS, vertices, strict=True), start=1):
        geometry = {"type": "Point", "coordinates": point if point is not None and n == 4 else at}
        features.append(
            {"geometry": geometry, "properties": {"Apoyo": f"K{n}", "Función": function}}
        )
    if vertex is not None:
        vertices = [*vertices[:3], *vertex, *vertices[4:]]
    features.append({"geometry": {"type": "LineString", "coordinates": vertices}})
    return source(json.dumps({"type": "FeatureCollection", "features": features}), "t.geojson")


def judged(content):
    """The status and the utilisation of each verdict that is given, and the report's status."""
    report = evaluate(project(content), find_pack("epm-gm12"))
    given = {}
    for verdict in report.every_verdict():
        if verdict.status != "missing_data" and verdict.rule not in ("input.unread", "data.span"):
            element = verdict.element.rpartition("/")[2]
            key = (verdict.rule, element, verdict.hypothesis)
            given[key] = (verdict.status, round(verdict.utilisation or 0, 4))
    return given, report.status


@pytest.mark.parametrize(
    ("whole", "faulty"),
    [
        (by_spans(), by_spans(K4="")),
        (by_coordinates(), by_coordinates(K4=";")),
        (geojson(), geojson(vertex=[[None, None]])),
    ],
    ids=["blank span", "no coordinates", "broken vertex"],
)
def test_the_other_sections_get_the_verdicts_of_the_whole_line(whole, faulty):
    expected, _ = judged(whole)
    given, status = judged(faulty)
    assert status != "pass"
    assert given.items() <= expected.items()
    assert {element for rule, element, _ in given if rule == "pole.bending"} == {
        "K1",
        "K2",
        "K7",
        "K8",
    }
    assert {"K3-K4", "K4-K5", "K5-K6"}.isdisjoint(element for _, element, _ in given)


def routes_in_doubt(content):
    routes = project(content).design.routes
    doubted = [route for route in routes if route.doubts and route.doubts.spans]
    return [f"{route.stops[0].structure}..{route.stops[-1].structure}" for route in doubted]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (by_spans("Vano", K4="-"), ["K3..K4", "K5..K6"]),
        (by_spans(K1=""), ["K2..K3"]),
        (by_coordinates(K4="0;0"), ["K5..K6"]),
        (by_coordinates(K8=";"), ["K6..K7"]),
        (geojson(vertex=[None]), ["K5..K6"]),
        (geojson(vertex=[[0, 0]]), ["K5..K6"]),
        (geojson(vertex=[[-75.4988, 62.0]]), ["K5..K6"]),
        (geojson(vertex=[[-75.4988, 6.3]]), ["K5..K6"]),
    ],
)
def test_the_ways_in_which_a_span_is_lost(content, expected):
    assert routes_in_doubt(content) == expected


@pytest.mark.parametrize("point", [[], [None, None], [0, 0]])
def test_the_vertex_of_a_point_with_no_position_takes_no_default_pole(point):
    assert doubts(geojson(point=point)) == ["P1 pole: #4: K4, AL"]


def test_a_line_with_no_geometry_may_be_the_span_that_the_network_lacks():
    tree = json.loads(geojson().content)
    line = tree["features"].pop()["geometry"]
    for part in (line["coordinates"][:4], line["coordinates"][4:]):
        tree["features"].append({"geometry": line | {"coordinates": part}})
    tree["features"].append({"geometry": None, "properties": {"Tramo": "T4"}})
    assert routes_in_doubt(source(json.dumps(tree), "t.geojson")) == ["K3..K4", "K5..K6"]


@pytest.mark.parametrize("coordinates", ["", "-75.499,abc", "NaN,NaN"])
def test_a_placemark_with_no_position_is_unread(coordinates):
    kml = (
        "<kml><Placemark><LineString><coordinates>-75.5,6.2 -75.4996,6.2</coordinates></LineString>"
        f"</Placemark><Placemark><Point><coordinates>{coordinates}</coordinates></Point></Placemark></kml>"
    )
    (unread,) = project(source(kml, "t.kml")).unread
    assert unread.stops_a_pass
    assert "no position" in unread.words.en


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (by_spans("Vano", K1=""), "neither the first nor the last"),
        (by_spans(**{f"K{n}": "" for n in range(1, 8)}), "coordinates for K1 and K2"),
        (by_coordinates(K4="830126;"), "D5"),
    ],
    ids=["spans that may be ahead or behind", "no span at all", "half a position"],
)
def test_what_is_ambiguous_or_broken_is_still_refused(content, cause):
    with pytest.raises(InputError) as raised:
        project(content)
    assert cause in raised.value.describe("en")


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Fases;Armado", "2;ZZ9|2;ZZ9|2;ZZ9", ["K1 assembly", "K2 assembly", "K3 assembly"]),
        ("Fases;Armado", "1;single-phase|1;ZZ9|1;single-phase", ["K2 assembly"]),
        ("Armado", "two-phase|ZZ9|two-phase", ["K2 assembly"]),
        ("Conductor;Armado", "2x Raven;ZZ9|;ZZ9", ["K1 assembly", "K2 assembly"]),
        ("Conductor;Fases;Armado", "Eco 9;1;compact|;;compact", ["K1..K2 conductor"]),
        ("Poste;Altura de amarre", "12x750;|PM-25;15|12x750;", ["K2 pole"]),
        ("Poste;Empotramiento", "8x510;|PM-25;7.5|8x510;", ["K2 pole"]),
    ],
)
def test_a_stand_in_fits_what_the_file_says(header, cells, expected):
    found = doubts(column(header, *cells.split("|")))
    assert [doubt.partition(":")[0] for doubt in found] == expected


def test_a_pole_on_no_route_whose_only_equipment_is_unknown():
    text = "Ruta;Apoyo;X;Y;Equipo\nT;A;0;0;\nT;B;40;0;\n(sin ruta);D;90;0;Antena"
    assert doubts(text) == ["D equipment: Antena", "D wires: (sin ruta)"]


def converted(content):
    written = converted_workbook(source(content), source(DEFAULTS, "defaults.yaml")).workbook
    return openpyxl.load_workbook(io.BytesIO(written.content))


def fill_marked_cells(book, *values):
    cells = [cell for sheet in book for row in sheet.iter_rows(min_row=2) for cell in row]
    marked = [cell for cell in cells if cell.comment and "Nota de Apoyo" in cell.comment.text]
    for cell, value in zip(marked, values, strict=True):
        cell.value = value
    return open_project(saved(book)).design


def test_a_converted_workbook_keeps_the_route_whole_and_marks_the_blank_span():
    assert (
        fill_marked_cells(converted(by_spans(K4="")), 46).routes
        == project(by_spans()).design.routes
    )


def with_conductors(middle, function):
    rows = [
        ["Apoyo", "Función", "Vano adelante", "Deflexión", "Conductor"],
        ["K1", "FL", 40, None, "Raven"],
        ["K2", "ANG", 42, 8, "Raven"],
        ["K3", function, 44, -12, middle],
        ["K4", function, 46, 5, "Raven"],
        ["K5", "FL", None, None, None],
    ]
    return workbook(Apoyos=rows)


@pytest.mark.parametrize("function", ["ANC", None])
@pytest.mark.parametrize("meaning", ["Raven", "Sparrow"])
def test_filling_in_a_conductor_gives_the_routes_that_the_table_would(meaning, function):
    finished = fill_marked_cells(converted(with_conductors("Zorzal", function)), meaning)
    assert finished.routes == project(with_conductors(meaning, function)).design.routes
    assert len(finished.routes) == (1 if meaning == "Raven" else 3)
