"""A pack means what it meant in the release that it was written for."""

import json

import pytest

from checker.common.problems import InputError
from checker.packs.lint import lint_pack
from checker.packs.loading import list_packs, load_pack, load_snapshot
from checker.packs.releases import THIS_RELEASE, earlier_releases, release_record
from checker.packs.vocabulary import load_vocabulary
from checker.verdicts.evaluation import evaluate
from tests.support.lines import project_from, verdict, worked_line

SPAN = "R1/P1-P2"  # of 50 m
# The first release refused `authority`, so a pack with this rule is guessed to be for 0.2.
RULE = """
rules:
  span.mine: {{title: Vano, each: span, check: '{}', basis: assumed, authority: operator}}
"""
# Release 0.2 lacked this name. It is now a quantity of every state.
NEW_NAME = "fitting_wind_share"
FOR_0_2 = pytest.mark.parametrize("header", ["", "written_for: 0.2\n"], ids=["guessed", "stated"])


def checked(pack, **site):
    return evaluate(project_from(worked_line(**site)), pack)


@pytest.mark.parametrize("title", ["", "title: Margen, "])
@pytest.mark.parametrize(("release", "replaces"), [("0.1", False), ("0.2", True), ("0.3.0", True)])
def test_the_stated_release_alone_decides_what_a_name_means(overlay, release, replaces, title):
    """Release 0.2 added `collapse_margin`."""
    figure = f"parameters: {{collapse_margin: {{{title}value: 2, basis: assumed}}}}"
    parameters = overlay(f"written_for: '{release}'\n{figure}").definition.parameters
    assert (parameters["collapse_margin"].value == 2) == replaces
    assert ("own_collapse_margin" in parameters) != replaces


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("written_for: '0.10'\nsome_later_key: 1", "own.yaml:3.*written for Apoyo 0.10.*upgrade"),
        ("written_for: latest", "«latest» is not a release of Apoyo.*0.1, 0.2, 0.3"),
        ("written_for: '0.0'", "not a release"),
        ("written_for: [0.3]", "not a release"),
    ],
)
def test_a_release_that_this_one_does_not_know_is_refused(overlay, text, cause):
    with pytest.raises(InputError, match=cause):
        overlay(text)


def test_a_new_pack_states_this_release(apoyo):
    apoyo("packs", "new", "mine", "--extends", "ebsa")
    assert load_pack("mine").definition.written_for == THIS_RELEASE


@FOR_0_2
def test_a_parameter_stays_its_own_in_rules_states_and_findings(overlay, header):
    pack = overlay(
        header
        + f"parameters: {{{NEW_NAME}: {{value: 40, basis: assumed}}}}\n"
        + f"states: {{warm: {{temperature_c: {NEW_NAME}, basis: assumed}}}}\n"
        + f"findings: {{mine: {{title: T, rules: [span.mine], says: 'is {{{NEW_NAME}}}'}}}}\n"
        + RULE.format(f"length_m <= {NEW_NAME}")
    )
    report = checked(pack)
    assert verdict(report, "span.mine", SPAN).limit == 40
    assert report.sheet.numbers("cable", "warm.state.temperature_c")[0] == 40
    assert pack.definition.findings["mine"].says.en == f"is {{own_{NEW_NAME}}}"
    assert any("written_for: 0.3" in warning.describe("en") for warning in lint_pack(pack))
    assert verdict(checked(load_snapshot(pack.snapshot())), "span.mine", SPAN).limit == 40


@FOR_0_2
def test_a_quantity_stays_its_own_behind_the_link_of_an_added_state(overlay, header):
    pack = overlay(
        header
        + "states: {warm: {temperature_c: 30, basis: assumed}}\n"
        + f"quantities: {{state: {{{NEW_NAME}: {{formula: temperature_c}}}}}}\n"
        + RULE.format(f"length_m <= lead.warm.state.{NEW_NAME}")
    )
    report = checked(pack)
    assert verdict(report, "span.mine", SPAN).limit == 30
    unchanged = verdict(checked(load_pack("ebsa")), "insulator.load", "P2")
    assert verdict(report, "insulator.load", "P2").demand == unchanged.demand


@FOR_0_2
def test_designs_give_a_site_field_by_its_old_name(overlay, header):
    field = f"site: {{{NEW_NAME}: {{title: Vano, required: true}}}}\n"
    pack = overlay(header + field + RULE.format(f"length_m <= {NEW_NAME}"))
    design = project_from(worked_line(**{NEW_NAME: 45}), packs=[pack])
    assert verdict(evaluate(design, pack), "span.mine", SPAN).limit == 45
    assert verdict(checked(pack), "span.mine", SPAN).missing == (f"site.{NEW_NAME}",)


def test_a_name_that_only_another_operators_pack_had_was_free():
    in_epm = "abnormal_at_tangents"
    release = release_record("0.2")
    assert in_epm in release.seen_from(["retie", "epm-gm12"]).entries["parameters"]
    assert in_epm not in release.seen_from(["retie", "ebsa"]).entries["parameters"]


def test_a_newer_parent_means_apoyos_name_and_a_newer_child_the_older_packs(overlay, tmp_path):
    (tmp_path / "base.yaml").write_text(
        "id: base\nwritten_for: 0.3\nextends: ebsa\n"
        "parameters: {collapse_margin: {value: 1.5, basis: assumed}}"
    )
    (tmp_path / "old.yaml").write_text(
        "id: old\nwritten_for: 0.1\nextends: base.yaml\n"
        "parameters: {collapse_margin: {value: 40, basis: assumed}}"
    )
    text = "written_for: 0.3\n" + RULE.format("length_m <= collapse_margin")
    pack = overlay(text, extends="old.yaml")
    assert pack.definition.parameters["collapse_margin"].value == 1.5
    assert verdict(checked(pack), "span.mine", SPAN).limit == 40


def test_a_snapshot_of_release_0_2_opens_and_keeps_its_digest():
    rule = {"title": "Vano", "each": "span", "basis": "assumed", "authority": "operator"}
    tree = {
        "id": "own",
        "parameters": {NEW_NAME: {"value": "40", "basis": "assumed"}},
        "rules": {"span.mine": rule | {"check": f"length_m <= {NEW_NAME}"}},
    }
    snapshot = json.dumps({"format": 1, "lineage": ["own"], "pack": tree})
    pack = load_snapshot(snapshot)
    assert verdict(checked(pack), "span.mine", SPAN).limit == 40
    assert pack.snapshot() == snapshot


@pytest.mark.parametrize("number", earlier_releases())
def test_no_released_name_is_gone_and_each_moved_rule_is_recorded(number):
    release = release_record(number)
    for subject, names in release.terms.items():
        assert set(names) <= load_vocabulary().subjects[subject].quantities.keys()
    subjects_today = set()
    for pack in list_packs():
        subjects_today.update((name, rule.each) for name, rule in pack.definition.rules.items())
    for name in release.rules.keys() - release.moved.keys():
        assert (name, release.subject_of(name)) in subjects_today
