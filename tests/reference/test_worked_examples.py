"""Worked examples from outside Colombia. Each folder's CREDIT.md says where its figures are from.

A figure is named as `tension|FROM|STATE`, `ruling|FROM`, `sag|FROM|STATE`, `weight_span|ID|STATE`,
or `rule|RULE|ELEMENT|HYPOTHESIS` for the demand of a verdict.
"""

import csv
from functools import cache

import pytest
from pytest import approx
from scipy.optimize import brentq

from checker.common.source_file import SourceFile
from checker.packs.loading import load_pack
from checker.readers.opening import open_project
from checker.verdicts.evaluation import evaluate
from tests.support.lines import DATA, verdict

WORKED = DATA / "worked"
SPAIN = "spain-itc-lat07"
TOLERANCES = {"cigre-tb324": 0.005, "gonen-textbook": 0.005, SPAIN: 0.01}
# SJR005 starts each section from its own tension, and its design here strings all three alike.
TOLERANCE_OF_ANOTHER_START = 0.02
FORMULAS_OF_A_STOP = {
    "tension": "ahead.section.lead.{}.horizontal_dan",
    "ruling": "ahead.section.ruling_span_m",
    "sag": "ahead.lead.{}.sag_m",
    "weight_span": "lead.{}.weight_span_m",
}


def published_figures():
    for folder in TOLERANCES:
        lines = (WORKED / folder / "expected.csv").read_text(encoding="utf-8").splitlines()
        for row in csv.DictReader(lines):
            yield pytest.param(folder, row, id=f"{folder}-{row['figure']}")


@cache
def report_on(folder, design, pack_file):
    pack = load_pack(WORKED / folder / pack_file)
    return evaluate(open_project(SourceFile.read(WORKED / folder / design), packs=[pack]), pack)


def computed(report, figure):
    kind, name, *rest = figure.split("|")
    if kind == "rule":
        return verdict(report, name, *rest).demand
    structures = [stop.structure for stop in report.sheet.table("stop").records]
    values = report.sheet.numbers("stop", FORMULAS_OF_A_STOP[kind].format(*rest))
    return values[structures.index(name)]


@pytest.mark.parametrize(("folder", "row"), list(published_figures()))
def test_a_published_figure_agrees(folder, row):
    tolerance = TOLERANCES[folder]
    if row["note"] == "The source starts from a lower tension":
        tolerance = TOLERANCE_OF_ANOTHER_START
    found = computed(report_on(folder, row["design"], row["pack"]), row["figure"])
    assert found == approx(float(row["expected"]), rel=tolerance)


@pytest.mark.parametrize(
    ("section", "ice_dan", "wind_dan", "half_wind_dan"),
    [(0, 1354, 840, 598), (1, 1329, 838, 607), (2, 1346, 833, 592)],
)
def test_from_the_sources_tension_in_ice_its_others_follow(
    section, ice_dan, wind_dan, half_wind_dan
):
    sheet = report_on(SPAIN, "sjr005.yaml", "itc-c.yaml").sheet

    def tension_dan(state, scale):
        trial = sheet.varied({}, {("cable", "daily_tension_dan"): lambda daily: scale * daily})
        return trial.numbers("cable", f"{state}.horizontal_dan")[section]

    scale = brentq(lambda scale: tension_dan("ice", scale) - ice_dan, 0.9, 1.1)
    assert tension_dan("max_wind", scale) == approx(wind_dan, rel=0.002)
    assert tension_dan("reduced_wind", scale) == approx(half_wind_dan, rel=0.002)


def test_apoyos_own_vertical_load_in_wind_is_that_of_statics():
    """The source prints 99.6 daN downward for P6, which stands in a dip. Statics says it lifts."""
    weight_dan = 0.425 * (150 + 160) / 2
    lift_dan = 833 * (10 / 150 + 15 / 160)
    report = report_on(SPAIN, "sjr005-declared.yaml", "itc-c.yaml")
    found_dan = computed(report, "rule|probe.v|P6|normal")
    assert found_dan == approx(3 * (weight_dan - lift_dan + 9) + 56, rel=0.005)
