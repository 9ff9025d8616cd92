"""Opens the design and the packs that a command was given."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import typer

from checker.common.language import Language
from checker.common.problems import InputError, Problem
from checker.common.source_file import SourceFile
from checker.network.project import Project
from checker.packs.loading import load_pack
from checker.packs.pack import Pack
from checker.readers.defaults_template import missing_site_problems
from checker.readers.opening import project_from
from checker.readers.reading import Reading, read_design
from checker.verdicts.status import EXIT_STATUS


@dataclass(frozen=True)
class CommandInputs:
    """A design that is ready to be checked, and the packs to check it under."""

    reading: Reading
    project: Project
    packs: list[Pack]


def open_inputs(
    design: Path, defaults: Path | None, pack_names: Sequence[str], libraries: Sequence[Path] | None
) -> CommandInputs:
    """Opens them all. One InputError tells the problems of the packs and of the design together."""
    packs: list[Pack] = []
    problems: list[Problem] = []
    for name in pack_names:
        try:
            packs.append(load_pack(name, libraries or ()))
        except InputError as error:
            problems += error.problems
    try:
        inputs = open_design(design, defaults, packs, libraries)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    if problems:
        raise InputError(problems)
    return inputs


def open_design(
    design: Path, defaults: Path | None, packs: list[Pack], libraries: Sequence[Path] | None
) -> CommandInputs:
    """Opens a design for packs that are loaded already.

    If a table is refused and also lacks a site, the error says both, to save the user a run.
    """
    source = SourceFile.read(design)
    defaults_file = SourceFile.read(defaults) if defaults else None
    reading = read_design(source, defaults_file, libraries or ())
    try:
        project = project_from(reading, libraries=libraries or (), packs=packs)
    except InputError as error:
        site_request = missing_site_problems(reading, source.name)
        raise InputError([*error.problems, *site_request]) from None
    return CommandInputs(reading, project, packs)


def exit_if_site_is_missing(inputs: CommandInputs, language: Language) -> None:
    """Asks for the site and ends the command, if the design is a table that has none.

    Such a table lacks data for nearly every verdict, so listing the verdicts would not help.
    """
    if inputs.project.design.site.model_fields_set:
        return
    site_request = missing_site_problems(inputs.reading, inputs.reading.source.name)
    if site_request:
        typer.echo(InputError(site_request).describe(language))
        raise typer.Exit(EXIT_STATUS["incomplete"])
