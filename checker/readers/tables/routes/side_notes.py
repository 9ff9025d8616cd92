"""Keeps a default from hiding what a file says beside its columns.

A title, a footnote, a sheet of notes or the name of a sheet speaks of the whole table, and so do a
drawing's general notes. A cell's comment, or the words in a pole's name, speak of one row. Each is
judged by the `prose` rules of unread_cells.yaml and given to its rows as unread text, of which
`row_doubts.py` makes doubts.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from itertools import islice

from checker.common.messages import Message
from checker.common.problems import quote
from checker.common.schema import fold
from checker.common.unread import Unread
from checker.design.doubts import QUESTION_DOUBTS
from checker.readers.defaults import Defaults
from checker.readers.files.worksheet import Worksheet
from checker.readers.located_tree import fixed_at
from checker.readers.remarks import Note, NoteKind, Remarks
from checker.readers.tables.cells.records import Record, SheetTable
from checker.readers.tables.cells.row_warnings import comments_in
from checker.readers.tables.columns.layouts import ColumnOverrides
from checker.readers.tables.columns.unread import ignored_by_user, offer_ignoring
from checker.readers.tables.columns.unread_cells import subjects_of_prose
from checker.readers.tables.notation import contains, looks_like, phrase
from checker.readers.tables.routes.open_remarks import (
    BETWEEN_CLAUSES,
    has_a_word_of_the_trade,
    may_bear_on_the_design,
)
from checker.readers.tables.routes.row_doubts import default_value, says_only_the_default
from checker.readers.tables.routes.titles import labelled_cells, mentions_in, voltages_as_written

_MOST_NOTES = 400
_LONGEST_NOTE = 2000
_LONGEST_DOUBT = 200
_MOST_OPEN_REMARKS = 12
_LOADS = ("equipment", "wires")
_NUMBERED_POLE = re.compile(r"\b(?:poste|apoyo|estructura|pole)s? (?:no )?(\d+)\b")


class _Weight(IntEnum):
    """Which of a row's texts on one subject is kept. Of two that weigh the same, the first is."""

    IGNORED = 0
    MEANS_THE_DEFAULT = 1
    GIVES_A_VALUE = 2
    OPEN = 3


def notes_in(sheet: Worksheet, rows: Iterable[int]) -> list[Note]:
    """The first texts of some rows of a sheet."""
    cells = islice(labelled_cells(sheet, rows, _LONGEST_NOTE), _MOST_NOTES)
    return [Note(cell.text, cell.place) for cell in cells]


def mentions_in_bill(sheet: Worksheet, defaults: Defaults) -> list[Note]:
    """The poles and the conductors that a bill of quantities buys, if it is one.

    A bill buys wire for many uses, so its conductors count only if none is the default one.
    """
    if sheet.hidden or not contains("bill_sheet", phrase(sheet.name or "")):
        return []
    poles = []
    conductors = []
    for note in notes_in(sheet, range(len(sheet.rows))):
        mention = note._replace(kind=NoteKind.MENTION)
        if looks_like("bought_pole", note.text):
            poles.append(mention)
        elif looks_like("bought_conductor", note.text):
            conductors.append(mention)
    if any(says_only_the_default("conductor", note.text, defaults) for note in conductors):
        return poles
    return poles + conductors


def _may_be_an_open_remark(note: Note) -> bool:
    if note.kind is NoteKind.GENERAL:
        return has_a_word_of_the_trade(note.text)
    if note.kind is NoteKind.OF_A_TABLE:
        return not looks_like("figure|total|route_title", note.text)
    return note.kind is NoteKind.OF_SHAPES


@dataclass
class SideNotes:
    """Gives the rows of a workbook's tables what is said beside them."""

    defaults: Defaults
    overrides: ColumnOverrides
    remarks: Remarks
    has_a_sheet_of_equipment: bool

    def give_row_notes(self, table: SheetTable, records: list[Record], reads_names: bool) -> None:
        """Give each row its comments and, if `reads_names`, the words of its own name."""
        by_row = {record.row: record for record in records}
        for row, column, text in comments_in(table):
            if row in by_row:
                self._give_to_row(by_row[row], Note(text, table.sheet.place(row, column)))
        for record in records:
            name = str(record.name or "")
            if reads_names and (" " in name or "(" in name):
                self._give_to_row(record, Note(name, record.structure.place("id")))

    def give_table_notes(
        self, table: SheetTable, records: list[Record], elsewhere: list[Note]
    ) -> None:
        """Give a table's rows its titles, its footnotes, its name and the notes of other sheets."""
        named = [each for each in records if each.name is not None or "start" in each.shorthand]
        notes = notes_in(table.sheet, table.plan.skipped) + elsewhere
        if table.sheet.name:
            notes.append(Note(table.sheet.name, table.sheet.place()))
        stated = _stated_by_titles(table)
        for note in notes:
            if note.kind is NoteKind.OF_SHAPES:
                continue
            for about, text in self._statements(note.text):
                if about in _LOADS and note.kind is NoteKind.MENTION:
                    continue
                if about in _LOADS:
                    self._give_load(about, Note(text, note.place), table, named)
                elif about not in stated and default_value(about, self.defaults) is not None:
                    _give(named, about, Note(text, note.place))

    def record_open_remarks(
        self, table: SheetTable, records: list[Record], elsewhere: list[Note]
    ) -> None:
        """Stop a pass on each text that may bear on the design in a way that no doubt covers.

        Only the first few are quoted. The others take their place as those are settled.
        """
        names = {fold(str(record.name)) for record in records if record.name is not None}
        seen = {unread.name for unread in self.remarks.unread}
        quoted = 0
        for note in self._free_texts(table, records, elsewhere):
            is_new = note.text not in seen
            seen.add(note.text)
            if not (is_new and may_bear_on_the_design(note.text, names)):
                continue
            text = " ".join(note.text.split())[:_LONGEST_DOUBT].strip()
            if not self._is_ignored(Note(text, note.place)) and quoted < _MOST_OPEN_REMARKS:
                words = Message("routes.open_remark", text=quote(text)) + offer_ignoring(text)
                self.remarks.unread.append(Unread("column", text, note.place, words))
                quoted += 1

    def _free_texts(
        self, table: SheetTable, records: list[Record], elsewhere: list[Note]
    ) -> Iterator[Note]:
        """The remarks and comments of the rows that are read, and the notes around the table."""
        rows = {record.row for record in records}
        for cell in table.plan.unread_cells:
            if cell.about == "remark" and cell.row in rows:
                yield Note(cell.text, table.sheet.place(cell.row, cell.column))
        for row, column, text in comments_in(table):
            if row in rows:
                yield Note(text, table.sheet.place(row, column))
        for note in notes_in(table.sheet, table.plan.skipped) + elsewhere:
            if _may_be_an_open_remark(note):
                yield note

    def choose_open_texts(self, records: list[Record]) -> None:
        """Leave each row one text on each subject. One that is answered hides none that is not."""
        for record in records:
            own = [
                (about, text, record.unread.place(about)) for about, text in record.unread.items()
            ]
            weights: dict[str, _Weight] = {}
            record.unread.clear()
            for about, text, place in (*own, *record.more_unread):
                weight = self._weight(about, Note(text, place))
                if weight > weights.get(about, _Weight.IGNORED):
                    weights[about] = weight
                    record.unread.put(about, text, fixed_at(place))

    def _weight(self, about: str, note: Note) -> _Weight:
        if about != "wires" and about not in QUESTION_DOUBTS and self.defaults.has_alias(note.text):
            is_default = self.defaults.leaves_the_default(note.text)
            return _Weight.MEANS_THE_DEFAULT if is_default else _Weight.GIVES_A_VALUE
        return _Weight.IGNORED if self._is_ignored(note) else _Weight.OPEN

    def _is_ignored(self, note: Note) -> bool:
        if not self.overrides.ignores_title(note.text):
            return False
        if not any(unread.name == note.text for unread in self.remarks.unread):
            self.remarks.unread.append(ignored_by_user(note.text, note.place))
        return True

    def _give_to_row(self, record: Record, note: Note) -> None:
        for about, text in self._statements(note.text):
            _give([record], about, Note(text, note.place))

    def _statements(self, whole: str) -> Iterator[tuple[str, str]]:
        """Each subject of a text, with the clauses on it. One alias could not answer two."""
        clauses_by_subject: dict[str, list[str]] = {}
        for clause in BETWEEN_CLAUSES.split(whole):
            subjects = subjects_of_prose(clause)
            for about in subjects:
                is_shared = about == "voltage_kv" and len(subjects) > 1
                said = voltages_as_written(clause) if is_shared else clause
                clauses_by_subject.setdefault(about, []).append(said or clause)
        for about in subjects_of_prose(whole):
            clauses_by_subject.setdefault(about, [whole])
        for about, clauses in clauses_by_subject.items():
            news = [one for one in clauses if not says_only_the_default(about, one, self.defaults)]
            if news:
                yield about, " ".join("; ".join(news).split())[:_LONGEST_DOUBT].strip()

    def _give_load(self, about: str, note: Note, table: SheetTable, records: list[Record]) -> None:
        """A load goes to the poles that its note names. If it names none, it stops a pass."""
        named = _rows_named_in(note.text, records)
        if named:
            _give(named, about, note)
            return
        is_recorded = any(unread.place == note.place for unread in self.remarks.unread)
        is_listed_apart = about == "equipment" and self.has_a_sheet_of_equipment
        if is_recorded or is_listed_apart or not _may_be_left_out(about, note.text, table):
            return
        if not self._is_ignored(note):
            words = Message("routes.note_names_loads", text=quote(note.text))
            words += offer_ignoring(note.text)
            self.remarks.unread.append(Unread("column", note.text, note.place, words))


def _give(records: list[Record], about: str, note: Note) -> None:
    for record in records:
        record.more_unread.append((about, note.text, note.place))


def _stated_by_titles(table: SheetTable) -> set[str]:
    """The values that `titles.py` takes from a label, so that no default is used for them."""
    texts_by_key: dict[str, set[str]] = {}
    for mention in mentions_in(table.sheet, table.plan.skipped):
        if mention.is_labelled:
            texts_by_key.setdefault(mention.key, set()).add(mention.text)
    return {key for key, texts in texts_by_key.items() if len(texts) == 1}


def _rows_named_in(text: str, records: list[Record]) -> list[Record]:
    """The rows whose poles a text names. A bare number must follow a word such as «apoyo»."""
    words = phrase(text)
    numbers = _NUMBERED_POLE.findall(words)
    found = []
    for record in records:
        name = phrase(str(record.name or ""))
        has_a_letter_and_a_number = " " in name
        if name in numbers or (has_a_letter_and_a_number and f" {name} " in f" {words} "):
            found.append(record)
    return found


def _may_be_left_out(about: str, text: str, table: SheetTable) -> bool:
    """Whether the table has no place for a load. A title such as «Red BT» names the line itself."""
    if about == "equipment":
        gives_equipment = {"equipment.item", "table.power_kva", "table.equipment_count"}
        return gives_equipment.isdisjoint(table.filled)
    if looks_like("names_circuits|names_shield_wire", text) and "stop.assembly" in table.filled:
        return False
    adds_wires = "says_poles_carry|names_circuits|names_second_circuit|names_buried_stretch"
    return not table.circuits and bool(looks_like(adds_wires, text))
