"""How text is wrapped and coloured in a terminal.

Each function here spells out control characters, so that a name in a user's file cannot drive the
terminal. Columns are lined up by `checker.common.terminal_table`.
"""

import shutil
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import typer

from checker.common.problems import printable
from checker.network.doubts import is_doubt_field

Json = dict[str, Any]

_STATUS_COLOURS = {"fail": "red", "error": "red", "pass": "green"}
_OTHER_STATUS_COLOUR = "yellow"

_SIZE_WITH_NO_TERMINAL = (100, 24)
_MAX_WIDTH = 120


def wrapped(words: str, indent: str) -> list[str]:
    """Lines that fit the terminal. The first starts with `indent`, and the rest hang under it."""
    width = min(shutil.get_terminal_size(_SIZE_WITH_NO_TERMINAL).columns, _MAX_WIDTH)
    return textwrap.wrap(
        printable(words),
        width,
        initial_indent=indent,
        subsequent_indent=" " * len(indent),
        break_on_hyphens=False,
    )


def bold(words: str, status: str | None = None) -> str:
    """The words in bold and, if a verdict's status is given, in its colour."""
    if not status:
        return typer.style(printable(words), bold=True)
    colour = _STATUS_COLOURS.get(status, _OTHER_STATUS_COLOUR)
    return typer.style(printable(words), bold=True, fg=colour)


def faint(words: str) -> str:
    """The words dimmed, for what a reader may skip."""
    return typer.style(printable(words), dim=True)


def section(title: str, entries: Sequence[str]) -> Iterator[str]:
    """A blank line, a title and a bulleted list; or nothing, if there are no entries."""
    if not entries:
        return
    yield ""
    yield bold(title)
    for entry in entries:
        yield from wrapped(entry, "  - ")


def missing_lines(titles: Mapping[str, str]) -> list[str]:
    """A line for each missing field, with its key. A doubt has no key that a user would write."""
    return [title if is_doubt_field(key) else f"{key}: {title}" for key, title in titles.items()]
