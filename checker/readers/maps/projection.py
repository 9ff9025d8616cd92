"""From a map's coordinates to metres on the ground, with north the true north."""

import math
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Place, quote
from checker.common.written_numbers import to_number
from checker.design.site import MapOrigin
from checker.readers.defaults import XAxis
from checker.readers.located_tree import Node
from checker.readers.maps.coordinate_systems import (
    OUTSIDE,
    Array,
    CoordinateSystem,
    local_metres,
    system_named,
)
from checker.readers.maps.written_position import WrittenPosition
from checker.readers.remarks import Remarks

Points = NDArray[np.complex128]  # east + i·north

_FARTHEST_M = 500_000  # the local map is out by a thousandth there
_POLAR_DEG = 66.6
_COLOMBIA_WEST_DEG, _COLOMBIA_NORTH_DEG = (66.8, 82.0), (-4.3, 13.6)
_DECIMALS = 6
_SAME_SPAN_M = 0.006  # a span rounded to the centimetre
_WORST_SCALE = 0.002  # of a map meant for surveying


def project(
    positions: list[WrittenPosition], x_axis: XAxis | None, design: Node, remarks: Remarks
) -> MapOrigin:
    members: dict[CoordinateSystem, list[int]] = {}
    for index, position in enumerate(positions):
        try:
            members.setdefault(system_named(position.crs or ""), []).append(index)
        except CauseError as error:
            raise InputError.at(position.crs_origin(()), error.cause) from None
    longitude, latitude = np.empty(len(positions)), np.empty(len(positions))
    for system, indices in members.items():
        own = [positions[index] for index in indices]
        longitude[indices], latitude[indices] = _degrees(system, own, x_axis, remarks)
    remarks.stop_if_refused()
    east, north = local_metres(longitude, latitude)
    for index in np.flatnonzero(~(np.hypot(east, north) <= _FARTHEST_M)).tolist():
        km = math.hypot(east[index], north[index]) / 1000
        remarks.refuse(
            positions[index].place, Message("coordinates.too_far", km=km, limit=_FARTHEST_M // 1000)
        )
    remarks.stop_if_refused()
    words = Message(
        "coordinates.converted",
        systems=", ".join(system.name for system in members),
        name=quote(positions[0].structure.get("id")),
        longitude=longitude[0],
        latitude=latitude[0],
    )
    remarks.note(positions[0].place, words)
    points, scale = east + 1j * north, 1.0
    if len(members) == 1 and _spans_are_the_maps(positions, design):
        points, scale = _at_map_scale(positions, points, remarks)
    for position, point in zip(positions, np.round(points, _DECIMALS).tolist(), strict=True):
        position.move_to(point.real, point.imag)
    projected = next((system.code for system in members if not system.is_geographic), None)
    return MapOrigin(float(longitude[0]), float(latitude[0]), scale, projected)


def _degrees(
    system: CoordinateSystem,
    positions: list[WrittenPosition],
    x_axis: XAxis | None,
    remarks: Remarks,
) -> tuple[Array, Array]:
    first, second = np.array([(p.first, p.second) for p in positions]).T
    as_written, swapped = system.degrees(first, second), system.degrees(second, first)
    fits, fits_swapped = (not np.isnan(longitude).any() for longitude, _ in (as_written, swapped))
    # North in X is the custom of Colombia's own systems, and not of UTM.
    if positions[0].is_geographic or (x_axis is None and system.is_utm and fits):
        x_axis = "east"
    elif x_axis is None:
        if system.is_geographic:
            # No line is built beyond the polar circles, where a Colombian longitude would put it.
            fits, fits_swapped = (bool(np.all(abs(v) < _POLAR_DEG)) for v in (second, first))
        if fits and fits_swapped:
            remarks.refuse(
                positions[0].place, Message("coordinates.which_axis", system=system.name)
            )
        x_axis = "north" if fits_swapped else "east"
    if x_axis == "north":
        remarks.note(positions[0].place, Message("coordinates.x_is_north"))
        as_written, fits_swapped = swapped, fits
        for position in positions:
            position.first, position.second = position.second, position.first
    for index in np.flatnonzero(np.isnan(as_written[0])):
        cause = OUTSIDE.format(x=first[index], y=second[index], system=system.name)
        remarks.refuse(
            positions[index].place,
            cause + Message("coordinates.if_swapped") if fits_swapped else cause,
        )
    if system.is_geographic and not np.isnan(as_written[0]).any():
        return _as_meant(*as_written, positions[0].place, remarks)
    return as_written


def _as_meant(
    longitude: Array, latitude: Array, place: Place, remarks: Remarks
) -> tuple[Array, Array]:
    """Swapped degrees shrink the spans and the turns; a west with no sign mirrors the line."""
    if _fit_colombia(latitude, longitude):
        remarks.note(place, Message("coordinates.swapped"))
        longitude, latitude = latitude, longitude
    elif np.all(abs(latitude) >= _POLAR_DEG) and np.all(abs(longitude) < _POLAR_DEG):
        remarks.refuse(place, Message("coordinates.polar", latitude=latitude[0]))
    if np.all(longitude > 0) and _fit_colombia(longitude, latitude):
        remarks.note(place, Message("coordinates.west"))
        longitude = -longitude
    return longitude, latitude


def _fit_colombia(longitude: Array, latitude: Array) -> bool:
    """Whatever the longitude's sign."""
    ranges = ((abs(longitude), _COLOMBIA_WEST_DEG), (latitude, _COLOMBIA_NORTH_DEG))
    return all(low <= values.min() and values.max() <= high for values, (low, high) in ranges)


def _spans_are_the_maps(positions: list[WrittenPosition], design: Node) -> bool:
    """Design programs treat the map as the ground, and print its distances as the spans."""
    points = {str(p.structure.get("id")): (p.first, p.second) for p in positions}
    gaps = []
    for route in design.branches("routes"):
        stops = route.get("stops")
        for stop, following in pairwise(stops if isinstance(stops, list) else ()):
            names = [
                str(s.get("structure") if isinstance(s, dict) else s) for s in (stop, following)
            ]
            if isinstance(stop, dict) and "span_m" in stop and points.keys() >= set(names):
                try:
                    span_m = to_number(stop["span_m"], "m")
                except CauseError:
                    return False
                gaps.append(abs(span_m - math.dist(points[names[0]], points[names[1]])))
    return bool(gaps) and max(gaps) <= _SAME_SPAN_M


def _at_map_scale(
    positions: list[WrittenPosition], points: Points, remarks: Remarks
) -> tuple[Points, float]:
    """The map's own figure, turned to true north, and its scale."""
    on_map = np.array([complex(p.first, p.second) for p in positions])
    on_map -= on_map[0]
    farthest = int(np.argmax(abs(on_map)))
    if not points[farthest]:
        return points, 1.0
    ratio = on_map[farthest] / points[farthest]
    if abs(abs(ratio) - 1) > _WORST_SCALE:
        return points, 1.0
    remarks.note(positions[0].place, Message("coordinates.grid_kept", scale=abs(ratio)))
    return on_map * abs(ratio) / ratio, float(abs(ratio))
