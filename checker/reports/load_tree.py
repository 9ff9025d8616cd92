"""The forces on a structure in one load case, read from the sheet."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.analysis.shafts import of_cases
from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.network.table import NO_ROW, Rows
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report

_FORCES = ("x_dan", "y_dan", "vertical_dan")


class Force(NamedTuple):
    """x runs across the structure's first route, y along it; the load factors are included."""

    source: Text
    height_m: float
    offset_m: float
    """From the structure's axis, toward x."""
    x_dan: float
    y_dan: float
    vertical_dan: float


def load_trees(report: Report, cases: Sequence[int]) -> list[list[Force]]:
    """Each case's wires, equipment, stated loads and the wind on the pole; a frame's whole."""
    trees: list[list[Force]] = [[] for _ in cases]
    rows = np.array(cases, np.intp)
    if len(rows):
        for part in (_wires, _fittings, _poles):
            for place, force in part(report, rows):
                trees[place].append(force)
    return trees


def _read(report: Report, subject: str, rows: Rows, *formulas: str) -> list[list[float]]:
    columns = [report.sheet.numbers(subject, formula)[rows] for formula in formulas]
    values: list[list[float]] = np.column_stack(columns).tolist()
    return values


def _wires(report: Report, cases: Rows) -> Iterator[tuple[int, Force]]:
    sheet, routes = report.sheet, report.project.design.routes
    place, loads = of_cases(sheet, "load", cases)
    wires = sheet.rows("load", "attachment")[loads]
    where = _read(report, "attachment", wires, "height_m", "position.offset_m * cos(stop.turn_deg)")
    forces = _read(report, "load", loads, *_FORCES, "broken")
    positions, position = sheet.table("position").records, sheet.rows("attachment", "position")
    route, number = sheet.rows("attachment", "stop", "route"), sheet.numbers("attachment", "number")
    for n, wire, at, (*force, broken) in zip(place.tolist(), wires, where, forces, strict=True):
        name = verbatim(f"{routes[route[wire]].id} ") + keyword_name(positions[position[wire]].role)
        name += verbatim(f" {number[wire]:.0f}")
        yield n, Force(name + Message("load_tree.broken") if broken else name, *at, *force)


def _fittings(report: Report, cases: Rows) -> Iterator[tuple[int, Force]]:
    sheet = report.sheet
    place, loads = of_cases(sheet, "fitting_load", cases)
    offset = (
        "equipment.offset_m if has(equipment) and not given(equipment.azimuth_deg) else offset_x_m"
    )
    forces = _read(report, "fitting_load", loads, "height_m", offset, *_FORCES)
    items, records = (
        sheet.rows("fitting_load", "equipment")[loads],
        sheet.table("equipment").records,
    )
    for n, item, force in zip(place.tolist(), items.tolist(), forces, strict=True):
        yield (
            n,
            Force(
                Message("load_tree.stated") if item == NO_ROW else verbatim(records[item].item),
                *force,
            ),
        )


def _poles(report: Report, cases: Rows) -> Iterator[tuple[int, Force]]:
    winds = (f"pole_wind_dan * wind_{axis}" for axis in "xy")
    frame = "structure.poles if by_pole else 1", "structure.frame_spacing_m if by_pole else 0"
    found = _read(report, "case", cases, "windy", *frame, "structure.centroid_m", *winds)
    for n, (windy, poles, spacing_m, height_m, x_dan, y_dan) in enumerate(found):
        for pole in range(int(poles) if windy else 0):
            name = (
                Message("load_tree.one_pole", number=pole + 1)
                if poles > 1
                else Message("load_tree.pole")
            )
            yield n, Force(name, height_m, (pole - (poles - 1) / 2) * spacing_m, x_dan, y_dan, 0)
