"""What a result can rest on, beyond the design's own figures and the norm's own text."""

from dataclasses import dataclass, field
from typing import Literal

from checker.common.basis import Basis
from checker.common.language import Text
from checker.packs.pack import Citation

AssumptionKind = Literal["missing", "default", "figure", "catalog", "design", "failure"]


@dataclass(frozen=True)
class Assumption:
    id: str
    """For missing data, the design's field."""
    kind: AssumptionKind
    title: Text
    basis: Basis = "primary"
    value: str | None = None
    citations: tuple[Citation, ...] = ()
    note: Text | None = None


@dataclass
class AssumptionRegistry:
    """Gives each ground of one analysis its bit."""

    missing: int = 0
    """The bits of all missing data."""
    failed: int = 0
    """The bits of the steps that had all their data and gave no value."""
    _grounds: list[Assumption] = field(default_factory=list)
    _bits: dict[tuple[str, str], int] = field(default_factory=dict)

    def bit(self, ground: Assumption) -> int:
        key = ground.kind, ground.id
        if key not in self._bits:
            self._bits[key] = 1 << len(self._grounds)
            self._grounds.append(ground)
            if ground.kind == "missing":
                self.missing |= self._bits[key]
            if ground.kind == "failure":
                self.failed |= self._bits[key]
        return self._bits[key]

    def named(self, key: str) -> int:
        """The bits of the grounds with this id; 0 if nothing has rested on it."""
        return sum(bit for (_, name), bit in self._bits.items() if name == key)

    def grounds(self, bits: int) -> list[Assumption]:
        return self._listed(bits & ~self.failed)

    def failures(self, bits: int) -> list[Assumption]:
        """For a verdict whose status is `error`; empty if it is the check itself that fails."""
        return self._listed(bits & self.failed)

    def _listed(self, bits: int) -> list[Assumption]:
        found = []
        while bits:
            lowest = bits & -bits
            found.append(self._grounds[lowest.bit_length() - 1])
            bits ^= lowest
        return found
