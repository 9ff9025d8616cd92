"""Splits a moment into its shares, each a force on an arm, as an engineer would tabulate it.

A pack marks a quantity as a `part`, such as the moment of the wind on the wires. A moment that is
a sum of such parts is unfolded, through any sums and ratios between them, until they are reached.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.answers.explanation.tree import (
    AppliedOperator,
    BareValue,
    Expression,
    MomentShare,
    RowAggregate,
    Step,
    steps_named_in,
)
from checker.common.language import Text
from checker.common.messages import Message
from checker.sheet.functions import FUNCTIONS


class _ScaledTerm(NamedTuple):
    """A term of the unfolded sum, and what it is multiplied by on the way up."""

    factor: float
    term: Expression


def shares_of(step: Step) -> tuple[MomentShare, ...]:
    """What each kind of load adds to a step, if it is a sum of moments with titled parts."""
    if step.unit != "daN·m" or not _holds_parts(step):
        return ()
    shares = []
    for factor, term in _unfolded(step, 1.0):
        # A cosine only turns the parts, but a load factor deserves a step of its own.
        if abs(factor) > 1:
            return ()
        share = _share(factor, term)
        if share.moment_dan_m:
            shares.append(share)
    total_dan_m = sum(share.moment_dan_m for share in shares)
    if not math.isclose(total_dan_m, _value_of(step), rel_tol=1e-6, abs_tol=1e-6):
        return ()
    return tuple(shares)


def _unfolded(expression: Expression, factor: float) -> Iterator[_ScaledTerm]:
    """The terms whose sum is `factor` times the expression."""
    match expression:
        case Step(share_title=None, formula=formula) if formula and _holds_parts(formula):
            yield from _unfolded(formula, factor)
        case AppliedOperator("+", (left, right)):
            yield from _unfolded(left, factor)
            yield from _unfolded(right, factor)
        case AppliedOperator("-", (left, right)):
            yield from _unfolded(left, factor)
            yield from _unfolded(right, -factor)
        case AppliedOperator("neg", (inner,)):
            yield from _unfolded(inner, -factor)
        case AppliedOperator("*", (inner, ratio)) if _holds_parts(inner) and _is_ratio(ratio):
            yield from _unfolded(inner, factor * _value_of(ratio))
        case AppliedOperator("*", (ratio, inner)) if _holds_parts(inner) and _is_ratio(ratio):
            yield from _unfolded(inner, factor * _value_of(ratio))
        case _:
            yield _ScaledTerm(factor, expression)


def _holds_parts(expression: Expression) -> bool:
    return any(_part_title(scaled.term) for scaled in _unfolded(expression, 1.0))


def _is_ratio(expression: Expression) -> bool:
    return not any(step.unit or step.share_title for step in steps_named_in(expression))


def _part_title(term: Expression) -> Text | None:
    """The title of a term that is a part. A sum over rows takes that of the part that it adds."""
    if isinstance(term, Step | RowAggregate):
        for step in steps_named_in(term):
            if step.share_title:
                return step.share_title
    return None


def _share(factor: float, term: Expression) -> MomentShare:
    title = _part_title(term)
    if title is None:
        steps = steps_named_in(term)
        title = steps[0].heading if steps else Message("explanation.constant_share")
    force_dan = factor * _force_dan(term)
    known_force_dan = None if math.isnan(force_dan) else force_dan
    return MomentShare(title, known_force_dan, factor * _value_of(term), term)


def _force_dan(moment: Expression) -> float:
    """The force in a moment that is a force times a length, or a sum of such; otherwise NaN."""
    match moment:
        case Step(formula=formula) if formula:
            return _force_dan(formula)
        case RowAggregate():
            return moment.force_dan
        case AppliedOperator("*", (force, Step(unit="m"))):
            return _value_of(force)
        case AppliedOperator("*", (ratio, inner)) if _is_ratio(ratio):
            return _value_of(ratio) * _force_dan(inner)
    return math.nan


def _value_of(expression: Expression) -> float:
    """The number that an expression comes to, or NaN if it is not one."""
    match expression:
        case Step(value=float(number)) | BareValue(float(number)) | RowAggregate(total=number):
            return number
        case AppliedOperator(operator, operands) if operator in FUNCTIONS:
            arguments = [np.asarray(_value_of(operand)) for operand in operands]
            with np.errstate(all="ignore"):
                return float(FUNCTIONS[operator](*arguments))
    return math.nan
