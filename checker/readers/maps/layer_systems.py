"""Brings a map's layers to one coordinate system and one unit, so that they can be compared."""

import numpy as np
from scipy.spatial import cKDTree

from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Place, quote
from checker.readers.files.shapes import MapLayer, Shape, Vertex, are_degrees, vertices_of
from checker.readers.maps.coordinate_systems import CoordinateSystem, system_named
from checker.readers.remarks import Remarks

_AS_WGS84 = ("EPSG:4326", "EPSG:4686")  # MAGNA-SIRGAS differs from WGS84 by under a metre.
_WIDEST_DEG = 5
_SHORTEST_USUAL_SPAN_M = 10


def unify_systems(file: str, layers: list[MapLayer]) -> str | None:
    """Brings the layers to one coordinate system, and names it.

    The name is an EPSG code, None for longitude and latitude, or empty for unnamed metres.
    """
    systems = {layer: _system(file, layer) for layer in layers if layer.shapes}
    unnamed = [layer for layer in systems if layer.crs == ""]
    if unnamed and not _look_like_degrees(unnamed):
        if len(unnamed) == len(systems):
            return ""
        cause = Message(
            "coordinates.layer_without_system", name=quote(unnamed[0].name), key=unnamed[0].name
        )
        raise InputError.at(Place(file), cause)
    codes = set(map(_code_if_in_metres, systems.values()))
    if len(codes) == 1 and None not in codes:
        return codes.pop()
    for layer, system in systems.items():
        if system and system.code not in _AS_WGS84:
            _to_degrees(layer, system)
    return None


def scale_to_metres(file: str, layers: list[MapLayer], read: list[Shape], remarks: Remarks) -> None:
    """Applies a drawing's declared unit, unless that would leave the spans absurdly short.

    CAD templates declare millimetres or inches, and people draw metres on them all the same.
    """
    unit_m = layers[0].unit_m
    if unit_m == 1:
        return
    if _usual_span(read) * unit_m < _SHORTEST_USUAL_SPAN_M:
        remarks.note(Place(file), Message("coordinates.drawing_unit_ignored", unit=unit_m))
        return
    remarks.warn(Place(file), Message("coordinates.drawing_unit_applied", unit=unit_m))
    for layer in layers:
        for shape in (*layer.shapes, *layer.labels):
            shape.vertices = [_scaled(vertex, unit_m) for vertex in shape.vertices]


def _usual_span(shapes: list[Shape]) -> float:
    """In the drawing's units, the distance within which most vertices have their nearest other."""
    spots = np.unique([vertex[:2] for vertex in vertices_of(shapes)], axis=0)
    distances, _ = cKDTree(spots).query(spots, 2)  # The nearest to each spot is itself.
    return float(np.percentile(distances[:, 1], 75, method="higher"))


def _scaled(vertex: Vertex, factor: float) -> Vertex:
    x, y, z = vertex
    return x * factor, y * factor, None if z is None else z * factor


def _code_if_in_metres(system: CoordinateSystem | None) -> str | None:
    return system.code if system and system.is_in_metres else None


def _system(file: str, layer: MapLayer) -> CoordinateSystem | None:
    try:
        return system_named(layer.crs) if layer.crs else None
    except CauseError as error:
        raise InputError.at(Place(file, sheet=layer.name), error.cause) from None


def _look_like_degrees(layers: list[MapLayer]) -> bool:
    shapes = []
    for layer in layers:
        shapes += layer.shapes
    extent = np.ptp([vertex[:2] for vertex in vertices_of(shapes)], axis=0).max()
    return bool(are_degrees(shapes) and 0 < extent < _WIDEST_DEG)


def _to_degrees(layer: MapLayer, system: CoordinateSystem) -> None:
    written = np.array([vertex[:2] for vertex in vertices_of(layer.shapes)])
    moved = iter(np.column_stack(system.degrees(*written.T)).tolist())
    for shape in layer.shapes:
        for number, (x, y, z) in enumerate(shape.vertices):
            longitude, latitude = next(moved)
            if np.isnan(longitude):
                cause = Message("coordinates.outside_system", x=x, y=y, system=system.name)
                raise InputError.at(shape.place, cause)
            shape.vertices[number] = longitude, latitude, z
