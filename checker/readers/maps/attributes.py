"""The attributes of a drawing's shapes: one spelling for each, and the one that is the name."""

import re
from collections import Counter
from functools import lru_cache

from checker.common.language import Text
from checker.common.problems import Place, quote
from checker.common.schema import fold
from checker.readers.files.description import FREE_TEXT
from checker.readers.files.grid import Cell, shown
from checker.readers.files.shapes import Data, Shape
from checker.readers.remarks import Remarks, listed
from checker.readers.tables.headers import Heading
from checker.readers.tables.layouts import STRUCTURES, phrase
from checker.readers.tables.notation import is_nothing, is_pole

CIRCUIT_KEYS = ("ruta", "route", "circuito", "ramal")
_LINE_NAMES = (*CIRCUIT_KEYS, "nombre", "name", "id")
_POINT_NAMES = (
    *("apoyo", "no apoyo", "id apoyo", "nombre apoyo", "codigo apoyo", "no poste", "id poste"),
    *("estructura", "structure", "nombre", "name", "id"),
)
_LONGEST_KEY = 200
_NULLS = ("", "<null>", "<nulo>", "null")
_TOKEN = re.compile(r"[^\W\d]+|\d+(?:[.,]\d+)?")
_LATITUDE, _LONGITUDE = "structure.latitude_deg", "structure.longitude_deg"
_POSITIONS = frozenset({"structure.x_m", "structure.y_m", "structure.crs", _LATITUDE, _LONGITUDE})
_DRAWN_STANDS = Text(
    "atributos de coordenadas ignorados, pues vale la posición dibujada: {names}",
    "attributes with coordinates ignored, since the drawn position stands: {names}",
)
_TWO_VALUES = Text(
    "el atributo {key} se da dos veces, como {first} y como {second}",
    "attribute {key} is given twice, as {first} and as {second}",
)


@lru_cache(maxsize=4096)
def fields_meant(key: str, surely: bool = False) -> frozenset[str]:
    """The fields that an attribute could be as a column of the table of structures."""
    meanings = Heading(0, key[:_LONGEST_KEY]).meanings(STRUCTURES)[0]
    return frozenset(m.field.name for m in meanings if not (surely and m.needs_evidence))


def says_something(cell: Cell) -> bool:
    return not (is_nothing(written := shown(cell)) or written.lower() in ("0", "no", "false"))


def name_stem(name: str) -> str:
    """What the names of a series share: `Tramo 1` and `Tramo 2`."""
    return "".join(filter(str.isalpha, fold(name)))


def settle_attributes(shapes: list[Shape], remarks: Remarks) -> None:
    """Leave every filled attribute in `data`, and a name on each shape that has one."""
    spellings: dict[str, str] = {}
    for shape in shapes:
        data: Data = {}
        for written, value in (*shape.data.items(), *shape.described):
            if shown(value).lower() in _NULLS:
                continue
            key = spellings.setdefault(fold(written), written)
            first = data.setdefault(key, value)
            if first != value and key == FREE_TEXT:
                data[key] = f"{shown(first)}; {shown(value)}"
            elif first != value and fields_meant(key) and _tokens(first) != _tokens(value):
                both = {"first": quote(shown(first)), "second": quote(shown(value))}
                remarks.refuse(shape.place, _TWO_VALUES.format(key=quote(key), **both))
        shape.data = data
    remarks.stop_if_refused()
    keys = {phrase(key): key for key in spellings.values()}
    points = [shape for shape in shapes if shape.is_point]
    _name_points(points, [keys[words] for words in _POINT_NAMES if words in keys])
    line_keys = [keys[words] for words in _LINE_NAMES if words in keys]
    for line in shapes:
        if not (line.is_point or line.name):
            line.name = next((shown(line.data[key]) for key in line_keys if key in line.data), "")


def drop_coordinates(file: str, shapes: list[Shape], remarks: Remarks) -> None:
    """Layers copy their coordinates into attributes, in any system, and do not keep them fresh."""
    dropped: dict[str, None] = {}
    for point in (shape for shape in shapes if shape.is_point):
        meant = {key: fields_meant(key) for key in point.data}
        has_latitude = any(_LATITUDE in fields for fields in meant.values())
        for key, fields in meant.items():
            if fields and (fields <= _POSITIONS or (has_latitude and _LONGITUDE in fields)):
                dropped[quote(key)] = None
                del point.data[key]
    if dropped:
        remarks.note(Place(file), _DRAWN_STANDS.format(names=listed(list(dropped))))


def _name_points(points: list[Shape], keys: list[str]) -> None:
    """A label that several points share, such as «Placemark», gives way to an attribute."""
    labels = Counter(point.name for point in points)
    keys = [key for key in keys if _holds_names(points, key)]
    for point in points:
        key = next((key for key in keys if key in point.data), None)
        if key is not None and (not point.name or labels[point.name] > 1):
            point.name = shown(point.data.pop(key))


def _holds_names(points: list[Shape], key: str) -> bool:
    """«Apoyo» may hold the poles instead, and «Estructura» the assemblies."""
    values = [shown(point.data[key]) for point in points if key in point.data]
    if not fields_meant(key) - {"structure.id"}:
        return True
    poles = sum("x" in value.lower() and is_pole(value[:_LONGEST_KEY]) for value in values)
    return 2 * poles <= len(values) < 2 * len(set(values))


def _tokens(cell: Cell) -> list[str | float]:
    found = _TOKEN.findall(fold(shown(cell)))
    return [float(token.replace(",", ".")) if token[0].isdecimal() else token for token in found]
