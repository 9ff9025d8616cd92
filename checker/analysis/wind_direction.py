"""The worst wind direction at a lone, unguyed pole with several routes."""

import numpy as np

from checker.network.table import Floats
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

_COARSE_STEP = np.radians(10)
_HALVINGS = 12


def _worst_wind(sheet: Sheet) -> dict[str, Column]:
    """Searches the compass, then closes in. Plan vectors are complex numbers here."""
    searched = sheet.flags("case", "structure.routes > 1 and windy and not given(aim_deg)")
    load = np.flatnonzero(searched[sheet.rows("load", "case")])
    case = np.tile((np.cumsum(searched) - 1)[sheet.rows("load", "case")[load]], 2)

    def of_both_spans(formula: str) -> Floats:
        sides = (sheet.numbers("load", formula.format(side))[load] for side in ("back", "ahead"))
        return np.concatenate(list(sides))

    # Wires that share a normal are summed first: the search then costs by span, not by wire.
    normal_deg = of_both_spans("attachment.stop.{}_normal_deg")
    spans, span = np.unique(case + 1j * np.nan_to_num(normal_deg), return_inverse=True)
    owner, normal = spans.real.astype(np.intp), np.exp(1j * np.radians(spans.imag))
    square_on = np.bincount(span, of_both_spans("{}_wind_dan * attachment.height_m"))

    def of_cases(formula: str) -> Floats:
        return sheet.numbers("case", formula)[searched]

    still = of_cases("still_moment_x_dan_m") + 1j * of_cases("still_moment_y_dan_m")
    bluff = of_cases("bluff_wind_moment_dan_m")

    def severity(angle: Floats) -> Floats:
        wind = np.exp(1j * angle)
        facing = (wind[owner] * normal.conj()).real
        on_wires = square_on * facing * np.abs(facing) * normal
        x, y = (np.bincount(owner, part, len(still)) for part in (on_wires.real, on_wires.imag))
        moment = still + bluff * wind + x + 1j * y
        return np.asarray(np.abs(moment))

    def best_of(angles: list[Floats]) -> Floats:
        worst = np.argmax([severity(angle) for angle in angles], axis=0)
        return np.asarray(np.array(angles)[worst, np.arange(len(still))])

    best = best_of([np.full(len(still), angle) for angle in np.arange(0, 2 * np.pi, _COARSE_STEP)])
    for halving in range(1, _HALVINGS + 1):
        step = _COARSE_STEP / 2**halving
        best = best_of([best, best - step, best + step])
    worst_deg = np.full(len(searched), np.nan)
    worst_deg[searched] = np.degrees(best) % 360
    return {"case.worst_wind_deg": Column(worst_deg)}


WIND_DIRECTION = Methods(solvers={"case.worst_wind_deg": _worst_wind})
