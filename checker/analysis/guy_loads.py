"""The tension of each guy in each load case, and which guys pull on one anchor."""

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import NDArray

from checker.analysis.guy_places import GUY_PLACES
from checker.analysis.response import Run, first_order, second_order
from checker.analysis.shafts import guys_of, in_each_case
from checker.network.table import Rows, Table, members
from checker.physics.pole import guy_statics
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet


def _guy_load_table(sheet: Sheet) -> Table:
    case, guy = in_each_case(sheet, "guy", sheet.rows("case"))
    links = {
        "case": case,
        "guy": guy,
        "hypothesis": sheet.rows("case", "hypothesis")[case],
        # A structure's guys are consecutive rows, here as in their own table.
        "leader": np.arange(len(guy)) + sheet.once(_leaders)[guy] - guy,
    }
    return Table(len(guy), links)


def _leaders(sheet: Sheet) -> Rows:
    """For each guy, the highest on its anchor. Guys share one by name, or by ending at one spot."""
    structure = sheet.rows("guy", "structure")
    one, other = members(structure, sheet.table("structure").size, structure)
    spot_m, name = _feet_m(sheet), sheet.given("guy", "anchor")
    near = np.abs(spot_m[one] - spot_m[other]) <= sheet.numbers("site", "same_anchor_m")[0]
    counted = sheet.flags("guy", "counted")
    near &= ~counted[one] & ~counted[other]
    shared = near | (name[one] == name[other]) | (one == other)
    # Of guys at one height the steepest leads, as its anchor holds least.
    highest_first = np.lexsort(
        (-sheet.numbers("guy", "angle_deg"), sheet.numbers("guy", "below_top_m"))
    )
    rank = np.argsort(highest_first)
    while True:
        joined = rank.copy()
        np.minimum.at(joined, one[shared], rank[other[shared]])
        if (joined == rank).all():
            return highest_first[rank]
        rank = joined


def _feet_m(sheet: Sheet) -> NDArray[np.complex128]:
    bearing_rad = np.radians(sheet.numbers("guy", "bearing_deg"))
    return np.asarray(sheet.numbers("guy", "reach_m") * np.exp(1j * bearing_rad), np.complex128)


def _anchor_gap(sheet: Sheet) -> dict[str, Column]:
    feet_m = _feet_m(sheet)
    return {"guy.anchor_gap_m": Column(np.abs(feet_m - feet_m[sheet.once(_leaders)]))}


def _leads_anchor(sheet: Sheet) -> dict[str, Column]:
    return {"guy.leads_anchor": Column((sheet.once(_leaders) == sheet.rows("guy")).astype(float))}


def _static(sheet: Sheet) -> dict[str, Column]:
    cases = np.flatnonzero(sheet.flags("case", "structure.guyed"))
    x, y = (
        sheet.numbers("case", f"moment_{a}_dan_m + unplaced_moment_{a}_dan_m")[cases] for a in "xy"
    )
    tolerance_rad = float(np.radians(sheet.numbers("site", "one_plane_deg")[0]))
    return {"guy_load.static_dan": Column(guy_statics(x, y, guys_of(sheet, cases), tolerance_rad))}


def _solved(name: str, order: Callable[[Sheet], Run], sheet: Sheet) -> dict[str, Column]:
    run = sheet.once(order)
    tension_dan = np.full(sheet.table("guy_load").size, np.nan)
    tension_dan[np.isin(sheet.rows("guy_load", "case"), run.cases)] = run.found.guy_tension_dan
    return {name: Column(tension_dan)}


GUY_LOADS = GUY_PLACES | Methods(
    {"guy_load": _guy_load_table},
    {
        "guy.leads_anchor": _leads_anchor,
        "guy.anchor_gap_m": _anchor_gap,
        "guy_load.static_dan": _static,
        "guy_load.linear_dan": partial(_solved, "guy_load.linear_dan", first_order),
        "guy_load.elastic_dan": partial(_solved, "guy_load.elastic_dan", second_order),
    },
)
