"""No default hides what a note, a name or a remark says, and each of them can be settled."""

import openpyxl
import pytest
from openpyxl.comments import Comment

from tests.support.tables import design, reading, saved, stops, unread, workbook

LENT = "route: {voltage_kv: 13.2, conductor: Raven, assembly: flat}\nstructure: {pole: 12x750}\n"
ROWS = [["Apoyo", "Este", "Norte"], ["E1", 0, 0], ["E2", 38, 0], ["E3", 79, 0], ["E4", 121, 0]]
TABLE = "".join(";".join(map(str, row)) + "\n" for row in ROWS)
SPANS = "Apoyo;Vano adelante;Circuito\nE1;38;A\nE2;41;A\nE3;40;B\nE4;;B\n"


def with_column(header, *cells):
    rows = zip(TABLE.splitlines(), (header, *cells), strict=True)
    return "".join(f"{row};{cell}\n" for row, cell in rows)


def remarked(text):
    return with_column("Observaciones", "", text, "", "")


def doubts(content, answers=""):
    tree = reading(content, LENT + answers).document.tree
    parts = (*tree["structures"], *tree["routes"])
    return {part["id"]: part["doubts"] for part in parts if part.get("doubts")}


def test_an_answered_note_does_not_hide_the_next():
    text = TABLE + "Nota: postes de madera;;\nNota: postes 8x510;;\n"
    for answer in (
        'aliases: {"Nota: postes de madera": default}',
        'columns: {"Nota: postes de madera": ignore}',
    ):
        assert doubts(text, answer)["E1"] == {"pole": "Nota: postes 8x510"}


def test_a_footnote_doubts_every_default_that_it_contradicts():
    text = TABLE + "Los postes son de madera. Conductor ACSR 4/0;;\n"
    found = doubts(text)
    assert found.pop("R1") == {"conductor": "Conductor ACSR 4/0"}
    assert list(found.values()) == [{"pole": "Los postes son de madera"}] * 4
    answers = "aliases: {Los postes son de madera: default, Conductor ACSR 4/0: Penguin}"
    assert not doubts(text, answers)
    assert design(text, LENT + answers).routes[0].conductor == "Penguin"


def test_a_note_that_repeats_the_defaults_is_let_be():
    assert not doubts(TABLE + "Nota: postes 12x750 y conductor ACSR 1/0, a 13,2 kV;;\n")


def test_a_load_in_a_note_goes_to_the_pole_that_it_names_or_else_stops_a_pass():
    assert doubts(TABLE + "Nota: E2 lleva trafo;;\n") == {
        "E2": {"equipment": "Nota: E2 lleva trafo"}
    }
    text = TABLE + "Todos llevan red BT;;\n"
    assert "«Todos llevan red BT»" in unread(text, LENT)
    assert not unread(text, LENT + "columns: {Todos llevan red BT: ignore}")


def test_a_sheet_of_notes_and_the_name_of_a_sheet_speak_of_the_table():
    book = workbook(Red=ROWS, Notas=[["Los postes son 8x510"]])
    assert doubts(book)["E4"] == {"pole": "Los postes son 8x510"}
    assert not doubts(book, "columns: {Notas!: ignore}")
    assert doubts(workbook(**{"Red 34.5kV": ROWS})) == {"R1": {"voltage_kv": "Red 34.5kV"}}


def test_a_name_and_a_comment_speak_of_their_own_pole():
    assert doubts(TABLE.replace("E3", "E3 8x510")) == {"E3 8x510": {"pole": "E3 8x510"}}
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    book.active["A3"].comment = Comment("Es 8x510 y lleva trafo", "Ana")
    assert doubts(saved(book)) == {"E2": {"pole": "Es 8x510", "equipment": "lleva trafo"}}
    assert not doubts(saved(book), "aliases: {Es 8x510: 8x510, lleva trafo: default}")


@pytest.mark.parametrize(
    "text",
    [
        "Lleva red BT",
        "Con cable de guarda",
        "Sale ramal a la escuela",
        "Tramo E2-E3 subterráneo",
        "Sin retenida, lleva red de Tigo",
        "Segundo circuito 34,5 kV en Penguin",
    ],
)
def test_other_wires_in_a_remark_are_no_value_of_the_line(text):
    answers = f'aliases: {{"{text}": 13.2}}\nvalues: {{Observaciones: {{"{text}": 13.2}}}}'
    for given in ("", answers):
        found = doubts(remarked(text), given)
        assert found["E2"]["wires"] == text
        assert "R1" not in found
    assert not doubts(remarked(text), f'columns: {{"{text}": ignore}}')


@pytest.mark.parametrize(
    "text", ["Cruza red BT", "No lleva red BT", "Vereda El Ramal", "Río Claro"]
)
def test_wires_that_the_pole_does_not_hold_are_let_be(text):
    assert not doubts(remarked(text))


def test_a_remark_on_a_branch_that_the_table_has_is_let_be():
    assert not doubts(remarked("Sale ramal") + "E2;38;0;\nB1;38;50;\n")


@pytest.mark.parametrize(
    ("text", "about"), [("Regulador de tensión", "equipment"), ("Poste de 510", "pole")]
)
def test_equipment_and_a_class_in_a_remark(text, about):
    assert doubts(remarked(text)) == {"E2": {about: text}}


def test_values_give_a_remark_its_meaning():
    answer = "values: {Observaciones: {Poste de 510: 12x510}}"
    read = design(remarked("Poste de 510"), LENT + answer)
    assert [each.pole for each in read.structures] == ["12x750", "12x510", "12x750", "12x750"]
    assert not doubts(remarked("Poste de 510"), answer)


def test_a_change_of_owner_cuts_no_route():
    read = design(with_column("Propietario", "EPM", "Ana", "EPM", "Luis"), LENT)
    assert [len(route.stops) for route in read.routes] == [4]


def test_a_span_ahead_reaches_the_first_pole_of_the_next_circuit():
    read = design(SPANS, LENT)
    assert stops(read, "structure") == ["E1", "E2", "E3"]
    assert stops(read, "span_m") == [38, 41, None]
    assert stops(read, "structure", route=1) == ["E3", "E4"]


@pytest.mark.parametrize("text", [SPANS, with_column("Circuito", "A", "A", "A", "B")])
def test_a_pole_at_the_edge_of_a_feeder_is_in_doubt_or_unreviewed(text):
    only = "only: {Circuito: [A]}\n"
    assert doubts(text, only) == {"E3": {"wires": "Circuito ≠ A"}}
    only += "boundary_poles: sin_revisar"
    assert not doubts(text, only)
    assert [each.id for each in design(text, LENT + only).structures if not each.review] == ["E3"]


@pytest.mark.parametrize(
    "text", ["EDS 20%", "Suelo blando", "Cambia a 336", "Es un riel", "Cruza vía férrea"]
)
def test_a_figure_or_a_word_of_the_trade_stops_a_pass_until_it_is_ignored(text):
    for content in (remarked(text), f"{TABLE}Nota: {text};;\n"):
        (entry,) = reading(content, LENT).unread
        assert entry.stops_a_pass
        assert text in entry.name
        assert not unread(content, LENT + f'columns: {{"{entry.name}": ignore}}')


@pytest.mark.parametrize(
    "text", ["Cra 12 # 5-10", "Visitado el 12/03/2025", "OT 45123", "Foto IMG-2034", "Igual a E1"]
)
def test_the_figures_of_an_address_a_date_or_a_name_are_harmless(text):
    assert not unread(remarked(text), LENT)
