"""Walks the sheet's own formulas from one row down to the inputs, reading every value from it."""

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from checker.answers.explanation.cells import Cells
from checker.answers.explanation.figures import Figures
from checker.answers.explanation.working import (
    ONE,
    ZERO,
    Applied,
    Figure,
    Gathered,
    Plain,
    Working,
    applied,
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

_MOST_ROWS = 24
_MOST_TERMS = 6


class Tracer:
    """For one explanation."""

    def __init__(self, cells: Cells) -> None:
        self._cells, self._pack = cells, cells.sheet.pack
        self.figures = Figures(cells)
        self._traced: dict[tuple[str, str, int], Working] = {}
        self._within: list[str] = []

    def trace(self, subject: str, node: Node, row: int) -> Working:
        def number(part: Node) -> float:
            return self._cells.number(subject, part, row)

        def each(*parts: Node) -> tuple[Working, ...]:
            return tuple(self.trace(subject, part, row) for part in parts)

        match node:
            case Constant(value):
                return Plain(value)
            case Reference():
                return self._reference(subject, node, row)
            case Operation("if", (condition, then, otherwise)):
                if math.isnan(holds := number(condition)):
                    return Applied("undecided", each(condition))
                return self.trace(subject, then if holds else otherwise, row)
            case Operation("and" | "or" as connective, operands):
                decisive = [part for part in operands if number(part) == (connective == "or")]
                return each(decisive[0])[0] if decisive else Applied(connective, each(*operands))
            case Call("has" | "given" | "known"):
                return self.figures.presence(subject, node, row)
            case Call("first", operands):
                usable = (o for o in operands if not self._cells.lacks_data(subject, o, row))
                taken = next(usable, None)
                return each(taken)[0] if taken else Applied("first", each(*operands))
            case Call("positive", (operand,)) if not number(operand) <= 0:
                return self.trace(subject, operand, row)
            case Operation(name, operands) | Call(name, operands):
                return applied(name, each(*operands))
            case Lookup(table, keys):
                return self.figures.cell(table, each(*keys), number(node), tuple(self._within))
            case Aggregate():
                at, owner = self._cells.follow(subject, row, node.group.links)
                if owner == NO_ROW:
                    return self.figures.absent(subject, node, row)
                members, rows = self._cells.members(at, node.group.name, owner)
                return self._aggregate(members, node, rows, number(node))

    def _reference(self, subject: str, node: Reference, row: int) -> Working:
        if not node.links and node.name not in self._pack.subjects[subject].quantities:
            if node.name in self._pack.definition.parameters:
                return self.figures.parameter(node.name, tuple(self._within))
            node = Reference((SITE,), node.name)
        at, target = self._cells.follow(subject, row, node.links)
        if target == NO_ROW:
            return self.figures.absent(subject, node, row)
        if (key := (at, node.name, target)) not in self._traced:
            self._traced[key] = found = self._quantity(*key)
            if isinstance(found, Figure):  # which may go by the name of one that it only renames
                term = self._pack.subjects[at].quantities[node.name]
                found.part, found.headline = (
                    term.part or found.part,
                    term.headline or found.headline,
                )
        return self._traced[key]

    def _quantity(self, subject: str, name: str, row: int) -> Working:
        term = self._pack.subjects[subject].quantities[name]
        figure = self.figures.quantity(subject, name, row)
        self._within.append(figure.id)
        working: Working | None = None
        if figure.origin == "solver":
            used = (self.trace(subject, parse(formula), row) for formula in term.uses)
            working = Applied("solver", tuple(part for part in used if not isinstance(part, Plain)))
        elif formula := term.default if figure.origin == "default" else term.formula:
            working = self.trace(subject, parse(formula), row)
        self._within.pop()
        self.figures.note_setting(subject, name, figure, working, tuple(self._within))

        if term.neutral and figure.value == 1:
            return ONE
        if figure.origin == "formula" and working == ZERO:
            return ZERO
        if isinstance(working, Figure):
            return self.figures.renamed(working, figure)
        if isinstance(working, Plain):
            stated = figure.origin == "formula" and figure.source.basis
            return self.figures.shared(replace(figure, origin="pack") if stated else figure)
        return self.figures.shared(replace(figure, working=working))

    def _aggregate(self, subject: str, node: Aggregate, rows: Rows, total: float) -> Working:
        if node.where:
            wanted = self._cells.numbers(subject, node.where, rows)
            if len(unsure := rows[np.isnan(wanted)]):
                return Applied("undecided", (self.trace(subject, node.where, int(unsure[0])),))
            rows = rows[wanted != 0]
        if node.function == "count":
            return self.figures.count(subject, total)
        if not len(rows):
            kind: Kind = "flag" if node.function in ("any", "all") else "number"
            return Plain(self._cells.typed(total, kind))
        values = self._cells.numbers(subject, node.value, rows)
        if node.function in ("sum", "mean"):
            added = self._sum(subject, node.value, rows, values)
            return (
                added if node.function == "sum" else applied("/", (added, Plain(len(rows) + 0.0)))
            )
        decides = np.isnan(values) if math.isnan(total) else values == total
        governing = self.trace(subject, node.value, int(rows[np.argmax(decides)]))
        others = values[~decides]
        if node.function in ("any", "all") or not len(others) or math.isnan(total):
            return governing
        nearest = others.max() if node.function == "max" else others.min()
        return Gathered(node.function, ((1, governing),), len(others), float(nearest), total)

    def _sum(self, subject: str, value: Node, rows: Rows, values: Floats) -> Working:
        """Unknown terms are never among those cut, nor is a term greater than one that is kept."""
        order = np.argsort(-np.nan_to_num(np.abs(values), nan=np.inf), kind="stable")
        worked = order[: _MOST_ROWS if len(rows) <= _MOST_ROWS else _MOST_TERMS].tolist()
        terms = {place: self.trace(subject, value, int(rows[place])) for place in worked}
        kept = [term for term in dict.fromkeys(terms.values()) if term != ZERO][:_MOST_TERMS]
        counts = Counter(terms[place] for place in sorted(terms) if terms[place] in kept)
        cut = [place for place in order.tolist() if terms.get(place) not in (*kept, ZERO)]
        if not cut and counts.total() <= 1:
            return next(iter(counts), ZERO)
        listed = tuple((count, term) for term, count in counts.items())
        rest, total = float(values[cut].sum()), float(values.sum())
        return Gathered("sum", listed, len(cut), rest, total, self._force_dan(subject, value, rows))

    def _force_dan(self, subject: str, term: Node, rows: Rows) -> float:
        match term:
            case Operation("*", (Reference() as force, Reference() as arm)) if (
                unit_of(force.name),
                unit_of(arm.name),
            ) == ("daN", "m"):
                return float(self._cells.numbers(subject, force, rows).sum())
        return math.nan
