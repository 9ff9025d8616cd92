"""The chart of a family's utilisation curves, with the design's own structures marked on it.

A family is the stops that share a pole, an assembly, a conductor and whether they anchor it, so
that one set of curves serves them all.

Each curve is the longest wind span that one rule allows at each line angle. The numbers come from
`reports/utilisation_curves.py`.
"""

from itertools import cycle

import numpy as np

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.network.table import Floats
from checker.reports.display_units import DisplayUnit, display_unit
from checker.reports.pictures.axes import Axes, ChartAxis
from checker.reports.pictures.canvas import BLUE, INK, LONGEST_LABEL, Canvas, Stroke
from checker.reports.pictures.legend import Legend
from checker.reports.pictures.status_marks import draw_status_mark, element_group
from checker.reports.utilisation_curves import PoleFamily, utilisation_curves
from checker.reports.worst_status import worst_statuses
from checker.verdicts.result import Report

_CURVE_STROKES = (
    Stroke(INK, 1.8),
    Stroke(BLUE, 1.8, "8 4"),
    Stroke("#6b3fa0", 1.8, "2 3"),
    Stroke("#c2410c", 1.8, "10 3 2 3"),
    Stroke(INK, 1.8, "4 6"),
)
_ALLOWED_FILL = "#e3f1e8"
_ALLOWED_EDGE = "#9cc5ab"
_BOTTOM = 280
_CROWD_OF_STRUCTURES = 60
# A name is centred on its place, so that place is to the right of the mark by a gap and half the
# name's width.
_NAME_GAP = 14
_HALF_LETTER_WIDTH = 3.2


def family_title(family: PoleFamily) -> Text:
    """Says which pole, assembly and conductor a family has, and what its structures do."""
    use = Message("pictures.as_anchor") if family.anchor else Message("pictures.as_tangent")
    return Message(
        "pictures.curves_title",
        pole=family.pole or "—",
        assembly=family.assembly or "—",
        conductor=family.conductor or "—",
        use=use,
    )


def curves_svg(report: Report, language: Language, family: PoleFamily) -> str:
    """The chart for one of `pole_families(report)`."""
    return _CurvesChart(report, language, family).svg()


class _CurvesChart:
    """One chart while it is being drawn."""

    def __init__(self, report: Report, language: Language, family: PoleFamily) -> None:
        self._report = report
        self._language = language
        self._family = family
        self._curves = utilisation_curves(report, family)
        self._canvas = Canvas(family_title(family)(language))
        self._legend = Legend(self._canvas, _BOTTOM + 54)
        angle = Message("pictures.line_angle")(language)
        span = Message("pictures.wind_span")(language)
        self._axes = Axes(
            ChartAxis(angle, DisplayUnit("°", 1), 0, self._curves.angles_deg[-1]),
            ChartAxis(span, display_unit(report, "m"), 0, self._curves.longest_m),
            _BOTTOM,
        )

    def svg(self) -> str:
        self._shade_allowed_zone()
        self._axes.draw(self._canvas)
        self._draw_curves()
        self._draw_structures()
        return self._canvas.svg(self._legend.bottom)

    def _shade_allowed_zone(self) -> None:
        """Shade what lies under every curve. Nothing is called allowed while a rule is unknown."""
        curves, axes = self._curves, self._axes
        if curves.unknown or not curves.limits_m:
            return
        allowed_m = np.min(list(curves.limits_m.values()), axis=0)
        if not allowed_m.any():
            return
        edge = map(axes.at, curves.angles_deg, allowed_m)
        self._canvas.area([axes.at(0, 0), *edge, axes.at(axes.across.high, 0)], _ALLOWED_FILL)
        x, y = self._legend.add_entry(Message("pictures.allowed_zone")(self._language), 28)
        self._canvas.shape(
            "rect", x=x, y=y - 6, width=28, height=12, fill=_ALLOWED_FILL, stroke=_ALLOWED_EDGE
        )

    def _draw_curves(self) -> None:
        """Draw each curve that enters the chart, and name the rules that have none to draw."""
        rules = self._report.pack.definition.rules
        language = self._language
        notes = []
        for rule in self._curves.unknown:
            notes.append(Message("pictures.rule_unknown", rule=rules[rule].title))
        strokes = cycle(_CURVE_STROKES)
        for (rule, hypothesis), limit_m in self._curves.limits_m.items():
            hypothesis_name = self._report.hypothesis_title_of(hypothesis or "")
            title = f"{rules[rule].title(language)} ({hypothesis_name(language)})"
            if not limit_m.any():
                notes.append(Message("pictures.rule_holds_nowhere", rule=title))
            elif limit_m.min() < self._curves.longest_m:
                self._draw_curve(title, limit_m, next(strokes))
        for note in notes:
            self._legend.add_entry(note(language))

    def _draw_curve(self, title: str, limit_m: Floats, stroke: Stroke) -> None:
        """Draw a curve without the ends at which it only runs along the chart's border."""
        # A limit of zero lies on the bottom border, and one of `longest_m` on the top border.
        inside = (limit_m > 0) & (limit_m < self._curves.longest_m)
        # Segment i joins points i and i + 1. It shows if it ends inside, or if it rises or falls.
        showing = np.flatnonzero(inside[1:] | (np.diff(limit_m) != 0))
        first_point = showing[0]
        last_point = showing[-1] + 1
        drawn = slice(first_point, last_point + 1)
        points = map(self._axes.at, self._curves.angles_deg[drawn], limit_m[drawn])
        self._canvas.line(points, *stroke)
        self._legend.add_line(title, stroke)

    def _draw_structures(self) -> None:
        """Mark the family's structures. The worst are drawn on top and are named first."""
        report, canvas, stops = self._report, self._canvas, self._family.stops
        rows = report.sheet.rows("stop", "structure")[stops]
        statuses = worst_statuses(report, "structure")[rows]
        # The curves leave out guys, equipment and other routes. An asterisk marks what has any.
        has_extras = report.sheet.flags("structure", "guyed or fitted or routes > 1")[rows]
        angles_deg = report.sheet.numbers("stop", "abs(deflection_deg)")[stops]
        wind_spans_m = report.sheet.numbers("stop", "wind_span_m")[stops]
        points = list(map(self._axes.at, angles_deg, wind_spans_m))
        names = [report.project.design.structures[row].id for row in rows]
        size = 1 if len(rows) < _CROWD_OF_STRUCTURES else 0.6

        worst_first = np.argsort(statuses, kind="stable")
        for index in worst_first[::-1]:
            with element_group(canvas, names[index], statuses[index], self._language):
                draw_status_mark(canvas, points[index], statuses[index], size)
            canvas.keep_clear(points[index], 4)
        for index in worst_first:
            name = f"{names[index]}*" if has_extras[index] else names[index]
            x, y = points[index]
            beside = x + _NAME_GAP + _HALF_LETTER_WIDTH * min(len(name), LONGEST_LABEL)
            canvas.label([(beside, y + 4), (beside, y - 9)], name)

        self._legend.add_statuses(statuses, self._language)
        if has_extras.any():
            self._legend.add_entry(Message("pictures.differs_from_curve")(self._language))
