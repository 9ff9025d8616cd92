"""What a table says outside its columns, or in words of its own, is taken or stops a pass."""

import pytest

from checker.readers.opening import open_project
from tests.support.tables import design, notes, refusal, source, stops, unread, workbook

ROWS = "Apoyo;Vano adelante{}\n1;70{}\n2;70{}\n3;{}\n"
LENT = "route: {voltage_kv: 13.2, conductor: Raven, assembly: flat}\nstructure: {pole: 12x750}\n"


def table(header, *cells):
    return ROWS.format(*(f";{cell}" for cell in (header, *(cells * 3)[:3])))


def network(text, defaults=LENT):
    return open_project(source(text), source(defaults, "d.yaml")).network


def test_a_title_block_comes_before_the_defaults():
    read = design("EDS: 18 %\nTipo de suelo:;Blando\nPoste: 12x510\n" + table("Cota", 900), LENT)
    assert read.routes[0].stringing.daily_percent == 18
    assert {(s.pole, s.soil.layers) for s in read.structures} == {("12x510", ("soft",))}


def test_a_title_that_names_more_wires_stops_a_pass_until_it_is_ignored():
    text = "LÍNEA DOBLE CIRCUITO\n" + table("Cota", 900)
    assert "the title says" in unread(text, LENT)
    assert not unread(text, LENT + "columns: {LÍNEA DOBLE CIRCUITO: ignore}")


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Estado del terreno", "Inundable"),
        ("Código trafo", "T-4512"),
        ("Descripción", "Suspensión doble circuito"),
        ("Descripción", "Suspensión en H"),
        ("Observaciones", "TRF 75"),
    ],
)
def test_a_harmless_header_hides_no_load(header, cell):
    assert f"«{header}» was not read" in unread(table(header, cell), LENT)


def test_a_second_circuit_on_its_own_sheet_is_not_taken_for_the_first():
    rows = [["Apoyo", "Vano adelante", "Conductor"], ["1", 60, "Raven"], ["2", None, "Raven"]]
    book = workbook(**{"Circuito 1": rows, "Circuito 2": rows})
    assert "different networks on the same structures" in refusal(book, LENT)


def test_a_fraction_in_text_is_no_percentage():
    assert "write 18" in refusal(table("EDS", "0,18"), LENT)


@pytest.mark.parametrize(
    ("header", "cell", "voltage_kv"),
    [("Circuito", "Red 34,5 kV", 34.5), ("Armado", "MT332-2", 34.5), ("Armado", "BT332", 0.22)],
)
def test_a_name_or_a_code_gives_the_voltage(header, cell, voltage_kv):
    assert design(table(header, cell), LENT).routes[0].voltage_kv == voltage_kv


def test_codes_are_not_the_names_of_poles():
    read = design("No;Estructura;Vano adelante\n1;RH231;200\n2;SH225;200\n3;RE300;", LENT)
    assert stops(read, "assembly") == ["RH231", "SH225", "RE300"]


def test_a_force_for_each_span_strings_each_span():
    read = design(table("Tensión EDS (daN)", 180, 200, ""), LENT)
    assert stops(read, "tensions_dan")[:2] == [{"daily": 180}, {"daily": 200}]
    assert read.routes[0].clamped


def test_coarse_coordinates_do_not_straighten_an_angle():
    text = (
        "Apoyo;Latitud;Longitud;Vano adelante;Deflexión\n"
        "1;6.2442;-75.5812;60;\n2;6.2447;-75.5812;60;12\n3;6.2452;-75.5812;;"
    )
    assert "«columns: {Latitud: ignore, Longitud: ignore}»" in unread(text, LENT)
    ignoring = LENT + "columns: {Latitud: ignore, Longitud: ignore}"
    assert stops(design(text, ignoring), "deflection_deg")[1] == 12


def test_a_poles_name_may_count_its_poles():
    read = design(table("Poste", "2x12x750", "H 12x750", "3 x 12x750"), LENT)
    assert [(s.pole, s.frame.poles) for s in read.structures] == [
        ("12x750", poles) for poles in (2, 2, 3)
    ]


def test_guys_may_be_counted_with_their_cable():
    (guy,) = design(table("Templetes", '2 (3/8")', "", '1 (1/4")'), LENT).structures[0].guys
    assert (guy.count, guy.cable) == (2, '3/8"')


def test_a_power_alone_is_the_heavier_transformer():
    read = design(table("kVA", "", 15, ""), LENT)
    assert read.structures[1].equipment[0].item == "3F 15 kVA"


def test_rows_of_spans_give_the_ground_at_both_ends():
    text = "Del apoyo;Al apoyo;Longitud;Cota inicial;Cota final\n1;2;60;1000;990\n3;2;70;1010;990"
    assert [s.ground_m for s in design(text, LENT).structures] == [1000, 990, 1010]


def test_a_levelled_row_with_no_pole_is_doubted():
    text = "Punto;Abscisa;Cota;Poste\n1;0;1640;12x750\n2;55;1641;\n3;110;1640;12x750"
    assert "«2» has no pole, and was taken as a structure" in notes(text, LENT)
    branch = "Ruta;Punto;Abscisa;Cota;Poste;X;Y\nA;1;0;9;12x750;0;0\nA;2;55;9;12x750;55;0\n"
    assert "has no pole" not in notes(branch + "B;2;0;9;;55;0\nB;3;40;9;12x750;55;40", LENT)


@pytest.mark.parametrize(
    ("route", "wires"),
    [
        ("assembly: shield, conductor: EHS 1/4", 2),
        ("assembly: compact, conductor: SM13.2-3x1/0ACSR / Al7N8", 2 * 4),
    ],
)
def test_two_of_a_cable_that_counts_as_one(route, wires):
    defaults = f"route: {{{route}, phases: 2}}\nstructure: {{pole: 12x750}}"
    assert network(table("Cota", 900), defaults).tables["wire"].size == 2 * wires


def test_three_phases_may_go_on_as_two():
    text = "Apoyo;Vano adelante;Armado;Fases\n1;70;MT331;3\n2;70;MT334;2\n3;;MT321;2"
    assert network(text).tables["wire"].size == 3 + 2


def test_a_maps_folders_and_names_say_what_is_drawn():
    points = "".join(
        f"<Placemark><name>P{n}</name><Point><coordinates>-75.5,6.200{5 * n}</coordinates>"
        "</Point></Placemark>"
        for n in (0, 1)
    )
    kml = (
        f"<kml><Folder><name>Postes 12x510</name>{points}</Folder><Placemark>"
        "<name>Red 34.5 kV ACSR 4/0</name><LineString><coordinates>-75.5,6.2 -75.5,6.2005"
        "</coordinates></LineString></Placemark></kml>"
    )
    read = design(source(kml, "t.kml"), LENT)
    assert (read.routes[0].voltage_kv, read.routes[0].conductor) == (34.5, "ACSR 4/0")
    assert {structure.pole for structure in read.structures} == {"12x510"}
