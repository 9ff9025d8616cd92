"""Finds what was drawn beside a line and was probably meant to be on it.

If it were left out in silence, a pole or the pull of a branch would go unchecked. So each near miss
is a doubt on the poles that it might load, until the user joins it with `snap_m` or says that it is
separate.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import join_names, quote
from checker.design.doubts import near_miss_text
from checker.readers.files.shapes import Shape, Vertex
from checker.readers.maps.drawn_routes import DrawnRoute
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.structure_points import Companions, describes_a_pole, has_equipment
from checker.readers.remarks import Remarks

_NEAR_LINE_M = 10.0
_NEAR_POLE_M = 20.0  # The symbol of a transformer or a guy is drawn clear of the pole's own.
_NEAR_BARE_VERTEX_M = 29.9  # The widest snap must be able to join it.


class NearMiss(NamedTuple):
    """Something that was drawn just off some poles, and may belong on them."""

    shape: Shape
    name: str
    gap_m: float
    about: str
    """What the poles are in doubt about: `wires`, `pole`, `equipment` or `guys`."""
    poles: list[Shape]

    @property
    def text(self) -> str:
        return near_miss_text(self.name, self.gap_m)


class _NearSpan(NamedTuple):
    """A span that passes near a spot."""

    route: DrawnRoute
    gaps_to_ends_m: dict[Shape, float]
    gap_m: float
    is_abreast: bool
    """Whether the spot is beside the span itself, and not beside one of its ends."""

    def ends_within(self, reach_m: float) -> dict[Shape, float]:
        return {end: gap_m for end, gap_m in self.gaps_to_ends_m.items() if gap_m <= reach_m}


class _End(NamedTuple):
    """One end of a route, and the stop next to it."""

    route: DrawnRoute
    stop: Shape
    neighbour: Shape


class NearMissSearch:
    """Searches the surroundings of a map's routes. `bare` are their vertices that have no point."""

    def __init__(self, routes: list[DrawnRoute], bare: set[Shape], plane: Plane) -> None:
        self._routes = [route for route in routes if route.lines]
        self._bare = bare
        self._plane = plane
        self._stops = {route: set(route.stops) for route in routes}
        self._spans: list[tuple[DrawnRoute, Shape, Shape]] = []
        for route in routes:
            self._spans += [(route, first, last) for first, last in pairwise(route.stops)]
        self.apart: list[NearMiss] = []
        """The lines that end near another and are taken as separate: points mark both poles."""

    def of_lines(self) -> Iterator[NearMiss]:
        """Each end of a route that just misses another, and each vertex that just misses a pole."""
        candidates: list[tuple[DrawnRoute, int]] = []
        for route in self._routes:
            for number, stop in enumerate(route.stops):
                if number in (0, len(route.lines)) or stop in self._bare:
                    candidates.append((route, number))
        spots = [route.stops[number].position for route, number in candidates]
        missed = set()
        for candidate, spans in self._spans_near(spots, _NEAR_LINE_M).items():
            route, number = candidates[candidate]
            stop = route.stops[number]
            gaps_m: dict[Shape, float] = {}
            for span in spans:
                if stop not in self._stops[span.route]:
                    gaps_m = self._poles_missed(route, number, span) | gaps_m
            if gaps_m:
                yield NearMiss(stop, route.name, min(gaps_m.values()), "wires", [stop, *gaps_m])
                yield from self._poles_stood_for(stop, gaps_m)
                missed.add(stop)
        yield from self._of_bare_ends(missed)
        yield from self._of_vertices_past_their_poles()

    def _of_vertices_past_their_poles(self) -> Iterator[NearMiss]:
        """A vertex that overshoots its pole along the line would make a second pole beside it."""
        for route, first, last in self._spans:
            if (first in self._bare) == (last in self._bare):
                continue
            vertex, pole = (first, last) if first in self._bare else (last, first)
            gap_m = self._plane.distance_m(vertex, pole)
            if gap_m <= _NEAR_LINE_M and pole.label != route.name:
                yield NearMiss(vertex, pole.label, gap_m, "pole", [vertex, pole])
                yield NearMiss(vertex, route.name, gap_m, "wires", [vertex, pole])

    def _of_bare_ends(self, missed: set[Shape]) -> Iterator[NearMiss]:
        """Where points mark the poles, a line that ends on none may have stopped well short."""
        ends = [end for end in self._unmarked_ends() if end.stop not in missed]
        spots = [end.stop.position for end in ends]
        for number, spans in self._spans_near(spots, _NEAR_BARE_VERTEX_M).items():
            route, stop, neighbour = ends[number]
            gaps_m: dict[Shape, float] = {}
            for span in spans:
                # A short branch ends near the trunk that it leaves.
                if self._stops[span.route].isdisjoint((stop, neighbour)):
                    gaps_m |= span.ends_within(_NEAR_BARE_VERTEX_M)
            drawn = gaps_m.keys() - self._bare - self._stops[route]
            if drawn:
                gap_m = min(gaps_m[pole] for pole in drawn)
                poles = [pole for pole in gaps_m if pole in drawn and gaps_m[pole] <= 2 * gap_m]
                yield NearMiss(stop, route.name, gap_m, "wires", [stop, *poles])

    def _unmarked_ends(self) -> list[_End]:
        """The free ends that have no point, if at least half of the map's other stops have one."""
        visits: Counter[Shape] = Counter()
        ends = []
        for route in self._routes:
            visits.update(route.stops)
            ends.append(_End(route, route.stops[0], route.stops[1]))
            ends.append(_End(route, route.stops[-1], route.stops[-2]))
        ends = [end for end in ends if end.stop in self._bare and visits[end.stop] == 1]
        others = visits.keys() - {end.stop for end in ends}
        return ends if 2 * len(others & self._bare) <= len(others) else []

    def _poles_stood_for(self, stop: Shape, gaps_m: dict[Shape, float]) -> Iterator[NearMiss]:
        """A bare vertex beside a drawn pole may be that pole, and so takes no default one."""
        if stop not in self._bare:
            return
        for pole in gaps_m:
            gap_m = self._plane.distance_m(stop, pole)
            if gap_m <= _NEAR_LINE_M and describes_a_pole(pole):
                yield NearMiss(stop, pole.label, gap_m, "pole", [stop])

    def _poles_missed(self, route: DrawnRoute, number: int, span: _NearSpan) -> dict[Shape, float]:
        """The poles of a span that a route's stop may pull on, each with the gap to be closed."""
        stop = route.stops[number]
        near = span.ends_within(_NEAR_LINE_M)
        is_end = number in (0, len(route.lines))
        neighbour = route.stops[number - 1 if number else 1]
        # A branch is near its own trunk, and two lines along a street are near each other. There
        # only a vertex beside a drawn pole is suspect.
        if not is_end or neighbour in self._stops[span.route]:
            if stop not in self._bare:
                return {}
            others = near.keys() - self._stops[route] - self._bare
            return {pole: gap_m for pole, gap_m in near.items() if pole in others}
        if stop not in self._bare and self._bare.isdisjoint(near):
            self.apart.append(NearMiss(stop, route.name, span.gap_m, "wires", [stop]))
            return {}
        if span.is_abreast:
            return dict.fromkeys(span.gaps_to_ends_m, min(near.values(), default=span.gap_m))
        return near

    def of_points(self, strays: list[Shape], companions: Companions) -> Iterator[NearMiss]:
        """Each stray piece of equipment beside a line, and each stray pole beside a bare vertex."""
        spots = [stray.position for stray in strays]
        for number, spans in self._spans_near(spots, _NEAR_BARE_VERTEX_M).items():
            stray = strays[number]
            on_its_spot = [stray, *companions.get(stray, ())]
            is_described = any(map(describes_a_pole, on_its_spot)) or bool(stray.doubts)
            is_loaded = any(map(has_equipment, on_its_spot))
            vertices = self._bare_vertices(spans)
            if is_described:
                yield from _miss(stray, "pole", vertices)
            if is_loaded and (stray.is_structure or any(map(describes_a_pole, on_its_spot))):
                yield from _miss(stray, "equipment", vertices)
            elif is_loaded:
                yield from _miss(stray, "equipment", _poles_beside(spans))

    def of_guys(self, guys: list[Shape]) -> Iterator[NearMiss]:
        """Each guy that is near some poles and is not clearly that of one."""
        ends = []
        for guy in guys:
            ends += [(guy, guy.vertices[0]), (guy, guy.vertices[-1])]
        spans_by_guy: dict[Shape, list[_NearSpan]] = defaultdict(list)
        for number, spans in self._spans_near([end for _, end in ends], _NEAR_POLE_M).items():
            spans_by_guy[ends[number][0]] += spans
        for guy, spans in spans_by_guy.items():
            gaps_m = _poles_beside(spans)
            # A guy that runs from one pole to another holds the first and pulls on the second.
            is_between_poles = not guy.is_point and len(gaps_m) > 1
            yield from _miss(guy, "wires" if is_between_poles else "guys", gaps_m)

    def _bare_vertices(self, spans: list[_NearSpan]) -> dict[Shape, float]:
        gaps_m: dict[Shape, float] = {}
        for span in spans:
            gaps_m |= span.ends_within(_NEAR_BARE_VERTEX_M)
        return {stop: gap_m for stop, gap_m in gaps_m.items() if stop in self._bare}

    def _spans_near(self, spots: list[Vertex], reach_m: float) -> dict[int, list[_NearSpan]]:
        """By the number of each spot that has any, the spans within reach of it."""
        stretches = [(first.position, last.position) for _, first, last in self._spans]
        near: dict[int, list[_NearSpan]] = defaultdict(list)
        for approach in self._plane.approaches(stretches, spots, reach_m):
            route, first, last = self._spans[approach.stretch]
            gaps_m = {first: approach.to_first_m, last: approach.to_last_m}
            near[approach.spot].append(
                _NearSpan(route, gaps_m, approach.gap_m, approach.is_abreast)
            )
        return dict(sorted(near.items()))


def _poles_beside(spans: list[_NearSpan]) -> dict[Shape, float]:
    """The poles near a spot or, if there are none, those of the spans that pass beside it."""
    gaps_m: dict[Shape, float] = {}
    for span in spans:
        for pole, gap_m in span.ends_within(_NEAR_POLE_M).items():
            gaps_m[pole] = min(gap_m, gaps_m.get(pole, gap_m))
    if gaps_m:
        return gaps_m
    for span in spans:
        if span.gap_m <= _NEAR_LINE_M:
            gaps_m |= dict.fromkeys(span.gaps_to_ends_m, span.gap_m)
    return gaps_m


def _miss(shape: Shape, about: str, gaps_m: dict[Shape, float]) -> Iterator[NearMiss]:
    if gaps_m:
        yield NearMiss(shape, shape.label, min(gaps_m.values()), about, list(gaps_m))


def doubt_near_misses(misses: list[NearMiss], remarks: Remarks) -> None:
    """Puts each near miss on its poles as a doubt, and tells the user how to settle them."""
    if not misses:
        return
    for miss in misses:
        for pole in miss.poles:
            pole.doubts[miss.text] = miss.about
    snap_m = joining_snap_m(misses)
    words = Message("map.near_misses", names=_listed(misses), m=snap_m)
    remarks.warn(misses[0].shape.place, words + Message("map.remedy_near_misses", m=snap_m))


def joining_snap_m(misses: list[NearMiss]) -> int:
    """The snap that would join the lines among these near misses or, with none, the points.

    A stray point may be far from its vertex, and is no reason to snap a network's lines so far.
    """
    of_lines = [miss for miss in misses if miss.about == "wires"]
    return math.floor(max(miss.gap_m for miss in of_lines or misses)) + 1


def note_taken_as_separate(misses: list[NearMiss], remarks: Remarks) -> None:
    if misses:
        remarks.note(misses[0].shape.place, Message("map.taken_as_separate", names=_listed(misses)))


def _listed(misses: list[NearMiss]) -> str:
    texts_by_shape: dict[Shape, str] = {}
    for miss in sorted(misses, key=lambda miss: miss.gap_m):
        texts_by_shape.setdefault(miss.shape, quote(miss.text))
    return join_names(list(texts_by_shape.values()))
