"""What the words of a header can mean. The words themselves are in vocabulary.yaml."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from checker.common.units import is_unit
from checker.readers.tables.fields import SPANS, STRUCTURES, SheetKind, TableField, field_named
from checker.readers.tables.notation import looks, says
from checker.readers.tables.notation import phrase as phrase

LONGEST_HEADER = 200
LOOSE = 100  # added to the rank of a meaning that is found only by dropping words
_BRACKETS = re.compile(r"[(\[（]([^()\[\]（）]*)[)\]）]")
_SPELLED_OUT = {"long": "longitud", "elev": "elevation", "next": "ahead", "sig": "siguiente"}
_SPELLED_OUT |= {"prof": "profundidad", "dist": "distancia", "cant": "cantidad"}
_SIGNS = dict.fromkeys("°º", "grados") | dict.fromkeys("'′", "min")
_SIGNS |= dict.fromkeys(('"', "″", "''"), "seg")
_SYSTEM_CODE = re.compile(r"\b(?:utm|wgs|ctm|epsg|magna|sirgas)(?: \d+)+|\b(?:311\d|9377)\b")
_HEMISPHERES = {"n", "norte", "north", "s", "sur", "south"}
_MERIDIANS = {"e", "este", "east", "w", "o", "oeste", "west"}
_COMPASS = {"este": {"este", "east", "easting"}, "norte": {"norte", "north", "northing"}}
_COUNTED = ("recloser", "switch", "capacitor-bank", "luminaire")
# In the table of structures, a column is a part's only when its header names the part.
_PART_WORDS = {
    "guy": ("retenida", "retenidas", "templete", "guy"),
    "equipment": ("equipo", "equipos", "transformador", "trafo", "equipment", "transformer"),
    "crossing": ("cruce", "cruces", "obstaculo", "crossing"),
}


class Meaning(NamedTuple):
    field: TableField
    rank: int
    """Lower is surer."""
    is_sure: bool = True


@dataclass(frozen=True)
class Heading:
    text: str
    group: str = ""
    unit_below: str = ""

    @property
    def title(self) -> str:
        return " / ".join(filter(None, (self.group, self.text)))

    @property
    def bare(self) -> str:
        return _BRACKETS.sub(" ", self.text or self.group)

    @cached_property
    def remarks(self) -> list[str]:
        """What stands in brackets, or in a row of units: a unit, as a rule."""
        own = _BRACKETS.findall(self.text) + ([self.unit_below] if self.unit_below else [])
        of_group = [remark for remark in _BRACKETS.findall(self.group) if is_unit(remark)]
        return [remark.strip() for remark in own or of_group]

    @cached_property
    def counted(self) -> tuple[str, str] | None:
        """The field and the item, of a header that names what its cells count."""
        if code := looks("guy_code", self.bare):
            return "table.guy_count", "EHS 1/2" if code[2] else ""
        items = (item for item in _COUNTED if looks(item, phrase(self.bare)))
        return next((("table.equipment_count", item) for item in items), None)

    @cached_property
    def circuit(self) -> tuple[str, "Heading"]:
        """The wires that it names, as in `shield 2` or `2`, and the heading without their name."""
        words = phrase(self.title)
        role = next((r for r in ("shield", "neutral", "cable", "other") if says(r, words)), "")
        named = says(role or "numbered_circuit", words)
        if named is None:
            return "", self
        number = re.match(r" ?(\d)\b", words[named.end() :]) if role else named
        circuit = f"{role} {number[1] if number and number[1] != '1' else ''}".strip()
        if self.group and self.text and named[0] in phrase(self.group):
            return circuit, Heading(self.text, "", self.unit_below)
        rest = re.sub(rf"(?:\b(?:red|cable|hilo) )?{named[0]}(?: \d\b)?", "", phrase(self.bare))
        return circuit, Heading(rest.strip() or "conductor", "", "".join(self.remarks[:1]))


@lru_cache(maxsize=8192)
def meanings_of(heading: Heading, kind: SheetKind) -> tuple[tuple[Meaning, ...], str]:
    """The fields that a heading can mean, and the unit that it gives."""
    known = _meanings(kind)
    if kind is STRUCTURES and heading.counted:
        return (Meaning(field_named(heading.counted[0]), 0),), ""
    text, group = heading.text or heading.group, heading.group if heading.text else ""
    text = _SIGNS.get(text.strip("()"), text) if group else text
    unit = next(filter(is_unit, heading.remarks), "%" if "%" in text else "")
    bare, under = _BRACKETS.sub(" ", text), phrase(_BRACKETS.sub(" ", group))
    axis = axis_named(phrase(text)) or axis_named(phrase(bare))
    unit = "" if unit == "N" and axis else unit  # the axis, not newtons
    # «(+ der)» explains the signs, where «(der)» names the column.
    explains = any(remark.startswith(("+", "-")) for remark in heading.remarks)
    wordings = [(f"porcentaje {bare}", unit)] * (unit == "%")
    wordings += [(bare if explains else text, unit), (bare, unit)]
    start, _, last = bare.replace("_", " ").strip().rpartition(" ")
    if start and is_unit(last):
        wordings.append((start, unit or last))
    is_foreign = kind in (STRUCTURES, SPANS) and bool(
        says("shield|neutral|cable|other", under) or looks("other_thing", under)
    )
    if axis and not is_foreign and phrase(text) not in known:
        wordings.insert(0, (axis, unit))
    for prefix in dict.fromkeys((under,) if is_foreign else (under, under.rstrip("s"), "")):
        for words, its_unit in wordings:
            if phrase(words) and (found := known.get(f"{prefix} {phrase(words)}".strip())):
                return tuple(found), its_unit
    # Failing that, without the words that add nothing: «Cota del apoyo», «Flecha a 60 °C».
    for words, its_unit in () if is_foreign else wordings:
        kept = (word for word in phrase(words).split() if not looks("idle_word", word))
        plain = " ".join(_SPELLED_OUT.get(word, word) for word in kept)
        result = " ".join(word for word in plain.split() if not looks("state_word", word))
        if looks("result", result):
            plain, its_unit = plain if plain in known else result, unit if unit != "°C" else ""
        if found := known.get(plain):
            return tuple(m._replace(rank=m.rank + LOOSE) for m in found), its_unit
    return (), unit


def fields_meant(header: str, surely: bool = False) -> frozenset[str]:
    """The fields that a header could be in the table of structures."""
    meanings = meanings_of(Heading(header[:LONGEST_HEADER]), STRUCTURES)[0]
    return frozenset(m.field.name for m in meanings if m.is_sure or not surely)


def phrases() -> list[str]:
    """Every header that is understood in the table of structures."""
    return list(_meanings(STRUCTURES))


def is_titled(name: str | None, kind: SheetKind) -> bool:
    return bool(
        name and re.fullmatch(f"{phrase(kind.title)}|{kind.other_titles}", phrase(name) or "?")
    )


def axis_named(words: str) -> str | None:
    """The plain header for a phrase such as `este magna`, `x n` or `longitud w`."""
    kept = {w for w in _SYSTEM_CODE.sub("", words).split() if not looks("system_word", w)}
    if kept - _HEMISPHERES in ({"latitud"}, {"latitude"}, {"lat"}):
        return "latitud"
    if (name := kept - _MERIDIANS) in ({"longitud"}, {"longitude"}, {"lon"}, {"long"}):
        return "longitude" if kept != name else name.pop()
    letters, compass = kept & {"x", "y"}, kept - {"x", "y"}
    if len(letters) > 1 or not compass:
        return letters.pop() if len(letters) == 1 else None
    for plain, names in _COMPASS.items():
        if compass <= names | {plain[0]}:
            return plain if letters or compass & names else plain[0]
    return None


def is_negative(heading: Heading, field: TableField) -> bool:
    """Whether the header gives the sign that its figures leave out, as «Longitud W» does."""
    found = set(phrase(heading.text).split()) & (_HEMISPHERES | _MERIDIANS)
    negative = {"latitude_deg": {"s", "sur", "south"}, "longitude_deg": {"w", "o", "oeste", "west"}}
    return bool(found) and found <= negative.get(field.path[0], set())


@cache
def _meanings(kind: SheetKind) -> dict[str, list[Meaning]]:
    meanings: dict[str, list[Meaning]] = defaultdict(list)
    for field in kind.fields:
        # In a row of two poles there is no telling whose a pole's datum is.
        if kind is SPANS and field.scope in ("structure", "guy", "equipment"):
            continue
        names = [field.name]
        if field.scope != "table" and field.path != ("id",):
            names += [".".join(field.path)] * (kind.field_called(".".join(field.path)) is field)
        names += [field.label.es, field.label.en, *field.term.get("also", "").split("|")]
        sure = [phrase(name) for name in names if name]
        if kind in (STRUCTURES, SPANS) and (part := _PART_WORDS.get(field.scope)):
            named = [words for words in sure if set(words.split()) & set(part)]
            sure = named + [
                b for words in sure for w in part for b in (f"{w} {words}", f"{words} {w}")
            ]
        maybe = [words.strip() for words in field.term.get("maybe", "").split("|") if words]
        for rank, words in enumerate(sure + maybe):
            meanings[words].append(Meaning(field, rank, rank < len(sure)))
    return dict(meanings)
