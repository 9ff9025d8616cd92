"""Reads web pages, which many systems export under the name of a workbook.

As in Excel, the page is one sheet: its tables and the text between them follow each other down.
"""

from html.parser import HTMLParser

from checker.common.problems import Place
from checker.common.source_file import SourceFile
from checker.readers.files.worksheet import (
    Cell,
    MergedRange,
    Worksheet,
    check_size,
    damaged_file_error,
)

_INVISIBLE_TAGS = frozenset({"script", "style", "title", "xml"})
_BREAK_TAGS = frozenset({"br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6"})
_CELL_TAGS = ("td", "th")
_WIDEST_SPAN = 1000  # This is HTML's own limit.


def read_html(source: SourceFile) -> Worksheet:
    """The page as one worksheet."""
    page = _PageReader(source.name)
    try:
        page.feed(source.text() + "</table>")
    except AssertionError as error:  # This is how the parser tells of a malformed declaration.
        raise damaged_file_error(source.name, error) from None
    last_row = len(page.rows) - 1
    merges = [merge._replace(bottom=min(merge.bottom, last_row)) for merge in page.merges]
    return Worksheet(source.name, None, page.rows, merges)


class _PageReader(HTMLParser):
    """Gathers a row for each row of a table, and for each paragraph outside the tables."""

    def __init__(self, file: str) -> None:
        super().__init__()
        self.rows: list[list[Cell]] = []
        self.merges: list[MergedRange] = []
        self._place = Place(file)
        self._words: list[str] = []
        self._open_cell: dict[str, str | None] | None = None
        """The attributes of the cell that is open."""
        self._covered_until: dict[int, int] = {}
        """For each column, the last row that a cell from above reaches down to."""
        self._is_invisible = False
        self._row_is_open = False
        self._cell_count = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        # End tags are optional, so a start tag ends whatever its end tag would.
        self.handle_endtag(tag)
        if tag in _INVISIBLE_TAGS:
            self._is_invisible = True
        if tag == "tr" or (tag in _CELL_TAGS and not self._row_is_open):
            self._add_row([])
            self._row_is_open = True
        if tag in _CELL_TAGS:
            self._open_cell = dict(attrs)

    def handle_endtag(self, tag: str) -> None:
        if tag in _INVISIBLE_TAGS:
            self._is_invisible = False
        elif tag in _BREAK_TAGS and self._open_cell is not None:
            self._words.append(" ")
        elif tag in _BREAK_TAGS or tag in _CELL_TAGS:
            self._end_words()
        elif tag in ("table", "tr"):
            self._end_words()
            self._row_is_open = False
            if tag == "table":
                self._covered_until.clear()

    def handle_data(self, data: str) -> None:
        if not self._is_invisible:
            self._words.append(data)

    def _end_words(self) -> None:
        """Puts the text gathered so far in the open cell or, outside a table, in a new row."""
        words = " ".join("".join(self._words).split())
        self._words = []
        if self._open_cell is not None:
            self._add_cell(words, self._open_cell)
            self._open_cell = None
        elif words and not self._row_is_open:
            self._add_row([words])

    def _add_row(self, cells: list[Cell]) -> None:
        self.rows.append(cells)
        check_size(self._place, len(self.rows), self._cell_count)

    def _add_cell(self, words: str, attributes: dict[str, str | None]) -> None:
        row = len(self.rows) - 1
        cells = self.rows[row]
        cells_before = len(cells)
        while self._covered_until.get(len(cells), -1) >= row:
            cells.append("")
        left = len(cells)
        height = _span(attributes.get("rowspan"))
        width = _span(attributes.get("colspan"))
        cells.append(words)
        cells += [""] * (width - 1)
        self._cell_count += len(cells) - cells_before
        check_size(self._place, 0, self._cell_count)
        if height > 1 or width > 1:
            bottom = row + height - 1
            self.merges.append(MergedRange(row, left, bottom, left + width - 1))
            for column in range(left, left + width):
                self._covered_until[column] = bottom


def _span(written: str | None) -> int:
    """The rows or columns that a cell spans, from its attribute."""
    digits = (written or "").strip()[:9]
    if not digits.isdecimal():
        return 1
    return min(max(int(digits), 1), _WIDEST_SPAN)
