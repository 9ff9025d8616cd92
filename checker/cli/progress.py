"""Says on standard error what a command is doing, once it has kept the user waiting."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

import typer

from checker.cli.options import Lang
from checker.common.language import Text
from checker.common.messages import Message
from checker.common.problems import printable

if TYPE_CHECKING:
    from checker.network.project import Project
    from checker.packs.pack import Pack
    from checker.verdicts.result import Result

QUIET_S = 2.0
"""The time between two looks at what the command is doing."""


class CommandProgress:
    """The stage that a command is at. Every command starts by reading the design."""

    def __init__(self) -> None:
        self.stage: Text = Message("cli.stage_reading")


@contextmanager
def showing_progress(lang: Lang) -> Iterator[CommandProgress]:
    """Watches a command from another thread, and prints each new stage that it finds.

    A stage that passes between two looks is never shown, so a quick command prints nothing.
    """
    progress = CommandProgress()
    finished = threading.Event()
    watcher = threading.Thread(target=_print_stages, args=(progress, finished, lang), daemon=True)
    watcher.start()
    try:
        yield progress
    finally:
        finished.set()
        watcher.join()


def evaluate_with_progress(
    project: "Project", packs: Sequence["Pack"], progress: CommandProgress
) -> "Result":
    """Checks a project under each pack, and makes each check a stage of the command."""
    from checker.verdicts.evaluation import evaluate
    from checker.verdicts.result import Result

    reports = []
    for number, pack in enumerate(packs, start=1):
        progress.stage = Message("cli.stage_checking", pack=pack.id, n=number, total=len(packs))
        reports.append(evaluate(project, pack))
    return Result(project, tuple(reports))


def _print_stages(progress: CommandProgress, finished: threading.Event, lang: Lang) -> None:
    shown = None
    while not finished.wait(QUIET_S):
        stage = progress.stage
        if stage != shown:
            shown = stage
            typer.echo(printable(f"{stage(lang.code)}…"), err=True)
