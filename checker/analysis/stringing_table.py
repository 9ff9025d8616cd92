"""What a crew needs to sag a new wire: its tension and sag at the day's temperature."""

import math
from typing import NamedTuple

import numpy as np

from checker.analysis.nonlinear import as_strung_dan
from checker.network.table import Floats
from checker.physics.catenary import sag_m
from checker.sheet.sheet import Sheet

_STEP_C = 5
_ABOVE_MEAN_C = 25  # a wire in the sun is well over the air's mean temperature
_MOST_TEMPERATURES = 10
# From the stringing state, which is before creep and honours a tension declared for it.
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
    temperatures_c = _temperatures_c(sheet)
    by_cable = [sheet.numbers("cable", _TENSION.format(temperature_c=t)) for t in temperatures_c]
    shape = len(temperatures_c), sheet.table("cable").size
    nonlinear = sheet.flags("cable", "nonlinear")[:, np.newaxis]
    curved_dan, linear_dan = as_strung_dan(sheet, temperatures_c), np.reshape(by_cable, shape).T
    horizontal_dan = np.where(nonlinear, curved_dan, linear_dan)[sheet.rows("wire", "cable")]
    length_m, rise_m, weight_dan_per_m = (
        sheet.numbers("wire", formula)[:, np.newaxis]
        for formula in ("span.length_m", "rise_m", "cable.weight_dan_per_m")
    )
    sags_m = sag_m(length_m, rise_m, horizontal_dan / weight_dan_per_m)
    return StringingTable(temperatures_c, horizontal_dan, sags_m)


def _temperatures_c(sheet: Sheet) -> list[int]:
    minimum_c, mean_c = (
        float(sheet.numbers("state", "temperature_c")[sheet.pack.states.index(state)])
        for state in ("min_temp", "stringing")
    )
    if math.isnan(mean_c):
        return []
    low_c, high_c = float(np.fmin(minimum_c, mean_c)), mean_c + _ABOVE_MEAN_C
    step_c = _STEP_C * math.ceil((high_c - low_c) / _STEP_C / (_MOST_TEMPERATURES - 1))
    return list(range(math.floor(low_c / step_c) * step_c, math.floor(high_c) + 1, step_c))
