"""Guys that a table only counts."""

import pytest
from pytest import approx

from checker.common.problems import InputError
from tests.support.lines import OPERATORS, project_from, report_of, verdict, worked_line


def with_guys(row, *guys, frame=None, **stop):
    tree = worked_line(wind_speed_ms=0)
    tree["structures"][row] |= {"guys": list(guys), "frame": frame}
    tree["routes"][0]["stops"][1] |= stop
    return tree


def placed(tree, *names):
    sheet = report_of(tree, "retie").sheet
    return [sheet.numbers("guy", name).round(3) % 360 for name in names]


@pytest.mark.parametrize(
    ("row", "count", "stop", "azimuths"),
    [
        (0, 2, {}, [180, 180]),
        (2, 1, {}, [0]),
        (1, 1, {"deflection_deg": 40}, [290]),
        (1, 1, {"deflection_deg": -40, "function": "anchor"}, [70]),
        (1, 2, {"function": "anchor"}, [0, 180]),
        (1, 3, {"deflection_deg": 40, "function": "anchor"}, [0, 220, 290]),
        (1, 2, {}, [90, 270]),
        (1, 2, {"deflection_deg": 4}, [92, 272]),
        (1, 1, {"deflection_deg": -4}, [88]),
        (1, 2, {"deflection_deg": 6}, [273, 273]),
    ],
)
def test_they_stand_against_the_pull_or_against_each_side(row, count, stop, azimuths):
    (found,) = placed(with_guys(row, {"count": count}, **stop), "azimuth_deg")
    assert sorted(found) == approx(azimuths)


def test_a_count_is_of_the_whole_frame():
    tree = with_guys(1, {"count": 4}, frame={"spacing_m": 2}, function="anchor")
    found = zip(*placed(tree, "pole_number", "azimuth_deg"), strict=True)
    assert sorted(found) == [(1, 0), (1, 180), (2, 0), (2, 180)]


@pytest.mark.parametrize(("count", "depths_m"), [(1, [1.3]), (2, [0.3, 2.3])])
def test_they_stand_at_the_wires_that_they_hold(count, depths_m):
    tree = with_guys(0, {"count": count})
    tree["routes"].append(tree["routes"][0] | {"id": "R2", "lowered_m": 2})
    assert placed(tree, "below_top_m")[0] == approx(depths_m)


def test_what_is_stated_stays_and_each_has_its_own_anchor():
    report = report_of(with_guys(0, {"count": 2, "below_top_m": 0.2, "angle_deg": 60}), "retie")
    assert verdict(report, "guy.anchor", "P1/G2").demand == approx(300 / 0.5 / 2)


@pytest.mark.parametrize("pack_id", OPERATORS)
def test_what_is_left_out_is_listed_and_fails_nothing(pack_id):
    report = report_of(with_guys(0, {"count": 1}), pack_id)
    of_guy = [v for v in report.verdicts() if v.element == "P1/G1"]
    assert "fail" not in {v.status for v in of_guy}
    assert {v.missing for v in of_guy} <= {(), ("structures.guys.rod_m",)}
    assumed = {ground.id for ground in report.assumptions}
    assert {"guy.azimuth_deg", "guy.below_top_m", "guy.angle_deg", "guy.cable"} <= assumed


def test_a_guy_with_an_azimuth_must_be_whole():
    with pytest.raises(InputError, match="also needs below_top_m, angle_deg"):
        project_from(with_guys(0, {"cable": "EHS 3/8", "azimuth_deg": 180}))
