"""Says on standard error what a command is doing, once it has kept the user waiting."""

import threading
from collections.abc import Callable, Iterator, Sequence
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

Tell = Callable[[Text], None]

QUIET_S = 2.0


@contextmanager
def showing_progress(lang: Lang) -> Iterator[Tell]:
    """Starts at reading the design. A stage that passes between two looks is never shown."""
    stage: Text = Message("cli.reading")
    finished = threading.Event()

    def tell(next_stage: Text) -> None:
        nonlocal stage
        stage = next_stage

    def show() -> None:
        shown = None
        while not finished.wait(QUIET_S):
            if stage != shown:
                shown = stage
                typer.echo(printable(f"{shown(lang.code)}…"), err=True)

    watcher = threading.Thread(target=show, daemon=True)
    watcher.start()
    try:
        yield tell
    finally:
        finished.set()
        watcher.join()


def evaluate_telling(project: "Project", packs: Sequence["Pack"], tell: Tell) -> "Result":
    from checker.verdicts.evaluation import evaluate
    from checker.verdicts.result import Result

    reports = []
    for number, pack in enumerate(packs, start=1):
        tell(Message("cli.checking", pack=pack.id, n=number, total=len(packs)))
        reports.append(evaluate(project, pack))
    return Result(project, tuple(reports))
