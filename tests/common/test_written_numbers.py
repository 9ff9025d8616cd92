"""Numbers as people write them in designs and catalogs."""

import pytest

from checker.common.problems import CauseError
from checker.common.written_numbers import decimal_mark, parse_number, to_number


@pytest.mark.parametrize(
    ("written", "unit", "expected"),
    [
        ("13,2", "kV", 13.2),
        ("13200 V", "kV", 13.2),
        ("55 ft", "m", 16.764),
        ("100 pies", "m", 30.48),
        ("1000 kgf", "daN", 980.665),
        ("1.234.567,5", "m", 1234567.5),
        ("1,234,567.5", "m", 1234567.5),
        ("1\xa0400,5", "m", 1400.5),
        ("1'000.250,5", "m", 1000250.5),
        ("1'000.250", "m", 1000250),
        ("−4,5", "m", -4.5),
        ("19e-6", "/°C", 19e-6),
        ("212 °F", "°C", 100),
        ("295.658", "daN", 295.658),
        ("1.0500", "daN", 1.05),
        ("1.050", "m", 1.05),
        ("-0°6'58\"", "deg", -(6 / 60 + 58 / 3600)),
        ("−0º 6′ 58,5″", "deg", -(6 / 60 + 58.5 / 3600)),
        ("7°30'", "deg", 7.5),
        ("7°30'36''", "deg", 7.51),
        ("7 30 36", "deg", 7.51),
        ("7,5°", "deg", 7.5),
        ("100 gon", "deg", 90),
    ],
)
def test_numbers_as_people_write_them(written, unit, expected):
    assert to_number(written, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("written", "unit", "cause"),
    [
        ("1.050", "daN", "ambiguous: write 1050 or 1.0500"),
        ("12.500", "kgf", "ambiguous"),
        ("1.350 kgf", "daN", "ambiguous"),
        ("1,400", "m", "ambiguous"),
        ("nan", "m", "not a finite number"),
        ("1e999 m", "m", "not a finite number"),
        ("55 kg", "m", "cannot be converted"),
        ("7°75'", "deg", "over 60 minutes"),
        ("1.2.3", "m", "not a number"),
        (True, "m", "not a number"),
    ],
)
def test_doubtful_numbers_are_refused(written, unit, cause):
    with pytest.raises(CauseError, match=cause):
        to_number(written, unit)


@pytest.mark.parametrize(("mark", "expected"), [(".", 1.05), (",", 1050)])
def test_a_known_decimal_mark_settles_the_doubt(mark, expected):
    assert parse_number("1.050", "daN", mark) == expected


@pytest.mark.parametrize(
    ("written", "mark"),
    [("13,2", ","), ("0.250", "."), ("1.000.000", ","), ("1400,000", ","), ("1.050", None)],
)
def test_what_a_figure_shows_of_its_decimal_mark(written, mark):
    assert decimal_mark(written) == mark
