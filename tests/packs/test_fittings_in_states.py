"""Insulators, hardware and crossarms take every state in which a pack loads structures."""

import math

import pytest
from pytest import approx

from checker.verdicts.evaluation import evaluate
from tests.support.lines import project_from, verdict, worked_line

# The worked line has 50 m spans of a 10 mm wire that weighs 0.2 daN/m. Here it has 20 mm of ice.
ICED_DAN_PER_M = 0.2 + 917 * 0.980665 * math.pi * 0.020 * (0.010 + 0.020)
ICE = "states: {{{state}: {{temperature_c: -5, ice_mm: 20, basis: assumed}}}}\n"
HYPOTHESIS = "hypotheses: {{iced: {{state: {state}, wind: {wind}, basis: assumed}}}}\n"
STEADY_WIND = "quantities: {surface: {pressure_dan_m2: {formula: 40, basis: assumed}}}\n"


def iced_pack(overlay, state="ice", wind="none", more=""):
    text = ICE.format(state=state) + HYPOTHESIS.format(state=state, wind=wind) + more
    return overlay(text, extends="retie")


@pytest.mark.parametrize("state", ["ice", "max_temp"])
def test_a_pin_bears_the_weight_of_the_ice(overlay, state):
    report = evaluate(project_from(worked_line(wind_speed_ms=0)), iced_pack(overlay, state))
    assert verdict(report, "insulator.load", "P2").demand == approx(50 * ICED_DAN_PER_M)


def test_a_dead_end_and_its_crossarm_bear_the_iced_tension(overlay):
    tree = worked_line(wind_speed_ms=0)
    tree["routes"][0]["assembly"] = "flat"  # Its outer wires stand 1.1 m from the pole.
    report = evaluate(project_from(tree), iced_pack(overlay))
    horizontal_dan = report.sheet.numbers("cable", "ice.horizontal_dan")[0]
    support_dan = horizontal_dan * math.cosh(25 * ICED_DAN_PER_M / horizontal_dan)
    assert verdict(report, "insulator.load", "P1").demand == approx(support_dan)
    assert report.sheet.numbers("attachment", "bolt_load_dan")[0] >= support_dan * (1 - 1e-9)
    assert report.sheet.numbers("arm", "intact_moment_dan_m").max() == approx(1.1 * horizontal_dan)


def test_the_wind_of_the_hypothesis_blows_on_the_iced_wire(overlay):
    pack = iced_pack(overlay, wind="max_wind", more=STEADY_WIND)
    report = evaluate(project_from(worked_line()), pack)
    wind_dan = 40 * (50 * 0.050 + 0.6 * 0.250 * 0.160)
    load_dan = math.hypot(wind_dan, 50 * ICED_DAN_PER_M)
    assert verdict(report, "insulator.load", "P2").demand == approx(load_dan)


def test_a_state_that_is_only_for_sags_loads_nothing(overlay):
    pack = overlay(ICE.format(state="ice"), extends="retie")
    report = evaluate(project_from(worked_line(wind_speed_ms=0)), pack)
    assert verdict(report, "insulator.load", "P2").demand == approx(50 * 0.2)
