"""The arguments and options that several commands share, as types for their parameters."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from checker.common.language import Language


class Lang(StrEnum):
    """The choices of `--lang`. Typer needs an enum, where the engine takes a plain code."""

    es = "es"
    en = "en"

    @property
    def code(self) -> Language:
        """The language as the engine names it."""
        return "es" if self is Lang.es else "en"


class Format(StrEnum):
    """The choices of `--format`."""

    text = "text"
    json = "json"


DesignArgument = Annotated[
    Path, typer.Argument(metavar="DESIGN", help="A design: YAML, JSON, a spreadsheet or a table.")
]
PacksOption = Annotated[
    list[str],
    typer.Option("--pack", "-p", help="A pack's id or path. Repeatable."),
]
DefaultsOption = Annotated[
    Path | None, typer.Option("--defaults", help="What a bare table lacks: site, route, aliases.")
]
LangOption = Annotated[
    Lang, typer.Option("--lang", envvar="APOYO_LANG", case_sensitive=False, help="Language.")
]
FormatOption = Annotated[
    Format, typer.Option("--format", case_sensitive=False, help="What standard output gets.")
]
LibraryOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--library",
        envvar="APOYO_LIBRARY",
        exists=True,
        file_okay=False,
        help="A folder with your own rules/, catalogs/ and prices.yaml. Repeatable.",
    ),
]
DataOption = Annotated[
    Path | None, typer.Option("--data", help="The service's folder.", show_default="apoyo-data")
]
