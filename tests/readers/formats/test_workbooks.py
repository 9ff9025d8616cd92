"""Workbooks that are binary, that are web pages, or whose formulas were never calculated."""

import io
import struct

import pytest
import xlsxwriter

from checker.common.problems import InputError
from checker.readers.files.worksheet import UNCALCULATED, CellFault, MergedRange
from checker.readers.formats import sheets_in
from checker.readers.remarks import Remarks
from tests.support.tables import design, members, refusal, source, stops, zipped
from tests.support.workbooks import binary_book, cell, record, wide


def opened(file):
    (sheet,) = sheets_in(file, Remarks())
    return sheet


def test_a_formula_that_its_writer_could_not_calculate_is_no_zero():
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        sheet = book.add_worksheet("Hoja")
        sheet.write_row(0, 0, ["Apoyo", "Poste", "Deflexión"])
        for row, cells in enumerate([["A", "x", 0], ["B", "x", "=30+5"], ["C", "x"]], 1):
            sheet.write_row(row, 0, cells)
        sheet.write_formula("C4", "=1+1", value=2)
    file = source(output.getvalue(), "t.xlsx")
    assert [row[2] for row in opened(file).rows[1:]] == [0, UNCALCULATED, 2]
    assert "[Hoja!C3]: the formula has no stored value" in refusal(file)
    # Excel drops the request once it has calculated, and a zero is then a result.
    parts = members(file)
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b'fullCalcOnLoad="1"', b"")
    assert opened(zipped("t.xlsx", parts)).rows[2][2] == 0


PAGE = """<html><head><title>Informe</title><style>td {color: red}</style></head><body>
<h2>Cartera de postes</h2>
<TABLE border=1><tr><th rowspan=2>Apoyo<th rowspan="2">Poste<th colspan=2>Vano
<tr><th>Adelante<br>(m)</th><th>Cruce</th></tr>
<tr><td><b>Pe&ntilde;a</b></td><td rowspan=2>12x510</td><td>55,5</td><td>&nbsp;</td></tr>
<tr><td>Río<td><td></TABLE>Fin"""


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig", "utf-16"])
def test_a_web_page_is_laid_out_as_excel_does(encoding):
    sheet = opened(source(PAGE.encode(encoding), "t.xls"))
    assert sheet.rows == [
        ["Cartera de postes"],
        ["Apoyo", "Poste", "Vano", ""],
        ["", "", "Adelante (m)", "Cruce"],
        ["Peña", "12x510", "55,5", ""],
        ["Río", "", "", ""],
        ["Fin"],
    ]
    assert sheet.merges == [(1, 0, 2, 0), (1, 1, 2, 1), (1, 2, 1, 3), (3, 1, 4, 1)]


def test_a_windows_letter_pasted_into_utf8_garbles_no_other():
    mixed = "Apoyo;Función\nPeña;".encode() + "Ángulo".encode("cp1252")
    assert opened(source(mixed)).rows == [["Apoyo", "Función"], ["Peña", "Ángulo"]]


def test_a_web_page_is_read_as_a_design():
    read = design(source(PAGE.removesuffix("Fin"), "t.xls"))
    assert [(s.id, s.pole) for s in read.structures] == [("Peña", "12x510"), ("Río", "12x510")]
    assert stops(read, "span_m") == [55.5, None]


def test_a_binary_workbook_with_an_error_and_merged_cells():
    rows = {
        1: [cell(7, 0, bytes(4)), cell(6, 1, wide("Vano"))],
        2: [cell(6, 0, wide("P1")), cell(5, 1, struct.pack("<d", 55.5)), cell(3, 2, b"\x07")],
    }
    sheet = opened(binary_book(rows, record(176, struct.pack("<4I", 1, 1, 1, 2))))
    assert (sheet.name, sheet.rows[1][:2]) == ("Hoja", ["Apoyo", "Vano"])
    assert sheet.rows[2] == ["P1", 55.5, CellFault.error("#DIV/0!")]
    assert sheet.merges == [MergedRange(top=1, left=1, bottom=1, right=2)]


@pytest.mark.parametrize(
    ("rows", "told"),
    [
        ({0: [cell(6, 0, wide("a"))], 10**6: [cell(6, 16000, wide("b"))]}, "over the limit"),
        ({0: [record(17, bytes(4) + wide("a"))]}, "save the workbook as .xlsx"),
        ({0: [cell(7, 0, struct.pack("<I", 9))]}, "damaged"),
    ],
)
def test_binary_workbooks_that_are_refused(rows, told):
    with pytest.raises(InputError, match=told):
        opened(binary_book(rows))
