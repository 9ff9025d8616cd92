"""The one scan of the cells around a table, which both uses of titles rest on."""

from checker.readers.files.worksheet import Worksheet
from checker.readers.tables.routes.titles import labelled_cells, mentions_in

SHEET = Worksheet(
    "t.csv",
    None,
    [["Conductor: ACSR 4/0"], ["EDS", "", 18.0], ["Sale de la red de 34,5 kV"]],
)


def test_a_label_is_before_the_colon_or_in_the_filled_cell_to_the_left():
    found = [(c.label, c.value, c.place.cell) for c in labelled_cells(SHEET, [0, 1], longest=200)]
    assert found == [("Conductor", "ACSR 4/0", "A1"), ("", "EDS", "A2"), ("EDS", "18", "C2")]


def test_only_a_mention_with_its_label_is_beyond_doubt():
    found = [(m.key, m.text, m.is_labelled) for m in mentions_in(SHEET, range(3))]
    assert found == [
        ("conductor", "ACSR 4/0", True),
        ("voltage_kv", "Sale de la red de 34,5 kV", False),
    ]
