"""A sheet that works a formula only on the rows that need it, where those are few of many.

A large design has hundreds of thousands of loads, and most of their formulas belong to one
hypothesis. Take this one:

    sound_along_dan = uneven_along_dan if hypothesis.uneven else along.along_dan

A plain `Sheet` computes the whole column `uneven_along_dan`, and all that it reads, though a tenth
of the rows take that branch. A `SparingSheet` works it on that tenth, and does not keep it. The
values and their marks are the same either way, and the whole column can still be asked for.

It also follows a chain of links, such as `attachment.stop.turn_deg`, from its far end. The tables
there are small, so that only the last step is taken on all the rows.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from checker.network.table import Flags, Rows
from checker.packs.expression import Aggregate, Constant, Node, Reference, parse
from checker.packs.vocabulary import SITE
from checker.sheet.column import Column
from checker.sheet.evaluator import RowEvaluator
from checker.sheet.marks import Marks
from checker.sheet.sheet import LinkPath, Sheet

_FEWEST_ROWS_TO_SPARE = 20_000
"""On a smaller table, picking the rows costs about as much as it saves."""
_GREATEST_SHARE_OF_FEW = 0.25


class SparingSheet(Sheet):
    """A sheet that spares the rows of a large table on which a formula is not needed."""

    def on_rows(self, subject: str, rows: Rows) -> Callable[[Node], Column]:
        if not _are_few(len(rows), self.table(subject).size):
            return super().on_rows(subject, rows)
        return partial(_FewRows(self, rows).evaluate, subject)

    def through(
        self, subject: str, links: tuple[str, ...], read: Callable[[str], Column]
    ) -> Column:
        first = self._first_link(subject, links)
        if first is None:
            return super().through(subject, links, read)
        return self.through(first.target, links[1:], read).take(first.rows)

    def presence(self, subject: str, function: str, node: Reference) -> Column:
        first = self._first_link(subject, node.links)
        if first is None:
            return super().presence(subject, function, node)
        return self.presence(first.target, function, _past_first_link(node)).take(first.rows)

    def _branch(self, subject: str, node: Node, is_taken: Flags) -> Column:
        size = is_taken.size
        if type(node) is Constant or not _are_few(int(np.count_nonzero(is_taken)), size):
            return self._value(subject, node)
        rows = np.flatnonzero(is_taken)
        return self.on_rows(subject, rows)(node).placed_at(rows, size)

    def reference_at(self, few: "_FewRows", subject: str, node: Reference) -> Column:
        """What `reference` gives, on a few rows."""
        first = self._first_link(subject, node.links)
        if first is not None:
            return self.reference(first.target, _past_first_link(node)).take(first.rows[few.rows])
        formula = self._formula_to_spare(subject, node)
        if formula is None:
            return self.reference(subject, node).take(few.rows)
        column = few.evaluate(subject, parse(formula))
        column = column.marked(self.provenance.of_formula(subject, node.name))
        return self._finish(subject, node.name, column)

    def _first_link(self, subject: str, links: tuple[str, ...]) -> LinkPath | None:
        """The first of some links, if it leads from every row of a large table to a smaller one."""
        if not links or links[0] == SITE:
            return None
        size = self.table(subject).size
        if size < _FEWEST_ROWS_TO_SPARE:
            return None
        first = self._path(subject, links[:1])
        if first.absent is not None or self.table(first.target).size > size:
            return None
        return first

    def _formula_to_spare(self, subject: str, node: Reference) -> str | None:
        """The formula of one of the subject's own quantities, unless its whole column is wanted."""
        if node.links or self.has_computed(subject, node.name):
            return None
        term = self.pack.subjects[subject].quantities.get(node.name)
        # The margins vary a quantity with a plausible range only if they find it computed.
        if term is None or term.plausible:
            return None
        return term.formula


class _FewRows(RowEvaluator):
    """Evaluates the formulas of one subject on some of its rows."""

    def __init__(self, sheet: SparingSheet, rows: Rows) -> None:
        self.assumptions = sheet.assumptions
        self.words = sheet.words
        self.rows = rows
        self._sheet = sheet
        self._references: dict[Reference, Column] = {}

    def reference(self, subject: str, node: Reference) -> Column:
        if node not in self._references:
            self._references[node] = self._sheet.reference_at(self, subject, node)
        return self._references[node]

    def presence(self, subject: str, function: str, node: Reference) -> Column:
        return self._sheet.presence(subject, function, node).take(self.rows)

    def cell(self, table: str, keys: list[Column]) -> Column:
        return self._sheet.cell(table, keys)

    def aggregate(self, subject: str, node: Aggregate) -> Column:
        return self._sheet.aggregate(subject, node).take(self.rows)

    def asked_about(self, subject: str, node: Reference) -> Marks:
        return self._sheet.asked_about(subject, node).take(self.rows)


def _past_first_link(node: Reference) -> Reference:
    return Reference(node.links[1:], node.name)


def _are_few(row_count: int, table_size: int) -> bool:
    return table_size >= _FEWEST_ROWS_TO_SPARE and row_count <= _GREATEST_SHARE_OF_FEW * table_size
