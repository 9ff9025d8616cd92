"""`apoyo check`: verdicts, in this process."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from checker.cli import options
from checker.cli.outputs import output_suffix, write_output
from checker.cli.progress import evaluate_telling, showing_progress
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message


def register(app: typer.Typer) -> None:
    app.command()(check)


def check(
    design: options.DesignArgument,
    pack: options.PacksOption,
    defaults: options.DefaultsOption = None,
    output_format: options.FormatOption = options.Format.text,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", help="Write .json, .html, .pdf, .xlsx, .csv, .dxf, .kmz or .geojson."
        ),
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Also the verdicts, assumptions and limits.")
    ] = False,
    lang: options.LangOption = options.Lang.es,
    library: options.LibraryOption = None,
) -> None:
    """Check a design. Exits 0 if it passes, 1 if it fails, 3 if incomplete, 2 on bad input."""
    from checker.cli.inputs import open_inputs, stop_for_a_site
    from checker.reports.formats import MEDIA_TYPES, render
    from checker.reports.json_result import result_chunks, result_digest
    from checker.reports.terminal.result import print_result
    from checker.verdicts.status import EXIT_STATUS

    with refusing_bad_input(lang), showing_progress(lang) as tell:
        suffix = output and output_suffix(output, MEDIA_TYPES, design, defaults)
        project, packs = open_inputs(design, defaults, pack, library)
        if output_format is options.Format.text and not (output or everything):
            stop_for_a_site(project, design, defaults, library, lang.code)
        result = evaluate_telling(project, packs, tell)
        if output and suffix:
            tell(Message("cli.writing", file=output))
            if suffix == "json":
                write_output(output, result_chunks(result, lang.code))
            else:
                write_output(output, render(result, suffix, lang.code))
    if output_format is options.Format.text:
        print_result(result_digest(result, lang.code), lang.code, everything=everything)
    elif suffix != "json":
        sys.stdout.buffer.writelines(result_chunks(result, lang.code))
    raise typer.Exit(EXIT_STATUS[result.status])
