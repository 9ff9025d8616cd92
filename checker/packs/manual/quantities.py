"""The page of all that a formula may name."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.units import unit_of
from checker.packs.manual.markdown import code, codes, table, text
from checker.packs.pack import Pack
from checker.packs.vocabulary import Subject, Term, load_vocabulary

_INTRODUCTION = """\
What a formula may name; [Writing packs](../writing-packs.md) has the language. A **subject** is a
kind of row. A formula reads its own row's quantities, follows **links** to other rows
(`structure.pole.length_m`) and sums over **groups** (`guys.count()`). A pack may give any quantity
a formula of its own. For those that a pack adds, run `apoyo packs show PACK quantities`."""
_ORIGINS = {"solver": "A solver", "pack": "The pack must define it"}


def quantities_page(models: Mapping[str, Path], packs: Sequence[Pack]) -> Iterator[str]:
    vocabulary = load_vocabulary()
    yield from ("# Quantities, functions and models", _INTRODUCTION)
    yield table(
        ("Subject", "One row is", "A rule's verdicts fall on"),
        (
            (f"[{name}](#{name})", text(subject.title), _element(name, vocabulary.subjects))
            for name, subject in vocabulary.subjects.items()
        ),
    )
    yield from ("## Functions", "Angles are in degrees.")
    yield table(
        ("Call", "Gives"),
        (
            (code(f"{name}({', '.join(f.arguments + ('…',) * f.more)})"), text(f.title))
            for name, f in vocabulary.functions.items()
        ),
    )
    yield from ("## Models", "A pack picks one for each slot under `models`.")
    yield table(
        ("Model", "Used by", "Parameters and tables", "The engine's quantities that it sets"),
        (_model(name, path, packs) for name, path in models.items()),
    )
    yield "## Subjects"
    for name, subject in vocabulary.subjects.items():
        yield from _subject(name, subject)


def _element(name: str, subjects: Mapping[str, Subject]) -> str:
    if (path := subjects[name].element) is None:
        return "takes no rules"
    for link in filter(None, path.split(".")):
        name = subjects[name].links[link].to
    return f"the {name}"


def _model(name: str, path: Path, packs: Sequence[Pack]) -> tuple[str, ...]:
    tree, subjects = read_document(SourceFile.read(path)).tree, load_vocabulary().subjects
    figures = [*(tree.get("parameters") or ()), *(tree.get("tables") or ())]
    quantities = (
        f"{subject}.{quantity}"
        for subject, stated in (tree.get("quantities") or {}).items()
        for quantity in stated or ()
        if subject in subjects and quantity in subjects[subject].quantities
    )
    users = (pack.id for pack in packs if name in pack.lineage)
    return code(name), codes(users), codes(figures), codes(quantities)


def _subject(name: str, subject: Subject) -> Iterator[str]:
    yield f"### {name}"
    links = (
        code(link) + ("" if link == target.to else f" (a {target.to})")
        for link, target in subject.links.items()
    )
    groups = (f"{code(group)} (of {rows.split('.')[0]})" for group, rows in subject.groups.items())
    parts = {"Links": ", ".join(links), "Groups": ", ".join(groups)}
    yield " ".join([f"{text(subject.title)}.", *(f"{k}: {v}." for k, v in parts.items() if v)])
    yield table(
        ("Quantity", "Unit or values", "Meaning", "Comes from"),
        (
            (code(quantity), _values(quantity, term), text(term.title), _origin(term))
            for quantity, term in subject.quantities.items()
        ),
    )


def _values(name: str, term: Term) -> str:
    if term.kind == "number":
        return text(unit_of(name, term.unit))
    return codes(term.choices) or ("yes or no" if term.kind == "flag" else "a word")


def _origin(term: Term) -> str:
    if term.formula:
        return code(term.formula)
    if term.origin in _ORIGINS:
        return _ORIGINS[term.origin]
    return "The design" + (f"; else {code(term.default)}" if term.default else "")
