"""Columns that say which structure comes before or after each one."""

from collections.abc import Iterable, Set
from itertools import pairwise

from checker.common.language import Text
from checker.common.problems import quote
from checker.readers.remarks import Remarks
from checker.readers.tables.cautions import caution
from checker.readers.tables.runs import Run, key_of, name_of
from checker.readers.tables.table import Record

_BRANCH = Text(
    "{name} viene de {previous}: ahí empieza otra ruta, {route}",
    "{name} comes from {previous}: another route, {route}, starts there",
)
_NOT_FOLLOWED = Text(
    "la columna del apoyo anterior no sigue el orden de las filas y no se usó: cada apoyo se unió"
    " al de la fila siguiente",
    "the column of previous structures does not follow the rows and was not used: each structure"
    " was joined to the next row's",
)
_LISTED_LATER = Text(
    "{name} viene de {other}, que está en una fila posterior: ordene las filas como la línea",
    "{name} comes from {other}, which is in a later row: put the rows in the line's order",
)
_NOT_NEXT = Text(
    "a {name} le sigue {other} según esta celda, pero no según las filas: ordénelas como la línea,"
    " o ignore la columna en «columns» de --defaults",
    "{name} is followed by {other} in this cell, but not in the rows: put them in the line's"
    " order, or ignore the column under «columns» in --defaults",
)


def with_branches(
    records: list[Record], name: str, known: Set[str], remarks: Remarks
) -> list[Record]:
    """The rows, with one added for the pole that a branch leaves where only its next one names it.

    `name` is for rows that name no route; `known` are the structures of earlier tables.
    """
    named = [record for record in records if record.value("structure", "id") is not None]
    names = known | {name_of(record) for record in named}
    steps = [(name_of(a), p) for a, b in pairwise(named) if (p := _linked(b, "previous")) in names]
    opens = bool(named) and _linked(named[0], "previous") in known
    if not opens and all(above == previous for above, previous in steps):
        return records
    # «Apoyo anterior» may also be the number that a pole used to have.
    if not opens and not any(above == previous for above, previous in steps):
        caution(remarks, named[0]["table"].place("previous"), _NOT_FOLLOWED)
        return records
    chains: list[tuple[str, list[Record]]] = []
    ends: dict[tuple[str, str], list[Record]] = {}
    chain: list[Record] = []
    seen, route = set(known), name
    for record in records:
        route = str(record.value("route", "id") or route)
        if record.value("structure", "id") is None:
            chain.append(record)
            continue
        own, previous = name_of(record), _linked(record, "previous")
        if own in seen or previous not in names:
            # With nothing to follow, it goes on from the row above unless it repeats a pole.
            goes_on = (key for key, end in ends.items() if end is chain and key[0] == route)
            previous = next((end for _, end in goes_on if own == end or own not in seen), None)
        elif previous not in seen:
            _refuse(record, "previous", _LISTED_LATER, remarks)
        if (found := ends.pop((route, previous or ""), None)) is None:
            taken = sum(of == route for of, _ in chains)
            label = f"{route}-{taken + 1}" if taken else route
            found = [_start_of(record, label, remarks)] if previous else []
            (found[0] if found else record)["route"]["id"] = label
            chains.append((route, found))
        if found:
            record["route"].pop("id", None)
        chain = ends[route, own] = found
        chain.append(record)
        seen.add(own)
    return [record for _, chain in chains for record in chain]


def check_next(runs: Iterable[Run], remarks: Remarks) -> None:
    stops = [run.stops for run in runs]
    spans = {(name_of(a), name_of(b)) for records in stops for a, b in pairwise(records)}
    names = {name_of(record) for records in stops for record in records}
    for record in (record for records in stops for record in records):
        if (ahead := _linked(record, "next")) in names and (name_of(record), ahead) not in spans:
            _refuse(record, "next", _NOT_NEXT, remarks)


def _linked(record: Record, key: str) -> str | None:
    written = record.value("table", key)
    return None if written is None or key_of(written) == name_of(record) else key_of(written)


def _start_of(record: Record, route: str, remarks: Remarks) -> Record:
    aids, start = record["table"], Record(record.table, record.row, {})
    start["structure"].put("id", aids["previous"], aids.origin("previous"))
    name, previous = quote(record["structure"]["id"]), quote(aids["previous"])
    words = _BRANCH.format(name=name, previous=previous, route=quote(route))
    remarks.note(aids.place("previous"), words)
    return start


def _refuse(record: Record, key: str, cause: Text, remarks: Remarks) -> None:
    name, other = quote(record["structure"]["id"]), quote(record["table"][key])
    remarks.refuse(record["table"].place(key), cause.format(name=name, other=other))
