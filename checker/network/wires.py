"""Adds the tables `attachment` and `wire`, and links each stop to its assembly and fittings.

An attachment is one wire held at one stop. A wire is one conductor along one span, from one
attachment to the next.

The work starts from slots. A slot is one position of the assembly at one stop. Those that a span
reaches become attachments, and the others stay empty.
"""

from itertools import chain
from typing import NamedTuple

import numpy as np

from checker.common.limits import MAX_WIRES_ON_STRUCTURE
from checker.common.messages import Message
from checker.common.problems import quote
from checker.network.assemblies import StrungAssembly, string_assembly
from checker.network.builder import NetworkBuilder
from checker.network.positions import add_positions
from checker.network.spans import stops_with_paths
from checker.network.table import (
    NO_ROW,
    Flags,
    Rows,
    Table,
    expand_counts,
    filtered_table,
    first_rows,
    flag_array,
    row_array,
)
from checker.network.wire_pairing import WirePairs, pair_wires

_ROLE_NAMES = {
    "neutral": Message("network.role_neutral"),
    "shield": Message("network.role_shield"),
    "messenger": Message("network.role_messenger"),
    "telecom": Message("network.role_telecom"),
}


class _Wires(NamedTuple):
    """For each wire, its span and the slots at its two ends."""

    span: Rows
    start_slot: Rows
    end_slot: Rows


class _Slots(NamedTuple):
    """For each slot, its stop and the wires that it holds."""

    stop: Rows
    ahead: Rows
    back: Rows
    is_strung: Flags
    """Whether it holds a wire on either side."""
    lacks_a_wire: Flags
    """Whether it holds no wire on a side where its route has a span."""


def add_wires(builder: NetworkBuilder) -> None:
    """Strings every route. Raises InputError if an assembly does not suit its route."""
    assemblies, assembly_at_stop = _string_assemblies(builder)
    builder.stop_if_refused()
    slot_counts = row_array(len(strung.positions) for strung in assemblies)[assembly_at_stop]
    wires = _run_wires(builder, assemblies, assembly_at_stop, slot_counts)
    slots = _fill_slots(builder, wires, slot_counts)
    position, stated_height_m = add_positions(builder, assemblies, assembly_at_stop)
    _link_stops_to_fittings(builder, assemblies, assembly_at_stop)
    _end_wires_part_way(builder, slots, position)

    dead_end = builder.tables["stop"].array("dead_end")[slots.stop] | slots.lacks_a_wire
    builder.tables["attachment"] = filtered_table(
        slots.is_strung,
        links={"stop": slots.stop, "position": position, "ahead": slots.ahead, "back": slots.back},
        columns={"stated_height_m": stated_height_m, "dead_end": dead_end},
    )
    _complete_attachments(builder)
    _add_wire_table(builder, wires, slots)


def _string_assemblies(builder: NetworkBuilder) -> tuple[list[StrungAssembly], Rows]:
    """The distinct strung assemblies of the design, and the index of the one at each stop."""
    assemblies: list[StrungAssembly] = []
    indices: dict[object, int] = {}
    assembly_at_stop = []
    for route, stop, stop_path in stops_with_paths(builder.design.routes):
        route_path = stop_path[:2]
        name = stop.assembly or route.assembly
        if name is None:
            builder.refuse((*route_path, "assembly"), Message("network.missing_assembly"))
            continue
        key = (name, route.conductor, route.phases)
        if key not in indices:
            indices[key] = len(assemblies)
            assemblies.append(string_assembly(builder, name, route, route_path))
        assembly_at_stop.append(indices[key])
    return assemblies, row_array(assembly_at_stop)


def _run_wires(
    builder: NetworkBuilder,
    assemblies: list[StrungAssembly],
    assembly_at_stop: Rows,
    slot_counts: Rows,
) -> _Wires:
    span = builder.tables["span"]
    pairs_by_span = _pair_every_span(builder, assemblies, assembly_at_stop)
    wire_span, _ = expand_counts(row_array(map(len, pairs_by_span)))
    pairs = chain.from_iterable(pairs_by_span)
    near_index, far_index = row_array(chain.from_iterable(pairs)).reshape(-1, 2).T
    first_slot = first_rows(slot_counts)
    return _Wires(
        span=wire_span,
        start_slot=first_slot[span.links["start"]][wire_span] + near_index,
        end_slot=first_slot[span.links["end"]][wire_span] + far_index,
    )


def _pair_every_span(
    builder: NetworkBuilder, assemblies: list[StrungAssembly], assembly_at_stop: Rows
) -> list[WirePairs]:
    """The wires of each span. Raises InputError if the two ends of a span do not match."""
    span = builder.tables["span"]
    at_start = assembly_at_stop[span.links["start"]].tolist()
    at_end = assembly_at_stop[span.links["end"]].tolist()
    ends_by_span = list(zip(at_start, at_end, strict=True))
    pairs_by_ends = {}
    for near, far in set(ends_by_span):
        pairs_by_ends[near, far] = pair_wires(assemblies[near], assemblies[far]) or []
    pairs_by_span = [pairs_by_ends[ends] for ends in ends_by_span]
    if not all(pairs_by_span):
        _refuse_unmatched_spans(builder, pairs_by_span)
        builder.stop_if_refused()
    return pairs_by_span


def _refuse_unmatched_spans(builder: NetworkBuilder, pairs_by_span: list[WirePairs]) -> None:
    stops = list(stops_with_paths(builder.design.routes))
    end_stops = builder.tables["span"].links["end"].tolist()
    for end, pairs in zip(end_stops, pairs_by_span, strict=True):
        if not pairs:
            route, stop, path = stops[end]
            name = quote(stop.assembly or route.assembly)
            cause = Message("network.wires_change_along_route", assembly=name)
            builder.refuse((*path, "assembly"), cause)


def _fill_slots(builder: NetworkBuilder, wires: _Wires, slot_counts: Rows) -> _Slots:
    stop, _ = expand_counts(slot_counts)
    every_wire = np.arange(len(wires.span))
    ahead = np.full(len(stop), NO_ROW)
    ahead[wires.start_slot] = every_wire
    back = np.full(len(stop), NO_ROW)
    back[wires.end_slot] = every_wire

    stop_links = builder.tables["stop"].links
    lacks_ahead = (ahead == NO_ROW) & (stop_links["ahead"] != NO_ROW)[stop]
    lacks_back = (back == NO_ROW) & (stop_links["back"] != NO_ROW)[stop]
    is_strung = (ahead != NO_ROW) | (back != NO_ROW)
    return _Slots(stop, ahead, back, is_strung, lacks_a_wire=lacks_ahead | lacks_back)


def _link_stops_to_fittings(
    builder: NetworkBuilder, assemblies: list[StrungAssembly], assembly_at_stop: Rows
) -> None:
    """Gives each stop its assembly, crossarm, hardware and clamp, and says if it is balanced."""
    stop = builder.tables["stop"]
    items = [builder.assemblies.items[strung.assembly] for strung in assemblies]
    crossarm = row_array(builder.crossarms.row(item.crossarm) for item in items)
    strain_names = [item.strain_crossarm or item.crossarm for item in items]
    strain_crossarm = row_array(map(builder.crossarms.row, strain_names))
    hardware = row_array(builder.hardware.row(item.hardware) for item in items)
    clamp = row_array(builder.hardware.row(item.clamp) for item in items)
    stop.links.update(
        assembly=row_array(strung.assembly for strung in assemblies)[assembly_at_stop],
        crossarm=np.where(
            stop.array("dead_end"), strain_crossarm[assembly_at_stop], crossarm[assembly_at_stop]
        ),
        hardware=hardware[assembly_at_stop],
        clamp=clamp[assembly_at_stop],
    )
    balanced = flag_array(strung.balanced for strung in assemblies)
    stop.columns["balanced"] = balanced[assembly_at_stop]


def _end_wires_part_way(builder: NetworkBuilder, slots: _Slots, position: Rows) -> None:
    """Where a wire runs along only a part of its route, marks its stops and tells the user."""
    stop = builder.tables["stop"]
    for slot in np.flatnonzero(slots.lacks_a_wire).tolist():
        row = slots.stop[slot]
        wire = builder.tables["position"].records[position[slot]]
        if wire.offset_m:
            stop.array("balanced")[row] = False
        role = _ROLE_NAMES[wire.role]
        route = quote(builder.design.routes[stop.links["route"][row]].id)
        if slots.is_strung[slot]:
            stop.array("holds_pull")[row] = True
            cause = Message("network.wire_ends_here", wire=role, route=route)
        else:
            cause = Message("network.wire_not_strung", wire=role, route=route)
        builder.note(stop.records[row].structure, cause)


def _complete_attachments(builder: NetworkBuilder) -> None:
    """Numbers the attachments of each stop, and links them to their structure and materials."""
    attachment = builder.tables["attachment"]
    stop = builder.tables["stop"]
    structure = stop.links["structure"][attachment.links["stop"]]
    for crowded in np.flatnonzero(np.bincount(structure) > MAX_WIRES_ON_STRUCTURE).tolist():
        cause = Message("network.too_many_wires", n=MAX_WIRES_ON_STRUCTURE)
        builder.refuse(("structures", crowded), cause)

    counts = np.bincount(attachment.links["stop"], minlength=stop.size)
    _, place = expand_counts(counts)
    attachment.columns["number"] = place + 1
    # A stop's or a span's lead is its first wire, which is the one that the route is known by.
    stop.links["lead"] = first_rows(counts)

    position = attachment.links["position"]
    position_links = builder.tables["position"].links
    attachment.links.update(
        structure=structure,
        conductor=position_links["conductor"][position],
        insulator=np.where(
            attachment.array("dead_end"),
            position_links["strain_insulator"][position],
            position_links["insulator"][position],
        ),
    )


def _add_wire_table(builder: NetworkBuilder, wires: _Wires, slots: _Slots) -> None:
    attachment_of_slot = np.cumsum(slots.is_strung) - 1
    builder.tables["wire"] = Table(
        len(wires.span),
        links={
            "span": wires.span,
            "start": attachment_of_slot[wires.start_slot],
            "end": attachment_of_slot[wires.end_slot],
        },
    )
    span = builder.tables["span"]
    span.links["lead"] = first_rows(np.bincount(wires.span, minlength=span.size))
