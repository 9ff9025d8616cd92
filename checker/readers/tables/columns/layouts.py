"""What is known of a table beforehand: the layout of a kind of export, and the user's `columns`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import AfterValidator, Field

from checker.common.problems import CauseError, InputError, suggest
from checker.common.schema import Flag, Model, Name, Within, fold
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.readers.defaults import Defaults
from checker.readers.files.worksheet import column_letter
from checker.readers.remarks import Remarks
from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.fields import PART_SHEETS, ROUTES, SPANS, STRUCTURES, SheetKind, say
from checker.readers.tables.notation import phrase
from checker.readers.tables.vocabulary import Heading

_SHIPPED = Path(__file__).parents[2] / "layouts"
_KINDS = (STRUCTURES, SPANS, ROUTES, *PART_SHEETS)
_NO_FIELDS = ("ignore", "harmless", "unread")
_CIRCUIT = re.compile(r"(shield|neutral|cable|other)? ?([1-9])?")


class ColumnUse(NamedTuple):
    use: str
    """A field's name, or `ignore`, `harmless` or `unread`."""
    circuit: str = ""

    def tell(self, column: CandidateColumn, kind: SheetKind) -> bool:
        """False if this kind of sheet has no such field."""
        if field := kind.field_called(self.use):
            column.use, column.circuit = self.use, self.circuit if field.is_of_wires else ""
        elif self.use in _NO_FIELDS:
            column.use = self.use
        return column.use == self.use


def _circuit(written: str) -> str:
    if not (match := _CIRCUIT.fullmatch(written.strip().lower())):
        raise CauseError(say("columns.not_a_circuit", name=written))
    return " ".join(part for part in match.groups() if part not in (None, "1"))


def _told(written: str | None) -> ColumnUse:
    name, _, circuit = fold(written or "ignore").partition("@")
    if name in (*_NO_FIELDS, "ignorar"):
        return ColumnUse("ignore" if name == "ignorar" else name)
    if not any(kind.field_called(name) for kind in _KINDS):
        hint = suggest(name, (field.name for kind in _KINDS for field in kind.fields))
        raise CauseError(say("columns.not_a_field", name=name) + hint)
    return ColumnUse(name, _circuit(circuit))


def _checked(written: str) -> str:
    _told(written)
    return written


def _wordings(heading: Heading) -> Iterator[str]:
    """From the fullest to the barest."""
    titles = (heading.title, f"{heading.group} {heading.bare}", heading.text, heading.bare)
    return filter(None, map(phrase, titles))


class ExportLayout(Model):
    """One kind of export. What it does not name is left to the vocabulary."""

    recognise: tuple[Annotated[tuple[Name, ...], Field(min_length=2)], ...]
    """A table is of this kind if it has all the headers of one of these lists."""
    columns: dict[Name, Annotated[Name, AfterValidator(_checked)]] = {}
    groups: dict[Name, Annotated[Name, AfterValidator(_circuit)]] = {}
    angles: Literal["right", "left"] = "right"
    blanks: tuple[Name, ...] = ()
    clamped: Flag = False
    lowered_m: Annotated[float, Within(0, 10, "m")] | None = None

    def matches(self, headings: list[Heading]) -> bool:
        known = {words for heading in headings for words in _wordings(heading)}
        return any(set(map(phrase, headers)) <= known for headers in self.recognise)

    def circuit(self, heading: Heading) -> str | None:
        groups = self.groups.items()
        return next((c for group, c in groups if phrase(group) == phrase(heading.group)), None)

    def told(self, heading: Heading) -> ColumnUse | None:
        told = next((self._told[w] for w in _wordings(heading) if w in self._told), None)
        return told and ColumnUse(told.use, told.circuit or self.circuit(heading) or "")

    @cached_property
    def _told(self) -> dict[str, ColumnUse]:
        return {phrase(header): _told(use) for header, use in self.columns.items()}


def load_layouts(libraries: Sequence[Path], remarks: Remarks) -> dict[str, ExportLayout]:
    """By file name, the last library's first. A faulty one must not stop every other table."""
    layouts: dict[str, ExportLayout] = {}
    folders = [*(library / "layouts" for library in reversed(libraries)), _SHIPPED]
    for path in (path for folder in folders for path in sorted(folder.glob("[!.]*.y*ml"))):
        try:
            layouts.setdefault(path.stem, _layout(SourceFile.read(path)))
        except InputError as error:
            fault = error.problems[0]
            remarks.caution(
                replace(fault.place, file=path.name), say("columns.bad_layout") + fault.cause
            )
    return layouts


@lru_cache(maxsize=64)
def _layout(source: SourceFile) -> ExportLayout:
    return validate(ExportLayout, read_document(source))


class ColumnOverrides:
    """The `columns` of the defaults: by header, group or letter, each with `Sheet!` or without."""

    def __init__(self, defaults: Defaults) -> None:
        self.told: dict[str, ColumnUse] = {}
        for key, written in defaults.settings.columns.items():
            try:
                self.told[key] = _told(written)
            except CauseError as error:
                place = defaults.written.origin("columns")((key,))
                raise InputError.at(place, error.cause) from None
        self._by_phrase = {phrase(key): key for key in self.told if not key.endswith("!")}
        self.used: set[str] = set()

    def by_header(self, sheet: str | None, heading: Heading) -> str | None:
        titles = (f"{sheet} {heading.title}", heading.title, heading.text)
        wordings = (phrase(title) for title in titles if heading.title)
        return next((self._by_phrase[w] for w in wordings if w and w in self._by_phrase), None)

    def apply(self, sheet: str | None, columns: list[CandidateColumn], kind: SheetKind) -> None:
        """Tell each column what the user says of it. A letter alone is one of the main tables."""
        by_header = [self.by_header(sheet, column.heading) for column in columns]
        for column, own in zip(columns, by_header, strict=True):
            letter, group = column_letter(column.index), column.heading.group
            group = self._by_phrase.get(phrase(group), "") if group else ""
            keys = [f"{sheet}!{letter}", own or ""]
            keys[1:1] = [letter] * (kind in (STRUCTURES, SPANS) and letter not in by_header)
            keys += [group] * (self.told.get(group) == ColumnUse("ignore"))
            key = next(filter(self.told.__contains__, keys), "")
            if key and self.told[key].tell(column, kind):
                column.is_the_users = True
                self.used.add(key)

    def ignores(self, sheet: str | None) -> bool:
        """By the key `Sheet!`."""
        key = next((key for key in self.told if fold(key) == fold(f"{sheet}!")), "")
        self.used.add(key)
        return self.told.get(key) == ColumnUse("ignore")

    def ignores_title(self, text: str) -> bool:
        key = self._by_phrase.get(phrase(text), "")
        self.used.add(key)
        return self.told.get(key) == ColumnUse("ignore")

    def lettered(self) -> list[str]:
        return [t.use for key, t in self.told.items() if re.fullmatch(r"(.+!)?[A-Z]{1,2}", key)]
