"""Designs that state something which a norm's own method sets aside.

The figures are from separate statics, or are worked here.
"""

import pytest

from tests.support.lines import case_design, report_of, verdict, worked_line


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
    """At 40 m/s it takes 123 % of the moment that its soil could give."""
    report = report_of(case_design("stated-wind"), "electrohuila")
    (case,) = report.by_rule["wind.stated"].row
    shares = report.sheet.numbers("case", "overturning_dan_m / structure.stabilising_dan_m")
    assert verdict(report, "wind.stated", "P2").status == "fail"
    assert shares[case] == near(1.23)


@pytest.mark.parametrize("pack_id", ["electrohuila", "afinia"])
def test_a_stated_wind_leaves_the_operators_verdicts_as_they_are(pack_id):
    tree = case_design("stated-wind")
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
    report = report_of(case_design("phases-long-span"), pack_id)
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
    report = report_of(case_design("phases-long-span"), pack_id)
    assert verdict(report, own_rule, "P1").status == status
    assert "clearance.phases_doubt" not in report.pack.definition.rules


SPACER_CABLE = "SM13.2-3x1/0ACSR / Al7N8"
LACKS_A_CIRCUIT = ("missing_data", ("routes.stops.circuits",))


def two_circuit_code(**route):
    """Afinia's MTF732 on P2, with one spacer cable unless the route is changed."""
    tree = case_design("afinia-two-circuits")
    tree["routes"][0] |= route
    return tree


def with_second_route(**route):
    tree = two_circuit_code()
    second = {"id": "R2", "assembly": "compact", "lowered_m": 1.8, "stops": ["P1", "P2", "P3"]}
    tree["routes"].append(tree["routes"][0] | second | route)
    return tree


def bending(tree):
    return verdict(report_of(tree, "afinia"), "pole.bending", "P2", "normal")


def test_a_code_for_two_circuits_that_carries_one_lacks_data():
    found = bending(two_circuit_code())
    assert (found.status, found.missing) == LACKS_A_CIRCUIT


def test_a_design_may_say_that_the_second_circuit_is_absent():
    at_the_stop = two_circuit_code()
    at_the_stop["routes"][0]["stops"][1]["circuits"] = 1
    for tree in (two_circuit_code(circuits=1), at_the_stop):
        found = bending(tree)
        assert (found.status, found.utilisation) == ("pass", near(0.80))


def test_the_second_circuit_may_be_a_cable_or_a_route():
    """With both the pole takes about 131 %, a little more or less by where the second hangs."""
    two_cables = bending(two_circuit_code(conductor=f"{SPACER_CABLE} + {SPACER_CABLE}"))
    assert (two_cables.status, two_cables.utilisation) == ("fail", near(1.31, rel=0.05))
    assert bending(with_second_route()).status == "fail"


def test_neither_low_voltage_nor_a_tap_is_the_second_circuit():
    underbuilt = with_second_route(voltage_kv=0.208, conductor="Quadruplex 1/0", assembly="twisted")
    tapped = with_second_route(azimuth_deg=90, stops=[{"structure": "P2", "span_m": 30}, "T1"])
    tapped["structures"].append({"id": "T1", "pole": "12x750", "review": False})
    for tree in (underbuilt, tapped):
        found = bending(tree)
        assert (found.status, found.missing) == LACKS_A_CIRCUIT


def test_two_circuits_that_are_stated_must_be_described_whatever_the_assembly():
    found = bending(two_circuit_code(assembly="compact", circuits=2))
    assert (found.status, found.missing) == LACKS_A_CIRCUIT


@pytest.mark.parametrize("pack_id", ["afinia", "epm-gm12", "essa-ntr", "ebsa", "icel"])
def test_no_verdict_that_the_second_circuit_loads_is_given_without_it(pack_id):
    """The poles are a guyed terminal, a tangent and a frame, on a slope."""

    def verdicts_with(conductor):
        tree = two_circuit_code(conductor=conductor)
        tree["site"]["wind_region"] = 3
        guy = {"cable": "EHS 3/8", "below_top_m": 1, "angle_deg": 50, "azimuth_deg": 180}
        tree["structures"][0] |= {"review": True, "ground_m": 0, "guys": [guy | {"rod_m": 2}]}
        tree["structures"][1] |= {"ground_m": -5}
        tree["structures"][2] |= {"review": True, "ground_m": 0, "frame": {"spacing_m": 2}}
        verdicts = report_of(tree, pack_id).verdicts()
        return {(found.rule, found.element, found.hypothesis): found for found in verdicts}

    with_one = verdicts_with(SPACER_CABLE)
    with_two = verdicts_with(f"{SPACER_CABLE} + {SPACER_CABLE}")
    assert "error" not in {found.status for found in with_one.values()}
    given_too_low = []
    for key, found in with_one.items():
        if key in with_two and found.utilisation and not found.rule.startswith("clearance."):
            both = with_two[key].utilisation
            if both is None or both > found.utilisation * 1.001:
                given_too_low.append(key)
    assert given_too_low == []
