"""A conductor by its stress-strain curves: initial, after a load, and after creep.

Aluminium and steel stretch together, and their stresses, each on the whole area, add. A metal
follows its initial curve until it has taken a permanent set, and then a straight line from that
set. Strains are in per cent. Forces are divided by the whole area, so both the tension and the load
on the span are in MPa. The arrays of one call may have any shapes that broadcast together.

The span is level, and two numbers describe the wire in it:

    length_ratio   the length of the new, unstressed wire ÷ the span
    half_angle     load on the span ÷ (2 × horizontal tension), the catenary's argument at a support

A half angle gives the arc's length, so the strain, and so the metals' stress. It also gives the
tension that statics asks for. The wire hangs at the half angle where the two are equal.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from checker.physics.arrays import Floats, quiet

_STRAINS = np.linspace(-0.2, 2, 4401)  # Where a curve's polynomial is sampled.
_FAR_STRAIN = 100.0  # How far a curve's tangent is carried on.
_MPA_PER_GPA_PERCENT = 10
# The ranges in which roots are sought.
_LOG_HALF_ANGLES = -14.0, 0.18  # Beyond this a deeper loop pulls harder again.
_LENGTH_RATIOS = 0.97, 1.25


class Curve:
    """Stress by strain: a polynomial from where it crosses zero up to its limit, then a tangent."""

    def __init__(self, coefficients_mpa: Sequence[float], limit_mpa: float) -> None:
        sampled_mpa = np.polynomial.polynomial.polyval(_STRAINS, coefficients_mpa).astype(float)
        valid = _rising_part(sampled_mpa, limit_mpa)
        strain = _STRAINS[valid]
        stress_mpa = sampled_mpa[valid]
        # One more point, far along the tangent, lets interpolation serve beyond the limit too.
        far_mpa = stress_mpa[-1] + _FAR_STRAIN * _last_slope(stress_mpa)
        self._strain = np.append(strain, strain[-1] + _FAR_STRAIN)
        self._stress_mpa = np.append(stress_mpa, far_mpa)
        self.unstressed_strain = float(np.interp(0, self._stress_mpa, self._strain))

    def __call__(self, strain: Floats) -> Floats:
        """The stress in MPa, which is never negative."""
        return np.asarray(np.maximum(np.interp(strain, self._strain, self._stress_mpa), 0))


def _rising_part(stress_mpa: Floats, limit_mpa: float) -> slice:
    """The samples from just before the stress is positive, until it peaks or reaches its limit."""
    first_positive = int(np.argmax(stress_mpa > 0))
    onward_mpa = stress_mpa[first_positive:]
    goes_on = (np.diff(onward_mpa) > 0) & (onward_mpa[:-1] < limit_mpa)
    # `argmin` finds the first False. The one that is appended stops it at the last sample.
    last = first_positive + int(np.argmin(np.append(goes_on, False)))
    return slice(max(first_positive - 1, 0), last + 1)


def _last_slope(stress_mpa: Floats) -> float:
    """The slope between the last two samples, or zero if there is only one."""
    last_two_mpa = stress_mpa[-2:]
    return float((last_two_mpa[-1] - last_two_mpa[0]) / (_STRAINS[1] - _STRAINS[0]))


class Metal(NamedTuple):
    """The aluminium or the steel of a conductor."""

    initial: Curve
    creep: Curve
    modulus_gpa: float
    """The slope of the straight line from a permanent set."""
    compression_gpa: float
    """The slope where the metal is shorter than its unstressed length."""
    expansion_per_c: float


class Weather(NamedTuple):
    """What a weather state does to the wire."""

    load_mpa: Floats
    """The load on the whole span: the resultant load per metre × the span ÷ the wire's area."""
    warming_c: Floats
    """How much warmer the wire is than when its curves were measured."""


Sets = Sequence[Floats]
"""Each metal's permanent strain."""
CurveName = Literal["initial", "creep"]


@dataclass(frozen=True)
class Composite:
    """A conductor, as its metals together. A result is NaN where no tension balances it."""

    metals: tuple[Metal, ...]

    def tension(self, length_ratio: Floats, weather: Weather, sets: Sets = ()) -> Floats:
        """The horizontal tension of the new wire, or of one that has these permanent sets."""
        return weather.load_mpa / (2 * self._half_angle(length_ratio, weather, "initial", sets))

    def sets_after(self, length_ratio: Floats, weather: Weather, curve: CurveName) -> Sets:
        """The permanent sets after bearing the weather briefly, or for the years of creep."""
        half_angle = self._half_angle(length_ratio, weather, curve, ())
        strains = self._strains(half_angle, length_ratio, weather.warming_c)
        sets = []
        for metal, strain in zip(self.metals, strains, strict=True):
            stress_mpa = getattr(metal, curve)(strain)
            elastic_strain = stress_mpa / (_MPA_PER_GPA_PERCENT * metal.modulus_gpa)
            sets.append(strain - elastic_strain)
        return sets

    def final_tension(
        self, length_ratio: Floats, weather: Weather, daily: Weather, heavy: Weather
    ) -> Floats:
        """The tension after creep or after the heavy load, whichever leaves the wire slacker."""
        crept, loaded = self._aged(length_ratio, daily, heavy)
        after_creep = self.tension(length_ratio, weather, crept)
        after_load = self.tension(length_ratio, weather, loaded)
        return np.minimum(after_creep, after_load)

    def length_ratio_for(self, final_tension: Floats, daily: Weather, heavy: Weather) -> Floats:
        """The length ratio that leaves this final tension in the daily weather."""

        def surplus(length_ratio: Floats, tension: Floats, *weathers: Floats) -> Floats:
            # `_root` passes plain arrays, cut to the rows that it is still solving.
            daily_rows = Weather(*weathers[:2])
            heavy_rows = Weather(*weathers[2:])
            half_angle = daily_rows.load_mpa / (2 * tension)
            crept, loaded = self._aged(length_ratio, daily_rows, heavy_rows)
            after_creep = self._surplus(half_angle, length_ratio, daily_rows, "initial", crept)
            after_load = self._surplus(half_angle, length_ratio, daily_rows, "initial", loaded)
            return np.minimum(after_creep, after_load)

        return _root(surplus, _LENGTH_RATIOS, final_tension, *daily, *heavy)

    def _aged(self, length_ratio: Floats, daily: Weather, heavy: Weather) -> tuple[Sets, Sets]:
        """The sets that creep leaves, and those that the heavy load leaves."""
        crept = self.sets_after(length_ratio, daily, "creep")
        loaded = self.sets_after(length_ratio, heavy, "initial")
        return crept, loaded

    def _half_angle(
        self, length_ratio: Floats, weather: Weather, curve: CurveName, sets: Sets
    ) -> Floats:
        """The half angle at which the wire balances."""

        def surplus(
            log_half_angle: Floats,
            ratio: Floats,
            load_mpa: Floats,
            warming_c: Floats,
            *sets: Floats,
        ) -> Floats:
            half_angle = np.exp(log_half_angle)
            return self._surplus(half_angle, ratio, Weather(load_mpa, warming_c), curve, sets)

        log_half_angle = _root(surplus, _LOG_HALF_ANGLES, length_ratio, *weather, *sets)
        return np.asarray(np.exp(log_half_angle))

    def _surplus(
        self,
        half_angle: Floats,
        length_ratio: Floats,
        weather: Weather,
        curve: CurveName,
        sets: Sets,
    ) -> Floats:
        """The metals' stress ÷ the catenary's mean tension along its arc − 1: zero in balance."""
        stress_mpa = np.zeros_like(half_angle * length_ratio)
        strains = self._strains(half_angle, length_ratio, weather.warming_c)
        for number, metal in enumerate(self.metals):
            permanent_set = sets[number] if sets else None
            stress_mpa += _stress_mpa(metal, curve, strains[number], permanent_set)
        half_horizontal_mpa = weather.load_mpa / (4 * half_angle)
        mean_mpa = half_horizontal_mpa * (half_angle / np.sinh(half_angle) + np.cosh(half_angle))
        return np.asarray(stress_mpa / mean_mpa - 1)

    def _strains(self, half_angle: Floats, length_ratio: Floats, warming_c: Floats) -> list[Floats]:
        """Each metal's strain: the wire's elongation, less what the metal's warming explains."""
        arc_over_span = np.sinh(half_angle) / half_angle
        elongation = arc_over_span / length_ratio - 1
        return [100 * (elongation - metal.expansion_per_c * warming_c) for metal in self.metals]


def _stress_mpa(
    metal: Metal, curve_name: CurveName, strain: Floats, permanent_set: Floats | None
) -> Floats:
    """One metal's stress, which is negative where it is shorter than its unstressed length."""
    curve = getattr(metal, curve_name)
    tension_mpa = curve(strain)
    unstressed_strain = curve.unstressed_strain
    if permanent_set is not None:
        # It follows the straight line from its set, until that meets the curve again.
        line_mpa = _MPA_PER_GPA_PERCENT * metal.modulus_gpa * (strain - permanent_set)
        tension_mpa = np.clip(line_mpa, 0, tension_mpa)
        unstressed_strain = np.maximum(unstressed_strain, permanent_set)
    negative_strain = np.minimum(strain - unstressed_strain, 0)
    return np.asarray(tension_mpa + _MPA_PER_GPA_PERCENT * metal.compression_gpa * negative_strain)


@quiet
def _root(function: Callable[..., Floats], bracket: Sequence[float], *arrays: Floats) -> Floats:
    """For each row, the x within `bracket` at which `function(x, *arrays)` is zero, or NaN.

    scipy drops each row once it has converged, and calls the function with the others alone. So
    whatever varies by row must reach the function through `arrays`, and not through a closure.
    """
    from scipy.optimize.elementwise import find_root  # It is slow to import.

    found = find_root(function, tuple(bracket), args=arrays, tolerances={"xatol": 1e-13})
    return np.where(found.success, found.x, np.nan)
