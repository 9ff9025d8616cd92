"""The fourth step: the structures and routes of a workbook, put together from its records."""

from itertools import pairwise

from checker.catalog.catalog import Catalog
from checker.common.problems import quote, suggest
from checker.readers.column_plan import ReadingPlan
from checker.readers.defaults import Defaults
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks, join_names
from checker.readers.tables.cells.records import Record
from checker.readers.tables.fields import PARTS, say
from checker.readers.tables.notation import looks, phrase, says
from checker.readers.tables.routes.assemblies import AssemblyResolver
from checker.readers.tables.routes.circuits import Circuits
from checker.readers.tables.routes.geometry import Compass, settle_sides, settle_spans
from checker.readers.tables.routes.links import (
    chained,
    check_next,
    ends_of,
    levels_of,
    with_branches,
)
from checker.readers.tables.routes.runs import (
    Run,
    absorb,
    absorb_row,
    is_route,
    key_of,
    name_of,
    runs_in,
)
from checker.readers.tables.routes.shorthand import spell_out
from checker.readers.tables.routes.titles import Mention, heed_titles

_ANGLE_FIELDS = frozenset({"stop.deflection_deg", "table.left_deg", "table.right_deg"})


class RouteBuilder:
    def __init__(
        self, plan: ReadingPlan, defaults: Defaults, catalog: Catalog, remarks: Remarks
    ) -> None:
        self._defaults, self._remarks = defaults, remarks
        self._framing = AssemblyResolver(plan, catalog, defaults.settings.route, remarks)
        self._structures: dict[str, Node] = {}
        self._order: dict[str, float] = {}
        self._declared: dict[str, Node] = {}
        self._runs: dict[str, Run] = {}
        self._visits: dict[str, list[tuple[Run, int]]] = {}

    def declare_routes(self, records: list[Record]) -> None:
        for record in records:
            self._defaults.rename(record.nodes)
            route = record["route"]
            if "id" not in route:
                self._remarks.refuse(route.place("id"), say("routes.no_name"))
            else:
                absorb(self._declared.setdefault(key_of(route["id"]), route), route, self._remarks)

    def add_structures(self, records: list[Record], name: str) -> None:
        """`name` is the route of the rows that give none."""
        self._spell_out(records)
        if len(self._declared) == 1 and not self._runs:
            name = next(iter(self._declared.values()))["id"]
        named = [record for record in records if record.name is not None]
        known, problems = set(self._structures), len(self._remarks.problems)
        if named and all(self._visit_of(record) for record in named):
            self._add_supplement(named)
        else:
            records = with_branches(records, name, known, self._remarks)
            self._add_runs(records, name)
        if known and named:
            place = named[0].table.sheet.place()
            if not any(name_of(r) in known for r in records if r.name):
                self._remarks.caution(place, say("routes.apart"))
            elif len(self._remarks.problems) > problems:
                self._remarks.refuse(place, say("routes.same_names"))

    def add_spans(self, spans: list[Record], name: str) -> None:
        """Rows of spans that make the routes."""
        self._spell_out(spans)
        levels = levels_of(spans)
        self._add_runs(chained(spans, name), name)
        self._add_levels(levels)

    def describe_spans(self, spans: list[Record]) -> Record | None:
        """Rows of spans that add to the routes. If one of them is on no route, none is taken."""
        runs = self._runs.values()
        known = {frozenset(map(name_of, p)): p[0] for run in runs for p in pairwise(run.stops)}
        if stray := next((span for span in spans if frozenset(ends_of(span)) not in known), None):
            return stray
        if spans and self._is_another_network(spans[0], known[frozenset(ends_of(spans[0]))]):
            return None
        self._spell_out(spans)
        self._add_levels(levels_of(spans))
        for span in spans:
            start = known[frozenset(ends_of(span))]
            if "span_m" in span["table"]:
                span["stop"].take("span_m", span["table"])
            absorb_row(start, span, ("stop", "route"), self._remarks)
            for scope, part in span.parts:
                start["stop"][PARTS[scope][1]] = [*start["stop"].get(PARTS[scope][1], ()), part]
        return None

    def _spell_out(self, records: list[Record]) -> None:
        lent = None if self._declared else self._defaults.settings.route
        spell_out(records, self._defaults, lent.voltage_kv if lent else None, self._remarks)

    def _add_levels(self, levels: list[tuple[str, Node]]) -> None:
        for name, level in levels:
            absorb(self._structures[name], level, self._remarks)

    def _is_another_network(self, record: Record, earlier: Record) -> bool:
        """Taken as more on the first, a second circuit's sheet would be lost. It is refused."""
        own, names = record.table, [r.table.sheet.name or "" for r in (record, earlier)]
        is_other = len({not says("shield|neutral|cable|other", phrase(n)) for n in names}) > 1
        is_other |= (
            bool(looks("route_title", names[0])) and "route.conductor" in earlier.table.filled
        )
        is_other &= bool(own.filled & {"route.conductor", "route.voltage_kv", "stop.assembly"})
        if is_other:
            self._remarks.refuse(own.sheet.place(), say("routes.other_network", other=names[1]))
        return is_other

    def _add_supplement(self, records: list[Record]) -> None:
        if self._is_another_network(records[0], self._visit_of(records[0])[0][0].stops[0]):
            return
        self._remarks.note(records[0].table.sheet.place(), say("routes.supplement"))
        for record in records:
            self._supplement(record)

    def _add_runs(self, records: list[Record], name: str) -> None:
        for run in runs_in(records, name, set(self._structures), self._remarks):
            stops, run.stops = run.stops, []
            run = self._runs.setdefault(key_of(run.route["id"]), run)
            for record in stops:
                self._add_structure(record)
                self._visits.setdefault(name_of(record), []).append((run, len(run.stops)))
                run.stops.append(record)

    def add_parts(self, records: list[Record], scope: str) -> None:
        owner_scope, key = PARTS[scope]
        for record in records:
            self._defaults.rename(record.nodes)
            if scope in record.nodes and (owner := self._owner(record, owner_scope)) is not None:
                owner[key] = [*owner.get(key, ()), record[scope]]

    def structures(self) -> list[Node]:
        names = sorted(self._structures, key=lambda name: self._order.get(name, float("inf")))
        return [self._structures[name] for name in names]

    def routes(self, elsewhere: list[Mention]) -> list[Node]:
        """`elsewhere` is what the sheets that were not read say of conductors and voltages."""
        for key, route in self._declared.items():
            if run := self._runs.get(key):
                run.route, run.declared = route, True
            else:
                self._remarks.refuse(route.place("id"), say("routes.no_stops", name=route["id"]))
        lent = self._defaults.settings.route
        compass = Compass((lent and lent.azimuth_deg) or 0.0, self._remarks)
        runs = list(filter(is_route, self._runs.values()))
        check_next(runs, self._remarks)
        heed_titles(runs, elsewhere, lent, self._remarks)
        circuits, routes, straight = Circuits(self._framing, lent, self._remarks), [], []
        self._framing.settle(self._visits)
        for run in runs:
            poles = (self._structures[name_of(record)] for record in run.stops)
            mapped = all("x_m" in pole or "longitude_deg" in pole for pole in poles)
            settle_spans(run, mapped, self._remarks)
            settle_sides(run, self._remarks)
            azimuths = None if mapped else compass.follow(run)
            if not mapped and _has_no_angles(run):
                straight.append(run)
            for record in run.stops[1:-1]:
                if "anchor" in record["table"] and looks("mark", record["table"]["anchor"]):
                    record["stop"].setdefault("function", "anchor")
            if not run.declared:
                self._free_ends(run)
            routes += circuits.routes_of(run, azimuths)
        if straight:
            names = join_names([quote(run.route["id"]) for run in straight])
            place = straight[0].stops[0].table.sheet.place()
            self._remarks.caution(place, say("routes.straight", routes=names))
        return routes

    def _add_structure(self, record: Record) -> None:
        name, own = name_of(record), record["structure"]
        structure = self._structures.setdefault(name, own)
        if structure is not own:
            absorb(structure, own, self._remarks)
            own["id"] = structure["id"]
        if "order" in record["table"]:
            self._order[name] = record["table"]["order"]
        # A pole's transformer is written again on each of its routes, and is still one.
        hung = [*structure.get("guys", ()), *structure.get("equipment", ())]
        for scope, part in record.parts:
            owner_scope, key = PARTS[scope]
            owner = structure if owner_scope == "structure" else record["stop"]
            if structure is own or part not in hung:
                owner[key] = [*owner.get(key, ()), part]

    def _visit_of(self, record: Record) -> list[tuple[Run, int]]:
        route = record.value("route", "id")
        visits = self._visits.get(name_of(record), [])
        return [v for v in visits if route is None or key_of(route) == key_of(v[0].route["id"])]

    def _supplement(self, record: Record) -> None:
        run, index = self._visit_of(record)[0]
        absorb_row(run.stops[index], record, ("stop", "route", "table"), self._remarks)
        record.nodes["stop"] = run.stops[index]["stop"]
        self._add_structure(record)

    def _owner(self, record: Record, scope: str) -> Node | None:
        written, place = record.name, record["structure"].place("id")
        if written is None:
            self._remarks.refuse(place, say("routes.no_name"))
        elif name_of(record) not in self._structures:
            hint = suggest(str(written), (node["id"] for node in self._structures.values()))
            self._remarks.refuse(place, say("routes.no_structure", name=written) + hint)
        elif scope == "structure":
            return self._structures[name_of(record)]
        else:
            ahead = record.value("table", "next")
            starts = [
                run.stops[index]["stop"]
                for run, index in self._visit_of(record)
                for following in run.stops[index + 1 : index + 2]
                if ahead is None or key_of(ahead) == name_of(following)
            ]
            if len(starts) == 1:
                return starts[0]
            cause = say("routes.line_which_span") if starts else say("routes.no_span")
            self._remarks.refuse(place, cause.format(name=quote(written)))
        return None

    def _free_ends(self, run: Run) -> None:
        """A row that repeats a pole at a route's end may repeat its angle on the other route."""
        for record in (run.stops[0], run.stops[-1]):
            is_shared = len(self._visits[name_of(record)]) > 1
            if is_shared or record.value("stop", "deflection_deg") == 0:
                record["stop"].pop("deflection_deg", None)


def _has_no_angles(run: Run) -> bool:
    """Blanks mean straight only in a column that holds something."""
    inner = run.stops[1:-1]
    if not inner or any("deflection_deg" in record["stop"] for record in inner):
        return False
    return not _ANGLE_FIELDS & inner[0].table.filled
