"""Web pages, which many systems export under the name of a workbook.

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

_UNSEEN = frozenset({"script", "style", "title", "xml"})
_BREAKS = frozenset({"br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6"})
_WIDEST_SPAN = 1000  # HTML's own limit


class _Page(HTMLParser):
    def __init__(self, file: str) -> None:
        super().__init__()
        self.rows: list[list[Cell]] = []
        self.merges: list[MergedRange] = []
        self._place = Place(file)
        self._words: list[str] = []
        self._cell: dict[str, str | None] | None = None  # the open cell's attributes
        self._covered_until: dict[int, int] = {}  # by column, the last row of a cell from above
        self._is_unseen = self._row_is_open = False
        self._size = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_endtag(tag)  # end tags are optional
        self._is_unseen |= tag in _UNSEEN
        if tag == "tr" or (tag in ("td", "th") and not self._row_is_open):
            self._add_row([])
            self._row_is_open = True
        if tag in ("td", "th"):
            self._cell = dict(attrs)

    def handle_endtag(self, tag: str) -> None:
        if tag in _UNSEEN:
            self._is_unseen = False
        elif tag in _BREAKS and self._cell is not None:
            self._words.append(" ")
        elif tag in _BREAKS or tag in ("table", "tr", "td", "th"):
            self._end_words()
            self._row_is_open &= tag not in ("table", "tr")
            if tag == "table":
                self._covered_until.clear()

    def handle_data(self, data: str) -> None:
        if not self._is_unseen:
            self._words.append(data)

    def _end_words(self) -> None:
        words, self._words = " ".join("".join(self._words).split()), []
        if self._cell is not None:
            self._add_cell(words, self._cell)
            self._cell = None
        elif words and not self._row_is_open:
            self._add_row([words])

    def _add_row(self, cells: list[Cell]) -> None:
        self.rows.append(cells)
        check_size(self._place, len(self.rows), self._size)

    def _add_cell(self, words: str, attributes: dict[str, str | None]) -> None:
        row, cells = len(self.rows) - 1, self.rows[-1]
        self._size -= len(cells)
        while self._covered_until.get(len(cells), -1) >= row:
            cells.append("")
        left, tall, wide = len(cells), *(_span(attributes.get(k)) for k in ("rowspan", "colspan"))
        cells += [words, *[""] * (wide - 1)]
        self._size += len(cells)
        check_size(self._place, 0, self._size)
        if tall * wide > 1:
            self.merges.append(MergedRange(row, left, row + tall - 1, left + wide - 1))
            self._covered_until |= dict.fromkeys(range(left, left + wide), row + tall - 1)


def _span(written: str | None) -> int:
    digits = (written or "").strip()[:9]
    return min(max(int(digits), 1), _WIDEST_SPAN) if digits.isdecimal() else 1


def read_html(source: SourceFile) -> Worksheet:
    page = _Page(source.name)
    try:
        page.feed(source.text() + "</table>")
    except AssertionError as error:  # how the parser tells of a malformed declaration
        raise damaged_file_error(source.name, error) from None
    last = len(page.rows) - 1
    merges = [merge._replace(bottom=min(merge.bottom, last)) for merge in page.merges]
    return Worksheet(source.name, None, page.rows, merges)
