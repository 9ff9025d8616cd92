"""Converts a map's coordinates to metres on the ground, with north the true north.

Designers swap X with Y and drop the sign of a west longitude. Either would change the spans or
mirror the line, so each is mended where the meaning is clear, and refused where it is not.
"""

import math
from collections.abc import Iterator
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
    Array,
    CoordinateSystem,
    local_metres,
    system_named,
)
from checker.readers.maps.written_position import WrittenPosition
from checker.readers.remarks import Remarks

Points = NDArray[np.complex128]
"""East + i·north, in metres."""

_FARTHEST_M = 500_000  # The local map is out by a thousandth there.
_POLAR_DEG = 66.6
_COLOMBIA_WEST_DEG = (66.8, 82.0)
_COLOMBIA_NORTH_DEG = (-4.3, 13.6)
_DECIMALS = 6
_SAME_SPAN_M = 0.006  # A span may have been rounded to the centimetre.
_WORST_SCALE_ERROR = 0.002  # No map meant for surveying is out by more.


def project(
    positions: list[WrittenPosition], x_axis: XAxis | None, design: Node, remarks: Remarks
) -> MapOrigin:
    """Moves each structure to its metres east and north of the first, which is the origin."""
    indices_by_system = _by_system(positions)
    longitude = np.empty(len(positions))
    latitude = np.empty(len(positions))
    for system, indices in indices_by_system.items():
        own = [positions[index] for index in indices]
        longitude[indices], latitude[indices] = _degrees(system, own, x_axis, remarks)
    remarks.stop_if_refused()

    east_m, north_m = local_metres(longitude, latitude)
    _refuse_the_far(positions, np.hypot(east_m, north_m), remarks)
    note = Message(
        "coordinates.converted",
        systems=", ".join(system.name for system in indices_by_system),
        name=quote(positions[0].structure.get("id")),
        longitude=longitude[0],
        latitude=latitude[0],
    )
    remarks.note(positions[0].place, note)

    points = east_m + 1j * north_m
    scale = 1.0
    if len(indices_by_system) == 1 and _spans_are_map_distances(positions, design):
        points, scale = _at_map_scale(positions, points, remarks)
    for position, point in zip(positions, np.round(points, _DECIMALS).tolist(), strict=True):
        position.move_to(point.real, point.imag)
    projected = [system.code for system in indices_by_system if not system.is_geographic]
    crs = projected[0] if projected else None
    return MapOrigin(
        longitude_deg=float(longitude[0]), latitude_deg=float(latitude[0]), scale=scale, system=crs
    )


def _by_system(positions: list[WrittenPosition]) -> dict[CoordinateSystem, list[int]]:
    indices: dict[CoordinateSystem, list[int]] = {}
    for index, position in enumerate(positions):
        try:
            indices.setdefault(system_named(position.crs or ""), []).append(index)
        except CauseError as error:
            raise InputError.at(position.crs_origin(()), error.cause) from None
    return indices


def _refuse_the_far(positions: list[WrittenPosition], distance_m: Array, remarks: Remarks) -> None:
    for index in np.flatnonzero(~(distance_m <= _FARTHEST_M)).tolist():
        km = distance_m[index] / 1000
        cause = Message("coordinates.too_far", km=km, limit=_FARTHEST_M // 1000)
        remarks.refuse(positions[index].place, cause)
    remarks.stop_if_refused()


def _degrees(
    system: CoordinateSystem,
    positions: list[WrittenPosition],
    x_axis: XAxis | None,
    remarks: Remarks,
) -> tuple[Array, Array]:
    """The longitudes and latitudes of positions in one system. One outside its area is refused."""
    place = positions[0].place
    first, second = np.array([(position.first, position.second) for position in positions]).T
    longitude, latitude = system.degrees(first, second)
    swapped = system.degrees(second, first)
    fits = not np.isnan(longitude).any()
    fits_swapped = not np.isnan(swapped[0]).any()

    # North in X is the custom of Colombia's own systems, and not of UTM.
    if positions[0].is_geographic or (x_axis is None and system.is_utm and fits):
        x_axis = "east"
    elif x_axis is None:
        if system.is_geographic:
            # No line is built beyond the polar circles, where a Colombian longitude would put it.
            fits = _within_polar_circles(second)
            fits_swapped = _within_polar_circles(first)
        if fits and fits_swapped:
            remarks.refuse(place, Message("coordinates.ambiguous_axis", system=system.name))
        x_axis = "north" if fits_swapped else "east"

    other_way_fits = fits_swapped
    if x_axis == "north":
        remarks.note(place, Message("coordinates.x_is_north"))
        longitude, latitude = swapped
        other_way_fits = fits
        for position in positions:
            position.first, position.second = position.second, position.first

    outside = np.flatnonzero(np.isnan(longitude))
    for index in outside:
        cause = _outside(system, first[index], second[index], other_way_fits)
        remarks.refuse(positions[index].place, cause)
    if system.is_geographic and not len(outside):
        return _as_meant(longitude, latitude, place, remarks)
    return longitude, latitude


def _outside(system: CoordinateSystem, x: float, y: float, would_fit_swapped: bool) -> Message:
    cause = Message("coordinates.outside_system", x=x, y=y, system=system.name)
    if would_fit_swapped:
        return cause + Message("coordinates.hint_swap")
    return cause


def _within_polar_circles(latitude: Array) -> bool:
    return bool(np.all(abs(latitude) < _POLAR_DEG))


def _as_meant(
    longitude: Array, latitude: Array, place: Place, remarks: Remarks
) -> tuple[Array, Array]:
    """Degrees that were swapped, or that lack the sign of the west, put back in Colombia."""
    if _fit_colombia(latitude, longitude):
        remarks.note(place, Message("coordinates.degrees_swapped"))
        longitude, latitude = latitude, longitude
    elif np.all(abs(latitude) >= _POLAR_DEG) and _within_polar_circles(longitude):
        remarks.refuse(place, Message("coordinates.beyond_polar_circle", latitude=latitude[0]))
    if np.all(longitude > 0) and _fit_colombia(longitude, latitude):
        remarks.note(place, Message("coordinates.taken_as_west"))
        longitude = -longitude
    return longitude, latitude


def _fit_colombia(longitude: Array, latitude: Array) -> bool:
    """Whether all the points are in Colombia, whatever the sign of their longitudes."""
    return _within(abs(longitude), *_COLOMBIA_WEST_DEG) and _within(latitude, *_COLOMBIA_NORTH_DEG)


def _within(values: Array, low: float, high: float) -> bool:
    return bool(low <= values.min() and values.max() <= high)


def _spans_are_map_distances(positions: list[WrittenPosition], design: Node) -> bool:
    """Whether the stated spans are distances on the map, which design programs take for ground."""
    points = {str(one.structure.get("id")): (one.first, one.second) for one in positions}
    gaps_m = []
    for start, end, span in _stated_spans(design):
        if start not in points or end not in points:
            continue
        try:
            span_m = to_number(span, "m")
        except CauseError:
            return False
        gaps_m.append(abs(span_m - math.dist(points[start], points[end])))
    return bool(gaps_m) and max(gaps_m) <= _SAME_SPAN_M


def _stated_spans(design: Node) -> Iterator[tuple[str, str, object]]:
    """The two structures of each span whose length the design states, and that length."""
    for route in design.branches("routes"):
        stops = route.get("stops")
        if not isinstance(stops, list):
            continue
        for stop, following in pairwise(stops):
            if isinstance(stop, dict) and "span_m" in stop:
                yield _structure_of(stop), _structure_of(following), stop["span_m"]


def _structure_of(stop: object) -> str:
    return str(stop.get("structure") if isinstance(stop, dict) else stop)


def _at_map_scale(
    positions: list[WrittenPosition], points: Points, remarks: Remarks
) -> tuple[Points, float]:
    """The points as far apart as the map has them, turned to true north, and the map's scale."""
    on_map = np.array([complex(position.first, position.second) for position in positions])
    on_map -= on_map[0]
    farthest = int(np.argmax(abs(on_map)))
    if not points[farthest]:
        return points, 1.0
    ratio = on_map[farthest] / points[farthest]
    if abs(abs(ratio) - 1) > _WORST_SCALE_ERROR:
        return points, 1.0
    remarks.note(positions[0].place, Message("coordinates.map_scale_kept", scale=abs(ratio)))
    return on_map * abs(ratio) / ratio, float(abs(ratio))
