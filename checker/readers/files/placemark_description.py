"""Finds the attributes in the description of a KML placemark.

ArcGIS writes an HTML table there, and people write lines such as "Poste: 12x510". The markup is
cut with a regular expression, and not by the parser of `html_table.py`: descriptions are broken
fragments, a file has thousands of them, and only labels and values are wanted.
"""

import html
import re
from typing import NamedTuple

FREE_TEXT = "Descripción"
"""The attribute that holds whatever has no label."""

_TAG = re.compile(r"<(/?)([a-zA-Z][a-zA-Z0-9]*)(?:[\s/][^<>]*)?>|<[!?][^<>]*>")
_BREAK_TAGS = frozenset({"br", "p", "div", "li", "h1", "h2", "h3", "h4", "h5", "h6", "hr"})
_INVISIBLE_TAGS = frozenset({"script", "style", "title"})
_ROW_TAGS = ("table", "tr")
_CELL_TAGS = ("td", "th")
_LABEL = r"[^\W\d][^:=;,|]{0,59}"
_LABELLED = re.compile(rf"({_LABEL})[:=](?!//)(.*)")
_BEFORE_A_LABEL = re.compile(rf"[;,|] ?(?={_LABEL}[:=])")

Attribute = tuple[str, str]
"""A label and its value."""


class _TableCell(NamedTuple):
    is_heading: bool
    words: str


_TableRow = list[_TableCell]


def attributes_in(description: str, name: str) -> list[Attribute]:
    """The labels and values in a description. Text that only repeats `name` is left out."""
    markup = _Markup(description)
    attributes, lines = _attributes_in_table(markup.rows)
    unlabelled = []
    for line in "\n".join([markup.loose_text, *lines]).splitlines():
        for part in _BEFORE_A_LABEL.split(" ".join(line.split())):
            match = _LABELLED.fullmatch(part)
            if match:
                attributes.append((match[1].strip(), match[2].strip()))
            elif part and part != name:
                unlabelled.append(part)
    if unlabelled:
        attributes.append((FREE_TEXT, "; ".join(unlabelled)))
    return attributes


def lines_in(description: str) -> list[str]:
    """A description as lines of plain text, without its markup."""
    lines = []
    for label, value in attributes_in(description, ""):
        lines += value.split("; ") if label == FREE_TEXT else [f"{label}: {value}"]
    return lines


def _attributes_in_table(rows: list[_TableRow]) -> tuple[list[Attribute], list[str]]:
    """The attributes that the rows hold as label and value, and the other rows as lines of text."""
    if len(rows) == 2 and _is_row_of_labels(rows[0], rows[1]):
        return [(label.words, value.words) for label, value in zip(*rows, strict=True)], []
    attributes = []
    lines = []
    for number, row in enumerate(rows):
        cells = [cell.words for cell in row]
        labels = cells[::2]
        if len(cells) % 2 == 0 and all(labels):
            for label, value in zip(labels, cells[1::2], strict=True):
                attributes.append((label.rstrip(": "), value))
            continue
        is_alone_on_top = number == 0 and len(rows) > 1 and len(cells) == 1
        is_title = is_alone_on_top and not _LABELLED.match(cells[0])
        if not is_title:
            lines.append(" ".join(cells))
    return attributes, lines


def _is_row_of_labels(upper: _TableRow, lower: _TableRow) -> bool:
    """Whether the labels run along the upper row, and not down the first column."""
    if len(upper) != len(lower) or any(cell.is_heading for cell in lower):
        return False
    return len(upper) > 2 or all(cell.is_heading for cell in upper)


class _Markup:
    """A description cut into the rows of its tables, nested or not, and the text outside them."""

    def __init__(self, markup: str) -> None:
        self._rows: list[_TableRow] = []
        self._loose: list[str] = []
        self._cell: list[str] = []
        self._open_tag = ""
        position = 0
        for match in _TAG.finditer(markup + "</table>"):
            if self._open_tag not in _INVISIBLE_TAGS:
                self._add_text(html.unescape(markup[position : match.start()]))
            position = match.end()
            self._meet_tag((match[2] or "").lower(), opens=not match[1])

    @property
    def rows(self) -> list[_TableRow]:
        """The rows that hold any words."""
        return [row for row in self._rows if any(cell.words for cell in row)]

    @property
    def loose_text(self) -> str:
        return "".join(self._loose)

    def _add_text(self, text: str) -> None:
        if self._open_tag:
            self._cell.append(text)
        else:
            self._loose.append(text)

    def _meet_tag(self, tag: str, opens: bool) -> None:
        if tag in _BREAK_TAGS:
            self._add_text("\n")
        elif tag in _ROW_TAGS or tag in _CELL_TAGS or tag in _INVISIBLE_TAGS:
            if self._open_tag in _CELL_TAGS:
                self._end_cell()
            if not self._rows or tag in _ROW_TAGS:
                self._rows.append([])
            self._open_tag = tag if opens and tag not in _ROW_TAGS else ""
            self._cell = []

    def _end_cell(self) -> None:
        words = "".join(self._cell).strip()
        # A cell that stands alone may hold several lines of attributes.
        if not self._rows[-1] and "\n" in words and _LABELLED.match(words):
            self._loose.append(f"\n{words}\n")
        else:
            self._rows[-1].append(_TableCell(self._open_tag == "th", " ".join(words.split())))
