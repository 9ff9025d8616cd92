"""Turns a map's lines into routes, each with the structures that it visits in order."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, pairwise
from pathlib import PurePath
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import InputError, Place, join_names, quote
from checker.common.schema import fold
from checker.readers.files.placemark_description import FREE_TEXT
from checker.readers.files.shapes import Shape, lines_among, points_among
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.chosen_shapes import ChosenShapes, doubt_shared_poles, report_left_out
from checker.readers.maps.drawn_routes import DrawnRoute, join_routes, note_joints
from checker.readers.maps.near_misses import (
    NearMiss,
    NearMissSearch,
    doubt_near_misses,
    joining_snap_m,
    note_taken_as_separate,
)
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.spatial_index import SAME_SPOT_M, Plane, PointIndex
from checker.readers.maps.structure_points import (
    Companions,
    describes_a_pole,
    group_points,
    has_equipment,
)
from checker.readers.maps.vocabulary import name_stem
from checker.readers.remarks import Remarks

_LONGEST_INFERRED_M = 2000
_POLE_STEM = re.compile(r"|p|e|ap|est|poste|apoyo|estructura|pole")


class Drawing(NamedTuple):
    """The shapes of a map that are read, each with its name and its attributes."""

    shapes: list[Shape]
    stray_guys: list[Shape]
    chosen: ChosenShapes


@dataclass
class TracedRoutes:
    routes: list[DrawnRoute]
    structures: list[Shape]
    companions: Companions
    loose: list[Shape]
    """The structures, equipment and guys that no line reaches."""
    joining_snap_m: int | None = None
    """The snap that would join what just misses the lines, if anything does."""


def trace_routes(
    file: str, drawing: Drawing, plane: Plane, settings: MapSettings, remarks: Remarks
) -> TracedRoutes:
    """The routes that the shapes draw, with a name on each route and each structure."""
    index = PointIndex(drawing.shapes, plane)
    points, companions = group_points(points_among(drawing.shapes), index, settings, remarks)
    lines = lines_among(drawing.shapes)
    if lines:
        pieces, left_out = drawing.chosen.split(_along_lines(lines, index))
    else:
        wanted = [point for point in points if point not in drawing.chosen.unwanted]
        pieces, left_out = _by_nearness(wanted, plane), []
    if not pieces:
        raise InputError.at(Place(file), Message("map.no_line_chosen", choice=settings.selection))
    routes = join_routes(pieces, plane)
    _name_routes(routes)

    structures = _stops_of(routes)
    on_any_line = set(structures).union(_stops_of(left_out))
    bare = {stop for stop in on_any_line if not (stop.name or stop.is_structure)}
    strays = [point for point in points if point not in on_any_line]
    strays = _strays_that_matter(file, strays, structures, companions, plane, remarks)
    _name_structures(file, structures, {fold(shape.name) for shape in drawing.shapes}, remarks)
    traced = TracedRoutes(routes, structures, companions, strays + drawing.stray_guys)

    search = NearMissSearch(routes + left_out, bare, plane)
    misses = [*search.of_points(strays, companions), *search.of_guys(drawing.stray_guys)]
    if lines:
        misses += search.of_lines()
    else:
        _report_inferred_spans(file, pieces, plane, settings, remarks)
    _settle_near_misses(traced, misses, search.apart, settings, remarks)
    if settings.selection:
        doubt_shared_poles(structures, left_out, settings)
        not_kept = (on_any_line - set(structures)).union(strays)
        points_left_out = [point for point in points if point in not_kept]
        report_left_out(file, settings, drawing.chosen, points_left_out, left_out, remarks)
        traced.loose = []
    note_joints(file, routes, remarks)
    return traced


def _stops_of(routes: list[DrawnRoute]) -> list[Shape]:
    stops: dict[Shape, None] = {}
    for route in routes:
        stops |= dict.fromkeys(route.stops)
    return list(stops)


def _strays_that_matter(
    file: str,
    strays: list[Shape],
    structures: list[Shape],
    companions: Companions,
    plane: Plane,
    remarks: Remarks,
) -> list[Shape]:
    """The points on no line that look like part of the design. The others are notes on it."""
    stems = {name_stem(structure.name) for structure in structures}
    suspects = []
    ignored = []
    for stray in strays:
        on_its_spot = [stray, *companions.get(stray, ())]
        if any(_looks_like_the_design(point, stems) for point in on_its_spot):
            suspects.append(stray)
        else:
            ignored.append(quote(stray.name))
            for text in (stray.name, cell_text(stray.attributes.get(FREE_TEXT, ""))):
                remarks.add_general_note(text, stray.place)
    if ignored:
        names = join_names(sorted(ignored))
        remarks.note(Place(file), Message("map.stray_points_ignored", m=plane.snap_m, names=names))
    return suspects


def _looks_like_the_design(point: Shape, structure_stems: set[str]) -> bool:
    """Whether a point is a structure or equipment, by its layer, its attributes or its name."""
    if point.is_structure or describes_a_pole(point) or has_equipment(point):
        return True
    stem = name_stem(point.name)
    is_numbered = any(map(str.isdigit, point.name))
    return is_numbered and bool(stem in structure_stems or _POLE_STEM.fullmatch(stem))


def _settle_near_misses(
    traced: TracedRoutes,
    misses: list[NearMiss],
    apart: list[NearMiss],
    settings: MapSettings,
    remarks: Remarks,
) -> None:
    """Makes doubts of the near misses that bear on the routes, unless the user separates them."""
    kept = set(traced.structures)
    misses = [miss for miss in misses if not kept.isdisjoint(miss.poles)]
    apart = [miss for miss in apart if miss.shape in kept]
    if settings.separates_near_misses:
        note_taken_as_separate(apart + misses, remarks)
        return
    note_taken_as_separate(apart, remarks)
    doubt_near_misses(misses, remarks)
    if misses:
        traced.joining_snap_m = joining_snap_m(misses)


def _along_lines(lines: list[Shape], index: PointIndex) -> list[DrawnRoute]:
    """A piece of route for each line, with the structures at its corners and between them."""
    # Every corner is found first: a branch may leave a stretch that comes before it in the file.
    corners_of = {line: _corners(line, index) for line in lines}
    neighbours: dict[Shape, set[Shape]] = defaultdict(set)
    for corners in corners_of.values():
        for first, last in pairwise(corners):
            neighbours[first].add(last)
            neighbours[last].add(first)
    pieces = []
    for line, corners in corners_of.items():
        stops = corners[:1]
        for first, last in pairwise(corners):
            for point, gap_m in index.between(first, last).items():
                if gap_m <= SAME_SPOT_M or _may_be_drawn_aside(
                    point, neighbours[point], first, last
                ):
                    stops.append(point)
            stops.append(last)
        pieces.append(DrawnRoute(stops, [line] * (len(stops) - 1), line.name))
    # A stray click draws a line with no span.
    return [piece for piece in pieces if piece.lines] or pieces


def _may_be_drawn_aside(point: Shape, neighbours: set[Shape], first: Shape, last: Shape) -> bool:
    """Whether a wide snap may put a point on a stretch.

    It may not if the point is a pole that another line runs through, or is the next one along a
    branch that leaves this very stretch.
    """
    is_on_another_line = len(neighbours) > 1 and bool(point.name or point.is_structure)
    return not is_on_another_line and neighbours.isdisjoint((first, last))


def _corners(line: Shape, index: PointIndex) -> list[Shape]:
    """The structure at each of a line's vertices. A vertex with none becomes a structure."""
    corners: list[Shape] = []
    for vertex in line.vertices:
        point = index.at(vertex, index.plane.snap_m)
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
    if not structures:
        return []
    no_line = Shape("", [], structures[0].place)
    spans = []
    for first, last in plane.shortest_links(structures):
        ends = [structures[first], structures[last]]
        if plane.distance_m(*ends) <= _LONGEST_INFERRED_M:
            spans.append(DrawnRoute(ends, [no_line]))
    return spans or [DrawnRoute(structures[:1], [])]


def _report_inferred_spans(
    file: str, spans: list[DrawnRoute], plane: Plane, settings: MapSettings, remarks: Remarks
) -> None:
    """Spans that we inferred are a doubt of their routes, until the user confirms them."""
    if not spans[0].lines:
        return
    first, last = max(spans, key=lambda span: plane.distance_m(*span.stops)).stops
    longest = f"{first.name}–{last.name}"
    words = Message("map.spans_inferred", span=longest, m=plane.distance_m(first, last))
    if settings.confirms_inferred_spans:
        remarks.note(Place(file), words)
        return
    remarks.warn(Place(file), words)
    for span in spans:
        span.lines[0].attributes["route.doubts.spans"] = PurePath(file).name[-200:]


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
    """Tells apart the structures of one name, and gives P1, P2 and so on to those with none."""
    numbers_by_name: dict[str, Iterator[int]] = {}
    renamed = []
    for point in structures:
        if not point.name:
            continue
        name = point.name
        if name not in numbers_by_name:
            numbers_by_name[name] = count(2)
            continue
        while fold(point.name) in names_in_file:
            point.name = f"{name} ({next(numbers_by_name[name])})"
        renamed.append(point)
    if renamed:
        names = join_names([quote(point.name) for point in renamed])
        remarks.warn(renamed[0].place, Message("map.namesakes_renamed", names=names))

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
