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
_DECIMAL_KV = re.compile(r"(?<=\d)[_-](?=\d[ _]?kv)", re.IGNORECASE)
_AUGHT = re.compile(r"(?<=[1-4])[_-](?=0(?!\d))")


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


def kind_named(name: str) -> str:
    """The kind of layer that a name suggests, or empty.

    In `LAYER/BLOCK` the block's name decides, unless the layer is one that is never read.
    """
    layer, _, block = name.rpartition("/")
    layer_kind = _kind(layer)
    if layer_kind in ("withheld", "harmless"):
        return layer_kind
    return _kind(block) or layer_kind


def stated_in(words: str) -> dict[str, str]:
    """The values that a name states, by the header they go under: `POSTE_12x510` states a pole."""
    plain = _DECIMAL_KV.sub(".", words[:_LONGEST])
    plain = _AUGHT.sub("/", plain).replace("_", " ")
    stated = {}
    for header, pattern in _vocabulary().stated.items():
        match = pattern.search(plain)
        if match:
            stated[header] = match[0]
    return stated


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
    layers: dict[str, re.Pattern[str]]
    stated: dict[str, re.Pattern[str]]
    housekeeping: re.Pattern[str]


@cache
def _vocabulary() -> _Vocabulary:
    written = yaml.safe_load(Path(__file__).with_name("vocabulary.yaml").read_bytes())
    return _Vocabulary(
        uses={use: _any_of(words) for use, words in written["uses"].items()},
        layers={
            kind: _any_of(words, whole_words=True) for kind, words in written["layers"].items()
        },
        stated={header: _any_of(words) for header, words in written["stated"].items()},
        housekeeping=_any_of(written["housekeeping"]),
    )


def _any_of(listed: str, *, whole_words: bool = False) -> re.Pattern[str]:
    pattern = listed.replace(", ", "|")
    if whole_words:
        pattern = rf"\b(?:{pattern})\b"
    return re.compile(pattern, re.IGNORECASE)
