"""The picture of a line from above, with the worst verdict of each structure and span."""

import math

import numpy as np

from checker.common.language import Language
from checker.common.messages import Message
from checker.network.table import Floats, Rows
from checker.reports.display_units import display_unit
from checker.reports.pictures.axes import round_step
from checker.reports.pictures.canvas import (
    INK,
    LETTER_WIDTH,
    MUTED,
    WIDTH,
    Canvas,
    Point,
    shortened,
)
from checker.reports.pictures.legend import Legend
from checker.reports.pictures.status_marks import (
    STATUS_STYLES,
    draw_existing_ring,
    draw_status_mark,
    element_group,
)
from checker.reports.pictures.windows import RouteWindow
from checker.reports.worst_status import worst_statuses
from checker.sheet.sheet import Sheet
from checker.verdicts.result import Report
from checker.verdicts.status import WORST_FIRST

_MARGIN = 48
_LARGEST_DRAWING = np.array([WIDTH - 2 * _MARGIN, 520])
_GAIN_WORTH_TURNING = 1.2
_ROOMY_SPAN = 22
"""A span drawn this many pixels long has room for marks of full size at its ends."""
_FAIL = WORST_FIRST.index("fail")


def plan_svg(report: Report, language: Language, window: RouteWindow | None = None) -> str | None:
    """The plan of the whole design, or of one window of it. It is None if there is no span."""
    sheet = report.sheet
    spans = window.spans(report) if window else np.arange(sheet.table("span").size)
    if not len(spans):
        return None
    if window:
        structures = np.unique(span_ends(sheet)[spans])
    else:
        structures = np.flatnonzero(np.isfinite(plan_positions_m(sheet)).all(axis=1))
    return _PlanPicture(report, language, spans, structures).svg()


def plan_positions_m(sheet: Sheet) -> Floats:
    """The east and north of each structure, one to a row."""
    east_m = sheet.numbers("structure", "east_m")
    north_m = sheet.numbers("structure", "north_m")
    return np.column_stack([east_m, north_m])


def span_ends(sheet: Sheet) -> Rows:
    """The rows of the structures at which each span starts and ends, one span to a row."""
    starts = sheet.rows("span", "start", "structure")
    ends = sheet.rows("span", "end", "structure")
    return np.column_stack([starts, ends])


class _PlanProjection:
    """Turns and scales the map so that the structures shown fill the picture."""

    def __init__(self, positions_m: Floats, shown: Rows) -> None:
        self.turn_rad = _best_turn_rad(positions_m[shown])
        turned_m = _turned(positions_m, self.turn_rad)
        self.pixels_per_m = _pixels_per_m(turned_m[shown])
        width, height = np.ptp(turned_m[shown], axis=0) * self.pixels_per_m
        from_corner_m = turned_m - turned_m[shown].min(axis=0)
        corner = np.array([(WIDTH - width) / 2, _MARGIN])
        self.points: Floats = from_corner_m * self.pixels_per_m + corner
        """Where each structure of the design falls on the canvas."""
        self.bottom: float = height + 2 * _MARGIN


def _best_turn_rad(positions_m: Floats) -> float:
    """How far to turn the map. North stays up, unless the line is much larger lying down."""

    def height_m(turn_rad: float) -> float:
        return float(round(np.ptp(_turned(positions_m, turn_rad)[:, 1]), 3))

    flattest_rad = min(np.radians(np.arange(-90, 90, 5)).tolist(), key=height_m)
    lying_down = _pixels_per_m(_turned(positions_m, flattest_rad))
    north_up = _pixels_per_m(_turned(positions_m, 0))
    if lying_down / north_up > _GAIN_WORTH_TURNING:
        return float(flattest_rad)
    return 0.0


def _turned(positions_m: Floats, turn_rad: float) -> Floats:
    """The positions turned clockwise, with y running down the page."""
    cos, sin = math.cos(turn_rad), math.sin(turn_rad)
    return np.asarray(positions_m @ np.array([[cos, sin], [sin, -cos]]))


def _pixels_per_m(turned_m: Floats) -> float:
    """The largest scale at which all the positions fit."""
    return float((_LARGEST_DRAWING / np.maximum(np.ptp(turned_m, axis=0), 1)).min())


class _PlanPicture:
    """One plan while it is being drawn. `spans` and `structures` are the rows that it shows."""

    def __init__(self, report: Report, language: Language, spans: Rows, structures: Rows) -> None:
        self._report = report
        self._sheet = report.sheet
        self._language = language
        self._spans = spans
        self._structures = structures
        self._span_statuses = worst_statuses(report, "span")[spans]
        self._structure_statuses = worst_statuses(report, "structure")[structures]
        self._projection = _PlanProjection(plan_positions_m(self._sheet), structures)

        typical_span_m = float(np.median(self._sheet.numbers("span", "length_m")[spans]))
        self._typical_span = typical_span_m * self._projection.pixels_per_m
        self._mark_size = min(max(self._typical_span / _ROOMY_SPAN, 0.4), 1.1)
        title = f"{Message('pictures.plan')(language)}: {report.project.name}"
        self._canvas = Canvas(title, label_gap=0 if self._mark_size > 0.5 else 14)

    def svg(self) -> str:
        self._draw_spans()
        has_guys = has_frames = False
        if self._typical_span > _ROOMY_SPAN / 2:
            has_guys = self._draw_guys()
            has_frames = self._draw_frames()
        self._draw_structures()
        self._draw_scale_bar()
        self._draw_north_arrow()
        legend = self._draw_legend(has_guys=has_guys, has_frames=has_frames)
        return self._canvas.svg(legend.bottom)

    def _draw_spans(self) -> None:
        """Draw the spans, the worst on top. Where there is room, labels keep off them."""
        elements = self._report.elements.of("span")
        ends = span_ends(self._sheet)
        for index in np.argsort(-self._span_statuses, kind="stable"):
            row = self._spans[index]
            status = self._span_statuses[index]
            style = STATUS_STYLES[status]
            line = self._projection.points[ends[row]]
            with element_group(self._canvas, elements[row].label, status, self._language):
                self._canvas.line(line.tolist(), style.colour, style.width, style.dash)
            if self._typical_span > _ROOMY_SPAN:
                for point in np.linspace(line[0], line[1], 24).tolist():
                    self._canvas.keep_clear(point, 0)

    def _draw_guys(self) -> bool:
        """Draw an arrow toward the anchor of each guy, and say whether there was any."""
        owners = self._sheet.rows("guy", "structure")
        azimuths_deg = self._report.shown.numbers("guy", "azimuth_deg")
        guys = np.flatnonzero(np.isin(owners, self._structures) & ~np.isnan(azimuths_deg)).tolist()
        for guy in guys:
            x, y = self._projection.points[owners[guy]]
            angle = math.radians(azimuths_deg[guy]) + self._projection.turn_rad
            anchor = x + 24 * math.sin(angle), y - 24 * math.cos(angle)
            self._canvas.arrow((x, y), anchor, MUTED, 1)
            self._canvas.keep_clear(anchor, 5)
        return bool(guys)

    def _draw_frames(self) -> bool:
        """Draw the structures that have several poles, and say whether there was any."""
        poles = self._report.shown.numbers("structure", "poles")
        frame_deg = self._sheet.numbers("structure", "frame_deg")
        frames = self._structures[poles[self._structures] > 1].tolist()
        for row in frames:
            angle = math.radians(frame_deg[row]) + self._projection.turn_rad
            self._draw_frame(self._projection.points[row], angle, int(poles[row]))
        return bool(frames)

    def _draw_frame(self, middle: Point, angle: float, poles: int) -> None:
        """Draw a bar across the line. Three poles get a longer one, as a mark hides the middle."""
        x, y = middle
        reach = 4 * poles + 3
        dx, dy = reach * math.cos(angle), reach * math.sin(angle)
        ends = [(x - dx, y - dy), (x + dx, y + dy)]
        self._canvas.line(ends, INK, 1.2)
        for end in ends:
            self._canvas.circle(end, 2.2, fill=INK)
            self._canvas.keep_clear(end, 2)

    def _draw_structures(self) -> None:
        """Mark the structures. The worst are drawn on top and are named first."""
        worst_first = np.argsort(self._structure_statuses, kind="stable")
        rows = self._structures[worst_first].tolist()
        statuses = self._structure_statuses[worst_first].tolist()
        in_order = list(zip(rows, statuses, strict=True))
        for row, status in reversed(in_order):
            self._draw_structure(row, status)
        for row, status in in_order:
            self._name_structure(row, status)

    def _draw_structure(self, row: int, status: int) -> None:
        structure = self._report.project.design.structures[row]
        point = self._projection.points[row].tolist()
        # A failure stays easy to see, however small the other marks get.
        size = max(self._mark_size, 0.8) if status == _FAIL else self._mark_size
        with element_group(self._canvas, structure.id, status, self._language):
            draw_status_mark(self._canvas, point, status, size)
            if structure.existing:
                draw_existing_ring(self._canvas, point, self._mark_size)
        self._canvas.keep_clear(point, 4 * self._mark_size)

    def _name_structure(self, row: int, status: int) -> None:
        name = self._report.project.design.structures[row].id
        x, y = self._projection.points[row].tolist()
        aside = 12 + LETTER_WIDTH * len(shortened(name)) / 2
        places = [(x, y - 12), (x, y + 22)]
        for dy in (4, -12, 20):
            places += [(x + aside, y + dy), (x - aside, y + dy)]
        self._canvas.label(places, name, font_weight="bold" if status == _FAIL else None)

    def _draw_scale_bar(self) -> None:
        unit = display_unit(self._report, "m")
        pixels_per_m = self._projection.pixels_per_m
        length = round_step(70 / pixels_per_m / unit.size)
        right = 16 + length * unit.size * pixels_per_m
        y = self._projection.bottom
        self._canvas.line([(16, y + 2), (16, y + 7), (right, y + 7), (right, y + 2)], INK)
        self._canvas.text((right + 6, y + 9), f"{length:g} {unit.unit}", fill=MUTED)

    def _draw_north_arrow(self) -> None:
        x, y = WIDTH - 40, self._projection.bottom
        turn_rad = self._projection.turn_rad
        dx, dy = math.sin(turn_rad), -math.cos(turn_rad)
        self._canvas.arrow((x - 12 * dx, y - 12 * dy), (x + 12 * dx, y + 12 * dy), INK, 1.2)
        self._canvas.text((x + 21 * dx, y + 21 * dy + 4), "N", "middle")

    def _draw_legend(self, *, has_guys: bool, has_frames: bool) -> Legend:
        language = self._language
        legend = Legend(self._canvas, self._projection.bottom + 34)
        statuses = [*self._span_statuses, *self._structure_statuses]
        legend.add_statuses(statuses, language, with_lines=True)
        if has_guys:
            x, y = legend.add_entry(Message("pictures.guy")(language), 20)
            self._canvas.arrow((x, y), (x + 20, y), MUTED, 1)
        if has_frames:
            x, y = legend.add_entry(Message("pictures.frame")(language), 26)
            self._draw_frame((x + 13, y), angle=0, poles=2)
        if self._sheet.flags("structure", "existing")[self._structures].any():
            legend.add_existing(language)
        return legend
