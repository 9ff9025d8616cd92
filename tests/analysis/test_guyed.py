"""Guyed poles through whole designs."""

import math
import random

import numpy as np
import pytest

from checker.analysis import cases
from checker.analysis.analyse import analyse
from checker.analysis.shafts import solver_input
from tests.support.lines import (
    OPERATORS,
    ROOT,
    pack,
    project_from,
    report_of,
    tree_of,
    verdict,
    worked_line,
)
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
    found = solve(*solver_input(sheet, sheet.rows("case")), second_order=False)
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


@pytest.mark.parametrize(
    ("forms", "pretension_dan", "relieved"),
    [(("single", "y"), 0, False), (("single", "y"), 500, False), (("y", "single"), 0, True)],
)
def test_a_y_guy_takes_torsion_only_when_it_pulls_against_it(forms, pretension_dan, relieved):
    tree = tree_of(ROOT / "tests/cases/designs/slack-y-guy.yaml")
    for guy, form in zip(tree["structures"][0]["guys"], forms, strict=True):
        guy |= {"form": form, "pretension_dan": pretension_dan}
    sheet = report_of(tree, "retie").sheet
    twist, left = (sheet.numbers("case", f"{n}torsion_dan_m") for n in ("", "unresisted_"))
    assert twist.min() > 500
    assert left == pytest.approx(0 * twist if relieved else twist)


def junctions(count):
    """Guyed poles where a tap leaves a line, with one guy against the tap and maybe others."""
    chance, tree = random.Random(1), worked_line(wind_speed_ms=33)
    tree["structures"], tree["routes"] = [], []
    for n in range(count):
        tap_deg = chance.uniform(30, 150)
        azimuths = [tap_deg + chance.uniform(170, 190), chance.uniform(0, 360)][: 1 + n % 2]
        guy = {"cable": "EHS 3/8", "below_top_m": chance.choice((0.4, 1.5)), "angle_deg": 50}
        guys = [guy | {"azimuth_deg": azimuth} for azimuth in azimuths]
        tree["structures"].append({"id": f"J{n}", "pole": "12x1050", "guys": guys})
        tree["structures"] += [{"id": f"{k}{n}", "pole": "12x1050", "review": False} for k in "abc"]
        route = {"voltage_kv": 13.2, "conductor": "round", "assembly": "level"}
        route["stringing"] = {"daily_percent": chance.uniform(3, 12)}
        first, middle, tap = (
            {"structure": k + str(n), "span_m": chance.uniform(40, 150)} for k in "aJJ"
        )
        middle["deflection_deg"] = chance.uniform(-30, 30)
        tree["routes"] += [
            route | {"id": f"M{n}", "azimuth_deg": 0, "stops": [first, middle, f"b{n}"]},
            route
            | {"id": f"T{n}", "azimuth_deg": tap_deg, "lowered_m": 1.2, "stops": [tap, f"c{n}"]},
        ]
    return project_from(tree)


def test_a_guyed_junction_is_within_1_percent_of_a_fine_sweep_of_the_compass(monkeypatch):
    project = junctions(12)

    def worst():
        sheet = analyse(project, pack("epm-gm12"))
        return [
            sheet.numbers("structure", f"cases.max({effect}, hypothesis.name == '{name}')")[::4]
            for effect in ("ground_moment_dan_m", "peak_moment_dan_m", "guy_loads.max(linear_dan)")
            for name in ("normal", "broken_wire")
        ]

    ours = worst()
    monkeypatch.setattr(cases, "_WINDS", 181)
    monkeypatch.setattr(cases, "_WINDS_WITH_A_BREAK", 91)
    assert np.array(ours) == pytest.approx(np.array(worst()), rel=0.01)
