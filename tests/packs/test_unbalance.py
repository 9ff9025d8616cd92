"""The keys of a hypothesis in which every wire pulls out of balance."""

import math

import pytest
from pytest import approx

from checker.common.problems import InputError
from checker.verdicts.evaluation import evaluate
from tests.support.lines import project_from, worked_line

WIRES_DAN = 3 * 100  # The worked line's three wires, at their daily tension.


def unbalance(share, more=""):
    return f"hypotheses: {{skid: {{state: daily, unbalance: '{share}', basis: assumed{more}}}}}"


def greatest_at_each_pole(pack, force, deflection_deg=0):
    tree = worked_line()
    tree["routes"][0]["stops"][1]["deflection_deg"] = deflection_deg
    sheet = evaluate(project_from(tree), pack).sheet
    formula = f"cases.max(abs(loads.sum({force})), hypothesis.name == 'skid')"
    return sheet.numbers("structure", formula).tolist()


@pytest.mark.parametrize(
    ("share", "expected"),
    [
        ("0.5 if dead_end else 0.08", [0.5, 0.08, 0.5]),
        ("wind_span_m / 100", [0.25, 0.5, 0.25]),
        ("0.7 if state.ice_mm > 0 else 0.3", [0.3, 0.3, 0.3]),
    ],
)
def test_the_share_is_a_formula_of_the_stop_or_of_the_hypothesis(overlay, share, expected):
    along_dan = greatest_at_each_pole(overlay(unbalance(share), "retie"), "along_dan")
    assert along_dan == approx([WIRES_DAN * one for one in expected])


def test_an_angle_keeps_its_pull_only_if_the_pack_says_so(overlay):
    assert greatest_at_each_pole(overlay(unbalance(0.2), "retie"), "across_dan", 40)[1] == 0

    # One side pulls with the whole tension and the other with 80 %, each at 20° from the bisector.
    pack = overlay(unbalance(0.2, ", unbalance_keeps_angle: true"), "retie")
    across_dan = WIRES_DAN * (1 + 0.8) * math.sin(math.radians(20))
    along_dan = WIRES_DAN * (1 - 0.8) * math.cos(math.radians(20))
    assert greatest_at_each_pole(pack, "across_dan", 40) == approx([0, across_dan, 0])
    assert greatest_at_each_pole(pack, "along_dan", 40) == approx([60, along_dan, 60])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (unbalance("0.5 if dead_nd else 0.1"), "skid.unbalance.*has no «dead_nd».*dead_end"),
        (unbalance("dead_end"), "skid.unbalance"),
        ("hypotheses: {normal: {unbalance_keeps_angle: true}}", "that has «unbalance»"),
    ],
)
def test_an_unbalance_that_cannot_work_is_refused(overlay, text, cause):
    with pytest.raises(InputError, match=cause):
        overlay(text)
