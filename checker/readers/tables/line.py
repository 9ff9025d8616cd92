"""The structures and routes of a workbook, put together from its tables."""

from checker.common.language import Text
from checker.common.problems import quote, suggest
from checker.readers.defaults import Defaults
from checker.readers.remarks import Remarks, listed
from checker.readers.tables.aids import apply_aids
from checker.readers.tables.cautions import caution
from checker.readers.tables.circuits import routes_of
from checker.readers.tables.directions import Compass, settle_sides
from checker.readers.tables.fields import PARTS
from checker.readers.tables.geometry import settle_spans
from checker.readers.tables.headers import names_other_wires
from checker.readers.tables.links import check_next, with_branches
from checker.readers.tables.looks import is_mark
from checker.readers.tables.notation import function_of
from checker.readers.tables.runs import Run, absorb, is_route, key_of, name_of, runs_in
from checker.readers.tables.table import Record
from checker.readers.tables.titles import Mention, heed_titles
from checker.readers.traced import Node

_NO_PART = ("no", "0")
_ANGLE_FIELDS = frozenset({"stop.deflection_deg", "table.left_deg", "table.right_deg"})
_NO_STRUCTURE = Text("no hay ningún apoyo {name}", "there is no structure {name}")
_NO_NAME = Text(
    "falta el nombre de la ruta o del apoyo", "the route's or structure's name is missing"
)
_NO_STOPS = Text("ningún apoyo está en la ruta {name}", "no structure is on route {name}")
_NO_SPAN = Text("de {name} no sale ese vano", "no such span leaves {name}")
_WHICH_SPAN = Text(
    "de {name} salen varios vanos: diga la ruta o el apoyo siguiente",
    "several spans leave {name}: give the route or the next structure",
)
_SUPPLEMENT = Text(
    "esta hoja repite apoyos de otra: se leyó como más datos de ellos, no como otra ruta",
    "this sheet repeats another's structures: it was read as more data on them, not as a route",
)
_OTHER_NETWORK = Text(
    "esta hoja y {other} dan redes distintas sobre los mismos apoyos: dé a cada una su columna"
    " «Ruta», con su conductor, tensión y armado",
    "this sheet and {other} give different networks on the same structures: give each a «Route»"
    " column, with its conductor, voltage and assembly",
)
_SAME_NAMES = Text(
    "un nombre repetido en otra hoja es el mismo apoyo: si son otros, nómbrelos distinto; si es"
    " otro circuito, dé una columna «Ruta»; si la hoja no debe leerse, liste las demás en «sheets»"
    " de --defaults",
    "a name repeated in another sheet is the same structure: if they are others, name them apart;"
    " for another circuit, give a «Route» column; if the sheet is not to be read, list the others"
    " under «sheets» in --defaults",
)
_APART = Text(
    "esta hoja no comparte ningún apoyo con las anteriores y se leyó como otra línea: si las"
    " continúa, repita en su primera fila el apoyo del que sale, o ese vano no se revisa",
    "this sheet shares no structure with the earlier ones and was read as another line: if it"
    " continues them, repeat in its first row the pole that it leaves, or that span is not checked",
)
_STRAIGHT = Text(
    "no hay ángulos, azimuts ni coordenadas para {routes}: se tomó como línea recta, y un apoyo"
    " donde gire puede aparecer como que cumple sin cumplir",
    "there are no angles, azimuths or coordinates for {routes}: it was taken as a straight line,"
    " and a structure where it turns may pass wrongly",
)


class Line:
    def __init__(self, defaults: Defaults, remarks: Remarks) -> None:
        self._defaults, self._remarks = defaults, remarks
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
                self._remarks.refuse(route.place("id"), _NO_NAME)
            else:
                absorb(self._declared.setdefault(key_of(route["id"]), route), route, self._remarks)

    def add_structures(self, records: list[Record], name: str) -> None:
        """`name` is the route of the rows that give none."""
        lent = None if self._declared else self._defaults.settings.route
        apply_aids(records, lent.voltage_kv if lent else None, self._remarks)
        for record in records:
            self._understand(record)
        if len(self._declared) == 1 and not self._runs:
            name = next(iter(self._declared.values()))["id"]
        named = [record for record in records if record.value("structure", "id") is not None]
        known, problems = set(self._structures), len(self._remarks.problems)
        if named and all(self._visit_of(record) for record in named):
            self._add_supplement(named)
        else:
            records = with_branches(records, name, known, self._remarks)
            self._add_runs(records, name)
        if known and named:
            place = named[0].table.sheet.place()
            if not any(name_of(r) in known for r in records if r.value("structure", "id")):
                caution(self._remarks, place, _APART)
            elif len(self._remarks.problems) > problems:
                self._remarks.refuse(place, _SAME_NAMES)

    def _add_supplement(self, records: list[Record]) -> None:
        own, first = records[0].table, self._visit_of(records[0])[0][0].stops[0].table
        names = [table.sheet.name or "" for table in (own, first)]
        is_other = names_other_wires(names[0]) != names_other_wires(names[1])
        if is_other and own.filled & {"route.conductor", "route.voltage_kv", "stop.assembly"}:
            self._remarks.refuse(own.sheet.place(), _OTHER_NETWORK.format(other=quote(names[1])))
            return
        self._remarks.note(own.sheet.place(), _SUPPLEMENT)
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
                self._remarks.refuse(route.place("id"), _NO_STOPS.format(name=quote(route["id"])))
        lent = self._defaults.settings.route
        compass = Compass((lent and lent.azimuth_deg) or 0.0, self._remarks)
        runs = list(filter(is_route, self._runs.values()))
        check_next(runs, self._remarks)
        heed_titles(runs, elsewhere, lent, self._remarks)
        routes, straight = [], []
        for run in runs:
            mapped = all(
                {"x_m", "longitude_deg"} & self._structures[name_of(r)].keys() for r in run.stops
            )
            settle_spans(run, mapped, self._remarks)
            settle_sides(run, self._remarks)
            azimuths = None if mapped else compass.follow(run)
            if not mapped and _has_no_angles(run):
                straight.append(run)
            for record in run.stops[1:-1]:
                if is_mark(record["table"].get("anchor", "")):
                    record["stop"].setdefault("function", "anchor")
            if not run.declared:
                self._free_ends(run)
            routes += routes_of(run, azimuths, self._remarks)
        if straight:
            names = listed([quote(run.route["id"]) for run in straight])
            place = straight[0].stops[0].table.sheet.place()
            caution(self._remarks, place, _STRAIGHT.format(routes=names))
        return routes

    def _understand(self, record: Record) -> None:
        for scope in PARTS.keys() & record.nodes.keys():
            if all(
                value == 0 or str(value).lower() in _NO_PART for value in record[scope].values()
            ):
                del record.nodes[scope]
        self._defaults.rename(
            {scope: record[scope] for scope in ("structure", "stop", "route")} | record.nodes
        )
        record.parts = [(scope, record[scope]) for scope in PARTS if record.nodes.get(scope)]
        if isinstance(written := record.value("stop", "function"), str):
            record["stop"]["function"] = function_of(written) or written

    def _add_structure(self, record: Record) -> None:
        name, own = name_of(record), record["structure"]
        structure = self._structures.setdefault(name, own)
        if structure is not own:
            absorb(structure, own, self._remarks)
            own["id"] = structure["id"]
        if "order" in record["table"]:
            self._order[name] = record["table"]["order"]
        for scope, part in record.parts:
            owner_scope, key = PARTS[scope]
            owner = structure if owner_scope == "structure" else record["stop"]
            # A pole's transformer is written again on each of its routes, and is still one.
            if structure is own or part not in owner.get(key, ()):
                owner[key] = [*owner.get(key, ()), part]

    def _visit_of(self, record: Record) -> list[tuple[Run, int]]:
        route = record.value("route", "id")
        visits = self._visits.get(name_of(record), [])
        return [v for v in visits if route is None or key_of(route) == key_of(v[0].route["id"])]

    def _supplement(self, record: Record) -> None:
        run, index = self._visit_of(record)[0]
        for scope in ("stop", "route", "table"):
            absorb(run.stops[index][scope], record[scope], self._remarks)
        record.nodes["stop"] = run.stops[index]["stop"]
        self._add_structure(record)

    def _owner(self, record: Record, scope: str) -> Node | None:
        written, place = record.value("structure", "id"), record["structure"].place("id")
        if written is None:
            self._remarks.refuse(place, _NO_NAME)
        elif name_of(record) not in self._structures:
            hint = suggest(str(written), (node["id"] for node in self._structures.values()))
            self._remarks.refuse(place, _NO_STRUCTURE.format(name=quote(written)) + hint)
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
            cause = _WHICH_SPAN if starts else _NO_SPAN
            self._remarks.refuse(place, cause.format(name=quote(written)))
        return None

    def _free_ends(self, run: Run) -> None:
        """A row that repeats a pole at a route's end may repeat its angle on the other route."""
        for record in (run.stops[0], run.stops[-1]):
            if (
                len(self._visits[name_of(record)]) > 1
                or record.value("stop", "deflection_deg") == 0
            ):
                record["stop"].pop("deflection_deg", None)


def _has_no_angles(run: Run) -> bool:
    """Blanks mean straight only in a column that holds something."""
    inner = run.stops[1:-1]
    if not inner or any("deflection_deg" in record["stop"] for record in inner):
        return False
    return not _ANGLE_FIELDS & inner[0].table.filled
