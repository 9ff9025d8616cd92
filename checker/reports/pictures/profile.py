"""The picture of a route from the side: the ground, the wires hot and cold, and the clearance.

`side_view.py` works out the geometry, and this module draws it.
"""

import numpy as np

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.network.table import Floats
from checker.reports.display_units import display_unit
from checker.reports.pictures.axes import LEFT, RIGHT, TOP, Axes, ChartAxis
from checker.reports.pictures.canvas import BLUE, EARTH, INK, MUTED, Canvas, Point, Stroke
from checker.reports.pictures.legend import Legend
from checker.reports.pictures.side_view import CrossingView, SpanView, side_view
from checker.reports.pictures.status_marks import (
    draw_existing_ring,
    draw_status_mark,
    element_group,
)
from checker.reports.pictures.windows import RouteWindow
from checker.reports.worst_status import worst_statuses
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report

_GROUND = Stroke("#8a7a5c", 1.3)
_HOT_WIRE = Stroke("#c2410c", 1.8)
_COLD_WIRE = Stroke(BLUE, 1.1, "6 3")
_OTHER_WIRES = Stroke("#aab2bb", 0.8)
_CLEARANCE = Stroke(INK, 1.2, "1.5 3")
_OBSTACLE_FILL = "#e4e9ef"
_BOTTOM = 320
_CROWD_OF_SPANS = 40
"""With more spans than this, lengths are left out and a few names run along the top."""


def profile_svg(report: Report, language: Language, window: RouteWindow) -> str | None:
    """The profile of a window, or None if it holds no span."""
    if not len(window.spans(report)):
        return None
    return _ProfilePicture(report, language, window).svg()


def profile_title(report: Report, window: RouteWindow) -> Text:
    """Names a window's route, and its first and last structures."""
    spans = report.elements.of("span")
    rows = window.spans(report)
    return Message(
        "pictures.profile_title",
        route=window.route,
        first=spans[rows[0]].structures[0],
        last=spans[rows[-1]].structures[1],
    )


def draw_terrain(canvas: Canvas, axes: Axes, surface: list[Point], earth: list[Point]) -> None:
    """Draw what lies behind any profile: the polygon of the earth, the grid and the surface."""
    canvas.area(earth, EARTH)
    axes.draw(canvas)
    canvas.line(surface, *_GROUND)


class _ProfilePicture:
    """One profile while it is being drawn."""

    def __init__(self, report: Report, language: Language, window: RouteWindow) -> None:
        self._report = report
        self._language = language
        self._view = side_view(report, window)
        self._length_unit = display_unit(report, "m")
        self._axes = self._fitting_axes()

        structures = self._view.structure_rows
        self._span_statuses = worst_statuses(report, "span")[self._view.span_rows]
        self._structure_statuses = worst_statuses(report, "structure")[structures]
        poles = report.shown.numbers("structure", "poles")[structures]
        self._poles = np.nan_to_num(poles, nan=1).astype(int)
        self._existing = report.sheet.flags("structure", "existing")[structures]

        span_count = len(self._view.spans)
        self._mark_size = min(max(50 / span_count, 0.4), 1)
        self._is_crowded = span_count > _CROWD_OF_SPANS
        title = profile_title(report, window)(language)
        self._canvas = Canvas(title, label_gap=20 if self._is_crowded else 0)

    def svg(self) -> str:
        self._draw_ground()
        for index in range(len(self._view.spans)):
            self._draw_span(index)
        # The worst come first, so that their names find room.
        for index in np.argsort(self._structure_statuses, kind="stable").tolist():
            self._draw_structure(index)
        legend = self._draw_legend()
        return self._canvas.svg(legend.bottom)

    def _fitting_axes(self) -> Axes:
        """Axes that hold all that is drawn, with room for the marks above and below."""
        view = self._view
        every_elevation_m = [view.elevations_m()]
        for span in view.spans:
            for crossing in span.crossings:
                every_elevation_m.append(crossing.ground[1] + np.nan_to_num(crossing.height_m))
        elevations_m = np.concatenate(every_elevation_m)
        low_m, high_m = np.nanmin(elevations_m), np.nanmax(elevations_m)
        range_m = high_m - low_m
        side_m = 0.03 * np.ptp(view.station_m)

        surveyed_m = self._report.sheet.given("structure", "ground_m")[view.structure_rows]
        upward = Message("pictures.elevation")
        if np.isnan(surveyed_m).all():
            upward = Message("pictures.height_on_level_ground")
        station = Message("pictures.station")
        language, unit = self._language, self._length_unit
        first_m, last_m = view.station_m[0], view.station_m[-1]
        return Axes(
            ChartAxis(station(language), unit, first_m - side_m, last_m + side_m),
            ChartAxis(upward(language), unit, low_m - 0.16 * range_m, high_m + 0.18 * range_m),
            _BOTTOM,
        )

    def _draw_ground(self) -> None:
        """Draw the ground, carried on level from the end structures to the frame."""
        surface = []
        for span in self._view.spans:
            surface += self._points(span.ground)
        surface = [(LEFT, surface[0][1]), *surface, (RIGHT, surface[-1][1])]
        earth = [(LEFT, _BOTTOM), *surface, (RIGHT, _BOTTOM)]
        draw_terrain(self._canvas, self._axes, surface, earth)

    def _draw_span(self, index: int) -> None:
        """Draw a span, with its verdict and its length at the foot of the chart."""
        span = self._view.spans[index]
        status = self._span_statuses[index]
        label = self._report.elements.of("span")[self._view.span_rows[index]].label
        stations_m = span.ground[0]
        middle, _ = self._axes.at(stations_m[[0, -1]].mean(), 0)
        with element_group(self._canvas, label, status, self._language):
            for crossing in span.crossings:
                self._draw_crossing(crossing)
            self._draw_wires(span)
            draw_status_mark(self._canvas, (middle, _BOTTOM - 24), status, 0.85 * self._mark_size)
            if not self._is_crowded:
                length = self._length_unit.text(np.ptp(stations_m))
                self._canvas.label([(middle, _BOTTOM - 5)], length, MUTED)

    def _draw_crossing(self, crossing: CrossingView) -> None:
        base = self._points(crossing.ground)
        top = self._points(crossing.ground + np.array([[0], [crossing.height_m]]))
        outline = [*base, *reversed(top), base[0]]
        if "building" in crossing.kind:
            # A building stands beside the line, not in its way.
            self._canvas.line(outline, MUTED, 0.8, "4 3")
        else:
            self._canvas.line(outline, MUTED, 0.8, fill=_OBSTACLE_FILL)
        self._canvas.line(base, BLUE if "river" in crossing.kind else MUTED, 4)

        middle = (base[0][0] + base[-1][0]) / 2
        lowest = max(y for _, y in base)
        name = keyword_name(crossing.kind)(self._language)
        self._canvas.label([(middle, lowest + 15), (middle, lowest - 8)], name, MUTED, font_size=11)

    def _draw_wires(self, span: SpanView) -> None:
        critical_wire, *other_wires = span.hot_wires
        for clearance in span.clearances:
            self._canvas.line(self._points(clearance), *_CLEARANCE)
        for wire in other_wires:
            self._canvas.line(self._points(wire), *_OTHER_WIRES)
        self._canvas.line(self._points(span.cold_wire), *_COLD_WIRE)
        self._canvas.line(self._points(critical_wire), *_HOT_WIRE)

    def _draw_structure(self, index: int) -> None:
        """Draw a structure's poles, with its verdict and its name above them."""
        view, canvas, size = self._view, self._canvas, self._mark_size
        name = self._report.project.design.structures[view.structure_rows[index]].id
        status = self._structure_statuses[index]
        station_m, foot_m = view.station_m[index], view.foot_m[index]
        x, foot = self._axes.at(station_m, foot_m)
        _, top = self._axes.at(station_m, np.fmax(view.top_m[index], foot_m))
        poles = self._poles[index]
        pole_width = size * (2.2 if poles == 1 else 1.5)

        with element_group(canvas, name, status, self._language):
            # A frame's poles stand one behind another. They are drawn apart to be counted.
            for aside in (np.arange(poles) - (poles - 1) / 2) * 3.5 * size:
                canvas.line([(x + aside, foot), (x + aside, top)], INK, pole_width)
            draw_status_mark(canvas, (x, top - 11), status, size)
            if self._existing[index]:
                draw_existing_ring(canvas, (x, top - 11), size)
            if self._is_crowded:
                canvas.label([(x, TOP + 6)], name)
            else:
                canvas.label([(x, top - 22), (x, max(top - 35, TOP))], name)

    def _draw_legend(self) -> Legend:
        language, spans = self._language, self._view.spans
        legend = Legend(self._canvas, _BOTTOM + 54)
        legend.add_line(Message("pictures.hot_wire")(language), _HOT_WIRE)
        legend.add_line(Message("pictures.cold_wire")(language), _COLD_WIRE)
        if any(len(span.hot_wires) > 1 for span in spans):
            legend.add_line(Message("pictures.other_wires")(language), _OTHER_WIRES)
        if any(span.clearances for span in spans):
            legend.add_line(Message("pictures.required_clearance")(language), _CLEARANCE)
        legend.add_statuses([*self._span_statuses, *self._structure_statuses], language)
        if self._existing.any():
            legend.add_existing(language)
        return legend

    def _points(self, line: Floats) -> list[Point]:
        return [self._axes.at(x, y) for x, y in line.T.tolist()]
