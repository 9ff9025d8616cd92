from checker.catalog.kinds import KINDS
from checker.catalog.loading import load_catalog
from checker.catalog.sources import source_text


def test_every_shipped_source_and_note_is_translated():
    catalog = load_catalog()
    items = [item for kind in KINDS for item in catalog.items(kind).values()]
    written = {
        words
        for item in (*items, *catalog.wind_regions.values())
        for words in (item.source, item.note, *(other.source for other in item.exceptions))
    }
    assert [words for words in written if words and source_text(words).es == words] == []
