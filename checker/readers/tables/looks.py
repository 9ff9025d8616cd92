"""What a cell looks like, whatever its header says."""

import re

from checker.common.problems import CauseError
from checker.common.schema import fold
from checker.common.units import parse_number
from checker.readers.tables.layouts import phrase
from checker.readers.tables.notation import angle_deg

_FAMILY = "acsr|aaac|aac|acar"
_CONDUCTOR = re.compile(
    rf"(?<![a-z])(?:{_FAMILY}|awg|kcmil|mcm|adss|opgw|(?:tri|cuadru|quadru)plex|swan|sparrow|robin"
    r"|raven|quail|pigeon|penguin|waxwing|partridge|ostrich|merlin|linnet|hawk|azusa|anaheim"
    r"|amherst|alliance|butte)(?![a-z])|(?<![\d/])[1-4]/0(?![\d/])"
)
_MOST_WORDS_IN_A_NAME = 5
_FAMILY_OR_SIZE = re.compile(
    rf"{_FAMILY}|(?:no\.? ?|# ?)?(?:[1-4]/0|[1-8]|\d{{2,3}}[.,]\d+|477) ?(?:awg|kcmil|mcm)?"
)
_GUY_CABLE = re.compile(r"\behs\b|(?<![\d/])(?:1/[24]|3/8|[579]/16)(?![\d/])")
_DEGREES = re.compile(r"(?:[a-z]{1,3}\.? ?)?[-+−]? ?\d[\d.,]* ?[°º˚](?! ?[cf])[^a-z]*[a-z]{0,9}\.?")
_DECIMAL_DEGREES = r"[-+]?\d{1,3}[.,]\d{4,}°?(?: ?[NSEWO])?"
_SEXAGESIMAL = r"[-+]?\d{1,3} ?[°º][\d.,'′’\"″” ]+?[NSEWO]"
_POSITION = re.compile(
    rf"\(?({_DECIMAL_DEGREES}|{_SEXAGESIMAL})[,;/ ]+({_DECIMAL_DEGREES}|{_SEXAGESIMAL})\)?"
)
_POLAR_CIRCLE_DEG = 66.6
_MARKS = frozenset({"x", "si", "yes", "1", "✓", "✔"})
_LEVEL = re.compile(r"(?:nivel|nt|n)? ?([1-4]|i{1,3}|iv)")
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4"}
_CIRCUITS = re.compile(r"(?:circuito )?(sencillo|simple|single|doble|double|triple)(?: circuito?)?")


def figure(cell: str) -> float:
    """Roughly, for telling one kind of column from another; NaN if there is none."""
    try:
        return parse_number(re.sub(r"[a-zA-Z% ]+$", "", cell), "", ".")
    except CauseError:
        return float("nan")


def mentions_conductor(cell: str) -> bool:
    return bool(_CONDUCTOR.search(fold(cell)))


def is_conductor(cell: str) -> bool:
    return len(cell.split()) <= _MOST_WORDS_IN_A_NAME and mentions_conductor(cell)


def is_family_or_size(cell: str) -> bool:
    return bool(_FAMILY_OR_SIZE.fullmatch(fold(cell)))


def is_guy_cable(cell: str) -> bool:
    return bool(_GUY_CABLE.search(fold(cell)))


def is_in_degrees(cell: str) -> bool:
    return bool(_DEGREES.fullmatch(cell.lower()))


def is_mark(cell: str) -> bool:
    return fold(cell) in _MARKS


def circuits_in(cell: str) -> int | None:
    """1 for «Sencillo», and 2 for «Doble» or more."""
    match = _CIRCUITS.fullmatch(phrase(cell))
    return (1 if match[1].startswith("s") else 2) if match else None


def voltage_level(cell: str) -> int | None:
    """The CREG's level, from 1 to 4."""
    match = _LEVEL.fullmatch(fold(cell))
    return int(_ROMAN.get(match[1], match[1])) if match else None


def position_in(cell: str) -> tuple[float, float] | None:
    """Latitude and longitude in one cell, in either order: no line runs past a polar circle."""
    if not (match := _POSITION.fullmatch(cell)):
        return None
    for latitude, longitude in (match.groups(), match.groups()[::-1]):
        try:
            north = angle_deg(latitude, "latitude_deg", None)
            east = angle_deg(longitude, "longitude_deg", None)
        except CauseError:
            continue
        if abs(north) < _POLAR_CIRCLE_DEG:
            return north, east
    return None
