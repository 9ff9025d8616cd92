"""Understands the ways in which designers write one cell or one header.

The patterns are in notation.yaml, each under a name. `looks_like("pole", "PH 12/1050")` tests a
whole text against one, and `contains` looks for it among the words of a header. The functions after
those read the few notations that need more than a pattern: poles, angles and positions.
"""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.catalog.loading import load_catalog
from checker.common.messages import Message
from checker.common.problems import CauseError, quote
from checker.common.schema import fold
from checker.common.written_numbers import DecimalMark, parse_number
from checker.readers.tables.fields import field_named, load_vocabulary_file

NO_ROUTE = "(sin ruta)"
"""Stands in a workbook's column of routes for a structure that no route visits."""

_LONGEST_TEXT = 200  # what lies beyond does not tell what a text is
_DEGREE_SIGNS = str.maketrans("º˚\n", "°° ")

_NUMBER_SIGN = re.compile(r"\bn\.? ?[°º˚]|#", re.IGNORECASE)
_NUMBER_WORDS = frozenset({"nro", "num", "numero", "number"})
_GREEK_LETTERS = str.maketrans({"δ": " delta ", "∆": " delta ", "α": " alfa ", "θ": " theta "})
_WORD = re.compile(r"[a-z]+|\d+")
_SMALL_WORDS = frozenset({"de", "del", "la", "el", "al", "en", "of", "the"})
_SPAN_END = re.compile(r"(?:(?P<start>del?)|al?) (?:la )?(?P<noun>apoyo|poste|estructura|nodo)")

_SAME_BREAKING_LOAD = 0.025  # a kgf is 2 % less than a daN
_HEMISPHERE_SIGNS = {
    "latitude_deg": {"n": 1, "norte": 1, "s": -1, "sur": -1},
    "longitude_deg": {"e": 1, "este": 1, "w": -1, "o": -1, "oeste": -1},
}
_LETTERS_THEN_SIZE = re.compile(r"(?P<letters>[a-z]+)\.? ?(?P<size>[^a-z]+)", re.IGNORECASE)
_SIZE_THEN_LETTERS = re.compile(r"(?P<size>[^a-z(]+)\(?(?P<letters>[a-z]+)\.?\)?", re.IGNORECASE)
_DEGREES = r"[-+]?\d{1,3}[.,]\d{4,}°?(?: ?[NSEWO])?|[-+]?\d{1,3} ?[°º][\d.,'′’\"″” ]+?[NSEWO]"
_POSITION = re.compile(rf"\(?({_DEGREES})[,;/ ]+({_DEGREES})\)?")
_POLAR_CIRCLE_DEG = 66.6


class PoleSize(NamedTuple):
    """The two figures in a pole's name, such as 12x1050."""

    length_m: float
    breaking_load: float
    """In kgf or in daN: the name does not say."""


@lru_cache(maxsize=4096)
def phrase(words: str) -> str:
    """A header without case, accents, signs and small words: `N° de Apoyo` is `no apoyo`.

    Headers are always compared in this form.
    """
    plain = fold(_NUMBER_SIGN.sub(" no ", words)).translate(_GREEK_LETTERS)
    # In «Del apoyo» and «Al apoyo», the small word is all that tells one end from the other.
    span_end = _SPAN_END.fullmatch(plain)
    if span_end:
        direction = "desde" if span_end["start"] else "hasta"
        return f"{direction} {span_end['noun']}"
    found = _WORD.findall(plain)
    kept = [word for word in found if word not in _SMALL_WORDS] or found
    return " ".join("no" if word in _NUMBER_WORDS else word for word in kept)


def looks_like(names: str, written: str) -> re.Match[str] | None:
    """Match a whole text against an entry of notation.yaml, or any of several joined by `|`."""
    return _pattern(names).fullmatch(_plain(written[:_LONGEST_TEXT]))


@lru_cache(maxsize=16384)
def _plain(text: str) -> str:
    """A text as the patterns take it. Each cell of a remark is tried against a dozen of them."""
    if not text.isascii():
        text = text.translate(_DEGREE_SIGNS)
    return fold(text).replace("\n", " ")


def first_likeness(names: tuple[str, ...], written: str) -> str | None:
    """The first of these entries of notation.yaml that a text looks like, if any."""
    for name in names:
        if looks_like(name, written):
            return name
    return None


def contains(names: str, words: str) -> re.Match[str] | None:
    """Search the words of a `phrase` for an entry of notation.yaml, or several joined by `|`."""
    return re.search(rf"\b(?:{_pattern(names).pattern})\b", words)


def without(names: str, written: str) -> str:
    """A text as the patterns take it, less each part that is an entry of notation.yaml."""
    return re.sub(rf"\b(?:{_pattern(names).pattern})(?!\w)", "_", _plain(written))


@cache
def _pattern(names: str) -> re.Pattern[str]:
    expressions: list[str] = []
    for name in names.split("|"):
        expressions += load_vocabulary_file("notation")[name.strip()]
    return re.compile("|".join(f"(?:{_written_out(expression)})" for expression in expressions))


def _written_out(expression: str) -> str:
    """An expression without its `SAID`. That is slow to match, so the words are sought first."""
    if not expression.startswith("SAID"):
        return expression
    words = expression.removeprefix("SAID")
    (start,) = load_vocabulary_file("notation")["start_of_a_claim"]
    return rf"(?=.*?\b{words}){start}{words}"


def literal_name(written: str) -> str | None:
    """The text between «», which is a name whatever it may look like. None if it has no «»."""
    if written.startswith("«") and written.endswith("»"):
        return written[1:-1]
    return None


def escape_name(name: str) -> str:
    """A name as it must be written in a cell to be read back as it is."""
    could_be_misread = (
        name != " ".join(name.split())
        or name in (NO_ROUTE, "0")
        or literal_name(name) is not None
        or looks_like("ditto|nothing|error|date|total|signature", name)
    )
    if could_be_misread:
        return f"«{name}»"
    return name


@lru_cache(maxsize=4096)
def means_empty(written: str) -> bool:
    """Whether a cell says that it has no value, as a dash or «N/A» does."""
    return bool(looks_like("nothing", written))


def is_pole(written: str) -> bool:
    """Whether a text holds a pole's length and breaking load."""
    return bool(looks_like("pole", written))


def is_conductor(written: str) -> bool:
    """Whether a text is the name of a conductor, and not a sentence that mentions one."""
    return bool(looks_like("names_conductor", written)) and not looks_like("prose", written)


def catalog_name(kind: Kind, written: str, catalog: Catalog | None = None) -> str | None:
    """The name that an item has in a catalog, by default the shipped one. None if it is unknown."""
    try:
        return (catalog or load_catalog()).resolve(kind, written)
    except CauseError:
        return None


def choices_in(written: str) -> list[str]:
    """The choices that a cell lists: `terreno flojo, duro` gives `flojo` and `duro`."""
    choices = re.split("[,;]", written)
    return [re.sub(r"(?i)^(suelo|terreno) ", "", choice.strip()) for choice in choices]


def pole_size(written: str) -> PoleSize | None:
    """The figures in a pole's name, or None if the text holds none."""
    match = looks_like("pole", written)
    if not match:
        return None
    return PoleSize(float(match[1].replace(",", ".")), float(re.sub("[.,]", "", match[2])))


def is_same_pole(first: str, second: str) -> bool:
    """Whether two names have the same figures, though one load be in kgf and the other in daN."""
    one = pole_size(first)
    other = pole_size(second)
    if one is None or other is None or one.length_m != other.length_m:
        return False
    return abs(one.breaking_load - other.breaking_load) <= _SAME_BREAKING_LOAD * one.breaking_load


def rough_number(written: str, *, is_angle: bool = False) -> float:
    """The figure in a cell, or NaN. It is only good for telling one kind of column from another."""
    try:
        return parse_number(written.rstrip("%mkKgfdaNVA "), "deg" if is_angle else "", ".")
    except CauseError:
        return float("nan")


@lru_cache(maxsize=1024)
def function_of(written: str) -> str | None:
    """The function of a structure that a cell names, such as `anchor` for «Ret.», if any."""
    function = field_named("stop.function")
    meaning = function.meaning(written) or function.meaning(written.replace(".", ""))
    if meaning:
        return str(meaning)
    return first_likeness(function.choices, phrase(written))


def side_of(written: str) -> int | None:
    """1 for a turn to the right, -1 for one to the left, and None for any other text."""
    if looks_like("right", written):
        return 1
    if looks_like("left", written):
        return -1
    return None


def angle_deg(written: str, key: str, decimal: DecimalMark | None, written_in: str = "") -> float:
    """An angle, which may carry a letter in place of its sign: `12°30' I`, `74°05'W`.

    `key` is that of its field, and decides which letters count. `written_in` is the header's unit.
    """
    match = _LETTERS_THEN_SIZE.fullmatch(written) or _SIZE_THEN_LETTERS.fullmatch(written)
    if match:
        sign = _sign_of_letters(match["letters"].lower(), key)
        if sign:
            size_deg = parse_number(match["size"].strip(), "deg", decimal, written_in)
            return with_sign(size_deg, sign, written)
    return parse_number(written, "deg", decimal, written_in)


def _sign_of_letters(letters: str, key: str) -> int | None:
    if key == "deflection_deg":
        return side_of(letters)
    return _HEMISPHERE_SIGNS.get(key, {}).get(letters)


def with_sign(angle: float, sign: int, written: str) -> float:
    """An angle with the sign that a side gives it. A negative one on the positive side raises."""
    if angle < 0 < sign:
        raise CauseError(Message("spreadsheet.sign_contradicts_side", cell=quote(written)))
    return sign * abs(angle)


def position_in(written: str) -> tuple[float, float] | None:
    """The latitude and the longitude in a cell that holds both, or None.

    They may come in either order, which is told by the fact that no line runs past a polar circle.
    """
    match = _POSITION.fullmatch(written)
    if not match:
        return None
    first, second = match.groups()
    for latitude, longitude in ((first, second), (second, first)):
        try:
            latitude_deg = angle_deg(latitude, "latitude_deg", None)
            longitude_deg = angle_deg(longitude, "longitude_deg", None)
        except CauseError:
            continue
        if abs(latitude_deg) < _POLAR_CIRCLE_DEG:
            return latitude_deg, longitude_deg
    return None
