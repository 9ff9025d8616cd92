"""The geometry of a route seen from the side: the ground, the wires and the required clearances.

The SVG profile (`profile.py`) and the DXF profile (`drawings/dxf.py`) both draw what is worked out
here. All is in metres. A line is an array of two rows: the distances of its points along the
route, and their elevations.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from checker.network.table import NO_ROW, Floats, Rows, owned_rows
from checker.physics.catenary import height_m
from checker.reports.pictures.windows import RouteWindow
from checker.sheet.sheet import Sheet
from checker.verdicts.result import Report

_FRACTIONS_OF_A_SPAN = np.linspace(0, 1, 17)
_LEAST_HEIGHT_SHOWN_M = 5


class CrossingView(NamedTuple):
    """Something that a span passes over or beside, such as a road or a building."""

    kind: str
    ground: Floats
    height_m: float


@dataclass(frozen=True)
class SpanView:
    """The lines that show one span.

    Its critical wire is the one nearest to its clearance limit or, with no limit, the lowest.
    """

    ground: Floats
    hot_wires: list[Floats]
    """The wires at their hottest, the critical one first. Those that coincide are given once."""
    cold_wire: Floats
    """The critical wire at its coldest."""
    clearances: list[Floats]
    """The lines above which the critical wire must stay."""
    crossings: list[CrossingView]

    def without_wires(self) -> "SpanView":
        """The view of a span whose wires are in doubt. A line of NaN is never drawn."""
        unknown = np.full_like(self.cold_wire, np.nan)
        return replace(self, hot_wires=[unknown], cold_wire=unknown, clearances=[])


@dataclass(frozen=True)
class SideView:
    """Some consecutive spans, and the structures at their ends, in the order of the route."""

    span_rows: Rows
    spans: list[SpanView]
    structure_rows: Rows
    station_m: Floats
    """Each structure's distance from the start of the route."""
    foot_m: Floats
    top_m: Floats

    def elevations_m(self) -> Floats:
        """The elevations that a drawing must have room for, the crossings' aside."""
        elevations_m = [self.foot_m, self.foot_m + _LEAST_HEIGHT_SHOWN_M, self.top_m]
        for span in self.spans:
            for line in (span.ground, span.cold_wire, *span.hot_wires, *span.clearances):
                elevations_m.append(line[1])
        return np.concatenate(elevations_m)


def side_view(report: Report, window: RouteWindow) -> SideView:
    """The side view of a window, which must hold at least one span."""
    sheet = report.sheet
    spans = window.spans(report)
    stops = np.append(sheet.rows("span", "start")[spans], sheet.rows("span", "end")[spans[-1]])
    structures = sheet.rows("stop", "structure")[stops]
    from_route_start = slice(spans[0] - window.first, spans[-1] + 1)
    lengths_m = sheet.numbers("span", "length_m")[from_route_start]
    station_m = np.append(0, np.cumsum(lengths_m))[window.first :]
    foot_m = np.nan_to_num(sheet.given("structure", "ground_m")[structures])
    top_m = foot_m + report.shown.numbers("structure", "free_height_m")[structures]
    views = sheet.once(_SpanGeometry).views(spans, np.array([station_m, foot_m]))
    for index in np.flatnonzero(report.shown.is_unknown("span", "lead.hot_sag_m")[spans]):
        views[index] = views[index].without_wires()
    return SideView(spans, views, structures, station_m, foot_m, top_m)


class _SpanGeometry:
    """The columns that side views need, read once for all the windows of a report.

    A stretch is a straight piece of the ground under a span, and a gap is the room between one
    wire and one stretch. The sheet measures both from the foot of the span's first structure.
    """

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        clearance_m = sheet.numbers("gap", "clearance_m")
        self._required_m = sheet.numbers("gap", "required_m")
        has_limit = (sheet.numbers("gap", "stretch.open") == 1) & np.isfinite(self._required_m)

        self._span_m = sheet.numbers("wire", "span.length_m")
        self._rise_m = sheet.numbers("wire", "hung_rise_m")
        self._start_height_m = sheet.numbers("wire", "start.hung_m")
        self._hot_parameter_m = sheet.numbers("wire", "max_temp.parameter_m")
        self._cold_parameter_m = sheet.numbers("wire", "min_temp.parameter_m")

        ends = ("from_m", "to_m", "from_level_m", "to_level_m")
        ends_m = np.column_stack([sheet.numbers("stretch", name) for name in ends])
        self._stretch_lines = ends_m.reshape(-1, 2, 2)
        self._obstacle_m = sheet.numbers("stretch", "obstacle_m")
        self._stretch_crossing = sheet.table("stretch").links["crossing"]

        self._margin_m = np.nan_to_num(clearance_m - self._required_m, nan=np.inf)
        self._gap_wire = sheet.table("gap").links["wire"]
        self._gap_stretch = sheet.table("gap").links["stretch"]
        # A gap with no limit to draw is given to no span.
        self._gap_span = np.where(has_limit, sheet.rows("gap", "stretch", "span"), NO_ROW)

    def views(self, spans: Rows, feet: Floats) -> list[SpanView]:
        """The views of consecutive spans. `feet` is the line through their structures' feet."""
        wires = _rows_of_each_span(self._sheet.table("wire").links["span"], spans)
        stretches = _rows_of_each_span(self._sheet.table("stretch").links["span"], spans)
        gaps = _rows_of_each_span(self._gap_span, spans)
        views = []
        for index in range(len(spans)):
            own_feet = feet[:, index : index + 2]
            views.append(self._view(wires[index], stretches[index], gaps[index], own_feet))
        return views

    def _view(self, wires: Rows, stretches: Rows, gaps: Rows, feet: Floats) -> SpanView:
        origin = feet[:, :1]
        critical = self._critical_wire(wires, gaps)
        hot_wires = {}
        for wire in (critical, *wires):
            line = self._catenary(wire, self._hot_parameter_m) + origin
            hot_wires[line.round(2).tobytes()] = line
        ground = self._joined(stretches[self._stretch_crossing[stretches] == NO_ROW]) + origin
        if np.isnan(ground).any():
            ground = feet
        critical_gaps = gaps[self._gap_wire[gaps] == critical]
        return SpanView(
            ground=ground,
            hot_wires=list(hot_wires.values()),
            cold_wire=self._catenary(critical, self._cold_parameter_m) + origin,
            clearances=[self._clearance_line(gap, origin) for gap in critical_gaps],
            crossings=self._crossings(stretches, origin),
        )

    def _critical_wire(self, wires: Rows, gaps: Rows) -> int:
        if len(gaps):
            tightest_gap = gaps[self._margin_m[gaps].argmin()]
            return int(self._gap_wire[tightest_gap])
        return int(wires[self._start_height_m[wires].argmin()])

    def _catenary(self, wire: int, parameters_m: Floats) -> Floats:
        span_m = self._span_m[wire]
        along_m = _FRACTIONS_OF_A_SPAN * span_m
        above_start_m = height_m(span_m, self._rise_m[wire], parameters_m[wire], along_m)
        return np.array([along_m, self._start_height_m[wire] + above_start_m])

    def _clearance_line(self, gap: int, origin: Floats) -> Floats:
        stretch = self._gap_stretch[gap]
        above_ground_m = self._obstacle_m[stretch] + self._required_m[gap]
        return np.asarray(self._stretch_lines[stretch] + origin + [[0], [above_ground_m]])

    def _crossings(self, stretches: Rows, origin: Floats) -> list[CrossingView]:
        crossing_rows = self._stretch_crossing[stretches]
        crossings = []
        for row in sorted(set(crossing_rows.tolist()) - {NO_ROW}):
            under = stretches[crossing_rows == row]
            kind = self._sheet.table("crossing").records[row].kind
            ground = self._joined(under) + origin
            crossings.append(CrossingView(kind, ground, self._obstacle_m[under[0]]))
        return crossings

    def _joined(self, stretches: Rows) -> Floats:
        """The stretches end to end, as one line."""
        return np.hstack(list(self._stretch_lines[stretches]))


def _rows_of_each_span(span_of_row: Rows, spans: Rows) -> list[Rows]:
    """For each of some consecutive spans, the rows of another table that belong to it."""
    first, last = spans[0], spans[-1]
    within = np.flatnonzero((span_of_row >= first) & (span_of_row <= last))
    position, row = owned_rows(span_of_row[within] - first, len(spans), spans - first)
    return np.split(within[row], np.searchsorted(position, np.arange(1, len(spans))))
