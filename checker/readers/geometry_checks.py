"""Looks in a design that has just been read for geometry that a real line seldom has.

A table in the wrong order, a mistyped coordinate or a misread thousands point gives a design that
is valid and wrong. These checks warn of that, and refuse it where it could earn a false pass.

Points on the plan are complex numbers, east + i·north, in metres.
"""

import cmath
import json
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product

from checker.common.messages import Message
from checker.common.problems import CauseError, Place, join_names, quote
from checker.common.written_numbers import ambiguous_number_error, is_ambiguous, to_number
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks

Points = dict[str, complex]
"""The position of each structure that has one, by its name."""

_DOUBLING_BACK_DEG = 150
_LONG_SPAN_M = 150
_LONG_SPAN_RATIO = 4  # to the longer of its neighbours
_CLOSE_M = 1.0
_SAME_HOLE_M = 0.1
_MOST_CLOSE_PAIRS_REPORTED = 5
_NEAR_ALTITUDE = 0.25  # as a share of the site's altitude


def points_of(design: Node) -> Points:
    """The positions of the structures that have both coordinates."""
    points = {}
    for structure in design.branches("structures"):
        if isinstance(structure.get("x_m"), float) and isinstance(structure.get("y_m"), float):
            points[structure["id"]] = complex(structure["x_m"], structure["y_m"])
    return points


def check_route_shapes(design: Node, is_strict: bool, remarks: Remarks) -> None:
    """Warn of routes that double back, of very long spans and of structures at one point.

    If `is_strict`, two poles in one hole are refused, since each would pass with half the load.
    """
    points = points_of(design)
    sharp_turns: dict[str, Node] = {}
    long_spans: dict[str, Node] = {}
    for route in design.branches("routes"):
        stops = route["stops"]
        positions = [points.get(stop["structure"], complex(math.nan)) for stop in stops]
        spans = [end - start for start, end in pairwise(positions)]
        for name, stop in _sharp_turns(stops, spans):
            sharp_turns.setdefault(name, stop)
        for name, stop in _long_spans(stops, spans):
            long_spans.setdefault(name, stop)
    if sharp_turns:
        warning = Message("geometry.doubles_back", names=join_names(list(sharp_turns)))
        remarks.warn(_place_of_first(sharp_turns), warning)
    if long_spans:
        warning = Message("geometry.long_span", names=join_names(list(long_spans)))
        remarks.warn(_place_of_first(long_spans), warning)
    _check_close_structures(design, points, is_strict, remarks)


def _sharp_turns(stops: list[Node], spans: list[complex]) -> Iterator[tuple[str, Node]]:
    """Each stop at which a route doubles back, after its name for the warning."""
    for stop, (behind, ahead) in zip(stops[1:], pairwise(spans), strict=False):
        turn_deg = math.degrees(cmath.phase(ahead * behind.conjugate()))
        if abs(stop.get("deflection_deg") or turn_deg) > _DOUBLING_BACK_DEG:
            yield quote(stop["structure"]), stop


def _long_spans(stops: list[Node], spans: list[complex]) -> Iterator[tuple[str, Node]]:
    """Each span far longer than its neighbours: its name for the warning, and its first stop."""
    lengths_m = [stop.get("span_m") or abs(span) for stop, span in zip(stops, spans, strict=False)]
    for index, length_m in enumerate(lengths_m):
        neighbours_m = lengths_m[max(index - 1, 0) : index] + lengths_m[index + 1 : index + 2]
        is_long = length_m > _LONG_SPAN_M
        if is_long and neighbours_m and length_m > _LONG_SPAN_RATIO * max(neighbours_m):
            start = quote(stops[index]["structure"])
            end = quote(stops[index + 1]["structure"])
            yield f"{start}–{end} ({length_m:.0f} m)", stops[index]


def _place_of_first(stops: dict[str, Node]) -> Place:
    first = next(iter(stops.values()))
    return first.place("structure")


def _check_close_structures(
    design: Node, points: Points, is_strict: bool, remarks: Remarks
) -> None:
    structures = {structure["id"]: structure for structure in design.branches("structures")}
    warnings = 0
    for earlier, later in _close_pairs(points):
        place = structures[later].place("id")
        cause = Message(
            "geometry.structures_at_one_point",
            name=quote(later),
            other=quote(earlier),
            twin=json.dumps(later, ensure_ascii=False),
            own=json.dumps(earlier, ensure_ascii=False),
            place=structures[earlier].place("id"),
        )
        if is_strict and abs(points[earlier] - points[later]) < _SAME_HOLE_M:
            remarks.refuse(place, cause)
        elif warnings < _MOST_CLOSE_PAIRS_REPORTED:
            remarks.warn(place, cause)
            warnings += 1


def _close_pairs(points: Points) -> Iterator[tuple[str, str]]:
    """The names of an earlier and a later structure, for each later one that is within a metre."""
    # On a grid of one metre, a point need only be compared with those in the squares around it.
    squares: dict[tuple[int, int], list[str]] = defaultdict(list)
    for name, point in points.items():
        x = int(point.real // _CLOSE_M)
        y = int(point.imag // _CLOSE_M)
        around: list[str] = []
        for square in product((x - 1, x, x + 1), (y - 1, y, y + 1)):
            around += squares.get(square, ())
        close = [other for other in around if abs(points[other] - point) < _CLOSE_M]
        if close and close[0]:
            yield close[0], name
        else:
            squares[x, y].append(name)


def check_elevations(design: Node, remarks: Remarks) -> None:
    """Refuse an altitude or an elevation whose thousands point seems to be read as a decimal one.

    `1.400` may be a height over the beach, but in Colombia it is more often 1400 m.
    """
    site = design.branch("site")
    if site is None:
        return
    written = site.get("altitude_m")
    altitude_m = metres_in(written)
    if altitude_m is None:
        return
    if isinstance(written, str) and 0 < altitude_m < 10 and is_ambiguous(written):
        remarks.refuse(site.place("altitude_m"), ambiguous_number_error(written).cause)
    for structure, ground_m in _elevations_a_thousandth_too_low(design, altitude_m):
        cause = Message(
            "geometry.elevation_lost_thousands",
            ground=ground_m,
            altitude=altitude_m,
            meant=1000 * ground_m,
        )
        remarks.refuse(structure.place("ground_m"), cause)


def _elevations_a_thousandth_too_low(design: Node, altitude_m: float) -> list[tuple[Node, float]]:
    """The structures whose elevation is about a thousandth of the altitude, each with it."""
    found = []
    for structure in design.branches("structures"):
        ground_m = metres_in(structure.get("ground_m"))
        if ground_m is None or _is_near(ground_m, altitude_m):
            continue
        if not _is_near(1000 * ground_m, altitude_m):
            # Elevations from a local datum are small too, but they stray from that thousandth.
            return []
        if ground_m >= 1:
            found.append((structure, ground_m))
    return found


def _is_near(ground_m: float, altitude_m: float) -> bool:
    return abs(ground_m - altitude_m) < _NEAR_ALTITUDE * altitude_m


def metres_in(value: object) -> float | None:
    """A length as a number, or None if it is absent or is not one."""
    if value is None:
        return None
    try:
        return to_number(value, "m")
    except CauseError:
        return None  # the model says why, along with every other fault
