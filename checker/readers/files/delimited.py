"""Comma-, semicolon- and tab-separated text."""

import csv
import io
import re
from collections import Counter
from itertools import islice

from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.common.source_file import SourceFile
from checker.readers.files.worksheet import Cell, Worksheet, check_size

_DELIMITERS = "\t;|,"
_SAMPLE_CHARACTERS = 200_000
_SAMPLE_ROWS = 200
_DECLARED = re.compile(r'"?sep=(.)"?[^\r\n]*', re.IGNORECASE)
_END = "\0"  # no text holds it, so it comes back as a row of its own unless a quote is open


def read_delimited(source: SourceFile) -> Worksheet:
    text = source.text().rstrip("\x1a")
    declared = _DECLARED.match(text)
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _delimiter_of(text)
    check_size(Place(source.name), 0, text.count(delimiter))
    reader = csv.reader(
        io.StringIO(f"{text}\n{_END}", newline=""),
        delimiter=delimiter,
        skipinitialspace=True,
    )
    rows: list[list[Cell]] = []
    lines = [1]
    try:
        for row in reader:
            if row == [_END]:
                return Worksheet(source.name, None, rows, lines=lines, delimiter=delimiter)
            rows.append([cell.strip() for cell in row])
            lines.append(reader.line_num + 1)
            check_size(Place(source.name), len(rows), 0)
        lines.pop()
    except csv.Error:
        pass  # a field past the library's size limit: the rest of the file, in one quote
    raise InputError.at(Place(source.name, lines[-1]), Message("file_content.unclosed"))


def _delimiter_of(text: str) -> str:
    """The one that cuts most rows alike, the header among them: decimal commas cut no words."""

    def evenness(delimiter: str) -> tuple[bool, int]:
        sample = io.StringIO(text[:_SAMPLE_CHARACTERS], newline="")
        try:
            rows = list(islice(csv.reader(sample, delimiter=delimiter), _SAMPLE_ROWS))
        except csv.Error:
            return False, 0
        widths = Counter(len(row) for row in rows if len(row) > 1)
        cuts_words = any(len(row) > 1 and all(_is_heading(cell) for cell in row) for row in rows)
        return cuts_words, max((count * width for width, count in widths.items()), default=0)

    return max(_DELIMITERS, key=evenness)


def _is_heading(cell: str) -> bool:
    return not cell.strip()[:1].isdigit() and not any(d in cell for d in "\t;")
