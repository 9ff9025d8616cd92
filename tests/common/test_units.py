"""The table of units, against the definitions of the units and NIST's conversion factors."""

import pytest

from checker.common.problems import CauseError
from checker.common.units import convert, is_unit, shown_unit, size_in, unit_of


@pytest.mark.parametrize(
    ("given", "wanted", "expected"),
    [
        ("yd", "m", 0.9144),
        ("kips", "daN", 444.8222),
        ("lbf·ft", "daN·m", 0.1355818),
        ("kN-m", "daN·m", 100),
        ("psi", "Pa", 6894.757),
        ("kg/mm²", "MPa", 9.80665),
        ("in²", "mm2", 645.16),
        ("lb/ft", "kg/km", 1488.164),
        ("km/h", "m/s", 0.2777778),
        ("kg", "daN", 0.980665),
        ("libras", "kg", 0.4535924),
    ],
)
def test_one_typed_unit_in_another(given, wanted, expected):
    assert convert(1, given, wanted) == pytest.approx(expected, rel=1e-6)


def test_a_unit_that_only_names_use_is_not_taken_from_people():
    assert unit_of("age_years") == "a"
    assert not is_unit("a")
    with pytest.raises(CauseError):
        convert(1, "t", "daN")


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("length_m", "m"),
        ("moment_dan_m", "daN·m"),
        ("weight_dan_per_m", "daN/m"),
        ("pressure_kgf_m2", "kgf/m²"),
        ("safety_factor", ""),
        ("m", ""),
    ],
)
def test_a_name_ends_in_its_unit(name, unit):
    assert unit_of(name) == unit


@pytest.mark.parametrize(
    ("metric", "imperial"),
    [
        ("m", "ft"),
        ("cm", "in"),
        ("mm", "in"),
        ("m²", "ft²"),
        ("daN", "lb"),
        ("daN/m", "lb/ft"),
        ("daN·m", "lb·ft"),
        ("daN/m²", "psf"),
        ("Pa", "psf"),
        ("MPa", "psi"),
        ("GPa", "ksi"),
    ],
)
def test_an_imperial_report_agrees_with_the_sizes_of_the_units(metric, imperial):
    assert shown_unit(metric, "imperial") == (imperial, pytest.approx(size_in(imperial, metric)))
    assert shown_unit(metric, "metric") == (metric, 1)
