"""What loads a pole is read, refused or warned of, and what does not never stops the reading."""

import pytest

from tests.support.tables import design, notes, reading, refusal, stops, unread, workbook

DEFAULTS = "route: {conductor: Raven, voltage_kv: 13.2}\nequipment: {below_top_m: 2}"
ROWS = [["Apoyo", "Poste", "Vano", "Ángulo"], ["A", "12x750", 40], ["B", "12x750", 50, 5]]
ROWS += [["C", "12x750"]]


def table(headers, first, second=None, third=None):
    cells = (first, first if second is None else second, first if third is None else third)
    rows = ("A;12x750;40;;{}", "B;12x750;50;5;{}", "C;12x750;;;{}")
    return "\n".join([f"Apoyo;Poste;Vano;Ángulo;{headers}", *map(str.format, rows, cells)])


def paths(read):
    return ["".join(stop.structure for stop in route.stops) for route in read.routes]


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("Observaciones", ["Cambiar cruceta", "Junto al N° 5"]),
        ("Municipio;Vereda;Dirección", ["Darién;El Norte;Calle 5 N° 3-20"]),
        ("Código;Coordinador", ["1234567;Cuadrilla 1", "1234568;Cuadrilla 2", "1234569;-"]),
        ("Estado;Fecha", ["Existente;12/2024", "Proyectado;11/2024"]),
        ("Lado de la vía;Tipo de terreno", ["Derecha;Ondulado", "Izquierda;Plano"]),
        ("No. circuitos;Circuito;Orden", ["1;Sencillo;4471"]),
        ("Poste existente;Descripción", ["10x510;Poste de concreto 12 m x 735 daN"]),
        ("Conductor;Cable de puesta a tierra", ["Raven;Cu 4 AWG"]),
        ("Transformador;Código trafo", ["-;T-18", "45 kVA;T-18"]),
        ("Nivel de tensión;Altura", ["2;12"]),
    ],
)
def test_harmless_columns(headers, cells):
    read = design(table(headers, *cells), DEFAULTS)
    assert (stops(read, "deflection_deg"), read.routes[0].voltage_kv) == ([None, 5, None], 13.2)
    assert "WARNING" not in notes(table(headers, *cells), DEFAULTS)
    assert not reading(table(headers, *cells), DEFAULTS).unread


@pytest.mark.parametrize(
    ("headers", "cells", "key", "expected"),
    [
        ("Red MT", ["Penguin"], "conductor", "Penguin"),
        ("Calibre fase", ["4/0"], "conductor", "4/0"),
        ("Calibre;Material", ["4/0;ACSR"], "conductor", "4/0 ACSR"),
        ("Conductor;Calibre", ["ACSR;2", ";2", ";"], "conductor", "ACSR 2"),
        ("Conductor;Calibre", ["ACSR 2;2"], "conductor", "ACSR 2"),
        ("Conductor", ["Quail", "ídem", "Idem"], "conductor", "Quail"),
        ("Templete;Calibre", ["Sí;3/8"], "conductor", "Raven"),
        ("Fases", ["RST", "A-B-C", "3F"], "phases", 3),
        ("Voltaje (V)", ["34.500"], "voltage_kv", 34.5),
        ("Tiro EDS", ["45"], "stringing", None),
    ],
)
def test_what_a_route_carries(headers, cells, key, expected):
    (route,) = design(table(headers, *cells), DEFAULTS).routes
    assert getattr(route, key) == expected


def test_what_a_structure_stands_in():
    text = table("Prof. hincado (m);Tipo de terreno;H (msnm);Retención", "1,2;blando;1400;X")
    read = design(text)
    first = read.structures[0]
    assert (first.embedment_m, first.soil.layers, first.ground_m) == (1.2, ("soft",), 1400)
    assert stops(read, "function") == [None, "anchor", None]


@pytest.mark.parametrize("header", ["ALT/CARGA", "Structure Name", "Ref."])
def test_a_pole_under_other_headers(header):
    read = design(f"Structure Number;Vano;{header}\n1;40;12/1050\n2;;12/750")
    assert [structure.pole for structure in read.structures] == ["12/1050", "12/750"]


@pytest.mark.parametrize(
    ("headers", "state"),
    [("Flecha máxima (m)", "max_temp"), ("Tiro viento máx.", "max_wind"), ("Flecha a 60 °C", None)],
)
def test_a_result_in_the_state_that_its_header_names(headers, state):
    assert stops(design(table(headers, 60, 60, "")), "reported")[0].state == state


@pytest.mark.parametrize(
    ("headers", "cells", "told"),
    [
        ("Conductor;Conductor 2", ["Raven;Penguin"], "[F1]: column «Conductor 2» was not read"),
        ("Conductor;Conductor", ["Raven;Raven"], "another circuit"),
        ("Conductor;Inferior", ["Raven;Triplex 2"], "another circuit"),
        ("Red BT", ["Sí"], "wires that load the pole"),
        ("Conductor BT", ["Triplex 2"], "wires that load the pole"),
        ("Fibra óptica", ["24 hilos"], "wires that load the pole"),
        ("No. circuitos", ["2"], "more than one circuit"),
        ("Circuito", ["Doble"], "more than one circuit"),
        ("Doble circuito", ["", "X"], "more than one circuit"),
        ("Poste proyectado", ["12x750", "12x510"], "[E1]: column «Poste proyectado» was not read"),
        ("Vano propuesto", ["40", "70", ""], "the same thing as another column"),
        ("Equipo;Transformador", ["recloser;", ";45 kVA"], "[F1]: column «Transformador» was"),
        ("Trafo;Cantidad trafos", ["25 kVA;3"], "[F1]: column «Cantidad trafos» was not read"),
        ("Estado", ["Nuevo", "A retirar"], "says «A retirar», and seems to give a structure to be"),
        ("EDS de proyecto", [12], "seems to give the stringing"),
        ("Tipo de tierra", ["Arcilla"], "seems to give the soil"),
        ("Orden", [1, 3, 2], "another order than the rows'"),
        ("Observaciones", ["", "Trafo 75 kVA"], "says «Trafo 75 kVA», and seems to give equipment"),
        ("Observaciones", ["", "Retirar"], "a structure to be removed"),
        ("Observaciones", ["ACSR 4/0"], "seems to give the conductor"),
        ("Cruce de vía", ["No", "Sí"], "seems to give crossings"),
        ("Desnivel", [15, -20, ""], "seems to give heights"),
        ("", ["", "Trafo 75 kVA"], "column «E» was not read"),
    ],
)
def test_columns_that_stop_a_pass_and_not_the_reading(headers, cells, told):
    assert told in unread(table(headers + ";Nota" * (not headers), *cells), DEFAULTS)


@pytest.mark.parametrize(
    ("headers", "cells", "told"),
    [
        ("Nivel de tensión", ["3"], "[E2]: voltage level 3 runs from 30 to 57.5 kV"),
        ("Apoyo siguiente", ["C", "", "B"], "[E2]: «A» is followed by «C» in this cell"),
    ],
)
def test_columns_that_contradict_the_line(headers, cells, told):
    assert told in refusal(table(headers, *cells), DEFAULTS)


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("Color", ["gris", "verde"]),
        ("Flecha a 20 °C;Flecha a 60 °C", ["0,3;0,5"]),
        ("Flecha", ["0,3", "#¡DIV/0!", ""]),
        ("Flecha (kg)", ["0,3"]),
    ],
)
def test_columns_that_only_warn(headers, cells):
    (left,) = reading(table(headers, *cells), DEFAULTS).unread
    assert (left.name, left.may_bear) == (headers.split(";")[-1], False)


def test_a_pole_that_its_length_contradicts():
    told = notes(table("Altura del poste", 12, 14), DEFAULTS)
    assert "[E3]: WARNING: this row's length or load is not" in told


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Nota;Apoyo;X;Y\n;A;0;0\nNota 1;B;40;0\n;C;80;9", ["ABC"]),
        ("Apoyo;Vano\nFuente;40\nB;\nFuente: levantamiento\nPágina;1", ["FuenteB"]),
        ("Apoyo;Poste;Vano\nA;12x750;40\nB;12x750\nRESUMEN\n12x750;2\nCrucetas;4", ["AB"]),
        ("Apoyo;Viene de;Vano;Azimut\nA;S/E\nB;A;40;0\nC;B;40;0\nD;B;30;90", ["ABC", "BD"]),
        ("Apoyo;Padre;X;Y\nA;;0;0\nB;A;9;0\nC;B;9;9\nD;B;20;0\nE;C;9;20", ["ABCE", "BD"]),
        ("Apoyo;Apoyo anterior;X;Y\nA;17;0;0\nB;18;9;0", ["AB"]),
    ],
)
def test_which_rows_make_the_line(text, expected):
    assert paths(design(text, "structure: {pole: 12x750}")) == expected


def test_poles_counted_under_their_types_do_not_give_way_to_a_default():
    text = "Apoyo;Vano;12x510;12x750\nA;40;1;\nB;;;1"
    assert "seems to give a count of poles" in unread(text, "structure: {pole: 12x1050}")


def test_a_header_repeated_in_another_order():
    assert "[A4]: the header is repeated" in refusal("Apoyo;X;Y\nA;0;0\nB;9;0\nApoyo;Y;X\nC;0;20")


def test_a_title_block_comes_before_the_defaults():
    book = workbook(Hoja=[["CONDUCTOR", "ACSR 4/0"], ["Tensión: 34,5 kV"], [], *ROWS])
    (route,) = design(book, DEFAULTS).routes
    assert (route.conductor, route.voltage_kv) == ("ACSR 4/0", 34.5)


@pytest.mark.parametrize(
    ("sheets", "told"),
    [
        ({"Red": ROWS, "Más": [ROWS[0], ["D", "x", 9], ["E", "x"]]}, "[Más]: WARNING: this sheet"),
        ({"Red": ROWS, "Sitio": [["Altitud", 1.4]]}, "[Sitio!B1]: WARNING: the altitude is 1.4 m"),
    ],
)
def test_sheets_that_get_a_warning(sheets, told):
    assert told in notes(workbook(**sheets), DEFAULTS)


@pytest.mark.parametrize(
    ("sheets", "doubts"),
    [
        ({"Red": [["LÍNEA A 34,5 kV"], *ROWS]}, {"voltage_kv": "LÍNEA A 34,5 kV"}),
        (
            {"Red": [["Red en Raven"], *ROWS[:2], ["TRAMO 2: 4/0"], *ROWS[2:]]},
            {"conductor": "TRAMO 2: 4/0"},
        ),
        ({"Red": ROWS, "Portada": [["Red en Quail"]]}, {"conductor": "Red en Quail"}),
    ],
)
def test_titles_that_contradict_a_default_are_doubts(sheets, doubts):
    (route,) = design(workbook(**sheets), DEFAULTS).routes
    assert route.doubts.model_dump(exclude_none=True) == doubts


@pytest.mark.parametrize(
    "rows",
    [
        [["Ítem", "Descripción", "Cantidad"], [1, "Poste 12x750", 3], [2, "Poste 12x510", 1]],
        [["No.", "Vano", "Temperatura", "Flecha"], [1, 40, 15, 0.4], [2, 50, 15, 0.5]],
        [["RED A 13,2/7,62 kV"]],
    ],
)
def test_sheets_that_are_not_routes(rows):
    book = workbook(Otra=rows, Red=ROWS)
    assert paths(design(book, DEFAULTS)) == ["ABC"]
    assert "WARNING" not in notes(book, DEFAULTS)
    assert not reading(book, DEFAULTS).unread


@pytest.mark.parametrize(
    ("name", "rows", "may_bear"),
    [
        ("Trafos", [["Apoyo", "Peso"], ["B", 680]], True),
        ("Equipos", [["Dónde", "Qué"], ["A", "x"]], True),
        ("Anexo", [["Dónde", "Qué"], ["A", "Trafo 45 kVA"]], True),
        ("Tramos", [["Desde", "Hasta", "EDS"], ["A", "C", 12]], True),
        ("Vecinos", [["Quién", "Teléfono"], ["Ana", "555"]], False),
    ],
)
def test_a_sheet_that_was_not_read(name, rows, may_bear):
    (left,) = reading(workbook(Red=ROWS, **{name: rows}), DEFAULTS).unread
    assert (left.kind, left.name, left.may_bear) == ("sheet", name, may_bear)


@pytest.mark.parametrize(
    ("name", "rows", "told"),
    [
        ("Red BT", [["Apoyo", "Conductor"], ["A", "Triplex 2"]], "give different networks"),
        ("Ramal", [ROWS[0], ["A", "12x510", 9], ["B"]], "[Ramal]: a name repeated in another"),
        ("Tiros", [["Apoyo", "Tiro declarado diario"], ["A", 1.05]], "looks like 1050 daN"),
    ],
)
def test_sheets_that_stop_the_reading(name, rows, told):
    assert told in refusal(workbook(Red=ROWS, **{name: rows}), DEFAULTS)
