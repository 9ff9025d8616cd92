"""What a line's attributes say. They describe its wires: its «Material» is not the poles'."""

import re
from functools import lru_cache
from typing import Literal

from checker.common.messages import Message
from checker.common.problems import Place, quote
from checker.common.schema import fold
from checker.readers.files.shapes import Attributes, Shape
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.attributes import CIRCUIT_KEYS
from checker.readers.maps.vocabulary import fields_meant, phrase
from checker.readers.remarks import Remarks, join_names

_Reach = Literal["name", "route", "span", "stops", "doubtful", "none"]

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
_OF_A_LINE = "tramo_dibujado.{}"
"""A header that means nothing to the table, which then judges the column by its cells."""
_CIRCUIT_COUNT = re.compile(r"\b(?:circuitos|circuits|ternas)\b")
_POLE_WORD = re.compile(r"\b(?:postes?|poles?|apoyos?|soportes?)\b")
_MATERIAL_KEYS = ("material", "material conductor", "material cable", "conductor material")
_WIRE_KIND = re.compile(r"\b(?:acsr|aaac|aac|acar)\b", re.IGNORECASE)


def clean_line_attributes(file: str, lines: list[Shape], remarks: Remarks) -> None:
    unused: dict[str, None] = {}
    for line in lines:
        _add_material_to_size(line.data)
        for key in [key for key in line.data if _reach(key) == "none"]:
            unused[quote(key)] = None
            del line.data[key]
        for key in [key for key in line.data if _reach(key) == "doubtful"]:
            line.data[_OF_A_LINE.format(key)] = line.data.pop(key)
    if unused:
        remarks.note(Place(file), Message("map.unused", names=join_names(list(unused))))


def wires_of(line: Shape) -> frozenset[tuple[str, str]]:
    """What two lines must share to be one route."""
    return frozenset(
        (key, "".join(fold(cell_text(value)).split()))
        for key, value in line.data.items()
        if _reach(key) == "route"
        or phrase(key) in CIRCUIT_KEYS
        or _WIRE_KIND.search(cell_text(value))
    )


def attributes_for_stop(line: Shape, has_span_ahead: bool) -> Attributes:
    kept = ("route", "stops", "span") if has_span_ahead else ("route", "stops")
    return {key: value for key, value in line.data.items() if _reach(key) in kept}


@lru_cache(maxsize=4096)
def _reach(key: str) -> _Reach:
    fields, sure = fields_meant(key), fields_meant(key, surely=True)
    if "route.id" in fields or phrase(key) in ("nombre", "name", "id"):
        return "name"
    if _AN_END.fullmatch(phrase(key)):
        return "none"
    if _CIRCUIT_COUNT.search(phrase(key)):
        return "route"
    if {"stop.assembly", "stop.height_m", "stop.lowered_m"} & sure or any(
        f.startswith("route.") for f in fields
    ):
        return "none" if "route.azimuth_deg" in fields else "route"
    if any(map(_OF_A_SPAN.match, fields)):
        return "span"
    names_poles = _POLE_WORD.search(phrase(key)) and sure - {
        "structure.id",
        "table.next",
        "table.previous",
    }
    # What is not known here goes on, for the table to read, list as ignored or object to.
    if names_poles or not fields:
        return "stops"
    return "none" if "structure.ground_m" in sure or any(map(_DRAWN.match, fields)) else "doubtful"


def _add_material_to_size(data: Attributes) -> None:
    """GIS layers keep `1/0` and `ACSR` apart."""
    material = next((key for key in data if phrase(key) in _MATERIAL_KEYS), None)
    size = next((key for key in data if "route.conductor" in fields_meant(key)), None)
    if material is None or size is None or size == material:
        return
    written = cell_text(data[size])
    if written[0].isdigit() and not _WIRE_KIND.search(written):
        data[size] = f"{written} {cell_text(data.pop(material))}"
