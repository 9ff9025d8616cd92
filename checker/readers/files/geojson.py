"""Features of GeoJSON."""

import json
from collections.abc import Iterator

from checker.common.document import child
from checker.common.language import Text
from checker.common.problems import InputError, Place
from checker.common.schema import fold
from checker.common.source import SourceFile
from checker.readers.files.grid import Cell
from checker.readers.files.shapes import Shape, are_degrees, vertex_of

_DEPTHS = {"Point": 0, "MultiPoint": 1, "LineString": 1, "MultiLineString": 2}
_IN_DEGREES = ("crs84", ":4326", ":4686")
_SYNTAX = Text("error de sintaxis: {why}", "syntax error: {why}")
_MALFORMED = Text("la geometría no es GeoJSON válido", "the geometry is not valid GeoJSON")


def read_geojson(source: SourceFile) -> tuple[list[Shape], str | None]:
    """The shapes, and their coordinate system as `table_of` takes it."""
    try:
        tree = json.loads(source.text(), parse_int=float)
    except (ValueError, RecursionError) as error:
        place = Place(source.name, getattr(error, "lineno", None))
        raise InputError.at(place, _SYNTAX.format(why=getattr(error, "msg", "depth"))) from None
    features = child(tree, "features")
    shapes = [
        shape
        for number, feature in enumerate(features if isinstance(features, list) else [tree], 1)
        for shape in _shapes(feature, Place(source.name, cell=f"feature {number}"))
    ]
    crs = child(child(child(tree, "crs"), "properties"), "name")
    if isinstance(crs, str):
        return shapes, None if fold(crs).endswith(_IN_DEGREES) else crs
    return shapes, None if are_degrees(shapes) else ""


def _shapes(feature: object, place: Place) -> Iterator[Shape]:
    geometry = child(feature, "geometry") or feature
    properties = child(feature, "properties")
    for part in _listed(child(geometry, "geometries") or [geometry], place):
        kind = str(child(part, "type"))
        if kind not in _DEPTHS:
            if child(part, "coordinates") and kind not in ("Polygon", "MultiPolygon"):
                raise InputError.at(place, _MALFORMED)
            continue
        data = {k: _cell(v) for k, v in properties.items()} if isinstance(properties, dict) else {}
        drawn = child(part, "coordinates")
        for _ in range(2 - _DEPTHS[kind]):
            drawn = [drawn]
        for line in _listed(drawn, place):
            vertices = [vertex_of(_listed(each, place), place) for each in _listed(line, place)]
            for group in [[vertex] for vertex in vertices] if "Point" in kind else [vertices]:
                if group:
                    yield Shape("", group, place, data)


def _cell(value: object) -> Cell:
    if isinstance(value, float):
        return value
    if isinstance(value, bool):
        return str(value).lower()
    # JSON can hold half of a surrogate pair, which no output could print.
    return value.encode(errors="replace").decode().strip() if isinstance(value, str) else ""


def _listed(value: object, place: Place) -> list[object]:
    if not isinstance(value, list):
        raise InputError.at(place, _MALFORMED)
    return value
