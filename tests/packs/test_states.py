"""A pack's weather states."""

import pytest

from checker.common.problems import InputError
from checker.verdicts.evaluation import evaluate
from tests.support.lines import project_from, verdict, worked_line


def test_a_state_of_the_engines_keeps_all_but_what_the_pack_gives(overlay):
    pack = overlay("states: {max_temp: {temperature_c: 61, basis: assumed}}")
    sheet = evaluate(project_from(worked_line()), pack).sheet
    temperatures = dict(zip(pack.states, sheet.numbers("state", "temperature_c"), strict=True))
    assert temperatures["max_temp"] == 61
    assert temperatures["daily"] == sheet.numbers("site", "mean_c")[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("states: {max_wnd: {ice_mm: 3, basis: assumed}}", "needs «temperature_c».*max_wind"),
        ("states: {cold: {temperature_c: 3}}", "needs «cite»"),
        ("states: {daily: {ice_mm: 3, basis: assumed}}", "only «temperature_c»"),
        ("states: {section: {temperature_c: 3, basis: assumed}}", "already uses this name"),
        ("states: {cold: {temperature_c: men_c, basis: assumed}}", "states.cold.*has no «men_c»"),
        ("hypotheses: {normal: {state: frozen}}", "«frozen» is not one of: daily"),
        ("hypotheses: {normal: {wind: min_temp}}", "«min_temp» is not one of: none"),
    ],
)
def test_a_state_that_cannot_work_is_refused(overlay, text, cause):
    with pytest.raises(InputError, match=cause):
        overlay(text)


def test_a_pack_may_have_a_hundred_states_each_with_its_hypothesis(overlay):
    lines = ["states:"]
    for n in range(100):
        figures = f"temperature_c: {n - 50}, ice_mm: {n / 10}"
        lines.append(f"  weather_state_number_{n}: {{{figures}, basis: assumed}}")
    lines.append("hypotheses:")
    for n in range(100):
        keys = f"state: weather_state_number_{n}, factors: {{vertical: {1 + n / 100}}}"
        lines.append(f"  loading_number_{n}: {{{keys}, basis: assumed}}")
    sheet = evaluate(project_from(worked_line()), overlay("\n".join(lines), "retie")).sheet
    temperatures_c = sheet.numbers("state", "temperature_c").tolist()
    assert temperatures_c == [15, 15, 15, 15, 50, 15, *range(-50, 50)]
    factors = sheet.numbers("hypothesis", "vertical_factor").tolist()
    assert factors[-101:] == [1, *(1 + n / 100 for n in range(100))]


def test_a_hypothesis_in_a_state_of_the_packs_goes_wherever_normal_does(overlay):
    pack = overlay(
        """
states: {iced: {temperature_c: -5, ice_mm: 20, basis: assumed}}
hypotheses: {ice: {state: iced, basis: assumed}}
""",
        extends="retie",
    )
    report = evaluate(project_from(worked_line(wind_speed_ms=0)), pack)
    tension_dan = verdict(report, "conductor.tension", "R1/P1..P3", "iced").demand
    # A terminal's three wires pull at 10 m, about a pivot two thirds down its 1.8 m in the ground.
    overturning = verdict(report, "pole.overturning", "P1", "ice")
    assert overturning.demand == pytest.approx(3 * tension_dan * (10 + 1.2), rel=0.01)
    assert verdict(report, "pole.second_order", "P1", "ice").status == "fail"
