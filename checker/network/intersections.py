"""Adds the `intersection` table: two wires of different spans that meet in plan.

Two spans meet in one of three ways. They cross, or one passes over a pole of the other, or they
adjoin, which is to leave one pole on different routes. First the spans that meet are found, and
then where each wire of one meets each wire of the other.

A point in plan is the complex number east + i·north. A place along a span or a wire is its share of
the length, from 0 at the start to 1 at the end.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.network.builder import NetworkBuilder
from checker.network.positions import attachment_offsets_m
from checker.network.spans import span_structures
from checker.network.table import (
    Flags,
    Floats,
    Rows,
    expand_counts,
    filtered_table,
    flag_array,
    owned_rows,
    row_array,
)

Points = NDArray[np.complex128]

_UNDER_WIRES_M = 1.5  # A pole this near to a span's axis stands under its wires.
_AT_POLE_SHARE = 1e-6
_MAX_CELLS_ALONG_SPAN = 16
_SURVEYED = 0
_UNPLACED = -1


class _Segments(NamedTuple):
    """Straight lines in plan, such as spans or wires."""

    start: Points
    end: Points


class _Plan(NamedTuple):
    """The place of each structure, and the structures at the ends of each span."""

    point: Points
    start: Rows
    end: Rows

    def segments(self, spans: Rows) -> _Segments:
        return _Segments(self.point[self.start[spans]], self.point[self.end[spans]])


class _Meetings(NamedTuple):
    """Pairs of spans that meet."""

    one: Rows
    other: Rows
    over_pole: Floats
    """Two rows, with the share of each span at which one passes the other's pole. Else NaN."""
    adjoining: Flags


def add_intersections(builder: NetworkBuilder) -> None:
    """Adds a row for every two wires of two spans that meet, with the place along each wire."""
    structure = builder.tables["structure"]
    start, end = span_structures(builder)
    plan = _Plan(structure.array("east_m") + 1j * structure.array("north_m"), start, end)
    meetings = _meeting_spans(builder, plan)

    # Each wire of the one span with each wire of the other.
    wire_span = builder.tables["wire"].links["span"]
    span_count = builder.tables["span"].size
    meeting, one_wire = owned_rows(wire_span, span_count, meetings.one)
    index, other_wire = owned_rows(wire_span, span_count, meetings.other[meeting])
    meeting = meeting[index]
    one_wire = one_wire[index]

    shares = _meeting_shares(
        _wire_segments(builder, plan, one_wire), _wire_segments(builder, plan, other_wire)
    )
    adjoining = meetings.adjoining[meeting]
    cross_clear_of_poles = (np.abs(shares - 0.5) < 0.5 - _AT_POLE_SHARE).all(axis=0)
    shares_within_span = np.nan_to_num(shares, nan=0.5).clip(0, 1)
    over_pole = meetings.over_pole[:, meeting]
    one_share, other_share = np.where(np.isnan(over_pole), shares_within_span, over_pole)
    builder.tables["intersection"] = filtered_table(
        ~adjoining | cross_clear_of_poles,
        links={"one": one_wire, "other": other_wire},
        columns={"one_share": one_share, "other_share": other_share, "adjoining": adjoining},
    )


def _meeting_spans(builder: NetworkBuilder, plan: _Plan) -> _Meetings:
    group = _position_groups(builder)
    placed = np.flatnonzero(group[plan.start] == group[plan.end])
    one_index, other_index = _nearby_pairs(plan.segments(placed))
    one, other = _reviewed_first(builder, plan, placed[one_index], placed[other_index])

    shares = _meeting_shares(plan.segments(one), plan.segments(other))
    shared_poles = _count_shared_poles(plan, one, other)
    cross = (np.abs(shares - 0.5) <= 0.5).all(axis=0) & (shared_poles == 0)
    over_pole = _shares_over_poles(plan, one, other, ~cross)
    pass_a_pole = ~np.isnan(over_pole[0])
    route = builder.tables["span"].links["route"]
    adjoin = (shared_poles == 1) & ~pass_a_pole & (route[one] != route[other])

    meet = (cross | pass_a_pole | adjoin) & (group[plan.start[one]] == group[plan.start[other]])
    return _Meetings(one[meet], other[meet], over_pole[:, meet], adjoin[meet])


def _position_groups(builder: NetworkBuilder) -> Rows:
    """A number for each structure. Those that share one have known places relative to each other.

    The structures with coordinates are one group. A route with an azimuth joins the group of the
    first structure on it that has one. Any other route is only drawn, and is a group by itself.
    """
    structures = builder.design.structures
    groups = {structure.id: _SURVEYED for structure in structures if structure.x_m is not None}
    for number, route in enumerate(builder.design.routes, start=1):
        ungrouped = [stop.structure for stop in route.stops if stop.structure not in groups]
        group = number
        if route.azimuth_deg is not None:
            for stop in route.stops:
                if stop.structure in groups:
                    group = groups[stop.structure]
                    break
        for structure_id in ungrouped:
            groups[structure_id] = group
    return row_array(groups.get(structure.id, _UNPLACED) for structure in structures)


def _nearby_pairs(segments: _Segments) -> tuple[Rows, Rows]:
    """Every two segments whose bounding boxes reach one cell of a grid, so that they may meet."""
    start, end = segments
    count = len(start)
    if not count:
        return row_array(()), row_array(())
    length_m = np.abs(end - start)
    cell_m = max(2 * length_m.mean(), length_m.max() / _MAX_CELLS_ALONG_SPAN)
    corners_m = np.array([[start.real, start.imag], [end.real, end.imag]])
    west, south = np.floor((corners_m.min(axis=0) - _UNDER_WIRES_M) / cell_m).astype(np.intp)
    east, north = np.floor((corners_m.max(axis=0) + _UNDER_WIRES_M) / cell_m).astype(np.intp)

    # An entry for each cell of each segment's box.
    width = east - west + 1
    segment, place = expand_counts(width * (north - south + 1))
    cells_up, cells_along = np.divmod(place, width[segment])
    grid_point = west[segment] + cells_along + 1j * (south[segment] + cells_up)
    cells, cell = np.unique(grid_point, return_inverse=True)

    one_entry, other_entry = owned_rows(cell, len(cells), cell)
    one = segment[one_entry]
    other = segment[other_entry]
    # Two segments may share several cells. As one number, each pair can be kept once.
    distinct_pairs = np.unique((one * count + other)[one < other])
    return np.divmod(distinct_pairs, count)


def _reviewed_first(
    builder: NetworkBuilder, plan: _Plan, one: Rows, other: Rows
) -> tuple[Rows, Rows]:
    """Orders each pair of spans: one under review comes first, and then they go by routes' ids."""
    design = builder.design
    structure_is_reviewed = flag_array(structure.review for structure in design.structures)
    is_reviewed = structure_is_reviewed[plan.start] | structure_is_reviewed[plan.end]
    _, route_rank = np.unique([route.id for route in design.routes], return_inverse=True)
    span_route = builder.tables["span"].links["route"]
    rank = np.where(is_reviewed, route_rank[span_route], len(design.routes))
    in_order = rank[one] <= rank[other]
    return np.where(in_order, one, other), np.where(in_order, other, one)


def _count_shared_poles(plan: _Plan, one: Rows, other: Rows) -> Rows:
    count = np.zeros(len(one), dtype=np.intp)
    for pole in (plan.start[one], plan.end[one]):
        count += pole == plan.start[other]
        count += pole == plan.end[other]
    return count


def _shares_over_poles(plan: _Plan, one: Rows, other: Rows, considered: Flags) -> Floats:
    """Where either span of a pair passes over a pole of the other, as a share of each span.

    The result has a row for `one` and a row for `other`. It is NaN where neither span does.
    """
    shares = np.full((2, len(one)), np.nan)
    one_share, other_share = shares
    # Each span in turn is the one overhead. A pole is at share 0 or share 1 of its own span.
    for over, under, over_share, under_share in (
        (one, other, one_share, other_share),
        (other, one, other_share, one_share),
    ):
        for pole, pole_share in ((plan.start[under], 0), (plan.end[under], 1)):
            along, is_under = _pole_under_span(plan, pole, over)
            found = considered & is_under
            over_share[found] = along[found]
            under_share[found] = pole_share
    return shares


def _pole_under_span(plan: _Plan, pole: Rows, span: Rows) -> tuple[Floats, Flags]:
    """The share of a span that a pole is abreast of, and whether it stands under its wires."""
    start, end = plan.segments(span)
    direction = end - start
    # Dividing by the span puts the span itself from 0 to 1 on the real axis.
    place = (plan.point[pole] - start) / direction
    is_foreign = (pole != plan.start[span]) & (pole != plan.end[span])
    is_abreast = np.abs(place.real - 0.5) < 0.5
    is_near = np.abs(place.imag * direction) < _UNDER_WIRES_M
    return place.real, is_foreign & is_abreast & is_near


def _wire_segments(builder: NetworkBuilder, plan: _Plan, wires: Rows) -> _Segments:
    """Wires in plan: their spans, with each end moved sideways by its attachment's offset."""
    links = builder.tables["wire"].links
    start, end = plan.segments(links["span"][wires])
    rightward = -1j * (end - start) / np.abs(end - start)
    offset_m = attachment_offsets_m(builder)
    return _Segments(
        start + rightward * offset_m[links["start"][wires]],
        end + rightward * offset_m[links["end"][wires]],
    )


def _meeting_shares(one: _Segments, other: _Segments) -> Floats:
    """Two rows: the share of each segment at which their lines meet. Not finite if parallel."""
    one_direction = one.end - one.start
    other_direction = other.end - other.start
    between_starts = other.start - one.start
    turn = _cross_product(one_direction, other_direction)
    with np.errstate(all="ignore"):
        one_share = _cross_product(between_starts, other_direction) / turn
        other_share = _cross_product(between_starts, one_direction) / turn
    return np.array([one_share, other_share])


def _cross_product(one: Points, other: Points) -> Floats:
    return (one.conj() * other).imag
