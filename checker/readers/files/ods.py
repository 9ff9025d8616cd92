"""OpenDocument spreadsheets.

They are read here, and not by calamine, which tells neither their errors nor their merged cells,
and which would expand a cell repeated a billion times before any limit could be applied.
"""

from checker.readers.files.archive import Archive, XmlWalk
from checker.readers.files.worksheet import (
    UNCALCULATED,
    Cell,
    CellFault,
    MergedRange,
    Worksheet,
    check_size,
)

_CELL_TAGS = ("table-cell", "covered-table-cell")
_ASIDES = ("annotation", "frame", "custom-shape", "shapes")  # text that is not a cell's own


class _Content(XmlWalk):
    def __init__(self, file: str) -> None:
        super().__init__(file)
        self.sheets: list[Worksheet] = []
        self._merges: list[MergedRange] = []
        self._hidden_styles: set[str] = set()
        self._style = ""
        self._cells: list[Cell] = []
        self._words: list[str] = []
        self._attributes: dict[str, str] = {}
        self._row = self._column = self._repeats = self._size = self._asides = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _ASIDES:
            self._asides += 1
        elif self._asides:
            return
        elif tag in _CELL_TAGS:
            self._attributes, self._words = attributes, []
        elif tag in ("p", "s", "tab", "line-break"):
            self._words.append(" ")
        elif tag == "table-row":
            self._cells, self._column = [], 0
            self._repeats = _count(attributes, "rows-repeated")
        elif tag == "table":
            self._row, self._merges = 0, []
            hidden = attributes.get("table:style-name") in self._hidden_styles
            name = attributes.get("table:name")
            self.sheets.append(Worksheet(self.file, name, [], self._merges, hidden))
        elif tag == "style":
            self._style = attributes.get("style:name", "")
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def text(self, words: str) -> None:
        if not self._asides:
            self._words.append(words)

    def end(self, tag: str) -> None:
        if tag in _ASIDES:
            self._asides -= 1
        elif self._asides:
            return
        elif tag in _CELL_TAGS:
            self._end_cell(covered=tag != "table-cell")
        elif tag == "table-row":
            self._end_row()

    def _end_cell(self, covered: bool) -> None:
        repeats = _count(self._attributes, "columns-repeated")
        value = "" if covered else _value(self._attributes, "".join(self._words))
        if value != "":
            check_size(self.sheets[-1].place(), 0, self._size + self._column + repeats)
            self._cells += [""] * (self._column - len(self._cells))
            self._cells += [value] * repeats
            bottom = self._row + _count(self._attributes, "rows-spanned") - 1
            right = self._column + _count(self._attributes, "columns-spanned") - 1
            if (bottom, right) != (self._row, self._column):
                self._merges.append(MergedRange(self._row, self._column, bottom, right))
        self._column += repeats

    def _end_row(self) -> None:
        if self._cells:
            sheet = self.sheets[-1]
            self._size += len(self._cells) * self._repeats + self._row - len(sheet.rows)
            check_size(sheet.place(), self._row + self._repeats, self._size)
            sheet.rows += [[] for _ in range(self._row - len(sheet.rows))]
            sheet.rows += [list(self._cells) for _ in range(self._repeats)]
        self._row += self._repeats


def _count(attributes: dict[str, str], of: str) -> int:
    return max(1, int(attributes.get(f"table:number-{of}", 1)))


def _value(attributes: dict[str, str], words: str) -> Cell:
    kind = attributes.get("office:value-type")
    if attributes.get("calcext:value-type") == "error":
        return CellFault.error(words.strip())
    if kind in ("float", "currency"):
        return float(attributes["office:value"])
    if kind == "percentage":
        return f"{float(attributes['office:value']) * 100:.15g} %"
    if kind in ("date", "time"):
        return CellFault.date(words.strip())
    if kind == "boolean":
        return attributes["office:boolean-value"]
    # A formula whose result is the empty text still has a paragraph, which left a space here.
    if kind is None and not words and "table:formula" in attributes:
        return UNCALCULATED
    return words.strip()


def read_ods(archive: Archive) -> list[Worksheet]:
    content = _Content(archive.file)
    content.walk(archive.read("content.xml"))
    return content.sheets
