"""Finds what a text on a map says of a pole or of a line, and what it may say and we cannot read.

The text is the name of a layer, a block, a folder or a shape, or one line of a label or of a
description. What is sure is read. Whatever else could give a pole or its wires is a doubt, so that
no default hides it. The words and patterns are in `vocabulary.yaml`.
"""

from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from checker.catalog.kinds import Kind
from checker.catalog.loading import load_catalog
from checker.common.messages import Message
from checker.common.problems import CauseError
from checker.readers.maps.vocabulary import (
    hints_in,
    holds_a_code,
    kind_named,
    material_in,
    only_names_a_place,
    split_stated,
    without_state_mark,
    words_for_more_wires,
)
from checker.readers.tables.columns.unread_cells import subjects_of_prose
from checker.readers.tables.notation import looks_like

HEADERS = {
    "pole": "structure.pole",
    "assembly": "stop.assembly",
    "conductor": "route.conductor",
    "voltage_kv": "route.voltage_kv",
}
"""The header of each value that a text may be in doubt about."""
SOME_CODE = ""
"""The subject of a doubt about a code beside a structure, which may be its pole or assembly."""
WIRES = "wires"
"""The subject of a doubt about wires that a text tells of, and that may not have been drawn."""

_CATALOG_KINDS: dict[str, Kind] = {"pole": "poles", "conductor": "conductors"}


class Source(Enum):
    """Where a text stands, which decides how much is made of it."""

    NAME = auto()
    """The name of one shape or of a file. A code there is only that name."""
    GROUP = auto()
    """The name of a layer, a block or a folder, which tells what all its shapes are."""
    DESCRIPTION = auto()
    """One line of a label or of a description."""
    REMARK = auto()
    """A remark, which may speak of another pole than the one that stands there."""


_NAMES = (Source.NAME, Source.GROUP)


class Said(NamedTuple):
    """What one text says."""

    values: dict[str, str]
    """What it surely states, by header."""
    doubts: dict[str, str]
    """The text to quote, by what it may give: a key of HEADERS, SOME_CODE or WIRES."""


@lru_cache(maxsize=4096)
def said_in(text: str, source: Source, is_point: bool) -> Said:
    """What a text says of a point or of a line. The result is shared, and must not be changed."""
    text = without_state_mark(text)
    if only_names_a_place(text):
        return Said({}, {})
    values, rest = split_stated(text)
    if is_point and source is Source.DESCRIPTION and looks_like("assembly_code", text):
        return Said({HEADERS["assembly"]: text}, {})
    if HEADERS["pole"] in values:
        values[HEADERS["pole"]], rest = _whole_pole(values[HEADERS["pole"]], text, rest, source)

    hints = hints_in(rest, is_point)
    for about, header in HEADERS.items():
        if header in values and not _is_sure(about, values[header], source):
            del values[header]
            if is_point == (about == "pole"):
                hints.setdefault(about, text)
    more_wires = _more_wires_in(text, source)
    if more_wires:
        hints[WIRES] = more_wires
    if not (hints or values) and _is_a_code(text, rest, source, is_point):
        hints = {SOME_CODE if is_point else "conductor": text}
    for about in hints.keys() & HEADERS.keys():
        values.pop(HEADERS[about], None)
    return Said(values, _texts_to_quote(text, hints))


def _more_wires_in(text: str, source: Source) -> str:
    """The words that tell of wires besides the line's own, or empty. Never just the whole text."""
    words = words_for_more_wires(text)
    if not words and _is_prose_of_more_wires(text.replace("_", " "), source):
        words = text
    return f"+ {words}" if words and words == text else words


def _is_prose_of_more_wires(text: str, source: Source) -> bool:
    """Whether a text would tell of more wires as a remark in a table, and does so on a map."""
    if WIRES not in subjects_of_prose(text):
        return False
    if looks_like("names_low_voltage|names_telecom|names_shield_wire|names_neutral", text):
        # A name such as «Red BT» says what the line is, and not what else its poles carry.
        return source not in _NAMES or kind_named(text) != "other_wires"
    # So does «Segundo circuito» as a name, and «Derivación» wherever it stands.
    return source not in _NAMES and not looks_like("names_branch", text)


def _whole_pole(size: str, text: str, rest: str, source: Source) -> tuple[str, str]:
    """The name of a pole whose size a text states, and the words that are then left."""
    material = material_in(rest)
    if material:
        rest = rest.replace(material, " ")
    if source is Source.DESCRIPTION:
        # The catalog then judges the other words too, as in «Reemplaza poste 8x510».
        return text, rest
    return f"{size} {material}".strip(), rest


def _is_sure(about: str, value: str, source: Source) -> bool:
    if source is Source.REMARK:
        return False
    if about not in _CATALOG_KINDS:
        return True
    try:
        load_catalog().resolve(_CATALOG_KINDS[about], value)
    except CauseError as error:
        # A name that is only unknown here may be in the user's own catalog.
        return error.cause.key != Message("catalog.ambiguous_name").key
    return True


def _is_a_code(text: str, rest: str, source: Source, is_point: bool) -> bool:
    """Whether a text holds a local code, such as PM-25, that may be this shape's."""
    if source in (Source.NAME, Source.REMARK):
        return False
    if source is Source.DESCRIPTION and looks_like("prose", text):
        return False
    if looks_like("names_guy|guy_code|names_equipment", text):
        return False  # The table accounts for these, as it does in any column of remarks.
    is_of_the_other_kind = hints_in(rest, not is_point).keys() - {"assembly"}
    return holds_a_code(rest, is_point) and not is_of_the_other_kind


def _texts_to_quote(text: str, hints: dict[str, str]) -> dict[str, str]:
    """The whole text for the first doubt, and its own words for each of the others.

    No two doubts may share a text, since one alias could not answer both.
    """
    quoted: dict[str, str] = {}
    for about, words in hints.items():
        if not quoted:
            quoted[about] = text
        elif words != text:
            quoted[about] = words
    return quoted
