"""Numbers as people write them: with their own unit, or with a decimal comma."""

import math
import re
from typing import Literal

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

DecimalMark = Literal[".", ","]

_WRITTEN = re.compile(r"([+-]?[\d.,]*\d[.,]?(?:[eE][+-]?\d+)?)\s*(.*)", re.ASCII)
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
# With no unit beside it, 295.658 daN is a computed tension; 1.050 and 12.500 may be thousands.
_LIKELY_THOUSANDS = re.compile(r"[+-]?(?:[1-9]\.\d{3}|[1-9]\d\.\d\d0)")
_OFTEN_THOUSANDS = frozenset({"daN", "kgf", "daN·m"})
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_SPACED = re.compile(r"[+-]?[1-9]\d{0,2}(?: \d{3})+(?!\d)")
_MILLIONS = re.compile(r"([+-]?[1-9]\d{0,2})'(?=\d{3}([.,'])\d{3})")
_PART = r"(\d{1,3}(?:[.,]\d+)?)"
_SEXAGESIMAL = re.compile(
    rf"""([+-]?) ?(\d{{1,3}}) ?[°d: ] ?{_PART} ?(?:['m]|['m: ] ?{_PART} ?(?:"|''|s)?)?""", re.ASCII
)
_SPELLINGS = str.maketrans({"²": "2", "³": "3", "º": "°"} | dict.fromkeys(" ·-*^."))
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("′’‘´`", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("º˚", "°")
)
_LONGEST_NUMBER = 100


def to_number(value: object, unit: Unit) -> float:
    """A finite number in `unit`, from a number or from text such as `55 ft` or `13,2`."""
    try:
        if isinstance(value, bool) or not isinstance(value, int | float | str):
            raise TypeError
        number = float(value)
    except ValueError:
        return parse_number(str(value), unit)
    except (TypeError, OverflowError):
        raise _not_a_number(value) from None
    if unit in _OFTEN_THOUSANDS and isinstance(value, str) and _LIKELY_THOUSANDS.fullmatch(value):
        raise ambiguous(value)
    return _finite(number, value)


def parse_number(
    written: str, unit: Unit, decimal: DecimalMark | None = None, written_in: str = ""
) -> float:
    """Text as a number, where its decimal mark, or the unit of a bare figure, may be known."""
    plain = _plain(written)
    if unit == "deg" and (parts := _SEXAGESIMAL.fullmatch(plain)):
        return _sexagesimal(written, *parts.groups("0"))
    match = _WRITTEN.fullmatch(plain)
    if not match:
        raise _not_a_number(written)
    digits, own_unit = match.groups()
    if _MAYBE_THOUSANDS.fullmatch(digits):
        if decimal is not None:
            digits = digits.replace("," if decimal == "." else ".", "")
        elif unit != "deg" and ("," in digits or _spelled(own_unit) in _FORCE):
            raise ambiguous(written)
    elif grouped := _GROUPED.fullmatch(digits):
        digits = digits.replace(grouped[1], "")
    try:
        number = float(digits.replace(",", "."))
    except ValueError:
        raise _not_a_number(written) from None
    given_in = own_unit or written_in
    return _finite(convert(number, given_in, unit) if given_in else number, written)


def is_ambiguous(written: str) -> bool:
    """Whether the one mark in a figure could separate decimals or thousands."""
    return bool(_MAYBE_THOUSANDS.fullmatch(_digits(written)))


def decimal_mark(written: str) -> DecimalMark | None:
    """The decimal mark that a figure shows its writer to use, if it shows any."""
    digits = _digits(written)
    if _MAYBE_THOUSANDS.fullmatch(digits):
        return None
    if grouped := _GROUPED.fullmatch(digits):
        return "," if grouped[1] == "." else "."
    return "," if "," in digits else "." if "." in digits else None


def ambiguous(written: str) -> CauseError:
    digits = _digits(written)
    whole, decimal = re.sub("[.,]", "", digits), digits.replace(",", ".") + "0"
    return CauseError(
        f"{quote(written)} es ambiguo: escriba {whole} o {decimal}",
        f"{quote(written)} is ambiguous: write {whole} or {decimal}",
    )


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
        f"la unidad {quote(from_unit)} no se puede convertir a {to_unit or 'un número solo'}",
        f"the unit {quote(from_unit)} cannot be converted to {to_unit or 'a plain number'}",
    )


def _spelled(unit: str) -> str:
    spelled = unit.lower().translate(_SPELLINGS)
    return _UNIT_WORDS.get(spelled, spelled)


def _plain(written: str) -> str:
    """Without typographic signs, and without spaces or apostrophes between thousands."""
    if len(written) > _LONGEST_NUMBER:
        return ""
    plain = " ".join(written.translate(_TYPOGRAPHY).split())
    if spaced := _SPACED.match(plain):
        return spaced[0].replace(" ", "") + plain[spaced.end() :]
    if millions := _MILLIONS.match(plain):
        rest = plain[millions.end() :]
        return millions[1] + rest.replace(millions[2], "", 1)
    return plain


def _digits(written: str) -> str:
    match = _WRITTEN.match(_plain(written))
    return match[1] if match else ""


def _sexagesimal(written: str, sign: str, *parts: str) -> float:
    degrees, minutes, seconds = (float(part.replace(",", ".")) for part in parts)
    # Programs that round print 59.7 seconds as 60.
    if minutes > 60 or seconds > 60:
        raise CauseError(
            f"{quote(written)} tiene más de 60 minutos o segundos",
            f"{quote(written)} has over 60 minutes or seconds",
        )
    size = degrees + minutes / 60 + seconds / 3600
    return -size if sign == "-" else size


def _finite(number: float, written: object) -> float:
    if not math.isfinite(number):
        raise CauseError(
            f"{quote(written)} no es un número finito", f"{quote(written)} is not a finite number"
        )
    return number


def _not_a_number(value: object) -> CauseError:
    return CauseError(f"{quote(value)} no es un número", f"{quote(value)} is not a number")
