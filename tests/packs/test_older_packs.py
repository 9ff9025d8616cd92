"""Each pack here loads in Apoyo 0.1, and must mean today what it meant there."""

import json

import pytest

from checker.common.problems import InputError
from checker.packs.lint import lint_pack
from checker.packs.loading import load_pack, load_snapshot
from checker.verdicts.evaluation import evaluate
from checker.verdicts.findings import findings_of
from tests.support.lines import project_from, verdict, worked_line

SPAN = "R1/P1-P2"  # of 50 m
RULE = "{{title: Vano, each: span, check: '{}', basis: assumed}}"


def checked(pack, **changes):
    return evaluate(project_from(worked_line() | changes), pack)


def statuses(report, but=()):
    return {
        (v.rule, v.element, v.hypothesis, v.status) for v in report.verdicts() if v.rule not in but
    }


@pytest.mark.parametrize("name", ["ice_mm", "initial_percent", "collapse_margin"])
def test_a_parameter_whose_name_apoyo_took_stays_the_packs_own(overlay, name):
    pack = overlay(
        f"parameters: {{{name}: {{value: 40, basis: assumed}}}}\n"
        f"rules: {{span.mine: {RULE.format(f'length_m <= {name}')}}}"
    )
    assert verdict(checked(pack), "span.mine", SPAN).limit == 40
    assert statuses(checked(pack), ["span.mine"]) == statuses(checked(load_pack("ebsa")))
    assert verdict(checked(pack, parameters={"own": {name: 60}}), "span.mine", SPAN).limit == 60
    assert any(f"own_{name}" in warning.describe("en") for warning in lint_pack(pack))


def test_a_quantity_is_set_apart_only_in_its_own_subject(overlay):
    pack = overlay(
        """
quantities:
  load: {height_m: {formula: attachment.height_m / 2 if has(attachment) else 0}}
rules:
  pole.mine: {title: Altura, each: case, check: loads.max(height_m) <= 8, basis: assumed}
"""
    )
    report = checked(pack)
    assert verdict(report, "pole.mine", "P2", "normal").demand == pytest.approx(10 / 2)
    assert statuses(report, ["pole.mine"]) == statuses(checked(load_pack("ebsa")))


def test_a_pack_of_today_replaces_the_newer_figure(overlay):
    rule = RULE.format("length_m <= 40 * collapse_margin").replace("}", ", authority: operator}")
    text = "parameters: {collapse_margin: {value: 2, basis: assumed}}\n"
    parameters = overlay(text + f"rules: {{span.mine: {rule}}}").definition.parameters
    assert parameters["collapse_margin"].value == 2 and "own_collapse_margin" not in parameters


def test_a_stored_snapshot_with_such_a_name_opens():
    rule = {"title": "Vano", "each": "span", "check": "length_m <= ice_mm", "basis": "assumed"}
    parameters = {"ice_mm": {"value": "40", "basis": "assumed"}}
    tree = {"id": "own", "parameters": parameters, "rules": {"span.mine": rule}}
    pack = load_snapshot(json.dumps({"format": 1, "lineage": ["own"], "pack": tree}))
    assert verdict(checked(pack), "span.mine", SPAN).status == "fail"


@pytest.mark.parametrize("rule", ["span.length", "pole.stability", "data.conductor_max"])
def test_a_rule_of_its_own_binds_and_is_told_in_its_own_words(overlay, rule):
    pack = overlay(f"rules: {{{rule}: {RULE.format('length_m <= 40')}}}", extends="essa-ntr")
    report = checked(pack)
    assert verdict(report, rule, SPAN).status == "fail"
    told = [f.text for f in findings_of(report, "en").blocking if f.element == SPAN]
    assert len(told) == 1 and "50" in told[0]


def test_a_hypothesis_of_its_own_is_not_left_on_request(overlay):
    pack = overlay("hypotheses: {skewed: {state: daily, basis: assumed}}")
    assert "skewed" in pack.hypotheses_of("pole.bending")


def test_a_rule_that_changed_its_subject_takes_the_old_condition(overlay):
    pack = overlay("rules: {conductor.uplift: {when: height_m > 8 and not held_down}}")
    assert verdict(checked(pack), "conductor.uplift", "P2").hypothesis == "min_temp"


def test_what_it_removed_remains_for_newer_readers_alone(overlay):
    gone = "rules: {pole.buckling: null, guy.stub: null}\nparameters: {least_buckling_factor: null}"
    rules = overlay(gone, extends="retie").definition.rules
    assert "pole.intact_buckling" in rules and "pole.buckling" not in rules
    with pytest.raises(InputError, match="least_buckling_factor"):
        overlay("parameters: {least_buckling_factor: null}", extends="retie")


def test_a_neighbour_named_as_a_newly_shipped_pack_is_still_the_parent(overlay, tmp_path):
    own = f"id: afinia\nextends: retie\nrules: {{span.mine: {RULE.format('length_m <= 40')}}}"
    (tmp_path / "afinia.yaml").write_text(own)
    assert "span.mine" in overlay("", extends="afinia").definition.rules
