"""A pack that the first release accepted keeps its meaning, whatever names Apoyo has gained since.

Its own names stay its own, its rules inherit nothing that they could not have known of, and what
it removes remains for the newer entries that read it.

Sets a pack's own names apart from Apoyo's, wherever its files define or read them.
"""

import ast
import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from checker.common.document import child
from checker.common.problems import CauseError
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.packs.expression import parse, syntax_of
from checker.packs.sections import PARAMETERS, TABLES, Name, Tree, entries, formulas, holder
from checker.packs.vocabulary import SITE, load_vocabulary

_LATER_SECTIONS = {"site", "states", "findings"}
_LATER_KEYS = {"authority", "plausible", "leading", "part", "headline", "abnormal"}
_DEFINING_KEY = {PARAMETERS: "value", TABLES: "rows"}
_CONDITIONS = {"when", "declared", "exempt", "check"}
_NAME = re.compile(r"\"[^\"]*\"|'[^']*'|(\w+)")


@cache
def first_release() -> Tree:
    tree: Tree = read_document(SourceFile.read(Path(__file__).with_suffix(".yaml"))).tree
    return tree


def is_early(tree: Tree) -> bool:
    """Whether the file has no key that the first release would have refused."""
    keys = (key for _, entry in entries(tree) if isinstance(entry, dict) for key in entry)
    return _LATER_SECTIONS.isdisjoint(tree) and _LATER_KEYS.isdisjoint(keys)


def was_known(where: str, name: str) -> bool:
    return any(name in first_release()[part].get(where, ()) for part in ("terms", "entries"))


def subject_of(rule: str) -> str:
    return str(first_release()["rules"].get(rule, [""])[0])


def own_names(early: Sequence[Tree], shipped: Sequence[Tree]) -> frozenset[Name]:
    """What the early files define for their own use, under a name that Apoyo has since taken."""
    taken = {name for tree in shipped for name, _ in entries(tree)}
    subjects = load_vocabulary().subjects
    taken |= {Name(at, name) for at, subject in subjects.items() for name in subject.quantities}
    taken = {name for name in taken if not was_known(*name)}
    # A parameter and a quantity of the site are read from any subject.
    bare = {name for where, name in taken if where in (PARAMETERS, *subjects)}
    read = {name for tree in early for _, name in _readings(tree)}
    return frozenset(
        Name(where, name)
        for tree in early
        for (where, name), entry in entries(tree)
        if _defines(where, entry)
        and (name in read or "title" in entry)
        and not was_known(where, name)
        and (
            not taken.isdisjoint({(where, name), (PARAMETERS, name)})
            or (where in (PARAMETERS, SITE) and name in bare)
        )
    )


def make_way(merged: Tree, early: Tree, written: set[Name]) -> dict[Name, Any]:
    """Readies what is inherited for an early file, and gives the entries that it will remove."""
    removed = {}
    for (where, name), entry in entries(early):
        inherited = holder(merged, where)
        if entry is None and load_vocabulary().has_term(where, name):
            if name in first_release()["entries"].get(where, ()):
                inherited.setdefault(name, {})  # a formula that went from a pack to the mechanics
        elif entry is None and name in inherited:
            removed[Name(where, name)] = inherited[name]
        elif not isinstance(entry, dict) or name not in inherited or (where, name) in written:
            continue
        elif where == "rules":
            inherited[name] = _as_it_was(name, inherited[name], entry)
            if not inherited[name]:
                _unword(merged, name)
        elif where == "hypotheses" and "state" in entry and not was_known(where, name):
            inherited[name] = {}
    return removed


def keep_what_is_read(merged: Tree, removed: dict[Name, Any], users: Sequence[Tree]) -> None:
    """A removal that leaves an older reader, or the user's own, is still refused."""
    read_by_users = {name for tree in users for _, name in _readings(tree)}
    for (where, name), entry in removed.items():
        readers = {reader for reader, read in _readings(merged) if read == name}
        staying = {".".join(reader) for reader in readers - removed.keys()}
        older = child(first_release()["entries"].get(where), name)
        needed = readers and older is not None and staying.isdisjoint(older)
        if needed and name not in read_by_users and name not in holder(merged, where):
            on_request = {"on_request": "true"} if where == "hypotheses" else {}
            holder(merged, where)[name] = entry | on_request
            keep_what_is_read(merged, removed, users)


def _as_it_was(name: str, inherited: Tree, own: Tree) -> Tree:
    is_whole = {"each", "check"} <= own.keys()
    if name not in first_release()["rules"]:
        return {} if is_whole else inherited
    subject, *keys = first_release()["rules"][name]
    if name in first_release()["moved"] and not _CONDITIONS.isdisjoint(own):
        inherited = inherited | {"each": subject} | first_release()["moved"][name]
        is_whole = True
    gained = {"advisory"} if "check" in own else set()
    gained |= {"hypotheses", "reported_as", "when", "declared", "exempt"} if is_whole else set()
    return {key: value for key, value in inherited.items() if key not in gained - {*keys}}


def _unword(merged: Tree, rule: str) -> None:
    """The sentence of Apoyo's rule would not be true of the user's."""
    causes = merged.get("findings", {})
    for name, cause in list(causes.items()):
        if rule in cause.get("rules", ()):
            causes[name] = cause | {"rules": [one for one in cause["rules"] if one != rule]}
            if not causes[name]["rules"]:
                del causes[name]


def _defines(where: str, entry: Any) -> bool:
    is_subject = where in load_vocabulary().subjects
    key = "formula" if is_subject else _DEFINING_KEY.get(where, "")
    return isinstance(entry, dict) and key in entry


def _readings(tree: Tree) -> Iterator[tuple[Name, str]]:
    """An entry, and a name that it reads."""
    for formula in formulas(tree):
        yield from ((formula.entry, name) for name in _NAME.findall(formula.source) if name)
    for rule, entry in entries(tree):
        if rule.owner == "rules" and isinstance(named := child(entry, "hypotheses"), list):
            yield from ((rule, str(hypothesis)) for hypothesis in named)


OWN_PREFIX = "own_"  # in front, since a name ends in its unit


def renamed(tree: Tree, own: frozenset[Name]) -> Tree:
    if not own:
        return tree
    tree = json.loads(json.dumps(tree))  # a copy in which no alias shares an entry
    for formula in formulas(tree):
        with suppress(CauseError):  # it is refused later, at its line
            parse(formula.source)
            syntax = syntax_of(formula.source)
            before = ast.unparse(syntax)
            _rename(syntax, formula.subject or subject_of(formula.entry.name), own)
            if (after := ast.unparse(syntax)) != before:
                formula.holder[formula.key] = after
    for where, name in [name for name, _ in entries(tree) if name in own]:
        holder(tree, where)[OWN_PREFIX + name] = holder(tree, where).pop(name)
    return tree


def _rename(node: ast.AST, subject: str, own: frozenset[Name]) -> None:
    match node:
        case ast.Name(id=name):
            places = {subject} if was_known(subject, name) else {subject, PARAMETERS, SITE}
            if any(named == name and (where in places or not subject) for where, named in own):
                node.id = OWN_PREFIX + name
        case ast.Attribute(value=links, attr=name):
            if (_followed(subject, links), name) in own:
                node.attr = OWN_PREFIX + name
        case ast.Subscript(value=ast.Name() as table, slice=keys):
            table.id = OWN_PREFIX * ((TABLES, table.id) in own) + table.id
            _rename(keys, subject, own)
        case ast.Call(func=function, args=arguments):
            if isinstance(function, ast.Attribute):
                subject = _followed(subject, function.value)
            for argument in arguments:
                _rename(argument, subject, own)
        case _:
            for part in ast.iter_child_nodes(node):
                _rename(part, subject, own)


def _followed(subject: str, steps: ast.expr) -> str:
    """The subject that links, and perhaps a group, lead to."""
    subjects = load_vocabulary().subjects
    for step in ast.unparse(steps).split("."):
        if step == SITE or subject not in subjects:
            subject = step
        elif link := subjects[subject].links.get(step):
            subject = link.to
        else:
            subject = subjects[subject].groups.get(step, "").partition(".")[0]
    return subject
