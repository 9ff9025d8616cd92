"""Squares a table's coordinates with the spans and angles that it also states.

The two say one thing in two ways, and the network refuses a design in which they disagree. A table
often disagrees innocently: its angles have no sign, or its coordinates are rounded. `reading.py`
calls these functions on the finished design, to settle such cases in the coordinates' favour.

Points on the plan are complex numbers, east + i·north, in metres.
"""

import cmath
import math
from itertools import groupby, pairwise
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import quote
from checker.readers.column_plan import ColumnPlan, ReadingPlan
from checker.readers.geometry_checks import Points, points_of
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.columns.unread import as_yaml_key, partly_read
from checker.readers.tables.fields import ANGLE_FIELDS, field_named

# The differences that the network lets pass.
_SAME_SPAN_M = 0.5
_SAME_ANGLE_DEG = 1.0

_TELLING_ANGLE_DEG = 3.0
_METRES_PER_DEGREE = 111_000
_MOST_DECIMALS = 7
_FAR_FROM_THE_ORIGIN = {("x_m", "y_m"): 100_000, ("longitude_deg", "latitude_deg"): 5}
_POSITION_FIELDS = {
    "table.position",
    "structure.x_m",
    "structure.y_m",
    "structure.longitude_deg",
    "structure.latitude_deg",
}


class _Span(NamedTuple):
    """A span whose ends have coordinates."""

    stop: Node
    """The stop that it starts from."""
    offset: complex
    """From its start to its end."""


class _Turn(NamedTuple):
    """A stop that states a deflection, with the one that the coordinates give."""

    stop: Node
    measured_deg: float
    deg_per_metre: float
    """How much that changes if a structure stands a metre aside."""

    @property
    def stated_deg(self) -> float:
        return float(self.stop["deflection_deg"])


def drop_null_positions(structures: list[Node]) -> None:
    """Takes (0, 0) as no position where all the others are far from it, as exports mean it."""
    for keys, far in _FAR_FROM_THE_ORIGIN.items():
        sizes = []
        for structure in structures:
            figures = [structure.get(key) for key in keys]
            if all(isinstance(figure, float) for figure in figures):
                sizes.append((structure, max(abs(structure[key]) for key in keys)))
        others = [size for _, size in sizes if size]
        if len(others) < 2 or min(others) < far:
            continue
        for structure, size in sizes:
            if not size:
                del structure[keys[0]], structure[keys[1]]


def coordinate_rounding_m(design: Node) -> float:
    """The step to which all the coordinates are rounded, while they are still as written."""
    structures = design.branches("structures")
    metres = _figures_under(structures, ("x_m", "y_m"))
    if metres:
        return 10.0 ** -_decimals_of(metres)
    degrees = _figures_under(structures, ("longitude_deg", "latitude_deg"))
    if degrees:
        return _METRES_PER_DEGREE * 10.0 ** -_decimals_of(degrees)
    return 0.0


def _figures_under(structures: list[Node], keys: tuple[str, str]) -> list[float]:
    figures = []
    for key in keys:
        figures += [structure[key] for structure in structures if key in structure]
    return figures


def _decimals_of(figures: list[float]) -> int:
    for decimals in range(_MOST_DECIMALS):
        if all(round(figure, decimals) == figure for figure in figures):
            return decimals
    return _MOST_DECIMALS


def _located_routes(design: Node, points: Points) -> list[list[_Span]]:
    """The spans of each stretch of a route whose structures all have coordinates."""
    stretches = []
    for route in design.branches("routes"):
        for is_placed, stops in groupby(route["stops"], lambda stop: stop["structure"] in points):
            if not is_placed:
                continue
            spans = []
            for start, end in pairwise(stops):
                spans.append(_Span(start, points[end["structure"]] - points[start["structure"]]))
            stretches.append(spans)
    return stretches


def refuse_profile_as_plan(design: Node, plan: ReadingPlan, remarks: Remarks) -> None:
    """Refuse a plain X and Y that seem to be chainage and level, and would hide each slope."""
    points = points_of(design)
    structures = design.branches("structures")
    if not points or any("ground_m" in each or "crs" in each for each in structures):
        return
    spans = []
    for route in _located_routes(design, points):
        spans += route
    if not _could_be_a_profile(spans):
        return
    if _starts_at_the_altitude(design, points, spans) or _is_longer_than_stated(spans):
        x = _first_column_of(plan, "structure.x_m")
        y = _first_column_of(plan, "structure.y_m")
        cause = Message(
            "geometry.profile_as_plan",
            x=quote(x.header),
            y=quote(y.header),
            x_key=as_yaml_key(x.key),
            y_key=as_yaml_key(y.key),
        )
        remarks.refuse(structures[0].place("x_m"), cause)


def _could_be_a_profile(spans: list[_Span]) -> bool:
    """Whether X grows faster than Y changes in every span, and by just the span that is stated."""
    for stop, offset in spans:
        if not offset.real > abs(offset.imag):
            return False
        stated_m = stop.get("span_m")
        if stated_m and not abs(offset.real - stated_m) < 0.011:
            return False
    return bool(spans)


def _starts_at_the_altitude(design: Node, points: Points, spans: list[_Span]) -> bool:
    """Whether X starts at 0, with a Y that is near the site's altitude and that then varies."""
    site = design.branch("site") or Node(design.home)
    altitude_m = field_named("design.site.altitude_m").meaning(site.get("altitude_m"))
    if not isinstance(altitude_m, float):
        return False
    first = min(points.values(), key=lambda point: point.real)
    is_at_the_altitude = abs(first.imag - altitude_m) < altitude_m / 4
    return is_at_the_altitude and first.real == 0 and any(span.offset.imag for span in spans)


def _is_longer_than_stated(spans: list[_Span]) -> bool:
    """Whether some span would be longer on the plan than the table says that it is."""
    return any(stop.get("span_m") and abs(offset) - stop["span_m"] > 0.05 for stop, offset in spans)


def _first_column_of(plan: ReadingPlan, field_name: str) -> ColumnPlan:
    return next(column for column in plan.columns if column.field == field_name)


def reconcile_with_coordinates(
    design: Node, step_m: float, plan: ReadingPlan, remarks: Remarks
) -> None:
    """Give the angles the coordinates' sign, and drop what differs from those only by rounding.

    `step_m` is the design's `coordinate_rounding_m`.
    """
    routes = _located_routes(design, points_of(design))
    turns = _turns_of(routes)
    _correct_signs(turns, remarks)
    slack_m = math.sqrt(2) * step_m
    rounded_turns = [turn for turn in turns if _differs_by_rounding(turn, slack_m)]
    rounded_spans = _spans_differing_by_rounding(routes, slack_m)
    warning = Message("geometry.coordinates_rounded", step=step_m)
    if rounded_turns:
        remarks.warn(rounded_turns[0].stop.place("deflection_deg"), warning)
    elif rounded_spans:
        remarks.warn(rounded_spans[0].stop.place("span_m"), warning)
    for turn in rounded_turns:
        if abs(turn.stated_deg) - abs(turn.measured_deg) > _TELLING_ANGLE_DEG:
            _report_straightened_angle(turn, plan, remarks)
            break
    for turn in rounded_turns:
        del turn.stop["deflection_deg"]
    for span in rounded_spans:
        del span.stop["span_m"]


def _turns_of(routes: list[list[_Span]]) -> list[_Turn]:
    turns = []
    for spans in routes:
        for (_, behind), (stop, ahead) in pairwise(spans):
            if isinstance(stop.get("deflection_deg"), float) and behind and ahead:
                measured_deg = math.degrees(cmath.phase(behind / ahead))
                deg_per_metre = math.degrees(1 / abs(behind) + 1 / abs(ahead)) / 2
                turns.append(_Turn(stop, measured_deg, deg_per_metre))
    return turns


def _correct_signs(turns: list[_Turn], remarks: Remarks) -> None:
    """Reverse the angles that turn the wrong way, if the table has no signs or opposite ones."""
    stated = [turn for turn in turns if turn.stated_deg]
    wrong = [turn for turn in stated if _turns_the_wrong_way(turn)]
    if not wrong:
        return
    clear = [turn for turn in stated if abs(turn.measured_deg) > _SAME_ANGLE_DEG / 2]
    are_opposite = bool(clear) and all(map(_turns_the_wrong_way, clear))
    are_all_positive = all(turn.stated_deg > 0 for turn in stated)
    are_all_negative = all(turn.stated_deg < 0 for turn in stated)
    if are_opposite and not are_all_positive:
        note = Message("geometry.angles_reversed")
    elif are_all_positive or are_all_negative:
        note = Message("geometry.angles_unsigned")
    else:
        return
    for turn in wrong:
        turn.stop["deflection_deg"] *= -1
    remarks.note(wrong[0].stop.place("deflection_deg"), note)


def _turns_the_wrong_way(turn: _Turn) -> bool:
    return turn.stated_deg * turn.measured_deg < 0


def _differs_by_rounding(turn: _Turn, slack_m: float) -> bool:
    excess_deg = abs(turn.stated_deg - turn.measured_deg) - _SAME_ANGLE_DEG
    return 0 < excess_deg <= slack_m * turn.deg_per_metre


def _spans_differing_by_rounding(routes: list[list[_Span]], slack_m: float) -> list[_Span]:
    if slack_m <= _SAME_SPAN_M:
        return []
    found = []
    for spans in routes:
        for span in spans:
            length_m = abs(span.offset)
            if _SAME_SPAN_M < abs(span.stop.get("span_m", length_m) - length_m) <= slack_m:
                found.append(span)
    return found


def _report_straightened_angle(turn: _Turn, plan: ReadingPlan, remarks: Remarks) -> None:
    """Coarse coordinates may straighten a real angle, and so take its load off the pole."""
    angle_columns = [column for column in plan.columns if column.field in ANGLE_FIELDS]
    if not angle_columns:
        return
    position_columns = [column for column in plan.columns if column.field in _POSITION_FIELDS]
    why = Message(
        "geometry.angle_straightened",
        pole=quote(turn.stop["structure"]),
        angle=abs(turn.stated_deg),
        keys=", ".join(f"{as_yaml_key(column.key)}: ignore" for column in position_columns),
    )
    remarks.unread.append(partly_read(angle_columns[0], turn.stop.place("deflection_deg"), why))
