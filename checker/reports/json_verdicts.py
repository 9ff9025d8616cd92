"""A report's verdicts as JSON. Most of their text repeats, so each piece is encoded only once."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

import numpy as np
import orjson

from checker.network.table import Floats, Rows
from checker.verdicts.result import Report
from checker.verdicts.status import WORST_FIRST

_BATCH = 20_000  # keeps the pieces of a huge design in the processor's cache


def verdict_chunks(report: Report) -> Iterator[bytes]:
    """The list's items, with the keys of Verdict in its order."""

    @cache
    def elements(kind: str) -> list[bytes]:
        return [
            _members(element=e.label, kind=e.kind, route=e.route, structures=e.structures)
            for e in report.elements.of(kind)
        ]

    statuses = [_members(status=status) + b'"demand":' for status in WORST_FIRST]
    footings = {
        grounds: b",%b}" % _members(basis=basis, assumptions=assumptions, missing=missing)[:-1]
        for grounds, (basis, assumptions, missing) in report.footings.items()
    }
    first = True
    for rule, found in report.by_rule.items():
        if not len(found.row):
            continue
        names, demand, limit = report.shown(found)
        units = [b',%b"utilisation":' % _members(unit=unit) for unit in names]
        hypotheses = {name: _members(hypothesis=name) for name in set(found.hypothesis)}
        for start in range(0, len(found.row), _BATCH):
            some = slice(start, start + _BATCH)
            size = len(found.row[some])
            chunk = _woven(
                size,
                [b",{" + _members(rule=rule)] * size,
                _at(elements(found.kind), found.element[some]),
                map(hypotheses.__getitem__, found.hypothesis[some]),
                _at(statuses, found.status[some]),
                _numbers(demand[some]),
                [b',"limit":'] * size,
                _numbers(limit[some]),
                _at(units, found.comparison[some]),
                _numbers(found.utilisation[some]),
                map(footings.__getitem__, found.grounds[some]),
            )
            yield chunk[1:] if first else chunk
            first = False
    if report.unread:
        listed = orjson.dumps([verdict._asdict() for verdict in report.unread])[1:-1]
        yield listed if first else b"," + listed


def _members(**members: object) -> bytes:
    """Part of an object, ending in a comma."""
    return orjson.dumps(members)[1:-1] + b","


def _numbers(values: Floats) -> list[bytes]:
    """null for what is not finite."""
    listed = orjson.dumps(np.ascontiguousarray(values), option=orjson.OPT_SERIALIZE_NUMPY)
    return listed[1:-1].split(b",")


def _at(pieces: Sequence[bytes], places: Rows) -> Iterable[bytes]:
    return map(pieces.__getitem__, places.tolist())


def _woven(size: int, *columns: Iterable[bytes]) -> bytes:
    pieces = [b""] * (size * len(columns))
    for place, column in enumerate(columns):
        pieces[place :: len(columns)] = column
    return b"".join(pieces)
