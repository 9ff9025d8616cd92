"""The shipped catalog, and the libraries that users lay over it."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from checker.catalog.catalog import Catalog, normalised_name
from checker.catalog.kinds import KINDS
from checker.catalog.references import assembly_mentions, unresolved
from checker.common.document import Document, KeyPath, child
from checker.common.messages import Message
from checker.common.problems import InputError, Problem, quote, suggest
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.design.materials import Item, Materials


def load_catalog(libraries: Sequence[Path] = (), pack_folders: Sequence[Path] = ()) -> Catalog:
    """The shipped items, then each library's: a later one replaces an item of the same name.

    Packs carry catalogs too: those of the libraries, and `pack_folders` for any others.
    """
    catalog = _shipped()
    laid = {folder.resolve() for folder in _of_packs(shipped_folder("rules"))}
    for library in libraries:
        for folder in _of_packs(library / "rules"):
            catalog = _with_packs_folder(catalog, folder, laid)
        catalog = _with_folder(catalog, library / "catalogs")
    for folder in pack_folders:
        catalog = _with_packs_folder(catalog, folder, laid)
    return catalog


@cache
def _shipped() -> Catalog:
    catalog = _with_folder(Catalog.model_construct(format=1), shipped_folder("catalogs"))
    for folder in _of_packs(shipped_folder("rules")):
        catalog = _with_folder(catalog, folder, only_adds=True)
    return catalog


def _of_packs(rules: Path) -> list[Path]:
    return sorted(rules.glob("[!.]*/catalogs"))


def _with_packs_folder(catalog: Catalog, folder: Path, laid: set[Path]) -> Catalog:
    if folder.resolve() in laid or not folder.is_dir():
        return catalog
    laid.add(folder.resolve())
    return _with_folder(catalog, folder, only_adds=True)


def _with_folder(catalog: Catalog, folder: Path, only_adds: bool = False) -> Catalog:
    problems: list[Problem] = []
    files: list[tuple[Document, Catalog]] = []
    for path in sorted(folder.glob("[!.]*")):
        if path.suffix.lower() in (".yaml", ".yml"):
            try:
                document = read_document(SourceFile.read(path))
                files.append((document, validate(Catalog, document)))
            except InputError as error:
                problems += error.problems
    for document, part in files if only_adds else ():
        problems += _replacements(document, part, catalog)
    if not problems:
        # With a file unread, the names that it defines would be reported as unknown.
        catalog = _merged(catalog, [part for _, part in files])
        for document, part in files:
            problems += _broken_references(document, part, catalog)
    problems += _defined_twice(files)
    for document, part in files:
        problems += _unsourced(document, part)
    if problems:
        raise InputError(problems)
    return catalog


def _merged(base: Catalog, parts: list[Catalog]) -> Catalog:
    layers = [base, *parts]
    items: dict[str, Any] = {
        kind: {name: item for part in parts for name, item in part.items(kind).items()}
        for kind in KINDS
    }
    own = Materials.model_construct(**items)
    regions = {number: region for layer in layers for number, region in layer.wind_regions.items()}
    aliases = {
        kind: {a: meant for layer in layers for a, meant in layer.aliases.get(kind, {}).items()}
        for kind in KINDS
    }
    return base.with_own(own).model_copy(update={"wind_regions": regions, "aliases": aliases})


def _entries(part: Catalog) -> Iterator[tuple[str, str, Item]]:
    groups = part.groups()
    return ((kind, name, item) for kind, items in groups.items() for name, item in items.items())


def _unsourced(document: Document, part: Catalog) -> Iterator[Problem]:
    for kind, name, item in _entries(part):
        if not (item.source and item.basis):
            yield document.problem((kind, name), Message("catalog.item_without_source"))
        for figure in (figure for exception in item.exceptions for figure in exception.figures):
            if figure not in item.model_fields_set:
                cause = Message("catalog.unknown_figure", name=quote(figure))
                hint = suggest(figure, item.model_fields_set)
                yield document.problem((kind, name, "exceptions"), cause + hint)


def _replacements(document: Document, part: Catalog, catalog: Catalog) -> Iterator[Problem]:
    """All packs check one network, so none may change what a name means to the others."""
    taken = {(kind, normalised_name(name)) for kind, name, _ in _entries(catalog)}
    taken |= {
        (kind, normalised_name(a)) for kind, aliases in catalog.aliases.items() for a in aliases
    }
    paths: list[KeyPath] = [(kind, name) for kind, name, _ in _entries(part)]
    paths += [("aliases", kind, a) for kind, aliases in part.aliases.items() for a in aliases]
    for path in paths:
        if (path[-2], normalised_name(str(path[-1]))) in taken:
            yield document.problem(
                path, Message("catalog.pack_replaces_item", name=quote(path[-1]))
            )


def _defined_twice(files: list[tuple[Document, Catalog]]) -> Iterator[Problem]:
    """Within one folder, which of two items won would hang on the files' names."""
    first: dict[tuple[str, str], tuple[Document, KeyPath]] = {}
    for document, part in files:
        for kind, name, _ in _entries(part):
            if earlier := first.get((kind, normalised_name(name))):
                place = earlier[0].locate(earlier[1])
                yield document.problem(
                    (kind, name), Message("catalog.defined_twice", name=quote(name), place=place)
                )
            else:
                first[kind, normalised_name(name)] = document, (kind, name)


def _broken_references(document: Document, part: Catalog, catalog: Catalog) -> list[Problem]:
    mentions = list(assembly_mentions(child(document.tree, "assemblies"), ("assemblies",)))
    for kind, aliases in part.aliases.items():
        mentions += [((kind, meant, None), ("aliases", kind, a)) for a, meant in aliases.items()]
    return unresolved(mentions, document, catalog)
