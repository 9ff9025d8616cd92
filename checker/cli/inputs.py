"""Opens the design and the packs that a command was given."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import typer

from checker.common.language import Language
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, printable
from checker.common.source_file import SourceFile
from checker.network.project import Project
from checker.packs.loading import load_pack
from checker.packs.pack import Pack
from checker.readers.opening import catalog_for
from checker.readers.questions.preview import Preview
from checker.readers.reading import DesignReader
from checker.verdicts.status import EXIT_STATUS

_NEEDS_QUOTES = re.compile(r"[^\w./\\:-]")
_NO_TABLE = Message("spreadsheet.no_table").key


@dataclass(frozen=True)
class CommandInputs:
    """A design that is ready to be checked, and the packs to check it under."""

    preview: Preview
    project: Project
    packs: list[Pack]
    template_advice: Message
    """It names the command that writes the questions about this design."""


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
        inputs = open_design(design, defaults, packs, libraries, pack_names)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    if problems:
        raise InputError(problems)
    return inputs


def open_design(
    design: Path,
    defaults: Path | None,
    packs: list[Pack],
    libraries: Sequence[Path] | None,
    pack_names: Sequence[str] = (),
) -> CommandInputs:
    """Opens a design for packs that are loaded already, and that the user gave by these names.

    If a table is refused and also lacks a site, the error says both, to save the user a run.
    """
    libraries = libraries or ()
    source = SourceFile.read(design)
    defaults_file = SourceFile.read(defaults) if defaults else None
    reading = DesignReader(source, defaults_file, libraries).reading
    preview = Preview.of(reading, catalog_for(libraries, packs)).validated(libraries, packs)
    advice = _template_advice(design, defaults, pack_names, libraries)
    if preview.project is not None:
        return CommandInputs(preview, preview.project, packs, advice)

    problems = list(preview.problems)
    if preview.tree is not None:
        problems += _site_request(preview, packs)
    if preview.is_table_or_map or any(problem.code == _NO_TABLE for problem in problems):
        problems.append(Problem(Place(), advice, "note"))
    raise InputError(problems)


def exit_if_site_is_missing(inputs: CommandInputs, language: Language) -> None:
    """Asks for the site and ends the command, if the design is a table that has none.

    Such a table lacks data for nearly every verdict, so listing the verdicts would not help.
    """
    if inputs.project.design.site.model_fields_set:
        return
    site_request = _site_request(inputs.preview, inputs.packs)
    if site_request:
        typer.echo(InputError(site_request).describe(language))
        point_to_the_questions(inputs, language)
        raise typer.Exit(EXIT_STATUS["incomplete"])


def point_to_the_questions(inputs: CommandInputs, language: Language) -> None:
    """Names the command that asks about what was not read, if that keeps a table from passing.

    An unread column or sheet needs no pointer, since its own finding says what to write.
    """
    stopping = {unread.kind for unread in inputs.project.unread if unread.stops_a_pass}
    if stopping & {"value", "layer"} and inputs.preview.is_table_or_map:
        typer.echo(f"\n{printable(inputs.template_advice(language))}")


def _site_request(preview: Preview, packs: Sequence[Pack]) -> list[Problem]:
    if not preview.plan.tables:
        return []
    # Imported here, so that a YAML design never loads the code that reads tables.
    from checker.readers.defaults_template import missing_site_problems

    return missing_site_problems(preview, packs)


def _template_advice(
    design: Path, defaults: Path | None, pack_names: Sequence[str], libraries: Sequence[Path]
) -> Message:
    words = ["apoyo", "template", "--for", str(design)]
    for name in pack_names:
        words += ["--pack", name]
    if defaults:
        words += ["--defaults", str(defaults)]
    for library in libraries:
        words += ["--library", str(library)]
    # Double quotes serve in the shells of both Windows and Unix.
    command = " ".join(f'"{word}"' if _NEEDS_QUOTES.search(word) else word for word in words)
    return Message("questions.see_the_template", command=command)
