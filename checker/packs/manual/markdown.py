"""The little Markdown that the reference pages need. A pack's own words never become markup."""

import re
from collections.abc import Iterable, Sequence

from checker.common.language import Text

# The signs that Markdown acts on. An underscore inside a word is not one of them.
_MARKUP = re.compile(r"[\\`*\[\]<>]|(?<!\w)_|_(?!\w)")


def text(words: Text | str | None) -> str:
    """Words in English, on one line, with their markup escaped."""
    if words is None:
        return ""
    plain = words.en if isinstance(words, Text) else words
    return _MARKUP.sub(r"\\\g<0>", " ".join(plain.split()))


def code(words: str | None) -> str:
    """A name or a formula between backticks, on one line."""
    if not words:
        return ""
    plain = " ".join(words.replace("`", "").split())
    return f"`{plain}`"


def codes(names: Iterable[str]) -> str:
    """Several names, each between backticks."""
    return ", ".join(map(code, names))


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A table, or nothing if there are no rows."""
    lines = [_table_row(row) for row in rows]
    if not lines:
        return ""
    rule = "|" + "---|" * len(headings)
    return "\n".join([_table_row(headings), rule, *lines])


def section(heading: str, body: str, introduction: str = "") -> list[str]:
    """The blocks of a section, or none if its body is empty."""
    if not body:
        return []
    return [f"## {heading}", introduction, body]


def _table_row(cells: Sequence[str]) -> str:
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"
