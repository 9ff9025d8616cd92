"""Bad input, told by its place and its cause."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

from checker.common.language import Language, Text

_LONGEST_QUOTE = 60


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
        """In YAML or JSON, whose author knows things by their keys."""
        return not self.cell and (self.file or "").lower().endswith((".yaml", ".yml", ".json"))

    def __str__(self) -> str:
        where = self.file or ""
        if self.line is not None:
            where += f":{self.line}"
        if self.sheet or self.cell:
            where += f" [{'!'.join(filter(None, (self.sheet, self.cell)))}]"
        return ": ".join(filter(None, (where.strip(), self.element)))


@dataclass(frozen=True)
class Problem:
    place: Place
    cause: Text

    def describe(self, language: Language) -> str:
        return printable(": ".join(filter(None, (str(self.place), self.cause(language)))))


class InputError(Exception):
    """A design, pack, catalog or call that cannot be used, with every problem found in it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    @classmethod
    def at(cls, place: Place, cause: Text) -> "InputError":
        return cls([Problem(place, cause)])

    def describe(self, language: Language) -> str:
        return "\n".join(problem.describe(language) for problem in self.problems)

    def __str__(self) -> str:
        return self.describe("en")


class CauseError(ValueError):
    """A cause whose place only the caller knows."""

    def __init__(self, es: str, en: str) -> None:
        super().__init__(en)
        self.cause = Text(es, en)

    @classmethod
    def of(cls, cause: Text) -> "CauseError":
        return cls(cause.es, cause.en)


def printable(words: str) -> str:
    """Users' text with control characters spelled out, so that it cannot drive a terminal."""
    if words.isprintable():
        return words
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in words)


def quote(value: object) -> str:
    words = str(value)
    return f"«{words[:_LONGEST_QUOTE]}{'…' if len(words) > _LONGEST_QUOTE else ''}»"


def suggest(word: str, known: Iterable[str]) -> Text:
    """The nearest known names, as a sentence to append; empty when none is near."""
    by_folded = {name.casefold(): name for name in known}
    nearest = difflib.get_close_matches(word[:_LONGEST_QUOTE].casefold(), by_folded, cutoff=0.5)
    if not nearest:
        return Text("", "")
    names = ", ".join(by_folded[name] for name in nearest)
    return Text(f"; ¿quiso decir {names}?", f"; did you mean {names}?")
