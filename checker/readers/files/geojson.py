"""Features of GeoJSON."""

import json

from checker.common.document import child
from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.files.shapes import MapLayer, are_degrees, cell_of, feature_place
from checker.readers.files.worksheet import cell_text

_DEPTHS = {"Point": 0, "MultiPoint": 1, "LineString": 1, "MultiLineString": 2}


def read_geojson(source: SourceFile, name: str) -> MapLayer:
    try:
        tree = json.loads(source.text(), parse_int=float)
    except (ValueError, RecursionError) as error:
        place = Place(source.name, getattr(error, "lineno", None))
        raise InputError.at(
            place, Message("file_content.syntax", why=getattr(error, "msg", "depth"))
        ) from None
    layer, features = MapLayer(name), child(tree, "features")
    for number, feature in enumerate(features if isinstance(features, list) else [tree], 1):
        first = len(layer.shapes)
        _add(layer, feature, feature_place(source.name, None, number))
        for shape in layer.shapes[first:]:
            shape.serial = cell_text(cell_of(child(feature, "id")))
    layer.crs = _system(child(tree, "crs")) or (None if are_degrees(layer.shapes) else "")
    return layer


def _system(crs: object) -> str:
    """As the drafts of the standard let it be written: by name, by code or by address."""
    stated = child(crs, "properties")
    written = child(stated, "name") or child(stated, "code") or child(stated, "href") or crs
    return cell_text(cell_of(written))


def _add(layer: MapLayer, feature: object, place: Place) -> None:
    geometry, properties = child(feature, "geometry") or feature, child(feature, "properties")
    data = {k: cell_of(v) for k, v in properties.items()} if isinstance(properties, dict) else {}
    for part in _listed(child(geometry, "geometries") or [geometry], place):
        kind, drawn = str(child(part, "type")), child(part, "coordinates")
        if kind in ("Polygon", "MultiPolygon"):
            layer.others["areas"] += 1
        elif not drawn:
            layer.others["placeless"] += any(data.values()) or bool(child(part, "geometries"))
        elif kind not in _DEPTHS:
            raise InputError.at(place, Message("file_content.malformed"))
        else:
            for _ in range(2 - _DEPTHS[kind]):
                drawn = [drawn]
            for line in _listed(drawn, place):
                vertices = [_listed(each, place) for each in _listed(line, place)]
                layer.add([[v] for v in vertices] if "Point" in kind else [vertices], place, data)


def _listed(value: object, place: Place) -> list[object]:
    if not isinstance(value, list):
        raise InputError.at(place, Message("file_content.malformed"))
    return value
