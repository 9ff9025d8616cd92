"""`apoyo convert` and `apoyo template`: designs into and out of workbooks."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import DefaultsOption, DesignArgument, Lang, LangOption, LibraryOption
from checker.cli.outputs import DESIGN_SUFFIXES, design_file, output_suffix, write_output
from checker.cli.refusal import refusing_bad_input
from checker.common.language import Text
from checker.common.problems import InputError, Place, printable
from checker.common.source import SourceFile

_EXISTS = Text("ya existe: bórrelo o elija otro nombre", "exists: delete it or pick another name")
_WRITTEN = Text("escrito {path}", "wrote {path}")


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
        for note in reading.notes:
            typer.echo(note.describe(lang.code), err=True)
        content = design_file(validate(Design, reading.document), suffix, library)
        if output:
            _save(output, content, lang)
        else:
            typer.echo(content, nl=False)


def template(
    output: Annotated[
        Path, typer.Option("--output", "-o", help=".xlsx for a workbook, .yaml for a design.")
    ] = Path("plantilla.xlsx"),
    library: LibraryOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Write a blank workbook, or a commented design, to fill in."""
    from checker.catalog.loading import load_catalog
    from checker.design.writing import template_yaml
    from checker.reports.design_workbook.writing import blank_workbook

    with refusing_bad_input(lang):
        is_yaml = output_suffix(output, ("xlsx", "yaml", "yml")) != "xlsx"
        # The file may be the template of last week, filled in.
        if output.is_file() and output.stat().st_size:
            raise InputError.at(Place(str(output)), _EXISTS)
        content = (
            template_yaml(lang.code) if is_yaml else blank_workbook(load_catalog(library or ()))
        )
        _save(output, content, lang)


def _save(output: Path, content: bytes, lang: Lang) -> None:
    write_output(output, content)
    typer.echo(printable(_WRITTEN.format(path=output)(lang.code)), err=True)
