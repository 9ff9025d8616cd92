"""`apoyo submit`: has a running service check a design, and prints what `check` would."""

import json
import sys
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from checker.cli.options import (
    DefaultsOption,
    DesignArgument,
    Format,
    FormatOption,
    Lang,
    LangOption,
)
from checker.cli.outputs import check_output_name, suffix_of, write_output
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message
from checker.common.problems import printable
from checker.common.source_file import SourceFile
from checker.verdicts.status import EXIT_STATUS

if TYPE_CHECKING:
    from checker.service.client import ApiClient


def submit(
    design: DesignArgument,
    pack: Annotated[
        list[str], typer.Option("--pack", "-p", help="The id of a service's pack. Repeatable.")
    ],
    url: Annotated[
        str, typer.Option(envvar="APOYO_URL", help="The service.")
    ] = "http://127.0.0.1:8000",
    wait: Annotated[
        bool, typer.Option("--wait", help="Wait for the verdicts, and exit as `check` does.")
    ] = False,
    defaults: DefaultsOption = None,
    output_format: FormatOption = Format.text,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Wait, and save a report, as `check -o` does."),
    ] = None,
    revises: Annotated[
        str | None, typer.Option(metavar="ID", help="The submission that this one corrects.")
    ] = None,
    filing_number: Annotated[str | None, typer.Option(help="The operator's own.")] = None,
    token: Annotated[str | None, typer.Option(envvar="APOYO_TOKEN", help="An API token.")] = None,
    lang: LangOption = Lang.es,
) -> None:
    """Send a design to a running service, and print its id or wait for its verdicts."""
    from checker.reports.formats import MEDIA_TYPES
    from checker.service.client import ApiClient

    with refusing_bad_input(lang), closing(ApiClient(url, lang.code, token)) as client:
        check_output_name(output, MEDIA_TYPES, design, defaults)
        defaults_file = SourceFile.read(defaults) if defaults else None
        state = client.submit(SourceFile.read(design), pack, defaults_file, revises, filing_number)
        if not wait and not output:
            _print_receipt(state, output_format)
            return
        state = wait_with_progress(client, state["id"], lang)
        suffix = suffix_of(output)
        if output:
            write_output(output, client.download(state["id"], f"report.{suffix}"))
        # JSON that went to a file is not printed too.
        if output_format is Format.text or suffix != "json":
            show_result(client, state["id"], output_format)
    raise typer.Exit(EXIT_STATUS[state["outcome"]])


def wait_with_progress(client: "ApiClient", submission_id: str, lang: Lang) -> dict[str, Any]:
    """Waits until a submission is checked, saying how far it has got. Returns its final state."""
    printed = set()

    def print_progress(state: dict[str, Any]) -> None:
        line = Message("cli.submission_progress", id=submission_id, **state["progress"])(lang.code)
        if line not in printed:
            printed.add(line)
            typer.echo(printable(line), err=True)

    return client.wait(submission_id, print_progress)


def show_result(client: "ApiClient", submission_id: str, output_format: Format) -> None:
    """Downloads a submission's result, and prints it as `check` does."""
    result = client.download(submission_id, "result")
    if output_format is Format.json:
        sys.stdout.buffer.write(result)
    else:
        from checker.reports.terminal.result import print_result_view
        from checker.reports.view_loading import view_of_json

        print_result_view(view_of_json(json.loads(result)))


def _print_receipt(state: dict[str, Any], output_format: Format) -> None:
    """Prints a new submission's id or, as JSON, its whole state."""
    if output_format is Format.json:
        typer.echo(json.dumps(state))
    else:
        typer.echo(printable(state["id"]))
