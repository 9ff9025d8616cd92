"""Margins, judged by checking the design afresh with the figure on either side."""

import json

import pytest
from typer.testing import CliRunner

from checker.answers.margins import find_margins
from checker.cli.main import app
from checker.verdicts.result import Result
from tests.support.lines import ROOT, pack, report_of, tree_of, verdict, worked_line

FAULTS = ROOT / "examples/planted-faults.yaml"


def margins_of(tree, pack_id):
    report = report_of(tree, pack_id)
    return find_margins(Result(report.project, (report,))).to_json("en")["reports"][0]


@pytest.fixture(scope="module")
def found():
    ran = CliRunner().invoke(app, ["margins", str(FAULTS), "--pack", "ebsa", "--format", "json"])
    return json.loads(ran.stdout)["reports"][0]


def failing_with(**parameters):
    report = report_of(tree_of(FAULTS) | {"parameters": {"ebsa": parameters}}, "ebsa")
    return {(v.rule, v.element, v.hypothesis) for v in report.verdicts() if v.status == "fail"}


def key(sensitive):
    return sensitive["rule"], sensitive["element"], sensitive["hypothesis"]


@pytest.mark.parametrize("name", ["topography_factor", "roughness_factor", "reduced_wind_share"])
def test_a_figure_flips_just_the_verdicts_listed_and_where_they_say(found, name):
    flips = {
        key(one): figure["flips_at"]
        for one in found["sensitive"]
        for figure in one["figures"]
        if figure["name"] == name and figure["flips_at"]
    }
    ends, designed = pack("ebsa").definition.parameters[name].plausible.range, failing_with()
    assert flips.keys() == set().union(*(failing_with(**{name: end}) ^ designed for end in ends))
    for place, value in list(flips.items())[:2]:
        under, over = (place in failing_with(**{name: value * k}) for k in (0.997, 1.003))
        assert (under, over) == (False, True)


def test_figures_that_flip_a_verdict_only_together_do_so(found):
    joint = [
        one
        for one in found["sensitive"]
        if one["together"] and all("." not in figure["name"] for figure in one["figures"])
    ]
    assert joint
    for one in joint[:2]:
        ends = {figure["name"]: figure["checked_at"] for figure in one["figures"]}
        assert (key(one) in failing_with(**ends)) != (one["status"] == "fail")


def test_an_assumed_catalog_figure_flips_at_its_use_and_a_stated_one_never():
    tree = worked_line()
    weak = {"kind": "pin", "length_mm": 250, "diameter_mm": 160, "mass_kg": 0, "strength_dan": 210}
    tree["catalog"]["insulators"]["post"] = weak
    assert "insulator.rating" not in {s["rule"] for s in margins_of(tree, "retie")["sensitive"]}
    weak |= {"basis": "assumed", "source": "A guess"}
    assert verdict(report_of(tree, "retie"), "insulator.rating", "P2").status == "pass"
    (one,) = (s for s in margins_of(tree, "retie")["sensitive"] if s["rule"] == "insulator.rating")
    assert one["figures"][0]["flips_at"] == pytest.approx(0.1 * 2000 / 210, rel=1e-3)
    assert one["text"].endswith("is under 0.952 times what was assumed")


def test_a_figure_that_the_design_states_is_not_asked_for(found):
    assert found["ask"][0]["name"] == "topography_factor"
    tree = tree_of(FAULTS) | {"parameters": {"ebsa": {"topography_factor": 1}}}
    assert "topography_factor" not in {datum["name"] for datum in margins_of(tree, "ebsa")["ask"]}
