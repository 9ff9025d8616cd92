"""What sizing proposes, judged by checking the written design afresh."""

import pytest
import yaml

from checker.answers.sizing import size
from checker.answers.sizing.guy_options import Pull, guy_layouts
from checker.design.writing import design_yaml
from tests.support.lines import (
    DATA,
    OPERATORS,
    ROOT,
    pack,
    project_from,
    report_of,
    tree_of,
    worked_line,
)


def sized(tree, *packs):
    sizing = size(project_from(tree), [pack(name) for name in packs])
    return sizing.to_json("en"), yaml.safe_load(design_yaml(sizing.design))


def structure(tree, name):
    return next(one for one in tree["structures"] if one["id"] == name)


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
    found, mended = sized(tree_of(ROOT / "examples/planted-faults.yaml"), *OPERATORS)
    kinds = {(change["structure"], change["kind"]) for change in found["changes"]}
    planted = {"F1": "guy", "F2": "pole", "F3": "embedment", "F4": "guy", "F6": "earthing"}
    assert kinds >= set(planted.items())
    assert found["status"] == "pass"
    assert {report_of(mended, pack_id).status for pack_id in OPERATORS} == {"pass"}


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
    found, mended = sized(tree, "essa-ntr")
    (added,) = [change for change in found["changes"] if change["kind"] == "structure"]
    assert added["text"].endswith("32 m from P1, in the span to P2")
    assert {verdict["element"] for verdict in added["mends"]} == {"R1/P1-P2"}
    assert structure(mended, "P1A")["ground_m"] == pytest.approx(0.8 * 12 / 40)
    line, low = (route["stops"] for route in mended["routes"])
    assert line[1]["crossings"] == [{"kind": "road", "from_m": 4, "to_m": 20}]
    assert [(stop["structure"], stop["span_m"]) for stop in low[:2]] == [("P2", 48), ("P1A", 32)]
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


def test_the_pole_proposed_is_the_lightest_that_passes():
    tree = tree_of(ROOT / "examples/planted-faults.yaml")
    tree["structures"], tree["routes"][0]["stops"] = tree["structures"][:3], ["F1", "F2", "F3"]
    structure(tree, "F1")["review"] = structure(tree, "F3")["review"] = False
    _, mended = sized(tree, "epm-gm12")
    assert structure(mended, "F2")["pole"] == "12x1050"
    structure(mended, "F2")["pole"] = "12x750"
    assert "F2" in {element for _, element, _ in failures(mended, "epm-gm12")}


def test_too_tight_a_conductor_is_slackened(feeder):
    feeder["routes"][0]["stringing"] = {"daily_percent": 30}
    assert any(rule == "conductor.tension" for rule, _, _ in failures(feeder, "ebsa"))
    found, mended = sized(feeder, "ebsa")
    assert mended["routes"][0]["stringing"]["daily_percent"] < 30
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
    tree = tree_of(ROOT / "examples/planted-faults.yaml")
    del tree["site"]["soil"]
    found, mended = sized(tree, "essa-ntr")
    assert "guys" not in structure(mended, "F4")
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
