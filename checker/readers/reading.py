"""From a user's file to a design document, whatever its format."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from checker.common.document import Document
from checker.common.language import Text
from checker.common.map_origin import MapOrigin
from checker.common.problems import Problem
from checker.common.source import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.unread import Unread
from checker.readers.defaults import Axis, Defaults
from checker.readers.elevations import check_elevations
from checker.readers.files.formats import sheets_in
from checker.readers.letter_case import with_lower_case_keys
from checker.readers.maps.positions import settle_positions
from checker.readers.maps.turns import sign_deflections
from checker.readers.remarks import ColumnReading, Remarks
from checker.readers.traced import Node, document_of


@dataclass(frozen=True)
class Reading:
    document: Document
    """A tree in design format 1, with the defaults applied, not yet validated."""
    notes: tuple[Problem, ...] = ()
    """What the reader wants a reviewer to know, such as which column was read as what."""
    columns: tuple[ColumnReading, ...] = ()
    unread: tuple[Unread, ...] = ()
    defaulted: tuple[Text, ...] = ()
    layers: dict[str, str] = field(default_factory=dict)
    origin: MapOrigin | None = None


def read_design(
    source: SourceFile, defaults: SourceFile | None = None, libraries: Sequence[Path] = ()
) -> Reading:
    lent, remarks = Defaults(defaults), Remarks()
    x_axis: Axis | None = "east"
    is_bare_table = False
    if (sheets := sheets_in(source, remarks, lent.settings.layers)) is not None:
        from checker.readers.tables.workbook import Workbook

        workbook = Workbook(sheets, lent, remarks)
        design = workbook.design(source.name)
        is_bare_table = not workbook.declares_routes
        if not workbook.names_its_axes:
            x_axis = lent.settings.x_axis
    else:
        document = with_lower_case_keys(read_document(source))
        if not isinstance(document.tree, dict):
            return Reading(document)
        design = Node(document.locate, document.tree)
        lent.rename_in(design)
    lent.complete(design)
    check_elevations(design, remarks)
    origin = settle_positions(design, x_axis, lent, remarks)
    if is_bare_table:
        sign_deflections(design, remarks)
    notes = (*remarks.notes, *lent.notes())
    return Reading(
        document_of(design),
        notes,
        tuple(remarks.columns),
        tuple(remarks.unread),
        (),
        remarks.layers,
        origin,
    )
