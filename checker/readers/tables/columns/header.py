"""Finds where a sheet's table lies: its header among titles and units, and its rows among totals.

`find_header` comes first. `sort_rows` comes once the columns are known, since it takes a row's name
and figures to tell a structure from a total or a signature.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import InputError
from checker.common.units import is_unit
from checker.readers.files.worksheet import Cell, MergedRange, Worksheet, cell_text, column_letter
from checker.readers.tables.fields import STRUCTURES, SheetKind, TableField
from checker.readers.tables.notation import (
    is_pole,
    literal_name,
    looks_like,
    means_empty,
    rough_number,
)
from checker.readers.tables.vocabulary import LONGEST_HEADER, Heading

_ROWS_SEARCHED = 80
_MOST_COLUMNS = 1000
_ROUNDING = 0.001

PossibleFields = Callable[[Heading], list[TableField]]
"""Gives the fields that a heading could mean."""


@dataclass(frozen=True)
class Header:
    """The header of a table. Its groups are in the row above `row`, and its units may be below."""

    headings: list[Heading]
    row: int
    first_data_row: int

    def column_names(self, sheet: str | None) -> list[list[str]]:
        """For each column, the names by which the defaults may know it, the most exact first."""
        titles = {heading.title.upper() for heading in self.headings}
        all_names = []
        for column, heading in enumerate(self.headings):
            letter = column_letter(column)
            names = [f"{sheet}!{letter}", f"{sheet}!{heading.title}"] if sheet else []
            names += [heading.title, heading.text, heading.bare]
            if letter not in titles:
                names.append(letter)
            all_names.append([name for name in names if name.strip()])
        return all_names


@dataclass
class SortedRows:
    """The rows of a sheet, by what is to be done with them."""

    kept: list[int] = field(default_factory=list)
    titles: dict[int, str] = field(default_factory=dict)
    """Those of the kept rows that only give the title of a new route."""
    skipped: list[int] = field(default_factory=list)
    """Other titles, totals, signatures and notes."""


class _ScoredHeader(NamedTuple):
    header: Header
    score: float


def find_header(
    sheet: Worksheet, keys: list[TableField], possible_fields: PossibleFields
) -> Header | None:
    """The header of the sheet's table, or None if no row could head these key fields and more."""
    candidates = []
    filled_rows = (row for row, cells in enumerate(sheet.rows) if any(cells))
    for row in islice(filled_rows, _ROWS_SEARCHED):
        header = _header_at(sheet, row)
        score = _score(header, keys, possible_fields)
        if score:
            candidates.append(_ScoredHeader(header, score))
    if not candidates:
        return None
    return _choose_header(sheet, candidates)


def _score(header: Header, keys: list[TableField], possible_fields: PossibleFields) -> float:
    """How many of a row's headings are understood. It is 0 if the row cannot be the header."""
    understood: set[Heading] = set()
    fields: set[TableField] = set()
    for heading in header.headings:
        # A name between «» and a plain «no» are data, though each may read like a header.
        if literal_name(heading.text) is not None or heading.text == "no":
            continue
        meant = possible_fields(heading)
        if meant:
            understood.add(heading)
            fields.update(meant)
    if len(understood) < 2 or not fields.issuperset(keys):
        return 0
    # Of two rows that tell as much, the lower one is the header if it needs the upper.
    if any(heading.text and heading.group for heading in understood):
        return len(understood) + 0.5
    return len(understood)


def _choose_header(sheet: Worksheet, candidates: list[_ScoredHeader]) -> Header:
    """The first good header, and not the best: a table above a wider one is not a title."""
    enough = max(candidate.score for candidate in candidates) / 2
    good = [candidate for candidate in candidates if candidate.score > enough]
    first_row = good[0].header.row
    # That row may be the top of a header of two rows, or of three if its cells are merged down.
    last_row = first_row + 1
    if any(merge.top == first_row and merge.bottom > last_row for merge in sheet.merges):
        last_row = first_row + 2
    within = [each for each in candidates if first_row <= each.header.row <= last_row]
    return max(within, key=lambda candidate: candidate.score).header


def _header_at(sheet: Worksheet, row: int) -> Header:
    """The header that this row would be."""
    texts = _texts(sheet, row)
    groups = _groups_above(sheet, row)
    units = _units(sheet, row + 1)
    headings = []
    for column in range(max(len(texts), len(groups))):
        headings.append(Heading(_at(texts, column), _at(groups, column), _at(units, column)))
    first_data_row = row + 2 if units else row + 1
    return Header(headings, row, first_data_row)


def _texts(sheet: Worksheet, row: int) -> list[str]:
    if not 0 <= row < len(sheet.rows):
        return []
    cells = sheet.rows[row][:_MOST_COLUMNS]
    return [" ".join(cell_text(cell)[:LONGEST_HEADER].split()) for cell in cells]


def _at(texts: list[str], column: int) -> str:
    return texts[column] if column < len(texts) else ""


def _groups_above(sheet: Worksheet, row: int) -> list[str]:
    """The group of each column, from the row above. It is empty if that row is a title."""
    groups = _texts(sheet, row - 1)
    for merge in sheet.merges:
        # In a header of three rows, a column with no group is merged down from the first.
        if merge.top == row - 2 and merge.bottom == row and merge.left < _MOST_COLUMNS:
            _pad(groups, merge.left + 1)
            groups[merge.left] = _at(_texts(sheet, merge.top), merge.left)
    if _is_a_title(groups):
        return []
    texts = _texts(sheet, row)
    _pad(groups, len(texts))
    merges = [merge for merge in sheet.merges if merge.top == row - 1]
    if merges:
        _spread_over_merges(groups, merges)
    else:
        _spread_to_the_right(groups, texts)
    return groups


def _pad(texts: list[str], length: int) -> None:
    texts.extend([""] * (length - len(texts)))


def _is_a_title(texts: list[str]) -> bool:
    filled = [text for text in texts if text]
    return len(filled) < 2 or any(":" in text or text[0].isdigit() for text in filled)


def _spread_over_merges(groups: list[str], merges: list[MergedRange]) -> None:
    for merge in merges:
        for column in range(merge.left + 1, min(merge.right + 1, len(groups))):
            groups[column] = groups[merge.left]


def _spread_to_the_right(groups: list[str], texts: list[str]) -> None:
    """With no merged cells, as in a CSV, a group reaches to the next one or to a gap below it."""
    for column in range(1, len(texts)):
        if not groups[column] and texts[column] and texts[column - 1]:
            groups[column] = groups[column - 1]


def _units(sheet: Worksheet, row: int) -> list[str]:
    """The unit of each column, if this is a row of units. Else it is empty."""
    texts = [text.strip("()[] ") for text in _texts(sheet, row)]
    filled = [text for text in texts if not means_empty(text)]
    if "g m s" in " ".join(filled).lower():
        return []  # degrees, minutes and seconds, not grams and metres
    # A structure may be called «M» or «C», but not in a row with no figure and mostly units.
    is_mostly_units = 2 * sum(map(is_unit, filled)) > len(filled)
    if not is_mostly_units or any(text[0].isdigit() for text in filled):
        return []
    return ["" if means_empty(text) else text for text in texts]


def sort_rows(
    sheet: Worksheet, header: Header, fields: Mapping[int, TableField], kind: SheetKind
) -> SortedRows:
    """Tell a table's rows of data from the others. `fields` are what is read, by column."""
    return _RowSorter(sheet, header, fields, kind).sort()


class _RowSorter:
    """Walks down a table once. A summary, once titled, lasts until a structure or a header."""

    def __init__(
        self, sheet: Worksheet, header: Header, fields: Mapping[int, TableField], kind: SheetKind
    ) -> None:
        self._sheet = sheet
        self._header = header
        self._fields = fields
        column_by_field: dict[str, int] = {}
        for column, table_field in fields.items():
            column_by_field.setdefault(table_field.name, column)
        self._name_column = column_by_field[kind.keys[0].name]
        self._route_column = column_by_field.get("route.id")
        self._takes_route_titles = kind is STRUCTURES and self._route_column is None
        self._last_filled_row = max(row for row, cells in enumerate(sheet.rows) if _filled(cells))
        self._rows = SortedRows()
        self._names_seen: set[Cell] = set()
        self._in_summary = False

    def sort(self) -> SortedRows:
        rows = self._sheet.rows
        self._skip_titles_above()
        # A printed table repeats its titles and its header on each page.
        page_top = {_filled(cells) for cells in rows[: self._header.first_data_row]}
        headings = _filled(rows[self._header.row])
        for row in range(self._header.first_data_row, len(rows)):
            filled = _filled(rows[row])
            if filled == headings:
                self._in_summary = False
            elif filled and filled not in page_top:
                self._refuse_reordered_header(row, filled, headings)
                self._sort_row(row, filled)
        return self._rows

    def _skip_titles_above(self) -> None:
        top = self._header.row
        if any(heading.group for heading in self._header.headings):
            top -= 1
        self._rows.skipped += [row for row in range(top) if _filled(self._sheet.rows[row])]

    def _refuse_reordered_header(
        self, row: int, filled: tuple[Cell, ...], headings: tuple[Cell, ...]
    ) -> None:
        if len(filled) == len(headings) > 1 and set(filled) == set(headings):
            place = self._sheet.place(row, self._name_column)
            raise InputError.at(place, Message("columns.header_reordered"))

    def _sort_row(self, row: int, filled: tuple[Cell, ...]) -> None:
        name = self._sheet.cell(row, self._name_column)
        first_text = cell_text(filled[0])
        is_lone_text = (
            len(filled) == 1 and name not in self._names_seen and literal_name(first_text) is None
        )
        if is_lone_text and self._takes_route_titles and looks_like("route_title", first_text):
            self._rows.titles[row] = first_text
            self._keep(row, "")
            return
        if is_lone_text and self._names_seen and looks_like("summary_title", first_text):
            self._in_summary = True
        is_suspect = self._in_summary or self._is_total_or_note(row, name, filled, is_lone_text)
        if is_suspect and not self._gives_a_structure(row, cell_text(name)):
            self._rows.skipped.append(row)
        else:
            self._keep(row, name)

    def _keep(self, row: int, name: Cell) -> None:
        self._in_summary = False
        self._names_seen.add(name)
        self._rows.kept.append(row)

    def _is_total_or_note(
        self, row: int, name: Cell, filled: tuple[Cell, ...], is_lone_text: bool
    ) -> bool:
        """Whether a row's words are those of a total, a signature or a remark."""
        first_text = cell_text(filled[0])
        names_a_route = (
            self._route_column is not None and self._sheet.cell(row, self._route_column) != ""
        )
        if name == "":
            is_labelled = any(looks_like("total", cell_text(cell)) for cell in filled)
            if is_labelled or self._is_a_last_row_of_sums(row):
                return True
        elif looks_like("total", cell_text(name)):
            return True
        if names_a_route:
            return name == "" and bool(looks_like("signature", first_text))
        if looks_like("signature", first_text):
            return True
        return is_lone_text and bool(looks_like("remark", first_text))

    def _is_a_last_row_of_sums(self, row: int) -> bool:
        """Whether the sheet ends with this row, and two of its figures add up their columns."""
        if row != self._last_filled_row:
            return False
        sums = 0
        for column, cell in enumerate(self._sheet.rows[row]):
            above = (cell_text(self._sheet.cell(kept, column)) for kept in self._rows.kept)
            figures = [figure for figure in map(rough_number, above) if abs(figure) > 0]
            total = rough_number(cell_text(cell))
            if len(figures) > 1 and math.isclose(sum(figures), total, rel_tol=_ROUNDING):
                sums += 1
        return sums > 1

    def _gives_a_structure(self, row: int, name: str) -> bool:
        """Whether a row has a name and a pole or figures, whatever its first cell says."""
        if not name or name.endswith(":") or is_pole(name):
            return False
        figures = 0
        for column, table_field in self._fields.items():
            text = cell_text(self._sheet.cell(row, column))
            if table_field.name == "structure.pole" and is_pole(text):
                return True
            if table_field.kind == "number" and not math.isnan(rough_number(text)):
                figures += 1
        if looks_like("total", name):
            return False
        # «Fuente» may name a pole, while «Página» is followed by a figure of its own.
        is_signature = looks_like("signature", name) and name.lower() != "fuente"
        if self._in_summary or is_signature:
            return figures > 1
        return figures > 0


def _filled(cells: list[Cell]) -> tuple[Cell, ...]:
    return tuple(cell for cell in cells if cell != "")
