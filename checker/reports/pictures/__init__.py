"""Pictures of a design, for the HTML and PDF reports and for the review desk.

A `Report` goes in, and SVG text comes out. It has no script and no style sheet, so a page with a
strict security policy can show it. Each structure and span carries its label in `data-element`
and its worst verdict in `data-status`.

Read `canvas.py` first, as every picture is drawn on it. `axes.py`, `legend.py` and
`status_marks.py` are the other shared parts. Then there is one file for each picture:

    plan.py       the line from above
    profile.py    a route from the side, with the geometry that `side_view.py` works out
    pole.py       one structure and the forces on it
    curves.py     the utilisation curves of a kind of pole
    assembly.py   an assembly of the catalog
    sketch.py     a rough plan and profile of an upload that has not been checked yet
"""

from checker.reports.pictures.assembly import assembly_svg
from checker.reports.pictures.curves import curves_svg
from checker.reports.pictures.plan import plan_svg
from checker.reports.pictures.pole import pole_svg
from checker.reports.pictures.profile import profile_svg
from checker.reports.pictures.windows import RouteWindow, windows

__all__ = [
    "RouteWindow",
    "assembly_svg",
    "curves_svg",
    "plan_svg",
    "pole_svg",
    "profile_svg",
    "windows",
]
