"""Tells when two rows speak of the same thing, and merges what they say of it.

A structure may stand in several rows and sheets, and be spelled differently in each. Every such row
adds to what is known of it, and a row that contradicts another is refused.
"""

import math
import re
from functools import lru_cache

from checker.catalog.kinds import Kind
from checker.common.messages import Message
from checker.common.problems import quote
from checker.common.schema import fold
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record
from checker.readers.tables.cells.values import Doubtful, ExactName
from checker.readers.tables.notation import catalog_name

_SAME_FIGURE = 0.01
_SAME_POSITION_DEG = 1e-7
_TOKEN = re.compile(r"[a-z]+|\d+")
_CATALOG_KINDS: dict[str, Kind] = {
    "pole": "poles",
    "conductor": "conductors",
    "assembly": "assemblies",
}


def name_key(name: object) -> str:
    """What a structure or a route is looked up by. In a table, `p3` and `P3` are one structure."""
    if isinstance(name, ExactName):
        return f"«{name}»"
    return fold(str(name))


def structure_key(record: Record) -> str:
    """The `name_key` of a row's structure."""
    return name_key(record.name)


def same_value(key: str, first: object, second: object) -> bool:
    """Whether two values under a key mean the same, but for rounding or spelling."""
    if isinstance(first, float) and isinstance(second, float):
        tolerance = _SAME_POSITION_DEG if key in ("latitude_deg", "longitude_deg") else _SAME_FIGURE
        return math.isclose(first, second, abs_tol=tolerance)
    if isinstance(first, str) and isinstance(second, str) and first != second:
        return _identity(key, first) == _identity(key, second)
    return first == second


@lru_cache(maxsize=1024)
def _identity(key: str, written: str) -> object:
    """What the spellings of one item share: `12/1030` and `PH 12x1050` are one pole."""
    if key in _CATALOG_KINDS:
        name = catalog_name(_CATALOG_KINDS[key], written)
        if name:
            return name
    return sorted(_TOKEN.findall(fold(written)))


def merge_values(target: Node, other: Node, remarks: Remarks) -> None:
    """Add to a node what another says of the same thing, and refuse what it contradicts."""
    for key, value in other.items():
        if key not in target or isinstance(target[key], Doubtful):
            target.take(key, other)
        elif isinstance(value, Doubtful):
            continue
        elif key == "doubts":
            doubts = target.branch(key)
            if doubts is not None:
                doubts.fill(Node(other.origin(key), value))
        elif key == "reported":
            # The second results may be those of another state, so the first are the ones audited.
            target[key] = (value or {}) | (target[key] or {})
        else:
            _merge_given_twice(target, other, key, remarks)


def _merge_given_twice(target: Node, other: Node, key: str, remarks: Remarks) -> None:
    value = other[key]
    if isinstance(value, dict):
        branch = target.branch(key)
        if branch is not None:
            merge_values(branch, Node(other.origin(key), value), remarks)
            return
    if key != "id" and not same_value(key, target[key], value):
        cause = Message(
            "routes.values_disagree",
            value=_quoted(value),
            other=_quoted(target[key]),
            place=target.place(key),
        )
        remarks.refuse(other.place(key), cause)


def _quoted(value: object) -> str:
    if isinstance(value, float):
        return quote(f"{value:.12g}")
    return quote(value)


def merge_rows(target: Record, other: Record, scopes: tuple[str, ...], remarks: Remarks) -> None:
    """Merge these scopes of one row into another, for each of its circuits."""
    target.unread.fill(other.unread)
    for circuit in ("", *other.circuits):
        into = target.of_circuit(circuit)
        source = other.of_circuit(circuit)
        for scope in scopes:
            merge_values(into.node(scope), source.node(scope), remarks)
