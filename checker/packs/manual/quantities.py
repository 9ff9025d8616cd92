"""The manual's page of all that a formula may name: subjects, functions, models and quantities."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.units import unit_of
from checker.packs.manual.markdown import code, codes, table, text
from checker.packs.pack import Pack
from checker.packs.sections import PARAMETERS, QUANTITIES, TABLES, EntryName, walk_entries
from checker.packs.vocabulary import Function, Subject, Term, load_vocabulary

_INTRODUCTION = """\
What a formula may name; [Writing packs](../writing-packs.md) has the language. A **subject** is a
kind of row. A formula reads its own row's quantities, follows **links** to other rows
(`structure.pole.length_m`) and sums over **groups** (`guys.count()`). A pack may give any quantity
a formula of its own. For those that a pack adds, run `apoyo packs show PACK quantities`."""


def quantities_page(models: Mapping[str, Path], packs: Sequence[Pack]) -> Iterator[str]:
    """The blocks of the page. `models` holds each model's file, by its id."""
    vocabulary = load_vocabulary()
    yield "# Quantities, functions and models"
    yield _INTRODUCTION
    yield _subjects_table(vocabulary.subjects)

    yield "## Functions"
    yield "Angles are in degrees."
    yield _functions_table(vocabulary.functions)

    yield "## Models"
    yield "A pack picks one for each slot under `models`."
    yield _models_table(models, packs)

    yield "## Subjects"
    for name, subject in vocabulary.subjects.items():
        yield f"### {name}"
        yield _describe_subject(subject)
        yield _quantities_table(subject)


def _subjects_table(subjects: Mapping[str, Subject]) -> str:
    rows = []
    for name, subject in subjects.items():
        rows.append(
            [f"[{name}](#{name})", text(subject.title), _where_verdicts_fall(name, subjects)]
        )
    return table(("Subject", "One row is", "A rule's verdicts fall on"), rows)


def _where_verdicts_fall(name: str, subjects: Mapping[str, Subject]) -> str:
    links = subjects[name].element
    if links is None:
        return "takes no rules"
    element = name
    for link in filter(None, links.split(".")):
        element = subjects[element].links[link].to
    return f"the {element}"


def _functions_table(functions: Mapping[str, Function]) -> str:
    rows = []
    for name, function in functions.items():
        arguments = list(function.arguments)
        if function.more:
            arguments.append("…")
        rows.append([code(f"{name}({', '.join(arguments)})"), text(function.title)])
    return table(("Call", "Gives"), rows)


def _models_table(models: Mapping[str, Path], packs: Sequence[Pack]) -> str:
    headings = "Model", "Used by", "Parameters and tables", "The engine's quantities that it sets"
    return table(headings, [_model_row(name, file, packs) for name, file in models.items()])


def _model_row(model: str, file: Path, packs: Sequence[Pack]) -> list[str]:
    tree = read_document(SourceFile.read(file)).tree
    users = [pack.id for pack in packs if model in pack.lineage]
    figures = []
    shared_quantities = []
    for path, _ in walk_entries(tree, (PARAMETERS, TABLES, QUANTITIES)):
        name = EntryName.at(path)
        if not name.is_quantity:
            figures.append(name.name)
        elif load_vocabulary().has_term(name.owner, name.name):
            shared_quantities.append(str(name))
    return [code(model), codes(users), codes(figures), codes(shared_quantities)]


def _describe_subject(subject: Subject) -> str:
    sentences = [f"{text(subject.title)}."]
    links = [_describe_link(name, link.to) for name, link in subject.links.items()]
    if links:
        sentences.append(f"Links: {', '.join(links)}.")
    groups = [f"{code(group)} (of {subject.members_of(group)})" for group in subject.groups]
    if groups:
        sentences.append(f"Groups: {', '.join(groups)}.")
    return " ".join(sentences)


def _describe_link(name: str, target: str) -> str:
    if name == target:
        return code(name)
    return f"{code(name)} (a {target})"


def _quantities_table(subject: Subject) -> str:
    rows = []
    for name, term in subject.quantities.items():
        rows.append([code(name), _unit_or_values(name, term), text(term.title), _comes_from(term)])
    return table(("Quantity", "Unit or values", "Meaning", "Comes from"), rows)


def _unit_or_values(name: str, term: Term) -> str:
    if term.kind == "number":
        return text(unit_of(name, term.unit))
    if term.choices:
        return codes(term.choices)
    return "yes or no" if term.kind == "flag" else "a word"


def _comes_from(term: Term) -> str:
    if term.formula:
        return code(term.formula)
    if term.origin == "solver":
        return "A solver"
    if term.origin == "pack":
        return "The pack must define it"
    if term.default:
        return f"The design; else {code(term.default)}"
    return "The design"
