"""Runs an expression over all the rows of a table.

Logic has three values: a row whose data is missing is neither true nor false, and keeps the mark
that names the missing field. A branch that a row does not take leaves no mark on it.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import reduce
from operator import or_

import numpy as np

from checker.network.table import Words
from checker.packs.expression import (
    Aggregate,
    Call,
    Constant,
    Lookup,
    Node,
    Operation,
    Reference,
)
from checker.sheet.column import Column, Grouping, Marks, spread
from checker.sheet.functions import FUNCTIONS
from checker.sheet.grounds import Ledger

_REDUCTIONS: dict[str, tuple[np.ufunc, float]] = {
    "sum": (np.add, 0.0),
    "count": (np.add, 0.0),
    "mean": (np.add, 0.0),
    "max": (np.maximum, -np.inf),
    "min": (np.minimum, np.inf),
    "any": (np.maximum, 0.0),
    "all": (np.minimum, 1.0),
}


class Evaluator(ABC):
    ledger: Ledger
    words: Words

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
        if type(node) is Operation and node.operator in FUNCTIONS:  # the commonest, before `match`
            return self._apply(subject, node.operator, node.operands)
        match node:
            case Reference():
                return self.reference(subject, node)
            case Constant(value):
                return Column.constant(self.words.code(value) if isinstance(value, str) else value)
            case Operation("if", (condition, then, otherwise)):
                return self._choose(subject, self.evaluate(subject, condition), then, otherwise)
            case Operation("and" | "or" as connective, (left, right)):
                return self._connect(subject, float(connective == "or"), left, right)
            case Call("has" | "given" as function, (Reference() as target,)):
                return self.presence(subject, function, target)
            case Call("known", (operand,)):
                return self._known(self.evaluate(subject, operand))
            case Call("first", operands):
                return self._first(subject, operands)
            case Operation(name, operands) | Call(name, operands):
                return self._apply(subject, name, operands)
            case Lookup(table, operands):
                return self.cell(table, [self.evaluate(subject, key) for key in operands])
            case Aggregate():
                return self.through(subject, node.group.links, lambda at: self._gather(at, node))

    def _apply(self, subject: str, function: str, operands: tuple[Node, ...]) -> Column:
        columns = [self.evaluate(subject, operand) for operand in operands]
        with np.errstate(all="ignore"):
            values = np.asarray(FUNCTIONS[function](*[c.values for c in columns]), float)
        return Column(values, reduce(or_, [column.marks for column in columns] or [Marks()]))

    def _choose(self, subject: str, condition: Column, then: Node, otherwise: Node) -> Column:
        unknown = np.isnan(condition.values)
        holds, fails = ~unknown & (condition.values != 0), condition.values == 0
        if unknown.all():
            return condition
        if not fails.any():
            chosen = self.evaluate(subject, then)
        elif not holds.any():
            chosen = self.evaluate(subject, otherwise)
        else:
            chosen = self.evaluate(subject, then).chosen(holds, self.evaluate(subject, otherwise))
        if unknown.any():
            chosen = chosen.chosen(~unknown, Column.constant(np.nan))
        return chosen.marked(condition.marks)

    def _connect(self, subject: str, decisive: float, left_node: Node, right_node: Node) -> Column:
        """One decisive operand settles `and` (false) or `or` (true), whatever the other is."""
        left = self.evaluate(subject, left_node)
        left_decides = left.values == decisive
        if left_decides.all():
            return left
        right = self.evaluate(subject, right_node)
        values = np.where(np.isnan(left.values), np.nan, right.values)
        both = Column(values, left.marks | right.marks)
        right_decides = right.values == decisive
        if not values.ndim:
            return right if right_decides else both
        otherwise = right.chosen(spread(right_decides, len(values)), both)
        return left.chosen(spread(left_decides, len(values)), otherwise)

    def _known(self, column: Column) -> Column:
        missing = column.marks.any_of(self.ledger.missing)
        return Column(np.where(missing, 0.0, np.where(np.isnan(column.values), np.nan, 1.0)))

    def _first(self, subject: str, operands: tuple[Node, ...]) -> Column:
        column = self.evaluate(subject, operands[0])
        if len(operands) == 1:
            return column
        return self.filled(column, lambda: self._first(subject, operands[1:]))

    def filled(self, column: Column, fallback: Callable[[], Column]) -> Column:
        """The fallback where data is missing. A failed calculation stays failed."""
        missing = np.asarray(column.marks.any_of(self.ledger.missing))
        if not missing.any():
            return column
        other = fallback()
        # Where the fallback lacks data too, the user may supply either.
        lacking = np.asarray(other.marks.any_of(self.ledger.missing))
        if lacking.any():
            other = other.marked(column.marks if lacking.all() else column.marks.only(lacking))
        return other if missing.all() else other.chosen(missing, column)

    def _gather(self, subject: str, node: Aggregate) -> Column:
        members, grouping = self.group(subject, node.group.name)
        ufunc, empty = _REDUCTIONS[node.function]

        def reduced(value: Node) -> Column:
            if not len(grouping.owner):
                return Column.constant(empty)
            if node.where is None:
                column = self.evaluate(members, value)
            else:
                wanted = self.evaluate(members, node.where)
                column = self._choose(members, wanted, value, Constant(empty))
            with np.errstate(all="ignore"):
                values = grouping.reduce(ufunc, column.values, empty)
            return Column(np.asarray(values, float), grouping.marks(column.marks))

        total = reduced(node.value)
        if node.function != "mean":
            return total
        with np.errstate(all="ignore"):
            return Column(np.asarray(total.values / reduced(Constant(1.0)).values), total.marks)
