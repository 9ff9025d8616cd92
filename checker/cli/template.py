"""`apoyo template`: writes a file for the user to fill in, and checks nothing."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import Lang, LangOption, LibraryOption
from checker.cli.outputs import check_output_name, save_output, suffix_of
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile


def register(app: typer.Typer) -> None:
    """Adds `template` to the program."""
    app.command()(template)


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
        save_output(output, content, lang.code)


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
