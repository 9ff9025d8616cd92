"""Libraries and a design's own items over the shipped catalog, and snapshots of the lot."""

import pytest

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.common.problems import CauseError, InputError
from checker.design.materials import Materials

WIRE = {"family": "acsr", "diameter_mm": 10, "mass_kg_km": 200}
POLE = {"length_m": 12, "breaking_dan": "1050 kgf", "top_cm": 20, "butt_cm": 38}
BOLT = "format: 1\nhardware:\n  bolts-5/8: {strength_dan: %d, source: Sheet 7, basis: secondary}\n"


def with_own(**items):
    return load_catalog().with_own(Materials.model_validate(items))


def library(folder, **files):
    (folder / "catalogs").mkdir(parents=True)
    for name, text in files.items():
        (folder / "catalogs" / f"{name}.yaml").write_text(text)
    return folder


def test_an_own_item_wins_in_every_notation_and_leaves_the_shipped_catalog_alone():
    assert load_catalog().resolve("conductors", "ACSR 1/0") == "Raven"
    catalog = with_own(conductors={"RAVEN": WIRE})
    assert {catalog.resolve("conductors", name) for name in ("Raven", "ACSR 1/0")} == {"RAVEN"}
    assert load_catalog().conductors["Raven"].mass_kg_km == 216.2


def test_an_own_conductor_of_a_shipped_size_makes_the_size_ambiguous():
    with pytest.raises(CauseError, match=r"ambiguous.*Raven.*mine"):
        with_own(conductors={"mine": WIRE | {"size": "1/0"}}).resolve("conductors", "ACSR 1/0")


def test_an_own_pole_is_found_by_its_figures_but_does_not_take_a_shipped_name():
    catalog = with_own(poles={"tall": POLE | {"length_m": 17}, "stout": POLE})
    assert catalog.resolve("poles", "17/1030") == "tall"
    assert catalog.resolve("poles", "12/1030") == "12x1050"


@pytest.mark.parametrize("name", ["mine", "12x1050"])
def test_a_material_may_not_contradict_an_own_pole(name):
    with pytest.raises(CauseError, match="is concrete, but «material» says steel"):
        with_own(poles={name: POLE}).resolve("poles", name, "steel")


def test_a_snapshot_gives_everything_back():
    catalog = with_own(conductors={"ñandú\x85": WIRE | {"strength_dan": "1986 kgf"}})
    restored = Catalog.from_snapshot(catalog.snapshot())
    assert restored.groups() == catalog.groups()
    assert restored.resolve("conductors", "Ame") == "Ames"


def test_a_snapshot_of_a_later_format_is_refused():
    with pytest.raises(InputError, match="format"):
        Catalog.from_snapshot('{"format": 2}')


def test_the_last_library_wins_and_one_with_no_catalogs_is_fine(tmp_path):
    first, last = library(tmp_path / "a", b=BOLT % 100), library(tmp_path / "b", b=BOLT % 200)
    assert load_catalog([first, last, tmp_path]).hardware["bolts-5/8"].strength_dan == 200


def test_a_library_may_alias_a_shipped_item(tmp_path):
    folder = library(tmp_path, codes="format: 1\naliases: {assemblies: {NC-101: flag}}")
    assert load_catalog([folder]).resolve("assemblies", "nc 101") == "flag"


def test_a_library_is_refused_with_every_problem_and_its_line(tmp_path):
    faulty = """format: 1
aliases: {poles: {big: 12x9999}}
assemblies:
  mine: {insulator: nonesuch, wires: [{below_top_m: 1}], source: Drawing 3}
hardware:
  BOLTS 5/8: {strength_dan: 1, source: Sheet 8, basis: assumed,
    exceptions: [{figures: [strength], source: Sheet 9, basis: assumed}]}
"""
    with pytest.raises(InputError) as refusal:
        load_catalog([library(tmp_path, a=BOLT % 100, b=faulty)])
    told = [(problem.place.line, problem.cause.en) for problem in refusal.value.problems]
    expected = [(2, "12x9999"), (4, "nonesuch"), (4, "basis"), (6, "a.yaml:3"), (7, "no figure")]
    assert len(told) == len(expected)
    for line, words in expected:
        assert any(line == at and words in cause for at, cause in told), words


def test_a_packs_catalog_adds_items_and_replaces_none(tmp_path):
    own = library(tmp_path / "rules" / "acme", parts=BOLT.replace("bolts-5/8", "acme-bolt") % 900)
    for catalog in (
        load_catalog([tmp_path], [own / "catalogs"]),
        load_catalog([], [own / "catalogs"]),
    ):
        assert catalog.hardware["acme-bolt"].strength_dan == 900
    greedy = library(tmp_path / "greedy", parts=BOLT % 900)
    with pytest.raises(InputError, match="a pack may only add items, and «bolts-5/8» exists"):
        load_catalog([], [greedy / "catalogs"])
