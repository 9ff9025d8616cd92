"""Adds the tables that follow the routes: `circuit`, `route`, `stop`, `span` and `section`.

A stop is a route at one structure, and a span joins two stops. A section («cantón») is the spans
between two stops that hold the wires' pull. Rows are in the order of the design, route by route.

Each structure has axes of its own, its frame, taken from the first stop on it: x runs across that
route, to its right, and y along it, on the bisector. Angles in the frame run counter-clockwise
from x.
"""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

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
    flag_array,
    follow_link,
    number_distinct,
    row_array,
)

_STRAIGHT_DEG = 0.5  # This only names a stop whose function is not stated. The loads are the same.


class _Angles(NamedTuple):
    """How the routes turn, and how each structure faces."""

    deflection_deg: Floats
    """By stop, how far its route turns to the right."""
    turn_deg: Floats
    """By stop, how far its own bisector is turned from its structure's frame."""
    frame_deg: Floats
    """For each structure, the azimuth of its y axis. It bisects its first route's deflection."""
    """By structure, the azimuth of its y axis."""


def add_routes(builder: NetworkBuilder, courses: list[Course]) -> Floats:
    """Adds the five tables, and returns the azimuth of each structure's y axis."""
    _add_circuits_and_routes(builder)
    azimuth_deg = np.array(list(chain.from_iterable(course.azimuths_deg for course in courses)))
    frame_deg = _add_stops(builder, courses, azimuth_deg)
    _add_spans_and_sections(builder, courses, azimuth_deg)
    return frame_deg


def forget_guessed_turns(builder: NetworkBuilder, courses: list[Course]) -> None:
    """Marks as missing the angle of a route of unknown direction to the structures it shares.

    Such a route is laid out as it is drawn, but no load may rest on that guess.
    """
    stop = builder.tables["stop"]
    routes = zip(builder.design.routes, courses, strict=True)
    guessed = flag_array(
        route.direction_unknown and not course.oriented for route, course in routes
    )
    shares_structure = np.bincount(stop.links["structure"])[stop.links["structure"]] > 1
    stop.array("turn_deg")[guessed[stop.links["route"]] & shares_structure] = np.nan


def stops_with_paths(routes: tuple[Route, ...]) -> Iterator[tuple[Route, Stop, KeyPath]]:
    """Every stop in the order of the `stop` table, with its route and its path in the design."""
    for route_index, route in enumerate(routes):
        for stop_index, stop in enumerate(route.stops):
            yield route, stop, ("routes", route_index, "stops", stop_index)


def span_structures(builder: NetworkBuilder) -> tuple[Rows, Rows]:
    """The row of the structure at the start of each span, and that of the one at its end."""
    span = builder.tables["span"]
    stop_structure = builder.tables["stop"].links["structure"]
    return stop_structure[span.links["start"]], stop_structure[span.links["end"]]


def _add_circuits_and_routes(builder: NetworkBuilder) -> None:
    routes = builder.design.routes
    # A route that names no circuit is a circuit by itself.
    circuits = [route.circuit or index for index, route in enumerate(routes)]
    builder.tables["circuit"] = Table(len(set(circuits)))
    builder.tables["route"] = Table(
        len(routes),
        links={"circuit": number_distinct(circuits)},
        columns={"clamped": flag_array(bool(route.clamped) for route in routes)},
        records=routes,
    )


def _add_stops(builder: NetworkBuilder, courses: list[Course], azimuth_deg: Floats) -> Floats:
    """Adds the `stop` table, and returns the azimuth of each structure's y axis."""
    stops = list(chain.from_iterable(route.stops for route in builder.design.routes))
    links = _stop_links(builder, stops)
    angles = _angles(links, azimuth_deg, len(builder.design.structures))
    is_end = (links["back"] == NO_ROW) | (links["ahead"] == NO_ROW)
    functions = list(map(_function, stops, is_end.tolist(), angles.deflection_deg.tolist()))
    dead_end = flag_array(function in ("anchor", "terminal") for function in functions)
    known = flag_array(chain.from_iterable(course.deflection_known for course in courses))
    clamped = builder.tables["route"].array("clamped")[links["route"]]
    builder.tables["stop"] = Table(
        len(stops),
        links,
        columns={
            "function": functions,
            "dead_end": dead_end,
            "deflection_deg": np.where(known, angles.deflection_deg, np.nan),
            "turn_deg": angles.turn_deg,
            "holds_pull": dead_end | clamped,
        },
        records=stops,
    )
    return angles.frame_deg


def _stop_links(builder: NetworkBuilder, stops: list[Stop]) -> dict[str, Rows]:
    """Each stop's structure and route, and the spans behind it and ahead of it."""
    counts = row_array(len(route.stops) for route in builder.design.routes)
    route, place = expand_counts(counts)
    # Each earlier route has one span fewer than it has stops.
    span_ahead = np.arange(len(stops)) - route
    return {
        "structure": row_array(builder.structure_rows[stop.structure] for stop in stops),
        "route": route,
        "back": np.where(place == 0, NO_ROW, span_ahead - 1),
        "ahead": np.where(place == counts[route] - 1, NO_ROW, span_ahead),
    }


def _angles(stop_links: dict[str, Rows], azimuth_deg: Floats, structure_count: int) -> _Angles:
    back = stop_links["back"]
    ahead = stop_links["ahead"]
    structure = stop_links["structure"]
    # At a route's end, its one span is taken both as coming and as going.
    coming_deg = azimuth_deg[np.where(back == NO_ROW, ahead, back)]
    going_deg = azimuth_deg[np.where(ahead == NO_ROW, back, ahead)]
    deflection_deg = _signed_difference_deg(going_deg, coming_deg)
    bisector_deg = coming_deg + deflection_deg / 2

    frame_deg = np.zeros(structure_count)
    on_a_route, first_stop = np.unique(structure, return_index=True)
    frame_deg[on_a_route] = bisector_deg[first_stop]
    turn_deg = _signed_difference_deg(frame_deg[structure], bisector_deg)
    return _Angles(deflection_deg, turn_deg, frame_deg)


def _signed_difference_deg(one_deg: Floats, other_deg: Floats) -> Floats:
    """The difference within ±180°, without the rounding noise that would turn a straight stop."""
    difference_deg = (one_deg - other_deg + 180) % 360 - 180
    return np.round(difference_deg, 9) + 0.0  # Adding zero turns −0 into 0.


def _function(stop: Stop, is_end: bool, deflection_deg: float) -> str:
    if is_end:
        return "terminal"
    if stop.function == "terminal":
        return "anchor"  # The wires are dead-ended on both sides.
    if stop.function:
        return stop.function
    return "tangent" if abs(deflection_deg) < _STRAIGHT_DEG else "angle"


def _add_spans_and_sections(
    builder: NetworkBuilder, courses: list[Course], azimuth_deg: Floats
) -> None:
    stop = builder.tables["stop"]
    start = np.flatnonzero(stop.links["ahead"] != NO_ROW)
    end = start + 1
    route = stop.links["route"][start]
    opens_section = stop.array("holds_pull")[start]
    section = np.cumsum(opens_section) - 1
    # A span's record is the stop behind it, which describes the span.
    records = [stop.records[row] for row in start.tolist()]
    splice = row_array(builder.hardware.row(record.splice) for record in records)
    length_m = np.array(list(chain.from_iterable(course.lengths_m for course in courses)))
    builder.tables["span"] = Table(
        len(start),
        links={"start": start, "end": end, "route": route, "section": section, "splice": splice},
        columns={"length_m": length_m, "azimuth_deg": azimuth_deg % 360},
        records=records,
    )

    span_counts = np.bincount(section)
    last_span = first_rows(span_counts) + span_counts - 1
    builder.tables["section"] = Table(
        len(span_counts),
        links={
            "start": start[opens_section],
            "end": follow_link(last_span, end),
            "route": route[opens_section],
        },
    )
