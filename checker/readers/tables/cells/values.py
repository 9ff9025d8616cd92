"""Reads one cell as the value of a field.

Most of the work is with numbers such as `1.050`, which may be one or a thousand. The user's word
settles the decimal mark, else the other figures of the column, else those of the whole table. If
none does, the cell is refused, and not guessed at.
"""

import re
from collections.abc import Iterable
from statistics import median

from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, quote
from checker.common.schema import Within
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
from checker.common.units import convert
from checker.common.written_numbers import (
    DecimalMark,
    ambiguous_number_error,
    decimal_mark,
    is_ambiguous,
    parse_number,
    to_number,
)
from checker.readers.files.worksheet import Cell, CellFault, cell_text
from checker.readers.tables import notation
from checker.readers.tables.fields import TableField
from checker.readers.tables.notation import looks_like

_DECIMAL_MARKS: tuple[DecimalMark, ...] = (".", ",")
_KEYS_OF_NAMES = ("id", "next", "previous", "start", "end")
_LONGEST_TEXT = 500
_LEAST_PLAUSIBLE = {"kV": 0.1, "daN": 10}
_PHASES_BY_PREFIX = {"bi": 2.0, "tri": 3.0}
_AXIS_LETTER = re.compile(r"(?:(?<=\dm)|(?<=\d m)|(?<=\d)) ?([EN])$")
_AXIS_LETTER_BY_KEY = {"x_m": "E", "y_m": "N"}


class ExactName(str):
    """A name that was written between «», and so stands for nothing but itself."""

    __slots__ = ()


class Doubtful(str):
    """Text that was not understood, standing where the value that it seems to give would stand."""

    __slots__ = ()


class ColumnReader:
    """Reads the cells of one column. A bare figure is in `unit`, or else in the field's own."""

    def __init__(self, field: TableField, unit: str, cells: Iterable[Cell]) -> None:
        self._field = field
        self._unit = unit
        self._figures = list(cells) if field.kind == "number" else []
        self._value_by_text: dict[str, object] = {}
        self._decimal: DecimalMark | None = None
        self._typical_size: float | None = None
        self.marks: set[DecimalMark] = set()
        """The decimal marks that this column's own figures give away."""
        for text in {cell for cell in self._figures if isinstance(cell, str)}:
            mark = self._mark_shown_by(text)
            if mark:
                self.marks.add(mark)

    def choose_decimal_mark(self, declared: DecimalMark | None, in_table: set[DecimalMark]) -> None:
        """Take the user's mark, else the column's own, else the one that the table shows."""
        if declared:
            self._decimal = declared
            return
        marks = self.marks or in_table
        if len(marks) == 1:
            (self._decimal,) = marks
        if not self.marks:
            sizes = [size for size in map(_unambiguous_size, self._figures) if size]
            if sizes:
                self._typical_size = median(sizes)

    def read(self, cell: Cell) -> object:
        """A cell's value, or None if it means that there is none. A bad one raises CauseError."""
        if isinstance(cell, CellFault):
            raise CauseError(cell.cause)
        if cell in (0, "0") and self._field.zero_is_none:
            return None
        if isinstance(cell, str):
            if cell not in self._value_by_text:
                self._value_by_text[cell] = self._from_text(cell)
            return self._value_by_text[cell]
        if self._field.range is None:
            return self._from_text(cell_text(cell))
        return self._from_number(to_number(cell, ""), self._field.range)

    def _from_number(self, number: float, within: Within) -> float:
        """The value of a cell that the spreadsheet itself holds as a number."""
        self._refuse_fraction(number)
        value = number
        if self._unit and within.unit:
            value = convert(number, self._unit, within.unit)
        # A spreadsheet in English makes 1.05 of a typed «1.050».
        is_tension_or_voltage = self._field.path[0] in ("tensions_dan", "voltage_kv")
        is_suspect = is_tension_or_voltage and _could_be_thousands(number)
        if is_suspect and value < _LEAST_PLAUSIBLE[within.unit]:
            unit = self._unit or within.unit
            raise CauseError(
                Message("spreadsheet.lost_thousands", value=number, meant=1000 * number, unit=unit)
            )
        return value

    def _refuse_fraction(self, number: float) -> None:
        """A cell that is formatted as a percentage holds 0.18 where it shows 18 %."""
        if self._field.range and self._field.range.unit == "%" and 0 < number < 1:
            raise CauseError(
                Message("spreadsheet.percentage_or_fraction", value=number, percent=number * 100)
            )

    def _from_yaml(self, text: str) -> object:
        value = _parse_yaml(text)
        if self._field.path == ("tensions_dan",) and not isinstance(value, dict):
            raise CauseError(Message("spreadsheet.tensions_by_state", text=quote(text)))
        return value

    def _from_text(self, text: str) -> object:
        kind = self._field.kind
        if len(text) > _LONGEST_TEXT and kind != "inline":
            raise CauseError(
                Message("spreadsheet.cell_too_long", text=quote(text), limit=_LONGEST_TEXT)
            )
        name = notation.literal_name(text)
        if name is not None and kind == "text":
            return ExactName(name)
        if notation.means_empty(text):
            return None
        # An exported table holds a spreadsheet's errors, and what it took for dates, as text.
        if looks_like("error", text):
            raise CauseError(CellFault.error(text).cause)
        if looks_like("date", text) and self._field.path[-1] not in _KEYS_OF_NAMES:
            raise CauseError(CellFault.date(text).cause)
        return self._parse_by_kind(text)

    def _parse_by_kind(self, text: str) -> object:
        kind = self._field.kind
        if kind == "number":
            number = self._number(text)
            if "%" not in text:
                self._refuse_fraction(number)
            return number
        if kind == "choices":
            return notation.choices_in(text)
        if kind == "inline":
            return self._from_yaml(text)
        if kind == "flag" and self._field.path == ("existing",):
            if looks_like("existing|mark", text):
                return True
            if looks_like("new|denial", text):
                return False
        return self._with_unit(" ".join(text.split()))

    def _with_unit(self, words: str) -> str:
        """A bare figure in a field of text keeps its header's unit, as `75` does under «kVA»."""
        is_bare_figure = words.replace(",", "").replace(".", "").isdigit() and words != "0"
        if self._unit and is_bare_figure:
            return f"{words} {self._unit}"
        return words

    def _number(self, text: str) -> float:
        if not is_ambiguous(text):
            return self._parse_number(text, None)
        mark = self._decimal or self._mark_shown_by(text)
        if mark is not None:
            number = self._parse_number(text, mark)
            # Among elevations such as 1403, «1.400» is in doubt whatever other columns do.
            if self._typical_size is None or not 500 < self._typical_size / abs(number) < 2000:
                return number
        cause = ambiguous_number_error(text).cause
        raise CauseError(cause + Message("spreadsheet.or_declare_decimal"))

    def _parse_number(self, text: str, decimal: DecimalMark | None) -> float:
        key = self._field.path[-1]
        unit = self._field.range.unit if self._field.range else ""
        if unit == "deg":
            return notation.angle_deg(text, key, decimal, self._unit)
        special = _special_notation(key, text)
        if special is not None:
            return special
        written_in = self._unit if unit else ""
        return parse_number(_without_axis_letter(key, text), unit, decimal, written_in)

    def _mark_shown_by(self, text: str) -> DecimalMark | None:
        """The mark that a figure shows by its form (`13,2`) or its range (a span of `55,000`)."""
        within = self._field.range
        if within is None or not is_ambiguous(text):
            return decimal_mark(text)
        low = _LEAST_PLAUSIBLE["kV"] if within.unit == "kV" else within.low
        plausible = []
        for mark in _DECIMAL_MARKS:
            try:
                number = self._parse_number(text, mark)
            except CauseError:
                return None
            if low <= number <= within.high:
                plausible.append(mark)
        return plausible[0] if len(plausible) == 1 else None


def _could_be_thousands(number: float) -> bool:
    """Whether a number has one to three decimals, as it would if its point had marked thousands."""
    return number >= 1 and number % 1 != 0 and round(number, 3) == number


def _unambiguous_size(cell: Cell) -> float:
    """The size of a figure that needs no decimal mark to be read. It is 0 for any other cell."""
    if isinstance(cell, float):
        return abs(cell)
    if isinstance(cell, str) and cell.isascii() and cell.isdigit():
        return float(cell)
    return 0


def _special_notation(key: str, text: str) -> float | None:
    """The value of a chainage such as `K1+250`, or of phases such as `3F`. Else it is None."""
    if key == "chainage_m":
        chainage = looks_like("chainage", text)
        if chainage:
            kilometres, metres = chainage.groups()
            return int(kilometres) * 1000 + float(metres.replace(",", "."))
    if key == "phases":
        return _phase_count(text)
    return None


def _phase_count(text: str) -> float | None:
    """«Monofásico» is not read, since a line called single-phase may have one wire or two."""
    phases = looks_like("phases", text)
    if not phases:
        return None
    digit, prefix, letters = phases.groups()
    if digit:
        return float(digit)
    if prefix:
        return _PHASES_BY_PREFIX[prefix]
    return float(len(set(filter(str.isalpha, letters))))


def _without_axis_letter(key: str, text: str) -> str:
    """A coordinate without the letter of its own axis: `835200 mE` is `835200 m`."""
    letter = _AXIS_LETTER.search(text)
    if letter and letter[1] == _AXIS_LETTER_BY_KEY.get(key):
        return text[: letter.start()]
    return text


def _parse_yaml(text: str) -> object:
    try:
        return read_document(SourceFile("", text.encode(errors="replace"))).tree
    except InputError as error:
        prefix = Message("spreadsheet.cell_prefix", text=quote(text))
        raise CauseError(error.problems[0].cause.preceded_by(prefix)) from None
