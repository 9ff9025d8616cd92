"""Reads a pack's table at many keys at once."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from checker.network.table import Floats, Rows, WordCodes
from checker.packs.grid import Grid, GridAxis

_SAME = 1e-9


def look_up(grid: Grid, keys: Sequence[Floats], words: WordCodes) -> Floats:
    """NaN where the table has no cell for the keys."""
    cells = np.full([size + 1 for size in grid.cells.shape], np.nan)  # index -1 is "no such cell"
    stated = words.encode(grid.cells.ravel().tolist()).reshape(grid.cells.shape)
    cells[(slice(-1),) * cells.ndim] = stated
    corners = [_neighbours(axis, key, words) for axis, key in zip(grid.axes, keys, strict=True)]
    if all(len(neighbours) == 1 for neighbours in corners):
        return np.asarray(cells[tuple(neighbours[0][0] for neighbours in corners)])
    found = np.asarray(0.0)
    for corner in product(*corners):
        weight = np.asarray(1.0)
        for _, share in corner:
            weight = weight * share
        found = found + np.where(weight == 0, 0.0, weight * cells[tuple(i for i, _ in corner)])
    return found


def _neighbours(axis: GridAxis, key: Floats, words: WordCodes) -> list[tuple[Rows, Floats | float]]:
    """The one or two entries of an axis that a key falls on, with their weights."""
    stops = words.encode(axis.keys)
    if axis.reading == "exact":
        index = np.full(key.shape, -1)
        for number, stop in enumerate(stops):
            index[key == stop] = number
        return [(index, 1.0)]
    unknown = np.isnan(key)
    if axis.reading == "floor":
        return [(np.where(unknown, -1, np.searchsorted(stops, key + _SAME, "right") - 1), 1.0)]
    if axis.reading == "ceiling":
        return [(np.where(unknown, -1, np.searchsorted(stops, key - _SAME)), 1.0)]
    position = np.interp(np.nan_to_num(key), stops, np.arange(len(stops)))
    if axis.reading == "nearest":  # a tie goes to the lower key
        return [(np.where(unknown, -1, np.ceil(position - 0.5).astype(np.intp)), 1.0)]
    below = np.floor(position).astype(np.intp)
    return [(np.where(unknown, -1, below), 1 - (position - below)), (below + 1, position - below)]
