"""Conductors as designers write them: `Raven`, `3x1/0 AWG ACSR`, `AAAC 246,9 kcmil`, `3/8"`.

A notation is a set of terms, and it fits a conductor of which every term is true.

Names that stand for several wires: a spacer cable, or cables joined by `+`.

`SM34.5-3x63AAAC / Aluminium Clad Steel 7 Nº 8` is an insulation class in kV, three covered phases,
and the messenger that they hang from.
"""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from checker.common.schema import fold
from checker.design.materials import Conductor

COVERED = re.compile(r"covered|cubierto|semi-? ?aislado|ecologico|forrado|protegido")
TWISTED = re.compile(r"twisted|trenzad[oa]|(?:du|tri|[qc]uadru)plex")
_COUNT = re.compile(
    r"([1-9]\d?)\s*(?:[x×*#]|f\b[\s-]*|n[o°]\.?(?=\s*\d)|-(?=\s*[1-4]/0))\s*(?=[^+]+$)"
)
_TERM = re.compile(r"\d+/\d+|\d+(?:[.,]\d+)?|[a-z]+|[^\s\"'”″′#()°.,:_-]")
_GAUGE = re.compile(r"[1-4]/0|\d{1,2}")
_FILLERS = frozenset(
    {"awg", "in", "pulg", "pulgada", "pulgadas", "no", "n", "calibre"}
    | {"cable", "conductor", "de", "galvanizado", "equivalent", "equivalente", "martin"}
)
# A strand of another grade than EHS is meant only when it is called so.
_ALWAYS_SAID = frozenset({"hs", "siemens", "alumoweld"})
_PHRASES = (
    (COVERED, " covered "),
    (re.compile(r"extra[ -]?(?:alta resistencia|resistente)"), " ehs "),
    (re.compile(r"alta resistencia"), " hs "),
)
_SYNONYMS = {
    "kcm": "kcmil",
    "mcm": "kcmil",
    "acero": "steel",
    "ehs": "steel",
    "asc": "aac",
    "cobre": "copper",
    "cu": "copper",
    "desnudo": "bare",
    "sm": "siemens",
    "aislado": "insulated",
    "cuadruplex": "quadruplex",
}


def conductor_count(written: str) -> int | None:
    """How many wires the notation says there are: 3 for `3x1/0 ACSR`."""
    count = _COUNT.match(fold(written))
    # In a twisted cable the count is of its cores, which hang as one wire.
    return int(count[1]) if count and not TWISTED.search(fold(written)) else None


def without_count(written: str) -> str:
    text = fold(written)
    count = _COUNT.match(text)
    return text[count.end() :] if count else text


def is_sheathed(written: str) -> bool:
    return bool(_terms(written) & {"covered", "insulated", "xlpe"} or TWISTED.search(fold(written)))


def is_bare_gauge(written: str) -> bool:
    """An AWG size is made in every metal, so by itself it names no conductor."""
    return all(_GAUGE.fullmatch(term) for term in _terms(without_count(written)) - {"bare"})


def matching_conductors(
    written: str, conductors: Mapping[str, Conductor], aliases: Mapping[str, str]
) -> list[str]:
    terms = _terms(without_count(written))
    fitting = [
        name
        for name, conductor in conductors.items()
        if _fits(terms, conductor, [name, *(a for a, meant in aliases.items() if meant == name)])
    ]
    fitting = [name for name in fitting if _terms(name) & _ALWAYS_SAID <= terms]
    # A covered or insulated cable is always called so.
    return [name for name in fitting if conductors[name].covering == "bare"] or fitting


def _fits(terms: set[str], conductor: Conductor, names: Iterable[str]) -> bool:
    sizes = _terms(conductor.size or "")
    sizes |= {size.partition(".")[0] for size in sizes}  # 336 for 336.4 kcmil
    spellings = [spelling for name in names if (spelling := _terms(name))]
    stranding = f"{conductor.aluminium_wires}/{conductor.steel_wires}"
    true_of_it = sizes.union(*spellings, (conductor.family, conductor.covering, stranding))
    singled_out = bool(terms & sizes - {"kcmil"}) or any(
        spelling <= terms for spelling in spellings
    )
    return singled_out and terms <= true_of_it


def _terms(written: str) -> set[str]:
    text = fold(written)
    for phrase, word in _PHRASES:
        text = phrase.sub(word, text)
    found = (term.replace(",", ".") for term in _TERM.findall(text))
    return {_SYNONYMS.get(term, term) for term in found} - _FILLERS


_SPACER_CABLE = re.compile(
    r"(?:[13]\s*[x×]\s*)?SM\s*(?P<kv>\d\d(?:[.,]\d)?)\s*(?:kV)?\s*-\s*"
    r"(?P<phases>[1-6])\s*[x×]\s*(?P<phase>(?:[1-4]/0)?[^/]*)/(?P<messenger>.+)",
    re.IGNORECASE,
)


class Cable(NamedTuple):
    conductor: str
    messenger: str | None = None
    phases: int | None = None
    """How many of the conductor hang from the messenger."""
    class_kv: float = 0


def read_cables(written: str) -> list[Cable]:
    """Spacer cables come first. A plain name gives itself."""
    cables = [_cable(part.strip()) for part in written.split("+")]
    return sorted(cables, key=lambda cable: cable.messenger is None)


def _cable(written: str) -> Cable:
    found = _SPACER_CABLE.fullmatch(written)
    if not found:
        return Cable(written)
    class_kv = float(found["kv"].replace(",", "."))
    conductor = f"Covered {found['phase'].strip()} {class_kv:g} kV"
    return Cable(conductor, found["messenger"].strip(), int(found["phases"]), class_kv)
