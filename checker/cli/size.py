"""`apoyo size`: proposes the cheapest changes with which a design passes."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli import options
from checker.cli.outputs import (
    DESIGN_SUFFIXES,
    check_output_name,
    describe_marks,
    design_bytes,
    suffix_of,
    write_output,
)
from checker.cli.progress import showing_progress
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message
from checker.common.source_file import SourceFile
from checker.design.change_kinds import ChangeKind

if TYPE_CHECKING:
    from checker.design.model import Design


def register(app: typer.Typer) -> None:
    """Adds `size` to the program."""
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
    without: Annotated[
        list[ChangeKind] | None,
        typer.Option(help="A kind of change that may not be proposed. Repeatable."),
    ] = None,
    lang: options.LangOption = options.Lang.es,
    library: options.LibraryOption = None,
) -> None:
    """Find the cheapest changes that pass. Exits as `check` would on the mended design."""
    import orjson

    from checker.answers import sizing
    from checker.cli.inputs import open_inputs
    from checker.reports.terminal.sizing import sizing_lines
    from checker.verdicts.status import EXIT_STATUS

    with refusing_bad_input(lang), showing_progress(lang) as progress:

        def count_checks(checks: int) -> None:
            progress.stage = Message("cli.stage_sizing", n=checks)

        check_output_name(output, DESIGN_SUFFIXES, design, defaults)
        inputs = open_inputs(design, defaults, pack, library)
        proposal = sizing.size(inputs.project, inputs.packs, count_checks, without=without or ())
        if output and suffix_of(output) == "xlsx":
            _write_workbook(proposal.design, design, defaults, library or (), output, lang)
        elif output:
            write_output(output, design_bytes(proposal.design, suffix_of(output)))
    document = proposal.to_json(lang.code)
    if output_format is options.Format.json:
        typer.echo(orjson.dumps(document))
    else:
        typer.echo("\n".join(sizing_lines(document, lang.code)))
    raise typer.Exit(EXIT_STATUS[proposal.status])


def _write_workbook(
    sized: "Design",
    original: Path,
    defaults: Path | None,
    libraries: Sequence[Path],
    output: Path,
    lang: options.Lang,
) -> None:
    """Writes the sized design as `convert` would, with what is left to settle marked."""
    from checker.reports.design_workbook.converting import revised_workbook

    defaults_file = SourceFile.read(defaults) if defaults else None
    workbook = revised_workbook(sized, SourceFile.read(original), defaults_file, libraries)
    write_output(output, workbook.content)
    if workbook.marked_cells:
        typer.echo(describe_marks(workbook.marked_cells)(lang.code), err=True)
