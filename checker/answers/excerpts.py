"""Cuts the part that an edit reaches out of a design, so that it can be checked by itself.

`trials.py` lays many such excerpts side by side and checks them as one design. Each excerpt has a
number. Its structures and routes are renamed with that number and moved east by it, so that no two
excerpts share a name or cross each other.
"""

import math
from collections.abc import Sequence, Set
from dataclasses import replace
from typing import Any, NamedTuple

from checker.answers.edits import Edit
from checker.answers.neighbourhood import Neighbourhoods
from checker.common.document import Document
from checker.common.problems import Place
from checker.design.routes import Route, Stop
from checker.design.structures import Structure
from checker.network.builder import NetworkBuilder
from checker.network.network import build_network
from checker.network.project import Project

_TAG_MARK = "\x1f"
"""It encloses the number that an excerpt adds to a name. No name that is typed has it."""

_GAP_BETWEEN_EXCERPTS_M = 10_000

_AS_NEIGHBOUR: dict[str, Any] = {"review": False, "guys": (), "equipment": (), "loads": ()}
"""The fields of a structure that is there only to hold the far end of a span."""

_AS_LAST_STOP: dict[str, Any] = {
    "profile": (),
    "crossings": (),
    "span_m": None,
    "deflection_deg": None,
    "stringing": None,
    "tensions_dan": None,
    "splice": None,
}
"""The fields of a stop at which a route is cut, and which so has no span ahead."""


class Excerpt(NamedTuple):
    """A part of an edited design, under names of its own."""

    structures: list[Structure]
    routes: list[Route]


def cut_excerpt(
    neighbourhoods: Neighbourhoods, edit: Edit, reach: Set[str], number: int
) -> Excerpt:
    """The edited design around a reach. Only the structures of the reach are under review."""
    spans = neighbourhoods.spans_needed_for(reach)
    routes = []
    for run in _consecutive_runs(neighbourhoods, spans):
        routes.append(_piece_of_route(neighbourhoods, edit, run, number))

    structure_ids: list[str] = []
    for span in spans:
        structure_ids.extend(neighbourhoods.span_ends[span])
    structure_ids.extend(sorted(reach))

    edited = {structure.id: structure for structure in edit.structures}
    shift_east_m = number * (neighbourhoods.east_extent_m + _GAP_BETWEEN_EXCERPTS_M)
    structures = []
    for structure_id in dict.fromkeys(structure_ids):
        structure = edited.get(structure_id) or neighbourhoods.structures[structure_id]
        update: dict[str, Any] = {"id": tagged(structure_id, number)}
        if structure.x_m is not None:
            update["x_m"] = structure.x_m + shift_east_m
        if structure_id not in reach:
            update |= _AS_NEIGHBOUR
        structures.append(structure.model_copy(update=update))
    return Excerpt(structures, routes)


def project_of_excerpts(whole: Project, excerpts: Sequence[Excerpt]) -> Project:
    """A project with the site and the catalog of the whole, and only these excerpts in it."""
    structures: list[Structure] = []
    routes: list[Route] = []
    for excerpt in excerpts:
        structures += excerpt.structures
        routes += excerpt.routes

    # Once any structure of a design has an elevation, every one needs it. One surveyed structure
    # goes along, so that the excerpts are held to that too.
    for structure in whole.design.structures:
        if structure.ground_m is not None:
            structures.append(structure.model_copy(update=_AS_NEIGHBOUR | {"id": _TAG_MARK}))
            break

    update = {"structures": tuple(structures), "routes": tuple(routes)}
    design = whole.design.model_copy(update=update)
    no_file = Document(None, lambda _: Place())
    network = build_network(NetworkBuilder(design, whole.catalog, no_file))
    return replace(whole, design=design, network=network, unread=())


def tagged(name: str, number: int) -> str:
    """The name that a structure or a route has in the excerpt with this number."""
    return f"{name}{_TAG_MARK}{number}{_TAG_MARK}"


def untagged(label: str) -> str:
    """A name, or a label made of names, as the design itself has it."""
    outside_the_marks = label.split(_TAG_MARK)[::2]
    return "".join(outside_the_marks)


def _consecutive_runs(neighbourhoods: Neighbourhoods, spans: list[int]) -> list[list[int]]:
    """Splits sorted spans into runs, each of which is an unbroken piece of one route."""
    route_of = neighbourhoods.route_of_span
    runs: list[list[int]] = []
    for span in spans:
        if runs and runs[-1][-1] == span - 1 and route_of[span - 1] == route_of[span]:
            runs[-1].append(span)
        else:
            runs.append([span])
    return runs


def _piece_of_route(
    neighbourhoods: Neighbourhoods, edit: Edit, spans: list[int], number: int
) -> Route:
    """A run of spans as a route by itself. It states what the whole design let it infer."""
    network = neighbourhoods.project.network
    route_index = neighbourhoods.route_of_span[spans[0]]
    route = neighbourhoods.project.design.routes[route_index]
    update = {
        # One route may give several pieces, which their first spans tell apart.
        "id": tagged(tagged(route.id, number), spans[0]),
        "stops": _stops_of_piece(neighbourhoods, edit, route, spans, number),
        "voltage_kv": _none_if_nan(network.values("route", "voltage_kv")[route_index]),
    }
    if route.azimuth_deg is not None or not route.direction_unknown:
        update["azimuth_deg"] = float(network.values("span", "azimuth_deg")[spans[0]])
    return edit.restrung(route, route_index).model_copy(update=update)


def _stops_of_piece(
    neighbourhoods: Neighbourhoods, edit: Edit, route: Route, spans: list[int], number: int
) -> tuple[Stop, ...]:
    stops = []
    for span in spans:
        route_index, stop_index = neighbourhoods.start_stop(span)
        stop, *new_stops = edit.stops.get((route_index, stop_index), (route.stops[stop_index],))
        geometry = _geometry_ahead(neighbourhoods, stop, span, is_first=span == spans[0])
        stops.append(_copy_of_stop(stop, number, geometry))
        for new_stop in new_stops:
            stops.append(_copy_of_stop(new_stop, number, {}))
    route_index, last_start = neighbourhoods.start_stop(spans[-1])
    last, *_ = edit.stops.get((route_index, last_start + 1), (route.stops[last_start + 1],))
    stops.append(_copy_of_stop(last, number, _AS_LAST_STOP))
    return tuple(stops)


def _geometry_ahead(
    neighbourhoods: Neighbourhoods, stop: Stop, span: int, *, is_first: bool
) -> dict[str, Any]:
    """A stop's span and deflection. It may have taken them from a route that the excerpt lacks."""
    network = neighbourhoods.project.network
    span_m = stop.span_m or float(network.values("span", "length_m")[span])
    if is_first:
        return {"span_m": span_m, "deflection_deg": None}
    row = neighbourhoods.stop_row(neighbourhoods.start_stop(span))
    deflection_deg = network.values("stop", "deflection_deg")[row]
    return {"span_m": span_m, "deflection_deg": _none_if_nan(deflection_deg)}


def _copy_of_stop(stop: Stop, number: int, update: dict[str, Any]) -> Stop:
    return stop.model_copy(update=update | {"structure": tagged(stop.structure, number)})


def _none_if_nan(value: float) -> float | None:
    return None if math.isnan(value) else float(value)
