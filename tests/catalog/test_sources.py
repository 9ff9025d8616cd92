"""The sources and notes of items: shipped ones are messages, and a user's stay as written."""

import json

import pytest

from checker.catalog.assembly_codes import listed_codes
from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.catalog.sources import source_text
from checker.common import messages
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.design.materials import source_message
from tests.support.lines import ROOT

RAVEN_IN_0_2 = "Makers' tables of ACSR conductors, transcribed"
REWORDED = {"es": "Tablas de los fabricantes", "en": "The makers' tables"}


@pytest.fixture
def reworded(monkeypatch):
    """The catalog of messages after someone has reworded the source of the ACSR conductors."""
    entry = messages._entry
    monkeypatch.setattr(
        messages, "_entry", lambda key: REWORDED if key == "sources.acsr_tables" else entry(key)
    )


def shipped_items():
    """Every listed item, every listed code, and one of each kind that is derived."""
    catalog = load_catalog()
    for items in catalog.groups().values():
        yield from items.values()
    for code in (*listed_codes(), "MTF732-1"):
        yield catalog.item("assemblies", catalog.resolve("assemblies", code))
    for name in ("AAAC 1/0 cubierto 25 kV", "trenzado 3x70+50", "AAAC 95 mm2"):
        yield catalog.item("conductors", catalog.resolve("conductors", name))


def test_every_shipped_source_and_note_is_a_message_with_its_own_spanish():
    stated = set()
    for item in shipped_items():
        stated |= {item.source, item.note, *(exception.source for exception in item.exceptions)}
    for key in stated - {None}:
        assert source_message(key), key
        assert source_text(key).es != source_text(key).en, key


def test_a_reworded_source_keeps_both_languages_even_in_a_stored_catalog(reworded):
    stored = Catalog.from_snapshot(load_catalog().snapshot())
    for catalog in (load_catalog(), stored):
        text = source_text(catalog.conductors["Raven"].source)
        assert {"es": text.es, "en": text.en} == REWORDED


def test_an_item_is_written_out_with_english_words():
    pole = load_catalog().poles["12x1050"].model_dump()
    assert "Table 11" in pole["source"]
    assert pole["exceptions"][0]["source"].startswith("A hollow cone")


def test_a_catalog_stored_by_an_earlier_release_keeps_its_spanish(reworded):
    raven = {"family": "acsr", "diameter_mm": 10, "mass_kg_km": 216, "source": RAVEN_IN_0_2}
    stored = Catalog.from_snapshot(json.dumps({"format": 1, "conductors": {"Raven": raven}}))
    text = source_text(stored.conductors["Raven"].source)
    assert (text.es, text.en) == (REWORDED["es"], RAVEN_IN_0_2)


def test_every_source_of_an_earlier_release_is_still_a_message():
    released = read_document(SourceFile.read(ROOT / "checker/catalog/released_sources.yaml")).tree
    assert [key for key in released if source_message(key) is None] == []


@pytest.mark.parametrize("words", ["Ficha técnica {3}", "sources.pdf", "catalog.material_wood"])
def test_a_users_own_words_stay_as_they_are(words):
    text = source_text(words)
    assert (text.es, text.en) == (words, words)
