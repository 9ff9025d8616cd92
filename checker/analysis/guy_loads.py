"""Each guy's tension in each load case by the hand method, and which guys share an anchor.

Of the guys on one anchor the highest is called its leader. The anchor's verdicts go on that guy.
"""

import numpy as np
from numpy.typing import NDArray

from checker.analysis.shafts import guys_of, links_of, rows_of_cases, solved_column
from checker.network.table import Flags, Rows, Table, owned_rows
from checker.physics.pole import guy_statics
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet


def _guy_load_table(sheet: Sheet) -> Table:
    """One row for each guy in each case of its own pole."""
    first_pole_cases = np.flatnonzero(sheet.rows("case", "first_pole") == sheet.rows("case"))
    place, guy = owned_rows(
        sheet.rows("guy", "structure"),
        sheet.table("structure").size,
        sheet.rows("case", "structure")[first_pole_cases],
    )
    pole = sheet.numbers("guy", "pole_number - 1 if structure.by_pole else 0").astype(np.intp)
    case = first_pole_cases[place] + pole[guy]
    links = {
        "case": case,
        "guy": guy,
        "hypothesis": sheet.rows("case", "hypothesis")[case],
        # A structure's guys are consecutive rows, here as in their own table.
        "leader": np.arange(len(guy)) + sheet.once(_leaders)[guy] - guy,
    }
    return Table(len(guy), links)


def _leaders(sheet: Sheet) -> Rows:
    """For each guy, the row of the highest guy on its anchor."""
    structure = sheet.rows("guy", "structure")
    one, other = owned_rows(structure, sheet.table("structure").size, structure)
    shared = _share_an_anchor(sheet, one, other)
    # Of guys at one height the steepest leads, as its anchor holds least.
    highest_first = np.lexsort(
        (-sheet.numbers("guy", "angle_deg"), sheet.numbers("guy", "below_top_m"))
    )
    # Each guy takes the best rank among those that it shares with, until no rank changes.
    rank = np.argsort(highest_first)
    while True:
        best_rank = rank.copy()
        np.minimum.at(best_rank, one[shared], rank[other[shared]])
        if (best_rank == rank).all():
            return highest_first[rank]
        rank = best_rank


def _share_an_anchor(sheet: Sheet, one: Rows, other: Rows) -> Flags:
    """For each pair of guys, whether they end at the same spot or name the same anchor."""
    spot_m = _anchor_spots_m(sheet)
    name = sheet.given("guy", "anchor")
    pole = sheet.numbers("guy", "pole_number")
    is_near = np.abs(spot_m[one] - spot_m[other]) <= sheet.numbers("site", "same_anchor_m")[0]
    is_placed = ~sheet.flags("guy", "counted")
    same_spot = is_near & is_placed[one] & is_placed[other]

    # A guy that is repeated on each pole of a frame has its named anchor repeated with it.
    names_its_pole = np.array([guy.pole is not None for guy in sheet.table("guy").records], bool)
    comparable = (pole[one] == pole[other]) | (names_its_pole[one] & names_its_pole[other])
    same_name = (name[one] == name[other]) & comparable
    return np.asarray(same_spot | same_name | (one == other))


def _anchor_spots_m(sheet: Sheet) -> NDArray[np.complex128]:
    """Where each guy meets the ground, as x + iy from the centre of its structure."""
    bearing_rad = np.radians(sheet.numbers("guy", "bearing_deg"))
    from_pole_m = sheet.numbers("guy", "reach_m") * np.exp(1j * bearing_rad)
    return np.asarray(sheet.numbers("guy", "pole_offset_m") + from_pole_m, np.complex128)


def _anchor_gap(sheet: Sheet) -> dict[str, Column]:
    """How far each guy ends from where its leader does."""
    spot_m = _anchor_spots_m(sheet)
    return {"guy.anchor_gap_m": Column(np.abs(spot_m - spot_m[sheet.once(_leaders)]))}


def _leads_anchor(sheet: Sheet) -> dict[str, Column]:
    is_leader = sheet.once(_leaders) == sheet.rows("guy")
    return {"guy.leads_anchor": Column(is_leader.astype(float))}


def _static_tension(sheet: Sheet) -> dict[str, Column]:
    """Each guy's tension if the guys take the whole moment, with no help from the pole."""
    cases = np.flatnonzero(sheet.flags("case", "structure.guyed"))
    moment_x_dan_m = sheet.numbers("case", "moment_x_dan_m + unplaced_moment_x_dan_m")[cases]
    moment_y_dan_m = sheet.numbers("case", "moment_y_dan_m + unplaced_moment_y_dan_m")[cases]
    tolerance_rad = float(np.radians(sheet.numbers("site", "one_plane_deg")[0]))
    tension_dan = guy_statics(
        moment_x_dan_m, moment_y_dan_m, guys_of(sheet, cases), tolerance_rad, links_of(sheet, cases)
    )
    _, guy_loads = rows_of_cases(sheet, "guy_load", cases)
    return {"guy_load.static_dan": solved_column(sheet, "guy_load", guy_loads, tension_dan)}


GUY_LOADS = Methods(
    tables={"guy_load": _guy_load_table},
    solvers={
        "guy.leads_anchor": _leads_anchor,
        "guy.anchor_gap_m": _anchor_gap,
        "guy_load.static_dan": _static_tension,
    },
)
