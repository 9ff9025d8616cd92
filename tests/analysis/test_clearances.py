"""Clearances against a sampled catenary, and the shipped assemblies under every operator."""

import random

import numpy as np
import pytest
from scipy.optimize import brentq

from checker.catalog.loading import load_catalog
from tests.support.lines import (
    DATA,
    OPERATORS,
    project_from,
    report_of,
    tree_of,
    verdict,
    worked_line,
)

CASES = DATA.parent / "cases" / "designs"

FITTING_RULES = (
    "clearance.",
    "insulator.",
    "crossarm.",
    "hardware.",
    "covered.",
    "neutral.",
    "shield.",
)


def hanging_m(at_m, span_m, rise_m, parameter_m):
    """Height over the near end, with the vertex found by search."""

    def height_m(x_m, vertex_m):
        return parameter_m * (
            np.cosh((x_m - vertex_m) / parameter_m) - np.cosh(vertex_m / parameter_m)
        )

    return height_m(at_m, brentq(lambda v: height_m(span_m, v) - rise_m, -2000, 2000))


def unmet(report):
    return [
        (v.rule, v.element, v.status, v.demand, v.limit)
        for v in report.verdicts()
        if v.rule.startswith(FITTING_RULES) and v.status not in ("pass", "not_applicable")
    ]


def street(*routes):
    """Five poles 45 m apart with a turn of 10° and an anchor, in the windiest region."""
    stops = [{"structure": f"P{n}", "span_m": 45} for n in range(4)] + ["P4"]
    stops[1]["deflection_deg"] = 10
    stops[2]["function"] = "anchor"
    return {
        "format": 1,
        "site": {
            "altitude_m": 100,
            "area": "rural",
            "wind_region": 5,
            "soil": "medium",
            "temperature_c": {"minimum": 15, "coincident": 20, "mean": 27, "conductor_max": 60},
        },
        "structures": [{"id": f"P{n}", "pole": "14x1350"} for n in range(5)],
        "routes": [usual_route(assembly) | {"stops": stops} for assembly in routes],
    }


def usual_route(assembly):
    voltage_kv, conductor, percent = 34.5 if "34.5" in assembly else 13.2, "Raven", 9
    if assembly.startswith("compact"):
        conductor = "Covered 1/0 35 kV" if "34.5" in assembly else "Covered 1/0 15 kV"
    elif assembly.startswith("rack"):
        voltage_kv = 0.208
    elif assembly.startswith("twisted"):
        voltage_kv, conductor = 0.208, "Triplex 1/0"
    elif assembly == "telecom":
        voltage_kv, conductor = 0, "ADSS"
    return {
        "id": assembly,
        "assembly": assembly,
        "voltage_kv": voltage_kv,
        "conductor": conductor,
        "stringing": {"daily_percent": percent},
    }


@pytest.mark.parametrize("seed", range(8))
def test_ground_clearance_is_the_least_along_a_rough_slope(seed):
    draw = random.Random(seed).uniform
    span_m, rise_m = draw(40, 150), draw(-40, 40)
    at_m = [0, *sorted(draw(1, span_m - 1) for _ in range(seed)), span_m]
    ground_m = [0, *(rise_m * x / span_m + draw(-4, 3) for x in at_m[1:-1]), rise_m]
    tree = worked_line()
    tree["structures"][1]["ground_m"] = rise_m
    tree["routes"][0]["stops"][0] |= {
        "span_m": span_m,
        "tensions_dan": {"daily": 100, "max_temp": 80},
        "profile": [{"at_m": x, "ground_m": z} for x, z in zip(at_m, ground_m, strict=True)],
    }
    x_m = np.union1d(np.linspace(0, span_m, 20_001), at_m)
    sampled_m = 10 + hanging_m(x_m, span_m, rise_m, 80 / 0.2) - np.interp(x_m, at_m, ground_m)
    found = verdict(report_of(tree, "retie"), "clearance.ground", "R1/P1-P2", "max_temp")
    assert found.demand == pytest.approx(sampled_m.min(), abs=1e-6)


def test_a_verdict_says_whether_its_ground_was_a_straight_line():
    tree = worked_line()
    tree["routes"][0]["stops"][0]["profile"] = [{"at_m": 25, "ground_m": 1}]
    report = report_of(tree, "retie")

    def rests_on(element):
        found = verdict(report, "clearance.ground", element)
        return {report.assumptions[number].id for number in found.assumptions}

    assert "span.profiled" in rests_on("R1/P2-P3")
    assert "span.profiled" not in rests_on("R1/P1-P2")


def test_a_low_neutral_takes_the_low_voltage_figure():
    tree = worked_line()
    tree["catalog"]["assemblies"]["level"]["wires"].append({"role": "neutral", "below_top_m": 3})
    assert verdict(report_of(tree, "retie"), "clearance.ground", "R1/P1-P2").limit == 5


def test_a_route_with_no_voltage_passes_no_clearance():
    tree = worked_line()
    del tree["routes"][0]["voltage_kv"]
    report = report_of(tree, "epm-gm12")
    for rule in ("clearance.ground", "clearance.phases"):
        assert {v.missing for v in report.verdicts(rule)} == {("routes.voltage_kv",)}


def test_a_pin_takes_the_wind_on_the_side_of_the_turn():
    def load_dan(deflection_deg, wind_speed_ms):
        tree = worked_line(wind_speed_ms=wind_speed_ms)
        tree["routes"][0]["stops"][0]["tensions_dan"] = {"daily": 100, "max_wind": 100}
        tree["routes"][0]["stops"][1]["deflection_deg"] = deflection_deg
        return verdict(report_of(tree, "retie"), "insulator.load", "P2").demand

    assert load_dan(-20, 30) == pytest.approx(load_dan(20, 30))
    assert load_dan(-20, 30) > load_dan(-20, 0) + 10


@pytest.mark.parametrize("pack_id", OPERATORS)
@pytest.mark.parametrize("design", ["rural-feeder", "highland-street"])
def test_a_design_that_omits_what_is_optional_lacks_no_data(design, pack_id):
    report = report_of(tree_of(DATA / f"{design}.yaml"), pack_id)
    assert unmet(report) == []
    assert report.by_rule["crossarm.stress"].undeclared > 0


@pytest.mark.parametrize("assembly", load_catalog().assemblies)
def test_a_shipped_assembly_passes_under_every_operator(assembly):
    for pack_id in OPERATORS:
        # No catalog gives a bayonet's strength, so any wire over the top draws that warning.
        found = unmet(report_of(street(assembly), pack_id))
        assert (pack_id, [one for one in found if "shield.bayonet" not in one]) == (pack_id, [])


@pytest.mark.parametrize("underbuild", ["rack-underbuild", "twisted-underbuild"])
@pytest.mark.parametrize("assembly", ["flat", "triangle", "flag", "compact"])
def test_shipped_underbuilds_share_a_pole(assembly, underbuild):
    report = report_of(street(assembly, underbuild, "telecom"), "epm-gm12")
    assert [found for found in unmet(report) if found[2] != "warning"] == []
    assert report.by_rule["clearance.circuits"].counts["pass"] == 5


@pytest.mark.parametrize(("line", "tap"), [("flat", "flat-tap"), ("flat-34.5", "flat-tap-34.5")])
def test_a_shipped_tap_clears_the_line_that_it_leaves(line, tap):
    tree = street(line)
    tree["structures"].append({"id": "T1", "pole": "14x1350"})
    stops = [{"structure": "P3", "span_m": 40, "assembly": tap}, "T1"]
    tree["routes"].append(usual_route(line) | {"id": "branch", "azimuth_deg": 80, "stops": stops})
    assert unmet(report_of(tree, "epm-gm12")) == []


@pytest.mark.parametrize(
    ("design", "rule", "status", "demand_m"),
    [
        ("midspan", "clearance.circuits_in_span", "fail", 0.11),
        ("sway", "clearance.sway", "warning", 0.2),
    ],
)
def test_what_happens_along_a_span_is_seen(design, rule, status, demand_m):
    found = verdict(report_of(tree_of(CASES / f"{design}.yaml"), "epm-gm12"), rule, "R1/P1-P2")
    assert (found.status, found.demand) == (status, pytest.approx(demand_m, abs=0.02))


@pytest.mark.parametrize("pack_id", OPERATORS)
def test_routes_that_meet_between_poles_fail(pack_id):
    report = report_of(tree_of(CASES / "routes-cross.yaml"), pack_id)
    assert verdict(report, "clearance.routes_cross", "R1/P2-P3").status == "fail"


def test_every_crossing_of_scattered_spans_is_found():
    draw = np.random.default_rng(3)
    near = draw.uniform(0, 600, (60, 2))
    far = near + draw.choice([-1, 1], (60, 2)) * draw.lognormal(3.5, 0.9, (60, 2))
    tree = street()
    tree["structures"] = [
        {"id": f"{end}{n}", "pole": "12x1050", "x_m": x_m, "y_m": y_m}
        for end, points in (("A", near), ("B", far))
        for n, (x_m, y_m) in enumerate(points.tolist())
    ]
    tree["routes"] = [
        usual_route("twisted") | {"id": f"R{n}", "stops": [f"A{n}", f"B{n}"]} for n in range(60)
    ]
    expected = set()
    for i, j in zip(*np.triu_indices(60, 1), strict=True):
        directions = np.column_stack([far[i] - near[i], near[j] - far[j]])
        if all(0 <= share <= 1 for share in np.linalg.solve(directions, near[j] - near[i])):
            expected.add((i, j))
    met = project_from(tree).network.tables["intersection"]
    within = np.minimum(met.columns["one_share"] % 1, met.columns["other_share"] % 1) > 0
    links = {name: rows[within] for name, rows in met.links.items()}
    assert len(expected) > 10
    assert {tuple(sorted(pair)) for pair in zip(*links.values(), strict=True)} == expected
