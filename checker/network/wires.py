"""Every wire: at its stops, and along its spans."""

from functools import cache

import numpy as np

from checker.common.limits import MAX_WIRES_ON_STRUCTURE
from checker.common.messages import Message
from checker.common.problems import quote
from checker.network.assemblies import StrungAssembly, lay_out, paired
from checker.network.builder import NetworkBuilder
from checker.network.cables import add_cables
from checker.network.positions import add_positions
from checker.network.spans import stops_with_paths
from checker.network.table import NO_ROW, Flags, Rows, Table, expand_counts, first_rows, row_array

_ROLES = {
    "neutral": Message("network.role_neutral"),
    "shield": Message("network.role_shield"),
    "messenger": Message("network.role_messenger"),
    "telecom": Message("network.role_telecom"),
}


def add_wires(draft: NetworkBuilder) -> None:
    """A place is one wire of a stop's layout. Those that a span reaches become attachments."""
    layouts, at_stop = _layouts(draft)
    draft.stop_if_refused()
    counts = row_array(len(layout.positions) for layout in layouts)[at_stop]
    in_span, near, far = _spanned(draft, layouts, at_stop)
    span = draft.tables["span"]
    near, far = (
        first_rows(counts)[span.links[end]][in_span] + place
        for end, place in (("start", near), ("end", far))
    )
    stop = expand_counts(counts)[0]
    ahead, back = np.full((2, len(stop)), NO_ROW)
    ahead[near] = back[far] = np.arange(len(in_span))
    position, height_m = add_positions(draft, layouts, at_stop)
    strung = (ahead != NO_ROW) | (back != NO_ROW)
    stops = draft.tables["stop"]
    cut = ((ahead == NO_ROW) != (stops.links["ahead"] == NO_ROW)[stop]) | (
        (back == NO_ROW) != (stops.links["back"] == NO_ROW)[stop]
    )
    _dress_stops(draft, layouts, at_stop)
    _end_part_way(draft, stop[cut], position[cut], strung[cut])

    links = {"stop": stop, "position": position, "ahead": ahead, "back": back}
    draft.tables["attachment"] = Table(
        int(strung.sum()),
        {name: link[strung] for name, link in links.items()},
        {
            "stated_height_m": height_m[strung],
            "dead_end": (np.asarray(stops.columns["dead_end"])[stop] | cut)[strung],
        },
    )
    _dress_attachments(draft)
    attachment = np.cumsum(strung) - 1
    links = {"span": in_span, "start": attachment[near], "end": attachment[far]}
    draft.tables["wire"] = Table(len(in_span), links)
    span.links["lead"] = first_rows(np.bincount(in_span, minlength=span.size))
    add_cables(draft)


def _layouts(draft: NetworkBuilder) -> tuple[list[StrungAssembly], Rows]:
    """The layouts in use, and the one at each stop."""
    layouts: list[StrungAssembly] = []
    numbers: dict[tuple[str, str | None, int | None], int] = {}
    at_stop: list[int] = []
    for route, stop, path in stops_with_paths(draft.design.routes):
        name = stop.assembly or route.assembly
        if name is None:
            draft.refuse((*path[:2], "assembly"), Message("network.missing_assembly"))
            continue
        at_stop.append(numbers.setdefault((name, route.conductor, route.phases), len(layouts)))
        if at_stop[-1] == len(layouts):
            layouts.append(lay_out(draft, name, route, path[:2]))
    return layouts, row_array(at_stop)


def _spanned(
    draft: NetworkBuilder, layouts: list[StrungAssembly], at_stop: Rows
) -> tuple[Rows, Rows, Rows]:
    """Each wire's span, and its places in the layouts at the span's two ends."""
    span = draft.tables["span"]
    between = cache(lambda near, far: paired(layouts[near], layouts[far]))
    ends = (at_stop[span.links[end]].tolist() for end in ("start", "end"))
    pairs = list(map(between, *ends))
    if None in pairs:
        stops = list(stops_with_paths(draft.design.routes))
        for end, found in zip(span.links["end"].tolist(), pairs, strict=True):
            route, stop, path = stops[end]
            if found is None:
                name = quote(stop.assembly or route.assembly)
                draft.refuse(
                    (*path, "assembly"), Message("network.wires_change_along_route", assembly=name)
                )
        draft.stop_if_refused()
    places = row_array(place for found in pairs for pair in found or () for place in pair)
    return (
        expand_counts(row_array(len(found or ()) for found in pairs))[0],
        places[::2],
        places[1::2],
    )


def _end_part_way(draft: NetworkBuilder, stop: Rows, position: Rows, strung: Flags) -> None:
    """For the places whose wire lacks a span that its route has."""
    stops, wires = draft.tables["stop"], draft.tables["position"].records
    np.asarray(stops.columns["holds_pull"])[stop[strung]] = True
    for row, number, ends in zip(stop.tolist(), position.tolist(), strung.tolist(), strict=True):
        if wires[number].offset_m:
            np.asarray(stops.columns["balanced"])[row] = False
        route = quote(draft.design.routes[stops.links["route"][row]].id)
        words = {"wire": _ROLES[wires[number].role], "route": route}
        draft.note(
            stops.records[row].structure,
            (
                Message("network.wire_ends_here") if ends else Message("network.wire_not_strung")
            ).format(**words),
        )


def _dress_attachments(draft: NetworkBuilder) -> None:
    attachment, stop = draft.tables["attachment"], draft.tables["stop"]
    at, position = attachment.links["stop"], attachment.links["position"]
    of_position = draft.tables["position"].links
    structure = stop.links["structure"][at]
    for crowded in np.flatnonzero(np.bincount(structure) > MAX_WIRES_ON_STRUCTURE).tolist():
        draft.refuse(
            ("structures", crowded), Message("network.too_many_wires", n=MAX_WIRES_ON_STRUCTURE)
        )
    counts = np.bincount(at, minlength=stop.size)
    stop.links["lead"] = first_rows(counts)
    attachment.columns["number"] = expand_counts(counts)[1] + 1
    attachment.links.update(
        structure=structure,
        conductor=of_position["conductor"][position],
        insulator=np.where(
            np.asarray(attachment.columns["dead_end"]),
            of_position["strain_insulator"][position],
            of_position["insulator"][position],
        ),
    )


def _dress_stops(draft: NetworkBuilder, layouts: list[StrungAssembly], at_stop: Rows) -> None:
    stop = draft.tables["stop"]
    assemblies = [draft.assemblies.items[layout.assembly] for layout in layouts]
    plain = row_array(draft.crossarms.row(a.crossarm) for a in assemblies)
    strain = row_array(draft.crossarms.row(a.strain_crossarm or a.crossarm) for a in assemblies)
    stop.links.update(
        assembly=row_array(layout.assembly for layout in layouts)[at_stop],
        crossarm=np.where(np.asarray(stop.columns["dead_end"]), strain[at_stop], plain[at_stop]),
        hardware=row_array(draft.hardware.row(a.hardware) for a in assemblies)[at_stop],
        clamp=row_array(draft.hardware.row(a.clamp) for a in assemblies)[at_stop],
    )
    stop.columns["balanced"] = np.array([lay.balanced for lay in layouts], dtype=bool)[at_stop]
