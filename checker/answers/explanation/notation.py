"""Writes a working as it would stand on paper: once in symbols, once in numbers."""

from collections.abc import Mapping
from dataclasses import dataclass

from checker.answers.explanation.model import Value, shown
from checker.answers.explanation.working import Applied, Figure, Gathered, Plain, Working, parts
from checker.common.language import LANGUAGES, Language, Text

_OR, _AND, _COMPARED, _SUM, _PRODUCT, _POWER, _ATOM = range(7)
# fmt: off
_INFIX = {
    "<": ("<", _COMPARED), "<=": ("≤", _COMPARED), ">": (">", _COMPARED), ">=": ("≥", _COMPARED),
    "==": ("es", _COMPARED), "!=": ("no es", _COMPARED), "or": ("o", _OR), "and": ("y", _AND),
    "+": ("+", _SUM), "-": ("−", _SUM), "*": ("×", _PRODUCT), "/": ("/", _PRODUCT),
}
_ENGLISH = {"==": "is", "!=": "is not", "or": "or", "and": "and"}
_NAMES = {
    "sin": Text("sen", "sin"), "asin": Text("asen", "asin"), "not": Text("no", "not"),
    "sqrt": Text("√", "√"), "solver": Text("ƒ", "ƒ"), "table": Text("tabla", "table"),
    "first": Text("primero", "first"), "positive": Text("positivo", "positive"),
    "undecided": Text("según", "depending on"),
}
# fmt: on
_OTHERS = Text("{{otros {n}}}", "{{{n} more}}")

Written = tuple[str, int]
"""The characters, and how tightly they hold together."""


def in_symbols(working: Working, symbols: Mapping[Figure, str]) -> Text:
    return Text(*(_Pen(language, symbols).write(working)[0] for language in LANGUAGES))


def in_numbers(working: Working) -> Text:
    return Text(*(_Pen(language, None).write(working)[0] for language in LANGUAGES))


@dataclass(frozen=True)
class _Pen:
    language: Language
    symbols: Mapping[Figure, str] | None
    """None to write numbers."""

    def write(self, working: Working) -> Written:
        match working:
            case Figure() if self.symbols is not None:
                return self.symbols.get(working, working.name), _ATOM
            case Figure() | Plain():
                return self._value(working.value)
            case Gathered():
                return self._gathered(working)
            case Applied(operator, (left, right)) if operator in _INFIX:
                return self._infix(operator, left, right)
            case Applied(operator, operands):
                return self._function(operator, operands)

    def _value(self, value: Value) -> Written:
        printed = shown(value)(self.language)
        return printed, _SUM if printed.startswith("−") else _ATOM

    def _held(self, working: Working, least: int) -> str:
        written, hold = self.write(working)
        return written if hold >= least else f"({written})"

    def _infix(self, operator: str, left: Working, right: Working) -> Written:
        sign, hold = _INFIX[operator]
        sign = _ENGLISH.get(operator, sign) if self.language == "en" else sign
        quotient = operator == "*" and isinstance(left, Applied) and left.operator == "/"
        first = self._held(left, hold + (hold == _COMPARED or quotient))
        second = self._held(right, hold + (operator in ("-", "/") or hold == _COMPARED))
        if hold == _SUM and second.startswith("−"):
            second = f"({second})"
        joint = "·" if operator == "*" and self.symbols is not None else f" {sign} "
        return first + joint + second, hold

    def _function(self, name: str, operands: tuple[Working, ...]) -> Written:
        match name, operands:
            case "neg", (operand,):
                return f"−{self._held(operand, _PRODUCT)}", _SUM
            case "**", (base, Plain(2.0 | 3.0 as exponent)):
                return self._held(base, _ATOM) + ("²" if exponent == 2 else "³"), _POWER
            case "**", (base, power):
                return f"{self._held(base, _ATOM)}^{self._held(power, _ATOM)}", _POWER
            case "hypot", _:
                return f"√({' + '.join(f'{self._held(o, _ATOM)}²' for o in operands)})", _ATOM
            case "clip", (value, low, high):
                return self.write(Applied("min", (Applied("max", (value, low)), high)))
            case "pi", _:
                return "π", _ATOM
        called = _NAMES[name](self.language) if name in _NAMES else name
        return f"{called}({', '.join(self.write(operand)[0] for operand in operands)})", _ATOM

    def _gathered(self, gathered: Gathered) -> Written:
        rest = "…"
        if self.symbols is None:
            others = _OTHERS.format(n=gathered.others)(self.language)
            rest = f"{self._held(Plain(gathered.rest), _PRODUCT)} {others}"
        if gathered.function != "sum":
            return f"{gathered.function}({self.write(gathered.terms[0][1])[0]}, {rest})", _ATOM
        if self.symbols is not None:
            shapes = {_Pen(self.language, {}).write(term)[0] for _, term in gathered.terms}
            if len(shapes) == 1 and not any(_ambiguous(term) for _, term in gathered.terms):
                return f"Σ({shapes.pop()})", _ATOM
        terms = [
            self._held(term, _PRODUCT) if count == 1 else f"{count} × {self._held(term, _POWER)}"
            for count, term in gathered.terms
        ] + [rest] * bool(gathered.others)
        return " + ".join(terms), _SUM if len(terms) > 1 else _PRODUCT


def _ambiguous(term: Working) -> bool:
    """Whether two of its figures would look alike without their numbers."""
    figures = {part for part in parts(term) if isinstance(part, Figure)}
    return len({figure.name for figure in figures}) < len(figures)
