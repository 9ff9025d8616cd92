"""Designs that state something which a norm's own method sets aside.

The figures are from separate statics, or are worked here.
"""

import pytest

from tests.support.lines import DATA, report_of, tree_of, verdict, worked_line


def design(name):
    return tree_of(DATA / "cases" / f"{name}.yaml")


def near(value, rel=0.01):
    return pytest.approx(value, rel=rel)


def figures_of_the_norms(report):
    """The verdicts of every rule but Apoyo's own on the wind."""
    return {
        (found.rule, found.element, found.hypothesis): (found.status, found.demand, found.limit)
        for found in report.verdicts()
        if not found.rule.startswith(("wind.", "data.wind"))
    }


def test_a_pole_that_the_stated_wind_overturns_fails():
    """At 40 m/s it takes 123 % of its ultimate moment, of which 1 / 1.5 is allowed."""
    found = verdict(report_of(design("stated-wind"), "electrohuila"), "wind.stated", "P2")
    assert (found.status, found.utilisation) == ("fail", near(1.23 * 1.5))


@pytest.mark.parametrize("pack_id", ["electrohuila", "afinia"])
def test_a_stated_wind_leaves_the_operators_verdicts_as_they_are(pack_id):
    tree = design("stated-wind")
    tree["site"]["wind_zone"] = "B"
    with_wind = report_of(tree, pack_id)
    del tree["site"]["wind_speed_ms"]
    without_wind = report_of(tree, pack_id)
    assert verdict(with_wind, "wind.stated", "P2").status == "fail"
    assert figures_of_the_norms(with_wind) == figures_of_the_norms(without_wind)


@pytest.mark.parametrize(
    ("deflection_deg", "stated_rule", "zone_rule"),
    [(0, "wind.stated", "pole.strength"), (60, "wind.skewed", "wind.skewed")],
)
def test_a_stated_wind_loads_a_pole_as_a_zone_of_that_speed_does(
    deflection_deg, stated_rule, zone_rule
):
    """Afinia's zone C has 80 km/h and its zone B 100, and the pole's drag falls between them."""
    tree = worked_line(wind_zone="C", wind_speed_ms=100 / 3.6)
    tree["structures"][1]["foundation"] = {"diameter_m": 2, "depth_m": 3}
    tree["routes"][0]["stops"][1] |= {"deflection_deg": deflection_deg, "function": "anchor"}
    stated = verdict(report_of(tree, "afinia"), stated_rule, "P2")
    tree["site"]["wind_zone"] = "B"
    by_zone = verdict(report_of(tree, "afinia"), zone_rule, "P2")
    assert stated.demand == near(by_zone.demand, rel=1e-4)


@pytest.mark.parametrize("pack_id", ["aire-iec60826", "ebsa", "icel", "retie"])
def test_phases_that_are_close_for_their_sag_draw_a_warning(pack_id):
    """They are 0.4 m apart and sag some 18 m, for which GM-12's eq. 35 asks 1.66 m."""
    report = report_of(design("phases-long-span"), pack_id)
    found = verdict(report, "clearance.phases_doubt", "P1")
    assert (found.status, found.demand) == ("warning", near(0.4))
    assert found.limit == near(0.00762 * 13.2 + 0.368 * 18**0.5, rel=0.03)
    assert verdict(report, "clearance.phases", "P1").status == "pass"


@pytest.mark.parametrize(
    ("pack_id", "own_rule", "status"),
    [
        ("epm-gm12", "clearance.phases", "fail"),
        ("essa-ntr", "clearance.phases", "fail"),
        ("electrohuila", "clearance.phase_spacing", "warning"),
    ],
)
def test_a_pack_with_its_own_spacing_for_the_sag_borrows_none(pack_id, own_rule, status):
    report = report_of(design("phases-long-span"), pack_id)
    assert verdict(report, own_rule, "P1").status == status
    assert "clearance.phases_doubt" not in report.pack.definition.rules
