"""From the rows of structures to runs: the stops of each route, in order."""

import math
import re
from dataclasses import dataclass, field

from checker.common.language import Text
from checker.common.problems import quote
from checker.common.schema import fold
from checker.readers.remarks import Remarks
from checker.readers.tables.notation import NO_ROUTE
from checker.readers.tables.table import Record
from checker.readers.tables.values import ExactName
from checker.readers.traced import Node

_SAME_M = 0.01
_SAME_DEG = 1e-7
_TOKEN = re.compile(r"[a-z]+|\d+")
_DISAGREE = Text(
    "{value} no coincide con {other}, dado para lo mismo en {place}",
    "{value} disagrees with {other}, given for the same thing at {place}",
)
_NAMELESS = Text("falta el nombre del apoyo", "the structure's name is missing")
_TWICE = Text(
    "el apoyo {name} está en dos filas seguidas, cada una con su vano",
    "structure {name} is in two rows running, each with its span",
)
_TOTAL = Text("fila sin apoyo, omitida como total", "row with no structure, skipped as a total")
_TWO_TERMINALS = Text(
    "entre dos terminales seguidos puede haber un vano o no haberlo: dígalo con una columna «Ruta»",
    "between two terminals running there may be a span or none: say which with a «Route» column",
)
_NEW_ROUTE = Text(
    "aquí empieza otra ruta, {route}: la anterior terminó en {last}",
    "another route, {route}, starts here: the one before ended at {last}",
)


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
    return key_of(record["structure"]["id"])


def same(key: str, first: object, second: object) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, abs_tol=_SAME_DEG if "itude_deg" in key else _SAME_M)
    if isinstance(first, str) and isinstance(second, str) and first != second:
        return sorted(_TOKEN.findall(fold(first))) == sorted(_TOKEN.findall(fold(second)))
    return first == second


def absorb(node: Node, other: Node, remarks: Remarks) -> None:
    """Add what a second row says of the same thing. The two must not disagree."""
    for key, value in other.items():
        if key not in node:
            node.take(key, other)
        elif isinstance(value, dict) and (inner := node.branch(key)) is not None:
            absorb(inner, Node(other.origin(key), value), remarks)
        elif key != "id" and not same(key, node[key], value):
            first, second = (f"{v:.12g}" if isinstance(v, float) else v for v in (node[key], value))
            cause = _DISAGREE.format(value=quote(second), other=quote(first), place=node.place(key))
            remarks.refuse(other.place(key), cause)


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
        if record.value("structure", "id") is None:
            _between_stops(run, record, following, remarks)
            continue
        if run.stops and name_of(record) == name_of(run.stops[-1]):
            _second_row(run.stops[-1], record, remarks)
            continue
        if not is_named and following and _starts_again(run, record, known, remarks):
            route = f"R{len(runs) + 1}" if name == "R1" else f"{name} {len(runs) + 1}"
            last = run.stops[-1]["structure"]["id"]
            remarks.note(record["structure"].place("id"), _NEW_ROUTE.format(route=route, last=last))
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
        remarks.refuse(record["stop"].place("function"), _TWO_TERMINALS)
    return True


def _between_stops(run: Run, record: Record, following: Record | None, remarks: Remarks) -> None:
    """A row with no name holds a guy of the row above, the span between two rows, or a total."""
    said = {scope for scope, node in record.nodes.items() if node.keys() - {"id"}}
    if not said:
        return
    place = record["structure"].place("id")
    if "structure" in said or not run.stops:
        remarks.refuse(place, _NAMELESS)
        return
    route = following and following.value("route", "id")
    goes_on = following and (route is None or key_of(route) == key_of(run.route["id"]))
    if said <= {"stop", "table"} and not goes_on:
        remarks.note(place, _TOTAL)
    elif _span_ahead(record) and _span_ahead(run.stops[-1]):
        remarks.refuse(place, _NAMELESS)
    else:
        _second_row(run.stops[-1], record, remarks)


def _second_row(first: Record, second: Record, remarks: Remarks) -> None:
    if _span_ahead(first) and _span_ahead(second):
        name = quote(first["structure"]["id"])
        remarks.refuse(second["structure"].place("id"), _TWICE.format(name=name))
        return
    for scope in ("structure", "stop", "route", "table"):
        absorb(first[scope], second[scope], remarks)
    first.parts += second.parts
