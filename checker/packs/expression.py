"""Parses the formulas of packs into trees.

The language is a small part of Python's syntax. Python's own parser reads the text, and whatever
is not turned into a node here is refused. Nothing is ever executed. `type_check.py` checks the
names in a tree, and `checker.sheet` evaluates it.
"""

import ast
import math
import threading
from collections.abc import Iterable, Iterator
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
_NAMED_CONSTANTS: dict[str, float | bool] = {"true": True, "false": False, "unlimited": math.inf}
_LARGEST_NUMBER = 1e300
_PARSER_LOCK = threading.Lock()  # ast.parse is not thread-safe in Python 3.11.


@dataclass(frozen=True)
class Constant:
    """`2.5`, `"anchor"` or `true`: a number, a word or a flag."""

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
    """An operator on one or two operands. The operator `if` takes a condition and two outcomes."""

    operator: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Call:
    """`hypot(a, b)`: one of the functions of `functions.yaml`."""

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
    """The tree of a formula. Raises CauseError if the text is not in the language."""
    return _node(python_syntax(source), depth=0)


def python_syntax(source: str) -> ast.expr:
    """A formula as Python's parser reads it, which may hold more than the language allows."""
    if len(source) > MAX_EXPRESSION_CHARACTERS:
        raise CauseError(Message("formula.too_long", limit=MAX_EXPRESSION_CHARACTERS))
    if "#" in source or "\\" in source:
        raise _not_allowed(source)
    try:
        with _PARSER_LOCK:
            return ast.parse(" ".join(source.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise CauseError(Message("formula.syntax_error", source=quote(source))) from None


def walk(node: Node) -> Iterator[Node]:
    """A node and every node below it, each before its own operands."""
    yield node
    if isinstance(node, Aggregate):
        yield from walk(node.value)
        if node.where is not None:
            yield from walk(node.where)
    elif isinstance(node, Operation | Call | Lookup):
        for operand in node.operands:
            yield from walk(operand)


def _node(syntax: ast.expr, depth: int) -> Node:
    if depth > MAX_EXPRESSION_DEPTH:
        raise CauseError(Message("formula.too_deep", limit=MAX_EXPRESSION_DEPTH))
    match syntax:
        case ast.Constant():
            return _constant(syntax)
        case ast.Name(id=name) if name in _NAMED_CONSTANTS:
            return Constant(_NAMED_CONSTANTS[name])
        case ast.Name() | ast.Attribute():
            return _reference(syntax)
        case ast.Compare():
            return _comparison(syntax, depth)
        case ast.Subscript():
            return _lookup(syntax, depth)
        case ast.Call():
            return _call(syntax, depth)
    return _operation(syntax, depth)


def _operands(parts: Iterable[ast.expr], depth: int) -> tuple[Node, ...]:
    """The nodes of the parts of something that stands at this depth."""
    return tuple(_node(part, depth + 1) for part in parts)


def _constant(syntax: ast.Constant) -> Constant:
    value = syntax.value
    if isinstance(value, bool | str):
        return Constant(value)
    if isinstance(value, int | float) and abs(value) < _LARGEST_NUMBER:
        return Constant(float(value))
    raise _unsupported(syntax)


def _reference(syntax: ast.expr) -> Reference:
    names: list[str] = []
    while isinstance(syntax, ast.Attribute):
        names.insert(0, syntax.attr)
        syntax = syntax.value
    if not isinstance(syntax, ast.Name):
        raise _not_allowed(type(syntax).__name__)
    names.insert(0, syntax.id)
    return Reference(links=tuple(names[:-1]), name=names[-1])


def _operation(syntax: ast.expr, depth: int) -> Node:
    match syntax:
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Operation("neg", _operands([operand], depth))
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return Operation("not", _operands([operand], depth))
        case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _OPERATORS:
            return Operation(_OPERATORS[type(operator)], _operands([left, right], depth))
        case ast.BoolOp(op=connective, values=values):
            return _joined(_OPERATORS[type(connective)], _operands(values, depth))
        case ast.IfExp(test=condition, body=then, orelse=otherwise):
            return Operation("if", _operands([condition, then, otherwise], depth))
    raise _unsupported(syntax)


def _comparison(syntax: ast.Compare, depth: int) -> Node:
    """A chain such as `a < b <= c` becomes `a < b and b <= c`."""
    if not all(type(test) in _OPERATORS for test in syntax.ops):
        return _membership(syntax, depth)
    terms = _operands([syntax.left, *syntax.comparators], depth)
    comparisons = []
    for index, test in enumerate(syntax.ops):
        comparisons.append(Operation(_OPERATORS[type(test)], (terms[index], terms[index + 1])))
    return _joined("and", tuple(comparisons))


def _membership(syntax: ast.Compare, depth: int) -> Node:
    """`a in (b, c)` becomes `a == b or a == c`."""
    match syntax:
        case ast.Compare(ops=[ast.In() | ast.NotIn() as test], comparators=[ast.Tuple() as among]):
            value, *options = _operands([syntax.left, *among.elts], depth)
            if options:
                equalities = tuple(Operation("==", (value, option)) for option in options)
                is_among = _joined("or", equalities)
                return is_among if isinstance(test, ast.In) else Operation("not", (is_among,))
    raise _unsupported(syntax)


def _lookup(syntax: ast.Subscript, depth: int) -> Lookup:
    if not isinstance(syntax.value, ast.Name):
        raise _unsupported(syntax)
    keys = syntax.slice.elts if isinstance(syntax.slice, ast.Tuple) else [syntax.slice]
    return Lookup(syntax.value.id, _operands(keys, depth))


def _call(syntax: ast.Call, depth: int) -> Call | Aggregate:
    """`hypot(a, b)` is a function's call, and `guys.sum(a)` is an aggregate."""
    callee = syntax.func
    if syntax.keywords or not isinstance(callee, ast.Name | ast.Attribute):
        raise _unsupported(syntax)
    operands = _operands(syntax.args, depth)
    if isinstance(callee, ast.Name):
        return Call(callee.id, operands)

    if callee.attr == "count":  # Counting is summing ones, so only its condition is written.
        operands = (Constant(1.0), *operands)
    if callee.attr not in AGGREGATES or len(operands) not in (1, 2):
        raise _unsupported(syntax)
    where = operands[1] if len(operands) == 2 else None
    return Aggregate(_reference(callee.value), callee.attr, operands[0], where)


def _joined(connective: str, parts: tuple[Node, ...]) -> Node:
    """The parts joined by `and` or `or`, in a balanced tree, so that a long list stays shallow."""
    if len(parts) == 1:
        return parts[0]
    half = len(parts) // 2
    halves = _joined(connective, parts[:half]), _joined(connective, parts[half:])
    return Operation(connective, halves)


def _unsupported(syntax: ast.expr) -> CauseError:
    # Printing a tree recurses, so one that may be deep is named only by its type.
    if len(list(ast.walk(syntax))) > MAX_EXPRESSION_DEPTH:
        return _not_allowed(type(syntax).__name__)
    return _not_allowed(ast.unparse(syntax))


def _not_allowed(what: str) -> CauseError:
    return CauseError(Message("formula.not_allowed", what=quote(what)))
