"""The sheet's tables of what bears on a structure in each load case: wires, and fittings.

These tables only say which wire or item acts in which case, and how. The forces themselves are
formulas of `rules/mechanics`.
"""

import numpy as np

from checker.network.table import NO_ROW, Floats, Rows, Table, owned_rows
from checker.network.weather_states import row_in_state
from checker.sheet.sheet import Methods, Sheet


def _load_table(sheet: Sheet) -> Table:
    """One row for each wire of the structure in each case."""
    cases = sheet.table("case")
    case, attachment = _in_each_case(sheet, "attachment")
    breaks_first = cases.links["first_broken"][case] == attachment
    breaks_second = cases.links["second_broken"][case] == attachment

    side = _side_of_unbalance(sheet, case, attachment)
    side[breaks_first] = sheet.given("case", "first_side")[case[breaks_first]]
    side[breaks_second] = sheet.given("case", "second_side")[case[breaks_second]]

    state_count = len(sheet.pack.states)
    pull_state = sheet.rows("case", "hypothesis", "state")[case]
    along_state = _along_states(sheet, case, attachment)
    links = {
        "case": case,
        "hypothesis": cases.links["hypothesis"][case],
        "attachment": attachment,
        "pull": row_in_state(attachment, pull_state, state_count),
        "along": row_in_state(attachment, along_state, state_count),
    }
    return Table(len(case), links, {"broken": breaks_first | breaks_second, "side": side})


def _fitting_load_table(sheet: Sheet) -> Table:
    """One row for each piece of equipment and each stated load of the structure in each case."""
    equipment_case, equipment = _in_each_case(sheet, "equipment")
    stated_case, stated = _in_each_case(sheet, "stated_load")
    case = np.concatenate([equipment_case, stated_case])
    links = {
        "case": case,
        "hypothesis": sheet.rows("case", "hypothesis")[case],
        "equipment": np.concatenate([equipment, np.full(len(stated), NO_ROW)]),
        "stated_load": np.concatenate([np.full(len(equipment), NO_ROW), stated]),
    }
    return Table(len(case), links)


def _in_each_case(sheet: Sheet, subject: str) -> tuple[Rows, Rows]:
    """Pairs each case with each row of the subject that is on its structure: (case, row)."""
    structure_count = sheet.table("structure").size
    of_case = sheet.rows("case", "structure")
    return owned_rows(sheet.rows(subject, "structure"), structure_count, of_case)


def _side_of_unbalance(sheet: Sheet, case: Rows, attachment: Rows) -> Floats:
    """For each load, 1 if the unbalance pulls its wire ahead, -1 if back, and 0 if it cannot."""
    stop = sheet.rows("attachment", "stop")[attachment]
    unbalance_deg = sheet.given("case", "unbalance_deg")[case]
    off_axis_deg = unbalance_deg - sheet.numbers("stop", "turn_deg")[stop]
    side = np.where(np.sin(np.radians(off_axis_deg)) < 0, -1.0, 1.0)
    # At a terminal a wire can only pull toward its one span. Were it to pull against the
    # unbalance, two routes that end on one pole would cancel each other.
    side[(sheet.rows("attachment", "back")[attachment] == NO_ROW) & (side < 0)] = 0
    side[(sheet.rows("attachment", "ahead")[attachment] == NO_ROW) & (side > 0)] = 0
    return side


def _along_states(sheet: Sheet, case: Rows, attachment: Rows) -> Rows:
    """For each load, the weather state in which its wire pulls along the line.

    That is its case's state, except where routes meet: there each route takes the state in which
    it pulls hardest.
    """
    stop = sheet.rows("attachment", "stop")[attachment]
    state = sheet.rows("case", "along_state")[case]
    of_hypothesis = sheet.rows("case", "hypothesis")[case]
    at_junction = ~sheet.flags("stop", "structure.routes <= 1")[stop]
    for number, hypothesis in enumerate(sheet.pack.definition.hypotheses.values()):
        chosen = at_junction & (of_hypothesis == number)
        if not (hypothesis.along and chosen.any()):
            continue
        moments_dan_m = [
            sheet.numbers("stop", f"abs(attachments.sum({name}.along_dan * height_m))")
            for name in hypothesis.along
        ]
        states = np.array([sheet.pack.states.index(name) for name in hypothesis.along])
        hardest = states[np.argmax(moments_dan_m, axis=0)]
        state[chosen] = hardest[stop[chosen]]
    return state


LOADS = Methods(tables={"load": _load_table, "fitting_load": _fitting_load_table})
