"""Puts in the line's order the rows of a table that says how its structures are linked.

Some tables have a row for each span, with both its ends, in any order. Others have a row for each
structure, with a column for the one that it comes from. Both become rows of stops with the name of
their route, which `runs.py` then reads as it does any table. They are chained apart because they
decide a fork differently: spans by their conductor, and structures by the order of the rows.
"""

from collections import Counter, defaultdict
from collections.abc import Set
from itertools import pairwise
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import quote
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.routes.merging import name_key, structure_key
from checker.readers.tables.routes.runs import FIRST_ROUTE, Run

# Tables with a row for each span


class SpanEnds(NamedTuple):
    """The `name_key`s of the structures at the ends of a span."""

    start: str
    end: str


def ends_of(span: Record) -> SpanEnds:
    """The ends of the span that a row gives."""
    return SpanEnds(name_key(span.shorthand["start"]), name_key(span.shorthand["end"]))


def whole_spans(records: list[Record], remarks: Remarks) -> list[Record]:
    """The rows that give both ends of a span. One with a blank route takes the row above's."""
    spans = []
    route_above = None
    for record in records:
        if "id" in record.route:
            route_above = record.route
        elif route_above is not None:
            record.route.take("id", route_above)
        lacking = [end for end in ("start", "end") if end not in record.shorthand]
        if not lacking:
            spans.append(record)
        elif len(lacking) == 1:
            remarks.refuse(record.shorthand.place(lacking[0]), Message("routes.span_lacks_an_end"))
    return spans


def stops_from_spans(spans: list[Record], default_name: str) -> list[Record]:
    """Rows of spans as rows of stops. Each chain of spans is a route, and a fork starts another."""
    stops = []
    chain_counts: Counter[str] = Counter()
    for chain in _SpanChainer(spans).chains():
        route = chain[0].route.get("id") or default_name
        chain_counts[route] += 1
        number = chain_counts[route]
        if number > 1:
            route = f"R{number}" if route == FIRST_ROUTE else f"{route}-{number}"
            # No row says at what height a branch leaves its pole.
            chain[0].route["lowered_assumed"] = True
        stops += _stops_along(chain, route)
    return stops


def _stops_along(chain: list[Record], route: str) -> list[Record]:
    """Each span's row becomes that of the stop where it starts, and one is added for the end."""
    for span in chain:
        span.structure.take("id", span.shorthand, "start")
    last_stop = Record(chain[-1].table, chain[-1].row)
    last_stop.structure.take("id", chain[-1].shorthand, "end")
    stops = [*chain, last_stop]
    for stop in stops:
        stop.route["id"] = route
    return stops


class _SpanChainer:
    """Grows a chain both ways from the earliest span that is in none, until no span is left."""

    def __init__(self, spans: list[Record]) -> None:
        self._spans = spans
        self._unused = set(spans)
        self._by_route_and_structure: dict[tuple[object, str], list[Record]] = defaultdict(list)
        for span in spans:
            for structure in ends_of(span):
                self._by_route_and_structure[span.route.get("id"), structure].append(span)

    def chains(self) -> list[list[Record]]:
        chains = []
        for span in self._spans:
            if span in self._unused:
                self._unused.remove(span)
                chains.append(self._chain_through(span))
        return chains

    def _chain_through(self, span: Record) -> list[Record]:
        chain = [span]
        while before := self._take_span_before(chain[-1]):
            chain.append(before)
        chain.reverse()
        while after := self._take_span_after(chain[-1]):
            chain.append(after)
        return chain

    def _take_span_before(self, span: Record) -> Record | None:
        joint = ends_of(span).start
        arriving = [other for other in self._others_at(joint, span) if ends_of(other).end == joint]
        return self._take_likeliest(arriving, span)

    def _take_span_after(self, span: Record) -> Record | None:
        joint = ends_of(span).end
        others = self._others_at(joint, span)
        leaving = [other for other in others if ends_of(other).start == joint]
        if not leaving and len(others) == 1 and _can_be_reversed(others[0]):
            _reverse(others[0])
            leaving = others
        return self._take_likeliest(leaving, span)

    def _others_at(self, joint: str, span: Record) -> list[Record]:
        """The unused spans of the same route at a structure, except any between the same two."""
        ends = set(ends_of(span))
        touching = self._by_route_and_structure[span.route.get("id"), joint]
        return [
            other for other in touching if other in self._unused and set(ends_of(other)) != ends
        ]

    def _take_likeliest(self, candidates: list[Record], span: Record) -> Record | None:
        """At a fork, the earliest row with the same conductor goes on, or else the earliest."""
        if not candidates:
            return None
        conductor = span.route.get("conductor")
        alike = [other for other in candidates if other.route.get("conductor") == conductor]
        chosen = (alike or candidates)[0]
        self._unused.remove(chosen)
        return chosen


def _can_be_reversed(span: Record) -> bool:
    """A row with an azimuth, an angle or a crossing cannot be read backward."""
    return not (span.parts or "azimuth_deg" in span.route or "deflection_deg" in span.stop)


def _reverse(span: Record) -> None:
    as_written = span.shorthand.copy()
    span.shorthand.take("start", as_written, "end")
    span.shorthand.take("end", as_written, "start")


# Tables that name the previous or the next structure of each row


def with_branches(
    records: list[Record], default_name: str, known: Set[str], remarks: Remarks
) -> list[Record]:
    """The rows, sorted into routes by their column of previous structures if that shows branches.

    A branch gets an added first row, for the pole that it leaves. `default_name` is for rows that
    name no route, and `known` are the structures of earlier tables.
    """
    named = [record for record in records if record.name is not None]
    structures = known | {structure_key(record) for record in named}
    leaves_an_earlier_table = bool(named) and _linked_to(named[0], "previous") in known
    if not leaves_an_earlier_table:
        agreements = _links_to_the_row_above(named, structures)
        if all(agreements):
            return records
        if not any(agreements):
            # «Apoyo anterior» may also be the number that a pole used to have.
            place = named[0].shorthand.place("previous")
            remarks.warn(place, Message("routes.previous_not_followed"))
            return records
    sorter = _BranchSorter(default_name, known, structures, remarks)
    for record in records:
        sorter.add(record)
    return sorter.rows()


def _links_to_the_row_above(named: list[Record], structures: Set[str]) -> list[bool]:
    """For each row that comes from a known structure, whether that is the one in the row above."""
    agreements = []
    for above, record in pairwise(named):
        previous = _linked_to(record, "previous")
        if previous in structures:
            agreements.append(previous == structure_key(above))
    return agreements


class _BranchSorter:
    """Takes the rows in order, and adds each to the chain that ends at its previous structure."""

    def __init__(
        self, default_name: str, known: Set[str], structures: Set[str], remarks: Remarks
    ) -> None:
        self._structures = structures
        self._remarks = remarks
        self._seen = set(known)
        self._route = default_name
        self._chains: list[list[Record]] = []
        self._chain_counts: Counter[str] = Counter()
        self._chain_by_route_and_end: dict[tuple[str, str], list[Record]] = {}
        self._current: list[Record] = []

    def add(self, record: Record) -> None:
        self._route = str(record.route.get("id") or self._route)
        if record.name is not None:
            self._current = self._chain_for(record)
            self._chain_by_route_and_end[self._route, structure_key(record)] = self._current
            self._seen.add(structure_key(record))
        self._current.append(record)

    def rows(self) -> list[Record]:
        rows = []
        for chain in self._chains:
            rows += chain
        return rows

    def _chain_for(self, record: Record) -> list[Record]:
        previous = self._previous_of(record)
        chain = self._chain_by_route_and_end.pop((self._route, previous or ""), None)
        if chain is None:
            chain = self._start_chain(record, is_a_branch=bool(previous))
        if chain:  # only a chain's first row names its route
            record.route.pop("id", None)
        return chain

    def _previous_of(self, record: Record) -> str | None:
        """The structure that a row goes on from, or None if it starts a route by itself."""
        own = structure_key(record)
        previous = _linked_to(record, "previous")
        if own not in self._seen and previous in self._structures:
            if previous not in self._seen:
                cause = Message(
                    "routes.previous_listed_later",
                    name=quote(record.name),
                    other=quote(record.shorthand["previous"]),
                )
                self._remarks.refuse(record.shorthand.place("previous"), cause)
            return previous
        # With nothing to follow, it goes on from the row above unless it repeats another pole.
        above = self._end_of_current_chain()
        if own == above or own not in self._seen:
            return above
        return None

    def _end_of_current_chain(self) -> str | None:
        for (route, end), chain in self._chain_by_route_and_end.items():
            if chain is self._current and route == self._route:
                return end
        return None

    def _start_chain(self, record: Record, is_a_branch: bool) -> list[Record]:
        self._chain_counts[self._route] += 1
        number = self._chain_counts[self._route]
        name = self._route if number == 1 else f"{self._route}-{number}"
        chain = []
        if is_a_branch:
            chain.append(self._first_row_of_branch(record, name))
        else:
            record.route["id"] = name
        self._chains.append(chain)
        return chain

    def _first_row_of_branch(self, record: Record, route: str) -> Record:
        first = Record(record.table, record.row)
        first.structure.take("id", record.shorthand, "previous")
        first.route["id"] = route
        note = Message(
            "routes.branch_starts",
            name=quote(record.name),
            previous=quote(first.name),
            route=quote(route),
        )
        self._remarks.note(record.shorthand.place("previous"), note)
        return first


def check_next_structures(runs: list[Run], remarks: Remarks) -> None:
    """Refuse each row whose column of next structures names one that does not follow it."""
    records = []
    spans: set[tuple[str, str]] = set()
    for run in runs:
        records += run.stops
        spans.update(pairwise(map(structure_key, run.stops)))
    structures = set(map(structure_key, records))
    for record in records:
        following = _linked_to(record, "next")
        if following in structures and (structure_key(record), following) not in spans:
            cause = Message(
                "routes.next_disagrees",
                name=quote(record.name),
                other=quote(record.shorthand["next"]),
            )
            remarks.refuse(record.shorthand.place("next"), cause)


def _linked_to(record: Record, key: str) -> str | None:
    """The structure that a row names as its `previous` or its `next`, unless that is its own."""
    written = record.shorthand.get(key)
    if written is None or name_key(written) == structure_key(record):
        return None
    return name_key(written)
