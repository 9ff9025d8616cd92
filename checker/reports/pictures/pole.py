"""One structure with the forces of its governing case: as a tree, from above, and in figures."""

import cmath
import math
from itertools import pairwise

import numpy as np

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.display_units import display_unit
from checker.reports.load_tree import Force, load_trees
from checker.reports.pictures.assembly import holders
from checker.reports.pictures.canvas import (
    BLUE,
    EARTH,
    FAINT,
    INK,
    MUTED,
    WIDTH,
    Canvas,
    Point,
    shortened,
)
from checker.reports.pictures.marks import EXISTING, element, mark, ring_existing
from checker.reports.worst_status import GoverningCase, governing_cases, worst_statuses
from checker.verdicts.number_format import format_percent
from checker.verdicts.result import Report

_TREE, _ABOVE = Message("pictures.load_tree"), Message("pictures.plan_title")
_LOAD, _TOTAL = Message("pictures.load"), Message("pictures.total")
_AXIS_X, _GROUND_Y, _TALL = 140, 272, 198
_PLAN: Point = (370, 180)
_SHADED = "#8d99a6"
_POLES_APART = 16
_LONGEST_ARROW = 42


def pole_svg(
    report: Report, language: Language, structure: str, hypothesis: str | None = None
) -> str | None:
    """Under the hypothesis that uses it most, unless told. None if it has no such case."""
    structures = report.project.design.structures
    cases = [
        case
        for case in governing_cases(report)
        if structures[case.structure].id == structure and hypothesis in (None, case.hypothesis)
    ]
    if not cases:
        return None
    return load_case_svg(report, language, max(cases, key=lambda c: np.nan_to_num(c.utilisation)))


def load_case_svg(report: Report, language: Language, case: GoverningCase) -> str:
    structure = report.project.design.structures[case.structure]
    poles = _poles_m(report, case.structure)
    title = Message(
        "pictures.pole_title",
        name=shortened(structure.id, 40) + f" ({EXISTING(language).lower()})" * structure.existing,
        pole=f"{len(poles)} × " * (len(poles) > 1) + shortened(structure.pole, 40),
        case=report.name_of(case.hypothesis),
    )(language)
    canvas, (forces,) = Canvas(title), load_trees(report, [case.case])
    status = worst_statuses(report, "structure")[case.structure]
    with element(canvas, structure.id, status, language):
        mark(canvas, (22, 18), status)
        if structure.existing:
            ring_existing(canvas, (22, 18))
        canvas.text((36, 23), title, font_size=14, font_weight="bold")
    rule = report.pack.definition.rules[case.rule].title(language)
    use = format_percent(case.utilisation) if math.isfinite(case.utilisation) else "—"
    canvas.text((36, 41), f"{rule}: {use}", fill=MUTED)
    _tree(canvas, report, case, forces)
    _plan(canvas, report, case, forces)
    canvas.text((_AXIS_X, _GROUND_Y + 52), _TREE(language), "middle", MUTED)
    canvas.text((_PLAN[0], _GROUND_Y + 52), _ABOVE(language), "middle", MUTED)
    return canvas.svg(max(_figures(canvas, report, case, forces, language), _GROUND_Y + 62))


def _poles_m(report: Report, row: int) -> list[float]:
    """Where a structure's poles stand across the line."""
    poles, spacing_m = (
        report.sheet.numbers("structure", formula)[row]
        for formula in ("poles", "frame_spacing_m if framed else 0")
    )
    return [(pole - (poles - 1) / 2) * spacing_m for pole in range(int(poles))]


def _governing_pole(report: Report, case: GoverningCase) -> int:
    """From the left; 0 where the case is the whole structure's."""
    return int(report.sheet.numbers("case", "pole_number if by_pole else 0")[case.case])


def _guys(report: Report, row: int, *formulas: str) -> list[list[float]]:
    own = report.sheet.rows("guy", "structure") == row
    columns = [report.sheet.numbers("guy", formula)[own] for formula in formulas]
    guys: list[list[float]] = np.column_stack(columns).tolist()
    return guys


def _tree(canvas: Canvas, report: Report, case: GoverningCase, forces: list[Force]) -> None:
    sheet, row, poles_m = report.sheet, case.structure, _poles_m(report, case.structure)
    free_m, buried_m = (
        sheet.numbers("structure", n)[row] for n in ("free_height_m", "embedment_m")
    )
    up = _TALL / np.nanmax([free_m, *(force.height_m for force in forces)])
    # Widths are stretched, so that the arrows of one crossarm stay apart.
    across = 62 / max(poles_m[-1], 1.1, *(abs(force.offset_m) for force in forces))

    def at(offset_m: float, height_m: float) -> Point:
        return _AXIS_X + offset_m * across, _GROUND_Y - height_m * up

    canvas.add("rect", x=16, y=_GROUND_Y - 36, width=252, height=74, fill=EARTH)
    canvas.line([(16, _GROUND_Y), (268, _GROUND_Y)], "#d5cab2")
    canvas.line([_ahead(at(0, 0), -62), _ahead(at(0, 0), 62)], "#d5cab2")
    canvas.label([(260, _GROUND_Y - 4)], "x", MUTED)
    canvas.label([_ahead((_AXIS_X + 12, _GROUND_Y + 4), 56)], "y", MUTED)
    guys = _guys(report, row, "number", "pole_offset_m", "height_m", "angle_deg", "bearing_deg")
    for number, pole_m, height_m, angle_deg, bearing_deg in guys:
        reach = min(height_m * up / math.tan(math.radians(angle_deg)), 100 - abs(pole_m) * across)
        foot = cmath.rect(reach, math.radians(bearing_deg))
        x, y = _ahead((at(pole_m, 0)[0] + foot.real, _GROUND_Y), 0.55 * foot.imag)
        canvas.line([at(pole_m, height_m), (x, y)], MUTED, 1, "6 3")
        canvas.label([(x + dx, y + 4) for dx in (-14, 14, -36)], f"G{number:.0f}", MUTED)
    if sheet.flags("structure", "braced")[row]:
        top_m, foot_m = (sheet.numbers("structure", f"brace_{e}_m")[row] for e in ("top", "foot"))
        for bay_m in pairwise(poles_m):
            for near_m, far_m in bay_m, bay_m[::-1]:
                canvas.line([at(near_m, top_m), at(far_m, foot_m)], MUTED, 1.5)
    for number, side_m in enumerate(poles_m, 1):
        (x, top), butt = at(side_m, free_m), _GROUND_Y + min(buried_m * up, 36)
        outline = [(x - 2.5, top), (x + 2.5, top), (x + 5, butt), (x - 5, butt), (x - 2.5, top)]
        canvas.line(
            outline, MUTED, 0.8, fill=_SHADED if number == _governing_pole(report, case) else FAINT
        )
    middle = _GROUND_Y - free_m * up / 2
    for end in (_GROUND_Y, _GROUND_Y - free_m * up):
        canvas.arrow((24, middle), (24, end), MUTED, 0.6)
    height = display_unit(report, "m").text(free_m, 2)
    canvas.text((-middle, 19), height, "middle", MUTED, transform="rotate(-90)")

    known = [force for force in forces if math.isfinite(force.height_m + force.offset_m)]
    greatest = np.nanmax([1, *(abs(v) for f in known for v in f[3:])])
    for force in known:
        for bar in holders(poles_m, force.offset_m, free_m - force.height_m):
            canvas.line([at(x_m, free_m - depth_m) for x_m, depth_m in bar], MUTED, 2)
    for force in known:
        x, y = at(force.offset_m, force.height_m)
        canvas.arrow((x, y), (x + _arrow(force.x_dan, greatest), y), BLUE)
        canvas.arrow((x, y), (x, y + _arrow(force.vertical_dan, greatest)), BLUE)
        canvas.arrow((x, y), _ahead((x, y), _arrow(force.y_dan, greatest)), BLUE)
        canvas.add("circle", cx=x, cy=y, r=2.6, fill=INK)
    for number, force in enumerate(forces, 1):
        x, y = at(force.offset_m, force.height_m)
        places = [(x + dx, y + dy) for dy in (-6, 15, -18) for dx in (-10, 12, -24)]
        canvas.label(places, str(number), font_weight="bold")


def _ahead(point: Point, length: float) -> Point:
    """The y axis runs into the page, drawn aslant."""
    return point[0] + 0.82 * length, point[1] - 0.57 * length


def _arrow(force_dan: float, greatest_dan: float) -> float:
    """Long enough to show its sense, however small the force."""
    if abs(force_dan) < 0.05:
        return 0
    return math.copysign(max(12, _LONGEST_ARROW * abs(force_dan) / greatest_dan), force_dan)


def _plan(canvas: Canvas, report: Report, case: GoverningCase, forces: list[Force]) -> None:
    sheet, (x, y) = report.sheet, _PLAN

    poles = len(_poles_m(report, case.structure))

    def aside(pole: float) -> float:
        return (pole - (poles + 1) / 2) * _POLES_APART

    def toward(bearing_deg: float, length: float, dx: float = 0) -> Point:
        angle = math.radians(bearing_deg)
        return x + dx + length * math.cos(angle), y - length * math.sin(angle)

    def name(bearing_deg: float, length: float, words: str, colour: str, dx: float = 0) -> None:
        a, b = toward(bearing_deg, length + 14, dx)
        canvas.label([(a, b + 4), (a, b + 18), (a, b - 10), (a + 30, b + 4)], words, colour)

    for axis_deg, letter in ((0, "x"), (90, "y")):
        canvas.line([toward(axis_deg, -88), toward(axis_deg, 88)], FAINT)
        name(axis_deg, 84 if letter == "x" else 102, letter, MUTED)
    frame_deg = sheet.numbers("structure", "frame_deg")[case.structure]
    neighbours = {}  # several routes may run to one
    for near, far, turn_deg in (("start", "end", 90), ("end", "start", 270)):
        for span in np.flatnonzero(sheet.rows("span", near, "structure") == case.structure):
            bearing_deg = frame_deg + turn_deg - sheet.numbers("span", "azimuth_deg")[span]
            other = report.project.design.structures[sheet.rows("span", far, "structure")[span]]
            neighbours[other.id] = bearing_deg
    for other_id, bearing_deg in neighbours.items():
        canvas.line([_PLAN, toward(bearing_deg, 80)], INK, 1.2)
        name(bearing_deg, 80, other_id, INK)
    guys = _guys(report, case.structure, "number", "pole_number", "bearing_deg")
    for number, pole, bearing_deg in guys:
        canvas.line([toward(bearing_deg, reach, aside(pole)) for reach in (0, 62)], MUTED, 1, "6 3")
        name(bearing_deg, 62, f"G{number:.0f}", MUTED, aside(pole))
    x_dan, y_dan = sum(f.x_dan for f in forces), sum(f.y_dan for f in forces)
    if math.hypot(x_dan, y_dan) > 0.05:
        bearing_deg = math.degrees(math.atan2(y_dan, x_dan))
        canvas.arrow(_PLAN, toward(bearing_deg, 50), BLUE, 2.2)
        words = f"ΣF = {display_unit(report, 'daN').text(math.hypot(x_dan, y_dan))}"
        canvas.text((x, _GROUND_Y + 22), words, "middle", BLUE)
    for number in range(1, poles + 1):
        fill = _SHADED if number == _governing_pole(report, case) else FAINT
        canvas.add("circle", cx=x + aside(number), cy=y, r=5, fill=fill, stroke=MUTED)


def _figures(
    canvas: Canvas, report: Report, case: GoverningCase, forces: list[Force], language: Language
) -> float:
    """Returns where the table ends."""
    length, pull, left, right = (
        display_unit(report, "m"),
        display_unit(report, "daN"),
        496,
        WIDTH - 14,
    )
    rows = [["", _LOAD(language), "h", "Fx", "Fy", "Fz"]]
    for number, force in enumerate(forces, 1):
        figures = [length.number(force.height_m, 2), *(pull.number(v, 1) for v in force[3:])]
        rows.append([str(number), shortened(force.source(language), 22), *figures])
    totals = (sum(force[3:][axis] for force in forces) for axis in range(3))
    rows.append(["", _TOTAL(language), "", *(pull.number(total, 1) for total in totals)])
    y = 66
    for number, row in enumerate(rows):
        y += 19
        weight = "bold" if number in (0, len(rows) - 1) else None
        canvas.text((left, y), row[0], font_weight="bold")
        canvas.text((left + 18, y), row[1], font_weight=weight)
        for column, cell in enumerate(reversed(row[2:])):
            canvas.text((right - 50 * column, y), cell, "end", font_weight=weight)
        canvas.line([(left, y + 6), (right, y + 6)], FAINT)
    moment_dan_m, overall = (
        report.sheet.numbers("case", formula)[case.case]
        for formula in ("ground_moment_dan_m", "hypothesis.overall_factor")
    )
    pole, moment = _governing_pole(report, case), display_unit(report, "daN·m").text(moment_dan_m)
    notes = [
        Message("pictures.of_pole", n=pole, value=moment)
        if pole
        else Message("pictures.moment", value=moment)
    ]
    notes += [Message("pictures.overall", value=overall)] * bool(overall != 1)
    y += 8
    for note in (
        *notes,
        Message("pictures.units", length=length.unit, force=pull.unit),
        Message("pictures.axes"),
    ):
        y += 17
        canvas.text((left, y), note(language), fill=INK if note in notes else MUTED)
    return y + 12
