"""A recheck on kept columns, judged by the same recheck on an empty sheet."""

import random

import numpy as np
import pytest

from checker.analysis.analyse import analyse
from checker.answers.margins.assumed_figures import assumed_figures, rules_resting_on, sheet_with
from checker.answers.margins.rechecks import Rechecker, VerdictIndex
from checker.packs.loading import find_pack
from checker.sheet.variants import VariantSheet
from checker.verdicts.evaluation import evaluate, evaluate_rules
from tests.support.lines import ROOT, pack, project_from, report_of, tree_of

PACK_WITH_A_QUESTION = """
id: hilltops
version: "1"
title: Hilltops
extends: ebsa
questions:
  hilltop:
    title: Hilltop
    each: structure
    when: topography_factor > 1.1
    about: guyed
    rules: pole.*
    missing: site.topography
    says: it may stand on a hilltop
    asks: Say where it stands.
"""


def street_with_everything():
    """Placed and counted guys, a frame, and text that was not read."""
    tree = tree_of(ROOT / "examples/everyday-street.yaml")
    first, second, _, fourth, last = tree["structures"]
    first["doubts"] = {"foundation": "CM12"}
    second["doubts"] = {"equipment": "TX?"}
    fourth["frame"] = {"poles": 2, "spacing_m": 2.5}
    last["guys"] = [{}, {}]
    del tree["routes"][1]
    return tree


@pytest.fixture(scope="module")
def report():
    report = report_of(street_with_everything(), "ebsa")
    assert report.sheet.questions
    assert report.sheet.flags("structure", "by_pole").any()
    assert report.sheet.flags("guy", "counted").any()
    return report


def assert_same_verdicts(report, kept, values, rules):
    found = evaluate_rules(report.project, sheet_with(kept, values), rules)
    expected = evaluate_rules(report.project, sheet_with(report.sheet, values), rules)
    for rule in rules:
        for name in ("element", "hypothesis", "status", "is_question", "demand", "utilisation"):
            np.testing.assert_array_equal(
                getattr(found.by_rule[rule], name),
                getattr(expected.by_rule[rule], name),
                err_msg=f"{name} of {rule}, with {[figure.name for figure in values]}",
            )


def test_kept_columns_change_no_verdict_for_any_figure(report):
    chance = random.Random(1)
    figures = assumed_figures(report.sheet)
    assert len(figures) > 15
    chance.shuffle(figures)
    values = {figure: chance.uniform(*figure.plausible.range) for figure in figures}
    kept = VariantSheet.of(report.sheet)
    for figure, rules in rules_resting_on(report.sheet, figures).items():
        assert_same_verdicts(report, kept, {figure: values[figure]}, rules)
    assert_same_verdicts(report, kept, values, report.by_rule)


def test_kept_columns_change_no_tension_that_is_searched_for():
    tree = street_with_everything()
    del tree["routes"][0]["stringing"]
    sheet = analyse(project_from(tree), pack("ebsa"))
    kept = VariantSheet.of(sheet)
    for parameters in ({}, {"topography_factor": 1.3}, {"creep_years": 30}):
        np.testing.assert_array_equal(
            kept.varied(parameters, {}).numbers("tension", "horizontal_dan"),
            sheet.varied(parameters, {}).numbers("tension", "horizontal_dan"),
        )


def test_a_few_verdicts_come_out_as_among_all(report):
    chance = random.Random(2)
    values = {figure: figure.plausible.range[1] for figure in assumed_figures(report.sheet)}
    rechecker = Rechecker.of(report)
    among_all = rechecker.check_rules(values, report.by_rule)
    for kind in ("structure", "guy", "span", "section"):
        element = chance.randrange(report.sheet.table(kind).size)
        verdicts = [
            VerdictIndex(rule, position)
            for rule, of_rule in report.by_rule.items()
            if of_rule.kind == kind
            for position in np.flatnonzero(of_rule.element == element).tolist()
        ]
        found = rechecker.only_for(verdicts).check_verdicts(values, verdicts)
        assert len(found) == len(verdicts) > 0
        for (rule, position), (flipped, utilisation) in found.items():
            assert flipped == among_all[rule].flipped[position]
            assert utilisation == pytest.approx(among_all[rule].utilisation[position], nan_ok=True)


def test_only_what_a_figure_reaches_is_computed_again(report):
    original = VariantSheet.of(report.sheet)
    one, other = (original.varied({"topography_factor": value}, {}) for value in (1.1, 1.2))
    assert one.column("span", "length_m") is other.column("span", "length_m")
    pressures = [sheet.numbers("cable", "pressure_dan_m2") for sheet in (one, other)]
    assert (pressures[0] < pressures[1]).all()


def test_a_figure_that_opens_a_question_is_checked_on_an_empty_sheet(tmp_path):
    (tmp_path / "rules/hilltops").mkdir(parents=True)
    (tmp_path / "rules/hilltops/pack.yaml").write_text(PACK_WITH_A_QUESTION)
    report = evaluate(project_from(street_with_everything()), find_pack("hilltops", [tmp_path]))
    original = VariantSheet.of(report.sheet)
    opened = original.varied({"topography_factor": 1.2}, {})
    assert "hilltop" not in [question.name for question in original.questions]
    assert "hilltop" in [question.name for question in opened.questions]
