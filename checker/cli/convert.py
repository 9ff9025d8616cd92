"""`apoyo convert` and `apoyo template`: designs into and out of workbooks."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import DefaultsOption, DesignArgument, Lang, LangOption, LibraryOption
from checker.cli.outputs import DESIGN_SUFFIXES, design_file, output_suffix, write_output
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message
from checker.common.problems import InputError, Place, Problem, printable
from checker.common.source_file import SourceFile


def register(app: typer.Typer) -> None:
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
    from checker.common.validation import validate
    from checker.design.model import Design
    from checker.readers.reading import read_design

    with refusing_bad_input(lang):
        suffix = output_suffix(output, DESIGN_SUFFIXES, design, defaults) if output else "yaml"
        sources = SourceFile.read(design), SourceFile.read(defaults) if defaults else None
        reading = read_design(*sources, library or ())
        left = (Problem(each.place, each.words) for each in reading.unread if not each.ignored)
        for note in (*left, *reading.notes):
            typer.echo(note.describe(lang.code), err=True)
        understood = validate(Design, reading.document).noting(reading.unread)
        content = design_file(understood, suffix, library)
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
    from checker.catalog.loading import load_catalog
    from checker.design.writing import template_yaml
    from checker.packs.site_fields import known_packs, site_fields, site_template_lines
    from checker.readers.defaults_template import template_lines
    from checker.readers.reading import read_design
    from checker.reports.design_workbook.writing import blank_workbook

    with refusing_bad_input(lang):
        output, libraries = (
            output or Path("defaults.yaml" if table else "plantilla.xlsx"),
            library or (),
        )
        is_yaml = (
            output_suffix(output, ("yaml", "yml") if table else ("xlsx", "yaml", "yml")) != "xlsx"
        )
        # The file may be the template of last week, filled in.
        if output.is_file() and output.stat().st_size:
            raise InputError.at(Place(str(output)), Message("cli.exists"))
        if table:
            lines = template_lines(read_design(SourceFile.read(table), None, libraries))
            content = "".join(f"{line(lang.code)}\n" for line in lines).encode()
        elif is_yaml:
            content = template_yaml(
                lang.code, site_template_lines(known_packs(libraries), lang.code)
            )
        else:
            content = blank_workbook(load_catalog(libraries), site_fields(known_packs(libraries)))
        _save(output, content, lang)


def _save(output: Path, content: bytes, lang: Lang) -> None:
    write_output(output, content)
    typer.echo(printable(Message("cli.written", path=output)(lang.code)), err=True)
