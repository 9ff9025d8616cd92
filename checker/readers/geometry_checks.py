"""Shapes that a line seldom has, and that a table in the wrong order or a bad point gives it.

`1.400` may be a height over the beach, but in Colombia it is more often 1400 m.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product

from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.common.written_numbers import ambiguous_number_error, is_ambiguous, to_number
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks, join_names

_BACK_DEG = 150
_MOST_TOLD = 5
_TIMES_LONGER, _LONG_M = 4, 150
_ONE_POINT_M, _SAME_HOLE_M = 1.0, 0.1


def points_of(design: Node) -> dict[str, complex]:
    return {
        structure["id"]: complex(structure["x_m"], structure["y_m"])
        for structure in design.branches("structures")
        if all(isinstance(structure.get(key), float) for key in ("x_m", "y_m"))
    }


def routes_on_the_map(design: Node, points: dict[str, complex]) -> Iterator[list[Node]]:
    routes = (route["stops"] for route in design.branches("routes"))
    return (stops for stops in routes if all(stop["structure"] in points for stop in stops))


def check_route_shapes(design: Node, is_strict: bool, remarks: Remarks) -> None:
    """If `is_strict`, two poles in one hole are refused: each would pass with half the load."""
    points = points_of(design)
    back: dict[str, Node] = {}
    long: dict[str, Node] = {}
    for stops in (route["stops"] for route in design.branches("routes")):
        at = [points.get(stop["structure"], complex(math.nan)) for stop in stops]
        legs = [end - start for start, end in pairwise(at)]
        for stop, (behind, ahead) in zip(stops[1:], pairwise(legs), strict=False):
            turn_deg = math.degrees(cmath.phase(ahead * behind.conjugate()))
            if abs(stop.get("deflection_deg") or turn_deg) > _BACK_DEG:
                back.setdefault(quote(stop["structure"]), stop)
        lengths = [stop.get("span_m") or abs(leg) for stop, leg in zip(stops, legs, strict=False)]
        for i, length_m in enumerate(lengths):
            beside = lengths[max(i - 1, 0) : i] + lengths[i + 1 : i + 2]
            if length_m > _LONG_M and beside and length_m > _TIMES_LONGER * max(beside):
                ends = "–".join(quote(stop["structure"]) for stop in stops[i : i + 2])
                long.setdefault(f"{ends} ({length_m:.0f} m)", stops[i])
    for found, words in (
        (back, Message("geometry.doubles_back")),
        (long, Message("geometry.long_span")),
    ):
        if found:
            place = next(iter(found.values())).place("structure")
            remarks.caution(place, words.format(names=join_names(list(found))))
    structures = {structure["id"]: structure for structure in design.branches("structures")}
    told = 0
    for first, second in _neighbours(points):
        place = structures[second].place("id")
        words = Message(
            "geometry.one_point",
            a=quote(second),
            b=quote(first),
            place=structures[first].place("id"),
        )
        if is_strict and abs(points[first] - points[second]) < _SAME_HOLE_M:
            remarks.refuse(place, words)
        elif (told := told + 1) <= _MOST_TOLD:
            remarks.caution(place, words)


def _neighbours(points: dict[str, complex]) -> Iterator[tuple[str, str]]:
    """Each structure that stands by an earlier one, with it."""
    squares: dict[tuple[int, int], list[str]] = defaultdict(list)
    for name, point in points.items():
        x, y = int(point.real // _ONE_POINT_M), int(point.imag // _ONE_POINT_M)
        near = (
            n for key in product((x - 1, x, x + 1), (y - 1, y, y + 1)) for n in squares.get(key, ())
        )
        if twin := next((n for n in near if abs(points[n] - point) < _ONE_POINT_M), None):
            yield twin, name
        else:
            squares[x, y].append(name)


_NEAR = 0.25  # of the site's altitude


def check_elevations(design: Node, remarks: Remarks) -> None:
    site = design.branch("site")
    if site is None or (altitude_m := _metres(written := site.get("altitude_m"))) is None:
        return
    if isinstance(written, str) and 0 < altitude_m < 10 and is_ambiguous(written):
        remarks.refuse(site.place("altitude_m"), ambiguous_number_error(written).cause)
    levels = [
        (structure, ground_m)
        for structure in design.branches("structures")
        if (ground_m := _metres(structure.get("ground_m"))) is not None
    ]
    # Elevations from a local datum are small too, but they stray from the altitude's thousandth.
    if all(_is_near(g, altitude_m) or _is_near(1000 * g, altitude_m) for _, g in levels):
        for structure, ground_m in levels:
            if ground_m >= 1 and _is_near(1000 * ground_m, altitude_m):
                cause = Message(
                    "geometry.thousandth",
                    ground=ground_m,
                    altitude=altitude_m,
                    meant=1000 * ground_m,
                )
                remarks.refuse(structure.place("ground_m"), cause)


def _is_near(ground_m: float, altitude_m: float) -> bool:
    return abs(ground_m - altitude_m) < _NEAR * altitude_m


def _metres(value: object) -> float | None:
    try:
        return None if value is None else to_number(value, "m")
    except CauseError:
        return None  # the model says why, along with every other fault
