"""The entry point. Each module named here adds its commands with `register(app)`."""

import atexit
import gc
import io
import os
import sys

import typer

from checker.cli import (
    catalog,
    check,
    compare,
    convert,
    explain,
    margins,
    packs,
    service,
    size,
    users,
)

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


@app.callback()
def _root() -> None:
    """Checks the mechanical design of overhead distribution lines against operators' norms."""


for _commands in (check, explain, compare, size, margins, convert, catalog, packs, service, users):
    _commands.register(app)


def main() -> None:
    _tune_process()
    _write_any_character()
    app()


def _write_any_character() -> None:
    """Windows gives a redirected stream an encoding that has neither Greek letters nor arrows."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def _tune_process() -> None:
    # The matrices are tiny, so a pool of BLAS threads only costs start-up and fights the workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Otherwise pydantic reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # A run makes millions of small objects and few cycles: look for them seldom, and not at exit.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
