"""Leaves out of a traced formula what changes nothing, such as `+ 0` and `× 1`.

The packs' formulas cover every kind of structure, so on any one row most of their terms are zero.
Only bare zeros and ones go. A named step that happens to be zero is still shown.
"""

from collections.abc import Callable

from checker.answers.explanation.tree import (
    ONE,
    ZERO,
    AppliedOperator,
    BareValue,
    Expression,
    Step,
    nodes_in,
)


def simplified(operator: str, operands: tuple[Expression, ...]) -> Expression:
    """The operator on its operands, or something shorter that has the same value."""
    if operator in _SHORTCUTS:
        shorter = _SHORTCUTS[operator](*operands)
        if shorter is not None:
            return shorter
    return AppliedOperator(operator, operands)


# Each of these gives the shorter form of one operation, or None if it has none.


def _sum(left: Expression, right: Expression) -> Expression | None:
    if left == ZERO:
        return right
    if right == ZERO:
        return left
    return None


def _difference(left: Expression, right: Expression) -> Expression | None:
    if right == ZERO:
        return left
    if left == ZERO:
        return simplified("neg", (right,))
    return None


def _product(left: Expression, right: Expression) -> Expression | None:
    if ZERO in (left, right) and _is_known(left) and _is_known(right):
        return ZERO
    if left == ONE:
        return right
    if right == ONE:
        return left
    return None


def _quotient(above: Expression, below: Expression) -> Expression | None:
    if above == ZERO and _is_known(below):
        return ZERO
    if below == ONE:
        return above
    return None


def _negation(operand: Expression) -> Expression | None:
    match operand:
        case AppliedOperator("neg", (inner,)):
            return inner
        case BareValue(float(number)):
            return BareValue(0.0 - number)  # Unlike `-number`, this never gives −0.
    return None


def _absolute(operand: Expression) -> Expression | None:
    if operand == ZERO:
        return ZERO
    if isinstance(operand, Step) and isinstance(operand.value, float) and operand.value >= 0:
        return operand
    return None


def _extreme(*operands: Expression) -> Expression | None:
    if len(set(operands)) == 1:
        return operands[0]
    return None


def _hypotenuse(*sides: Expression) -> Expression | None:
    if ZERO not in sides:
        return None
    others = tuple(side for side in sides if side != ZERO)
    if not others:
        return ZERO
    if len(others) == 1:
        return simplified("abs", others)
    return AppliedOperator("hypot", others)


_SHORTCUTS: dict[str, Callable[..., Expression | None]] = {
    "+": _sum,
    "-": _difference,
    "*": _product,
    "/": _quotient,
    "neg": _negation,
    "abs": _absolute,
    "max": _extreme,
    "min": _extreme,
    "hypot": _hypotenuse,
}


def _is_known(expression: Expression) -> bool:
    """Whether it lacks no value. Zero times missing data is still missing, and must be shown."""
    for node in nodes_in(expression):
        if isinstance(node, Step | BareValue) and node.value is None:
            return False
    return True
