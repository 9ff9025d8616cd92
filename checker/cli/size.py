"""`apoyo size`: the lightest changes that pass."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli import options
from checker.cli.outputs import DESIGN_SUFFIXES, design_file, output_suffix, write_output
from checker.cli.progress import showing_progress
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message


def register(app: typer.Typer) -> None:
    app.command()(size)


def size(
    design: options.DesignArgument,
    pack: options.PacksOption,
    defaults: options.DefaultsOption = None,
    output_format: options.FormatOption = options.Format.text,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Write the mended design: .yaml, .json or .xlsx."),
    ] = None,
    lang: options.LangOption = options.Lang.es,
    library: options.LibraryOption = None,
) -> None:
    """Find the lightest changes that pass. Exits as `check` would on the mended design."""
    import orjson

    from checker.answers import sizing
    from checker.cli.inputs import open_inputs
    from checker.reports.terminal.sizing import sizing_lines
    from checker.verdicts.status import EXIT_STATUS

    with refusing_bad_input(lang), showing_progress(lang) as tell:
        suffix = output and output_suffix(output, DESIGN_SUFFIXES, design, defaults)
        project, packs = open_inputs(design, defaults, pack, library)
        found = sizing.size(project, packs, lambda checks: tell(Message("cli.trying", n=checks)))
        if output and suffix:
            write_output(output, design_file(found.design, suffix, library))
    document = found.to_json(lang.code)
    if output_format is options.Format.json:
        typer.echo(orjson.dumps(document))
    else:
        typer.echo("\n".join(sizing_lines(document, lang.code)))
    raise typer.Exit(EXIT_STATUS[found.status])
