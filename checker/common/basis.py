"""How firm the ground under a figure is."""

from collections.abc import Iterable
from typing import Literal

from checker.common.language import Text

Basis = Literal["primary", "derived", "secondary", "assumed"]
BASES_STRONGEST_FIRST: tuple[Basis, ...] = ("primary", "derived", "secondary", "assumed")

BASIS_NAMES: dict[Basis, Text] = {
    "primary": Text("leído en la norma", "read in the norm"),
    "derived": Text("deducido de la norma", "derived from the norm"),
    "secondary": Text("de segunda mano", "second-hand"),
    "assumed": Text("supuesto", "assumed"),
}


def weakest_basis(bases: Iterable[Basis]) -> Basis:
    return BASES_STRONGEST_FIRST[max(map(BASES_STRONGEST_FIRST.index, bases), default=0)]
