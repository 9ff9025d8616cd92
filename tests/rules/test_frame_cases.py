"""Where a frame's poles are joined, and what wires lift. The designs are in tests/cases/designs."""

import math

import pytest
from pytest import approx

from checker.design.writing import design_tree
from checker.packs.loading import load_pack
from checker.verdicts.evaluation import evaluate
from tests.analysis.test_frames import COLOMBIAN, by_pole
from tests.support.lines import (
    case_design,
    project_from,
    report_of,
    verdict,
    worked_line,
)

GUY = {"cable": "EHS 3/8", "below_top_m": 0.2, "angle_deg": 60, "rod_m": 2}
FROST = """
id: frost
extends: retie
states:
  frost: {temperature_c: -30, basis: assumed}
hypotheses:
  frost: {state: frost, basis: assumed}
"""


def uses(tree):
    """The use of P2 against overturning, and that of its section."""
    report = report_of(tree, "electrohuila")
    return [verdict(report, rule, "P2").utilisation for rule in ("pole.stability", "pole.section")]


def under_frost(tree, folder):
    file = folder / "frost.yaml"
    file.write_text(FROST, encoding="utf-8")
    return evaluate(project_from(tree), load_pack(file))


def h_frame(places_m, **assembly):
    """The worked line in still air, on poles 2 m apart, with a wire at each (offset, depth)."""
    tree = worked_line(wind_speed_ms=0)
    wires = [{"offset_m": offset_m, "below_top_m": depth_m} for offset_m, depth_m in places_m]
    tree["catalog"]["assemblies"]["level"] |= {"wires": wires, "frame": {"spacing_m": 2}} | assembly
    return tree


def angle_with_one_guy(**assembly):
    """At P2 each wire pulls 100 daN to the right, and only the left pole is guyed."""
    tree = h_frame([(-0.7, 0.2), (1.3, 0.2), (1.3, 1.2)], **assembly)
    tree["routes"][0]["stops"][1]["deflection_deg"] = 60
    tree["routes"][0]["azimuth_deg"] = -30
    tree["structures"][1]["guys"] = [GUY | {"azimuth_deg": 270, "pole": 1}]
    return tree


def guy_tension_dan(tree):
    return verdict(report_of(tree, "retie"), "guy.cable", "P2/G1").demand


# The figures of the two triple frames come from separate, model-written statics.
def test_a_triple_frame_is_joined_at_its_crossarm_and_not_at_its_shield_wires():
    assert uses(case_design("triple-crossarm")) == approx([1.16, 1.09], abs=0.01)


def test_a_triple_frame_guyed_at_its_crossarm_passes():
    report = report_of(case_design("triple-crossarm-false-fail"), "electrohuila")
    assert verdict(report, "pole.section", "P2").utilisation == approx(0.32, abs=0.01)
    assert report.counts["fail"] == 0


@pytest.mark.parametrize("wire", [0, 1, 3], ids=["outer phase", "middle phase", "shield"])
@pytest.mark.parametrize(
    ("key", "shift_m"), [("offset_m", 0.01), ("offset_m", 0.17), ("below_top_m", 0.01)]
)
def test_moving_a_wire_a_little_does_not_move_the_joint(wire, key, shift_m):
    tree = case_design("triple-crossarm")
    tree["catalog"]["assemblies"]["X"]["wires"][wire][key] += shift_m
    assert uses(tree) == approx([1.16, 1.09], abs=0.025)


@pytest.mark.parametrize(
    ("places_m", "below_top_m"),
    [
        ([(-1, 0), (-1, 1.2), (1, 1.2)], 1.2),  # A lone phase on a pole needs no crossarm.
        ([(0, 0.2), (-1, 1.2), (1, 1.2)], 0.2),  # One between the poles does.
        ([(-1, 0.7), (1, 1.2), (-1, 1.7)], 0.7),  # With none in sight, the highest phase has it.
    ],
)
def test_the_highest_crossarm(places_m, below_top_m):
    sheet = report_of(h_frame(places_m), "retie").sheet
    assert sheet.numbers("structure", "top_crossarm_m")[1] == approx(10.2 - below_top_m)


def test_with_no_crossarm_the_unguyed_pole_fails():
    report = report_of(case_design("frame-no-crossarm"), "retie")
    bending = verdict(report, "pole.bending", "P2")
    assert bending.status == "fail"
    assert bending.utilisation >= 1.4


def test_with_no_crossarm_each_pole_takes_its_own_wires():
    report = report_of(angle_with_one_guy(crossarm=None), "retie")
    # Each wire also weighs 10 daN, 0.3 m to the right of its pole.
    left_dan_m, right_dan_m = 100 * 10 + 3, 100 * 10 + 100 * 9 + 6
    assert verdict(report, "guy.cable", "P2/G1").demand == approx(left_dan_m / 10 / 0.5)
    assert verdict(report, "pole.bending", "P2").demand == approx(right_dan_m, rel=1e-3)
    assert by_pole(report, "torsion_dan_m", 0) == approx([100 * 0.3, 200 * 0.3])
    assert verdict(report, "pole.twist_rupture", "P1").demand == approx(200 * 0.3)


def test_an_assembly_that_only_names_no_crossarm_joins_its_poles():
    assert guy_tension_dan(angle_with_one_guy()) == approx((1000 + 1000 + 900) / 10 / 0.5)


def test_a_null_crossarm_is_kept_when_the_design_is_written():
    written = design_tree(project_from(angle_with_one_guy(crossarm=None)).design)
    assert guy_tension_dan(written) == approx(1003 / 10 / 0.5)


def test_a_cable_under_an_assembly_with_no_crossarm_does_not_join_its_poles():
    tree = angle_with_one_guy(crossarm=None)
    tree["catalog"]["assemblies"]["low"] = {"wires": [{"role": "telecom", "below_top_m": 4.2}]}
    tree["routes"].append(tree["routes"][0] | {"id": "T", "assembly": "low"})
    bending = verdict(report_of(tree, "retie"), "pole.bending", "P2")
    # The cable is midway, so the right pole is tried with all of it, 6 m up and 1 m to its left.
    assert bending.demand == approx(1906 + 100 * 6 - 10, rel=1e-3)


@pytest.mark.parametrize("pack_id", COLOMBIAN)
def test_a_pole_that_its_wires_lift_fails(pack_id):
    assert (
        verdict(report_of(case_design("pole-lifted"), pack_id), "pole.uplift", "P2").status
        == "fail"
    )


def in_a_ravine(**structure):
    """P2 is an anchor 25 m under its neighbours, and its wires are strung at 400 daN."""
    tree = worked_line(wind_speed_ms=0, soil="soft")
    tree["routes"][0]["stringing"] = {"daily_percent": 20}
    tree["routes"][0]["stops"][1]["function"] = "anchor"
    tree["structures"][1] |= {"ground_m": -25} | structure
    return tree


def test_the_lift_is_that_of_the_inclined_spans():
    # Each of six half spans pulls up along its chord, less half its weight.
    lift_dan = 6 * (400 * 25 / 50 - 0.2 * math.hypot(50, 25) / 2)
    lifted = verdict(report_of(in_a_ravine(), "retie"), "pole.uplift", "P2")
    assert lifted.demand == approx(lift_dan, rel=1e-3)


@pytest.mark.parametrize("pretension_dan", [0, 500])
def test_guys_hold_a_pole_down_only_with_the_tension_that_they_have(pretension_dan):
    guys = [GUY | {"azimuth_deg": way, "pretension_dan": pretension_dan} for way in (0, 180)]
    bare, guyed = (
        verdict(report_of(tree, "retie"), "pole.uplift", "P2").limit
        for tree in (in_a_ravine(), in_a_ravine(guys=guys))
    )
    # The lifted pole stretches, which tightens its guys by a few daN.
    assert guyed - bare == approx(2 * pretension_dan * math.sin(math.radians(60)), abs=20)


def test_a_lifted_pole_whose_guys_are_only_counted_is_a_question():
    tree = case_design("pole-lifted")
    tree["structures"][1]["guys"] = [{"count": 2}]
    assert verdict(report_of(tree, "retie"), "pole.uplift", "P2").status == "missing_data"


@pytest.mark.parametrize(
    ("rule", "frame"),
    [("pole.uplift", None), ("frame.uplift", {"spacing_m": 2, "brace_below_top_m": 1})],
)
def test_a_packs_own_state_lifts_a_pole(rule, frame, tmp_path):
    report = under_frost(in_a_ravine(frame=frame), tmp_path)
    frost_dan = report.sheet.numbers("cable", "frost.horizontal_dan")[0]
    lift_dan = 6 * (frost_dan * 25 / 50 - 0.2 * math.hypot(50, 25) / 2) / (2 if frame else 1)
    assert verdict(report, rule, "P2", "frost").demand == approx(lift_dan, rel=1e-3)


@pytest.mark.parametrize("pack_id", [*COLOMBIAN, "rus-wood"])
def test_a_string_lifted_in_still_air_fails(pack_id):
    report = report_of(case_design("string-uplift"), pack_id)
    assert verdict(report, "conductor.uplift", "P2", "min_temp").status == "fail"


def test_a_worse_wind_does_not_hide_a_string_lifted_in_a_packs_own_still_state(tmp_path):
    tree = worked_line()
    tree["catalog"]["insulators"]["post"]["kind"] = "suspension"
    tree["structures"][1]["ground_m"] = -2
    tree["routes"][0]["stops"][0]["tensions_dan"] = {"daily": 100, "max_wind": 900}
    report = under_frost(tree, tmp_path)
    statuses = {v.hypothesis: v.status for v in report.verdicts("conductor.uplift")}
    assert statuses == {"min_temp": "pass", "max_wind": "warning", "frost": "fail"}
