"""A pack's table of figures, as a dense array with the keys of each axis."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from checker.common.messages import Message
from checker.common.problems import CauseError
from checker.common.written_numbers import to_number

Reading = Literal["exact", "linear", "nearest", "floor", "ceiling"]
_MOST_CELLS = 1_000_000


@dataclass(frozen=True)
class GridAxis:
    reading: Reading
    keys: tuple[float, ...] | tuple[str, ...]

    @property
    def holds_words(self) -> bool:
        return isinstance(self.keys[0], str)


@dataclass(frozen=True)
class Grid:
    axes: tuple[GridAxis, ...]
    cells: NDArray[np.object_]
    """Numbers or words, with None where the table is blank."""
    holds_words: bool


def build_grid(by: Sequence[Reading], columns: Sequence[str], rows: dict[str, Any]) -> Grid:
    found = list(_cells(rows, columns, ()))
    if not found or any(len(keys) != len(by) for keys, _ in found):
        raise CauseError(
            Message("pack.each_cell_needs_keys", by=len(by)),
        )
    keys = [
        _numbers_or_words([cell_keys[i] for cell_keys, _ in found], reading == "exact")
        for i, reading in enumerate(by)
    ]
    if len(set(zip(*keys, strict=True))) < len(found):
        raise CauseError(Message("pack.key_given_twice"))
    axes = tuple(GridAxis(r, tuple(sorted(set(k)))) for r, k in zip(by, keys, strict=True))
    shape = [len(axis.keys) for axis in axes]
    if np.prod(shape, dtype=float) > _MOST_CELLS:
        raise CauseError(Message("pack.table_too_large"))
    values = _numbers_or_words([value for _, value in found], "linear" not in by)
    cells = np.full(shape, None, dtype=object)
    for value, *cell_keys in zip(values, *keys, strict=True):
        cells[tuple(a.keys.index(key) for a, key in zip(axes, cell_keys, strict=True))] = value
    return Grid(axes, cells, isinstance(values[0], str))


def _cells(
    node: Any, columns: Sequence[str], keys: tuple[str, ...]
) -> Iterator[tuple[tuple[str, ...], Any]]:
    if isinstance(node, list):
        if len(node) != len(columns):
            raise CauseError(
                Message(
                    "pack.row_values_columns", keys=keys[-1], node=len(node), columns=len(columns)
                ),
            )
        node = dict(zip(columns, node, strict=True))
    if isinstance(node, dict):
        for key, inner in node.items():
            yield from _cells(inner, columns, (*keys, key))
    elif node is not None:
        yield keys, node


def _numbers_or_words(written: list[Any], words_allowed: bool) -> list[Any]:
    if words_allowed and not str(written[0]).lstrip("+-.")[:1].isdigit():
        return [str(word) for word in written]
    return [to_number(number, "") for number in written]
