"""Reads the points and lines of a GeoJSON file."""

import json
from collections.abc import Iterator

from checker.common.document import child
from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.files.shapes import MapLayer, Shape, are_degrees, cell_of, feature_place
from checker.readers.files.worksheet import cell_text


def read_geojson(source: SourceFile, name: str) -> MapLayer:
    """The file's features, as one layer. A lone feature or a bare geometry is read too."""
    tree = _parsed(source)
    features = child(tree, "features")
    if not isinstance(features, list):
        features = [tree]
    layer = MapLayer(name)
    for number, feature in enumerate(features, 1):
        first_new = len(layer.shapes)
        _add_feature(layer, feature, feature_place(source.name, None, number))
        for shape in layer.shapes[first_new:]:
            shape.serial = cell_text(cell_of(child(feature, "id")))
    layer.crs = _stated_system(child(tree, "crs"))
    if not layer.crs and are_degrees(layer.shapes):
        layer.crs = None
    return layer


def _parsed(source: SourceFile) -> object:
    try:
        return json.loads(source.text(), parse_int=float)
    except (ValueError, RecursionError) as error:
        place = Place(source.name, getattr(error, "lineno", None))
        cause = Message("file_content.geojson_syntax", why=getattr(error, "msg", "depth"))
        raise InputError.at(place, cause) from None


def _stated_system(crs: object) -> str:
    """The coordinate system, as drafts of the standard let it be written: name, code or address."""
    stated = child(crs, "properties")
    written = child(stated, "name") or child(stated, "code") or child(stated, "href") or crs
    return cell_text(cell_of(written))


def _add_feature(layer: MapLayer, feature: object, place: Place) -> None:
    properties = child(feature, "properties")
    attributes = {}
    if isinstance(properties, dict):
        attributes = {name: cell_of(value) for name, value in properties.items()}
    geometry = child(feature, "geometry") or feature
    for part in _as_list(child(geometry, "geometries") or [geometry], place):
        kind = str(child(part, "type"))
        coordinates = child(part, "coordinates")
        if kind in ("Polygon", "MultiPolygon"):
            layer.others["areas"] += 1
        elif coordinates:
            layer.add(_points_and_lines(kind, coordinates, place), place, attributes)
        elif any(attributes.values()) or child(part, "geometries"):
            layer.add_placeless(Shape("", [], place, attributes))


def _points_and_lines(kind: str, coordinates: object, place: Place) -> Iterator[list[list[object]]]:
    """The vertices of each point or line of a geometry."""
    if kind == "Point":
        yield _vertices([coordinates], place)
    elif kind == "MultiPoint":
        for vertex in _vertices(coordinates, place):
            yield [vertex]
    elif kind == "LineString":
        yield _vertices(coordinates, place)
    elif kind == "MultiLineString":
        for line in _as_list(coordinates, place):
            yield _vertices(line, place)
    else:
        raise InputError.at(place, Message("file_content.geojson_geometry"))


def _vertices(positions: object, place: Place) -> list[list[object]]:
    """A position that is no list, such as a null, is left to be judged as one bad vertex."""
    return [each if isinstance(each, list) else [each] for each in _as_list(positions, place)]


def _as_list(value: object, place: Place) -> list[object]:
    if not isinstance(value, list):
        raise InputError.at(place, Message("file_content.geojson_geometry"))
    return value
