"""The unit of a value in a formula, as far as it can be told."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache

from checker.common.units import DAN_PER_KGF, DAN_PER_LBF, M_PER_FT, M_PER_IN

Powers = frozenset[tuple[str, float]]

_MECHANICAL = ("m", "daN")
_PSI = DAN_PER_LBF / M_PER_IN**2
# A mass counts as its weight, so that kg for daN is a slip of 2 % and not of kind.
# fmt: off
_SIZES: dict[str, dict[str, float]] = {
    "m": {"m": 1, "cm": 0.01, "mm": 0.001, "km": 1000, "ft": M_PER_FT, "in": M_PER_IN},
    "daN": {"daN": 1, "N": 0.1, "kN": 100, "kgf": DAN_PER_KGF, "kg": DAN_PER_KGF,
            "lb": DAN_PER_LBF, "kip": 1000 * DAN_PER_LBF},
    "daN/m²": {"Pa": 0.1, "kPa": 100, "MPa": 1e5, "GPa": 1e8, "psf": _PSI / 144, "psi": _PSI,
               "ksi": 1000 * _PSI},
    "s": {"s": 1, "h": 3600, "a": 8766 * 3600}, "m/s": {"mph": 0.44704},
    "°": {"°": 1, "rad": 180 / math.pi}, "°C": {"°C": 1, "°F": 1 / 1.8},
    "kV": {"kV": 1, "V": 0.001}, "kVA": {"kVA": 1}, "": {"%": 0.01},
}
# fmt: on
_ATOMS = {atom: (base, size) for base, sizes in _SIZES.items() for atom, size in sizes.items()}
_EXPONENTS = {"": 1, "²": 2, "³": 3, "⁴": 4, "2": 2, "3": 3, "4": 4}
_FACTOR = re.compile(r"([·*/]?)([^·*/²³⁴234]+)([²³⁴234]?)")
_SAME = 0.002  # 9.81 is g, and a kgf is not a daN
_GEOMETRY = (2, 3, 4, 6, 8, 12, 16, 32)  # what areas and moduli put beside a power of ten
_MOST_SIZES = 64


@dataclass(frozen=True)
class Measure:
    powers: Powers = frozenset()
    """Of each base unit."""
    sizes: frozenset[float] | None = frozenset({0.0})
    """Logarithms. There are several when a number in the formula may have been a conversion."""
    written: str = ""
    """As a message names it."""
    bare: bool = False
    """Nothing in it has a unit, so it takes whichever it meets."""
    weighted: bool = False
    """It holds a number with no unit, which in an empirical formula carries one."""
    fitted: bool = False
    """It holds a polynomial, whose coefficients may have any unit."""

    def __mul__(self, other: "Measure") -> "Measure":
        powers = dict(self.powers)
        for base, power in other.powers:
            powers[base] = round(powers.get(base, 0) + power, 6)
        sizes = self.sizes and other.sizes and _few(a + b for a in self.sizes for b in other.sizes)
        written = "·".join(filter(None, (self.written, other.written))).replace("·/", "/")
        return Measure(
            frozenset(item for item in powers.items() if item[1]),
            sizes,
            written,
            self.bare and other.bare,
            self.weighted or other.weighted,
            self.fitted or other.fitted,
        )

    def __pow__(self, exponent: float) -> "Measure":
        held = f"({self.written})" if re.search("[·/^²³⁴]", self.written) else self.written
        written = f"/{held}" if exponent == -1 else f"{held}^{exponent:g}"
        return replace(
            self,
            powers=frozenset((b, round(p * exponent, 6)) for b, p in self.powers if exponent),
            sizes=self.sizes and _few(size * exponent for size in self.sizes),
            written=written if held else "",
        )

    def shared_with(self, other: "Measure") -> "Measure | None":
        """The unit that both can be in; None if there is none."""
        firmer, looser = sorted((self, other), key=lambda m: (m.bare, m.fitted, m.weighted))
        if looser.bare:
            return firmer
        if self.powers != other.powers:
            apart = (self * other**-1).powers
            empirical = any(base not in _MECHANICAL or power % 1 for base, power in apart)
            return firmer if looser.fitted or (empirical and looser.weighted) else None
        if self.sizes is None or other.sizes is None:
            return self if other.sizes is None else other
        both = _few(a for a in self.sizes if any(abs(a - b) < _SAME for b in other.sizes))
        return replace(firmer, sizes=both) if both else None


def of_number(value: float = 1.0) -> Measure:
    """A figure with no unit. `/ 100` may turn cm into m, and `/ 200` may halve it too."""
    sizes = {0.0}
    if value and math.isfinite(value):
        size = -math.log(abs(value))
        decades = (
            (size + sign * math.log(k)) / math.log(10) for k in _GEOMETRY for sign in (1, -1)
        )
        sizes |= {size, *(n * math.log(10) for n in decades if abs(n - round(n)) < 1e-9)}
    return Measure(sizes=_few(sizes), bare=True, weighted=True)


def is_polynomial(terms: Sequence[Measure]) -> bool:
    """As `1 + 0.03 * h` is, or `a * h ** 2 - b * h`: coefficients on the powers of one thing."""
    bases = {base for term in terms for base, _ in term.powers}
    several = len({term.powers for term in terms}) > 1
    return several and len(bases) == 1 and all(term.weighted for term in terms)


@cache
def of_unit(unit: str) -> Measure | None:
    """None for a unit that is not known."""
    measure = Measure()
    for sign, atom, exponent in _FACTOR.findall(unit.replace(" ", "")):
        if atom not in _ATOMS:
            return None
        base, size = _ATOMS[atom]
        one = Measure(frozenset({(base, 1.0)})) if base in _ATOMS else of_unit(base) or Measure()
        sized = one * Measure(sizes=frozenset({math.log(size)}))
        measure *= sized ** (_EXPONENTS[exponent] * (-1 if sign == "/" else 1))
    return replace(measure, written=unit)


def _few(sizes: Iterable[float]) -> frozenset[float] | None:
    distinct = frozenset(round(size, 5) for size in sizes)
    return distinct if len(distinct) <= _MOST_SIZES else None
