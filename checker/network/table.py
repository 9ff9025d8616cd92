"""A table of the network, and the array operations with which tables are built and joined.

A table keeps an array for each column, and not an object for each row. A link is an array too: for
each row, the number of a row of another table. So `stop.links["structure"][3]` is the row of the
structure at which stop 3 stands.
"""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Rows = NDArray[np.intp]

NO_ROW = -1
"""The value of a link that leads to no row."""


@dataclass(frozen=True)
class Table:
    """The rows of one kind, with links to rows of other kinds."""

    size: int
    links: dict[str, Rows] = field(default_factory=dict)
    columns: dict[str, NDArray[Any] | Sequence[object]] = field(default_factory=dict)
    """Numbers, flags or words. A value that the design does not give is None or NaN."""
    records: Sequence[Any] = ()
    """The design's or the catalog's object for each row. Its fields serve as more columns."""
    names: Sequence[str] = ()
    """The name of each row, if the rows are entries with a basis of their own, as a catalog's."""

    def array(self, column: str) -> NDArray[Any]:
        """A column of numbers or flags. It is the table's own array, and not a copy."""
        return np.asarray(self.columns[column])

    def field_of_records(self, name: str) -> list[Any]:
        """One field of each row's record. It is kept, as one part may hold many columns."""
        if name not in self._fields_of_records:
            self._fields_of_records[name] = list(map(attrgetter(name), self.records))
        return self._fields_of_records[name]

    @cached_property
    def _fields_of_records(self) -> dict[str, list[Any]]:
        return {}


class WordCodes:
    """Gives each word a number, so that every column can be an array of floats."""

    def __init__(self) -> None:
        self._codes: dict[str, float] = {}

    def code(self, word: str) -> float:
        """The number of a word. A new word gets the next one."""
        return self._codes.setdefault(word, float(len(self._codes)))

    def word(self, code: float) -> str:
        """The word that has this number."""
        return list(self._codes)[int(code)]

    def encode(self, values: NDArray[Any] | Sequence[object]) -> Floats:
        """A column as floats: a word becomes its number, a flag 0 or 1, and None becomes NaN."""
        if isinstance(values, np.ndarray):
            return np.asarray(values, dtype=float)
        codes: dict[object, float] = {}
        distinct_values = dict.fromkeys(values)
        if distinct_values.keys() == {None}:
            return np.full(len(values), np.nan)
        for distinct in distinct_values:
            if isinstance(distinct, str):
                codes[distinct] = self.code(distinct)
        if codes:
            # Each value is its own default, so what is not a word stays as it is.
            values = list(map(codes.get, values, values))
        return np.asarray(values, dtype=float)


def filtered_table(
    kept: Flags, links: Mapping[str, Rows], columns: Mapping[str, NDArray[Any]]
) -> Table:
    """A table of those rows of the links and columns for which `kept` is true."""
    return Table(
        int(kept.sum()),
        {name: link[kept] for name, link in links.items()},
        {name: column[kept] for name, column in columns.items()},
    )


def row_array(indices: Iterable[int]) -> Rows:
    """Row numbers, or counts of rows, as an array."""
    return np.fromiter(indices, dtype=np.intp)


def flag_array(flags: Iterable[bool]) -> Flags:
    """Flags as an array."""
    return np.fromiter(flags, dtype=bool)


def number_distinct(values: Iterable[Hashable]) -> Rows:
    """A number for each value, which equal values share: "b", "a", "b" give [0, 1, 0]."""
    numbers: dict[Hashable, int] = {}
    return row_array(numbers.setdefault(value, len(numbers)) for value in values)


def first_rows(counts: Rows) -> Rows:
    """The row of each parent's first child, given how many each has: [2, 3, 1] gives [0, 2, 5]."""
    return np.cumsum(counts) - counts


def expand_counts(counts: Rows) -> tuple[Rows, Rows]:
    """Every child's parent and its place among its siblings, given how many each parent has.

    The counts [2, 3] give the parents [0, 0, 1, 1, 1] and the places [0, 1, 0, 1, 2].
    """
    parent = np.repeat(np.arange(len(counts)), counts)
    return parent, np.arange(len(parent)) - first_rows(counts)[parent]


def owned_rows(owner: Rows, owners: int, wanted: Rows) -> tuple[Rows, Rows]:
    """Pairs each wanted owner with each row that it owns, like a join in a database.

    `owner` is a link to a table of `owners` rows. For each pair, the result has an index into
    `wanted` and the owned row. With the owners [1, 0, 1], wanting [1, 0] gives the indices
    [0, 0, 1] and the rows [0, 2, 1].
    """
    counts = np.bincount(owner, minlength=owners)
    index, place = expand_counts(counts[wanted])
    by_owner = np.argsort(owner, kind="stable")
    return index, by_owner[first_rows(counts)[wanted][index] + place]


def follow_link(link: Rows, values: Rows) -> Rows:
    """`values[link]`, but NO_ROW where the link leads to no row."""
    # NO_ROW is -1, so it picks the element that is appended here.
    return np.concatenate((values, (NO_ROW,)))[link]
