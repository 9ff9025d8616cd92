"""Reads .xlsb workbooks. It scans their records, and `excel.py` has calamine read the values."""

import struct
from collections.abc import Iterator

from xlrd import error_text_from_code

from checker.common.messages import Message
from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.readers.files.archive import Archive
from checker.readers.files.excel import Relationships, SheetScan, read_scanned_workbook
from checker.readers.files.worksheet import CellFault, MergedRange, Worksheet, damaged_file_error

# The kinds of record, by their numbers in Microsoft's specification, MS-XLSB.
_ROW = 0
_SHARED_STRING_CELL = 7
_SHARED_STRING = 19
_SHEET = 156
_MERGE = 176
_VALUE_CELLS = range(2, 12)
_ERROR_CELLS = (3, 11)
_SKIPPED_BY_CALAMINE = (*range(13, 19), 62)  # Cells in short form, and cells of rich text.

_HIDDEN_ROW_FLAG = 0x1000


def read_xlsb(source: SourceFile, archive: Archive) -> list[Worksheet]:
    """The workbook's sheets."""
    relationships = Relationships(archive, "xl/_rels/workbook.bin.rels")
    try:
        links, string_lengths = _sheet_links_and_string_lengths(archive)
    except (ValueError, IndexError, struct.error) as error:
        raise damaged_file_error(source.name, error) from None

    def scan_sheet(sheet: str, scan: SheetScan) -> None:
        _scan_cells(archive.read(relationships.member(links[sheet])), scan)

    return read_scanned_workbook(source, archive, string_lengths, scan_sheet)


def _sheet_links_and_string_lengths(archive: Archive) -> tuple[dict[str, str], list[int]]:
    links = {}
    string_lengths = []
    for name in archive.names:
        content = archive.read(name)  # Reading a member proves that its stated size is true.
        if not name.lower().endswith(("xl/workbook.bin", "xl/sharedstrings.bin")):
            continue
        for kind, body in _records(content):
            if kind == _SHEET:
                link, rest = _string(body[8:])
                sheet, _ = _string(rest)
                links[sheet] = link
            elif kind == _SHARED_STRING:
                string_lengths.append(len(body) // 2)
    return links, string_lengths


def _scan_cells(content: bytes, scan: SheetScan) -> None:
    row = -1
    for kind, body in _records(content):
        if kind == _ROW:
            (row,) = struct.unpack_from("<I", body)
            if int.from_bytes(body[10:12], "little") & _HIDDEN_ROW_FLAG:
                scan.markup.hidden_rows.add(row)
        elif kind in _VALUE_CELLS:
            (column,) = struct.unpack_from("<I", body)
            scan.include(row, column)
            if kind == _SHARED_STRING_CELL:
                scan.count_shared_string(*struct.unpack_from("<I", body, 8))
            elif kind in _ERROR_CELLS:
                scan.faults[row, column] = CellFault.error(error_text_from_code.get(body[8], "#"))
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", body)
            scan.merges.append(MergedRange(top, left, bottom, right))
        elif kind in _SKIPPED_BY_CALAMINE:
            raise InputError.at(scan.place, Message("file_content.xlsb_cells_not_read"))


def _records(content: bytes) -> Iterator[tuple[int, bytes]]:
    """The kind and the body of each record."""
    at = 0
    while at < len(content):
        kind, at = _number(content, at)
        size, at = _number(content, at)
        if at + size > len(content):
            raise ValueError("truncated")
        yield kind, content[at : at + size]
        at += size


def _number(content: bytes, at: int) -> tuple[int, int]:
    """The number that starts at `at`, and where it ends.

    It has seven bits to a byte, the lowest first. The eighth says that another byte follows.
    """
    number = 0
    for shift in (0, 7, 14, 21):
        number |= (content[at] & 0x7F) << shift
        at += 1
        if content[at - 1] < 0x80:
            break
    return number, at


def _string(body: bytes) -> tuple[str, bytes]:
    """The string at the start of a body, and the rest of the body."""
    end = 4 + 2 * int.from_bytes(body[:4], "little")
    return body[4:end].decode("utf-16-le"), body[end:]
