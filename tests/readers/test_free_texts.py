"""Free text that gives guys, soil or the site is never lost, and clutter stops nothing."""

import openpyxl
import pytest
from openpyxl.comments import Comment

from tests.readers.test_table_doubts import DEFAULTS, doubts
from tests.support.tables import design, reading, saved, workbook

LINE = [["Apoyo", "Vano adelante"], ["K1", 40], ["K2", 42], ["K3", 41], ["K4", None]]
GUYS = ["Retenidas", 1, None, None, 1]
BILL = ["Ítem", "Descripción", "Unidad", "Cantidad"]


def line(*columns):
    return [[*row, *cells] for row, *cells in zip(LINE, *columns, strict=True)]


def remarked(text, *columns):
    return workbook(Red=line(["Observaciones", None, text, None, None], *columns))


def with_note(text, *columns):
    return workbook(Red=[*line(*columns), [], [text]])


def with_comment(cell, text, *columns):
    book = openpyxl.Workbook()
    for row in line(*columns):
        book.active.append(row)
    book.active[cell].comment = Comment(text, "Ana")
    return saved(book)


def with_bill(item, *columns):
    return workbook(Red=line(*columns), Presupuesto=[BILL, [1, item, "un", 1]])


def stopping(content, answers=""):
    return [part.name for part in reading(content, DEFAULTS + answers).unread if part.stops_a_pass]


def doubted(content, answers=""):
    return [doubt.partition(":")[0] for doubt in doubts(content, answers)]


def assert_stops_until_ignored(content, text):
    assert stopping(content) == [text]
    answer = f'columns: {{"{text}": ignore}}'
    assert not stopping(content, answer)
    assert not doubts(content, answer)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Va concretado", "K2 foundation"),
        ("En roca", "K2 soil"),
        ("Sobre una hondonada", "K2 ground"),
        ("Poste de retención", "K2 function"),
        ("Gira hacia el norte", "K2 angle"),
        ("Subir la cruceta", "K2 height"),
        ("Tender al seis por ciento", "K1..K4 stringing"),
    ],
)
def test_a_remark_and_a_comment_raise_the_same_doubt(text, expected):
    for content in (remarked(text), with_comment("A3", text)):
        assert doubted(content) == [expected]
        assert_stops_until_ignored(content, text)


@pytest.mark.parametrize(
    ("text", "poles"),
    [
        ("Nota: los apoyos K1 y K3 llevan retenida", ["K1", "K3"]),
        ("Nota: K1 con pie de amigo; K4 sin retenida", ["K1"]),
        ("Nota: todos los terminales llevan retenida", ["K1", "K4"]),
        ("Nota: llevan riendas todos excepto K2", ["K1", "K2", "K3", "K4"]),
    ],
)
def test_a_footnote_speaks_of_the_poles_that_it_names_or_else_of_all(text, poles):
    assert doubted(with_note(text)) == [f"{pole} guys" for pole in poles]
    assert_stops_until_ignored(with_note(text), text)


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("Templetes", [["Ubicación", "Tipo"], ["K1", "Directo"], ["K3", "Directo"]]),
        (
            "Anexo",
            [["Sitio", "Templete"], ["K1", "T-1"], ["K2", None], ["K3", "T-1"], ["K4", "no"]],
        ),
    ],
)
def test_an_unread_sheet_speaks_of_the_poles_that_it_lists(name, rows):
    book = workbook(Red=LINE, **{name: rows})
    assert doubted(book) == ["K1 guys", "K3 guys"]
    assert stopping(book) == [name]
    assert not doubts(book, f"columns: {{{name}!: ignore}}")


@pytest.mark.parametrize(
    "content",
    [
        with_comment("A2", "Sin retenida"),
        with_comment("A2", "Lleva retenida a tierra", GUYS),
        with_comment("A3", "Lleva retenida", ["Retenidas", 1, 0, 0, 1]),
        with_note("Nota: todos los terminales llevan retenida", GUYS),
        with_note("Nota: ver el detalle de la retenida", GUYS),
        remarked("Gira hacia el norte", ["Deflexión", 0, 30, 0, 0]),
        remarked("Vereda La Roca"),
        remarked("Junto a la antena"),
        with_note("Nota: proyecto en zona rural"),
        workbook(Red=line(["Zona", *["Rural"] * 4])),
        workbook(Red=LINE, Datos=[["Municipio", "Paipa"], ["Temperatura mínima", 12]]),
        with_bill("Transformador 25 kVA", ["kVA", None, 25, None, None]),
        with_bill("Pararrayos para transformador"),
        with_bill("Retenida con aislador", GUYS),
        with_bill("Poste 12x1350 hincado en concreto"),
    ],
)
def test_a_denial_clutter_and_what_the_design_has_already_stop_nothing(content):
    assert not stopping(content)
    assert not doubts(content)


@pytest.mark.parametrize("text", ["El dueño no deja poner el templete", "Sin retenida"])
def test_a_text_that_qualifies_a_stated_guy_stops_a_pass(text):
    assert_stops_until_ignored(with_comment("A2", text, GUYS), text)


@pytest.mark.parametrize(
    "text",
    [
        "RAMAL LA ESPERANZA - ZONA URBANA",
        "RED DE MEDIA Y BAJA TENSIÓN",
        "La línea va por el filo de la cordillera",
        "Altura sobre el nivel del mar: 3400",
    ],
)
def test_a_title_that_contradicts_the_defaults_stops_a_pass(text):
    assert_stops_until_ignored(workbook(Red=[[text], [], *LINE]), text)


def test_a_column_or_a_labelled_cell_that_contradicts_the_site_stops_a_pass():
    assert_stops_until_ignored(workbook(Red=line(["Zona", *["Urbana"] * 4])), "Zona: Urbana")
    data = [["Municipio", "Paipa"], ["Temperatura mínima", -2]]
    assert_stops_until_ignored(workbook(Red=LINE, Datos=data), "Temperatura mínima: -2")


def test_a_bill_stops_a_pass_on_what_no_pole_carries():
    item = "Transformador 150 kVA"
    assert_stops_until_ignored(with_bill(item), item)
    assert_stops_until_ignored(with_bill(item, ["kVA", None, 25, None, None]), item)
    assert_stops_until_ignored(with_bill("Retenida completa"), "Retenida completa")


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Hueco", [2.6, 1.8, 1.8, 2.6], "K2 foundation"),
        ("Altimetría", [1000, 1001, 1002, 1001], "K2 ground"),
        ("Trabajo", ["Terminal", "Amarre doble", "Suspensión", "Terminal"], "K2 function"),
    ],
)
def test_a_column_under_a_local_header_raises_its_doubt(header, cells, expected):
    book = workbook(Red=line([header, *cells]))
    assert expected in doubted(book)
    assert stopping(book) == [header]


@pytest.mark.parametrize(
    ("header", "key", "value"),
    [
        ("Longitud de la varilla", "rod_m", 2.4),
        ("Varilla", "rod_m", 2.4),
        ("Capacidad del ancla (daN)", "anchor_capacity_dan", 5000),
        ("Dirección de la retenida", "azimuth_deg", 0),
        ("Retenida: Bajo la cima", "below_top_m", 0.5),
        ("Cable de la retenida", "cable", "EHS 3/8"),
    ],
)
def test_what_a_question_asks_of_a_guy_is_read_under_its_own_words(header, key, value):
    book = workbook(Red=line(GUYS, [header, value, None, None, value]))
    read = design(book, DEFAULTS + "guy: {cable: EHS 1/2, below_top_m: 1, angle_deg: 45}")
    assert getattr(read.structures[0].guys[0], key) == value


def test_a_rod_on_poles_with_no_guy_may_be_the_earthing_and_is_not_read():
    assert stopping(workbook(Red=line(GUYS, ["Varilla", *[2.4] * 4]))) == ["Varilla"]
