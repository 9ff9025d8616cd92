"""Adds the tables `crossing`, `stretch` and `gap`: the ground under each span, and what is on it.

A span is cut at every point of its profile and at both ends of every crossing, so that the ground
of each piece is straight. Each piece is one stretch of bare ground, and one more stretch for each
crossing that covers it. A gap is one wire over one stretch, where a clearance is checked.

What one route says of the ground holds for every route between the same two structures.
"""

from dataclasses import replace
from itertools import chain
from typing import NamedTuple

import numpy as np

from checker.common.document import KeyPath
from checker.common.messages import Message
from checker.design.routes import Crossing, GroundPoint, Stop
from checker.network.builder import NetworkBuilder
from checker.network.spans import span_structures
from checker.network.table import (
    NO_ROW,
    Flags,
    Floats,
    Rows,
    Table,
    expand_counts,
    first_rows,
    flag_array,
    owned_rows,
    row_array,
)

_LENGTH_TOLERANCE_M = 0.05  # A length from coordinates is rarely the round figure that was typed.
_END_ELEVATION_TOLERANCE_M = 0.5
# A point farther off than this, beyond a gorge as deep as the span is long, is no elevation.
_IMPLAUSIBLE_RISE_M = 50
_MAX_GAPS = 3_000_000
_WATER_CROSSINGS = ("river", "navigable_river")


class _Stretches(NamedTuple):
    """Some rows of the `stretch` table. Elevations are NaN in a span that has no profile."""

    span: Rows
    crossing: Rows
    from_m: Floats
    to_m: Floats
    from_ground_m: Floats
    to_ground_m: Floats
    under_water: Flags


def add_ground(builder: NetworkBuilder) -> None:
    """Adds the tables. Raises InputError with every fault so far, of the ground or not."""
    _share_ground(builder)
    span = builder.tables["span"]
    crossing_counts = row_array(len(stop.crossings) for stop in span.records)
    crossing_span, _ = expand_counts(crossing_counts)
    crossings = list(chain.from_iterable(stop.crossings for stop in span.records))
    builder.tables["crossing"] = Table(len(crossings), {"span": crossing_span}, records=crossings)

    has_profile = flag_array(bool(stop.profile) for stop in span.records)
    span.columns["profiled"] = np.where(has_profile, 1.0, np.nan)
    needs_cutting = has_profile | (crossing_counts > 0)
    whole = _whole_spans(span, np.flatnonzero(~needs_cutting))
    cut = _cut_spans(builder, np.flatnonzero(needs_cutting), first_rows(crossing_counts))
    builder.stop_if_refused()

    stretch = _stretch_table([whole, *cut])
    builder.tables["stretch"] = stretch
    wire_span = builder.tables["wire"].links["span"]
    gap_stretch, gap_wire = owned_rows(wire_span, span.size, stretch.links["span"])
    builder.tables["gap"] = Table(len(gap_wire), {"stretch": gap_stretch, "wire": gap_wire})


def _share_ground(builder: NetworkBuilder) -> None:
    """Gives each span the ground that other routes state between the same two structures."""
    span = builder.tables["span"]
    stops: list[Stop] = list(span.records)
    start, end = span_structures(builder)
    ends_by_span = list(zip(start.tolist(), end.tolist(), strict=True))
    stating: dict[tuple[int, int], list[Stop]] = {}
    for ends, stop in zip(ends_by_span, stops, strict=True):
        if stop.profile or stop.crossings:
            stating.setdefault(ends, []).append(stop)
    if not stating:
        return

    lengths_m = span.array("length_m").tolist()
    for row, (near, far) in enumerate(ends_by_span):
        others = [stop for stop in stating.get((near, far), ()) if stop is not stops[row]]
        others += [_reversed_span(stop, lengths_m[row]) for stop in stating.get((far, near), ())]
        if others:
            stops[row] = _with_ground_of(stops[row], others)
    builder.tables["span"] = replace(span, records=stops)


def _with_ground_of(stop: Stop, others: list[Stop]) -> Stop:
    """A span with every crossing of the others, and their first profile unless it has its own."""
    profile = stop.profile
    crossings = list(stop.crossings)
    for other in others:
        profile = profile or other.profile
        crossings += other.crossings
    distinct_crossings = tuple(dict.fromkeys(crossings))
    return stop.model_copy(update={"profile": profile, "crossings": distinct_crossings})


def _reversed_span(stop: Stop, length_m: float) -> Stop:
    """The ground of a stop's span, as seen from its other end."""

    def from_far_end_m(at_m: float | None) -> float | None:
        if at_m is None:
            return None
        return max(0.0, length_m - at_m)

    def reversed_point(point: GroundPoint) -> GroundPoint:
        return point.model_copy(update={"at_m": from_far_end_m(point.at_m)})

    def reversed_crossing(crossing: Crossing) -> Crossing:
        fields = {"from_m": from_far_end_m(crossing.to_m), "to_m": from_far_end_m(crossing.from_m)}
        if crossing.offset_m:
            fields["offset_m"] = -crossing.offset_m
        return crossing.model_copy(update=fields)

    profile = tuple(map(reversed_point, stop.profile))
    crossings = tuple(map(reversed_crossing, stop.crossings))
    return stop.model_copy(update={"profile": profile, "crossings": crossings})


def _whole_spans(span: Table, rows: Rows) -> _Stretches:
    """One stretch for each of these spans, which have no profile and cross nothing."""
    size = len(rows)
    return _Stretches(
        span=rows,
        crossing=np.full(size, NO_ROW),
        from_m=np.zeros(size),
        to_m=span.array("length_m")[rows],
        from_ground_m=np.full(size, np.nan),
        to_ground_m=np.full(size, np.nan),
        under_water=np.zeros(size, dtype=bool),
    )


def _cut_spans(builder: NetworkBuilder, rows: Rows, first_crossing: Rows) -> list[_Stretches]:
    """The stretches of each of these spans. The design is refused if they make too many gaps."""
    span_count = builder.tables["span"].size
    wire_counts = np.bincount(builder.tables["wire"].links["span"], minlength=span_count)
    parts = []
    gap_count = 0
    for row in rows.tolist():
        ground = _SpanGround(builder, row)
        stretches = ground.stretches(first_crossing[row])
        parts.append(stretches)
        gap_count += len(stretches.span) * wire_counts[row]
        if gap_count > _MAX_GAPS:
            builder.refuse(ground.path, Message("network.too_many_clearances", n=_MAX_GAPS))
            break
    return parts


def _stretch_table(parts: list[_Stretches]) -> Table:
    """All the stretches in one table, in the order of their spans."""
    order = np.argsort(np.concatenate([part.span for part in parts]), kind="stable")
    columns = {}
    for name in _Stretches._fields:
        columns[name] = np.concatenate([getattr(part, name) for part in parts])[order]
    links = {"span": columns.pop("span"), "crossing": columns.pop("crossing")}
    return Table(len(order), links, dict(columns))


class _SpanGround:
    """Checks the profile and the crossings of one span, and cuts the span into stretches."""

    def __init__(self, builder: NetworkBuilder, row: int) -> None:
        span = builder.tables["span"]
        route = span.links["route"]
        first_span_of_route = int(np.searchsorted(route, route[row]))
        self.path: KeyPath = ("routes", int(route[row]), "stops", row - first_span_of_route)
        self._builder = builder
        self._row = row
        self._stop: Stop = span.records[row]
        self._length_m = float(span.array("length_m")[row])

    def stretches(self, first_crossing: int) -> _Stretches:
        """The span's bare pieces, followed by the pieces under each of its crossings."""
        at_m, ground_m = self._profile()
        extents_m = self._crossing_extents_m()
        cuts_m = np.unique(np.concatenate([at_m, extents_m.ravel()]))
        bare_m = np.column_stack([cuts_m[:-1], cuts_m[1:]])

        pieces_m = [bare_m]
        crossing_rows = [np.full(len(bare_m), NO_ROW)]
        under_water = np.zeros(len(bare_m), dtype=bool)
        for index, (from_m, to_m) in enumerate(extents_m):
            covered = (bare_m[:, 0] >= from_m) & (bare_m[:, 1] <= to_m)
            covered_m = bare_m[covered]
            if not covered.any():  # A crossing of no width, such as another line.
                covered_m = np.array([[from_m, to_m]])
            pieces_m.append(covered_m)
            crossing_rows.append(np.full(len(covered_m), first_crossing + index))
            if self._stop.crossings[index].kind in _WATER_CROSSINGS:
                under_water |= covered

        starts_m, ends_m = np.concatenate(pieces_m).T
        return _Stretches(
            span=np.full(len(starts_m), self._row),
            crossing=np.concatenate(crossing_rows),
            from_m=starts_m,
            to_m=ends_m,
            from_ground_m=np.interp(starts_m, at_m, ground_m),
            to_ground_m=np.interp(ends_m, at_m, ground_m),
            under_water=np.pad(under_water, (0, len(starts_m) - len(bare_m))),
        )

    def _profile(self) -> tuple[Floats, Floats]:
        """The distances and the elevations of the ground. With no profile, the latter are NaN."""
        near_m = self._elevation_m("start")
        far_m = self._elevation_m("end")
        if self._stop.profile and near_m is not None and far_m is not None:
            elevations_m = self._checked_points(near_m, far_m)
            at_m, ground_m = np.array(sorted(elevations_m.items())).T
            return at_m, ground_m
        if self._stop.profile:
            self._refuse(("profile",), Message("network.profile_without_elevations"))
        return np.array([0, self._length_m]), np.full(2, np.nan)

    def _elevation_m(self, end: str) -> float | None:
        stop = self._builder.tables["span"].links[end][self._row]
        structure = self._builder.tables["stop"].links["structure"][stop]
        elevation_m: float | None = self._builder.design.structures[structure].ground_m
        return elevation_m

    def _checked_points(self, near_m: float, far_m: float) -> dict[float, float]:
        """The elevation at each distance. The two ends have those of their structures."""
        length_m = self._length_m
        max_rise_m = abs(far_m - near_m) + length_m + _IMPLAUSIBLE_RISE_M
        elevations_m = {0.0: near_m, length_m: far_m}
        for index, point in enumerate(self._stop.profile):
            path = ("profile", index)
            if point.at_m > length_m + _LENGTH_TOLERANCE_M:
                self._refuse_outside((*path, "at_m"), point.at_m)
            elif point.at_m <= _LENGTH_TOLERANCE_M:
                self._check_end_point(path, point, near_m)
            elif point.at_m >= length_m - _LENGTH_TOLERANCE_M:
                self._check_end_point(path, point, far_m)
            elif abs(point.ground_m - near_m) > max_rise_m:
                cause = Message(
                    "network.profile_not_elevations", profile=point.ground_m, structure=near_m
                )
                self._refuse((*path, "ground_m"), cause)
            elif point.at_m not in elevations_m:
                elevations_m[point.at_m] = point.ground_m
            elif elevations_m[point.at_m] != point.ground_m:
                cause = Message("network.profile_point_repeated", at=point.at_m)
                self._refuse((*path, "at_m"), cause)
        return elevations_m

    def _check_end_point(self, path: KeyPath, point: GroundPoint, structure_m: float) -> None:
        if abs(point.ground_m - structure_m) > _END_ELEVATION_TOLERANCE_M:
            cause = Message(
                "network.profile_end_differs", profile=point.ground_m, structure=structure_m
            )
            self._refuse((*path, "ground_m"), cause)

    def _crossing_extents_m(self) -> Floats:
        """A row for each crossing, with its start and its end. One left out is the span's own."""
        length_m = self._length_m
        extents_m = []
        for index, crossing in enumerate(self._stop.crossings):
            path = ("crossings", index)
            from_m = crossing.from_m or 0.0
            to_m = length_m if crossing.to_m is None else crossing.to_m
            if from_m > length_m + _LENGTH_TOLERANCE_M:
                self._refuse_outside((*path, "from_m"), from_m)
            elif to_m > length_m + _LENGTH_TOLERANCE_M:
                self._refuse_outside((*path, "to_m"), to_m)
            elif min(from_m, length_m) > to_m:
                self._refuse((*path, "from_m"), Message("network.crossing_ends_reversed"))
            extents_m.append((from_m, to_m))
        return np.array(extents_m).reshape(-1, 2).clip(max=length_m)

    def _refuse_outside(self, path_in_stop: KeyPath, at_m: float) -> None:
        self._refuse(path_in_stop, Message("network.outside_span", at=at_m, length=self._length_m))

    def _refuse(self, path_in_stop: KeyPath, cause: Message) -> None:
        self._builder.refuse((*self.path, *path_in_stop), cause)
