"""Finds a figure that can never take effect, as 1.5 cannot under an inherited `max(…, 2.5)`."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from itertools import product
from statistics import NormalDist

import numpy as np

from checker.common.document import KeyPath, child
from checker.common.messages import Message
from checker.packs.dependencies import parts_needed, resolved
from checker.packs.expression import Call, Constant, Lookup, Node, Operation, Reference, parse
from checker.packs.lint.own_entries import own_entries
from checker.packs.pack import Pack
from checker.packs.sections import PARAMETERS, TABLES, Name

# fmt: off
_ARITHMETIC: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "**": math.pow, "neg": operator.neg, "sqrt": math.sqrt, "max": max, "min": min,
    "normal_deviate": lambda probability: -NormalDist().inv_cdf(probability),
}
# fmt: on
_MOST_VALUES = 200

Keys = Mapping[Node, object]
"""What the keys of a table are, for the cell in question."""


def overruled(pack: Pack) -> Iterator[tuple[KeyPath, Message]]:
    """Only of the figures that a pack changes under a formula that it does not."""
    own = dict(own_entries(pack))
    for subject, node, place in (*parts_needed(pack, "max("), *parts_needed(pack, "min(")):
        if not (isinstance(node, Call) and node.function in ("max", "min")):
            continue
        if child(own.get(tuple(map(str, place[:-1]))), place[-1]) is not None:
            continue
        sign = 1 if node.function == "max" else -1
        for operand in node.operands:
            for path, value, keys in _figures(pack, subject, operand, own):
                others = (
                    _values(pack, subject, o, keys) for o in node.operands if o is not operand
                )
                bound = max(
                    (min(sign * v for v in values) for values in others if values), default=None
                )
                if bound is not None and bound > sign * value:
                    where = ".".join(map(str, place[1:-1]))
                    yield (
                        path,
                        Message(
                            "lint.overruled",
                            value=value,
                            function=node.function,
                            where=where,
                            bound=sign * bound,
                        ),
                    )


def _figures(
    pack: Pack, subject: str, node: Node, own: Mapping[tuple[str, ...], object]
) -> Iterator[tuple[KeyPath, float, Keys]]:
    """The pack's own figures that the node stands for."""
    match node:
        case Call("first", (preferred, *_)):
            yield from _figures(pack, subject, preferred, own)
        case Lookup(table, (key,)):
            grid = pack.definition.tables[table].grid
            for written in child(own.get((TABLES, table)), "rows") or ():
                if grid.axes[0].holds_words and written in grid.axes[0].keys:
                    keys = {key: written}
                    for value in _values(pack, subject, node, keys):
                        yield (TABLES, table, "rows", written), value, keys
        case Reference():
            name = resolved(pack, subject, node)
            stated = own.get(name.path)
            if child(stated, "value") or child(stated, "formula"):
                values = _values(pack, subject, node, {})
                yield from ((name.path, value, {}) for value in values if len(values) == 1)
            elif formula := _formula_of(pack, name):
                yield from _figures(pack, name.owner, formula, own)


def _values(pack: Pack, subject: str, node: Node, keys: Keys) -> set[float]:
    """All that the node can come to; none if that hangs on the design."""
    match node:
        case Constant(float(number)):
            return {number}
        case Reference():
            name = resolved(pack, subject, node)
            if name.owner == PARAMETERS:
                return {pack.definition.parameters[name.name].value}
            formula = _formula_of(pack, name)
            return _values(pack, name.owner, formula, keys) if formula else set()
        case Lookup(table, operands):
            grid = pack.definition.tables[table].grid
            wanted = (o.value if isinstance(o, Constant) else keys.get(o) for o in operands)
            at = [
                [
                    n
                    for n, key in enumerate(axis.keys)
                    if word == key or word is None or axis.reading != "exact"
                ]
                for axis, word in zip(grid.axes, wanted, strict=True)
            ]
            return {
                cell for cell in grid.cells[np.ix_(*at)].ravel().tolist() if isinstance(cell, float)
            }
        case Operation("if", (_, *parts)) | Call("first", (*parts,)):
            found = [_values(pack, subject, part, keys) for part in parts]
            return set().union(*found) if all(found) else set()
        case Operation(name, operands) | Call(name, operands) if name in _ARITHMETIC:
            found = [_values(pack, subject, operand, keys) for operand in operands]
            if math.prod(map(len, found)) <= _MOST_VALUES:
                with suppress(ArithmeticError, ValueError):
                    return {_ARITHMETIC[name](*values) for values in product(*found)}
    return set()


def _formula_of(pack: Pack, name: Name) -> Node | None:
    term = None if name.owner == PARAMETERS else pack.subjects[name.owner].quantities[name.name]
    return parse(term.formula) if term and term.formula else None
