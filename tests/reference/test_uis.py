"""The two worked examples of the UIS guide (2023), appendix A, in daN and daN·m."""

import pytest

from tests.support.lines import DATA, report_of, tree_of, verdict


def example(number, pole=None):
    tree = tree_of(DATA / f"uis-example-{number}.yaml")
    if pole:
        tree["structures"][1]["pole"] = pole
    return report_of(tree, "essa-ntr")


@pytest.mark.parametrize(
    ("number", "printed"), [(1, (1.1789, 0.0345, 10.2332)), (2, (5.0786, 0.4297, 27.9935))]
)
def test_wind_on_wire_insulator_and_pole(number, printed):
    sheet = example(number).sheet
    at_p1 = ("lead.wire_wind_dan", "lead.insulator_wind_dan", "structure.wind_dan")
    assert [sheet.numbers("stop", f)[1] for f in at_p1] == pytest.approx(printed, rel=0.005)


@pytest.mark.parametrize(
    ("number", "pole", "hypothesis", "moment", "allowed"),
    [
        (1, None, "normal", 52.598, 1280.256),
        (1, None, "broken_wire", 1384.35, 1280.256),
        (1, None, "unbalance", 2063.86, 1280.256),
        (1, "8x750", "unbalance", 2063.86, 1882.88),
        (1, "8x1050", "normal", 61.27, 2636.032),
        (1, "8x1050", "unbalance", 2063.86, 2636.032),
        # The guide prints 3151.6: it puts the wind span on six wires where there are three.
        (2, None, "normal", 3054.3, 2000.4),
        (2, None, "broken_wire", 3135.69, 2000.4),
        (2, None, "unbalance", 5135.175, 2000.4),
        (2, "12x1050", "unbalance", 5135.175, 4118.8),
        (2, "12x1350", "unbalance", 5135.175, 5295.6),
    ],
)
def test_bending(number, pole, hypothesis, moment, allowed):
    found = verdict(example(number, pole), "pole.bending", "P1", hypothesis)
    assert (found.demand, found.limit) == pytest.approx((moment, allowed), rel=0.005)
    assert found.status == ("pass" if moment < allowed else "fail")
    assert found.unit == "daN·m"
    assert found.basis in ("secondary", "assumed")  # the latter where the ground is taken as flat


def test_neighbours_get_no_verdicts():
    judged = {v.element for v in example(1).verdicts() if v.kind == "structure"}
    assert judged == {"P1"}
