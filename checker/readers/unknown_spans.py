"""Lets a table or a map be checked though the length of some of its spans is unknown.

A span's cell may be blank, a pole may have no coordinates, or a drawn line may have a broken
vertex. No length is made up. The span is left out of its route, and the poles at its ends get a
doubt about wires. The tension of a section depends on all its spans, so the rest of that section
becomes a route apart, with a doubt about its spans. The other sections get their verdicts.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from enum import Enum, auto
from itertools import groupby, pairwise
from typing import NamedTuple

from checker.catalog.catalog import Catalog
from checker.common.document import KeyPath, child
from checker.common.messages import Message
from checker.common.problems import CauseError, Problem, quote
from checker.common.schema import yes_or_no
from checker.readers.doubts import UNKNOWN_LENGTH, add_doubt, copy_for_doubts
from checker.readers.geometry_checks import Points, points_of
from checker.readers.located_tree import Node, document_of
from checker.readers.reading import Reading
from checker.readers.remarks import Remarks, merge_alike
from checker.readers.route_cuts import as_end_of_route, as_start_of_route, azimuth_ahead_deg

_DEAD_ENDS = {"anchor", "terminal"}
_LONGEST_DRAWN_SPAN_M = 5000
"""The network refuses a longer one. On a map, it comes of a vertex that was put astray."""
_LONGEST_NAME = 90


class UnknownSpan(NamedTuple):
    """A span of unknown length, by the number of its route and of the stop where it starts."""

    route: int
    stop: int
    start: str
    end: str
    cells: list[KeyPath]
    """The paths of the values that would settle it."""

    @property
    def text(self) -> str:
        """The text of the doubts that it causes."""
        return f"{self.start[:_LONGEST_NAME]}–{self.end[:_LONGEST_NAME]} {UNKNOWN_LENGTH}"

    @property
    def cause(self) -> Message:
        """What is said of it to the user."""
        return Message("geometry.span_unknown", start=quote(self.start), end=quote(self.end))


class _Standing(Enum):
    """How well a span is known."""

    SOUND = auto()
    IN_A_DOUBTED_SECTION = auto()
    UNKNOWN = auto()


def unknown_spans_of(reading: Reading) -> list[UnknownSpan]:
    """The spans of a table or a map that nothing measures. A file that measures none is refused."""
    design = reading.document.tree
    if not (reading.plan.tables and isinstance(design, Node)):
        return []
    points = points_of(design)
    stated = set()
    for _, _, start, end in _spans_of(design):
        if start.get("span_m") is not None:
            stated.add(frozenset((start["structure"], end["structure"])))
    unknown = []
    has_a_known_span = False
    for route, stop, start, end in _spans_of(design):
        ends = start["structure"], end["structure"]
        if frozenset(ends) in stated or _is_measured(ends, points, reading.is_map):
            has_a_known_span = True
        else:
            cells = _coordinates_lacking(design, ends, points) if points and not stated else []
            cells = cells or [("routes", route, "stops", stop, "span_m")]
            unknown.append(UnknownSpan(route, stop, *ends, cells))
    return unknown if has_a_known_span else []


def _spans_of(design: Node) -> Iterator[tuple[int, int, Node, Node]]:
    """Each span: the number of its route and its own, and the stops at its ends."""
    for route_number, route in enumerate(design.branches("routes")):
        for number, (start, end) in enumerate(pairwise(route.branches("stops"))):
            yield route_number, number, start, end


def _is_measured(ends: tuple[str, str], points: Points, is_map: bool) -> bool:
    start, end = ends
    if start not in points or end not in points:
        return False
    return not is_map or abs(points[end] - points[start]) <= _LONGEST_DRAWN_SPAN_M


def _coordinates_lacking(design: Node, names: tuple[str, str], points: Points) -> list[KeyPath]:
    paths: list[KeyPath] = []
    for row, structure in enumerate(design["structures"]):
        if structure["id"] in names and structure["id"] not in points:
            paths += [("structures", row, "x_m"), ("structures", row, "y_m")]
    return paths


def with_unknown_spans_in_doubt(reading: Reading, catalog: Catalog) -> Reading:
    """The reading without its unknown spans, and with a doubt on all that they bear on.

    The reading that is given is not changed, so that a workbook can be written with whole routes.
    """
    tree = reading.document.tree
    if not (reading.plan.tables and isinstance(tree, Node)):
        return reading
    unknown = unknown_spans_of(reading)
    at_broken_lines = _poles_at_broken_lines(tree)
    if not (unknown or at_broken_lines):
        return reading
    cutter = _RouteCutter(tree, at_broken_lines, catalog)
    design = tree.copy()
    design["routes"] = []
    for number, route in enumerate(tree.branches("routes")):
        own = {span.stop: span.text for span in unknown if span.route == number}
        design["routes"] += cutter.pieces_of(route, own)
    design["structures"] = _with_ends_in_doubt(tree.branches("structures"), unknown)

    remarks = Remarks(list(reading.notes))
    problems = [Problem(reading.document.locate(span.cells[0]), span.cause) for span in unknown]
    for problem in merge_alike(problems):
        remarks.warn(problem.place, problem.cause)
    document = replace(reading.document, tree=design, locate=document_of(design).locate)
    return replace(reading, document=document, notes=tuple(remarks.notes))


def _poles_at_broken_lines(design: Node) -> dict[str, str]:
    """The text of each pole that a line with a broken vertex may reach, by the pole's name."""
    texts = {}
    for structure in design.branches("structures"):
        text = child(structure.get("doubts"), "wires")
        if isinstance(text, str) and UNKNOWN_LENGTH in text:
            texts[structure["id"]] = text
    return texts


def _with_ends_in_doubt(structures: list[Node], unknown: list[UnknownSpan]) -> list[Node]:
    texts: dict[str, str] = {}
    for span in unknown:
        texts.setdefault(span.start, span.text)
        texts.setdefault(span.end, span.text)
    result = []
    for structure in structures:
        if structure["id"] in texts:
            doubted = copy_for_doubts(structure)
            add_doubt(doubted, "wires", texts[structure["id"]], structure, "id")
            result.append(doubted)
        else:
            result.append(structure)
    return result


class _RouteCutter:
    """Cuts routes at their unknown spans, and at the ends of the sections that those lie in."""

    def __init__(self, design: Node, at_broken_lines: dict[str, str], catalog: Catalog) -> None:
        self._at_broken_lines = at_broken_lines
        self._catalog = catalog
        self._points = points_of(design)
        self._ids_taken = {route["id"] for route in design.branches("routes")}

    def pieces_of(self, route: Node, unknown: dict[int, str]) -> list[Node]:
        """What is left of a route. `unknown` has the text of each unknown span, by its number."""
        stops = route["stops"]
        if not unknown and all(stop["structure"] not in self._at_broken_lines for stop in stops):
            return [route]
        texts = self._doubts_by_span(route, unknown)
        standings = [_Standing.SOUND] * (len(stops) - 1)
        for number in texts:
            standings[number] = _Standing.IN_A_DOUBTED_SECTION
        for number in unknown:
            standings[number] = _Standing.UNKNOWN

        pieces: list[Node] = []
        for standing, group in groupby(range(len(standings)), key=standings.__getitem__):
            if standing is _Standing.UNKNOWN:
                continue
            spans = list(group)
            piece = self._piece(route, spans[0], spans[-1] + 1)
            if pieces:
                piece["id"] = self._free_id(route["id"])
            if standing is _Standing.IN_A_DOUBTED_SECTION:
                add_doubt(piece, "spans", texts[spans[0]], stops[spans[0]], "structure")
            pieces.append(piece)
        return pieces

    def _doubts_by_span(self, route: Node, unknown: dict[int, str]) -> dict[int, str]:
        """For each span of a section that lacks some span, the text that names what it lacks."""
        stops = route["stops"]
        sections: list[list[int]] = []
        causes = dict(unknown)
        for number, stop in enumerate(stops):
            holds_pull = self._holds_pull(route, stop)
            if number < len(stops) - 1:
                if holds_pull or not sections:
                    sections.append([])
                sections[-1].append(number)
            if stop["structure"] in self._at_broken_lines and not holds_pull:
                causes.setdefault(sections[-1][-1], self._at_broken_lines[stop["structure"]])
        texts: dict[int, str] = {}
        for section in sections:
            own = [causes[number] for number in section if number in causes]
            if own:
                texts |= dict.fromkeys(section, own[0])
        return texts

    def _holds_pull(self, route: Node, stop: Node) -> bool:
        """Whether a stop surely ends a section, by its function or by its assembly's."""
        if yes_or_no(route.get("clamped")):
            return True
        functions = {stop.get("function")}
        if child(stop.get("doubts"), "assembly") is None:
            name = stop.get("assembly") or route.get("assembly")
            with suppress(CauseError):
                known = self._catalog.resolve("assemblies", str(name))
                functions.add(self._catalog.assemblies[known].function)
        functions.discard(None)
        return bool(functions) and functions <= _DEAD_ENDS

    def _piece(self, route: Node, first: int, last: int) -> Node:
        """The route from one of its stops to another, both included."""
        piece = copy_for_doubts(route)
        stops = route["stops"][first : last + 1]
        if last < len(route["stops"]) - 1:
            stops[-1] = as_end_of_route(stops[-1])
        if first > 0:
            stops[0] = as_start_of_route(stops[0])
            self._orient(piece, route, first)
        piece["stops"] = stops
        return piece

    def _orient(self, piece: Node, route: Node, first: int) -> None:
        """Points a later piece the way that the whole route went, unless coordinates do that."""
        piece.pop("azimuth_deg", None)
        placed = [stop for stop in route["stops"] if stop["structure"] in self._points]
        if len(placed) > 1 or route.get("direction_unknown"):
            piece["direction_unknown"] = True  # It counts only if the piece has no coordinates.
        else:
            piece["azimuth_deg"] = azimuth_ahead_deg(route, first)

    def _free_id(self, name: str) -> str:
        number = 2
        while f"{name}.{number}" in self._ids_taken:
            number += 1
        self._ids_taken.add(f"{name}.{number}")
        return f"{name}.{number}"
