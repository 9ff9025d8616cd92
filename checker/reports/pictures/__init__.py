"""Pictures of a report, as SVG text with no script and no style sheet.

Structures and spans carry their verdicts' label in `data-element`, and `data-status`.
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
