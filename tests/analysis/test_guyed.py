"""Guyed poles through whole designs."""

import math

import numpy as np
import pytest

from checker.analysis.shafts import problems
from tests.support.lines import OPERATORS, ROOT, report_of, tree_of, verdict, worked_line
from tests.support.poles import solve


def test_the_pole_that_pynite_and_opensees_solved():
    """12 kN away from the anchor and 3 kN down at the top; the figures are theirs."""
    solid = {"length_m": 12, "breaking_dan": 5000, "top_cm": 15, "butt_cm": 15 + 15 * 12 / 10.2}
    strand = {"family": "steel", "diameter_mm": 9, "area_mm2": 51.1, "mass_kg_km": 400}
    guy = {"cable": "strand", "below_top_m": 1.02, "angle_deg": math.degrees(math.atan2(9.18, 5))}
    tree = worked_line(wind_speed_ms=0) | {
        "parameters": {"retie": {"maintenance_load_dan": 0}},
        "catalog": {
            "poles": {"solid": solid | {"modulus_gpa": 12, "mass_kg": 0}},
            "conductors": {"strand": strand | {"modulus_gpa": 172.4, "strength_dan": 6840}},
        },
        "structures": [
            {
                "id": "P",
                "pole": "solid",
                "guys": [guy | {"azimuth_deg": 270}],
                "loads": [{"below_top_m": 0, "across_dan": 1200, "vertical_dan": 300}],
            }
        ],
        "routes": [],
    }
    report = report_of(tree, "retie")
    assert verdict(report, "pole.bending", "P").demand == pytest.approx(434.7, rel=0.005)
    assert verdict(report, "pole.deflection", "P").demand == pytest.approx(0.140, rel=0.005)
    assert verdict(report, "guy.second_order", "P/G1").demand == pytest.approx(2949, rel=0.005)
    by_statics = 1200 * 10.2 / 9.18 * math.hypot(9.18, 5) / 5
    assert verdict(report, "guy.cable", "P/G1").demand == pytest.approx(by_statics)


@pytest.mark.parametrize("pack_id", OPERATORS)
def test_the_solver_is_given_the_very_loads_of_the_load_trees(pack_id):
    tree = tree_of(ROOT / "examples/urban-street.yaml")
    for structure in tree["structures"]:
        structure["guys"] = []
    tree["structures"][1]["equipment"] = [{"item": "recloser", "below_top_m": 2}]
    tree["structures"][2]["loads"] = [
        {"below_top_m": 4, "across_dan": 30, "along_dan": -50, "vertical_dan": 80, "offset_m": 1}
    ]
    tree["routes"][1]["assembly"] = "flag"
    sheet = report_of(tree, pack_id).sheet
    found = solve(*problems(sheet, sheet.rows("case")), second_order=False)
    moment = np.hypot(found.base_moment_x_dan_m, found.base_moment_y_dan_m)
    assert moment == pytest.approx(sheet.numbers("case", "free_moment_dan_m"))
    assert found.base_shear_x_dan == pytest.approx(sheet.numbers("case", "x_dan"), abs=1e-6)
    assert found.base_shear_y_dan == pytest.approx(sheet.numbers("case", "y_dan"), abs=1e-6)


def test_wind_across_a_guys_plane_is_left_to_the_pole():
    tree = worked_line(wind_speed_ms=40)
    across = report_of(tree, "essa-ntr").sheet.numbers(
        "structure", "cases.max(abs(moment_x_dan_m), hypothesis.name == 'normal')"
    )
    guy = {"cable": "EHS 3/8", "below_top_m": 0.2, "angle_deg": 45, "azimuth_deg": 180, "rod_m": 2}
    tree["structures"][0]["guys"] = [guy]
    found = verdict(report_of(tree, "essa-ntr"), "pole.bending", "P1", "normal")
    assert found.demand == pytest.approx(across[0], rel=0.01)


def test_missing_wind_on_a_guyed_pole_with_equipment_is_named_and_no_error():
    tree = tree_of(ROOT / "examples/rural-feeder.yaml")
    del tree["site"]["wind_region"]
    assert any(one.get("guys") and one.get("equipment") for one in tree["structures"])
    report = report_of(tree, "epm-gm12")
    assert (report.status, report.counts["error"]) == ("incomplete", 0)
