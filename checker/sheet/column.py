"""A quantity's values, row by row, and the grounds that each row rests on."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, reduce
from operator import lshift, or_
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.network.table import Flags, Floats, Rows

_WORD = 64
_FULL = (1 << _WORD) - 1
Bits = NDArray[np.uint64]


# Neither class is ever changed. They are not frozen, as that doubles the cost of making them.
@dataclass(slots=True)
class Marks:
    """A set of grounds for each row, one bit for each ground.

    Most grounds hold for every row, and cost one integer. The rest are kept in 64-bit words.
    """

    everywhere: int = 0
    by_row: Mapping[int, Bits] = field(default_factory=dict)

    @classmethod
    def of_rows(cls, sets: list[int]) -> "Marks":
        words = range(max(sets, default=0).bit_length() // _WORD + 1)
        by_row = {w: np.array([_word(bits, w) for bits in sets], np.uint64) for w in words}
        return cls(0, by_row).compacted()

    def __or__(self, other: "Marks") -> "Marks":
        if not (other.by_row or other.everywhere):
            return self
        if not (self.by_row and other.by_row):
            return Marks(self.everywhere | other.everywhere, self.by_row or other.by_row)
        by_row = dict(self.by_row)
        for word, bits in other.by_row.items():
            mine = by_row.get(word)
            by_row[word] = bits if mine is None or mine is bits else mine | bits
        return Marks(self.everywhere | other.everywhere, by_row)

    @property
    def anywhere(self) -> int:
        """The grounds that some row rests on."""
        words = (int(np.bitwise_or.reduce(bits)) << w * _WORD for w, bits in self.by_row.items())
        return self.everywhere | sum(words)

    def take(self, rows: Rows) -> "Marks":
        if not self.by_row:
            return self
        return Marks(self.everywhere, {word: bits[rows] for word, bits in self.by_row.items()})

    def chosen(self, where: Flags, otherwise: "Marks") -> "Marks":
        shared = self.everywhere & otherwise.everywhere
        differing = self.everywhere ^ otherwise.everywhere
        if not (differing or self.by_row or otherwise.by_row):
            return self
        words = {*self.by_row, *otherwise.by_row}
        words.update(w for w in range(differing.bit_length() // _WORD + 1) if _word(differing, w))
        by_row: dict[int, Any] = {}
        for word in words:
            mine, other = self._bits(word, shared), otherwise._bits(word, shared)
            by_row[word] = mine if mine is other and mine.ndim else np.where(where, mine, other)
        return Marks(shared, by_row)

    def only(self, where: Flags) -> "Marks":
        return self.chosen(where, NO_MARKS)

    def any_of(self, grounds: int) -> Flags | np.bool_:
        found: Flags | np.bool_ = np.bool_(bool(self.everywhere & grounds))
        for word, bits in self.by_row.items():
            if wanted := _word(grounds, word):
                found = found | (bits & np.uint64(wanted) != 0)
        return found

    def compacted(self) -> "Marks":
        """With the grounds that every row shares moved out of the arrays."""
        if not self.by_row:
            return self
        everywhere, by_row = self.everywhere, {}
        for word, bits in self.by_row.items():
            if len(bits) and bits[0] == bits[-1] and not some(bits != bits[0]):
                everywhere |= int(bits[0]) << word * _WORD
            elif len(bits):
                by_row[word] = bits
        return Marks(everywhere, by_row)

    def as_sets(self, size: int) -> list[int]:
        if not self.by_row:
            return [self.everywhere] * size
        shifts = [word * _WORD for word in self.by_row]
        rows = list(zip(*(bits.tolist() for bits in self.by_row.values()), strict=True))
        # Few rows differ, so each distinct set is made once.
        sets = {row: reduce(or_, map(lshift, row, shifts), self.everywhere) for row in set(rows)}
        return list(map(sets.__getitem__, rows))

    def _bits(self, word: int, without: int) -> Bits | np.uint64:
        everywhere = np.uint64(_word(self.everywhere & ~without, word))
        if word not in self.by_row:
            return everywhere
        return self.by_row[word] | everywhere if everywhere else self.by_row[word]


NO_MARKS = Marks()


# On a few rows, counting takes a quarter of the time of numpy's `any` and `all`.
def some(flags: Any) -> bool:
    return bool(np.count_nonzero(flags))


def every(flags: Any) -> bool:
    return bool(np.count_nonzero(flags) == flags.size)


def spread(values: Any, size: int) -> NDArray[Any]:
    """One value for each row. np.broadcast_to takes as long as arithmetic on 10,000 rows."""
    whole: NDArray[Any] = values if values.shape == (size,) else np.full(size, values)
    return whole


def _word(bits: int, word: int) -> int:
    return bits >> word * _WORD & _FULL


@dataclass(slots=True)
class Column:
    values: Floats
    """One value for every row, or a 0-d array for all. Flags are 0 or 1; NaN is unknown."""
    marks: Marks = field(default_factory=lambda: NO_MARKS)

    @classmethod
    def constant(cls, value: float, marks: Marks = NO_MARKS) -> "Column":
        return cls(np.asarray(value, dtype=float), marks)

    def take(self, rows: Rows) -> "Column":
        values = self.values[rows] if self.values.ndim else self.values
        return Column(values, self.marks.take(rows))

    def marked(self, marks: Marks) -> "Column":
        return Column(self.values, self.marks | marks)

    def chosen(self, where: Flags, otherwise: "Column") -> "Column":
        """This column where the flags hold and the other elsewhere, each with its own grounds."""
        values = np.where(where, self.values, otherwise.values)
        return Column(values, self.marks.chosen(where, otherwise.marks))


@dataclass(frozen=True)
class Grouping:
    """The rows of one table gathered under the rows of another that they link to."""

    owner: Rows
    owners: int

    @cached_property
    def counts(self) -> Rows:
        return np.bincount(self.owner + 1, minlength=self.owners + 1)[1:]

    @cached_property
    def _order(self) -> Rows | slice:
        if (self.owner[:1] >= 0).all() and (self.owner[1:] >= self.owner[:-1]).all():
            return slice(None)
        return np.argsort(self.owner, kind="stable")[len(self.owner) - self.counts.sum() :]

    @cached_property
    def _starts(self) -> Rows:
        return (self.counts.cumsum() - self.counts)[self._filled]

    @cached_property
    def _filled(self) -> Flags:
        return self.counts > 0

    def reduce(self, ufunc: np.ufunc, values: NDArray[Any], empty: float) -> NDArray[Any]:
        reduced = ufunc.reduceat(spread(values, len(self.owner))[self._order], self._starts)
        if len(reduced) == self.owners:
            return reduced
        result = np.full(self.owners, empty, dtype=values.dtype)
        result[self._filled] = reduced
        return result

    def marks(self, marks: Marks) -> Marks:
        by_row = {w: self.reduce(np.bitwise_or, bits, 0) for w, bits in marks.by_row.items()}
        if len(self._starts) == self.owners:
            return Marks(marks.everywhere, by_row)
        return Marks(0, by_row) | Marks(marks.everywhere).only(self._filled)
