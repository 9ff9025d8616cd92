"""A conductor by its stress-strain curves: initial, after a load, and after creep.

Aluminium and steel stretch together, and their stresses, each on the whole area, add. A metal
follows its initial curve until it has taken a permanent set, and then a straight line from that
set. Strains are in per cent; tensions are in MPa on the whole area, and loads in MPa per metre.
The span is level. `length` is the new, unstressed wire's over the span's.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from checker.physics.arrays import Floats, quiet

_STRAINS = np.linspace(-0.2, 2, 4401)
_FAR_STRAIN = 100.0
_MPA_PER_GPA_PERCENT = 10
_LOG_HALF_ANGLES = -14.0, 0.18  # Beyond this a deeper loop pulls harder again.
_LENGTHS = 0.97, 1.25


class Curve:
    """A polynomial from where it crosses zero up to its limit, and its tangent beyond."""

    def __init__(self, coefficients_mpa: Sequence[float], limit_mpa: float) -> None:
        stress = np.polynomial.polynomial.polyval(_STRAINS, coefficients_mpa)
        first = int(np.argmax(stress > 0))
        rising = (np.diff(stress[first:]) > 0) & (stress[first:-1] < limit_mpa)
        valid = slice(max(first - 1, 0), first + int(np.argmin(np.append(rising, False))) + 1)
        strain, stress = _STRAINS[valid], stress[valid]
        slope = (stress[-1] - stress[-2:][0]) / (_STRAINS[1] - _STRAINS[0])
        self._strain = np.append(strain, strain[-1] + _FAR_STRAIN)
        self._stress = np.append(stress, stress[-1] + _FAR_STRAIN * slope)
        self.unstressed = float(np.interp(0, self._stress, self._strain))

    def __call__(self, strain: Floats) -> Floats:
        return np.asarray(np.maximum(np.interp(strain, self._strain, self._stress), 0))


class Metal(NamedTuple):
    """The aluminium or the steel of a conductor."""

    initial: Curve
    creep: Curve
    modulus_gpa: float
    compression_gpa: float
    expansion_per_c: float


class Weather(NamedTuple):
    """What a weather state does to the wire."""

    load: Floats
    """The resultant unit load times the span."""
    warming_c: Floats
    """From the temperature of the curves."""


Sets = Sequence[Floats]
"""Each metal's permanent strain."""
CurveName = Literal["initial", "creep"]


@dataclass(frozen=True)
class Composite:
    """A conductor, as its metals together. A result is NaN where no tension balances it."""

    metals: tuple[Metal, ...]

    def tension(self, length: Floats, weather: Weather, sets: Sets = ()) -> Floats:
        """The horizontal tension of the new wire, or of one that has these permanent sets."""
        return weather.load / (2 * self._half_angle(length, weather, "initial", sets))

    def sets_after(self, length: Floats, weather: Weather, curve: CurveName) -> Sets:
        """The permanent sets after bearing the weather briefly, or for the years of creep."""
        angle = self._half_angle(length, weather, curve, ())
        strains = self._strains(angle, length, weather.warming_c)
        return [
            strain - getattr(metal, curve)(strain) / (_MPA_PER_GPA_PERCENT * metal.modulus_gpa)
            for metal, strain in zip(self.metals, strains, strict=True)
        ]

    def final_tension(
        self, length: Floats, weather: Weather, daily: Weather, heavy: Weather
    ) -> Floats:
        """The tension after creep or after the heavy load, whichever leaves the wire slacker."""
        crept, loaded = self._aged(length, daily, heavy)
        after_creep = self.tension(length, weather, crept)
        after_load = self.tension(length, weather, loaded)
        return np.minimum(after_creep, after_load)

    def length_for(self, final_tension: Floats, daily: Weather, heavy: Weather) -> Floats:
        """The length that leaves this final tension in the daily weather."""

        def surplus(length: Floats, tension: Floats, *figures: Floats) -> Floats:
            daily = Weather(*figures[:2])
            heavy = Weather(*figures[2:])
            angle = daily.load / (2 * tension)
            crept, loaded = self._aged(length, daily, heavy)
            after_creep = self._surplus(angle, length, daily, "initial", crept)
            after_load = self._surplus(angle, length, daily, "initial", loaded)
            return np.minimum(after_creep, after_load)

        return _root(surplus, _LENGTHS, final_tension, *daily, *heavy)

    def _aged(self, length: Floats, daily: Weather, heavy: Weather) -> tuple[Sets, Sets]:
        """The sets that creep leaves, and those that the heavy load leaves."""
        return self.sets_after(length, daily, "creep"), self.sets_after(length, heavy, "initial")

    def _half_angle(self, length: Floats, weather: Weather, curve: CurveName, sets: Sets) -> Floats:
        """The catenary's half angle, span × load ÷ (2 × tension), at which the wire balances."""

        def surplus(log_angle: Floats, length: Floats, *figures: Floats) -> Floats:
            weather = Weather(*figures[:2])
            return self._surplus(np.exp(log_angle), length, weather, curve, figures[2:])

        return np.asarray(np.exp(_root(surplus, _LOG_HALF_ANGLES, length, *weather, *sets)))

    def _surplus(
        self, angle: Floats, length: Floats, weather: Weather, curve: CurveName, sets: Sets
    ) -> Floats:
        """The metals' stress over the catenary's tension, averaged along its arc, less 1."""
        stress = np.zeros_like(angle * length)
        for number, strain in enumerate(self._strains(angle, length, weather.warming_c)):
            metal = self.metals[number]
            stress_at = getattr(metal, curve)
            pulled = stress_at(strain)
            unstressed = stress_at.unstressed
            if sets:
                pulled = np.clip(
                    _MPA_PER_GPA_PERCENT * metal.modulus_gpa * (strain - sets[number]), 0, pulled
                )
                unstressed = np.maximum(unstressed, sets[number])
            stress += pulled + _MPA_PER_GPA_PERCENT * metal.compression_gpa * np.minimum(
                strain - unstressed, 0
            )
        mean_tension = weather.load / (4 * angle) * (angle / np.sinh(angle) + np.cosh(angle))
        return np.asarray(stress / mean_tension - 1)

    def _strains(self, angle: Floats, length: Floats, warming_c: Floats) -> list[Floats]:
        total = np.sinh(angle) / angle / length - 1
        return [100 * (total - metal.expansion_per_c * warming_c) for metal in self.metals]


@quiet
def _root(function: Callable[..., Floats], bracket: Sequence[float], *figures: Floats) -> Floats:
    """Where a function is zero, row by row. scipy passes it the `figures` of the open rows."""
    from scipy.optimize.elementwise import find_root  # It is slow to import.

    found = find_root(function, tuple(bracket), args=figures, tolerances={"xatol": 1e-13})
    return np.where(found.success, found.x, np.nan)
