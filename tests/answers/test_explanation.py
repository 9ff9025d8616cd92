"""Explanations, followed line by line as an engineer with a calculator would."""

import json
import re

import pytest

from checker.answers.explanation import explain, explanation_of, verdicts_of
from checker.answers.explanation.simplify import simplified
from checker.answers.explanation.tree import ZERO, AppliedOperator, Step
from checker.common.problems import InputError
from checker.packs.loading import load_pack
from checker.reports.calculation.math_layout import in_one_line
from checker.reports.calculation.wording import CalculationWording
from checker.reports.document.calculation_html import calculation_html
from checker.reports.document.calculation_typst import calculation_data
from checker.reports.json_explanation import calculation_json
from checker.reports.terminal.explanation import explanation_lines
from checker.verdicts.evaluation import evaluate
from tests.support.calculator import keyed, slack
from tests.support.lines import DATA, ROOT, project_from, report_of, tree_of, worked_line

EXAMPLES = ROOT / "examples"
OPERATORS = ("epm-gm12", "aire-iec60826", "ebsa", "essa-ntr")
DESIGNS = [
    *((DATA / "uis-example-2.yaml", pack) for pack in ("essa-ntr", "icel")),
    *((EXAMPLES / "planted-faults.yaml", pack) for pack in ("epm-gm12", "aire-iec60826")),
    (EXAMPLES / "rural-feeder.yaml", "afinia"),
    (EXAMPLES / "urban-street.yaml", "ebsa"),
    (ROOT / "tests/cases/designs/h-frame.yaml", "epm-gm12"),
    (ROOT / "tests/cases/designs/branch-at-angle.yaml", "epm-gm12"),
    *((EXAMPLES / f"wood/example-3-{n}.yaml", "rus-wood") for n in ("3", "5", "8b")),
]
IDENTIFIER = re.compile(r"\b[a-z]{3,}_[a-z]\w*|\b(?:max|min|sin|abs|first|hypot|sqrt|table)\(")


@pytest.fixture(scope="module")
def uis():
    return report_of(tree_of(DATA / "uis-example-2.yaml"), "essa-ntr")


def explained(report, *asked):
    """The one explanation asked for, as English JSON."""
    (explanation,) = explain(report, *asked)
    return calculation_json(explanation, "en")


def lines(explanation):
    return [step["line"] for step in explanation["steps"]]


def step(explanation, quantity):
    (found,) = [step for step in explanation["steps"] if step["id"] == quantity]
    return found


def printed(report, *asked, full=False):
    verdicts = verdicts_of(report, *asked)
    return re.sub(
        "\x1b.*?m", "", "\n".join(explanation_lines(report, verdicts, "es", every=False, full=full))
    )


def follow(explanation):
    """Key the numbers of every step and of the check into a calculator, and compare."""
    for one in explanation["steps"]:
        numbers, value = one["numbers"], one["value"]
        if numbers and value is not None and not re.search(r"table\(|ƒ\(", numbers):
            if isinstance(value, float) and keyed(numbers) != value:
                assert abs(keyed(numbers) - value) <= slack(numbers), one["line"]
            elif not isinstance(value, str):
                assert keyed(numbers) == value, one["line"]
        if one["parts"]:
            assert sum(part["value"] for part in one["parts"]) == pytest.approx(value, abs=1e-5)
    verdict, numbers = explanation["verdict"], explanation["check"]["numbers"]
    if verdict["utilisation"] and verdict["utilisation"] != pytest.approx(1, abs=1e-3):
        left, sign, right = re.split(" ([<≤>≥]) ", numbers)
        ratio = keyed(left) / keyed(right)
        used = ratio if sign in "<≤" else 1 / ratio
        assert used == pytest.approx(verdict["utilisation"], rel=1e-3), numbers
    elif verdict["limit"] is None and verdict["status"] in ("pass", "fail", "warning"):
        assert keyed(numbers) == (verdict["status"] == "pass"), numbers


@pytest.mark.parametrize(("path", "pack"), DESIGNS, ids=lambda v: getattr(v, "stem", v))
def test_the_numbers_of_every_step_give_its_value_and_no_name_of_the_code_shows(path, pack):
    report = report_of(tree_of(path), pack)
    kinds = {(v.rule, v.status): v for v in report.verdicts()}
    assert kinds
    for verdict in kinds.values():
        explanation = explanation_of(report, verdict)
        document = calculation_json(explanation, "en")
        symbols = [one["symbol"] for one in document["steps"]]
        assert len(set(symbols)) == len(symbols)
        json.dumps(document, allow_nan=False)
        follow(document)
        wording = CalculationWording(explanation, "es")
        words = [in_one_line(side) for side in wording.check()]
        for one in explanation.steps:
            words += [wording.title(one), in_one_line(wording.equation(one))]
        assert not IDENTIFIER.findall(" ".join(words)), verdict.rule


def test_the_unbalance_of_uis_example_2_reads_like_the_guide(uis):
    explanation = explained(uis, "P1", "pole.bending", "unbalance")
    assert {
        "F_L = k_d·T_M = 0.5 × 342.35 = 171.17 daN",
        "h = H_l − h_c = 10.2 − 0.2 = 10 m",
        "M_Δ = Σ(F_L·h) = 3 × (171.17 × 10) = 5135.2 daN·m",
        "M_adm = M_R / FS = 5001 / 2.5 = 2000.4 daN·m",
    } <= set(lines(explanation))
    assert explanation["check"] == {"formula": "M_A ≤ M_adm", "numbers": "5135.2 ≤ 2000.4"}
    assert step(explanation, "load.along_dan")["about"] == "wire 1, 2, 3"
    assert "ec. 100" in [citation["clause"] for citation in explanation["case"]["citations"]]
    assert not any("wind_dan" in one["id"] for one in explanation["steps"])
    assert len(explanation["steps"]) < 25


@pytest.mark.parametrize("pack", [*OPERATORS, "icel"])
def test_uis_example_2_takes_at_most_60_lines_with_the_check_first(pack):
    report = report_of(tree_of(DATA / "uis-example-2.yaml"), pack)
    for asked in ((), ("pole.bending",), ("pole.bending", "normal")):
        short = printed(report, "P1", *asked).splitlines()
        assert len(short) <= 60
        assert re.match(r"(No c|C)umple: [\d.]+ \S+, con un límite de|Faltan datos", short[3])
    assert len(printed(report, "P1", *asked, full=True).splitlines()) > 100


def test_the_demand_is_a_table_of_force_times_height():
    """1.5 × 3 wires × (342.35 + 262.35) daN × sin 6°, at 12 − 1.8 − 0.2 m."""
    report = report_of(tree_of(DATA / "uis-example-2.yaml"), "ebsa")
    short = printed(report, "P1", "pole.bending", "normal")
    assert re.search(r"\(ángulo\) +284 daN × 10.00 m +2844 daN·m", short)
    assert re.search(r"Viento sobre el poste +[\d.]+ daN × +4.50 m", short)


def test_each_step_uses_only_those_before_it(uis):
    steps = explained(uis, "P1", "pole.bending", "normal")["steps"]
    for number, one in enumerate(steps):
        later = {other["symbol"] for other in steps[number:]}
        assert not later & set(re.findall(r"«.*?»|[\w\[\]]+", one["formula"] or ""))


def test_inputs_defaults_and_tables_say_what_they_are(uis):
    explanation = explained(uis, "P1", "pole.bending", "normal")
    origins = {one["id"]: one["origin"] for one in explanation["steps"]}
    assert origins["site.altitude_m"] == "design"
    assert origins["pole.length_m"] == "catalog"
    assert origins["structure.embedment_m"] == "default"
    assert "Q = table(θ_m, Alt) = table(24, 959) = 0.529" in lines(explanation)


def test_it_names_the_wire_that_breaks(uis):
    """The span behind pulls harder, so the worst is to lose the one ahead."""
    details = explained(uis, "P1", "pole.bending", "broken_wire")["case"]["details"]
    assert re.fullmatch(r"wire \d of R1 breaks, in the span ahead", details[-1])


def test_missing_data_shows_as_missing():
    tree = worked_line()
    del tree["site"]["altitude_m"]
    explanation = explained(report_of(tree, "epm-gm12"), "P2", "pole.bending", "normal")
    assert explanation["verdict"]["status"] == "missing_data"
    assert step(explanation, "site.altitude_m")["origin"] == "missing"
    assert explanation["grounds"][0]["id"] == "site.altitude_m"
    assert explanation["check"]["numbers"].startswith("? ≤")


def test_it_names_the_step_at_which_a_calculation_fails(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "id: own\nextends: ebsa\nquantities: {structure: {\n"
        "  shortfall: {title: Raíz imposible, formula: sqrt(1 - pole.length_m)},\n"
        "  safety_factor: {formula: 2 * shortfall}}}",
        encoding="utf-8",
    )
    report = evaluate(project_from(worked_line()), load_pack(tmp_path / "own.yaml"))
    explanation = explained(report, "P2", "pole.bending", "normal")
    assert explanation["verdict"]["status"] == "error"
    assert [g["id"] for g in explanation["grounds"] if g["kind"] == "failure"] == [
        "structure.shortfall"
    ]
    assert "√(1 − 12.00) = ?" in printed(report, "P2", "pole.bending", "normal")


def test_a_long_sum_is_cut_with_a_count_and_still_adds_up():
    tree = worked_line()
    spans = [30 + number for number in range(40)]
    tree["structures"] = [{"id": f"P{n}", "pole": "12x1050"} for n in range(41)]
    stops = [{"structure": f"P{n}", "span_m": span} for n, span in enumerate(spans)]
    tree["routes"][0]["stops"] = [*stops, "P40"]
    section = f"{tree['routes'][0]['id']}/P0..P40"
    explanation = explained(report_of(tree, "ebsa"), section, "conductor.tension", "min_temp")
    ruling = step(explanation, "section.ruling_span_m")["numbers"]
    assert "{34 more}" in ruling
    assert keyed(ruling) == pytest.approx((sum(a**3 for a in spans) / sum(spans)) ** 0.5, rel=1e-4)


def test_a_page_typesets_every_step_once_and_keeps_names_as_text():
    tree = tree_of(DATA / "uis-example-2.yaml")
    tree["routes"][0]["id"] = "<b>R"
    (explanation,) = explain(report_of(tree, "ebsa"), "P1", "pole.bending", "normal")
    page = calculation_html(explanation, "es")
    assert "<mfrac><msub><mi>M</mi><mtext>R</mtext></msub><mi>FS</mi></mfrac>" in page
    assert "&lt;b&gt;R/A..P1" in page
    assert "<b>R/" not in page
    ids = re.findall(r' id="(step-\d+)"', page)
    assert len(ids) == len(set(ids)) > 25
    assert set(re.findall(r'href="#(.*?)"', page)) <= set(ids)


def test_the_four_printers_show_one_step_of_the_tree_alike(uis):
    """The guide's pole breaks at 5001 daN·m, and its safety factor is 2.5."""
    asked = "P1", "pole.bending", "unbalance"
    (explanation,) = explain(uis, *asked)
    _, limit = explanation.check.operands
    assert [(used.symbol, used.value) for used in limit.inputs] == [
        ("M_R", pytest.approx(5001, abs=0.5)),
        ("FS", 2.5),
    ]

    assert "M_adm = M_R / FS = 5001 / 2.5 = 2000 daN·m" in printed(uis, *asked)
    assert step(calculation_json(explanation, "en"), limit.id)["numbers"] == "5001 / 2.5"
    assert "<mfrac><mn>5001</mn><mn>2.5</mn></mfrac>" in calculation_html(explanation, "en")
    sections = calculation_data(explanation, "en", every_step=False)["sections"]
    (for_limit,) = (section for section in sections if section["title"] == "Limit")
    assert for_limit["entries"][0]["step"]["equation"]["parts"][-1] == {
        "kind": "MathFraction",
        "above": {"kind": "MathNumber", "text": "5001"},
        "below": {"kind": "MathNumber", "text": "2.5"},
    }


def test_a_zero_hides_a_known_value_and_never_a_missing_one():
    known = Step("span.length_m", "design", "a", None, 60.0)
    missing = Step("site.altitude_m", "missing", "Alt", None, None)
    assert simplified("*", (ZERO, known)) == ZERO
    assert simplified("+", (ZERO, missing)) is missing
    assert simplified("*", (ZERO, missing)) == AppliedOperator("*", (ZERO, missing))
    assert simplified("/", (ZERO, missing)) == AppliedOperator("/", (ZERO, missing))


def test_an_imperial_pack_shows_feet_too():
    report = report_of(tree_of(EXAMPLES / "wood/example-3-3.yaml"), "rus-wood")
    element = report.project.design.structures[0].id
    written = []
    for explanation in explain(report, element):
        written += lines(calculation_json(explanation, "en"))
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
