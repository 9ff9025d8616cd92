"""The algebra of units with which `unit_check.py` follows a formula.

A unit is a power of each base unit, and a scale: kN·m is daN¹·m¹ with a scale of 100. Norms write
conversions and empirical coefficients as plain numbers, so the algebra gives those the benefit of
the doubt. After `length_cm / 100`, the scale may be that of cm or that of m.
"""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import product

from checker.common.units import size_in

# The symbols that the lint knows, under the unit in which it measures each.
# A mass counts as its weight, so that kg for daN is an error of 2 % and not one of kind.
_SYMBOLS = {
    "m": ("m", "cm", "mm", "km", "ft", "in"),
    "daN": ("daN", "N", "kN", "kgf", "kg", "lb", "kip"),
    "daN/m²": ("Pa", "kPa", "MPa", "GPa", "psf", "psi", "ksi"),
    "s": ("s", "h", "a"),
    "m/s": ("mph",),
    "°": ("°", "rad"),
    "°C": ("°C", "°F"),
    "kV": ("kV", "V"),
    "kVA": ("kVA",),
    "": ("%",),
}
_MECHANICAL_BASES = ("m", "daN")

# One factor of a written unit: its operator, its symbol and its exponent, as in `/m²`.
_FACTOR = re.compile(r"([·*/]?)([^·*/²³⁴234]+)([²³⁴234]?)")
_EXPONENTS = {"": 1, "²": 2, "³": 3, "⁴": 4, "2": 2, "3": 3, "4": 4}

# Two scales are the same within 0.2 %. So 9.81 passes for g, but a kgf is not a daN.
_SCALE_TOLERANCE = 0.002
# What the formulas of areas and section moduli put beside a power of ten.
_GEOMETRIC_FACTORS = (2, 3, 4, 6, 8, 12, 16, 32)
_MOST_SCALES = 64


@dataclass(frozen=True)
class FormulaUnit:
    """The unit of a value in a formula, as far as it can be inferred."""

    powers: frozenset[tuple[str, float]] = frozenset()
    """Each base unit, with its exponent."""
    log_scales: frozenset[float] | None = frozenset({0.0})
    """The logarithm of each scale that it may have, or None if there are too many to tell."""
    written: str = ""
    """How a message names it."""
    is_bare: bool = False
    """Nothing in it has a unit, so it takes whichever it meets."""
    has_coefficient: bool = False
    """It holds a number with no unit, which in an empirical formula carries one."""
    has_polynomial: bool = False
    """It holds a polynomial, whose coefficients may have any unit."""

    def __mul__(self, other: "FormulaUnit") -> "FormulaUnit":
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = round(powers.get(base, 0) + power, 6)
        log_scales = None
        if self.log_scales is not None and other.log_scales is not None:
            log_scales = _distinct(map(sum, product(self.log_scales, other.log_scales)))
        return FormulaUnit(
            powers=frozenset((base, power) for base, power in powers.items() if power),
            log_scales=log_scales,
            written="·".join(filter(None, (self.written, other.written))).replace("·/", "/"),
            is_bare=self.is_bare and other.is_bare,
            has_coefficient=self.has_coefficient or other.has_coefficient,
            has_polynomial=self.has_polynomial or other.has_polynomial,
        )

    def __pow__(self, exponent: float) -> "FormulaUnit":
        powers: frozenset[tuple[str, float]] = frozenset()
        if exponent != 0:
            powers = frozenset((base, round(power * exponent, 6)) for base, power in self.powers)
        log_scales = None
        if self.log_scales is not None:
            log_scales = _distinct(scale * exponent for scale in self.log_scales)
        written = _written_power(self.written, exponent)
        return replace(self, powers=powers, log_scales=log_scales, written=written)

    def shared_with(self, other: "FormulaUnit") -> "FormulaUnit | None":
        """The unit that both values can be in, or None if they cannot be added or compared."""
        firmer, looser = sorted((self, other), key=_looseness)
        if looser.is_bare:
            return firmer
        if self.powers != other.powers:
            may_be_empirical = looser.has_coefficient and _is_empirical(self * other**-1)
            return firmer if looser.has_polynomial or may_be_empirical else None
        if other.log_scales is None:
            return self
        if self.log_scales is None:
            return other
        shared = _distinct(scale for scale in self.log_scales if _is_near(scale, other.log_scales))
        return replace(firmer, log_scales=shared) if shared else None


@lru_cache(maxsize=1024)
def unit_of_number(value: float = 1.0) -> FormulaUnit:
    """The unit of a plain number. `/ 100` may turn cm into m, and `/ 200` may halve it too."""
    log_scales = {0.0}
    if value and math.isfinite(value):
        as_conversion = -math.log(abs(value))
        log_scales.add(as_conversion)
        for factor, sign in product(_GEOMETRIC_FACTORS, (1, -1)):
            decades = (as_conversion + sign * math.log(factor)) / math.log(10)
            if abs(decades - round(decades)) < 1e-9:
                log_scales.add(decades * math.log(10))
    return FormulaUnit(log_scales=_distinct(log_scales), is_bare=True, has_coefficient=True)


@cache
def parse_unit(written: str) -> FormulaUnit | None:
    """A unit such as `kgf/cm²`, or None if it holds a symbol that the lint does not know."""
    unit = FormulaUnit()
    for operator, symbol, exponent in _FACTOR.findall(written.replace(" ", "")):
        factor = _unit_of_symbol(symbol)
        if factor is None:
            return None
        power = _EXPONENTS[exponent]
        unit *= factor ** (-power if operator == "/" else power)
    return replace(unit, written=written)


def is_polynomial(terms: Sequence[FormulaUnit]) -> bool:
    """Whether terms are coefficients on the powers of one thing, as in `a * h ** 2 - b * h`."""
    bases: set[str] = set()
    for term in terms:
        bases.update(base for base, _ in term.powers)
    powers_differ = len({term.powers for term in terms}) > 1
    return powers_differ and len(bases) == 1 and all(term.has_coefficient for term in terms)


def _unit_of_symbol(symbol: str) -> FormulaUnit | None:
    for measured_in, symbols in _SYMBOLS.items():
        if symbol not in symbols:
            continue
        if measured_in in symbols:
            base = FormulaUnit(powers=frozenset({(measured_in, 1.0)}))
        else:  # It is made of other base units, as daN/m² is.
            base = parse_unit(measured_in) or FormulaUnit()
        log_scale = math.log(size_in(symbol, measured_in))
        return base * FormulaUnit(log_scales=frozenset({log_scale}))
    return None


def _looseness(unit: FormulaUnit) -> tuple[bool, bool, bool]:
    """Orders units from the one that is best known to the one that could be anything."""
    return unit.is_bare, unit.has_polynomial, unit.has_coefficient


def _is_empirical(ratio: FormulaUnit) -> bool:
    """Whether a coefficient may have this unit: one with a root, or more than length and force."""
    return any(base not in _MECHANICAL_BASES or power % 1 for base, power in ratio.powers)


def _is_near(log_scale: float, others: Iterable[float]) -> bool:
    return any(abs(log_scale - other) < _SCALE_TOLERANCE for other in others)


def _written_power(written: str, exponent: float) -> str:
    if not written:
        return ""
    if re.search("[·/^²³⁴]", written):
        written = f"({written})"
    if exponent == -1:
        return f"/{written}"
    return f"{written}^{exponent:g}"


def _distinct(log_scales: Iterable[float]) -> frozenset[float] | None:
    distinct = frozenset(round(scale, 5) for scale in log_scales)
    return distinct if len(distinct) <= _MOST_SCALES else None
