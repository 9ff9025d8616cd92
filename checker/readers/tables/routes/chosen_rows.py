"""Leaves out the rows that the `only` of the defaults does not choose, and all that hangs on them.

The plan of a table says which of its own rows are not chosen. Their structures and routes then go
from the other sheets too. A row that stays loses nothing by it: it still gets the conductor that it
took from the rows above, and it is never joined to a row that was not its neighbour.
A structure that stays, and that a span left out also reaches, gets a doubt about those wires.
"""

from dataclasses import dataclass, field

from checker.common.messages import Message
from checker.common.problems import Place
from checker.readers.doubts import add_doubt
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.selection import Selection
from checker.readers.tables.cells.records import Record, SheetTable
from checker.readers.tables.notation import function_of, looks_like
from checker.readers.tables.routes.merging import name_key, same_value, structure_key
from checker.readers.tables.routes.route_changes import routes_that_may_meet

_LONGEST_DOUBT = 200
_POSITION_KEYS = ("x_m", "y_m", "longitude_deg", "latitude_deg")
_SHORTHAND_OF_A_STRUCTURE = {"pole_length_m", "pole_class", "pole_count", "earthing", "power_kva"}
_KEYS_OF_THE_SPAN_AHEAD = ("span_m", "tensions_dan", "splice")
_KEYS_OF_AN_INNER_STOP = ("function", "deflection_deg")


def keep_chosen_rows(
    records: dict[SheetTable, list[Record]], selection: Selection, file: str, remarks: Remarks
) -> set[str]:
    """Take the rows that are not chosen out of each table's records, and say how many they were.

    It returns the `name_key`s of the structures that stay and have lost a span.
    """
    every_row = []
    for rows in records.values():
        every_row += rows
    routes = _routes_of_rows(records)
    left_out = _rows_left_out(every_row, routes)
    kept = [record for record in every_row if record not in left_out]
    declares_routes = any(table.plan.kind == "route" for table in records)
    with_spans_lost = set()
    for table, rows in records.items():
        if table.plan.kind in ("structure", "span"):
            with_spans_lost |= _beside_a_gap(rows, left_out, routes)
            if not declares_routes:
                with_spans_lost |= _at_a_change_of_route(rows, left_out)
            _close_gaps(rows, left_out, routes)
        records[table] = [record for record in rows if record not in left_out]
    with_spans_lost |= _complete_shared_structures(
        kept, [row for row in every_row if row in left_out]
    )

    words = Message(
        "routes.rows_left_out",
        choice=str(selection),
        rows=len(left_out),
        total=len(every_row),
        structures=len(_structures_in(every_row) - _structures_in(kept)),
    )
    remarks.warn(Place(file), words)
    return with_spans_lost


def doubt_lost_spans(
    structures: list[Node], with_spans_lost: set[str], selection: Selection
) -> None:
    """Keep these structures from passing without the load of the spans that were left out."""
    for structure in structures:
        if name_key(structure["id"]) in with_spans_lost:
            doubts = structure.branch("doubts")
            if doubts and doubts.get("wires"):
                both = f"{selection.what_is_left_out}; {doubts['wires']}"
                doubts["wires"] = both[:_LONGEST_DOUBT]
            else:
                add_doubt(structure, "wires", selection.what_is_left_out, structure, "id")


def _routes_of_rows(records: dict[SheetTable, list[Record]]) -> dict[Record, Node]:
    """For each row, the name of its route: its own, or else the one that it goes on with."""
    routes = {}
    for rows in records.values():
        route = None
        for record in rows:
            if route is None or "id" in record.route:
                route = record.route.only({"id"})
            routes[record] = route
    return routes


def _names_in(record: Record) -> list[object]:
    """The structures that a row speaks of."""
    if record.table.plan.kind == "span":
        return [record.shorthand[end] for end in ("start", "end") if end in record.shorthand]
    return [] if record.name is None else [record.name]


def _structures_in(rows: list[Record]) -> set[str]:
    keys: set[str] = set()
    for record in rows:
        keys.update(map(name_key, _names_in(record)))
    return keys


def _structures_gone(rows: list[Record], left_out: set[Record]) -> set[str]:
    """The structures that only rows left out speak of."""
    return _structures_in(rows) - _structures_in([row for row in rows if row not in left_out])


def _rows_left_out(rows: list[Record], routes: dict[Record, Node]) -> set[Record]:
    """The rows that are not chosen, and those of other sheets that are about the same things."""
    left_out = {record for record in rows if record.row in record.table.plan.left_out}
    chosen = [row for row in rows if row.table.plan.is_filtered and row not in left_out]
    others = [record for record in rows if not record.table.plan.is_filtered]
    left_out.update(_rows_of_routes_left_out(others, left_out, chosen, routes))

    staying = chosen
    if not _structures_in(chosen):  # The choice was made in the sheet of routes.
        staying = [row for row in others if row not in left_out and "id" in routes[row]]
    gone = _structures_in(list(left_out)) - _structures_in(staying)
    left_out.update(_rows_about(gone, others))
    return left_out | _emptied_routes(rows, left_out, routes)


def _emptied_routes(
    rows: list[Record], left_out: set[Record], routes: dict[Record, Node]
) -> set[Record]:
    """The rows of a sheet of routes whose structures have all been left out."""
    declared = [record for record in rows if record.table.plan.kind == "route"]
    staying = [row for row in rows if row not in left_out and row.table.plan.kind != "route"]
    return set(_rows_of_routes_left_out(declared, left_out, staying, routes))


def _rows_about(structures: set[str], rows: list[Record]) -> list[Record]:
    """The rows that speak of any of these structures."""
    found = []
    is_about_one = False
    for record in rows:
        names = _names_in(record)
        if names or record.table.plan.kind != "structure":  # else it adds to the row above
            is_about_one = not structures.isdisjoint(map(name_key, names))
        if is_about_one:
            found.append(record)
    return found


def _rows_of_routes_left_out(
    candidates: list[Record], left_out: set[Record], kept: list[Record], routes: dict[Record, Node]
) -> list[Record]:
    """The candidates that name a route which has rows left out, and none that is kept."""
    gone = {name_key(routes[record]["id"]) for record in left_out if routes[record]}
    gone -= {name_key(routes[record]["id"]) for record in kept if routes[record]}
    return [row for row in candidates if routes[row] and name_key(routes[row]["id"]) in gone]


def _beside_a_gap(
    rows: list[Record], left_out: set[Record], routes: dict[Record, Node]
) -> set[str]:
    """The structures of the rows that a span joins to a row of the same table that is left out."""
    keys = set()
    gone = _structures_gone(rows, left_out)
    last_by_route: dict[object, Record] = {}
    for record in rows:
        if record.name is None:
            continue
        above = last_by_route.get(routes[record].get("id"))
        last_by_route[routes[record].get("id")] = record
        if "previous" in record.shorthand:
            previous = name_key(record.shorthand["previous"])
            if record in left_out:
                keys.add(previous)
            elif previous in gone:
                keys.add(structure_key(record))
        elif above and (above in left_out) != (record in left_out) and _are_joined(above, record):
            keys.add(structure_key(above if record in left_out else record))
    return keys


def _at_a_change_of_route(rows: list[Record], left_out: set[Record]) -> set[str]:
    """The structures that end or start a route which may go on as one that is left out."""
    keys = set()
    for last, first in routes_that_may_meet(rows):
        if (last in left_out) != (first in left_out) and _are_joined(last, first):
            keys.add(structure_key(last if first in left_out else first))
    return keys


def _are_joined(above: Record, below: Record) -> bool:
    """Rows running are joined, unless spans do that or the first plainly ends its route."""
    if not above.table.plan.is_filtered:
        return False
    is_terminal = function_of(above.stop.get("function", "")) == "terminal"
    is_marked = looks_like("ends_section", above.shorthand.get("section_mark", ""))
    return bool(above.stop.get("span_m")) or not (is_terminal or is_marked)


@dataclass
class _RouteSoFar:
    """What the rows above have said of one route."""

    values_by_circuit: dict[str, Node] = field(default_factory=dict)
    """Its latest conductor, voltage and so on, which a blank cell goes on with."""
    last_kept: Record | None = None
    has_a_gap: bool = False
    """Whether some structure of it has been left out since `last_kept`."""


def _close_gaps(rows: list[Record], left_out: set[Record], routes: dict[Record, Node]) -> None:
    """Give the rows that stay what they took from those that go, and end a route at each gap."""
    named = [record for record in rows if record.name is not None]
    spans_arrive = bool(named) and not named[0].shorthand.get("span_m")
    gone = _structures_gone(rows, left_out)
    so_far_by_route: dict[object, _RouteSoFar] = {}
    follows_a_gap = False
    for record in rows:
        so_far = so_far_by_route.setdefault(routes[record].get("id"), _RouteSoFar())
        _remember_values(so_far, record)
        if record in left_out:
            follows_a_gap = True
            so_far.has_a_gap |= record.name is not None
            continue
        if follows_a_gap:
            record.route.fill(routes[record])
        follows_a_gap = False
        if record.name is not None:
            if _has_lost_its_span_behind(record, so_far, gone):
                _cut_before(record, so_far, spans_arrive)
            so_far.last_kept = record
            so_far.has_a_gap = False
    for so_far in so_far_by_route.values():
        if so_far.has_a_gap and so_far.last_kept:
            _end_route_at(so_far.last_kept, spans_arrive)


def _remember_values(so_far: _RouteSoFar, record: Record) -> None:
    for circuit, row in {"": record, **record.circuits}.items():
        values = row.route.without(("id", "azimuth_deg"))
        values.fill(so_far.values_by_circuit.get(circuit, values))
        so_far.values_by_circuit[circuit] = values


def _has_lost_its_span_behind(record: Record, so_far: _RouteSoFar, gone: set[str]) -> bool:
    """A row comes from the structure that it names as its previous, or else from the row above."""
    if "previous" in record.shorthand:
        return name_key(record.shorthand["previous"]) in gone
    return so_far.has_a_gap


def _cut_before(record: Record, so_far: _RouteSoFar, spans_arrive: bool) -> None:
    if so_far.last_kept:
        _end_route_at(so_far.last_kept, spans_arrive)
    record.shorthand["starts_route"] = True
    record.shorthand.pop("span_behind_m", None)
    if spans_arrive:
        record.shorthand.pop("span_m", None)
    for key in _KEYS_OF_AN_INNER_STOP:
        record.stop.pop(key, None)
    for circuit, row in {"": record, **record.circuits}.items():
        row.route.fill(so_far.values_by_circuit[circuit])


def _end_route_at(record: Record, spans_arrive: bool) -> None:
    if "table.previous" in record.table.columns:
        return  # Its branch may well go on in a later row.
    if not spans_arrive:
        record.shorthand.pop("span_m", None)
    record.nodes.pop("crossing", None)
    for row in (record, *record.circuits.values()):
        for key in (*_KEYS_OF_THE_SPAN_AHEAD, *_KEYS_OF_AN_INNER_STOP):
            row.stop.pop(key, None)


def _complete_shared_structures(kept: list[Record], left_out: list[Record]) -> set[str]:
    """Give a structure that stays what only a row left out says of it. Returns their keys."""
    in_kept_rows = _structures_in(kept)
    first_rows: dict[str, Record] = {}
    for record in kept:
        if record.table.plan.kind == "structure" and record.name is not None:
            first_rows.setdefault(structure_key(record), record)
    shared = set()
    for record in left_out:
        if record.table.plan.kind not in ("structure", "span"):
            continue
        for name in _names_in(record):
            own = first_rows.get(name_key(name))
            if name_key(name) not in in_kept_rows or (own and _stand_apart(own, record)):
                continue
            shared.add(name_key(name))
            if own and record.table.plan.kind == "structure":
                _fill_structure(own, record)
    return shared


def _stand_apart(one: Record, other: Record) -> bool:
    """Whether two rows of one name are two poles, as when each feeder numbers its own from 1."""
    keys = [key for key in _POSITION_KEYS if key in one.structure and key in other.structure]
    return not all(same_value(key, one.structure[key], other.structure[key]) for key in keys)


def _fill_structure(own: Record, other: Record) -> None:
    own.structure.fill(other.structure)
    own.shorthand.fill(other.shorthand.only(_SHORTHAND_OF_A_STRUCTURE))
    for scope in ("guy", "equipment"):
        if scope not in own.nodes and not any(part.scope == scope for part in own.parts):
            own.parts += [part for part in other.parts if part.scope == scope]
            if scope in other.nodes:
                own.nodes[scope] = other.nodes[scope]
