"""Opens what a command was given."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

import typer

from checker.common.language import Language
from checker.common.problems import InputError, Problem
from checker.common.source_file import SourceFile
from checker.network.project import Project
from checker.packs.loading import load_pack
from checker.packs.pack import Pack
from checker.readers.defaults_template import missing_site_problems
from checker.readers.opening import open_project
from checker.readers.reading import read_design
from checker.verdicts.status import EXIT_STATUS

T = TypeVar("T")


def open_inputs(
    design: Path, defaults: Path | None, packs: Sequence[str], libraries: Sequence[Path] | None
) -> tuple[Project, list[Pack]]:
    """Raises one InputError for the faults of the packs and of the design together."""
    problems: list[Problem] = []

    def attempt(read: Callable[[], T]) -> list[T]:
        try:
            return [read()]
        except InputError as error:
            problems.extend(error.problems)
            return []

    loaded = [pack for name in packs for pack in attempt(partial(load_pack, name, libraries or ()))]
    projects = attempt(lambda: open_design(design, defaults, libraries, loaded))
    if problems:
        raise InputError(problems)
    return projects[0], loaded


def open_design(
    design: Path,
    defaults: Path | None,
    libraries: Sequence[Path] | None,
    packs: Sequence[Pack] = (),
) -> Project:
    sources = SourceFile.read(design), SourceFile.read(defaults) if defaults else None
    try:
        return open_project(*sources, libraries=libraries or (), packs=packs)
    except InputError as error:
        raise InputError([*error.problems, *_site_wanted(design, defaults, libraries)]) from None


def stop_for_a_site(
    project: Project,
    design: Path,
    defaults: Path | None,
    libraries: Sequence[Path] | None,
    language: Language,
) -> None:
    """A table with no site lacks data for nearly every verdict, so only that is said."""
    if not project.design.site.model_fields_set and (
        wanted := _site_wanted(design, defaults, libraries)
    ):
        typer.echo(InputError(wanted).describe(language))
        raise typer.Exit(EXIT_STATUS["incomplete"])


def _site_wanted(
    design: Path, defaults: Path | None, libraries: Sequence[Path] | None
) -> list[Problem]:
    if design.suffix.lower() in (".yaml", ".yml"):
        return []
    try:
        sources = SourceFile.read(design), SourceFile.read(defaults) if defaults else None
        return missing_site_problems(read_design(*sources, libraries or ()), str(design))
    except InputError:
        return []
