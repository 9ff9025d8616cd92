"""Runs one formula over all the rows of a table at once.

Logic has three values: a row whose data is missing is neither true nor false, and keeps the mark
that names the missing field. A branch that a row does not take leaves no mark on it, and a branch
that no row takes is not evaluated.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, cast

import numpy as np

from checker.network.table import Flags, Rows, WordCodes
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
from checker.sheet.column import Column, Grouping
from checker.sheet.functions import FUNCTIONS
from checker.sheet.marks import NO_MARKS, Marks, all_true, any_true, marks_where


class _Reduction(NamedTuple):
    """How an aggregate combines the values of a group, and what it gives for an empty one."""

    ufunc: np.ufunc
    empty: float


_REDUCTIONS = {
    "sum": _Reduction(np.add, empty=0.0),
    "count": _Reduction(np.add, empty=0.0),
    "mean": _Reduction(np.add, empty=0.0),
    "max": _Reduction(np.maximum, empty=-np.inf),
    "min": _Reduction(np.minimum, empty=np.inf),
    "any": _Reduction(np.maximum, empty=0.0),
    "all": _Reduction(np.minimum, empty=1.0),
}
# The value with which one operand settles a connective, whatever the other operand is.
_DECISIVE_VALUES = {"and": 0.0, "or": 1.0}

_constant = lru_cache(maxsize=4096)(Column.constant)


class RowEvaluator(ABC):
    """The meaning of the expression language, but for aggregates. A subclass supplies the data.

    A `subject` is the kind of row that a formula runs over, such as `span`.
    """

    assumptions: AssumptionRegistry
    words: WordCodes

    @abstractmethod
    def reference(self, subject: str, node: Reference) -> Column:
        """The column of a quantity or a parameter."""

    @abstractmethod
    def presence(self, subject: str, function: str, node: Reference) -> Column:
        """The column of `has(link)` or of `given(quantity)`."""

    @abstractmethod
    def cell(self, table: str, keys: list[Column]) -> Column:
        """The cell of one of the pack's tables at each row's keys."""

    @abstractmethod
    def aggregate(self, subject: str, node: Aggregate) -> Column:
        """The column of a sum, a count or the like over each row's group."""

    @abstractmethod
    def asked_about(self, subject: str, node: Reference) -> Marks:
        """The marks of the open questions that are about a name, or about a link on its way."""

    def evaluate(self, subject: str, node: Node) -> Column:
        """The value of a parsed formula on every row of a subject."""
        if type(node) is Reference or type(node) is Constant:
            return self._value(subject, node)  # It does no arithmetic, so it needs no guard.
        with np.errstate(all="ignore"):
            return self._value(subject, node)

    def with_fallback(self, column: Column, fallback: Callable[[], Column]) -> Column:
        """The column, with the fallback where data is missing. A failed step stays failed."""
        missing = self._lacks_data(column)
        if not any_true(missing):
            return column
        other = fallback()
        # Where the fallback lacks data too, the user may supply either, so both are named.
        other_missing = self._lacks_data(other)
        if any_true(other_missing):
            other = other.marked(marks_where(other_missing, column.marks))
        if all_true(missing):
            return other
        return other.chosen(missing, column)

    def _lacks_data(self, column: Column) -> Flags:
        return np.asarray(column.marks.any_of(self.assumptions.missing))

    def _value(self, subject: str, node: Node) -> Column:
        # Testing the type is far quicker than `match`. The commonest nodes come first.
        if type(node) is Reference:
            return self.reference(subject, node).marked(self.asked_about(subject, node))
        if type(node) is Constant:
            if isinstance(node.value, str):
                return _constant(self.words.code(node.value))
            return _constant(node.value)
        if type(node) is Operation:
            operator = node.operator
            operands = node.operands
            if operator == "if":
                return self._choose(subject, self._value(subject, operands[0]), *operands[1:])
            if operator in _DECISIVE_VALUES:
                return self._connect(subject, _DECISIVE_VALUES[operator], *operands)
            return self._apply(subject, operator, operands)
        if type(node) is Call:
            return self._call(subject, node)
        if type(node) is Lookup:
            return self.cell(node.table, [self._value(subject, key) for key in node.operands])
        return self.aggregate(subject, cast(Aggregate, node))

    def _call(self, subject: str, node: Call) -> Column:
        """Four functions look at what is missing. The others are arithmetic."""
        if node.function in ("has", "given"):
            name = cast(Reference, node.operands[0])
            present = self.presence(subject, node.function, name)
            return present.marked(self.asked_about(subject, name))
        if node.function == "known":
            return self._known(self._value(subject, node.operands[0]))
        if node.function == "first":
            return self._first(subject, node.operands)
        return self._apply(subject, node.function, node.operands)

    def _apply(self, subject: str, function: str, operands: tuple[Node, ...]) -> Column:
        """An operator or a function, whose result rests on all that its operands do."""
        values = []
        marks = NO_MARKS
        for operand in operands:
            column = self._value(subject, operand)
            values.append(column.values)
            marks = column.marks if marks is NO_MARKS else marks | column.marks
        return Column(np.asarray(FUNCTIONS[function](*values), float), marks)

    def _choose(self, subject: str, condition: Column, then: Node, otherwise: Node) -> Column:
        """`then if condition else otherwise`, which is unknown where the condition is."""
        flags = condition.values
        is_not_false = flags != 0
        not_false_count = np.count_nonzero(is_not_false)
        if flags.size and not not_false_count:
            return self._value(subject, otherwise).marked(condition.marks)
        unknown = np.isnan(flags)
        unknown_count = np.count_nonzero(unknown)
        if unknown_count == flags.size:
            return condition
        if not_false_count == flags.size:
            chosen = self._value(subject, then)
        elif not_false_count == unknown_count:
            chosen = self._value(subject, otherwise)
        else:
            if_true = self._branch(subject, then, is_not_false)
            if_false = self._branch(subject, otherwise, ~is_not_false)
            chosen = if_true.chosen(is_not_false, if_false)
        if unknown_count:
            chosen = chosen.chosen(~unknown, _constant(np.nan))
        return chosen.marked(condition.marks)

    def _branch(self, subject: str, node: Node, is_taken: Flags) -> Column:
        """The value of a part of a formula, which is then read only on the rows that take it."""
        return self._value(subject, node)

    def _connect(self, subject: str, decisive: float, left_node: Node, right_node: Node) -> Column:
        """`and` or `or`. A row that one operand settles rests on that operand alone."""
        left = self._value(subject, left_node)
        left_decides = left.values == decisive
        if all_true(left_decides):
            return left
        right = self._branch(subject, right_node, ~left_decides)
        right_decides = right.values == decisive

        values = right.values
        left_unknown = np.isnan(left.values)
        if any_true(left_unknown):
            values = np.where(left_unknown, np.nan, values)
        result = Column(values, left.marks | right.marks)

        if all_true(right_decides):
            result = right
        elif any_true(right_decides):
            result = right.chosen(right_decides, result)
        if any_true(left_decides):
            result = left.chosen(left_decides, result)
        return result

    def _known(self, column: Column) -> Column:
        """False where data is missing, unknown where a step failed, and true elsewhere."""
        unless_failed = np.where(np.isnan(column.values), np.nan, 1.0)
        return Column(np.where(self._lacks_data(column), 0.0, unless_failed))

    def _first(self, subject: str, operands: tuple[Node, ...]) -> Column:
        """On each row, the first operand that has its data."""
        column = self._value(subject, operands[0])
        if len(operands) == 1:
            return column
        return self.with_fallback(column, lambda: self._first(subject, operands[1:]))


class Evaluator(RowEvaluator):
    """The whole language, on whole tables. `Sheet` supplies the data that its names stand for."""

    @abstractmethod
    def group(self, subject: str, name: str) -> tuple[str, Grouping]:
        """The subject of a group's members, and who owns each."""

    @abstractmethod
    def through(
        self, subject: str, links: tuple[str, ...], read: Callable[[str], Column]
    ) -> Column:
        """What `read` gives for the subject at the end of the links, on the rows of this one."""

    def on_rows(self, subject: str, rows: Rows) -> Callable[[Node], Column]:
        """A function that gives a parsed formula's value on some rows of a subject."""
        return lambda node: self.evaluate(subject, node).take(rows)

    def aggregate(self, subject: str, node: Aggregate) -> Column:
        return self.through(subject, node.group.links, lambda owner: self._aggregate(owner, node))

    def _aggregate(self, owner: str, node: Aggregate) -> Column:
        """An aggregate, on the rows of the subject that owns its group."""
        total = self._reduce(owner, node, node.value)
        if node.function != "mean":
            return total
        count = self._reduce(owner, node, Constant(1.0))
        return Column(np.asarray(total.values / count.values), total.marks)

    def _reduce(self, owner: str, node: Aggregate, value: Node) -> Column:
        """A value combined over those members of the aggregate's group that meet its condition."""
        members, grouping = self.group(owner, node.group.name)
        ufunc, empty = _REDUCTIONS[node.function]
        if not len(grouping.owner):
            return Column.constant(empty)
        if node.where is None:
            column = self._value(members, value)
        else:
            wanted = self._value(members, node.where)
            column = self._choose(members, wanted, value, Constant(empty))
        values = grouping.reduce(ufunc, column.values, empty)
        return Column(np.asarray(values, float), grouping.marks(column.marks))
