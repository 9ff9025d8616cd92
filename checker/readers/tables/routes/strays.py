"""Deals with the rows that no span reaches, so that each costs only its own structure.

Such a row is alone on its route, or is on no span of a table of spans. Its structure gets a doubt,
since it would pass with no load at all. Where the user chose part of the file, it is left out.
"""

import re
from difflib import get_close_matches

from checker.common.messages import Message
from checker.common.problems import join_names, quote
from checker.common.schema import fold, yes_or_no
from checker.design.doubts import ON_NO_ROUTE
from checker.readers.defaults import Defaults
from checker.readers.doubts import add_doubt
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.cells.values import ExactName
from checker.readers.tables.notation import phrase
from checker.readers.tables.routes.merging import structure_key
from checker.readers.tables.routes.runs import Run

_MISTYPED_LIKENESS = 0.8
_NUMBERING = re.compile(r"\d+|\b[a-z]\b")


def set_strays_aside(
    runs: list[Run], structures: dict[str, Node], defaults: Defaults, remarks: Remarks
) -> list[Run]:
    """The runs that have spans. The structures of the others are doubted or left out."""
    routes = [run for run in runs if _has_spans(run)]
    stops = []
    for route in routes:
        stops += route.stops
    visited = set(map(structure_key, stops))
    strays = []
    for run in runs:
        if _has_spans(run):
            continue
        _refuse_if_ambiguous(run, routes, remarks)
        strays += _strays_of(run, structures, visited)
    unvisited = [row for row in strays if structure_key(row) not in visited]
    if defaults.selection:
        _leave_out(unvisited, structures, remarks)
        return routes
    if _ignores_loose_points(defaults):
        # One that states a span pulls on its neighbour, and so cannot just be left out.
        ignored = [row for row in unvisited if not _rows_reached_by_its_span(row)]
        _leave_out(ignored, structures, remarks)
        strays = [row for row in strays if row not in ignored]
    if strays:
        _doubt(strays, stops, structures, remarks)
    return routes


def _ignores_loose_points(defaults: Defaults) -> bool:
    """The setting for a map's stray points holds for a table's rows too."""
    return fold(str(defaults.settings.layers.get("loose_points"))) in ("ignore", "ignorar")


def _has_spans(run: Run) -> bool:
    return run.is_a_route and len(run.stops) > 1


def _refuse_if_ambiguous(run: Run, routes: list[Run], remarks: Remarks) -> None:
    """A route of one structure is refused if it may be a slip for another, or is all there is."""
    if run.is_a_route and (run.declared or not routes or _is_mistyped(run.route["id"], routes)):
        cause = Message("routes.single_structure", route=quote(run.route["id"]))
        remarks.refuse(run.stops[0].structure.place("id"), cause)


def _is_mistyped(name: str, routes: list[Run]) -> bool:
    """Whether a route's name is nearly another's, as «Tronal» is and «Ramal 2» is not."""
    if isinstance(name, ExactName):
        return False
    words = phrase(name)
    others = [phrase(route.route["id"]) for route in routes]
    same_number = [each for each in others if _NUMBERING.findall(each) == _NUMBERING.findall(words)]
    return bool(get_close_matches(words, same_number, cutoff=_MISTYPED_LIKENESS))


def _strays_of(run: Run, structures: dict[str, Node], visited: set[str]) -> list[Record]:
    strays = []
    for record in run.stops:
        structure = structures[structure_key(record)]
        is_neighbour = yes_or_no(structure.get("review")) is False
        if is_neighbour or "wires" in structure.get("doubts", ()):
            continue
        # One that its own row puts on no route may be meant to be checked alone.
        is_on_no_span = "is_on_no_span" in record.shorthand and structure_key(record) not in visited
        if run.is_a_route or is_on_no_span:
            strays.append(record)
    return strays


def _leave_out(strays: list[Record], structures: dict[str, Node], remarks: Remarks) -> None:
    if strays:
        words = Message("routes.strays_left_out", names=_names_of(strays))
        remarks.warn(strays[0].structure.place("id"), words)
    for record in strays:
        structures.pop(structure_key(record), None)


def _doubt(
    strays: list[Record], stops: list[Record], structures: dict[str, Node], remarks: Remarks
) -> None:
    words = Message("routes.strays", names=_names_of(strays))
    remarks.warn(strays[0].structure.place("id"), words)
    stop_by_row = {(stop.table, stop.row): stop for stop in stops}
    for stray in strays:
        add_doubt(structures[structure_key(stray)], "wires", ON_NO_ROUTE, stray.structure, "id")
        # A span that it states leads to the row above or below, whose pole then carries it.
        for row in _rows_reached_by_its_span(stray):
            neighbour = stop_by_row.get((stray.table, row))
            if neighbour is not None:
                structure = structures[structure_key(neighbour)]
                add_doubt(structure, "wires", str(stray.name), stray.structure, "id")


def _rows_reached_by_its_span(record: Record) -> list[int]:
    either_way = record.shorthand.get("span_m")
    rows = []
    if either_way or record.shorthand.get("span_behind_m"):
        rows.append(record.row - 1)
    if either_way or record.stop.get("span_m"):
        rows.append(record.row + 1)
    return rows


def _names_of(records: list[Record]) -> str:
    return join_names([quote(record.name) for record in records])
