"""Reads numbers as people write them: `55 ft`, `13,2`, `1.234.567,5` or `7°30'`.

Colombian files use both the point and the comma as the decimal mark. A figure that could be read
either way, such as `1,400`, is refused unless the caller knows which mark its file uses.
"""

import math
import re
from typing import Literal

from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.common.units import Unit, convert, is_force

DecimalMark = Literal[".", ","]

_LONGEST_NUMBER = 100

# A figure, and whatever follows it, which should be its unit.
_FIGURE_AND_UNIT = re.compile(r"([+-]?[\d.,]*\d[.,]?(?:[eE][+-]?\d+)?)\s*(.*)", re.ASCII)
# One mark with three digits after it, as in 1,400.
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
# With no unit beside it, 295.658 daN is a computed tension; 1.050 and 12.500 may be thousands.
_LIKELY_THOUSANDS = re.compile(r"[+-]?(?:[1-9]\.\d{3}|[1-9]\d\.\d\d0)")
_UNITS_OFTEN_IN_THOUSANDS = frozenset({"daN", "kgf", "daN·m"})
# Thousands set off by one mark, and perhaps decimals by the other, as in 1.234.567,5.
_GROUPED_BY_MARKS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
# Thousands set off by spaces, as in 1 400.
_GROUPED_BY_SPACES = re.compile(r"[+-]?[1-9]\d{0,2}(?: \d{3})+(?!\d)")
# Millions set off by an apostrophe, as in 1'000.250.
_MILLIONS = re.compile(r"([+-]?[1-9]\d{0,2})'(?=\d{3}([.,'])\d{3})")
# Degrees, minutes and perhaps seconds, as in -7°30'36" or 7 30 36.
_SIXTIETHS = r"(\d{1,3}(?:[.,]\d+)?)"
_SEXAGESIMAL = re.compile(
    rf"([+-]?) ?(\d{{1,3}}) ?[°d: ] ?{_SIXTIETHS} ?"
    rf"""(?:['m]|['m: ] ?{_SIXTIETHS} ?(?:"|''|s)?)?""",
    re.ASCII,
)
# The dashes, primes and rings that word processors put in place of the plain signs.
_TYPOGRAPHIC_SIGNS = str.maketrans(
    dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("′’‘´`", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("º˚", "°")
)


def to_number(value: object, unit: Unit) -> float:
    """A finite number in `unit`, from a number or from text such as `55 ft` or `13,2`."""
    if isinstance(value, bool) or not isinstance(value, (str, float, int)):
        raise _not_a_number(value)
    try:
        number = float(value)
    except ValueError:
        return parse_number(str(value), unit)
    except OverflowError:
        raise _not_a_number(value) from None
    may_be_thousands = unit in _UNITS_OFTEN_IN_THOUSANDS
    if may_be_thousands and isinstance(value, str) and _LIKELY_THOUSANDS.fullmatch(value):
        raise ambiguous_number_error(value)
    return _finite(number, value)


def parse_number(
    written: str, unit: Unit, decimal: DecimalMark | None = None, written_in: str = ""
) -> float:
    """Text as a finite number in `unit`.

    `decimal` is the file's decimal mark, if that is known. `written_in` is the unit of a figure
    that brings none of its own, such as the one in its column's header.
    """
    plain = _plain(written)
    if unit == "deg":
        angle = _SEXAGESIMAL.fullmatch(plain)
        if angle:
            return _sexagesimal_deg(angle, written)
    match = _FIGURE_AND_UNIT.fullmatch(plain)
    if not match:
        raise _not_a_number(written)
    figure, own_unit = match.groups()
    if decimal is None and _needs_decimal_mark(figure, own_unit, unit):
        raise ambiguous_number_error(written)
    try:
        number = float(_without_thousands_marks(figure, decimal).replace(",", "."))
    except ValueError:
        raise _not_a_number(written) from None
    given_unit = own_unit or written_in
    if given_unit:
        number = convert(number, given_unit, unit)
    return _finite(number, written)


def is_ambiguous(written: str) -> bool:
    """Whether the one mark in a figure could separate decimals or thousands."""
    return bool(_MAYBE_THOUSANDS.fullmatch(_figure_in(written)))


def decimal_mark(written: str) -> DecimalMark | None:
    """The decimal mark that a figure shows its writer to use, if it shows any."""
    figure = _figure_in(written)
    if _MAYBE_THOUSANDS.fullmatch(figure):
        return None
    grouped = _GROUPED_BY_MARKS.fullmatch(figure)
    if grouped:
        return _other_mark(grouped[1])
    if "," in figure:
        return ","
    if "." in figure:
        return "."
    return None


def ambiguous_number_error(written: str) -> CauseError:
    """The error for a figure such as `1.050`. It offers a safe way to write each reading."""
    figure = _figure_in(written)
    whole = re.sub("[.,]", "", figure)
    decimal = figure.replace(",", ".") + "0"
    return CauseError(
        Message("number.ambiguous", written=quote(written), whole=whole, decimal=decimal)
    )


def _needs_decimal_mark(figure: str, own_unit: str, unit: Unit) -> bool:
    """Whether a figure is too doubtful to read without knowing the file's decimal mark."""
    if unit == "deg" or not _MAYBE_THOUSANDS.fullmatch(figure):
        return False
    return "," in figure or is_force(own_unit)


def _without_thousands_marks(figure: str, decimal: DecimalMark | None) -> str:
    if _MAYBE_THOUSANDS.fullmatch(figure):
        if decimal is None:
            return figure
        return figure.replace(_other_mark(decimal), "")
    grouped = _GROUPED_BY_MARKS.fullmatch(figure)
    if grouped:
        return figure.replace(grouped[1], "")
    return figure


def _other_mark(mark: str) -> DecimalMark:
    return "," if mark == "." else "."


def _plain(written: str) -> str:
    """The text without typographic signs, and without spaces or apostrophes between thousands."""
    if len(written) > _LONGEST_NUMBER:
        return ""
    plain = " ".join(written.translate(_TYPOGRAPHIC_SIGNS).split())
    spaced = _GROUPED_BY_SPACES.match(plain)
    if spaced:
        return spaced[0].replace(" ", "") + plain[spaced.end() :]
    millions = _MILLIONS.match(plain)
    if millions:
        leading_digits, thousands_mark = millions.groups()
        return leading_digits + plain[millions.end() :].replace(thousands_mark, "", 1)
    return plain


def _figure_in(written: str) -> str:
    """The figure that a text starts with, without its unit. It is empty if there is none."""
    match = _FIGURE_AND_UNIT.match(_plain(written))
    return match[1] if match else ""


def _sexagesimal_deg(angle: re.Match[str], written: str) -> float:
    sign, *parts = angle.groups(default="0")
    degrees, minutes, seconds = (float(part.replace(",", ".")) for part in parts)
    # Programs that round print 59.7 seconds as 60.
    if minutes > 60 or seconds > 60:
        raise CauseError(Message("number.over_60_minutes", written=quote(written)))
    size_deg = degrees + minutes / 60 + seconds / 3600
    return -size_deg if sign == "-" else size_deg


def _finite(number: float, written: object) -> float:
    if not math.isfinite(number):
        raise CauseError(Message("number.not_finite", written=quote(written)))
    return number


def _not_a_number(value: object) -> CauseError:
    return CauseError(Message("number.not_a_number", value=quote(value)))
