"""A family's utilisation curves, with the design's own structures marked."""

from itertools import cycle

import numpy as np

from checker.common.language import Language, Text
from checker.common.messages import Message
from checker.reports.display_units import DisplayUnit, display_unit
from checker.reports.pictures.axes import Axes, Axis
from checker.reports.pictures.canvas import BLUE, INK, Canvas
from checker.reports.pictures.marks import Legend, element, mark
from checker.reports.utilisation_curves import PoleFamily, UtilisationCurves, utilisation_curves
from checker.reports.worst_status import worst_statuses
from checker.verdicts.result import Report

_ANGLE, _SPAN = Message("pictures.line_angle"), Message("pictures.wind_span")
_PENS = (INK, None), (BLUE, "8 4"), ("#6b3fa0", "2 3"), ("#c2410c", "10 3 2 3"), (INK, "4 6")
_SHADE = "#e3f1e8"
_BOTTOM = 280


def family_title(family: PoleFamily) -> Text:
    use = Message("pictures.anchor") if family.anchor else Message("pictures.through")
    names = {"pole": family.pole, "assembly": family.assembly, "conductor": family.conductor}
    return Message(
        "pictures.curves_title", use=use, **{key: name or "—" for key, name in names.items()}
    )


def curves_svg(report: Report, language: Language, family: PoleFamily) -> str:
    """`family` is one of `checker.reports.utilisation_curves.pole_families(report)`."""
    found, canvas = utilisation_curves(report, family), Canvas(family_title(family)(language))
    axes = Axes(
        Axis(_ANGLE(language), DisplayUnit("°", 1), 0, found.angles_deg[-1]),
        Axis(_SPAN(language), display_unit(report, "m"), 0, found.longest_m),
        _BOTTOM,
    )
    legend = Legend(canvas, _BOTTOM + 54)
    allowed_m = np.min(list(found.limits_m.values()) or [np.zeros(1)], axis=0)
    if allowed_m.any() and not found.unknown:
        edge = map(axes.at, found.angles_deg, allowed_m)
        canvas.line([axes.at(0, 0), *edge, axes.at(axes.across.high, 0)], "none", fill=_SHADE)
        x, y = legend.entry(Message("pictures.allowed")(language), 28)
        canvas.add("rect", x=x, y=y - 6, width=28, height=12, fill=_SHADE, stroke="#9cc5ab")
    axes.draw(canvas)
    _limits(canvas, axes, legend, report, found, language)
    _structures(canvas, axes, legend, report, family, language)
    return canvas.svg(legend.bottom)


def _limits(
    canvas: Canvas,
    axes: Axes,
    legend: Legend,
    report: Report,
    found: UtilisationCurves,
    language: Language,
) -> None:
    rules, pens = report.pack.definition.rules, cycle(_PENS)
    notes = [Message("pictures.unknown", rule=rules[name].title) for name in found.unknown]
    for (name, hypothesis), limit_m in found.limits_m.items():
        title = f"{rules[name].title(language)} ({report.name_of(hypothesis or '')(language)})"
        if not limit_m.any():
            notes.append(Message("pictures.nowhere", rule=title))
        if not limit_m.any() or limit_m.min() >= found.longest_m:
            continue
        inside = (limit_m > 0) & (limit_m < found.longest_m)
        steps = np.flatnonzero(inside[1:] | (np.diff(limit_m) != 0))
        drawn = slice(steps[0], steps[-1] + 2)
        colour, dash = next(pens)
        canvas.line(map(axes.at, found.angles_deg[drawn], limit_m[drawn]), colour, 1.8, dash)
        legend.line(title, colour, 1.8, dash)
    for note in notes:
        legend.entry(note(language))


def _structures(
    canvas: Canvas,
    axes: Axes,
    legend: Legend,
    report: Report,
    family: PoleFamily,
    language: Language,
) -> None:
    sheet, stops = report.sheet, family.stops
    rows = sheet.rows("stop", "structure")[stops]
    status = worst_statuses(report, "structure")[rows]
    otherwise = sheet.flags("structure", "guyed or fitted or routes > 1")[rows]
    figures = (sheet.numbers("stop", f)[stops] for f in ("abs(deflection_deg)", "wind_span_m"))
    points = list(map(axes.at, *figures))
    names = [report.project.design.structures[row].id for row in rows]
    order = np.argsort(status, kind="stable")
    for n in order[::-1]:
        with element(canvas, names[n], status[n], language):
            mark(canvas, points[n], status[n], 1 if len(rows) < 60 else 0.6)
        canvas.keep_clear(points[n], 4)
    for n in order:
        (x, y), name = points[n], names[n] + "*" * int(otherwise[n])
        canvas.label([(x + 14 + 3.2 * min(len(name), 18), y + dy) for dy in (4, -9)], name)
    legend.verdicts(status, language)
    if otherwise.any():
        legend.entry(Message("pictures.otherwise")(language))
