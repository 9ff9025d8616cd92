"""Excel's binary workbooks: what calamine does not tell of them. Record numbers are MS-XLSB's."""

import struct
from collections.abc import Iterator

from xlrd import error_text_from_code

from checker.common.messages import Message
from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.readers.files.archive import Archive
from checker.readers.files.excel import Relationships, SheetScan, read_scanned_workbook
from checker.readers.files.worksheet import CellFault, MergedRange, Worksheet, damaged_file_error

_ROW, _SHARED_STRING_CELL, _SHARED_STRING, _SHEET, _MERGE = 0, 7, 19, 156, 176
_VALUE_CELLS, _ERROR_CELLS = range(2, 12), (3, 11)
_SKIPPED_BY_CALAMINE = (*range(13, 19), 62)  # cells in short form, and cells of rich text


def read_xlsb(source: SourceFile, archive: Archive) -> list[Worksheet]:
    parts = Relationships(archive, "xl/_rels/workbook.bin.rels")
    links: dict[str, str] = {}
    string_lengths: list[int] = []
    try:
        for name in archive.names:
            content = archive.read(name)  # which proves that its stated size is true
            if name.lower().endswith(("xl/workbook.bin", "xl/sharedstrings.bin")):
                for kind, body in _records(content):
                    if kind == _SHEET:
                        link, rest = _string(body[8:])
                        links[_string(rest)[0]] = link
                    elif kind == _SHARED_STRING:
                        string_lengths.append(len(body) // 2)
    except (ValueError, IndexError, struct.error) as error:
        raise damaged_file_error(source.name, error) from None

    def look_over(sheet: str, survey: SheetScan) -> None:
        _survey(archive.read(parts.member(links[sheet])), survey)

    return read_scanned_workbook(source, archive, string_lengths, look_over)


def _survey(content: bytes, survey: SheetScan) -> None:
    row = -1
    for kind, body in _records(content):
        if kind == _ROW:
            (row,) = struct.unpack_from("<I", body)
        elif kind in _VALUE_CELLS:
            (column,) = struct.unpack_from("<I", body)
            survey.reach(row, column)
            if kind == _SHARED_STRING_CELL:
                survey.use_string(*struct.unpack_from("<I", body, 8))
            elif kind in _ERROR_CELLS:
                survey.faults[row, column] = CellFault.error(error_text_from_code.get(body[8], "#"))
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", body)
            survey.merges.append(MergedRange(top, left, bottom, right))
        elif kind in _SKIPPED_BY_CALAMINE:
            raise InputError.at(survey.place, Message("file_content.save_again"))


def _records(content: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(content):
        kind, at = _number(content, at)
        size, at = _number(content, at)
        if at + size > len(content):
            raise ValueError("truncated")
        yield kind, content[at : at + size]
        at += size


def _number(content: bytes, at: int) -> tuple[int, int]:
    """Seven bits to a byte, the lowest first; the eighth says that another byte follows."""
    number = 0
    for shift in (0, 7, 14, 21):
        number |= (content[at] & 0x7F) << shift
        at += 1
        if content[at - 1] < 0x80:
            break
    return number, at


def _string(body: bytes) -> tuple[str, bytes]:
    end = 4 + 2 * int.from_bytes(body[:4], "little")
    return body[4:end].decode("utf-16-le"), body[end:]
