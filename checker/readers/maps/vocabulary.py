"""What the names on a map mean: those of layers, blocks and attributes, and loose text."""

import re
from functools import cache, lru_cache
from pathlib import Path

import yaml

from checker.common.schema import fold
from checker.readers.tables import vocabulary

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
    return vocabulary.phrase(words[:_LONGEST])


@lru_cache(maxsize=4096)
def complete_cut_header(key: str) -> str:
    """A shapefile cuts its headers at ten letters: TRANSFORMA is a transformer, if nothing else."""
    if len(key) != _SHAPEFILE_LETTERS or fields_meant(key):
        return key
    longer = [words for words in vocabulary.phrases() if words.startswith(phrase(key) or "?")]
    whole = [words for words in longer if words.count(" ") == phrase(key).count(" ")]
    meanings = {fields_meant(words, surely=True) for words in whole} - {frozenset()}
    return min(whole, key=len).upper() if len(meanings) == 1 else key


def kind_named(name: str) -> str:
    """One of the vocabulary's kinds of layer, or empty. A block mostly outranks its layer."""
    layer, _, block = (_kind(phrase(_CAMEL_CASE.sub(" ", part))) for part in name.rpartition("/"))
    return layer if layer in ("withheld", "harmless") else block or layer


def stated_in(words: str) -> dict[str, str]:
    """By header: `POSTE_12x510` states a pole."""
    plain = _AUGHT.sub("/", _DECIMAL_KV.sub(".", words[:_LONGEST])).replace("_", " ")
    matches = {header: pattern.search(plain) for header, pattern in _patterns()["stated"].items()}
    return {header: match[0] for header, match in matches.items() if match}


@lru_cache(maxsize=4096)
def is_housekeeping(key: str) -> bool:
    return bool(_patterns()["housekeeping"][""].fullmatch(phrase(key)))


def name_stem(name: str) -> str:
    """What the names of a series share: `Tramo 1` and `Tramo 2`."""
    return "".join(filter(str.isalpha, fold(name)))


def _kind(words: str) -> str:
    return next((kind for kind, said in _patterns()["layers"].items() if said.search(words)), "")


@cache
def _patterns() -> dict[str, dict[str, re.Pattern[str]]]:
    written = yaml.safe_load(Path(__file__).with_name("vocabulary.yaml").read_bytes())
    written["housekeeping"] = {"": written["housekeeping"]}
    forms = {"layers": r"\b(?:{})\b", "stated": "{}", "housekeeping": "{}"}
    return {
        section: {
            name: re.compile(form.format(each.replace(", ", "|")), re.IGNORECASE)
            for name, each in written[section].items()
        }
        for section, form in forms.items()
    }
