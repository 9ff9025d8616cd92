"""Makes the design's routes out of a run: one for each circuit, cut where its wires stop or change.

One row of a table may speak of several circuits, each in its own group of columns, and its
conductor may change from one row to the next. A route of the design has one set of wires from end
to end. So the run `R1` may become the routes `R1`, `R1.2`, `R1 C2` and `R1 neutro`.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any, NamedTuple

from checker.common.messages import Message
from checker.common.problems import Place, quote
from checker.design.materials import Assembly
from checker.design.routes import RouteSettings
from checker.readers.doubts import add_doubt, copy_for_doubts
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.route_cuts import RESULTS_AHEAD, as_end_of_route, as_start_of_route
from checker.readers.tables.cells.records import Record
from checker.readers.tables.cells.values import Doubtful
from checker.readers.tables.fields import field_named
from checker.readers.tables.routes.assemblies import AssemblyResolver
from checker.readers.tables.routes.circuit_assumptions import (
    assume_clamped,
    assume_height,
    assume_voltage,
)
from checker.readers.tables.routes.geometry import move_up
from checker.readers.tables.routes.merging import merge_values, same_value
from checker.readers.tables.routes.row_doubts import restore_doubts
from checker.readers.tables.routes.runs import Run

_ROUTE_SUFFIX_BY_ROLE = {"shield": "guarda", "neutral": "neutro", "cable": "cable", "other": "BT"}
"""These become part of a route's id, and so are the same in both languages."""

_ROUTE_KEYS_OF_ALL_CIRCUITS = {"id", "azimuth_deg", "direction_unknown"}
_STOP_KEYS_OF_ALL_CIRCUITS = {"span_m", "deflection_deg", "profile", "crossings"}
_ZEROS = (0, Doubtful("0"))
_NOT_OF_THE_WIRES = ("id", "azimuth_deg", "doubts")


class _Stretch(NamedTuple):
    """The stops of a run from `start` to `end`, both included, that make one route."""

    start: int
    end: int


class _Change(NamedTuple):
    """A value of the route that differs from the one in the rows above."""

    place: Place
    words: Message


def routes_of(
    run: Run,
    azimuths_deg: list[float] | None,
    assemblies: AssemblyResolver,
    default_route: RouteSettings | None,
    remarks: Remarks,
) -> list[Node]:
    """The routes of a run. `azimuths_deg` are those of its spans, if no coordinates give them."""
    names = {""}
    for record in run.stops:
        names.update(record.circuits)
    circuits = [_Circuit(run, name, assemblies, default_route, remarks) for name in sorted(names)]
    _state_circuit_counts([circuit for circuit in circuits if circuit.has_phases])
    routes = []
    for circuit in circuits:
        routes += circuit.routes(azimuths_deg)
    return routes


def _state_circuit_counts(circuits: list["_Circuit"]) -> None:
    """A 0 or a dash in another circuit's columns says that an assembly for two carries only one."""
    if len(circuits) < 2:
        return
    counts: list[int | None] = []
    for states in zip(*(circuit.stated_spans() for circuit in circuits), strict=True):
        counts.append(None if None in states else states.count(True))
    for circuit in circuits:
        circuit.state_counts(counts)


class _Circuit:
    """One circuit along one run. The main circuit's name is empty."""

    def __init__(
        self,
        run: Run,
        name: str,
        assemblies: AssemblyResolver,
        default_route: RouteSettings | None,
        remarks: Remarks,
    ) -> None:
        self._run = run
        self._name = name
        self._assemblies = assemblies
        self._default_route = default_route or RouteSettings.model_construct()
        self._remarks = remarks
        self._records = [record.of_circuit(name) for record in run.stops]
        self._last = len(self._records) - 1
        self._changes: dict[int, _Change] = {}
        """By the index of the stop at which each one happens."""

    @property
    def has_phases(self) -> bool:
        """Whether it is the main circuit or a numbered one, and no shield wire or the like."""
        return not self._name or self._name.isdigit()

    def stated_spans(self) -> list[bool | None]:
        """For each span, whether it has this circuit. It is None where the rows are only blank."""
        states: list[bool | None] = []
        for index, is_strung in enumerate(self._strung_spans()):
            # The last row has a 0 only because no span leaves it.
            rows = self._records[index : min(index + 2, self._last)]
            is_stated = is_strung or any(row.has_no_wire for row in rows)
            states.append(is_strung if is_stated else None)
        return states

    def state_counts(self, counts: list[int | None]) -> None:
        """Give `circuits` to each stop whose spans have fewer than its assembly is built for."""
        for index, record in enumerate(self._records):
            beside = counts[max(index - 1, 0) : index + 1]
            count = max(filter(None, beside), default=0)
            name = record.stop.get("assembly") or self._assemblies.name_at(
                self._run, self._run.stops[index]
            )
            assembly = self._assemblies.named(name)
            if assembly and None not in beside and 0 < count < assembly.circuits:
                record.stop.setdefault("circuits", count)

    def routes(self, azimuths_deg: list[float] | None) -> list[Node]:
        if not self._run.declared:
            _move_results_to_span_ahead(self._records)
        is_strung = self._strung_spans()
        settings = self._settings_by_span()
        routes = []
        for number, stretch in enumerate(_stretches(is_strung, settings), start=1):
            route = self._route(stretch, settings[stretch.start])
            if number > 1:
                route["id"] += f".{number}"
            if stretch.start > 0 and azimuths_deg is not None:
                route["azimuth_deg"] = azimuths_deg[stretch.start]
            if stretch.start in self._changes and is_strung[stretch.start - 1]:
                self._note_cut(route, self._changes[stretch.start])
            elif self._name:
                self._note_other_wires(route)
            self._add_doubt_of_spans(route, stretch)
            restore_doubts(route)
            routes.append(route)
        return routes

    def _add_doubt_of_spans(self, route: Node, stretch: _Stretch) -> None:
        """If any row of a route doubts its spans, so does every circuit along them."""
        end = stretch.end + 1 if stretch.end == self._last else stretch.end
        rows = [record.route for record in self._run.stops[stretch.start : end]]
        for values in (self._run.route, *rows):
            doubts = values.branch("doubts")
            if doubts and "spans" in doubts:
                add_doubt(route, "spans", doubts["spans"], doubts, "spans")

    def _note_cut(self, route: Node, change: _Change) -> None:
        note = Message("routes.cut_at_change", change=change.words, route=quote(route["id"]))
        self._remarks.note(change.place, note)

    def _note_other_wires(self, route: Node) -> None:
        note = Message(
            "routes.other_wires_as_route",
            route=quote(route["id"]),
            first=quote(route["stops"][0]["structure"]),
            last=quote(route["stops"][-1]["structure"]),
        )
        self._remarks.note(route.place("conductor"), note)

    # Which spans have this circuit

    def _strung_spans(self) -> list[bool]:
        """For each span of the run, whether this circuit is strung along it."""
        own = list(map(_has_wire, self._records))
        if not self._name and not any(own) and not self._run.stops[0].table.circuits:
            return [True] * self._last  # the wires come from a title or from the defaults
        main = list(map(_has_wire, self._run.stops))
        is_strung = _spans_with_wire(own, main, is_main=not self._name)
        role = self._name.rstrip(" 123456789")
        if role:
            for index in range(self._last):
                if self._is_in_an_assembly(role, index):
                    is_strung[index] = False
        return is_strung

    def _is_in_an_assembly(self, role: str, index: int) -> bool:
        """Whether a span has this wire already, in the assemblies of the circuit that it serves."""
        served = self._name.partition(" ")[2]
        start, end = self._run.stops[index : index + 2]
        ends = start.circuits.get(served, start), end.circuits.get(served, end)
        return self._assemblies.already_carries(self._run, role, ends, self._records[index])

    # What holds on each span

    def _settings_by_span(self) -> list[Node]:
        """The route's values on the span ahead of each stop. Spans of one route share one node.

        Another wire starts another route. Another stringing only starts another section, so it
        goes to the stops.
        """
        rows = [record.route.without(_NOT_OF_THE_WIRES) for record in self._records]
        if len({row["owner"] for row in rows if "owner" in row}) > 1:
            # These own the poles or the land. The wires are the same, so nothing is cut.
            rows = [row.without(["owner"]) for row in rows]
        _move_to_span_ahead(rows, rows[0].keys() | rows[-1].keys())
        settings = []
        current = Node(self._run.route.home)
        section = Node(self._run.route.home)  # holds only the latest stringing
        for index, row in enumerate(rows):
            record = self._records[index]
            if self._cannot_be_cut_at(index):
                self._spread_unknown_names(row, current)
            before = current | section
            key = _changed_key(row, before)
            if key is not None and not record.has_no_wire:
                self._record_change(index, key, _change_in(row, key, before[key]))
                if key != "stringing":
                    current = current.without(row)
            if "stringing" in row:
                section.take("stringing", row)
            current.fill(row)
            if section and section["stringing"] != current["stringing"]:
                record.stop.fill(section)
            settings.append(current)
        return settings

    def _cannot_be_cut_at(self, index: int) -> bool:
        if index == self._last:
            return True
        has_wire_behind = index > 0 and not self._records[index - 1].has_no_wire
        return has_wire_behind and self._stated_function(index) in ("tangent", "angle")

    def _spread_unknown_names(self, row: Node, current: Node) -> None:
        """An unknown name may be the same wire, so it is no change but a doubt of the route."""
        for key in list(row):
            if key not in current or row[key] == current[key]:
                continue
            if self._assemblies.is_unknown(key, current[key]):
                del row[key]
            elif self._assemblies.is_unknown(key, row[key]):
                current.take(key, row)

    def _record_change(self, index: int, key: str, change: _Change) -> None:
        """Keep a change at a stop, and refuse it unless that stop holds the wires on both sides."""
        self._changes[index] = change
        if index == self._last:
            cause = Message("routes.change_at_last_structure", change=change.words)
            self._remarks.refuse(change.place, cause)
        elif self._records[index - 1].has_no_wire:
            return
        elif key == "stringing":
            self._check_change_of_stringing(index, change)
        elif self._stated_function(index) in ("tangent", "angle"):
            cause = Message("routes.wires_change_off_anchor", change=change.words)
            self._remarks.refuse(change.place, cause)

    def _check_change_of_stringing(self, index: int, change: _Change) -> None:
        record = self._records[index]
        if (
            self._default_route.clamped
            or record.table.plan.clamped
            or self._run.route.get("clamped")
        ):
            return
        function = self._stated_function(index) or self._function_of_assembly(index)
        if not function:
            record.stop["function"] = "anchor"
        elif function in ("tangent", "angle"):
            cause = Message("routes.stringing_changes_off_anchor", change=change.words)
            self._remarks.refuse(change.place, cause)

    def _stated_function(self, index: int) -> object:
        """The function that a row gives for this circuit, or else for the main one."""
        own = self._records[index].stop.get("function")
        return own or self._run.stops[index].stop.get("function")

    def _function_of_assembly(self, index: int) -> object:
        """The function of this circuit's assembly at a stop, or else of the main one's."""
        record = self._records[index]
        if not record.stop.get("assembly"):
            record = self._run.stops[index]
        return self._assemblies.function_at(self._run, record)

    # One route

    def _route(self, stretch: _Stretch, settings: Node) -> Node:
        run = self._run
        first_record = self._records[stretch.start]
        route = self._values_from_the_run(stretch, settings)
        merge_values(route, settings, self._remarks)
        stops = [self._stop(index, stretch) for index in range(stretch.start, stretch.end + 1)]
        route["stops"] = stops
        if first_record.table.plan.clamped:
            route.setdefault("clamped", True)
        if not run.declared and any(stop.get("reported") for stop in stops):
            route.setdefault("circuit", self._name or "1")
        if self._name:
            assume_height(route, self._name, run, stretch.start, self._assemblies)
        if run.declared:
            return route
        if stretch.start > 0:
            self._match_assembly_at_cut(stops[0], stops[1])
        if stretch.end < self._last:
            self._match_assembly_at_cut(stops[-1], stops[-2])
        assume_clamped(route, self._remarks)
        if "voltage_kv" not in settings:
            assume_voltage(route, first_record, self._default_route.voltage_kv, self._assemblies)
        return route

    def _values_from_the_run(self, stretch: _Stretch, settings: Node) -> Node:
        """What is known of the whole run, as far as it holds for this route."""
        route = copy_for_doubts(self._run.route)
        if stretch.start > 0:
            route = route.without([*settings, "azimuth_deg"])
        if self._name:
            route = route.only(_ROUTE_KEYS_OF_ALL_CIRCUITS)
            route["id"] += f" {_route_suffix(self._name)}"
        return route

    def _stop(self, index: int, stretch: _Stretch) -> Node:
        main = self._run.stops[index]
        stop = copy_for_doubts(self._records[index].stop)  # A stop at a cut is in two routes.
        stop.take("structure", main.structure, "id")
        if self._name:
            stop.fill(main.stop.only(_STOP_KEYS_OF_ALL_CIRCUITS))
            function = self._stated_function(index)
            if not function and "assembly" not in stop:
                function = self._function_of_assembly(index)
            if function:
                stop["function"] = function
        if index == stretch.start and index > 0:
            return as_start_of_route(stop)
        if index == stretch.end and index < self._last:
            return as_end_of_route(stop)
        if index == stretch.end and not self._run.declared:
            return stop.without(["stringing"])
        return stop

    def _match_assembly_at_cut(self, end: Node, next_to_it: Node) -> None:
        """Where three phases go on as two, the pole's assembly is that of only one side."""
        own = self._assemblies.named(end.get("assembly"))
        other = self._assemblies.named(next_to_it.get("assembly"))
        if own and other and _phase_count(own) != _phase_count(other):
            end.take("assembly", next_to_it)


def _has_wire(record: Record) -> bool | None:
    """Whether a row says that its circuit is there. None is for a row that leaves it blank."""
    if record.has_no_wire:
        return False
    if "conductor" in record.route or "phases" in record.route:
        return True
    return None


def _spans_with_wire(own: list[bool | None], main: list[bool | None], is_main: bool) -> list[bool]:
    """Which spans have a circuit, from `_has_wire` of its rows and of the main circuit's.

    The main circuit's rows, if any names a wire, show how the table is to be taken.
    """
    guide = main if any(main) else own
    # Where every row names its wires, a blank is none. Else it goes on as the row above.
    blank_is_none = not is_main and (guide is own or guide.count(None) <= 1)
    at_row = []
    above = is_main
    for has_wire in own:
        if has_wire is None:
            has_wire = above and not blank_is_none
        at_row.append(has_wire)
        above = has_wire
    if guide[-1] and not guide[0]:  # each row speaks of the span that arrives
        return at_row[1:]
    if guide[-1] and blank_is_none:  # each row speaks of its pole
        return _spans_between_poles(at_row)
    return at_row[:-1]


def _spans_between_poles(on_pole: list[bool]) -> list[bool]:
    """A span has a wire that is on both its poles. A pole that has it alone gives it the next."""
    spans = []
    on_previous = False
    for on_start, on_end in pairwise(on_pole):
        spans.append(on_start and (on_end or not on_previous))
        on_previous = on_start
    return spans


def _stretches(is_strung: list[bool], settings: list[Node]) -> list[_Stretch]:
    """The stretches of consecutive strung spans that share their settings."""
    stretches: list[_Stretch] = []
    for span, has_wire in enumerate(is_strung):
        if not has_wire:
            continue
        if span > 0 and is_strung[span - 1] and settings[span] is settings[span - 1]:
            stretches[-1] = _Stretch(stretches[-1].start, span + 1)
        else:
            stretches.append(_Stretch(span, span + 1))
    return stretches


def _move_to_span_ahead(rows: list[Node], keys: Iterable[str]) -> None:
    """What the first row leaves out and the last one gives is said of the span that arrives."""
    for key in list(keys):
        for end in (rows[0], rows[-1]):
            # Exports put a zero where there is no span. A telecom cable's 0 kV is in every row.
            if end.get(key) in _ZEROS and any(row.get(key) not in (None, *_ZEROS) for row in rows):
                del end[key]
        if key in rows[-1] and key not in rows[0]:
            move_up(rows, key)


def _move_results_to_span_ahead(records: list[Record]) -> None:
    stops = [record.stop for record in records]
    if not any(stop.get("reported") for stop in stops):
        return
    results = [stop.branch("reported") or Node(stop.origin("reported")) for stop in stops]
    _move_to_span_ahead(results, RESULTS_AHEAD)
    for stop, reported in zip(stops, results, strict=True):
        stop["reported"] = reported or None


def _changed_key(row: Node, before: dict[str, Any]) -> str | None:
    """The first key whose value a row changes. It is the stringing only if no other changes."""
    found = None
    for key, value in row.items():
        if key in before and not same_value(key, before[key], value):
            if key != "stringing":
                return key
            found = key
    return found


def _change_in(row: Node, key: str, before: Any) -> _Change:
    field_name = f"route.{key}"
    after = row[key]
    if key == "stringing":  # a mapping with one percentage
        field_name += f".{min(after)}"
        before = min(before.values())
        after = min(after.values())
    label = field_named(field_name).label
    words = Message(
        "routes.value_changes", label=label, before=_quoted(before), after=_quoted(after)
    )
    return _Change(row.place(key), words)


def _quoted(value: object) -> str:
    if isinstance(value, float):
        return quote(f"{value:g}")
    return quote(value)


def _route_suffix(circuit: str) -> str:
    role, _, number = circuit.partition(" ")
    if role in _ROUTE_SUFFIX_BY_ROLE:
        return _ROUTE_SUFFIX_BY_ROLE[role] + number
    return f"C{circuit}"


def _phase_count(assembly: Assembly) -> int:
    return sum(wire.role == "phase" for wire in assembly.wires)
