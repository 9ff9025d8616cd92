"""The horizontal tension of a level span after its temperature and load change.

With catenary lengths L and horizontal tensions T, the wire obeys

    α·Δt = L₂/L₁ − 1 − (T₂ − T₁)/(E·S).

In the new state's half angle u = span·load/(2·T₂), where L₂ = span·sinh(u)/u, this is

    sinh u − (1 + slack)·u − stretch = 0.

`slack` is the share by which the unstressed wire is longer than the span, and `stretch` ÷ u is its
elastic strain. The left side is convex and negative at zero, so it has one positive root, and
Newton's method falls to it from any upper bound without overshooting.
"""

import numpy as np

from checker.physics.arrays import Floats, Numbers, quiet

_CHUNK_ROWS = 8192  # Keeps every temporary in the processor's cache.
_MAX_STEPS = 50
_LAST_STEP = 1e-7  # Relative. The error left after a Newton step is about its square.
_SERIES_BELOW = 0.25


@quiet
def changed_tension(
    span_m: Numbers,
    stiffness: Numbers,
    expansion_per_c: Numbers,
    tension: Numbers,
    unit_load: Numbers,
    new_unit_load: Numbers,
    warming_c: Numbers,
) -> Floats:
    """The new horizontal tension, in any force unit; `stiffness` is modulus × area.

    A row gives NaN if it does not converge, if its tension or stiffness is not positive, or if its
    span or a load is negative.
    """
    columns = np.broadcast_arrays(
        span_m, stiffness, expansion_per_c * warming_c, tension, unit_load, new_unit_load
    )
    flat = [column.reshape(-1) for column in columns]
    changed = np.empty(columns[0].size)
    for start in range(0, changed.size, _CHUNK_ROWS):
        rows = slice(start, start + _CHUNK_ROWS)
        changed[rows] = _changed_tension(*(column[rows] for column in flat))
    return changed.reshape(columns[0].shape)


def _changed_tension(
    span_m: Floats,
    stiffness: Floats,
    thermal_strain: Floats,
    tension: Floats,
    unit_load: Floats,
    new_unit_load: Floats,
) -> Floats:
    excess = _excess_length(span_m * unit_load / (2 * tension))
    slack = excess + (1 + excess) * (thermal_strain - tension / stiffness)
    compliance = (1 + excess) / stiffness
    half_load = span_m * new_unit_load / 2
    hanging = half_load / _half_angle(slack, half_load * compliance)
    weightless = np.maximum(-slack / compliance, 0)
    physical = (span_m >= 0) & (stiffness > 0) & (tension > 0)
    physical &= (unit_load >= 0) & (new_unit_load >= 0)
    return np.where(physical, np.where(half_load == 0, weightless, hanging), np.nan)


def _half_angle(slack: Floats, stretch: Floats) -> Floats:
    """The root u of the equation above, by Newton's method; NaN where it does not converge."""
    angle = _upper_bound(slack, stretch)
    for _ in range(_MAX_STEPS):
        excess = _excess_length(angle)
        sinh_squared = np.square(angle * (1 + excess))
        cosh_less_one = sinh_squared / (1 + np.sqrt(1 + sinh_squared))
        step = (angle * (excess - slack) - stretch) / (cosh_less_one - slack)
        angle -= step
        moving = np.abs(step) > _LAST_STEP * angle
        if not moving.any():
            break
    return np.where(moving, np.nan, angle)


def _upper_bound(slack: Floats, stretch: Floats) -> Floats:
    """The least of three bounds: the parabola's, the straight wire's and a deep loop's."""
    parabola = np.sqrt(6 * np.maximum(slack, 0)) + np.cbrt(6 * stretch)
    bound = np.minimum(parabola, stretch / np.abs(np.minimum(slack, 0)))
    deep_loop = np.arcsinh((1 + np.maximum(slack, 0)) * bound + stretch)
    return np.asarray(np.minimum(bound, deep_loop))


def _excess_length(angle: Floats) -> Floats:
    """sinh(u)/u − 1, by its series where the subtraction would lose digits."""
    square = angle * angle
    tail = 1 / 5040 + square * (1 / 362880 + square / 39916800)
    excess = square * (1 / 6 + square * (1 / 120 + square * tail))
    deep = np.flatnonzero(angle > _SERIES_BELOW)
    excess[deep] = np.sinh(angle[deep]) / angle[deep] - 1
    return excess
