"""Every verdict that stops a design is told once, in a sentence, under its cause."""

import json
import re
from dataclasses import replace

import pytest
import yaml

from checker.common.language import Text
from checker.common.problems import InputError, Place
from checker.common.unread import Unread
from checker.packs.loading import list_packs, load_pack
from checker.reports.formats import render
from checker.reports.outline import outline_of
from checker.reports.view_loading import view_of
from checker.verdicts import number_format
from checker.verdicts.evaluation import evaluate
from checker.verdicts.findings import findings_of, stored_findings
from checker.verdicts.result import Result
from checker.verdicts.wording import RuleAuthority, authority_line
from tests.benchmarks.rough_line import rough_line
from tests.support.lines import OPERATORS, ROOT, pack, project_from, report_of, tree_of, worked_line

PLANTED = ROOT / "examples" / "planted-faults.yaml"
CASES = ROOT / "tests" / "cases" / "designs"
SPAN_RULE = {"title": "Short spans", "each": "span", "basis": "assumed", "check": "length_m <= 40"}


def stored(report, language="en"):
    result = Result(report.project, (report,))
    return json.loads(render(result, "json", language))["reports"][0]


def observations(report):
    (view,) = view_of(Result(report.project, (report,)), "en").reports
    return outline_of(view).blocking


def report_under(tmp_path, tree=None, **definition):
    (tmp_path / "mine.yaml").write_text(yaml.safe_dump({"id": "mine"} | definition))
    return evaluate(project_from(tree or worked_line()), load_pack(tmp_path / "mine.yaml"))


def stopping_places(report):
    return [
        place
        for place, v in enumerate(report["verdicts"])
        if v["status"] in ("fail", "error")
        or (v["status"] == "missing_data" and not report["rules"][v["rule"]]["advisory"])
    ]


@pytest.fixture(scope="module")
def planted():
    project = project_from(tree_of(PLANTED))
    return {name: stored(evaluate(project, pack(name))) for name in OPERATORS}


def test_each_planted_fault_is_one_finding(planted):
    causes = {f["element"]: f["cause"] for f in planted["epm-gm12"]["findings"]}
    assert len(planted["epm-gm12"]["findings"]) == 7
    assert causes == {
        "F1/G1": "anchor",
        "F2": "abnormal_only",
        "F3": "shallow",
        "F4": "unguyed_angle",
        "R1/F5-F6": "low_wire",
        "F6": "unearthed",
        "F7/G1": "guy_insulation",
    }
    told = {f["element"]: f for f in planted["epm-gm12"]["findings"]}
    assert re.match(
        r"F4: the 35° angle has no guy; .* 1\.2 times .* would overturn", told["F4"]["text"]
    )
    assert told["F3"]["mend"] == "Set it at least 1.80 m deep."  # a tenth of 12 m, and 0.6 m


def test_every_verdict_that_stops_a_design_is_in_exactly_one_finding(planted):
    bare = tree_of(PLANTED)
    del bare["site"]["wind_region"]
    for report in (*planted.values(), stored(report_of(bare, "ebsa"))):
        places = [place for finding in report["findings"] for place in finding["verdicts"]]
        assert sorted(places) == stopping_places(report)
        for finding in report["findings"]:
            own = [report["verdicts"][place] for place in finding["verdicts"]]
            assert {(v["element"], v["status"]) for v in own} == {
                (finding["element"], finding["status"])
            }
            uses = [v["utilisation"] for v in own if v["utilisation"]]
            assert uses == sorted(uses, reverse=True)


@pytest.mark.parametrize("shipped", list_packs(), ids=lambda one: one.id)
def test_every_shipped_rule_has_a_cause_that_can_speak_of_it(shipped):
    causes, rules = shipped.definition.findings, shipped.definition.rules

    def can_tell(cause, name):
        subject = rules[name].each
        element = subject
        for link in filter(None, shipped.subjects[subject].element.split(".")):
            element = shipped.subjects[element].links[link].to
        fits = cause.each in (subject, element) or not any(cause.formulas())
        return name in cause.rules and fits and not cause.when

    assert [name for name in rules if not any(can_tell(c, name) for c in causes.values())] == []
    assert {one for c in causes.values() for one in (*c.explains, *c.part_of)} <= set(causes)
    for cause in causes.values():
        assert cause.mend and cause.says.es != cause.says.en
        for words in (cause.says, cause.mend):
            assert sorted(re.findall("{.*?}", words.es)) == sorted(re.findall("{.*?}", words.en))


def test_a_rule_that_no_cause_names_is_told_by_its_title_and_figures(tmp_path):
    report = report_under(tmp_path, rules={"it": SPAN_RULE})
    first, second = findings_of(report, "en").blocking
    assert (
        first.text == "R1/P1-P2: does not meet «Short spans»: 50.00 m, against a limit of 40.00 m"
    )
    (observation,) = observations(report)
    assert observation.findings == [first, second]
    assert observation.sentence().startswith("R1/P1-P2, R1/P2-P3: does not meet")


def test_a_pack_words_its_own_cause_with_figures_of_the_design(tmp_path):
    says = "{length_m} at {voltage_kv} is {gap} too long"
    cause = {"rules": ["it"], "each": "span", "title": "Long", "says": says, "mend": "{limit}"}
    report = report_under(tmp_path, rules={"it": SPAN_RULE}, findings={"long": cause})
    finding = findings_of(report, "en").blocking[0]
    assert (finding.sentence, finding.mend) == ("50.00 m at 13.2 kV is 10.00 m too long", "40.00 m")
    with pytest.raises(InputError, match="lenght_m"):
        report_under(
            tmp_path, rules={"it": SPAN_RULE}, findings={"long": cause | {"says": "{lenght_m}"}}
        )


def test_a_cause_whose_figure_cannot_be_had_goes_by_its_title(tmp_path):
    rule = SPAN_RULE | {"check": "length_m / 0 <= 40"}
    cause = {"rules": ["it"], "title": "Too long", "says": "{times} times", "mend": "Cut {gap}."}
    report = report_under(tmp_path, rules={"it": rule}, findings={"long": cause})
    finding = stored(report)["findings"][0]
    assert (finding["text"], finding["mend"]) == ("R1/P1-P2: too long", None)


def test_a_rule_may_advise_only_under_a_condition(tmp_path):
    rule = SPAN_RULE | {"advisory": "not has(start.back)"}
    report = report_under(tmp_path, rules={"it": rule})
    assert [v.status for v in report.verdicts()] == ["warning", "fail"]
    assert [len(part) for part in findings_of(report, "en")] == [1, 1]


def test_a_result_stored_with_no_findings_gets_them_from_its_verdicts(planted):
    early = {
        k: v for k, v in planted["ebsa"].items() if k not in ("findings", "advice", "hypotheses")
    }
    found = stored_findings(early, "en").blocking
    assert sorted(place for f in found for place in f.verdicts) == stopping_places(early)
    assert any(f.text.startswith("F3: does not meet «Pole embedment»: 1.40 m") for f in found)


def test_existing_structures_stand_apart_and_like_findings_share_a_line():
    tree = tree_of(PLANTED)
    for structure in tree["structures"]:
        structure |= {"earthed": False, "existing": structure["id"] in ("F4", "F5")}
    report = report_of(tree, "ebsa")
    found = findings_of(report, "en").blocking
    assert [f.existing for f in found] == sorted(f.existing for f in found)
    assert {f.element for f in found if f.existing} == {"F4", "F5"}
    lines = [one.sentence() for one in observations(report) if one.worst.cause == "unearthed"]
    assert lines == [
        "F1, F2, F3, F6, F7: the pole is not earthed",
        "F4, F5: the pole is not earthed",
    ]


@pytest.mark.parametrize(
    ("kind", "statuses", "outcome"),
    [
        ({}, ["missing_data"], "incomplete"),
        ({"may_bear": False}, ["warning"], "pass"),
        ({"ignored": True}, [], "pass"),
    ],
)
def test_unread_input_has_a_verdict_under_a_pack_that_extends_nothing(
    tmp_path, kind, statuses, outcome
):
    clean = report_under(tmp_path, rules={"it": SPAN_RULE | {"check": "length_m <= 60"}})
    unread = Unread("column", "Tiro X", Place(), Text("mapéela", "map it"), **kind)
    report = stored(evaluate(replace(clean.project, unread=(unread,)), clean.pack))
    own = [v for v in report["verdicts"] if (v["rule"], v["element"]) == ("input.unread", "Tiro X")]
    assert ([v["status"] for v in own], report["status"]) == (statuses, outcome)
    assert sum(report["counts"].values()) == len(report["verdicts"])
    told = [(f["text"], f["verdicts"]) for f in (*report["findings"], *report["advice"])]
    assert told == [("Tiro X: map it", [2])] * len(statuses)


def test_the_switch_of_the_abnormal_cases_heads_the_assumptions(planted):
    report = stored(report_of(tree_of(CASES / "urban-tangent.yaml"), "epm-gm12"))
    assert report["assumptions"][0]["id"] == "parameters.abnormal_at_tangents"
    assert (report["only_abnormal"], report["not_reviewed"]) == (["unbalance"], ["P1", "P3"])
    assert planted["epm-gm12"]["only_abnormal"] == []


def test_a_check_of_our_own_cites_no_operator():
    cited = [{"name": "GM-12", "clause": "7.4"}]
    ours = RuleAuthority("apoyo", cited)
    theirs = RuleAuthority("operator", cited)
    assert authority_line([ours], "en") == "Apoyo's own check"
    assert (
        authority_line([ours, theirs], "en") == "The operator's norm: GM-12 7.4 · Apoyo's own check"
    )


@pytest.mark.parametrize(
    ("demand", "limit", "unit", "status", "printed"),
    [
        (6370.4, 5295.6, "daN·m", "fail", ("6370", "5296")),
        (3.4434, 5.6, "m", "fail", ("3.44", "5.60")),
        (5.598, 5.6, "m", "fail", ("5.598", "5.60")),
        (5.602, 5.6, "m", "pass", ("5.60", "5.60")),
        (2000.44, 2000.41, "daN·m", "fail", ("2000.44", "2000.41")),
        (1.23456, 1.5, None, "fail", ("1.23", "1.5")),
        (None, float("inf"), "m", "fail", ("—", "∞")),
    ],
)
def test_figures_are_as_short_as_will_show_why(demand, limit, unit, status, printed):
    assert number_format.format_demand_and_limit(demand, limit, unit, status) == printed


def test_a_use_is_never_rounded_to_its_limit():
    assert [number_format.format_percent(use) for use in (0.9999, 1, 1.0001, 1.203)] == [
        *("99.9 %", "100 %", "100.1 %", "120 %")
    ]
    assert [number_format.format_ratio(use) for use in (1.004, 1.203)] == ["1.004", "1.2"]


@pytest.mark.parametrize("pack_id", OPERATORS)
def test_elements_that_fail_alike_get_the_findings_that_each_would_alone(pack_id):
    def findings_on(name, tree):
        findings = findings_of(report_of(tree, pack_id), "en").blocking
        return [one._replace(verdicts=()) for one in findings if one.element == name]

    line = rough_line(30)
    for name in ("P3", "P17"):
        alone = [{**one, "review": one["id"] == name} for one in line["structures"]]
        assert findings_on(name, line) == findings_on(name, {**line, "structures": alone}) != []


def test_a_report_s_findings_are_written_once_in_each_language():
    report = report_of(tree_of(PLANTED), "epm-gm12")
    assert findings_of(report, "en") is findings_of(report, "en")
    assert findings_of(report, "en") != findings_of(report, "es")
