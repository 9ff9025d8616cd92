"""The search's oracle sees known failures, and Apoyo stops those designs.

The figures compared with the oracle's come from a separate, model-written statics.
"""

import pytest

from tests.rules.search import Check
from tests.rules.sketches import Circuit, Leg, Sketch

SITE = {
    "altitude_m": 100,
    "area": "rural",
    "wind_region": 3,
    "temperature_c": {"minimum": 2, "coincident": 6, "mean": 12, "conductor_max": 50},
}
GUY = {"cable": "EHS 3/8", "angle_deg": 50, "earthed": True}


def checked(pack_id, structure, *circuits, site=SITE):
    """Returns the oracle's uses of one sketch, and the rules that stop it."""
    check = Check(site, [Sketch("known", structure, circuits)], pack_id)
    return check.uses(0), check.stopped.get(0, set())


def test_a_corner_that_a_skewed_wind_overturns_fails():
    """This guyed corner holds every hypothesis of EBSA's and RETIE's, and yet overturns."""
    legs = (Leg(180, 33.7, 0.5), Leg(48.3, 48.6, -0.4))
    line = Circuit(legs, "Quail", "triangle", "triangle", 3.1, is_anchored=True)
    low = Circuit(legs, "Sparrow", "rack-underbuild", "rack-underbuild", 6, 0.208, is_anchored=True)
    guy = GUY | {"below_top_m": 0.8, "rod_m": 1.5}
    guys = [
        guy | {"azimuth_deg": 293.5, "cable": "EHS 1/4"},
        guy | {"azimuth_deg": 297.9, "pretension_dan": 200},
    ]
    uses, rules = checked("ebsa", {"pole": "12x1050", "soil": "hard", "guys": guys}, line, low)
    assert uses["overturning"] > 1
    assert rules == {"wind.skewed"}


def test_a_guy_above_the_crossarm_of_three_poles_bends_its_own_pole():
    """The crossarm hands the pull of all three poles to the guyed one, 1.6 m under its guy."""
    legs = (Leg(180, 150), Leg(38, 150))
    line = Circuit(legs, "Penguin", "triple-high", "triple-high", 10, is_anchored=True)
    guy = GUY | {"cable": "EHS 1/2", "below_top_m": 0.2, "azimuth_deg": 289, "pole": 1}
    structure = {"pole": "14x750", "soil": "medium", "guys": [guy | {"anchor_capacity_dan": 6000}]}
    uses, rules = checked("electrohuila", structure, line)
    assert 1.5 * uses["overturning"] == pytest.approx(1.16, rel=0.03)
    assert 2.5 * uses["bending"] == pytest.approx(1.09, rel=0.03)
    assert {"pole.overturning", "pole.section"} <= rules


def test_with_no_crossarm_the_unguyed_pole_overturns_alone():
    line = Circuit((Leg(180, 80), Leg(335, 80)), "Raven", "EH-SH270", "EH-SH270", 10)
    guy = GUY | {"below_top_m": 1.6, "azimuth_deg": 77.5, "rod_m": 2.5, "pole": 2}
    uses, rules = checked(
        "aire-iec60826", {"pole": "14x750", "soil": "medium", "guys": [guy]}, line
    )
    assert uses["overturning"] > 1.4
    assert "pole.overturning" in rules


def test_wires_lift_a_light_pole_out_of_a_ravine():
    legs = (Leg(180, 60, 30), Leg(0, 60, 30))
    line = Circuit(legs, "Penguin", "flat-heavy", "flat-heavy", 10, is_anchored=True)
    uses, rules = checked("electrohuila", {"pole": "12x1050 fibreglass", "soil": "soft"}, line)
    assert uses["pole lifted"] > 1
    assert "pole.uplift" in rules


def test_a_stated_wind_lifts_a_pole_that_the_norms_wind_leaves_in_the_ground():
    legs = (Leg(180, 39, 12), Leg(0, 35, 21))
    line = Circuit(legs, "Penguin", "flat-heavy", "flat-heavy", 8.6, is_anchored=True)
    site = SITE | {"area": "urban", "wind_zone": "A", "wind_speed_ms": 30}
    uses, rules = checked("afinia", {"pole": "12x1350 fibreglass", "soil": "soft"}, line, site=site)
    assert uses["pole lifted"] > 1
    assert rules == {"wind.stated_uplift"}


def test_a_cold_wire_lifts_its_string_in_a_dip():
    line = Circuit((Leg(180, 120, 12), Leg(0, 120, 12)), "Raven", "EH-SH226", "EH-RH231", 12)
    uses, rules = checked("electrohuila", {"pole": "12x1050", "soil": "medium"}, line)
    assert uses["string lifted"] > 1
    assert rules == {"conductor.uplift"}


def test_a_stated_wind_overturns_a_pole_that_the_norms_wind_does_not():
    """The oracle's figure is a little the greater, since it includes the pole's deflection."""
    line = Circuit((Leg(180, 110), Leg(0, 110)), "Raven", "flat-34.5", "flat-34.5", 12)
    site = SITE | {"wind_speed_ms": 40}
    uses, rules = checked("electrohuila", {"pole": "12x510", "soil": "medium"}, line, site=site)
    assert uses["overturning"] == pytest.approx(1.23, rel=0.05)
    assert rules == {"wind.stated"}


def test_a_breeze_lays_a_slack_phase_on_the_tight_wires_under_it():
    """They are 0.4 m apart in a calm, and again in the full wind."""
    legs = (Leg(180, 77), Leg(0, 79))
    line = Circuit(legs, "Sparrow", "vertical", "vertical", 4.7)
    low = Circuit(legs, "Sparrow", "rack-underbuild", "rack-underbuild", 10.3, 0.208)
    uses, rules = checked("aire-iec60826", {"pole": "12x1350", "soil": "hard"}, line, low)
    assert uses["wires touch"] > 1
    assert rules == {"clearance.sway_clash"}


def test_a_string_is_lifted_although_its_crossarm_is_not_in_a_deep_enough_dip():
    """The wire hangs a string's length under the crossarm, and so lower than its dead ends."""
    line = Circuit((Leg(180, 55, 1.5), Leg(0, 52.5)), "Azusa", "EH-SH226", "EH-RH231", 10.6)
    uses, rules = checked("ebsa", {"pole": "12x1350", "soil": "hard"}, line)
    assert uses["string lifted"] > 1
    assert rules == {"conductor.uplift"}


def test_a_fibreglass_pole_on_a_crest_leans_until_a_stated_wind_overturns_it():
    """The wires weigh 1,800 daN on it, which adds a quarter to its moment."""
    legs = (Leg(180, 60, -23), Leg(0, 54, -20.4))
    line = Circuit(legs, "Penguin", "flat-heavy", "flat-heavy", 9.5, is_anchored=True)
    site = SITE | {"wind_zone": "B", "wind_speed_ms": 32}
    uses, rules = checked("afinia", {"pole": "12x1350 fibreglass", "soil": "soft"}, line, site=site)
    assert uses["overturning"] > 1
    assert rules == {"wind.stated"}
