"""A design fails only on what it says. Over its limit on anything else, it is asked about."""

import json

import pytest
import yaml
from pytest import approx

import checker
from checker.answers.explanation.builder import explain
from checker.packs.lint import lint_pack
from checker.packs.loading import load_pack
from checker.reports.worst_status import worst_statuses
from checker.verdicts.evaluation import evaluate
from checker.verdicts.findings import findings_of
from checker.verdicts.status import WORST_FIRST
from tests.support.lines import (
    ALL_OPERATORS,
    OPERATORS,
    case_design,
    pack,
    project_from,
    report_of,
    verdict,
    worked_line,
)


def statuses(report, *rules, at):
    return {v.status for rule in rules for v in report.verdicts(rule) if v.element == at}


def weak_line(**doubts):
    """The worked line in soft soil. Its ends pull 3 x 200 daN at 10 m, and have no guys."""
    tree = worked_line(soil="soft", wind_speed_ms=0)
    tree["routes"][0]["stringing"] = {"daily_percent": 10}
    tree["structures"][0]["doubts"] = doubts
    return tree


# Parts that Apoyo chose


def test_an_assumed_anchor_over_its_limit_is_a_question_with_its_figures():
    report = report_of(case_design("counted-anchor"), "aire-iec60826")
    anchor = verdict(report, "guy.strength", "P1/G1")
    assert report.status == "incomplete"
    assert (anchor.status, anchor.missing) == ("missing_data", ("structures.guys.rod_m",))
    assert anchor.utilisation == approx(3.34, abs=0.01)
    assert anchor.demand / anchor.limit == approx(anchor.utilisation)

    (finding,) = findings_of(report, "es").blocking
    assert "334 %" in finding.text
    assert finding.mend == "Indique la longitud de la varilla o la capacidad del ancla."


def test_the_same_anchor_fails_once_its_rod_is_stated():
    tree = case_design("counted-anchor")
    tree["structures"][0]["guys"][0]["rod_m"] = 1.8
    report = report_of(tree, "aire-iec60826")
    assert verdict(report, "guy.strength", "P1/G1").status == "fail"
    assert report.counts["missing_data"] == 0


@pytest.mark.parametrize(("guy", "status"), [({}, "missing_data"), ({"cable": "EHS 3/8"}, "fail")])
def test_a_cable_fails_only_if_the_design_names_it(guy, status):
    """Three wires at 800 daN pull 3733 daN on a guy at 50°. EBSA allows half of 6850."""
    tree = worked_line(wind_speed_ms=0)
    tree["routes"][0]["stringing"] = {"daily_percent": 40}
    tree["structures"][0]["guys"] = [{"count": 1, "anchor_capacity_dan": 9000} | guy]
    assert statuses(report_of(tree, "ebsa"), "guy.strength", at="P1/G1") == {status}


def test_a_stated_anchor_fails_though_the_same_check_holds_a_cable_that_we_chose():
    tree = worked_line(wind_speed_ms=0)
    tree["routes"][0]["stringing"] = {"daily_percent": 40}
    tree["structures"][0]["guys"] = [{"count": 1, "anchor_capacity_dan": 1000}]
    strength = verdict(report_of(tree, "ebsa"), "guy.strength", "P1/G1")
    assert (strength.status, strength.limit) == ("fail", 1000)


def test_a_verdict_that_rests_on_two_questions_asks_both():
    tree = case_design("counted-anchor")
    tree["structures"][0]["doubts"] = {"soil": "II"}
    findings = findings_of(report_of(tree, "aire-iec60826"), "en").blocking
    (finding,) = [one for one in findings if one.element == "P1/G1"]
    assert "soil" in finding.mend
    assert "rod" in finding.mend


def test_a_pole_is_not_failed_for_where_we_put_its_guys():
    tree = case_design("counted-guys")
    report = report_of(tree, "epm-gm12")
    bending = verdict(report, "pole.bending", "P2", "unbalance")
    assert (bending.status, bending.missing) == ("missing_data", ("structures.guys.azimuth_deg",))
    assert report.counts["fail"] == 0

    guy = {"cable": "EHS 3/8", "below_top_m": 0.3, "angle_deg": 50, "rod_m": 2, "earthed": True}
    for azimuths_deg, status in (((90, 270), "fail"), ((0, 180), "pass")):
        tree["structures"][1]["guys"] = [guy | {"azimuth_deg": one} for one in azimuths_deg]
        assert report_of(tree, "epm-gm12").status == status


def test_a_crossarm_that_a_code_does_not_give_is_a_question_and_one_that_is_named_fails():
    tree = case_design("coded-arms")
    stress = verdict(report_of(tree, "afinia"), "crossarm.stress", "P1")
    assert (stress.status, stress.utilisation) == ("missing_data", approx(1.45, abs=0.01))

    tree["routes"][0]["assembly"] = "flat"
    assert verdict(report_of(tree, "afinia"), "crossarm.stress", "P1").status == "fail"


@pytest.mark.parametrize("pack_id", ALL_OPERATORS)
def test_a_code_makes_no_question_of_bending_or_overturning(pack_id):
    tree = case_design("coded-arms")
    tree["site"]["temperature_c"] = worked_line()["site"]["temperature_c"]
    tree["structures"][0] = {"id": "P1", "pole": "12x510"}
    report = report_of(tree, pack_id)
    assert statuses(report, "pole.strength", "pole.stability", at="P1") == {"fail"}


def test_the_ground_under_a_circuit_that_we_hung_is_a_question():
    """At 10 m less 4 m, with 0.93 m of sag, the wire is under RETIE's 5.6 m."""
    tree = worked_line()
    tree["routes"][0]["lowered_m"] = 4
    assert statuses(report_of(tree, "retie"), "clearance.ground", at="R1/P1-P2") == {"fail"}
    tree["routes"][0]["lowered_assumed"] = True
    clearance = verdict(report_of(tree, "retie"), "clearance.ground", "R1/P1-P2")
    assert (clearance.status, clearance.missing) == ("missing_data", ("routes.lowered_m",))


# Text that was not read


@pytest.mark.parametrize("pack_id", OPERATORS)
@pytest.mark.parametrize(
    ("about", "bending"), [("guys", "missing_data"), ("foundation", "fail"), ("soil", "fail")]
)
def test_unread_text_questions_only_what_it_could_answer_on_its_own_pole(pack_id, about, bending):
    report = report_of(weak_line(**{about: "CM12"}), pack_id)
    assert statuses(report, "pole.stability", at="P1") == {"missing_data"}
    assert statuses(report, "pole.strength", at="P1") == {bending}
    assert statuses(report, "pole.stability", "pole.strength", at="P3") == {"fail"}
    assert statuses(report, "pole.embedment", at="P1") == {"pass"}

    findings = findings_of(report, "en").blocking
    (question,) = [one for one in findings if one.cause == f"question unread_{about}"]
    assert question.text.startswith("P1: «CM12» was not read")


def test_an_unread_tension_questions_the_wire_and_the_poles_that_hold_it():
    tree = worked_line(wind_speed_ms=0)
    tree["routes"][0] |= {"stringing": {"daily_percent": 30}, "doubts": {"stringing": "T-2"}}
    report = report_of(tree, "retie")
    assert verdict(report, "conductor.tension", "R1/P1..P3", "stringing").status == "missing_data"
    assert statuses(report, "pole.strength", at="P1") == {"missing_data"}
    assert report.counts["fail"] == 0


def test_an_unread_elevation_questions_the_clearance_of_its_own_spans():
    tree = worked_line()
    tree["routes"][0]["lowered_m"] = 4
    for structure in tree["structures"]:
        del structure["ground_m"]
    tree["structures"][0]["doubts"] = {"ground": "K0+12"}
    report = report_of(tree, "retie")
    assert statuses(report, "clearance.ground", at="R1/P1-P2") == {"missing_data"}
    assert statuses(report, "clearance.ground", at="R1/P2-P3") == {"fail"}


def test_a_question_is_explained_with_its_calculation():
    report = report_of(weak_line(foundation="CM12"), "retie")
    (explanation,) = explain(report, "P1", "pole.stability")
    assert explanation.steps
    assert "structures.doubts.foundation" in {one.id for one in explanation.assumptions}


# Packs


def test_every_question_names_rules_that_exist():
    packs = [pack(pack_id) for pack_id in (*ALL_OPERATORS, "rus-wood")]
    rule_ids = {rule_id for each in packs for rule_id in each.definition.rules}
    for question in packs[0].definition.questions.values():
        for pattern in question.rules:
            alone = question.model_copy(update={"rules": (pattern,)})
            assert any(map(alone.concerns, rule_ids)), pattern


def pack_that_asks_the_depth(folder, about):
    question = {
        "title": "Depth",
        "each": "structure",
        "when": "not given(embedment_m)",
        "about": about,
        "rules": "pole.stability",
        "missing": "structures.embedment_m",
        "says": "the usual depth was taken",
        "asks": "Give the depth.",
    }
    questions = {"unread_soil": None, "depth": question}
    overlay = {"id": "own", "extends": "retie", "questions": questions}
    (folder / "own.yaml").write_text(yaml.safe_dump(overlay))
    return load_pack(str(folder / "own.yaml"))


def test_a_question_about_a_misspelt_name_is_reported(tmp_path):
    (problem,) = lint_pack(pack_that_asks_the_depth(tmp_path, "pole.embedment_m"))
    assert "the pack has no «pole.embedment_m»" in problem.describe("en")


def test_a_pack_declares_a_question_of_its_own_and_removes_an_inherited_one(tmp_path):
    tree = weak_line(soil="II")
    tree["structures"][0]["embedment_m"] = 1.8
    report = evaluate(project_from(tree), pack_that_asks_the_depth(tmp_path, "embedment_m"))
    assert statuses(report, "pole.stability", at="P1") == {"fail"}
    assert verdict(report, "pole.stability", "P3").missing == ("structures.embedment_m",)


# Warnings that are said once


def test_a_doubt_is_said_once_and_colours_no_pole(tmp_path):
    """ICEL's wind at 20 m/s overturns a middle pole with some 700 daN·m.

    Soft soil allows 1336 daN·m at the figure that the norm takes, and 534 at its weakest.
    """
    tree = worked_line(soil="soft")
    tree["structures"].append({"id": "P4", "pole": "12x1050", "ground_m": 0})
    tree["routes"][0]["stops"][2:] = [{"structure": "P3", "span_m": 50}, "P4"]
    for end in (0, 3):
        tree["structures"][end]["review"] = False
    report = report_of(tree, "icel")
    assert statuses(report, "pole.overturning_doubt", at="P2") == {"warning"}
    assert [WORST_FIRST[one] for one in worst_statuses(report, "structure")[1:3]] == ["pass"] * 2

    (tmp_path / "line.yaml").write_text(yaml.safe_dump(tree))
    (stored,) = json.loads(checker.check(tmp_path / "line.yaml", "icel").render())["reports"]
    (advice,) = [one for one in stored["advice"] if "pole.overturning_doubt" in one["rules"]]
    assert (advice["kind"], advice["structures"]) == ("project", [])
    assert [stored["verdicts"][number]["element"] for number in advice["verdicts"]] == ["P2", "P3"]
