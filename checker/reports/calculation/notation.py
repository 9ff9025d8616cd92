"""Writes the formulas of an explanation as they would stand on paper.

Each is written twice, once in symbols and once in numbers, so that a step reads

    M_adm = M_R / FS = 5001 / 2.5 = 2000 daN·m
"""

import math
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

from checker.answers.explanation.tree import (
    AppliedOperator,
    BareValue,
    Expression,
    RowAggregate,
    Step,
    nodes_in,
    steps_named_in,
)
from checker.answers.explanation.values import NumberFormat, Value, five_figures, format_value
from checker.common.language import Language, Text, verbatim
from checker.common.messages import Message
from checker.common.units import shown_unit
from checker.packs.vocabulary import load_vocabulary
from checker.reports.calculation.math_layout import (
    MathFenced,
    MathFraction,
    MathGroup,
    MathLayout,
    MathNumber,
    MathPower,
    MathRoot,
    MathSign,
    MathSymbol,
    MathWords,
    bracketed,
    in_one_line,
    joined,
    row,
)
from checker.verdicts.number_format import with_unit


class ImperialValue(NamedTuple):
    """A step's value in the unit of a pack that does not report in metric units."""

    value: float
    unit: str


class Notation:
    """Writes formulas and values in one language, and with one way of rounding numbers."""

    def __init__(self, language: Language, number_format: NumberFormat, unit_system: str) -> None:
        self._language = language
        self._number_format = number_format
        self._unit_system = unit_system
        self._symbols = _FormulaWriter(language)
        self._numbers = _FormulaWriter(language, number_format)

    def in_symbols(self, expression: Expression) -> MathLayout:
        """An expression with each step as its name."""
        return self._symbols.write(expression)

    def in_numbers(self, expression: Expression) -> MathLayout:
        """An expression with each step as its value."""
        return self._numbers.write(expression)

    def sides(self, step: Step) -> list[MathLayout]:
        """A step's name, its formula and its numbers, less any that repeats one or the value."""
        sides = [self.in_symbols(step)]
        if step.formula:
            value = self.in_numbers(step)
            for side in (self.in_symbols(step.formula), self.in_numbers(step.formula)):
                if side != value and side not in sides:
                    sides.append(side)
        return sides

    def result(self, step: Step) -> str:
        """A step's value with its unit, and then in imperial units if the pack uses them."""
        result = in_one_line(self.in_numbers(step))
        if step.value is not None:
            result = with_unit(result, step.unit)
        imperial = self.imperial(step)
        if imperial:
            number = format_value(imperial.value, imperial.unit, self._number_format)
            result += f" ({number(self._language)} {imperial.unit})"
        return result

    def imperial(self, step: Step) -> ImperialValue | None:
        """A step's value in the pack's own unit, where that is not the metric one."""
        unit, size = shown_unit(step.unit, self._unit_system)
        if unit == step.unit or not isinstance(step.value, float) or not math.isfinite(step.value):
            return None
        return ImperialValue((step.value + 0.0) / size, unit)  # Adding 0 turns −0 into 0.

    def methods(self, step: Step) -> list[str]:
        """What each function in a step's formula does, if a calculator has no key for it."""
        if not step.formula:
            return []
        functions = load_vocabulary().functions
        methods = {}
        for node in nodes_in(step.formula):
            if isinstance(node, AppliedOperator) and node.operator in functions:
                function = functions[node.operator]
                if function.shown:
                    name = _function_name(node.operator)
                    method = Message("explanation.method", name=name, meaning=function.title)
                    methods[node.operator] = method(self._language)
        return list(methods.values())


class _Precedence(IntEnum):
    """How tightly something holds together. What is looser than its place needs is bracketed."""

    OR = 0
    AND = 1
    COMPARISON = 2
    SUM = 3
    PRODUCT = 4
    POWER = 5
    ATOM = 6


class _Written(NamedTuple):
    layout: MathLayout
    precedence: _Precedence = _Precedence.ATOM


class _Infix(NamedTuple):
    """An operator that stands between its operands, as a sign or as a word."""

    written: str | Message
    precedence: _Precedence


_INFIXES = {
    "or": _Infix(Message("explanation.operator_or"), _Precedence.OR),
    "and": _Infix(Message("explanation.operator_and"), _Precedence.AND),
    "==": _Infix(Message("explanation.operator_is"), _Precedence.COMPARISON),
    "!=": _Infix(Message("explanation.operator_is_not"), _Precedence.COMPARISON),
    "<": _Infix("<", _Precedence.COMPARISON),
    "<=": _Infix("≤", _Precedence.COMPARISON),
    ">": _Infix(">", _Precedence.COMPARISON),
    ">=": _Infix("≥", _Precedence.COMPARISON),
    "+": _Infix("+", _Precedence.SUM),
    "-": _Infix("−", _Precedence.SUM),
    "*": _Infix("×", _Precedence.PRODUCT),
}
_PREFIXES = {
    "not": Message("explanation.operator_not"),
    "undecided": Message("explanation.operator_undecided"),
}
_FENCES = {"abs": ("|", "|"), "floor": ("⌊", "⌋"), "ceil": ("⌈", "⌉")}
_ELLIPSIS = MathWords("…")


@dataclass(frozen=True)
class _FormulaWriter:
    """Writes expressions in numbers if it has a format for them, and otherwise in symbols."""

    language: Language
    number_format: NumberFormat | None = None
    with_indexes: bool = True

    def write(self, expression: Expression) -> MathLayout:
        return self._written(expression).layout

    def _written(self, expression: Expression) -> _Written:
        match expression:
            case Step():
                return self._step(expression)
            case BareValue(value):
                # A number that the formula itself states is not rounded further.
                return self._value(value, "", five_figures)
            case RowAggregate():
                return self._aggregate(expression)
            case AppliedOperator(operator, (left, right)) if operator in _INFIXES:
                return self._infix(operator, left, right)
            case AppliedOperator(operator, operands):
                return (
                    self._arithmetic(operator, operands)
                    or self._in_words(operator, operands)
                    or self._function(operator, operands)
                )

    def _bracketed_below(self, least: int, expression: Expression) -> MathLayout:
        """An operand, between brackets if its precedence is under `least`."""
        layout, precedence = self._written(expression)
        if precedence < least:
            return bracketed(layout)
        return layout

    def _grouped_below(self, least: int, expression: Expression) -> MathLayout:
        """The same, for where typesetting makes the grouping plain, as in a fraction."""
        layout, precedence = self._written(expression)
        if precedence < least:
            return MathGroup(layout)
        return layout

    # Names and values.

    def _step(self, step: Step) -> _Written:
        if self.number_format is None:
            return _Written(self._name(step))
        if step.value_title:
            title = Message("explanation.quoted_word", word=step.value_title)
            return _Written(MathWords(title(self.language)))
        return self._value(step.value, step.unit, self.number_format)

    def _name(self, step: Step) -> MathLayout:
        index = step.index if self.with_indexes else 0
        if step.symbol:
            letter, _, subscript = step.symbol.partition("_")
            return MathSymbol(letter, subscript, index)
        name = step.name(self.language)
        if index:
            name += f"[{index}]"
        return MathWords(name)

    def _value(self, value: Value, unit: str, number_format: NumberFormat) -> _Written:
        text = format_value(value, unit, number_format)(self.language)
        layout = MathNumber(text) if isinstance(value, float) else MathWords(text)
        if text.startswith("−"):
            return _Written(layout, _Precedence.SUM)
        return _Written(layout)

    # Operators and functions.

    def _infix(self, operator: str, left: Expression, right: Expression) -> _Written:
        written, precedence = _INFIXES[operator]
        first, second = self._infix_operands(operator, left, right)
        if isinstance(written, Message):
            between: MathLayout = MathWords(f" {written(self.language)} ")
        elif operator == "*" and self.number_format is None:
            between = MathSign("·")
        else:
            between = MathSign(f" {written} ")
        return _Written(row(first, between, second), precedence)

    def _infix_operands(
        self, operator: str, left: Expression, right: Expression
    ) -> tuple[MathLayout, MathLayout]:
        precedence = _INFIXES[operator].precedence
        tighter = precedence + 1
        if precedence == _Precedence.COMPARISON:
            return self._bracketed_below(tighter, left), self._bracketed_below(tighter, right)
        if operator == "*" and isinstance(left, AppliedOperator) and left.operator == "/":
            first = self._grouped_below(tighter, left)  # (a / b) × c
        else:
            first = self._bracketed_below(precedence, left)
        second = self._bracketed_below(tighter if operator == "-" else precedence, right)
        if precedence == _Precedence.SUM and in_one_line(second).startswith("−"):
            second = bracketed(second)  # a + (−b)
        return first, second

    def _arithmetic(self, operator: str, operands: tuple[Expression, ...]) -> _Written | None:
        """An operation for which mathematics has a shape of its own; None for any other."""
        match operator, operands:
            case "/", (above, below):
                numerator = self._grouped_below(_Precedence.PRODUCT, above)
                denominator = self._grouped_below(_Precedence.POWER, below)
                return _Written(MathFraction(numerator, denominator), _Precedence.PRODUCT)
            case "neg", (operand,):
                negated = self._bracketed_below(_Precedence.PRODUCT, operand)
                return _Written(row(MathSign("−"), negated), _Precedence.SUM)
            case "**", (base, exponent):
                return self._power(self._bracketed_below(_Precedence.ATOM, base), exponent)
            case "exp", (exponent,):
                return self._power(MathWords("e"), exponent)
            case "sqrt", (operand,):
                return _Written(MathRoot(self.write(operand)))
            case "hypot", sides:
                squares = [AppliedOperator("**", (side, BareValue(2.0))) for side in sides]
                return _Written(MathRoot(joined(" + ", map(self.write, squares))))
            case "pi", _:
                return _Written(MathSymbol("π"))
            case _, (operand,) if operator in _FENCES:
                opening, closing = _FENCES[operator]
                return _Written(MathFenced(opening, self.write(operand), closing))
        return None

    def _power(self, base: MathLayout, exponent: Expression) -> _Written:
        raised = self._grouped_below(_Precedence.ATOM, exponent)
        return _Written(MathPower(base, raised), _Precedence.POWER)

    def _in_words(self, operator: str, operands: tuple[Expression, ...]) -> _Written | None:
        """An operation that is written as a phrase; None for any other."""
        match operator, operands:
            case "first", (only,):
                return self._written(only)
            case "first", (preferred, *others):
                return self._infix("or", preferred, AppliedOperator("first", tuple(others)))
            case "positive", (operand,):
                remark = MathWords(Message("explanation.must_be_positive")(self.language))
                return _Written(row(self.write(operand), remark), _Precedence.OR)
            case _, (operand,) if operator in _PREFIXES:
                prefix = MathWords(f"{_PREFIXES[operator](self.language)} ")
                inner = self._bracketed_below(_Precedence.ATOM, operand)
                return _Written(row(prefix, inner), _Precedence.AND)
        return None

    def _function(self, name: str, operands: tuple[Expression, ...]) -> _Written:
        if name == "clip":
            value, low, high = operands
            return self._function("min", (AppliedOperator("max", (value, low)), high))
        if name == "atan2":
            operands = operands[::-1]  # It is written ∠(x, y).
        return self._call(name, [self.write(operand) for operand in operands])

    def _call(self, name: str, arguments: list[MathLayout]) -> _Written:
        inner = joined(", ", arguments or [_ELLIPSIS])
        return _Written(row(MathWords(_function_name(name)(self.language)), bracketed(inner)))

    # Sums and extremes over rows.

    def _aggregate(self, aggregate: RowAggregate) -> _Written:
        if aggregate.function != "sum":
            governing = self.write(aggregate.terms[0].term)
            return self._call(aggregate.function, [governing, self._other_rows(aggregate)])
        general_term = self._general_term(aggregate)
        if general_term:
            return _Written(row(MathWords("Σ"), bracketed(general_term)))

        terms = []
        for times, term in aggregate.terms:
            if times == 1:
                terms.append(self._bracketed_below(_Precedence.PRODUCT, term))
            else:
                repeated = self._bracketed_below(_Precedence.POWER, term)
                terms.append(joined(" × ", (MathNumber(str(times)), repeated)))
        if aggregate.other_rows:
            terms.append(self._other_rows(aggregate))
        if len(terms) > 1:
            return _Written(joined(" + ", terms), _Precedence.SUM)
        return _Written(row(*terms), _Precedence.PRODUCT)

    def _general_term(self, aggregate: RowAggregate) -> MathLayout | None:
        """The term to write after Σ, if this is in symbols and all the terms have one shape."""
        if self.number_format is not None:
            return None
        without_indexes = replace(self, with_indexes=False)
        shapes = set()
        for _, term in aggregate.terms:
            if _needs_indexes(term):
                return None
            shapes.add(without_indexes.write(term))
        if len(shapes) == 1:
            return shapes.pop()
        return None

    def _other_rows(self, aggregate: RowAggregate) -> MathLayout:
        """What stands for the rows that are not worked out, such as `1234 {34 more}`."""
        if self.number_format is None:
            return _ELLIPSIS
        number, precedence = self._value(aggregate.others_value, "", self.number_format)
        if precedence < _Precedence.ATOM:
            number = bracketed(number)
        count = Message("explanation.other_rows", count=aggregate.other_rows)
        return row(number, MathWords(count(self.language)))


def _needs_indexes(term: Expression) -> bool:
    """Whether two of a term's steps would look alike without their indexes."""
    steps = steps_named_in(term)
    return len({step.name for step in steps}) < len(steps)


def _function_name(function: str) -> Text:
    """What a reader calls a function. A solver, which has no such name, is ƒ."""
    if function == "table":
        return Message("explanation.function_table")
    described = load_vocabulary().functions.get(function)
    if described and described.written:
        return described.written
    return verbatim("ƒ")
