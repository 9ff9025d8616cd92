"""Gathers the prose of a map that belongs to no shape, and so may speak of the whole design.

That is a drawing's title block and general notes, and a text file that came in the same archive.
`tables/routes/side_notes.py` judges them as it does the notes around a table.
"""

from checker.readers.files.shapes import MapLayer, Shape
from checker.readers.maps.layers import THE_REST, LayerChoice
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.vocabulary import mentions
from checker.readers.remarks import Remarks

_FEWEST_WORDS = 6
"""A shorter text on a layer of the design is the label of some pole, and no general note."""


def gather_general_notes(
    layers: list[MapLayer], choices: list[LayerChoice], settings: MapSettings, remarks: Remarks
) -> None:
    """Run it after the labels that found their structure have been taken off their layers."""
    notes: list[Shape] = []
    for layer in layers:
        if not settings.ignores(layer.name):
            notes += layer.notes
    for choice in choices:
        if choice.is_users or choice.kind == "background":
            continue
        if choice.kind == "harmless":
            notes += choice.layer.labels
        elif not settings.ignores(THE_REST):
            notes += filter(_is_prose, choice.layer.labels)
    for note in notes:
        # A legend names every kind of thing that a drawing might show.
        if not mentions("legend", note.place.sheet or ""):
            remarks.add_general_note(note.name, note.place)


def _is_prose(label: Shape) -> bool:
    return any(len(line.split()) >= _FEWEST_WORDS for line in label.name.splitlines())
