"""Finds the wind that bends a pole most where several routes meet on it.

On one route the worst wind is square on to the line. At a junction each span faces its own way,
so the direction is searched for. A vector in plan is a complex number here, x + iy.
"""

import numpy as np

from checker.network.table import Flags, Floats
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

_COARSE_STEP_RAD = np.radians(10)
_HALVINGS = 12


class _WindMoments:
    """The moment at the ground of some load cases, as a function of the wind's direction."""

    def __init__(self, sheet: Sheet, cases: Flags) -> None:
        loads = np.flatnonzero(cases[sheet.rows("load", "case")])
        place_of_case = np.cumsum(cases) - 1
        case = np.tile(place_of_case[sheet.rows("load", "case")[loads]], 2)

        def back_then_ahead(formula: str) -> Floats:
            back = sheet.numbers("load", formula.format(side="back"))[loads]
            ahead = sheet.numbers("load", formula.format(side="ahead"))[loads]
            return np.concatenate([back, ahead])

        # Wires that share a normal are summed first, so the search costs by span and not by wire.
        # A complex number serves as the pair (case, normal) that np.unique groups by.
        normal_deg = back_then_ahead("attachment.stop.{side}_normal_deg")
        spans, span = np.unique(case + 1j * np.nan_to_num(normal_deg), return_inverse=True)
        self._case_of_span = spans.real.astype(np.intp)
        self._normal = np.exp(1j * np.radians(spans.imag))
        wire_moment_dan_m = back_then_ahead("{side}_wind_dan * attachment.height_m")
        self._square_on_dan_m = np.bincount(span, wire_moment_dan_m)

        still_x_dan_m = sheet.numbers("case", "still_moment_x_dan_m")[cases]
        still_y_dan_m = sheet.numbers("case", "still_moment_y_dan_m")[cases]
        self._still_dan_m = still_x_dan_m + 1j * still_y_dan_m
        # The wind on the pole and on its fittings is the same from every side.
        self._on_pole_dan_m = sheet.numbers("case", "bluff_wind_moment_dan_m")[cases]
        self.case_count = len(self._still_dan_m)

    def moment_dan_m(self, direction_rad: Floats) -> Floats:
        """The size of each case's moment, with its wind blowing toward this direction."""
        wind = np.exp(1j * direction_rad)
        facing = (wind[self._case_of_span] * self._normal.conj()).real
        on_spans = self._square_on_dan_m * facing * np.abs(facing) * self._normal
        x_dan_m = np.bincount(self._case_of_span, on_spans.real, self.case_count)
        y_dan_m = np.bincount(self._case_of_span, on_spans.imag, self.case_count)
        total = self._still_dan_m + self._on_pole_dan_m * wind + x_dan_m + 1j * y_dan_m
        return np.asarray(np.abs(total))

    def worst_of(self, directions_rad: list[Floats]) -> Floats:
        """For each case, the one of these directions that gives the greatest moment."""
        worst = np.argmax([self.moment_dan_m(direction) for direction in directions_rad], axis=0)
        return np.asarray(np.array(directions_rad)[worst, np.arange(self.case_count)])


def _worst_wind(sheet: Sheet) -> dict[str, Column]:
    """Tries the whole compass in coarse steps, then closes in on the worst by halving the step."""
    searched = sheet.flags("case", "structure.routes > 1 and windy and not given(aim_deg)")
    moments = _WindMoments(sheet, searched)

    compass_rad = np.arange(0, 2 * np.pi, _COARSE_STEP_RAD)
    worst_rad = moments.worst_of([np.full(moments.case_count, angle) for angle in compass_rad])
    for halving in range(1, _HALVINGS + 1):
        step_rad = _COARSE_STEP_RAD / 2**halving
        worst_rad = moments.worst_of([worst_rad, worst_rad - step_rad, worst_rad + step_rad])

    worst_deg = np.full(len(searched), np.nan)
    worst_deg[searched] = np.degrees(worst_rad) % 360
    return {"case.worst_wind_deg": Column(worst_deg)}


WIND_DIRECTION = Methods(solvers={"case.worst_wind_deg": _worst_wind})
