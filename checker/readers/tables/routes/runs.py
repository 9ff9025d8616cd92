"""Cuts the rows of a table of structures into runs.

A run is the rows of one route of the table, in the order in which the line visits them. It is not
yet a route of the design: it may carry several circuits, and its conductor may change on the way.

Every table comes through here. Rows of spans and rows with links are first put in order by
`links.py`, and the lines of a map by `readers/maps`.
"""

from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import quote
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.notation import NO_ROUTE, looks_like
from checker.readers.tables.routes.merging import merge_rows, name_key, structure_key

FIRST_ROUTE = "R1"
"""The name of a route that nothing names. Those after it are R2, R3 and so on."""


@dataclass
class Run:
    """The rows of one route of a table, one for each stop."""

    route: Node
    """Its `id`, and whatever else is known of the whole route."""
    stops: list[Record] = field(default_factory=list)
    declared: bool = False
    """Whether it has a row in the sheet of routes. It is then taken to the letter, as YAML is."""

    @property
    def is_a_route(self) -> bool:
        """False for the run that only gathers the structures which no route visits."""
        return name_key(self.route["id"]) != NO_ROUTE


class Visit(NamedTuple):
    """One stop of a run at a structure."""

    run: Run
    position: int

    @property
    def record(self) -> Record:
        """The row of this stop."""
        return self.run.stops[self.position]

    @property
    def is_last(self) -> bool:
        """Whether no span of the run leaves this stop."""
        return self.position == len(self.run.stops) - 1

    @property
    def is_at_an_end(self) -> bool:
        """Whether the run starts or ends here."""
        return self.position == 0 or self.is_last


def runs_in(
    records: list[Record], default_name: str, known: set[str], remarks: Remarks
) -> list[Run]:
    """The runs of a table's rows.

    `default_name` is for rows that name no route. `known` are the structures of earlier tables.
    """
    cutter = _RunCutter(default_name, known, remarks)
    for record, following in zip_longest(records, records[1:]):
        cutter.add(record, following)
    return [run for run in cutter.runs.values() if run.stops]


class _RunCutter:
    """Takes the rows in order. Each goes on with the run above unless it names or starts one."""

    def __init__(self, default_name: str, known: set[str], remarks: Remarks) -> None:
        self.runs: dict[str, Run] = {}
        self._default_name = default_name
        self._known = set(known)
        self._remarks = remarks
        self._current: Run | None = None
        self._table_names_routes = False
        self._route_name = ""
        self._latest_parts: dict[str, Run] = {}
        """For a named route that is in several parts, the one that its next row goes on with."""

    def add(self, record: Record, following: Record | None) -> None:
        run = self._run_of(record)
        if record.name is None:
            self._add_nameless_row(run, record, following)
            return
        if run.stops and _is_marked_as_a_start(run, record, self._known):
            run = self._start_next_run(run, record)
        elif run.stops and structure_key(record) == structure_key(run.stops[-1]):
            self._add_second_row(run.stops[-1], record)
            return
        elif not self._table_names_routes and following and self._starts_a_route(run, record):
            run = self._start_next_run(run, record)
        run.stops.append(record)
        self._known.add(structure_key(record))

    def _run_of(self, record: Record) -> Run:
        name = record.route.get("id")
        if name is not None:
            self._table_names_routes = True
            if name_key(name) not in self.runs:
                self.runs[name_key(name)] = Run(record.route.only({"id"}))
            self._route_name = str(name)
            self._current = self._latest_parts.get(name_key(name), self.runs[name_key(name)])
        return self._current or self._start_run(self._default_name, record)

    def _start_run(self, name: str, record: Record) -> Run:
        self._current = Run(Node(record.route.home, {"id": name}))
        self.runs[name_key(name)] = self._current
        return self._current

    def _start_next_run(self, ended: Run, record: Record) -> Run:
        name = self._next_name()
        note = Message("routes.new_route", route=name, last=ended.stops[-1].name)
        self._remarks.note(record.structure.place("id"), note)
        run = self._start_run(name, record)
        self._latest_parts[name_key(self._route_name)] = run
        return run

    def _next_name(self) -> str:
        if self._route_name:
            number = 2
            while name_key(f"{self._route_name}-{number}") in self.runs:
                number += 1
            return f"{self._route_name}-{number}"
        number = len(self.runs) + 1
        if self._default_name == FIRST_ROUTE:
            return f"R{number}"
        return f"{self._default_name} {number}"

    def _starts_a_route(self, run: Run, record: Record) -> bool:
        """Whether a row starts another route, in a table that does not name its routes.

        It does if no span leads to it, and it repeats a structure or follows a terminal as another.
        """
        if len(run.stops) < 2 or _has_span_from_above(run, record):
            return False
        ending = run.stops[-1].stop.get("function")
        if structure_key(record) in self._known:
            return ending in (None, "terminal")
        if ending != "terminal" or record.stop.get("function") != "terminal":
            return False
        if not _gives_spans(run):  # so the lack of one here says nothing
            self._remarks.refuse(record.stop.place("function"), Message("routes.two_terminals"))
        return True

    def _add_nameless_row(self, run: Run, record: Record, following: Record | None) -> None:
        """A row with no name holds a guy of the row above, the span between two, or a total."""
        scopes = _scopes_given(record)
        if not scopes:
            return
        place = record.structure.place("id")
        if "structure" in scopes or not run.stops:
            self._remarks.refuse(place, Message("routes.structure_name_missing"))
        elif scopes <= {"stop", "table"} and not _goes_on(run, following):
            self._remarks.note(place, Message("routes.row_skipped_as_total"))
        elif _span_in(record) and _span_in(run.stops[-1]):
            self._remarks.refuse(place, Message("routes.structure_name_missing"))
        else:
            self._add_second_row(run.stops[-1], record)

    def _add_second_row(self, first: Record, second: Record) -> None:
        if _span_in(first) and _span_in(second):
            cause = Message("routes.structure_in_two_rows", name=quote(first.name))
            self._remarks.refuse(second.structure.place("id"), cause)
            return
        merge_rows(first, second, ("structure", "stop", "route", "table"), self._remarks)
        first.parts += second.parts


def _is_marked_as_a_start(run: Run, record: Record, known: set[str]) -> bool:
    """Whether a row is marked to start a route, and nothing says that a span leads to it.

    A start that follows no end may only open a section of the same line, unless it repeats a pole.
    """
    if record.shorthand.get("starts_route"):
        return True
    if not looks_like("starts_section", record.shorthand.get("section_mark", "")):
        return False
    if len(run.stops) < 2 or _has_span_from_above(run, record):
        return False
    above = run.stops[-1]
    if structure_key(record) == structure_key(above):
        return "anchor" not in (above.stop.get("function"), record.stop.get("function"))
    follows_an_end = looks_like("ends_section", above.shorthand.get("section_mark", ""))
    return bool(follows_an_end) or structure_key(record) in known


def _span_in(record: Record) -> object:
    """The length under a row's «Vano adelante» or its plain «Vano»."""
    return record.stop.get("span_m") or record.shorthand.get("span_m")


def _spans_arrive(run: Run) -> bool:
    """Whether each row of a plain «Vano» holds the span that arrives, as an empty first shows."""
    return bool(run.stops[1].shorthand.get("span_m")) and not _span_in(run.stops[0])


def _has_span_from_above(run: Run, record: Record) -> bool:
    if record.shorthand.get("span_behind_m"):
        return True
    if _spans_arrive(run):
        return bool(_span_in(record))
    return bool(_span_in(run.stops[-1]))


def _gives_spans(run: Run) -> bool:
    first, second = run.stops[:2]
    return bool(_span_in(first) or _spans_arrive(run) or second.shorthand.get("span_behind_m"))


def _goes_on(run: Run, following: Record | None) -> bool:
    if following is None:
        return False
    name = following.route.get("id")
    return name is None or name_key(name) == name_key(run.route["id"])


def _scopes_given(record: Record) -> set[str]:
    """The scopes in which a row says more than a name."""
    scopes = {scope for scope, node in record.nodes.items() if node.keys() - {"id", "no_wire"}}
    scopes.update(part.scope for part in record.parts)
    for circuit in record.circuits.values():
        if circuit.route:
            scopes.add("route")
        if circuit.stop:
            scopes.add("stop")
    return scopes
