"""The length and azimuth of every span, from coordinates or from spans and deflections."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.design.routes import Route
from checker.network.builder import NetworkBuilder

# How far two statements of one thing may differ: tables round their figures.
_SPAN_TOLERANCE_M, _SPAN_TOLERANCE_SHARE, _ANGLE_TOLERANCE_DEG = 0.5, 0.005, 1.0
_SHORTEST_SPAN_M, _LONGEST_SPAN_M = 0.5, 5000.0


@dataclass(frozen=True)
class Course:
    """One route's spans. Azimuths run clockwise from north."""

    lengths_m: list[float]
    azimuths_deg: list[float]
    deflection_known: list[bool]
    """For each stop: false where nothing states its deflection, which is then taken as 0."""
    oriented: bool


Leg = tuple[float, float | None]


def signed_deg(angle_deg: float) -> float:
    return (angle_deg + 180) % 360 - 180


def survey_routes(draft: NetworkBuilder) -> list[Course]:
    """A route may leave out the spans that it shares with another, so the fullest goes first."""
    routes = draft.design.routes
    surveyed: dict[tuple[str, str], tuple[float, float]] = {}
    courses: dict[int, Course] = {}
    # By structure, where a branch of unknown direction is drawn: square to what is there.
    free_deg: dict[str, float] = {}
    for index in sorted(range(len(routes)), key=lambda i: _unstated(routes[i])):
        route, path = routes[index], ("routes", index, "stops")
        _check_ends(draft, route, path)
        legs = [_leg(draft, route, i, (*path, i), surveyed) for i in range(len(route.stops) - 1)]
        course = _course(draft, route, legs, index)
        if route.direction_unknown and not course.oriented:
            course = _turned_aside(route, course, free_deg)
        courses[index] = course
        spans = zip(pairwise(route.stops), course.lengths_m, course.azimuths_deg, strict=True)
        for (a, b), length_m, azimuth_deg in spans:
            surveyed[a.structure, b.structure] = length_m, azimuth_deg
            surveyed[b.structure, a.structure] = length_m, azimuth_deg + 180
            for name in (a.structure, b.structure):
                free_deg.setdefault(name, azimuth_deg + 90)
    if len(routes) > 1 or any(s.guys or s.equipment for s in draft.design.structures):
        loose = (routes[index] for index, course in courses.items() if not course.oriented)
        for route in loose:
            draft.note(
                route.id,
                Message("network.unknown_direction")
                if route.direction_unknown
                else Message("network.north_assumed"),
            )
    return [courses[index] for index in range(len(routes))]


def plan_positions(draft: NetworkBuilder, courses: list[Course]) -> list[tuple[float, float]]:
    """East and north of every structure, for drawings: its coordinates, else dead reckoning."""
    at = {s.id: (s.x_m, s.y_m) for s in draft.design.structures if s.x_m is not None}
    placed: dict[str, tuple[float, float]] = {i: (x, y or 0.0) for i, (x, y) in at.items()}
    apart_m = 50.0
    for number, (route, course) in enumerate(zip(draft.design.routes, courses, strict=True)):
        if all(stop.structure in placed for stop in route.stops):
            continue
        walked = [0j]
        for length_m, azimuth_deg in zip(course.lengths_m, course.azimuths_deg, strict=True):
            heading = math.radians(azimuth_deg)
            walked.append(walked[-1] + length_m * complex(math.sin(heading), math.cos(heading)))
        steps = list(zip((stop.structure for stop in route.stops), walked, strict=True))
        origins = (complex(*placed[name]) - step for name, step in steps if name in placed)
        origin = next(origins, complex(number * apart_m))
        for name, step in steps:
            placed.setdefault(name, ((origin + step).real, (origin + step).imag))
    lone = enumerate(draft.design.structures, start=1)
    return [placed.get(structure.id, (-number * apart_m, 0.0)) for number, structure in lone]


def _turned_aside(route: Route, course: Course, free_deg: dict[str, float]) -> Course:
    for place, stop in enumerate(route.stops):
        if stop.structure in free_deg:
            turn_deg = free_deg[stop.structure] - course.azimuths_deg[max(place - 1, 0)]
            free_deg[stop.structure] += 180
            return replace(course, azimuths_deg=[a + turn_deg for a in course.azimuths_deg])
    return course


def _unstated(route: Route) -> tuple[bool, ...]:
    return (
        route.direction_unknown,
        any(stop.span_m is None for stop in route.stops[:-1]),
        route.azimuth_deg is None,
        all(stop.deflection_deg is None for stop in route.stops),
    )


def _check_ends(draft: NetworkBuilder, route: Route, path: KeyPath) -> None:
    last = len(route.stops) - 1
    for end in (0, last):
        if route.stops[end].deflection_deg:
            draft.refuse((*path, end, "deflection_deg"), Message("network.deflection_at_route_end"))
    for key in ("span_m", "stringing", "tensions_dan", "profile", "crossings", "splice"):
        if getattr(route.stops[last], key):
            draft.refuse((*path, last, key), Message("network.span_after_last_stop"))


def _leg(
    draft: NetworkBuilder,
    route: Route,
    index: int,
    path: KeyPath,
    surveyed: dict[tuple[str, str], tuple[float, float]],
) -> Leg:
    stop, ahead = route.stops[index : index + 2]
    a, b = (draft.design.structures[draft.structure_rows[s.structure]] for s in (stop, ahead))
    found: Leg | None = surveyed.get((a.id, b.id))
    if a.x_m is not None and a.y_m is not None and b.x_m is not None and b.y_m is not None:
        east_m, north_m = b.x_m - a.x_m, b.y_m - a.y_m
        found = math.hypot(east_m, north_m), math.degrees(math.atan2(east_m, north_m))
    if a is b:
        found = 0.0, None
    if found is None:
        if stop.span_m is None:
            draft.refuse(path, Message("network.missing_span_length", a=a.id, b=b.id))
        return stop.span_m or math.nan, None
    length_m = found[0]
    tolerance_m = max(_SPAN_TOLERANCE_M, _SPAN_TOLERANCE_SHARE * length_m)
    if length_m < _SHORTEST_SPAN_M or length_m > _LONGEST_SPAN_M:
        draft.refuse(
            path, Message("network.implausible_span_length", a=a.id, b=b.id, length=length_m)
        )
    elif stop.span_m is not None and abs(stop.span_m - length_m) > tolerance_m:
        cause = Message("network.geometry_disagrees", stated=stop.span_m, found=length_m, unit="m")
        draft.refuse((*path, "span_m"), cause)
    return found


def _course(draft: NetworkBuilder, route: Route, legs: list[Leg], index: int) -> Course:
    def must_agree(path: KeyPath, stated_deg: float | None, found_deg: float) -> None:
        if (
            stated_deg is not None
            and abs(signed_deg(stated_deg - found_deg)) > _ANGLE_TOLERANCE_DEG
        ):
            cause = Message(
                "network.geometry_disagrees", stated=stated_deg, found=found_deg, unit="°"
            )
            draft.refuse(("routes", index, *path), cause)

    turns = [stop.deflection_deg or 0.0 for stop in route.stops]
    fixed = next((i for i, (_, azimuth) in enumerate(legs) if azimuth is not None), None)
    if fixed is None:
        azimuths = [route.azimuth_deg or 0.0]
    else:
        azimuths = [(legs[fixed][1] or 0.0) - sum(turns[1 : fixed + 1])]
        must_agree(("azimuth_deg",), route.azimuth_deg, azimuths[0] % 360)
    known = [True] * len(route.stops)
    for i, (_, azimuth) in enumerate(legs[1:], start=1):
        stop = route.stops[i]
        azimuths.append(azimuths[-1] + turns[i] if azimuth is None else azimuth)
        if azimuth is not None and i != fixed:
            turn_deg = signed_deg(azimuths[i] - azimuths[i - 1])
            must_agree(("stops", i, "deflection_deg"), stop.deflection_deg, turn_deg)
        elif stop.deflection_deg is None:
            known[i] = False
            if stop.function == "angle":
                draft.refuse(("routes", index, "stops", i), Message("network.missing_deflection"))
    oriented = fixed is not None or route.azimuth_deg is not None
    return Course([length_m for length_m, _ in legs], azimuths, known, oriented)
