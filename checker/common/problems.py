"""What is wrong with a user's input, or worth noting about it: a place and a cause."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from checker.common.language import Language, Text, verbatim
from checker.common.messages import Message

Severity = Literal["note", "warning", "error"]
"""An error refuses the input. A warning may change a verdict. A note only informs."""

UNKNOWN_CODE = "unknown"
"""The code of a problem that comes from a release that had no codes."""

_LONGEST_QUOTE = 60
_MOST_NAMES = 12


@dataclass(frozen=True)
class Place:
    """Where something stands in a user's file: a line of text, or a cell of a sheet."""

    file: str | None = None
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None
    element: str | None = None

    @property
    def is_in_a_document(self) -> bool:
        """Whether it is in a YAML or JSON file, whose author knows things by their keys."""
        return not self.cell and (self.file or "").lower().endswith((".yaml", ".yml", ".json"))

    def __str__(self) -> str:
        where = self.file or ""
        if self.line is not None:
            where += f":{self.line}"
        if self.sheet or self.cell:
            where += f" [{_join_given('!', self.sheet, self.cell)}]"
        return _join_given(": ", where.strip(), self.element)


@dataclass(frozen=True)
class Problem:
    """An error in a user's input or, with a lower severity, a note on how it was read."""

    place: Place
    cause: Message
    severity: Severity = "error"

    @property
    def code(self) -> str:
        """A name for this kind of problem, which programs may rely on: its message's key."""
        return self.cause.key

    def describe(self, language: Language) -> str:
        """The place and the cause in one line, safe to print."""
        return printable(_join_given(": ", str(self.place), self.cause(language)))


class InputError(Exception):
    """A design, pack, catalog or call that cannot be used, with every problem found in it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    @classmethod
    def at(cls, place: Place, cause: Message) -> "InputError":
        """An error with a single problem."""
        return cls([Problem(place, cause)])

    def describe(self, language: Language) -> str:
        """Every problem, one to a line."""
        return "\n".join(problem.describe(language) for problem in self.problems)

    def __str__(self) -> str:
        return self.describe("en")


class CauseError(ValueError):
    """A bad value, raised by code that does not know where it stands. The caller adds the place."""

    def __init__(self, cause: Message) -> None:
        super().__init__(cause)
        self.cause = cause

    def __str__(self) -> str:
        return self.cause.en


def printable(words: str) -> str:
    """Users' text with control characters spelled out, so that it cannot drive a terminal."""
    if words.isprintable():
        return words
    return "".join(map(_printable_character, words))


def quote(value: object) -> str:
    """A user's value between «», cut short if it is long."""
    words = str(value)
    if len(words) > _LONGEST_QUOTE:
        words = words[:_LONGEST_QUOTE] + "…"
    return f"«{words}»"


def suggest(word: str, known: Iterable[str]) -> Text:
    """The nearest known names, as a phrase to append to a cause. It is empty if none is near."""
    by_folded = {name.casefold(): name for name in known}
    nearest = difflib.get_close_matches(word[:_LONGEST_QUOTE].casefold(), by_folded, cutoff=0.5)
    if not nearest:
        return verbatim("")
    names = ", ".join(by_folded[name] for name in nearest)
    return Message("common.did_you_mean", names=names)


def _printable_character(character: str) -> str:
    if character.isprintable():
        return character
    return ascii(character)[1:-1]


def _join_given(separator: str, *parts: str | None) -> str:
    return separator.join(part for part in parts if part)


def join_names(names: list[str], most: int = _MOST_NAMES) -> str:
    """Names joined by commas. A long list is cut, and ends with the count of the rest."""
    joined = ", ".join(names[:most])
    if len(names) > most:
        return f"{joined} … (+{len(names) - most})"
    return joined
