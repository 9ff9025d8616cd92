"""Keeps a default from hiding what a file says beside its columns.

A title, a footnote, a sheet of notes or the name of a sheet speaks of the whole table, and so do a
drawing's general notes. A cell's comment, or the words in a pole's name, speak of one row. Each is
judged by the `prose` rules of unread_cells.yaml and given to its rows as unread text, of which
`row_doubts.py` makes doubts.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum

from checker.common.messages import Message
from checker.common.problems import quote
from checker.common.unread import Unread
from checker.design.doubts import QUESTION_DOUBTS
from checker.readers.defaults import Defaults
from checker.readers.located_tree import fixed_at
from checker.readers.remarks import Note, NoteKind, Remarks
from checker.readers.tables.cells.records import Record, SheetTable
from checker.readers.tables.cells.row_warnings import comments_in
from checker.readers.tables.columns.layouts import ColumnOverrides
from checker.readers.tables.columns.unread import offer_ignoring
from checker.readers.tables.columns.unread_cells import subjects_of_prose
from checker.readers.tables.notation import looks_like, phrase
from checker.readers.tables.routes.free_texts import is_ignored_text
from checker.readers.tables.routes.note_reach import possible_names_in
from checker.readers.tables.routes.open_remarks import BETWEEN_CLAUSES
from checker.readers.tables.routes.row_doubts import (
    HIGHEST_LOW_KV,
    default_value,
    says_only_the_default,
)
from checker.readers.tables.routes.titles import mentions_in, notes_in, voltages_as_written

_LONGEST_DOUBT = 200
_LOADS = ("equipment", "wires")
_JUDGED_ALREADY = (NoteKind.OF_SHAPES, NoteKind.OF_AN_UNREAD_PART)


class _Weight(IntEnum):
    """Which of a row's texts on one subject is kept. Of two that weigh the same, the first is."""

    IGNORED = 0
    MEANS_THE_DEFAULT = 1
    GIVES_A_VALUE = 2
    OPEN = 3


@dataclass
class SideNotes:
    """Gives the rows of a workbook's tables what is said beside them."""

    defaults: Defaults
    overrides: ColumnOverrides
    remarks: Remarks
    has_a_sheet_of_equipment: bool
    lacks_low_voltage: bool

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
            if note.kind in _JUDGED_ALREADY:
                continue
            if note.kind is NoteKind.SPARE_EQUIPMENT:
                self._record_load(note)
                continue
            for about, text in self._statements(note.text):
                if about in _LOADS and note.kind is NoteKind.MENTION:
                    continue
                if about in _LOADS:
                    self._give_load(about, Note(text, note.place), table, named)
                elif about not in stated and default_value(about, self.defaults) is not None:
                    _give(named, about, Note(text, note.place))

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
        return is_ignored_text(note.text, note.place, self.overrides, self.remarks)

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
        if about == "equipment" and self.has_a_sheet_of_equipment:
            return
        adds_low_voltage = self.lacks_low_voltage and looks_like("names_low_voltage", note.text)
        if adds_low_voltage or _may_be_left_out(about, note.text, table):
            self._record_load(note)

    def _record_load(self, note: Note) -> None:
        text = note.quoted
        is_recorded = any(unread.place == note.place for unread in self.remarks.unread)
        if not (is_recorded or self._is_ignored(Note(text, note.place))):
            words = Message("routes.note_names_loads", text=quote(text)) + offer_ignoring(text)
            self.remarks.unread.append(Unread("column", text, note.place, words))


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
    names = possible_names_in(text)
    return [record for record in records if phrase(str(record.name or "")) in names]


def _may_be_left_out(about: str, text: str, table: SheetTable) -> bool:
    """Whether the table has no place for a load. A title such as «Red BT» names the line itself."""
    if about == "equipment":
        gives_equipment = {"equipment.item", "table.power_kva", "table.equipment_count"}
        return gives_equipment.isdisjoint(table.filled)
    if looks_like("names_circuits|names_shield_wire", text) and "stop.assembly" in table.filled:
        return False
    adds_wires = "says_poles_carry|names_circuits|names_second_circuit|names_buried_stretch"
    return not table.circuits and bool(looks_like(adds_wires, text))


def lacks_low_voltage(records: list[Record], defaults: Defaults) -> bool:
    """Whether a design is known to have no low voltage, in its rows or by default."""
    voltages = [record.route.get("voltage_kv") for record in records]
    voltages.append(default_value("voltage_kv", defaults))
    known_kv = [voltage for voltage in voltages if isinstance(voltage, float)]
    has_other_wires = any(record.circuits for record in records)
    return bool(known_kv) and min(known_kv) > HIGHEST_LOW_KV and not has_other_wires
