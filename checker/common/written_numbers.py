"""TODO"""

import math
import re
from typing import Literal

from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.common.units import _FORCE, Unit, _spelled, convert

DecimalMark = Literal[".", ","]


_WRITTEN = re.compile(r"([+-]?[\d.,]*\d[.,]?(?:[eE][+-]?\d+)?)\s*(.*)", re.ASCII)


_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


# With no unit beside it, 295.658 daN is a computed tension; 1.050 and 12.500 may be thousands.
_LIKELY_THOUSANDS = re.compile(r"[+-]?(?:[1-9]\.\d{3}|[1-9]\d\.\d\d0)")


_OFTEN_THOUSANDS = frozenset({"daN", "kgf", "daN·m"})


_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")


_SPACED = re.compile(r"[+-]?[1-9]\d{0,2}(?: \d{3})+(?!\d)")


_MILLIONS = re.compile(r"([+-]?[1-9]\d{0,2})'(?=\d{3}([.,'])\d{3})")


_PART = r"(\d{1,3}(?:[.,]\d+)?)"


_SEXAGESIMAL = re.compile(
    rf"""([+-]?) ?(\d{{1,3}}) ?[°d: ] ?{_PART} ?(?:['m]|['m: ] ?{_PART} ?(?:"|''|s)?)?""", re.ASCII
)


_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("′’‘´`", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("º˚", "°")
)


_LONGEST_NUMBER = 100


def to_number(value: object, unit: Unit) -> float:
    """A finite number in `unit`, from a number or from text such as `55 ft` or `13,2`."""
    try:
        if isinstance(value, bool) or not isinstance(value, int | float | str):
            raise TypeError
        number = float(value)
    except ValueError:
        return parse_number(str(value), unit)
    except (TypeError, OverflowError):
        raise _not_a_number(value) from None
    if unit in _OFTEN_THOUSANDS and isinstance(value, str) and _LIKELY_THOUSANDS.fullmatch(value):
        raise ambiguous_number_error(value)
    return _finite(number, value)


def parse_number(
    written: str, unit: Unit, decimal: DecimalMark | None = None, written_in: str = ""
) -> float:
    """Text as a number, where its decimal mark, or the unit of a bare figure, may be known."""
    plain = _plain(written)
    if unit == "deg" and (parts := _SEXAGESIMAL.fullmatch(plain)):
        return _sexagesimal(written, *parts.groups("0"))
    match = _WRITTEN.fullmatch(plain)
    if not match:
        raise _not_a_number(written)
    digits, own_unit = match.groups()
    if _MAYBE_THOUSANDS.fullmatch(digits):
        if decimal is not None:
            digits = digits.replace("," if decimal == "." else ".", "")
        elif unit != "deg" and ("," in digits or _spelled(own_unit) in _FORCE):
            raise ambiguous_number_error(written)
    elif grouped := _GROUPED.fullmatch(digits):
        digits = digits.replace(grouped[1], "")
    try:
        number = float(digits.replace(",", "."))
    except ValueError:
        raise _not_a_number(written) from None
    given_in = own_unit or written_in
    return _finite(convert(number, given_in, unit) if given_in else number, written)


def is_ambiguous(written: str) -> bool:
    """Whether the one mark in a figure could separate decimals or thousands."""
    return bool(_MAYBE_THOUSANDS.fullmatch(_digits(written)))


def decimal_mark(written: str) -> DecimalMark | None:
    """The decimal mark that a figure shows its writer to use, if it shows any."""
    digits = _digits(written)
    if _MAYBE_THOUSANDS.fullmatch(digits):
        return None
    if grouped := _GROUPED.fullmatch(digits):
        return "," if grouped[1] == "." else "."
    return "," if "," in digits else "." if "." in digits else None


def ambiguous_number_error(written: str) -> CauseError:
    digits = _digits(written)
    whole, decimal = re.sub("[.,]", "", digits), digits.replace(",", ".") + "0"
    return CauseError(
        Message("number.is_ambiguous", written=quote(written), whole=whole, decimal=decimal),
    )


def _plain(written: str) -> str:
    """Without typographic signs, and without spaces or apostrophes between thousands."""
    if len(written) > _LONGEST_NUMBER:
        return ""
    plain = " ".join(written.translate(_TYPOGRAPHY).split())
    if spaced := _SPACED.match(plain):
        return spaced[0].replace(" ", "") + plain[spaced.end() :]
    if millions := _MILLIONS.match(plain):
        rest = plain[millions.end() :]
        return millions[1] + rest.replace(millions[2], "", 1)
    return plain


def _digits(written: str) -> str:
    match = _WRITTEN.match(_plain(written))
    return match[1] if match else ""


def _sexagesimal(written: str, sign: str, *parts: str) -> float:
    degrees, minutes, seconds = (float(part.replace(",", ".")) for part in parts)
    # Programs that round print 59.7 seconds as 60.
    if minutes > 60 or seconds > 60:
        raise CauseError(
            Message("number.over_60_minutes", written=quote(written)),
        )
    size = degrees + minutes / 60 + seconds / 3600
    return -size if sign == "-" else size


def _finite(number: float, written: object) -> float:
    if not math.isfinite(number):
        raise CauseError(Message("number.not_finite_number", written=quote(written)))
    return number


def _not_a_number(value: object) -> CauseError:
    return CauseError(Message("number.not_number", value=quote(value)))
