"""Maps as GIS programs and people draw them. Positions are metres east and north of a pole."""

import json
import math
import re

import pytest
from pyproj import Geod

from tests.support.maps import laid_out
from tests.support.tables import design, notes, reading, refusal, source, stops, zipped

POLE = "structure: {pole: 12x1350}\nequipment: {below_top_m: 2}\n"
A, B, C, D = (0, 0), (50, 0), (100, 0), (150, -30)
NORTH_OF_B = (50, 60)


def degrees(at):
    return Geod(ellps="WGS84").fwd(-75.5, 6.2, math.degrees(math.atan2(*at)), math.hypot(*at))[:2]


def mark(name, *vertices, description="", **data):
    kind = "Point" if len(vertices) == 1 else "LineString"
    tuples = " ".join("{!r},{!r}".format(*degrees(vertex)) for vertex in vertices)
    values = "".join(f'<Data name="{k}"><value>{v}</value></Data>' for k, v in data.items())
    return (
        f"<Placemark><name>{name}</name><description>{description}</description>"
        f"<ExtendedData>{values}</ExtendedData>"
        f"<{kind}><coordinates>{tuples}</coordinates></{kind}></Placemark>"
    )


def kml(*marks):
    return source("<kml>\n" + "\n".join(marks) + "</kml>", "a.kml")


def routes(file, defaults=POLE):
    read = laid_out(file, defaults)
    return ["".join(stop.structure for stop in route.stops) for route in read.routes]


POLES = [mark(name, at, Poste="12x750") for name, at in zip("ABCD", (A, B, C, D), strict=True)]
TRUNK = mark("Troncal", A, B, C, D)
ARCGIS = (
    "<html><head><style>td {a: b}</style></head><body><table><tr><td>A</td></tr><tr><td><table>"
    "<tr><td>FID</td><td>0</td></tr><tr bgcolor='#D4E4F3'>\n<td>POSTE</td>\n<td>12x510</td></tr>"
    "<tr><td>Equipo</td><td>&lt;Null&gt;</td></tr></table></td></tr></table></body></html>"
)


@pytest.mark.parametrize(
    "description",
    [
        f"<![CDATA[{ARCGIS}]]>",
        "<table><tr><th>Poste</th><th>Estado</th></tr><tr><td>12x510</td><td>Bien</td></tr></table>",
        "<![CDATA[<b>Poste:</b> 12x510<br>Estado = bueno]]>",
        "Junto al río\nposte: 12x510",
        "Estado: bueno, Poste: 12x510",
        "12x510",
    ],
)
def test_a_description_gives_attributes(description):
    read = design(kml(mark("A", A, description=description), mark("L", A, B)), POLE)
    assert [(s.pole, s.equipment) for s in read.structures] == [("12x510", ()), ("12x1350", ())]


def test_a_description_is_not_dropped_silently():
    remark = mark("A", A, description="Junto al río")
    assert "columns ignored: «Descripción»" in notes(kml(remark, TRUNK), POLE)
    twice = mark("A", A, description="Poste: 12x510", Poste="12x750")
    assert "a.kml:2: attribute «Poste» is given twice" in refusal(kml(twice, TRUNK), POLE)


@pytest.mark.parametrize("label", ["", "Placemark"])
def test_an_attribute_names_points_that_have_no_name_of_their_own(label):
    assert routes(kml(mark(label, A, Apoyo="E1"), mark(label, B, Apoyo="E2"))) == ["E1E2"]


def test_an_attribute_that_holds_poles_is_no_name():
    read = design(kml(mark("", A, Apoyo="12x510"), mark("", B, Apoyo="12x750")), POLE)
    assert [(s.id, s.pole) for s in read.structures] == [("P1", "12x510"), ("P2", "12x750")]


def test_points_on_a_pole_add_their_equipment_to_it():
    first = mark("T1", B, Transformador="transformer-1ph-25", Fases=1)
    second = mark("Trafo 75 kVA", (50, 1))
    branch = mark("Ramal", B, NORTH_OF_B)
    read = design(kml(first, second, *POLES, POLES[1], TRUNK, branch), POLE)
    assert stops(read, "structure") == list("ABCD")
    assert [e.item for e in read.structures[1].equipment] == ["transformer-1ph-25", "Trafo 75 kVA"]
    assert read.routes[0].phases != 1


def doubts(file, defaults=POLE):
    """What each structure is in doubt about, with the text."""
    found = {}
    for structure in laid_out(file, defaults).structures:
        if structure.doubts:
            found[structure.id] = structure.doubts.model_dump(exclude_none=True)
    return found


@pytest.mark.parametrize(
    ("marks", "doubted", "about", "text", "joined"),
    [
        ([*POLES, mark("L", A, (50, 3), C, D)], ["P1"], "pole", "B (3.0 m)", ["ABCD"]),
        ([*POLES, mark("Trafo 75 kVA", (50, 6)), TRUNK], ["B"], "equipment", "(6.0 m)", ["ABCD"]),
        (
            [*POLES, TRUNK, mark("R", (50, 3), NORTH_OF_B)],
            ["B", "P1"],
            "wires",
            "R (3.0 m)",
            ["ABCD", "BP1"],
        ),
        (
            [*POLES, TRUNK, mark("R", (25, 60), (25, 4))],
            ["A", "B", "P2"],
            "wires",
            "R (4.0 m)",
            ["AP1BCD", "P2P1"],
        ),
        (
            [*POLES, TRUNK, mark("R", (50, -60), (53, 4), NORTH_OF_B)],
            ["B", "P2"],
            "wires",
            "R (5.0 m)",
            ["ABCD", "P1BP2"],
        ),
    ],
)
def test_what_just_misses_a_line_is_a_doubt_until_either_remedy_is_followed(
    marks, doubted, about, text, joined
):
    file = kml(*marks)
    found = doubts(file)
    assert list(found) == doubted
    assert all(text in each[about] for each in found.values())
    # A bare vertex beside a drawn pole may be that pole.
    assert all("pole" not in found[name] for name in doubted if name in "ABCD")
    assert doubts(file, POLE + "layers: {loose_points: ignore}") == found
    snap, separate = re.findall("«(layers: .*?)»", notes(file, POLE))
    assert doubts(file, POLE + snap) == doubts(file, POLE + separate) == {}
    assert routes(file, POLE + snap) == joined
    assert routes(file, POLE + separate) == routes(file)


def test_a_stray_transformer_beside_a_span_is_a_doubt_on_both_its_poles():
    file = kml(*POLES, mark("Trafo", (25, 5)), TRUNK)
    assert doubts(file) == {pole: {"equipment": "Trafo (5.0 m)"} for pole in "AB"}


def test_two_points_on_one_spot_that_disagree_leave_the_pole_in_doubt():
    file = kml(*POLES, mark("B2", B, Poste="12x510"), TRUNK)
    assert doubts(file) == {"B": {"pole": "12x750 / 12x510"}}
    assert design(file, POLE + "aliases: {12x750 / 12x510: 12x510}").structures[1].pole == "12x510"


def test_poles_of_one_name_are_told_apart():
    file = kml(*POLES[:3], mark("B", D, Poste="12x510"), TRUNK)
    poles = [(structure.id, structure.pole) for structure in design(file, POLE).structures]
    assert poles[1::2] == [("B", "12x750"), ("B (2)", "12x510")]
    assert "WARNING: several structures have the same name" in notes(file, POLE)


def test_an_alias_makes_one_structure_of_two_points():
    file = kml(*POLES, mark("B2", (50, 6)), TRUNK, mark("R", (50, 6), NORTH_OF_B))
    assert routes(file) == ["ABCD", "B2P1"]
    assert routes(file, POLE + "aliases: {B2: B}") == ["ABCD", "BP1"]


def test_what_is_clearly_apart_is_read():
    house, far = mark("Casa", (25, 5)), mark("P1", (0, 500))
    file = kml(*POLES, house, far, TRUNK, mark("R", B, (50, 8)))
    assert routes(file) == ["ABCD", "BP2"]
    assert [(each.name, each.may_bear) for each in reading(file, POLE).unread] == [("P1", True)]


def test_two_poles_at_one_point_are_warned_of():
    file = kml(*POLES, mark("B2", B, Poste="12x750"), TRUNK)
    assert routes(file) == ["ABCD"]
    assert "WARNING: two structures at one point, checked as one: «B» = «B2»" in notes(file, POLE)


def link(address):
    return f"<NetworkLink><Link><href>{address}</href></Link></NetworkLink>"


def test_a_kmz_shows_the_documents_that_it_links_and_no_other_file(tmp_path):
    (tmp_path / "b.kml").write_bytes(kml(mark("Fuera", B, NORTH_OF_B)).content)
    parts = {
        "doc.kml": kml(*POLES, link("files/Mi%20red.kml"), link(tmp_path / "b.kml")).content,
        "files/mi red.kml": kml(TRUNK, link("../doc.kml")).content,
        "viejo.kml": kml(mark("Viejo", A, D)).content,
        "files/icon.png": b"",
    }
    file = zipped("a.kmz", parts)
    assert [route.id for route in design(file, POLE).routes] == ["Troncal"]
    outside, unlinked = reading(file, POLE).unread
    assert (outside.may_bear, unlinked.may_bear, unlinked.name) == (True, True, "viejo.kml")
    assert "links to other files" in outside.words.en


@pytest.mark.parametrize(
    ("mode", "data", "ground_m", "is_warned"),
    [
        ("", {}, 1500, True),
        ("clampToGround", {}, 1500, True),
        ("absolute", {}, 1500, False),
        ("relativeToGround", {}, None, False),
        ("", {"Cota": 1492}, 1492, False),
    ],
)
def test_altitudes(mode, data, ground_m, is_warned):
    stated = f"<altitudeMode>{mode}</altitudeMode>" if mode else ""
    first = mark("A", A, **data).replace("</coordinates>", f",1500</coordinates>{stated}")
    file = kml(first, TRUNK)
    assert design(file, POLE).structures[0].ground_m == ground_m
    assert ("WARNING: altitudes that the KML itself" in notes(file, POLE)) == is_warned


def test_a_branch_between_two_vertices_stands_on_the_trunk():
    file = kml(POLES[0], POLES[2], mark("T", A, C), mark("R", B, NORTH_OF_B))
    assert routes(file) == ["AP1C", "P1P2"]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([mark("V2", B, C, FID=2), mark("V3", D, C, FID=3), mark("V1", A, B, FID=1)], ["ABCD"]),
        ([mark("Tramo 1", A, B, C), mark("Tramo 2", C, D)], ["ABCD"]),
        ([mark("", A, B), mark("", B, NORTH_OF_B), mark("", B, C, D)], ["ABCD", "BP1"]),
        ([mark("", A, B, C, Conductor="Raven"), mark("", C, D, Conductor="Quail")], ["ABC", "CD"]),
        ([mark("", A, B, C, Circuito="C1"), mark("", C, D, Circuito="C2")], ["ABC", "CD"]),
        ([mark("Troncal", A, B, C), mark("Ramal", C, D)], ["ABC", "CD"]),
        ([TRUNK, mark("", B, NORTH_OF_B), mark("", B, (50, -60))], ["ABCD", "BP1", "BP2"]),
    ],
)
def test_lines_with_the_same_wires_run_through_a_pole(lines, expected):
    file = kml(*POLES, *lines)
    assert routes(file) == expected
    assert ("lines joined" if len(expected) < len(lines) else "dead-ended") in notes(file, POLE)


def test_a_line_drawn_twice_is_warned_of_and_a_stray_click_is_no_route():
    file = kml(*POLES, TRUNK, mark("", B, A), mark("", C, (100, 0.3)))
    assert routes(file) == ["ABCD", "BA"]
    assert "if they are copies or phases, keep just one: A–B" in notes(file, POLE)


def test_a_ring_of_spans_is_one_route():
    corners = [A, B, (50, 50), (0, 50), A]
    (ring,) = design(kml(*(mark("", *corners[i : i + 2]) for i in range(4))), POLE).routes
    assert len(ring.stops) == 5


def test_each_span_keeps_its_own_attributes():
    read = design(kml(*POLES[:3], mark("", A, B, Flecha=0.5), mark("", C, B, Flecha=0.7)), POLE)
    assert [each and each.sag_m for each in stops(read, "reported")] == [0.5, 0.7, None]


def test_a_lines_attributes_describe_its_wires():
    line = mark("L", A, B, C, D, Material="ACSR", Calibre="1/0", Longitud=158, Cota=9, Tipo="Aérea")
    read = design(kml(*POLES, line), POLE)
    assert read.routes[0].conductor == "1/0 ACSR"
    assert read.structures == design(kml(*POLES, TRUNK), POLE).structures
    assert "their structures: «Longitud», «Cota»" in notes(kml(*POLES, line), POLE)
    low = reading(kml(*POLES, mark("L", A, B, C, D, Altura=6.5, NODO_INI="A")), POLE)
    assert [(each.name, each.may_bear) for each in low.unread] == [("tramo_dibujado.Altura", True)]
    assert design(kml(mark("L", A, B, Poste="12x510")), POLE).structures[1].pole == "12x510"


def test_projected_geojson_takes_its_system_from_the_defaults():
    line = {"type": "LineString", "coordinates": [[5e6, 2e6], [5e6, 2e6 + 99.92]]}
    file = source(json.dumps(line), "a.geojson")
    # On its central meridian EPSG:9377 has a scale of 0.9992.
    assert design(file, POLE + "crs: 9377").structures[1].y_m == pytest.approx(100, abs=0.001)
    assert "give its «crs»" in notes(file, POLE)


def test_the_drawn_position_stands_over_coordinates_in_attributes():
    file = kml(mark("A", A, X=1177000, Y=842000), mark("B", B, X=1177000, Y=842050))
    second = design(file, POLE).structures[1]
    assert (second.x_m, second.y_m) == pytest.approx(B, abs=0.002)
    assert "the drawn position stands: «X», «Y»" in notes(file, POLE)
