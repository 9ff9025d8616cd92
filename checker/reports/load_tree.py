"""Load trees: the list of all the forces on a structure in one load case.

The forces are read from a report's sheet, and nothing is computed anew. The report's table of loads
and the picture of a pole both show them.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.analysis.shafts import rows_of_cases
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.network.table import NO_ROW, Rows
from checker.sheet.sheet import Sheet
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report

_COMPONENTS = ("x_dan", "y_dan", "vertical_dan")
_WIRE_OFFSET = "position.offset_m * cos(stop.turn_deg)"
_FITTING_OFFSET = (
    "equipment.offset_m if has(equipment) and not given(equipment.azimuth_deg) else offset_x_m"
)


class Force(NamedTuple):
    """One force, with its load factors. x runs across the structure's first route, y along it."""

    source: Text
    height_m: float
    offset_m: float
    """From the structure's axis, toward x."""
    x_dan: float
    y_dan: float
    vertical_dan: float


_IndexedForces = Iterator[tuple[int, Force]]
"""Forces, each with the index of its load case among those that were asked for."""


def load_trees(report: Report, cases: Sequence[int]) -> list[list[Force]]:
    """For each of these rows of the table of load cases, the forces on the whole structure.

    The wires come first, then the equipment and the stated loads, and last the wind on the poles.
    """
    if not len(cases):
        return []
    rows = np.array(cases, np.intp)
    trees: list[list[Force]] = [[] for _ in cases]
    for read_forces in (_wire_forces, _fitting_forces, _pole_wind_forces):
        for index, force in read_forces(report, rows):
            trees[index].append(force)
    return trees


def _wire_forces(report: Report, cases: Rows) -> _IndexedForces:
    sheet = report.sheet
    case_indexes, loads = rows_of_cases(sheet, "load", cases)
    attachments = sheet.rows("load", "attachment")[loads]
    places = _read_rows(sheet, "attachment", attachments, "height_m", _WIRE_OFFSET)
    components = _read_rows(sheet, "load", loads, *_COMPONENTS)
    is_broken = sheet.numbers("load", "broken")[loads]
    names = _wire_names(report, attachments)
    for row, case_index in enumerate(case_indexes.tolist()):
        name = names[row]
        if is_broken[row]:
            name += Message("load_tree.broken_wire")
        yield case_index, Force(name, *places[row], *components[row])


def _wire_names(report: Report, attachments: Rows) -> list[Text]:
    """Each wire by its route, its role and its number, such as "R1 phase 2"."""
    sheet = report.sheet
    route_rows = sheet.rows("attachment", "stop", "route")
    position_rows = sheet.rows("attachment", "position")
    numbers = sheet.numbers("attachment", "number")
    positions = sheet.table("position").records
    names = []
    for attachment in attachments:
        route = report.project.design.routes[route_rows[attachment]]
        role = keyword_name(positions[position_rows[attachment]].role)
        names.append(verbatim(f"{route.id} ") + role + verbatim(f" {numbers[attachment]:.0f}"))
    return names


def _fitting_forces(report: Report, cases: Rows) -> _IndexedForces:
    """The forces of the equipment, and the loads that the design states."""
    sheet = report.sheet
    case_indexes, loads = rows_of_cases(sheet, "fitting_load", cases)
    figures = _read_rows(sheet, "fitting_load", loads, "height_m", _FITTING_OFFSET, *_COMPONENTS)
    equipment_rows = sheet.rows("fitting_load", "equipment")[loads].tolist()
    for row, case_index in enumerate(case_indexes.tolist()):
        name: Text
        if equipment_rows[row] == NO_ROW:
            name = Message("load_tree.stated_load")
        else:
            name = verbatim(sheet.table("equipment").records[equipment_rows[row]].item)
        yield case_index, Force(name, *figures[row])


def _pole_wind_forces(report: Report, cases: Rows) -> _IndexedForces:
    """The wind on the pole, or on each pole of a frame whose poles are solved one by one."""
    figures = _read_rows(
        report.sheet,
        "case",
        cases,
        "windy",
        "structure.poles if by_pole else 1",
        "structure.frame_spacing_m if by_pole else 0",
        "structure.centroid_m",
        "pole_wind_dan * wind_x",
        "pole_wind_dan * wind_y",
    )
    for case_index, (windy, pole_count, spacing_m, height_m, x_dan, y_dan) in enumerate(figures):
        if not windy:
            continue
        for pole in range(int(pole_count)):
            if pole_count > 1:
                name = Message("load_tree.wind_on_pole_of_frame", number=pole + 1)
            else:
                name = Message("load_tree.wind_on_pole")
            offset_m = (pole - (pole_count - 1) / 2) * spacing_m
            yield case_index, Force(name, height_m, offset_m, x_dan, y_dan, 0)


def _read_rows(sheet: Sheet, subject: str, rows: Rows, *formulas: str) -> list[list[float]]:
    """For each of these rows, the value of each formula."""
    columns = [sheet.numbers(subject, formula)[rows] for formula in formulas]
    values: list[list[float]] = np.column_stack(columns).tolist()
    return values
