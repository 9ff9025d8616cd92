"""The ground under each span as straight stretches, and what the span crosses.

A span is cut at every point of its profile and at both ends of every crossing. Each piece is one
stretch of bare ground, and one more for each crossing that covers it. A gap is a wire over a
stretch.

What one route says of the ground holds for every route between the same two structures.
"""

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.design.routes import Crossing, Stop
from checker.network.builder import NetworkBuilder
from checker.network.table import (
    NO_ROW,
    Flags,
    Floats,
    Rows,
    Table,
    expand_counts,
    first_rows,
    owned_rows,
    row_array,
)

_SLACK_M = 0.05  # a length from coordinates is rarely the round figure that was typed
_END_MISMATCH_M = 0.5
_WILD_M = 50  # beyond a 2:1 gorge as deep as the span is long
_MOST_GAPS = 3_000_000
_WATERS = ("river", "navigable_river")


class _Stretches(NamedTuple):
    span: Rows
    crossing: Rows
    from_m: Floats
    to_m: Floats
    from_ground_m: Floats
    to_ground_m: Floats
    under_water: Flags


def add_ground(draft: NetworkBuilder) -> None:
    share_ground(draft)
    span, wire = draft.tables["span"], draft.tables["wire"]
    stops: list[Stop] = list(span.records)
    counts = row_array(len(stop.crossings) for stop in stops)
    crossings = [crossing for stop in stops for crossing in stop.crossings]
    draft.tables["crossing"] = Table(
        len(crossings), {"span": expand_counts(counts)[0]}, {}, crossings
    )
    profiled = np.array([bool(stop.profile) for stop in stops], dtype=bool)
    span.columns["profiled"] = np.where(profiled, 1.0, np.nan)

    detailed = profiled | (counts > 0)
    parts = [_whole_spans(span, np.flatnonzero(~detailed))]
    wires = np.bincount(wire.links["span"], minlength=span.size)
    first_crossing, gaps = first_rows(counts), 0
    for row in np.flatnonzero(detailed).tolist():
        parts.append(_cut_span(draft, row, first_crossing[row]))
        gaps += len(parts[-1].span) * wires[row]
        if gaps > _MOST_GAPS:
            draft.refuse(_path(draft, row), Message("network.too_many_clearances", n=_MOST_GAPS))
            break
    draft.stop_if_refused()

    joined = _Stretches(*map(np.concatenate, zip(*parts, strict=True)))
    order = np.argsort(joined.span, kind="stable")
    columns = {name: values[order] for name, values in joined._asdict().items()}
    links = {name: columns.pop(name) for name in ("span", "crossing")}
    draft.tables["stretch"] = Table(len(order), links, columns)
    stretch, over = owned_rows(wire.links["span"], span.size, links["span"])
    draft.tables["gap"] = Table(len(over), {"stretch": stretch, "wire": over})


def _whole_spans(span: Table, chosen: Rows) -> _Stretches:
    size = len(chosen)
    length_m, unknown = np.asarray(span.columns["length_m"])[chosen], np.full(size, np.nan)
    bare, dry = np.full(size, NO_ROW), np.zeros(size, dtype=bool)
    return _Stretches(chosen, bare, np.zeros(size), length_m, unknown, unknown, dry)


def _cut_span(draft: NetworkBuilder, row: int, first_crossing: int) -> _Stretches:
    span = draft.tables["span"]
    stop: Stop = span.records[row]
    length_m = float(np.asarray(span.columns["length_m"])[row])
    at_m, ground_m = _profile(draft, row, length_m)
    extents_m = _extents(draft, row, length_m)
    cuts_m = np.unique(np.concatenate([at_m, extents_m.ravel()]))
    pieces_m = np.column_stack([cuts_m[:-1], cuts_m[1:]])

    found, crossing = [pieces_m], [np.full(len(pieces_m), NO_ROW)]
    wet = np.zeros(len(pieces_m), dtype=bool)
    for number, (from_m, to_m) in enumerate(extents_m):
        covered = (pieces_m[:, 0] >= from_m) & (pieces_m[:, 1] <= to_m)
        found.append(pieces_m[covered] if covered.any() else np.array([[from_m, to_m]]))
        crossing.append(np.full(len(found[-1]), first_crossing + number))
        if stop.crossings[number].kind in _WATERS:
            wet |= covered
    starts_m, ends_m = np.concatenate(found).T
    return _Stretches(
        np.full(len(starts_m), row),
        np.concatenate(crossing),
        starts_m,
        ends_m,
        np.interp(starts_m, at_m, ground_m),
        np.interp(ends_m, at_m, ground_m),
        np.pad(wet, (0, len(starts_m) - len(wet))),
    )


def _profile(draft: NetworkBuilder, row: int, length_m: float) -> tuple[Floats, Floats]:
    """Distances and elevations from one structure to the next; NaN elevations with no profile."""
    span, structure = draft.tables["span"], draft.tables["stop"].links["structure"]
    stop: Stop = span.records[row]
    path = (*_path(draft, row), "profile")
    near_m, far_m = (
        draft.design.structures[structure[span.links[end][row]]].ground_m
        for end in ("start", "end")
    )
    if not stop.profile or near_m is None or far_m is None:
        if stop.profile:
            draft.refuse(path, Message("network.profile_without_elevations"))
        return np.array([0, length_m]), np.full(2, np.nan)
    points = {0.0: near_m, length_m: far_m}
    for number, point in enumerate(stop.profile):
        if point.at_m > length_m + _SLACK_M:
            draft.refuse(
                (*path, number, "at_m"),
                Message("network.outside_span", at=point.at_m, length=length_m),
            )
        elif not _SLACK_M < point.at_m < length_m - _SLACK_M:
            foot_m = near_m if point.at_m <= _SLACK_M else far_m
            if abs(point.ground_m - foot_m) > _END_MISMATCH_M:
                cause = Message(
                    "network.profile_end_differs", profile=point.ground_m, structure=foot_m
                )
                draft.refuse((*path, number, "ground_m"), cause)
        elif abs(point.ground_m - near_m) > abs(far_m - near_m) + length_m + _WILD_M:
            cause = Message(
                "network.profile_not_elevations", profile=point.ground_m, structure=near_m
            )
            draft.refuse((*path, number, "ground_m"), cause)
        elif points.setdefault(point.at_m, point.ground_m) != point.ground_m:
            draft.refuse(
                (*path, number, "at_m"), Message("network.profile_point_repeated", at=point.at_m)
            )
    at_m, ground_m = np.array(sorted(points.items())).T
    return at_m, ground_m


def _extents(draft: NetworkBuilder, row: int, length_m: float) -> Floats:
    """Where each crossing starts and ends; an end left out is the span's own."""
    stop: Stop = draft.tables["span"].records[row]
    extents_m = []
    for number, crossing in enumerate(stop.crossings):
        path = (*_path(draft, row), "crossings", number)
        ends_m = {
            "from_m": crossing.from_m or 0.0,
            "to_m": length_m if crossing.to_m is None else crossing.to_m,
        }
        outside = [key for key, at_m in ends_m.items() if at_m > length_m + _SLACK_M]
        if outside:
            key = outside[0]
            draft.refuse(
                (*path, key), Message("network.outside_span", at=ends_m[key], length=length_m)
            )
        elif min(ends_m["from_m"], length_m) > ends_m["to_m"]:
            draft.refuse((*path, "from_m"), Message("network.crossing_ends_reversed"))
        extents_m.append(list(ends_m.values()))
    return np.array(extents_m).reshape(-1, 2).clip(max=length_m)


def _path(draft: NetworkBuilder, row: int) -> KeyPath:
    """The stop from which a span starts."""
    route = draft.tables["span"].links["route"]
    return "routes", int(route[row]), "stops", row - int(np.searchsorted(route, route[row]))


def share_ground(draft: NetworkBuilder) -> None:
    """A span takes every crossing of its fellows, and their profile unless it has its own."""
    span, at = draft.tables["span"], draft.tables["stop"].links["structure"]
    ends = list(zip(*(at[span.links[end]].tolist() for end in ("start", "end")), strict=True))
    stops: list[Stop] = list(span.records)
    stating = defaultdict(list)
    for between, stop in zip(ends, stops, strict=True):
        if stop.profile or stop.crossings:
            stating[between].append(stop)
    for row, (near, far) in enumerate(ends if stating else ()):
        length_m = float(np.asarray(span.columns["length_m"])[row])
        opposed = [_turned(stop, length_m) for stop in stating.get((far, near), ())]
        if fellows := [s for s in (*stating.get((near, far), ()), *opposed) if s is not stops[row]]:
            every = stops[row], *fellows
            shared = {
                "profile": next((stop.profile for stop in every if stop.profile), ()),
                "crossings": tuple(dict.fromkeys(c for stop in every for c in stop.crossings)),
            }
            stops[row] = stops[row].model_copy(update=shared)
    draft.tables["span"] = replace(span, records=stops)


def _turned(stop: Stop, length_m: float) -> Stop:
    """Its span as seen from the other end."""

    def back_m(at_m: float | None) -> float | None:
        return None if at_m is None else max(0.0, length_m - at_m)

    def turned(crossing: Crossing) -> Crossing:
        ends = {"from_m": back_m(crossing.to_m), "to_m": back_m(crossing.from_m)}
        side = {"offset_m": crossing.offset_m and -crossing.offset_m}
        return crossing.model_copy(update=ends | side)

    profile = tuple(p.model_copy(update={"at_m": back_m(p.at_m)}) for p in stop.profile)
    crossings = tuple(map(turned, stop.crossings))
    return stop.model_copy(update={"profile": profile, "crossings": crossings})
