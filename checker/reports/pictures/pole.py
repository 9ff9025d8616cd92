"""The picture of one structure with the forces of a load case.

It has three panels side by side: the load tree, the structure from above, and a table of the
forces. As in `reports/load_tree.py`, x runs across the line and y along it. A bearing is an angle
from x toward y.
"""

import cmath
import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.display_units import display_unit
from checker.reports.load_tree import Force, load_trees
from checker.reports.pictures.assembly import bars_holding, pole_offsets_m
from checker.reports.pictures.canvas import (
    BLUE,
    EARTH,
    FAINT,
    INK,
    MUTED,
    WIDTH,
    Canvas,
    Point,
    Stroke,
    shortened,
)
from checker.reports.pictures.status_marks import (
    draw_existing_ring,
    draw_status_mark,
    element_group,
)
from checker.reports.worst_status import GoverningCase, governing_cases, worst_statuses
from checker.verdicts.number_format import format_percent
from checker.verdicts.result import Report

# The load tree.
_TREE_X = 140
_GROUND_Y = 272
_TREE_HEIGHT = 198
_SHORTEST_ARROW = 12
_LONGEST_ARROW = 42
# The view from above.
_ABOVE_CENTRE: Point = (370, 180)
_POLES_APART = 16
# The table.
_TABLE_LEFT = 496
_TABLE_RIGHT = WIDTH - 14
_TABLE_TOP = 66

_GUY = Stroke(MUTED, 1, "6 3")
_GROUND_AXES = "#d5cab2"
_GOVERNING_POLE_FILL = "#8d99a6"
_NEGLIGIBLE_DAN = 0.05


def pole_svg(
    report: Report, language: Language, structure: str, hypothesis: str | None = None
) -> str | None:
    """A structure under a hypothesis or, by default, under that of its highest utilisation.

    It is None if the structure has no such load case.
    """
    structures = report.project.design.structures
    cases = []
    for case in governing_cases(report):
        if structures[case.structure].id == structure and hypothesis in (None, case.hypothesis):
            cases.append(case)
    if not cases:
        return None
    worst = max(cases, key=lambda case: np.nan_to_num(case.utilisation))
    return load_case_svg(report, language, worst)


def load_case_svg(report: Report, language: Language, case: GoverningCase) -> str:
    """The picture of one of `governing_cases(report)`."""
    structure = _LoadedStructure(report, case)
    title = _title(structure, language)
    canvas = Canvas(title)
    _draw_heading(canvas, structure, title, language)
    _LoadTreePanel(canvas, structure).draw()
    _AbovePanel(canvas, structure).draw()
    captions_y = _GROUND_Y + 52
    canvas.text((_TREE_X, captions_y), Message("pictures.load_tree")(language), "middle", MUTED)
    canvas.text((_ABOVE_CENTRE[0], captions_y), Message("pictures.plan")(language), "middle", MUTED)
    table_bottom = _draw_table(canvas, structure, language)
    notes_bottom = _draw_notes(canvas, structure, table_bottom, language)
    return canvas.svg(max(notes_bottom, _GROUND_Y + 62))


class _GuyView(NamedTuple):
    """What is drawn of a guy. Each field is the sheet's quantity of the same name."""

    number: float
    pole_number: float
    pole_offset_m: float
    height_m: float
    angle_deg: float
    bearing_deg: float

    @property
    def label(self) -> str:
        return f"G{self.number:.0f}"


class _LoadedStructure:
    """What the three panels show: a structure, and the forces on it in one load case."""

    def __init__(self, report: Report, case: GoverningCase) -> None:
        self.report = report
        self.case = case
        self.row = case.structure
        self.design = report.project.design.structures[self.row]
        (self.forces,) = load_trees(report, [case.case])
        spacing_m = self.number("frame_spacing_m if framed else 0")
        self.poles_m = pole_offsets_m(int(self.number("poles")), spacing_m)
        self.governing_pole = int(self.case_number("pole_number if by_pole else 0"))
        """Counted from 1 at the left. It is 0 where the case is that of the whole structure."""

        is_own = report.sheet.rows("guy", "structure") == self.row
        columns = [report.sheet.numbers("guy", name)[is_own] for name in _GuyView._fields]
        self.guys = [_GuyView(*values) for values in np.column_stack(columns).tolist()]

    def number(self, formula: str) -> np.float64:
        """The value of a formula on the structure."""
        return np.float64(self.report.sheet.numbers("structure", formula)[self.row])

    def case_number(self, formula: str) -> float:
        """The value of a formula on the load case."""
        return float(self.report.sheet.numbers("case", formula)[self.case.case])

    def pole_fill(self, pole_number: int) -> str:
        if pole_number == self.governing_pole:
            return _GOVERNING_POLE_FILL
        return FAINT

    def total_dan(self) -> tuple[float, float, float]:
        """The sum of the forces along x, along y and downward."""
        return (
            sum(force.x_dan for force in self.forces),
            sum(force.y_dan for force in self.forces),
            sum(force.vertical_dan for force in self.forces),
        )


def _title(structure: _LoadedStructure, language: Language) -> str:
    name = shortened(structure.design.id, 40)
    if structure.design.existing:
        name += f" ({Message('pictures.existing')(language).lower()})"
    pole = shortened(structure.design.pole, 40)
    if len(structure.poles_m) > 1:
        pole = f"{len(structure.poles_m)} × {pole}"
    hypothesis = structure.report.hypothesis_title_of(structure.case.hypothesis)
    return Message("pictures.pole_title", name=name, pole=pole, hypothesis=hypothesis)(language)


def _draw_heading(
    canvas: Canvas, structure: _LoadedStructure, title: str, language: Language
) -> None:
    """Draw the title beside the structure's worst verdict, and the rule that governs the case."""
    report, case = structure.report, structure.case
    status = worst_statuses(report, "structure")[structure.row]
    with element_group(canvas, structure.design.id, status, language):
        draw_status_mark(canvas, (22, 18), status)
        if structure.design.existing:
            draw_existing_ring(canvas, (22, 18))
        canvas.text((36, 23), title, font_size=14, font_weight="bold")
    rule = report.pack.definition.rules[case.rule].title(language)
    use = format_percent(case.utilisation) if math.isfinite(case.utilisation) else "—"
    canvas.text((36, 41), f"{rule}: {use}", fill=MUTED)


class _LoadTreePanel:
    """The structure seen along the line, with three arrows at each point where a force acts."""

    def __init__(self, canvas: Canvas, structure: _LoadedStructure) -> None:
        self._canvas = canvas
        self._structure = structure
        self._free_height_m = structure.number("free_height_m")
        heights_m = [force.height_m for force in structure.forces]
        self._up_per_m = _TREE_HEIGHT / np.nanmax([self._free_height_m, *heights_m])
        # Widths are stretched, so that the arrows on one crossarm stay apart.
        reaches_m = [abs(force.offset_m) for force in structure.forces]
        self._across_per_m = 62 / max(structure.poles_m[-1], 1.1, *reaches_m)

    def draw(self) -> None:
        self._draw_ground()
        for guy in self._structure.guys:
            self._draw_guy(guy)
        self._draw_braces()
        self._draw_poles()
        self._draw_height()
        self._draw_forces()
        self._number_forces()

    def _at(self, offset_m: float, height_m: float) -> Point:
        return _TREE_X + offset_m * self._across_per_m, _GROUND_Y - height_m * self._up_per_m

    def _draw_ground(self) -> None:
        canvas, origin = self._canvas, self._at(0, 0)
        canvas.shape("rect", x=16, y=_GROUND_Y - 36, width=252, height=74, fill=EARTH)
        canvas.line([(16, _GROUND_Y), (268, _GROUND_Y)], _GROUND_AXES)
        canvas.line([_along_y(origin, -62), _along_y(origin, 62)], _GROUND_AXES)
        canvas.label([(260, _GROUND_Y - 4)], "x", MUTED)
        canvas.label([_along_y((_TREE_X + 12, _GROUND_Y + 4), 56)], "y", MUTED)

    def _draw_guy(self, guy: _GuyView) -> None:
        true_reach = guy.height_m * self._up_per_m / math.tan(math.radians(guy.angle_deg))
        reach = min(true_reach, 100 - abs(guy.pole_offset_m) * self._across_per_m)
        to_anchor = cmath.rect(reach, math.radians(guy.bearing_deg))
        pole_x, _ = self._at(guy.pole_offset_m, 0)
        x, y = _along_y((pole_x + to_anchor.real, _GROUND_Y), 0.55 * to_anchor.imag)
        self._canvas.line([self._at(guy.pole_offset_m, guy.height_m), (x, y)], *_GUY)
        self._canvas.label([(x - 14, y + 4), (x + 14, y + 4), (x - 36, y + 4)], guy.label, MUTED)

    def _draw_braces(self) -> None:
        structure = self._structure
        if not structure.report.sheet.flags("structure", "braced")[structure.row]:
            return
        top_m = structure.number("brace_top_m")
        foot_m = structure.number("brace_foot_m")
        for left_m, right_m in pairwise(structure.poles_m):
            self._canvas.line([self._at(left_m, top_m), self._at(right_m, foot_m)], MUTED, 1.5)
            self._canvas.line([self._at(right_m, top_m), self._at(left_m, foot_m)], MUTED, 1.5)

    def _draw_poles(self) -> None:
        butt = _GROUND_Y + min(self._structure.number("embedment_m") * self._up_per_m, 36)
        for number, offset_m in enumerate(self._structure.poles_m, 1):
            x, top = self._at(offset_m, self._free_height_m)
            outline = [(x - 2.5, top), (x + 2.5, top), (x + 5, butt), (x - 5, butt), (x - 2.5, top)]
            self._canvas.line(outline, MUTED, 0.8, fill=self._structure.pole_fill(number))

    def _draw_height(self) -> None:
        """Draw the dimension of the height above the ground."""
        height = self._free_height_m * self._up_per_m
        middle = _GROUND_Y - height / 2
        self._canvas.arrow((24, middle), (24, _GROUND_Y), MUTED, 0.6)
        self._canvas.arrow((24, middle), (24, _GROUND_Y - height), MUTED, 0.6)
        words = display_unit(self._structure.report, "m").text(self._free_height_m, 2)
        self._canvas.text((-middle, 19), words, "middle", MUTED, transform="rotate(-90)")

    def _draw_forces(self) -> None:
        """Draw the forces whose place is known, over the crossarms that bear them."""
        forces = []
        sizes_dan = [1.0]
        for force in self._structure.forces:
            if math.isfinite(force.height_m + force.offset_m):
                forces.append(force)
                sizes_dan += [abs(force.x_dan), abs(force.y_dan), abs(force.vertical_dan)]
        greatest_dan = np.nanmax(sizes_dan)

        for force in forces:
            self._draw_bars_holding(force)
        for force in forces:
            point = self._at(force.offset_m, force.height_m)
            x, y = point
            tips = (
                (x + _arrow_length(force.x_dan, greatest_dan), y),
                (x, y + _arrow_length(force.vertical_dan, greatest_dan)),
                _along_y(point, _arrow_length(force.y_dan, greatest_dan)),
            )
            for tip in tips:
                self._canvas.arrow(point, tip, BLUE)
            self._canvas.circle(point, 2.6, fill=INK)

    def _draw_bars_holding(self, force: Force) -> None:
        top_m = self._free_height_m
        poles_m = self._structure.poles_m
        joined = self._structure.number("joined") == 1
        for bar in bars_holding(poles_m, force.offset_m, top_m - force.height_m, joined=joined):
            ends = [self._at(offset_m, top_m - depth_m) for offset_m, depth_m in bar]
            self._canvas.line(ends, MUTED, 2)

    def _number_forces(self) -> None:
        """Give each force the number of its row in the table."""
        for number, force in enumerate(self._structure.forces, 1):
            x, y = self._at(force.offset_m, force.height_m)
            places = []
            for dy in (-6, 15, -18):
                places += [(x - 10, y + dy), (x + 12, y + dy), (x - 24, y + dy)]
            self._canvas.label(places, str(number), font_weight="bold")


def _along_y(point: Point, length: float) -> Point:
    """A point moved along the y axis, which runs into the page and is drawn aslant."""
    return point[0] + 0.82 * length, point[1] - 0.57 * length


def _arrow_length(force_dan: float, greatest_dan: float) -> float:
    """A signed length to scale, but long enough to show which way a small force points."""
    if abs(force_dan) < _NEGLIGIBLE_DAN:
        return 0
    to_scale = _LONGEST_ARROW * abs(force_dan) / greatest_dan
    return math.copysign(max(_SHORTEST_ARROW, to_scale), force_dan)


class _AbovePanel:
    """The structure from above, with its spans, its guys and the resultant of the forces."""

    def __init__(self, canvas: Canvas, structure: _LoadedStructure) -> None:
        self._canvas = canvas
        self._structure = structure

    def draw(self) -> None:
        self._draw_axis("x", bearing_deg=0, label_at=84)
        self._draw_axis("y", bearing_deg=90, label_at=102)
        for name, bearing_deg in self._neighbour_bearings_deg().items():
            self._canvas.line([_ABOVE_CENTRE, _toward(_ABOVE_CENTRE, bearing_deg, 80)], INK, 1.2)
            self._label_past(_ABOVE_CENTRE, bearing_deg, 80, name, INK)
        for guy in self._structure.guys:
            pole = self._pole_centre(guy.pole_number)
            ends = [_toward(pole, guy.bearing_deg, 0), _toward(pole, guy.bearing_deg, 62)]
            self._canvas.line(ends, *_GUY)
            self._label_past(pole, guy.bearing_deg, 62, guy.label, MUTED)
        self._draw_resultant()
        for number in range(1, len(self._structure.poles_m) + 1):
            fill = self._structure.pole_fill(number)
            self._canvas.circle(self._pole_centre(number), 5, fill=fill, stroke=MUTED)

    def _pole_centre(self, pole_number: float) -> Point:
        x, y = _ABOVE_CENTRE
        middle_pole = (len(self._structure.poles_m) + 1) / 2
        return x + (pole_number - middle_pole) * _POLES_APART, y

    def _draw_axis(self, letter: str, bearing_deg: float, label_at: float) -> None:
        ends = [_toward(_ABOVE_CENTRE, bearing_deg, -88), _toward(_ABOVE_CENTRE, bearing_deg, 88)]
        self._canvas.line(ends, FAINT)
        self._label_past(_ABOVE_CENTRE, bearing_deg, label_at, letter, MUTED)

    def _neighbour_bearings_deg(self) -> dict[str, float]:
        """The bearing of each neighbouring structure, by id. Several routes may run to one."""
        structure = self._structure
        sheet = structure.report.sheet
        structures = structure.report.project.design.structures
        frame_deg = structure.number("frame_deg")
        azimuths_deg = sheet.numbers("span", "azimuth_deg")
        starts = sheet.rows("span", "start", "structure")
        ends = sheet.rows("span", "end", "structure")
        bearings_deg = {}
        for span in np.flatnonzero(starts == structure.row):
            bearings_deg[structures[ends[span]].id] = frame_deg + 90 - azimuths_deg[span]
        for span in np.flatnonzero(ends == structure.row):
            bearings_deg[structures[starts[span]].id] = frame_deg + 270 - azimuths_deg[span]
        return bearings_deg

    def _draw_resultant(self) -> None:
        x_dan, y_dan, _ = self._structure.total_dan()
        resultant_dan = math.hypot(x_dan, y_dan)
        if resultant_dan > _NEGLIGIBLE_DAN:
            bearing_deg = math.degrees(math.atan2(y_dan, x_dan))
            self._canvas.arrow(_ABOVE_CENTRE, _toward(_ABOVE_CENTRE, bearing_deg, 50), BLUE, 2.2)
            size = display_unit(self._structure.report, "daN").text(resultant_dan)
            self._canvas.text((_ABOVE_CENTRE[0], _GROUND_Y + 22), f"ΣF = {size}", "middle", BLUE)

    def _label_past(
        self, start: Point, bearing_deg: float, length: float, words: str, colour: str
    ) -> None:
        """Put a label just past the end of a line."""
        x, y = _toward(start, bearing_deg, length + 14)
        self._canvas.label([(x, y + 4), (x, y + 18), (x, y - 10), (x + 30, y + 4)], words, colour)


def _toward(start: Point, bearing_deg: float, length: float) -> Point:
    angle = math.radians(bearing_deg)
    return start[0] + length * math.cos(angle), start[1] - length * math.sin(angle)


def _draw_table(canvas: Canvas, structure: _LoadedStructure, language: Language) -> float:
    """Draw the table of forces, and give the y of its last row."""
    rows = _table_rows(structure, language)
    y = _TABLE_TOP
    for index, (number, source, *figures) in enumerate(rows):
        y += 19
        weight = "bold" if index in (0, len(rows) - 1) else None
        canvas.text((_TABLE_LEFT, y), number, font_weight="bold")
        canvas.text((_TABLE_LEFT + 18, y), source, font_weight=weight)
        for column, figure in enumerate(reversed(figures)):
            canvas.text((_TABLE_RIGHT - 50 * column, y), figure, "end", font_weight=weight)
        canvas.line([(_TABLE_LEFT, y + 6), (_TABLE_RIGHT, y + 6)], FAINT)
    return y


def _table_rows(structure: _LoadedStructure, language: Language) -> list[list[str]]:
    """The headings, a row for each force, and the totals."""
    length_unit = display_unit(structure.report, "m")
    force_unit = display_unit(structure.report, "daN")

    def force_cells(*components_dan: float) -> list[str]:
        return [force_unit.number(component, 1) for component in components_dan]

    rows = [["", Message("pictures.load")(language), "h", "Fx", "Fy", "Fz"]]
    for number, force in enumerate(structure.forces, 1):
        source = shortened(force.source(language), 22)
        height = length_unit.number(force.height_m, 2)
        components = force_cells(force.x_dan, force.y_dan, force.vertical_dan)
        rows.append([str(number), source, height, *components])
    rows.append(["", Message("pictures.total")(language), "", *force_cells(*structure.total_dan())])
    return rows


def _draw_notes(
    canvas: Canvas, structure: _LoadedStructure, table_bottom: float, language: Language
) -> float:
    """Write the moment and the conventions under the table, and give the y at which they end."""
    report = structure.report
    moment = display_unit(report, "daN·m").text(structure.case_number("ground_moment_dan_m"))
    result = Message("pictures.ground_moment", moment=moment)
    if structure.governing_pole:
        result = Message("pictures.pole_moment", pole=structure.governing_pole, moment=moment)
    notes = [(result, INK)]
    overall_factor = structure.case_number("hypothesis.overall_factor")
    if overall_factor != 1:
        notes.append((Message("pictures.overall_factor", factor=overall_factor), INK))
    length_unit = display_unit(report, "m").unit
    force_unit = display_unit(report, "daN").unit
    notes.append((Message("pictures.table_units", length=length_unit, force=force_unit), MUTED))
    notes.append((Message("pictures.table_axes"), MUTED))

    y = table_bottom + 8
    for note, colour in notes:
        y += 17
        canvas.text((_TABLE_LEFT, y), note(language), fill=colour)
    return y + 12
