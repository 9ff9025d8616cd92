"""Joins the lines of a map into whole routes.

A GIS keeps one line for each span. Lines that carry the same wires through a pole are one route,
and the difference matters: where a route ends, its wires are dead-ended and pull on the pole.
"""

import cmath
import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import Place, join_names, quote
from checker.readers.files.shapes import Shape
from checker.readers.maps.line_attributes import wires_of
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.structure_points import is_terminal
from checker.readers.maps.vocabulary import name_stem
from checker.readers.remarks import Remarks

_SHARPEST_TURN_DEG = 100.0  # Beyond a street corner, two lines leave a pole side by side.
_STRAIGHT_DEG = 30.0  # This is the most that a trunk is taken to turn where a branch leaves it.
_CLEAR_LEAD_DEG = 15.0
_MOST_ENDS = 12


@dataclass(eq=False)
class DrawnRoute:
    """A route, or a piece of one, as the shapes that draw it."""

    stops: list[Shape]
    lines: list[Shape]
    """The line that draws each span."""
    name: str = ""


class _End(NamedTuple):
    """One of the two ends of a piece."""

    piece: DrawnRoute
    is_start: bool

    @property
    def opposite(self) -> "_End":
        return _End(self.piece, not self.is_start)

    @property
    def pole(self) -> Shape:
        return self.piece.stops[0 if self.is_start else -1]

    @property
    def neighbour(self) -> Shape:
        """The next pole along the piece."""
        return self.piece.stops[1 if self.is_start else -2]


_Pair = tuple[_End, _End]


def join_routes(pieces: list[DrawnRoute], plane: Plane) -> list[DrawnRoute]:
    """The whole routes that these pieces make."""
    ends_at: dict[Shape, list[_End]] = defaultdict(list)
    passed_through = set()
    for piece in pieces:
        passed_through.update(piece.stops[1:-1])
        if piece.lines:
            for end in (_End(piece, True), _End(piece, False)):
                ends_at[end.pole].append(end)

    continuation: dict[_End, _End] = {}
    for pole, ends in ends_at.items():
        if 1 < len(ends) <= _MOST_ENDS and not is_terminal(pole):
            for first, second in _continuing_pairs(ends, pole in passed_through, plane):
                continuation[first] = second
                continuation[second] = first

    taken: set[DrawnRoute] = set()
    routes = []
    for piece in pieces:
        if piece not in taken:
            routes.append(_whole_route(piece, continuation, taken))
    return routes


def _continuing_pairs(ends: list[_End], is_passed_through: bool, plane: Plane) -> list[_Pair]:
    """The pairs of ends at one pole whose wires run on from one to the other."""
    turns_deg = {}
    for first, second in combinations(ends, 2):
        if _are_alike(first.piece, second.piece):
            turn_deg = _turn_deg(first, second, plane)
            if turn_deg <= _SHARPEST_TURN_DEG:
                turns_deg[first, second] = turn_deg
    if len(ends) == 2 and not is_passed_through:
        return list(turns_deg)
    return [pair for pair in turns_deg if _wins_junction(pair, turns_deg, is_passed_through)]


def _wins_junction(pair: _Pair, turns_deg: dict[_Pair, float], is_passed_through: bool) -> bool:
    """Whether a pair is the trunk at a junction: by its name, or as clearly the straightest."""
    rivals = [other for other in turns_deg if other != pair and set(other) & set(pair)]
    named_rivals = list(filter(_share_a_name, rivals))
    if _share_a_name(pair):
        rivals = named_rivals
    elif is_passed_through or named_rivals:
        return False
    if not rivals:
        return True
    lead_deg = min(turns_deg[rival] for rival in rivals) - turns_deg[pair]
    return lead_deg >= _CLEAR_LEAD_DEG and turns_deg[pair] <= _STRAIGHT_DEG


def _share_a_name(pair: _Pair) -> bool:
    first, second = pair
    return bool(first.piece.name) and first.piece.name == second.piece.name


def _are_alike(first: DrawnRoute, second: DrawnRoute) -> bool:
    """Whether two pieces could be one route, by their wires and their names.

    Whole routes with names of their own, such as «Troncal» and «Ramal», stay as they were drawn.
    """
    are_single_spans = len(first.lines) == len(second.lines) == 1
    return (
        first is not second
        and (are_single_spans or name_stem(first.name) == name_stem(second.name))
        and wires_of(first.lines[0]) == wires_of(second.lines[0])
    )


def _turn_deg(first: _End, second: _End, plane: Plane) -> float:
    arriving = plane.offset(first.neighbour, first.pole)
    leaving = plane.offset(second.pole, second.neighbour)
    return abs(math.degrees(cmath.phase(leaving * arriving.conjugate())))


def _whole_route(
    piece: DrawnRoute, continuation: dict[_End, _End], taken: set[DrawnRoute]
) -> DrawnRoute:
    """The route of which this is a piece, in this piece's direction. Its pieces join `taken`."""
    # First back to where the route starts or, in a ring, all the way round.
    entry = _End(piece, True)
    while entry in continuation and continuation[entry].piece is not piece:
        entry = continuation[entry].opposite
    route = DrawnRoute([entry.pole], [], piece.name)
    while entry.piece not in taken:
        taken.add(entry.piece)
        stops = entry.piece.stops if entry.is_start else entry.piece.stops[::-1]
        route.stops += stops[1:]
        route.lines += entry.piece.lines
        entry = continuation.get(entry.opposite, entry)
    return route


def note_joints(file: str, routes: list[DrawnRoute], remarks: Remarks) -> None:
    """Tells the user where lines were drawn twice, where they were joined, and where not."""
    drawn_twice = _spans_drawn_twice(routes)
    if drawn_twice:
        remarks.warn(Place(file), Message("map.lines_drawn_twice", names=join_names(drawn_twice)))

    joints: dict[Shape, None] = {}
    ending_counts: Counter[Shape] = Counter()
    for route in routes:
        for number, (behind, ahead) in enumerate(pairwise(route.lines), 1):
            if behind is not ahead:
                joints[route.stops[number]] = None
        ending_counts.update((route.stops[0], route.stops[-1]))
    if joints:
        remarks.note(Place(file), Message("map.lines_joined", names=_names_of(joints)))
    apart = [stop for stop, count in ending_counts.items() if count > 1]
    if apart:
        remarks.note(Place(file), Message("map.lines_not_joined", names=_names_of(apart)))


def _spans_drawn_twice(routes: list[DrawnRoute]) -> list[str]:
    """The names of the spans along which several lines carry the same wires."""
    counts: Counter[tuple[frozenset[Shape], frozenset[tuple[str, str]]]] = Counter()
    for route in routes:
        for ends, line in zip(pairwise(route.stops), route.lines, strict=True):
            counts[frozenset(ends), wires_of(line)] += 1
    names = []
    for (stops, _), count in counts.items():
        if count > 1:
            names.append("–".join(sorted(stop.name for stop in stops)))
    return names


def _names_of(stops: Iterable[Shape]) -> str:
    return join_names([quote(stop.name) for stop in stops])
