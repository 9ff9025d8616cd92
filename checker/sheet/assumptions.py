"""What a result can rest on, beyond the design's own figures and the norm's own text.

A default, a figure from a secondary source and a field that is missing are all assumptions here.
Each gets a bit from the sheet's registry, and those bits travel with the values (see `marks.py`).
"""

from dataclasses import dataclass, field
from typing import Literal

from checker.common.basis import Basis
from checker.common.language import Text
from checker.packs.pack import Citation

AssumptionKind = Literal[
    "missing",  # data that neither the design nor the pack gives
    "default",  # the pack's value for a field that the design leaves out
    "figure",  # a figure of the pack that was not read in the norm itself
    "catalog",  # a figure of a catalog item that is not from a primary source
    "design",  # the design's own value for one of the pack's parameters
    "failure",  # a step that had all its data and still gave no value
    "question",  # something that the design may yet answer (see `questions.py`)
]


@dataclass(frozen=True)
class Assumption:
    """One thing that a value rests on, with all that a report says about it."""

    id: str
    """What it is about, such as `parameters.ice_mm`. For missing data, the design's field."""
    kind: AssumptionKind
    title: Text
    basis: Basis = "primary"
    value: str | None = None
    citations: tuple[Citation, ...] = ()
    note: Text | None = None


@dataclass
class AssumptionRegistry:
    """Gives each assumption of one sheet its bit, and turns sets of bits back into assumptions."""

    missing: int = 0
    """The bits of all missing data."""
    failed: int = 0
    """The bits of the steps that had all their data and gave no value."""
    questions: int = 0
    """The bits of the open questions."""
    _assumptions: list[Assumption] = field(default_factory=list)
    _bits: dict[tuple[AssumptionKind, str], int] = field(default_factory=dict)

    def bit(self, assumption: Assumption) -> int:
        """The assumption's bit. It takes the next free one the first time that it is seen."""
        key = assumption.kind, assumption.id
        if key not in self._bits:
            bit = 1 << len(self._assumptions)
            self._bits[key] = bit
            self._assumptions.append(assumption)
            if assumption.kind == "missing":
                self.missing |= bit
            if assumption.kind == "failure":
                self.failed |= bit
            if assumption.kind == "question":
                self.questions |= bit
        return self._bits[key]

    def named(self, assumption_id: str) -> int:
        """The bits of the assumptions with this id, or 0 if nothing has rested on it."""
        return sum(bit for (_, name), bit in self._bits.items() if name == assumption_id)

    def under(self, item_id: str) -> int:
        """The bits of the assumptions about a catalog item, or about any one of its figures."""
        bits = 0
        for (kind, name), bit in self._bits.items():
            if kind == "catalog" and item_id in (name, name.rpartition(".")[0]):
                bits |= bit
        return bits

    def decode(self, bits: int) -> list[Assumption]:
        """The assumptions that these bits stand for, apart from failed steps and questions."""
        return self._for_bits(bits & ~self.failed & ~self.questions)

    def failures(self, bits: int) -> list[Assumption]:
        """The failed steps among these bits, which explain a verdict whose status is `error`.

        There are none if it is the rule's check itself that gives no value.
        """
        return self._for_bits(bits & self.failed)

    def _for_bits(self, bits: int) -> list[Assumption]:
        found = []
        while bits:
            lowest_bit = bits & -bits
            found.append(self._assumptions[lowest_bit.bit_length() - 1])
            bits ^= lowest_bit
        return found
