"""Rows of one kind, with links to rows of other kinds."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Rows = NDArray[np.intp]

NO_ROW = -1
"""A link that leads to no row."""


@dataclass(frozen=True)
class Table:
    size: int
    links: dict[str, Rows] = field(default_factory=dict)
    columns: dict[str, NDArray[Any] | Sequence[object]] = field(default_factory=dict)
    """Numbers, flags or words; None or NaN where the design says nothing."""
    records: Sequence[Any] = ()
    """The design's or the catalog's object for each row, where other columns are read."""
    names: Sequence[str] = ()
    """Set where each row is a named entry with a basis of its own, such as a catalog's."""


def kept_rows(kept: Flags, links: dict[str, Rows], columns: Mapping[str, NDArray[Any]]) -> Table:
    return Table(
        int(kept.sum()),
        {name: link[kept] for name, link in links.items()},
        {name: column[kept] for name, column in columns.items()},
    )


class WordCodes:
    """Gives each word a number, so that every column is an array of floats."""

    def __init__(self) -> None:
        self._codes: dict[str, float] = {}

    def code(self, word: str) -> float:
        return self._codes.setdefault(word, float(len(self._codes)))

    def word(self, code: float) -> str:
        return list(self._codes)[int(code)]

    def encode(self, values: NDArray[Any] | Sequence[object]) -> Floats:
        if not isinstance(values, np.ndarray):
            codes: dict[object, float] = {
                v: self.code(v) for v in dict.fromkeys(values) if isinstance(v, str)
            }
            values = list(map(codes.get, values, values)) if codes else values
        return np.asarray(values, dtype=float)


def row_array(indices: Iterable[int]) -> Rows:
    return np.fromiter(indices, dtype=np.intp)


def expand_counts(counts: Rows) -> tuple[Rows, Rows]:
    """For parents with `counts` children each: every child's parent, and its place among them."""
    parent = np.repeat(np.arange(len(counts)), counts)
    return parent, np.arange(len(parent)) - first_rows(counts)[parent]


def first_rows(counts: Rows) -> Rows:
    return np.cumsum(counts) - counts


def owned_rows(owner: Rows, owners: int, wanted: Rows) -> tuple[Rows, Rows]:
    """Joins each of `wanted` to the rows that it owns: (position in `wanted`, owned row)."""
    counts = np.bincount(owner, minlength=owners)
    position, place = expand_counts(counts[wanted])
    return position, np.argsort(owner, kind="stable")[first_rows(counts)[wanted][position] + place]


def follow_link(link: Rows, values: Rows) -> Rows:
    """`values[link]`, keeping the links that lead nowhere."""
    return np.concatenate((values, (NO_ROW,)))[link]
