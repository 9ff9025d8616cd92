"""What the reader makes of an uploaded file, for its owner to see before submitting it.

Nothing here raises for a bad file. A preview goes as far as it can, and carries the problems.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import ValidationError

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.common.document import child
from checker.common.problems import CauseError, InputError, Problem
from checker.common.source_file import SourceFile
from checker.common.unread import Unread
from checker.design.materials import Materials
from checker.network.project import Project
from checker.readers.column_plan import ReadingPlan
from checker.readers.opening import project_from
from checker.readers.reading import DesignReader, Reading
from checker.service import submissions

_MOST_UNKNOWN_NAMES = 200


class UnknownName(NamedTuple):
    """A name in the file that the catalog does not know, and the kind of item that it should be."""

    kind: Kind
    written: str


@dataclass(frozen=True)
class Preview:
    """A file's reading and, once it has been validated, its project or what stands in the way."""

    reading: Reading
    catalog: Catalog
    problems: tuple[Problem, ...]
    unknown_names: tuple[UnknownName, ...] = ()
    project: Project | None = None

    @property
    def tree(self) -> Any:
        """The design with its defaults, not yet validated. It is None if it could not be read."""
        return self.reading.document.tree

    @property
    def plan(self) -> ReadingPlan:
        """What each column and layer was taken for."""
        return self.reading.plan

    @property
    def unread(self) -> tuple[Unread, ...]:
        """The columns, sheets and layers that were not read."""
        return self.reading.unread

    @property
    def notes(self) -> tuple[Problem, ...]:
        """The notes and warnings on how the file was read."""
        return self.project.notes if self.project else self.reading.notes

    @property
    def is_table_or_map(self) -> bool:
        """Whether the reader had to tell what is what, as it need not in YAML or JSON."""
        return bool(self.plan.columns or self.plan.layers)

    @property
    def can_be_a_draft(self) -> bool:
        """Whether the draft's page would have anything to work on."""
        return self.is_table_or_map or bool(list_under(self.tree, "structures"))

    @property
    def is_complete(self) -> bool:
        """Whether it has a site, no problem, and nothing unread that keeps it from passing."""
        if self.problems or not child(self.tree, "site"):
            return False
        return not any(unread.stops_a_pass for unread in self.unread)


class UploadedFile:
    """An uploaded design, which is opened once for each defaults file that it is tried with.

    The search for a preset and the preview share that work. Only the latest reader is kept whole,
    since an open workbook takes much memory. Of the earlier ones, the plans are kept.
    """

    def __init__(self, design: SourceFile, libraries: tuple[Path, ...]) -> None:
        self._design = design
        self._libraries = libraries
        self._library = submissions.current_library(libraries)
        self._catalog, _ = self._library.catalog
        self._plans: dict[SourceFile | None, ReadingPlan] = {}
        self._latest_reader: DesignReader | None = None

    def plan(self, defaults: SourceFile | None = None) -> ReadingPlan:
        """What each column and layer is taken for under these defaults."""
        if defaults in self._plans:
            return self._plans[defaults]
        return self._reader(defaults).plan

    def first_look(self, defaults: SourceFile | None) -> Preview:
        """The reading alone: no name is yet looked up in the catalog, and nothing is laid out."""
        reading = self._reader(defaults).reading
        return Preview(reading, self._catalog, reading.problems)

    def preview(self, defaults: SourceFile | None, pack_ids: Sequence[str]) -> Preview:
        """The reading, validated as it would be if it were submitted under these packs."""
        first_look = self.first_look(defaults)
        if first_look.problems:
            return first_look
        packs = [pack for pack in self._library.packs if pack.id in pack_ids]
        try:
            project = project_from(first_look.reading, self._catalog, self._libraries, packs)
        except InputError as error:
            catalog = _with_own_materials(self._catalog, first_look.tree)
            unknown_names = _unknown_names(first_look.tree, catalog)
            return Preview(first_look.reading, catalog, error.problems, unknown_names)
        return replace(first_look, catalog=project.catalog, project=project)

    def _reader(self, defaults: SourceFile | None) -> DesignReader:
        if self._latest_reader is None or self._latest_reader.defaults_file != defaults:
            self._latest_reader = None  # Frees its workbook before the next is opened.
            reader = DesignReader(self._design, defaults, self._libraries, self._catalog)
            self._plans[defaults] = reader.plan
            self._latest_reader = reader
        return self._latest_reader


def list_under(node: Any, key: str) -> list[Any]:
    """The list that an unvalidated tree holds under a key. It is empty if there is no such list."""
    items = child(node, key)
    return items if isinstance(items, list) else []


def _with_own_materials(catalog: Catalog, tree: Any) -> Catalog:
    """The catalog with the materials that the design defines, if those are valid."""
    try:
        return catalog.with_own(Materials.model_validate(child(tree, "catalog") or {}))
    except ValidationError:
        return catalog


class _ItemName(NamedTuple):
    kind: Kind
    written: Any
    material: str | None = None
    """Of a pole, whose name may not say it."""


def _unknown_names(tree: Any, catalog: Catalog) -> tuple[UnknownName, ...]:
    """The names that the catalog cannot resolve, each once, in the order of the file."""
    names = dict.fromkeys(name for name in _item_names(tree) if _is_word(name.written))
    unknown = []
    for name in names:
        try:
            catalog.resolve(name.kind, name.written, name.material)
        except CauseError:
            unknown.append(UnknownName(name.kind, name.written))
    return tuple(dict.fromkeys(unknown))[:_MOST_UNKNOWN_NAMES]


def _item_names(tree: Any) -> Iterator[_ItemName]:
    """Every name of a catalog item that an alias could replace."""
    for structure in list_under(tree, "structures"):
        material = child(structure, "material")
        yield _ItemName("poles", child(structure, "pole"), material if _is_word(material) else None)
        for guy in list_under(structure, "guys"):
            yield _ItemName("conductors", child(guy, "cable"))
        for equipment in list_under(structure, "equipment"):
            yield _ItemName("equipment", child(equipment, "item"))
    for route in list_under(tree, "routes"):
        yield _ItemName("conductors", child(route, "conductor"))
        yield _ItemName("assemblies", child(route, "assembly"))
        for stop in list_under(route, "stops"):
            yield _ItemName("assemblies", child(stop, "assembly"))


def _is_word(value: object) -> bool:
    return isinstance(value, str) and bool(value.strip())
