"""An engineer's calculator for the numbers that an explanation prints, in English.

Its functions are worked out here from their definitions, and share no code with Apoyo's. As in the
textbooks, `a` is a span, `h` its rise and `c` the catenary's parameter.
"""

import math
import re
from statistics import NormalDist

from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar

_NUMBER = re.compile(r"(?<![\w.])\d+\.?\d*(?:e[-+]\d+)?")
_ROUNDING = 5e-5  # five figures
# fmt: off
_KEYS = {
    "×": "*", "−": "-", "²": "**2", "³": "**3", "^": "**", "√": "sqrt", "π": "pi", "≤": "<=",
    "≥": ">=", "«": "'", "»": "'", " is not ": " != ", " is ": " == ", "∞": "inf", "e**": "E**",
    "⌊": "floor(", "⌋": ")", "⌈": "ceil(", "⌉": ")", "∠(": "angle(", "arcsin": "asin",
    "arccos": "acos", "normal deviate": "normal_deviate", "change of state": "changed_tension",
    "sag(": "catenary_sag(", "height of the wire": "catenary_height",
    "vertex": "catenary_low_point",
    "point of slope": "catenary_at_slope", "arc length": "catenary_length",
    "ratio at the support": "catenary_support_ratio", "tip flexibility": "tip_flexibility",
}
# fmt: on


def _vertex(a, h, c):
    return a / 2 - c * math.asinh(h / (2 * c * math.sinh(a / (2 * c))))


def _height(a, h, c, x):
    return c * (math.cosh((x - _vertex(a, h, c)) / c) - math.cosh(_vertex(a, h, c) / c))


def _sag(a, h, c):
    return -minimize_scalar(lambda x: _height(a, h, c, x) - h * x / a, bounds=(0, a)).fun


def _changed_tension(a, stiffness, expansion, tension, load, new_load, warming):
    def length(t, p):
        return 2 * t / p * math.sinh(a * p / (2 * t))

    def misfit(t):
        stretch = length(t, new_load) / length(tension, load) - 1
        return stretch - (t - tension) / stiffness - expansion * warming

    return brentq(misfit, a * new_load / 20, 1e5)


def _tip_flexibility(height, ground, top, wall, load_height):
    def inertia(z):
        outer = ground + (top - ground) * z / height
        return math.pi * (outer**4 - max(outer - 2 * wall, 0) ** 4) / 64

    return quad(lambda z: (load_height - z) * (height - z) / inertia(z), 0, load_height)[0]


_FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sqrt", "floor", "ceil", "pi", "inf")},
    **{"min": min, "max": max, "abs": abs, "ln": math.log, "yes": True, "no": False},
    "E": math.e,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "acos": lambda ratio: math.degrees(math.acos(ratio)),
    "angle": lambda x, y: math.degrees(math.atan2(y, x)),
    "normal_deviate": lambda probability: NormalDist().inv_cdf(1 - probability),
    "changed_tension": _changed_tension,
    "tip_flexibility": _tip_flexibility,
    "catenary_sag": _sag,
    "catenary_height": _height,
    "catenary_low_point": _vertex,
    "catenary_at_slope": lambda a, h, c, slope: _vertex(a, h, c) + c * math.asinh(slope),
    "catenary_length": lambda a, h, c: math.hypot(h, 2 * c * math.sinh(a / (2 * c))),
    "catenary_support_ratio": lambda a, h, c: math.cosh(
        max(abs(_vertex(a, h, c)), abs(a - _vertex(a, h, c))) / c
    ),
}


def keyed(numbers):
    """What a printed formula comes to when it is keyed in."""
    numbers = re.sub(r" \{\d+ more\}", "", numbers)
    # A bar closes an absolute value if it follows a value, and otherwise it opens one.
    numbers = re.sub(r"(?<=[\d)²³∞⌋⌉])\|+", lambda bars: ")" * len(bars[0]), numbers)
    numbers = numbers.replace("|", "abs(")
    for printed, key in _KEYS.items():
        numbers = numbers.replace(printed, key)
    return eval(numbers, {"__builtins__": {}}, _FUNCTIONS)


def slack(numbers):
    """How far the rounding of its printed numbers can move a result."""
    result = keyed(numbers)
    moved = 0.0
    # The count in "{34 more}" is not a term, so it is blanked out.
    without_counts = re.sub(r"\{\d+ more\}", lambda count: " " * len(count[0]), numbers)
    for number in _NUMBER.finditer(without_counts):
        nudged = repr(float(number[0]) * (1 - _ROUNDING))
        moved += abs(keyed(numbers[: number.start()] + nudged + numbers[number.end() :]) - result)
    return max(moved, abs(result) * _ROUNDING) + 1e-9
