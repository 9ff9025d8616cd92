"""A column of the sheet, and the grouping of rows over which columns are summed."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.network.table import Flags, Floats, Rows
from checker.sheet.marks import NO_MARKS, Marks, all_true

_MANY_ROWS = 5000
"""With fewer rows than this, looking for a shortcut costs more than it saves."""


def spread(values: Any, size: int) -> NDArray[Any]:
    """An array with a value for each row, from one that may hold a single value for all."""
    if values.shape != (size,):
        # np.broadcast_to would take as long as arithmetic on 10,000 rows.
        return np.full(size, values)
    whole: NDArray[Any] = values
    return whole


# A column is never changed. The class is not frozen, as that doubles the cost of making one.
@dataclass(slots=True)
class Column:
    """A quantity's value on each row of a table, and the assumptions that each value rests on."""

    values: Floats
    """One value for each row, or a 0-d array for all. A flag is 0 or 1, and NaN is unknown."""
    marks: Marks = field(default_factory=lambda: NO_MARKS)

    @classmethod
    def constant(cls, value: float, marks: Marks = NO_MARKS) -> "Column":
        """A column with the same value on every row."""
        return cls(np.asarray(value, dtype=float), marks)

    def take(self, rows: Rows) -> "Column":
        """The column of these rows, in this order."""
        values = self.values
        if values.ndim and len(rows) >= _MANY_ROWS and _is_uniform(values):
            # Most routes have no turn and most factors are 1. Arithmetic on one value is free.
            values = np.asarray(values[0])
        if values.ndim:
            values = values[rows]
        return Column(values, self.marks.take(rows))

    def placed_at(self, rows: Rows, size: int) -> "Column":
        """Undoes `take`: a column of a whole table, which means nothing on its other rows."""
        values = _placed_at(self.values, rows, size) if self.values.ndim else self.values
        by_row = {block: _placed_at(bits, rows, size) for block, bits in self.marks.by_row.items()}
        return Column(values, Marks(self.marks.everywhere, by_row))

    def marked(self, marks: Marks) -> "Column":
        """The same values, resting on these assumptions too."""
        if marks is NO_MARKS:
            return self
        return Column(self.values, self.marks | marks)

    def chosen(self, where: Flags, otherwise: "Column") -> "Column":
        """This column where the flags hold and the other elsewhere, each with its own marks."""
        values = np.where(where, self.values, otherwise.values)
        return Column(values, self.marks.chosen(where, otherwise.marks))


@dataclass(frozen=True)
class Grouping:
    """The rows of one table (members) gathered under the rows that they link to (owners).

    The guys of each structure are a grouping, over which `guys.sum(tension_dan)` is taken.
    """

    owner: Rows
    """For each member, the row of its owner, or -1 if it has none."""
    owners: int
    """How many rows the owners' table has."""

    @cached_property
    def counts(self) -> Rows:
        """How many members each owner has."""
        # The shift by one gives the members with no owner a bin, which is then dropped.
        return np.bincount(self.owner + 1, minlength=self.owners + 1)[1:]

    def reduce(self, ufunc: np.ufunc, values: NDArray[Any], empty: float) -> NDArray[Any]:
        """Each owner's members' values combined by `ufunc`. An owner with none gets `empty`."""
        in_order = spread(values, len(self.owner))[self._members_by_owner]
        reduced = ufunc.reduceat(in_order, self._starts)
        if len(reduced) == self.owners:
            return reduced
        result = np.full(self.owners, empty, dtype=values.dtype)
        result[self._has_members] = reduced
        return result

    def marks(self, marks: Marks) -> Marks:
        """For each owner, all the assumptions of its members."""
        by_row = {}
        for block, bits in marks.by_row.items():
            by_row[block] = self.reduce(np.bitwise_or, bits, 0)
        if len(self._starts) == self.owners:
            return Marks(marks.everywhere, by_row)
        # An owner with no members does not rest even on what all members share.
        return Marks(0, by_row) | Marks(marks.everywhere).only(self._has_members)

    @cached_property
    def _members_by_owner(self) -> Rows | slice:
        """The members that have an owner, sorted by it. Most tables are in that order already."""
        if (self.owner[:1] >= 0).all() and (self.owner[1:] >= self.owner[:-1]).all():
            return slice(None)
        without_owner = len(self.owner) - self.counts.sum()
        return np.argsort(self.owner, kind="stable")[without_owner:]

    @cached_property
    def _starts(self) -> Rows:
        """For each owner that has members, where they start in that order."""
        return (self.counts.cumsum() - self.counts)[self._has_members]

    @cached_property
    def _has_members(self) -> Flags:
        return self.counts > 0


def _is_uniform(values: Floats) -> bool:
    """Whether all the values are the same, to the bit: NaN is like NaN, and -0 is unlike 0."""
    bits = values.view(np.int64)
    return bool(bits[0] == bits[-1]) and all_true(bits == bits[0])


def _placed_at(values: NDArray[Any], rows: Rows, size: int) -> NDArray[Any]:
    whole = np.zeros(size, values.dtype)
    whole[rows] = values
    return whole
