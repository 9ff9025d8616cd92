"""What the names on a map mean: those of layers, blocks and attributes, and loose text.

The words are in `vocabulary.yaml`. An attribute means what it would as the header of a table.
"""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import yaml

from checker.common.schema import fold
from checker.readers.tables import notation, vocabulary

EQUIPMENT = "Equipo"
"""A header under which a table takes an item's name or a bare kVA."""

_LONGEST = 200
_SHAPEFILE_LETTERS = 10
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])")
# A layer's name cannot hold a slash, and often has no point: `13_2KV`, `ACSR_1-0`.
_DECIMAL_KV = re.compile(
    r"(?<=\d)[_-](?=\d[ _]?kv)|(?<=_13)_(?=[28](?!\d))|(?<=_34)_(?=5(?!\d))", re.IGNORECASE
)
_AUGHT = re.compile(r"(?<=[1-4])[_-](?=0(?!\d))")
_KINDS_OF_WIRES = ("routes", "other_wires")
_WIRE_MARK = "§"
"""It takes the place of a conductor that was read, so that a count before it can be seen."""


@lru_cache(maxsize=4096)
def fields_meant(key: str, surely: bool = False) -> frozenset[str]:
    """The fields that an attribute could be as a column of the table of structures."""
    return vocabulary.fields_meant(key, surely)


@lru_cache(maxsize=4096)
def phrase(words: str) -> str:
    """A name as the vocabulary compares it: plain lower-case words."""
    return notation.phrase(words[:_LONGEST])


@lru_cache(maxsize=4096)
def complete_cut_header(key: str) -> str:
    """The whole header that a shapefile cut at ten letters, if it can be only one.

    So TRANSFORMA becomes TRANSFORMADOR. Any other key comes back as it is.
    """
    if len(key) != _SHAPEFILE_LETTERS or fields_meant(key):
        return key
    start = phrase(key)
    longer = []
    for words in vocabulary.phrases():
        if words.startswith(start or "?") and words.count(" ") == start.count(" "):
            longer.append(words)
    meanings = {fields_meant(words, surely=True) for words in longer} - {frozenset()}
    if len(meanings) != 1:
        return key
    return min(longer, key=len).upper()


def use_named(written: str) -> str | None:
    """The use of a layer that a user's word stands for, such as `ignore` for «ignorar»."""
    for use, pattern in _vocabulary().uses.items():
        if pattern.fullmatch(fold(written)):
            return use
    return None


def answer_named(written: str) -> str | None:
    """The answer that a user's word stands for, such as `confirm` for «confirmar»."""
    for answer, pattern in _vocabulary().answers.items():
        if pattern.fullmatch(fold(written)):
            return answer
    return None


@lru_cache(maxsize=4096)
def kind_named(name: str) -> str:
    """The kind of layer that a name suggests, or empty.

    In `LAYER/BLOCK` the block's name decides, unless the layer is one that is never read.
    """
    layer, _, block = name.rpartition("/")
    layer_kind = _kind(layer)
    if layer_kind in ("buried", "withheld", "harmless"):
        return layer_kind
    return _kind(block) or layer_kind


def holds_no_line(name: str) -> bool:
    """Whether the name of a layer or a block says that no overhead line is drawn on it."""
    return kind_named(name) in ("buried", "withheld", "background", "harmless")


def names_only_scenery(name: str, other_texts: list[str]) -> bool:
    """Whether a name is a road's or a fence's, and no text beside it speaks of a power line."""
    if kind_named(name) != "background":
        return False
    layers = _vocabulary().layers
    for text in (name, *other_texts):
        if stated_in(text) or any(layers[kind].search(phrase(text)) for kind in _KINDS_OF_WIRES):
            return False
    return True


def stated_in(words: str) -> dict[str, str]:
    """The values that a name states, by the header they go under: `POSTE_12x510` states a pole."""
    stated, _ = split_stated(words)
    return stated


def split_stated(words: str) -> tuple[dict[str, str], str]:
    """The values that a text states, and the rest of its words, less those that say nothing."""
    rest = _DECIMAL_KV.sub(".", words[:_LONGEST])
    rest = _AUGHT.sub("/", rest).replace("_", " ")
    stated = {}
    for header, pattern in _vocabulary().stated.items():
        match = pattern.search(rest)
        if match:
            stated[header] = match[0]
            mark = _WIRE_MARK if header == "route.conductor" else ""
            rest = rest.replace(match[0], f" {mark} ")
    return stated, _vocabulary().words["idle"].sub(";", fold(rest))


def hints_in(rest: str, is_point: bool) -> dict[str, str]:
    """The words that may give a value of a point or of a line, by that value."""
    hints = {}
    for about, pattern in _vocabulary().hints["points" if is_point else "lines"].items():
        match = pattern.search(rest)
        if match:
            hints[about] = match[0].replace(_WIRE_MARK, "").strip()
    return hints


def holds_a_code(rest: str, is_point: bool) -> bool:
    """Whether some words could be a local code for a pole, or for a line's wires."""
    words = _vocabulary().words
    if is_point:
        return bool(words["code"].search(rest) or words["pole_code"].search(rest))
    rest = words["line_number"].sub(";", rest)
    return bool(words["code"].search(rest) or words["wire_code"].search(rest))


def words_for_more_wires(text: str) -> str:
    """The words with which a map's text tells of a second circuit or of shared poles, or empty."""
    spaced = fold(_CAMEL_CASE.sub(" ", text[:_LONGEST]).replace("_", " "))
    match = _vocabulary().words["more_wires"].search(spaced)
    return match[0] if match else ""


def only_names_a_place(text: str) -> bool:
    """Whether a text is just the name of a plot or a street, such as «LOTE 5»."""
    return bool(_vocabulary().words["place"].search(fold(text[:_LONGEST])))


def material_in(rest: str) -> str:
    """The word for a pole's material, unless it is concrete. It is empty if there is none."""
    match = _vocabulary().words["material"].search(rest)
    return match[0] if match else ""


def without_state_mark(text: str) -> str:
    """A text without the «(P)» or «(E)» with which drawings mark what is planned or exists."""
    return _vocabulary().words["state_mark"].sub("", text[:_LONGEST]).strip()


@lru_cache(maxsize=4096)
def mentions(entry: str, text: str) -> bool:
    """Whether a header or a value holds one of the words of an entry under `words`."""
    return bool(_vocabulary().words[entry].search(phrase(_CAMEL_CASE.sub(" ", text))))


@lru_cache(maxsize=4096)
def is_housekeeping(key: str) -> bool:
    """Whether an attribute is one that a GIS adds for its own use."""
    return bool(_vocabulary().housekeeping.fullmatch(phrase(key)))


def name_stem(name: str) -> str:
    """What the names of a series share: `tramo`, for `Tramo 1` and `Tramo 2`."""
    return "".join(filter(str.isalpha, fold(name)))


def _kind(name: str) -> str:
    words = phrase(_CAMEL_CASE.sub(" ", name))
    for kind, pattern in _vocabulary().layers.items():
        if pattern.search(words):
            return kind
    return ""


class _Vocabulary(NamedTuple):
    """The sections of `vocabulary.yaml`, compiled."""

    uses: dict[str, re.Pattern[str]]
    answers: dict[str, re.Pattern[str]]
    layers: dict[str, re.Pattern[str]]
    stated: dict[str, re.Pattern[str]]
    hints: dict[str, dict[str, re.Pattern[str]]]
    words: dict[str, re.Pattern[str]]
    housekeeping: re.Pattern[str]


@cache
def _vocabulary() -> _Vocabulary:
    written = yaml.safe_load(Path(__file__).with_name("vocabulary.yaml").read_bytes())
    return _Vocabulary(
        uses=_patterns(written["uses"]),
        answers=_patterns(written["answers"]),
        layers=_patterns(written["layers"], whole_words=True),
        stated=_patterns(written["stated"]),
        hints={shapes: _patterns(hints) for shapes, hints in written["hints"].items()},
        words=_patterns(written["words"]),
        housekeeping=_any_of(written["housekeeping"]),
    )


def _patterns(entries: dict[str, str], *, whole_words: bool = False) -> dict[str, re.Pattern[str]]:
    return {name: _any_of(words, whole_words=whole_words) for name, words in entries.items()}


def _any_of(listed: str, *, whole_words: bool = False) -> re.Pattern[str]:
    pattern = listed.replace(", ", "|")
    if whole_words:
        pattern = rf"\b(?:{pattern})\b"
    return re.compile(pattern, re.IGNORECASE)
