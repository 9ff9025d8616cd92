"""Reads conductors' names: `Raven`, `3x1/0 AWG ACSR`, `AAAC 246,9 kcmil`, `3/8"`.

A notation is read as a set of terms, such as {"acsr", "1/0"}. It fits a conductor if every term is
true of that conductor, and the terms include its size or its name.

A route's conductor may also stand for several wires, which `read_cables` tells apart: cables joined
by `+`, or a spacer cable. `SM34.5-3x63AAAC / Aluminium Clad Steel 7 Nº 8` is an insulation class in
kV, three covered phases, and the messenger that they hang from.
"""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from checker.common.schema import fold
from checker.design.materials import Conductor

COVERED = re.compile(r"covered|cubierto|semi-? ?aislado|ecologico|forrado|protegido")
TWISTED = re.compile(r"twisted|trenzad[oa]|(?:du|tri|[qc]uadru)plex")
# The number of wires at the start of a name: `3x`, `3F`, `3#`, `3 No.`, or `3-` before `1/0`.
_COUNT = re.compile(
    r"([1-9]\d?)\s*(?:[x×*#]|f\b[\s-]*|n[o°]\.?(?=\s*\d)|-(?=\s*[1-4]/0))\s*(?=[^+]+$)"
)
# A fraction, a number, a word, or a sign that is not mere punctuation.
_TERM = re.compile(r"\d+/\d+|\d+(?:[.,]\d+)?|[a-z]+|[^\s\"'”″′#()°.,:_-]")
_GAUGE = re.compile(r"[1-4]/0|\d{1,2}")
_FILLERS = frozenset(
    {"awg", "in", "pulg", "pulgada", "pulgadas", "no", "n", "calibre"}
    | {"cable", "conductor", "de", "galvanizado", "equivalent", "equivalente", "martin"}
)
# A strand of another grade than EHS is meant only when it is called so.
_OTHER_STRAND_GRADES = frozenset({"hs", "siemens", "alumoweld"})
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
_SPACER_CABLE = re.compile(
    r"(?:[13]\s*[x×]\s*)?SM\s*(?P<kv>\d\d(?:[.,]\d)?)\s*(?:kV)?\s*-\s*"
    r"(?P<phases>[1-6])\s*[x×]\s*(?P<phase>(?:[1-4]/0)?[^/]*)/(?P<messenger>.+)",
    re.IGNORECASE,
)


class Cable(NamedTuple):
    """One of the cables that a route's conductor stands for. Only a spacer cable has the rest."""

    conductor: str
    messenger: str | None = None
    phases: int | None = None
    """How many of the conductor hang from the messenger."""
    class_kv: float = 0


def read_cables(written: str) -> list[Cable]:
    """The cables that `+` joins in a name, with spacer cables first. A plain name gives one."""
    cables = [_read_cable(part.strip()) for part in written.split("+")]
    return sorted(cables, key=lambda cable: cable.messenger is None)


def conductor_count(written: str) -> int | None:
    """How many wires a name says there are: 3 for `3x1/0 ACSR`. None if it does not say."""
    text = fold(written)
    count = _COUNT.match(text)
    # In a twisted cable the count is of its cores, which hang as one wire.
    if not count or TWISTED.search(text):
        return None
    return int(count[1])


def without_count(written: str) -> str:
    """A name in lower case and without its number of wires: `1/0 acsr` for `3x1/0 ACSR`."""
    text = fold(written)
    count = _COUNT.match(text)
    if count:
        return text[count.end() :]
    return text


def is_sheathed(written: str) -> bool:
    """Whether a name speaks of a covered, insulated or twisted cable."""
    return bool(_terms(written) & {"covered", "insulated", "xlpe"} or TWISTED.search(fold(written)))


def is_bare_gauge(written: str) -> bool:
    """Whether a name is only an AWG size, which is made in every metal and so names nothing."""
    terms = _terms(without_count(written)) - {"bare"}
    return all(_GAUGE.fullmatch(term) for term in terms)


def matching_conductors(
    written: str, conductors: Mapping[str, Conductor], aliases: Mapping[str, str]
) -> list[str]:
    """The names of the conductors that fit a notation."""
    terms = _terms(without_count(written))
    fitting = []
    for name, conductor in conductors.items():
        its_aliases = [alias for alias, meant in aliases.items() if meant == name]
        if _fits(terms, conductor, [name, *its_aliases]) and _names_its_grade(terms, name):
            fitting.append(name)
    # A covered or insulated cable is always called so.
    bare = [name for name in fitting if conductors[name].covering == "bare"]
    return bare or fitting


def _read_cable(written: str) -> Cable:
    spacer = _SPACER_CABLE.fullmatch(written)
    if not spacer:
        return Cable(written)
    class_kv = float(spacer["kv"].replace(",", "."))
    conductor = f"Covered {spacer['phase'].strip()} {class_kv:g} kV"
    return Cable(conductor, spacer["messenger"].strip(), int(spacer["phases"]), class_kv)


def _fits(terms: set[str], conductor: Conductor, names: Iterable[str]) -> bool:
    """Whether the terms give a conductor's size or one of its names, and nothing false of it."""
    size_terms = _terms(conductor.size or "")
    size_terms |= {term.partition(".")[0] for term in size_terms}  # 336 for 336.4 kcmil
    is_identified = bool(terms & (size_terms - {"kcmil"}))

    stranding = f"{conductor.aluminium_wires}/{conductor.steel_wires}"
    true_terms = size_terms | {conductor.family, conductor.covering, stranding}
    for name in names:
        name_terms = _terms(name)
        true_terms |= name_terms
        if name_terms and name_terms <= terms:
            is_identified = True
    return is_identified and terms <= true_terms


def _names_its_grade(terms: set[str], name: str) -> bool:
    return (_terms(name) & _OTHER_STRAND_GRADES) <= terms


def _terms(written: str) -> set[str]:
    """The words and numbers of a name that carry meaning, each in its standard form."""
    text = fold(written)
    for phrase, word in _PHRASES:
        text = phrase.sub(word, text)
    terms = set()
    for found in _TERM.findall(text):
        term = found.replace(",", ".")
        terms.add(_SYNONYMS.get(term, term))
    return terms - _FILLERS
