"""What the reader makes of a file, as far as it gets, for its owner to see before sending it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic import ValidationError

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.common.document import child
from checker.common.problems import CauseError, InputError, Problem
from checker.common.source import SourceFile
from checker.design.materials import Materials
from checker.readers.defaults import Defaults
from checker.readers.files.formats import sheets_in
from checker.readers.opening import open_project
from checker.readers.reading import read_design
from checker.readers.remarks import ColumnReading, Remarks
from checker.readers.tables.workbook import Workbook

_MOST_UNKNOWN_NAMES = 200


class UnknownName(NamedTuple):
    kind: Kind
    written: str


@dataclass(frozen=True)
class Preview:
    tree: Any
    """The design with its defaults, not yet validated; None when it could not be read."""
    catalog: Catalog
    columns: tuple[ColumnReading, ...]
    unknown: tuple[UnknownName, ...]
    notes: tuple[Problem, ...]
    problems: tuple[Problem, ...]


def is_ready(design: SourceFile, defaults: SourceFile | None, trust_columns: bool) -> bool:
    """It has a site, and no columns that its owner should see first."""
    try:
        reading = read_design(design, defaults)
    except InputError:
        return False
    return bool(child(reading.document.tree, "site")) and (trust_columns or not reading.columns)


def preview(design: SourceFile, defaults: SourceFile | None, catalog: Catalog) -> Preview:
    try:
        reading = read_design(design, defaults)
    except InputError as error:
        return Preview(None, catalog, _columns_so_far(design, defaults), (), (), error.problems)
    tree = reading.document.tree
    try:
        project = open_project(design, defaults, catalog)
    except InputError as error:
        with suppress(ValidationError):
            catalog = catalog.with_own(Materials.model_validate(child(tree, "catalog") or {}))
        unknown = tuple(dict.fromkeys(_unknown_names(tree, catalog)))[:_MOST_UNKNOWN_NAMES]
        return Preview(tree, catalog, reading.columns, unknown, reading.notes, error.problems)
    return Preview(tree, project.catalog, reading.columns, (), project.notes, ())


def _columns_so_far(design: SourceFile, defaults: SourceFile | None) -> tuple[ColumnReading, ...]:
    """A column that was taken for the wrong thing is often why a table is refused."""
    remarks = Remarks()
    with suppress(InputError):
        if sheets := sheets_in(design, remarks):
            Workbook(sheets, Defaults(defaults), remarks).design(design.name)
    return tuple(remarks.columns)


def _unknown_names(tree: Any, catalog: Catalog) -> Iterator[UnknownName]:
    named = ((kind, name, material) for kind, name, material in _names(tree) if _is_word(name))
    for kind, name, material in dict.fromkeys(named):
        try:
            catalog.resolve(kind, name, material)
        except CauseError:
            yield UnknownName(kind, name)


def _names(tree: Any) -> Iterator[tuple[Kind, Any, str | None]]:
    """The names that an alias can reach."""
    for structure in _listed(tree, "structures"):
        material = child(structure, "material")
        yield "poles", child(structure, "pole"), material if _is_word(material) else None
        for guy in _listed(structure, "guys"):
            yield "conductors", child(guy, "cable"), None
        for equipment in _listed(structure, "equipment"):
            yield "equipment", child(equipment, "item"), None
    for route in _listed(tree, "routes"):
        yield "conductors", child(route, "conductor"), None
        for node in (route, *_listed(route, "stops")):
            yield "assemblies", child(node, "assembly"), None


def _is_word(value: object) -> bool:
    return isinstance(value, str) and bool(value.strip())


def _listed(node: Any, key: str) -> list[Any]:
    items = child(node, key)
    return items if isinstance(items, list) else []
