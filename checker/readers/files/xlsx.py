"""Reads .xlsx workbooks. It scans their XML, and `excel.py` then has calamine read the values."""

import re
from functools import cache

from checker.common.limits import MAX_VALUES
from checker.common.source_file import SourceFile
from checker.readers.files.archive import Archive, XmlWalk
from checker.readers.files.excel import Relationships, SheetScan, read_scanned_workbook
from checker.readers.files.excel_parts import links_of
from checker.readers.files.worksheet import UNCALCULATED, CellFault, Worksheet

_PRINTED_MARGINS = ("oddHeader", "oddFooter", "firstHeader", "firstFooter")
_PRINT_CODE = re.compile(r'&(?:"[^"]*"|K[\w+-]{6}|\d+|[A-Z])')
_REFERENCE = re.compile(r"([A-Za-z]{1,3})(\d{1,9})")
_LONGEST_ERROR = 20
_LONGEST_COMMENT = 1000
_YES = ("1", "true")


def read_xlsx(source: SourceFile, archive: Archive) -> list[Worksheet]:
    """The workbook's sheets."""
    workbook = _WorkbookPart(archive)
    relationships = Relationships(archive, "xl/_rels/workbook.xml.rels")
    strings = _SharedStrings(source.name)
    styles = _Styles(source.name)
    for name in archive.names:
        if name.startswith("xl/worksheets/"):
            continue
        content = archive.read(name)  # Reading a member proves that its stated size is true.
        if name.lower().endswith("sharedstrings.xml"):
            strings.walk(content)
        elif name.lower().endswith("styles.xml"):
            styles.walk(content)

    def scan_sheet(sheet: str, scan: SheetScan) -> None:
        part = relationships.member(workbook.links.get(sheet, ""))
        scanner = _CellScanner(scan, workbook.is_uncalculated, styles.struck, strings.struck)
        scanner.walk(archive.read(part))
        scan.markup.comments = _comments_of(archive, part)

    return read_scanned_workbook(source, archive, strings.lengths, scan_sheet)


class _WorkbookPart(XmlWalk):
    """Reads workbook.xml: the link to each sheet, and whether formulas were ever calculated."""

    def __init__(self, archive: Archive) -> None:
        super().__init__(archive.file)
        self.links: dict[str, str] = {}
        self.is_uncalculated = False
        self.walk(archive.read("xl/workbook.xml"))

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "sheet":
            ids = [value for key, value in attributes.items() if key.endswith(":id")]
            self.links[attributes.get("name", "")] = ids[0] if ids else ""
        elif tag == "calcPr":
            self.is_uncalculated = attributes.get("fullCalcOnLoad") in _YES


class _SharedStrings(XmlWalk):
    """Measures each shared string, since calamine copies it into every cell that uses it."""

    def __init__(self, file: str) -> None:
        super().__init__(file)
        self.lengths: list[int] = []
        self.struck: set[int] = set()
        """The numbers of the strings of which some part is struck through."""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "si":
            self.lengths.append(0)
        elif _strikes_through(tag, attributes):
            self.struck.add(len(self.lengths) - 1)
        elif tag == "sst" and int(attributes.get("uniqueCount", 0)) > MAX_VALUES:
            raise ValueError("uniqueCount")

    def text(self, words: str) -> None:
        if self.lengths:
            self.lengths[-1] += len(words)


class _Styles(XmlWalk):
    """Reads styles.xml for the numbers of the cell styles whose font is struck through."""

    def __init__(self, file: str) -> None:
        super().__init__(file)
        self.struck: set[str] = set()
        self._struck_fonts: set[str] = set()
        self._open_list = ""
        self._number = -1

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("fonts", "cellXfs"):
            self._open_list = tag
            self._number = -1
        elif tag in ("font", "xf"):
            self._number += 1
        if self._open_list == "fonts" and _strikes_through(tag, attributes):
            self._struck_fonts.add(str(self._number))
        elif self._open_list == "cellXfs" and attributes.get("fontId") in self._struck_fonts:
            self.struck.add(str(self._number))

    def end(self, tag: str) -> None:
        if tag == self._open_list:
            self._open_list = ""


def _strikes_through(tag: str, attributes: dict[str, str]) -> bool:
    return tag == "strike" and attributes.get("val", "1") in _YES


def _comments_of(archive: Archive, sheet_part: str) -> dict[tuple[int, int], str]:
    reader = _Comments(archive.file)
    for link in links_of(archive, sheet_part):
        member = archive.find(link.part)
        if link.kind == "comments" and member:
            reader.walk(archive.read(member))
            break
    return reader.by_cell


class _Comments(XmlWalk):
    """Reads the comments of one sheet. Excel also keeps a copy of each threaded comment here."""

    def __init__(self, file: str) -> None:
        super().__init__(file)
        self.by_cell: dict[tuple[int, int], str] = {}
        self._reference = self._words = ""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "comment":
            self._reference = attributes.get("ref", "").partition(":")[0]
            self._words = ""

    def text(self, words: str) -> None:
        self._words = (self._words + words)[:_LONGEST_COMMENT]

    def end(self, tag: str) -> None:
        if tag == "comment" and _REFERENCE.fullmatch(self._reference):
            self.by_cell[_row_and_column(self._reference)] = self._words


class _CellScanner(XmlWalk):
    """Scans one sheet. A cell is `c`, with a formula `f` and a value `v` or an inline string `is`.

    The cell's type is "s" for a shared string, "str" for a formula's text and "e" for an error.
    """

    def __init__(
        self,
        scan: SheetScan,
        zero_is_no_value: bool,
        struck_styles: set[str],
        struck_strings: set[int],
    ) -> None:
        super().__init__(scan.place.file or "")
        self._scan = scan
        self._struck_styles = struck_styles
        self._struck_strings = struck_strings
        self._is_struck = False
        # A program that cannot calculate stores 0, and asks Excel to calculate on opening.
        self._no_values = ("", "0") if zero_is_no_value else ("",)
        self._row = self._column = -1
        self._type = self._value = ""
        self._margin: str | None = None
        """The text of a printed header or footer, while one is open."""
        self._has_formula = self._stores_a_value = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            self._column += 1
            if "r" in attributes:
                self._row, self._column = _row_and_column(attributes["r"])
            self._type = attributes.get("t", "")
            self._is_struck = attributes.get("s") in self._struck_styles
            self._has_formula = self._stores_a_value = False
        elif tag in ("v", "is"):
            self._stores_a_value = True
            self._value = ""
        elif tag in _PRINTED_MARGINS:
            self._margin = ""
        elif tag == "f":
            self._has_formula = True
        elif tag == "row":
            self._row = int(attributes.get("r", self._row + 2)) - 1
            self._column = -1
            if attributes.get("hidden") in _YES or attributes.get("ht") == "0":
                self._scan.markup.hidden_rows.add(self._row)
        elif _strikes_through(tag, attributes):
            self._is_struck = True

    def text(self, words: str) -> None:
        self._value = words
        if self._margin is not None:
            self._margin = (self._margin + words)[:_LONGEST_COMMENT]

    def end(self, tag: str) -> None:
        if self._margin is not None:
            self._scan.markup.printed_margins += _without_print_codes(self._margin) + "\n"
            self._margin = None
        if tag != "c" or not (self._stores_a_value or self._has_formula):
            return
        self._scan.include(self._row, self._column)
        if self._type == "s" and self._value:
            number = int(self._value)
            self._scan.count_shared_string(number)
            self._is_struck |= number in self._struck_strings
        if self._is_struck:
            self._scan.markup.struck_cells.add((self._row, self._column))
        if self._type == "e":
            error = CellFault.error(self._value[:_LONGEST_ERROR])
            self._scan.faults[self._row, self._column] = error
        elif self._has_formula and not self._was_calculated():
            self._scan.faults[self._row, self._column] = UNCALCULATED

    def _was_calculated(self) -> bool:
        return self._stores_a_value and (self._type == "str" or self._value not in self._no_values)


def _without_print_codes(margin: str) -> str:
    """`&L`, `&C` and `&R` start the three parts of a header. Other codes set fonts and pages."""
    return _PRINT_CODE.sub("", re.sub("&[LCR]", "\n", margin))


def _row_and_column(reference: str) -> tuple[int, int]:
    """A reference such as B3, counted from 0: (2, 1)."""
    match = _REFERENCE.fullmatch(reference)
    if not match:
        raise ValueError(reference)
    return int(match[2]) - 1, _column_index(match[1])


@cache
def _column_index(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
