"""The kinds of material that a catalog holds."""

from typing import Literal

from checker.common.language import Text
from checker.common.messages import Message

Kind = Literal[
    "conductors", "poles", "insulators", "crossarms", "hardware", "assemblies", "equipment"
]

KIND_NOUNS: dict[Kind, Text] = {
    "conductors": Message("catalog.kind_noun_conductors"),
    "poles": Message("catalog.kind_noun_poles"),
    "insulators": Message("catalog.kind_noun_insulators"),
    "crossarms": Message("catalog.kind_noun_crossarms"),
    "hardware": Message("catalog.kind_noun_hardware"),
    "assemblies": Message("catalog.kind_noun_assemblies"),
    "equipment": Message("catalog.kind_noun_equipment"),
}
KINDS: tuple[Kind, ...] = tuple(KIND_NOUNS)

MATERIAL_NAMES = {
    "concrete": Message("catalog.material_concrete"),
    "steel": Message("catalog.material_steel"),
    "fibreglass": Message("catalog.material_fibreglass"),
    "wood": Message("catalog.material_wood"),
}
