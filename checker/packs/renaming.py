"""Sets a pack's own names apart from Apoyo's, wherever its files define or read them."""

import ast
import json
from contextlib import suppress

from checker.common.problems import CauseError
from checker.packs.expression import parse, syntax_of
from checker.packs.first_release import subject_of, was_known
from checker.packs.raw import PARAMETERS, TABLES, Name, Tree, entries, formulas, holder
from checker.packs.scope import SITE
from checker.packs.vocabulary import load_vocabulary

OWN = "own_"  # in front, since a name ends in its unit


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
        holder(tree, where)[OWN + name] = holder(tree, where).pop(name)
    return tree


def _rename(node: ast.AST, subject: str, own: frozenset[Name]) -> None:
    match node:
        case ast.Name(id=name):
            places = {subject} if was_known(subject, name) else {subject, PARAMETERS, SITE}
            if any(named == name and (where in places or not subject) for where, named in own):
                node.id = OWN + name
        case ast.Attribute(value=links, attr=name):
            if (_followed(subject, links), name) in own:
                node.attr = OWN + name
        case ast.Subscript(value=ast.Name() as table, slice=keys):
            table.id = OWN * ((TABLES, table.id) in own) + table.id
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
