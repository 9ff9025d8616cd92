"""The points of a drawing, found by where they are."""

import math
from collections import defaultdict
from collections.abc import Iterator

from checker.readers.files.shapes import Shape, Vertex

SNAP_M = 2.0  # a vertex clicked by hand on a placemark
_WIDE_CELL_M = 50.0
_LONGEST_SEARCHED_M = 5000.0
_M_PER_DEG = 111_320.0  # rough, and only for telling what is near


class _Grid:
    def __init__(self, cell_m: float) -> None:
        self._cell_m = cell_m
        self._cells: dict[tuple[int, int], list[tuple[Shape, complex]]] = defaultdict(list)

    def add(self, point: Shape, at: complex) -> None:
        self._cells[self._cell(at)].append((point, at))

    def around(self, at: complex) -> Iterator[tuple[Shape, complex]]:
        """Every point within a cell's width, and some beyond."""
        column, row = self._cell(at)
        for i in (column - 1, column, column + 1):
            for j in (row - 1, row, row + 1):
                yield from self._cells.get((i, j), ())

    def _cell(self, at: complex) -> tuple[int, int]:
        return round(at.real / self._cell_m), round(at.imag / self._cell_m)


class PointIndex:
    def __init__(self, origin: Vertex, in_degrees: bool) -> None:
        north = _M_PER_DEG if in_degrees else 1.0
        self._scale = north * (math.cos(math.radians(origin[1])) if in_degrees else 1.0), north
        self._fine, self._wide = _Grid(SNAP_M), _Grid(_WIDE_CELL_M)

    def add(self, point: Shape) -> None:
        at = self._metres(point.vertices[0])
        self._fine.add(point, at)
        self._wide.add(point, at)

    def at(self, vertex: Vertex) -> Shape | None:
        here = self._metres(vertex)
        gaps = {point: abs(at - here) for point, at in self._fine.around(here)}
        return min((p for p in gaps if gaps[p] <= SNAP_M), key=gaps.__getitem__, default=None)

    def offset(self, first: Shape, last: Shape) -> complex:
        """In metres, east + i·north."""
        return self._metres(last.vertices[0]) - self._metres(first.vertices[0])

    def between(self, first: Shape, last: Shape) -> list[Shape]:
        """A straight stretch is often drawn with two vertices, over the poles that stand on it."""
        length, seen = abs(self.offset(first, last)), self._along(first, last)
        on_it = (p for p, at in seen.items() if abs(at.imag) <= SNAP_M < at.real < length - SNAP_M)
        return sorted(on_it, key=lambda point: seen[point].real)

    def beside(self, first: Shape, last: Shape) -> dict[Shape, float]:
        """The distance from a stretch to each point within 40 m of it, and to some beyond."""
        length, seen = abs(self.offset(first, last)), self._along(first, last)
        return {point: abs(at - min(max(at.real, 0), length)) for point, at in seen.items()}

    def _along(self, first: Shape, last: Shape) -> dict[Shape, complex]:
        """The points around a stretch, as metres along it + i·metres to its left."""
        start, stretch = self._metres(first.vertices[0]), self.offset(first, last)
        if not 0 < (length := abs(stretch)) <= _LONGEST_SEARCHED_M:
            return {}
        steps = math.ceil(length / _WIDE_CELL_M)
        near: dict[Shape, complex] = {}
        for step in range(steps + 1):
            near.update(self._wide.around(start + stretch * step / steps))
        return {point: (at - start) / stretch * length for point, at in near.items()}

    def _metres(self, vertex: Vertex) -> complex:
        return complex(vertex[0] * self._scale[0], vertex[1] * self._scale[1])
