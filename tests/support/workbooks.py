"""Binary workbooks, record by record."""

import struct

from tests.support.tables import zipped


def record(kind, body=b""):
    """As MS-XLSB frames it, for bodies under 128 bytes."""
    return (
        bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(body)]) + body
    )


def wide(words):
    return struct.pack("<I", len(words)) + words.encode("utf-16-le")


def cell(kind, column, value):
    return record(kind, struct.pack("<II", column, 0) + value)


def binary_book(rows, after=b""):
    data = b"".join(record(0, struct.pack("<I13x", n)) + b"".join(c) for n, c in rows.items())
    sheet = record(129) + record(148, bytes(16)) + record(145) + data + record(146) + after
    about = record(156, struct.pack("<II", 0, 1) + wide("rId1") + wide("Hoja"))
    strings = record(159, struct.pack("<II", 1, 1)) + record(19, b"\0" + wide("Apoyo"))
    parts = {
        "xl/workbook.bin": record(131) + record(143) + about + record(144) + record(132),
        "xl/_rels/workbook.bin.rels": '<Relationships><Relationship Id="rId1"'
        ' Target="worksheets/sheet1.bin" Type="worksheet"/></Relationships>',
        "xl/sharedStrings.bin": strings + record(160),
        "xl/worksheets/sheet1.bin": sheet + record(130),
    }
    return zipped("t.xlsb", parts)
