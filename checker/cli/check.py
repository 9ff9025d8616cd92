"""`apoyo check`: checks a design in this process, prints its findings and writes its report."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli import options
from checker.cli.outputs import check_output_name, suffix_of, write_output
from checker.cli.progress import evaluate_with_progress, showing_progress
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message

if TYPE_CHECKING:
    from checker.verdicts.result import Result


def register(app: typer.Typer) -> None:
    """Adds `check` to the program."""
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
    from checker.cli.inputs import exit_if_site_is_missing, open_inputs, point_to_the_questions
    from checker.reports.formats import MEDIA_TYPES
    from checker.reports.json_result import result_chunks
    from checker.reports.terminal.result import print_result_view
    from checker.reports.view_loading import view_of
    from checker.verdicts.status import EXIT_STATUS

    as_text = output_format is options.Format.text
    with refusing_bad_input(lang), showing_progress(lang) as progress:
        check_output_name(output, MEDIA_TYPES, design, defaults)
        inputs = open_inputs(design, defaults, pack, library)
        if as_text and not output and not everything:
            exit_if_site_is_missing(inputs, lang.code)
        result = evaluate_with_progress(inputs.project, inputs.packs, progress)
        if output:
            progress.stage = Message("cli.stage_writing", file=output)
            _write_report(result, output, lang)
    if as_text:
        print_result_view(view_of(result, lang.code), everything=everything)
        point_to_the_questions(inputs, lang.code)
    elif suffix_of(output) != "json":  # JSON that went to a file is not printed too.
        sys.stdout.buffer.writelines(result_chunks(result, lang.code))
    raise typer.Exit(EXIT_STATUS[result.status])


def _write_report(result: "Result", output: Path, lang: options.Lang) -> None:
    """Writes the result in the format that the file's suffix names."""
    from checker.reports.formats import render
    from checker.reports.json_result import result_chunks

    suffix = suffix_of(output)
    if suffix == "json":
        # In pieces, so that a large result is never in memory whole.
        write_output(output, result_chunks(result, lang.code))
    else:
        write_output(output, render(result, suffix, lang.code))
