"""Writes a report's verdicts as JSON, straight from their arrays, for `json_result`.

A large design has hundreds of thousands of verdicts, and most of their text repeats. So no dict is
built for any of them: each distinct piece, such as `"status":"pass",`, is encoded once, and the
pieces are then interleaved. The keys are the fields of `Verdict`, in its order.
"""

from collections.abc import Iterable, Iterator

import numpy as np
import orjson
from numpy.typing import NDArray

from checker.network.table import Floats
from checker.verdicts.result import Report, RuleVerdicts
from checker.verdicts.status import WORST_FIRST

Pieces = NDArray[np.object_]
"""Pieces of JSON as bytes, in an array so that many can be picked at once."""

# Verdicts to a chunk. This keeps a chunk and its pieces in the processor's cache.
_BATCH = 1000


def verdict_chunks(report: Report) -> Iterator[bytes]:
    """The items of the list of verdicts, with commas between them and no brackets around."""
    chunks = _VerdictEncoder(report).chunks()
    first_chunk = next(chunks, b"")
    yield first_chunk.removeprefix(b",")
    yield from chunks


class _VerdictEncoder:
    """Encodes the verdicts of one report, and keeps the pieces that its rules share."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._elements_by_kind: dict[str, Pieces] = {}
        self._statuses = _pieces(_members(status=status) + b'"demand":' for status in WORST_FIRST)
        self._bases = {}
        for bits, (basis, assumptions, missing) in report.verdict_bases.items():
            members = _members(basis=basis, assumptions=assumptions, missing=missing)
            self._bases[bits] = b"," + members

    def chunks(self) -> Iterator[bytes]:
        """Runs of verdicts. Every verdict has a comma before it, the first one too."""
        for verdicts in self._report.by_rule.values():
            if len(verdicts.row):
                yield from self._rule_chunks(verdicts)
        for verdict in self._report.unread:
            yield b"," + orjson.dumps(verdict._asdict())

    def _rule_chunks(self, verdicts: RuleVerdicts) -> Iterator[bytes]:
        unit_names, demands, limits = self._report.in_display_units(verdicts)
        opening = b",{" + _members(rule=verdicts.rule)
        elements = self._elements(verdicts.kind)
        hypotheses = {name: _members(hypothesis=name) for name in set(verdicts.hypothesis)}
        units = _pieces(b"," + _members(unit=unit) + b'"utilisation":' for unit in unit_names)
        limits_from = self._report.limits_of(verdicts.rule)
        endings = _pieces(self._ending(verdicts.rule, limit_from) for limit_from in limits_from)

        for start in range(0, len(verdicts.row), _BATCH):
            batch = slice(start, start + _BATCH)
            size = len(verdicts.row[batch])
            yield _interleave(
                size,
                [opening] * size,
                elements[verdicts.element[batch]].tolist(),
                map(hypotheses.__getitem__, verdicts.hypothesis[batch]),
                self._statuses[verdicts.status[batch]].tolist(),
                _numbers(demands[batch]),
                [b',"limit":'] * size,
                _numbers(limits[batch]),
                units[verdicts.comparison[batch]].tolist(),
                _numbers(verdicts.utilisation[batch]),
                map(self._bases.__getitem__, verdicts.assumption_bits[batch]),
                endings[verdicts.limit_from[batch]].tolist(),
            )

    def _ending(self, rule: str, limit_from: str | None) -> bytes:
        """A verdict's last members, and its closing brace."""
        authority = self._report.pack.authority_of(rule, limit_from)
        return _members(authority=authority, limit_from=limit_from).removesuffix(b",") + b"}"

    def _elements(self, kind: str) -> Pieces:
        """The members that name each element of one kind."""
        if kind not in self._elements_by_kind:
            self._elements_by_kind[kind] = _pieces(
                _members(
                    element=one.label, kind=one.kind, route=one.route, structures=one.structures
                )
                for one in self._report.elements.of(kind)
            )
        return self._elements_by_kind[kind]


def _members(**members: object) -> bytes:
    """Part of a JSON object: its members with no braces, and a comma after them."""
    return orjson.dumps(members)[1:-1] + b","


def _numbers(values: Floats) -> list[bytes]:
    """Each value as JSON, which is null for one that is not finite."""
    as_list = orjson.dumps(np.ascontiguousarray(values), option=orjson.OPT_SERIALIZE_NUMPY)
    return as_list[1:-1].split(b",")


def _pieces(pieces: Iterable[bytes]) -> Pieces:
    return np.fromiter(pieces, object)


def _interleave(size: int, *columns: Iterable[bytes]) -> bytes:
    """The first piece of every column, then the second of every column, and so on."""
    pieces = [b""] * (size * len(columns))
    for place, column in enumerate(columns):
        pieces[place :: len(columns)] = column
    return b"".join(pieces)
