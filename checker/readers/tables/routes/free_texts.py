"""Accounts for a workbook's free texts: its remarks, comments, titles, footnotes and notes.

One of them stops a pass, until the user ignores it, for any of three reasons. It may bear on the
design (`open_remarks.py`), it contradicts the site (`site_notes.py`), or it gives guys, soil or the
like that the design lacks (`note_reach.py` and `question_doubts.py`).
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.common.messages import Message
from checker.common.problems import Place, quote
from checker.common.schema import fold
from checker.common.unread import Unread
from checker.readers.remarks import Note, NoteKind, Remarks
from checker.readers.tables.cells.records import Record, SheetTable
from checker.readers.tables.cells.row_warnings import comments_in
from checker.readers.tables.columns.layouts import ColumnOverrides
from checker.readers.tables.columns.unread import ignored_by_user, offer_ignoring
from checker.readers.tables.notation import looks_like
from checker.readers.tables.routes.note_reach import NoteReach, PlacedNote, names_on
from checker.readers.tables.routes.open_remarks import (
    has_a_word_of_the_trade,
    may_bear_on_the_design,
)
from checker.readers.tables.routes.site_notes import contradicts_the_site
from checker.readers.tables.routes.titles import notes_in

_MOST_OPEN_REMARKS = 12
_MOST_DOUBTING_NOTES = 200


def is_ignored_text(text: str, place: Place, overrides: ColumnOverrides, remarks: Remarks) -> bool:
    """Whether the user ignores a text. If so, it is listed as ignored, once."""
    if not overrides.ignores_title(text):
        return False
    if not any(unread.name == text for unread in remarks.unread):
        remarks.unread.append(ignored_by_user(text, place))
    return True


@dataclass
class FreeTexts:
    """Takes each table in turn, and then the notes that turned out to say more than the design."""

    overrides: ColumnOverrides
    remarks: Remarks
    site: object
    """The site as the file and the defaults wrote it."""
    placed: list[PlacedNote] = field(default_factory=list)
    """The texts that seem to give guys, soil or the like, and that the user does not ignore."""

    def take_table(self, table: SheetTable, records: list[Record], elsewhere: list[Note]) -> None:
        """Judge the texts in and around a table, and those `elsewhere`, which speak of any."""
        notes = [*_notes_of_rows(table, records), *notes_in(table.sheet, table.plan.skipped)]
        notes += elsewhere
        self._record_open_remarks(notes, records)
        self._record_other_sites([*notes, *_notes_on_the_area(table)])
        reach = NoteReach(records)
        for note in notes:
            self.placed += [each for each in reach.place(note) if not self._is_ignored(note)]

    def record_doubting(self, notes: list[PlacedNote]) -> None:
        """Stop a pass on each of these, unless its sheet or its layer does so already."""
        by_text: dict[str, Note] = {}
        for each in notes:
            if each.note.kind is not NoteKind.OF_AN_UNREAD_PART:
                by_text.setdefault(each.text, each.note)
        for note in list(by_text.values())[:_MOST_DOUBTING_NOTES]:
            self._record(note, Message("routes.open_remark", text=quote(note.quoted)))

    def _record_open_remarks(self, notes: list[Note], records: list[Record]) -> None:
        """Only the first few are quoted. The others take their place as those are settled."""
        names = {fold(str(record.name)) for record in records if record.name is not None}
        seen = {unread.name for unread in self.remarks.unread}
        quoted = 0
        for note in filter(_may_be_an_open_remark, notes):
            is_new = note.text not in seen
            seen.add(note.text)
            if not (is_new and may_bear_on_the_design(note.text, names)):
                continue
            if not self._is_ignored(note) and quoted < _MOST_OPEN_REMARKS:
                self._record(note, Message("routes.open_remark", text=quote(note.quoted)))
                quoted += 1

    def _record_other_sites(self, notes: list[Note]) -> None:
        distinct: dict[str, Note] = {}
        for note in notes:
            if note.kind is not NoteKind.OF_AN_UNREAD_PART:
                distinct.setdefault(note.with_label, note)
        for note in distinct.values():
            if contradicts_the_site(note, self.site):
                whole = Note(note.with_label, note.place)
                self._record(
                    whole, Message("routes.note_on_another_site", text=quote(whole.quoted))
                )

    def _record(self, note: Note, words: Message) -> None:
        is_recorded = any(unread.name == note.quoted for unread in self.remarks.unread)
        if not (is_recorded or self._is_ignored(note)):
            words += offer_ignoring(note.quoted)
            self.remarks.unread.append(Unread("column", note.quoted, note.place, words))

    def _is_ignored(self, note: Note) -> bool:
        if note.kind is NoteKind.OF_AN_UNREAD_PART:
            return False  # It goes with its sheet or its layer, which a column may be named like.
        return is_ignored_text(note.quoted, note.place, self.overrides, self.remarks)


def _notes_of_rows(table: SheetTable, records: list[Record]) -> Iterator[Note]:
    """The remarks and the comments of the rows that are read, which one rule judges alike."""
    by_row = {record.row: record for record in records}
    remarks = [cell for cell in table.plan.unread_cells if cell.about == "remark"]
    texts = [(cell.row, cell.column, cell.text) for cell in remarks]
    for row, column, text in (*texts, *comments_in(table)):
        if row in by_row:
            yield Note(text, table.sheet.place(row, column), beside=names_on(by_row[row]))


def _notes_on_the_area(table: SheetTable) -> Iterator[Note]:
    """The cells of a column such as «Zona», each under its header."""
    headers = {column.index: column.header for column in table.plan.columns}
    for cell in table.plan.unread_cells:
        if cell.about == "site":
            place = table.sheet.place(cell.row, cell.column)
            yield Note(cell.text, place, label=headers[cell.column])


def _may_be_an_open_remark(note: Note) -> bool:
    if note.kind is NoteKind.GENERAL:
        return has_a_word_of_the_trade(note.text)
    if note.kind is NoteKind.OF_A_TABLE:
        return bool(note.beside) or not looks_like("figure|total|route_title", note.text)
    return note.kind is NoteKind.OF_SHAPES
