"""`apoyo margins`: the verdicts that an assumed figure could flip."""

import typer

from checker.cli import options
from checker.cli.refusal import refusing_bad_input


def register(app: typer.Typer) -> None:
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
        project, packs = open_inputs(design, defaults, pack, library)
        result = Result(project, tuple(evaluate(project, one) for one in packs))
    document = find_margins(result).to_json(lang.code)
    if output_format is options.Format.json:
        typer.echo(orjson.dumps(document))
    else:
        typer.echo("\n".join(margin_lines(document, lang.code)))
