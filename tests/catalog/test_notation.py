"""Names as designers write them find one item, or say why not."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.catalog.conductor_notation import conductor_count
from checker.catalog.kinds import KINDS
from checker.catalog.loading import load_catalog
from checker.common.problems import CauseError


@pytest.mark.parametrize(
    ("written", "material", "name"),
    [
        ("12X1050", None, "12x1050"),
        ("PH 12/1050 kg-f", None, "12x1050"),
        ("12/1030", None, "12x1050"),
        ("HP-12-1324 daN", None, "12x1350"),
        ("12m-750 kg", None, "12x750"),
        ("12 x 1.350 kgf", None, "12x1350"),
        ("12 × 1,050", None, "12x1050"),
        ("12/735", "concrete", "12x750"),
        ("12/735,5 daN", None, "12x750"),
        ("Ferroconcreto 12x750", None, "12x750"),
        ("8x500", None, "8x510"),
        ("14/1600", None, "14x1630"),
        ("Poste de HORMIGÓN 12,0 m x 510 kgf", None, "12x510"),
        ("12x1050", "steel", "12x1050 steel"),
        ("Metálico 12/1030", None, "12x1050 steel"),
        ("12x1050 acero poligonal", "steel", "12x1050 steel polygonal"),
        ("12x1050 redondo", "steel", "12x1050 steel"),
        ("PRFV 12x750", None, "12x750 fibreglass"),
        ("12x750 kg fibra de vidrio", None, "12x750 fibreglass"),
    ],
)
def test_pole_notation(written, material, name):
    assert load_catalog().resolve("poles", written, material) == name


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("RAVEN", "Raven"),
        ("3x1/0 AWG ACSR", "Raven"),
        ("3 # 1/0 ACSR desnudo", "Raven"),
        ("3xRaven", "Raven"),
        ("3 No. 1/0 ACSR", "Raven"),
        ("3-1/0 ACSR", "Raven"),
        ("3F 1/0 ACSR", "Raven"),
        ("ACSR 1/0 (Raven)", "Raven"),
        ("ACSR No. 2", "Sparrow"),
        ("AAAC 246,9 kcmil", "Alliance"),
        ("AAAC 4/0", "Alliance"),
        ("ACSR 336 MCM", "Linnet"),
        ("ACSR 266.8 26/7", "Partridge"),
        ("Ame", "Ames"),
        ("AAAC AME 77,47", "Ames"),
        ('3/8"', "EHS 3/8"),
        ("1/4 EHS", "EHS 1/4"),
        ("cable de acero 1/2 pulg", "EHS 1/2"),
        ("Cuádruplex 1/0 AWG", "Quadruplex 1/0"),
        ("ACSR 1/0 cubierto 15kV", "Covered 1/0 15 kV"),
    ],
)
def test_conductor_notation(written, name):
    assert load_catalog().resolve("conductors", written) == name


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("Trifásico 75 kVA", "transformer-3ph-75"),
        ("Trafo 75kVA 1F", "transformer-1ph-75"),
        ("1Ø 37,5 kVA", "transformer-1ph-37.5"),
        ("45 kVA", "transformer-3ph-45"),
    ],
)
def test_transformer_notation(written, name):
    assert load_catalog().resolve("equipment", written) == name


@pytest.mark.parametrize(
    ("kind", "written", "material", "told"),
    [
        ("equipment", "75 kVA", None, ["ambiguous", "transformer-1ph-75", "transformer-3ph-75"]),
        ("equipment", "3x25 kVA", None, ["not in the catalog"]),
        ("equipment", "3F 25 kVA", None, ["not in the catalog"]),
        ("conductors", "266.8", None, ["ambiguous", "Waxwing", "Partridge", "Butte"]),
        ("conductors", "ACSR 266.8", None, ["ambiguous", "Waxwing", "Partridge"]),
        ("conductors", "1/0", None, ["ambiguous", "Raven", "Azusa"]),
        ("conductors", "4 AWG", None, ["no family", "Swan"]),
        ("conductors", "Ravem", None, ["did you mean Raven", "catalog.conductors", "aliases"]),
        ("conductors", "Raven 2/0", None, ["not in the catalog"]),
        ("conductors", "Raven AAAC", None, ["not in the catalog"]),
        ("conductors", "cobre 1/0", None, ["not in the catalog"]),
        ("conductors", "ACSR/AW 1/0", None, ["not in the catalog"]),
        ("conductors", "ACSR 2 mm2", None, ["not in the catalog"]),
        ("conductors", "ACSR 2 kcmil", None, ["not in the catalog"]),
        ("conductors", "3x1/0+1/0 ACSR", None, ["«3x1/0» is ambiguous"]),
        ("conductors", "ACSR", None, ["not in the catalog"]),
        ("poles", "12x1000", None, ["nearest are 12x1050"]),
        ("poles", "112x1050", None, ["not in the catalog"]),
        ("poles", "2x12x1050", None, ["not in the catalog"]),
        ("poles", "12x1050 lb", None, ["not in the catalog"]),
        ("poles", "12x1050 acero PRFV", None, ["not in the catalog"]),
        ("poles", "16x1050 madera", None, ["in wood"]),
        ("poles", "PH 12/1050", "steel", ["is concrete", "says steel"]),
        ("poles", "12x1050 steel", "concrete", ["is steel", "says concrete"]),
        ("assemblies", "flta", None, ["did you mean flat"]),
    ],
)
def test_nothing_is_guessed(kind, written, material, told):
    with pytest.raises(CauseError) as refusal:
        load_catalog().resolve(kind, written, material)
    assert all(words in refusal.value.cause.en for words in told), refusal.value


@pytest.mark.parametrize(
    ("written", "count"),
    [("3x1/0 ACSR", 3), ("2 × Raven", 2), ("1/0", None), ("3x35+50", None), ("3x2 tríplex", None)],
)
def test_conductor_count(written, count):
    assert conductor_count(written) == count


@pytest.mark.parametrize("kind", KINDS)
def test_every_name_finds_itself_in_any_case(kind):
    catalog = load_catalog()
    names = list(catalog.items(kind))
    assert [catalog.resolve(kind, name.swapcase()) for name in names] == names


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.sampled_from(["poles", "conductors"]), st.text("0125x/.,- mkgACSR²٣{}\n", max_size=12))
def test_any_text_gives_an_item_or_a_cause(kind, written):
    catalog = load_catalog()
    try:
        assert catalog.resolve(kind, written) in catalog.items(kind)
    except CauseError as error:
        assert error.cause.es != error.cause.en
