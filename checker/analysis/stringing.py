"""Daily tensions that must be searched for: from one as strung, or the highest that is allowed.

Each search runs the pack's own formulas, so creep and wind are exactly those of the verdicts.
"""

import numpy as np

from checker.analysis.nonlinear import nonlinear_tensions
from checker.network.table import Flags, Floats, Rows
from checker.packs.expression import parse
from checker.packs.schema import Rule
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

_ROUNDS = 40
_PRECISION = 1e-10
_MARGIN = 1e-8  # so that the governing state's utilisation is just under 1, not just over
_EASING, _MOST_EASINGS, _HALVINGS = 0.7, 10, 16
_TO_CABLE = {"cable": (), "tension": ("cable",), "catenary": ("wire", "cable")}


def _settled_tension(sheet: Sheet) -> dict[str, Column]:
    ratio = "stringing.computed_dan / strung_tension_dan"
    found = _search(sheet, "fixed_as_strung", "strung_tension_dan", ratio)
    return {"cable.settled_tension_dan": found}


def _highest_tension(sheet: Sheet) -> dict[str, Column]:
    found = _search(sheet, "free", "daily.limit_dan", "tensions.max(checked_dan / limit_dan)")
    tension_dan = found.values * (1 - _MARGIN)
    rules = sheet.pack.definition.rules.values()
    binding = [rule for rule in rules if rule.each in _TO_CABLE and not rule.advisory]
    free, trial = sheet.flags("cable", "free"), _at(sheet, tension_dan)
    for rule in [rule for rule in binding if (free & _breaks(trial, rule)).any()]:
        tension_dan = _eased(sheet, rule, tension_dan)
    return {"cable.highest_tension_dan": Column(tension_dan, found.marks)}


def _at(sheet: Sheet, daily_tension_dan: Floats) -> Sheet:
    trial = sheet.assuming("cable", "daily_tension_dan", daily_tension_dan)
    return trial.assuming("cable", "highest_tension_dan", daily_tension_dan)


def _search(sheet: Sheet, cables: str, start: str, ratio: str) -> Column:
    """The daily tension at which a ratio is 1, by a secant on its nearly straight logarithm."""

    def ratio_at(log_tension: Floats) -> Column:
        return _at(sheet, np.exp(log_tension)).evaluate("cable", parse(ratio))

    wanted = sheet.flags("cable", cables)
    with np.errstate(all="ignore"):
        before = np.log(sheet.numbers("cable", start))
        first = ratio_at(before)
        error_before = np.log(first.values)
        now = before - error_before
        for _ in range(_ROUNDS):
            error = np.log(ratio_at(now).values)
            pending = wanted & (np.abs(error) > _PRECISION)
            if not pending.any():
                break
            slope = np.clip((error - error_before) / (now - before), 0.05, 2)
            step = np.clip(error / np.nan_to_num(slope, nan=1.0), -0.5, 0.5)
            before, error_before, now = now, error, np.where(pending, now - step, now)
        return Column(np.where(np.abs(error) <= _PRECISION, np.exp(now), np.nan), first.marks)


def _eased(sheet: Sheet, rule: Rule, tension_dan: Floats) -> Floats:
    """Lower where the rule fails, if any lower tension mends it: a limit on sag, say, is left."""
    low_dan, high_dan = tension_dan, tension_dan
    for _ in range(_MOST_EASINGS):
        broken = _breaks(_at(sheet, low_dan), rule)
        if not broken.any():
            break
        high_dan = np.where(broken, low_dan, high_dan)
        low_dan = np.where(broken, low_dan * _EASING, low_dan)
    for _ in range(_HALVINGS):
        middle_dan = (low_dan + high_dan) / 2
        fails = _breaks(_at(sheet, middle_dan), rule)
        low_dan, high_dan = np.where(fails, (low_dan, middle_dan), (middle_dan, high_dan))
    return np.where(broken, tension_dan, low_dan)


def _breaks(sheet: Sheet, rule: Rule) -> Flags:
    """For each cable, whether the rule surely fails on it."""
    fails = (
        f"({rule.when or 'true'}) and ({rule.declared or 'true'})"
        f" and not ({rule.exempt or 'false'}) and not ({rule.advisory_when})"
        f" and not ({rule.check})"
    )
    cable: Rows = sheet.rows(rule.each, *_TO_CABLE[rule.each])
    failing = cable[sheet.numbers(rule.each, fails) == 1]
    return np.bincount(failing, minlength=sheet.table("cable").size) > 0


STRINGING = Methods(
    solvers={
        "cable.settled_tension_dan": _settled_tension,
        "cable.highest_tension_dan": _highest_tension,
        "tension.nonlinear_dan": nonlinear_tensions,
    }
)
