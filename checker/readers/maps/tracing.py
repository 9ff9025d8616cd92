"""From a drawing's lines to routes, each with the structures that it visits."""

from collections.abc import Iterator
from itertools import count, pairwise
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import Place, quote
from checker.common.schema import fold
from checker.readers.files.shapes import Shape
from checker.readers.maps.drawn_routes import DrawnRoute, join_routes, note_joints
from checker.readers.maps.near_misses import check_near_misses
from checker.readers.maps.spatial_index import SNAP_M, Plane, PointIndex
from checker.readers.maps.structure_points import Companions, group_points
from checker.readers.remarks import Remarks, join_names

_LONGEST_INFERRED_M = 2000


class TracedRoutes(NamedTuple):
    paths: list[DrawnRoute]
    companions: Companions
    loose: list[Shape]
    """The structures and equipment that no line reaches."""


def trace_routes(file: str, shapes: list[Shape], plane: Plane, remarks: Remarks) -> TracedRoutes:
    index = PointIndex(shapes, plane)
    points, companions = group_points([shape for shape in shapes if shape.is_point], index, remarks)
    lines = [shape for shape in shapes if not shape.is_point]
    # Every corner first: a branch may leave a stretch that comes before it in the file.
    corners = {line: _corners(line, index) for line in lines}
    parts = [_path(line, corners[line], index) for line in lines] or _by_nearness(points, plane)
    parts = [part for part in parts if part.lines] or parts  # a stray click draws no span
    paths = join_routes(parts, index)
    _name_routes(paths)
    used = dict.fromkeys(stop for path in paths for stop in path.stops)
    strays, loose = [point for point in points if point not in used], []
    if strays or (lines and len(paths) > 1):
        loose = check_near_misses(paths, strays, companions, index, remarks)
    if others := [quote(point.name) for point in set(strays) - set(loose)]:
        remarks.note(Place(file), Message("map.strays", m=SNAP_M, names=join_names(sorted(others))))
    _name_structures(file, list(used), {fold(shape.name) for shape in shapes}, remarks)
    if not lines and parts[0].lines:
        a, b = max((part.stops for part in parts), key=lambda ends: abs(plane.offset(*ends)))
        words = Message("map.no_line", span=f"{a.name}–{b.name}", m=abs(plane.offset(a, b)))
        remarks.caution(Place(file), words)
    note_joints(file, paths, remarks)
    return TracedRoutes(paths, companions, loose)


def _by_nearness(points: list[Shape], plane: Plane) -> list[DrawnRoute]:
    """One path for each span of the shortest network that reaches every structure."""
    if any(point.is_structure for point in points):
        points = [point for point in points if point.is_structure]
    line = Shape("", [], points[0].place)
    spans = ([points[a], points[b]] for a, b in plane.shortest_links(points))
    near = [
        DrawnRoute(ends, [line])
        for ends in spans
        if abs(plane.offset(*ends)) <= _LONGEST_INFERRED_M
    ]
    return near or [DrawnRoute(points[:1], [])]


def _corners(line: Shape, index: PointIndex) -> list[Shape]:
    corners: list[Shape] = []
    for vertex in line.vertices:
        if (point := index.at(vertex)) is None:
            index.add(point := Shape("", [vertex], line.place))
        elif point.vertices[0][2] is None:
            point.vertices = [(*point.vertices[0][:2], vertex[2])]
        if not corners or point is not corners[-1]:
            corners.append(point)
    return corners


def _path(line: Shape, corners: list[Shape], index: PointIndex) -> DrawnRoute:
    stops = corners[:1] + [p for a, b in pairwise(corners) for p in (*index.between(a, b), b)]
    return DrawnRoute(stops, [line] * (len(stops) - 1), line.name)


def _name_routes(paths: list[DrawnRoute]) -> None:
    free, taken = _free_names("R", {fold(path.name) for path in paths}), {""}
    for path in paths:
        path.name = next(free) if path.name in taken else path.name
        taken.add(path.name)


def _name_structures(file: str, used: list[Shape], drawn: set[str], remarks: Remarks) -> None:
    """`drawn` are the names in the file, none of which a bare vertex may borrow."""
    taken: set[str] = set()
    for point in used:
        if point.name in taken:
            remarks.refuse(point.place, Message("map.namesakes", name=quote(point.name)))
        taken |= {point.name} - {""}
    remarks.stop_if_refused()
    if unnamed := [point for point in used if not point.name]:
        for point, name in zip(unnamed, _free_names("P", drawn), strict=False):
            point.name = name
        remarks.note(
            Place(file), Message("map.unnamed", names=join_names([p.name for p in unnamed]))
        )


def _free_names(prefix: str, taken: set[str]) -> Iterator[str]:
    return (name for number in count(1) if fold(name := f"{prefix}{number}") not in taken)
