"""`apoyo explain`: prints the calculation behind a verdict, step by step."""

from typing import Annotated

import typer

from checker.cli import options
from checker.cli.progress import evaluate_with_progress, showing_progress
from checker.cli.refusal import refusing_bad_input


def register(app: typer.Typer) -> None:
    """Adds `explain` to the program."""
    app.command()(explain)


def explain(
    design: options.DesignArgument,
    element: Annotated[
        str, typer.Argument(metavar="ELEMENT", help="P1, P1/G1, R1/P1-P2 or R1/P1..P4.")
    ],
    pack: Annotated[str, typer.Option("--pack", "-p", help="A pack's id or path.")],
    rule: Annotated[str | None, typer.Option("--rule", "-r", help="Only this rule.")] = None,
    hypothesis: Annotated[
        str | None, typer.Option("--hypothesis", help="Only this hypothesis or state.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Work out every verdict.")] = False,
    full: Annotated[bool, typer.Option("--full", help="The whole chain, from the data.")] = False,
    defaults: options.DefaultsOption = None,
    output_format: options.FormatOption = options.Format.text,
    lang: options.LangOption = options.Lang.es,
    library: options.LibraryOption = None,
) -> None:
    """Show the calculation behind an element's gravest verdict, or another."""
    import orjson

    from checker.answers.explanation.selection import requested_verdicts
    from checker.cli.inputs import open_inputs
    from checker.reports.json_explanation import explanation_json
    from checker.reports.terminal.explanation import explanation_lines

    with refusing_bad_input(lang), showing_progress(lang) as progress:
        inputs = open_inputs(design, defaults, [pack], library)
        report = evaluate_with_progress(inputs.project, inputs.packs, progress).reports[0]
        verdicts = requested_verdicts(report, element, rule, hypothesis)
    if output_format is options.Format.json:
        typer.echo(orjson.dumps(explanation_json(report, lang.code, element, rule, hypothesis)))
    else:
        lines = explanation_lines(report, verdicts, lang.code, every=everything, full=full)
        typer.echo("\n".join(lines))
