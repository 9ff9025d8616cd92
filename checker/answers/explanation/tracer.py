"""Turns a formula of the pack into the tree of an explanation.

The tracer walks the formula from one row down to the inputs, and reads every value from the sheet.
It takes only the branches that the row took, and of a long sum it works out only the main terms.
"""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from checker.answers.explanation.cells import SheetCells
from checker.answers.explanation.pack_settings import SettingRecorder
from checker.answers.explanation.simplify import simplified
from checker.answers.explanation.step_factory import StepFactory
from checker.answers.explanation.tree import (
    ONE,
    ZERO,
    AppliedOperator,
    BareValue,
    Expression,
    RepeatedTerm,
    RowAggregate,
    Step,
    StepOrigin,
)
from checker.common.units import unit_of
from checker.network.table import NO_ROW, Floats, Rows
from checker.packs.expression import (
    Aggregate,
    Call,
    Constant,
    Lookup,
    Node,
    Operation,
    Reference,
    parse,
)
from checker.packs.schema import Kind
from checker.packs.vocabulary import SITE

_MOST_TERMS_SHOWN = 6
_MOST_ROWS_TRACED = 24
"""A sum over no more rows than this is traced whole, as many of its terms may be alike."""


class Tracer:
    """Traces the formulas of one explanation. Each quantity of each row is traced only once."""

    def __init__(self, cells: SheetCells) -> None:
        self._cells = cells
        self._pack = cells.sheet.pack
        self._recorder = SettingRecorder(cells.sheet)
        self._steps = StepFactory(cells, self._recorder)
        self._traced: dict[tuple[str, str, int], Expression] = {}
        self.settings = self._recorder.settings
        """What the pack has set in all that was traced so far."""

    def trace(self, subject: str, node: Node, row: int) -> Expression:
        """The calculation that a formula makes for one row of a subject's table, such as one span.

        Each name becomes a step with that row's value, and each `if` becomes the branch it took.
        """
        match node:
            case Constant(value):
                return BareValue(value)
            case Reference():
                return self._reference(subject, node, row)
            case Operation():
                return self._operation(subject, node, row)
            case Call():
                return self._call(subject, node, row)
            case Lookup(table, keys):
                traced_keys = self._trace_each(subject, keys, row)
                number = self._cells.number(subject, node, row)
                return self._steps.table_cell(table, traced_keys, number)
            case Aggregate():
                return self._aggregate(subject, node, row)

    def _trace_each(self, subject: str, nodes: Iterable[Node], row: int) -> tuple[Expression, ...]:
        return tuple(self.trace(subject, node, row) for node in nodes)

    def _undecided(self, subject: str, condition: Node, row: int) -> Expression:
        return AppliedOperator("undecided", (self.trace(subject, condition, row),))

    # Operators and functions.

    def _operation(self, subject: str, node: Operation, row: int) -> Expression:
        if node.operator == "if":
            condition, then, otherwise = node.operands
            holds = self._cells.number(subject, condition, row)
            if math.isnan(holds):
                return self._undecided(subject, condition, row)
            if holds:
                return self.trace(subject, then, row)
            return self.trace(subject, otherwise, row)
        if node.operator in ("and", "or"):
            # One true operand settles an `or`, and one false operand an `and`.
            settling = 1 if node.operator == "or" else 0
            for operand in node.operands:
                if self._cells.number(subject, operand, row) == settling:
                    return self.trace(subject, operand, row)
        return simplified(node.operator, self._trace_each(subject, node.operands, row))

    def _call(self, subject: str, node: Call, row: int) -> Expression:
        if node.function in ("has", "given", "known"):
            return self._steps.presence(subject, node, row)
        if node.function == "first":
            for operand in node.operands:
                if not self._cells.missing_data(subject, operand, row):
                    return self.trace(subject, operand, row)
        if node.function == "positive":
            # This guard is worth showing only where it has refused its value.
            (operand,) = node.operands
            is_refused = self._cells.number(subject, operand, row) <= 0
            if not is_refused:
                return self.trace(subject, operand, row)
        return simplified(node.function, self._trace_each(subject, node.operands, row))

    # Names.

    def _reference(self, subject: str, node: Reference, row: int) -> Expression:
        """A bare name is the subject's own quantity, or else a parameter, or else the site's."""
        if not node.links and node.name not in self._pack.subjects[subject].quantities:
            if node.name in self._pack.definition.parameters:
                return self._steps.parameter(node.name)
            node = Reference((SITE,), node.name)
        owner, owner_row = self._cells.follow(subject, row, node.links)
        if owner_row == NO_ROW:
            return self._steps.missing(subject, node, row)

        key = owner, node.name, owner_row
        if key not in self._traced:
            traced = self._quantity(owner, node.name, owner_row)
            if isinstance(traced, Step):
                # The step may be that of another quantity, which this one only renames.
                term = self._pack.subjects[owner].quantities[node.name]
                traced.share_title = term.part or traced.share_title
                traced.headline = term.headline or traced.headline
            self._traced[key] = traced
        return self._traced[key]

    def _quantity(self, subject: str, name: str, row: int) -> Expression:
        """A quantity's step, or a plain 0 or 1 where a step would tell the reader nothing."""
        step = self._steps.quantity(subject, name, row)
        with self._recorder.within(step):
            formula = self._formula_of(subject, name, row, step.origin)
        self._recorder.record_quantity(subject, name, step, formula)

        if self._pack.subjects[subject].quantities[name].neutral and step.value == 1:
            return ONE
        if step.origin == "formula" and formula == ZERO:
            return ZERO
        if isinstance(formula, Step):
            return self._steps.renamed(formula, step)
        if not isinstance(formula, BareValue):
            return self._steps.shared(replace(step, formula=formula))
        # The formula is only a constant here, so the step is shown as an input, with no formula.
        # Only a pack's figures have a basis (see `common/basis.py`), and plain statics has none.
        # So a constant that has one is labelled as coming from the pack.
        if step.origin == "formula" and step.source.basis:
            step.origin = "pack"
        return self._steps.shared(step)

    def _formula_of(
        self, subject: str, name: str, row: int, origin: StepOrigin
    ) -> Expression | None:
        term = self._pack.subjects[subject].quantities[name]
        if origin == "solver":
            inputs = self._trace_each(subject, map(parse, term.uses), row)
            named = tuple(used for used in inputs if not isinstance(used, BareValue))
            return AppliedOperator("solver", named)
        written = term.default if origin == "default" else term.formula
        if not written:
            return None
        return self.trace(subject, parse(written), row)

    # Sums, extremes and counts over a group of rows.

    def _aggregate(self, subject: str, node: Aggregate, row: int) -> Expression:
        owner, owner_row = self._cells.follow(subject, row, node.group.links)
        if owner_row == NO_ROW:
            return self._steps.missing(subject, node, row)
        member_subject, rows = self._cells.members(owner, node.group.name, owner_row)
        total = self._cells.number(subject, node, row)
        if node.where:
            wanted = self._cells.numbers(member_subject, node.where, rows)
            undecided = rows[np.isnan(wanted)]
            if len(undecided):
                return self._undecided(member_subject, node.where, int(undecided[0]))
            rows = rows[wanted != 0]

        if node.function == "count":
            return self._steps.count(member_subject, total)
        if not len(rows):
            kind: Kind = "flag" if node.function in ("any", "all") else "number"
            return BareValue(self._cells.as_value(total, kind))
        if node.function == "sum":
            return self._sum(member_subject, node.value, rows)
        if node.function == "mean":
            count = BareValue(float(len(rows)))
            return simplified("/", (self._sum(member_subject, node.value, rows), count))
        return self._governing_term(member_subject, node, rows, total)

    def _governing_term(
        self, subject: str, node: Aggregate, rows: Rows, total: float
    ) -> Expression:
        """The row that decides a `max`, `min`, `any` or `all`, with an extreme's runner-up."""
        values = self._cells.numbers(subject, node.value, rows)
        if math.isnan(total):
            first_unknown = rows[np.argmax(np.isnan(values))]
            return self.trace(subject, node.value, int(first_unknown))
        decides = values == total
        governing = self.trace(subject, node.value, int(rows[np.argmax(decides)]))
        others = values[~decides]
        if node.function in ("any", "all") or not len(others):
            return governing
        runner_up = others.max() if node.function == "max" else others.min()
        terms = (RepeatedTerm(1, governing),)
        return RowAggregate(node.function, terms, len(others), float(runner_up), total)

    def _sum(self, subject: str, node: Node, rows: Rows) -> Expression:
        """A sum over rows, written as its greatest terms and one figure for all the others."""
        values = self._cells.numbers(subject, node, rows)
        terms, other_positions = self._select_terms(subject, node, rows, values)
        if not other_positions:
            if not terms:
                return ZERO
            if terms.total() == 1:
                (only_term,) = terms
                return only_term
        return RowAggregate(
            function="sum",
            terms=tuple(RepeatedTerm(times, term) for term, times in terms.items()),
            other_rows=len(other_positions),
            others_value=float(values[other_positions].sum()),
            total=float(values.sum()),
            force_dan=self._total_force_dan(subject, node, rows),
        )

    def _select_terms(
        self, subject: str, node: Node, rows: Rows, values: Floats
    ) -> tuple[Counter[Expression], list[int]]:
        """Chooses which terms of a sum to write out: the greatest few that differ.

        Returns how many rows have each of them, and the positions in `rows` of the terms that are
        left out. A term that traces to zero is in neither.
        """
        greatest_first = _greatest_first(values)
        most_traced = len(rows) if len(rows) <= _MOST_ROWS_TRACED else _MOST_TERMS_SHOWN
        terms: dict[int, Expression] = {}
        shown: list[Expression] = []
        for position in greatest_first[:most_traced]:
            term = self.trace(subject, node, int(rows[position]))
            terms[position] = term
            if term != ZERO and term not in shown and len(shown) < _MOST_TERMS_SHOWN:
                shown.append(term)

        # The terms are written in the order of their rows.
        repeats = Counter(terms[position] for position in sorted(terms) if terms[position] in shown)
        accounted_for = [*shown, ZERO]
        cut = [position for position in greatest_first if terms.get(position) not in accounted_for]
        return repeats, cut

    def _total_force_dan(self, subject: str, node: Node, rows: Rows) -> float:
        """The sum of the forces if the term is a force times a length, and otherwise NaN."""
        match node:
            case Operation("*", (Reference() as force, Reference() as arm)):
                if unit_of(force.name) == "daN" and unit_of(arm.name) == "m":
                    return float(self._cells.numbers(subject, force, rows).sum())
        return math.nan


def _greatest_first(values: Floats) -> list[int]:
    """The positions of the values by size. Unknown ones lead, so that they are never cut."""
    sizes = np.nan_to_num(np.abs(values), nan=np.inf)
    positions: list[int] = np.argsort(-sizes, kind="stable").tolist()
    return positions
