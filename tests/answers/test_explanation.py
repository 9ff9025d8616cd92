"""Explanations, followed line by line as an engineer with a calculator would."""

import json
import re

import pytest

from checker.answers.explanation import explain
from checker.common.problems import InputError
from tests.support.calculator import keyed, slack
from tests.support.lines import DATA, ROOT, report_of, tree_of, worked_line

EXAMPLES = ROOT / "examples"
OPERATORS = ("epm-gm12", "aire-iec60826", "ebsa", "essa-ntr")
DESIGNS = [
    *((DATA / "uis-example-2.yaml", pack) for pack in (*OPERATORS, "icel")),
    *((path, pack) for path in sorted(EXAMPLES.glob("*.yaml")) for pack in OPERATORS),
    *((path, "rus-wood") for path in sorted(EXAMPLES.glob("wood/*.yaml"))),
]


@pytest.fixture(scope="module")
def uis():
    return report_of(tree_of(DATA / "uis-example-2.yaml"), "essa-ntr")


def lines(explanation, language="en"):
    return [step.line(language) for step in explanation.steps]


def step(explanation, quantity):
    (found,) = [step for step in explanation.steps if step.id == quantity]
    return found


def follow(explanation):
    for one in explanation.steps:
        if one.numbers and one.value is not None and not re.search(r"table\(|ƒ\(", one.numbers.en):
            worked = keyed(one.numbers.en)
            if isinstance(one.value, float) and worked != one.value:
                assert abs(worked - one.value) <= slack(one.numbers.en), one.line("en")
            else:
                assert worked == one.value, one.line("en")
    verdict = explanation.verdict
    if verdict.utilisation and verdict.utilisation != pytest.approx(1, abs=1e-3):
        left, sign, right = re.split(" ([<≤>≥]) ", explanation.numbers.en)
        ratio = keyed(left) / keyed(right)
        used = ratio if sign in "<≤" else 1 / ratio
        assert used == pytest.approx(verdict.utilisation, rel=1e-3), explanation.numbers.en
    elif verdict.limit is None and verdict.status in ("pass", "fail", "warning"):
        assert keyed(explanation.numbers.en) == (verdict.status == "pass"), explanation.numbers.en


@pytest.mark.parametrize(("path", "pack"), DESIGNS, ids=lambda v: getattr(v, "stem", v))
def test_the_printed_numbers_of_every_step_give_its_value(path, pack):
    report = report_of(tree_of(path), pack)
    kinds = {(v.rule, v.hypothesis, v.status): v for v in report.verdicts()}
    assert kinds
    for verdict in kinds.values():
        (explanation,) = explain(report, verdict.element, verdict.rule, verdict.hypothesis)
        assert explanation.verdict == verdict
        symbols = [one.symbol for one in explanation.steps]
        assert len(set(symbols)) == len(symbols)
        json.dumps(explanation.to_json("es"), allow_nan=False)
        follow(explanation)


def test_the_unbalance_of_uis_example_2_reads_like_the_guide(uis):
    (explanation,) = explain(uis, "P1", "pole.bending", "unbalance")
    assert {
        "F_L = k_d·T_M = 0.5 × 342.35 = 171.17 daN",
        "h = H_l − h_c = 10.2 − 0.2 = 10 m",
        "M_Δ = Σ(F_L·h) = 3 × (171.17 × 10) = 5135.2 daN·m",
        "M_adm = M_R / FS = 5001 / 2.5 = 2000.4 daN·m",
    } <= set(lines(explanation))
    assert (explanation.formula.en, explanation.numbers.en) == ("M_A ≤ M_adm", "5135.2 ≤ 2000.4")
    assert step(explanation, "load.along_dan").about.es == "cable 1, 2, 3"
    assert "UIS ec. 100" in map(str, explanation.case.source.citations)
    assert not any("wind" in one.id for one in explanation.steps)
    assert len(explanation.steps) < 20


def test_each_step_uses_only_those_before_it(uis):
    (explanation,) = explain(uis, "P1", "pole.bending", "normal")
    for number, one in enumerate(explanation.steps):
        later = {other.symbol for other in explanation.steps[number:]}
        assert not later & set(
            re.findall(r"«.*?»|[\w\[\]]+", one.formula.en if one.formula else "")
        )


def test_inputs_defaults_and_tables_say_what_they_are(uis):
    (explanation,) = explain(uis, "P1", "pole.bending", "normal")
    origins = {one.id: one.origin for one in explanation.steps}
    assert origins["site.altitude_m"] == "design"
    assert origins["pole.length_m"] == "catalog"
    assert origins["structure.embedment_m"] == "default"
    assert "Q = table(θ_m, Alt) = table(24, 959) = 0.529" in lines(explanation)


def test_it_names_the_wire_that_breaks(uis):
    """The span behind pulls harder, so the worst is to lose the one ahead."""
    (explanation,) = explain(uis, "P1", "pole.bending", "broken_wire")
    assert re.fullmatch(r"wire \d of R1 breaks, in the span ahead", explanation.case.details[-1].en)


def test_missing_data_shows_as_missing(uis):
    (explanation,) = explain(uis, "R1/A-P1", "clearance.ground")
    assert explanation.verdict.status == "missing_data"
    assert [one.value for one in explanation.steps if one.origin == "missing"] == [None]
    assert explanation.grounds[0].id == "site.temperature_c.conductor_max"
    assert explanation.numbers.en.startswith("? ≥")


def test_a_long_sum_is_cut_with_a_count_and_still_adds_up():
    tree = worked_line()
    spans = [30 + number for number in range(40)]
    tree["structures"] = [{"id": f"P{n}", "pole": "12x1050"} for n in range(41)]
    stops = [{"structure": f"P{n}", "span_m": span} for n, span in enumerate(spans)]
    tree["routes"][0]["stops"] = [*stops, "P40"]
    section = f"{tree['routes'][0]['id']}/P0..P40"
    (explanation,) = explain(report_of(tree, "ebsa"), section, "conductor.tension", "min_temp")
    ruling = step(explanation, "section.ruling_span_m").numbers.en
    assert "{34 more}" in ruling
    assert keyed(ruling) == pytest.approx((sum(a**3 for a in spans) / sum(spans)) ** 0.5, rel=1e-4)


def test_an_imperial_pack_shows_feet_too():
    report = report_of(tree_of(EXAMPLES / "wood/example-3-3.yaml"), "rus-wood")
    element = report.project.design.structures[0].id
    written = {line for explanation in explain(report, element) for line in lines(explanation)}
    assert "L = 16.764 m (55 ft)" in written


@pytest.mark.parametrize(
    ("names", "nearest"),
    [
        (("p1",), "P1"),
        (("P1", "pole.bend"), "pole.bending"),
        (("P1", "pole.bending", "broken"), "broken_wire"),
    ],
)
def test_an_unknown_name_is_refused_with_the_nearest(uis, names, nearest):
    with pytest.raises(InputError) as refusal:
        explain(uis, *names)
    assert f"did you mean {nearest}" in refusal.value.describe("en")
