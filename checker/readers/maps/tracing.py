"""Turns a map's lines into routes, each with the structures that it visits in order."""

from collections.abc import Iterator
from itertools import count, pairwise
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import Place, quote
from checker.common.schema import fold
from checker.readers.files.shapes import Shape, lines_among, points_among
from checker.readers.maps.drawn_routes import DrawnRoute, join_routes, note_joints
from checker.readers.maps.near_misses import check_near_misses
from checker.readers.maps.spatial_index import SNAP_M, Plane, PointIndex
from checker.readers.maps.structure_points import Companions, group_points
from checker.readers.remarks import Remarks, join_names

_LONGEST_INFERRED_M = 2000


class TracedRoutes(NamedTuple):
    routes: list[DrawnRoute]
    companions: Companions
    loose: list[Shape]
    """The structures and equipment that no line reaches."""


def trace_routes(file: str, shapes: list[Shape], plane: Plane, remarks: Remarks) -> TracedRoutes:
    """The routes that the shapes draw, with a name on each route and each structure."""
    index = PointIndex(shapes, plane)
    points, companions = group_points(points_among(shapes), index, remarks)
    lines = lines_among(shapes)
    pieces = _along_lines(lines, index) if lines else _by_nearness(points, plane)
    routes = join_routes(pieces, plane)
    _name_routes(routes)

    visited: dict[Shape, None] = {}
    for route in routes:
        visited |= dict.fromkeys(route.stops)
    strays = [point for point in points if point not in visited]
    loose = []
    if strays or (lines and len(routes) > 1):
        loose = check_near_misses(routes, strays, companions, index, remarks)
    ignored = sorted(quote(point.name) for point in set(strays) - set(loose))
    if ignored:
        remarks.note(
            Place(file), Message("map.stray_points_ignored", m=SNAP_M, names=join_names(ignored))
        )

    _name_structures(file, list(visited), {fold(shape.name) for shape in shapes}, remarks)
    if not lines and pieces[0].lines:
        _warn_of_inferred_spans(file, pieces, plane, remarks)
    note_joints(file, routes, remarks)
    return TracedRoutes(routes, companions, loose)


def _along_lines(lines: list[Shape], index: PointIndex) -> list[DrawnRoute]:
    """A piece of route for each line, with the structures at its corners and between them."""
    # Every corner is found first: a branch may leave a stretch that comes before it in the file.
    corners_of = {line: _corners(line, index) for line in lines}
    pieces = []
    for line, corners in corners_of.items():
        stops = corners[:1]
        for first, last in pairwise(corners):
            stops += index.between(first, last)
            stops.append(last)
        pieces.append(DrawnRoute(stops, [line] * (len(stops) - 1), line.name))
    # A stray click draws a line with no span.
    return [piece for piece in pieces if piece.lines] or pieces


def _corners(line: Shape, index: PointIndex) -> list[Shape]:
    """The structure at each of a line's vertices. A vertex with none becomes a structure."""
    corners: list[Shape] = []
    for vertex in line.vertices:
        point = index.at(vertex)
        if point is None:
            point = Shape("", [vertex], line.place)
            index.add(point)
        elif point.position[2] is None:
            point.vertices = [(*point.position[:2], vertex[2])]
        if not corners or point is not corners[-1]:
            corners.append(point)
    return corners


def _by_nearness(points: list[Shape], plane: Plane) -> list[DrawnRoute]:
    """For a map with no lines, each span of the shortest network that reaches every structure."""
    structures = [point for point in points if point.is_structure] or points
    no_line = Shape("", [], structures[0].place)
    spans = []
    for first, last in plane.shortest_links(structures):
        ends = [structures[first], structures[last]]
        if plane.distance_m(*ends) <= _LONGEST_INFERRED_M:
            spans.append(DrawnRoute(ends, [no_line]))
    return spans or [DrawnRoute(structures[:1], [])]


def _warn_of_inferred_spans(
    file: str, spans: list[DrawnRoute], plane: Plane, remarks: Remarks
) -> None:
    first, last = max(spans, key=lambda span: plane.distance_m(*span.stops)).stops
    longest = f"{first.name}–{last.name}"
    remarks.warn(
        Place(file), Message("map.spans_inferred", span=longest, m=plane.distance_m(first, last))
    )


def _name_routes(routes: list[DrawnRoute]) -> None:
    """Gives R1, R2 and so on to each route that has no name, or an earlier route's."""
    free_names = _free_names("R", {fold(route.name) for route in routes})
    taken = set()
    for route in routes:
        if not route.name or route.name in taken:
            route.name = next(free_names)
        taken.add(route.name)


def _name_structures(
    file: str, structures: list[Shape], names_in_file: set[str], remarks: Remarks
) -> None:
    """Refuses two structures of one name, and gives P1, P2 and so on to those with none."""
    taken = set()
    for point in structures:
        if point.name and point.name in taken:
            remarks.refuse(point.place, Message("map.duplicate_name", name=quote(point.name)))
        taken.add(point.name)
    remarks.stop_if_refused()

    unnamed = [point for point in structures if not point.name]
    free_names = _free_names("P", names_in_file)
    for point in unnamed:
        point.name = next(free_names)
    if unnamed:
        names = join_names([point.name for point in unnamed])
        remarks.note(Place(file), Message("map.vertices_named", names=names))


def _free_names(prefix: str, taken: set[str]) -> Iterator[str]:
    for number in count(1):
        name = f"{prefix}{number}"
        if fold(name) not in taken:
            yield name
