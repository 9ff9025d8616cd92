"""Supplies what a table leaves unsaid of a circuit: its height, its voltage and its clamping.

`circuits.py` calls these on each route that it makes. A height that is assumed here is marked with
`lowered_assumed`, so that the verdicts that rest on it say so.
"""

from itertools import pairwise

from checker.common.messages import Message
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.fields import SINGLE_WIRE_ASSEMBLIES
from checker.readers.tables.notation import contains, phrase
from checker.readers.tables.routes.assemblies import AssemblyResolver
from checker.readers.tables.routes.runs import Run
from checker.readers.tables.routes.titles import voltages_kv

_BETWEEN_CIRCUITS_M = 1.2  # the usual distance between the crossarms of two circuits
_BETWEEN_WIRES_M = 0.3
_UNDERBUILD_M = 1.0  # an assembly that starts lower than this was drawn to go under another


def assume_height(
    route: Node, circuit: str, run: Run, start: int, assemblies: AssemblyResolver
) -> None:
    """Give other wires than the main ones their place on the pole, where the table gives none.

    `start` is the index in the run of the route's first stop.
    """
    main_rows = run.stops[start:]
    step_m = main_rows[0].table.plan.lowered_m or _BETWEEN_CIRCUITS_M
    if _is_single_wire(circuit):
        _place_single_wire(route, circuit, run, step_m)
        return
    names = _assembly_names(route)
    if names:
        known = [name for name in names if assemblies.named(name)]
        has_blanks = any("assembly" not in stop for stop in route["stops"])
        route.setdefault("assembly", known[0] if known and not has_blanks else names[0])
    if _has_its_own_height(route, assemblies):
        return
    circuits_above = int(circuit[-1]) - 1 if circuit.isdigit() else 1
    route["lowered_m"] = round(step_m * circuits_above, 2)
    route["lowered_assumed"] = True
    for stop, main in zip(route["stops"], main_rows, strict=False):
        main_assembly = assemblies.name_at(run, main)
        if main_assembly and not names:
            stop["assembly"] = main_assembly
        main_height_m = main.stop.get("height_m")
        if isinstance(main_height_m, float):
            stop.put("height_m", main_height_m - route["lowered_m"], main.stop.origin("height_m"))


def _is_single_wire(circuit: str) -> bool:
    return circuit.partition(" ")[0] in SINGLE_WIRE_ASSEMBLIES


def _assembly_names(route: Node) -> list[object]:
    """The assemblies that a route and its stops name, the route's first."""
    return [node["assembly"] for node in (route, *route["stops"]) if "assembly" in node]


def _has_its_own_height(route: Node, assemblies: AssemblyResolver) -> bool:
    assembly = assemblies.named(route.get("assembly"))
    if assembly and min(wire.below_top_m for wire in assembly.wires) >= _UNDERBUILD_M:
        return True
    return any("lowered_m" in node or "height_m" in node for node in (route, *route["stops"]))


def _place_single_wire(route: Node, circuit: str, run: Run, step_m: float) -> None:
    """A shield wire goes on top. A neutral or a cable goes under the circuits, a second lower."""
    assembly = SINGLE_WIRE_ASSEMBLIES[circuit.partition(" ")[0]]
    if assembly != "shield" and not _assembly_names(route):
        lowered_m = step_m * _count_lower_circuits(run)
        if circuit.endswith("2"):
            lowered_m += _BETWEEN_WIRES_M
        conductor = phrase(route.get("conductor", ""))
        if assembly == "telecom" and not contains("cable", conductor):
            assembly = "neutral"  # it is a power cable, which hangs as a neutral does
            lowered_m += 2 * _BETWEEN_WIRES_M
        route.fill(Node(route.home, {"lowered_m": round(lowered_m, 2) or None}))
        route["lowered_assumed"] = True
    route.fill(Node(route.home, {"assembly": assembly, "voltage_kv": 0.0}))


def _count_lower_circuits(run: Run) -> int:
    """How many circuits of phases a run has under its main one."""
    circuits: set[str] = set()
    for record in run.stops:
        circuits.update(record.circuits)
    return sum(map(str.isdigit, circuits))


def assume_voltage(
    route: Node, first_row: Record, default_kv: float | None, assemblies: AssemblyResolver
) -> None:
    """Take a voltage from the header of a circuit's group, its route's name or its assemblies.

    Any of these comes before the defaults.
    """
    circuit = first_row.circuit
    if _is_single_wire(circuit):
        return
    texts = [column.group for column in first_row.table.plan.columns if column.circuit == circuit]
    if not circuit:
        texts.append(route["id"] or "")
    for text in dict.fromkeys(texts):
        named_kv = voltages_kv(text)
        if len(named_kv) == 1:
            route["voltage_kv"] = named_kv[0]
            return
    if not default_kv:
        return
    coded_kv = _highest_coded_kv(route, assemblies)
    # A medium-voltage code with no suffix is 13.2 kV only for want of a word, so a code overrules
    # the defaults only where it is of another class altogether.
    is_low_voltage_code = 0 < coded_kv < 1 <= default_kv
    if is_low_voltage_code or coded_kv > 2 * default_kv:
        route.setdefault("voltage_kv", coded_kv)


def _highest_coded_kv(route: Node, assemblies: AssemblyResolver) -> float:
    """The highest voltage for which any assembly of a route is made, or 0 if none says."""
    highest_kv = 0.0
    for name in set(_assembly_names(route)):
        assembly = assemblies.named(name)
        if assembly and assembly.voltage_kv:
            highest_kv = max(highest_kv, assembly.voltage_kv)
    return highest_kv


def assume_clamped(route: Node, remarks: Remarks) -> None:
    """A designer who strings each span to its own force has taken each span as a section."""
    if "clamped" in route:
        return
    for stop, following in pairwise(route["stops"]):
        if following.get("function") is None and _tensions_differ(stop, following):
            route["clamped"] = True
            remarks.note(following.place("tensions_dan"), Message("routes.each_span_a_section"))
            return


def _tensions_differ(stop: Node, following: Node) -> bool:
    behind = stop.get("tensions_dan") or {}
    ahead = following.get("tensions_dan") or {}
    return any(behind[state] != ahead[state] for state in behind.keys() & ahead.keys())
