"""Makes one structure of two names, where an alias of the defaults says that they are one.

Some programs cannot repeat a name, so a pole at which a branch starts is listed again as `N2A`.
"""

import math

from checker.readers.defaults import Defaults
from checker.readers.located_tree import Node
from checker.readers.tables.cells.records import Record, SheetTable
from checker.readers.tables.routes.merging import name_key, structure_key

_NAME_KEYS_OF_SHORTHAND = ("start", "end", "previous", "next")
_METRES_PER_UNIT = {"x_m": 1, "y_m": 1, "longitude_deg": 111_000, "latitude_deg": 111_000}
_SAME_POLE_M = 5.0
"""One pole that is surveyed twice may fall this far from itself. Any farther is refused."""


def join_twins(records: dict[SheetTable, list[Record]], defaults: Defaults) -> None:
    """Give each twin, wherever a row names it, the name of the structure that it stands for."""
    every_row = []
    for rows in records.values():
        every_row += rows
    cells = _name_cells(every_row)
    meant = defaults.twin_names([node[key] for node, key in cells])
    if not meant:
        return
    twin_rows = [record for record in every_row if record.name in meant]
    own_rows = [row for row in every_row if row.name is not None and row.name not in meant]
    for node, key in cells:
        node[key] = meant.get(node[key], node[key])
    _keep_one_position(own_rows, twin_rows)
    joined = set(map(name_key, meant.values()))
    for table, rows in records.items():
        records[table] = [record for record in rows if not _is_span_to_itself(record, joined)]


def _name_cells(rows: list[Record]) -> list[tuple[Node, str]]:
    """Where the rows hold the name of a structure."""
    cells = []
    for record in rows:
        if record.name is not None:
            cells.append((record.structure, "id"))
        shorthand = record.shorthand
        cells += [(shorthand, key) for key in _NAME_KEYS_OF_SHORTHAND if key in shorthand]
    return cells


def _keep_one_position(own_rows: list[Record], twin_rows: list[Record]) -> None:
    located = {}
    for record in own_rows:
        if record.structure.keys() & _METRES_PER_UNIT:
            located[structure_key(record)] = record.structure
    for twin in twin_rows:
        own = located.get(structure_key(twin))
        if own is not None and _distance_m(own, twin.structure) <= _SAME_POLE_M:
            for key in own.keys() & {*_METRES_PER_UNIT, "ground_m"}:
                twin.structure.pop(key, None)


def _distance_m(one: Node, other: Node) -> float:
    keys = [key for key in _METRES_PER_UNIT if key in one and key in other]
    return math.hypot(*((one[key] - other[key]) * _METRES_PER_UNIT[key] for key in keys))


def _is_span_to_itself(record: Record, joined: set[str]) -> bool:
    """Whether a row of spans only tied a twin to its structure."""
    if record.table.plan.kind != "span":
        return False
    start = name_key(record.shorthand.get("start"))
    return start in joined and start == name_key(record.shorthand.get("end"))
