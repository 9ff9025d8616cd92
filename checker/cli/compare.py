"""`apoyo compare`: one design under several packs, or against an earlier revision."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli import options
from checker.cli.progress import evaluate_telling, showing_progress
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message


def register(app: typer.Typer) -> None:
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

    from checker.answers.comparison import compare_revisions
    from checker.cli.inputs import open_design, open_inputs, stop_for_a_site
    from checker.packs.loading import list_packs
    from checker.reports.json_comparison import comparison_json
    from checker.reports.json_result import result_json
    from checker.reports.terminal.comparison import MOST_EXPLAINED, comparison_lines
    from checker.reports.terminal.revisions import revision_lines
    from checker.verdicts.status import EXIT_STATUS

    as_json = output_format is options.Format.json
    with refusing_bad_input(lang), showing_progress(lang) as tell:
        names = pack or [one.id for one in list_packs(library or ()) if one.operator]
        project, packs = open_inputs(design, defaults, names, library)
        if not (as_json or everything):
            stop_for_a_site(project, design, defaults, library, lang.code)
        projects = [open_design(against, defaults, library, packs)] if against else []
        projects.append(project)
        results = [evaluate_telling(one, packs, tell) for one in projects]
        if against:
            stored = (orjson.loads(result_json(result, lang.code)) for result in results)
            document = compare_revisions(*stored)
            lines = revision_lines(document, lang.code, everything=everything)
        else:
            tell(Message("cli.comparing"))
            explained = None if everything or as_json else MOST_EXPLAINED
            document = comparison_json(results[0], lang.code, explained)
            lines = comparison_lines(document, lang.code)
    typer.echo(orjson.dumps(document) if as_json else "\n".join(lines))
    raise typer.Exit(EXIT_STATUS[results[-1].status])
