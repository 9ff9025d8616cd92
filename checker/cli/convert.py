"""`apoyo convert` and `apoyo template`: the commands that write a design and check nothing.

`convert` rewrites a design in another format. `template` writes a file for the user to fill in.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.options import DefaultsOption, DesignArgument, Lang, LangOption, LibraryOption
from checker.cli.outputs import (
    DESIGN_SUFFIXES,
    check_output_name,
    design_bytes,
    suffix_of,
    write_output,
)
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, printable
from checker.common.source_file import SourceFile

if TYPE_CHECKING:
    from checker.readers.reading import Reading


def register(app: typer.Typer) -> None:
    """Adds `convert` and `template` to the program."""
    app.command()(convert)
    app.command()(template)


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
            _save(output, content, lang)
        else:
            typer.echo(content, nl=False)


def template(
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="plantilla.xlsx unless told; .yaml for a design."),
    ] = None,
    table: Annotated[
        Path | None, typer.Option("--for", help="A table or map: write the defaults that it lacks.")
    ] = None,
    library: LibraryOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Write a blank workbook, a commented design, or a table's defaults, to fill in."""
    libraries = library or []
    with refusing_bad_input(lang):
        if table:
            output = output or Path("defaults.yaml")
            _check_template_name(output, ("yaml", "yml"))
            content = _defaults_template(table, libraries, lang)
        else:
            output = output or Path("plantilla.xlsx")
            _check_template_name(output, ("xlsx", "yaml", "yml"))
            content = _design_template(suffix_of(output), libraries, lang)
        _save(output, content, lang)


def _print_notes(reading: "Reading", lang: Lang) -> None:
    """Says on standard error what was not read, and then how the rest was read."""
    for unread in reading.unread:
        if not unread.ignored:
            warning = Problem(unread.place, unread.words, "warning")
            typer.echo(warning.describe(lang.code), err=True)
    for note in reading.notes:
        typer.echo(note.describe(lang.code), err=True)


def _check_template_name(output: Path, known_suffixes: Sequence[str]) -> None:
    check_output_name(output, known_suffixes)
    # The file may be the template of last week, filled in.
    if output.is_file() and output.stat().st_size > 0:
        raise InputError.at(Place(str(output)), Message("cli.output_exists"))


def _defaults_template(table: Path, libraries: Sequence[Path], lang: Lang) -> bytes:
    """A defaults file with a blank for each thing that the table does not say."""
    from checker.readers.defaults_template import template_lines
    from checker.readers.reading import read_design

    reading = read_design(SourceFile.read(table), None, libraries)
    return "".join(f"{line(lang.code)}\n" for line in template_lines(reading)).encode()


def _design_template(suffix: str, libraries: Sequence[Path], lang: Lang) -> bytes:
    """A blank workbook or a commented YAML design. Both ask for the site data that packs need."""
    from checker.catalog.loading import load_catalog
    from checker.design.writing import template_yaml
    from checker.packs.site_fields import known_packs, site_fields, site_template_lines
    from checker.reports.design_workbook.writing import blank_workbook

    if suffix == "xlsx":
        return blank_workbook(load_catalog(libraries), site_fields(known_packs(libraries)))
    return template_yaml(lang.code, site_template_lines(known_packs(libraries), lang.code))


def _save(output: Path, content: bytes, lang: Lang) -> None:
    write_output(output, content)
    typer.echo(printable(Message("cli.file_written", path=output)(lang.code)), err=True)
