"""Excel workbooks in XML: what calamine does not tell of them."""

import re
from functools import cache

from checker.common.limits import MAX_VALUES
from checker.common.source_file import SourceFile
from checker.readers.files.archive import Archive, XmlWalk
from checker.readers.files.excel import Relationships, SheetScan, read_scanned_workbook
from checker.readers.files.worksheet import UNCALCULATED, CellFault, Worksheet

_REFERENCE = re.compile(r"([A-Za-z]{1,3})(\d{1,9})")
_LONGEST_ERROR = 20


class _Workbook(XmlWalk):
    def __init__(self, archive: Archive) -> None:
        super().__init__(archive.file)
        self.links: dict[str, str] = {}
        self.is_uncalculated = False
        self.walk(archive.read("xl/workbook.xml"))

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "sheet":
            link = next((value for key, value in attributes.items() if key.endswith(":id")), "")
            self.links[attributes.get("name", "")] = link
        elif tag == "calcPr":
            self.is_uncalculated = attributes.get("fullCalcOnLoad") in ("1", "true")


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


class _Cells(XmlWalk):
    def __init__(self, file: str, survey: SheetScan, zero_is_no_value: bool) -> None:
        super().__init__(file)
        self._survey = survey
        # A program that cannot calculate stores 0, and asks Excel to calculate on opening.
        self._no_values = ("", "0") if zero_is_no_value else ("",)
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
        at = self._row, self._column
        self._survey.reach(*at)
        if self._kind == "s" and self._value:
            self._survey.use_string(int(self._value))
        has_value = self._stored and (self._value not in self._no_values or self._kind == "str")
        if self._kind == "e":
            self._survey.faults[at] = CellFault.error(self._value[:_LONGEST_ERROR])
        elif self._formula and not has_value:
            self._survey.faults[at] = UNCALCULATED

    def _position(self, reference: str) -> tuple[int, int]:
        if not (match := _REFERENCE.fullmatch(reference)):
            raise ValueError(reference)
        return int(match[2]) - 1, _column_index(match[1])


@cache
def _column_index(letters: str) -> int:
    last = ord(letters[-1].upper()) - ord("A")
    return last + 26 * (_column_index(letters[:-1]) + 1) if letters[1:] else last


def read_xlsx(source: SourceFile, archive: Archive) -> list[Worksheet]:
    workbook, strings = _Workbook(archive), _Strings(source.name)
    parts = Relationships(archive, "xl/_rels/workbook.xml.rels")
    for name in archive.names:
        if not name.startswith("xl/worksheets/"):
            content = archive.read(name)  # which proves that its stated size is true
            if name.lower().endswith(("sharedstrings.xml", "styles.xml")):
                strings.walk(content)

    def look_over(sheet: str, survey: SheetScan) -> None:
        content = archive.read(parts.member(workbook.links.get(sheet, "")))
        _Cells(source.name, survey, workbook.is_uncalculated).walk(content)

    return read_scanned_workbook(source, archive, strings.lengths, look_over)
