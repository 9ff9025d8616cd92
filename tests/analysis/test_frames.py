"""Frames through whole designs, against statics worked here."""

import numpy as np
import pytest
from pytest import approx

from checker.common.problems import InputError
from checker.packs.loading import list_packs
from checker.reports.load_tree import load_trees
from checker.verdicts.evaluation import evaluate
from tests.support.lines import ROOT, pack, project_from, report_of, tree_of, verdict, worked_line

COLOMBIAN = [one.id for one in list_packs() if one.id != "rus-wood"]
GUY = {"cable": "EHS 3/8", "below_top_m": 0.2, "angle_deg": 60, "rod_m": 2}


def framed(name, offsets_m=(-1, 0, 1), wind_speed_ms=0, **structure):
    tree = worked_line(wind_speed_ms=wind_speed_ms)
    wires = [{"below_top_m": 0.2, "offset_m": offset_m} for offset_m in offsets_m]
    tree["catalog"]["assemblies"]["level"]["wires"] = wires
    next(one for one in tree["structures"] if one["id"] == name).update(structure)
    return tree


def by_pole(report, formula, row, hypothesis="normal"):
    sheet = report.sheet
    chosen = sheet.flags("case", f"hypothesis.name == '{hypothesis}'")
    chosen = chosen & (sheet.rows("case", "structure") == row)
    values, pole = sheet.numbers("case", formula), sheet.numbers("case", "pole_number")
    return [values[chosen & (pole == number)].max() for number in np.unique(pole[chosen])]


@pytest.mark.parametrize("pack_id", COLOMBIAN)
def test_an_h_frame_gets_full_verdicts(pack_id):
    tree = tree_of(ROOT / "tests/cases/designs/h-frame.yaml")
    tree["site"] |= {"wind_zone": "B"}
    report = report_of(tree, pack_id)
    assert (report.counts["missing_data"], report.counts["error"]) == (0, 0)
    judged = {v.rule for v in report.verdicts() if v.element == "P2"}
    assert {"pole.bending", "pole.strength", "pole.second_order", "pole.buckling"} <= judged
    assert not any("torsion" in rule for rule in judged)


@pytest.mark.parametrize(
    ("frame", "offsets_m", "shares"),
    [
        ({"spacing_m": 2}, (-1, 0.5, 2), [1 + 0.25 - 0.5, 0.75 + 1.5]),
        ({"poles": 3, "spacing_m": 2}, (-3, 0.5, 2), [1.5, -0.5 + 0.75, 0.25 + 1]),
    ],
)
def test_pulls_along_and_weights_go_by_the_lever_rule(frame, offsets_m, shares):
    report = report_of(framed("P1", offsets_m, frame=frame), "retie")
    assert by_pole(report, "moment_y_dan_m", 0) == approx(np.multiply(shares, 100 * 10))
    assert by_pole(report, "loads.sum(pole_vertical_dan)", 0) == approx(np.multiply(shares, 5))
    assert by_pole(report, "abs(moment_x_dan_m) + torsion_dan_m", 0) == approx([0] * len(shares))
    assert verdict(report, "pole.bending", "P1").demand == approx(1000 * max(shares))


def test_poles_share_the_load_across_and_each_takes_its_own_wind():
    lone = report_of(framed("P2", wind_speed_ms=30), "retie")
    (whole,), (own,) = (by_pole(lone, n, 1) for n in ("moment_x_dan_m", "pole_wind_moment_dan_m"))
    triple = report_of(framed("P2", wind_speed_ms=30, frame={"poles": 3, "spacing_m": 1}), "retie")
    bending = verdict(triple, "pole.bending", "P2")
    assert bending.demand == approx((whole - own) / 3 + own)

    (tree,) = load_trees(triple, np.flatnonzero(triple.sheet.rows("case", "structure") == 1)[:1])
    assert sum(force.x_dan * force.height_m for force in tree) == approx(3 * bending.demand)


def test_a_guy_holds_all_poles_across_the_line_and_only_its_own_along_it():
    across = framed("P2", frame={"spacing_m": 2}, guys=[GUY | {"azimuth_deg": 270, "pole": 1}])
    across["routes"][0]["stops"][1]["deflection_deg"] = 60
    across["routes"][0]["azimuth_deg"] = -30
    assert verdict(report_of(across, "retie"), "guy.cable", "P2/G1").demand == approx(300 / 0.5)

    along = framed("P1", frame={"spacing_m": 2}, guys=[GUY | {"azimuth_deg": 180, "pole": 2}])
    report = report_of(along, "retie")
    assert verdict(report, "guy.cable", "P1/G1").demand == approx(150 / 0.5)
    assert verdict(report, "pole.bending", "P1").demand == approx(150 * 10, rel=1e-3)


def test_a_guy_with_no_pole_stands_on_each_with_an_anchor_of_its_own():
    guys = [GUY | {"azimuth_deg": 180, "anchor": "A"}]
    report = report_of(framed("P1", frame={"poles": 3, "spacing_m": 1}, guys=guys), "retie")
    pulls = [verdict(report, "guy.anchor", f"P1/G{number}").demand for number in (1, 2, 3)]
    assert pulls == approx([100 / 0.5] * 3)


def test_a_guy_on_a_pole_that_is_not_there_is_refused():
    with pytest.raises(InputError, match="no pole 3 in a structure of 2"):
        project_from(framed("P1", frame={"spacing_m": 2}, guys=[{"pole": 3}]))


@pytest.mark.parametrize(
    ("own", "poles", "spacing_m", "noted"),
    [(None, 3, 1, False), ({"brace_below_top_m": 1}, 3, 1, False), ({"poles": 2}, 2, 1.5, True)],
)
def test_an_assembly_implies_the_frame_unless_the_structure_differs(own, poles, spacing_m, noted):
    tree = framed("P2", frame=own)
    tree["catalog"]["assemblies"]["level"]["frame"] = {"poles": 3, "spacing_m": 1}
    project = project_from(tree)
    sheet = evaluate(project, pack("retie")).sheet
    assert sheet.numbers("structure", "poles")[1] == poles
    assert sheet.numbers("structure", "frame_spacing_m")[1] == spacing_m
    assert any("stands on 3" in note.cause.en for note in project.notes) == noted


@pytest.mark.parametrize(("offsets_m", "lever_m"), [((-3.5, 0, 2), 1.5), ((-2, 1, 2.5), 3 * 1 / 4)])
def test_a_crossarm_is_a_cantilever_beyond_the_poles_and_a_beam_between(offsets_m, lever_m):
    tree = framed("P1", offsets_m, frame={"spacing_m": 4})
    sheet = report_of(tree, "retie").sheet
    first = sheet.rows("arm", "stop", "structure") == 0
    assert sheet.numbers("arm", "intact_moment_dan_m")[first].max() == approx(100 * lever_m)


def test_a_taps_twist_becomes_a_couple_on_the_poles():
    tree = framed("P2", frame={"spacing_m": 2})
    low = {"insulator": "post", "wires": [{"below_top_m": 2.2, "offset_m": 1}]}
    tree["catalog"]["assemblies"]["low"] = low
    tree["structures"].append({"id": "B", "pole": "12x1050", "ground_m": 0})
    stops = [{"structure": "P2", "span_m": 50}, "B"]
    tap = {"id": "T", "assembly": "low", "azimuth_deg": 90, "stops": stops}
    tree["routes"].append(tree["routes"][0] | tap)
    # It pulls 100 daN east, 1 m south of the poles' line: the west pole is turned south.
    assert by_pole(report_of(tree, "retie"), "y_dan", 1) == approx([-50, 50])


def test_a_brace_that_reaches_the_ground_is_named_and_never_passes():
    report = report_of(framed("P2", frame={"spacing_m": 3, "brace_below_top_m": 8}), "retie")
    assert verdict(report, "pole.bending", "P2").status == "error"
    assert any("reaches 11 m below the top" in note.cause.en for note in report.project.notes)
