"""`apoyo convert`: rewrites a design in another format, and checks nothing."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import DefaultsOption, DesignArgument, Lang, LangOption, LibraryOption
from checker.cli.outputs import (
    DESIGN_SUFFIXES,
    check_output_name,
    describe_marks,
    design_bytes,
    save_output,
    suffix_of,
)
from checker.cli.refusal import refusing_bad_input
from checker.common.problems import Problem
from checker.common.source_file import SourceFile
from checker.common.unread import Unread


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
    with refusing_bad_input(lang):
        check_output_name(output, DESIGN_SUFFIXES, design, defaults)
        source = SourceFile.read(design)
        defaults_file = SourceFile.read(defaults) if defaults else None
        if output and suffix_of(output) == "xlsx":
            _write_workbook(source, defaults_file, library or (), output, lang)
        else:
            _write_document(source, defaults_file, library or (), output, lang)


def _write_document(
    source: SourceFile,
    defaults: SourceFile | None,
    libraries: Sequence[Path],
    output: Path | None,
    lang: Lang,
) -> None:
    """Writes YAML or JSON, which can only hold a valid design."""
    from checker.catalog.loading import load_catalog
    from checker.common.validation import validate
    from checker.design.model import Design
    from checker.readers.opening import with_unknown_names_in_doubt
    from checker.readers.reading import read_design

    reading = read_design(source, defaults, libraries)
    reading = with_unknown_names_in_doubt(reading, load_catalog(libraries))
    _print_remarks(reading.unread, reading.notes, lang)
    understood = validate(Design, reading.document).with_unread(reading.unread)
    content = design_bytes(understood, suffix_of(output))
    if output:
        save_output(output, content, lang.code)
    else:
        typer.echo(content, nl=False)


def _write_workbook(
    source: SourceFile,
    defaults: SourceFile | None,
    libraries: Sequence[Path],
    output: Path,
    lang: Lang,
) -> None:
    """Writes whatever was understood, with the rest marked for the user to finish."""
    from checker.reports.design_workbook.converting import converted_workbook

    conversion = converted_workbook(source, defaults, libraries)
    _print_remarks(conversion.unread, conversion.remarks, lang)
    save_output(output, conversion.workbook.content, lang.code)
    typer.echo(describe_marks(conversion.workbook.marked_cells)(lang.code), err=True)


def _print_remarks(unread: Sequence[Unread], notes: Sequence[Problem], lang: Lang) -> None:
    """Says on standard error what was not read, and then how the rest was read."""
    for part in unread:
        if not part.ignored:
            typer.echo(Problem(part.place, part.words, "warning").describe(lang.code), err=True)
    for note in notes:
        typer.echo(note.describe(lang.code), err=True)
