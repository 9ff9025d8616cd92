"""Turns the `rows` of a pack's table into a dense array, with the sorted keys of each axis.

A table is written as nested mappings, one level for each key. `checker.sheet.lookup` reads the
array that is built here.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.common.messages import Message
from checker.common.problems import CauseError
from checker.common.written_numbers import to_number

Reading = Literal["exact", "linear", "nearest", "floor", "ceiling"]
"""How an axis is read at a key that may fall between its own."""

_MOST_CELLS = 1_000_000


@dataclass(frozen=True)
class GridAxis:
    """The sorted keys of one of a table's dimensions, and how they are read."""

    reading: Reading
    keys: tuple[float, ...] | tuple[str, ...]

    @property
    def holds_words(self) -> bool:
        """Whether its keys are words, and not numbers."""
        return isinstance(self.keys[0], str)


@dataclass(frozen=True)
class Grid:
    """A table of figures, with a cell for every combination of its axes' keys."""

    axes: tuple[GridAxis, ...]
    cells: NDArray[np.object_]
    """Numbers or words, with None where the table is blank."""
    holds_words: bool


class _WrittenCell(NamedTuple):
    keys: tuple[str, ...]
    value: Any


def build_grid(by: Sequence[Reading], columns: Sequence[str], rows: dict[str, Any]) -> Grid:
    """The grid of a table, from its `by`, `columns` and `rows`. Raises CauseError."""
    written = list(_written_cells(rows, columns, keys=()))
    keys_by_axis = _keys_by_axis(written, by)
    keys_by_cell = list(zip(*keys_by_axis, strict=True))
    if len(set(keys_by_cell)) < len(keys_by_cell):
        raise CauseError(Message("pack.table_key_repeated"))

    axes = []
    for reading, keys in zip(by, keys_by_axis, strict=True):
        axes.append(GridAxis(reading, tuple(sorted(set(keys)))))
    shape = [len(axis.keys) for axis in axes]
    if np.prod(shape, dtype=float) > _MOST_CELLS:
        raise CauseError(Message("pack.table_too_large"))

    values = _numbers_or_words([cell.value for cell in written], words_allowed="linear" not in by)
    cells = np.full(shape, None, dtype=object)
    for cell_keys, value in zip(keys_by_cell, values, strict=True):
        index = tuple(axis.keys.index(key) for axis, key in zip(axes, cell_keys, strict=True))
        cells[index] = value
    return Grid(tuple(axes), cells, holds_words=isinstance(values[0], str))


def _written_cells(
    node: Any, columns: Sequence[str], keys: tuple[str, ...]
) -> Iterator[_WrittenCell]:
    """The cells under a node that these keys lead to. A list has one value for each column."""
    if isinstance(node, list):
        if len(node) != len(columns):
            raise CauseError(
                Message(
                    "pack.table_row_width", row=keys[-1], values=len(node), columns=len(columns)
                )
            )
        node = dict(zip(columns, node, strict=True))
    if isinstance(node, dict):
        for key, inner in node.items():
            yield from _written_cells(inner, columns, (*keys, key))
    elif node is not None:
        yield _WrittenCell(keys, node)


def _keys_by_axis(cells: Sequence[_WrittenCell], by: Sequence[Reading]) -> list[list[Any]]:
    """For each axis, every cell's key on it."""
    if not cells or any(len(cell.keys) != len(by) for cell in cells):
        raise CauseError(Message("pack.table_key_count", count=len(by)))
    keys_by_axis = []
    for axis, reading in enumerate(by):
        written = [cell.keys[axis] for cell in cells]
        keys_by_axis.append(_numbers_or_words(written, words_allowed=reading == "exact"))
    return keys_by_axis


def _numbers_or_words(written: list[Any], *, words_allowed: bool) -> list[Any]:
    """All as numbers or all as words, according to how the first one starts."""
    starts_as_number = str(written[0]).lstrip("+-.")[:1].isdigit()
    if words_allowed and not starts_as_number:
        return [str(word) for word in written]
    return [to_number(number, "") for number in written]
