"""Drake on a level 1,200 ft span, 6,000 lb initial at 60 °F, from the tests of OTLS-Models."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from checker.analysis.nonlinear import composite_of
from checker.analysis.stringing_table import stringing_table
from checker.catalog.loading import load_catalog
from checker.packs.loading import load_pack
from checker.physics.stress_strain import Weather
from checker.verdicts.evaluation import evaluate
from tests.support.lines import project_from, worked_line

CURVES = load_catalog().conductors["Hawk"].curves
LB_PER_MPA = 0.7264 * 145.0377
DAN_PER_LB = 0.444822
# °F, and lb/ft across and down: the tension in lb when new, after load and after creep.
PRINTED = {
    (60, 0, 1.094): (6000, 5561, 5582),
    (0, 0, 1.094): (6788, 6321, None),
    (212, 0, 1.094): (4701, 4527, 4516),
    (0, 1.405, 2.099): (12146, 12146, None),
    (0, 2.072, 3.729): (17123, 17123, 17123),
}
PACK = """
id: iced
extends: epm-gm12
parameters:
  nonlinear_conductor: {value: true, basis: assumed}
states:
  max_wind: {temperature_c: -17.78, wind_dan_m2: 38.304, ice_mm: 12.7, basis: assumed}
  min_temp: {temperature_c: -17.78, basis: assumed}
  max_temp: {temperature_c: 100, basis: assumed}
  thick_ice: {temperature_c: -17.78, wind_dan_m2: 38.304, ice_mm: 25.4, basis: assumed}
  cold_final: {temperature_c: -17.78, basis: assumed}
  hot_new: {temperature_c: 100, initial: true, basis: assumed}
quantities:
  state:
    stretches: {formula: name == "max_wind", basis: assumed}
"""


def weather(fahrenheit, across, down):
    return Weather(math.hypot(across, down) * 1200 / LB_PER_MPA, (fahrenheit - 70) / 1.8)


def test_the_thirteen_tensions():
    drake, daily = composite_of(CURVES), weather(60, 0, 1.094)
    length_ratio = brentq(
        lambda length_ratio: drake.tension(length_ratio, daily) * LB_PER_MPA - 6000, 1, 1.01
    )
    conditions = (
        (),
        drake.sets_after(length_ratio, weather(0, 1.405, 2.099), "initial"),
        drake.sets_after(length_ratio, daily, "creep"),
    )
    pairs = [
        (float(drake.tension(length_ratio, weather(*state), sets)) * LB_PER_MPA, printed_lb)
        for state, row in PRINTED.items()
        for sets, printed_lb in zip(conditions, row, strict=True)
        if printed_lb
    ]
    found, printed = zip(*pairs, strict=True)
    assert len(printed) == 13
    assert found == approx(printed, rel=0.005)


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    file = tmp_path_factory.mktemp("packs") / "iced.yaml"
    file.write_text(PACK, encoding="utf-8")
    tree = worked_line(temperature_c={"mean": 15.56})
    drake = {"family": "acsr", "diameter_mm": 28.143, "area_mm2": 468.64, "mass_kg_km": 1628.05}
    tree["catalog"]["conductors"]["Drake"] = drake | {
        "strength_dan": 14012,
        "curves": CURVES.model_dump(mode="json"),
    }
    tree["structures"] = [{"id": name, "pole": "12x1050"} for name in ("A", "B")]
    first = {"structure": "A", "span_m": 365.76, "tensions_dan": {"stringing": 6000 * DAN_PER_LB}}
    tree["routes"][0] |= {"conductor": "Drake", "stringing": None, "stops": [first, "B"]}
    return evaluate(project_from(tree), load_pack(file)).sheet


@pytest.mark.parametrize(
    ("state", "printed_lb"),
    [
        ("daily", 5561),
        ("min_temp", 6788),
        ("cold_final", 6321),
        ("hot_new", 4701),
        ("max_temp", 4516),
        ("max_wind", 12146),
        ("thick_ice", 17123),
    ],
)
def test_a_design_under_a_pack_with_ice(sheet, state, printed_lb):
    found_dan = sheet.numbers("cable", f"{state}.horizontal_dan")
    assert found_dan / DAN_PER_LB == approx([printed_lb], rel=0.005)


def test_the_crew_strings_it_by_its_initial_curve(sheet):
    table = stringing_table(sheet)
    found_dan = np.interp([-17.78, 15.56], table.temperatures_c, table.horizontal_dan[0])
    assert found_dan / DAN_PER_LB == approx([6788, 6000], rel=0.005)
