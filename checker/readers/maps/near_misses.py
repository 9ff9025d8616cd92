"""Finds what was drawn beside a line and was probably meant to be on it.

If it were left out in silence, a pole or the pull of a branch would go unchecked.
"""

import math
import re
from itertools import pairwise
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import quote
from checker.readers.files.shapes import Shape
from checker.readers.maps.drawn_routes import DrawnRoute
from checker.readers.maps.spatial_index import SNAP_M, PointIndex
from checker.readers.maps.structure_points import Companions, describes_a_pole, has_equipment
from checker.readers.maps.vocabulary import name_stem
from checker.readers.remarks import Remarks

_NEAR_LINE_M = 10.0
_NEAR_BARE_VERTEX_M = 30.0
_POLE_STEM = re.compile(r"|p|e|ap|est|poste|apoyo|estructura|pole")


class _Gap(NamedTuple):
    """How far a point is from a route."""

    to_line_m: float
    to_bare_vertex_m: float
    """To the nearest vertex with no named point, which may be where the point was meant to be."""


class _RouteEnd(NamedTuple):
    route: DrawnRoute
    neighbour: Shape
    """The next structure along the route."""


def check_near_misses(
    routes: list[DrawnRoute],
    strays: list[Shape],
    companions: Companions,
    index: PointIndex,
    remarks: Remarks,
) -> list[Shape]:
    """Refuses near misses, and returns the strays that matter but are far from every line.

    Call it before the bare vertices are given names.
    """
    suspects = _strays_that_matter(strays, routes, companions)
    ends = _route_ends(routes)
    for route in routes:
        own = set(route.stops)
        for point, gap in _gaps_to(route, index).items():
            if point in suspects:
                if gap.to_line_m <= _NEAR_LINE_M or gap.to_bare_vertex_m <= _NEAR_BARE_VERTEX_M:
                    suspects.remove(point)
                    _refuse_point(point, route, gap, remarks)
            elif (
                point in ends and gap.to_line_m <= _NEAR_LINE_M and ends[point].neighbour not in own
            ):
                _report_end(point, ends.pop(point).route, route, gap, remarks)
    remarks.stop_if_refused()
    return [point for point in strays if point in suspects]


def _strays_that_matter(
    strays: list[Shape], routes: list[DrawnRoute], companions: Companions
) -> set[Shape]:
    stems: set[str] = set()
    for route in routes:
        stems.update(name_stem(stop.name) for stop in route.stops)
    suspects = set()
    for stray in strays:
        on_its_spot = [stray, *companions.get(stray, ())]
        if any(_looks_like_the_design(point, stems) for point in on_its_spot):
            suspects.add(stray)
    return suspects


def _looks_like_the_design(point: Shape, structure_stems: set[str]) -> bool:
    """Whether a point is a structure or equipment, by its layer, its attributes or its name."""
    if point.is_structure or describes_a_pole(point) or has_equipment(point):
        return True
    stem = name_stem(point.name)
    is_numbered = any(map(str.isdigit, point.name))
    return is_numbered and bool(stem in structure_stems or _POLE_STEM.fullmatch(stem))


def _route_ends(routes: list[DrawnRoute]) -> dict[Shape, _RouteEnd]:
    ends = {}
    for route in routes:
        if route.lines:
            ends[route.stops[0]] = _RouteEnd(route, route.stops[1])
            ends[route.stops[-1]] = _RouteEnd(route, route.stops[-2])
    return ends


def _gaps_to(route: DrawnRoute, index: PointIndex) -> dict[Shape, _Gap]:
    """How far from a route each point is that stands near it and not on it."""
    own = set(route.stops)
    gaps: dict[Shape, _Gap] = {}
    for span in pairwise(route.stops):
        bare_vertices = [stop for stop in span if not stop.name]
        for point, to_line_m in index.beside(*span).items():
            if point in own:
                continue
            least = gaps.get(point, _Gap(math.inf, math.inf))
            to_bare_m = [index.plane.distance_m(vertex, point) for vertex in bare_vertices]
            gaps[point] = _Gap(
                min(to_line_m, least.to_line_m), min([least.to_bare_vertex_m, *to_bare_m])
            )
    return gaps


def _refuse_point(point: Shape, route: DrawnRoute, gap: _Gap, remarks: Remarks) -> None:
    cause = Message(
        "map.point_off_line",
        name=quote(point.name),
        gap=gap.to_line_m,
        line=quote(route.name),
        m=SNAP_M,
    )
    remarks.refuse(point.place, cause)


def _report_end(
    end: Shape, its_route: DrawnRoute, other: DrawnRoute, gap: _Gap, remarks: Remarks
) -> None:
    """A route that ends beside another is taken as separate only if named points mark both."""
    values = {"name": quote(its_route.name), "gap": gap.to_line_m, "line": quote(other.name)}
    if end.name and gap.to_bare_vertex_m > _NEAR_LINE_M:
        remarks.note(end.place, Message("map.lines_taken_as_separate", **values))
    else:
        remarks.refuse(end.place, Message("map.line_ends_beside_another", **values))
