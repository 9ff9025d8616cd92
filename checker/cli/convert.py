"""`apoyo convert`: rewrites a design in another format, and checks nothing."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.options import DefaultsOption, DesignArgument, Lang, LangOption, LibraryOption
from checker.cli.outputs import (
    DESIGN_SUFFIXES,
    check_output_name,
    design_bytes,
    save_output,
    suffix_of,
)
from checker.cli.refusal import refusing_bad_input
from checker.common.problems import Problem
from checker.common.source_file import SourceFile

if TYPE_CHECKING:
    from checker.readers.reading import Reading


def register(app: typer.Typer) -> None:
    """Adds `convert` to the program."""
    app.command()(convert)


def convert(
    design: DesignArgument,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help=".yaml, .json or .xlsx. Else YAML on standard output."),
    ] = None,
    defaults: DefaultsOption = None,
    library: LibraryOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Write the design that was understood, and say which column was read as what."""
    from checker.catalog.loading import load_catalog
    from checker.common.validation import validate
    from checker.design.model import Design
    from checker.readers.opening import with_unknown_names_in_doubt
    from checker.readers.reading import read_design

    with refusing_bad_input(lang):
        check_output_name(output, DESIGN_SUFFIXES, design, defaults)
        source = SourceFile.read(design)
        defaults_file = SourceFile.read(defaults) if defaults else None
        reading = read_design(source, defaults_file, library or ())
        reading = with_unknown_names_in_doubt(reading, load_catalog(library or ()))
        _print_notes(reading, lang)
        understood = validate(Design, reading.document).with_unread(reading.unread)
        content = design_bytes(understood, suffix_of(output), library)
        if output:
            save_output(output, content, lang.code)
        else:
            typer.echo(content, nl=False)


def _print_notes(reading: "Reading", lang: Lang) -> None:
    """Says on standard error what was not read, and then how the rest was read."""
    for unread in reading.unread:
        if not unread.ignored:
            warning = Problem(unread.place, unread.words, "warning")
            typer.echo(warning.describe(lang.code), err=True)
    for note in reading.notes:
        typer.echo(note.describe(lang.code), err=True)
