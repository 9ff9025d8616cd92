"""Adds the tables `pair` and `overlap`, by which the distance between two wires is checked.

A pair is two attachments on one structure. An overlap is two wires that run between the same two
structures. In both, `upper` is the one that is held higher, and the routes may differ.
"""

from itertools import product
from typing import NamedTuple

import numpy as np

from checker.network.builder import NetworkBuilder
from checker.network.positions import attachment_depths_m
from checker.network.table import (
    NO_ROW,
    Flags,
    Floats,
    Rows,
    Table,
    filtered_table,
    flag_array,
    number_distinct,
    owned_rows,
)

_PARALLEL_DEG = 15.0
_IN_LINE_DEG = 135.0


class _Junctions(NamedTuple):
    """How two stops on one structure are related."""

    joined: Flags
    """They are one circuit, which branches there."""
    continues: Flags
    """They are one circuit that only carries on, so their wires are the same wires."""


def add_pairs(builder: NetworkBuilder) -> None:
    """Adds a row for every two attachments on a structure, unless one route continues the other."""
    attachment = builder.tables["attachment"]
    stop = builder.tables["stop"]
    upper, lower = _upper_and_lower(attachment.links["structure"], attachment_depths_m(builder))
    upper_stop = attachment.links["stop"][upper]
    lower_stop = attachment.links["stop"][lower]
    junctions = _junctions(builder, upper_stop, lower_stop)
    turn_deg = stop.array("turn_deg")
    skew_deg = _angle_between_deg(turn_deg[upper_stop], turn_deg[lower_stop])
    builder.tables["pair"] = filtered_table(
        ~junctions.continues,
        links={"upper": upper, "lower": lower, "structure": stop.links["structure"][upper_stop]},
        columns={
            "same_stop": upper_stop == lower_stop,
            "joined": junctions.joined,
            "parallel": np.minimum(skew_deg, 180 - skew_deg) <= _PARALLEL_DEG,
            "opposed": skew_deg > 90,
        },
    )


def add_overlaps(builder: NetworkBuilder) -> None:
    """Adds a row for every two wires between the same two structures, unless they sag alike."""
    wire = builder.tables["wire"].links
    attachment_structure = builder.tables["attachment"].links["structure"]
    start = attachment_structure[wire["start"]]
    end = attachment_structure[wire["end"]]
    # One number for the two structures, whichever way a wire runs between them.
    ends = np.minimum(start, end) * len(builder.design.structures) + np.maximum(start, end)
    _, corridor = np.unique(ends, return_inverse=True)
    depth_m = attachment_depths_m(builder)
    mean_depth_m = (depth_m[wire["start"]] + depth_m[wire["end"]]) / 2
    upper, lower = _upper_and_lower(corridor, mean_depth_m)

    sag_differently = _may_sag_differently(builder, upper, lower)
    upper = upper[sag_differently]
    lower = lower[sag_differently]
    opposed = start[upper] != start[lower]
    builder.tables["overlap"] = Table(
        len(upper),
        links={
            "upper": upper,
            "lower": lower,
            # The lower wire's attachments, under the upper wire's start and under its end.
            "lower_start": np.where(opposed, wire["end"][lower], wire["start"][lower]),
            "lower_end": np.where(opposed, wire["start"][lower], wire["end"][lower]),
        },
        columns={"opposed": opposed, "one_route": wire["span"][upper] == wire["span"][lower]},
    )


def _may_sag_differently(builder: NetworkBuilder, upper: Rows, lower: Rows) -> Flags:
    wire = builder.tables["wire"].links
    other_cable = wire["cable"][upper] != wire["cable"][lower]
    # A phase carries current, and so hangs hotter than a neutral that is strung like it.
    position_is_phase = flag_array(
        each.role == "phase" for each in builder.tables["position"].records
    )
    is_phase = position_is_phase[builder.tables["attachment"].links["position"][wire["start"]]]
    return np.asarray(other_cable | (is_phase[upper] & ~is_phase[lower]))


def _upper_and_lower(group: Rows, depth_m: Floats) -> tuple[Rows, Rows]:
    """Every two rows of one group, once, with the higher first. On a level, the earlier is."""
    one, other = owned_rows(group, int(group.max(initial=0)) + 1, group)
    is_level = depth_m[one] == depth_m[other]
    one_is_upper = np.where(is_level, one < other, depth_m[one] < depth_m[other])
    return one[one_is_upper], other[one_is_upper]


def _junctions(builder: NetworkBuilder, one: Rows, other: Rows) -> _Junctions:
    """For pairs of stops on one structure, whether they belong to one circuit.

    They do if they have the same voltage and owner, one of the routes ends there, and the two do
    not run side by side.
    """
    stop = builder.tables["stop"]
    route_kv = np.array([route.voltage_kv for route in builder.design.routes], float)
    voltage_kv = route_kv[stop.links["route"]]
    are_alike = (voltage_kv[one] == voltage_kv[other]) & ~_have_other_owners(builder, one, other)
    is_end = (stop.links["ahead"] == NO_ROW) | (stop.links["back"] == NO_ROW)
    apart_deg = _least_angle_between_spans_deg(builder, one, other)
    part_ways = apart_deg > _PARALLEL_DEG
    joined = (one != other) & are_alike & (is_end[one] | is_end[other]) & part_ways

    # Two ends continue each other if they are in line, or if no third stop has their voltage.
    are_the_only_two = _stops_of_same_voltage(builder, voltage_kv)[one] == 2
    in_line = are_the_only_two | (apart_deg >= _IN_LINE_DEG)
    return _Junctions(joined, continues=joined & is_end[one] & is_end[other] & in_line)


def _have_other_owners(builder: NetworkBuilder, one: Rows, other: Rows) -> Flags:
    """Whether the routes of two stops both name their owners, and these differ."""
    owners = [route.owner for route in builder.design.routes]
    route = builder.tables["stop"].links["route"]
    owner = number_distinct(owners)[route]
    is_named = flag_array(map(bool, owners))[route]
    return np.asarray(is_named[one] & is_named[other] & (owner[one] != owner[other]))


def _least_angle_between_spans_deg(builder: NetworkBuilder, one: Rows, other: Rows) -> Floats:
    """The least angle between a span that leaves one stop and a span that leaves the other."""
    stop = builder.tables["stop"]
    # NO_ROW picks the NaN at the end, which `fmin` passes over.
    azimuth_deg = np.append(builder.tables["span"].array("azimuth_deg"), np.nan)
    leaving_deg = (azimuth_deg[stop.links["ahead"]], azimuth_deg[stop.links["back"]] + 180)
    angles_deg = []
    for one_deg, other_deg in product(leaving_deg, leaving_deg):
        angles_deg.append(_angle_between_deg(one_deg[one], other_deg[other]))
    return np.asarray(np.fmin.reduce(angles_deg))


def _stops_of_same_voltage(builder: NetworkBuilder, voltage_kv: Floats) -> Floats:
    """For each stop, how many stops on its structure have its voltage, itself included."""
    stop = builder.tables["stop"]
    structure = stop.links["structure"]
    own, beside = owned_rows(structure, len(builder.design.structures), structure)
    same_voltage = voltage_kv[own] == voltage_kv[beside]
    return np.asarray(np.bincount(own, weights=same_voltage, minlength=stop.size))


def _angle_between_deg(one_deg: Floats, other_deg: Floats) -> Floats:
    """The angle between two directions, from 0° to 180°."""
    return np.abs((one_deg - other_deg + 180) % 360 - 180)
