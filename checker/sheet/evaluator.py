"""Runs an expression over all the rows of a table.

Logic has three values: a row whose data is missing is neither true nor false, and keeps the mark
that names the missing field. A branch that a row does not take leaves no mark on it.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import lru_cache
from typing import cast

import numpy as np

from checker.network.table import WordCodes
from checker.packs.expression import (
    Aggregate,
    Call,
    Constant,
    Lookup,
    Node,
    Operation,
    Reference,
)
from checker.sheet.assumptions import AssumptionRegistry
from checker.sheet.column import NO_MARKS, Column, Grouping, every, some
from checker.sheet.functions import FUNCTIONS

_REDUCTIONS: dict[str, tuple[np.ufunc, float]] = {
    "sum": (np.add, 0.0),
    "count": (np.add, 0.0),
    "mean": (np.add, 0.0),
    "max": (np.maximum, -np.inf),
    "min": (np.minimum, np.inf),
    "any": (np.maximum, 0.0),
    "all": (np.minimum, 1.0),
}
_constant = lru_cache(maxsize=4096)(Column.constant)


class Evaluator(ABC):
    ledger: AssumptionRegistry
    words: WordCodes

    @abstractmethod
    def reference(self, subject: str, node: Reference) -> Column: ...

    @abstractmethod
    def presence(self, subject: str, function: str, node: Reference) -> Column:
        """`has(link)` or `given(quantity)`."""

    @abstractmethod
    def cell(self, table: str, keys: list[Column]) -> Column: ...

    @abstractmethod
    def group(self, subject: str, name: str) -> tuple[str, Grouping]:
        """The subject of a group's members, and who owns each."""

    @abstractmethod
    def through(
        self, subject: str, links: tuple[str, ...], read: Callable[[str], Column]
    ) -> Column:
        """What `read` gives for the subject at the end of the links, on the rows of this one."""

    def evaluate(self, subject: str, node: Node) -> Column:
        if type(node) is Reference or type(node) is Constant:
            return self._value(subject, node)
        with np.errstate(all="ignore"):
            return self._value(subject, node)

    def _value(self, subject: str, node: Node) -> Column:
        # The commonest nodes are told by their type, which is far quicker than `match`.
        if type(node) is Reference:
            return self.reference(subject, node)
        if type(node) is Constant:
            value = node.value
            return _constant(self.words.code(value) if isinstance(value, str) else value)
        if type(node) is Operation:
            operator, operands = node.operator, node.operands
            if operator == "if":
                return self._choose(subject, self._value(subject, operands[0]), *operands[1:])
            if operator in ("and", "or"):
                return self._connect(subject, float(operator == "or"), *operands)
            return self._apply(subject, operator, operands)
        match node:
            case Call("has" | "given" as function, (Reference() as target,)):
                return self.presence(subject, function, target)
            case Call("known", (operand,)):
                return self._known(self._value(subject, operand))
            case Call("first", operands):
                return self._first(subject, operands)
            case Call(name, operands):
                return self._apply(subject, name, operands)
            case Lookup(table, operands):
                return self.cell(table, [self._value(subject, key) for key in operands])
        gather = cast(Aggregate, node)
        return self.through(subject, gather.group.links, lambda at: self._gather(at, gather))

    def _apply(self, subject: str, function: str, operands: tuple[Node, ...]) -> Column:
        values, marks = [], NO_MARKS
        for operand in operands:
            column = self._value(subject, operand)
            values.append(column.values)
            marks = column.marks if marks is NO_MARKS else marks | column.marks
        return Column(np.asarray(FUNCTIONS[function](*values), float), marks)

    def _choose(self, subject: str, condition: Column, then: Node, otherwise: Node) -> Column:
        flags = condition.values
        not_false = np.count_nonzero(flags)
        if not not_false and flags.size:
            return self._value(subject, otherwise).marked(condition.marks)
        unknown = np.isnan(flags)
        doubts = np.count_nonzero(unknown)
        if doubts == flags.size:
            return condition
        if not_false == flags.size:
            chosen = self._value(subject, then)
        elif not_false == doubts:
            chosen = self._value(subject, otherwise)
        else:
            chosen = self._value(subject, then).chosen(flags != 0, self._value(subject, otherwise))
        if doubts:
            chosen = chosen.chosen(~unknown, _constant(np.nan))
        return chosen.marked(condition.marks)

    def _connect(self, subject: str, decisive: float, left_node: Node, right_node: Node) -> Column:
        """One decisive operand settles `and` (false) or `or` (true), whatever the other is."""
        left = self._value(subject, left_node)
        left_decides = left.values == decisive
        if every(left_decides):
            return left
        right = self._value(subject, right_node)
        right_decides = right.values == decisive
        unknown = np.isnan(left.values)
        values = np.where(unknown, np.nan, right.values) if some(unknown) else right.values
        found = Column(values, left.marks | right.marks)
        if every(right_decides):
            found = right
        elif some(right_decides):
            found = right.chosen(right_decides, found)
        return left.chosen(left_decides, found) if some(left_decides) else found

    def _known(self, column: Column) -> Column:
        missing = column.marks.any_of(self.ledger.missing)
        return Column(np.where(missing, 0.0, np.where(np.isnan(column.values), np.nan, 1.0)))

    def _first(self, subject: str, operands: tuple[Node, ...]) -> Column:
        column = self._value(subject, operands[0])
        if len(operands) == 1:
            return column
        return self.filled(column, lambda: self._first(subject, operands[1:]))

    def filled(self, column: Column, fallback: Callable[[], Column]) -> Column:
        """The fallback where data is missing. A failed calculation stays failed."""
        missing = np.asarray(column.marks.any_of(self.ledger.missing))
        if not some(missing):
            return column
        other = fallback()
        # Where the fallback lacks data too, the user may supply either.
        lacking = np.asarray(other.marks.any_of(self.ledger.missing))
        if some(lacking):
            other = other.marked(column.marks if every(lacking) else column.marks.only(lacking))
        return other if every(missing) else other.chosen(missing, column)

    def _gather(self, subject: str, node: Aggregate) -> Column:
        members, grouping = self.group(subject, node.group.name)
        ufunc, empty = _REDUCTIONS[node.function]

        def reduced(value: Node) -> Column:
            if not len(grouping.owner):
                return Column.constant(empty)
            if node.where is None:
                column = self._value(members, value)
            else:
                wanted = self._value(members, node.where)
                column = self._choose(members, wanted, value, Constant(empty))
            values = grouping.reduce(ufunc, column.values, empty)
            return Column(np.asarray(values, float), grouping.marks(column.marks))

        total = reduced(node.value)
        if node.function != "mean":
            return total
        return Column(np.asarray(total.values / reduced(Constant(1.0)).values), total.marks)
