"""A table seldom says how high a tap leaves its trunk."""

import pytest

import checker

TABLE = """Ruta;Apoyo;Este;Norte;Armado
Troncal;K1;100;100;
Troncal;K2;140;100;
Troncal;K3;180;100;
Ramal;K2;140;100;{assembly}
Ramal;K4;140;140;
"""
DEFAULTS = """
site:
  altitude_m: 1250
  area: rural
  wind_region: 1
  soil: hard
  temperature_c: {minimum: 12, coincident: 16, mean: 21, conductor_max: 60}
structure: {pole: 14x1350}
route: {voltage_kv: 13.2, conductor: Sparrow, assembly: flat, stringing: {daily_percent: 4}}
"""


@pytest.mark.parametrize(
    ("assembly", "answer", "status"),
    [
        ("", "", "fail"),
        ("", "tap_lowered_m: 1.2", "pass"),
        ("", "tap_lowered_m: 0.1", "fail"),
        ("flat-tap", "", "pass"),
        ("flat", "tap_lowered_m: 1.2", "fail"),
    ],
)
def test_a_tap_takes_the_default_height_unless_it_has_its_own(tmp_path, assembly, answer, status):
    assert spacing_at_the_tap(tmp_path, TABLE.format(assembly=assembly), answer) == status


@pytest.mark.parametrize(("answer", "status"), [("", "missing_data"), ("tap_lowered_m: 1", "pass")])
def test_the_same_answer_settles_a_fork_in_a_table_of_spans(tmp_path, answer, status):
    table = "Desde;Hasta;Longitud;Azimut\nK1;K2;40;90\nK2;K3;40;90\nK2;K4;40;0\n"
    assert spacing_at_the_tap(tmp_path, table, answer) == status


def spacing_at_the_tap(folder, table, answer):
    (folder / "line.csv").write_text(table)
    (folder / "defaults.yaml").write_text(DEFAULTS + answer)
    result = checker.check(folder / "line.csv", "retie", defaults=folder / "defaults.yaml")
    verdicts = result.reports[0].verdicts
    (spacing,) = [v for v in verdicts if (v.rule, v.element) == ("clearance.phases", "K2")]
    return spacing.status
