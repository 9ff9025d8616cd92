"""The governing state: the highest daily tension that keeps every state within its limit."""

import numpy as np

from checker.network.table import Floats
from checker.packs.expression import parse
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

_ROUNDS = 40
_PRECISION = 1e-10
_MARGIN = 1e-8  # so that the governing state's utilisation is just under 1, not just over


def _highest_tension(sheet: Sheet) -> dict[str, Column]:
    """A secant search on logarithms, where utilisation is nearly straight in the tension.

    It runs the pack's own formulas, so creep and wind are exactly those of the verdicts.
    """

    def utilisation(log_tension: Floats) -> Column:
        trial = sheet.assuming("cable", "highest_tension_dan", np.exp(log_tension))
        return trial.evaluate("cable", parse("tensions.max(checked_dan / limit_dan)"))

    free = sheet.flags("cable", "free")
    with np.errstate(all="ignore"):
        before = np.log(sheet.numbers("cable", "daily.limit_dan"))
        first = utilisation(before)
        error_before = np.log(first.values)
        now = before - error_before
        for _ in range(_ROUNDS):
            error = np.log(utilisation(now).values)
            pending = free & (np.abs(error) > _PRECISION)
            if not pending.any():
                break
            slope = np.clip((error - error_before) / (now - before), 0.05, 2)
            step = np.clip(error / np.nan_to_num(slope, nan=1.0), -0.5, 0.5)
            before, error_before, now = now, error, np.where(pending, now - step, now)
        found = np.where(np.abs(error) <= _PRECISION, np.exp(now - _MARGIN), np.nan)
    return {"cable.highest_tension_dan": Column(found, first.marks)}


STRINGING = Methods(solvers={"cable.highest_tension_dan": _highest_tension})
