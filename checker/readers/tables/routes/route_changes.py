"""Tells whether the line goes on where one row names another route than the row above.

A table may call one stretch of a line circuit A and the next circuit B, with no row repeated.
"""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from statistics import median
from typing import cast

from checker.common.messages import Message
from checker.common.problems import quote
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.routes.merging import name_key, structure_key

_LONGEST_IN_USUAL_SPANS = 3
_POSITION_KEYS = (("x_m", "y_m"), ("longitude_deg", "latitude_deg"))


def with_spans_between_routes(records: list[Record], remarks: Remarks) -> list[Record]:
    """The rows, and one more for each route whose last row has a span ahead to the next route."""
    ends = {}
    for above, below in _changes_of_route(records):
        if above.stop.get("span_m"):
            end = Record(above.table, above.row)
            end.structure.take("id", below.structure)
            ends[below] = end
            words = Message(
                "routes.span_between_routes", last=quote(above.name), next=quote(below.name)
            )
            remarks.note(above.stop.place("span_m"), words)
    rows = []
    for record in records:
        if record in ends:
            rows.append(ends[record])
        rows.append(record)
    return rows


def routes_that_may_meet(records: list[Record]) -> Iterator[tuple[Record, Record]]:
    """The last row of a route and the first of the next, where a span may well join them."""
    named = [record for record in records if record.name is not None]
    steps = [_distance(*pair) for pair in pairwise(named)]
    usual_step = median([step for step in steps if step < math.inf] or [0])
    for above, below in _changes_of_route(records):
        is_near = _distance(above, below) <= _LONGEST_IN_USUAL_SPANS * usual_step
        if is_near or below.shorthand.get("span_behind_m"):
            yield above, below


def _changes_of_route(records: list[Record]) -> list[tuple[Record, Record]]:
    """Each row that ends a route for good, with the next, if that opens another at a new pole."""
    changes: dict[str, tuple[Record, Record]] = {}
    rows_by_route: Counter[str] = Counter()
    structures_seen: set[str] = set()
    route = ""
    above = None
    for record in records:
        before = route
        if "id" in record.route:
            route = name_key(record.route["id"])
        changes.pop(route, None)
        if record.name is None:
            continue
        is_new = route not in rows_by_route and structure_key(record) not in structures_seen
        ends_a_line = rows_by_route[before] > 1  # A lone row is for `strays.py`.
        if above and is_new and ends_a_line and "table.previous" not in record.table.columns:
            changes[before] = above, record
        rows_by_route[route] += 1
        structures_seen.add(structure_key(record))
        above = record
    return list(changes.values())


def _distance(one: Record, other: Record) -> float:
    """How far apart two poles stand, in their own coordinates. Without those, it is infinite."""
    for keys in _POSITION_KEYS:
        figures = [*map(one.structure.get, keys), *map(other.structure.get, keys)]
        if all(isinstance(figure, float) for figure in figures):
            x1, y1, x2, y2 = cast(list[float], figures)
            return math.hypot(x2 - x1, y2 - y1)
    return math.inf
