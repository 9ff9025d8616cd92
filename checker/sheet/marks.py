"""The assumptions that each row of a column rests on, kept as bits.

A set of assumptions is a Python integer, with the bits that `AssumptionRegistry` gave them. This
file is on the path of every operation in every formula, so it takes many shortcuts for speed.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.network.table import Flags, Rows

Bits = NDArray[np.uint64]
"""One block of 64 bits for each row."""

_BLOCK_BITS = 64
_WHOLE_BLOCK = (1 << _BLOCK_BITS) - 1


# On a few rows, counting takes a quarter of the time of numpy's `any` and `all`.
def any_true(flags: Any) -> bool:
    """Whether any of the flags holds."""
    return bool(np.count_nonzero(flags))


def all_true(flags: Any) -> bool:
    """Whether all of the flags hold."""
    return bool(np.count_nonzero(flags) == flags.size)


# Marks are never changed. The class is not frozen, as that doubles the cost of making one.
@dataclass(slots=True)
class Marks:
    """A set of assumptions for each row. A row's set is `everywhere` and its part of `by_row`."""

    everywhere: int = 0
    """The assumptions that all rows share. Most do, and then they cost only this integer."""
    by_row: Mapping[int, Bits] = field(default_factory=dict)
    """The rest, in blocks: block 0 holds each row's bits 0 to 63, and block 1 the next 64."""

    @classmethod
    def of_rows(cls, sets: list[int]) -> "Marks":
        """The marks of rows whose sets are given one by one."""
        by_row = {}
        for block in _blocks_up_to(max(sets, default=0)):
            by_row[block] = np.array([_block_of(bits, block) for bits in sets], np.uint64)
        return cls(0, by_row).compacted()

    def __or__(self, other: "Marks") -> "Marks":
        """For each row, the assumptions of both."""
        if not (other.by_row or other.everywhere):
            return self
        everywhere = self.everywhere | other.everywhere
        if not (self.by_row and other.by_row):
            return Marks(everywhere, self.by_row or other.by_row)
        by_row = dict(self.by_row)
        for block, bits in other.by_row.items():
            own_bits = by_row.get(block)
            if own_bits is None or own_bits is bits:
                by_row[block] = bits
            else:
                by_row[block] = own_bits | bits
        return Marks(everywhere, by_row)

    @property
    def anywhere(self) -> int:
        """The assumptions that at least one row rests on."""
        found = self.everywhere
        for block, bits in self.by_row.items():
            found |= int(np.bitwise_or.reduce(bits)) << (block * _BLOCK_BITS)
        return found

    def take(self, rows: Rows) -> "Marks":
        """The marks of these rows, in this order."""
        if not self.by_row:
            return self
        return Marks(self.everywhere, {block: bits[rows] for block, bits in self.by_row.items()})

    def chosen(self, where: Flags, otherwise: "Marks") -> "Marks":
        """These marks on the rows where the flags hold, and the others on the rest."""
        shared = self.everywhere & otherwise.everywhere
        differing = self.everywhere ^ otherwise.everywhere
        if not (differing or self.by_row or otherwise.by_row):
            return self
        blocks = {*self.by_row, *otherwise.by_row}
        for block in _blocks_up_to(differing):
            if _block_of(differing, block):
                blocks.add(block)
        by_row: dict[int, Any] = {}
        for block in blocks:
            own_bits = self._whole_block(block, without=shared)
            other_bits = otherwise._whole_block(block, without=shared)
            if own_bits is other_bits and own_bits.ndim:
                by_row[block] = own_bits
            else:
                by_row[block] = np.where(where, own_bits, other_bits)
        return Marks(shared, by_row)

    def only(self, where: Flags) -> "Marks":
        """These marks on the rows where the flags hold, and none on the rest."""
        return self.chosen(where, NO_MARKS)

    def without(self, assumptions: int) -> "Marks":
        """These marks, less some assumptions on every row."""
        by_row = {}
        for block, bits in self.by_row.items():
            by_row[block] = bits & ~np.uint64(_block_of(assumptions, block))
        return Marks(self.everywhere & ~assumptions, by_row)

    def any_of(self, assumptions: int) -> Flags | np.bool_:
        """Whether each row rests on any of these. One flag may answer for all the rows."""
        found: Flags | np.bool_ = np.bool_(bool(self.everywhere & assumptions))
        for block, bits in self.by_row.items():
            wanted = _block_of(assumptions, block)
            if wanted:
                found = found | ((bits & np.uint64(wanted)) != 0)
        return found

    def compacted(self) -> "Marks":
        """The same marks, with each block that is alike on all rows moved into `everywhere`."""
        if not self.by_row:
            return self
        everywhere = self.everywhere
        by_row = {}
        for block, bits in self.by_row.items():
            if not len(bits):
                continue
            # Comparing the two ends first often spares the pass over all the rows.
            if bits[0] == bits[-1] and not any_true(bits != bits[0]):
                everywhere |= int(bits[0]) << (block * _BLOCK_BITS)
            else:
                by_row[block] = bits
        return Marks(everywhere, by_row)

    def as_sets(self, size: int) -> list[int]:
        """The whole set of each row, for a table of this size."""
        if not self.by_row:
            return [self.everywhere] * size
        blocks = [bits.tolist() for bits in self.by_row.values()]
        rows = list(zip(*blocks, strict=True))
        # Few rows differ, so each distinct set is made once.
        sets = {row: self._set_of_row(row) for row in set(rows)}
        return list(map(sets.__getitem__, rows))

    def _set_of_row(self, bits_by_block: tuple[int, ...]) -> int:
        found = self.everywhere
        for block, bits in zip(self.by_row, bits_by_block, strict=True):
            found |= bits << (block * _BLOCK_BITS)
        return found

    def _whole_block(self, block: int, without: int) -> Bits | np.uint64:
        """One block of each row's set, counting the bits of `everywhere` but for those given."""
        everywhere = np.uint64(_block_of(self.everywhere & ~without, block))
        if block not in self.by_row:
            return everywhere
        if not everywhere:
            return self.by_row[block]
        return self.by_row[block] | everywhere


NO_MARKS = Marks()


def marks_where(flags: Flags, marks: Marks) -> Marks:
    """As `marks.only(flags)`, but it makes no arrays when all the flags hold."""
    return marks if all_true(flags) else marks.only(flags)


def _block_of(bits: int, block: int) -> int:
    return (bits >> (block * _BLOCK_BITS)) & _WHOLE_BLOCK


def _blocks_up_to(bits: int) -> range:
    """The numbers of enough blocks to hold the highest of these bits."""
    return range(bits.bit_length() // _BLOCK_BITS + 1)
