"""The picture of an assembly, seen along the line: its poles, and where each wire is held.

A place on an assembly is a pair of metres: its offset from the axis, and its depth below the top.
"""

from dataclasses import dataclass

from checker.common.language import Language
from checker.common.messages import Message
from checker.design.materials import Assembly
from checker.network.assemblies import highest_phase_m
from checker.network.crossarms import ON_A_POLE_M
from checker.reports.pictures.canvas import BLUE, FAINT, INK, MUTED, WHITE, Canvas, Point
from checker.verdicts.keywords import keyword_name

Bar = tuple[Point, Point]
"""A pin, a bayonet or a crossarm, by the offset and depth of each end."""

_WIDTH = 200
_MOST_HEIGHT = 90
_MARGIN = 12
_MOST_PIXELS_PER_M = 44
_POLE_UNDER_WIRES_M = 0.5


@dataclass(frozen=True)
class _AssemblyScale:
    """Turns places on the assembly into points on the canvas."""

    pixels_per_m: float
    highest_m: float
    lowest_m: float

    def at(self, offset_m: float, below_top_m: float) -> Point:
        return (
            _WIDTH / 2 + offset_m * self.pixels_per_m,
            _MARGIN / 2 + (below_top_m - self.highest_m) * self.pixels_per_m,
        )


def assembly_svg(name: str, assembly: Assembly, language: Language) -> str:
    """An assembly drawn to scale. Phases are full dots, and other wires are open ones."""
    poles_m = pole_offsets_m(1, 0)
    if assembly.frame:
        poles_m = pole_offsets_m(assembly.frame.poles, assembly.frame.spacing_m)
    offsets_m = poles_m + [wire.offset_m for wire in assembly.wires]
    scale = _scale_to_fit(offsets_m, [wire.below_top_m for wire in assembly.wires])

    canvas = Canvas(Message("pictures.assembly_title", name=name)(language))
    for pole_m in poles_m:
        x, top = scale.at(pole_m, 0)
        _, foot = scale.at(pole_m, scale.lowest_m)
        outline = [(x - 3, foot), (x - 3, top), (x + 3, top), (x + 3, foot)]
        canvas.line(outline, MUTED, 0.8, fill=FAINT)
    for start, end in _bars(assembly, poles_m):
        canvas.line([scale.at(*start), scale.at(*end)], MUTED, 1.5)
    _draw_wires(canvas, scale, assembly, language)
    _draw_width(canvas, scale, min(offsets_m), max(offsets_m))
    _, bottom = scale.at(0, scale.lowest_m)
    return canvas.svg(bottom + 23, _WIDTH)


def pole_offsets_m(poles: int, spacing_m: float) -> list[float]:
    """Where each of a structure's poles stands across the line, from its axis."""
    return [(pole - (poles - 1) / 2) * spacing_m for pole in range(poles)]


def bars_holding(
    poles_m: list[float], offset_m: float, below_top_m: float, *, joined: bool
) -> list[Bar]:
    """What holds one wire: a pin or bayonet if it is over the top, a crossarm if it is aside.

    Where the poles are not joined, the nearest one holds it alone.
    """
    if not joined:
        poles_m = [min(poles_m, key=lambda pole_m: abs(offset_m - pole_m))]
    crossarm_depth_m = max(below_top_m, 0)
    bars = []
    if below_top_m < 0:
        bars.append(((offset_m, crossarm_depth_m), (offset_m, below_top_m)))
    on_a_pole_m = ON_A_POLE_M if len(poles_m) > 1 else 0
    if min(abs(offset_m - pole_m) for pole_m in poles_m) > on_a_pole_m:
        left_m = min(offset_m, poles_m[0])
        right_m = max(offset_m, poles_m[-1])
        bars.append(((left_m, crossarm_depth_m), (right_m, crossarm_depth_m)))
    return bars


def _scale_to_fit(offsets_m: list[float], depths_m: list[float]) -> _AssemblyScale:
    highest_m = min(0, *depths_m)
    lowest_m = max(0, *depths_m) + _POLE_UNDER_WIRES_M
    pixels_per_m = min(
        _MOST_PIXELS_PER_M,
        (_WIDTH / 2 - _MARGIN) / max(0.1, *map(abs, offsets_m)),
        _MOST_HEIGHT / (lowest_m - highest_m),
    )
    return _AssemblyScale(pixels_per_m, highest_m, lowest_m)


def _bars(assembly: Assembly, poles_m: list[float]) -> list[Bar]:
    """What holds the wires. If all are on the poles, those are joined at the highest phase."""
    joined = not assembly.without_crossarm
    bars = []
    for wire in assembly.wires:
        bars += bars_holding(poles_m, wire.offset_m, wire.below_top_m, joined=joined)
    all_upright = all(start[0] == end[0] for start, end in bars)
    if assembly.frame and joined and all_upright:
        tie_depth_m = max(0, highest_phase_m(assembly.wires))
        bars.append(((poles_m[0], tie_depth_m), (poles_m[-1], tie_depth_m)))
    return bars


def _draw_wires(
    canvas: Canvas, scale: _AssemblyScale, assembly: Assembly, language: Language
) -> None:
    for wire in assembly.wires:
        centre = scale.at(wire.offset_m, wire.below_top_m)
        tooltip = Message(
            "pictures.wire_position",
            role=keyword_name(wire.role),
            offset=wire.offset_m,
            depth=wire.below_top_m,
        )
        with canvas.group(tooltip(language)):
            if wire.role == "phase":
                canvas.circle(centre, 3.5, fill=BLUE, stroke=WHITE)
            else:
                canvas.circle(centre, 3.5, fill=WHITE, stroke=INK)


def _draw_width(canvas: Canvas, scale: _AssemblyScale, left_m: float, right_m: float) -> None:
    left, y = scale.at(left_m, scale.lowest_m)
    right, _ = scale.at(right_m, scale.lowest_m)
    if right > left:
        canvas.line([(left, y + 3), (left, y + 7), (right, y + 7), (right, y + 3)], MUTED, 0.6)
        width = f"{right_m - left_m:.2f} m"
        canvas.text(((left + right) / 2, y + 19), width, "middle", MUTED, font_size=11)
