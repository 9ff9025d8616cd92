"""What the reader makes of a file, as far as it gets, for its owner to see before sending it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.common.document import child
from checker.common.problems import CauseError, InputError, Problem
from checker.common.unread import Unread
from checker.design.materials import Materials
from checker.network.project import Project
from checker.readers.column_plan import ReadingPlan
from checker.readers.opening import open_project
from checker.readers.reading import plan_of, read_design
from checker.service import submissions
from checker.service.submissions import Upload

_MOST_UNKNOWN_NAMES = 200


class UnknownName(NamedTuple):
    kind: Kind
    written: str


@dataclass(frozen=True)
class Preview:
    catalog: Catalog
    plan: ReadingPlan
    tree: Any = None
    """The design with its defaults, not yet validated; None when it could not be read."""
    unread: tuple[Unread, ...] = ()
    notes: tuple[Problem, ...] = ()
    problems: tuple[Problem, ...] = ()
    unknown: tuple[UnknownName, ...] = ()
    project: Project | None = None

    @property
    def is_table(self) -> bool:
        """Or a map: anything in which the reader had to tell what is what."""
        return bool(self.plan.columns or self.plan.layers)

    @property
    def is_mendable(self) -> bool:
        """Whether the draft's page has anything to work on."""
        return self.is_table or bool(listed_in(self.tree, "structures"))

    @property
    def is_complete(self) -> bool:
        """It has a site, and nothing that is unread keeps it from passing."""
        is_stopped = any(unread.stops_a_pass for unread in self.unread)
        return bool(child(self.tree, "site")) and not (self.problems or is_stopped)


def first_look(upload: Upload, libraries: tuple[Path, ...]) -> Preview:
    """The reading alone: nothing is yet held against the catalog or laid out."""
    catalog, _ = submissions.current_library(libraries).catalog
    try:
        reading = read_design(upload.design, upload.defaults, libraries, catalog)
    except InputError as error:
        plan = plan_of(upload.design, upload.defaults, libraries, catalog)
        return Preview(catalog, plan, problems=error.problems)
    return Preview(catalog, reading.plan, reading.document.tree, reading.unread, reading.notes)


def preview(upload: Upload, libraries: tuple[Path, ...]) -> Preview:
    seen = first_look(upload, libraries)
    if seen.problems:
        return seen
    catalog = seen.catalog
    packs = [
        pack for pack in submissions.current_library(libraries).packs if pack.id in upload.packs
    ]
    try:
        project = open_project(upload.design, upload.defaults, catalog, libraries, packs)
    except InputError as error:
        with suppress(ValidationError):
            catalog = catalog.with_own(Materials.model_validate(child(seen.tree, "catalog") or {}))
        unknown = tuple(dict.fromkeys(_unknown_names(seen.tree, catalog)))[:_MOST_UNKNOWN_NAMES]
        return replace(seen, catalog=catalog, problems=error.problems, unknown=unknown)
    return replace(seen, catalog=project.catalog, notes=project.notes, project=project)


def _unknown_names(tree: Any, catalog: Catalog) -> Iterator[UnknownName]:
    named = ((kind, name, material) for kind, name, material in _names(tree) if _is_word(name))
    for kind, name, material in dict.fromkeys(named):
        try:
            catalog.resolve(kind, name, material)
        except CauseError:
            yield UnknownName(kind, name)


def _names(tree: Any) -> Iterator[tuple[Kind, Any, str | None]]:
    """The names that an alias can reach."""
    for structure in listed_in(tree, "structures"):
        material = child(structure, "material")
        yield "poles", child(structure, "pole"), material if _is_word(material) else None
        for guy in listed_in(structure, "guys"):
            yield "conductors", child(guy, "cable"), None
        for equipment in listed_in(structure, "equipment"):
            yield "equipment", child(equipment, "item"), None
    for route in listed_in(tree, "routes"):
        yield "conductors", child(route, "conductor"), None
        for node in (route, *listed_in(route, "stops")):
            yield "assemblies", child(node, "assembly"), None


def _is_word(value: object) -> bool:
    return isinstance(value, str) and bool(value.strip())


def listed_in(node: Any, key: str) -> list[Any]:
    items = child(node, key)
    return items if isinstance(items, list) else []
