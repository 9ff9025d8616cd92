"""From a user's files to a project: read, validated and laid out."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePath

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.catalog.references import check_references
from checker.common.messages import Message
from checker.common.problems import InputError, Problem, quote
from checker.common.source_file import SourceFile
from checker.common.unread import Unread
from checker.common.validation import validate
from checker.design.model import Design
from checker.network.project import Project, build_project
from checker.packs.pack import Pack
from checker.packs.site_fields import site_problems
from checker.packs.unused_inputs import input_notes
from checker.readers.reading import read_design
from checker.readers.remarks import Remarks, merge_alike


def open_project(
    source: SourceFile,
    defaults: SourceFile | None = None,
    catalog: Catalog | None = None,
    libraries: Sequence[Path] = (),
    packs: Sequence[Pack] = (),
    *,
    admitted: bool = False,
) -> Project:
    """Raises InputError with every problem that can be found in one run.

    A stored design was `admitted`: the keys of its site were known when it was taken in.
    """
    reading = read_design(source, defaults, libraries, catalog)
    document = reading.document
    catalog = catalog or load_catalog(
        libraries, [f for pack in packs for f in pack.catalog_folders]
    )
    problems = check_references(document, catalog)
    if not admitted:
        problems += site_problems(document, packs, libraries)
    try:
        design = validate(Design, document)
    except InputError as error:
        raise InputError(_in_file_order([*merge_alike(error.problems), *problems])) from None
    if problems:
        raise InputError(_in_file_order(problems))
    remarks = Remarks(list(reading.notes))
    for note in input_notes(document, packs, libraries):
        remarks.caution(note.place, note.cause)
    name = design.name or PurePath(source.name).stem
    hashes = source.sha256, defaults.sha256 if defaults else None
    unread = reading.unread
    if design.unread:
        words = Message("reading.left_behind", names=quote(design.unread))
        unread += (Unread("column", design.unread, document.locate(("unread",)), words),)
    try:
        project = build_project(
            design, catalog, document, tuple(remarks.notes), name, *hashes, unread
        )
    except InputError as error:
        raise InputError(merge_alike(error.problems)) from None
    return replace(project, defaulted=reading.defaulted, origin=reading.origin)


def _in_file_order(problems: list[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda problem: (problem.place.file or "", problem.place.line or 0))
