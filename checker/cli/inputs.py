"""Opens what a command was given."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

from checker.common.problems import InputError, Problem
from checker.common.source import SourceFile
from checker.network.project import Project
from checker.packs.loading import load_pack
from checker.packs.pack import Pack
from checker.readers.opening import open_project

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
    return open_project(*sources, libraries=libraries or (), packs=packs)
