"""`apoyo margins`: the verdicts that an assumed figure could flip."""

import typer

from checker.cli.options import (
    DefaultsOption,
    DesignArgument,
    Format,
    FormatOption,
    Lang,
    LangOption,
    LibraryOption,
    PacksOption,
)
from checker.cli.refusal import refusing_bad_input


def register(app: typer.Typer) -> None:
    app.command()(margins)


def margins(
    design: DesignArgument,
    pack: PacksOption,
    defaults: DefaultsOption = None,
    output_format: FormatOption = Format.text,
    lang: LangOption = Lang.es,
    library: LibraryOption = None,
) -> None:
    """Find the verdicts that an assumed figure could flip, and the data worth asking for."""
    import orjson

    from checker.answers.margins import margins
    from checker.cli.inputs import open_inputs
    from checker.reports.terminal.margins import margin_lines
    from checker.verdicts.evaluation import evaluate
    from checker.verdicts.result import Result

    with refusing_bad_input(lang):
        project, packs = open_inputs(design, defaults, pack, library)
        result = Result(project, tuple(evaluate(project, one) for one in packs))
    document = margins(result).to_json(lang.code)
    if output_format is Format.json:
        typer.echo(orjson.dumps(document))
    else:
        typer.echo("\n".join(margin_lines(document, lang.code)))
