"""Takes a user's file to a workbook to finish. `apoyo convert` and `apoyo size` write through here.

A workbook never gets further than its original: what stopped the one stops the other, until the
user settles the marked cells.
"""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem
from checker.common.source_file import SourceFile
from checker.common.unread import Unread
from checker.design.model import Design
from checker.readers.opening import open_project
from checker.readers.unfinished.marks import MarkKind, doubt_marks
from checker.readers.unfinished.understanding import UnfinishedDesign, UnfinishedRows, understand
from checker.reports.design_workbook.cells import WrittenWorkbook
from checker.reports.design_workbook.own_rows import own_rows_workbook
from checker.reports.design_workbook.writing import marked_workbook


class Conversion(NamedTuple):
    """A workbook, and what there is to say about the file that it came from."""

    workbook: WrittenWorkbook
    unread: Sequence[Unread]
    remarks: Sequence[Problem]
    """The notes on the reading, and then the problems for which `check` refuses the file."""


def converted_workbook(
    source: SourceFile, defaults: SourceFile | None = None, libraries: Sequence[Path] = ()
) -> Conversion:
    """Whatever was understood of a file. Only one that has no rows to give raises InputError."""
    understood = understand(source, defaults, libraries)
    if isinstance(understood, UnfinishedRows):
        note = Problem(Place(source.name), Message("unfinished.own_rows_written"), "note")
        remarks = [*understood.problems, note]
        return Conversion(own_rows_workbook(understood), understood.unread, remarks)
    catalog = load_catalog(libraries)
    workbook = marked_workbook(understood, catalog)
    if _has_lost_its_problems(understood, workbook, catalog, libraries):
        workbook = marked_workbook(_held_back(understood), catalog)
    return Conversion(workbook, understood.unread, [*understood.notes, *understood.problems])


def revised_workbook(
    revised: Design,
    original: SourceFile,
    defaults: SourceFile | None = None,
    libraries: Sequence[Path] = (),
) -> WrittenWorkbook:
    """A design that was changed after it was read, with the unread columns of its original."""
    unfinished = UnfinishedDesign.of(revised)
    understood = understand(original, defaults, libraries)
    if isinstance(understood, UnfinishedDesign):
        unfinished = replace(
            unfinished, columns=understood.columns, unread=understood.unread, notes=understood.notes
        )
    return marked_workbook(unfinished, load_catalog(libraries))


def _has_lost_its_problems(
    understood: UnfinishedDesign,
    workbook: WrittenWorkbook,
    catalog: Catalog,
    libraries: Sequence[Path],
) -> bool:
    """Whether a design that is refused would be taken as a workbook, with nothing asked.

    A table is read more kindly than YAML: a stop with no assembly may take its neighbour's.
    """
    is_held = any(mark.kind is MarkKind.DOUBTFUL for mark in understood.marks)
    if is_held or not understood.problems:
        return False
    try:
        project = open_project(
            SourceFile("design.xlsx", workbook.content), None, catalog, libraries
        )
    except InputError:
        return False
    return not any(part.stops_a_pass for part in project.unread)


def _held_back(understood: UnfinishedDesign) -> UnfinishedDesign:
    """The same design, with a marked cell that stops a pass until the user deletes its text."""
    note = Message("unfinished.original_was_refused").es
    design = understood.design.model_copy(update={"unread": note})
    return replace(understood, design=design, marks=[*doubt_marks(design), *understood.marks])
