"""The tension of each guy in each load case, and which guys pull on one anchor."""

import numpy as np
from numpy.typing import NDArray

from checker.analysis.guy_places import GUY_PLACES
from checker.analysis.shafts import guys_of, links_of, of_cases, on_rows
from checker.network.table import Rows, Table, owned_rows
from checker.physics.pole import guy_statics
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet


def _guy_load_table(sheet: Sheet) -> Table:
    """Each guy in the cases of its own pole."""
    first = np.flatnonzero(sheet.rows("case", "first_pole") == sheet.rows("case"))
    owner, structures = sheet.rows("guy", "structure"), sheet.table("structure").size
    place, guy = owned_rows(owner, structures, sheet.rows("case", "structure")[first])
    pole = sheet.numbers("guy", "pole_number - 1 if structure.by_pole else 0").astype(np.intp)
    case = first[place] + pole[guy]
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
    one, other = owned_rows(structure, sheet.table("structure").size, structure)
    spot_m, name, pole = (
        _feet_m(sheet),
        sheet.given("guy", "anchor"),
        sheet.numbers("guy", "pole_number"),
    )
    near = np.abs(spot_m[one] - spot_m[other]) <= sheet.numbers("site", "same_anchor_m")[0]
    aimed = ~sheet.flags("guy", "counted")
    # A guy that is repeated on each pole of a frame has its named anchor repeated with it.
    placed = np.array([guy.pole is not None for guy in sheet.table("guy").records], bool)
    named = (name[one] == name[other]) & ((pole[one] == pole[other]) | placed[one] & placed[other])
    shared = (near & aimed[one] & aimed[other]) | named | (one == other)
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
    from_pole_m = sheet.numbers("guy", "reach_m") * np.exp(1j * bearing_rad)
    return np.asarray(sheet.numbers("guy", "pole_offset_m") + from_pole_m, np.complex128)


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
    tension_dan = guy_statics(x, y, guys_of(sheet, cases), tolerance_rad, links_of(sheet, cases))
    _, rows = of_cases(sheet, "guy_load", cases)
    return {"guy_load.static_dan": on_rows(sheet, "guy_load", rows, tension_dan)}


GUY_LOADS = GUY_PLACES | Methods(
    {"guy_load": _guy_load_table},
    {
        "guy.leads_anchor": _leads_anchor,
        "guy.anchor_gap_m": _anchor_gap,
        "guy_load.static_dan": _static,
    },
)
