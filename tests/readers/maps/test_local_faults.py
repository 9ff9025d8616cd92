"""A fault in a map costs only its own elements, and no default hides what the map says."""

import math
import re
from itertools import pairwise
from pathlib import Path

import pytest

from checker.common.source_file import SourceFile
from checker.packs.loading import find_pack
from checker.readers.opening import open_project
from checker.verdicts.evaluation import evaluate
from tests.benchmarks.messy_network import ANSWERS, SITE, messy_network
from tests.support.maps import drawing, dxf, laid_out, shapefiles
from tests.support.tables import notes, reading, refusal, source

CASES = Path(__file__).parents[2] / "cases" / "files"
WIRES = (
    "route: {voltage_kv: 13.2, conductor: Sparrow, assembly: flat, stringing: {daily_percent: 5}}\n"
)
DEFAULTS = SITE + "structure: {pole: 12x1350}\n" + WIRES
AT = {"K1": (0, 0), "K2": (38, 0), "K3": (79, 0), "K4": (121, 0)}
POLES = [([at], {"Apoyo": name}) for name, at in AT.items()]
LINE = [(list(AT.values()), {})]


def case(name):
    return SourceFile.read(CASES / name)


def checked(file, defaults=DEFAULTS):
    return evaluate(open_project(file, source(defaults, "defaults.yaml")), find_pack("epm-gm12"))


def unread_names(report):
    return [verdict.element for verdict in report.unread if verdict.status == "missing_data"]


def unchecked_in_bending(report):
    bending = [verdict for verdict in report.every_verdict() if verdict.rule == "pole.bending"]
    return {verdict.element for verdict in bending if verdict.status == "missing_data"}


def stops_of(design):
    return [[stop.structure for stop in route.stops] for route in design.routes]


def doubts_of(part):
    return part.doubts.model_dump(exclude_none=True) if part.doubts else {}


def test_wires_named_in_layers_are_quoted_and_not_joined():
    report = checked(case("layer-wire.zip"))
    assert unread_names(report) == ["Red MT 3x2", "Red MT 3x477 kcmil"]
    assert stops_of(report.project.design) == [["K1", "K2"], ["K2", "K3", "K4"]]
    assert unchecked_in_bending(report) == set(AT)


@pytest.mark.parametrize(
    "answer",
    [
        "aliases: {Red MT 3x2: Sparrow, Red MT 3x477 kcmil: Hawk}",
        "aliases: {Red MT 3x2: default, Red MT 3x477 kcmil: {conductor: Hawk}}",
        "layers: {Red MT 3x2: {conductor: Sparrow}, Red MT 3x477 kcmil: {conductor: Hawk}}",
    ],
)
def test_the_wires_of_a_layer_are_settled_in_the_defaults(answer):
    routes = laid_out(case("layer-wire.zip"), DEFAULTS + answer).routes
    assert [(route.conductor, route.doubts) for route in routes] == [
        ("Sparrow", None),
        ("Hawk", None),
    ]


@pytest.mark.parametrize(
    ("layer", "conductor", "doubted"),
    [
        ("Red MT", "Sparrow", []),
        ("RED_MT_2023", "Sparrow", []),
        ("Red MT circuito 12", "Sparrow", []),
        ("Red MT Hawk", "Hawk", []),
        ("Red MT 3x477 kcmil ACSR", "477 kcmil ACSR", []),
        ("Red MT 3x4-0 ACSR", "4/0 ACSR", []),
        ("Red MT 2x4-0 ACSR", "4/0 ACSR", ["assembly"]),
        ("Red MT ACSR 266.8", None, ["conductor"]),
        ("Red MT ACSR 4-0 forrada", None, ["conductor"]),
        ("Red MT 3x4-0 ACSR + 1x2", None, ["conductor"]),
        ("RED_MT_336", None, ["conductor"]),
        ("Red MT CD-07", None, ["conductor"]),
        ("Red 34500 V", "Sparrow", ["voltage_kv"]),
    ],
)
def test_a_layer_of_lines_is_read_or_doubted_by_its_name(layer, conductor, doubted):
    (route,) = laid_out(shapefiles(Postes=POLES, **{layer: LINE}), DEFAULTS).routes
    assert doubts_of(route) == dict.fromkeys(doubted, layer)
    assert conductor in (None, route.conductor)


@pytest.mark.parametrize(
    ("layer", "description", "pole", "doubts"),
    [
        ("POSTES", "Junto al río", "12x1350", {}),
        ("Postes etapa 2", "Poste K2; Calle 12 # 3-45", "12x1350", {}),
        ("POSTES", "Poste K2; Cota 1520", "12x1350", {"ground": "Poste K2; Cota 1520"}),
        ("POSTES_12x510_PRFV", "", "12x510 prfv", {}),
        ("POSTES_12x510", "Poste 10x510", "Poste 10x510", {}),
        ("POSTES_MADERA", "", None, {"pole": "POSTES_MADERA"}),
        ("POSTES_PC12", "", None, {"pole": "POSTES_PC12"}),
        ("POSTES", "PM-25", None, {"pole": "PM-25"}),
        ("POSTES_12x510", "Poste de 9 m", None, {"pole": "Poste de 9 m"}),
        ("POSTES", "Reemplaza al 8x510", None, {"pole": "Reemplaza al 8x510"}),
        ("POSTES", "8x510; 12x750", None, {"pole": "8x510; 12x750"}),
    ],
)
def test_a_pole_is_read_or_doubted_by_its_layer_and_description(layer, description, pole, doubts):
    described = ([AT["K2"]], {"Apoyo": "K2", "DESCRIPCIO": description})
    poles = [(at, data | {"DESCRIPCIO": ""}) for at, data in POLES if data["Apoyo"] != "K2"]
    file = shapefiles(Red=LINE, **{layer: [described, *poles]})
    second = laid_out(file, DEFAULTS).structures[1]
    assert doubts_of(second) == doubts
    assert pole in (None, second.pole)


def test_a_layers_family_completes_a_lines_size_but_not_a_code_that_values_explains():
    lines = [([AT["K1"], AT["K2"]], {"CALIBRE": "1/0"}), ([AT["K2"], AT["K4"]], {"CALIBRE": "2"})]
    file = shapefiles(Postes=POLES, Red_ACSR=lines)
    assert [route.conductor for route in laid_out(file, DEFAULTS).routes] == ["1/0 ACSR", "2 ACSR"]
    assert (
        laid_out(file, DEFAULTS + 'values: {CALIBRE: {"2": Quail}}').routes[1].conductor == "Quail"
    )


def test_a_pole_does_not_pass_under_the_wires_of_a_layer_that_was_not_read():
    file = shapefiles(Postes=POLES, Red_MT=LINE, Red_BT=[([AT["K2"], (38, 30)], {})])
    assert unchecked_in_bending(checked(file)) == {"K2"}
    assert checked(file, DEFAULTS + "layers: {Red_BT: ignore}").status == "pass"


def test_a_descriptions_pole_is_checked():
    report = checked(case("described.zip"))
    catalog, structures = report.project.catalog, report.project.design.structures
    assert {catalog.resolve("poles", structure.pole) for structure in structures} == {"10x510"}
    assert report.unread == []


def test_every_line_of_a_label_counts():
    report = checked(case("pole-label.dxf"))
    assert unread_names(report) == ["PM-25", "B-II-6"]
    assert report.counts["pass"] == 0


@pytest.mark.parametrize(
    ("aliases", "pole", "assembly"),
    [
        ("{PM-25: 12x750, B-II-6: triangle}", "12x750", "triangle"),
        ("{B-II-6: 12x750, PM-25: triangle}", "12x750", "triangle"),
        ("{PM-25: {pole: 12x750, assembly: triangle}, B-II-6: default}", "12x750", "triangle"),
        ("{PM-25: default, B-II-6: default}", "12x1350", None),
    ],
)
def test_aliases_settle_a_labels_codes_in_any_order(aliases, pole, assembly):
    design = laid_out(case("pole-label.dxf"), f"{DEFAULTS}aliases: {aliases}")
    assert {(each.pole, each.doubts) for each in design.structures} == {(pole, None)}
    assert {(stop.assembly, stop.doubts) for stop in design.routes[0].stops} == {(assembly, None)}


def test_a_code_that_is_used_once_is_not_taken_for_a_name():
    codes = ["PM-25", "PM-25", "PM-25", "PM-30"]
    labels = [([(x + 2, 3)], code) for (x, _), code in zip(AT.values(), codes, strict=True)]
    for file in (dxf(RED=LINE, TEXTOS=labels), dxf(POSTES=POLES, RED=LINE, TEXTOS=labels[3:])):
        assert doubts_of(laid_out(file, DEFAULTS).structures[3]) == {"pole": "PM-30"}


def test_a_map_of_buried_cable_has_no_poles():
    assert "no overhead line" in refusal(case("underground.zip"), DEFAULTS)


@pytest.mark.parametrize(
    ("key", "overhead", "buried"),
    [("TIPO", "Aérea", "Subterránea"), ("SUBTERRAN", "No", "Sí"), ("AEREO", "SI", "NO")],
)
def test_a_line_that_an_attribute_marks_as_buried_is_no_route(key, overhead, buried):
    lines = [(LINE[0][0], {key: overhead}), ([AT["K4"], (160, 0), (200, 0)], {key: buried})]
    file = shapefiles(Postes=POLES, Red=lines)
    assert stops_of(laid_out(file, DEFAULTS)) == [list(AT)]
    (layer,) = [each for each in reading(file, DEFAULTS).unread if each.kind == "layer"]
    assert layer.stops_a_pass
    assert "buried lines, which are not an overhead route (1)" in layer.words.en
    remedy = re.search("«(layers: .*)»", layer.words.en)[1]
    assert reading(file, DEFAULTS + remedy).unread[0].ignored


def test_a_stray_point_is_missing_data_by_its_name():
    report = checked(case("near-miss.zip"))
    assert (report.status, unread_names(report)) == ("incomplete", ["K9"])
    assert unchecked_in_bending(report) == set()
    assert (
        checked(case("near-miss.zip"), DEFAULTS + "layers: {loose_points: ignore}").status == "pass"
    )


def test_inferred_spans_are_missing_data_until_they_are_confirmed():
    file = shapefiles(Postes=POLES)
    report = checked(file)
    assert unchecked_in_bending(report) == set(AT)
    for language in ("es", "en"):
        remedy = re.search("«(layers: .*)»", report.unread_inputs[0].words(language))[1]
        assert checked(file, DEFAULTS + remedy).status == "pass"


@pytest.mark.parametrize(
    ("setting", "told"),
    [
        ("snap_m: cerca", "defaults.yaml:1: «snap_m» must be a distance in metres, from 0.1 to 30"),
        ("snap_m: 500", "and it says «500»"),
        ("snap_m: -1", "and it says «-1»"),
        ("snap_m: {a: 1}", "must be a distance"),
        ("near_misses: ignore", "«near_misses» can only say «separate»"),
        ("inferred_spans: no", "«inferred_spans» can only say «confirm»"),
    ],
)
def test_a_wrong_setting_is_refused(setting, told):
    assert told in refusal(case("near-miss.zip"), f"layers: {{{setting}}}")


def test_a_wide_snap_leaves_a_parallel_line_its_own_poles():
    beside = {f"J{number}": (20 * number - 10, 4) for number in (1, 2, 3)}
    beside["J1"], beside["J3"] = (10, 30), (50, 30)
    poles = POLES + [([at], {"Apoyo": name}) for name, at in beside.items()]
    file = shapefiles(Postes=poles, Red=[*LINE, (list(beside.values()), {})])
    assert stops_of(laid_out(file, DEFAULTS + "layers: {snap_m: 5}")) == [list(AT), list(beside)]


def test_a_plan_inside_a_rotated_block_is_read():
    design = laid_out(case("grouped.dxf"), DEFAULTS)
    at = [(structure.x_m, structure.y_m) for structure in design.structures]
    assert stops_of(design) == [list(AT)]
    assert [math.dist(*span) for span in pairwise(at)] == pytest.approx([38, 41, 42])


def test_blocks_are_opened_inside_blocks_but_not_in_a_legend_or_without_end():
    document = drawing()
    document.blocks.new("PLANTA").add_lwpolyline([(0, 0), (20, 0), (40, 0)])
    document.blocks.new("MARCO_EXTERIOR").add_blockref("PLANTA", (0, 0), {"xscale": 2, "yscale": 2})
    document.blocks.new("BUCLE").add_blockref("BUCLE", (1, 0))
    document.blocks.new("B0").add_line((0, 0), (0, 80))
    for level in range(1, 10):
        block = document.blocks.new(f"B{level}")
        for copy in range(10):
            block.add_blockref(f"B{level - 1}", (copy, 0))
    placed = [("MARCO_EXTERIOR", "RED"), ("B0", "LEYENDA"), ("BUCLE", "X"), ("B9", "X")]
    for block, layer in placed:
        document.modelspace().add_blockref(block, (0, 0), {"layer": layer})
    file = dxf(document)
    assert [each.x_m for each in laid_out(file, DEFAULTS).structures] == pytest.approx([0, 40, 80])
    assert [each.name for each in reading(file, DEFAULTS).unread] == ["X/BUCLE", "X/B9"]


def test_poles_keep_their_own_numbers():
    assert stops_of(laid_out(case("pole-numbers.geojson"), DEFAULTS)) == [
        ["71", "71.1", "74", "90"]
    ]


def two_feeders(on_poles, on_lines):
    """A1 runs from K1 to K3. A2 goes on from K3, which is recorded as its pole, to K4."""
    poles = [
        ([at], {"Apoyo": name, "Poste": "12x1050"} | ({"ALIMENTADO": feeder} if on_poles else {}))
        for (name, at), feeder in zip(AT.items(), ("A1", "A1", "A2", "A2"), strict=True)
    ]
    spans = zip(pairwise(AT.values()), ("A1", "A1", "A2"), strict=True)
    lines = [(list(span), {"ALIMENTADO": feeder} if on_lines else {}) for span, feeder in spans]
    return shapefiles(Postes=poles, Red=lines)


@pytest.mark.parametrize(
    ("on_poles", "on_lines", "kept", "left_out"),
    [
        (True, True, ["K1", "K2", "K3"], "1 points and 1 spans"),
        (False, True, ["K1", "K2", "K3"], "1 points and 1 spans"),
        (True, False, ["K1", "K2"], "2 points and 2 spans"),
    ],
)
def test_only_keeps_a_feeder_and_doubts_the_pole_that_another_pulls_on(
    on_poles, on_lines, kept, left_out
):
    file, defaults = two_feeders(on_poles, on_lines), DEFAULTS + "only: {ALIMENTADOR: [A1]}"
    report = checked(file, defaults)
    design = report.project.design
    assert stops_of(design) == [kept]
    assert {structure.pole for structure in design.structures} == {"12x1050"}
    assert unchecked_in_bending(report) == {kept[-1]}
    assert unread_names(report) == ["ALIMENTADOR ≠ A1"]
    assert left_out in notes(file, defaults)


def test_a_slip_in_only_is_refused():
    assert "«CIRCUITO»" in refusal(two_feeders(True, True), "only: {CIRCUITO: [A1]}")
    assert "«A9»" in refusal(two_feeders(True, True), "only: {ALIMENTADOR: [A9]}")


def test_a_vertex_with_no_pole_costs_only_itself_and_its_neighbour():
    poles = [(at, data | {"Poste": "12x1350"}) for at, data in POLES[:3]]
    report = checked(shapefiles(Postes=poles, Red=LINE), SITE + WIRES)
    assert unchecked_in_bending(report) == {"K3", "P1"}
    assert "does not give the pole of P1" in report.unread_inputs[0].words.en


def test_a_messy_network_gets_verdicts_given_only_the_site():
    network = messy_network(150)
    report = checked(network.zipped(), SITE)
    assert report.status == "incomplete"
    assert report.counts["pass"] > 0
    assert {*network.strays, "PC-12A", "CD-07", "Red MT 3x2"} <= set(unread_names(report))
    structures = {structure.id: structure for structure in report.project.design.structures}
    assert network.missed
    for name in network.missed:
        assert name in unread_names(report) or structures[name].doubts.wires


def test_its_answers_leave_one_feeder_of_a_messy_network_with_nothing_unread():
    network = messy_network(150)
    report = checked(network.zipped(), SITE + ANSWERS)
    names = [structure.id for structure in report.project.design.structures]
    assert sorted(names) == network.poles_by_feeder["A1"]
    assert (report.unread, report.counts["missing_data"]) == ([], 0)
