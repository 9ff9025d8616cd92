import datetime

import pytest

from tests.support.tables import design, refusal, stops, stored, workbook


def grounds(table, defaults=None):
    return [structure.ground_m for structure in design(table, defaults).structures]


@pytest.mark.parametrize(
    ("rows", "defaults", "expected"),
    [
        ("A;x;1.400;55,5\nB;x;1.403;", None, [1400, 1403]),
        ("A;x;1.400;55,000\nB;x;1.403;", None, [1400, 1403]),
        ("A;x;1,400;55.5\nB;x;1,403;", None, [1400, 1403]),
        ("A;x;1.400;55\nB;x;1.403,5;", None, [1400, 1403.5]),
        ("A;x;1.400;55\nB;x;0.950;", None, [1.4, 0.95]),
        ("A;x;1.400;55\nB;x;1.403;", "decimal: comma", [1400, 1403]),
    ],
)
def test_the_table_shows_its_own_decimal_mark(rows, defaults, expected):
    assert grounds(f"Apoyo;Poste;Cota;Vano\n{rows}", defaults) == expected


@pytest.mark.parametrize(
    ("rows", "told"),
    [
        ("A;x;1.050;55\nB;x;1.060;", "t.csv:2 [C2]: «1.050» is ambiguous"),
        ("A;x;1.400;55.5\nB;x;1403;", "t.csv:2 [C2]: «1.400» is ambiguous"),
        ("A;x;1400;#¡DIV/0!\nB;x;1403;", "[D2]: the cell holds the error «#¡DIV/0!»"),
        ("A;dic-50;1400;55\nB;x;1403;", "[B2]: the spreadsheet turned this cell into a date"),
        ("A;x;1400;0\nB;x;1403;", "[D2]: A: Span ahead: «0.0» is outside"),
        ("A;x;1400;55\nB;;1403;", "[B3]: B: Pole: this required field is missing"),
        ("A;x;1400;55\n;x;1403;", "[A3]: the structure's name is missing"),
        ('A;x;1400;55\nB;"x;1403;\nC;x;1;', "t.csv:3: a quote opened in this row is not closed"),
    ],
)
def test_a_doubtful_cell_is_named(rows, told):
    assert told in refusal(f"Apoyo;Poste;Cota;Vano adelante\n{rows}")


def test_an_unquoted_decimal_comma_does_not_shift_the_columns():
    told = refusal("Apoyo,Poste,Cota,Vano\nA,x,1400,5,40\nB,x,1403,")
    assert "t.csv:2 [E2]: the row has 5 cells and the header 4" in told


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("-0°6'58\"", -0.116111),
        ("12°30' I", -12.5),
        ("12,5 D", 12.5),
        ("L 3°", -3),
        ("7,989", 7.989),
    ],
)
def test_angles(written, expected):
    table = f"Apoyo;Poste;Ángulo\nA;x;\nB;x;{written}\nC;x;"
    assert stops(design(table), "deflection_deg")[1] == pytest.approx(expected, abs=1e-6)


def test_the_side_of_an_angle_in_its_own_column():
    table = "Apoyo;Poste;Ángulo;Sentido\nA;x;;\nB;x;12;Izq\nC;x;{};D\nD;x;;"
    assert stops(design(table.format(5)), "deflection_deg") == [None, -12, 5, None]
    assert "[D4]: the angle's sign contradicts «D»" in refusal(table.format(-5))


@pytest.mark.parametrize(
    ("written", "function"),
    [("F.L.", "terminal"), ("al", "tangent"), ("ANG", "angle"), ("Retención doble", "anchor")],
)
def test_functions(written, function):
    assert stops(design(f"Apoyo;Poste;Función\nA;x;{written}\nB;x;"), "function")[0] == function


@pytest.mark.parametrize("name", ["faults.xls", "faults.ods"])
def test_errors_and_dates_in_older_and_open_formats(name):
    first, second = sorted(refusal(stored(name)).splitlines())
    assert first.startswith(f"{name} [Postes!B3]: the spreadsheet turned this cell into a date")
    assert second == f"{name} [Postes!C2]: the cell holds the error «#DIV/0!»"


@pytest.mark.parametrize(
    ("cell", "told"),
    [
        ("#DIV/0!", "the cell holds the error «#DIV/0!»"),
        ("=20+20", "the formula has no stored value"),
        (datetime.date(2025, 1, 2), "the spreadsheet turned this cell into a date"),
    ],
)
def test_faulty_cells_of_a_workbook_matter_only_in_columns_that_are_read(cell, told):
    def book(header):
        return workbook(
            Hoja=[[], [None, "Apoyo", "Poste", header], [None, 1, "x", cell], [None, 2, "x"]]
        )

    assert f"t.xlsx [Hoja!D3]: {told}" in refusal(book("Vano"))
    assert stops(design(book("Costo")), "structure") == ["1", "2"]


def test_a_percentage_that_the_spreadsheet_keeps_as_a_fraction():
    book = workbook(Hoja=[["Apoyo", "Poste", "EDS"], ["A", "x", 0.15], ["B", "x"]])
    assert "[Hoja!C2]: 0.15 may be 0.15 % or a cell formatted as a percentage" in refusal(book)


@pytest.mark.parametrize("name", ["merged.xls", "merged.ods"])
def test_merged_cells_and_a_hidden_sheet(name):
    read = design(stored(name))
    assert [structure.id for structure in read.structures] == ["P1", "P2", "P3", "P4"]
    assert [route.conductor for route in read.routes] == ["Raven", "Quail"]
    assert stops(read, "span_m") == [40, 50, None]
