"""The points of a drawing, found by where they are."""

import math
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial import Delaunay, cKDTree

from checker.readers.files.shapes import Shape, Vertex

SNAP_M = 2.0  # a vertex clicked by hand on a placemark
_BESIDE_M = 40.0
_LONGEST_SEARCHED_M = 5000.0
_MOST_ON_A_SPOT = 16
_SHAKE_M = 0.01
_M_PER_DEG_EAST, _M_PER_DEG_NORTH = 111_320.0, 110_600.0  # at the equator

Metres = NDArray[np.float64]  # a row of east and north for each point


class Plane:
    """A drawing's coordinates as metres, good enough to tell what is near."""

    def __init__(self, origin: Vertex, in_degrees: bool) -> None:
        east = _M_PER_DEG_EAST * math.cos(math.radians(origin[1]))
        self._scale = (east, _M_PER_DEG_NORTH) if in_degrees else (1.0, 1.0)

    def metres(self, vertices: Iterable[Sequence[float | None]]) -> Metres:
        return np.array([vertex[:2] for vertex in vertices], float).reshape(-1, 2) * self._scale

    def offset(self, first: Shape, last: Shape) -> complex:
        """East + i·north."""
        (x, y, _), (to_x, to_y, _) = first.vertices[0], last.vertices[0]
        return complex((to_x - x) * self._scale[0], (to_y - y) * self._scale[1])

    def are_on(self, vertices: list[Vertex], targets: list[Vertex]) -> list[bool]:
        gaps, _ = cKDTree(self.metres(targets)).query(self.metres(vertices))
        return list(gaps <= SNAP_M)

    def clearly_nearest(
        self, vertices: list[Vertex], targets: list[Vertex], reach_m: float
    ) -> list[int | None]:
        """For each vertex, the target within reach that is twice as near as any other spot."""
        if not (vertices and targets):
            return [None] * len(vertices)
        tree = cKDTree(self.metres(targets))
        gaps, nearest = tree.query(self.metres(vertices), _MOST_ON_A_SPOT)
        spots = tree.data[nearest.clip(max=tree.n - 1)]
        elsewhere = np.linalg.norm(spots - spots[:, :1], axis=2) > SNAP_M
        rivals = np.where(elsewhere, gaps, np.inf).min(axis=1)
        is_clear = gaps[:, 0] <= np.minimum(reach_m, rivals / 2)
        return [int(n) if clear else None for n, clear in zip(nearest[:, 0], is_clear, strict=True)]

    def shortest_links(self, points: list[Shape]) -> list[tuple[int, int]]:
        """The pairs that join points on distinct spots with the least length of wire."""
        at = self.metres(point.vertices[0] for point in points)
        order = np.lexsort(at.T)  # so that the file's order breaks no tie
        at = at[order] - at.mean(axis=0)
        # The links are sides of the triangulation. A straight line has one only within a frame,
        # and gets it in linear time only if it is shaken a little.
        shaken = at + np.random.default_rng(0).uniform(-_SHAKE_M, _SHAKE_M, at.shape)
        frame = 4 * (abs(at).max() + 1) * np.array([(1, 1), (1, -1), (-1, -1), (-1, 1)])
        starts, ends = Delaunay(np.vstack([shaken, frame])).vertex_neighbor_vertices
        first = np.repeat(np.arange(len(starts) - 1), np.diff(starts))
        first, last = (side[(first < ends) & (ends < len(at))] for side in (first, ends))
        lengths = np.linalg.norm(at[first] - at[last], axis=1)
        tree = minimum_spanning_tree(coo_array((lengths, (first, last)), (len(at), len(at))))
        pairs = np.sort(order[np.column_stack(tree.nonzero())])
        return sorted(map(tuple, pairs.tolist()))


class PointIndex:
    """The structures found so far. Each stands on some vertex of the drawing."""

    def __init__(self, shapes: list[Shape], plane: Plane) -> None:
        self.offset = plane.offset
        spots = dict.fromkeys(vertex[:2] for shape in shapes for vertex in shape.vertices)
        self._spots = {spot: number for number, spot in enumerate(spots)}
        self._tree = cKDTree(plane.metres(spots))
        self._at: list[complex] = (self._tree.data @ [1, 1j]).tolist()
        self._near = self._tree.query(
            self._tree.data, _MOST_ON_A_SPOT, distance_upper_bound=SNAP_M
        )[1]
        self._points: dict[int, Shape] = {}

    def add(self, point: Shape) -> None:
        self._points[self._spots[point.vertices[0][:2]]] = point

    def at(self, vertex: Vertex) -> Shape | None:
        nearest_first = self._near[self._spots[vertex[:2]]].tolist()
        return next(filter(None, map(self._points.get, nearest_first)), None)

    def between(self, first: Shape, last: Shape) -> list[Shape]:
        """A straight stretch is often drawn with two vertices, over the poles that stand on it."""
        length, seen = abs(self.offset(first, last)), self._along(first, last, 0)
        on_it = (p for p, at in seen.items() if abs(at.imag) <= SNAP_M < at.real < length - SNAP_M)
        return sorted(on_it, key=lambda point: seen[point].real)

    def beside(self, first: Shape, last: Shape) -> dict[Shape, float]:
        """The distance from a stretch to each point within 40 m of it, and to some beyond."""
        length, seen = abs(self.offset(first, last)), self._along(first, last, _BESIDE_M)
        return {point: abs(at - min(max(at.real, 0), length)) for point, at in seen.items()}

    def _along(self, first: Shape, last: Shape, margin_m: float) -> dict[Shape, complex]:
        """The points around a stretch, as metres along it + i·metres to its left."""
        start, stretch = self._at[self._spots[first.vertices[0][:2]]], self.offset(first, last)
        if not 0 < (length := abs(stretch)) <= _LONGEST_SEARCHED_M:
            return {}
        middle = start + stretch / 2
        around = self._tree.query_ball_point((middle.real, middle.imag), length / 2 + margin_m)
        return {
            self._points[spot]: (self._at[spot] - start) / stretch * length
            for spot in sorted(around)
            if spot in self._points
        }
