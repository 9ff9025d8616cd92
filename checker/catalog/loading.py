"""Loads the catalog: the shipped items, and the folders that libraries and packs lay over them.

A library's item replaces an earlier one of the same name. A pack may only add items, because all
packs check one network, and none may change what a name means to the others. A library's prices
are loaded with its items.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from checker.catalog.catalog import Catalog, normalised_name
from checker.catalog.kinds import KINDS, Kind
from checker.catalog.prices import PRICES_FILE, shipped_prices, stated_prices
from checker.catalog.references import ItemName, Mentions
from checker.common.document import Document, KeyPath, child
from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Problem, quote, suggest
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.design.materials import Item, Materials, WindRegion


class _CatalogFile(NamedTuple):
    """One YAML file of a folder: as it was written, and validated."""

    document: Document
    content: Catalog


class _Definition(NamedTuple):
    """A name that a catalog defines, as an item or as an alias."""

    group: str
    name: str
    path: KeyPath

    @property
    def key(self) -> tuple[str, str]:
        """What two definitions of one name have in common, however they are spelled."""
        return self.group, normalised_name(self.name)


def load_catalog(libraries: Sequence[Path] = (), pack_folders: Sequence[Path] = ()) -> Catalog:
    """The shipped items, and then each library's. Raises InputError if a folder has faults.

    The catalogs of a library's packs are loaded with it. `pack_folders` are those of other packs.
    """
    catalog = _shipped_catalog()
    loaded = {folder.resolve() for folder in _pack_catalog_folders(shipped_folder("rules"))}
    for library in libraries:
        for folder in _pack_catalog_folders(library / "rules"):
            catalog = _with_pack_folder(catalog, folder, loaded)
        catalog = _with_folder(catalog, library / "catalogs")
        catalog = _with_prices(catalog, library / PRICES_FILE)
    for folder in pack_folders:
        catalog = _with_pack_folder(catalog, folder, loaded)
    return catalog


@cache
def _shipped_catalog() -> Catalog:
    catalog = _with_folder(Catalog.model_construct(format=1), shipped_folder("catalogs"))
    for folder in _pack_catalog_folders(shipped_folder("rules")):
        catalog = _with_folder(catalog, folder, only_adds=True)
    return catalog


def _pack_catalog_folders(rules: Path) -> list[Path]:
    return sorted(rules.glob("[!.]*/catalogs"))


def _with_pack_folder(catalog: Catalog, folder: Path, loaded: set[Path]) -> Catalog:
    """The catalog with a pack's items, unless its folder is among those already `loaded`."""
    if folder.resolve() in loaded or not folder.is_dir():
        return catalog
    loaded.add(folder.resolve())
    return _with_folder(catalog, folder, only_adds=True)


def _with_folder(catalog: Catalog, folder: Path, only_adds: bool = False) -> Catalog:
    """The catalog with the items of a folder's files. Raises InputError with all their faults."""
    files, problems = _read_folder(folder)
    if only_adds:
        for file in files:
            problems += _replaced_items(file, catalog)
    # With a file unread, the names that it defines would be reported as unknown.
    if not problems:
        catalog = _merged(catalog, [file.content for file in files])
        for file in files:
            problems += _broken_references(file, catalog)
    problems += _names_defined_twice(files)
    for file in files:
        problems += _provenance_problems(file)
    if problems:
        raise InputError(problems)
    return catalog


def _with_prices(catalog: Catalog, path: Path) -> Catalog:
    """The catalog with a library's prices, if it has any. Raises InputError with their faults."""
    if not path.exists():
        return catalog
    document = read_document(SourceFile.read(path))
    base = catalog.prices or shipped_prices()
    stated = stated_prices(document, base)

    tables: dict[Kind, dict[str, float]] = {"poles": {}, "assemblies": {}}
    problems = []
    for kind, table in tables.items():
        if stated.unit == base.unit:
            table.update(getattr(base, kind))
        for written, price in getattr(stated, kind).items():
            try:
                table[catalog.resolve(kind, written)] = price
            except CauseError as error:
                problems.append(document.problem((kind, written), error.cause))
    if problems:
        raise InputError(problems)
    prices = stated.model_copy(update={str(kind): table for kind, table in tables.items()})
    return catalog.model_copy(update={"prices": prices})


def _read_folder(folder: Path) -> tuple[list[_CatalogFile], list[Problem]]:
    """The YAML files that are valid catalogs, and the problems of the others."""
    files = []
    problems: list[Problem] = []
    for path in sorted(folder.glob("[!.]*")):
        if path.suffix.lower() not in (".yaml", ".yml"):
            continue
        try:
            document = read_document(SourceFile.read(path))
            if child(document.tree, "prices") is not None:
                raise InputError([document.problem((), Message("catalog.prices_among_items"))])
            files.append(_CatalogFile(document, validate(Catalog, document)))
        except InputError as error:
            problems += error.problems
    return files, problems


def _merged(base: Catalog, additions: list[Catalog]) -> Catalog:
    items: dict[str, Any] = {kind: {} for kind in KINDS}
    for addition in additions:
        for kind in KINDS:
            items[kind].update(addition.items(kind))

    regions: dict[int, WindRegion] = {}
    aliases: dict[Kind, dict[str, str]] = {kind: {} for kind in KINDS}
    for catalog in (base, *additions):
        regions.update(catalog.wind_regions)
        for kind in KINDS:
            aliases[kind].update(catalog.aliases.get(kind, {}))

    merged = base.with_own(Materials.model_construct(**items))
    return merged.model_copy(update={"wind_regions": regions, "aliases": aliases})


def _replaced_items(file: _CatalogFile, catalog: Catalog) -> Iterator[Problem]:
    """The items and aliases of a pack's file whose names the catalog has already."""
    taken = {definition.key for definition in _items_and_aliases(catalog)}
    for definition in _items_and_aliases(file.content):
        if definition.key in taken:
            cause = Message("catalog.pack_replaces_item", name=quote(definition.name))
            yield file.document.problem(definition.path, cause)


def _broken_references(file: _CatalogFile, catalog: Catalog) -> list[Problem]:
    """The names in a file's assemblies and aliases that find no single item."""
    mentions = Mentions()
    mentions.add_assemblies(child(file.document.tree, "assemblies"), ("assemblies",))
    for kind, aliases in file.content.aliases.items():
        for alias, meant in aliases.items():
            mentions.add(ItemName(kind, meant), ("aliases", kind, alias))
    return mentions.problems(file.document, catalog)


def _names_defined_twice(files: list[_CatalogFile]) -> Iterator[Problem]:
    """Within one folder, which of two items won would depend on the names of the files."""
    first: dict[tuple[str, str], tuple[Document, KeyPath]] = {}
    for file in files:
        for definition in _item_definitions(file.content):
            key = definition.key
            if key not in first:
                first[key] = (file.document, definition.path)
                continue
            first_document, first_path = first[key]
            place = first_document.locate(first_path)
            cause = Message("catalog.defined_twice", name=quote(definition.name), place=place)
            yield file.document.problem(definition.path, cause)


def _provenance_problems(file: _CatalogFile) -> Iterator[Problem]:
    """The faults in what a file's items say about where their figures come from.

    An item needs a source and a basis. Under its `exceptions` key it may list figures that come
    from another source, and each of those must be a figure that the item states.
    """
    for group, items in file.content.groups().items():
        for name, item in items.items():
            if not (item.source and item.basis):
                yield file.document.problem((group, name), Message("catalog.item_without_source"))
            for cause in _unknown_figures(item):
                yield file.document.problem((group, name, "exceptions"), cause)


def _unknown_figures(item: Item) -> Iterator[Message]:
    for exception in item.exceptions:
        for figure in exception.figures:
            if figure not in item.model_fields_set:
                nearest = suggest(figure, item.model_fields_set)
                yield Message("catalog.unknown_figure", name=quote(figure)) + nearest


def _item_definitions(catalog: Catalog) -> Iterator[_Definition]:
    for group, items in catalog.groups().items():
        for name in items:
            yield _Definition(group, name, (group, name))


def _items_and_aliases(catalog: Catalog) -> Iterator[_Definition]:
    yield from _item_definitions(catalog)
    for kind, aliases in catalog.aliases.items():
        for alias in aliases:
            yield _Definition(kind, alias, ("aliases", kind, alias))
