"""Tells whether a field can take a text and, if it cannot, what the text most likely means.

A guess is only ever shown to the user, so it may be bolder than anything that a reader does.
"""

import re
from functools import cache
from pathlib import Path

import yaml

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.common.message_parts import messages_in
from checker.common.messages import Message
from checker.common.problems import CauseError
from checker.common.schema import fold
from checker.readers.tables import notation
from checker.readers.tables.cells.values import ColumnReader
from checker.readers.tables.fields import COUNT_FIELDS, TableField

KIND_BY_FIELD: dict[str, Kind] = {
    "structure.pole": "poles",
    "route.conductor": "conductors",
    "route.assembly": "assemblies",
    "stop.assembly": "assemblies",
    "stop.splice": "hardware",
    "guy.cable": "conductors",
    "equipment.item": "equipment",
}
"""The fields that hold the name of a catalog item."""

FIELD_BY_SUBJECT = {
    "pole": "structure.pole",
    "conductor": "route.conductor",
    "assembly": "stop.assembly",
    "voltage_kv": "route.voltage_kv",
    "splice": "stop.splice",
    "guy_cable": "guy.cable",
    "equipment": "equipment.item",
}
"""The doubts that are settled by saying what their text means, and the field of each."""

# The slots in which the catalog's refusals list the names that are nearest, the best first.
_SLOT_OF_NEAREST_NAMES = {
    Message("catalog.nearest_poles").key: "names",
    Message("catalog.ambiguous_name").key: "choices",
    Message("catalog.conductor_without_family").key: "choice",
    Message("common.did_you_mean").key: "names",
}
_USUAL_FAMILY = "ACSR"


@cache
def pattern_named(name: str) -> re.Pattern[str]:
    """An entry of this folder's vocabulary.yaml."""
    written = yaml.safe_load(Path(__file__).with_name("vocabulary.yaml").read_bytes())
    return re.compile(written[name])


def is_understood(text: str, field: TableField, catalog: Catalog) -> bool:
    """Whether a cell with this text could be read as the field, or is no code that needs asking."""
    if notation.looks_like("nothing|ditto|denial", text):
        return True
    if field.name in KIND_BY_FIELD:
        return notation.catalog_name(KIND_BY_FIELD[field.name], text, catalog) is not None
    if field.name in COUNT_FIELDS:
        return bool(notation.looks_like("whole|guys|counted|mark", text))
    if field.kind == "number" and not any(map(str.isalpha, text)):
        return True  # What is wrong with a figure is told by its refusal.
    if field.kind in ("text", "inline") or field.is_result:
        return True
    return _is_a_value(text, field)


def _is_a_value(text: str, field: TableField) -> bool:
    if field.name == "stop.function" and notation.function_of(text):
        return True
    try:
        value = ColumnReader(field, "", [text]).read(text)
    except CauseError:
        return False
    if isinstance(value, list):
        return all(field.meaning(choice) is not None for choice in value)
    return field.kind == "number" or value is None or field.meaning(value) is not None


def likely_item(kind: Kind, text: str, catalog: Catalog) -> str:
    """The name of the catalog's item that a text most likely means, or empty if none is near."""
    candidates = []
    if kind == "conductors":
        candidates += _of_the_usual_family(text)
    size = notation.pole_size(text)
    if kind == "poles" and size is not None:
        text = f"{size.length_m:g}x{size.breaking_load:g}"
        candidates.append(text)
    for candidate in (*candidates, *_nearest_names(kind, text, catalog)):
        name = notation.catalog_name(kind, candidate, catalog)
        if name is not None:
            return name
    return ""


def _of_the_usual_family(text: str) -> list[str]:
    """A size with no family is most often ACSR. A utility's `0` is 1/0, and its `00` is 2/0."""
    # The name of a sheet or a layer cannot hold a slash, so it has `4-0` for 4/0.
    with_slash = re.sub(r"\b([1-4])[-_]0\b", r"\1/0", fold(text))
    match = pattern_named("conductor_size").search(with_slash)
    if match is None:
        return []
    size = match[1]
    if not size.strip("0"):
        size = f"{len(size)}/0"
    return [f"{_USUAL_FAMILY} {size}"]


def _nearest_names(kind: Kind, text: str, catalog: Catalog) -> list[str]:
    try:
        catalog.resolve(kind, text)
    except CauseError as error:
        for message in messages_in(error.cause):
            if message.key in _SLOT_OF_NEAREST_NAMES:
                listed = str(message.values[_SLOT_OF_NEAREST_NAMES[message.key]])
                # A conductor's name is followed by its size, as in `Raven [ACSR 1/0 AWG]`.
                return [name.partition(" [")[0] for name in listed.split(", ")]
    return []
