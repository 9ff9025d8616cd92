"""The one table of units, and the three things that are read from it.

- `convert` and `is_unit` serve figures that people type with a unit, such as `55 ft`.
- `unit_of` gives the unit that a quantity's name ends in, such as daN·m for `moment_dan_m`.
- `shown_unit` gives the unit that an imperial report prints. The engine itself is metric.

To add a unit, add a row to `_FAMILIES`.
"""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from checker.common.messages import Message
from checker.common.problems import CauseError, quote

DAN_PER_KGF = 0.980665
DAN_PER_LBF = 0.44482216152605
M_PER_FT = 0.3048
M_PER_IN = 0.0254
KG_PER_LB = 0.45359237

_PA_PER_PSI = 10 * DAN_PER_LBF / M_PER_IN**2
_DAN_M2_PER_PSF = DAN_PER_LBF / M_PER_FT**2
_MPA_PER_PSI = DAN_PER_LBF / M_PER_IN**2 / 1e5

# fmt: off
Unit = Literal[
    "", "m", "cm", "mm", "daN", "kgf", "daN·m", "Pa", "MPa", "GPa", "m2", "cm2", "mm2", "cm3",
    "kg", "kg/km", "m/s", "kgf/m3", "deg", "/°C", "kV", "kVA", "%", "°C",
]
# fmt: on
"""The units in which the fields of designs and catalogs are kept."""


class _UnitRow(NamedTuple):
    """One unit. Where a column lists several words, spaces separate them."""

    symbol: str
    """How reports print it."""
    size: float
    """Its size in the unit of its family whose size is 1."""
    typed: str = ""
    """How people may type it after a figure, as `_spelling` leaves it. If empty, they may not."""
    suffix: str = ""
    """The endings of a quantity's name that stand for it."""
    imperial: tuple[str, float] | None = None
    """The unit that an imperial report prints in its place, and how many of it make one of that."""


_LENGTHS = (
    _UnitRow("m", 1.0, typed="m msnm masl", suffix="m", imperial=("ft", M_PER_FT)),
    _UnitRow("cm", 0.01, typed="cm", suffix="cm", imperial=("in", 100 * M_PER_IN)),
    _UnitRow("mm", 0.001, typed="mm", suffix="mm", imperial=("in", 1000 * M_PER_IN)),
    _UnitRow("km", 1000.0, typed="km", suffix="km"),
    _UnitRow("ft", M_PER_FT, typed="ft", suffix="ft"),
    _UnitRow("in", M_PER_IN, typed="in", suffix="in"),
    _UnitRow("yd", 3 * M_PER_FT, typed="yd"),
)
_FORCES = (
    _UnitRow("daN", 1.0, typed="dan", suffix="dan", imperial=("lb", DAN_PER_LBF)),
    _UnitRow("N", 0.1, typed="n"),
    _UnitRow("kN", 100.0, typed="kn", suffix="kn"),
    _UnitRow("kgf", DAN_PER_KGF, typed="kgf", suffix="kgf"),
    _UnitRow("kg", DAN_PER_KGF, typed="kg"),
    _UnitRow("lb", DAN_PER_LBF, typed="lb lbs lbf", suffix="lb lbs lbf"),
    _UnitRow("kip", 1000 * DAN_PER_LBF, typed="kip kips", suffix="kip"),
)


def _typed_moments() -> Iterator[_UnitRow]:
    """People may type a moment as any force times an arm in metres, feet or inches."""
    arms = [length for length in _LENGTHS if length.symbol in ("m", "ft", "in")]
    for force in _FORCES:
        for arm in arms:
            typed = " ".join(word + arm.symbol for word in force.typed.split())
            yield _UnitRow(f"{force.symbol}·{arm.symbol}", force.size * arm.size, typed=typed)


_FAMILIES: dict[str, tuple[_UnitRow, ...]] = {
    "length": _LENGTHS,
    "force": _FORCES,
    "pressure": (
        _UnitRow("Pa", 1.0, typed="pa n/m2", suffix="pa", imperial=("psf", 10 * _DAN_M2_PER_PSF)),
        _UnitRow("kPa", 1e3, typed="kpa", suffix="kpa"),
        _UnitRow("MPa", 1e6, typed="mpa n/mm2", suffix="mpa", imperial=("psi", _MPA_PER_PSI)),
        _UnitRow("GPa", 1e9, typed="gpa", suffix="gpa", imperial=("ksi", _MPA_PER_PSI)),
        _UnitRow("kN/m²", 1e3, suffix="kn_m2"),
        _UnitRow(
            "daN/m²", 10.0, typed="dan/m2", suffix="dan_m2", imperial=("psf", _DAN_M2_PER_PSF)
        ),
        _UnitRow("daN/cm²", 1e5, suffix="dan_cm2"),
        _UnitRow("daN/mm²", 1e7, typed="dan/mm2", suffix="dan_mm2"),
        _UnitRow("kgf/m²", 10 * DAN_PER_KGF, typed="kgf/m2", suffix="kgf_m2"),
        _UnitRow("kg/m²", 10 * DAN_PER_KGF, suffix="kg_m2"),
        _UnitRow("kgf/cm²", 1e5 * DAN_PER_KGF, suffix="kgf_cm2"),
        _UnitRow("kgf/mm²", 1e7 * DAN_PER_KGF, typed="kgf/mm2 kg/mm2", suffix="kgf_mm2"),
        _UnitRow("psf", _PA_PER_PSI / 144, typed="psf", suffix="psf"),
        _UnitRow("psi", _PA_PER_PSI, typed="psi", suffix="psi"),
        _UnitRow("ksi", 1000 * _PA_PER_PSI, typed="ksi", suffix="ksi"),
    ),
    "moment": (
        _UnitRow("daN·m", 1.0, suffix="dan_m", imperial=("lb·ft", DAN_PER_LBF * M_PER_FT)),
        _UnitRow("kgf·m", DAN_PER_KGF, suffix="kgf_m"),
        _UnitRow("kN·m", 100.0, suffix="kn_m"),
        _UnitRow("lb·ft", DAN_PER_LBF * M_PER_FT, suffix="lb_ft ft_lb"),
        *_typed_moments(),
    ),
    "area": (
        _UnitRow("m²", 1.0, typed="m2", suffix="m2", imperial=("ft²", M_PER_FT**2)),
        _UnitRow("cm²", 1e-4, typed="cm2", suffix="cm2"),
        _UnitRow("mm²", 1e-6, typed="mm2", suffix="mm2"),
        _UnitRow("in²", M_PER_IN**2, typed="in2", suffix="in2"),
        _UnitRow("ft²", M_PER_FT**2, typed="ft2", suffix="ft2"),
    ),
    "volume": (
        _UnitRow("cm³", 1.0, typed="cm3", suffix="cm3"),
        _UnitRow("mm³", 1e-3, typed="mm3"),
        _UnitRow("m³", 1e6, typed="m3", suffix="m3"),
        _UnitRow("in³", 2.54**3, typed="in3"),
    ),
    "second moment of area": (
        _UnitRow("cm⁴", 1.0, suffix="cm4"),
        _UnitRow("m⁴", 1e8, suffix="m4"),
    ),
    "mass": (
        _UnitRow("kg", 1.0, typed="kg kgf", suffix="kg", imperial=("lb", KG_PER_LB)),
        _UnitRow("g", 0.001, typed="g"),
        _UnitRow("t", 1000.0, typed="t"),
        _UnitRow("lb", KG_PER_LB, typed="lb"),
    ),
    "weight per length": (
        _UnitRow("kg/km", 1.0, typed="kg/km", suffix="kg_km"),
        _UnitRow("kg/m", 1000.0, typed="kg/m"),
        _UnitRow("lb/ft", 1000 * KG_PER_LB / M_PER_FT, typed="lb/ft plf"),
        _UnitRow("lb/kft", KG_PER_LB / M_PER_FT, typed="lb/kft"),
        _UnitRow(
            "daN/m", 1000 / DAN_PER_KGF, typed="dan/m", imperial=("lb/ft", DAN_PER_LBF / M_PER_FT)
        ),
    ),
    "weight per volume": (
        _UnitRow("kgf/m³", 1.0, typed="kgf/m3", suffix="kgf_m3"),
        _UnitRow("kg/m³", 1.0, typed="kg/m3", suffix="kg_m3"),
        _UnitRow("kgf/cm³", 1e6, typed="kgf/cm3 kg/cm3", suffix="kgf_cm3"),
        _UnitRow("kN/m³", 100 / DAN_PER_KGF, typed="kn/m3", suffix="kn_m3"),
        _UnitRow("daN/m³", 1 / DAN_PER_KGF, typed="dan/m3", suffix="dan_m3"),
        _UnitRow("daN/cm³", 1e6 / DAN_PER_KGF, typed="dan/cm3", suffix="dan_cm3"),
        _UnitRow("N/cm³", 1e5 / DAN_PER_KGF, typed="n/cm3 mn/m3"),
    ),
    "speed": (
        _UnitRow("m/s", 1.0, typed="m/s", suffix="ms"),
        _UnitRow("km/h", 1 / 3.6, typed="km/h kph", suffix="kmh"),
        _UnitRow("mph", 0.44704, typed="mph", suffix="mph"),
    ),
    "time": (
        _UnitRow("s", 1.0),
        _UnitRow("h", 3600.0, suffix="hours"),
        _UnitRow("a", 8766 * 3600.0, suffix="years"),
    ),
    "angle": (
        _UnitRow("°", 1.0, typed="deg °", suffix="deg"),
        _UnitRow("rad", 180 / math.pi, typed="rad", suffix="rad"),
        _UnitRow("gon", 0.9, typed="gon"),
    ),
    "temperature": (
        _UnitRow("°C", 1.0, typed="°c c", suffix="c"),
        # The size of one degree. A typed temperature has an offset too, which `convert` applies.
        _UnitRow("°F", 1 / 1.8),
    ),
    "thermal expansion": (
        _UnitRow("/°C", 1.0, typed="/c /°c /k"),
        _UnitRow("/°F", 1.8, typed="/f /°f"),
    ),
    "voltage": (
        _UnitRow("kV", 1.0, typed="kv", suffix="kv"),
        _UnitRow("V", 0.001, typed="v"),
    ),
    "apparent power": (
        _UnitRow("kVA", 1.0, typed="kva", suffix="kva"),
        _UnitRow("MVA", 1000.0, typed="mva"),
    ),
    "ratio": (
        _UnitRow("", 1.0),
        _UnitRow("%", 0.01, typed="%", suffix="percent"),
        _UnitRow("mm/km", 1e-6, suffix="mm_km"),
    ),
}

# Whole words that people write for a unit, by the spelling that they stand for.
_UNIT_WORDS = {
    "m": "mt mts metro metros meter meters metre metres",
    "ft": "pie pies feet foot",
    "in": "pulg pulgadas inch inches",
    "kg": "kgs kilos",
    "kgf": "kp",
    "lb": "libras",
    "deg": "grado grados degree degrees",
    "rad": "radianes radians",
    "v": "voltios volts",
}
_PLAIN_SIGNS = str.maketrans("²³º", "23°", " ·-*^.")


class _Index:
    """The table, arranged once for each way of looking a unit up."""

    def __init__(self) -> None:
        self.typed_sizes: dict[str, dict[str, float]] = {family: {} for family in _FAMILIES}
        self.symbol_of_suffix: dict[str, str] = {}
        self.imperial: dict[str, tuple[str, float]] = {}
        self.spelling_of_word: dict[str, str] = {}
        for family, rows in _FAMILIES.items():
            for row in rows:
                self._add(family, row)
        for spelling, words in _UNIT_WORDS.items():
            for word in words.split():
                self.spelling_of_word[word] = spelling

    def _add(self, family: str, row: _UnitRow) -> None:
        for spelling in row.typed.split():
            self.typed_sizes[family][spelling] = row.size
        for suffix in row.suffix.split():
            self.symbol_of_suffix[suffix] = row.symbol
        if row.imperial:
            self.imperial[row.symbol] = row.imperial


_INDEX = _Index()


def is_unit(word: str) -> bool:
    """Whether a word is a unit that people may type after a figure."""
    spelling = _spelling(word)
    return spelling == "°f" or any(spelling in sizes for sizes in _INDEX.typed_sizes.values())


def is_force(word: str) -> bool:
    """Whether a typed word is a unit of force."""
    return _spelling(word) in _INDEX.typed_sizes["force"]


def convert(number: float, from_unit: str, to_unit: str) -> float:
    """A number in another unit. Raises CauseError unless both units measure the same thing."""
    given = _spelling(from_unit)
    wanted = _spelling(to_unit)
    if wanted == "°c" and given in ("f", "°f"):
        return (number - 32) / 1.8
    sizes = _typed_sizes_beside(wanted)
    if given not in sizes:
        target = to_unit or Message("number.no_unit")
        raise CauseError(Message("number.wrong_unit", from_unit=quote(from_unit), to_unit=target))
    if sizes[given] == sizes[wanted]:
        return number
    # Without the product's last digit of noise, 13200 V is 13.2 kV.
    return float(f"{number * sizes[given] / sizes[wanted]:.15g}")


def size_in(symbol: str, other_symbol: str) -> float:
    """How many of the second unit make one of the first. Both are symbols of one family."""
    for rows in _FAMILIES.values():
        sizes = {row.symbol: row.size for row in rows}
        if symbol in sizes and other_symbol in sizes:
            return sizes[symbol] / sizes[other_symbol]
    raise ValueError(f"no family holds both {symbol!r} and {other_symbol!r}")


@lru_cache(maxsize=4096)
def unit_of(name: str, stated: str | None = None) -> str:
    """The unit of a quantity: the one stated for it, or else the one that its name ends in.

    Names end in `_dan`, `_dan_m` or `_dan_per_m`, for instance. A plain number's unit is empty.
    """
    if stated is not None:
        return stated
    symbols = _INDEX.symbol_of_suffix
    numerator, per, denominator = name.rpartition("_per_")
    if per and denominator in symbols:
        return unit_of(f"_{numerator}") + "/" + symbols[denominator]
    words = name.split("_")[1:]
    last_two_words = "_".join(words[-2:])
    last_word = "_".join(words[-1:])
    return symbols.get(last_two_words) or symbols.get(last_word, "")


def shown_unit(unit: str, system: str) -> tuple[str, float]:
    """The unit that a metric or imperial report prints, and how many of `unit` make one of it."""
    if system == "imperial" and unit in _INDEX.imperial:
        return _INDEX.imperial[unit]
    return unit, 1.0


def _typed_sizes_beside(spelling: str) -> dict[str, float]:
    """The size of each unit that can be converted to this one, by its spelling."""
    # `kg` is a force where daN are wanted, and a mass where it is itself the unit wanted.
    if spelling == "kg":
        return _INDEX.typed_sizes["mass"]
    for sizes in _INDEX.typed_sizes.values():
        if spelling in sizes:
            return sizes
    return {}


def _spelling(unit: str) -> str:
    """A typed unit in lower case and without signs of multiplication: `daN·m` gives `danm`."""
    plain = unit.lower().translate(_PLAIN_SIGNS)
    return _INDEX.spelling_of_word.get(plain, plain)
