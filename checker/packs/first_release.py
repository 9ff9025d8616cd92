"""Keeps the meaning of a user's pack that was written for Apoyo's first release.

The shipped packs have since gained names, rules and conditions that such an *early* pack could
not have known of. `first_release.yaml`, which never changes, records what there was then. From it:

- A name that the pack defined for itself, and that Apoyo has since taken, stays the pack's own. It
  gets a prefix (`clashing_names` and `with_own_prefix`).
- A rule that the pack rewrites inherits nothing that was added later (`prepare_for_early_file`).
- What the pack removes remains for the newer entries that read it (`restore_what_is_read`).

For example, the shipped packs now have a parameter `ice_mm`, which the first release lacked. An
early pack that chose the same name must not change their ice by accident. So its file

    parameters: {ice_mm: {value: 40}}
    rules: {span.mine: {each: span, check: length_m <= ice_mm}}

is read as if it said

    parameters: {own_ice_mm: {value: 40}}
    rules: {span.mine: {each: span, check: length_m <= own_ice_mm}}

An *entry* is one named item of a pack, and an `EntryName` is its owner and its name. The *owner*
is the key that the entry stands under: its section, such as `parameters` or `rules`, or for a
quantity its subject, such as `span`. An entry *reads* the names in its formulas.

All this works on trees, which are the files as plain dicts and lists, before they are validated.
`layers.py` and `merging.py` call it.
"""

import ast
import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from checker.common.document import child
from checker.common.problems import CauseError
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.packs.expression import parse, python_syntax
from checker.packs.sections import (
    PARAMETERS,
    QUANTITIES,
    TABLES,
    EntryName,
    PackFormula,
    Tree,
    node_at,
    walk_entries,
    walk_formulas,
)
from checker.packs.vocabulary import SITE, load_vocabulary

OWN_PREFIX = "own_"
"""Sets a pack's own name apart from Apoyo's. It goes in front, since a name ends in its unit."""

# The sections that concern this file, and the sections and keys that the first release refused.
_EARLY_SECTIONS = ("sources", PARAMETERS, TABLES, "hypotheses", "rules", QUANTITIES)
_LATER_SECTIONS = {"site", "states", "findings", "questions"}
_LATER_KEYS = {
    "authority",
    "limit_from",
    "doubt",
    "plausible",
    "leading",
    "part",
    "headline",
    "abnormal",
}

_RULE_CONDITIONS = {"when", "declared", "exempt", "check"}
_KEYS_THAT_NARROW_A_RULE = {"hypotheses", "reported_as", "when", "declared", "exempt"}
# Matches each name in a formula. It matches quoted words too, but captures nothing from them.
_NAME_IN_FORMULA = re.compile(r"\"[^\"]*\"|'[^']*'|(\w+)")


class FirstRelease(NamedTuple):
    """What the first release shipped."""

    packs: list[str]
    terms: dict[str, list[str]]
    """By subject, the quantities of its shared vocabulary."""
    entries: dict[str, dict[str, list[str]]]
    """By owner, each entry of its packs, with the entries that read it."""
    rules: dict[str, list[str]]
    """For each rule, its subject and then the optional keys that it had."""
    moved: dict[str, Tree]
    """For each rule that has since changed its subject, the formulas that it had."""

    def had(self, name: EntryName) -> bool:
        """Whether the first release had this name, in its vocabulary or in a shipped pack."""
        return name.name in self.terms.get(name.owner, ()) or self.had_in_a_pack(name)

    def had_in_a_pack(self, name: EntryName) -> bool:
        """Whether a shipped pack had an entry of this name."""
        return name.name in self.entries.get(name.owner, ())

    def subject_of(self, rule_id: str) -> str:
        """The subject that a rule had, or nothing if there was no such rule."""
        return self.rules[rule_id][0] if rule_id in self.rules else ""


@cache
def first_release() -> FirstRelease:
    """The contents of `first_release.yaml`."""
    file = SourceFile.read(Path(__file__).with_suffix(".yaml"))
    return FirstRelease(**read_document(file).tree)


def is_early(tree: Tree) -> bool:
    """Whether a file has no key that the first release would have refused."""
    if not _LATER_SECTIONS.isdisjoint(tree):
        return False
    entries = [entry for _, entry in _named_entries(tree) if isinstance(entry, dict)]
    return all(_LATER_KEYS.isdisjoint(entry) for entry in entries)


# Names that Apoyo has since taken.


def clashing_names(early: Sequence[Tree], shipped: Sequence[Tree]) -> frozenset[EntryName]:
    """What the early files define for their own use, under a name that Apoyo has since taken."""
    taken = _names_taken_since(shipped)
    read = _names_read_in(early)
    clashing = set()
    for tree in early:
        for name, entry in _named_entries(tree):
            if not _defines_figure(name, entry) or first_release().had(name):
                continue
            is_for_own_use = name.name in read or "title" in entry
            if is_for_own_use and _clashes(name, taken):
                clashing.add(name)
    return frozenset(clashing)


def with_own_prefix(tree: Tree, names: frozenset[EntryName]) -> Tree:
    """A copy of a tree in which these names have the prefix, where defined and where read."""
    if not names:
        return tree
    tree = json.loads(json.dumps(tree))  # In this copy, no YAML alias shares an entry.
    for formula in list(walk_formulas(tree, _EARLY_SECTIONS)):
        with suppress(CauseError):  # A bad formula is refused later, at its line.
            holder = node_at(tree, formula.path[:-1])
            holder[formula.path[-1]] = _prefixed_formula(formula, names)
    for name in _entry_names([tree]):
        if name in names:
            section = _ensure_section(tree, name.owner)
            section[OWN_PREFIX + name.name] = section.pop(name.name)
    return tree


def _names_taken_since(shipped: Sequence[Tree]) -> set[EntryName]:
    names = set(_entry_names(shipped))
    for subject, described in load_vocabulary().subjects.items():
        names.update(EntryName(subject, quantity) for quantity in described.quantities)
    return {name for name in names if not first_release().had(name)}


def _defines_figure(name: EntryName, entry: Any) -> bool:
    if not isinstance(entry, dict):
        return False
    if name.owner == PARAMETERS:
        return "value" in entry
    if name.owner == TABLES:
        return "rows" in entry
    return name.owner in load_vocabulary().subjects and "formula" in entry


def _clashes(name: EntryName, taken: set[EntryName]) -> bool:
    if name in taken or EntryName(PARAMETERS, name.name) in taken:
        return True
    if name.owner not in (PARAMETERS, SITE):
        return False
    # A parameter or a quantity of the site is read from any subject, so it clashes with them all.
    return any(EntryName(subject, name.name) in taken for subject in load_vocabulary().subjects)


def _prefixed_formula(formula: PackFormula, names: frozenset[EntryName]) -> str:
    """A formula with the prefix on these names. One that reads none of them keeps its text."""
    parse(formula.source)
    syntax = python_syntax(formula.source)
    before = ast.unparse(syntax)
    subject = formula.subject or first_release().subject_of(formula.entry.name)
    _add_prefixes(syntax, subject, names)
    after = ast.unparse(syntax)
    return formula.source if after == before else after


def _add_prefixes(node: ast.AST, subject: str, names: frozenset[EntryName]) -> None:
    """Changes a formula's syntax tree in place. The subject is empty where it is not known."""
    match node:
        case ast.Name():
            if _bare_name_is_among(node.id, subject, names):
                node.id = OWN_PREFIX + node.id
        case ast.Attribute():
            if EntryName(_subject_reached(subject, node.value), node.attr) in names:
                node.attr = OWN_PREFIX + node.attr
        case ast.Subscript(value=ast.Name() as table):
            if EntryName(TABLES, table.id) in names:
                table.id = OWN_PREFIX + table.id
            _add_prefixes(node.slice, subject, names)
        case _:
            operands, their_subject = _operands_of(node, subject)
            for operand in operands:
                _add_prefixes(operand, their_subject, names)


def _operands_of(node: ast.AST, subject: str) -> tuple[Sequence[ast.AST], str]:
    """The parts of a node that may hold names, and the subject that they are about."""
    if not isinstance(node, ast.Call):
        return list(ast.iter_child_nodes(node)), subject
    if isinstance(node.func, ast.Attribute):  # An aggregate runs over its group's members.
        return node.args, _subject_reached(subject, node.func.value)
    return node.args, subject


def _bare_name_is_among(word: str, subject: str, names: frozenset[EntryName]) -> bool:
    """Whether a name that is written without links stands for one of these entries."""
    if not subject:
        return any(name.name == word for name in names)
    owners = [subject]
    if not first_release().had(EntryName(subject, word)):
        owners += [PARAMETERS, SITE]
    return any(EntryName(owner, word) in names for owner in owners)


def _subject_reached(subject: str, steps: ast.expr) -> str:
    """The subject that some links, and perhaps a group, lead to. It is empty if they are wrong."""
    subjects = load_vocabulary().subjects
    for step in ast.unparse(steps).split("."):
        if step == SITE or subject not in subjects:
            subject = step
        elif step in subjects[subject].links:
            subject = subjects[subject].links[step].to
        elif step in subjects[subject].groups:
            subject = subjects[subject].members_of(step)
        else:
            subject = ""
    return subject


# Inheriting only what there was.


def prepare_for_early_file(
    merged: Tree, early: Tree, earlier_user_files: Sequence[Tree]
) -> dict[EntryName, Any]:
    """Changes what is inherited, so that an early file can be laid over it with its old meaning.

    `merged` is the tree of all the files under the early one, and is changed in place. Returns the
    inherited entries that the early file is about to remove.
    """
    written_by_user = set(_entry_names(earlier_user_files))
    removed = {}
    for name, entry in _named_entries(early):
        inherited = _ensure_section(merged, name.owner)
        is_removal = entry is None  # A file removes an inherited entry by writing `name: null`.
        if is_removal and load_vocabulary().has_term(name.owner, name.name):
            if first_release().had_in_a_pack(name):
                # The formula has moved from a pack to the mechanics. Removing it is still no error.
                inherited.setdefault(name.name, {})
        elif name.name not in inherited:
            continue
        elif is_removal:
            removed[name] = inherited[name.name]
        elif isinstance(entry, dict) and name not in written_by_user:
            _forget_later_additions(merged, name, entry)
    return removed


def _forget_later_additions(merged: Tree, name: EntryName, own: Tree) -> None:
    """Takes from an inherited rule or hypothesis what the file that amends it could not know of."""
    inherited = _ensure_section(merged, name.owner)
    if name.owner == "rules":
        inherited[name.name] = _rule_as_it_was(name.name, inherited[name.name], own)
        if not inherited[name.name]:
            _drop_rule_from_findings(merged, name.name)
    elif name.owner == "hypotheses" and "state" in own and not first_release().had(name):
        inherited[name.name] = {}


def _rule_as_it_was(rule_id: str, inherited: Tree, own: Tree) -> Tree:
    """An inherited rule, without the later keys that would change the meaning of the user's."""
    release = first_release()
    is_rewritten = "each" in own and "check" in own
    if rule_id not in release.rules:
        return {} if is_rewritten else inherited

    subject, *keys_it_had = release.rules[rule_id]
    if rule_id in release.moved and not _RULE_CONDITIONS.isdisjoint(own):
        inherited = inherited | {"each": subject} | release.moved[rule_id]
        is_rewritten = True
    unwanted = set()
    if "check" in own:
        unwanted.add("advisory")
    if is_rewritten:
        unwanted |= _KEYS_THAT_NARROW_A_RULE
    unwanted -= set(keys_it_had)
    return {key: value for key, value in inherited.items() if key not in unwanted}


def _drop_rule_from_findings(merged: Tree, rule_id: str) -> None:
    """Takes a rule out of the inherited findings, whose sentences would not fit the user's rule."""
    findings = merged.get("findings", {})
    for name, finding in list(findings.items()):
        if rule_id not in finding.get("rules", ()):
            continue
        other_rules = [other for other in finding["rules"] if other != rule_id]
        if other_rules:
            findings[name] = finding | {"rules": other_rules}
        else:
            del findings[name]


# Keeping what newer entries read.


def restore_what_is_read(
    merged: Tree, removed: dict[EntryName, Any], user_files: Sequence[Tree]
) -> None:
    """Puts back each entry that an early file removed, and that only newer entries read.

    One that an older entry or a user's file still reads stays out. The pack is then refused, as
    the first release refused it.
    """
    read_by_user = _names_read_in(user_files)
    for name, entry in removed.items():
        if name.name in read_by_user or not _only_newer_entries_read(name, merged, removed):
            continue
        section = _ensure_section(merged, name.owner)
        if name.name in section:
            continue
        section[name.name] = dict(entry)
        if name.owner == "hypotheses":
            # The user removed it, so only the rules that name it may take it. The flag is a string
            # because every scalar of a tree is text until the schema reads it.
            section[name.name]["on_request"] = "true"
        # The entry that is back may itself read others that were removed.
        restore_what_is_read(merged, removed, user_files)


def _only_newer_entries_read(name: EntryName, merged: Tree, removed: dict[EntryName, Any]) -> bool:
    readers = {reader for reader, word in _readings(merged) if word == name.name}
    if not readers or not first_release().had_in_a_pack(name):
        return False
    older_readers = first_release().entries[name.owner][name.name]
    return not any(str(reader) in older_readers for reader in readers - removed.keys())


# Looking through trees.


def _named_entries(tree: Tree) -> Iterator[tuple[EntryName, Any]]:
    for path, entry in walk_entries(tree, _EARLY_SECTIONS):
        yield EntryName.at(path), entry


def _entry_names(trees: Sequence[Tree]) -> list[EntryName]:
    names = []
    for tree in trees:
        names += [name for name, _ in _named_entries(tree)]
    return names


def _ensure_section(tree: Tree, owner: str) -> Tree:
    """The mapping that holds an owner's entries. An empty one is added if the tree has none."""
    is_section = owner in _EARLY_SECTIONS and owner != QUANTITIES
    parent = tree if is_section else tree.setdefault(QUANTITIES, {})
    section: Tree = parent.setdefault(owner, {})
    return section


def _names_read_in(trees: Sequence[Tree]) -> set[str]:
    words: set[str] = set()
    for tree in trees:
        words.update(word for _, word in _readings(tree))
    return words


def _readings(tree: Tree) -> Iterator[tuple[EntryName, str]]:
    """Pairs of an entry and a name that it reads, in a formula or among a rule's hypotheses."""
    for formula in walk_formulas(tree, _EARLY_SECTIONS):
        for word in _NAME_IN_FORMULA.findall(formula.source):
            if word:
                yield formula.entry, word
    for path, rule in walk_entries(tree, ["rules"]):
        hypotheses = child(rule, "hypotheses")
        if isinstance(hypotheses, list):
            for hypothesis in hypotheses:
                yield EntryName.at(path), str(hypothesis)
