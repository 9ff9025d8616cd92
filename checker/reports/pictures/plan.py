"""The line from above, with each structure's and span's gravest verdict."""

import math

import numpy as np

from checker.common.language import Language
from checker.common.messages import Message
from checker.network.table import Floats, Rows
from checker.reports.display_units import DisplayUnit, display_unit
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
from checker.reports.pictures.marks import LOOKS, Legend, element, mark, ring_existing
from checker.reports.pictures.windows import RouteWindow
from checker.reports.worst_status import worst_statuses
from checker.verdicts.result import Report

TITLE = Message("pictures.plan_title")
_MARGIN = 48
_ROOM = np.array([WIDTH - 2 * _MARGIN, 520])
_WORTH_TURNING = 1.2
_ROOMY_SPAN = 22


def plan_svg(report: Report, language: Language, window: RouteWindow | None = None) -> str | None:
    """The whole design, or one window of it. None if nothing has a place in plan."""
    sheet = report.sheet
    spans = window.spans(report) if window else np.arange(sheet.table("span").size)
    if not len(spans):
        return None
    ends = np.column_stack([sheet.rows("span", e, "structure")[spans] for e in ("start", "end")])
    world_m = np.column_stack([sheet.numbers("structure", n) for n in ("east_m", "north_m")])
    shown = np.unique(ends) if window else np.flatnonzero(np.isfinite(world_m).all(axis=1))
    turn = _best_turn(world_m[shown])
    turned_m = _turned(world_m, turn)
    scale = _scale(turned_m[shown])
    low, extent = turned_m[shown].min(axis=0), np.ptp(turned_m[shown], axis=0) * scale
    places = (turned_m - low) * scale + [(WIDTH - extent[0]) / 2, _MARGIN]
    typical_span = float(np.median(sheet.numbers("span", "length_m")[spans])) * scale
    size = min(max(typical_span / _ROOMY_SPAN, 0.4), 1.1)

    canvas = Canvas(f"{TITLE(language)}: {report.project.name}", 0 if size > 0.5 else 14)
    of_span, of_structure = (
        worst_statuses(report, "span")[spans],
        worst_statuses(report, "structure")[shown],
    )
    labels = report.elements.of("span")
    for n in np.argsort(-of_span, kind="stable"):
        look = LOOKS[of_span[n]]
        with element(canvas, labels[spans[n]].label, of_span[n], language):
            canvas.line(places[ends[n]].tolist(), look.colour, look.width, look.dash)
        if typical_span > _ROOMY_SPAN:
            for point in np.linspace(places[ends[n, 0]], places[ends[n, 1]], 24).tolist():
                canvas.keep_clear(point, 0)
    guyed = typical_span > _ROOMY_SPAN / 2 and _guys(canvas, report, shown, places, turn)
    framed = typical_span > _ROOMY_SPAN / 2 and _frames(canvas, report, shown, places, turn)
    _structures(canvas, report, shown, of_structure, places, size, language)

    bottom = extent[1] + 2 * _MARGIN
    _scale_and_north(canvas, bottom, scale, turn, display_unit(report, "m"))
    legend = Legend(canvas, bottom + 34)
    legend.verdicts([*of_span, *of_structure], language, spans=True)
    if guyed:
        x, y = legend.entry(Message("pictures.guy")(language), 20)
        canvas.arrow((x, y), (x + 20, y), MUTED, 1)
    if framed:
        x, y = legend.entry(Message("pictures.frame")(language), 26)
        _frame(canvas, (x + 13, y), 0, 2)
    if sheet.flags("structure", "existing")[shown].any():
        legend.existing(language)
    return canvas.svg(legend.bottom)


def _turned(world_m: Floats, turn: float) -> Floats:
    """Turned clockwise, with y running down the page."""
    cos, sin = math.cos(turn), math.sin(turn)
    return np.asarray(world_m @ np.array([[cos, sin], [sin, -cos]]))


def _scale(turned_m: Floats) -> float:
    return float((_ROOM / np.maximum(np.ptp(turned_m, axis=0), 1)).min())


def _best_turn(world_m: Floats) -> float:
    """North stays up, unless the line is drawn much larger lying down."""
    turns = np.radians(np.arange(-90, 90, 5)).tolist()
    flattest = min(turns, key=lambda turn: round(np.ptp(_turned(world_m, turn)[:, 1]), 3))
    gain = _scale(_turned(world_m, flattest)) / _scale(_turned(world_m, 0))
    return float(flattest) if gain > _WORTH_TURNING else 0.0


def _guys(canvas: Canvas, report: Report, shown: Rows, places: Floats, turn: float) -> bool:
    structure = report.sheet.rows("guy", "structure")
    azimuth_deg = report.sheet.numbers("guy", "azimuth_deg")
    guys = np.flatnonzero(np.isin(structure, shown) & ~np.isnan(azimuth_deg)).tolist()
    for guy in guys:
        (x, y), angle = places[structure[guy]], math.radians(azimuth_deg[guy]) + turn
        anchor = x + 24 * math.sin(angle), y - 24 * math.cos(angle)
        canvas.arrow((x, y), anchor, MUTED, 1)
        canvas.keep_clear(anchor, 5)
    return bool(guys)


def _frames(canvas: Canvas, report: Report, shown: Rows, places: Floats, turn: float) -> bool:
    poles, frame_deg = (report.sheet.numbers("structure", n) for n in ("poles", "frame_deg"))
    frames = shown[poles[shown] > 1].tolist()
    for row in frames:
        _frame(canvas, places[row], math.radians(frame_deg[row]) + turn, int(poles[row]))
    return bool(frames)


def _frame(canvas: Canvas, middle: Point, angle: float, poles: int) -> None:
    """A bar across the line; a longer one for three poles, as the verdict hides the middle."""
    reach = 4 * poles + 3
    dx, dy = reach * math.cos(angle), reach * math.sin(angle)
    ends = [(middle[0] + side * dx, middle[1] + side * dy) for side in (-1, 1)]
    canvas.line(ends, INK, 1.2)
    for x, y in ends:
        canvas.add("circle", cx=x, cy=y, r=2.2, fill=INK)
        canvas.keep_clear((x, y), 2)


def _structures(
    canvas: Canvas,
    report: Report,
    shown: Rows,
    status: Rows,
    places: Floats,
    size: float,
    language: Language,
) -> None:
    """The gravest are drawn last, largest, and are the first to be named."""
    structures = report.project.design.structures
    points: list[Point] = places[shown].tolist()
    order = np.argsort(status, kind="stable").tolist()
    for n in reversed(order):
        with element(canvas, structures[shown[n]].id, status[n], language):
            mark(canvas, points[n], status[n], size if status[n] else max(size, 0.8))
            if structures[shown[n]].existing:
                ring_existing(canvas, points[n], size)
        canvas.keep_clear(points[n], 4 * size)
    for n in order:
        x, y = points[n]
        aside = 12 + LETTER_WIDTH * len(shortened(structures[shown[n]].id)) / 2
        around = [(x, y - 12), (x, y + 22)]
        around += [(x + dx, y + dy) for dy in (4, -12, 20) for dx in (aside, -aside)]
        weight = None if status[n] else "bold"
        canvas.label(around, structures[shown[n]].id, font_weight=weight)


def _scale_and_north(
    canvas: Canvas, y: float, scale: float, turn: float, length: DisplayUnit
) -> None:
    bar = round_step(70 / scale / length.size)
    end = 16 + bar * length.size * scale
    canvas.line([(16, y + 2), (16, y + 7), (end, y + 7), (end, y + 2)], INK)
    canvas.text((end + 6, y + 9), f"{bar:g} {length.unit}", fill=MUTED)
    x, dx, dy = WIDTH - 40, math.sin(turn), -math.cos(turn)
    canvas.arrow((x - 12 * dx, y - 12 * dy), (x + 12 * dx, y + 12 * dy), INK, 1.2)
    canvas.text((x + 21 * dx, y + 21 * dy + 4), "N", "middle")
