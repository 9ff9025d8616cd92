"""Tables that say which structure comes before or after each one, or give a row to each span."""

from collections import defaultdict
from collections.abc import Iterable, Set
from itertools import pairwise

from checker.common.messages import Message
from checker.common.problems import quote
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.fields import say
from checker.readers.tables.routes.runs import Run, key_of, name_of


def ends_of(span: Record) -> tuple[str, str]:
    return key_of(span["table"]["start"]), key_of(span["table"]["end"])


def levels_of(spans: list[Record]) -> list[tuple[str, Node]]:
    """The structures whose ground the rows give at their ends."""
    levels = []
    for span in spans:
        for name, key in zip(ends_of(span), ("start_ground_m", "end_ground_m"), strict=True):
            if key in span["table"]:
                levels.append((name, Node(span["table"].home)))
                levels[-1][1].take("ground_m", span["table"], key)
    return levels


def whole_spans(records: list[Record], remarks: Remarks) -> list[Record]:
    """Those with both their ends, each with its route. A blank route is the row above's."""
    above = None
    for record in records:
        if "id" in record["route"]:
            above = record["route"]
        elif above is not None:
            record["route"].take("id", above)
        if len(lacking := {"start", "end"} - record["table"].keys()) == 1:
            remarks.refuse(record["table"].place(lacking.pop()), say("routes.one_end"))
    return [record for record in records if {"start", "end"} <= record["table"].keys()]


def chained(spans: list[Record], name: str) -> list[Record]:
    """Rows of spans, in any order, as rows of stops. At a fork the earlier row goes straight on."""
    touching: dict[tuple[object, str], list[Record]] = defaultdict(list)
    for span in spans:
        for end in ends_of(span):
            touching[span.value("route", "id"), end].append(span)
    left, stops, counts = set(spans), list[Record](), defaultdict[object, int](int)

    def following(span: Record, side: int) -> Record | None:
        """The span that goes on from its end (1), or that leads to its start (0)."""
        joint = ends_of(span)[side]
        others = [s for s in touching[span.value("route", "id"), joint] if s in left]
        others = [s for s in others if set(ends_of(s)) != set(ends_of(span))]
        in_line = [s for s in others if ends_of(s)[1 - side] == joint]
        # A row with an azimuth, an angle or a crossing cannot be read backward.
        if side and not in_line and len(others) == 1 and not _has_a_direction(turned := others[0]):
            aids, start = turned["table"], turned["table"].without()
            aids.take("start", start, "end")
            aids.take("end", start, "start")
            in_line = others
        conductor = span.value("route", "conductor")
        found = min(in_line, key=lambda s: s.value("route", "conductor") != conductor, default=None)
        left.discard(found)
        return found

    for first in (span for span in spans if span in left):
        left.remove(first)
        chain = [first]
        for side in (0, 1):
            chain.reverse()
            while joined := following(chain[-1], side):
                chain.append(joined)
        route = first.value("route", "id") or name
        counts[route] += 1
        label = f"R{counts[route]}" if route == "R1" else f"{route}-{counts[route]}"
        last = Record(chain[-1].table, chain[-1].row)
        for stop, span, end in (*((s, s, "start") for s in chain), (last, chain[-1], "end")):
            stop["structure"].take("id", span["table"], end)
            stop["route"]["id"] = label if counts[route] > 1 else route
            stops.append(stop)
        if counts[route] > 1:  # no row says at what height a branch leaves its pole
            chain[0]["route"]["lowered_assumed"] = True
    return stops


def _has_a_direction(span: Record) -> bool:
    return bool(span.parts) or "azimuth_deg" in span["route"] or "deflection_deg" in span["stop"]


def with_branches(
    records: list[Record], name: str, known: Set[str], remarks: Remarks
) -> list[Record]:
    """The rows, with one added for the pole that a branch leaves where only its next one names it.

    `name` is for rows that name no route; `known` are the structures of earlier tables.
    """
    named = [record for record in records if record.name is not None]
    names = known | {name_of(record) for record in named}
    steps = [(name_of(a), p) for a, b in pairwise(named) if (p := _linked(b, "previous")) in names]
    opens = bool(named) and _linked(named[0], "previous") in known
    if not opens and all(above == previous for above, previous in steps):
        return records
    # «Apoyo anterior» may also be the number that a pole used to have.
    if not opens and not any(above == previous for above, previous in steps):
        remarks.caution(named[0]["table"].place("previous"), say("routes.not_followed"))
        return records
    chains: list[tuple[str, list[Record]]] = []
    ends: dict[tuple[str, str], list[Record]] = {}
    chain: list[Record] = []
    seen, route = set(known), name
    for record in records:
        route = str(record.value("route", "id") or route)
        if record.name is None:
            chain.append(record)
            continue
        own, previous = name_of(record), _linked(record, "previous")
        if own in seen or previous not in names:
            # With nothing to follow, it goes on from the row above unless it repeats a pole.
            goes_on = (key for key, end in ends.items() if end is chain and key[0] == route)
            previous = next((end for _, end in goes_on if own == end or own not in seen), None)
        elif previous not in seen:
            _refuse(record, "previous", say("routes.listed_later"), remarks)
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
            _refuse(record, "next", say("routes.not_next"), remarks)


def _linked(record: Record, key: str) -> str | None:
    written = record.value("table", key)
    return None if written is None or key_of(written) == name_of(record) else key_of(written)


def _start_of(record: Record, route: str, remarks: Remarks) -> Record:
    aids, start = record["table"], Record(record.table, record.row)
    start["structure"].take("id", aids, "previous")
    words = say("routes.branch", name=quote(record.name), previous=quote(start.name), route=route)
    remarks.note(aids.place("previous"), words)
    return start


def _refuse(record: Record, key: str, cause: Message, remarks: Remarks) -> None:
    name, other = quote(record.name), quote(record["table"][key])
    remarks.refuse(record["table"].place(key), cause.format(name=name, other=other))
