"""An assembly seen along the line: its poles, and where each wire is held."""

from checker.common.language import Language
from checker.common.messages import Message
from checker.design.materials import Assembly
from checker.network.crossarms import ON_A_POLE_M
from checker.reports.pictures.canvas import BLUE, FAINT, INK, MUTED, Canvas, Point
from checker.verdicts.keywords import keyword_name

_WIDTH, _ROOM_DOWN, _MARGIN = 200, 90, 12
_LARGEST_SCALE = 44
_UNDER_WIRES_M = 0.5


def assembly_svg(name: str, assembly: Assembly, language: Language) -> str:
    """To scale. Phases are full dots and other wires open ones."""
    wires, frame = assembly.wires, assembly.frame
    poles, spacing_m = (frame.poles, frame.spacing_m) if frame else (1, 0)
    poles_m = [(pole - (poles - 1) / 2) * spacing_m for pole in range(poles)]
    offsets_m = [*poles_m, *(wire.offset_m for wire in wires)]
    highest_m = min(0, *(wire.below_top_m for wire in wires))
    lowest_m = max(0, *(wire.below_top_m for wire in wires)) + _UNDER_WIRES_M
    scale = min(
        _LARGEST_SCALE,
        (_WIDTH / 2 - _MARGIN) / max(0.1, *map(abs, offsets_m)),
        _ROOM_DOWN / (lowest_m - highest_m),
    )

    def at(offset_m: float, below_top_m: float) -> Point:
        return _WIDTH / 2 + offset_m * scale, _MARGIN / 2 + (below_top_m - highest_m) * scale

    canvas = Canvas(Message("pictures.title", name=name)(language))
    for pole_m in poles_m:
        (x, top), (_, foot) = at(pole_m, 0), at(pole_m, lowest_m)
        canvas.line(
            [(x - 3, foot), (x - 3, top), (x + 3, top), (x + 3, foot)], MUTED, 0.8, fill=FAINT
        )
    bars = [bar for wire in wires for bar in holders(poles_m, wire.offset_m, wire.below_top_m)]
    if frame and all(start[0] == end[0] for start, end in bars):
        tie_m = max(0, min(wire.below_top_m for wire in wires))
        bars.append([(poles_m[0], tie_m), (poles_m[-1], tie_m)])
    for bar in bars:
        canvas.line([at(*end) for end in bar], MUTED, 1.5)
    for wire in wires:
        x, y = at(wire.offset_m, wire.below_top_m)
        place = Message(
            "pictures.place",
            role=keyword_name(wire.role),
            offset=wire.offset_m,
            depth=wire.below_top_m,
        )
        fill, stroke = (BLUE, "#fff") if wire.role == "phase" else ("#fff", INK)
        with canvas.group(place(language)):
            canvas.add("circle", cx=x, cy=y, r=3.5, fill=fill, stroke=stroke)

    (left, y), (right, _) = at(min(offsets_m), lowest_m), at(max(offsets_m), lowest_m)
    if right > left:
        canvas.line([(left, y + 3), (left, y + 7), (right, y + 7), (right, y + 3)], MUTED, 0.6)
        width = f"{max(offsets_m) - min(offsets_m):.2f} m"
        canvas.text(((left + right) / 2, y + 19), width, "middle", MUTED, font_size=11)
    return canvas.svg(y + 23, _WIDTH)


def holders(poles_m: list[float], offset_m: float, below_top_m: float) -> list[list[Point]]:
    """The pin or bayonet, and the crossarm, that hold a wire; each end as (offset, depth)."""
    arm_m = max(below_top_m, 0)
    bars = [[(offset_m, arm_m), (offset_m, below_top_m)]] * int(below_top_m < 0)
    if min(abs(offset_m - pole_m) for pole_m in poles_m) > ON_A_POLE_M * (len(poles_m) > 1):
        bars.append([(min(offset_m, poles_m[0]), arm_m), (max(offset_m, poles_m[-1]), arm_m)])
    return bars
