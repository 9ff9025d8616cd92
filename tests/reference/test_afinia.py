"""Afinia's Tables 32 and 48 and its wind on wires, and Electrohuila's example 4.1."""

import csv
from itertools import groupby

import pytest

from tests.support.lines import DATA, report_of, verdict, worked_line


def rows_of(name):
    return list(csv.DictReader((DATA / f"{name}.csv").read_text().splitlines()))


def line_of(structures, function="tangent", **site):
    """The structures in a row, between two that are not under review."""
    tree = worked_line(**{"wind_zone": "C", "wind_speed_ms": None, "temperature_c": None} | site)
    end = {"pole": "12x1050", "review": False}
    tree["structures"] = [
        each | {"id": f"P{n}"} for n, each in enumerate([end, *structures, end], -1)
    ]
    first, *between, last = (structure["id"] for structure in tree["structures"])
    stops = [{"structure": name, "span_m": 50, "function": function} for name in between]
    tree["routes"][0]["stops"] = [{"structure": first, "span_m": 50}, *stops, last]
    tree["site"] = {key: value for key, value in tree["site"].items() if value is not None}
    return tree


@pytest.mark.parametrize(
    ("group", "function", "least"), [("AL_ANG", "tangent", 1.5), ("ANC_FL", "anchor", 1.9)]
)
def test_foundations(group, function, least):
    rows = [row for row in rows_of("afinia-foundations") if row["group"] == group]
    structures = [
        {
            "pole": row["pole"],
            "soil": f"{row['soil_dan_cm3']} daN/cm3",
            "foundation": {"diameter_m": row["diameter_m"], "depth_m": row["depth_m"]},
        }
        for row in rows
    ]
    report = report_of(line_of(structures, function), "afinia")
    found = [verdict(report, "foundation.overturning", f"P{n}") for n in range(len(rows))]
    assert {each.status for each in found} == {"pass"}
    assert [least / each.utilisation for each in found] == pytest.approx(
        [float(row["factor"]) for row in rows], rel=0.0035
    )


def test_wind_on_poles_and_wires():
    on_wires = iter([74.54, 37.11, 47.32, 20.87, 30.28, 14.49])
    ratios = []
    for (zone, area), group in groupby(
        rows_of("afinia-pole-wind"), lambda r: (r["zone"], r["area"])
    ):
        rows = list(group)
        tree = line_of([{"pole": row["pole"]} for row in rows], wind_zone=zone, area=area)
        report = report_of(tree, "afinia")
        assert report.missing == []
        pressures = report.sheet.numbers("stop", "wire_surface.pressure_dan_m2")
        assert pressures[1] == pytest.approx(next(on_wires), rel=0.001)
        found = report.sheet.numbers("structure", "wind_dan * centroid_m / (free_height_m - 0.2)")
        ratios += [
            ours / float(row["force_dan"]) for ours, row in zip(found[1:-1], rows, strict=True)
        ]
    # In nine rows the table lowers the drag coefficient early, so the equations give more.
    apart = [ratio for ratio in ratios if abs(ratio - 1) > 0.02]
    assert (len(ratios), len(apart)) == (102, 9)
    assert min(apart) > 1


def test_the_ruling_span_counts_the_slope():
    tree = line_of([{"pole": "12x1050"}])
    for structure, ground_m in zip(tree["structures"], (0, 30, 30), strict=True):
        structure["ground_m"] = ground_m
    chord_m = (50**2 + 30**2) ** 0.5
    expected_m = 50 * (chord_m**3 / 50**2 + 50) / (chord_m**2 / 50 + 50)
    sheet = report_of(tree, "afinia").sheet
    assert sheet.numbers("cable", "ruling_span_m") == pytest.approx(expected_m)


def test_electrohuilas_wind_on_quail():
    tree = line_of([{"pole": "12x1050"}], wind_zone=None)
    tree["routes"][0]["conductor"] = "Quail"
    report = report_of(tree, "electrohuila")
    loads = ("max_wind.wind_dan_per_m", "max_wind.unit_load_dan_per_m")
    found = [report.sheet.numbers("cable", f"{load} / dan_per_kgf")[0] for load in loads]
    assert (found, report.missing) == (pytest.approx([0.477, 0.549], rel=0.005), [])
