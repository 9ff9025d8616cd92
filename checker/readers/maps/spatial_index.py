"""Finds a map's points by where they are: on a spot, along a line, or nearest to something."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial import Delaunay, cKDTree

from checker.readers.files.shapes import Shape, Vertex, vertices_of

SAME_SPOT_M = 2.0
"""Two points this near are on one spot, as a pole and its transformer are."""

_LONGEST_SEARCHED_M = 5000.0
_MOST_ON_A_SPOT = 16
_SHAKE_M = 0.01
_M_PER_DEG_EAST = 111_320.0  # At the equator.
_M_PER_DEG_NORTH = 110_600.0

Metres = NDArray[np.float64]
"""A row of east and north for each point."""


class Approach(NamedTuple):
    """How near a stretch passes to a spot. Each is given by its number in a list."""

    stretch: int
    spot: int
    gap_m: float
    to_first_m: float
    to_last_m: float
    is_abreast: bool
    """Whether the spot is beside the stretch itself, and not beside one of its ends."""


class Plane:
    """A map's coordinates as metres, roughly: good enough to tell what is near, not to design."""

    def __init__(self, origin: Vertex, in_degrees: bool, snap_m: float) -> None:
        self.snap_m = snap_m
        """How far from a line a point may be and still be its pole."""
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
        """For each vertex, whether it would snap to any of the targets."""
        gaps_m, _ = cKDTree(self.metres(targets)).query(self.metres(vertices))
        return list(gaps_m <= self.snap_m)

    def nearest(self, vertices: list[Vertex], targets: list[Vertex]) -> list[int]:
        """For each vertex, the nearest target, however far."""
        _, numbers = cKDTree(self.metres(targets)).query(self.metres(vertices))
        return list(numbers)

    def clearly_nearest(
        self, vertices: list[Vertex], targets: list[Vertex], reach_m: float
    ) -> list[int | None]:
        """For each vertex, the target within reach that is twice as near as any other spot."""
        if not (vertices and targets):
            return [None] * len(vertices)
        tree = cKDTree(self.metres(targets))
        gaps_m, nearest = tree.query(self.metres(vertices), _MOST_ON_A_SPOT)
        spots = tree.data[nearest.clip(max=tree.n - 1)]
        is_elsewhere = np.linalg.norm(spots - spots[:, :1], axis=2) > SAME_SPOT_M
        rival_gap_m = np.where(is_elsewhere, gaps_m, np.inf).min(axis=1)
        is_clear = gaps_m[:, 0] <= np.minimum(reach_m, rival_gap_m / 2)
        chosen: list[int | None] = []
        for target, clear in zip(nearest[:, 0], is_clear, strict=True):
            chosen.append(int(target) if clear else None)
        return chosen

    def approaches(
        self, stretches: list[tuple[Vertex, Vertex]], spots: list[Vertex], reach_m: float
    ) -> Iterator[Approach]:
        """Each time that a straight stretch passes within reach of a spot."""
        if not (stretches and spots):
            return
        tree = cKDTree(self.metres(spots))
        spots_m: list[complex] = (tree.data @ [1, 1j]).tolist()
        firsts = self.metres(first for first, _ in stretches)
        lasts = self.metres(last for _, last in stretches)
        lengths_m = np.linalg.norm(lasts - firsts, axis=1)
        radii_m = np.where(lengths_m <= _LONGEST_SEARCHED_M, lengths_m / 2 + reach_m, 0)
        around = tree.query_ball_point((firsts + lasts) / 2, radii_m, return_sorted=True)
        for stretch, numbers in enumerate(around):
            if not (numbers and lengths_m[stretch]):
                continue
            first = complex(*firsts[stretch])
            along = complex(*lasts[stretch]) - first
            length_m = abs(along)
            for number in numbers:
                offset = (spots_m[number] - first) / along * length_m
                gap_m = abs(offset - min(max(offset.real, 0), length_m))
                if gap_m <= reach_m:
                    is_abreast = _is_abreast(offset, length_m)
                    to_last_m = abs(offset - length_m)
                    yield Approach(stretch, number, gap_m, abs(offset), to_last_m, is_abreast)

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


def _is_abreast(offset: complex, length_m: float) -> bool:
    """`offset` is from the start of a stretch, as metres along it + i·metres to its left."""
    return SAME_SPOT_M < offset.real < length_m - SAME_SPOT_M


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
        self._gaps_m, self._spots_near = self._tree.query(
            self._tree.data, _MOST_ON_A_SPOT, distance_upper_bound=max(SAME_SPOT_M, plane.snap_m)
        )
        self._points: dict[int, Shape] = {}

    def add(self, point: Shape, at: Vertex | None = None) -> None:
        """Adds a structure where it stands, or at another vertex that stands for it."""
        self._points[self._spot_numbers[(at or point.position)[:2]]] = point

    def at(self, vertex: Vertex, reach_m: float) -> Shape | None:
        """The nearest structure within reach of a vertex, if there is one."""
        number = self._spot_numbers[vertex[:2]]
        for spot, gap_m in zip(self._spots_near[number], self._gaps_m[number], strict=True):
            if gap_m > reach_m:
                break
            if spot in self._points:
                return self._points[spot]
        return None

    def between(self, first: Shape, last: Shape) -> dict[Shape, float]:
        """The structures that snap to a straight stretch, in order, each with its gap to it."""
        start = self._spots_m[self._spot_numbers[first.position[:2]]]
        stretch = self.plane.offset(first, last)
        length_m = abs(stretch)
        if not 0 < length_m <= _LONGEST_SEARCHED_M:
            return {}
        middle = start + stretch / 2
        radius_m = math.hypot(length_m / 2, self.plane.snap_m)
        offsets = {}
        for spot in sorted(self._tree.query_ball_point((middle.real, middle.imag), radius_m)):
            point = self._points.get(spot)
            offset = (self._spots_m[spot] - start) / stretch * length_m
            is_on_it = abs(offset.imag) <= self.plane.snap_m and _is_abreast(offset, length_m)
            if point is not None and is_on_it and point not in (first, last):
                offsets[point] = offset
        in_order = sorted(offsets, key=lambda point: offsets[point].real)
        return {point: abs(offsets[point].imag) for point in in_order}
