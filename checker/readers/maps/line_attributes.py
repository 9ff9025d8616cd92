"""Decides which attributes of a drawn line go on to the rows of its stops.

They mostly describe its wires, so a line's «Material» must not be read as that of the poles.
"""

import re
from enum import Enum, auto
from functools import lru_cache

from checker.common.messages import Message
from checker.common.problems import Place, join_names, quote
from checker.common.schema import fold
from checker.readers.files.shapes import Attributes, Shape
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.attributes import CIRCUIT_KEYS
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.vocabulary import fields_meant, mentions, phrase
from checker.readers.remarks import Remarks
from checker.readers.tables.notation import looks_like


class _Subject(Enum):
    """What an attribute of a line speaks of."""

    NAME = auto()
    ROUTE = auto()
    """The wires. Two lines are one route only if they agree on these."""
    SPAN = auto()
    STOPS = auto()
    """The poles along the line, or something that is not known here."""
    DOUBTFUL = auto()
    """It would mean something of a pole, but here it may well be said of the wire."""
    NOTHING = auto()
    """It repeats what the drawing shows, such as the line's length or its ends."""


_OF_A_SPAN = re.compile(
    r"stop\.(?:splice|stringing|tensions_dan|reported\.(?!wind_span|weight_span))"
    r"|crossing\.(?!from_m|to_m)"
)
# What the drawn line itself tells.
_DRAWN = re.compile(
    r"structure\.(?:id|[xy]_m|l\w+itude_deg|crs)|route\.azimuth_deg|stop\.span_m"
    r"|table\.(?:span|chainage|position|previous|next|order)"
)
_AN_END = re.compile(
    r"(?:(?:nodo|node|apoyo|poste) )?"
    r"(?:desde|hasta|from|to|ini\w*|fin(?:al)?|origen|destino)(?: node)?"
)
_DOUBTFUL_PREFIX = "tramo_dibujado."
"""It makes a header mean nothing to the table, which then judges the column by its cells."""
_CIRCUIT_COUNT = re.compile(r"\b(?:circuitos|circuits|ternas)\b")
_POLE_WORD = re.compile(r"\b(?:postes?|poles?|apoyos?|soportes?)\b")
_MATERIAL_KEYS = ("material", "material conductor", "material cable", "conductor material")
_WIRE_KIND = re.compile(r"\b(?:acsr|aaac|aac|acar)\b", re.IGNORECASE)


def clean_line_attributes(
    file: str, lines: list[Shape], settings: MapSettings, remarks: Remarks
) -> None:
    """Removes the attributes that repeat the drawing, and renames the doubtful ones."""
    unused: dict[str, None] = {}
    for line in lines:
        _add_material_to_size(line.attributes, settings)
        for key in list(line.attributes):
            if _subject_of(key) is _Subject.NOTHING:
                unused[quote(key)] = None
                del line.attributes[key]
            elif _subject_of(key) is _Subject.DOUBTFUL:
                line.attributes[_DOUBTFUL_PREFIX + key] = line.attributes.pop(key)
    if unused:
        remarks.note(
            Place(file), Message("map.line_attributes_ignored", names=join_names(list(unused)))
        )


def wires_of(line: Shape) -> frozenset[tuple[str, str]]:
    """The attributes, with their values, that two lines must share to be one route."""
    wires = set()
    for key, value in line.attributes.items():
        written = cell_text(value)
        is_of_the_route = _subject_of(key) is _Subject.ROUTE or phrase(key) in CIRCUIT_KEYS
        if is_of_the_route or _WIRE_KIND.search(written):
            wires.add((key, "".join(fold(written).split())))
    return frozenset(wires)


def attributes_for_stop(line: Shape, has_span_ahead: bool) -> Attributes:
    """The line's attributes that go on the row of one of its stops."""
    kept = [_Subject.ROUTE, _Subject.STOPS]
    if has_span_ahead:
        kept.append(_Subject.SPAN)
    attributes = {}
    for key, value in line.attributes.items():
        # The table shows the circuit too, so that the user can be offered to pick one.
        if _subject_of(key) in kept or phrase(key) == "circuito":
            attributes[key] = value
    return attributes


@lru_cache(maxsize=4096)
def _subject_of(key: str) -> _Subject:
    words = phrase(key)
    fields = fields_meant(key)
    sure_fields = fields_meant(key, surely=True)
    if mentions("feeder", key):
        return _Subject.ROUTE
    if "route.id" in fields or words in ("nombre", "name", "id"):
        return _Subject.NAME
    if _AN_END.fullmatch(words):
        return _Subject.NOTHING
    if _CIRCUIT_COUNT.search(words):
        return _Subject.ROUTE
    if "route.azimuth_deg" in fields:
        return _Subject.NOTHING
    if _describes_the_wires(key):
        return _Subject.ROUTE
    if any(map(_OF_A_SPAN.match, fields)):
        return _Subject.SPAN
    # What is not known here goes on, for the table to read, list as ignored or object to.
    if not fields or _describes_the_poles(key):
        return _Subject.STOPS
    if "structure.ground_m" in sure_fields or any(map(_DRAWN.match, fields)):
        return _Subject.NOTHING
    return _Subject.DOUBTFUL


def _describes_the_wires(key: str) -> bool:
    if fields_meant(key, surely=True) & {"stop.assembly", "stop.height_m", "stop.lowered_m"}:
        return True
    return any(field.startswith("route.") for field in fields_meant(key))


def _describes_the_poles(key: str) -> bool:
    """Whether a header speaks of poles, and gives more than the name of one."""
    fields = fields_meant(key, surely=True) - {"structure.id", "table.next", "table.previous"}
    return bool(fields and _POLE_WORD.search(phrase(key)))


def add_family_to_size(attributes: Attributes, key: str, conductor: str) -> None:
    """Completes a bare size, such as `1/0`, with the family of a conductor that a name states."""
    size = cell_text(attributes.get(key, ""))
    family = _WIRE_KIND.search(conductor)
    if family and looks_like("family_or_size", size) and not _WIRE_KIND.search(size):
        attributes[key] = f"{size} {family[0]}"


def _add_material_to_size(attributes: Attributes, settings: MapSettings) -> None:
    """Joins a conductor's size to its material: GIS layers keep `1/0` and `ACSR` apart."""
    materials = [key for key in attributes if phrase(key) in _MATERIAL_KEYS]
    sizes = [key for key in attributes if "route.conductor" in fields_meant(key)]
    if not (materials and sizes) or sizes[0] == materials[0]:
        return
    size = cell_text(attributes[sizes[0]])
    if settings.explains(sizes[0], size):
        del attributes[materials[0]]
    elif size[0].isdigit() and not _WIRE_KIND.search(size):
        attributes[sizes[0]] = f"{size} {cell_text(attributes.pop(materials[0]))}"
