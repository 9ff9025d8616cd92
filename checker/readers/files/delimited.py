"""Reads CSV files and their kin, whose cells are parted by commas, semicolons, tabs or bars."""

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
_EXPONENT_FORM = re.compile(r"[-+]?\d(?:[.,]\d+)?[Ee][-+]\d\d")
# No text holds this, so it comes back as a row of its own unless a quote was left open.
_END_MARK = "\0"


def read_delimited(source: SourceFile) -> Worksheet:
    """The file's rows, with every cell as text but the numbers that have an exponent."""
    text = source.text().rstrip("\x1a")  # MS-DOS ends a file with this character.
    delimiter = _delimiter_of(text)
    check_size(Place(source.name), 0, text.count(delimiter))
    reader = csv.reader(
        io.StringIO(f"{text}\n{_END_MARK}", newline=""),
        delimiter=delimiter,
        skipinitialspace=True,
    )
    rows: list[list[Cell]] = []
    lines = [1]
    try:
        for row in reader:
            if row == [_END_MARK]:
                return Worksheet(source.name, None, rows, lines=lines, delimiter=delimiter)
            rows.append([_cell(text.strip()) for text in row])
            lines.append(reader.line_num + 1)
            check_size(Place(source.name), len(rows), 0)
        lines.pop()
    except csv.Error:
        pass  # An open quote took in the rest of the file, which is past the library's limit.
    raise InputError.at(Place(source.name, lines[-1]), Message("file_content.unclosed_quote"))


def _cell(text: str) -> Cell:
    """Only a program writes `6.2E+01`, and it can mean nothing but that number."""
    if _EXPONENT_FORM.fullmatch(text):
        return float(text.replace(",", "."))
    return text


def _delimiter_of(text: str) -> str:
    """The delimiter that the file declares with Excel's `sep=`, or else the one that fits best."""
    declared = _DECLARED.match(text)
    if declared and declared[1] in _DELIMITERS:
        return declared[1]
    return max(_DELIMITERS, key=lambda delimiter: _fit(delimiter, text[:_SAMPLE_CHARACTERS]))


def _fit(delimiter: str, sample: str) -> tuple[bool, int]:
    """Whether a delimiter cuts a row of headings, and how many cells it cuts into even rows.

    The headings come first because decimal commas also cut rows evenly, but cut no words.
    """
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter)
    try:
        rows = [row for row in islice(reader, _SAMPLE_ROWS) if len(row) > 1]
    except csv.Error:
        return False, 0
    cuts_headings = any(all(map(_is_heading, row)) for row in rows)
    rows_by_width = Counter(map(len, rows))
    even_cells = max((count * width for width, count in rows_by_width.items()), default=0)
    return cuts_headings, even_cells


def _is_heading(cell: str) -> bool:
    starts_as_a_number = cell.strip()[:1].isdigit()
    return not (starts_as_a_number or "\t" in cell or ";" in cell)
