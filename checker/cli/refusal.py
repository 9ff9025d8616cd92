"""How a command ends when its input is wrong: it prints the problems, and exits with 2."""

from collections.abc import Iterator
from contextlib import contextmanager

import typer

from checker.cli.options import Lang
from checker.common.problems import InputError

_EXIT_BAD_INPUT = 2


@contextmanager
def refusing_bad_input(lang: Lang) -> Iterator[None]:
    """Turns an InputError into its causes on standard error, in place of a traceback."""
    try:
        yield
    except InputError as error:
        typer.echo(error.describe(lang.code), err=True)
        raise typer.Exit(_EXIT_BAD_INPUT) from None
