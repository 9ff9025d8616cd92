"""Keeps a name for the older pack that chose it, though Apoyo has since taken that name.

For example, the shipped packs now have a parameter `ice_mm`, which the first release lacked. A pack
written for that release must not change their ice by accident. So its file

    parameters: {ice_mm: {value: 40}}
    rules: {span.mine: {each: span, check: length_m <= ice_mm}}

is read as if it said

    parameters: {own_ice_mm: {value: 40}}
    rules: {span.mine: {each: span, check: length_m <= own_ice_mm}}

An *entry* is one named item of a pack, and an `EntryName` is its owner and its name. The *owner*
is the key that the entry stands under: its section, such as `parameters` or `rules`, or for a
quantity its subject, such as `span`. An entry *reads* the names in its formulas.

All this works on trees, which are the files as plain dicts and lists, before they are validated.
"""

import ast
import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from checker.common.document import node_at
from checker.common.problems import CauseError
from checker.design.routes import STATES
from checker.packs.expression import parse, python_syntax
from checker.packs.releases import Release
from checker.packs.schema import SCALED_SUFFIX
from checker.packs.sections import (
    PARAMETERS,
    QUANTITIES,
    SECTIONS,
    TABLES,
    EntryName,
    EntryPath,
    PackFormula,
    Tree,
    entry_names,
    names_read_in,
    walk_entries,
    walk_formulas,
)
from checker.packs.vocabulary import SITE, load_vocabulary

OWN_PREFIX = "own_"
"""Sets a pack's own name apart from Apoyo's. It goes in front, since a name ends in its unit."""

# For each section that defines names for formulas, the key without which an entry only amends one.
_DEFINING_KEYS = {PARAMETERS: "value", TABLES: "rows", QUANTITIES: "formula", SITE: "title"}


def clashing_names(
    files: Sequence[Tree], shipped: Sequence[Tree], release: Release, *, is_guess: bool
) -> frozenset[EntryName]:
    """What files written for a release define, under a name that Apoyo has taken since.

    If their release is only a guess, they may really mean to replace Apoyo's figure. That is
    assumed of an entry which has no title and which they do not read.
    """
    taken = _names_taken_since(release, shipped)
    read = names_read_in(files)
    clashing = set()
    for tree in files:
        for path, entry in walk_entries(tree, _DEFINING_KEYS):
            name = EntryName.at(path)
            if not _is_definition(path, entry) or release.had(name) or not _clashes(name, taken):
                continue
            if not is_guess or name.name in read or "title" in entry:
                clashing.add(name)
    return frozenset(clashing)


def with_own_prefix(tree: Tree, names: frozenset[EntryName], release: Release) -> Tree:
    """A copy of a tree in which these names have the prefix, where defined and where read."""
    tree = json.loads(json.dumps(tree))  # In this copy, no YAML alias shares an entry.
    prefixer = _Prefixer(names, release)
    for formula in list(walk_formulas(tree, SECTIONS)):
        with suppress(CauseError):  # A bad formula is refused later, at its line.
            _replace_formula(tree, formula, prefixer.prefixed(formula))
    for path, entry in list(walk_entries(tree, _DEFINING_KEYS)):
        if EntryName.at(path) not in names:
            continue
        section = node_at(tree, path[:-1])
        section[OWN_PREFIX + path[-1]] = section.pop(path[-1])
        if path[0] == SITE and isinstance(entry, dict):
            entry.setdefault("key", path[-1])  # Designs go on giving it by its old name.
    for _, rule in walk_entries(tree, ["rules"]):
        _prefix_sources_of_limit(rule, names)
    return tree


def _prefix_sources_of_limit(rule: Any, names: frozenset[EntryName]) -> None:
    """The keys of a rule's `limit_from` name parameters and tables."""
    limit_from = node_at(rule, ["limit_from"])
    if not isinstance(limit_from, dict):
        return
    for name in names:
        if name.owner in (PARAMETERS, TABLES) and name.name in limit_from:
            limit_from[OWN_PREFIX + name.name] = limit_from.pop(name.name)


def _names_taken_since(release: Release, shipped: Sequence[Tree]) -> set[EntryName]:
    names = entry_names(shipped)
    for subject, described in load_vocabulary().subjects.items():
        names.update(EntryName(subject, quantity) for quantity in described.quantities)
    return {name for name in names if not release.had(name)}


def _is_definition(path: EntryPath, entry: Any) -> bool:
    return isinstance(entry, dict) and _DEFINING_KEYS[path[0]] in entry


def _clashes(name: EntryName, taken: set[EntryName]) -> bool:
    """A parameter or a quantity of the site is read from any subject, so it clashes with all."""
    if name.owner in (PARAMETERS, SITE):
        owners = [PARAMETERS, *load_vocabulary().subjects]
    else:
        owners = [name.owner, PARAMETERS, SITE]
    return any(EntryName(owner, name.name) in taken for owner in owners)


def _replace_formula(tree: Tree, formula: PackFormula, new_source: str) -> None:
    holder = node_at(tree, formula.path[:-1])
    key = formula.path[-1]
    if not formula.in_slot:
        holder[key] = new_source
        return

    def with_new_slots(sentence: object) -> str:
        words = str(sentence)
        for end in ("}", SCALED_SUFFIX + "}"):
            words = words.replace("{" + formula.source + end, "{" + new_source + end)
        return words

    if isinstance(holder[key], dict):
        holder[key] = {language: with_new_slots(words) for language, words in holder[key].items()}
    else:
        holder[key] = with_new_slots(holder[key])


@dataclass(frozen=True)
class _Prefixer:
    """Puts the prefix on some names, wherever the formulas of an older pack read them."""

    names: frozenset[EntryName]
    release: Release

    def prefixed(self, formula: PackFormula) -> str:
        """A formula with the prefix. One that reads none of the names keeps its text."""
        parse(formula.source)
        syntax = python_syntax(formula.source)
        before = ast.unparse(syntax)
        subject = formula.subject
        if not subject and formula.entry.owner == "rules":
            subject = self.release.subject_of(formula.entry.name)
        self._add_prefixes(syntax, subject)
        after = ast.unparse(syntax)
        return formula.source if after == before else after

    def _add_prefixes(self, node: ast.AST, subject: str) -> None:
        """Changes a syntax tree in place. The subject is empty where it is not known."""
        match node:
            case ast.Name():
                if self._stands_for_one(node.id, subject):
                    node.id = OWN_PREFIX + node.id
            case ast.Attribute():
                if EntryName(_subject_reached(subject, node.value), node.attr) in self.names:
                    node.attr = OWN_PREFIX + node.attr
            case ast.Subscript(value=ast.Name() as table):
                if EntryName(TABLES, table.id) in self.names:
                    table.id = OWN_PREFIX + table.id
                self._add_prefixes(node.slice, subject)
            case _:
                operands, their_subject = _operands_of(node, subject)
                for operand in operands:
                    self._add_prefixes(operand, their_subject)

    def _stands_for_one(self, word: str, subject: str) -> bool:
        """Whether a name that is written without links stands for one of the names."""
        if not subject:
            return any(name.name == word for name in self.names)
        owners = [subject]
        if not self.release.had(EntryName(subject, word)):
            owners += [PARAMETERS, SITE]
        return any(EntryName(owner, word) in self.names for owner in owners)


def _operands_of(node: ast.AST, subject: str) -> tuple[Sequence[ast.AST], str]:
    """The parts of a node that may hold names, and the subject that they are about."""
    if not isinstance(node, ast.Call):
        return list(ast.iter_child_nodes(node)), subject
    if isinstance(node.func, ast.Attribute):  # An aggregate runs over its group's members.
        return node.args, _subject_reached(subject, node.func.value)
    if ast.unparse(node.func) == "has":  # Its operand is a link, and not a quantity.
        return [], subject
    return node.args, subject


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
        elif STATES[0] in subjects[subject].links:  # The step is a state that the pack adds.
            subject = subjects[subject].links[STATES[0]].to
        else:
            subject = ""
    return subject
