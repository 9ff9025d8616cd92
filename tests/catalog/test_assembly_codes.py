"""Operators' codes name assemblies with no alias, and every one of them can be checked."""

from collections import Counter

import pytest

from checker.catalog.assembly_codes import listed_codes
from checker.catalog.loading import load_catalog
from checker.common.problems import CauseError
from tests.support.lines import report_of, worked_line

ELECTROHUILA = [code for code in listed_codes() if code.startswith("EH")]


def assembly(written, voltage_kv=None):
    catalog = load_catalog()
    return catalog.item("assemblies", catalog.assembly_on(written, voltage_kv))


@pytest.mark.parametrize(
    ("written", "function", "phases", "voltage_kv", "compact"),
    [
        ("MTF732-1", "tangent", 3, 13.2, True),
        ("mtf 634 2", "anchor", 3, 34.5, True),
        ("MT331", "terminal", 3, 13.2, False),
        ("MT-323-2", "angle", 2, 34.5, False),
        ("BT325", "anchor", 2, 0.22, False),
        ("NC RA2 101", "tangent", 3, None, False),
        ("RA2-1104", "terminal", 3, 13.2, False),
        ("eh523", "tangent", 3, 13.2, False),
        ("PH-250", "tangent", 6, None, False),
    ],
)
def test_a_code_says_what_the_assembly_is(written, function, phases, voltage_kv, compact):
    found = assembly(written)
    assert (found.function, found.voltage_kv, found.compact) == (function, voltage_kv, compact)
    assert sum(wire.role == "phase" for wire in found.wires) == phases


@pytest.mark.parametrize("written", ["523", "MT336", "MTF732-3", "NC-RA2-999", "EH-P999"])
def test_what_only_looks_like_a_code_is_refused(written):
    with pytest.raises(CauseError):
        assembly(written)


def test_a_code_has_a_geometry_for_each_voltage():
    """P102's lower pins stand 1.5 m down at 13.2 kV, and 1.7 m down at 34.5 kV."""
    for voltage_kv, wire_m in ((13.2, 1.5 - 0.22), (11.4, 1.5 - 0.22), (34.5, 1.7 - 0.32)):
        lowest_m = max(wire.below_top_m for wire in assembly("P102", voltage_kv).wires)
        assert lowest_m == pytest.approx(wire_m)


def test_electrohuila_has_149_assemblies_and_78_are_frames():
    frames = [assembly(code).frame for code in ELECTROHUILA]
    assert Counter(frame.poles if frame else 1 for frame in frames) == {1: 71, 2: 76, 3: 2}


def test_every_one_of_them_gets_full_verdicts():
    tree = worked_line(wind_region=2) | {"structures": [], "routes": []}
    for code in ELECTROHUILA:
        names = [f"{code} {n}" for n in range(3)]
        tree["structures"] += [
            {"id": name, "pole": "14x1050", "review": name == names[1]} for name in names
        ]
        route = {"id": code, "assembly": code, "conductor": "Raven"}
        route |= {"voltage_kv": assembly(code).voltage_kv}
        stops = [{"structure": name, "span_m": 50, "deflection_deg": 0} for name in names[:2]]
        tree["routes"].append(
            route | {"stringing": {"daily_percent": 10}, "stops": [*stops, names[2]]}
        )
    report = report_of(tree, "ebsa")
    assert report.counts["missing_data"] == report.counts["error"] == 0
    assert len({verdict.element for verdict in report.verdicts("pole.bending")}) == 149
