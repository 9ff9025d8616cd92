"""A file as far as it can be read and laid out. Nothing here raises for a bad file."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from checker.catalog.catalog import Catalog
from checker.catalog.references import with_own_items
from checker.common.document import child, list_under
from checker.common.messages import Message
from checker.common.problems import InputError, Problem
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.unread import Unread
from checker.network.project import Project
from checker.packs.pack import Pack
from checker.readers.column_plan import ColumnPlan, ReadingPlan
from checker.readers.lacking import with_lacking_values_in_doubt
from checker.readers.letter_case import with_lower_case_keys
from checker.readers.opening import project_from, with_unknown_names_in_doubt
from checker.readers.reading import Reading
from checker.readers.unknown_spans import unknown_spans_of

DefaultsTree = dict[str, Any]
"""The content of a defaults file, not yet validated."""

_NEAR_MISSES = Message("map.near_misses").key
_TOLD_OF_LOAD = Message("map.told_of_load").key
_ENDS_WITH_A_GAP = re.compile(r" \(\d+\.\d m\)$")


@dataclass(frozen=True)
class DoubtedText:
    """A doubt of a design that may not be valid yet. See `checker.design.doubts`."""

    about: str
    text: str
    element: str
    """The id of its structure or route."""
    is_of_a_route: bool


@dataclass(frozen=True)
class Preview:
    """A file's reading and, once it has been validated, its project or what stands in the way."""

    reading: Reading
    catalog: Catalog
    """It includes the items that the design defines for itself."""
    problems: tuple[Problem, ...]
    project: Project | None = None

    @classmethod
    def of(cls, reading: Reading, catalog: Catalog) -> "Preview":
        """The reading with its unknown names turned into doubts. Nothing is laid out yet."""
        reading = with_unknown_names_in_doubt(reading, catalog)
        return cls(reading, with_own_items(catalog, reading.document.tree), reading.problems)

    def validated(self, libraries: Sequence[Path], packs: Sequence[Pack]) -> "Preview":
        """The same file, validated and laid out as it would be for a check under these packs."""
        if self.problems:
            return self
        try:
            project = project_from(self.reading, self.catalog, libraries, packs)
        except InputError as error:
            return replace(self, problems=error.problems)
        return replace(self, project=project)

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

    @cached_property
    def answers(self) -> DefaultsTree:
        """What the defaults say so far."""
        return defaults_tree(self.reading.defaults)

    @cached_property
    def doubts(self) -> list[DoubtedText]:
        """The doubts of the structures, and then those of the routes and their stops."""
        doubts = []
        for structure in list_under(self.tree, "structures"):
            doubts += _doubts_of(structure, "id")
        for route in list_under(self.tree, "routes"):
            doubts += _doubts_of(route, "id", is_of_a_route=True)
            for stop in list_under(route, "stops"):
                doubts += _doubts_of(stop, "structure")
        return doubts

    @property
    def told_loads(self) -> dict[str, str]:
        """Each text of a map that tells of wires or equipment, with the structures in doubt."""
        told = [note.cause.values for note in self.reading.notes if note.code == _TOLD_OF_LOAD]
        return {json.loads(str(each["key"])): str(each["names"]) for each in told}

    @property
    def near_misses(self) -> Message | None:
        """The warning about the shapes of a map that just miss its lines, if there are any."""
        for note in self.reading.notes:
            if note.code == _NEAR_MISSES:
                return note.cause
        return None

    @cached_property
    def subjects_of_unread_cells(self) -> dict[ColumnPlan, dict[str, str]]:
        """For each column that was not read, the texts that became doubts, and about what."""
        subjects: dict[ColumnPlan, dict[str, str]] = {}
        for table in self.plan.tables:
            by_index: dict[int, dict[str, str]] = {}
            for cell in table.unread_cells:
                if cell.about not in ("remark", "site"):
                    by_index.setdefault(cell.column, {})[" ".join(cell.text.split())] = cell.about
            for column in table.columns:
                subjects[column] = by_index.get(column.index, {})
        return subjects

    @cached_property
    def doubted_texts(self) -> list[DoubtedText]:
        """The doubts that need a question of their own.

        That leaves out a near miss, whose text only names a shape and ends with its gap, and a
        cell of a column that stops a pass, which is settled along with its column.
        """
        of_blocking_columns: set[tuple[str, str]] = set()
        for column, subjects in self.subjects_of_unread_cells.items():
            if column.status == "blocking":
                of_blocking_columns.update(subjects.items())
        doubts = [
            each for each in self.doubts if (each.text, each.about) not in of_blocking_columns
        ]
        told = self.told_loads
        doubts = [doubt for doubt in doubts if doubt.text not in told]
        if self.near_misses is None:
            return doubts
        return [doubt for doubt in doubts if not _ENDS_WITH_A_GAP.search(doubt.text)]

    @property
    def is_table_or_map(self) -> bool:
        """Whether the reader had to tell what is what, as it need not in YAML or JSON."""
        return bool(self.plan.columns or self.plan.layers or self.reading.counted_columns)

    @property
    def is_complete(self) -> bool:
        """Whether it has a site, no problem, and nothing unread that keeps it from passing."""
        if self.problems or self.doubts or not child(self.tree, "site"):
            return False
        if unknown_spans_of(self.reading) or (self.reading.is_map and self._lacks_values()):
            return False
        return not any(unread.stops_a_pass for unread in self.unread)

    def _lacks_values(self) -> bool:
        return with_lacking_values_in_doubt(self.reading, self.catalog) is not self.reading


def defaults_tree(defaults: SourceFile | None) -> DefaultsTree:
    """What a defaults file holds. It is empty if there is no file, or none that can be read."""
    if defaults is None:
        return {}
    try:
        tree = with_lower_case_keys(read_document(defaults)).tree
    except InputError:
        return {}
    return tree if isinstance(tree, dict) else {}


def _doubts_of(part: Any, name_key: str, *, is_of_a_route: bool = False) -> list[DoubtedText]:
    written = child(part, "doubts")
    if not isinstance(written, dict):
        return []
    element = str(child(part, name_key))
    doubts = []
    for about, text in written.items():
        if isinstance(text, str):
            doubts.append(DoubtedText(about, text, element, is_of_a_route))
    return doubts
