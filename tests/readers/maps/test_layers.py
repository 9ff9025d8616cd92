"""One feeder as shapefiles, as a GeoPackage and as a drawing, among other layers."""

import math
import re

import pytest
from pyproj import CRS, Geod, Transformer

from checker.readers.maps.layers import USES
from checker.readers.maps.vocabulary import use_named
from tests.support.maps import (
    PRJ,
    drawing,
    dxf,
    geopackage,
    on_map,
    shapefile_parts,
    shapefiles,
)
from tests.support.tables import design, notes, reading, refusal, source, zipped

LENT = "structure: {pole: 12x1350}\nequipment: {below_top_m: 2}\ncrs: 9377\n"
AT = {"P1": (0, 0), "P2": (60, 0), "P3": (120, 10), "P4": (60, 70)}
POLES = [([at], {"APOYO": name, "POSTE": "12x750"}) for name, at in AT.items()]
BARE = [([at], {}) for at in AT.values()]
TRUNK, BRANCH = [AT["P1"], AT["P2"], AT["P3"]], [AT["P2"], AT["P4"]]
LINES = [(TRUNK, {}), (BRANCH, {})]
ROAD = [([(0, -15), (130, -15)], {})]
GUYS = [([AT["P1"], (-8, 0)], {})]
ROUTES = [["P1", "P2", "P3"], ["P2", "P4"]]
FORMATS = pytest.mark.parametrize("write", [shapefiles, geopackage, dxf])


def routes(read):
    return [[stop.structure for stop in route.stops] for route in read.routes]


def unread(file, defaults=LENT):
    left = reading(file, defaults).unread
    return {each.name: "ignored" if each.ignored else each.may_bear for each in left}


def assert_first_span_on_the_ground(read):
    to_degrees = Transformer.from_crs(9377, 4326, always_xy=True).transform
    first, second = (to_degrees(*on_map(AT[name])) for name in ("P1", "P2"))
    azimuth, _, length_m = Geod(ellps="WGS84").inv(*first, *second)
    expected = [length_m * side(math.radians(azimuth)) for side in (math.sin, math.cos)]
    assert [read.structures[1].x_m, read.structures[1].y_m] == pytest.approx(expected, abs=0.002)


@FORMATS
def test_layers_are_chosen_by_name_and_the_rest_is_unread(write):
    file = write(Postes=POLES, RedMT=LINES, EJE_VIA=ROAD, RETENIDAS=GUYS, XY=ROAD, CAJETIN=ROAD)
    read = design(file, LENT)
    assert routes(read) == ROUTES
    assert {structure.pole for structure in read.structures} == {"12x750"}
    assert_first_span_on_the_ground(read)
    assert unread(file) == {"EJE_VIA": False, "RETENIDAS": True, "XY": True}
    assert set(unread(file, LENT + 'layers: {"*": ignore}').values()) == {"ignored"}


@FORMATS
def test_layers_whose_names_say_nothing_are_chosen_by_what_they_hold(write):
    file = write(A=[([(30, 30)], {})], B=BARE, C=ROAD, D=LINES)
    assert [len(stops) for stops in routes(design(file, LENT))] == [3, 2]
    assert unread(file) == {"A": True, "C": True}


@FORMATS
def test_each_remedy_works_when_followed(write):
    file = write(POSTES=POLES, RED_MT=LINES[:1], **{"Capa 2": LINES[1:], "RED_BT": LINES[:1]})
    said = " ".join(each.words.en for each in reading(file, LENT).unread)
    remedies = dict(re.findall(r"«layers: \{([^:]+): (.*?)}»", said)[::-1])
    assert remedies == {
        "Capa 2": "structures",
        "RED_BT": "{conductor: …, voltage_kv: …, assembly: …}",
        "loose_points": "ignore",
    }
    told = "layers: {capa 2: líneas, RED_BT: {conductor: Quail, voltage_kv: 0.22, assembly: rack}}"
    read = design(file, LENT + told)
    assert (routes(read), unread(file, LENT + told)) == ([*ROUTES, ROUTES[0]], {})
    assert (read.routes[2].conductor, read.routes[2].voltage_kv) == ("Quail", 0.22)
    assert unread(file, LENT + "layers: {loose_points: ignore}")["P4"] == "ignored"


def test_a_map_with_no_clear_layer_lists_them():
    told = refusal(shapefiles(A=ROAD, B=LINES))
    assert "not clear which layers" in told
    assert "«layers: {B: structures}», or routes" in told
    assert "layer «B» cannot be «x»" in refusal(shapefiles(A=ROAD, B=LINES), "layers: {B: x}")


@FORMATS
def test_a_layer_of_transformers_loads_the_poles_beside_them(write):
    beside = [([(63, 3)], {"KVA": 75, "FASES": 3})]
    read = design(write(POSTES=POLES, RED=LINES, TRAFOS=beside), LENT)
    assert [[e.item for e in s.equipment] for s in read.structures] == [[], ["3F 75 kVA"], [], []]


@FORMATS
def test_a_layer_of_guys_is_read_when_the_user_says_so(write):
    drawn = [*GUYS, ([(66, 76), AT["P4"]], {}), ([AT["P4"], (54, 76)], {})]
    file = write(POSTES=POLES, RED=LINES, RETENIDAS=drawn, TEMPLETES=[([(123, 10)], {})] * 2)
    assert "«layers: {RETENIDAS: guys}»" in reading(file, LENT).unread[0].words.en
    told = "layers: {RETENIDAS: guys, TEMPLETES: guys}\n"
    told += "guy: {cable: EHS 3/8, below_top_m: 0.3, angle_deg: 50}"
    guys = [structure.guys for structure in design(file, LENT + told).structures]
    assert [[guy.azimuth_deg for guy in each] for each in guys] == [[270], [], [None], [45, 315]]
    assert guys[2][0].count == 2
    between = write(POSTES=POLES, RED=LINES, RETENIDAS=LINES[1:])
    pulled = [s.id for s in design(between, LENT + told).structures if s.doubts and s.doubts.wires]
    assert pulled == ["P2", "P4"]
    aside = write(POSTES=POLES, RED=LINES, RETENIDAS=[([(-4, 0), (-12, 0)], {})])
    first, *others = design(aside, LENT + told).structures
    assert (first.guys, first.doubts.guys[-7:]) == ((), "(4.0 m)")
    assert not any(structure.doubts for structure in others)


def test_a_layers_name_gives_what_its_shapes_lack():
    file = dxf(POSTE_12x510=BARE[:2], POSTE_14X1050=BARE[2:], RED_13_2KV_ACSR_1_0=LINES)
    read = design(file, LENT)
    assert [s.pole.lower() for s in read.structures] == ["12x510", "12x510", "14x1050", "14x1050"]
    assert (read.routes[0].conductor, read.routes[0].voltage_kv) == ("ACSR 1/0", 13.2)


@pytest.mark.parametrize("write", [shapefiles, geopackage])
def test_attributes_and_levels(write):
    raised = [([(*at, 1500 + at[0])], {"APOYO": name}) for name, at in AT.items()]
    lines = [(TRUNK, {"CONDUCTOR": "Raven", "Shape_Leng": 120.8}), (BRANCH, {"CONDUCTOR": "Quail"})]
    file = write(a=raised, b=lines)
    read = design(file, LENT)
    assert [route.conductor for route in read.routes] == ["Raven", "Quail"]
    assert [s.ground_m for s in read.structures] == [1500, 1560, 1620, 1560]
    assert unread(file) == {}


def test_headers_that_a_shapefile_cut_short():
    poles = [(at, data | {"TRANSFORMA": "3F 45 kVA", "EMPOTRAMIE": 1.9}) for at, data in POLES]
    first = design(shapefiles(postes=poles), LENT).structures[0]
    assert (first.equipment[0].item, first.embedment_m) == ("3F 45 kVA", 1.9)


def test_shapefiles_in_different_systems_and_a_folder():
    to_utm = Transformer.from_crs(9377, 32618, always_xy=True).transform
    utm = CRS.from_epsg(32618).to_wkt("WKT1_ESRI")
    parts = shapefile_parts("SIG/postes", POLES) | {"__MACOSX/SIG/._postes.shp": "", "t.csv": ""}
    parts |= shapefile_parts("SIG/red", LINES, utm, place=lambda at: to_utm(*on_map(at)))
    read = design(zipped("a.zip", parts))
    assert routes(read) == ROUTES
    assert_first_span_on_the_ground(read)
    assert unread(zipped("a.zip", parts)) == {"t.csv": True}


def test_a_prj_that_has_no_code_is_used_as_it_stands():
    moved = PRJ.replace("5000000", "4000000").replace("MAGNA", "Propio")
    parts = shapefile_parts("p", POLES, moved, place=lambda at: on_map((at[0] - 1e6, at[1])))
    assert_first_span_on_the_ground(design(zipped("a.zip", parts)))


@pytest.mark.parametrize(("encoding", "cpg"), [("cp1252", ""), ("utf-8", ""), ("cp850", "850")])
def test_a_shapefiles_encoding(encoding, cpg):
    named = [([AT["P1"]], {"APOYO": "Peña"}), ([AT["P2"]], {"APOYO": "Río"})]
    parts = shapefile_parts("p", named, encoding=encoding) | {"p.cpg": cpg}
    assert routes(design(zipped("a.zip", parts), LENT)) == [["Peña", "Río"]]


PARTS = shapefile_parts("postes", POLES)


@pytest.mark.parametrize(
    ("parts", "told"),
    [
        ({"postes.shp": PARTS["postes.shp"]}, "«postes.dbf», which holds the attributes"),
        (PARTS | {"postes.shp": PARTS["postes.shp"][:-30]}, "damaged"),
        (PARTS | {"postes.dbf": shapefile_parts("x", POLES[:2])["x.dbf"]}, "damaged"),
        (PARTS | shapefile_parts("red", LINES, prj=None), "«red» does not state its coordinate"),
    ],
)
def test_broken_shapefiles(parts, told):
    assert told in refusal(zipped("a.zip", parts))


def test_a_prj_cannot_name_a_file_for_the_reader_to_open(tmp_path):
    proj = f"+proj=longlat +ellps=intl +nadgrids={tmp_path}/grid.gsb"
    aside = PRJ[:-1] + f',EXTENSION["PROJ4","{proj}"]]'
    assert_first_span_on_the_ground(design(zipped("a.zip", PARTS | {"postes.prj": aside})))
    for prj in (proj, CRS(proj).to_wkt()):
        assert "unknown coordinate system" in refusal(zipped("a.zip", PARTS | {"postes.prj": prj}))


def test_a_geopackages_views_are_not_run_and_its_plain_tables_are_told_of():
    script = (
        "CREATE VIEW v AS WITH RECURSIVE n(i) AS (VALUES (1) UNION ALL SELECT i FROM n)"
        " SELECT * FROM n; CREATE TABLE cargas (kva); INSERT INTO cargas VALUES (75);"
        "INSERT INTO gpkg_contents VALUES ('v', 'features'), ('cargas', 'attributes');"
    )
    file = geopackage(script, postes=POLES, red=LINES)
    logged = source(file.content[:18] + b"\2\2" + file.content[20:], "a.gpkg")
    assert unread(logged) == {"v": True, "cargas": True}
    assert "damaged" in refusal(source(file.content[:5000], "a.gpkg"))


@pytest.mark.parametrize(("version", "form"), [("R12", "asc"), ("R2018", "asc"), ("R2004", "bin")])
def test_versions_of_dxf(version, form):
    poles = [([AT["P1"]], {"APOYO": "Peña"}), *POLES[1:]]
    read = design(dxf(drawing(version, POSTES=poles, RED=LINES), form), LENT)
    assert routes(read)[0] == ["Peña", "P2", "P3"]


def test_text_beside_a_pole_names_and_describes_it():
    beside = [([(x + 2, y + 3)], f"E-{name[1]}") for name, (x, y) in AT.items()]
    beside += [([(62, -3)], "12x510"), ([(30, 2)], "60.0 m"), ([(90, 30)], "Finca El Paraíso")]
    file = dxf(RED=LINES, TEXTOS=beside)
    read = design(file, LENT)
    assert [(s.id, s.pole) for s in read.structures[:2]] == [("E-1", "12x1350"), ("E-2", "12x510")]
    assert unread(file) == {"TEXTOS": False}
    assert unread(dxf(RED=LINES, TEXTOS=[([(30, 90)], "3 ACSR 4/0")])) == {"TEXTOS": True}


@pytest.mark.parametrize("text", ["3 ACSR 4/0", "3x477 kcmil"])
def test_text_beside_a_span_puts_the_conductor_of_its_whole_route_in_doubt(text):
    spans = [(TRUNK[:2], {}), (TRUNK[1:], {}), (BRANCH, {})]
    file = dxf(POSTES=POLES, RED=spans, TEXTOS=[([(12, 2)], text)])
    trunk, branch = design(file, LENT).routes
    assert (len(trunk.stops), trunk.doubts.conductor, branch.doubts) == (3, text, None)
    trunk, _ = design(file, LENT + f"aliases: {{{text}: Hawk}}").routes
    assert (trunk.conductor, trunk.doubts) == ("Hawk", None)


def test_what_a_drawing_holds_beside_points_and_lines_is_unread(tmp_path):
    document = drawing(POSTES=POLES, RED=LINES)
    space = document.modelspace()
    space.add_arc(on_map((0, 0)), 30, 0, 90, dxfattribs={"layer": "RED"})
    drawing(POSTES=BARE).saveas(tmp_path / "base.dxf")
    document.add_xref_def(str(tmp_path / "base.dxf"), "BASE")
    document.blocks.new("RAMAL").add_line((0, 0), (0, 80))
    space.add_blockref("BASE", on_map((0, 0)), {"layer": "RED"})
    space.add_blockref("RAMAL", on_map((0, 0)), {"layer": "RED"}).grid((2, 2), (90, 90))
    assert unread(dxf(document)) == {"RED": True, "RED/BASE": True, "RED/RAMAL": True}
    assert "damaged" in refusal(source(dxf(document).content[:-3000], "a.dxf"))


@pytest.mark.parametrize("told", ["", "layers: {POSTES: structures}"])
def test_a_blocks_name_tells_what_it_is_unless_it_is_in_the_legend(told):
    document = drawing(POSTES=POLES, RED=LINES)
    for block, layer, at in (("TRAFO_45KVA", "POSTES", (62, 3)), ("POSTE", "LEYENDA", (0, 90))):
        document.blocks.new(block)
        document.modelspace().add_blockref(block, on_map(at), {"layer": layer})
    padded = source(dxf(document).content.replace(b"\n", b" \r\n"), "a.dxf")
    assert [e.item for e in design(padded, LENT + told).structures[1].equipment] == ["45 kVA"]
    assert unread(padded, LENT + told) == {}


def test_a_mirrored_block_stands_where_it_is_seen():
    document = drawing(POSTES=POLES[1:], RED=LINES)
    x, y = on_map(AT["P1"])
    mirrored = {"layer": "POSTES", "extrusion": (0, 0, -1)}
    document.modelspace().add_blockref("SIMBOLO", (-x, y), mirrored).add_attrib("APOYO", "M")
    assert routes(design(dxf(document), LENT))[0] == ["M", "P2", "P3"]


@pytest.mark.parametrize(("per_m", "told"), [(1000, "was read so"), (1, "was read in metres")])
def test_a_drawing_that_declares_millimetres(per_m, told):
    document = drawing(place=lambda at: (at[0] * per_m, at[1] * per_m), POSTES=POLES, RED=LINES)
    document.units = 4
    assert design(dxf(document)).structures[1].x_m == pytest.approx(60)
    assert told in notes(dxf(document))


def test_a_line_named_as_another_network_does_not_take_the_defaults_wires_unremarked():
    def drawn(**wires):
        lines = [
            (TRUNK, {"NOMBRE": "Red MT", **dict.fromkeys(wires, "")}),
            (BRANCH, {"NOMBRE": "Red BT", **wires}),
        ]
        return shapefiles(postes=POLES, lineas=lines)

    trunk, branch = design(drawn(), LENT).routes
    assert (trunk.doubts, branch.doubts.conductor) == (None, "Red BT")
    described = drawn(Conductor="ACSR 2", Voltaje="0.208", Armado="rack")
    assert (design(described, LENT).routes[1].doubts, unread(described)) == (None, {})


def test_the_word_shown_for_a_use_is_understood_when_a_user_writes_it():
    for use, word in USES.items():
        assert use_named(word("es")) == use_named(word("en")) == use
