"""Finds the structures of which a free text speaks, when it seems to give guys, soil or the like.

A text speaks of the structures that it stands beside and of those that it names. If there are
none, it is a general note, and speaks of them all. `question_doubts.py` then raises its doubts.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from checker.common.problems import Place
from checker.common.schema import fold
from checker.readers.files.worksheet import Worksheet, cell_text
from checker.readers.remarks import Note, NoteKind
from checker.readers.tables.cells.records import Record
from checker.readers.tables.columns.unread_cells import questions_in_prose
from checker.readers.tables.notation import looks_like, means_empty, phrase
from checker.readers.tables.routes.merging import name_key
from checker.readers.tables.routes.open_remarks import BETWEEN_CLAUSES

_MOST_WORDS_IN_A_NAME = 6
_ITEMS_OF_A_BILL = (NoteKind.MENTION, NoteKind.SPARE_EQUIPMENT)
_ROWS_SEARCHED = 5000
_MOST_TEXTS_OF_A_SHEET = 400
_NUMBERED_POLES = re.compile(r"\b(?:poste|apoyo|estructura|pole)s? (?:no )?(\d+(?: (?:y )?\d+)*)\b")


class PlacedNote(NamedTuple):
    """What a text seems to give, and to which structures."""

    about: str
    """One of `QUESTION_DOUBTS`."""
    note: Note
    structures: list[str]
    """Each by its `name_key`."""
    is_general: bool
    """Whether it has these structures only because it names none and stands beside none."""
    is_a_denial: bool = False

    @property
    def text(self) -> str:
        return self.note.quoted

    @property
    def place(self) -> Place:
        return self.note.place


def names_on(record: Record) -> tuple[str, ...]:
    """The name of a row's structure, or those of the two ends of its span."""
    names = (record.name, record.shorthand.get("start"), record.shorthand.get("end"))
    return tuple(name for name in names if name is not None)


def possible_names_in(text: str) -> set[str]:
    """Each `phrase` of a text that may be a name. A number must follow a word such as «apoyo»."""
    words = phrase(text).split()
    names: set[str] = set()
    for numbers in _NUMBERED_POLES.findall(" ".join(words)):
        names.update(filter(str.isdigit, numbers.split()))
    for length in range(2, _MOST_WORDS_IN_A_NAME + 1):
        for start in range(len(words) - length + 1):
            names.add(" ".join(words[start : start + length]))
    return names


class NoteReach:
    """Places notes on the structures of some rows."""

    def __init__(self, records: Iterable[Record]) -> None:
        self._names: dict[str, str] = {}
        """Each structure's name, by its key."""
        for record in records:
            for name in names_on(record):
                self._names[name_key(name)] = str(name)
        self._keys_by_phrase: dict[str, list[str]] = defaultdict(list)
        for key, name in self._names.items():
            self._keys_by_phrase[phrase(name)].append(key)

    def place(self, note: Note) -> Iterator[PlacedNote]:
        """A placed note for each thing that a text seems to give, and for guys that it denies."""
        clauses = BETWEEN_CLAUSES.split(note.text)
        subjects: dict[str, None] = {}
        for clause in clauses:
            subjects |= dict.fromkeys(questions_in_prose(clause))
        denials = [clause for clause in clauses if looks_like("denies_guy", clause)]
        for about in subjects:
            if note.kind in _ITEMS_OF_A_BILL and not looks_like("bought_guy", note.text):
                continue  # An item such as «Poste hincado en concreto» is only worded so.
            affirmed = [one for one in clauses if about != "guys" or one not in denials]
            structures = self._spoken_of(note, ", ".join(affirmed))
            if structures and not looks_like("speaks_of_many", note.text):
                yield PlacedNote(about, note, structures, is_general=False)
            else:
                yield PlacedNote(about, note, list(self._names), is_general=True)
        for denial in denials:
            if looks_like("names_guy", denial):
                structures = self._spoken_of(note, denial)
                yield PlacedNote("guys", note, structures, is_general=False, is_a_denial=True)

    def notes_of_unread_sheet(self, sheet: Worksheet) -> list[Note]:
        """The name and the texts of a sheet, each beside the structures of its row or column."""
        names_by_row = self._names_by_row(sheet)
        everyone = tuple(names_by_row.values())
        notes = [Note(sheet.name or "", sheet.place(), NoteKind.OF_AN_UNREAD_PART, everyone)]
        for row, column, text in islice(_texts_that_ask(sheet), _MOST_TEXTS_OF_A_SHEET):
            if row in names_by_row:
                beside: tuple[str, ...] = (names_by_row[row],)
            else:
                under = {below: name for below, name in names_by_row.items() if below > row}
                beside = tuple(under[below] for below in under if _is_filled(sheet, below, column))
                if under and not beside:
                    continue  # It heads an empty column.
            notes.append(Note(text, sheet.place(row, column), NoteKind.OF_AN_UNREAD_PART, beside))
        return notes

    def _names_by_row(self, sheet: Worksheet) -> dict[int, str]:
        """The structure that a cell of each row names. A bare number may be a note's own."""
        known = {fold(name) for name in self._names.values() if not name.isdigit()}
        names: dict[int, str] = {}
        for row, cells in enumerate(sheet.rows[:_ROWS_SEARCHED]):
            for text in map(cell_text, cells):
                if fold(text) in known:
                    names.setdefault(row, text)
        return names

    def _spoken_of(self, note: Note, words: str) -> list[str]:
        """The structures beside a note, and those that some of its words name."""
        keys: list[str] = []
        for name in (*map(phrase, note.beside), *sorted(possible_names_in(words))):
            keys += self._keys_by_phrase.get(name, [])
        return keys


def _texts_that_ask(sheet: Worksheet) -> Iterator[tuple[int, int, str]]:
    for row, cells in enumerate(sheet.rows[:_ROWS_SEARCHED]):
        for column, cell in enumerate(cells):
            is_text = isinstance(cell, str) and cell != ""
            if is_text and any(map(questions_in_prose, BETWEEN_CLAUSES.split(str(cell)))):
                yield row, column, str(cell)


def _is_filled(sheet: Worksheet, row: int, column: int) -> bool:
    text = cell_text(sheet.cell(row, column))
    return not (means_empty(text) or looks_like("denial", text))
