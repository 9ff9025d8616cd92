"""The values that an explanation holds, and how one of them is printed."""

import math
from collections.abc import Callable

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.verdicts.keywords import keyword_name
from checker.verdicts.number_format import format_number

Value = float | str | bool | None
"""A number, a word or a flag. It is None where data is missing or a step gives no result."""

NumberFormat = Callable[[float, str], str]
"""Writes a number that has the given unit, without the unit."""

_LEAST_DIGITS = {"daN·m": 2, "lb·ft": 2, "m": 2, "daN": 3, "lb": 3}
_LEAST_DIGITS_IN_OTHER_UNITS = 4


def five_figures(number: float, _unit: str) -> str:
    """A number as a calculator shows it, but with no exponent short of a million millions."""
    if 1e5 <= abs(number) + 0.5 < 1e12:
        return f"{number:.0f}"
    return f"{number:z.5g}"


def engineering_format(number: float, unit: str) -> str:
    """A number as reports print it. A small one gets more decimals, to follow the next step by."""
    return format_number(number, unit, digits=_LEAST_DIGITS.get(unit, _LEAST_DIGITS_IN_OTHER_UNITS))


def format_value(value: Value, unit: str = "", number_format: NumberFormat = five_figures) -> Text:
    """Any value as a reader sees it, without its unit."""
    if value is None:
        return verbatim("?")
    if isinstance(value, bool):
        if value:
            return Message("explanation.yes")
        return Message("explanation.no")
    if isinstance(value, str):
        return Message("explanation.quoted_word", word=keyword_name(value))
    written = number_format(value, unit) if math.isfinite(value) else format_number(value)
    if written.startswith("-"):
        written = "−" + written[1:]
    return verbatim(written)
