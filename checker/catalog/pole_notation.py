"""Reads poles' names: `12x1050`, `PH 12/1050 kg-f`, `HP-12-1324 daN`, `12m-750 PRFV`.

A notation is a length in metres and a breaking load, with perhaps a material and a shape.
Wood poles go by feet and ANSI class instead: `55 ft class 1`, `55-H4`, `55/1 Douglas fir`.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from checker.common.schema import fold
from checker.common.units import DAN_PER_KGF, M_PER_FT
from checker.design.materials import Pole

_MATERIAL_WORDS = {
    "concrete": "concrete concreto ferroconcreto hormigon pretensado centrifugado ph hp pc hpc",
    "steel": "steel acero metalico metalica metal pm",
    "fibreglass": "fibreglass fiberglass fibra vidrio prfv frp fv",
    "wood": "wood madera",
}
_IS_POLYGONAL = {
    "polygonal": True,
    "poligonal": True,
    "round": False,
    "redondo": False,
    "circular": False,
}
_FILLERS = frozenset({"poste", "apoyo", "pole", "de", "en", "galvanizado", "reforzado"})
# A length, a separator or its unit, and a load with perhaps its unit.
_FIGURES = re.compile(
    r"(?P<length>\d{1,2}(?:[.,]\d{1,2})?)\s*(?:(?:m|mts?|metros)\.?\s*[x×*/_-]?|[x×*/_\s-])\s*"
    r"(?P<load>[1-9]\d?[.,]\d{3}|\d{2,5}(?:[.,]\d{1,2})?)\s*(?:dan|kgs?(?:[ .-]?f(?![a-z]))?)?"
)
# A length in feet, and an ANSI class such as 4 or H2.
_WOOD_FIGURES = re.compile(
    r"(?<![\d.,])(?P<feet>[2-9]\d|1[0-2]\d)\s*(?:ft|feet|foot|pies|['′’])?\.?"
    r"[\sx×/_,-]*(?:class|clase|cl\.?|c)?[\s-]*(?P<grade>h[\s-]?[1-6]|(?<!\d)[1-79])(?![.,]?\d)"
)
_SPECIES_WORDS = {
    "douglas fir": "df douglas fir abeto",
    "southern pine": "sp syp southern yellow pine pino amarillo sur",
    "western red cedar": "wrc western red cedar cedro rojo",
}
_WOOD_FILLERS = frozenset({"wood", "madera", "ansi", "del"})
_WORD = re.compile(r"[^\s.,()_/-]+")
_THOUSANDS_MARK = re.compile(r"[.,](?=\d{3}$)")
# Wide enough for a rounded conversion (735 for 735.5 daN), far too narrow for another class.
_LOAD_TOLERANCE = 0.002


@dataclass(frozen=True)
class PoleNotation:
    """What a pole's name says. A material or a shape that it does not give is None."""

    length_m: float
    load: float
    """In kgf or daN: a class goes by either figure, and designers mix the units' names."""
    material: str | None
    polygonal: bool | None
    ansi_class: str | None = None
    species: frozenset[str] = frozenset()
    """The words written beside an ANSI class."""

    def fits(self, pole: Pole) -> bool:
        """Whether a pole has this length and class. The caller compares the material."""
        if not math.isclose(self.length_m, pole.length_m, abs_tol=0.005):
            return False
        if self.ansi_class:
            return self._fits_wood(pole)
        is_polygonal = pole.sides is not None
        if self.polygonal not in (None, is_polygonal):
            return False
        class_kgf = pole.class_kgf or pole.breaking_dan / DAN_PER_KGF
        return self._has_load(class_kgf) or self._has_load(pole.breaking_dan)

    def _fits_wood(self, pole: Pole) -> bool:
        species = fold(pole.species or "")
        species_words = set(_SPECIES_WORDS.get(species, species).split())
        return self.ansi_class == fold(pole.ansi_class or "") and self.species <= species_words

    def _has_load(self, rating: float) -> bool:
        return math.isclose(self.load, rating, rel_tol=_LOAD_TOLERANCE)


def read_pole(written: str) -> PoleNotation | None:
    """What a name says, or None if a word is not understood: it may name another product."""
    text = fold(written)
    figures = _FIGURES.search(text)
    if not figures:
        return _read_wood(text)
    materials = set()
    shapes = set()
    for word in _words_beside(figures):
        if word in _IS_POLYGONAL:
            shapes.add(_IS_POLYGONAL[word])
        else:
            materials.add(_material_called(word))
    if None in materials or len(materials) > 1 or len(shapes) > 1:
        return None
    return PoleNotation(
        length_m=float(figures["length"].replace(",", ".")),
        load=float(_THOUSANDS_MARK.sub("", figures["load"]).replace(",", ".")),
        material=materials.pop() if materials else None,
        polygonal=shapes.pop() if shapes else None,
    )


def matching_poles(notation: PoleNotation, material: str, poles: Mapping[str, Pole]) -> list[str]:
    """The names of the poles that fit. One that is named for its class alone hides its variants."""
    fitting = []
    for name, pole in poles.items():
        if pole.material == material and notation.fits(pole):
            fitting.append(name)
    if not notation.ansi_class:
        return [name for name in fitting if _names_no_shape(name)] or fitting
    if notation.species:
        return fitting
    # A class carries the same load in every species. With none named, the catalog's first serves.
    return fitting[:1]


def material_named_in(written: str) -> str | None:
    """The first material that any word of a name stands for, whatever its other words are."""
    for word in _WORD.findall(fold(written)):
        material = _material_called(word)
        if material:
            return material
    return None


def _read_wood(text: str) -> PoleNotation | None:
    figures = _WOOD_FIGURES.search(text)
    if not figures:
        return None
    return PoleNotation(
        length_m=int(figures["feet"]) * M_PER_FT,
        load=0.0,
        material="wood",
        polygonal=None,
        ansi_class=re.sub(r"[\s-]", "", figures["grade"]),
        species=frozenset(_words_beside(figures) - _WOOD_FILLERS),
    )


def _words_beside(figures: re.Match[str]) -> set[str]:
    """The words of a name before and after its figures, without those that say nothing."""
    before = figures.string[: figures.start()]
    after = figures.string[figures.end() :]
    return set(_WORD.findall(f"{before} {after}")) - _FILLERS


def _material_called(word: str) -> str | None:
    for material, words in _MATERIAL_WORDS.items():
        if word in words.split():
            return material
    return None


def _names_no_shape(name: str) -> bool:
    notation = read_pole(name)
    return notation is not None and notation.polygonal is None
