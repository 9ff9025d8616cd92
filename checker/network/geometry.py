"""Works out the length and azimuth of every span, and the place of every structure in plan.

A design may give coordinates, or spans and deflections, or both. A route may also leave out a span
that it shares with another. Whatever is stated twice must agree. Azimuths run clockwise from north.
"""

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.design.routes import Route
from checker.design.structures import Structure
from checker.network.builder import NetworkBuilder

# How far two statements of one thing may differ, since tables round their figures.
_SPAN_TOLERANCE_M = 0.5
_SPAN_TOLERANCE_SHARE = 0.005
_ANGLE_TOLERANCE_DEG = 1.0

_SHORTEST_SPAN_M = 0.5
_LONGEST_SPAN_M = 5000.0
_DRAWN_APART_M = 50.0  # between routes, or structures, that nothing ties to the rest

_KEYS_OF_SPAN_AHEAD = ("span_m", "stringing", "tensions_dan", "profile", "crossings", "splice")


@dataclass(frozen=True)
class Course:
    """The length and the azimuth of each span of one route."""

    lengths_m: list[float]
    azimuths_deg: list[float]
    deflection_known: list[bool]
    """For each stop. Where nothing gives the deflection, the route is laid out straight."""
    oriented: bool
    """Whether the azimuths are true ones. If not, only their differences are."""


class _Leg(NamedTuple):
    """A span. Its azimuth is None unless coordinates, or another route, give it."""

    length_m: float
    azimuth_deg: float | None


def survey_routes(builder: NetworkBuilder) -> list[Course]:
    """The course of each route of the design. Faults and assumptions go to the builder."""
    design = builder.design
    surveyor = _Surveyor(builder)
    # A route may take spans from one that was surveyed before it, so the fullest goes first.
    order = sorted(range(len(design.routes)), key=lambda index: _omissions(design.routes[index]))
    courses = {index: surveyor.survey(index) for index in order}

    has_aimed_parts = any(structure.guys or structure.equipment for structure in design.structures)
    if len(design.routes) > 1 or has_aimed_parts:
        for index in order:
            if not courses[index].oriented:
                _note_assumed_direction(builder, design.routes[index])
    return [courses[index] for index in range(len(design.routes))]


def plan_positions(builder: NetworkBuilder, courses: list[Course]) -> list[tuple[float, float]]:
    """The east and north of every structure: its coordinates, or else where its route leads."""
    design = builder.design
    placed: dict[str, tuple[float, float]] = {}
    for structure in design.structures:
        if structure.x_m is not None:
            placed[structure.id] = (structure.x_m, structure.y_m or 0.0)
    for index, (route, course) in enumerate(zip(design.routes, courses, strict=True)):
        if not all(stop.structure in placed for stop in route.stops):
            _place_route(route, course, placed, spare_east_m=index * _DRAWN_APART_M)

    positions = []
    for number, structure in enumerate(design.structures, start=1):
        positions.append(placed.get(structure.id, (-number * _DRAWN_APART_M, 0.0)))
    return positions


class _Surveyor:
    """Surveys routes one by one, and remembers their spans for the routes that share them."""

    def __init__(self, builder: NetworkBuilder) -> None:
        self._builder = builder
        # The length and azimuth of each span so far, by the ids of its ends, in both directions.
        self._spans: dict[tuple[str, str], tuple[float, float]] = {}
        # By structure, where to draw a branch of unknown direction: square to what is there.
        self._free_azimuth_deg: dict[str, float] = {}

    def survey(self, route_index: int) -> Course:
        route = self._builder.design.routes[route_index]
        path = ("routes", route_index)
        self._check_ends(route, path)
        legs = [self._leg(route, index, path) for index in range(len(route.stops) - 1)]
        course = self._course(route, legs, path)
        if route.direction_unknown and not course.oriented:
            course = self._turned_to_free_side(route, course)
        self._remember(route, course)
        return course

    def _check_ends(self, route: Route, path: KeyPath) -> None:
        last = len(route.stops) - 1
        for end in (0, last):
            if route.stops[end].deflection_deg:
                cause = Message("network.deflection_at_route_end")
                self._builder.refuse((*path, "stops", end, "deflection_deg"), cause)
        for key in _KEYS_OF_SPAN_AHEAD:
            if getattr(route.stops[last], key):
                cause = Message("network.span_after_last_stop")
                self._builder.refuse((*path, "stops", last, key), cause)

    def _leg(self, route: Route, index: int, route_path: KeyPath) -> _Leg:
        """The span ahead of a stop: as it is measured if it can be, and otherwise as stated."""
        path = (*route_path, "stops", index)
        stated_m = route.stops[index].span_m
        near = self._builder.structure(route.stops[index].structure)
        far = self._builder.structure(route.stops[index + 1].structure)
        measured = self._measure(near, far)
        if measured is None:
            if stated_m is None:
                cause = Message("network.missing_span_length", a=near.id, b=far.id)
                self._builder.refuse(path, cause)
            return _Leg(stated_m or math.nan, None)

        length_m = measured.length_m
        tolerance_m = max(_SPAN_TOLERANCE_M, _SPAN_TOLERANCE_SHARE * length_m)
        if length_m < _SHORTEST_SPAN_M or length_m > _LONGEST_SPAN_M:
            cause = Message("network.implausible_span_length", a=near.id, b=far.id, length=length_m)
            self._builder.refuse(path, cause)
        elif stated_m is not None and abs(stated_m - length_m) > tolerance_m:
            cause = Message("network.geometry_disagrees", stated=stated_m, found=length_m, unit="m")
            self._builder.refuse((*path, "span_m"), cause)
        return measured

    def _measure(self, near: Structure, far: Structure) -> _Leg | None:
        """A span from its ends' coordinates, or from an earlier route. None if neither has it."""
        if near is far:
            return _Leg(0.0, None)
        if near.x_m is None or near.y_m is None or far.x_m is None or far.y_m is None:
            shared = self._spans.get((near.id, far.id))
            return _Leg(*shared) if shared else None
        east_m = far.x_m - near.x_m
        north_m = far.y_m - near.y_m
        return _Leg(math.hypot(east_m, north_m), math.degrees(math.atan2(east_m, north_m)))

    def _course(self, route: Route, legs: list[_Leg], path: KeyPath) -> Course:
        """Gives an azimuth to the legs that lack one, by turning at each stated deflection."""
        first_measured = _first_with_azimuth(legs)
        azimuths_deg = [self._starting_azimuth_deg(route, legs, first_measured, path)]
        deflection_known = [True] * len(route.stops)
        for index in range(1, len(legs)):
            stop = route.stops[index]
            measured_deg = legs[index].azimuth_deg
            if measured_deg is None:
                azimuths_deg.append(azimuths_deg[-1] + (stop.deflection_deg or 0.0))
            else:
                azimuths_deg.append(measured_deg)

            # The spans before the first measured one were laid out from its stop's deflection.
            turn_is_measured = measured_deg is not None and index != first_measured
            if turn_is_measured and stop.deflection_deg is not None:
                turn_deg = _signed_deg(azimuths_deg[index] - azimuths_deg[index - 1])
                turn_path = (*path, "stops", index, "deflection_deg")
                self._check_angle(turn_path, stop.deflection_deg, turn_deg)
            elif not turn_is_measured and stop.deflection_deg is None:
                deflection_known[index] = False
                if stop.function == "angle":
                    cause = Message("network.missing_deflection")
                    self._builder.refuse((*path, "stops", index), cause)
        oriented = first_measured is not None or route.azimuth_deg is not None
        return Course([leg.length_m for leg in legs], azimuths_deg, deflection_known, oriented)

    def _starting_azimuth_deg(
        self, route: Route, legs: list[_Leg], first_measured: int | None, path: KeyPath
    ) -> float:
        """Worked back from the first measured span if there is one, and otherwise as stated."""
        if first_measured is None:
            return route.azimuth_deg or 0.0
        turns_deg = [stop.deflection_deg or 0.0 for stop in route.stops[1 : first_measured + 1]]
        azimuth_deg = (legs[first_measured].azimuth_deg or 0.0) - sum(turns_deg)
        if route.azimuth_deg is not None:
            self._check_angle((*path, "azimuth_deg"), route.azimuth_deg, azimuth_deg % 360)
        return azimuth_deg

    def _check_angle(self, path: KeyPath, stated_deg: float, found_deg: float) -> None:
        if abs(_signed_deg(stated_deg - found_deg)) > _ANGLE_TOLERANCE_DEG:
            cause = Message(
                "network.geometry_disagrees", stated=stated_deg, found=found_deg, unit="°"
            )
            self._builder.refuse(path, cause)

    def _turned_to_free_side(self, route: Route, course: Course) -> Course:
        """Turns a route of unknown direction so that it is not drawn over the one that it meets."""
        for index, stop in enumerate(route.stops):
            if stop.structure in self._free_azimuth_deg:
                span_deg = course.azimuths_deg[max(index - 1, 0)]
                turn_deg = self._free_azimuth_deg[stop.structure] - span_deg
                self._free_azimuth_deg[stop.structure] += 180  # The next one takes the other side.
                turned_deg = [azimuth_deg + turn_deg for azimuth_deg in course.azimuths_deg]
                return replace(course, azimuths_deg=turned_deg)
        return course

    def _remember(self, route: Route, course: Course) -> None:
        ids = [stop.structure for stop in route.stops]
        spans = zip(pairwise(ids), course.lengths_m, course.azimuths_deg, strict=True)
        for (near, far), length_m, azimuth_deg in spans:
            self._spans[near, far] = (length_m, azimuth_deg)
            self._spans[far, near] = (length_m, azimuth_deg + 180)
            self._free_azimuth_deg.setdefault(near, azimuth_deg + 90)
            self._free_azimuth_deg.setdefault(far, azimuth_deg + 90)


def _omissions(route: Route) -> tuple[bool, ...]:
    """A sort key for how much of its geometry a route leaves out, the most important part first."""
    return (
        route.direction_unknown,
        any(stop.span_m is None for stop in route.stops[:-1]),
        route.azimuth_deg is None,
        all(stop.deflection_deg is None for stop in route.stops),
    )


def _note_assumed_direction(builder: NetworkBuilder, route: Route) -> None:
    if route.direction_unknown:
        builder.note(route.id, Message("network.unknown_direction"))
    else:
        builder.note(route.id, Message("network.north_assumed"))


def _first_with_azimuth(legs: list[_Leg]) -> int | None:
    for index, leg in enumerate(legs):
        if leg.azimuth_deg is not None:
            return index
    return None


def _signed_deg(angle_deg: float) -> float:
    """The same angle between −180° and 180°."""
    return (angle_deg + 180) % 360 - 180


def _place_route(
    route: Route, course: Course, placed: dict[str, tuple[float, float]], spare_east_m: float
) -> None:
    """Adds a route's other structures to `placed`, by walking from the first that is in it.

    If none is, the route starts at `spare_east_m`. A point here is the number east + i·north.
    """
    from_start = [0j]
    for length_m, azimuth_deg in zip(course.lengths_m, course.azimuths_deg, strict=True):
        heading = math.radians(azimuth_deg)
        from_start.append(from_start[-1] + length_m * complex(math.sin(heading), math.cos(heading)))

    start = complex(spare_east_m)
    for stop, offset in zip(route.stops, from_start, strict=True):
        if stop.structure in placed:
            start = complex(*placed[stop.structure]) - offset
            break
    for stop, offset in zip(route.stops, from_start, strict=True):
        point = start + offset
        placed.setdefault(stop.structure, (point.real, point.imag))
