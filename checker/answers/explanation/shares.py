"""A demand as the sum of its parts, each a force on an arm. Packs say which steps are parts."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.answers.explanation.working import Applied, Figure, Gathered, Plain, Working, used_in
from checker.common.language import Text
from checker.common.messages import Message
from checker.sheet.functions import FUNCTIONS


class Share(NamedTuple):
    title: Text
    force_dan: float | None
    value: float
    working: Working

    @property
    def arm_m(self) -> float | None:
        """Of several forces, that of their resultant."""
        return self.value / self.force_dan if self.force_dan else None


def shares_of(figure: Figure) -> tuple[Share, ...]:
    """None unless the figure is a plain sum of moments, some of whose terms are parts."""
    terms = list(_terms(figure, 1.0)) if figure.unit == "daN·m" else []
    # A load factor deserves a step of its own; a cosine only turns the parts.
    if not any(_label(term) for _, term in terms) or any(abs(f) > 1 for f, _ in terms):
        return ()
    shares = (_share(factor, term) for factor, term in terms)
    found = tuple(share for share in shares if share.value)
    total = sum(share.value for share in found)
    return found if math.isclose(total, _value(figure), rel_tol=1e-6, abs_tol=1e-6) else ()


def _terms(working: Working, factor: float) -> Iterator[tuple[float, Working]]:
    match working:
        case Figure(part=None, working=inner) if inner and _holds_parts(inner):
            yield from _terms(inner, factor)
        case Applied("+" | "-" as sign, (left, right)):
            yield from _terms(left, factor)
            yield from _terms(right, factor if sign == "+" else -factor)
        case Applied("neg", (inner,)):
            yield from _terms(inner, -factor)
        case Applied("*", (inner, scale)) if _holds_parts(inner) and _is_ratio(scale):
            yield from _terms(inner, factor * _value(scale))
        case Applied("*", (scale, inner)) if _holds_parts(inner) and _is_ratio(scale):
            yield from _terms(inner, factor * _value(scale))
        case _:
            yield factor, working


def _holds_parts(working: Working) -> bool:
    return any(_label(term) for _, term in _terms(working, 1.0))


def _is_ratio(working: Working) -> bool:
    return not any(figure.unit or figure.part for figure in used_in(working))


def _label(working: Working) -> Text | None:
    """A sum over rows goes by the part that it adds."""
    figures = used_in(working) if isinstance(working, Figure | Gathered) else []
    return next((figure.part for figure in figures if figure.part), None)


def _share(factor: float, working: Working) -> Share:
    titles = (figure.title or figure.name for figure in used_in(working))
    title = _label(working) or next(titles, Message("explanation.constant"))
    force_dan = factor * _force_dan(working)
    return Share(
        title, None if math.isnan(force_dan) else force_dan, factor * _value(working), working
    )


def _force_dan(moment: Working) -> float:
    """NaN unless the moment is a force times a length, or a sum of such."""
    match moment:
        case Figure(working=inner) if inner:
            return _force_dan(inner)
        case Gathered():
            return moment.force_dan
        case Applied("*", (force, Figure(unit="m"))):
            return _value(force)
        case Applied("*", (scale, inner)) if _is_ratio(scale):
            return _value(scale) * _force_dan(inner)
    return math.nan


def _value(working: Working) -> float:
    match working:
        case Figure(value=float(number)) | Plain(float(number)) | Gathered(total=number):
            return number
        case Applied(operator, operands) if operator in FUNCTIONS:
            with np.errstate(all="ignore"):
                return float(FUNCTIONS[operator](*(np.asarray(_value(o)) for o in operands)))
    return math.nan
