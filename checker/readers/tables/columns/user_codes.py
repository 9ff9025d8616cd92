"""The `values` of the defaults, which say what the codes of one column mean.

A code is replaced by its meaning before the columns are planned, since a column is known by its
cells as much as by its header. A code that stands for several values is taken out of its column,
and `cells/records.py` gives those values to its row.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from checker.catalog.catalog import Catalog
from checker.catalog.kinds import Kind
from checker.common.messages import Message
from checker.common.problems import quote, suggest
from checker.common.written_numbers import is_ambiguous
from checker.readers.defaults import Defaults, means_the_default
from checker.readers.files.worksheet import Cell, Worksheet, cell_text
from checker.readers.located_tree import Node
from checker.readers.remarks import Remarks
from checker.readers.selection import spelling
from checker.readers.tables.columns.header import Header
from checker.readers.tables.columns.layouts import ColumnOverrides
from checker.readers.tables.columns.unread_cells import subjects_of_prose
from checker.readers.tables.notation import catalog_name, looks_like, phrase

_KIND_BY_SUBJECT: dict[str, Kind] = {
    "pole": "poles",
    "conductor": "conductors",
    "assembly": "assemblies",
    "equipment": "equipment",
}


class CodedCell(NamedTuple):
    """A cell whose code stands for several values, or for the default."""

    row: int
    column: int
    code: str
    values: Node | None
    """None where the default is meant."""


class DecodedSheet(NamedTuple):
    """A sheet with its codes replaced, and the cells that had to be taken out of it."""

    sheet: Worksheet
    coded_cells: list[CodedCell]


class ColumnCodes:
    """The codes of each column. It remembers which columns it has found."""

    def __init__(self, defaults: Defaults, overrides: ColumnOverrides, catalog: Catalog) -> None:
        self._overrides = overrides
        self._catalog = catalog
        self._by_column = defaults.written.branch("values") or Node(defaults.written.home)
        self._key_by_spelling = {spelling(key): key for key in self._by_column}
        self._codes_used: dict[str, dict[str, None]] = {}
        self._headers_met: set[str] = set()

    def decode(self, sheet: Worksheet, header: Header) -> DecodedSheet:
        """A copy of a sheet in which each code has given way to its meaning."""
        self._headers_met.update(heading.title for heading in header.headings)
        key_by_column = {}
        for column, names in enumerate(header.column_names(sheet.name)):
            key = self._key_among(names)
            if key is not None:
                key_by_column[column] = key
        if not key_by_column:
            return DecodedSheet(sheet, [])
        decoded = DecodedSheet(replace(sheet, rows=[list(cells) for cells in sheet.rows]), [])
        for column, key in key_by_column.items():
            holds_remarks = self._holds_remarks(sheet, header, column)
            self._decode_column(decoded, header.first_data_row, column, key, holds_remarks)
        return decoded

    def report(self, remarks: Remarks) -> None:
        """Note the codes that were replaced, and warn of each column that the file lacks."""
        for key in self._by_column:
            place = self._by_column.place(key)
            if key not in self._codes_used:
                words = Message("defaults.values_no_such_column", name=quote(key))
                remarks.warn(place, words + suggest(key, self._headers_met))
            elif self._codes_used[key]:
                codes = ", ".join(self._codes_used[key])
                remarks.note(place, Message("defaults.codes_used", name=quote(key), codes=codes))

    def _key_among(self, names: Iterable[str]) -> str | None:
        for name in names:
            if spelling(name) in self._key_by_spelling:
                return self._key_by_spelling[spelling(name)]
        return None

    def _holds_remarks(self, sheet: Worksheet, header: Header, column: int) -> bool:
        heading = header.headings[column]
        is_mapped = self._overrides.use_of(sheet.name, heading) is not None
        return not is_mapped and bool(looks_like("remark_header", phrase(heading.title)))

    def _subject_of(self, remark: str, meaning: str) -> str | None:
        """What the meaning of a remark gives. Its column has no field, so the catalog tells."""
        said = subjects_of_prose(remark)
        subjects = []
        for about, kind in _KIND_BY_SUBJECT.items():
            if catalog_name(kind, meaning, self._catalog):
                subjects.append(about)
        if looks_like("plain_number", meaning) and "voltage_kv" in said:
            subjects.insert(0, "voltage_kv")
        return min(subjects, key=lambda about: about not in said, default=None)

    def _decode_remark(self, decoded: DecodedSheet, cell: CodedCell, meaning: Node) -> None:
        """Give a remark's row the one value of `meaning`. What else the remark says stays open."""
        ((about, value),) = meaning.items()
        said = set(subjects_of_prose(cell.code))
        is_of_other_wires = "wires" in said and about not in said and about != "pole"
        if not is_of_other_wires:
            values = Node(meaning.home, {"item" if about == "equipment" else about: value})
            decoded.coded_cells.append(cell._replace(values=values))
        if said <= {about}:
            decoded.sheet.rows[cell.row][cell.column] = ""

    def _decode_column(
        self, decoded: DecodedSheet, first_row: int, column: int, key: str, holds_remarks: bool
    ) -> None:
        sheet = decoded.sheet
        meanings = self._by_column.branch(key) or Node(self._by_column.home)
        code_by_spelling = {spelling(code): code for code in meanings}
        codes_used = self._codes_used.setdefault(key, {})
        for row, text in _texts_of_column(sheet, first_row, column).items():
            code = code_by_spelling.get(spelling(text))
            if code is None:
                continue
            codes_used[code] = None
            values = meanings.branch(code)
            if values is not None or means_the_default(meanings[code]):
                decoded.coded_cells.append(CodedCell(row, column, text, values))
                sheet.rows[row][column] = ""
                continue
            about = self._subject_of(text, meanings[code]) if holds_remarks else None
            if about is not None:
                meaning = Node(meanings.origin(code), {about: meanings[code]})
                self._decode_remark(decoded, CodedCell(row, column, text, None), meaning)
            elif not (holds_remarks and "wires" in subjects_of_prose(text)):
                sheet.rows[row][column] = _as_cell(meanings[code])


def _texts_of_column(sheet: Worksheet, first_row: int, column: int) -> dict[int, str]:
    """The text of a column's filled cells by row, with each ditto written out."""
    texts = {}
    above = ""
    for row in range(first_row, len(sheet.rows)):
        text = cell_text(sheet.cell(row, column))
        if text:
            if not looks_like("ditto", text):
                above = text
            texts[row] = above
    return texts


def _as_cell(meaning: str) -> Cell:
    """A plain number becomes one, so that its point is not taken for the table's decimal mark."""
    if looks_like("plain_number", meaning) and not is_ambiguous(meaning):
        return float(meaning)
    return meaning
