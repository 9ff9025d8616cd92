"""The kinds of item that a catalog holds, and the words for them and for poles' materials."""

from typing import Literal

from checker.common.language import Text
from checker.common.messages import Message

Kind = Literal[
    "conductors", "poles", "insulators", "crossarms", "hardware", "assemblies", "equipment"
]
"""A field of `Materials`, which is also a key of a catalog file."""

KIND_NOUNS: dict[Kind, Text] = {
    "conductors": Message("catalog.noun_conductor"),
    "poles": Message("catalog.noun_pole"),
    "insulators": Message("catalog.noun_insulator"),
    "crossarms": Message("catalog.noun_crossarm"),
    "hardware": Message("catalog.noun_hardware"),
    "assemblies": Message("catalog.noun_assembly"),
    "equipment": Message("catalog.noun_equipment"),
}
KINDS: tuple[Kind, ...] = tuple(KIND_NOUNS)

MATERIAL_NAMES = {
    "concrete": Message("catalog.material_concrete"),
    "steel": Message("catalog.material_steel"),
    "fibreglass": Message("catalog.material_fibreglass"),
    "wood": Message("catalog.material_wood"),
}
