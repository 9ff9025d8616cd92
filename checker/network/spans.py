"""Routes as stops, spans and sections.

Each structure has a frame of its own, taken from the first stop on it: x across that route, to
its right, and y along it, on the bisector. Angles in the frame run counter-clockwise from x.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from checker.common.document import KeyPath
from checker.design.routes import Route, Stop
from checker.network.builder import NetworkBuilder
from checker.network.geometry import Course
from checker.network.table import (
    NO_ROW,
    Floats,
    Rows,
    Table,
    expand_counts,
    first_rows,
    follow_link,
    row_array,
)

_STRAIGHT_DEG = 0.5  # only names a stop whose function is not stated; the loads are the same


def add_line(draft: NetworkBuilder, courses: list[Course]) -> Floats:
    """Adds the tables, and returns the azimuth of each structure's y axis."""
    routes = draft.design.routes
    stops = [stop for route in routes for stop in route.stops]
    counts = row_array(len(route.stops) for route in routes)
    route, place = expand_counts(counts)
    structure = row_array(draft.structure_rows[stop.structure] for stop in stops)
    is_first, is_last = place == 0, place == counts[route] - 1
    ahead = np.where(is_last, NO_ROW, np.arange(len(stops)) - route)
    back = np.where(is_first, NO_ROW, np.arange(len(stops)) - route - 1)

    azimuth_deg = np.array([azimuth for course in courses for azimuth in course.azimuths_deg])
    coming_deg = azimuth_deg[np.where(is_first, ahead, back)]
    going_deg = azimuth_deg[np.where(is_last, back, ahead)]
    deflection_deg = _tidy((going_deg - coming_deg + 180) % 360 - 180)
    axis_deg = coming_deg + deflection_deg / 2
    frame_deg = np.zeros(len(draft.design.structures))
    carried, first_stop = np.unique(structure, return_index=True)
    frame_deg[carried] = axis_deg[first_stop]
    turn_deg = _tidy((frame_deg[structure] - axis_deg + 180) % 360 - 180)

    functions = [
        _function(stop, at_end, deflection)
        for stop, at_end, deflection in zip(
            stops, (is_first | is_last).tolist(), deflection_deg.tolist(), strict=True
        )
    ]
    dead_end = np.array([function in ("anchor", "terminal") for function in functions], dtype=bool)
    known = np.array([k for course in courses for k in course.deflection_known], dtype=bool)
    clamped = np.array([bool(r.clamped) for r in routes], dtype=bool)
    circuits: dict[object, int] = {}
    circuit = row_array(
        circuits.setdefault(r.circuit or n, len(circuits)) for n, r in enumerate(routes)
    )
    draft.tables["circuit"] = Table(len(circuits))
    draft.tables["route"] = Table(len(routes), {"circuit": circuit}, {"clamped": clamped}, routes)
    draft.tables["stop"] = Table(
        len(stops),
        {"structure": structure, "route": route, "back": back, "ahead": ahead},
        {
            "function": functions,
            "dead_end": dead_end,
            "deflection_deg": np.where(known, deflection_deg, np.nan),
            "turn_deg": turn_deg,
            "holds_pull": dead_end | clamped[route],
        },
        stops,
    )
    _add_spans(draft, courses, np.flatnonzero(~is_last), azimuth_deg)
    return frame_deg


def forget_guessed_turns(draft: NetworkBuilder, courses: list[Course]) -> None:
    """A branch of unknown direction is laid out as drawn, but no load may rest on that."""
    stop = draft.tables["stop"]
    routes = zip(draft.design.routes, courses, strict=True)
    guessed = np.array([r.direction_unknown and not c.oriented for r, c in routes], dtype=bool)
    shared = np.bincount(stop.links["structure"])[stop.links["structure"]] > 1
    np.asarray(stop.columns["turn_deg"])[guessed[stop.links["route"]] & shared] = np.nan


def stops_with_paths(routes: tuple[Route, ...]) -> Iterator[tuple[Route, Stop, KeyPath]]:
    for number, route in enumerate(routes):
        for place, stop in enumerate(route.stops):
            yield route, stop, ("routes", number, "stops", place)


def _add_spans(
    draft: NetworkBuilder, courses: list[Course], start: Rows, azimuth_deg: Floats
) -> None:
    stop = draft.tables["stop"]
    route = stop.links["route"][start]
    opens = np.asarray(stop.columns["holds_pull"])[start]
    section = np.cumsum(opens) - 1
    behind = [a for r in draft.design.routes for a, _ in pairwise(r.stops)]
    splice = row_array(draft.hardware.row(record.splice) for record in behind)
    draft.tables["span"] = Table(
        len(start),
        {"start": start, "end": start + 1, "route": route, "section": section, "splice": splice},
        {
            "length_m": np.array([length for course in courses for length in course.lengths_m]),
            "azimuth_deg": azimuth_deg % 360,
        },
        behind,
    )
    spans = np.bincount(section)
    last = first_rows(spans) + spans - 1
    draft.tables["section"] = Table(
        len(spans),
        {"start": start[opens], "end": follow_link(last, start + 1), "route": route[opens]},
    )


def _function(stop: Stop, at_end: bool, deflection_deg: float) -> str:
    if at_end:
        return "terminal"
    if stop.function == "terminal":
        return "anchor"  # wires are dead-ended on both sides
    return stop.function or ("tangent" if abs(deflection_deg) < _STRAIGHT_DEG else "angle")


def _tidy(angle_deg: Floats) -> Floats:
    """Without the rounding noise that would make a straight stop turn."""
    return np.round(angle_deg, 9) + 0.0
