"""Reads OpenDocument spreadsheets (.ods).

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
_SPACE_TAGS = ("p", "s", "tab", "line-break")
# Comments and drawings stand inside a cell's element, but their text is not the cell's.
_OVERLAY_TAGS = ("annotation", "frame", "custom-shape", "shapes")
_PARAGRAPH_BREAK = "\n"


def read_ods(archive: Archive) -> list[Worksheet]:
    """The spreadsheet's sheets."""
    content = _ContentReader(archive.file)
    content.walk(archive.read("content.xml"))
    return content.sheets


class _ContentReader(XmlWalk):
    """Reads content.xml. A row or a cell may be written once, with a count of its repeats.

    Empty repeats are only counted, and take room only when something follows them.
    """

    def __init__(self, file: str) -> None:
        super().__init__(file)
        self.sheets: list[Worksheet] = []
        self._cell_count = 0
        self._hidden_styles: set[str] = set()
        self._struck_styles: set[str] = set()
        self._style = ""
        self._comment: list[str] | None = None
        """The words of the comment that is open, if one is."""
        self._open_overlays = 0
        # The sheet, the row and the cell that are open.
        self._merges: list[MergedRange] = []
        self._row = 0
        self._row_repeats = 0
        self._is_row_hidden = False
        self._row_style = ""
        self._struck_columns: list[int] = []
        self._cells: list[Cell] = []
        self._column = 0
        self._cell_attributes: dict[str, str] = {}
        self._words: list[str] = []
        self._is_cell_struck = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _OVERLAY_TAGS:
            self._open_overlays += 1
            if tag == "annotation":
                self._comment = []
        elif self._open_overlays:
            self._start_in_overlay(tag)
        elif tag in _CELL_TAGS:
            self._cell_attributes = attributes
            self._words = []
            style = attributes.get("table:style-name", self._row_style)
            self._is_cell_struck = style in self._struck_styles
        elif tag == "span":
            self._is_cell_struck |= attributes.get("text:style-name") in self._struck_styles
        elif tag in _SPACE_TAGS:
            self._words.append(" ")
        elif tag == "table-row":
            self._start_row(attributes)
        elif tag == "table":
            self._start_sheet(attributes)
        else:
            self._read_style(tag, attributes)

    def text(self, words: str) -> None:
        if not self._open_overlays:
            self._words.append(words)
        elif self._comment is not None:
            self._comment.append(words)

    def end(self, tag: str) -> None:
        if tag in _OVERLAY_TAGS:
            self._open_overlays -= 1
            if tag == "annotation":
                self._end_comment()
        elif self._open_overlays:
            return
        elif tag == "table-cell":
            self._end_cell(_value(self._cell_attributes, "".join(self._words)))
        elif tag == "covered-table-cell":
            self._end_cell("")
        elif tag == "table-row":
            self._end_row()

    def _read_style(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "style":
            self._style = attributes.get("style:name", "")
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)
        elif attributes.get("style:text-line-through-style", "none") != "none":
            self._struck_styles.add(self._style)

    def _start_in_overlay(self, tag: str) -> None:
        """A comment's author and date come before its first paragraph, and are left out."""
        if self._comment is None or tag not in _SPACE_TAGS:
            return
        if _PARAGRAPH_BREAK not in self._comment:
            self._comment.clear()
        self._comment.append(_PARAGRAPH_BREAK)

    def _end_comment(self) -> None:
        if self._comment and self.sheets:
            self.sheets[-1].markup.comments[self._row, self._column] = "".join(self._comment)
        self._comment = None

    def _start_row(self, attributes: dict[str, str]) -> None:
        self._cells = []
        self._column = 0
        self._row_repeats = _count(attributes, "rows-repeated")
        self._is_row_hidden = attributes.get("table:visibility", "visible") != "visible"
        self._row_style = attributes.get("table:default-cell-style-name", "")
        self._struck_columns = []

    def _start_sheet(self, attributes: dict[str, str]) -> None:
        self._row = 0
        self._merges = []
        hidden = attributes.get("table:style-name") in self._hidden_styles
        name = attributes.get("table:name")
        self.sheets.append(Worksheet(self.file, name, [], self._merges, hidden))

    def _end_cell(self, value: Cell) -> None:
        repeats = _count(self._cell_attributes, "columns-repeated")
        if value != "":
            check_size(self.sheets[-1].place(), 0, self._cell_count + self._column + repeats)
            self._cells += [""] * (self._column - len(self._cells))
            self._cells += [value] * repeats
            if self._is_cell_struck:
                self._struck_columns += range(self._column, self._column + repeats)
            bottom = self._row + _count(self._cell_attributes, "rows-spanned") - 1
            right = self._column + _count(self._cell_attributes, "columns-spanned") - 1
            if (bottom, right) != (self._row, self._column):
                self._merges.append(MergedRange(self._row, self._column, bottom, right))
        self._column += repeats

    def _end_row(self) -> None:
        if self._cells:
            sheet = self.sheets[-1]
            empty_rows = self._row - len(sheet.rows)
            self._cell_count += len(self._cells) * self._row_repeats + empty_rows
            check_size(sheet.place(), self._row + self._row_repeats, self._cell_count)
            sheet.rows += [[] for _ in range(empty_rows)]
            sheet.rows += [list(self._cells) for _ in range(self._row_repeats)]
            for row in range(self._row, self._row + self._row_repeats):
                sheet.markup.struck_cells.update((row, column) for column in self._struck_columns)
                if self._is_row_hidden:
                    sheet.markup.hidden_rows.add(row)
        self._row += self._row_repeats


def _count(attributes: dict[str, str], of: str) -> int:
    return max(1, int(attributes.get(f"table:number-{of}", 1)))


def _value(attributes: dict[str, str], words: str) -> Cell:
    """A cell's value, from its attributes and the text that it shows."""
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
