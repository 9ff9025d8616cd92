"""Saying less never earns a pass: what stops a design still stops it when we must assume it."""

import copy
import os
import random

import numpy as np
import pytest
import yaml

import checker
from checker.verdicts.severity import blocks_approval, verdict_key
from tests.support.lines import ALL_OPERATORS, report_of

SEEDS = [int(seed) for seed in os.environ.get("APOYO_SEEDS", "1").split(",")]
LINES_IN_A_DESIGN = 15
SITE = {
    "altitude_m": 1200,
    "area": "rural",
    "wind_region": 3,
    "wind_zone": "B",
    "soil": "medium",
    "temperature_c": {"minimum": 10, "coincident": 15, "mean": 22, "conductor_max": 50},
}


# Leaving out a figure that equals the assumed one


def terse_design(draw):
    """Short lines as a table gives them: guys as counts, assemblies as codes, and no depths."""
    design = {"format": 1, "site": SITE, "structures": [], "routes": []}
    for line in range(LINES_IN_A_DESIGN):
        ids = [f"L{line}P{number}" for number in range(3)]
        design["structures"] += [terse_structure(draw, name) for name in ids]
        design["routes"] += terse_routes(draw, f"L{line}", ids)
    return design


def terse_structure(draw, name):
    structure = {"id": name, "pole": draw.choice(["12x510", "12x750", "12x1050", "14x1350"])}
    if draw.random() < 0.7:
        structure["guys"] = [{"count": draw.choice([1, 2]), "earthed": True}]
    return structure


def terse_routes(draw, name, ids):
    stops = [
        {"structure": ids[0], "span_m": draw.randint(30, 140)},
        {"structure": ids[1], "span_m": draw.randint(30, 140)},
        {"structure": ids[2]},
    ]
    stops[1]["deflection_deg"] = draw.choice([0, 0, 8, 25, 50])
    assembly = "flat"
    if draw.random() < 0.5:
        codes = ("MT331-1", "MT333-1", "MT331-1")
        stops = [stop | {"assembly": code} for stop, code in zip(stops, codes, strict=True)]
    route = {
        "id": name,
        "voltage_kv": 13.2,
        "conductor": draw.choice(["Sparrow", "Raven", "Penguin", "Linnet"]),
        "assembly": assembly,
        "stringing": {"daily_percent": draw.randint(5, 13)},
        "stops": stops,
    }
    if draw.random() < 0.7:
        return [route]
    lowered = {"id": f"{name}b", "lowered_m": draw.choice([0.4, 1.2, 3]), "lowered_assumed": True}
    return [route, copy.deepcopy(route) | lowered]


def with_our_assumptions_stated(design, report):
    """The same design, in which the designer states every figure that we assumed."""
    design = copy.deepcopy(design)
    depths_m = report.sheet.numbers("structure", "embedment_m").tolist()
    for row, structure in enumerate(design["structures"]):
        structure |= {"embedment_m": depths_m[row], "guys": guys_as_assumed(report.sheet, row)}
    for route in design["routes"]:
        route.pop("lowered_assumed", None)
        for stop in route["stops"]:
            if stop.pop("assembly", None) == "MT333-1":
                stop["function"] = "angle"
    return design


def guys_as_assumed(sheet, structure_row):
    guys = []
    for row in np.flatnonzero(sheet.rows("guy", "structure") == structure_row):
        guy = {"cable": "EHS 3/8", "rod_m": 1.8, "earthed": True}
        for name in ("azimuth_deg", "below_top_m", "angle_deg"):
            guy[name] = float(sheet.numbers("guy", name)[row])
        guys.append(guy)
    if len({guy["azimuth_deg"] for guy in guys}) < len(guys):
        # Counted guys have an anchor each. Guys that are stated on one line would share theirs.
        for guy in guys:
            guy["count"] = 1
            del guy["azimuth_deg"]
    return guys


def stopping(report):
    found = set()
    for verdict in report.verdicts():
        if blocks_approval(verdict.status, advisory=report.only_advises(verdict.rule)):
            found.add(verdict_key(verdict))
    return found


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("pack_id", ALL_OPERATORS)
def test_every_verdict_that_stops_the_stated_design_stops_the_terse_one(pack_id, seed):
    terse = terse_design(random.Random(f"{pack_id} {seed}"))
    terse_report = report_of(terse, pack_id)
    stated_report = report_of(with_our_assumptions_stated(terse, terse_report), pack_id)
    assert stopping(stated_report) - stopping(terse_report) == set()

    # The designs reach both outcomes, and stating the figures turns questions into failures.
    assert stated_report.counts["fail"] >= terse_report.counts["fail"] + 10
    assert stated_report.counts["pass"] > stated_report.counts["fail"]


# Turning a column that was read into one that is not

PASSING_DEFAULTS = {
    "site": SITE | {"wind_region": 1, "soil": "hard"},
    "structure": {"pole": "12x1350"},
    "route": {
        "voltage_kv": 13.2,
        "conductor": "Sparrow",
        "assembly": "flat",
        "stringing": {"daily_percent": 4},
    },
}
COLUMNS_THAT_STOP_IT = {
    "Poste": ["12x510", "12x510", "12x510"],
    "Conductor": ["Linnet", "Linnet", ""],
    "Armado": ["rack", "rack", "rack"],
    "Deflexión": ["", "85", ""],
    "Cota": ["1000", "985", "1000"],
    "EDS (%)": ["22", "22", ""],
    "Empotramiento (m)": ["1.2", "1.2", "1.2"],
    "Suelo": ["blando", "blando", "blando"],
    "Descenso (m)": ["5", "5", "5"],
    "Equipo": ["", "Transformador 3F 300 kVA", ""],
    "Cruce": ["ferrocarril electrificado", "", ""],
}
UNKNOWN_HEADERS = ("Campo 7", "DATO_A", "Col. K", "Valor", "X1B")


def status_of_table(folder, columns):
    rows = [["Apoyo", "Vano (m)"], ["K1", "30"], ["K2", "30"], ["K3", ""]]
    for header, cells in columns.items():
        rows = [[*row, cell] for row, cell in zip(rows, [header, *cells], strict=True)]
    (folder / "line.csv").write_text("\n".join(";".join(row) for row in rows), "utf-8")
    (folder / "defaults.yaml").write_text(yaml.safe_dump(PASSING_DEFAULTS))
    result = checker.check(folder / "line.csv", "ebsa", defaults=folder / "defaults.yaml")
    return result.status


def test_the_table_passes_on_its_defaults(tmp_path):
    assert status_of_table(tmp_path, {}) == "pass"


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("header", COLUMNS_THAT_STOP_IT)
def test_a_column_that_stops_a_table_still_does_under_an_unknown_header(tmp_path, header, seed):
    cells = COLUMNS_THAT_STOP_IT[header]
    assert status_of_table(tmp_path, {header: cells}) != "pass"
    unknown = random.Random(f"{header} {seed}").choice(UNKNOWN_HEADERS)
    assert status_of_table(tmp_path, {unknown: cells}) != "pass"
