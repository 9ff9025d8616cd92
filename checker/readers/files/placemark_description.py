"""The attributes in a placemark's description: ArcGIS writes a table there, and people lines."""

import html
import re

FREE_TEXT = "Descripción"
"""The attribute that holds whatever has no label."""

_TAG = re.compile(r"<(/?)([a-zA-Z][a-zA-Z0-9]*)(?:[\s/][^<>]*)?>|<[!?][^<>]*>")
_BREAKS = frozenset({"br", "p", "div", "li", "h1", "h2", "h3", "h4", "h5", "h6", "hr"})
_UNSEEN = frozenset({"script", "style", "title"})
_LABEL = r"[^\W\d][^:=;,|]{0,59}"
_LABELLED = re.compile(rf"({_LABEL})[:=](?!//)(.*)")
_BEFORE_A_LABEL = re.compile(rf"[;,|] ?(?={_LABEL}[:=])")


def attributes_in(description: str, name: str) -> list[tuple[str, str]]:
    rows, loose = _rows_and_text(description)
    pairs: list[tuple[str, str]] = []
    if len(rows) == 2 and _heads(*rows):
        pairs += zip(*([words for _, words in row] for row in rows), strict=True)
        rows = []
    for row in rows:
        cells = [words for _, words in row]
        if cells and len(cells) % 2 == 0 and all(cells[::2]):
            pairs += zip((label.rstrip(": ") for label in cells[::2]), cells[1::2], strict=True)
        elif len(cells) != 1 or _LABELLED.match(cells[0]) or not _is_title(row, rows):
            loose += "\n" + " ".join(cells)
    free = []
    for line in loose.splitlines():
        for part in _BEFORE_A_LABEL.split(" ".join(line.split())):
            if match := _LABELLED.fullmatch(part):
                pairs.append((match[1].strip(), match[2].strip()))
            elif part and part != name:
                free.append(part)
    return [*pairs, (FREE_TEXT, "; ".join(free))] if free else pairs


_Row = list[tuple[str, str]]  # each cell's tag and words


def _heads(upper: _Row, lower: _Row) -> bool:
    """Whether the labels run along the upper row, and not down the first column."""
    if len(upper) != len(lower) or any(tag == "th" for tag, _ in lower):
        return False
    return len(upper) > 2 or all(tag == "th" for tag, _ in upper)


def _is_title(row: _Row, rows: list[_Row]) -> bool:
    return row is rows[0] and len(rows) > 1


def _rows_and_text(markup: str) -> tuple[list[_Row], str]:
    """The rows of its tables, nested or not, and the text outside them."""
    rows: list[_Row] = []
    loose: list[str] = []
    cell: list[str] = []
    within, position = "", 0
    for match in _TAG.finditer(markup + "</table>"):
        if within not in _UNSEEN:
            (cell if within else loose).append(html.unescape(markup[position : match.start()]))
        position, opens, tag = match.end(), not match[1], (match[2] or "").lower()
        if tag in _BREAKS:
            (cell if within else loose).append("\n")
        elif tag in ("table", "tr", "td", "th") or tag in _UNSEEN:
            if within in ("td", "th"):
                words = "".join(cell).strip()
                # A cell that stands alone may hold several lines of attributes.
                if not rows[-1] and "\n" in words and _LABELLED.match(words):
                    loose.append(f"\n{words}\n")
                else:
                    rows[-1].append((within, " ".join(words.split())))
            if not rows or tag in ("table", "tr"):
                rows.append([])
            within, cell = tag if opens and tag not in ("table", "tr") else "", []
    return [row for row in rows if any(words for _, words in row)], "".join(loose)
