"""The area and stiffness of a tapered pole's round section, solid or hollow."""

from functools import cache

import numpy as np

from checker.physics.arrays import Floats, Numbers, quiet

_FLEXIBILITY_POINTS = 12  # Gauss points: eight digits on a pole that tapers to a third.


def area_m2(diameter_m: Floats, wall_m: Numbers) -> Floats:
    """The area of a tube. A wall of half the diameter or more makes it solid."""
    return np.pi / 4 * (np.square(diameter_m) - _bore_squared_m2(diameter_m, wall_m))


def inertia_m4(diameter_m: Floats, wall_m: Numbers) -> Floats:
    """The second moment of that area about a diameter."""
    outer_m2 = np.square(diameter_m)
    bore_m2 = _bore_squared_m2(diameter_m, wall_m)
    return np.pi / 64 * (np.square(outer_m2) - np.square(bore_m2))


def tapered_diameter_m(ground_m: Numbers, top_m: Numbers, height_share: Floats) -> Floats:
    """The diameter at a share of the height, from 0 at the ground to 1 at the top."""
    return ground_m + (top_m - ground_m) * height_share


@quiet
def tip_flexibility(
    height_m: Numbers,
    ground_diameter_m: Numbers,
    top_diameter_m: Numbers,
    wall_m: Numbers,
    load_height_m: Numbers,
) -> Floats:
    """Tip deflection × modulus ÷ force, in 1/m, for a horizontal force at `load_height_m`.

    By virtual work, it is the integral of (lever of the force) × (lever of the tip) ÷ inertia,
    over the part of the pole that the force bends.
    """
    bent_m = np.minimum(load_height_m, height_m)
    total = np.zeros(())
    for point, weight in _gauss_points():
        at_m = bent_m * (1 + point) / 2
        diameter_m = tapered_diameter_m(ground_diameter_m, top_diameter_m, at_m / height_m)
        levers_m2 = (load_height_m - at_m) * (height_m - at_m)
        total = total + weight * levers_m2 / inertia_m4(diameter_m, wall_m)
    return np.asarray(total * bent_m / 2)


@cache
def _gauss_points() -> list[tuple[float, float]]:
    """Each point, from -1 to 1, with its weight."""
    points, weights = np.polynomial.legendre.leggauss(_FLEXIBILITY_POINTS)
    return list(zip(points, weights, strict=True))


def _bore_squared_m2(diameter_m: Floats, wall_m: Numbers) -> Floats:
    return np.square(np.maximum(diameter_m - 2 * wall_m, 0))
