"""A cell that was not read, and may answer a failure, is a doubt unless the file answers it."""

import pytest

from checker.design.writing import design_tree
from checker.readers.opening import open_project
from checker.reports.design_workbook.converting import converted_workbook
from tests.readers.test_table_doubts import DEFAULTS, doubts, project
from tests.support.tables import source, stored


def table(header, cell):
    return f"Apoyo;Vano adelante;{header}\nK1;40\nK2;42;{cell}\nK3;"


CELLS = [
    ("Tipo de cimentación", "CM12", "K2 foundation"),
    ("Clase de empotramiento", "E-2", "K2 foundation"),
    ("Observaciones", "Lleva cimentación en concreto", "K2 foundation"),
    ("Tipo de terreno", "II", "K2 soil"),
    ("Observaciones", "Suelo rocoso", "K2 soil"),
    ("Desnivel", "3.5", "K2 ground"),
    ("Función según norma", "F-7", "K2 function"),
    ("Ángulo interno topografía", "168", "K2 angle"),
    ("Altura red existente", "9.2", "K2 height"),
    ("Tipo de tendido", "Flojo", "K1..K3 stringing"),
]


@pytest.mark.parametrize(("header", "cell", "expected"), CELLS)
def test_an_unread_cell_is_a_doubt_until_its_column_is_ignored(header, cell, expected):
    assert doubts(table(header, cell)) == [f"{expected}: {cell}"]
    assert not doubts(table(header, cell), f"columns: {{{header}: ignore}}")
    assert [part.stops_a_pass for part in project(table(header, cell)).unread] == [True]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Tipo de cimentación", "No"),
        ("Tipo de cimentación", "Sin cimentación"),
        ("Tipo de cimentación", "-"),
        ("Suelo;Tipo de terreno", "duro;II"),
        ("Cota;Desnivel", "1250;3.5"),
        ("Función;Función según norma", "ANC;F-7"),
        ("Armado;Función según norma", "MTF331;F-7"),
        ("Deflexión;Ángulo interno topografía", "12;168"),
        ("Altura de amarre;Altura red existente", "9;9.2"),
        ("EDS;Tipo de tendido", "8;Flojo"),
        ("Ángulo de la retenida en campo", "A-45"),
    ],
)
def test_a_denial_or_a_value_that_the_file_gives_raises_nothing(header, cell):
    assert not [doubt for doubt in doubts(table(header, cell)) if " guys" not in doubt]


def test_an_embedment_does_not_answer_a_foundation():
    assert doubts(table("Empotramiento;Tipo de cimentación", "1.8;CM12")) == ["K2 foundation: CM12"]


def test_the_default_stands_beside_the_doubt():
    (route,) = project(table("Tipo de tendido", "Flojo")).design.routes
    assert (route.stringing.daily_percent, route.doubts.stringing) == (5, "Flojo")


def test_a_converted_workbook_keeps_the_doubts_and_asks_once():
    columns = {header: cell for header, cell, _ in reversed(CELLS) if header != "Observaciones"}
    original = table(";".join(columns), ";".join(columns.values()))
    book = converted_workbook(source(original), source(DEFAULTS, "defaults.yaml")).workbook
    read_back = open_project(source(book.content, "t.xlsx"))
    assert len(doubts(original)) == 7
    for key in ("structures", "routes"):
        assert design_tree(read_back.design)[key] == design_tree(project(original).design)[key]
    assert len([part for part in read_back.unread if part.stops_a_pass]) == 1


def test_the_export_has_doubts_about_its_foundations_and_its_soil():
    read = open_project(stored("line-export.xls"), stored("line-export.defaults.yaml")).design
    assert {(each.doubts.foundation, each.doubts.soil) for each in read.structures} == {
        ("CM12", "I")
    }
