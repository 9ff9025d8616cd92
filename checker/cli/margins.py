"""`apoyo margins`: finds the verdicts that would flip if an assumed figure were different."""

import typer

from checker.cli import options
from checker.cli.refusal import refusing_bad_input


def register(app: typer.Typer) -> None:
    """Adds `margins` to the program."""
    app.command()(margins)


def margins(
    design: options.DesignArgument,
    pack: options.PacksOption,
    defaults: options.DefaultsOption = None,
    output_format: options.FormatOption = options.Format.text,
    lang: options.LangOption = options.Lang.es,
    library: options.LibraryOption = None,
) -> None:
    """Find the verdicts that an assumed figure could flip, and the data worth asking for."""
    import orjson

    from checker.answers.margins import find_margins
    from checker.cli.inputs import open_inputs
    from checker.reports.terminal.margins import margin_lines
    from checker.verdicts.evaluation import evaluate
    from checker.verdicts.result import Result

    with refusing_bad_input(lang):
        inputs = open_inputs(design, defaults, pack, library)
        reports = tuple(evaluate(inputs.project, loaded) for loaded in inputs.packs)
    document = find_margins(Result(inputs.project, reports)).to_json(lang.code)
    if output_format is options.Format.json:
        typer.echo(orjson.dumps(document))
    else:
        typer.echo("\n".join(margin_lines(document, lang.code)))
