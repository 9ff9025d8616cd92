"""The operators and functions of the expression language, on arrays. NaN in gives NaN out."""

from collections.abc import Callable
from functools import reduce
from statistics import NormalDist

import numpy as np

from checker.network.table import Floats
from checker.physics import catenary
from checker.physics.change_of_state import changed_tension
from checker.physics.pole import tip_flexibility

# 0.1 * 12 + 0.6 is not 1.8 in floating point, and a pole set 1.8 m deep must still comply.
_TOLERANCE = 1e-9


def _compared(holds: Callable[[Floats, Floats], object]) -> Callable[[Floats, Floats], Floats]:
    def compare(left: Floats, right: Floats) -> Floats:
        with np.errstate(invalid="ignore"):
            difference = np.where(left == right, 0.0, left - right)
        slack = _TOLERANCE * np.minimum(np.abs(left), np.abs(right))
        verdict = np.asarray(holds(difference, np.where(np.isinf(slack), 0.0, slack)))
        return np.where(np.isnan(difference), np.nan, verdict)

    return compare


def _equal(left: Floats, right: Floats) -> Floats:
    return np.where(np.isnan(left) | np.isnan(right), np.nan, left == right)


def _power(base: Floats, exponent: Floats) -> Floats:
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, base**exponent)


def _sin(angle_deg: Floats) -> Floats:
    """Exactly 0 and 1 at the right angles."""
    return np.asarray(np.round(np.sin(np.radians(angle_deg)), 15) + 0.0)


def _cos(angle_deg: Floats) -> Floats:
    return np.asarray(np.round(np.cos(np.radians(angle_deg)), 15) + 0.0)


def _normal_deviate(probability: float) -> float:
    return NormalDist().inv_cdf(1 - probability) if 0 < probability < 1 else np.nan


FUNCTIONS: dict[str, Callable[..., Floats]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": _power,
    "neg": np.negative,
    "not": lambda flag: 1 - flag,
    "==": _equal,
    "!=": lambda left, right: 1 - _equal(left, right),
    "<": _compared(lambda difference, slack: difference < -slack),
    "<=": _compared(lambda difference, slack: difference <= slack),
    ">": _compared(lambda difference, slack: difference > slack),
    ">=": _compared(lambda difference, slack: difference >= -slack),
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
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle_deg: np.tan(np.radians(angle_deg)),
    "asin": lambda ratio: np.degrees(np.arcsin(ratio)),
    "acos": lambda ratio: np.degrees(np.arccos(ratio)),
    "atan2": lambda y, x: np.degrees(np.arctan2(y, x)),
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
