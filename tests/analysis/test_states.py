"""Weather states that a pack defines, and the highest tension that its rules allow."""

import math

import pytest
from pytest import approx

from checker.packs.loading import load_pack
from checker.verdicts.evaluation import evaluate
from tests.analysis.test_wires import G, line, warmed_dan
from tests.support.lines import project_from, verdict

PACK = """
id: north
extends: ebsa
states:
  daily: {temperature_c: 10, basis: assumed}
  heavy: {temperature_c: -18, wind_dan_m2: 19, ice_mm: 12.7, constant_dan_per_m: 0.44,
    basis: assumed}
  sleet: {temperature_c: 0, wind_share: 0.25, ice_mm: 5, basis: assumed}
hypotheses:
  sleet: {state: sleet, wind: sleet, basis: assumed}
rules:
  conductor.uplift:
    when: not held_down and stop.function == "tangent"
    check: min_temp.weight_span_m >= 70
    basis: assumed
  north.sleet: {title: Sleet, each: cable, check: sleet.horizontal_dan <= 330, basis: assumed}
  north.sag: {title: Sag, each: catenary, check: sag_m <= 0.1, basis: assumed}
"""


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    """A section at 7 %, and one that the design leaves free."""
    file = tmp_path_factory.mktemp("packs") / "north.yaml"
    file.write_text(PACK, encoding="utf-8")
    stops = {"stringing": {"daily_percent": 7}}, {}, {"function": "anchor"}, {}
    return evaluate(project_from(line(*stops, stringing=None)), load_pack(file))


def test_ice_wind_and_a_constant_load_the_wire_from_the_packs_own_daily_state(report):
    bare, daily_dan, stiffness = 0.2162 * G, 0.07 * 1948, 8100 * 62.45
    iced = bare + 917 * G * math.pi * 0.0127 * (0.010109 + 0.0127)
    load = math.hypot(iced, 19 * (0.010109 + 0.0254)) + 0.44
    found_dan = report.sheet.numbers("cable", "heavy.horizontal_dan")[0]
    stretch = 150 * ((load / found_dan) ** 2 - (bare / daily_dan) ** 2)
    assert stretch == approx(19.1e-6 * -28 + (found_dan - daily_dan) / stiffness, rel=0.01)
    hot_dan = warmed_dan(daily_dan, bare, 60, stiffness, 19.1e-6 * 40)
    assert report.sheet.numbers("cable", "max_temp.horizontal_dan")[0] == approx(hot_dan, rel=2e-3)
    assert verdict(report, "conductor.tension", "R/P1..P3", "heavy").demand > found_dan


def test_ice_reaches_the_pole_in_weight_and_in_wind(report):
    def at_p2(formula, hypothesis):
        chosen = f"hypothesis.name == '{hypothesis}' and attachment.stop.function == 'tangent'"
        return report.sheet.numbers("load", formula)[report.sheet.flags("load", chosen)][0]

    iced = 0.2162 * G + 917 * G * math.pi * 0.005 * (0.010109 + 0.005)
    assert at_p2("vertical_dan - attachment.insulator_weight_dan", "sleet") == approx(60 * iced)
    share = at_p2("wire_wind_dan / attachment.wire_wind_dan", "sleet")
    assert share == approx(0.25 * 20.109 / 10.109)


def test_the_highest_tension_heeds_every_rule_that_a_lower_one_satisfies(report):
    found = verdict(report, "north.sleet", "R/P3..P4")
    assert (found.status, found.demand) == ("pass", approx(330, rel=1e-4))


def test_uplift_may_be_amended_in_an_attachments_words(report):
    found = verdict(report, "conductor.uplift", "P2", "min_temp")
    assert (found.status, found.demand) == ("fail", approx(60))
