"""`apoyo compare`: compares a design's verdicts between packs, or with an earlier revision."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from checker.cli import options
from checker.cli.progress import evaluate_with_progress, showing_progress
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message

if TYPE_CHECKING:
    from checker.verdicts.result import Result


def register(app: typer.Typer) -> None:
    """Adds `compare` to the program."""
    app.command()(compare)


def compare(
    design: options.DesignArgument,
    pack: Annotated[
        list[str] | None,
        typer.Option("--pack", "-p", help="Repeatable. The operators' packs unless told."),
    ] = None,
    against: Annotated[
        Path | None, typer.Option("--against", help="An earlier revision of the design.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Cut no list short.")] = False,
    defaults: options.DefaultsOption = None,
    output_format: options.FormatOption = options.Format.text,
    lang: options.LangOption = options.Lang.es,
    library: options.LibraryOption = None,
) -> None:
    """Set a design's verdicts side by side, by pack or by revision. Exits as check does."""
    import orjson

    from checker.cli.inputs import exit_if_site_is_missing, open_design, open_inputs
    from checker.reports.json_comparison import comparison_json
    from checker.reports.terminal.comparison import MOST_EXPLAINED, comparison_lines
    from checker.reports.terminal.revisions import revision_lines
    from checker.verdicts.status import EXIT_STATUS

    as_json = output_format is options.Format.json
    is_brief = not as_json and not everything
    with refusing_bad_input(lang), showing_progress(lang) as progress:
        inputs = open_inputs(design, defaults, pack or _operator_pack_ids(library), library)
        if is_brief:
            exit_if_site_is_missing(inputs, lang.code)
        if against:
            earlier = open_design(against, defaults, inputs.packs, library)
            earlier_result = evaluate_with_progress(earlier.project, inputs.packs, progress)
            result = evaluate_with_progress(inputs.project, inputs.packs, progress)
            document = _revision_changes(earlier_result, result, lang)
            lines = revision_lines(document, lang.code, everything=everything)
        else:
            result = evaluate_with_progress(inputs.project, inputs.packs, progress)
            progress.stage = Message("cli.stage_comparing")
            most_explained = MOST_EXPLAINED if is_brief else None
            document = comparison_json(result, lang.code, most_explained)
            lines = comparison_lines(document, lang.code)
    if as_json:
        typer.echo(orjson.dumps(document))
    else:
        typer.echo("\n".join(lines))
    raise typer.Exit(EXIT_STATUS[result.status])


def _operator_pack_ids(libraries: list[Path] | None) -> list[str]:
    from checker.packs.loading import list_packs

    return [pack.id for pack in list_packs(libraries or ()) if pack.operator]


def _revision_changes(earlier: "Result", later: "Result", lang: options.Lang) -> dict[str, Any]:
    """What changed between two results. They are compared as JSON, as the service stores them."""
    import orjson

    from checker.answers.comparison import compare_revisions
    from checker.reports.json_result import result_json

    earlier_json = orjson.loads(result_json(earlier, lang.code))
    later_json = orjson.loads(result_json(later, lang.code))
    return compare_revisions(earlier_json, later_json)
