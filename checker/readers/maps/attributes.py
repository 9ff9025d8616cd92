"""The attributes of a drawing's shapes: one spelling for each, and the one that is the name."""

import re
from collections import Counter

from checker.common.messages import Message
from checker.common.problems import Place, quote
from checker.common.schema import fold
from checker.readers.files.placemark_description import FREE_TEXT
from checker.readers.files.shapes import Attributes, Shape
from checker.readers.files.worksheet import Cell, cell_text
from checker.readers.maps.vocabulary import (
    complete_cut_header,
    fields_meant,
    is_housekeeping,
    name_stem,
    phrase,
)
from checker.readers.remarks import Remarks, join_names
from checker.readers.tables.notation import is_pole, means_empty

CIRCUIT_KEYS = ("ruta", "route", "circuito", "ramal")
_LINE_NAMES = (*CIRCUIT_KEYS, "nombre", "name", "id")
_POINT_NAMES = (
    *("apoyo", "no apoyo", "id apoyo", "nombre apoyo", "codigo apoyo", "no poste", "id poste"),
    *("estructura", "structure", "nombre", "name", "id"),
)
_LONGEST_KEY = 200
_NULLS = ("", "<null>", "<nulo>", "null")
_TOKEN = re.compile(r"[^\W\d]+|\d+(?:[.,]\d+)?")
_OF_A_SERIES = re.compile(r"[^\W\d]{1,10}[ .-]?\d[\d-]*")
_LATITUDE, _LONGITUDE = "structure.latitude_deg", "structure.longitude_deg"
_POSITIONS = frozenset({"structure.x_m", "structure.y_m", "structure.crs", _LATITUDE, _LONGITUDE})


def says_something(cell: Cell) -> bool:
    return not (means_empty(written := cell_text(cell)) or written.lower() in ("0", "no", "false"))


def normalise_attributes(shapes: list[Shape], remarks: Remarks) -> None:
    """Leave every filled attribute in `data`, and a name on each shape that has one."""
    spellings: dict[str, str] = {}
    for shape in shapes:
        data: Attributes = {}
        for written, value in (*shape.data.items(), *shape.described):
            if cell_text(value).lower() in _NULLS or is_housekeeping(written):
                continue
            key = spellings.setdefault(fold(written), complete_cut_header(written))
            first = data.setdefault(key, value)
            if first != value and key == FREE_TEXT:
                data[key] = f"{cell_text(first)}; {cell_text(value)}"
            elif first != value and fields_meant(key) and _tokens(first) != _tokens(value):
                both = {"first": quote(cell_text(first)), "second": quote(cell_text(value))}
                remarks.refuse(shape.place, Message("map.two_values", key=quote(key), **both))
        shape.data = data
    remarks.stop_if_refused()
    keys = {phrase(key): key for key in spellings.values()}
    points = [shape for shape in shapes if shape.is_point]
    ranked = [keys[words] for words in _POINT_NAMES if words in keys]
    ranked += [key for key in keys.values() if "structure.id" in fields_meant(key, surely=True)]
    _name_points(points, sorted(dict.fromkeys(ranked), key=lambda key: phrase(key) == "id"))
    if points and not any(point.name for point in points) and (series := _series_key(points)):
        remarks.note(points[0].place, Message("map.named_by", key=quote(series)))
        _name_points(points, [series])
    _name_by_serial(points)
    line_keys = [keys[words] for words in _LINE_NAMES if words in keys]
    for line in shapes:
        if not (line.is_point or line.name):
            line.name = next(
                (cell_text(line.data[key]) for key in line_keys if key in line.data), ""
            )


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
        remarks.note(Place(file), Message("map.drawn_stands", names=join_names(list(dropped))))


def choose_elevations(file: str, shapes: list[Shape], remarks: Remarks) -> None:
    """A surveyed attribute stands over the drawn elevations: the two may not share a datum."""
    raised = [shape for shape in shapes if any(z is not None for *_, z in shape.vertices)]
    keys = dict.fromkeys(key for shape in shapes if shape.is_point for key in shape.data)
    surveyed = [key for key in keys if "structure.ground_m" in fields_meant(key, surely=True)]
    if raised and surveyed:
        remarks.note(Place(file), Message("map.survey_stands", key=quote(surveyed[0])))
        for shape in raised:
            shape.vertices = [(x, y, None) for x, y, _ in shape.vertices]
    elif clamped := next((shape for shape in raised if shape.is_clamped), None):
        remarks.caution(clamped.place, Message("map.clamped"))


def _name_points(points: list[Shape], keys: list[str]) -> None:
    """A label that several points share, such as «Placemark», gives way to an attribute."""
    labels = Counter(point.name for point in points)
    keys = [key for key in keys if _holds_names(points, key)]
    for point in points:
        key = next((key for key in keys if key in point.data), None)
        if key is not None and (not point.name or labels[point.name] > 1):
            point.name = cell_text(point.data.pop(key))


def _series_key(points: list[Shape]) -> str | None:
    """An attribute of no known meaning whose values run as names do: PT-01, PT-02."""
    for key in (key for key in points[0].data if not fields_meant(key)):
        values = {cell_text(point.data.get(key, "")) for point in points}
        are_distinct = len(values) == len(points) > 1 == len(set(map(name_stem, values)))
        if are_distinct and all(map(_OF_A_SERIES.fullmatch, values)):
            return key
    return None


def _name_by_serial(points: list[Shape]) -> None:
    """The parts of one feature share its serial, which then names none of them."""
    serials = Counter(point.serial for point in points) + Counter(p.name for p in points)
    for point in points:
        if not point.name and serials[point.serial] == 1:
            point.name = point.serial


def _holds_names(points: list[Shape], key: str) -> bool:
    """«Apoyo» may hold the poles instead, and «Estructura» the assemblies."""
    values = [cell_text(point.data[key]) for point in points if key in point.data]
    if not fields_meant(key) - {"structure.id"}:
        return True
    poles = sum("x" in value.lower() and is_pole(value[:_LONGEST_KEY]) for value in values)
    return 2 * poles <= len(values) < 2 * len(set(values))


def _tokens(cell: Cell) -> list[str | float]:
    found = _TOKEN.findall(fold(cell_text(cell)))
    return [float(token.replace(",", ".")) if token[0].isdecimal() else token for token in found]
