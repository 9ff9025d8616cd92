"""Where a pack's entries and formulas stand, and the one walk that finds each of them.

The walks take a plain tree of mappings, so they serve alike for one file as it was read, for the
merged files, and for a validated pack. They pass over whatever is malformed, since the schema
refuses that later. A new key that holds a formula needs a line in `_FORMULA_KEYS`.
"""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from checker.common.document import KeyPath, child, node_at
from checker.packs.schema import STATE_FIGURES, Kind, slot_formulas
from checker.packs.vocabulary import SITE, load_vocabulary

Tree = dict[str, Any]
EntryPath = tuple[str, ...]
"""The keys that lead to an entry, such as `("quantities", "span", "sag_m")`."""

PARAMETERS = "parameters"
TABLES = "tables"
QUANTITIES = "quantities"

SECTIONS = {
    "models": 1,
    "sources": 1,
    "site": 1,
    PARAMETERS: 1,
    TABLES: 1,
    QUANTITIES: 2,
    "states": 1,
    "hypotheses": 1,
    "rules": 1,
    "not_checked": 1,
    "findings": 1,
    "questions": 1,
}
"""Each section, and how many names lead from it to an entry. Quantities go by subject and name."""

FIGURE_KEYS = frozenset(
    {"value", "rows", "formula", "default", "check", "factors", "unbalance", *STATE_FIGURES}
)
"""The keys that hold an entry's figure, which is what its citation vouches for."""

# Each of these matches quoted words too, but captures nothing from them. The second captures only
# the names that a formula starts from, which are neither functions nor reached through a link.
_ANY_NAME = re.compile(r"\"[^\"]*\"|'[^']*'|(\w+)")
_LEADING_NAME = re.compile(r"\"[^\"]*\"|'[^']*'|(?<![\w.])([a-z]\w*+)(?!\s*[(\[])")
_WORDS_OF_THE_LANGUAGE = {"if", "else", "and", "or", "not", "in", "true", "false", "unlimited"}


class _FormulaKey(NamedTuple):
    """A key of an entry that holds a formula."""

    path: str
    """The keys that lead to it from the entry, with dots between them. `*` is any key."""
    kind: Kind | None = None
    """The kind of value that the formula must give, or None if any will do."""
    subject: str | None = None
    """The subject that the formula runs over, or None for the entry's own."""
    in_slots: bool = False
    """The key holds a sentence, and the formulas stand in its `{slots}`."""


_FORMULA_KEYS = {
    QUANTITIES: (_FormulaKey("formula"), _FormulaKey("default")),
    "states": tuple(
        _FormulaKey(key, "flag" if key == "initial" else "number", "state") for key in STATE_FIGURES
    ),
    "hypotheses": (
        _FormulaKey("at", "flag", "stop"),
        _FormulaKey("wind_follows_pull_at", "flag", "stop"),
        _FormulaKey("unbalance", "number"),
        _FormulaKey("factors.*", "number", "hypothesis"),
        _FormulaKey("breakage.weight_share", "number", "hypothesis"),
        _FormulaKey("breakage.two_at", "flag", "stop"),
    ),
    "rules": (
        _FormulaKey("when", "flag"),
        _FormulaKey("declared", "flag"),
        _FormulaKey("exempt", "flag"),
        _FormulaKey("check", "flag"),
        _FormulaKey("advisory", "flag"),
        _FormulaKey("limit_from.*", "flag"),
    ),
    "findings": (
        _FormulaKey("when", "flag"),
        _FormulaKey("says", in_slots=True),
        _FormulaKey("mend", in_slots=True),
    ),
    "questions": (_FormulaKey("when", "flag"),),
}


class EntryName(NamedTuple):
    """Names a quantity by its subject, and any other entry by its section."""

    owner: str
    """The key that the entry stands under: a section such as `rules`, or a quantity's subject."""
    name: str

    @classmethod
    def at(cls, path: KeyPath) -> "EntryName":
        """The name of the entry that a path leads to, or into."""
        if path[0] == QUANTITIES:
            return cls(str(path[1]), str(path[2]))
        return cls(str(path[0]), str(path[1]))

    @property
    def is_quantity(self) -> bool:
        """Whether its owner is a subject. The site is one, though a section has its name too."""
        return self.owner == "site" or self.owner not in SECTIONS

    @property
    def path(self) -> EntryPath:
        """Where a pack's files state it."""
        if self.is_quantity:
            return QUANTITIES, self.owner, self.name
        return self.owner, self.name

    def __str__(self) -> str:
        return f"{self.owner}.{self.name}"


class PackFormula(NamedTuple):
    """A formula, and where it stands in a pack."""

    path: KeyPath
    subject: str
    """The subject that it runs over. It is empty in a file that leaves a rule's to be inherited."""
    source: str
    kind: Kind | None = None
    """The kind of value that it must give, or None if any will do."""
    in_slot: bool = False
    """It stands in a `{slot}` of the sentence at its path."""

    @property
    def entry(self) -> EntryName:
        """The entry that it belongs to."""
        return EntryName.at(self.path)


def walk_entries(tree: Tree, sections: Iterable[str] = SECTIONS) -> Iterator[tuple[EntryPath, Any]]:
    """The path of each entry of these sections, and what the tree says of it."""
    for section in sections:
        yield from _entries_below(tree.get(section), (section,), SECTIONS[section])


def walk_formulas(tree: Tree, sections: Iterable[str]) -> Iterator[PackFormula]:
    """Each formula in the entries of these sections."""
    for entry_path, entry in walk_entries(tree, sections):
        for key in _FORMULA_KEYS.get(entry_path[0], ()):
            subject = key.subject or _own_subject(entry_path, entry)
            for path, value in _values_at(entry, key.path.split("."), entry_path):
                for source in _sources_in(value, key):
                    if key.path == "unbalance":
                        subject = _subject_of_unbalance(tree, source)
                    yield PackFormula(path, subject, source, key.kind, key.in_slots)


def entry_names(trees: Iterable[Tree]) -> set[EntryName]:
    """The names of all the entries of these trees."""
    names: set[EntryName] = set()
    for tree in trees:
        names.update(EntryName.at(path) for path, _ in walk_entries(tree))
    return names


def readings(tree: Tree) -> Iterator[tuple[EntryName, str]]:
    """Pairs of an entry and a word that it reads, in a formula or among a rule's hypotheses."""
    for formula in walk_formulas(tree, SECTIONS):
        for word in _ANY_NAME.findall(formula.source):
            if word:
                yield formula.entry, word
    for path, rule in walk_entries(tree, ["rules"]):
        hypotheses = child(rule, "hypotheses")
        if isinstance(hypotheses, list):
            for hypothesis in hypotheses:
                yield EntryName.at(path), str(hypothesis)


def names_read_in(trees: Iterable[Tree]) -> set[str]:
    """Every word that some entry of these trees reads."""
    words: set[str] = set()
    for tree in trees:
        words.update(word for _, word in readings(tree))
    return words


def _subject_of_unbalance(tree: Tree, source: str) -> str:
    """An unbalance is a formula of the stop, unless the hypothesis has every name that it reads."""
    subjects = load_vocabulary().subjects
    known = {SITE, *_WORDS_OF_THE_LANGUAGE}
    for subject in ("hypothesis", SITE):
        known.update(subjects[subject].quantities, subjects[subject].links)
    for path in ([PARAMETERS], [SITE], [QUANTITIES, SITE], [QUANTITIES, "hypothesis"]):
        names = node_at(tree, path)
        if isinstance(names, dict):
            known.update(names)
    read = set(filter(None, _LEADING_NAME.findall(source)))
    return "hypothesis" if read <= known else "stop"


def _entries_below(node: Any, path: EntryPath, levels: int) -> Iterator[tuple[EntryPath, Any]]:
    if levels == 0:
        yield path, node
    elif isinstance(node, dict):
        for name, inner in node.items():
            yield from _entries_below(inner, (*path, name), levels - 1)


def _own_subject(path: EntryPath, entry: Any) -> str:
    if path[0] == QUANTITIES:
        return path[1]
    subject = child(entry, "each")
    return subject if isinstance(subject, str) else ""


def _values_at(node: Any, keys: list[str], path: KeyPath) -> Iterator[tuple[KeyPath, Any]]:
    """Each value that the keys lead to from a node, with its whole path."""
    if not keys:
        yield path, node
    elif isinstance(node, dict):
        matching = list(node) if keys[0] == "*" else keys[:1]
        for key in matching:
            yield from _values_at(node.get(key), keys[1:], (*path, key))


def _sources_in(value: Any, key: _FormulaKey) -> Iterator[str]:
    if key.in_slots:
        translations = value.values() if isinstance(value, dict) else [value]
        yield from slot_formulas(words for words in translations if isinstance(words, str))
    elif isinstance(value, str):
        yield value
