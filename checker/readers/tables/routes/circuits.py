"""From a run to routes: one for each circuit, cut where its wires stop or change."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import groupby, pairwise
from typing import Any

from checker.common.problems import Problem
from checker.design.routes import RouteSettings
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.fields import ONE_WIRE, field_named, say
from checker.readers.tables.notation import phrase, says
from checker.readers.tables.routes.assemblies import AssemblyResolver
from checker.readers.tables.routes.geometry import move_up
from checker.readers.tables.routes.runs import Run, absorb, same
from checker.readers.tables.routes.titles import voltages_kv

_LOWERED_M = 1.2  # the usual distance between the crossarms of two circuits
_APART_M = 0.3
_UNDERBUILD_M = 1.0  # an assembly that starts lower than this was drawn to go under another
_ROLES = {"shield": "guarda", "neutral": "neutro", "cable": "cable", "other": "BT"}
_RESULTS_AHEAD = ("ruling_span_m", "sag_m", "tension_dan", "catenary_m", "ground_clearance_m")
_RESULTS_OF_BOTH_SPANS = ("wind_span_m", "weight_span_m")
_OF_THE_SPAN_AHEAD = ("span_m", "tensions_dan", "profile", "crossings", "splice", "stringing")
_OF_ALL_CIRCUITS = ("span_m", "deflection_deg", "profile", "crossings")


class Circuits:
    def __init__(
        self, framing: AssemblyResolver, lent: RouteSettings | None, remarks: Remarks
    ) -> None:
        self._framing, self._remarks = framing, remarks
        self._clamped, self._lent_kv = bool(lent and lent.clamped), lent and lent.voltage_kv

    def routes_of(self, run: Run, azimuths: list[float] | None) -> list[Node]:
        """`azimuths` are those of the spans, where no coordinates give them."""
        if len(run.stops) == 1:
            place = run.stops[0]["structure"].place("id")
            self._remarks.refuse(place, say("routes.one_stop", route=run.route["id"]))
        routes = []
        for circuit in sorted({"", *(name for record in run.stops for name in record.circuits)}):
            records = [record.of(circuit) for record in run.stops]
            if not run.declared:
                _settle_results(records)
            strung = self._strung(run, records)
            settings, changes = self._settings(run, records)
            spans = groupby(range(len(strung)), key=lambda i: strung[i] and id(settings[i]))
            for number, own in enumerate((list(own) for key, own in spans if key), start=1):
                start, end = own[0], own[-1] + 1
                route = self._route(run, records, settings[start], start, end)
                route["id"] += f".{number}" * (number > 1)
                if start and azimuths is not None:
                    route["azimuth_deg"] = azimuths[start]
                if (cut := changes.get(start)) and strung[start - 1]:
                    self._remarks.note(cut.place, cut.cause + say("routes.cut", route=route["id"]))
                elif circuit:
                    first, last = (route["stops"][i]["structure"] for i in (0, -1))
                    words = say("routes.other_wires", route=route["id"], first=first, last=last)
                    self._remarks.note(route.place("conductor"), words)
                routes.append(route)
        return routes

    def _settings(self, run: Run, records: list[Record]) -> tuple[list[Node], dict[int, Problem]]:
        """What holds on each span, as one mapping while it does not change, and where it does."""
        rows = [record["route"].without(("id", "azimuth_deg")) for record in records]
        move_to_span_ahead(rows, rows[0].keys() | rows[-1].keys())
        settings, changes = [], {}
        current, stringing = Node(run.route.home), Node(run.route.home)
        for index, (row, record) in enumerate(zip(rows, records, strict=True)):
            before = current | stringing
            changed = [k for k in row if k in before and not same(k, before[k], row[k])]
            # Another stringing is only another section, where another wire is another route.
            key = min(changed, key="stringing".__eq__, default=None)
            if key and not record.value("table", "no_wire"):
                change = changes[index] = _change(row, key, before[key])
                if objection := self._objection(run, records, index, key == "stringing"):
                    self._remarks.refuse(change.place, change.cause + say(objection))
                current = current if key == "stringing" else current.without(row)
            if "stringing" in row:
                stringing.take("stringing", row)
            current.fill(row)
            if stringing and stringing["stringing"] != current["stringing"]:
                record["stop"].fill(stringing)
            settings.append(current)
        return settings, changes

    def _objection(self, run: Run, records: list[Record], index: int, is_stringing: bool) -> str:
        """To a change of wires or of stringing at a stop, which must then hold both sides."""
        record = records[index]
        is_clamped = self._clamped or record.table.plan.clamped or run.route.get("clamped")
        if index == len(records) - 1:
            return "routes.at_the_end"
        if records[index - 1].value("table", "no_wire") or (is_stringing and is_clamped):
            return ""
        function = self._function(run, record, index, is_stringing)
        if is_stringing and not function:
            record["stop"]["function"] = "anchor"
        return ("routes.not_clamped" if is_stringing else "routes.not_held") * (
            function in ("tangent", "angle")
        )

    def _function(self, run: Run, record: Record, index: int, by_code: bool = True) -> object:
        main = run.stops[index]
        stated = record.value("stop", "function") or main.value("stop", "function")
        framed = record if record.value("stop", "assembly") else main
        return stated or (self._framing.function_at(run, framed) if by_code else None)

    def _strung(self, run: Run, records: list[Record]) -> list[bool]:
        """Which spans a circuit has. The main one's rows show how the table is to be taken."""
        circuit = records[0].circuit
        own, main = (list(map(_has_wire, each)) for each in (records, run.stops))
        guide = main if any(main) else own
        if not circuit and not any(own) and not run.stops[0].table.circuits:
            return [True] * (len(own) - 1)
        # Where every row names its wires, a blank is none. Else it goes on as the row above.
        is_dense = bool(circuit) and (guide is own or guide.count(None) <= 1)
        said = [not circuit]
        for has in own:
            said.append(has if has is not None else said[-1] and not is_dense)
        if guide[-1] and not guide[0]:  # each row speaks of the span that arrives
            strung = said[2:]
        elif guide[-1] and is_dense:  # or of its pole
            strung = [said[i] and (said[i + 1] or not said[i - 1]) for i in range(1, len(own))]
        else:
            strung = said[1:-1]
        if role := circuit.rstrip(" 123456789"):
            number = circuit.partition(" ")[2]
            own_spans = pairwise(r.circuits.get(number, r) for r in run.stops)
            carried = map(partial(self._framing.carries, run, role), own_spans, records)
            return [has and not is_carried for has, is_carried in zip(strung, carried, strict=True)]
        return strung

    def _route(self, run: Run, records: list[Record], settings: Node, start: int, end: int) -> Node:
        circuit, table = records[0].circuit, records[start].table
        route = run.route.without([*settings, "azimuth_deg"] if start else ())
        if circuit:
            route = route.without(route.keys() - {"id", "azimuth_deg", "direction_unknown"})
            role, _, number = circuit.partition(" ")
            route["id"] += f" {_ROLES[role]}{number}" if role in _ROLES else f" C{circuit}"
        absorb(route, settings, self._remarks)
        route["stops"] = stops = list(self._stops(run, records, start, end))
        if table.plan.clamped:
            route.setdefault("clamped", True)
        if not run.declared and any(stop.get("reported") for stop in stops):
            route.setdefault("circuit", circuit or "1")
        if circuit:
            self._place(run, route, circuit, start)
        if not run.declared:
            self._reframe_cuts(stops, start > 0, end < len(records) - 1)
            self._clamp_unequal(route)
            if "voltage_kv" not in settings and circuit.partition(" ")[0] not in ONE_WIRE:
                self._name_voltage(route, records[start])
        return route

    def _reframe_cuts(self, stops: list[Node], *is_cut: bool) -> None:
        """Where three phases go on as two, the pole's assembly is the other side's."""
        for (end, inner), cut in zip((stops[:2], stops[:-3:-1]), is_cut, strict=True):
            assemblies = [self._framing.assembly(stop.get("assembly")) for stop in (end, inner)]
            phases = {sum(wire.role == "phase" for wire in a.wires) for a in assemblies if a}
            if cut and len(phases) > 1:
                end.take("assembly", inner)

    def _clamp_unequal(self, route: Node) -> None:
        """A designer who strings each span to its own force has taken each as a section."""
        for stop, ahead in pairwise(route["stops"]):
            before, after = (one.get("tensions_dan") or {} for one in (stop, ahead))
            differs = any(before[state] != after[state] for state in before.keys() & after.keys())
            if differs and ahead.get("function") is None and "clamped" not in route:
                route["clamped"] = True
                self._remarks.note(ahead.place("tensions_dan"), say("routes.each_span_strung"))

    def _name_voltage(self, route: Node, record: Record) -> None:
        """What its group's header, its name or its codes say comes before the defaults."""
        groups = (c.group for c in record.table.plan.columns if c.circuit == record.circuit)
        for words in (*dict.fromkeys(groups), *[route["id"]] * (not record.circuit)):
            if len(named_kv := voltages_kv(words or "")) == 1:
                route["voltage_kv"] = named_kv[0]
                return
        names = {node.get("assembly") for node in (route, *route["stops"])}
        assemblies = filter(None, map(self._framing.assembly, names))
        coded_kv = max((assembly.voltage_kv or 0 for assembly in assemblies), default=0)
        # A medium-voltage code with no suffix is 13.2 kV only for want of a word.
        if self._lent_kv and (0 < coded_kv < 1 <= self._lent_kv or coded_kv > 2 * self._lent_kv):
            route.setdefault("voltage_kv", coded_kv)

    def _stops(self, run: Run, records: list[Record], start: int, end: int) -> Iterator[Node]:
        for index in range(start, end + 1):
            main, stop = run.stops[index], records[index]["stop"].without()
            stop.take("structure", main["structure"], "id")
            if records[index].circuit:
                stop.fill(main["stop"].without(main["stop"].keys() - set(_OF_ALL_CIRCUITS)))
                if function := self._function(run, records[index], index, "assembly" not in stop):
                    stop["function"] = function
            # The designer's wind and weight spans at a cut cover both routes, and so fit neither.
            lost: tuple[str, ...] = ()
            if index == start > 0:
                lost = ("function", "deflection_deg", "back_support_dan", *_RESULTS_OF_BOTH_SPANS)
            elif index == end < len(records) - 1:
                lost = ("function", "deflection_deg", "ahead_support_dan", *_OF_THE_SPAN_AHEAD)
                lost += _RESULTS_AHEAD + _RESULTS_OF_BOTH_SPANS
            elif index == end and not run.declared:
                lost = ("stringing",)
            if lost and (reported := stop.branch("reported")):
                left = reported.without(lost)
                stop["reported"] = left if left.keys() - {"state"} else None
            yield stop.without(lost) if lost else stop

    def _place(self, run: Run, route: Node, circuit: str, start: int) -> None:
        """Give other wires than the main ones the place on the pole that the table leaves out."""
        stops, mains = route["stops"], run.stops[start:]
        names = [node["assembly"] for node in (route, *stops) if "assembly" in node]
        if assembly := ONE_WIRE.get(circuit.partition(" ")[0]):
            if assembly != "shield" and not names:  # under the circuits, and one under another
                others = {n for record in run.stops for n in record.circuits if n.isdigit()}
                step_m, number = mains[0].table.plan.lowered_m or _LOWERED_M, circuit[-1]
                lowered_m = step_m * len(others) + _APART_M * (number == "2")
                if assembly == "telecom" and not says("cable", phrase(route.get("conductor", ""))):
                    assembly, lowered_m = "neutral", lowered_m + 2 * _APART_M  # a power cable
                route.fill(Node(route.home, {"lowered_m": round(lowered_m, 2) or None}))
                route["lowered_assumed"] = True
            route.fill(Node(route.home, {"assembly": assembly, "voltage_kv": 0.0}))
            return
        if names:
            route.setdefault("assembly", names[0])
        own = self._framing.assembly(names[0]) if names else None
        is_low = own and min(wire.below_top_m for wire in own.wires) >= _UNDERBUILD_M
        if is_low or any(node.keys() & {"lowered_m", "height_m"} for node in (route, *stops)):
            return
        rank = int(circuit[-1]) - 1 if circuit.isdigit() else 1
        route["lowered_m"] = round((mains[0].table.plan.lowered_m or _LOWERED_M) * rank, 2)
        route["lowered_assumed"] = True
        for stop, main in zip(stops, mains, strict=False):
            if not names and (name := self._framing.name_at(run, main)):
                stop["assembly"] = name
            if isinstance(height_m := main.value("stop", "height_m"), float):
                stop.put("height_m", height_m - route["lowered_m"], main["stop"].origin("height_m"))


def move_to_span_ahead(rows: list[Node], keys: Iterable[str]) -> None:
    """What the first row leaves out and the last one gives is said of the span that arrives."""
    for key in list(keys):
        for end in (rows[0], rows[-1]):
            # Exports put a zero where there is no span. A telecom cable's 0 kV is in every row.
            if end.get(key) == 0 and any(row.get(key) for row in rows):
                del end[key]
        if key in rows[-1] and key not in rows[0]:
            move_up(rows, key)


def _settle_results(records: list[Record]) -> None:
    if any(record.value("stop", "reported") for record in records):
        stops = [record["stop"] for record in records]
        rows = [stop.branch("reported") or Node(stop.origin("reported")) for stop in stops]
        move_to_span_ahead(rows, _RESULTS_AHEAD)
        for stop, row in zip(stops, rows, strict=True):
            stop["reported"] = row or None


def _has_wire(record: Record) -> bool | None:
    if record.value("table", "no_wire"):
        return False
    return True if record["route"].keys() & {"conductor", "phases"} else None


def _change(row: Node, key: str, before: Any) -> Problem:
    name, values = f"route.{key}", [before, row[key]]
    if key == "stringing":
        name += f".{min(row[key])}"
        values = [min(stringing.values()) for stringing in values]
    first, second = (f"{value:g}" if isinstance(value, float) else value for value in values)
    words = say("routes.change", key=field_named(name).label, before=first, after=second)
    return Problem(row.place(key), words)
