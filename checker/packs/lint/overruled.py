"""Finds a figure that can never take effect, as 1.5 cannot under an inherited `max(…, 2.5)`.

For each `max` or `min` that the pack inherits, it finds the pack's own figures among the operands,
and compares each with all the values that the other operands can take.
"""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from itertools import product
from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np

from checker.common.document import KeyPath, child
from checker.common.messages import Message
from checker.packs.consistency import Fault
from checker.packs.dependencies import parts_of_formulas_with, resolve
from checker.packs.expression import Call, Constant, Lookup, Node, Operation, Reference, parse
from checker.packs.grid import GridAxis
from checker.packs.lint.own_entries import own_entries
from checker.packs.pack import Pack
from checker.packs.sections import TABLES, EntryName

_ARITHMETIC: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "neg": operator.neg,
    "sqrt": math.sqrt,
    "max": max,
    "min": min,
    "normal_deviate": lambda probability: -NormalDist().inv_cdf(probability),
}
_MOST_COMBINATIONS = 200

_FixedKeys = Mapping[Node, object]
"""For the key of a table's look-up, such as `material`, the word that it is taken to be."""


class _OwnFigure(NamedTuple):
    """A number that the pack's own files state."""

    path: KeyPath
    value: float
    fixed_keys: _FixedKeys
    """For a row of a table, the key that selects it."""


def overruled_figures(pack: Pack) -> Iterator[Fault]:
    """The figures that a pack changes, to no effect, under a formula that it does not change."""
    search = _OverruledSearch(pack)
    for text in ("max(", "min("):
        for node, subject, path in parts_of_formulas_with(pack, text):
            if not (isinstance(node, Call) and node.function in ("max", "min")):
                continue
            if search.is_inherited(path):
                yield from search.overruled_in(subject, node, path)


class _OverruledSearch:
    """Compares one pack's own figures with the limits that it inherits."""

    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self._own: dict[KeyPath, Any] = dict(own_entries(pack))

    def is_inherited(self, formula_path: KeyPath) -> bool:
        """Whether the pack's own files leave this formula as it was."""
        return child(self._own.get(formula_path[:-1]), formula_path[-1]) is None

    def overruled_in(self, subject: str, call: Call, path: KeyPath) -> Iterator[Fault]:
        """The pack's own figures that this `max` or `min` never gives."""
        for operand in call.operands:
            others = [other for other in call.operands if other is not operand]
            for figure in self._own_figures(subject, operand):
                bound = self._overruling_bound(subject, call.function, others, figure)
                if bound is None:
                    continue
                cause = Message(
                    "lint.overruled_figure",
                    value=figure.value,
                    function=call.function,
                    where=".".join(map(str, path[1:-1])),
                    bound=bound,
                )
                yield figure.path, cause

    def _overruling_bound(
        self, subject: str, function: str, others: list[Node], figure: _OwnFigure
    ) -> float | None:
        """The value that the other operands reach in any design, if it beats the figure."""
        # With its sign changed, a `min` is a `max`.
        sign = 1 if function == "max" else -1
        least_values = []
        for other in others:
            values = _possible_values(self._pack, subject, other, figure.fixed_keys)
            if values:
                least_values.append(min(sign * value for value in values))
        if least_values and max(least_values) > sign * figure.value:
            return sign * max(least_values)
        return None

    def _own_figures(self, subject: str, node: Node) -> Iterator[_OwnFigure]:
        """The pack's own figures that a node stands for."""
        match node:
            case Call("first", (preferred, *_)):
                yield from self._own_figures(subject, preferred)
            case Lookup(_, (_,)):
                yield from self._own_rows(subject, node)
            case Reference():
                yield from self._own_figures_named(subject, node)

    def _own_rows(self, subject: str, node: Lookup) -> Iterator[_OwnFigure]:
        """The rows that the pack states of a table whose one key is a word."""
        (axis,) = self._pack.definition.tables[node.table].grid.axes
        if not axis.holds_words:
            return
        for word in child(self._own.get((TABLES, node.table)), "rows") or ():
            if word not in axis.keys:
                continue
            fixed_keys = {node.operands[0]: word}
            for value in _possible_values(self._pack, subject, node, fixed_keys):
                yield _OwnFigure((TABLES, node.table, "rows", word), value, fixed_keys)

    def _own_figures_named(self, subject: str, node: Reference) -> Iterator[_OwnFigure]:
        """The figure that the pack gives a name or, if it gives none, those in its formula."""
        name = resolve(self._pack, subject, node)
        stated = self._own.get(name.path)
        if child(stated, "value") or child(stated, "formula"):
            values = _possible_values(self._pack, subject, node, {})
            if len(values) == 1:
                yield _OwnFigure(name.path, values.pop(), {})
            return
        formula = _formula_of(self._pack, name)
        if formula is not None:
            yield from self._own_figures(name.owner, formula)


def _possible_values(pack: Pack, subject: str, node: Node, fixed_keys: _FixedKeys) -> set[float]:
    """Every value that a node can take. There are none if they depend on the design's figures."""
    match node:
        case Constant(float(number)):
            return {number}
        case Reference():
            name = resolve(pack, subject, node)
            if not name.is_quantity:
                return {pack.definition.parameters[name.name].value}
            formula = _formula_of(pack, name)
            if formula is not None:
                return _possible_values(pack, name.owner, formula, fixed_keys)
        case Lookup():
            return _possible_cells(pack, node, fixed_keys)
        case Operation("if", (_, *branches)) | Call("first", (*branches,)):
            found = [_possible_values(pack, subject, branch, fixed_keys) for branch in branches]
            if all(found):
                return set().union(*found)
        case Operation(function, operands) | Call(function, operands) if function in _ARITHMETIC:
            found = [_possible_values(pack, subject, operand, fixed_keys) for operand in operands]
            return _possible_results(function, found)
    return set()


def _possible_cells(pack: Pack, node: Lookup, fixed_keys: _FixedKeys) -> set[float]:
    grid = pack.definition.tables[node.table].grid
    indexes = []
    for axis, key in zip(grid.axes, node.operands, strict=True):
        known_key = key.value if isinstance(key, Constant) else fixed_keys.get(key)
        indexes.append(_possible_indexes(axis, known_key))
    cells = grid.cells[np.ix_(*indexes)].ravel().tolist()
    return {cell for cell in cells if isinstance(cell, float)}


def _possible_indexes(axis: GridAxis, known_key: object) -> list[int]:
    if known_key is None or axis.reading != "exact":
        return list(range(len(axis.keys)))
    return [index for index, key in enumerate(axis.keys) if key == known_key]


def _possible_results(function: str, operand_values: list[set[float]]) -> set[float]:
    if math.prod(map(len, operand_values)) > _MOST_COMBINATIONS:
        return set()
    try:
        return {_ARITHMETIC[function](*values) for values in product(*operand_values)}
    except (ArithmeticError, ValueError):
        return set()


def _formula_of(pack: Pack, name: EntryName) -> Node | None:
    if not name.is_quantity:
        return None
    formula = pack.term(name.owner, name.name).formula
    return parse(formula) if formula else None
