"""Reads a user's file, whatever its format, into a design document that is not yet validated.

`DesignReader` does the work, and reports a bad file in the `problems` of its reading, so that
the desk can still show how far it got. `read_design` raises those problems instead. The next
step, from a reading to a project, is in `opening.py`.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from checker.catalog.catalog import Catalog
from checker.common.document import Document
from checker.common.language import Text
from checker.common.problems import InputError, Place, Problem
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.unread import Unread
from checker.design.site import MapOrigin
from checker.readers.cell_counts import CountedColumn, count_cells
from checker.readers.column_plan import ReadingPlan
from checker.readers.defaults import Defaults
from checker.readers.doubts import drop_settled_doubts
from checker.readers.files.worksheet import Worksheet
from checker.readers.formats import sheets_in
from checker.readers.geometry_checks import check_elevations, check_route_shapes
from checker.readers.letter_case import with_lower_case_keys
from checker.readers.located_tree import Node, document_of
from checker.readers.maps.positions import convert_positions
from checker.readers.remarks import LoosePoint, Remarks
from checker.readers.selection import leave_boundary_unreviewed

# The code that reads tables is imported where it is used, so that a YAML design never loads it.
if TYPE_CHECKING:
    from checker.readers.tables.workbook import Workbook


@dataclass(frozen=True)
class Reading:
    """All that was understood of a file, and what kept it from being read, if anything did."""

    source: SourceFile
    defaults: SourceFile | None
    document: Document
    """A tree in design format 1, with the defaults applied. With problems, the tree is None."""
    problems: tuple[Problem, ...] = ()
    notes: tuple[Problem, ...] = ()
    """What the reader wants a reviewer to know, such as which column was read as what."""
    origin: MapOrigin | None = None
    plan: ReadingPlan = field(default_factory=ReadingPlan)
    """What each column and layer was taken for. It is there even when there are problems."""
    unread: tuple[Unread, ...] = ()
    defaulted: tuple[Text, ...] = ()
    """Each field of a table that the defaults supplied, with its value."""
    counted_columns: tuple[CountedColumn, ...] = ()
    """What each column holds, if the reader was asked to count it."""
    unmerged_problems: tuple[Problem, ...] = ()
    """The errors that `problems` may have merged into one, for those who ask about each."""
    is_map: bool = False
    loose_points: tuple[LoosePoint, ...] = ()
    wires_in_passing: tuple[str, ...] = ()
    """The remarks, notes and names that became doubts about other wires."""


class DesignReader:
    """Reads one file under one set of defaults, once, and raises nothing for a bad file.

    Making a reader opens the file and finds its `plan`. The cells are parsed only when its
    `reading` is asked for. A `catalog` stands in for that of the libraries, by which the names
    in a table are otherwise recognised. `counts_cells` is for those who will ask the user about
    the file.
    """

    def __init__(
        self,
        source: SourceFile,
        defaults: SourceFile | None = None,
        libraries: Sequence[Path] = (),
        catalog: Catalog | None = None,
        *,
        counts_cells: bool = False,
    ) -> None:
        self.source = source
        self.defaults_file = defaults
        self._remarks = Remarks()
        self._workbook: Workbook | None = None
        self._opening_problems: tuple[Problem, ...] = ()
        self._counts_cells = counts_cells
        self._counted_columns: tuple[CountedColumn, ...] = ()
        try:
            self._defaults = Defaults(defaults)
            self._open_tables(libraries, catalog)
        except InputError as error:
            self._opening_problems = error.problems
        self.plan = self._plan_so_far()

    @cached_property
    def reading(self) -> Reading:
        """The design that the file holds, or its problems."""
        if self._opening_problems:
            return self._failed_reading(self._opening_problems)
        try:
            if self._workbook is None:
                return self._read_document()
            return self._read_tables(self._workbook)
        except InputError as error:
            return self._failed_reading(error.problems)
        finally:
            self._workbook = None  # Its cells take much memory, and are not needed again.

    def open_sheets(self) -> list[Worksheet] | None:
        """The file's sheets, or None if it is YAML or JSON. Making the reader calls this, once."""
        return sheets_in(self.source, self._remarks, self._defaults)

    def _open_tables(self, libraries: Sequence[Path], catalog: Catalog | None) -> None:
        """Finds what each column is, unless the file is YAML or JSON. A map comes as a table."""
        sheets = self.open_sheets()
        if sheets is None:
            return
        from checker.readers.tables.marked_cells import read_marks
        from checker.readers.tables.workbook import Workbook

        read_marks(sheets, self._remarks)
        self._workbook = Workbook(sheets, self._defaults, self._remarks, libraries, catalog)
        self._workbook.make_plan()
        if self._counts_cells:
            self._counted_columns = count_cells(sheets, self._workbook.plan)

    def _plan_so_far(self) -> ReadingPlan:
        """A column that was taken for the wrong thing is often why a file fails."""
        if self._workbook is None:
            return ReadingPlan(layers=self._remarks.layers)
        return self._workbook.plan

    def _failed_reading(self, problems: tuple[Problem, ...]) -> Reading:
        place = Place(self.source.name)
        no_design = Document(None, lambda _path: place)
        return Reading(
            self.source,
            self.defaults_file,
            no_design,
            problems,
            notes=tuple(self._remarks.notes),
            unmerged_problems=tuple(self._remarks.problems),
            plan=self.plan,
            unread=tuple(self._remarks.unread),
            counted_columns=self._counted_columns,
        )

    def _read_document(self) -> Reading:
        """Reads a design that is written in YAML or JSON."""
        document = with_lower_case_keys(read_document(self.source))
        if not isinstance(document.tree, dict):
            return Reading(self.source, self.defaults_file, document)
        design = Node(document.locate, document.tree)
        self._defaults.apply_aliases_to_design(design)
        self._defaults.complete(design)
        check_elevations(design, self._remarks)
        origin = convert_positions(design, "east", self._defaults, self._remarks)
        return Reading(
            self.source, self.defaults_file, document_of(design), notes=self._notes(), origin=origin
        )

    def _read_tables(self, workbook: "Workbook") -> Reading:
        from checker.readers.tables import table_errors
        from checker.readers.tables.routes.rejoining import rejoin_routes

        design = workbook.design(self.source.name)
        drop_settled_doubts(design, self._defaults)
        if workbook.had_unknown_conductors:
            design["routes"] = rejoin_routes(design["routes"], self._remarks)
        if self._defaults.settings.boundary_poles:
            leave_boundary_unreviewed(design, self._defaults.written)
        self._defaults.complete(design)
        check_elevations(design, self._remarks)
        origin = self._settle_geometry(design, workbook)
        self._remarks.stop_if_refused()
        workbook.report(self.source.name)
        keys_used = list(self._defaults.keys_used)
        return Reading(
            self.source,
            self.defaults_file,
            table_errors.TableDocument(design, document_of(design).locate),
            notes=self._notes(),
            origin=origin,
            plan=workbook.plan,
            unread=tuple(self._remarks.unread),
            defaulted=table_errors.describe_defaults_used(keys_used, self._defaults.written),
            is_map=self._remarks.is_map,
            loose_points=tuple(self._remarks.loose_points),
            wires_in_passing=tuple(self._remarks.wires_in_passing),
            counted_columns=self._counted_columns,
        )

    def _settle_geometry(self, design: Node, workbook: "Workbook") -> MapOrigin | None:
        """Puts a table's coordinates in local metres, and checks its spans and angles by them.

        Returns where the design stands on the map, if its coordinates tell.
        """
        from checker.readers.tables.routes import coordinates

        settings = self._defaults.settings
        x_axis = "east" if workbook.names_its_axes else settings.x_axis
        # A workbook with a sheet of routes may have come from YAML, and is taken to the letter.
        is_bare = not workbook.declares_routes
        rounding_m = coordinates.coordinate_rounding_m(design)
        if is_bare and x_axis is None and settings.crs is None:
            coordinates.refuse_profile_as_plan(design, workbook.plan, self._remarks)
        origin = convert_positions(design, x_axis, self._defaults, self._remarks, bare=is_bare)
        if is_bare:
            coordinates.reconcile_with_coordinates(design, rounding_m, workbook.plan, self._remarks)
        check_route_shapes(design, is_bare, self._remarks)
        return origin

    def _notes(self) -> tuple[Problem, ...]:
        return (*self._remarks.notes, *self._defaults.notes())


def read_design(
    source: SourceFile,
    defaults: SourceFile | None = None,
    libraries: Sequence[Path] = (),
    catalog: Catalog | None = None,
) -> Reading:
    """The reading of a file that has no problems. For any other file, it raises InputError."""
    reading = DesignReader(source, defaults, libraries, catalog).reading
    if reading.problems:
        raise InputError(reading.problems)
    return reading
