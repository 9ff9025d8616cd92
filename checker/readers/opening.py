"""Turns a user's files into a project, which is what the engine checks.

`reading.py` gives a tree that may hold anything. Here that tree is validated, its names are
looked up in the catalog, and the design is laid out as a network.
"""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PurePath

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.catalog.references import check_references, with_own_items
from checker.common.document import Document
from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, Problem, quote
from checker.common.source_file import SourceFile
from checker.common.unread import Unread
from checker.common.validation import validate
from checker.design.model import Design
from checker.design.site import MapOrigin
from checker.network.project import Project, build_project
from checker.packs.declared_states import unknown_states
from checker.packs.pack import Pack
from checker.packs.site_fields import site_problems
from checker.packs.unused_inputs import input_notes
from checker.readers.doubts import doubt_unknown_names
from checker.readers.lacking import with_lacking_values_in_doubt
from checker.readers.located_tree import Node
from checker.readers.reading import Reading, read_design
from checker.readers.remarks import Remarks, merge_alike
from checker.readers.unknown_spans import with_unknown_spans_in_doubt

_MOST_NAMES_WARNED_OF = 3
"""With more unknown names, each gets only a note, since the findings quote them too."""


def open_project(
    source: SourceFile,
    defaults: SourceFile | None = None,
    catalog: Catalog | None = None,
    libraries: Sequence[Path] = (),
    packs: Sequence[Pack] = (),
    *,
    is_stored: bool = False,
) -> Project:
    """The project in a file. It raises InputError with every problem that one run can find.

    If it `is_stored`, the keys of its site were known when it was taken in, so they are not
    questioned again.
    """
    reading = read_design(source, defaults, libraries, catalog)
    return project_from(reading, catalog, libraries, packs, is_stored=is_stored)


def project_from(
    reading: Reading,
    catalog: Catalog | None = None,
    libraries: Sequence[Path] = (),
    packs: Sequence[Pack] = (),
    *,
    is_stored: bool = False,
) -> Project:
    """The same as `open_project`, for a file that has been read already."""
    if reading.problems:
        raise InputError(reading.problems)
    if catalog is None:
        catalog = catalog_for(libraries, packs)
    reading = with_unknown_names_in_doubt(reading, catalog)
    if reading.plan.tables:
        with_own = with_own_items(catalog, reading.document.tree)
        if reading.is_map:
            reading = with_lacking_values_in_doubt(reading, with_own)
        reading = with_unknown_spans_in_doubt(reading, with_own)
    document = reading.document
    problems = check_references(document, catalog)
    if not is_stored:
        problems += site_problems(document, packs, libraries)
        problems += unknown_states(document, packs, libraries)
    design = _valid_design(document, problems)
    notes = _notes_with_unused_inputs(reading, packs, libraries)
    return _lay_out(design, reading, catalog, notes)


def with_unknown_names_in_doubt(reading: Reading, catalog: Catalog) -> Reading:
    """The reading of a table or a map, with each name that the catalog lacks turned into a doubt.

    The reading's own tree is changed. That of a YAML or JSON design is left as it is.
    """
    tree = reading.document.tree
    if not (reading.plan.tables and isinstance(tree, Node)):
        return reading
    remarks = Remarks(list(reading.notes))
    unknown_names = doubt_unknown_names(tree, with_own_items(catalog, tree))
    record = remarks.warn if len(unknown_names) <= _MOST_NAMES_WARNED_OF else remarks.note
    for unknown in unknown_names:
        record(unknown.place, unknown.cause)
    return replace(reading, notes=tuple(remarks.notes))


def catalog_for(libraries: Sequence[Path], packs: Sequence[Pack]) -> Catalog:
    """The shipped catalog, with the materials that the libraries and the packs add."""
    pack_folders: list[Path] = []
    for pack in packs:
        pack_folders += pack.catalog_folders
    return load_catalog(libraries, pack_folders)


def _valid_design(document: Document, earlier_problems: list[Problem]) -> Design:
    """The design, unless it has problems. Its own are raised together with the earlier ones."""
    try:
        design = validate(Design, document)
    except InputError as error:
        problems = [*merge_alike(error.problems), *earlier_problems]
        raise InputError(_in_file_order(problems)) from None
    if earlier_problems:
        raise InputError(_in_file_order(earlier_problems))
    return design


def _notes_with_unused_inputs(
    reading: Reading, packs: Sequence[Pack], libraries: Sequence[Path]
) -> tuple[Problem, ...]:
    """The reader's notes, and a warning for each thing that the design says and no pack uses."""
    remarks = Remarks(list(reading.notes))
    for note in input_notes(reading.document, packs, libraries):
        remarks.warn(note.place, note.cause)
    return tuple(remarks.notes)


def _lay_out(
    design: Design, reading: Reading, catalog: Catalog, notes: tuple[Problem, ...]
) -> Project:
    """Builds the network. That may find more problems, such as a route that cannot be drawn."""
    name = design.name or PurePath(reading.source.name).stem
    defaults_sha256 = reading.defaults.sha256 if reading.defaults else None
    try:
        project = build_project(
            design,
            catalog,
            reading.document,
            notes,
            name,
            reading.source.sha256,
            defaults_sha256,
            _all_unread(design, reading),
        )
    except InputError as error:
        raise InputError(merge_alike(error.problems)) from None
    origin = reading.origin or _stated_origin(design, reading)
    return replace(project, defaulted=reading.defaulted, origin=origin)


def _stated_origin(design: Design, reading: Reading) -> MapOrigin | None:
    """The design's own `origin`. Raises InputError if it names an unknown coordinate system."""
    if design.origin and design.origin.system:
        from checker.readers.maps.coordinate_systems import system_named  # pyproj is slow.

        try:
            system_named(design.origin.system)
        except CauseError as error:
            problem = reading.document.problem(("origin", "system"), error.cause)
            raise InputError([problem]) from None
    return design.origin


def _all_unread(design: Design, reading: Reading) -> tuple[Unread, ...]:
    """What was not read of this file, nor of the file that it was converted from."""
    if not design.unread:
        return reading.unread
    place = reading.document.locate(("unread",))
    words = Message("reading.unread_in_original", names=quote(design.unread))
    return (*reading.unread, Unread("column", design.unread, place, words))


def _in_file_order(problems: list[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda problem: (problem.place.file or "", problem.place.line or 0))
