"""Finds a map's points by where they are: on a spot, along a line, or nearest to something."""

import math
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial import Delaunay, cKDTree

from checker.readers.files.shapes import Shape, Vertex, vertices_of

SNAP_M = 2.0
"""Two things this near are on one spot: a vertex is clicked by hand on a placemark."""

_BESIDE_M = 40.0
_LONGEST_SEARCHED_M = 5000.0
_MOST_ON_A_SPOT = 16
_SHAKE_M = 0.01
_M_PER_DEG_EAST = 111_320.0  # At the equator.
_M_PER_DEG_NORTH = 110_600.0

Metres = NDArray[np.float64]
"""A row of east and north for each point."""


class Plane:
    """A map's coordinates as metres, roughly: good enough to tell what is near, not to design."""

    def __init__(self, origin: Vertex, in_degrees: bool) -> None:
        self._scale = (1.0, 1.0)
        if in_degrees:
            self._scale = (_M_PER_DEG_EAST * math.cos(math.radians(origin[1])), _M_PER_DEG_NORTH)

    def metres(self, vertices: Iterable[Sequence[float | None]]) -> Metres:
        return np.array([vertex[:2] for vertex in vertices], float).reshape(-1, 2) * self._scale

    def offset(self, first: Shape, last: Shape) -> complex:
        """From one point to another, in metres, as east + i·north."""
        x, y, _ = first.position
        to_x, to_y, _ = last.position
        return complex((to_x - x) * self._scale[0], (to_y - y) * self._scale[1])

    def distance_m(self, first: Shape, last: Shape) -> float:
        return abs(self.offset(first, last))

    def are_on(self, vertices: list[Vertex], targets: list[Vertex]) -> list[bool]:
        """For each vertex, whether it is on the same spot as any of the targets."""
        gaps_m, _ = cKDTree(self.metres(targets)).query(self.metres(vertices))
        return list(gaps_m <= SNAP_M)

    def clearly_nearest(
        self, vertices: list[Vertex], targets: list[Vertex], reach_m: float
    ) -> list[int | None]:
        """For each vertex, the target within reach that is twice as near as any other spot."""
        if not (vertices and targets):
            return [None] * len(vertices)
        tree = cKDTree(self.metres(targets))
        gaps_m, nearest = tree.query(self.metres(vertices), _MOST_ON_A_SPOT)
        spots = tree.data[nearest.clip(max=tree.n - 1)]
        is_elsewhere = np.linalg.norm(spots - spots[:, :1], axis=2) > SNAP_M
        rival_gap_m = np.where(is_elsewhere, gaps_m, np.inf).min(axis=1)
        is_clear = gaps_m[:, 0] <= np.minimum(reach_m, rival_gap_m / 2)
        chosen: list[int | None] = []
        for target, clear in zip(nearest[:, 0], is_clear, strict=True):
            chosen.append(int(target) if clear else None)
        return chosen

    def shortest_links(self, points: list[Shape]) -> list[tuple[int, int]]:
        """The pairs that join points on distinct spots with the least length of wire."""
        spots = self.metres(point.position for point in points)
        order = np.lexsort(spots.T)  # Sorted, so that the file's order breaks no tie.
        spots = spots[order] - spots.mean(axis=0)
        first, last = _neighbouring_pairs(spots)
        lengths_m = np.linalg.norm(spots[first] - spots[last], axis=1)
        graph = coo_array((lengths_m, (first, last)), (len(spots), len(spots)))
        pairs = np.sort(order[np.column_stack(minimum_spanning_tree(graph).nonzero())])
        return sorted(map(tuple, pairs.tolist()))


def _neighbouring_pairs(spots: Metres) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The sides of the points' Delaunay triangulation, among which the shortest links all are."""
    # A straight line has a triangulation only within a frame, and gets it in linear time only if
    # it is shaken a little.
    shaken = spots + np.random.default_rng(0).uniform(-_SHAKE_M, _SHAKE_M, spots.shape)
    frame = 4 * (abs(spots).max() + 1) * np.array([(1, 1), (1, -1), (-1, -1), (-1, 1)])
    starts, last = Delaunay(np.vstack([shaken, frame])).vertex_neighbor_vertices
    first = np.repeat(np.arange(len(starts) - 1), np.diff(starts))
    kept = (first < last) & (last < len(spots))  # Each side once, and none to the frame.
    return first[kept], last[kept]


class PointIndex:
    """The structures found so far, by where they stand. Each is on some vertex of the map."""

    def __init__(self, shapes: list[Shape], plane: Plane) -> None:
        self.plane = plane
        spots = dict.fromkeys(vertex[:2] for vertex in vertices_of(shapes))
        self._spot_numbers = {spot: number for number, spot in enumerate(spots)}
        self._tree = cKDTree(plane.metres(spots))
        self._spots_m: list[complex] = (self._tree.data @ [1, 1j]).tolist()
        _, self._spots_near = self._tree.query(
            self._tree.data, _MOST_ON_A_SPOT, distance_upper_bound=SNAP_M
        )
        self._points: dict[int, Shape] = {}

    def add(self, point: Shape) -> None:
        self._points[self._spot_numbers[point.position[:2]]] = point

    def at(self, vertex: Vertex) -> Shape | None:
        """The nearest structure on the same spot as a vertex, if there is one."""
        for spot in self._spots_near[self._spot_numbers[vertex[:2]]].tolist():
            if spot in self._points:
                return self._points[spot]
        return None

    def between(self, first: Shape, last: Shape) -> list[Shape]:
        """The structures on a straight stretch, in order. It is often drawn with two vertices."""
        length_m = self.plane.distance_m(first, last)
        around = self._around(first, last, margin_m=0)
        on_it = []
        for point, offset in around.items():
            if abs(offset.imag) <= SNAP_M and SNAP_M < offset.real < length_m - SNAP_M:
                on_it.append(point)
        return sorted(on_it, key=lambda point: around[point].real)

    def beside(self, first: Shape, last: Shape) -> dict[Shape, float]:
        """The distance from a stretch to each point within 40 m of it, and to some beyond."""
        length_m = self.plane.distance_m(first, last)
        gaps_m = {}
        for point, offset in self._around(first, last, _BESIDE_M).items():
            nearest_m = min(max(offset.real, 0), length_m)
            gaps_m[point] = abs(offset - nearest_m)
        return gaps_m

    def _around(self, first: Shape, last: Shape, margin_m: float) -> dict[Shape, complex]:
        """The points around a stretch, as metres along it + i·metres to its left."""
        start = self._spots_m[self._spot_numbers[first.position[:2]]]
        stretch = self.plane.offset(first, last)
        length_m = abs(stretch)
        if not 0 < length_m <= _LONGEST_SEARCHED_M:
            return {}
        middle = start + stretch / 2
        spots = self._tree.query_ball_point((middle.real, middle.imag), length_m / 2 + margin_m)
        return {
            self._points[spot]: (self._spots_m[spot] - start) / stretch * length_m
            for spot in sorted(spots)
            if spot in self._points
        }
