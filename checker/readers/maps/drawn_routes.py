"""A route as a map draws it.

A GIS keeps one line a span. Lines that carry the same wires through a pole are one route.
"""

import cmath
import math
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import Place, quote
from checker.readers.files.shapes import Shape
from checker.readers.maps.line_attributes import wires_of
from checker.readers.maps.spatial_index import PointIndex
from checker.readers.maps.structure_points import is_terminal
from checker.readers.maps.vocabulary import name_stem
from checker.readers.remarks import Remarks, join_names


@dataclass(eq=False)
class DrawnRoute:
    stops: list[Shape]
    lines: list[Shape]
    """The line that draws each span."""
    name: str = ""


_SHARPEST_TURN_DEG = 100.0  # beyond a street corner, two lines leave a pole side by side
_STRAIGHT_DEG = 30.0  # the most that a trunk is taken to turn where a branch leaves it
_CLEAR_LEAD_DEG = 15.0
_MOST_ENDS = 12


class _End(NamedTuple):
    path: DrawnRoute
    is_start: bool

    @property
    def opposite(self) -> "_End":
        return _End(self.path, not self.is_start)

    @property
    def pole(self) -> Shape:
        return self.path.stops[0 if self.is_start else -1]

    @property
    def neighbour(self) -> Shape:
        return self.path.stops[1 if self.is_start else -2]


def join_routes(paths: list[DrawnRoute], index: PointIndex) -> list[DrawnRoute]:
    ends: dict[Shape, list[_End]] = defaultdict(list)
    for path in paths:
        if path.lines:
            for end in (_End(path, True), _End(path, False)):
                ends[end.pole].append(end)
    passed = {stop for path in paths for stop in path.stops[1:-1]}
    links: dict[_End, _End] = {}
    for pole, meeting in ends.items():
        if 1 < len(meeting) <= _MOST_ENDS and not is_terminal(pole):
            for first, second in _pairs(meeting, pole in passed, index):
                links[first], links[second] = second, first
    taken: set[DrawnRoute] = set()
    return [_chain(path, links, taken) for path in paths if path not in taken]


def note_joints(file: str, paths: list[DrawnRoute], remarks: Remarks) -> None:
    joints: dict[Shape, None] = {}
    endings: dict[Shape, int] = defaultdict(int)
    for path in paths:
        for stop, behind, ahead in zip(path.stops[1:], path.lines, path.lines[1:], strict=False):
            if behind is not ahead:
                joints[stop] = None
        for stop in (path.stops[0], path.stops[-1]):
            endings[stop] += 1
    apart = [stop for stop, count in endings.items() if count > 1]
    drawn = Counter(
        (frozenset(ends), wires_of(line))
        for path in paths
        for ends, line in zip(pairwise(path.stops), path.lines, strict=True)
    )
    if twice := ["–".join(sorted(s.name for s in ends)) for (ends, _), n in drawn.items() if n > 1]:
        remarks.caution(Place(file), Message("map.twice", names=join_names(twice)))
    for words, stops in ((Message("map.joined"), joints), (Message("map.apart"), apart)):
        if stops:
            remarks.note(
                Place(file), words.format(names=join_names([quote(s.name) for s in stops]))
            )


def _pairs(ends: list[_End], is_passed: bool, index: PointIndex) -> list[tuple[_End, _End]]:
    """The ends that continue each other at one pole. `is_passed` if a line runs through it."""
    turns = {
        pair: turn
        for pair in combinations(ends, 2)
        if _are_alike(pair[0].path, pair[1].path)
        and (turn := _turn_deg(*pair, index)) <= _SHARPEST_TURN_DEG
    }
    if len(ends) == 2 and not is_passed:
        return list(turns)
    namesakes = {p: turn for p, turn in turns.items() if p[0].path.name == p[1].path.name != ""}
    pairs = []
    for pair, turn in turns.items():
        rivals = [other for other in turns if other != pair and set(other) & set(pair)]
        if pair in namesakes:
            rivals = [other for other in rivals if other in namesakes]
        elif is_passed or any(other in namesakes for other in rivals):
            continue
        is_straightest = all(turns[other] - turn >= _CLEAR_LEAD_DEG for other in rivals)
        if not rivals or (is_straightest and turn <= _STRAIGHT_DEG):
            pairs.append(pair)
    return pairs


def _are_alike(first: DrawnRoute, second: DrawnRoute) -> bool:
    """Whole routes with names of their own, «Troncal» and «Ramal», stay as they were drawn."""
    are_spans = len(first.lines) == len(second.lines) == 1
    return (
        first is not second
        and (are_spans or name_stem(first.name) == name_stem(second.name))
        and wires_of(first.lines[0]) == wires_of(second.lines[0])
    )


def _turn_deg(first: _End, second: _End, index: PointIndex) -> float:
    arriving = index.offset(first.neighbour, first.pole)
    leaving = index.offset(second.pole, second.neighbour)
    return abs(math.degrees(cmath.phase(leaving * arriving.conjugate())))


def _chain(path: DrawnRoute, links: dict[_End, _End], taken: set[DrawnRoute]) -> DrawnRoute:
    """The whole route of which this is a part, in this part's direction."""
    entry = _End(path, True)
    while entry in links and links[entry].path is not path:
        entry = links[entry].opposite
    whole = DrawnRoute([entry.pole], [], path.name)
    while entry.path not in taken:
        taken.add(entry.path)
        step = 1 if entry.is_start else -1
        whole.stops += entry.path.stops[::step][1:]
        whole.lines += entry.path.lines
        entry = links.get(entry.opposite, entry)
    return whole
