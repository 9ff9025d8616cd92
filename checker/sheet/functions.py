"""The operators and functions of the expression language, on whole arrays.

NaN stands for an unknown value, so NaN in gives NaN out, even from a comparison. To add a function,
put it in `FUNCTIONS` and declare its arguments and its title in `checker/packs/functions.yaml`.
"""

from collections.abc import Callable
from functools import reduce
from statistics import NormalDist
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.network.table import Flags, Floats
from checker.physics import catenary
from checker.physics.change_of_state import changed_tension
from checker.physics.pole import tip_flexibility
from checker.sheet.marks import any_true

# 0.1 * 12 + 0.6 is not 1.8 in floating point, and a pole set 1.8 m deep must still comply.
_TOLERANCE = 1e-9


def _unless_unknown(result: NDArray[Any], left: Floats, right: Floats) -> Floats:
    """The result, but NaN where an operand is. Numpy would say that `nan < 1` is false."""
    unknown = np.isnan(np.minimum(left, right))
    if any_true(unknown):
        return np.where(unknown, np.nan, result)
    return np.asarray(result, float)


def _close(left: Floats, right: Floats) -> Flags:
    with np.errstate(invalid="ignore"):
        return np.abs(left - right) < _TOLERANCE * np.abs(right)


def _at_most(left: Floats, right: Floats) -> Floats:
    return _unless_unknown((left <= right) | _close(left, right), left, right)


def _less(left: Floats, right: Floats) -> Floats:
    return _unless_unknown((left < right) & ~_close(left, right), left, right)


def _sin(angle_deg: Floats) -> Floats:
    """Rounding makes it exactly 0 and 1 at the right angles, and adding 0.0 turns -0 into 0."""
    return np.asarray(np.sin(np.radians(angle_deg)).round(15) + 0.0)


def _cos(angle_deg: Floats) -> Floats:
    return np.asarray(np.cos(np.radians(angle_deg)).round(15) + 0.0)


def _normal_deviate(probability: float) -> float:
    """The standard normal value that is exceeded with this probability."""
    if 0 < probability < 1:
        return NormalDist().inv_cdf(1 - probability)
    return np.nan


FUNCTIONS: dict[str, Callable[..., Floats]] = {
    # Operators. `and`, `or` and `if` are in the evaluator, since they may skip an operand.
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": lambda base, exponent: _unless_unknown(base**exponent, base, exponent),
    "neg": np.negative,
    "not": lambda flag: 1 - flag,
    "==": lambda left, right: _unless_unknown(left == right, left, right),
    "!=": lambda left, right: _unless_unknown(left != right, left, right),
    "<": _less,
    "<=": _at_most,
    ">": lambda left, right: _less(right, left),
    ">=": lambda left, right: _at_most(right, left),
    # Arithmetic.
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "pi": lambda: np.asarray(np.pi),
    "floor": np.floor,
    "ceil": np.ceil,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "clip": lambda value, low, high: np.minimum(np.maximum(value, low), high),
    "hypot": lambda *values: np.sqrt(sum(value * value for value in values)),
    "positive": lambda value: np.where(value > 0, value, np.nan),
    # Trigonometry, in degrees.
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle_deg: np.tan(np.radians(angle_deg)),
    "asin": lambda ratio: np.degrees(np.arcsin(ratio)),
    "acos": lambda ratio: np.degrees(np.arccos(ratio)),
    "atan2": lambda y, x: np.degrees(np.arctan2(y, x)),
    # Statistics and physics.
    "normal_deviate": np.vectorize(_normal_deviate, otypes=[float]),
    "changed_tension": changed_tension,
    "tip_flexibility": tip_flexibility,
    "catenary_sag": catenary.sag_m,
    "catenary_length": catenary.length_m,
    "catenary_low_point": catenary.low_point_m,
    "catenary_support_ratio": catenary.support_ratio,
    "catenary_height": catenary.height_m,
    "catenary_at_slope": catenary.nearest_m,
}
