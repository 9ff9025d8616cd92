"""Transformers as designers write them: `Trifásico 75 kVA`, `25 kVA 1F`, `1Ø 37,5 kVA`."""

import re
from collections.abc import Mapping

from checker.common.schema import fold
from checker.design.materials import EquipmentType

_POWER = re.compile(r"(?<![\d.,])(\d+(?:[.,]\d)?)0?\s*kva\b")
_PHASES = re.compile(
    r"(?<![\d.,])([13])[\s-]*(?:f|ph|ø|φ|∅|fases?|phases?)(?![a-z])"
    r"|\b(mono|tri|single|three)[\s-]*(?:fasico|phase)\b"
)
_COUNTS = {"1": 1, "mono": 1, "single": 1, "3": 3, "tri": 3, "three": 3}
_FILLERS = frozenset({"transformador", "transformer", "trafo", "tr", "t", "de", "distribucion"})
_WORDS = re.compile(r"[^\s.,()_/-]+")


def matching_transformers(written: str, equipment: Mapping[str, EquipmentType]) -> list[str]:
    """None unless every word is understood: `3x25 kVA` is a bank of three."""
    text = fold(written)
    powers, phases = _POWER.findall(text), _phases(text)
    rest = set(_WORDS.findall(_PHASES.sub(" ", _POWER.sub(" ", text))))
    if len(powers) != 1 or len(phases) > 1 or rest - _FILLERS:
        return []
    return [
        name
        for name, item in equipment.items()
        if item.kind == "transformer"
        and item.power_kva == float(powers[0].replace(",", "."))
        and phases <= _phases(fold(name))
    ]


def _phases(text: str) -> set[int]:
    return {_COUNTS[figure or word] for figure, word in _PHASES.findall(text)}
