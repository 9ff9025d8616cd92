"""Layers brought to one coordinate system, in degrees or in metres."""

import numpy as np
from scipy.spatial import cKDTree

from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Place, quote
from checker.readers.files.shapes import MapLayer, Shape, are_degrees
from checker.readers.maps.coordinate_systems import OUTSIDE, CoordinateSystem, system_named
from checker.readers.remarks import Remarks

_AS_WGS84 = ("EPSG:4326", "EPSG:4686")  # MAGNA-SIRGAS differs from it by under a metre
_WIDEST_DEG = 5
_SHORTEST_USUAL_SPAN_M = 10


def unify_systems(file: str, layers: list[MapLayer]) -> str | None:
    """Their one system: None for longitude and latitude, and empty for unnamed metres."""
    systems = {layer: _system(file, layer) for layer in layers if layer.shapes}
    unnamed = [layer for layer in systems if layer.crs == ""]
    if unnamed and not _look_like_degrees([shape for each in unnamed for shape in each.shapes]):
        if len(unnamed) == len(systems):
            return ""
        cause = Message("coordinates.no_system", name=quote(unnamed[0].name), key=unnamed[0].name)
        raise InputError.at(Place(file), cause)
    codes = {s.code if s and s.is_in_metres else None for s in systems.values()}
    if len(codes) == 1 and None not in codes:
        return codes.pop()
    for layer, system in systems.items():
        if system and system.code not in _AS_WGS84:
            _to_degrees(layer, system)
    return None


def scale_to_metres(file: str, layers: list[MapLayer], read: list[Shape], remarks: Remarks) -> None:
    """CAD templates declare millimetres or inches, and people draw metres on them all the same."""
    if (unit_m := layers[0].unit_m) == 1:
        return
    spots = np.unique([vertex[:2] for shape in read for vertex in shape.vertices], axis=0)
    usual_span = np.percentile(cKDTree(spots).query(spots, 2)[0][:, 1], 75, method="higher")
    if usual_span * unit_m < _SHORTEST_USUAL_SPAN_M:
        remarks.note(Place(file), Message("coordinates.not_scaled", unit=unit_m))
        return
    remarks.caution(Place(file), Message("coordinates.scaled", unit=unit_m))
    for layer in layers:
        for shape in (*layer.shapes, *layer.labels):
            shape.vertices = [
                (x * unit_m, y * unit_m, z and z * unit_m) for x, y, z in shape.vertices
            ]


def _system(file: str, layer: MapLayer) -> CoordinateSystem | None:
    try:
        return system_named(layer.crs) if layer.crs else None
    except CauseError as error:
        raise InputError.at(Place(file, sheet=layer.name), error.cause) from None


def _look_like_degrees(shapes: list[Shape]) -> bool:
    extent = np.ptp([vertex[:2] for shape in shapes for vertex in shape.vertices], axis=0).max()
    return bool(are_degrees(shapes) and 0 < extent < _WIDEST_DEG)


def _to_degrees(layer: MapLayer, system: CoordinateSystem) -> None:
    written = np.array([vertex[:2] for shape in layer.shapes for vertex in shape.vertices])
    moved = iter(np.column_stack(system.degrees(*written.T)).tolist())
    for shape in layer.shapes:
        for number, (x, y, z) in enumerate(shape.vertices):
            longitude, latitude = next(moved)
            if np.isnan(longitude):
                raise InputError.at(shape.place, OUTSIDE.format(x=x, y=y, system=system.name))
            shape.vertices[number] = longitude, latitude, z
