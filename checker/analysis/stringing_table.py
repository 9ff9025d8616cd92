"""What a crew needs to sag a new wire: its tension and sag at the day's temperature."""

import math
from typing import NamedTuple

import numpy as np

from checker.analysis.nonlinear import as_strung_dan
from checker.network.table import Floats
from checker.physics.catenary import sag_m
from checker.sheet.sheet import Sheet

_STEP_C = 5
# A wire in the sun is well over the air's mean temperature.
_ABOVE_MEAN_C = 25
_MOST_TEMPERATURES = 10
# The change starts from the stringing state, which is before creep and honours a declared tension.
_TENSION = (
    "changed_tension(ruling_span_m, conductor.stiffness_dan, conductor.expansion_per_c,"
    " stringing.horizontal_dan, weight_dan_per_m, weight_dan_per_m,"
    " {temperature_c} - stringing.state.temperature_c)"
)


class StringingTable(NamedTuple):
    """A row for each wire and a column for each temperature; NaN where data is lacking."""

    temperatures_c: list[int]
    horizontal_dan: Floats
    sag_m: Floats


def stringing_table(sheet: Sheet) -> StringingTable:
    """Every wire's tension and sag, at temperatures that cover a day of stringing."""
    temperatures_c = _temperatures_c(sheet)
    horizontal_dan = _tensions_dan(sheet, temperatures_c)[sheet.rows("wire", "cable")]
    length_m = sheet.numbers("wire", "span.length_m")[:, np.newaxis]
    rise_m = sheet.numbers("wire", "rise_m")[:, np.newaxis]
    weight_dan_per_m = sheet.numbers("wire", "cable.weight_dan_per_m")[:, np.newaxis]
    sags_m = sag_m(length_m, rise_m, horizontal_dan / weight_dan_per_m)
    return StringingTable(temperatures_c, horizontal_dan, sags_m)


def _tensions_dan(sheet: Sheet, temperatures_c: list[int]) -> Floats:
    """The horizontal tension, with a row for each cable and a column for each temperature."""
    linear_dan = np.empty((sheet.table("cable").size, len(temperatures_c)))
    for column, temperature_c in enumerate(temperatures_c):
        linear_dan[:, column] = sheet.numbers("cable", _TENSION.format(temperature_c=temperature_c))
    is_nonlinear = sheet.flags("cable", "nonlinear")[:, np.newaxis]
    return np.where(is_nonlinear, as_strung_dan(sheet, temperatures_c), linear_dan)


def _temperatures_c(sheet: Sheet) -> list[int]:
    """Round temperatures from the site's lowest to a wire's in the sun; none if it is unknown."""
    of_state_c = sheet.numbers("state", "temperature_c")
    minimum_c = float(of_state_c[sheet.pack.states.index("min_temp")])
    mean_c = float(of_state_c[sheet.pack.states.index("stringing")])
    if math.isnan(mean_c):
        return []
    low_c = float(np.fmin(minimum_c, mean_c))
    high_c = mean_c + _ABOVE_MEAN_C
    step_c = _STEP_C * math.ceil((high_c - low_c) / _STEP_C / (_MOST_TEMPERATURES - 1))
    return list(range(math.floor(low_c / step_c) * step_c, math.floor(high_c) + 1, step_c))
