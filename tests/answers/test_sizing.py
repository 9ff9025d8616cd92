"""What sizing proposes, judged by checking the written design afresh."""

import pytest
import yaml

from checker.answers.sizing import size
from checker.answers.sizing.guy_options import Pull, guy_layouts
from checker.common.source_file import SourceFile
from checker.design.change_kinds import ChangeKind
from checker.design.writing import design_yaml
from checker.readers.opening import open_project
from checker.reports.design_workbook.writing import design_workbook
from checker.reports.terminal.sizing import sizing_lines
from tests.support.lines import (
    DATA,
    ROOT,
    pack,
    project_from,
    report_of,
    tree_of,
    verdict,
    worked_line,
)

CASES = ROOT / "tests/cases/designs"


def sized(tree, *packs, without=()):
    kinds = [ChangeKind(kind) for kind in without]
    sizing = size(project_from(tree), [pack(name) for name in packs], without=kinds)
    return sizing.to_json("en"), yaml.safe_load(design_yaml(sizing.design))


def structure(tree, name):
    return next(one for one in tree["structures"] if one["id"] == name)


def planted_fault_at(name):
    """The line with planted faults, cut down to one structure and its neighbours."""
    tree = tree_of(ROOT / "examples/planted-faults.yaml")
    index = [one["id"] for one in tree["structures"]].index(name)
    tree["structures"] = tree["structures"][max(index - 1, 0) : index + 2]
    tree["routes"][0]["stops"] = [one["id"] for one in tree["structures"]]
    for one in tree["structures"]:
        one["review"] = one["id"] == name
    return tree


def failures(tree, pack_id):
    verdicts = report_of(tree, pack_id).verdicts()
    return {(v.rule, v.element, v.hypothesis) for v in verdicts if v.status == "fail"}


@pytest.fixture
def feeder():
    return tree_of(ROOT / "examples/rural-feeder.yaml")


@pytest.mark.parametrize(
    ("file", "pack_id", "pole"),
    [
        (DATA / "uis-example-1.yaml", "essa-ntr", "8x1050"),
        (DATA / "uis-example-2.yaml", "essa-ntr", "12x1350"),
        (ROOT / "examples/wood/example-3-4.yaml", "rus-wood", "55-H4 Douglas fir"),
    ],
)
def test_the_published_examples_lead_to_the_published_poles(file, pack_id, pole):
    _, mended = sized(tree_of(file), pack_id)
    assert structure(mended, "P1")["pole"] == pole


def test_a_design_that_passes_is_left_alone(feeder):
    found, _ = sized(feeder, "ebsa")
    assert (found["status"], found["changes"], found["remaining"]) == ("pass", [], [])


def test_planted_faults_get_their_own_remedies():
    tree = tree_of(ROOT / "examples/planted-faults.yaml")
    found, mended = sized(tree, "epm-gm12", "ebsa")
    kinds = {(change["structure"], change["kind"]) for change in found["changes"]}
    planted = {"F1": "guy", "F2": "pole", "F3": "embedment", "F4": "guy", "F6": "earthing"}
    assert kinds >= set(planted.items())
    assert found["status"] == "pass"
    assert {report_of(mended, pack_id).status for pack_id in ("epm-gm12", "ebsa")} == {"pass"}


def test_a_search_around_one_structure_leaves_the_rest_and_reports_it():
    tree = tree_of(ROOT / "examples/planted-faults.yaml")
    sizing = size(project_from(tree), [pack("epm-gm12")], around=["F2"])
    found, mended = sizing.to_json("en"), yaml.safe_load(design_yaml(sizing.design))
    assert {change["structure"] for change in found["changes"]} == {"F2"}
    reported = {(v["rule"], v["element"], v["hypothesis"]) for v in found["remaining"]}
    assert reported == failures(mended, "epm-gm12") < failures(tree, "epm-gm12")


def long_span():
    """A street whose middle span of 80 m is over ESSA's 60, whatever its poles or tension."""
    tree = worked_line(area="urban")
    tree["structures"][0]["review"] = tree["structures"][2]["review"] = False
    for one in tree["structures"]:
        one["pole"] = "12x1350"
    tree["routes"][0]["stops"][0] |= {
        "span_m": 80,
        "profile": [{"at_m": 20, "ground_m": 0}, {"at_m": 60, "ground_m": 0.8}],
        "crossings": [{"kind": "road", "from_m": 36, "to_m": 52}],
    }
    return tree


def test_a_pole_is_added_where_nothing_else_serves_and_off_the_road():
    tree = long_span()
    under = {"id": "BT", "voltage_kv": 0.208, "conductor": "Triplex 2", "stops": ["P2", "P1"]}
    tree["routes"].append(
        under | {"assembly": "twisted-underbuild", "stringing": {"daily_percent": 10}}
    )
    found, mended = sized(tree, "essa-ntr", without=["pole", "stringing"])
    (added,) = [change for change in found["changes"] if change["kind"] == "structure"]
    assert added["text"].endswith("34 m from P1, in the span to P2")
    assert {verdict["element"] for verdict in added["mends"]} == {"R1/P1-P2"}
    assert structure(mended, "P1A")["ground_m"] == pytest.approx(0.8 * 14 / 40)
    line, low = (route["stops"] for route in mended["routes"])
    assert line[1]["crossings"] == [{"kind": "road", "from_m": 2, "to_m": 18}]
    assert [(stop["structure"], stop["span_m"]) for stop in low[:2]] == [("P2", 46), ("P1A", 34)]
    assert not failures(mended, "essa-ntr")


def test_a_span_with_no_room_for_a_pole_is_reported():
    tree = long_span()
    tree["routes"][0]["stops"][0]["crossings"] = [{"kind": "road"}]
    found, _ = sized(tree, "essa-ntr")
    assert [left["element"] for left in found["remaining"]] == ["R1/P1-P2"]
    assert "added pole makes it pass" in found["remaining"][0]["reason"]


def test_a_section_that_states_its_own_tension_is_restrung_alone():
    tree = worked_line()
    tree["routes"][0]["clamped"] = True
    tree["structures"][0]["review"] = tree["structures"][2]["review"] = False
    tree["routes"][0]["stops"][1]["stringing"] = {"initial_percent": 1}  # sags 3 m
    tree["routes"][0]["stops"][1]["crossings"] = [{"kind": "forest"}]
    _, mended = sized(tree, "retie")
    assert mended["routes"][0]["stringing"] == {"daily_percent": 5}
    assert mended["routes"][0]["stops"][1]["stringing"]["initial_percent"] > 1


def test_too_tight_a_conductor_is_slackened():
    tree = planted_fault_at("F2")
    tree["routes"][0]["stringing"] = {"daily_percent": 26}
    assert any(rule == "conductor.tension" for rule, _, _ in failures(tree, "ebsa"))
    found, mended = sized(tree, "ebsa")
    assert mended["routes"][0]["stringing"]["daily_percent"] < 26
    assert (found["status"], report_of(mended, "ebsa").status) == ("pass", "pass")


def test_declared_tensions_are_never_altered():
    tree = tree_of(DATA / "uis-example-1.yaml")
    found, mended = sized(tree, "essa-ntr")
    assert (
        mended["routes"][0]["stops"][0]["tensions_dan"]
        == (tree["routes"][0]["stops"][0]["tensions_dan"])
    )
    assert {left["rule"] for left in found["remaining"]} == {"conductor.tension"}


def test_a_failure_is_not_traded_for_a_guy_that_cannot_be_checked():
    tree = planted_fault_at("F1")
    del tree["site"]["soil"], structure(tree, "F1")["guys"]
    found, mended = sized(tree, "essa-ntr", without=["stringing"])
    assert "guys" not in structure(mended, "F1")
    assert "site.soil" in found["missing"]


def test_a_guy_for_wires_over_the_top_is_fixed_on_the_pole():
    pull = Pull(stop=0, span=0, dead_end=True, below_top_m=-0.6, force_dan=300)
    assert {guy.below_top_m for guys in guy_layouts([pull], "EHS 3/8") for guy in guys} == {0.2}


def test_a_new_pole_takes_no_assembly_that_every_stop_overrules():
    stops = [{"structure": name, "assembly": "EH-514"} for name in "AB"]
    route = {"id": "R", "voltage_kv": 13.2, "conductor": "Raven", "assembly": "flat"}
    stops[0]["span_m"] = 220
    tree = {
        "format": 1,
        "site": tree_of(ROOT / "examples/rural-feeder.yaml")["site"],
        "structures": [{"id": name, "pole": "12x750"} for name in "AB"],
        "routes": [route | {"stringing": {"daily_percent": 7}, "stops": stops}],
    }
    _, mended = sized(tree, "epm-gm12")
    assert [stop["assembly"] for stop in mended["routes"][0]["stops"]] == ["EH-514"] * 3


def kinds_of(found):
    return [change["kind"] for change in found["changes"]]


def test_overturning_alone_is_mended_by_a_deeper_hole_or_else_by_a_block():
    tree = tree_of(CASES / "size-giant-pole.yaml")
    found, mended = sized(tree, "aire-iec60826")
    assert (kinds_of(found), found["status"]) == (["embedment"], "pass")
    assert structure(mended, "P2")["embedment_m"] == 2.0
    assert found["cost"] == found["changes"][0]["cost"] == 0.2 * 25
    assert found["prices"]["assumed"]

    found, _ = sized(tree, "aire-iec60826", without=["embedment"])
    assert (kinds_of(found), found["status"]) == (["foundation"], "pass")


def test_what_the_user_rules_out_is_not_proposed_and_the_reason_says_so():
    everything = ["embedment", "foundation", "pole", "new_guy", "frame", "stringing"]
    found, _ = sized(tree_of(CASES / "size-giant-pole.yaml"), "aire-iec60826", without=everything)
    assert (found["changes"], found["cost"], found["without"]) == ([], 0, sorted(everything))
    assert "ruled out" in found["remaining"][0]["reason"]


def test_a_pole_is_not_sunk_where_that_would_bring_its_wires_too_low():
    tree = tree_of(CASES / "size-giant-pole.yaml")
    clearance = verdict(report_of(tree, "aire-iec60826"), "clearance.ground", "R1/P1-P2")
    rise_m = clearance.demand - clearance.limit - 0.05
    tree["routes"][0]["stops"][0]["profile"] = [{"at_m": 30, "ground_m": rise_m}]
    for one in tree["structures"]:
        one["ground_m"] = 0
    found, _ = sized(tree, "aire-iec60826")
    assert (kinds_of(found), found["status"]) == (["foundation"], "pass")


def test_one_ordinary_pole_on_the_hump_mends_its_span():
    found, mended = sized(tree_of(CASES / "size-hump.yaml"), "aire-iec60826")
    assert (kinds_of(found), found["status"]) == (["structure"], "pass")
    assert mended["routes"][0]["stops"][0]["span_m"] == 60
    assert structure(mended, "P1A")["pole"] in ("12x510", "12x750", "12x1050")
    printed = "\n".join(sizing_lines(found, "en"))
    assert "not applicable" not in printed
    assert f"Total cost: {round(found['cost'], 1):g}" in printed


def test_phases_that_are_too_close_get_a_wider_assembly():
    tree = tree_of(CASES / "size-giant-pole.yaml")
    del structure(tree, "P2")["equipment"]
    structure(tree, "P2")["pole"] = "12x1350"
    wires = [{"below_top_m": 0.2, "offset_m": offset_m} for offset_m in (-0.2, 0, 0.2)]
    parts = {"insulator": "ANSI 57-1", "crossarm": "tube-100x4-2.4", "hardware": "bolts-5/8"}
    tree["catalog"] = {"assemblies": {"narrow": parts | {"wires": wires}}}
    tree["routes"][0]["stops"][1]["assembly"] = "narrow"
    assert ("clearance.phases", "P2", None) in failures(tree, "retie")
    found, mended = sized(tree, "retie")
    (change,) = [change for change in found["changes"] if change["kind"] == "assembly"]
    assert (change["structure"], change["before"], change["after"]) == ("P2", "narrow", "flat")
    assert not failures(mended, "retie")


@pytest.mark.parametrize(
    ("case", "pack_id"), [("counted-anchor", "aire-iec60826"), ("counted-guys", "epm-gm12")]
)
def test_a_question_is_not_mended_and_a_counted_guy_is_left_where_it_is(case, pack_id):
    found, _ = sized(tree_of(CASES / f"{case}.yaml"), pack_id)
    assert "guy" not in kinds_of(found)
    assert found["status"] != "pass"


def test_new_guys_in_a_soil_that_was_not_read_raise_no_question():
    tree = planted_fault_at("F1")
    structure(tree, "F1").pop("guys")
    structure(tree, "F1")["doubts"] = {"soil": "I"}
    _, mended = sized(tree, "ebsa")
    assert structure(mended, "F1")["guys"]
    on_guys = [v for v in report_of(mended, "ebsa").verdicts() if v.element.startswith("F1/G")]
    assert "missing_data" not in {v.status for v in on_guys if v.rule.startswith("guy.anchor")}


def test_a_sized_design_keeps_its_place_on_the_map():
    tree = tree_of(CASES / "size-giant-pole.yaml") | {"crs": "EPSG:9377"}
    for number, one in enumerate(tree["structures"]):
        one |= {"x_m": 4_880_000 + 60 * number, "y_m": 2_070_000}
    project = project_from(tree)
    design = size(project, [pack("aire-iec60826")]).design
    files = {"a.yaml": design_yaml(design), "a.xlsx": design_workbook(design, project.catalog)}
    for name, content in files.items():
        written = open_project(SourceFile(name, content))
        assert written.origin == project.origin is not None
        assert written.design.structures[2].x_m == project.design.structures[2].x_m
