"""Finds transformers by what designers write: `Trifásico 75 kVA`, `25 kVA 1F`, `1Ø 37,5 kVA`.

A notation is a power and, if it is given, a number of phases.
"""

import re
from collections.abc import Mapping

from checker.common.schema import fold
from checker.design.materials import EquipmentType

_POWER = re.compile(r"(?<![\d.,])(\d+(?:[.,]\d)?)0?\s*kva\b")
# The phases as a digit (`3F`, `1Ø`) or as a word (`trifásico`).
_PHASES = re.compile(
    r"(?<![\d.,])([13])[\s-]*(?:f|ph|ø|φ|∅|fases?|phases?)(?![a-z])"
    r"|\b(mono|tri|single|three)[\s-]*(?:fasico|phase)\b"
)
_PHASE_COUNTS = {"1": 1, "mono": 1, "single": 1, "3": 3, "tri": 3, "three": 3}
_FILLERS = frozenset({"transformador", "transformer", "trafo", "tr", "t", "de", "distribucion"})
_WORD = re.compile(r"[^\s.,()_/-]+")


def matching_transformers(written: str, equipment: Mapping[str, EquipmentType]) -> list[str]:
    """The names of the transformers that fit.

    None fits unless every word is understood: `3x25 kVA` is a bank of three, and not one of 25 kVA.
    """
    text = fold(written)
    powers = _POWER.findall(text)
    phases = _phase_counts_in(text)
    other_words = set(_WORD.findall(_PHASES.sub(" ", _POWER.sub(" ", text))))
    if len(powers) != 1 or len(phases) > 1 or other_words - _FILLERS:
        return []
    power_kva = float(powers[0].replace(",", "."))
    names = []
    for name, item in equipment.items():
        has_the_power = item.kind == "transformer" and item.power_kva == power_kva
        # An item's phases are in its name, as in `transformer-3ph-75`.
        if has_the_power and phases <= _phase_counts_in(fold(name)):
            names.append(name)
    return names


def _phase_counts_in(text: str) -> set[int]:
    return {_PHASE_COUNTS[digit or word] for digit, word in _PHASES.findall(text)}
