"""`apoyo catalog`: lists the materials, or looks one up as a design would name it."""

import json
from typing import Annotated

import typer

from checker.cli.options import Format, FormatOption, Lang, LangOption, LibraryOption
from checker.cli.refusal import refusing_bad_input


def register(app: typer.Typer) -> None:
    """Adds `catalog` to the program."""
    app.command()(catalog)


def catalog(
    kind: Annotated[
        str | None,
        typer.Argument(
            help="conductors, poles, insulators, crossarms, hardware, assemblies, equipment "
            "or wind_regions; their Spanish names too."
        ),
    ] = None,
    name: Annotated[
        list[str] | None, typer.Argument(help="An item, as a design may write it: PH 12/1050 kgf.")
    ] = None,
    output_format: FormatOption = Format.text,
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """List the materials that a design may name, or show one with its source and basis."""
    from checker.catalog import browsing
    from checker.catalog.loading import load_catalog

    with refusing_bad_input(lang):
        found = browsing.select(load_catalog(library or ()), kind, " ".join(name or ()))
    if output_format is Format.json:
        typer.echo(json.dumps(browsing.as_catalog_file(found), indent=2))
    elif kind is None:
        typer.echo(browsing.overview(found, lang.code))
    elif name:
        typer.echo(browsing.details(found, lang.code))
    else:
        typer.echo(browsing.listing(found, lang.code))
