"""TODO"""

import math
import re
from collections.abc import Callable

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.verdicts.keywords import keyword_name
from checker.verdicts.number_format import format_number

Value = float | str | bool | None


Printer = Callable[[float, str], str]
"""Writes a figure that has this unit."""


_LEAST_DIGITS = {"daN·m": 2, "lb·ft": 2, "m": 2, "daN": 3, "lb": 3}


def five_figures(value: float, _unit: str) -> str:
    """As a calculator shows it."""
    return f"{value:.0f}" if 1e5 <= abs(value) + 0.5 < 1e12 else f"{value + 0:.5g}"


def engineering_format(value: float, unit: str) -> str:
    """With more decimals for a small term, so that the next step can be followed."""
    return format_number(value, unit, digits=_LEAST_DIGITS.get(unit, 4))


def format_value(value: Value, unit: str | None = None, printer: Printer | None = None) -> Text:
    """With no unit, a number is one that a formula states, and is not rounded further."""
    if isinstance(value, bool):
        return Message("explanation.yes") if value else Message("explanation.no")
    if isinstance(value, str):
        return Message("explanation.quoted", word=keyword_name(value))
    if value is None:
        return verbatim("?")
    if not math.isfinite(value):
        written = format_number(value)
    else:
        written = five_figures(value, "") if unit is None or not printer else printer(value, unit)
    return verbatim(re.sub("^-", "−", written))
