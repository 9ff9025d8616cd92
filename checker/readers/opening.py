"""From a user's files to a project: read, validated and laid out."""

from collections.abc import Sequence
from pathlib import Path, PurePath

from checker.catalog.catalog import Catalog
from checker.catalog.loading import load_catalog
from checker.catalog.references import check_references
from checker.common.problems import InputError, Problem
from checker.common.source import SourceFile
from checker.common.validation import validate
from checker.design.model import Design
from checker.network.project import Project, laid_out
from checker.readers.reading import read_design


def open_project(
    source: SourceFile,
    defaults: SourceFile | None = None,
    catalog: Catalog | None = None,
    libraries: Sequence[Path] = (),
) -> Project:
    """Raises InputError with every problem that can be found in one run."""
    reading = read_design(source, defaults, libraries)
    catalog = catalog or load_catalog(libraries)
    problems = check_references(reading.document, catalog)
    try:
        design = validate(Design, reading.document)
    except InputError as error:
        raise InputError(_in_file_order([*error.problems, *problems])) from None
    if problems:
        raise InputError(_in_file_order(problems))
    name = design.name or PurePath(source.name).stem
    defaults_sha256 = defaults.sha256 if defaults else None
    return laid_out(
        design,
        catalog,
        reading.document,
        reading.notes,
        name,
        source.sha256,
        defaults_sha256,
        reading.unread,
        reading.defaulted,
    )


def _in_file_order(problems: list[Problem]) -> list[Problem]:
    return sorted(problems, key=lambda problem: (problem.place.file or "", problem.place.line or 0))
