"""Writes a working as it would stand on paper: once in symbols, once in numbers."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from checker.answers.explanation.layout import Layout, bracketed, in_one_line, joined, row
from checker.answers.explanation.values import Printer, Value, format_value
from checker.answers.explanation.working import Applied, Figure, Gathered, Plain, Working, parts
from checker.common.language import Language, Text, verbatim
from checker.common.messages import Message
from checker.packs.vocabulary import load_vocabulary

_OR, _AND, _COMPARED, _SUM, _PRODUCT, _POWER, _ATOM = range(7)
_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "+": "+", "-": "−", "*": "×"}
_HOLDS = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM, "*": _PRODUCT}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_CONNECTIVES = {
    "==": Message("explanation.is"),
    "!=": Message("explanation.is_not"),
    "or": Message("explanation.connective_or"),
    "and": Message("explanation.connective_and"),
}
_PREFIXES = {
    "not": Message("explanation.prefixe_not"),
    "undecided": Message("explanation.prefixe_undecided"),
}
_TABLE, _SOLVED = Message("explanation.table"), verbatim("ƒ")

Written = tuple[Layout, int]
"""And how tightly it holds together."""


def written_name(function: str) -> Text:
    described = load_vocabulary().functions.get(function)
    return _TABLE if function == "table" else (described and described.written) or _SOLVED


@dataclass(frozen=True)
class Pen:
    language: Language
    numbered: Mapping[Figure, int]
    """Among the figures that share a name."""
    printer: Printer | None = None
    """None to write symbols."""

    def write(self, working: Working) -> Layout:
        return self._written(working)[0]

    def _written(self, working: Working) -> Written:
        match working:
            case Figure() if self.printer is None:
                return self._name(working), _ATOM
            case Figure(label=Text() as label):
                return ["words", f"«{label(self.language)}»"], _ATOM
            case Figure():
                return self._value(working.value, working.unit)
            case Plain():
                return self._value(working.value, None)
            case Gathered():
                return self._gathered(working)
            case Applied(sign, (left, right)) if sign in _SIGNS or sign in _CONNECTIVES:
                return self._infix(sign, left, right)
            case Applied(operator, operands):
                return self._function(operator, operands)

    def _name(self, figure: Figure) -> Layout:
        number = self.numbered.get(figure, 0)
        if figure.symbol:
            letter, _, below = figure.symbol.partition("_")
            return ["symbol", letter, below, number]
        return ["words", figure.name(self.language) + f"[{number}]" * bool(number)]

    def _value(self, value: Value, unit: str | None) -> Written:
        printed = format_value(value, unit, self.printer)(self.language)
        kind = "number" if isinstance(value, float) else "words"
        return [kind, printed], _SUM if printed.startswith("−") else _ATOM

    def _held(self, working: Working, least: int, *, in_a_line: bool = False) -> Layout:
        written, hold = self._written(working)
        return written if hold >= least else ["held", written] if in_a_line else bracketed(written)

    def _infix(self, operator: str, left: Working, right: Working) -> Written:
        hold = _HOLDS.get(operator, _COMPARED)
        quotient = operator == "*" and isinstance(left, Applied) and left.operator == "/"
        first = self._held(left, hold + (hold == _COMPARED or quotient), in_a_line=quotient)
        second = self._held(right, hold + (operator == "-" or hold == _COMPARED))
        if hold == _SUM and in_one_line(second).startswith("−"):
            second = bracketed(second)
        if operator in _CONNECTIVES:
            return row(first, ["words", f" {_CONNECTIVES[operator](self.language)} "], second), hold
        sign = "·" if operator == "*" and self.printer is None else f" {_SIGNS[operator]} "
        return joined(sign, (first, second)), hold

    def _function(self, name: str, operands: tuple[Working, ...]) -> Written:
        match name, operands:
            case "/", (above, below):
                upper = self._held(above, _PRODUCT, in_a_line=True)
                return ["over", upper, self._held(below, _POWER, in_a_line=True)], _PRODUCT
            case "neg", (operand,):
                return row(["sign", "−"], self._held(operand, _PRODUCT)), _SUM
            case "**", (base, power):
                exponent = self._held(power, _ATOM, in_a_line=True)
                return ["power", self._held(base, _ATOM), exponent], _POWER
            case "exp", (power,):
                return ["power", ["words", "e"], self._held(power, _ATOM, in_a_line=True)], _POWER
            case "sqrt", (operand,):
                return ["root", self.write(operand)], _ATOM
            case "hypot", _:
                squares = (self.write(Applied("**", (o, Plain(2.0)))) for o in operands)
                return ["root", joined(" + ", squares)], _ATOM
            case "clip", (value, low, high):
                return self._function("min", (Applied("max", (value, low)), high))
            case "pi", _:
                return ["symbol", "π", "", 0], _ATOM
            case "first", (preferred, *others):
                rest = Applied("first", tuple(others))
                return self._infix("or", preferred, rest) if others else self._written(preferred)
            case "positive", (operand,):
                return row(
                    self.write(operand),
                    ["words", Message("explanation.not_positive")(self.language)],
                ), _OR
            case _, (operand,) if name in _FENCES:
                return ["fenced", _FENCES[name][0], self.write(operand), _FENCES[name][1]], _ATOM
            case _, (operand,) if name in _PREFIXES:
                said = ["words", f"{_PREFIXES[name](self.language)} "]
                return row(said, self._held(operand, _ATOM)), _AND
        ordered = operands[::-1] if name == "atan2" else operands
        return self._called(name, [self.write(operand) for operand in ordered]), _ATOM

    def _called(self, name: str, arguments: list[Layout]) -> Layout:
        inner = joined(", ", arguments or [["words", "…"]])
        return row(["words", written_name(name)(self.language)], bracketed(inner))

    def _gathered(self, gathered: Gathered) -> Written:
        rest: Layout = ["words", "…"]
        if self.printer:
            number, hold = self._value(gathered.rest, "")
            others = ["words", Message("explanation.others", n=gathered.others)(self.language)]
            rest = row(number if hold == _ATOM else bracketed(number), others)
        if gathered.function != "sum":
            return self._called(gathered.function, [self.write(gathered.terms[0][1]), rest]), _ATOM
        if self.printer is None and not any(_ambiguous(term) for _, term in gathered.terms):
            shape, *shapes = (replace(self, numbered={}).write(term) for _, term in gathered.terms)
            if all(other == shape for other in shapes):
                return row(["words", "Σ"], bracketed(shape)), _ATOM
        terms = [
            self._held(term, _PRODUCT)
            if count == 1
            else joined(" × ", (["number", str(count)], self._held(term, _POWER)))
            for count, term in gathered.terms
        ] + [rest] * bool(gathered.others)
        return joined(" + ", terms), _SUM if len(terms) > 1 else _PRODUCT


def _ambiguous(term: Working) -> bool:
    """Whether two of its figures would look alike without their numbers."""
    figures = {part for part in parts(term) if isinstance(part, Figure)}
    return len({figure.name for figure in figures}) < len(figures)
