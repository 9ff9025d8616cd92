"""Conductors that real tables name and no list holds."""

import pytest
from pytest import approx

from checker.catalog.loading import load_catalog
from checker.common.problems import CauseError

CATALOG = load_catalog()


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("ACSR 2/0 cubierto 15 kV", "Covered Quail 15 kV"),
        ("3x2/0 AWG semiaislado 13,2kV", "Covered Quail 15 kV"),
        ("Forrado 1/0 15 kV", "Covered 1/0 15 kV"),
        ("AAAC 246,9 kcmil ecológico 34.5 kV", "Covered Alliance 35 kV"),
        ("Cubierto AAAC 70 mm² 15 kV", "Covered AAAC 70 mm2 15 kV"),
        ("AAAC 63 mm2", "Azusa"),
        ("125AAAC", "Alliance"),
        ("ACSR 53,5 mm²", "Raven"),
        ("AAAC-95", "AAAC 95 mm2"),
        ("3x70+50", "Twisted 3x70+50"),
        ("Trenzado 3 x 70 + 1 x 50 mm² XLPE", "Twisted 3x70+50"),
        ('3/8"', "EHS 3/8"),
        ("acero 5/16", "EHS 5/16"),
        ('3/8" alta resistencia', "HS 3/8"),
        ("3/8 extra alta resistencia", "EHS 3/8"),
        ("1/4 Siemens Martin", "Siemens-Martin 1/4"),
        ("Aluminium Clad Steel 7 Nº 8", "Alumoweld 7 No. 8"),
        ("Alumoweld 7#9 AWG", "Alumoweld 7 No. 9"),
    ],
)
def test_a_name_finds_its_conductor_and_the_key_finds_it_again(written, name):
    assert CATALOG.resolve("conductors", written) == name
    assert CATALOG.resolve("conductors", name) == name
    assert CATALOG.item("conductors", name).strength_dan > 1000


def test_built_figures_follow_from_the_metal_and_its_cover():
    built = CATALOG.item("conductors", "AAAC 95 mm2")
    assert built.mass_kg_km == approx(95 * 2.7 * 1.015, rel=0.01)
    covered = CATALOG.item("conductors", "Covered Quail 15 kV")
    assert covered.mass_kg_km == approx(272 + 0.95 * 3.1416 * 3.8 * (11.354 + 3.8), abs=1)
    assert (covered.covering, covered.basis, covered.strength_dan) == ("covered", "assumed", 2354)


@pytest.mark.parametrize(
    ("written", "told"),
    [
        ("Cubierto 2/0", "add «15 kV» or «35 kV»"),
        ("AAAC 465", "not in the catalog"),
        ("SM34.5-3x63AAAC / Al7N99", "«Al7N99» is not in the catalog"),
        ("Raven +", "not in the catalog"),
    ],
)
def test_what_is_in_doubt_is_not_built(written, told):
    with pytest.raises(CauseError, match=told):
        CATALOG.resolve("conductors", written)


def test_a_bare_conductor_is_never_offered_for_a_covered_one():
    with pytest.raises(CauseError) as refusal:
        CATALOG.resolve("conductors", "Penguin XLPE")
    assert "Penguin" not in str(refusal.value).replace("«Penguin XLPE»", "")
