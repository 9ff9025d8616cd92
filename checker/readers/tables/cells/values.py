"""From a cell to a field's value, with the table's own decimal mark."""

import re
from collections.abc import Iterable
from statistics import median

from checker.common import units
from checker.common.messages import Message
from checker.common.problems import CauseError, InputError, quote
from checker.common.source_file import SourceFile
from checker.common.strict_yaml import read_document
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
from checker.readers.tables.fields import TableField, say
from checker.readers.tables.notation import looks

_MARKS: tuple[DecimalMark, ...] = (".", ",")
_IDS = ("id", "next", "previous", "start", "end")
_LONGEST_TEXT = 500
_LEAST = {"kV": 0.1, "daN": 10}
_AXIS_LETTER = re.compile(r"(?:(?<=\dm)|(?<=\d m)|(?<=\d)) ?([EN])$")


class ColumnReader:
    """Reads the cells of one field. A bare figure is in `unit`, or else in the field's own."""

    def __init__(self, field: TableField, unit: str, cells: Iterable[Cell]) -> None:
        self._field, self._unit = field, unit
        self._cells = list(cells) if field.kind == "number" else []
        self._known: dict[str, object] = {}
        self._decimal: DecimalMark | None = None
        self._typical: float | None = None
        texts = {cell for cell in self._cells if isinstance(cell, str)}
        self.marks: set[DecimalMark] = {mark for text in texts if (mark := self._mark_shown(text))}
        """The decimal marks that this column's own figures give away."""

    def settle(self, declared: DecimalMark | None, in_table: set[DecimalMark]) -> None:
        marks = {declared} if declared else self.marks or in_table
        self._decimal = next(iter(marks)) if len(marks) == 1 else None
        if not (declared or self.marks):
            sizes = [size for cell in self._cells if (size := _plain_size(cell))]
            self._typical = median(sizes) if sizes else None

    def read(self, cell: Cell) -> object:
        """The value, None for an empty cell, or a CauseError."""
        if isinstance(cell, CellFault):
            raise CauseError(cell.cause)
        if cell in (0, "0") and self._field.zero_is_none:
            return None
        if isinstance(cell, str):
            if cell not in self._known:
                self._known[cell] = self._from_text(cell)
            return self._known[cell]
        if (within := self._field.range) is None:
            return self._from_text(cell_text(cell))
        number = self._no_fraction(to_number(cell, ""))
        value = (
            units.convert(number, self._unit, within.unit) if self._unit and within.unit else number
        )
        # A spreadsheet in English makes 1.05 of a typed «1.050».
        is_stated = self._field.path[0] in ("tensions_dan", "voltage_kv")
        is_grouped = number >= 1 and number % 1 and round(number, 3) == number
        if is_stated and is_grouped and value < _LEAST[within.unit]:
            unit = self._unit or within.unit
            raise CauseError(say("table.thousandth", value=number, meant=1000 * number, unit=unit))
        return value

    def _no_fraction(self, number: float) -> float:
        if self._field.range and self._field.range.unit == "%" and 0 < number < 1:
            raise CauseError(say("table.fraction", value=number, percent=number * 100))
        return number

    def _from_text(self, text: str) -> object:
        field = self._field
        if len(text) > _LONGEST_TEXT and field.kind != "inline":
            raise CauseError(say("table.too_long", text=text, n=_LONGEST_TEXT))
        if (name := notation.literal(text)) is not None and field.kind == "text":
            return ExactName(name)
        if notation.means_empty(text):
            return None
        if looks("error", text):
            raise CauseError(CellFault.error(text).cause)
        if looks("date", text) and field.path[-1] not in _IDS:
            raise CauseError(CellFault.date(text).cause)
        match field.kind:
            case "number":
                number = self._number(text)
                return number if "%" in text else self._no_fraction(number)
            case "choices":
                return notation.listed_in(text)
            case "flag" if field.path == ("existing",) and looks("existing|mark|new|denial", text):
                return bool(looks("existing|mark", text))
            case "inline":
                return _inline(text)
        words = " ".join(text.split())
        has_no_unit = words.replace(",", "").replace(".", "").isdigit() and words != "0"
        return f"{words} {self._unit}" if self._unit and has_no_unit else words

    def _number(self, text: str) -> float:
        if not is_ambiguous(text):
            return self._parse(text, None)
        mark = self._decimal or self._mark_shown(text)
        if mark is not None:
            number = self._parse(text, mark)
            # Among elevations such as 1403, «1.400» is in doubt whatever other columns do.
            if self._typical is None or not 500 < self._typical / abs(number) < 2000:
                return number
        raise CauseError(ambiguous_number_error(text).cause + say("table.or_declare"))

    def _parse(self, text: str, decimal: DecimalMark | None) -> float:
        key, within = self._field.path[-1], self._field.range
        unit = within.unit if within else ""
        if unit == "deg":
            return notation.angle_deg(text, key, decimal, self._unit)
        if key == "chainage_m" and (chainage := looks("chainage", text)):
            return int(chainage[1]) * 1000 + float(chainage[2].replace(",", "."))
        # A line called single-phase may have one wire or two.
        if key == "phases" and (phases := looks("phases", text)):
            letters = set(filter(str.isalpha, phases[3] or ""))
            return float(phases[1] or len(letters) or {"bi": 2, "tri": 3}[phases[2]])
        letter = _AXIS_LETTER.search(text)
        if letter and (key, letter[1]) in (("x_m", "E"), ("y_m", "N")):
            text = text[: letter.start()]
        return parse_number(text, unit, decimal, self._unit if unit else "")

    def _mark_shown(self, text: str) -> DecimalMark | None:
        """By its form (`13,2`), or because only one reading is plausible (a span of `55,000`)."""
        within = self._field.range
        if within is None or not is_ambiguous(text):
            return decimal_mark(text)
        low = _LEAST["kV"] if within.unit == "kV" else within.low
        try:
            plausible = [m for m in _MARKS if low <= self._parse(text, m) <= within.high]
        except CauseError:
            return None
        return plausible[0] if len(plausible) == 1 else None


class ExactName(str):
    """A name that was written between «», and so stands for nothing but itself."""

    __slots__ = ()


def _plain_size(cell: Cell) -> float:
    if isinstance(cell, str):
        return float(cell) if cell.isascii() and cell.isdigit() else 0
    return abs(cell) if isinstance(cell, float) else 0


def _inline(text: str) -> object:
    try:
        return read_document(SourceFile("", text.encode(errors="replace"))).tree
    except InputError as error:
        written = Message("table.text", text=quote(text))
        raise CauseError(written + error.problems[0].cause) from None
