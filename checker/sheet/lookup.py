"""Reads one of a pack's tables of figures at the keys of many rows at once."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.network.table import Floats, Rows, WordCodes
from checker.packs.grid import Grid, GridAxis

_TOLERANCE = 1e-9
_NO_CELL = -1


class _Neighbour(NamedTuple):
    """For each row, an entry of one axis that its key falls on or next to."""

    entry: Rows
    weight: Floats | float = 1.0


def look_up(grid: Grid, keys: Sequence[Floats], words: WordCodes) -> Floats:
    """The table's value at each row's keys, one for each axis. It is NaN where there is none."""
    cells = _padded_cells(grid, words)
    neighbours = [_neighbours(axis, key, words) for axis, key in zip(grid.axes, keys, strict=True)]
    corners = list(product(*neighbours))
    if len(corners) == 1:
        return np.asarray(_cells_at(cells, corners[0]))

    interpolated = np.asarray(0.0)
    for corner in corners:
        weight = np.asarray(1.0)
        for neighbour in corner:
            weight = weight * neighbour.weight
        # A blank cell that has no weight must not make the result unknown.
        interpolated = interpolated + np.where(weight == 0, 0.0, weight * _cells_at(cells, corner))
    return interpolated


def _padded_cells(grid: Grid, words: WordCodes) -> Floats:
    """The cells as numbers, with one more entry on each axis, which is NaN.

    Both `_NO_CELL` and an index just past the last key then read NaN.
    """
    cells = np.full([size + 1 for size in grid.cells.shape], np.nan)
    stated = words.encode(grid.cells.ravel().tolist()).reshape(grid.cells.shape)
    cells[(slice(-1),) * cells.ndim] = stated
    return cells


def _cells_at(cells: Floats, corner: Sequence[_Neighbour]) -> Floats:
    return cells[tuple(neighbour.entry for neighbour in corner)]


def _neighbours(axis: GridAxis, key: Floats, words: WordCodes) -> list[_Neighbour]:
    """The one entry of an axis that each key selects or, to interpolate, the two around it."""
    axis_keys = words.encode(axis.keys)
    if axis.reading == "exact":
        index = np.full(key.shape, _NO_CELL)
        for number, axis_key in enumerate(axis_keys):
            index[key == axis_key] = number
        return [_Neighbour(index)]
    if axis.reading == "floor":
        below = np.searchsorted(axis_keys, key + _TOLERANCE, "right") - 1
        return [_Neighbour(_unless_unknown(below, key))]
    if axis.reading == "ceiling":
        above = np.searchsorted(axis_keys, key - _TOLERANCE)
        return [_Neighbour(_unless_unknown(above, key))]

    position = np.interp(np.nan_to_num(key), axis_keys, np.arange(len(axis_keys)))
    if axis.reading == "nearest":
        nearest = np.ceil(position - 0.5).astype(np.intp)  # A tie goes to the lower key.
        return [_Neighbour(_unless_unknown(nearest, key))]
    below = np.floor(position).astype(np.intp)
    fraction = position - below
    return [_Neighbour(_unless_unknown(below, key), 1 - fraction), _Neighbour(below + 1, fraction)]


def _unless_unknown(index: Rows, key: Floats) -> Rows:
    return np.where(np.isnan(key), _NO_CELL, index)
