"""A file of each kind that was once misread or refused. The figures are from separate statics."""

import json
from functools import cache
from pathlib import Path

import pytest
import xlrd

import checker
from checker.common.source_file import SourceFile
from checker.readers.opening import open_project
from tests.support.tables import FILES, refusal, stops

CASES = Path(__file__).parent.parent / "cases" / "files"


def paths_of(name):
    folder = FILES if name.startswith("line-export") else CASES
    own = (folder / name).with_suffix(".defaults.yaml")
    return folder / name, own if own.exists() else CASES / "defaults.yaml"


def sources(name):
    return [SourceFile.read(path) for path in paths_of(name)]


@cache
def project(name):
    return open_project(*sources(name))


@cache
def verdicts(name):
    design, defaults = paths_of(name)
    return checker.check(design, "aire-iec60826", defaults=defaults).reports[0].verdicts


def of(name, rule):
    return [verdict for verdict in verdicts(name) if verdict.rule == rule]


def lines(read):
    return ["-".join(stop.structure for stop in route.stops) for route in read.routes]


@pytest.mark.parametrize(
    ("name", "rule", "use"),
    [
        ("equal-circuits.xlsx", "pole.bending", 1.43),
        ("second-circuit.xlsx", "pole.bending", 1.42),
        ("soil.csv", "pole.overturning", 1.93),
        ("guy-count.csv", "pole.bending", 0.27),
    ],
)
def test_loads_that_were_lost(name, rule, use):
    assert max(v.utilisation for v in of(name, rule)) == pytest.approx(use, abs=0.01)
    assert not project(name).unread


def test_the_wires_height():
    verdict = of("framing.csv", "clearance.ground")[0]
    assert min(verdict.demand, verdict.limit) == pytest.approx(4.96, abs=0.01)


def test_a_column_of_sags_is_in_one_state():
    statuses = [verdict.status for verdict in of("one-state.csv", "reported.sag")]
    assert sorted(statuses) == ["pass", "warning", "warning"]


@pytest.mark.parametrize(
    ("name", "seen", "expected"),
    [
        ("stringing.csv", lambda d: d.routes[0].stringing.initial_percent, 18),
        ("zeros.xlsx", lambda d: [r.stringing.daily_percent for r in d.routes], [8]),
        ("name-is-a-type.csv", lines, ["1-2-3-4"]),
        ("name-is-a-type.csv", lambda d: stops(d, "span_m"), [70, 80, 75, None]),
        ("from-to.csv", lines, ["K1-K2-K3", "K2-K4"]),
        ("ignored-group.xlsx", lambda d: stops(d, "reported"), [None] * 3),
        ("left-angles.csv", lambda d: stops(d, "deflection_deg")[1:4], [15, -22, 8]),
        ("two-spellings.xlsx", lambda d: stops(d, "reported")[1].wind_span_m, 52.5),
        ("equipment.csv", lambda d: [e.item for e in d.structures[1].equipment], ["recloser"]),
        ("rounded.csv", lines, ["E1-E2-E3"]),
        ("existing.csv", lambda d: [s.existing for s in d.structures], [True, False, False]),
    ],
)
def test_what_is_understood(name, seen, expected):
    assert seen(project(name).design) == expected


def test_a_pole_in_halves_by_its_load_in_decanewtons():
    read = project("pole-in-halves.csv")
    poles = [read.catalog.resolve("poles", s.pole) for s in read.design.structures]
    assert poles == ["12x1050", "12x750", "12x1050"]


def test_a_branch_with_no_direction_leaves_its_pole_unchecked():
    statuses = {v.element: v.status for v in of("from-to.csv", "pole.bending")}
    assert statuses["K2"] == "missing_data" != statuses["K3"]


def test_two_names_for_one_pole_are_refused_with_both_rows():
    told = refusal(*sources("twin-rows.csv"))
    assert "[B4]: «N2A» and «N2»" in told
    assert "[B3]) stand at one point" in told


def test_an_export_is_checked_as_it_was_designed():
    read = project("line-export.xls").design
    assert lines(read) == ["T01-T02-T03-T04-T05-T06-T07", "T01-T02-T03-T04", "T06-B01", "T04-E01"]
    assert [s.id for s in read.structures if s.guys] == ["T01", "T05", "T07", "E01"]
    assert [route.lowered_m for route in read.routes] == [None, 1.83, None, 1.83]
    assert all(route.clamped for route in read.routes)
    assert [s and s.initial_percent for s in stops(read, "stringing")[3:6]] == [None, 7, 7]
    lacking = [v for v in verdicts("line-export.xls") if v.status == "missing_data"]
    # All else that it lacks is a question, which has its figures.
    assert [v.element for v in lacking if v.limit is None] == [
        "Estructura / Tipo Cimentación",
        "Estructura / Tipo Terreno",
    ]


def test_the_exports_hot_sags_come_out_as_its_cells():
    design, defaults = paths_of("line-export.xls")
    sheet = xlrd.open_workbook(design).sheet_by_index(0)
    cells = [sag for sag in sheet.col_values(sheet.row_values(1).index("Flecha (m)"), 2) if sag]
    result = json.loads(checker.check(design, "aire-iec60826", defaults=defaults).render())
    spans = [s for s in result["reports"][0]["spans"] if s["route"] in ("Troncal", "Bodega")]
    assert [span["sag_m"]["max_temp"] for span in spans] == pytest.approx(cells, rel=0.02)
