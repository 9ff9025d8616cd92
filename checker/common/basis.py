"""The basis of a figure: how well it is known, from read in the norm to merely assumed.

Every figure of a pack or a catalog has a basis, and a verdict has the weakest of those it uses.
"""

from collections.abc import Iterable
from typing import Literal

from checker.common.language import Text
from checker.common.messages import Message

Basis = Literal["primary", "derived", "secondary", "assumed"]
BASES_STRONGEST_FIRST: tuple[Basis, ...] = ("primary", "derived", "secondary", "assumed")

BASIS_NAMES: dict[Basis, Text] = {
    "primary": Message("catalog.basis_primary"),
    "derived": Message("catalog.basis_derived"),
    "secondary": Message("catalog.basis_secondary"),
    "assumed": Message("catalog.basis_assumed"),
}


def weakest_basis(bases: Iterable[Basis]) -> Basis:
    """The least certain of these bases, or "primary" if there are none."""
    return max(bases, key=BASES_STRONGEST_FIRST.index, default="primary")
