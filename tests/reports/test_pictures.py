"""The pictures say what the verdicts say."""

import math
from xml.etree import ElementTree

import numpy as np
import pytest

from checker.design.materials import Assembly
from checker.reports.load_tree import load_trees
from checker.reports.pictures import (
    RouteWindow,
    assembly_svg,
    curves_svg,
    plan_svg,
    pole_svg,
    profile_svg,
    windows,
)
from checker.reports.pictures.status_marks import STATUS_STYLES
from checker.reports.utilisation_curves import pole_families, utilisation_curves
from checker.reports.worst_status import governing_cases, load_case_rules
from checker.verdicts.status import WORST_FIRST
from tests.support.reports import hostile, result_of, rural, straight

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def report():
    return result_of(rural(), "ebsa").reports[0]


def elements(svg):
    """The group of each structure and span, by its label."""
    return {g.get("data-element"): g for g in ElementTree.fromstring(svg).iter(f"{SVG}g")}


def texts(svg):
    return [text.text for text in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def lines(group, **attributes):
    """The points of each line in a group that has these attributes."""
    found = []
    for line in group.iter(f"{SVG}polyline"):
        if all(line.get(name.replace("_", "-")) == value for name, value in attributes.items()):
            found.append(np.array([xy.split(",") for xy in line.get("points").split()], float))
    return found


def test_plan_marks_fail_exactly_where_a_verdict_fails(report):
    failing = {
        v.structures[0] if v.kind == "guy" else v.element
        for v in report.verdicts()
        if v.status == "fail"
    }
    drawn = elements(plan_svg(report, "es"))
    assert len(drawn) == 7 + 6
    assert failing
    assert {name for name, g in drawn.items() if g.get("data-status") == "fail"} == failing


def test_no_two_verdicts_differ_by_colour_alone():
    assert len({(look.outline, look.filled) for look in STATUS_STYLES}) == len(WORST_FIRST)
    assert len({(look.width, look.dash) for look in STATUS_STYLES}) == len(WORST_FIRST)


def test_profile_draws_the_sags_and_the_clearance_of_the_result(report):
    drawn = elements(profile_svg(report, "en", RouteWindow("R1")))
    (pole,) = lines(drawn["P4"])
    span = drawn["R1/P4-P5"]
    per_m = (pole[0, 1] - pole[1, 1]) / (12 - 1.8)
    for state, colour in (("max_temp", "#c2410c"), ("min_temp", "#1f5fa8")):
        (wire,) = lines(span, stroke=colour)
        sag_m = (wire[len(wire) // 2, 1] - wire[[0, -1], 1].mean()) / per_m
        expected_m = report.sheet.numbers("span", f"lead.{state}.sag_m")[3]
        assert sag_m == pytest.approx(expected_m, abs=0.03)
    (clearance,) = lines(span, stroke_dasharray="1.5 3")
    (verdict,) = (v for v in report.verdicts("clearance.ground") if v.element == "R1/P4-P5")
    assert (pole[0, 1] - clearance[0, 1]) / per_m == pytest.approx(verdict.limit, abs=0.03)


def test_profile_names_crossings_and_raises_the_clearance_over_them():
    design = rural()
    design["routes"][0]["stops"][3] |= {
        "profile": [{"at_m": 40, "ground_m": 1399}],
        "crossings": [{"kind": "forest", "from_m": 30, "to_m": 60}],
    }
    svg = profile_svg(result_of(design, "ebsa").reports[0], "es", RouteWindow("R1", 3, 1))
    assert "bosque" in texts(svg)
    assert set(elements(svg)) == {"P4", "P5", "R1/P4-P5"}
    at_30_m = {}
    for line in lines(elements(svg)["R1/P4-P5"], stroke_dasharray="1.5 3"):
        for x, y in line:
            at_30_m.setdefault(x, set()).add(y)
    assert any(len(levels) == 2 for levels in at_30_m.values())


def test_a_long_line_is_cut_into_windows_and_its_labels_are_thinned():
    long = result_of(straight(500), "ebsa").reports[0]
    assert np.concatenate([w.spans(long) for w in windows(long)]).tolist() == list(range(499))
    svg = plan_svg(long, "es")
    assert len(elements(svg)) == 999
    assert 10 < len(texts(svg)) < 100


def test_what_does_not_exist_is_not_drawn(report):
    assert profile_svg(report, "es", RouteWindow("R9")) is None
    assert plan_svg(report, "es", RouteWindow("R1", 6)) is None
    assert pole_svg(report, "es", "P9") is None
    assert pole_svg(report, "es", "P2", "no such hypothesis") is None


@pytest.mark.parametrize("pack", ["ebsa", "epm-gm12", "aire-iec60826", "essa-ntr"])
def test_a_load_tree_adds_up_to_its_case(pack):
    design = rural()
    design["catalog"]["equipment"] = {
        "box": {"kind": "other", "shape": "box", "mass_kg": 200, "height_m": 1, "width_m": 0.6}
    }
    design["structures"][2] |= {
        "equipment": [{"item": "box", "below_top_m": 2, "azimuth_deg": 0}],
        "loads": [{"below_top_m": 3, "across_dan": 40, "along_dan": 25}],
    }
    report = result_of(design, pack).reports[0]
    rows = [case.case for case in governing_cases(report)]
    trees = load_trees(report, rows)
    for axis in ("x_dan", "y_dan"):
        totals = [sum(getattr(force, axis) for force in tree) for tree in trees]
        assert totals == pytest.approx(report.sheet.numbers("case", axis)[rows], abs=1e-6)


def test_pole_shows_its_governing_verdict_and_the_moment_of_its_forces(report):
    verdicts = []
    for rule in load_case_rules(report):
        verdicts += report.verdicts(rule)
    use = max(v.utilisation for v in verdicts if (v.element, v.hypothesis) == ("P7", "normal"))
    shown = texts(pole_svg(report, "en", "P7", "normal"))
    assert shown[1].endswith(f": {100 * use:.0f} %")
    (case,) = (c for c in governing_cases(report) if (c.structure, c.hypothesis) == (6, "normal"))
    (tree,) = load_trees(report, [case.case])
    moment = abs(sum(complex(force.x_dan, force.y_dan) * force.height_m for force in tree))
    assert f"Moment at the ground line: {moment:.0f} daN·m" in shown


@pytest.mark.parametrize("pack", ["ebsa", "epm-gm12"])
def test_a_real_structure_on_the_curve_is_fully_used(pack):
    def bend(span_m, angle_deg):
        design = straight(3)
        design["structures"] = [{"id": f"P{n}", "pole": "12x1050", "ground_m": 9} for n in "123"]
        tensions = dict.fromkeys(("daily", "reduced_wind", "min_temp", "max_temp"), 150)
        ahead = {"span_m": span_m, "tensions_dan": tensions | {"max_wind": 260}}
        del design["routes"][0]["stringing"]
        design["routes"][0]["stops"] = [
            {"structure": "P1", **ahead},
            {"structure": "P2", "deflection_deg": angle_deg, **ahead},
            "P3",
        ]
        return result_of(design, pack).reports[0]

    report = bend(60, 5)
    (family,) = pole_families(report)
    found = utilisation_curves(report, family)
    limit_m = found.limits_m["pole.bending", "normal"]
    inside = np.flatnonzero((limit_m > 20) & (limit_m < found.longest_m))
    point = inside[len(inside) // 2]
    real = bend(float(limit_m[point]), float(found.angles_deg[point]))
    verdicts = real.verdicts("pole.bending")
    (use,) = (v.utilisation for v in verdicts if (v.element, v.hypothesis) == ("P2", "normal"))
    assert math.isclose(use, 1, abs_tol=0.01)
    assert set(elements(curves_svg(report, "es", family))) == {"P2"}


def test_no_zone_is_called_allowed_when_a_rule_lacks_data():
    design = rural()
    del design["site"]["wind_region"]
    report = result_of(design, "epm-gm12").reports[0]
    shown = texts(curves_svg(report, "en", pole_families(report)[0]))
    assert any("could not be computed" in words for words in shown)
    assert not any("Allowed" in words for words in shown)


def test_pictures_hold_nothing_that_a_strict_policy_blocks():
    report = result_of(hostile(), "ebsa").reports[0]
    pictures = (
        plan_svg(report, "es"),
        profile_svg(report, "es", windows(report)[0]),
        pole_svg(report, "es", "<script>alert(1)</script>"),
        curves_svg(report, "es", pole_families(report)[0]),
    )
    allowed = {"svg", "title", "g", "rect", "path", "polyline", "circle", "text"}
    for svg in pictures:
        nodes = list(ElementTree.fromstring(svg).iter())
        assert {node.tag.removeprefix(SVG) for node in nodes} <= allowed
        assert not any("style" in node.attrib for node in nodes)
        assert "nan" not in svg
    assert "<script>alert(1)</script>" in elements(pictures[0])


def test_frames_and_existing_structures_are_told_apart():
    design = rural()
    design["structures"][3] |= {"frame": {"poles": 3, "spacing_m": 2}, "existing": True}
    report = result_of(design, "ebsa").reports[0]
    plan, profile = plan_svg(report, "es"), profile_svg(report, "es", RouteWindow("R1"))
    assert {"Existente", "Dos o tres postes"} <= set(texts(plan))
    for picture in plan, profile:
        ringed = [
            name for name, g in elements(picture).items() if g.find(f"{SVG}circle") is not None
        ]
        assert ringed == ["P4"]
    assert len(lines(elements(profile)["P4"])) == 3
    words = texts(pole_svg(report, "es", "P4", "broken_wire"))
    assert words[0].startswith("P4 (existente) · 3 × ")
    assert {"Viento, poste 1", "Viento, poste 3"} <= set(words)


def test_an_assembly_is_drawn_to_scale():
    wires = [{"below_top_m": 0.5, "offset_m": -2}, {"below_top_m": 1.5, "offset_m": 2}]
    assembly = Assembly.model_validate({"wires": wires, "frame": {"spacing_m": 2}})
    svg = assembly_svg("<H>", assembly, "en")
    dots = ElementTree.fromstring(svg).iter(f"{SVG}circle")
    across, down = np.diff([[float(dot.get(n)) for n in ("cx", "cy")] for dot in dots], axis=0)[0]
    assert across == pytest.approx(4 * down, rel=0.01)
    assert texts(svg) == ["4.00 m"]
