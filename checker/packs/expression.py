"""The expression language: a short list of Python's syntax, parsed and never executed."""

import ast
import math
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from checker.common.limits import MAX_EXPRESSION_CHARACTERS, MAX_EXPRESSION_DEPTH
from checker.common.messages import Message
from checker.common.problems import CauseError, quote

AGGREGATES = ("sum", "min", "max", "mean", "any", "all", "count")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
# fmt: off
_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.And: "and", ast.Or: "or",
}
# fmt: on
_PARSING = threading.Lock()  # ast.parse is not thread-safe in Python 3.11


@dataclass(frozen=True)
class Constant:
    value: float | str | bool


@dataclass(frozen=True)
class Reference:
    """`structure.pole.length_m`: a name, reached through links."""

    links: tuple[str, ...]
    name: str

    def __str__(self) -> str:
        return ".".join((*self.links, self.name))


@dataclass(frozen=True)
class Operation:
    """An operator on one or two operands; `if` takes the condition and its two outcomes."""

    operator: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Call:
    function: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Lookup:
    """`air_density[temperature_c, altitude_m]`: a cell of one of the pack's tables."""

    table: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Aggregate:
    """`guys.sum(tension_dan, earthed)`: a value over a group's rows, where a condition holds."""

    group: Reference
    function: str
    value: "Node"
    where: "Node | None"


Node = Constant | Reference | Operation | Call | Lookup | Aggregate


@lru_cache(maxsize=8192)
def parse(source: str) -> Node:
    return _node(syntax_of(source), 0)


def syntax_of(source: str) -> ast.expr:
    if len(source) > MAX_EXPRESSION_CHARACTERS:
        raise CauseError(
            Message(
                "formula.expression_over_characters",
                max_expression_characters=MAX_EXPRESSION_CHARACTERS,
            ),
        )
    if "#" in source or "\\" in source:
        raise _not_allowed(source)
    try:
        with _PARSING:
            return ast.parse(" ".join(source.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise CauseError(
            Message("formula.expression_cannot_parsed", source=quote(source)),
        ) from None


def walk(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Aggregate):
        yield from walk(node.value)
        yield from walk(node.where) if node.where else ()
    elif isinstance(node, Operation | Call | Lookup):
        for operand in node.operands:
            yield from walk(operand)


def _node(syntax: ast.expr, depth: int) -> Node:
    if depth > MAX_EXPRESSION_DEPTH:
        raise CauseError(
            Message(
                "formula.expression_more_than_levels", max_expression_depth=MAX_EXPRESSION_DEPTH
            ),
        )

    def nodes(*parts: ast.expr) -> tuple[Node, ...]:
        return tuple(_node(part, depth + 1) for part in parts)

    match syntax:
        case ast.Constant(value=bool() | str() as value):
            return Constant(value)
        case ast.Constant(value=int() | float() as number) if abs(number) < 1e300:
            return Constant(float(number))
        case ast.Name(id="true" | "false" as word):
            return Constant(word == "true")
        case ast.Name(id="unlimited"):
            return Constant(math.inf)
        case ast.Name() | ast.Attribute():
            return _reference(syntax)
        case ast.UnaryOp(op=ast.USub() | ast.Not() as sign, operand=operand):
            return Operation("not" if isinstance(sign, ast.Not) else "neg", nodes(operand))
        case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _OPERATORS:
            return Operation(_OPERATORS[type(operator)], nodes(left, right))
        case ast.BoolOp(op=connective, values=values):
            return _joined(_OPERATORS[type(connective)], nodes(*values))
        case ast.Compare(ops=[ast.In() | ast.NotIn() as test], comparators=[ast.Tuple() as among]):
            subject, *options = nodes(syntax.left, *among.elts)
            if options:
                found = _joined("or", tuple(Operation("==", (subject, o)) for o in options))
                return found if isinstance(test, ast.In) else Operation("not", (found,))
        case ast.Compare(ops=tests) if all(type(test) in _OPERATORS for test in tests):
            terms = nodes(syntax.left, *syntax.comparators)
            pairs = (Operation(_OPERATORS[type(t)], terms[i : i + 2]) for i, t in enumerate(tests))
            return _joined("and", tuple(pairs))
        case ast.IfExp(test=condition, body=then, orelse=otherwise):
            return Operation("if", nodes(condition, then, otherwise))
        case ast.Subscript(value=ast.Name(id=table), slice=keys):
            return Lookup(table, nodes(*keys.elts) if isinstance(keys, ast.Tuple) else nodes(keys))
        case ast.Call(func=ast.Name(id=function), args=arguments, keywords=[]):
            return Call(function, nodes(*arguments))
        case ast.Call(func=ast.Attribute(value=group, attr=function), args=arguments, keywords=[]):
            operands = (Constant(1.0),) * (function == "count") + nodes(*arguments)
            if function in AGGREGATES and len(operands) in (1, 2):
                where = operands[1] if len(operands) == 2 else None
                return Aggregate(_reference(group), function, operands[0], where)
    raise _not_allowed(type(syntax).__name__ if _is_deep(syntax) else ast.unparse(syntax))


def _joined(connective: str, parts: tuple[Node, ...]) -> Node:
    """A balanced tree, so that a long list of alternatives stays shallow."""
    if len(parts) == 1:
        return parts[0]
    half = len(parts) // 2
    halves = _joined(connective, parts[:half]), _joined(connective, parts[half:])
    return Operation(connective, halves)


def _reference(syntax: ast.expr) -> Reference:
    names: list[str] = []
    while isinstance(syntax, ast.Attribute):
        names.insert(0, syntax.attr)
        syntax = syntax.value
    if not isinstance(syntax, ast.Name):
        raise _not_allowed(type(syntax).__name__)
    *links, name = syntax.id, *names
    return Reference(tuple(links), name)


def _is_deep(syntax: ast.expr) -> bool:
    return sum(1 for _ in ast.walk(syntax)) > MAX_EXPRESSION_DEPTH


def _not_allowed(what: str) -> CauseError:
    return CauseError(
        Message("formula.not_allowed_expression", what=quote(what)),
    )
