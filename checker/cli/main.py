"""The entry point of the `apoyo` command.

To add a command, write a module with a `register(app)` function and list it in `_COMMAND_MODULES`.
"""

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
    template,
    users,
)

# In the order of `apoyo --help`.
_COMMAND_MODULES = (
    check,
    explain,
    compare,
    size,
    margins,
    convert,
    template,
    catalog,
    packs,
    service,
    users,
)

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


@app.callback()
def _root() -> None:
    """Checks the mechanical design of overhead distribution lines against operators' norms."""


for _module in _COMMAND_MODULES:
    _module.register(app)


def main() -> None:
    """Runs the command that the process's arguments name."""
    _tune_process()
    _allow_any_character_in_output()
    app()


def _allow_any_character_in_output() -> None:
    """Windows gives a redirected stream an encoding that has neither Greek letters nor arrows."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def _tune_process() -> None:
    """Settings that make a run faster. They must be made before numpy and pydantic are loaded."""
    # The matrices are tiny, so a pool of BLAS threads only costs start-up and fights the workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Otherwise pydantic reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # A run makes millions of small objects and few cycles: look for them seldom, and not at exit.
    gc.set_threshold(200_000)
    if sys.argv[1:2] == ["check"]:
        gc.set_threshold(5_000_000)  # It needs nearly all that it makes until it ends.
    atexit.register(gc.freeze)
    # Once glibc has freed a large block, it reuses the memory of arrays up to that size. Until then
    # it gives each back to the system, which must clear it again for the next.
    bytes(30_000_000)
