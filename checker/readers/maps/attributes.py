"""Tidies the attributes of a map's shapes, and finds the one that is each shape's name."""

import re
from collections import Counter

from checker.common.messages import Message
from checker.common.problems import Place, join_names, quote
from checker.common.schema import fold
from checker.readers.files.placemark_description import FREE_TEXT
from checker.readers.files.shapes import (
    Attributes,
    Shape,
    attribute_names,
    lines_among,
    points_among,
)
from checker.readers.files.worksheet import Cell, cell_text
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.vocabulary import (
    complete_cut_header,
    fields_meant,
    is_housekeeping,
    mentions,
    name_stem,
    phrase,
)
from checker.readers.remarks import Remarks
from checker.readers.tables.notation import contains, is_pole, means_empty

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
_POLE_NUMBER = re.compile(r"[^\W\d]{0,10}[ .-]?\d[\w./-]{0,20}")
_FEWEST_NUMBERED = 3
_MOSTLY_DISTINCT = 0.9
_LATITUDE = "structure.latitude_deg"
_LONGITUDE = "structure.longitude_deg"
_POSITIONS = frozenset({"structure.x_m", "structure.y_m", "structure.crs", _LATITUDE, _LONGITUDE})


class AttributeKeys:
    """The attribute under which the map already keeps each field.

    What is added to a shape goes under that same attribute, so that one field makes one column.
    """

    def __init__(self, shapes: list[Shape], settings: MapSettings) -> None:
        self._settings = settings
        self._by_field: dict[str, list[str]] = {}
        for key in attribute_names(shapes):
            for field in fields_meant(settings.column_use(key) or key, surely=True):
                self._by_field.setdefault(field, []).append(key)
        # «Calibre» may be that of many things, but on a line it is the conductor's.
        self._sizes = []
        for key in attribute_names(lines_among(shapes)):
            if "route.conductor" in fields_meant(key) and settings.column_use(key) is None:
                self._sizes.append(key)

    def of(self, header: str) -> str:
        """The map's attribute that means the same as this header, or else the header."""
        return self._all_of(header)[0]

    def is_stated(self, shape: Shape, header: str) -> bool:
        """Whether a shape has an attribute that gives what this header does."""
        values = [shape.attributes.get(key, "") for key in self._all_of(header)]
        return not all(means_empty(cell_text(value)) for value in values)

    def is_set_by_user(self, key: str) -> bool:
        """Whether the user says what an attribute gives, or says to ignore it."""
        return self._settings.column_use(key) is not None

    def _all_of(self, header: str) -> list[str]:
        for field in sorted(fields_meant(header, surely=True)):
            if field in self._by_field:
                return self._by_field[field]
            if field == "route.conductor" and self._sizes:
                return self._sizes
        return [header]


def says_something(cell: Cell) -> bool:
    """Whether a cell is more than a way of writing "none"."""
    written = cell_text(cell)
    return not (means_empty(written) or written.lower() in ("0", "no", "false"))


def normalise_attributes(shapes: list[Shape], remarks: Remarks) -> None:
    """Leaves each shape with its filled attributes, each spelled one way, and with its name."""
    spellings: dict[str, str] = {}
    for shape in shapes:
        shape.attributes = _merged_attributes(shape, spellings, remarks)
        shape.description_attributes = []
    remarks.stop_if_refused()
    key_by_phrase = {phrase(key): key for key in spellings.values()}
    _name_points(points_among(shapes), key_by_phrase, remarks)
    _name_lines(lines_among(shapes), key_by_phrase)


def drop_coordinates(file: str, shapes: list[Shape], remarks: Remarks) -> None:
    """Removes the attributes that hold coordinates, so that the drawn position stands.

    Layers copy their coordinates into attributes, in any system, and do not keep them fresh.
    """
    dropped: dict[str, None] = {}
    for point in points_among(shapes):
        meanings = {key: fields_meant(key) for key in point.attributes}
        # «Longitud» is also a length, so it is a coordinate only beside a latitude.
        has_latitude = any(_LATITUDE in fields for fields in meanings.values())
        for key, fields in meanings.items():
            if fields and (fields <= _POSITIONS or (has_latitude and _LONGITUDE in fields)):
                dropped[quote(key)] = None
                del point.attributes[key]
    if dropped:
        remarks.note(
            Place(file),
            Message("map.coordinate_attributes_ignored", names=join_names(list(dropped))),
        )


def choose_elevations(file: str, shapes: list[Shape], remarks: Remarks) -> None:
    """Drops the drawn elevations if an attribute gives surveyed ones: the datums may differ."""
    raised = list(filter(_has_elevation, shapes))
    keys = attribute_names(points_among(shapes))
    surveyed = [key for key in keys if "structure.ground_m" in fields_meant(key, surely=True)]
    if raised and surveyed:
        remarks.note(Place(file), Message("map.elevations_from_attribute", key=quote(surveyed[0])))
        for shape in raised:
            shape.vertices = [(x, y, None) for x, y, _ in shape.vertices]
        return
    clamped = [shape for shape in raised if shape.is_clamped]
    if clamped:
        remarks.warn(clamped[0].place, Message("map.clamped_altitudes"))


def _has_elevation(shape: Shape) -> bool:
    return any(z is not None for _, _, z in shape.vertices)


def _merged_attributes(shape: Shape, spellings: dict[str, str], remarks: Remarks) -> Attributes:
    """A shape's own attributes with those of its description. Two values for one are refused.

    `spellings` gathers the first spelling of each attribute, which all the shapes then use.
    """
    merged: Attributes = {}
    for written, value in shape.written_attributes():
        if cell_text(value).lower() in _NULLS or is_housekeeping(written):
            continue
        key = spellings.setdefault(fold(written), complete_cut_header(written))
        first = merged.setdefault(key, value)
        if first == value:
            continue
        if key == FREE_TEXT:
            merged[key] = f"{cell_text(first)}; {cell_text(value)}"
        elif fields_meant(key) and _tokens(first) != _tokens(value):
            cause = Message(
                "map.conflicting_attribute",
                key=quote(key),
                first=quote(cell_text(first)),
                second=quote(cell_text(value)),
            )
            remarks.refuse(shape.place, cause)
    return merged


def _tokens(cell: Cell) -> list[str | float]:
    """A cell's words and numbers, so that «13,2 kV» equals «13.2kv»."""
    found = _TOKEN.findall(fold(cell_text(cell)))
    return [float(token.replace(",", ".")) if token[0].isdecimal() else token for token in found]


def _name_points(points: list[Shape], key_by_phrase: dict[str, str], remarks: Remarks) -> None:
    """Names points by an attribute for names, by one that runs as names do, or by their serials."""
    _name_by_attribute(points, _name_keys(key_by_phrase))
    if points and not any(point.name for point in points):
        key = _series_key(points) or _numbering_key(points)
        if key:
            remarks.note(points[0].place, Message("map.names_from_attribute", key=quote(key)))
            _name_by_attribute(points, [key])
    _name_by_serial(points)


def _name_keys(key_by_phrase: dict[str, str]) -> list[str]:
    """The attributes that may hold a point's name, the likeliest first and a bare «id» last."""
    keys = [key_by_phrase[words] for words in _POINT_NAMES if words in key_by_phrase]
    for key in key_by_phrase.values():
        if key not in keys and "structure.id" in fields_meant(key, surely=True):
            keys.append(key)
    return sorted(keys, key=lambda key: phrase(key) == "id")


def _name_by_attribute(points: list[Shape], keys: list[str]) -> None:
    """Names the points that have no name, or only one that others share, such as «Placemark»."""
    name_counts = Counter(point.name for point in points)
    keys = [key for key in keys if _holds_names(points, key)]
    for point in points:
        if point.name and name_counts[point.name] == 1:
            continue
        for key in keys:
            if key in point.attributes:
                point.name = cell_text(point.attributes.pop(key))
                break


def _holds_names(points: list[Shape], key: str) -> bool:
    """Whether an attribute holds names: «Apoyo» may hold poles, and «Estructura» assemblies."""
    if fields_meant(key) <= {"structure.id"}:
        return True
    values = [cell_text(point.attributes[key]) for point in points if key in point.attributes]
    poles = sum("x" in value.lower() and is_pole(value[:_LONGEST_KEY]) for value in values)
    are_mostly_poles = 2 * poles > len(values)
    are_mostly_distinct = 2 * len(set(values)) > len(values)
    return are_mostly_distinct and not are_mostly_poles


def _series_key(points: list[Shape]) -> str | None:
    """An attribute of no known meaning whose values run as names do: PT-01, PT-02."""
    if len(points) < 2:
        return None
    for key in points[0].attributes:
        if fields_meant(key):
            continue
        values = {cell_text(point.attributes.get(key, "")) for point in points}
        are_distinct = len(values) == len(points)
        share_a_stem = len(set(map(name_stem, values))) == 1
        if are_distinct and share_a_stem and all(map(_OF_A_SERIES.fullmatch, values)):
            return key
    return None


def _numbering_key(points: list[Shape]) -> str | None:
    """An attribute of no known meaning that is headed as a number, and tells the points apart."""
    for key in attribute_names(points):
        is_of_the_design = fields_meant(key) or contains("design_word", phrase(key))
        if is_of_the_design or mentions("not_a_name", key) or not mentions("numbering", key):
            continue
        values = [cell_text(point.attributes[key]) for point in points if key in point.attributes]
        are_enough = len(values) >= max(_FEWEST_NUMBERED, len(points) / 2)
        are_distinct = len(set(values)) >= _MOSTLY_DISTINCT * len(values)
        if are_enough and are_distinct and all(map(_POLE_NUMBER.fullmatch, values)):
            return key
    return None


def _name_by_serial(points: list[Shape]) -> None:
    """Names a point by the file's id for it, unless it shares that, as a feature's parts do."""
    counts = Counter(point.serial for point in points) + Counter(point.name for point in points)
    for point in points:
        if not point.name and counts[point.serial] == 1:
            point.name = point.serial


def _name_lines(lines: list[Shape], key_by_phrase: dict[str, str]) -> None:
    keys = [key_by_phrase[words] for words in _LINE_NAMES if words in key_by_phrase]
    for line in lines:
        for key in keys:
            if not line.name and key in line.attributes:
                line.name = cell_text(line.attributes[key])
