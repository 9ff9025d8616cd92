"""Puts the rows of all a workbook's sheets together as the structures and routes of one design.

`RouteBuilder` is first given the sheets, in the order in which its public methods stand here. Each
sheet adds runs, or adds data to the structures and spans of those before it. `routes` then
completes every run and turns it into routes.
"""

import math
from itertools import pairwise

from checker.catalog.catalog import Catalog
from checker.common.messages import Message
from checker.common.problems import join_names, quote, suggest
from checker.readers.column_plan import ReadingPlan
from checker.readers.defaults import Defaults
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record, RowPart, SheetTable
from checker.readers.tables.fields import PARTS
from checker.readers.tables.notation import NO_ROUTE, contains, looks_like, phrase
from checker.readers.tables.routes.assemblies import AssemblyResolver
from checker.readers.tables.routes.circuits import routes_of
from checker.readers.tables.routes.coordinates import drop_null_positions
from checker.readers.tables.routes.geometry import (
    Compass,
    apply_sides,
    has_no_angles,
    place_spans,
    states_a_length,
)
from checker.readers.tables.routes.links import (
    check_next_structures,
    ends_of,
    stops_from_spans,
    with_branches,
)
from checker.readers.tables.routes.merging import merge_rows, merge_values, name_key, structure_key
from checker.readers.tables.routes.note_reach import PlacedNote
from checker.readers.tables.routes.question_doubts import QuestionDoubts
from checker.readers.tables.routes.row_doubts import UnreadCellDoubts
from checker.readers.tables.routes.runs import Run, Visit, runs_in
from checker.readers.tables.routes.shorthand import apply_coded_cells, expand_shorthand
from checker.readers.tables.routes.strays import set_strays_aside
from checker.readers.tables.routes.taps import lower_taps
from checker.readers.tables.routes.titles import Mention, apply_titles_to_runs

_FIELDS_OF_A_NETWORK = {"route.conductor", "route.voltage_kv", "stop.assembly"}


class RouteBuilder:
    """The line as far as it has been read. Structures and routes are kept by their `name_key`."""

    def __init__(
        self, plan: ReadingPlan, defaults: Defaults, catalog: Catalog, remarks: Remarks
    ) -> None:
        self._defaults = defaults
        self._default_route = defaults.settings.route
        self._remarks = remarks
        self._assemblies = AssemblyResolver(plan, catalog, self._default_route, remarks)
        self._declared_routes: dict[str, Node] = {}
        self._runs: dict[str, Run] = {}
        self._structures: dict[str, Node] = {}
        self._visits: dict[str, list[Visit]] = {}
        """The stops of the runs at each structure."""
        self._order: dict[str, float] = {}
        """The place in the design's list that a column gives to each structure."""

    def declare_routes(self, records: list[Record]) -> None:
        """Take the rows of a sheet of routes."""
        for record in records:
            apply_coded_cells(record, self._defaults)
            self._defaults.apply_aliases(record.nodes)
            route = record.route
            if "id" in route:
                declared = self._declared_routes.setdefault(name_key(route["id"]), route)
                merge_values(declared, route, self._remarks)
            else:
                self._remarks.refuse(route.place("id"), Message("routes.name_missing"))

    def add_spans(self, spans: list[Record], default_name: str) -> None:
        """Take rows of spans that make routes. `default_name` is for those that name no route."""
        self._expand_shorthand(spans)
        elevations = _elevations_at_ends(spans)  # before any span is turned round
        self._add_runs(stops_from_spans(spans, default_name), default_name)
        self._add_elevations(elevations)

    def add_strays(self, records: list[Record]) -> None:
        """Take the rows of structures that are on no span of a table of spans."""
        self._expand_shorthand(records)
        for record in records:
            record.route["id"] = NO_ROUTE
            record.shorthand["is_on_no_span"] = True
        self._add_runs(records, NO_ROUTE)

    def add_structures(self, records: list[Record], default_name: str) -> None:
        """Take a sheet of structures. `default_name` is for the rows that name no route.

        A sheet whose structures are all on routes already only adds data to them.
        """
        self._expand_shorthand(records)
        if len(self._declared_routes) == 1 and not self._runs:
            (only_route,) = self._declared_routes.values()
            default_name = only_route["id"]
        named = [record for record in records if record.name is not None]
        known = set(self._structures)
        earlier_problems = len(self._remarks.problems)
        if named and all(map(self._visits_of, named)):
            self._add_to_known_stops(named)
        else:
            records = with_branches(records, default_name, known, self._remarks)
            self._add_runs(records, default_name)
        if not known or not named:
            return
        place = named[0].table.sheet.place()
        if not any(structure_key(record) in known for record in records if record.name):
            self._remarks.warn(place, Message("routes.sheet_is_another_line"))
        elif len(self._remarks.problems) > earlier_problems:
            self._remarks.refuse(place, Message("routes.names_repeated_across_sheets"))

    def describe_spans(self, spans: list[Record]) -> Record | None:
        """Take rows of spans that add data to the routes.

        If one of them is on no route, none is taken, and that one is returned.
        """
        known_starts = self._first_stop_by_span()
        starts = []
        for span in spans:
            start = known_starts.get(frozenset(ends_of(span)))
            if start is None:
                return span
            starts.append(start)
        if spans and self._refuses_as_another_network(spans[0].table, starts[0].table):
            return None
        self._expand_shorthand(spans)
        self._add_elevations(_elevations_at_ends(spans))
        for span, start in zip(spans, starts, strict=True):
            if "span_m" in span.shorthand:
                span.stop.take("span_m", span.shorthand)
            merge_rows(start, span, ("stop", "route"), self._remarks)
            for part in span.parts:
                _attach(part, start.stop)
        return None

    def add_parts(self, records: list[Record], scope: str) -> None:
        """Take a sheet of guys, equipment, loads, crossings or points of the ground."""
        for record in records:
            apply_coded_cells(record, self._defaults)
            self._defaults.apply_aliases(record.nodes)
            if scope not in record.nodes:
                continue
            owner = self._owner_of_part(record, PARTS[scope].owner)
            if owner is not None:
                _attach(RowPart(scope, record.nodes[scope]), owner)

    def structures(self) -> list[Node]:
        """The design's `structures`."""
        keys = sorted(self._structures, key=lambda key: self._order.get(key, math.inf))
        return [self._structures[key] for key in keys]

    def raise_doubts(self, notes: list[PlacedNote]) -> list[PlacedNote]:
        """Make doubts of the unread cells and of these notes. Return the notes that say more."""
        self._match_declared_routes()
        questions = QuestionDoubts(self._structures, self._visits, self._assemblies)
        unread_cells = UnreadCellDoubts(
            self._structures, self._visits, questions, self._defaults, self._remarks
        )
        for run in self._runs.values():
            unread_cells.raise_in(run)
        return [note for note in notes if questions.raise_from_note(note)]

    def routes(self, elsewhere: list[Mention]) -> list[Node]:
        """The design's `routes`. `elsewhere` is what the sheets that were not read mention."""
        drop_null_positions(list(self._structures.values()))
        runs = set_strays_aside(
            list(self._runs.values()), self._structures, self._defaults, self._remarks
        )
        check_next_structures(runs, self._remarks)
        apply_titles_to_runs(runs, elsewhere, self._default_route, self._remarks)
        self._assemblies.complete(self._visits)
        compass = Compass(self._default_azimuth_deg(), self._remarks)
        routes = []
        straight_runs = []
        for run in runs:
            has_coordinates = self._is_laid_out_by_coordinates(run)
            place_spans(run, has_coordinates, self._remarks)
            apply_sides(run, self._remarks)
            azimuths_deg = None
            if not has_coordinates:
                azimuths_deg = compass.follow(run)
                if has_no_angles(run):
                    straight_runs.append(run)
            _apply_anchor_marks(run)
            if not run.declared:
                self._drop_angles_at_ends(run)
            routes += routes_of(
                run, azimuths_deg, self._assemblies, self._default_route, self._remarks
            )
        lower_taps(routes, self._defaults)
        self._warn_of_straight_runs(straight_runs)
        return routes

    # Taking the sheets

    def _expand_shorthand(self, records: list[Record]) -> None:
        default_kv = None
        # A sheet of routes may give another voltage than the default, and is not yet applied.
        if self._default_route and not self._declared_routes:
            default_kv = self._default_route.voltage_kv
        expand_shorthand(records, self._defaults, default_kv, self._remarks)

    def _add_runs(self, records: list[Record], default_name: str) -> None:
        """Add the runs of these rows. One that has the name of an earlier run goes on from it."""
        for found in runs_in(records, default_name, set(self._structures), self._remarks):
            run = self._runs.setdefault(name_key(found.route["id"]), Run(found.route))
            for record in found.stops:
                self._add_structure(record, record.stop)
                visit = Visit(run, len(run.stops))
                self._visits.setdefault(structure_key(record), []).append(visit)
                run.stops.append(record)

    def _add_structure(self, record: Record, stop: Node) -> None:
        """Add what a row says of its structure. The row's crossings go to `stop`."""
        key = structure_key(record)
        is_new = key not in self._structures
        structure = self._structures.setdefault(key, record.structure)
        if not is_new:
            merge_values(structure, record.structure, self._remarks)
            record.structure["id"] = structure["id"]
        if "order" in record.shorthand:
            self._order[key] = record.shorthand["order"]
        # A pole's transformer is written again on each of its routes, and is still one.
        on_the_pole = [*structure.get("guys", ()), *structure.get("equipment", ())]
        for part in record.parts:
            if is_new or part.values not in on_the_pole:
                _attach(part, structure if PARTS[part.scope].owner == "structure" else stop)

    def _add_elevations(self, elevations: list[tuple[str, Node]]) -> None:
        for key, elevation in elevations:
            merge_values(self._structures[key], elevation, self._remarks)

    def _add_to_known_stops(self, records: list[Record]) -> None:
        table = records[0].table
        earlier_table = self._visits_of(records[0])[0].run.stops[0].table
        if self._refuses_as_another_network(table, earlier_table):
            return
        self._remarks.note(table.sheet.place(), Message("routes.sheet_adds_data"))
        for record in records:
            earlier = self._visits_of(record)[0].record
            merge_rows(earlier, record, ("stop", "route", "table"), self._remarks)
            self._add_structure(record, earlier.stop)

    def _refuses_as_another_network(self, table: SheetTable, earlier: SheetTable) -> bool:
        """Refuse a second circuit's sheet, which would be lost if it were taken as more data."""
        if not _is_another_network(table, earlier):
            return False
        cause = Message("routes.sheet_is_another_network", other=quote(earlier.sheet.name or ""))
        self._remarks.refuse(table.sheet.place(), cause)
        return True

    def _visits_of(self, record: Record) -> list[Visit]:
        """The stops at a row's structure, on the row's route if it names one."""
        visits = self._visits.get(structure_key(record), [])
        route = record.route.get("id")
        if route is None:
            return visits
        return [visit for visit in visits if name_key(visit.run.route["id"]) == name_key(route)]

    def _first_stop_by_span(self) -> dict[frozenset[str], Record]:
        starts = {}
        for run in self._runs.values():
            for start, end in pairwise(run.stops):
                starts[frozenset((structure_key(start), structure_key(end)))] = start
        return starts

    def _owner_of_part(self, record: Record, owner_scope: str) -> Node | None:
        """The structure or the stop that a part's row names. If there is none, it is refused."""
        place = record.structure.place("id")
        if record.name is None:
            self._remarks.refuse(place, Message("routes.name_missing"))
            return None
        name = quote(record.name)
        if structure_key(record) not in self._structures:
            hint = suggest(str(record.name), (each["id"] for each in self._structures.values()))
            self._remarks.refuse(place, Message("routes.no_such_structure", name=name) + hint)
            return None
        if owner_scope == "structure":
            return self._structures[structure_key(record)]
        starts = self._starts_of_spans_meant(record)
        if len(starts) == 1:
            return starts[0]
        if starts:
            self._remarks.refuse(place, Message("routes.several_spans_leave", name=name))
        else:
            self._remarks.refuse(place, Message("routes.no_such_span", name=name))
        return None

    def _starts_of_spans_meant(self, record: Record) -> list[Node]:
        """The stops at a row's structure whose span ahead fits its route and its next structure."""
        wanted = record.shorthand.get("next")
        starts = []
        for visit in self._visits_of(record):
            if visit.is_last:
                continue
            following = visit.run.stops[visit.position + 1]
            if wanted is None or name_key(wanted) == structure_key(following):
                starts.append(visit.record.stop)
        return starts

    # Completing the runs

    def _match_declared_routes(self) -> None:
        for key, route in self._declared_routes.items():
            if key in self._runs:
                self._runs[key].route = route
                self._runs[key].declared = True
            else:
                cause = Message("routes.route_without_structures", name=quote(route["id"]))
                self._remarks.refuse(route.place("id"), cause)

    def _default_azimuth_deg(self) -> float:
        if self._default_route is None:
            return 0.0
        return self._default_route.azimuth_deg or 0.0

    def _is_laid_out_by_coordinates(self, run: Run) -> bool:
        """Whether a run's poles have coordinates. Some may lack them, if no row gives a span."""
        placed = sum(map(self._has_coordinates, run.stops))
        if placed == len(run.stops):
            return True
        return placed > 1 and not any(map(states_a_length, run.stops))

    def _has_coordinates(self, record: Record) -> bool:
        structure = self._structures[structure_key(record)]
        return "x_m" in structure or "longitude_deg" in structure

    def _drop_angles_at_ends(self, run: Run) -> None:
        """A row that repeats a pole at a route's end may repeat its angle on the other route."""
        for record in (run.stops[0], run.stops[-1]):
            is_shared = len(self._visits[structure_key(record)]) > 1
            if is_shared or record.stop.get("deflection_deg") == 0:
                record.stop.pop("deflection_deg", None)

    def _warn_of_straight_runs(self, runs: list[Run]) -> None:
        if runs:
            names = join_names([quote(run.route["id"]) for run in runs])
            place = runs[0].stops[0].table.sheet.place()
            self._remarks.warn(place, Message("routes.taken_as_straight", routes=names))


def _attach(part: RowPart, owner: Node) -> None:
    """Add a part to its list in a structure or a stop."""
    key = PARTS[part.scope].key
    owner[key] = [*owner.get(key, ()), part.values]


def _elevations_at_ends(spans: list[Record]) -> list[tuple[str, Node]]:
    """The `ground_m` that rows of spans give for their ends, each after its structure's key."""
    elevations = []
    for span in spans:
        start, end = ends_of(span)
        for structure, key in ((start, "start_ground_m"), (end, "end_ground_m")):
            if key in span.shorthand:
                elevation = Node(span.shorthand.home)
                elevation.take("ground_m", span.shorthand, key)
                elevations.append((structure, elevation))
    return elevations


def _is_another_network(table: SheetTable, earlier: SheetTable) -> bool:
    """Whether a sheet that repeats another's structures gives other wires on them."""
    if not table.filled & _FIELDS_OF_A_NETWORK:
        return False
    if _is_named_for_other_wires(table) != _is_named_for_other_wires(earlier):
        return True
    is_named_as_a_route = looks_like("route_title", table.sheet.name or "")
    return bool(is_named_as_a_route) and "route.conductor" in earlier.filled


def _is_named_for_other_wires(table: SheetTable) -> bool:
    return bool(contains("shield|neutral|cable|other", phrase(table.sheet.name or "")))


def _apply_anchor_marks(run: Run) -> None:
    """Some tables have no column of functions, and only mark their anchors with an X."""
    for record in run.stops[1:-1]:
        if "anchor" in record.shorthand and looks_like("mark", record.shorthand["anchor"]):
            record.stop.setdefault("function", "anchor")
