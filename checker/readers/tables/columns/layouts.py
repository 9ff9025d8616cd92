"""What is known of a table's columns beforehand, and so need not be guessed.

An `ExportLayout` describes the export of one program, in a YAML file of `readers/layouts` or of a
library. `ColumnOverrides` holds what the user says under `columns` in the defaults, which goes over
both the layouts and the vocabulary.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import AfterValidator, Field

from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, quote, suggest
from checker.common.schema import Flag, Model, Name, Within, fold
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.validation import validate
from checker.readers.defaults import Defaults
from checker.readers.files.worksheet import column_letter
from checker.readers.remarks import Remarks
from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.fields import PART_SHEETS, ROUTES, SPANS, STRUCTURES, SheetKind
from checker.readers.tables.notation import phrase
from checker.readers.tables.vocabulary import Heading

_SHIPPED_LAYOUTS = Path(__file__).parents[2] / "layouts"
_SHEET_KINDS = (STRUCTURES, SPANS, ROUTES, *PART_SHEETS)
_USES_THAT_ARE_NO_FIELD = ("ignore", "harmless", "unread")
_CIRCUIT = re.compile(r"(shield|neutral|cable|other)? ?([1-9])?")
_COLUMN_LETTER = re.compile(r"(.+!)?[A-Z]{1,2}")


class ColumnUse(NamedTuple):
    """What a layout or the user says that a column is, as in `conductor@2`."""

    name: str
    """A field's name, or `ignore`, `harmless` or `unread`."""
    circuit: str = ""

    def apply_to(self, column: CandidateColumn, kind: SheetKind) -> bool:
        """Give a column this use, and say whether its kind of sheet allowed it."""
        field = kind.field_called(self.name)
        if field is not None:
            column.circuit = self.circuit if field.is_per_circuit else ""
        elif self.name not in _USES_THAT_ARE_NO_FIELD:
            return False
        column.use = self.name
        return True


_IGNORE = ColumnUse("ignore")


def _parse_use(written: str | None) -> ColumnUse:
    name, _, circuit = fold(written or "ignore").partition("@")
    if name == "ignorar":
        return _IGNORE
    if name in _USES_THAT_ARE_NO_FIELD:
        return ColumnUse(name)
    if any(kind.field_called(name) for kind in _SHEET_KINDS):
        return ColumnUse(name, _parse_circuit(circuit))
    known_names = []
    for kind in _SHEET_KINDS:
        known_names += [field.name for field in kind.fields]
    raise CauseError(Message("columns.not_a_field", name=quote(name)) + suggest(name, known_names))


def _parse_circuit(written: str) -> str:
    """A circuit's name as plans have it, where the first of its kind has no number."""
    match = _CIRCUIT.fullmatch(written.strip().lower())
    if not match:
        raise CauseError(Message("columns.not_a_circuit", name=quote(written)))
    return " ".join(part for part in match.groups() if part not in (None, "1"))


def _checked_use(written: str) -> str:
    _parse_use(written)
    return written


def _phrases_of(heading: Heading) -> list[str]:
    """The ways in which a layout may name a heading, from the fullest to the barest."""
    texts = (heading.title, f"{heading.group} {heading.bare}", heading.text, heading.bare)
    return [words for words in map(phrase, texts) if words]


class ExportLayout(Model):
    """The columns of one program's export. What it does not name is left to the vocabulary."""

    recognise: tuple[Annotated[tuple[Name, ...], Field(min_length=2)], ...]
    """A table has this layout if it has all the headers of one of these lists."""
    columns: dict[Name, Annotated[Name, AfterValidator(_checked_use)]] = {}
    """The use of each header."""
    groups: dict[Name, Annotated[Name, AfterValidator(_parse_circuit)]] = {}
    """The circuit of each group of columns."""
    angles: Literal["right", "left"] = "right"
    """The side to which a deflection is positive."""
    blanks: tuple[Name, ...] = ()
    """What else marks a cell as empty."""
    clamped: Flag = False
    """Whether each span is strung as a section of its own."""
    lowered_m: Annotated[float, Within(0, 10, "m")] | None = None
    """How far each circuit hangs below the one before."""

    def matches(self, headings: list[Heading]) -> bool:
        """Whether a table with these headings has this layout."""
        present: set[str] = set()
        for heading in headings:
            present.update(_phrases_of(heading))
        return any(present.issuperset(map(phrase, headers)) for headers in self.recognise)

    def circuit_of(self, heading: Heading) -> str | None:
        """The circuit of a heading's group, or None if the layout does not name that group."""
        for group, circuit in self.groups.items():
            if phrase(group) == phrase(heading.group):
                return circuit
        return None

    def use_of(self, heading: Heading) -> ColumnUse | None:
        """The use of a heading, or None if the layout does not name it."""
        for words in _phrases_of(heading):
            use = self._use_by_phrase.get(words)
            if use is not None:
                return ColumnUse(use.name, use.circuit or self.circuit_of(heading) or "")
        return None

    @cached_property
    def _use_by_phrase(self) -> dict[str, ColumnUse]:
        return {phrase(header): _parse_use(use) for header, use in self.columns.items()}


def load_layouts(libraries: Sequence[Path], remarks: Remarks) -> dict[str, ExportLayout]:
    """Every layout by its file's name: the last library's first, and the shipped ones last."""
    layouts: dict[str, ExportLayout] = {}
    folders = [library / "layouts" for library in reversed(libraries)]
    for folder in (*folders, _SHIPPED_LAYOUTS):
        for path in sorted(folder.glob("[!.]*.y*ml")):
            try:
                layouts.setdefault(path.stem, _read_layout(SourceFile.read(path)))
            except InputError as error:  # a faulty one must not stop every other table
                problem = error.problems[0]
                warning = Message("columns.layout_not_used", cause=problem.cause)
                remarks.warn(replace(problem.place, file=path.name), warning)
    return layouts


@lru_cache(maxsize=64)
def _read_layout(source: SourceFile) -> ExportLayout:
    return validate(ExportLayout, read_document(source))


class ColumnOverrides:
    """The `columns` of the defaults. It remembers which of their keys named something.

    A key is a header, a group or a column's letter, with or without `Sheet!` before it. `Sheet!`
    alone names a whole sheet.
    """

    def __init__(self, defaults: Defaults) -> None:
        self._uses: dict[str, ColumnUse] = {}
        for key, written in defaults.settings.columns.items():
            try:
                self._uses[key] = _parse_use(written)
            except CauseError as error:
                place = defaults.written.origin("columns")((key,))
                raise InputError.at(place, error.cause) from None
        self._key_by_phrase = {phrase(key): key for key in self._uses if not key.endswith("!")}
        self._keys_used: set[str] = set()

    def use_of(self, sheet: str | None, heading: Heading) -> ColumnUse | None:
        """The use that the user gives to a column by its header, if any."""
        return self._uses.get(self._key_of_header(sheet, heading))

    def uses_by_letter(self) -> list[ColumnUse]:
        """The uses that the user gives to columns by their letters."""
        return [use for key, use in self._uses.items() if _COLUMN_LETTER.fullmatch(key)]

    def apply(self, sheet: str | None, columns: list[CandidateColumn], kind: SheetKind) -> None:
        """Give each column of a sheet the use that the user says it has."""
        header_keys = [self._key_of_header(sheet, column.heading) for column in columns]
        for column, header_key in zip(columns, header_keys, strict=True):
            letter = column_letter(column.index)
            keys = [f"{sheet}!{letter}"]
            # A letter alone is a column of a main table, unless it is some column's header.
            if kind.is_main and letter not in header_keys:
                keys.append(letter)
            keys += [header_key, self._key_of_ignored_group(column.heading)]
            given = [key for key in keys if key in self._uses]
            if given and self._uses[given[0]].apply_to(column, kind):
                column.is_set_by_user = True
                self._keys_used.add(given[0])

    def ignores_sheet(self, sheet: str | None) -> bool:
        """Whether the user leaves out a whole sheet."""
        for key in self._uses:
            if fold(key) == fold(f"{sheet}!"):
                return self._is_ignored(key)
        return False

    def ignores_title(self, text: str) -> bool:
        """Whether the user leaves out what a title above a table says."""
        return self._is_ignored(self._key_by_phrase.get(phrase(text), ""))

    def unused_keys(self) -> list[str]:
        """The keys that have named nothing so far."""
        return [key for key in self._uses if key not in self._keys_used]

    def _is_ignored(self, key: str) -> bool:
        self._keys_used.add(key)
        return self._uses.get(key) == _IGNORE

    def _key_of_header(self, sheet: str | None, heading: Heading) -> str:
        """The key that names a column by its header. It is empty if none does."""
        if heading.title:
            for text in (f"{sheet} {heading.title}", heading.title, heading.text):
                words = phrase(text)
                if words and words in self._key_by_phrase:
                    return self._key_by_phrase[words]
        return ""

    def _key_of_ignored_group(self, heading: Heading) -> str:
        """The key that leaves out a column's whole group. It is empty if none does."""
        key = self._key_by_phrase.get(phrase(heading.group), "")
        if heading.group and self._uses.get(key) == _IGNORE:
            return key
        return ""
