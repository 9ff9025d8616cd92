"""From the rows of structures to runs: the stops of each route, in order."""

import math
import re
from dataclasses import dataclass, field
from functools import lru_cache

from checker.catalog.kinds import Kind
from checker.common.problems import quote
from checker.common.schema import fold
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.cells.values import ExactName
from checker.readers.tables.fields import say
from checker.readers.tables.notation import NO_ROUTE, item_named

_SAME_M = 0.01
_SAME_DEG = 1e-7
_TOKEN = re.compile(r"[a-z]+|\d+")
_KINDS: dict[str, Kind] = {"pole": "poles", "conductor": "conductors", "assembly": "assemblies"}


@dataclass
class Run:
    route: Node
    """With `id` and whatever else is known of the whole route."""
    stops: list[Record] = field(default_factory=list)
    declared: bool = False
    """A route with a row in the sheet of routes is taken to the letter, as in YAML."""


def key_of(name: object) -> str:
    """`p3` and `P3` in a table are one structure."""
    return f"«{name}»" if isinstance(name, ExactName) else fold(str(name))


def name_of(record: Record) -> str:
    return key_of(record.name)


def same(key: str, first: object, second: object) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, abs_tol=_SAME_DEG if "itude_deg" in key else _SAME_M)
    if isinstance(first, str) and isinstance(second, str) and first != second:
        return _identity(key, first) == _identity(key, second)
    return first == second


@lru_cache(maxsize=1024)
def _identity(key: str, written: str) -> object:
    """`12/1030` and `PH 12x1050` are one pole."""
    known = item_named(_KINDS[key], written) if key in _KINDS else None
    return known or sorted(_TOKEN.findall(fold(written)))


def absorb(node: Node, other: Node, remarks: Remarks) -> None:
    """Add what a second row says of the same thing. The two must not disagree."""
    for key, value in other.items():
        if key not in node:
            node.take(key, other)
        elif key == "reported":  # results for another state, it may be: the first are audited
            node[key] = (value or {}) | (node[key] or {})
        elif isinstance(value, dict) and (inner := node.branch(key)) is not None:
            absorb(inner, Node(other.origin(key), value), remarks)
        elif key != "id" and not same(key, node[key], value):
            first, second = (f"{v:.12g}" if isinstance(v, float) else v for v in (node[key], value))
            cause = say("routes.disagree", value=second, other=first, place=node.place(key))
            remarks.refuse(other.place(key), cause)


def absorb_row(first: Record, second: Record, scopes: tuple[str, ...], remarks: Remarks) -> None:
    for circuit in ("", *second.circuits):
        for scope in scopes:
            absorb(first.of(circuit)[scope], second.of(circuit)[scope], remarks)


def runs_in(records: list[Record], name: str, known: set[str], remarks: Remarks) -> list[Run]:
    """`name` is for rows that name no route; `known` are the structures of earlier tables."""
    runs: dict[str, Run] = {}
    run, is_named = None, False
    for index, record in enumerate(records):
        if (route := record.value("route", "id")) is not None:
            if key_of(route) not in runs:
                runs[key_of(route)] = Run(record["route"].without(record["route"].keys() - {"id"}))
            run, is_named = runs[key_of(route)], True
        elif run is None:
            run = runs[key_of(name)] = Run(Node(record["route"].home, {"id": name}))
        following = records[index + 1] if index + 1 < len(records) else None
        if record.name is None:
            _between_stops(run, record, following, remarks)
            continue
        if run.stops and name_of(record) == name_of(run.stops[-1]):
            _second_row(run.stops[-1], record, remarks)
            continue
        if not is_named and following and _starts_again(run, record, known, remarks):
            route = f"R{len(runs) + 1}" if name == "R1" else f"{name} {len(runs) + 1}"
            last = run.stops[-1].name
            remarks.note(
                record["structure"].place("id"), say("routes.new_route", route=route, last=last)
            )
            run = runs[key_of(route)] = Run(Node(record["route"].home, {"id": route}))
        run.stops.append(record)
        known.add(name_of(record))
    return [run for run in runs.values() if run.stops]


def is_route(run: Run) -> bool:
    return key_of(run.route["id"]) != NO_ROUTE


def _span_ahead(record: Record) -> object:
    return record.value("stop", "span_m") or record.value("table", "span_m")


def _starts_again(run: Run, record: Record, known: set[str], remarks: Remarks) -> bool:
    if len(run.stops) < 2 or record.value("table", "span_behind_m"):
        return False
    last, ending = run.stops[-1], run.stops[-1].value("stop", "function")
    # Under a plain «Vano», each row may hold the span that arrives.
    arriving = run.stops[1].value("table", "span_m") and not _span_ahead(run.stops[0])
    if _span_ahead(record if arriving else last):
        return False
    if name_of(record) in known:
        return ending in (None, "terminal")
    if not ending == record.value("stop", "function") == "terminal":
        return False
    if not (_span_ahead(run.stops[0]) or arriving or run.stops[1].value("table", "span_behind_m")):
        remarks.refuse(record["stop"].place("function"), say("routes.two_terminals"))
    return True


def _between_stops(run: Run, record: Record, following: Record | None, remarks: Remarks) -> None:
    """A row with no name holds a guy of the row above, the span between two rows, or a total."""
    said = {scope for scope, node in record.nodes.items() if node.keys() - {"id", "no_wire"}}
    said |= {scope for scope, _ in record.parts}
    said |= {scope for own in record.circuits.values() for scope in ("route", "stop") if own[scope]}
    if not said:
        return
    place = record["structure"].place("id")
    if "structure" in said or not run.stops:
        remarks.refuse(place, say("routes.nameless"))
        return
    route = following and following.value("route", "id")
    goes_on = following and (route is None or key_of(route) == key_of(run.route["id"]))
    if said <= {"stop", "table"} and not goes_on:
        remarks.note(place, say("routes.total"))
    elif _span_ahead(record) and _span_ahead(run.stops[-1]):
        remarks.refuse(place, say("routes.nameless"))
    else:
        _second_row(run.stops[-1], record, remarks)


def _second_row(first: Record, second: Record, remarks: Remarks) -> None:
    if _span_ahead(first) and _span_ahead(second):
        name = quote(first.name)
        remarks.refuse(second["structure"].place("id"), say("routes.runs_twice", name=name))
        return
    absorb_row(first, second, ("structure", "stop", "route", "table"), remarks)
    first.parts += second.parts
