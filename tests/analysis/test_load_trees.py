"""Off-axis weights, equipment and several routes, against statics worked here."""

import numpy as np
import pytest

from tests.support.lines import report_of, verdict, worked_line

KGF = 0.980665
# EBSA's pressure does not vary with height, which keeps the hand calculation short.
PRESSURE = 1.2 * 0.0048 * 72**2 * KGF
POLE_M3 = 10.2**2 * (0.343 + 2 * 0.19) / 6


def demand(tree, pack_id, rule="pole.bending", element="P2", hypothesis="normal"):
    return verdict(report_of(tree, pack_id), rule, element, hypothesis).demand


def with_branch(tree, azimuth_deg):
    tree["catalog"]["assemblies"]["low"] = {"insulator": "post", "wires": [{"below_top_m": 2.2}]}
    tree["structures"].append({"id": "B", "pole": "12x1050", "ground_m": 0})
    stops = [{"structure": "P2", "span_m": 80}, "B"]
    branch = {"id": "R2", "assembly": "low", "azimuth_deg": azimuth_deg, "stops": stops}
    tree["routes"].append(tree["routes"][0] | branch)
    return tree


def test_a_flag_assembly_bends_the_pole_and_the_wind_adds_to_it():
    tree = worked_line()
    for wire, offset_m in zip(
        tree["catalog"]["assemblies"]["level"]["wires"], (-0.5, -1, -1.5), strict=True
    ):
        wire["offset_m"] = offset_m
    tree["catalog"]["insulators"]["post"]["mass_kg"] = 5
    weights = (0.2 * 50 + 5 * KGF) * 3
    wind = PRESSURE * (3 * (0.5 + 0.04) * 10 + POLE_M3)
    assert demand(tree, "ebsa", "pole.strength") == pytest.approx(weights + wind)


@pytest.mark.parametrize("azimuth_deg", [0, 90, 270, None])
def test_equipment_adds_its_weight_and_its_wind(azimuth_deg):
    tree = worked_line()
    tank = {"kind": "transformer", "mass_kg": 400, "height_m": 1, "width_m": 0.6, "power_kva": 50}
    tree["catalog"]["equipment"] = {"tank": tank}
    hung = {"item": "tank", "below_top_m": 2.2, "offset_m": 0.5, "azimuth_deg": azimuth_deg}
    tree["structures"][1]["equipment"] = [hung]
    weight, wind = 400 * KGF * 0.5, PRESSURE * (16.2 + POLE_M3 + 0.6 * 8)
    expected = np.hypot(weight, wind) if azimuth_deg == 0 else weight + wind
    assert demand(tree, "ebsa", "pole.strength") == pytest.approx(expected)


@pytest.mark.parametrize("azimuth_deg", [90, 30, 200])
def test_a_branch_takes_the_worst_wind_of_the_compass(azimuth_deg):
    tree = with_branch(worked_line(), azimuth_deg)
    states = dict.fromkeys(("daily", "max_wind", "min_temp"), 120)
    tree["routes"][1]["stops"][0]["tensions_dan"] = states
    along = np.exp(1j * np.radians(90 - azimuth_deg))
    wind = np.exp(1j * np.linspace(0, 2 * np.pi, 100_000))

    def on_wires(normal, area_times_height):
        facing = (wind / normal).real
        return PRESSURE * area_times_height * facing * abs(facing) * normal

    bluff = PRESSURE * (POLE_M3 + 3 * 0.04 * 10 + 0.04 * 8) * wind
    moment = 120 * 8 * along + bluff + on_wires(1, 15) + on_wires(1j * along, 0.4 * 8)
    assert demand(tree, "ebsa", "pole.strength") == pytest.approx(abs(moment).max(), rel=1e-6)


def test_unbalance_pulls_every_route_the_worst_way():
    tree = with_branch(worked_line(wind_speed_ms=0), 120)
    main, branch = 0.5 * 100 * 30, 0.5 * 100 * 8
    expected = np.sqrt(main**2 + branch**2 + 2 * main * branch * np.cos(np.radians(60)))
    assert demand(tree, "epm-gm12", hypothesis="unbalance") == pytest.approx(expected)


def test_when_a_wire_breaks_the_other_routes_keep_pulling():
    tree = with_branch(worked_line(wind_speed_ms=0), 90)
    lost_weight = 0.25 * 0.2 * 50 * 1  # an outer wire's, 1 m off the axis
    expected = np.hypot(1000, 800 + lost_weight)
    assert demand(tree, "epm-gm12", hypothesis="broken_wire") == pytest.approx(expected)


def test_an_underbuild_takes_its_geometry_from_the_route_above_it():
    tree = worked_line(wind_speed_ms=0)
    tree["routes"][0]["stops"][1]["deflection_deg"] = 60
    tree["catalog"]["assemblies"]["low"] = {"insulator": "post", "wires": [{"below_top_m": 2.2}]}
    below = {"id": "LV", "voltage_kv": 0.24, "assembly": "low", "stops": ["P3", "P2", "P1"]}
    tree["routes"].insert(0, tree["routes"][0] | below)
    assert demand(tree, "epm-gm12") == pytest.approx(2 * 100 * 0.5 * (30 + 8))


def test_stated_loads_and_bundles():
    tree = worked_line(wind_speed_ms=0)
    tree["catalog"]["assemblies"]["level"]["wires"][1]["bundle"] = 2
    tree["structures"][0]["loads"] = [
        {
            "below_top_m": 5.2,
            "across_dan": 100,
            "along_dan": -200,
            "vertical_dan": 50,
            "offset_m": 2,
        }
    ]
    assert demand(tree, "epm-gm12", element="P1") == pytest.approx(np.hypot(600, 4000 - 1000))
