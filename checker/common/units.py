"""Numbers as people write them: with their own unit, or with a decimal comma.

The unit of a quantity, and the one that a pack's reports show it in.
"""

import math
from functools import lru_cache
from typing import Literal

from checker.common.messages import Message
from checker.common.problems import CauseError, quote

DAN_PER_KGF = 0.980665
DAN_PER_LBF = 0.44482216152605
M_PER_FT = 0.3048
M_PER_IN = 0.0254
KG_PER_LB = 0.45359237

# fmt: off
_LENGTH = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": M_PER_FT, "in": M_PER_IN,
           "yd": 3 * M_PER_FT, "msnm": 1.0, "masl": 1.0}
_FORCE = {"dan": 1.0, "n": 0.1, "kn": 100.0, "kgf": DAN_PER_KGF, "kg": DAN_PER_KGF,
          "lb": DAN_PER_LBF, "lbs": DAN_PER_LBF, "lbf": DAN_PER_LBF, "kip": 1000 * DAN_PER_LBF,
          "kips": 1000 * DAN_PER_LBF}
_PSI = 10 * DAN_PER_LBF / M_PER_IN**2
_PRESSURE = {"pa": 1.0, "kpa": 1e3, "mpa": 1e6, "gpa": 1e9, "n/m2": 1.0, "n/mm2": 1e6,
             "dan/m2": 10.0, "dan/mm2": 1e7, "kgf/m2": 10 * DAN_PER_KGF,
             "kgf/mm2": 1e7 * DAN_PER_KGF, "kg/mm2": 1e7 * DAN_PER_KGF, "psf": _PSI / 144,
             "psi": _PSI, "ksi": 1000 * _PSI}
_FAMILIES: tuple[dict[str, float], ...] = (
    _LENGTH, _FORCE, _PRESSURE,
    {f"{f}{m}": a * _LENGTH[m] for f, a in _FORCE.items() for m in ("m", "ft", "in")},
    {"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6, "in2": M_PER_IN**2, "ft2": M_PER_FT**2},
    {"cm3": 1.0, "mm3": 1e-3, "m3": 1e6, "in3": 2.54**3},
    {"kg": 1.0, "g": 0.001, "t": 1000.0, "lb": KG_PER_LB, "kgf": 1.0},
    {"kg/km": 1.0, "kg/m": 1000.0, "lb/ft": 1000 * KG_PER_LB / M_PER_FT,
     "plf": 1000 * KG_PER_LB / M_PER_FT, "lb/kft": KG_PER_LB / M_PER_FT,
     "dan/m": 1000 / DAN_PER_KGF},
    {"m/s": 1.0, "km/h": 1 / 3.6, "kph": 1 / 3.6, "mph": 0.44704},
    {"kgf/m3": 1.0, "kg/m3": 1.0, "kgf/cm3": 1e6, "kg/cm3": 1e6, "kn/m3": 100 / DAN_PER_KGF,
     "dan/cm3": 1e6 / DAN_PER_KGF, "dan/m3": 1 / DAN_PER_KGF, "n/cm3": 1e5 / DAN_PER_KGF,
     "mn/m3": 1e5 / DAN_PER_KGF},
    {"deg": 1.0, "°": 1.0, "rad": 180 / math.pi, "gon": 0.9},
    {"/c": 1.0, "/°c": 1.0, "/k": 1.0, "/f": 1.8, "/°f": 1.8},
    {"kv": 1.0, "v": 0.001}, {"kva": 1.0, "mva": 1000.0}, {"%": 1.0}, {"°c": 1.0, "c": 1.0},
)

Unit = Literal["", "m", "cm", "mm", "daN", "kgf", "daN·m", "Pa", "MPa", "GPa", "m2", "cm2", "mm2",
               "cm3", "kg", "kg/km", "m/s", "kgf/m3", "deg", "/°C", "kV", "kVA", "%", "°C"]
_UNIT_WORDS = {word: unit for unit, words in {
    "m": "mt mts metro metros meter meters metre metres", "ft": "pie pies feet foot",
    "in": "pulg pulgadas inch inches", "kg": "kgs kilos", "kgf": "kp", "lb": "libras",
    "deg": "grado grados degree degrees", "rad": "radianes radians", "v": "voltios volts",
}.items() for word in words.split()}
# fmt: on


_SPELLINGS = str.maketrans({"²": "2", "³": "3", "º": "°"} | dict.fromkeys(" ·-*^."))


def is_unit(word: str) -> bool:
    spelled = _spelled(word)
    return spelled == "°f" or any(spelled in family for family in _FAMILIES)


def convert(number: float, from_unit: str, to_unit: str) -> float:
    given, wanted = _spelled(from_unit), _spelled(to_unit)
    if wanted == "°c" and given in ("f", "°f"):
        return (number - 32) / 1.8
    # `kg` names a force beside daN and a mass beside kg, so the mass family is asked first.
    for family in reversed(_FAMILIES) if wanted == "kg" else _FAMILIES:
        if wanted in family:
            if given in family:
                if family[given] == family[wanted]:
                    return number
                # Without the product's last digit of noise, 13200 V is 13.2 kV.
                return float(f"{number * family[given] / family[wanted]:.15g}")
            break
    raise CauseError(
        Message(
            "number.unit_cannot_converted",
            from_unit=quote(from_unit),
            to_unit=to_unit or Message("number.plain_number"),
        ),
    )


def _spelled(unit: str) -> str:
    spelled = unit.lower().translate(_SPELLINGS)
    return _UNIT_WORDS.get(spelled, spelled)


# fmt: off
_SUFFIXES = {
    "dan_m2": "daN/m²", "dan_cm2": "daN/cm²", "dan_mm2": "daN/mm²", "dan_m3": "daN/m³",
    "dan_cm3": "daN/cm³", "kgf_m2": "kgf/m²", "kgf_cm2": "kgf/cm²", "kgf_mm2": "kgf/mm²",
    "kgf_m3": "kgf/m³", "kgf_cm3": "kgf/cm³", "kg_m2": "kg/m²", "kg_m3": "kg/m³", "kg_km": "kg/km",
    "kn_m2": "kN/m²", "kn_m3": "kN/m³", "mm_km": "mm/km", "dan_m": "daN·m", "kgf_m": "kgf·m",
    "kn_m": "kN·m", "lb_ft": "lb·ft", "ft_lb": "lb·ft",
    "dan": "daN", "kn": "kN", "kgf": "kgf", "kg": "kg", "lb": "lb", "lbf": "lb", "lbs": "lb",
    "kip": "kip", "mm": "mm", "cm": "cm", "m": "m", "km": "km", "ft": "ft", "in": "in",
    "mm2": "mm²", "cm2": "cm²", "m2": "m²", "ft2": "ft²", "in2": "in²", "cm3": "cm³", "m3": "m³",
    "cm4": "cm⁴", "m4": "m⁴", "ms": "m/s", "kmh": "km/h", "mph": "mph", "deg": "°", "rad": "rad",
    "c": "°C", "kv": "kV", "kva": "kVA", "gpa": "GPa", "mpa": "MPa", "kpa": "kPa", "pa": "Pa",
    "psf": "psf", "psi": "psi", "ksi": "ksi", "percent": "%", "years": "a", "hours": "h",
}
# fmt: on
_PSF_IN_DAN_M2 = DAN_PER_LBF / M_PER_FT**2
_PSI_IN_MPA = DAN_PER_LBF / M_PER_IN**2 / 1e5
_IMPERIAL = {
    "m": ("ft", M_PER_FT),
    "cm": ("in", 100 * M_PER_IN),
    "mm": ("in", 1000 * M_PER_IN),
    "m²": ("ft²", M_PER_FT**2),
    "kg": ("lb", KG_PER_LB),
    "daN": ("lb", DAN_PER_LBF),
    "daN/m": ("lb/ft", DAN_PER_LBF / M_PER_FT),
    "daN·m": ("lb·ft", DAN_PER_LBF * M_PER_FT),
    "daN/m²": ("psf", _PSF_IN_DAN_M2),
    "Pa": ("psf", 10 * _PSF_IN_DAN_M2),
    "MPa": ("psi", _PSI_IN_MPA),
    "GPa": ("ksi", _PSI_IN_MPA),
}


@lru_cache(maxsize=4096)
def unit_of(name: str, stated: str | None = None) -> str:
    """A name's suffix is its unit, unless one is stated: `_dan`, `_dan_m`, `_dan_per_m`."""
    if stated is not None:
        return stated
    over, per, under = name.rpartition("_per_")
    if per and under in _SUFFIXES:
        return f"{unit_of(f'_{over}')}/{_SUFFIXES[under]}"
    _, *words = name.split("_")
    return _SUFFIXES.get("_".join(words[-2:])) or _SUFFIXES.get("_".join(words[-1:]), "")


def shown_unit(unit: str, system: str) -> tuple[str, float]:
    """The unit to report in, and how many of `unit` make one of it. The engine itself is metric."""
    return _IMPERIAL.get(unit, (unit, 1.0)) if system == "imperial" else (unit, 1.0)
