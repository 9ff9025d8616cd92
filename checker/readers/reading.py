"""From a user's file to a design document, whatever its format."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from checker.catalog.catalog import Catalog
from checker.common.document import Document
from checker.common.language import Text
from checker.common.problems import InputError, Problem
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.unread import Unread
from checker.design.site import MapOrigin
from checker.readers.column_plan import ReadingPlan
from checker.readers.defaults import Defaults
from checker.readers.files.worksheet import Worksheet
from checker.readers.formats import sheets_in
from checker.readers.geometry_checks import check_elevations, check_route_shapes
from checker.readers.letter_case import with_lower_case_keys
from checker.readers.located_tree import Node, document_of
from checker.readers.maps.positions import convert_positions
from checker.readers.remarks import Remarks


@dataclass(frozen=True)
class Reading:
    document: Document
    """A tree in design format 1, with the defaults applied, not yet validated."""
    notes: tuple[Problem, ...] = ()
    """What the reader wants a reviewer to know, such as which column was read as what."""
    origin: MapOrigin | None = None
    plan: ReadingPlan = field(default_factory=ReadingPlan)
    unread: tuple[Unread, ...] = ()
    defaulted: tuple[Text, ...] = ()


def read_design(
    source: SourceFile,
    defaults: SourceFile | None = None,
    libraries: Sequence[Path] = (),
    catalog: Catalog | None = None,
) -> Reading:
    """`catalog` stands in for the libraries', by which a table's names are otherwise known."""
    lent, remarks = Defaults(defaults), Remarks()
    if (sheets := sheets_in(source, remarks, lent.settings.layers)) is not None:
        return _read_tables(source.name, sheets, lent, libraries, catalog, remarks)
    document = with_lower_case_keys(read_document(source))
    if not isinstance(document.tree, dict):
        return Reading(document)
    design = Node(document.locate, document.tree)
    lent.rename_in(design)
    lent.complete(design)
    check_elevations(design, remarks)
    origin = convert_positions(design, "east", lent, remarks)
    return Reading(document_of(design), (*remarks.notes, *lent.notes()), origin)


def plan_of(
    source: SourceFile,
    defaults: SourceFile | None = None,
    libraries: Sequence[Path] = (),
    catalog: Catalog | None = None,
) -> ReadingPlan:
    """As far as it gets: a column that was taken for the wrong thing is often why a file fails."""
    from checker.readers.tables.workbook import Workbook

    remarks, workbook = Remarks(), None
    with suppress(InputError):
        lent = Defaults(defaults)
        if sheets := sheets_in(source, remarks, lent.settings.layers):
            workbook = Workbook(sheets, lent, remarks, libraries, catalog)
            workbook.make_plan()
    return workbook.plan if workbook else ReadingPlan(layers=remarks.layers)


def _read_tables(
    file: str,
    sheets: list[Worksheet],
    lent: Defaults,
    libraries: Sequence[Path],
    catalog: Catalog | None,
    remarks: Remarks,
) -> Reading:
    from checker.readers.tables import table_errors
    from checker.readers.tables.routes import coordinates
    from checker.readers.tables.workbook import Workbook

    workbook = Workbook(sheets, lent, remarks, libraries, catalog)
    design = workbook.design(file)
    lent.complete(design)
    check_elevations(design, remarks)
    x_axis = "east" if workbook.names_its_axes else lent.settings.x_axis
    # A workbook with a sheet of routes may have come from YAML, and is taken to the letter.
    is_bare, step_m = not workbook.declares_routes, coordinates.coordinate_rounding_m(design)
    if is_bare and x_axis is None and lent.settings.crs is None:
        coordinates.refuse_profile_as_plan(design, workbook.plan, remarks)
    origin = convert_positions(design, x_axis, lent, remarks, bare=is_bare)
    if is_bare:
        coordinates.reconcile_with_coordinates(design, step_m, workbook.plan, remarks)
    check_route_shapes(design, is_bare, remarks)
    remarks.stop_if_refused()
    workbook.report(file)
    return Reading(
        table_errors.TableDocument(design, document_of(design).locate),
        (*remarks.notes, *lent.notes()),
        origin,
        workbook.plan,
        tuple(remarks.unread),
        table_errors.describe_defaults_used(list(lent.keys_used), lent.written),
    )
