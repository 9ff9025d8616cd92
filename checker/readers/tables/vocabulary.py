"""Works out which fields a column's header can mean, from its words alone.

The words are in vocabulary.yaml. A header often has several meanings: «Tipo» may be the pole or its
function. `columns/planner.py` then chooses among them by looking at the cells.
"""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from checker.common.units import is_unit
from checker.readers.tables.fields import SPANS, STRUCTURES, SheetKind, TableField, field_named
from checker.readers.tables.notation import contains, first_likeness, looks_like, phrase

LONGEST_HEADER = 200
LOOSE_MATCH_PENALTY = 100
"""Added to the rank of a meaning that is found only by dropping some of the header's words."""

_BRACKETS = re.compile(r"[(\[（]([^()\[\]（）]*)[)\]）]")
_ABBREVIATIONS = {
    "long": "longitud",
    "elev": "elevation",
    "next": "ahead",
    "sig": "siguiente",
    "prof": "profundidad",
    "dist": "distancia",
    "cant": "cantidad",
}
_ANGLE_SIGNS = {
    "°": "grados",
    "º": "grados",
    "'": "min",
    "′": "min",
    '"': "seg",
    "″": "seg",
    "''": "seg",
}

_SYSTEM_CODE = re.compile(r"\b(?:utm|wgs|ctm|epsg|magna|sirgas)(?: \d+)+|\b(?:311\d|9377)\b")
_NORTH_OR_SOUTH = {"n", "norte", "north", "s", "sur", "south"}
_EAST_OR_WEST = {"e", "este", "east", "w", "o", "oeste", "west"}
_NEGATIVE_DIRECTIONS = {
    "latitude_deg": {"s", "sur", "south"},
    "longitude_deg": {"w", "o", "oeste", "west"},
}
_PLANE_AXES = {"este": {"este", "east", "easting"}, "norte": {"norte", "north", "northing"}}

_COUNTED_EQUIPMENT = ("recloser", "switch", "capacitor-bank", "luminaire")
_WIRE_ROLES = ("shield", "neutral", "cable", "other")
_PART_WORDS = {
    "guy": ("retenida", "retenidas", "templete", "guy"),
    "equipment": ("equipo", "equipos", "transformador", "trafo", "equipment", "transformer"),
    "crossing": ("cruce", "cruces", "obstaculo", "crossing"),
}
"""In the table of structures, a column is a part's only when its header names the part."""


class Meaning(NamedTuple):
    """A field that a header can mean."""

    field: TableField
    rank: int
    """Lower is surer."""
    is_sure: bool = True
    """If it is not, the header means this field only where the cells bear that out."""


class HeadingMeanings(NamedTuple):
    """All that a header can mean, and the unit that it gives for its figures."""

    meanings: tuple[Meaning, ...]
    unit: str


class CountedItem(NamedTuple):
    """What the cells count, under a header such as «RT003» or «Reconectadores»."""

    field_name: str
    item: str
    """The equipment, or the guy cable if the header tells it."""


class _Wording(NamedTuple):
    """One way to read a header: the words to look up, and the unit that they leave."""

    words: str
    unit: str


@dataclass(frozen=True)
class Heading:
    """The header of one column, which may take up to three rows."""

    text: str
    group: str = ""
    """The header above it, which it shares with other columns."""
    unit_below: str = ""

    @property
    def title(self) -> str:
        """The group and the text: `Group / Text`."""
        return " / ".join(filter(None, (self.group, self.text)))

    @property
    def bare(self) -> str:
        """The text, or else the group, without what stands in brackets."""
        return _without_brackets(self.text or self.group)

    @cached_property
    def asides(self) -> list[str]:
        """What stands in its brackets or in the row of units. As a rule it is a unit."""
        asides = _BRACKETS.findall(self.text)
        if self.unit_below:
            asides.append(self.unit_below)
        if not asides:
            asides = [aside for aside in _BRACKETS.findall(self.group) if is_unit(aside)]
        return [aside.strip() for aside in asides]

    @cached_property
    def counted(self) -> CountedItem | None:
        """What its cells count, if it names a kind of guy or of equipment."""
        guy_code = looks_like("guy_code", self.bare)
        if guy_code:
            return CountedItem("table.guy_count", cable_of_guy_code(guy_code))
        equipment = first_likeness(_COUNTED_EQUIPMENT, phrase(self.bare))
        if equipment:
            return CountedItem("table.equipment_count", equipment)
        return None

    @cached_property
    def named_circuit(self) -> tuple[str, "Heading"]:
        """The circuit that it names, such as `shield 2` or `2`, and the header without that name.

        The circuit is empty if it names none, or names the first.
        """
        words = phrase(self.title)
        for role in _WIRE_ROLES:
            name = contains(role, words)
            if name:
                number = re.match(r" ?(\d)\b", words[name.end() :])
                return _circuit_name(role, number), self._without_name(name[0])
        numbered = contains("numbered_circuit", words)
        if numbered:
            return _circuit_name("", numbered), self._without_name(numbered[0])
        return "", self

    def without_group(self) -> "Heading":
        """This header as if it stood under no group."""
        return Heading(self.text, "", self.unit_below)

    def _without_name(self, name: str) -> "Heading":
        if self.group and self.text and name in phrase(self.group):
            return self.without_group()
        rest = re.sub(rf"(?:\b(?:red|cable|hilo) )?{name}(?: \d\b)?", "", phrase(self.bare))
        # A header that is nothing but the name, such as «Neutro», is over that wire's conductor.
        return Heading(rest.strip() or "conductor", "", "".join(self.asides[:1]))


def cable_of_guy_code(code: re.Match[str]) -> str:
    """The cable that a match of `guy_code` names by its suffix. It is empty if it has none."""
    return "EHS 1/2" if code[2] else ""


def _circuit_name(role: str, number: re.Match[str] | None) -> str:
    if number is None or number[1] == "1":
        return role
    return f"{role} {number[1]}".strip()


def _without_brackets(text: str) -> str:
    return _BRACKETS.sub(" ", text)


@lru_cache(maxsize=8192)
def meanings_of(heading: Heading, kind: SheetKind) -> HeadingMeanings:
    """The fields that a header can mean in a kind of sheet, and the unit that it gives."""
    if kind is STRUCTURES and heading.counted:
        return HeadingMeanings((Meaning(field_named(heading.counted.field_name), 0),), "")
    known = _meanings_by_phrase(kind)
    text, group = _text_and_group(heading)
    axis = axis_named(phrase(text)) or axis_named(phrase(_without_brackets(text)))
    unit = _unit_of(heading, text)
    if unit == "N" and axis:
        unit = ""  # it is the axis, and not newtons
    wordings = _wordings(heading, text, unit)
    nothing = HeadingMeanings((), unit)

    if kind.is_main and _is_about_something_else(group):
        return _exact_match(wordings, [group], known) or nothing
    if axis and phrase(text) not in known:
        wordings.insert(0, _Wording(axis, unit))
    exact = _exact_match(wordings, [group, group.rstrip("s"), ""], known)
    return exact or _loose_match(wordings, unit, known) or nothing


def _text_and_group(heading: Heading) -> tuple[str, str]:
    """The lowest text of a header as it is written, and the `phrase` of the group above that."""
    if not (heading.text and heading.group):
        return heading.text or heading.group, ""
    # Under «Deflexión», three columns may be headed only by the signs of their units.
    text = _ANGLE_SIGNS.get(heading.text.strip("()"), heading.text)
    return text, phrase(_without_brackets(heading.group))


def _unit_of(heading: Heading, text: str) -> str:
    for aside in heading.asides:
        if is_unit(aside):
            return aside
    return "%" if "%" in text else ""


def _wordings(heading: Heading, text: str, unit: str) -> list[_Wording]:
    """The ways to read a header's text, in the order in which they are tried."""
    bare = _without_brackets(text)
    wordings = []
    if unit == "%":
        wordings.append(_Wording(f"porcentaje {bare}", unit))
    # «(+ der)» only explains the signs, where «(der)» is part of the column's name.
    if not any(aside.startswith(("+", "-")) for aside in heading.asides):
        wordings.append(_Wording(text, unit))
    wordings.append(_Wording(bare, unit))
    start, _, last_word = bare.replace("_", " ").strip().rpartition(" ")
    if start and is_unit(last_word):
        wordings.append(_Wording(start, unit or last_word))
    return wordings


def _is_about_something_else(group: str) -> bool:
    """Whether a group is of other wires or of a part, so that its «Tipo» is not the structure's."""
    return bool(contains("shield|neutral|cable|other", group) or looks_like("other_thing", group))


def _exact_match(
    wordings: list[_Wording], prefixes: list[str], known: dict[str, list[Meaning]]
) -> HeadingMeanings | None:
    """The meanings of the first wording that is known after one of these prefixes."""
    for prefix in prefixes:
        for wording in wordings:
            words = phrase(wording.words)
            meanings = known.get(f"{prefix} {words}".strip())
            if words and meanings:
                return HeadingMeanings(tuple(meanings), wording.unit)
    return None


def _loose_match(
    wordings: list[_Wording], header_unit: str, known: dict[str, list[Meaning]]
) -> HeadingMeanings | None:
    """The same without the words that add nothing, as in «Cota del apoyo» or «Flecha a 60 °C»."""
    for wording in wordings:
        kept = _words_unlike("idle_word", phrase(wording.words))
        words = " ".join(_ABBREVIATIONS.get(word, word) for word in kept)
        unit = wording.unit
        without_state = " ".join(_words_unlike("state_word", words))
        if looks_like("result", without_state):
            if words not in known:
                words = without_state
            # A temperature belongs to the result's weather state, and is not its unit.
            unit = "" if header_unit == "°C" else header_unit
        if words in known:
            return HeadingMeanings(tuple(map(_as_loose, known[words])), unit)
    return None


def _words_unlike(notation_name: str, words: str) -> list[str]:
    return [word for word in words.split() if not looks_like(notation_name, word)]


def _as_loose(meaning: Meaning) -> Meaning:
    return meaning._replace(rank=meaning.rank + LOOSE_MATCH_PENALTY)


def fields_meant(header: str, surely: bool = False) -> frozenset[str]:
    """The names of the fields that a header could be in the table of structures."""
    meanings = meanings_of(Heading(header[:LONGEST_HEADER]), STRUCTURES).meanings
    return frozenset(meaning.field.name for meaning in meanings if meaning.is_sure or not surely)


def phrases() -> list[str]:
    """Every header that is understood in the table of structures."""
    return list(_meanings_by_phrase(STRUCTURES))


def is_titled(sheet_name: str | None, kind: SheetKind) -> bool:
    """Whether a sheet's name says that it is of this kind."""
    words = phrase(sheet_name or "")
    return bool(words and re.fullmatch(f"{phrase(kind.title)}|{kind.other_titles}", words))


def axis_named(words: str) -> str | None:
    """The plain header of the axis in a phrase such as `este magna`, `x n` or `longitud w`."""
    kept = set(_words_unlike("system_word", _SYSTEM_CODE.sub("", words)))
    if kept - _NORTH_OR_SOUTH in ({"latitud"}, {"latitude"}, {"lat"}):
        return "latitud"
    if kept - _EAST_OR_WEST in ({"longitud"}, {"longitude"}, {"lon"}, {"long"}):
        # Alone, «Longitud» may also be a length. With an east or a west it can only be an angle.
        return "longitude" if kept & _EAST_OR_WEST else kept.pop()
    return _plane_axis_named(kept)


def _plane_axis_named(words: set[str]) -> str | None:
    letters = words & {"x", "y"}
    directions = words - letters
    if len(letters) > 1:
        return None
    if not directions:
        return min(letters, default=None)
    for axis, names in _PLANE_AXES.items():
        initial = axis[0]
        if directions <= names | {initial}:
            # An initial alone stays one, since «N» may also head the rows' numbers.
            return axis if letters or directions & names else initial
    return None


def is_negative(heading: Heading, field: TableField) -> bool:
    """Whether the header gives the sign that its figures leave out, as «Longitud W» does."""
    directions = set(phrase(heading.text).split()) & (_NORTH_OR_SOUTH | _EAST_OR_WEST)
    return bool(directions) and directions <= _NEGATIVE_DIRECTIONS.get(field.path[0], set())


@cache
def _meanings_by_phrase(kind: SheetKind) -> dict[str, list[Meaning]]:
    """Every header that a kind of sheet understands, with what it can mean."""
    meanings: dict[str, list[Meaning]] = defaultdict(list)
    for field in kind.fields:
        # In a row of two poles there is no telling whose a pole's datum is.
        if kind is SPANS and field.scope in ("structure", "guy", "equipment"):
            continue
        sure = _sure_phrases(field, kind)
        doubtful = [
            words.strip() for words in field.vocabulary_entry.get("maybe", "").split("|") if words
        ]
        for rank, words in enumerate(sure + doubtful):
            meanings[words].append(Meaning(field, rank, is_sure=rank < len(sure)))
    return dict(meanings)


def _sure_phrases(field: TableField, kind: SheetKind) -> list[str]:
    """The headers that surely mean a field, the surest first."""
    names = [field.name]
    key = ".".join(field.path)
    if field.scope != "table" and key != "id" and kind.field_called(key) is field:
        names.append(key)
    names += [field.label.es, field.label.en, *field.vocabulary_entry.get("also", "").split("|")]
    headers = [phrase(name) for name in names if name]
    if kind.is_main and field.scope in _PART_WORDS:
        return _naming_the_part(headers, _PART_WORDS[field.scope])
    return headers


def _naming_the_part(headers: list[str], part_words: tuple[str, ...]) -> list[str]:
    """The headers that name the part already, and then each with a name before it or after it."""
    named = [header for header in headers if set(header.split()) & set(part_words)]
    for header in headers:
        for word in part_words:
            named += [f"{word} {header}", f"{header} {word}"]
    return named
