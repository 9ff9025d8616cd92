"""How firm the ground under a figure is."""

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
    return BASES_STRONGEST_FIRST[max(map(BASES_STRONGEST_FIRST.index, bases), default=0)]
