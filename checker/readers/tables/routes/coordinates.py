"""Where a table's coordinates and its spans and angles say one thing in two ways."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise

from checker.readers.column_plan import ReadingPlan
from checker.readers.geometry_checks import points_of, routes_on_the_map
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.columns.unread import contradicted, in_yaml
from checker.readers.tables.fields import field_named, say

_SAME_SPAN_M, _SAME_ANGLE_DEG = 0.5, 1.0  # what the network lets pass
_M_PER_DEG = 111_000
_TELLING_DEG = 3.0
_PLACING = {
    "table.position",
    *(f"structure.{k}" for k in ("x_m", "y_m", "longitude_deg", "latitude_deg")),
}
_TURNING = {"stop.deflection_deg", "table.left_deg", "table.right_deg"}


def coordinate_rounding_m(design: Node) -> float:
    """The step to which all the coordinates are rounded, before they leave their map."""
    structures = design.branches("structures")
    for keys, metres in ((("x_m", "y_m"), 1), (("longitude_deg", "latitude_deg"), _M_PER_DEG)):
        if figures := [s[key] for s in structures for key in keys if key in s]:
            digits = (n for n in range(7) if all(round(f, n) == f for f in figures))
            return metres * 10.0 ** -next(digits, 7)
    return 0.0


def refuse_profile_as_plan(design: Node, plan: ReadingPlan, remarks: Remarks) -> None:
    """A plain X and Y may be chainage and level. Taken as a plan, they would hide every slope."""
    points, structures = points_of(design), design.branches("structures")
    if not points or any("ground_m" in s or "crs" in s for s in structures):
        return
    steps = [
        (points[b["structure"]] - points[a["structure"]], a.get("span_m"))
        for stops in routes_on_the_map(design, points)
        for a, b in pairwise(stops)
    ]
    if not steps or not all(step.real > abs(step.imag) for step, _ in steps):
        return
    stated = [(step, span_m) for step, span_m in steps if span_m]
    along_x = all(abs(step.real - span_m) < 0.011 for step, span_m in stated)
    site = design.branch("site") or Node(design.home)
    altitude_m = field_named("design.site.altitude_m").meaning(site.get("altitude_m"))
    first = min(points.values(), key=lambda point: point.real)
    at_altitude = isinstance(altitude_m, float) and abs(first.imag - altitude_m) < altitude_m / 4
    is_level = at_altitude and first.real == 0 and any(step.imag for step, _ in steps)
    if along_x and (is_level or any(abs(step) - span_m > 0.05 for step, span_m in stated)):
        x, y = (next(c for c in plan.columns if c.field == f"structure.{k}_m") for k in "xy")
        words = say(
            "geometry.a_profile", x=x.header, y=y.header, a=in_yaml(x.key), b=in_yaml(y.key)
        )
        remarks.refuse(structures[0].place("x_m"), words)


def reconcile_with_coordinates(
    design: Node, step_m: float, plan: ReadingPlan, remarks: Remarks
) -> None:
    """Leave the angles with the coordinates' sign, and drop what differs only by rounding."""
    points = points_of(design)
    turns = list(_turns(design, points))
    stated = [(stop, found) for stop, found, _ in turns if stop["deflection_deg"]]
    clear = [s["deflection_deg"] * found for s, found in stated if abs(found) > _SAME_ANGLE_DEG / 2]
    signs = {stop["deflection_deg"] > 0 for stop, _ in stated}
    is_opposite = bool(clear) and max(clear) < 0
    wrong = [stop for stop, found in stated if stop["deflection_deg"] * found < 0]
    if wrong and (len(signs) == 1 or is_opposite):
        for stop in wrong:
            stop["deflection_deg"] *= -1
        words = (
            say("geometry.opposite")
            if is_opposite and signs != {True}
            else say("geometry.unsigned")
        )
        remarks.note(wrong[0].place("deflection_deg"), words)
    slack_m = math.sqrt(2) * step_m
    rounded = [
        (stop, "deflection_deg")
        for stop, found, per_metre in turns
        if 0 < abs(stop["deflection_deg"] - found) - _SAME_ANGLE_DEG <= slack_m * per_metre
    ]
    for stops in routes_on_the_map(design, points) if slack_m > _SAME_SPAN_M else ():
        for stop, ahead in pairwise(stops):
            length_m = abs(points[ahead["structure"]] - points[stop["structure"]])
            if _SAME_SPAN_M < abs(stop.get("span_m", length_m) - length_m) <= slack_m:
                rounded.append((stop, "span_m"))
    if rounded:
        remarks.caution(rounded[0][0].place(rounded[0][1]), say("geometry.rounded", step=step_m))
    dropped = {id(stop) for stop, key in rounded if key == "deflection_deg"}
    eased = (s for s, found, _ in turns if abs(s["deflection_deg"]) - abs(found) > _TELLING_DEG)
    if stop_eased := next((stop for stop in eased if id(stop) in dropped), None):
        _doubt_rounding(stop_eased, plan, remarks)
    for stop, key in rounded:
        del stop[key]


def _doubt_rounding(stop: Node, plan: ReadingPlan, remarks: Remarks) -> None:
    """Coarse coordinates may straighten a real angle, and so take its load off the pole."""
    placing = [c for c in plan.columns if c.field in _PLACING]
    angles = (c for c in plan.columns if c.field in _TURNING)
    keys = ", ".join(f"{in_yaml(column.key)}: ignore" for column in placing)
    why = say(
        "geometry.straightened",
        pole=stop["structure"],
        angle=abs(stop["deflection_deg"]),
        keys=keys,
    )
    if column := next(angles, None):
        remarks.unread.append(contradicted(column, stop.place("deflection_deg"), why))


def _turns(design: Node, points: dict[str, complex]) -> Iterator[tuple[Node, float, float]]:
    """Each stop with an angle, the coordinates' angle, and how much a metre aside changes it."""
    for stops in routes_on_the_map(design, points):
        legs = [points[b["structure"]] - points[a["structure"]] for a, b in pairwise(stops)]
        for stop, (behind, ahead) in zip(stops[1:], pairwise(legs), strict=False):
            if isinstance(stop.get("deflection_deg"), float) and behind and ahead:
                per_metre = math.degrees(1 / abs(behind) + 1 / abs(ahead)) / 2
                yield stop, math.degrees(cmath.phase(behind / ahead)), per_metre
