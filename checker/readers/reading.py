"""From a user's file to a design document, whatever its format."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from checker.catalog.catalog import Catalog
from checker.common.document import Document
from checker.common.language import Text
from checker.common.map_origin import MapOrigin
from checker.common.problems import InputError, Problem
from checker.common.source import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.unread import Unread
from checker.readers.defaults import Defaults
from checker.readers.elevations import check_elevations
from checker.readers.files.formats import sheets_in
from checker.readers.files.grid import Sheet
from checker.readers.letter_case import with_lower_case_keys
from checker.readers.maps.positions import settle_positions
from checker.readers.oddities import warn_of_oddities
from checker.readers.plan import Plan
from checker.readers.remarks import Remarks
from checker.readers.traced import Node, document_of


@dataclass(frozen=True)
class Reading:
    document: Document
    """A tree in design format 1, with the defaults applied, not yet validated."""
    notes: tuple[Problem, ...] = ()
    """What the reader wants a reviewer to know, such as which column was read as what."""
    origin: MapOrigin | None = None
    plan: Plan = field(default_factory=Plan)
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
    origin = settle_positions(design, "east", lent, remarks)
    return Reading(document_of(design), (*remarks.notes, *lent.notes()), origin)


def plan_of(
    source: SourceFile,
    defaults: SourceFile | None = None,
    libraries: Sequence[Path] = (),
    catalog: Catalog | None = None,
) -> Plan:
    """As far as it gets: a column that was taken for the wrong thing is often why a file fails."""
    from checker.readers.tables.workbook import Workbook

    remarks, workbook = Remarks(), None
    with suppress(InputError):
        lent = Defaults(defaults)
        if sheets := sheets_in(source, remarks, lent.settings.layers):
            workbook = Workbook(sheets, lent, remarks, libraries, catalog)
            workbook.make_plan()
    return workbook.plan if workbook else Plan(layers=remarks.layers)


def _read_tables(
    file: str,
    sheets: list[Sheet],
    lent: Defaults,
    libraries: Sequence[Path],
    catalog: Catalog | None,
    remarks: Remarks,
) -> Reading:
    from checker.readers import agreement, retelling
    from checker.readers.tables.workbook import Workbook

    workbook = Workbook(sheets, lent, remarks, libraries, catalog)
    design = workbook.design(file)
    lent.complete(design)
    check_elevations(design, remarks)
    x_axis = "east" if workbook.names_its_axes else lent.settings.x_axis
    # A workbook with a sheet of routes may have come from YAML, and is taken to the letter.
    is_bare, step_m = not workbook.declares_routes, agreement.rounding_m(design)
    if is_bare and x_axis is None and lent.settings.crs is None:
        agreement.refuse_a_profile(design, workbook.plan, remarks)
    origin = settle_positions(design, x_axis, lent, remarks, bare=is_bare)
    if is_bare:
        agreement.reconcile(design, step_m, workbook.plan, remarks)
    warn_of_oddities(design, is_bare, remarks)
    remarks.stop_if_refused()
    workbook.report(file)
    return Reading(
        retelling.TableDocument(design, document_of(design).locate),
        (*remarks.notes, *lent.notes()),
        origin,
        workbook.plan,
        tuple(remarks.unread),
        retelling.defaulted(list(lent.keys_used), lent.written),
    )
