"""A route from the side: the ground, the wires hot and cold, and the clearance line."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.network.table import NO_ROW, Floats, Rows, owned_rows
from checker.physics.catenary import height_m
from checker.reports.display_units import display_unit
from checker.reports.pictures.axes import LEFT, RIGHT, TOP, Axes, Axis
from checker.reports.pictures.canvas import BLUE, EARTH, INK, MUTED, Canvas, Point
from checker.reports.pictures.marks import Legend, element, mark, ring_existing
from checker.reports.pictures.windows import RouteWindow
from checker.reports.worst_status import worst_statuses
from checker.sheet.sheet import Sheet
from checker.verdicts.keywords import keyword_name
from checker.verdicts.result import Report

TITLE = Message("pictures.profile_title")
_DISTANCE, _ELEVATION = Message("pictures.station"), Message("pictures.elevation")
_GROUND = Message("pictures.ground"), "#8a7a5c", 1.3, None
_HOT = Message("pictures.wire_hottest"), "#c2410c", 1.8, None
_COLD = Message("pictures.at_its_coldest"), BLUE, 1.1, "6 3"
_OTHERS = Message("pictures.other_wires"), "#aab2bb", 0.8, None
_CLEARANCE = Message("pictures.required_clearance"), INK, 1.2, "1.5 3"
_BOTTOM = 320
_MOST_NAMED = 40  # past this many spans, some names run along the top instead
_ALONG = np.linspace(0, 1, 17)


@dataclass(frozen=True)
class SpanView:
    """Distances along the route and elevations, as two rows."""

    ground: Floats
    hot: list[Floats]
    """The wire that is nearest to its limit comes first."""
    cold: Floats
    clearances: list[Floats]
    crossings: list[tuple[str, Floats, float]]
    """Each one's kind, the ground under it, and its height."""


class SideView(NamedTuple):
    rows: Rows
    """Of its spans."""
    structures: Rows
    at_m: Floats
    foot_m: Floats
    top_m: Floats
    spans: list[SpanView]


def side_view(report: Report, window: RouteWindow) -> SideView:
    """What a profile shows, in metres. The window must hold a span."""
    rows, sheet = window.spans(report), report.sheet
    stops = np.append(sheet.rows("span", "start")[rows], sheet.rows("span", "end")[rows[-1]])
    structures = sheet.rows("stop", "structure")[stops]
    behind_m = sheet.numbers("span", "length_m")[rows[0] - window.first : rows[-1] + 1]
    at_m = np.append(0, np.cumsum(behind_m))[window.first :]
    foot_m = np.nan_to_num(sheet.given("structure", "ground_m")[structures])
    top_m = foot_m + sheet.numbers("structure", "free_height_m")[structures]
    return SideView(rows, structures, at_m, foot_m, top_m, list(_spans(report, rows, at_m, foot_m)))


def profile_svg(report: Report, language: Language, window: RouteWindow) -> str | None:
    """None if the window holds no span."""
    if not len(window.spans(report)):
        return None
    rows, structures, at_m, foot_m, top_m, spans = side_view(report, window)
    surveyed = report.sheet.given("structure", "ground_m")[structures]
    poles = report.sheet.numbers("structure", "poles")[structures].astype(int)
    existing = report.sheet.flags("structure", "existing")[structures]

    lines = [line for s in spans for line in (s.ground, s.cold, *s.hot, *s.clearances)]
    lines += [ground + np.nan_to_num(height) for s in spans for _, ground, height in s.crossings]
    levels_m = np.concatenate([foot_m, foot_m + 5, top_m, *(line[1] for line in lines)])
    low_m, high_m = np.nanmin(levels_m), np.nanmax(levels_m)
    room_m, side_m, length = high_m - low_m, 0.03 * np.ptp(at_m), display_unit(report, "m")
    upward = Message("pictures.level") if np.isnan(surveyed).all() else _ELEVATION
    axes = Axes(
        Axis(_DISTANCE(language), length, at_m[0] - side_m, at_m[-1] + side_m),
        Axis(upward(language), length, low_m - 0.16 * room_m, high_m + 0.18 * room_m),
        _BOTTOM,
    )
    size, crowded = min(max(50 / len(rows), 0.4), 1), len(rows) > _MOST_NAMED
    canvas = Canvas(profile_title(report, window)(language), 20 if crowded else 0)
    earth = [point for span in spans for point in _points(axes, span.ground)]
    earth = [(LEFT, earth[0][1]), *earth, (RIGHT, earth[-1][1])]
    canvas.line([(LEFT, _BOTTOM), *earth, (RIGHT, _BOTTOM)], "none", fill=EARTH)
    axes.draw(canvas)
    canvas.line(earth, *_GROUND[1:])

    of_span, of_structure = (
        worst_statuses(report, "span")[rows],
        worst_statuses(report, "structure")[structures],
    )
    for row, span, status in zip(rows, spans, of_span, strict=True):
        with element(canvas, report.elements.of("span")[row].label, status, language):
            _draw_span(canvas, axes, span, language)
            x, _ = axes.at(span.ground[0, [0, -1]].mean(), 0)
            mark(canvas, (x, _BOTTOM - 24), status, 0.85 * size)
            if not crowded:
                canvas.label([(x, _BOTTOM - 5)], length.text(np.ptp(span.ground[0])), MUTED)
    for n in np.argsort(of_structure, kind="stable"):
        name = report.project.design.structures[structures[n]].id
        foot, (x, y) = axes.at(at_m[n], foot_m[n]), axes.at(at_m[n], np.fmax(top_m[n], foot_m[n]))
        with element(canvas, name, of_structure[n], language):
            # A frame's poles stand one behind another; they are drawn apart to be counted.
            for aside in (np.arange(poles[n]) - (poles[n] - 1) / 2) * 3.5 * size:
                pen = size * (2.2 if poles[n] == 1 else 1.5)
                canvas.line([(x + aside, foot[1]), (x + aside, y)], INK, pen)
            mark(canvas, (x, y - 11), of_structure[n], size)
            if existing[n]:
                ring_existing(canvas, (x, y - 11), size)
            canvas.label([(x, TOP + 6)] if crowded else [(x, y - 22), (x, max(y - 35, TOP))], name)

    legend = Legend(canvas, _BOTTOM + 54)
    drawn = [_HOT, _COLD] + [_OTHERS] * any(len(span.hot) > 1 for span in spans)
    for title, colour, width, dash in drawn + [_CLEARANCE] * any(span.clearances for span in spans):
        legend.line(title(language), colour, width, dash)
    legend.verdicts([*of_span, *of_structure], language)
    if existing.any():
        legend.existing(language)
    return canvas.svg(legend.bottom)


def profile_title(report: Report, window: RouteWindow) -> Text:
    first, last = (report.elements.of("span")[row] for row in window.spans(report)[[0, -1]])
    return TITLE.format(route=window.route, first=first.structures[0], last=last.structures[1])


class _Columns(NamedTuple):
    hung: Floats
    parameters_m: Floats
    ends_m: Floats
    obstacle_m: Floats
    required_m: Floats
    margin_m: Floats
    gap_span: Rows
    """NOWHERE for a gap that has no limit to draw."""


def _columns(sheet: Sheet) -> _Columns:
    def columns(subject: str, *formulas: str) -> Floats:
        return np.column_stack([sheet.numbers(subject, formula) for formula in formulas])

    clearance_m, required_m, is_open = columns("gap", "clearance_m", "required_m", "stretch.open").T
    limited = (is_open == 1) & np.isfinite(required_m)
    return _Columns(
        columns("wire", "span.length_m", "hung_rise_m", "start.hung_m"),
        columns("wire", "max_temp.parameter_m", "min_temp.parameter_m").T,
        columns("stretch", "from_m", "to_m", "from_level_m", "to_level_m").reshape(-1, 2, 2),
        sheet.numbers("stretch", "obstacle_m"),
        required_m,
        np.nan_to_num(clearance_m - required_m, nan=np.inf),
        np.where(limited, sheet.rows("gap", "stretch", "span"), NO_ROW),
    )


def _of_each(span: Rows, rows: Rows) -> list[Rows]:
    """The rows whose span is each of these consecutive ones."""
    within = np.flatnonzero((span >= rows[0]) & (span <= rows[-1]))
    place, row = owned_rows(span[within] - rows[0], len(rows), rows - rows[0])
    return np.split(within[row], np.searchsorted(place, np.arange(1, len(rows))))


def _spans(report: Report, rows: Rows, at_m: Floats, foot_m: Floats) -> Iterator[SpanView]:
    sheet = report.sheet
    hung, (hot_m, cold_m), ends_m, obstacle_m, required_m, margin_m, gap_span = sheet.once(_columns)
    gap_wire, gap_stretch = (sheet.table("gap").links[name] for name in ("wire", "stretch"))
    crossing = sheet.table("stretch").links["crossing"]
    owners = sheet.table("wire").links["span"], sheet.table("stretch").links["span"], gap_span

    def catenary(wire: int, parameter_m: Floats) -> Floats:
        length_m, rise_m, start_m = hung[wire]
        along_m = _ALONG * length_m
        return np.array([along_m, start_m + height_m(length_m, rise_m, parameter_m[wire], along_m)])

    owned = zip(*(_of_each(span, rows) for span in owners), strict=True)
    for n, (wires, stretches, gaps) in enumerate(owned):
        origin = np.array([[at_m[n]], [foot_m[n]]])
        lowest = (
            gap_wire[gaps[margin_m[gaps].argmin()]] if len(gaps) else wires[hung[wires, 2].argmin()]
        )
        hot = [catenary(wire, hot_m) + origin for wire in (lowest, *wires)]
        ground = np.hstack(list(ends_m[stretches[crossing[stretches] == NO_ROW]])) + origin
        if np.isnan(ground).any():
            ground = np.array([at_m[n : n + 2], foot_m[n : n + 2]])
        clearances = [
            ends_m[s] + origin + [[0], [obstacle_m[s] + required_m[gap]]]
            for gap in gaps[gap_wire[gaps] == lowest]
            for s in [gap_stretch[gap]]
        ]
        crossings = [
            (
                sheet.table("crossing").records[number].kind,
                np.hstack(list(ends_m[under])) + origin,
                obstacle_m[under[0]],
            )
            for number in sorted(set(crossing[stretches].tolist()) - {NO_ROW})
            for under in [stretches[crossing[stretches] == number]]
        ]
        distinct = list({wire.round(2).tobytes(): wire for wire in hot}.values())
        yield SpanView(ground, distinct, catenary(lowest, cold_m) + origin, clearances, crossings)


def _draw_span(canvas: Canvas, axes: Axes, span: SpanView, language: Language) -> None:
    for kind, ground, raised_m in span.crossings:
        base, top = _points(axes, ground), _points(axes, ground + np.array([[0], [raised_m]]))
        # A building stands beside the line, not in its way.
        dash, fill = ("4 3", "none") if "building" in kind else (None, "#e4e9ef")
        canvas.line([*base, *top[::-1], base[0]], MUTED, 0.8, dash, fill)
        canvas.line(base, BLUE if "river" in kind else MUTED, 4)
        x, y = (base[0][0] + base[-1][0]) / 2, max(y for _, y in base)
        canvas.label([(x, y + 15), (x, y - 8)], keyword_name(kind)(language), MUTED, font_size=11)
    for line in span.clearances:
        canvas.line(_points(axes, line), *_CLEARANCE[1:])
    for wire in span.hot[1:]:
        canvas.line(_points(axes, wire), *_OTHERS[1:])
    canvas.line(_points(axes, span.cold), *_COLD[1:])
    canvas.line(_points(axes, span.hot[0]), *_HOT[1:])


def _points(axes: Axes, line: Floats) -> list[Point]:
    return [axes.at(x, y) for x, y in line.T.tolist()]
