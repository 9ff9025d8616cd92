"""Searches for a cable's daily tension where the design does not state it.

A design may give the tension as strung, which creep then lowers, or give none and ask for the
highest that the pack allows. Each search tries tensions on copies of the sheet, so its creep and
wind are exactly those of the verdicts.
"""

import numpy as np

from checker.analysis.nonlinear import nonlinear_tensions
from checker.network.table import Flags, Floats, Rows
from checker.packs.expression import parse
from checker.packs.schema import Rule
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

_MOST_SECANT_STEPS = 40
_PRECISION = 1e-10
# This leaves the governing state's utilisation just under 1, and not just over.
_MARGIN = 1e-8
_LOWERING_FACTOR = 0.7
_MOST_LOWERINGS = 10
_BISECTIONS = 16
# The subjects whose rules a cable's tension can break, with the links that lead to the cable.
_LINKS_TO_CABLE = {"cable": (), "tension": ("cable",), "catenary": ("wire", "cable")}


def _settled_tension(sheet: Sheet) -> dict[str, Column]:
    """The daily tension, after creep, of each cable whose tension is given as strung."""
    tension = _tension_where_ratio_is_one(
        sheet,
        cables="fixed_as_strung",
        start="strung_tension_dan",
        ratio="stringing.computed_dan / strung_tension_dan",
    )
    return {"cable.settled_tension_dan": tension}


def _highest_tension(sheet: Sheet) -> dict[str, Column]:
    """The highest daily tension that keeps to each state's limit and to the binding rules."""
    at_limit = _tension_where_ratio_is_one(
        sheet, cables="free", start="daily.limit_dan", ratio="tensions.max(checked_dan / limit_dan)"
    )
    tension_dan = at_limit.values * (1 - _MARGIN)
    for rule in _rules_broken_at(sheet, tension_dan):
        tension_dan = _lowered_to_pass(sheet, rule, tension_dan)
    return {"cable.highest_tension_dan": Column(tension_dan, at_limit.marks)}


def _rules_broken_at(sheet: Sheet, tension_dan: Floats) -> list[Rule]:
    """The binding rules that fail at these tensions, on a cable whose tension is ours to choose."""
    is_free = sheet.flags("cable", "free")
    trial = _with_daily_tension(sheet, tension_dan)
    broken = []
    for rule in sheet.pack.definition.rules.values():
        if rule.advisory or rule.each not in _LINKS_TO_CABLE:
            continue
        if (is_free & _fails(trial, rule)).any():
            broken.append(rule)
    return broken


def _with_daily_tension(sheet: Sheet, tension_dan: Floats) -> Sheet:
    """A copy of the sheet in which every cable has this daily tension."""
    trial = sheet.assuming("cable", "daily_tension_dan", tension_dan)
    return trial.assuming("cable", "highest_tension_dan", tension_dan)


def _tension_where_ratio_is_one(sheet: Sheet, *, cables: str, start: str, ratio: str) -> Column:
    """The daily tension at which a ratio is 1; NaN where the search does not converge.

    The arguments are formulas: which cables to search, the first tension to try, and the ratio.
    The ratio's logarithm is nearly straight in the tension's, so a secant on those is quick.
    """

    def ratio_at(log_tension: Floats) -> Column:
        return _with_daily_tension(sheet, np.exp(log_tension)).evaluate("cable", parse(ratio))

    wanted = sheet.flags("cable", cables)
    with np.errstate(all="ignore"):
        last_guess = np.log(sheet.numbers("cable", start))
        first_ratio = ratio_at(last_guess)
        last_error = np.log(first_ratio.values)
        guess = last_guess - last_error
        for _ in range(_MOST_SECANT_STEPS):
            error = np.log(ratio_at(guess).values)
            pending = wanted & (np.abs(error) > _PRECISION)
            if not pending.any():
                break
            slope = np.clip((error - last_error) / (guess - last_guess), 0.05, 2)
            step = np.clip(error / np.nan_to_num(slope, nan=1.0), -0.5, 0.5)
            last_guess = guess
            last_error = error
            guess = np.where(pending, guess - step, guess)
        tension_dan = np.where(np.abs(error) <= _PRECISION, np.exp(guess), np.nan)
    return Column(tension_dan, first_ratio.marks)


def _lowered_to_pass(sheet: Sheet, rule: Rule, tension_dan: Floats) -> Floats:
    """Lowers each tension just until the rule passes.

    A tension stays as it is if no lower one would help, as with a limit on sag.
    """
    passing_dan = failing_dan = tension_dan
    for _ in range(_MOST_LOWERINGS):
        still_fails = _fails(_with_daily_tension(sheet, passing_dan), rule)
        if not still_fails.any():
            break
        failing_dan = np.where(still_fails, passing_dan, failing_dan)
        passing_dan = np.where(still_fails, passing_dan * _LOWERING_FACTOR, passing_dan)
    for _ in range(_BISECTIONS):
        middle_dan = (passing_dan + failing_dan) / 2
        fails = _fails(_with_daily_tension(sheet, middle_dan), rule)
        passing_dan = np.where(fails, passing_dan, middle_dan)
        failing_dan = np.where(fails, middle_dan, failing_dan)
    return np.where(still_fails, tension_dan, passing_dan)


def _fails(sheet: Sheet, rule: Rule) -> Flags:
    """For each cable, whether the rule surely fails on it."""
    formula = (
        f"({rule.when or 'true'}) and ({rule.declared or 'true'})"
        f" and not ({rule.exempt or 'false'}) and not ({rule.advisory_when})"
        f" and not ({rule.check})"
    )
    cable: Rows = sheet.rows(rule.each, *_LINKS_TO_CABLE[rule.each])
    failing = cable[sheet.numbers(rule.each, formula) == 1]
    return np.bincount(failing, minlength=sheet.table("cable").size) > 0


STRINGING = Methods(
    solvers={
        "cable.settled_tension_dan": _settled_tension,
        "cable.highest_tension_dan": _highest_tension,
        "tension.nonlinear_dan": nonlinear_tensions,
    }
)
