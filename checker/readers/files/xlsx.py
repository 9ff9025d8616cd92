"""Excel workbooks.

calamine reads the values, but it gives errors and formulas with no value as blanks, and it
allocates a sheet's whole rectangle. So each sheet's XML is looked over first.
"""

import io
import re
from functools import cache
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from checker.common.limits import MAX_VALUES
from checker.common.problems import InputError, Place
from checker.common.source import SourceFile
from checker.readers.files.archive import Archive, XmlWalk
from checker.readers.files.grid import UNCALCULATED, Cell, Fault, Merge, Sheet, check_size, damaged

_REFERENCE = re.compile(r"([A-Za-z]{1,3})(\d{1,9})")
_LONGEST_ERROR = 20


class _Parts(XmlWalk):
    """Which member of the archive holds each sheet."""

    def __init__(self, archive: Archive) -> None:
        super().__init__(archive.file)
        self._sheets: dict[str, str] = {}
        self._targets: dict[str, str] = {}
        for part in ("xl/workbook.xml", "xl/_rels/workbook.xml.rels"):
            self.walk(archive.read(part))

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "sheet":
            link = next((value for key, value in attributes.items() if key.endswith(":id")), "")
            self._sheets[attributes.get("name", "")] = link
        elif tag == "Relationship":
            self._targets[attributes.get("Id", "")] = attributes.get("Target", "")

    def member(self, sheet: str) -> str:
        target = self._targets.get(self._sheets.get(sheet, ""), "").lstrip("/")
        return target if target.startswith("xl/") else f"xl/{target}"


class _Strings(XmlWalk):
    """The length of each shared string: calamine copies it into every cell that uses it."""

    def __init__(self, file: str) -> None:
        super().__init__(file)
        self.lengths: list[int] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "si":
            self.lengths.append(0)
        elif tag == "sst" and int(attributes.get("uniqueCount", 0)) > MAX_VALUES:
            raise ValueError("uniqueCount")

    def text(self, words: str) -> None:
        if self.lengths:
            self.lengths[-1] += len(words)


class _Survey(XmlWalk):
    """How far a sheet's values reach, and which of its cells are faulty."""

    def __init__(self, place: Place, cells_before: int, string_lengths: list[int]) -> None:
        super().__init__(place.file or "")
        self.faults: dict[tuple[int, int], Fault] = {}
        self.height = self.width = 0
        self.letters = 0
        self._string_lengths = string_lengths
        self._place, self._cells_before = place, cells_before
        self._row = self._column = -1
        self._kind, self._value = "", ""
        self._formula = self._stored = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            self._column += 1
            if "r" in attributes:
                self._row, self._column = self._position(attributes["r"])
            self._kind, self._formula, self._stored = attributes.get("t", ""), False, False
        elif tag in ("v", "is"):
            self._stored, self._value = True, ""
        elif tag == "f":
            self._formula = True
        elif tag == "row":
            self._row = int(attributes.get("r", self._row + 2)) - 1
            self._column = -1

    def text(self, words: str) -> None:
        self._value = words

    def end(self, tag: str) -> None:
        if tag != "c" or not (self._stored or self._formula):
            return
        if self._row < 0:
            raise ValueError("row 0")
        if self._row >= self.height or self._column >= self.width:
            self.height = max(self.height, self._row + 1)
            self.width = max(self.width, self._column + 1)
            check_size(self._place, self.height, self._cells_before + self.height * self.width)
        if self._kind == "s" and self._value:
            self.letters += self._string_lengths[int(self._value)]
        if self._kind == "e":
            self.faults[self._row, self._column] = Fault.error(self._value[:_LONGEST_ERROR])
        elif self._formula and not (self._stored and (self._value or self._kind == "str")):
            self.faults[self._row, self._column] = UNCALCULATED

    def _position(self, reference: str) -> tuple[int, int]:
        if not (match := _REFERENCE.fullmatch(reference)):
            raise ValueError(reference)
        return int(match[2]) - 1, _column_index(match[1])


@cache
def _column_index(letters: str) -> int:
    last = ord(letters[-1].upper()) - ord("A")
    return last + 26 * (_column_index(letters[:-1]) + 1) if letters[1:] else last


def read_xlsx(source: SourceFile, archive: Archive) -> list[Sheet]:
    parts = _Parts(archive)
    strings = _Strings(source.name)
    for name in archive.names:
        if not name.startswith("xl/worksheets/"):
            content = archive.read(name)  # which proves that its stated size is true
            if name.lower().endswith(("sharedstrings.xml", "styles.xml")):
                strings.walk(content)
    sheets, cells, letters = [], 0, 0
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(source.content))
        for about in workbook.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            survey = _Survey(Place(source.name, sheet=about.name), cells, strings.lengths)
            survey.walk(archive.read(parts.member(about.name)))
            cells, letters = cells + survey.height * survey.width, letters + survey.letters
            archive.check_unpacked(letters)
            sheet = Sheet(source.name, about.name, [])
            sheet.hidden = about.visible != SheetVisibleEnum.Visible
            _fill(sheet, workbook.get_sheet_by_name(about.name), survey)
            sheets.append(sheet)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine's Rust is not an Exception
        raise damaged(source.name, error) from None
    return sheets


def _fill(sheet: Sheet, read: Any, survey: _Survey) -> None:
    sheet.rows = [[_cell(value) for value in row] for row in read.to_python(skip_empty_area=False)]
    sheet.merges = [Merge(*first, *last) for first, last in read.merged_cell_ranges or ()]
    sheet.rows += [[] for _ in range(survey.height - len(sheet.rows))]
    for (row, column), fault in survey.faults.items():
        cells = sheet.rows[row]
        cells += [""] * (column + 1 - len(cells))
        cells[column] = fault


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return str(value).lower()
    return float(value) if isinstance(value, int | float) else Fault.date(value)
