"""What designers write in a cell or a header. The patterns themselves are in notation.yaml."""

import re
from functools import cache, lru_cache

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.catalog.loading import load_catalog
from checker.common.problems import CauseError
from checker.common.schema import fold
from checker.common.written_numbers import DecimalMark, parse_number
from checker.readers.tables.fields import field_named, load_vocabulary_file, say

NO_ROUTE = "(sin ruta)"

_LONGEST_TEXT = 200  # what lies beyond does not tell what a text is
_NUMBER_SIGN = re.compile(r"\bn\.? ?[°º˚]|#", re.IGNORECASE)
_GREEK = str.maketrans({"δ": " delta ", "∆": " delta ", "α": " alfa ", "θ": " theta "})
_DEGREE_SIGNS = str.maketrans("º˚\n", "°° ")
_WORD = re.compile(r"[a-z]+|\d+")
_FILLERS = frozenset({"de", "del", "la", "el", "al", "en", "of", "the"})
_SPAN_END = re.compile(r"(?:(del?)|al?) (?:la )?(apoyo|poste|estructura|nodo)")
_NUMBER_WORDS = frozenset({"nro", "num", "numero", "number"})
_HEMISPHERES = {
    "latitude_deg": {"n": 1, "norte": 1, "s": -1, "sur": -1},
    "longitude_deg": {"e": 1, "este": 1, "w": -1, "o": -1, "oeste": -1},
}
_LETTERED = re.compile(r"([a-z]+)\.? ?([^a-z]+)|([^a-z(]+)\(?([a-z]+)\.?\)?", re.IGNORECASE)
_DEGREES = r"[-+]?\d{1,3}[.,]\d{4,}°?(?: ?[NSEWO])?|[-+]?\d{1,3} ?[°º][\d.,'′’\"″” ]+?[NSEWO]"
_POSITION = re.compile(rf"\(?({_DEGREES})[,;/ ]+({_DEGREES})\)?")
_POLAR_CIRCLE_DEG = 66.6


@lru_cache(maxsize=4096)
def phrase(words: str) -> str:
    """A header without case, accents, signs and small words: `N° de Apoyo` is `no apoyo`."""
    plain = fold(_NUMBER_SIGN.sub(" no ", words)).translate(_GREEK)
    if end := _SPAN_END.fullmatch(plain):  # where the small word is all that tells
        return f"{'desde' if end[1] else 'hasta'} {end[2]}"
    found = _WORD.findall(plain)
    kept = [word for word in found if word not in _FILLERS] or found
    return " ".join("no" if word in _NUMBER_WORDS else word for word in kept)


@cache
def pattern(names: str) -> re.Pattern[str]:
    """The entries of notation.yaml with these names, which are joined by `|`."""
    entries = (load_vocabulary_file("notation")[name] for name in names.split("|"))
    return re.compile("|".join(f"(?:{each})" for entry in entries for each in entry))


def looks(names: str, written: str) -> re.Match[str] | None:
    text = written[:_LONGEST_TEXT]
    plain = fold(text if text.isascii() else text.translate(_DEGREE_SIGNS))
    return pattern(names).fullmatch(plain.replace("\n", " "))


def says(names: str, words: str) -> re.Match[str] | None:
    """The same for some of the words of a phrase."""
    return re.search(rf"\b(?:{pattern(names).pattern})\b", words)


def literal(written: str) -> str | None:
    """Text between «» is a name, whatever else it may look like."""
    return written[1:-1] if written.startswith("«") and written.endswith("»") else None


def escape_name(name: str) -> str:
    """A name as it must be written in a cell to be read back as it is."""
    mistakable = (
        name != " ".join(name.split())
        or name in (NO_ROUTE, "0")
        or literal(name) is not None
        or looks("ditto|nothing|error|date|total|signature", name)
    )
    return f"«{name}»" if mistakable else name


@lru_cache(maxsize=4096)
def means_empty(written: str) -> bool:
    return bool(looks("nothing", written))


def is_pole(written: str) -> bool:
    return bool(looks("pole", written))


def is_conductor(written: str) -> bool:
    return bool(looks("names_conductor", written)) and not looks("prose", written)


def item_named(kind: Kind, written: str, catalog: Catalog | None = None) -> str | None:
    """Its name in this catalog, or else in the shipped one."""
    try:
        return (catalog or load_catalog()).resolve(kind, written)
    except CauseError:
        return None


def listed_in(written: str) -> list[str]:
    """The choices of a cell such as `terreno flojo, duro`."""
    return [
        re.sub(r"(?i)^(suelo|terreno) ", "", word.strip()) for word in re.split("[,;]", written)
    ]


def pole_figures(written: str) -> tuple[float, float] | None:
    """The length and the breaking load."""
    match = looks("pole", written)
    return match and (float(match[1].replace(",", ".")), float(re.sub("[.,]", "", match[2])))


def is_same_pole(first: str, second: str) -> bool:
    """By their figures, of which the load may be in kgf in one and in daN in the other."""
    a, b = pole_figures(first), pole_figures(second)
    return bool(a and b and a[0] == b[0] and abs(a[1] - b[1]) <= 0.025 * a[1])


def figure(written: str, unit: str = "") -> float:
    """Roughly, for telling one kind of column from another; NaN if there is none."""
    try:
        return parse_number(written.rstrip("%mkKgfdaNVA "), "deg" if unit == "deg" else "", ".")
    except CauseError:
        return float("nan")


@lru_cache(maxsize=1024)
def function_of(written: str) -> str | None:
    function = field_named("stop.function")
    meaning = function.meaning(written) or function.meaning(written.replace(".", ""))
    usual = (choice for choice in function.choices if looks(choice, phrase(written)))
    return str(meaning) if meaning else next(usual, None)


def side_of(written: str) -> int | None:
    """1 for a turn to the right, -1 for one to the left."""
    return 1 if looks("right", written) else -1 if looks("left", written) else None


def angle_deg(written: str, key: str, decimal: DecimalMark | None, written_in: str = "") -> float:
    """An angle that may carry a letter in place of its sign: `12°30' I`, `74°05'W`."""
    if match := _LETTERED.fullmatch(written):
        letters, size = (match[1] or match[4]).lower(), (match[2] or match[3]).strip()
        signs = _HEMISPHERES.get(key, {})
        if sign := side_of(letters) if key == "deflection_deg" else signs.get(letters):
            return signed(parse_number(size, "deg", decimal, written_in), sign, written)
    return parse_number(written, "deg", decimal, written_in)


def signed(angle: float, sign: int, written: str) -> float:
    if angle < 0 < sign:
        raise CauseError(say("table.other_sign", cell=written))
    return sign * abs(angle)


def position_in(written: str) -> tuple[float, float] | None:
    """Latitude and longitude in one cell, in either order: no line runs past a polar circle."""
    match = _POSITION.fullmatch(written)
    for latitude, longitude in (match.groups(), match.groups()[::-1]) if match else ():
        try:
            north = angle_deg(latitude, "latitude_deg", None)
            east = angle_deg(longitude, "longitude_deg", None)
        except CauseError:
            continue
        if abs(north) < _POLAR_CIRCLE_DEG:
            return north, east
    return None
