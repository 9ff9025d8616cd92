"""Designs that must not pass, or must not fail. The figures are from separate statics."""

import pytest

from tests.support.lines import OPERATORS, case_design, report_of, verdict

EPM, ESSA, AIRE, EBSA = OPERATORS


def rules_with(report, status):
    return {v.rule for v in report.verdicts() if v.status == status}


def near(value, rel=0.02):
    return pytest.approx(value, rel=rel)


@pytest.mark.parametrize(
    ("name", "pack_id", "rule", "element", "utilisation"),
    [
        ("guys-at-two-levels", EPM, "guy.strength", "P1/G1", 2030 / 1781),
        ("guys-at-two-levels", ESSA, "guy.strength", "P1/G1", 2030 / 1781),
        ("guys-at-two-levels", AIRE, "guy.strength", "P1/G1", 1.2 * 2030 / 1781),
        ("low-guy", EPM, "pole.section", "P1", 2144 / 1715),
        ("low-guy", ESSA, "pole.section", "P1", 2144 / 1715),
        ("low-guy", EBSA, "pole.section", "P1", 2144 / 1715),
        ("daily-overturning", ESSA, "pole.stability", "P1", 2.16),
        ("ridge-tension", EPM, "guy.anchor", "P1/G1", 1.24),
        ("ridge-tension", ESSA, "guy.strength", "P1/G1", 1.24),
        ("slack-y-guy", EPM, "pole.twist_rupture", "P1", 1.64),
        ("slack-y-guy", AIRE, "pole.twist_rupture", "P1", 1.64),
    ],
)
def test_an_unsafe_design_fails(name, pack_id, rule, element, utilisation):
    found = verdict(report_of(case_design(name), pack_id), rule, element, "normal")
    assert (found.status, found.utilisation) == ("fail", near(utilisation))


def test_the_operators_own_methods_keep_their_figures():
    statics = verdict(
        report_of(case_design("guys-at-two-levels"), EPM), "guy.anchor", "P1/G1", "normal"
    )
    daily = verdict(report_of(case_design("daily-overturning"), ESSA), "pole.overturning", "P1")
    assert (statics.status, statics.utilisation) == ("pass", near(0.87))
    assert (daily.status, daily.utilisation) == ("pass", near(0.97))


@pytest.mark.parametrize("pack_id", OPERATORS)
def test_pretension_reaches_the_anchor(pack_id):
    tree = case_design("guyed-dead-end")
    (guy,) = tree["structures"][0]["guys"]
    tree["structures"][0]["guys"] = [
        guy | {"pretension_dan": 1900, "azimuth_deg": azimuth} for azimuth in (0, 180)
    ]
    found = verdict(report_of(tree, pack_id), "guy.anchor_elastic", "P1/G2", "normal")
    assert found.status == "fail"
    assert found.demand > 1900


def test_a_y_guy_that_pulls_against_the_twist_takes_it():
    tree = case_design("slack-y-guy")
    taut, _ = tree["structures"][0]["guys"]
    tree["structures"][0]["guys"] = [taut | {"form": "y"}]
    assert verdict(report_of(tree, EPM), "pole.twist_rupture", "P1").status == "pass"


@pytest.mark.parametrize("pack_id", [AIRE, EBSA])
def test_a_ridge_that_the_norm_leaves_out_is_figured_and_fails_what_would_fall(pack_id):
    report = report_of(case_design("ridge-floor"), pack_id)
    found = verdict(report, "wind.landform", "P2")
    assert found.status == "fail"
    assert found.utilisation > 2 * verdict(report, "pole.strength", "P2").utilisation


def test_a_mild_hill_only_warns():
    tree = case_design("ridge-floor")
    tree["site"]["topography"] = {"shape": "hill", "height_m": 30, "half_length_m": 200}
    report = report_of(tree, AIRE)
    assert (report.status, verdict(report, "wind.landform", "P2").status) == ("pass", "warning")


@pytest.mark.parametrize(
    ("name", "pack_id", "warnings"),
    [
        ("transformer", AIRE, set()),
        ("guyed-dead-end", AIRE, set()),
        ("guyed-dead-end", EBSA, set()),
        ("guyed-dead-end", EPM, {"guy.number"}),
        ("second-order", AIRE, {"pole.second_order", "pole.torsion_doubt"}),
        ("low-voltage", AIRE, set()),
        ("low-voltage", EPM, {"pole.bending", "pole.second_order"}),
        ("rural-span", ESSA, {"span.length"}),
        ("branch-at-angle", EPM, {"guy.number"}),
    ],
)
def test_an_everyday_design_passes(name, pack_id, warnings):
    report = report_of(case_design(name), pack_id)
    of_supports = {r for r in rules_with(report, "warning") if not r.startswith("clearance.")}
    assert (report.status, of_supports) == ("pass", warnings)


@pytest.mark.parametrize(
    ("name", "pack_id", "rule", "figure", "value"),
    [
        ("transformer", AIRE, "pole.vertical", "utilisation", 0.83),
        ("second-order", AIRE, "pole.bending", "utilisation", 0.96),
        ("branch-at-angle", EPM, "pole.bending", "demand", 2193),
        ("branch-at-angle", EPM, "pole.overturning", "utilisation", 0.62),
    ],
)
def test_an_everyday_design_has_its_figure(name, pack_id, rule, figure, value):
    found = verdict(report_of(case_design(name), pack_id), rule, "P2", "normal")
    assert getattr(found, figure) == near(value, 0.007)


def test_the_urban_tangent_fails_only_what_the_design_may_confine_to_anchors():
    tree = case_design("urban-tangent")
    report = report_of(tree, EPM)
    assert {v.hypothesis for v in report.verdicts() if v.status == "fail"} == {"unbalance"}
    assert verdict(report, "pole.bending", "P2", "unbalance").utilisation == near(1.87, 0.005)
    tree["parameters"] = {EPM: {"abnormal_at_tangents": False}}
    assert report_of(tree, EPM).status == "pass"


def test_a_ridge_with_no_measures_excuses_nothing_that_fails_on_the_flat():
    ridge, flat = case_design("skewed-ridge"), case_design("skewed-ridge")
    del flat["site"]["topography"]
    failed = [rules_with(report_of(tree, "aire-iec60826"), "fail") for tree in (flat, ridge)]
    assert "wind.skewed" in failed[0]
    assert failed[1] == failed[0]


def test_a_neighbours_ridge_with_no_measures_is_asked_about():
    report = report_of(case_design("ridge-neighbour"), "icel")
    assert "wind.landform_guy" in rules_with(report, "missing_data") - rules_with(report, "fail")


def test_a_counted_guy_stands_on_the_outer_pole_whichever_way_the_line_turns():
    left, right = case_design("h-counted-left"), case_design("h-counted-left")
    right["structures"][2]["x_m"] *= -1
    factors = [
        [v.demand for v in report_of(tree, "aire-iec60826").verdicts("pole.buckling")]
        for tree in (left, right)
    ]
    assert factors[0]
    assert factors[0] == near(factors[1])
