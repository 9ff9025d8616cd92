import pytest

from checker.common.limits import MAX_ROWS
from checker.readers.files import archive
from tests.support.tables import members, refusal, source, stored, workbook, zipped

BOOK = members(workbook(Hoja=[["Apoyo", "Poste"], ["A", "x"]]))
SHEET = "xl/worksheets/sheet1.xml"
ENTITIES = b'<!DOCTYPE x [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>'


@pytest.mark.parametrize("far", ["XFD1048576", "XFD1000", "A999999999"])
def test_a_cell_far_from_the_table_is_refused_before_the_sheet_is_laid_out(far):
    sheet = BOOK[SHEET].replace(b'r="B2"', f'r="{far}"'.encode())
    assert "over the limit of 300000 rows" in refusal(zipped("t.xlsx", BOOK | {SHEET: sheet}))


@pytest.mark.parametrize(("rows", "columns"), [(10**9, 1), (1, 10**9), (10**5, 10**3)])
def test_repeated_cells_of_an_open_document(rows, columns):
    content = (
        f'<d><table:table><table:table-row table:number-rows-repeated="{rows}">'
        f'<table:table-cell table:number-columns-repeated="{columns}"><text:p>x</text:p>'
        "</table:table-cell></table:table-row></table:table></d>"
    )
    assert "over the limit" in refusal(zipped("t.ods", {"content.xml": content}))


def test_too_many_rows_of_text():
    assert "over the limit of 300000 rows" in refusal("Apoyo;Poste\n" + "\n" * MAX_ROWS)


def test_an_archive_that_unpacks_past_the_limit(monkeypatch):
    monkeypatch.setattr(archive, "MAX_UNPACKED_BYTES", 2**20)
    told = refusal(zipped("t.xlsx", BOOK | {"filler": bytes(2**20)}))
    assert "unpacked, it is over the limit of 1 MB" in told


def test_a_long_text_that_many_cells_share(monkeypatch):
    monkeypatch.setattr(archive, "MAX_UNPACKED_BYTES", 2**20)
    strings = b"<sst><si><t>" + b"x" * 30_000 + b"</t></si></sst>"
    row = b"<row>" + b'<c t="s"><v>0</v></c>' * 40 + b"</row></sheetData>"
    sheet = BOOK[SHEET].replace(b"</sheetData>", row)
    book = zipped("t.xlsx", BOOK | {SHEET: sheet, "xl/sharedStrings.xml": strings})
    assert "unpacked, it is over the limit of 1 MB" in refusal(book)


@pytest.mark.parametrize(
    "file",
    [
        zipped("t.xlsx", BOOK | {SHEET: ENTITIES + BOOK[SHEET]}),
        zipped("t.xlsx", BOOK | {"xl/sharedStrings.xml": ENTITIES + b"<sst/>"}),
        zipped("t.ods", {"content.xml": ENTITIES + b"<d/>"}),
        source(ENTITIES + b"<kml>&b;</kml>", "t.kml"),
    ],
)
def test_xml_entities(file):
    assert "XML with a DOCTYPE or entities is not accepted" in refusal(file)


@pytest.mark.parametrize(
    ("file", "told"),
    [
        (source("<kml>" + "<a>" * 200, "t.kml"), "over the limit of 100 levels"),
        (source("[" * 100_000, "t.geojson"), "syntax error"),
        (source(stored("export.xls").content[:2000], "t.xls"), "damaged or protected"),
        (source(stored("merged.ods").content[:2000], "t.ods"), "damaged or protected"),
        (source("<html><table></table></html>", "t.xls"), "a web page with no table"),
        (zipped("t.docx", {"word/document.xml": ""}), "this kind of file is not read"),
        (source("%PDF-1.7", "t.xls"), "a PDF is not read: from the design program, export"),
        (source(b"AC1032\0\0\0", "t.dxf"), "a DWG drawing is not read: in the CAD program, save"),
        (source('<root><creator application="PLS-CADD"/>', "t.xml"), "PLS-CADD's XML is not read"),
        (source(b"\0\0\x27\x0a\0", "t.shp"), "put the .shp in a .zip with its .dbf"),
        (source('{"type": "point", "coordinates": [1, 2]}', "t.geojson"), "not valid GeoJSON"),
        (source(" \n"), "the file is empty"),
    ],
)
def test_files_that_hold_no_design(file, told):
    assert told in refusal(file)
