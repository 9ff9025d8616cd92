"""Keeps a vertex with no usable position from costing more than the poles around it.

Such a vertex is not a pair of numbers, or lies far from all the others, as the (0, 0) does that a
GPS writes when it has no fix. A point with one becomes a record with no position. A line is broken
there, and `readers/unknown_spans.py` then doubts the sections that it may have been part of.
"""

import math
from dataclasses import replace
from itertools import groupby, pairwise
from statistics import median

from scipy.cluster.hierarchy import DisjointSet
from scipy.spatial import cKDTree

from checker.common.messages import Message
from checker.common.problems import InputError
from checker.readers.doubts import UNKNOWN_LENGTH
from checker.readers.files.shapes import (
    MapLayer,
    Shape,
    Vertex,
    has_position,
    points_among,
    vertices_of,
)
from checker.readers.maps.drawn_routes import DrawnRoute
from checker.readers.maps.layers import LayerChoice, shapes_read
from checker.readers.maps.loose_text import WIRES
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.tracing import TracedRoutes
from checker.readers.remarks import Remarks

_FARTHEST_DEG = 5
_FARTHEST_M = 500_000
_REACH_IN_USUAL_SPANS = 1.5
_LONGEST_LABEL = 150


def set_aside_broken_vertices(layers: list[MapLayer], remarks: Remarks) -> None:
    """Leaves the layers with sound vertices alone. A map with more broken than sound is refused."""
    faults = []
    sound_count = 0
    for layer in layers:
        faults += layer.bad_vertices
        sound_count += sum(map(has_position, vertices_of(layer.shapes)))
    if len(faults) > sound_count:
        raise InputError(faults[:1])
    for layer in layers:
        broken = _broken_vertices(layer)
        if broken:
            _break_shapes(layer, broken, remarks)


def _broken_vertices(layer: MapLayer) -> set[Vertex]:
    vertices = set(vertices_of(layer.shapes))
    placed = list(filter(has_position, vertices))
    broken = vertices.difference(placed)
    if len(placed) < 3:
        return broken
    middle = median(x for x, _, _ in placed), median(y for _, y, _ in placed)
    farthest = _FARTHEST_DEG if layer.crs is None else _FARTHEST_M / layer.unit_m
    if layer.crs == "":
        # A drawing may have its legend or its frame anywhere, so only a line's origin is suspect.
        on_lines = vertices_of(shape for shape in layer.shapes if not shape.is_point)
        placed = [vertex for vertex in on_lines if vertex[:2] == (0, 0)]
    return broken.union(vertex for vertex in placed if math.dist(vertex[:2], middle) > farthest)


def _break_shapes(layer: MapLayer, broken: set[Vertex], remarks: Remarks) -> None:
    shapes = []
    places = []
    for shape in layer.shapes:
        if broken.isdisjoint(shape.vertices):
            shapes.append(shape)
        else:
            layer.add_placeless(shape)
            places.append(shape.place)
            shapes += _sound_stretches(shape, broken)
    layer.shapes = shapes
    remarks.warn(places[0], Message("map.broken_shapes", n=len(places)))


def _sound_stretches(line: Shape, broken: set[Vertex]) -> list[Shape]:
    """A line for each run of sound vertices. A lone one is doubled, so that it is no point."""
    stretches = []
    first = 0
    for is_broken, group in groupby(line.vertices, key=broken.__contains__):
        vertices = list(group)
        after = first + len(vertices)
        if not is_broken:
            if len(vertices) == 1:
                vertices *= 2
            stretch = replace(line, vertices=vertices, attributes=dict(line.attributes), doubts={})
            stretch.loose_ends = []
            if first > 0:
                stretch.loose_ends.append(0)
            if after < len(line.vertices):
                stretch.loose_ends.append(-1)
            stretches.append(stretch)
        first = after
    return stretches


def doubt_poles_at_loose_ends(shapes: list[Shape], routes: list[DrawnRoute], plane: Plane) -> None:
    """Doubts the pole where a broken line stops, and those of other routes that it may go on to."""
    broken_lines = [shape for shape in shapes if shape.loose_ends]
    if not broken_lines:
        return
    reach_m = _reach_m(routes, plane)
    for line in broken_lines:
        text = f"{line.label[:_LONGEST_LABEL]} {UNKNOWN_LENGTH}"
        for end in line.loose_ends:
            spot = Shape("", [line.vertices[end]], line.place)
            for route in routes:
                for pole in _poles_reached(spot, route, plane, reach_m):
                    pole.doubts[text] = WIRES


def _reach_m(routes: list[DrawnRoute], plane: Plane) -> float:
    """How long a span that was lost is taken to be, at most."""
    lengths_m = []
    for route in routes:
        lengths_m += [plane.distance_m(start, end) for start, end in pairwise(route.stops)]
    return _REACH_IN_USUAL_SPANS * median(lengths_m or [0.0])


def _poles_reached(spot: Shape, route: DrawnRoute, plane: Plane, reach_m: float) -> list[Shape]:
    """A route that has a pole on the spot is reached only there."""
    near = [stop for stop in route.stops if plane.distance_m(spot, stop) <= reach_m]
    on_the_spot = [stop for stop in near if plane.distance_m(spot, stop) <= plane.snap_m]
    return on_the_spot or near


def doubt_gaps_of_placeless_lines(
    choices: list[LayerChoice], traced: TracedRoutes, plane: Plane
) -> None:
    """A line with no geometry may be the span that would join two nearby parts of the network."""
    records = []
    for choice in choices:
        if choice.lines and choice.reads_lines and not (choice.is_users or choice.is_on_poles):
            records += choice.layer.placeless
    if not records:
        return
    poles = [*traced.structures, *points_among(traced.loose)]
    numbers = {pole: number for number, pole in enumerate(poles)}
    parts = DisjointSet(range(len(poles)))
    for route in traced.routes:
        for start, end in pairwise(route.stops):
            parts.merge(numbers[start], numbers[end])
    tree = cKDTree(plane.metres(pole.position for pole in poles))
    text = f"{records[0][:_LONGEST_LABEL]} {UNKNOWN_LENGTH}"
    for one, other in tree.query_pairs(_reach_m(traced.routes, plane)):
        if not parts.connected(one, other):
            poles[one].doubts[text] = poles[other].doubts[text] = WIRES


def doubt_poles_of_placeless_points(choices: list[LayerChoice], structures: list[Shape]) -> None:
    """A vertex with no point may be the pole that a record with no position describes."""
    for choice in choices:
        if not (choice.layer.placeless and choice.points and choice.is_read) or choice.is_on_poles:
            continue
        drawn = set(points_among(shapes_read(choices)))
        for structure in structures:
            if structure not in drawn:
                structure.doubts[choice.layer.placeless[0][:_LONGEST_LABEL]] = "pole"
