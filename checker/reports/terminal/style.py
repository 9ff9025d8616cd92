"""How text is set in a terminal."""

import shutil
import textwrap
from collections.abc import Iterator
from typing import Any

import typer

from checker.common.problems import printable

Json = dict[str, Any]

_COLOURS = {"fail": "red", "error": "red", "pass": "green"}


def wrapped(words: str, indent: str) -> list[str]:
    width = min(shutil.get_terminal_size((100, 24)).columns, 120)
    hanging = " " * len(indent)
    return textwrap.wrap(
        printable(words),
        width,
        initial_indent=indent,
        subsequent_indent=hanging,
        break_on_hyphens=False,
    )


def bold(words: str, status: str | None = None) -> str:
    colour = status and _COLOURS.get(status, "yellow")
    return typer.style(printable(words), bold=True, fg=colour)


def faint(words: str) -> str:
    return typer.style(printable(words), dim=True)


def section(title: str, entries: list[str]) -> Iterator[str]:
    if entries:
        yield from ("", bold(title))
    for entry in entries:
        yield from wrapped(entry, "  - ")
