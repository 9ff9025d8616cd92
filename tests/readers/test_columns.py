import pytest

from tests.support.tables import design, notes, reading, refusal, stops, unread


def fields(table, defaults=None):
    return [column.field for column in reading(table, defaults).plan.columns]


@pytest.mark.parametrize(
    ("header", "cell", "field"),
    [
        ("VANO ADELANTE [m]", "40", "stop.span_m"),
        ("span_m", "40", "stop.span_m"),
        ("Elevación (m.s.n.m.)", "1400", "structure.ground_m"),
        ("angulo de deflexion (°)", "5", "stop.deflection_deg"),
        ("Tipo de apoyo", "ANC", "stop.function"),
        ("Tipo de apoyo", "MT-631", "stop.assembly"),
        ("Tipo de apoyo", "Concreto", "structure.material"),
        ("Tensión (kV)", "13,2", "route.voltage_kv"),
        ("Tensión", "13,2", "route.voltage_kv"),
        ("Tensión (kg)", "310", "stop.reported.tension_dan"),
        ("Tensión", "310", "stop.reported.tension_dan"),
        ("Tiro EDS (%)", "9", "route.stringing.daily_percent"),
        ("Eolovano", "40", "stop.reported.wind_span_m"),
        ("Vano peso (m)", "-12", "stop.reported.weight_span_m"),
        ("Vano regulador", "40", "stop.reported.ruling_span_m"),
        ("Flecha (50 °C)", "0,4", "stop.reported.sag_m"),
        ("Parámetro de catenaria", "900", "stop.reported.catenary_m"),
        ("Nº de fases", "3", "route.phases"),
        ("Cota del apoyo", "1400", "structure.ground_m"),
        ("Long. vano", "40", "table.span_m"),
        ("Span to next (m)", "40", "stop.span_m"),
        ("Observaciones", "nuevo", None),
        ("N", "1", None),
    ],
)
def test_a_header_is_read_with_the_help_of_its_cells(header, cell, field):
    assert fields(f"Apoyo;Poste;{header}\nP1;12x750;{cell}\nP2;12x750;")[2] == field


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("No.;Poste\n1;12x750\n2;12x510", ["structure.id", "structure.pole"]),
        ("Poste;Tipo\nP1;12x750\nP2;12x750", ["structure.id", "structure.pole"]),
        ("Item;Apoyo\n1;12x750\n2;12x750", ["structure.id", "structure.pole"]),
        (
            "Item;Poste;Tipo de poste\n1;A;12x750\n2;B;12x750",
            [None, "structure.id", "structure.pole"],
        ),
        (
            "Apoyo;Cota;Red\nA;9;ACSR 2\nB;9;ACSR 2",
            ["structure.id", "structure.ground_m", "route.conductor"],
        ),
    ],
)
def test_the_name_and_the_pole_are_told_apart(table, expected):
    assert fields(table) == expected


@pytest.mark.parametrize(
    "header", ["Span (ft)\n", "span_ft\n", "Vano en pies\n", "Span\n;;[ft]\n", "Vano\n-;-;pies\n"]
)
def test_a_unit_in_the_header_or_under_it(header):
    table = f"Structure;Pole;{header}A;12x750;100\nB;12x750;50 m\nC;12x750;"
    assert stops(design(table), "span_m") == [pytest.approx(30.48), 50, None]


def test_a_pole_in_two_columns():
    table = "Apoyo;Poste;Altura (m);Carga de rotura (daN)\nA;Acero;12;1030\nB;Acero;14;735"
    structure = design(table).structures[0]
    assert (structure.pole, structure.material) == ("12x1030 daN", "steel")


def test_the_user_overrides_by_header_or_by_letter():
    table = "Marca;Cosa;Z;Hondo\nA;12x750;7;1,8\nB;12x750;8;1,8"
    defaults = "columns: {marca: id, B: pole, Z: ignore, Hondo: embedment_m, Otra: ignore}"
    assert fields(table, defaults) == [
        "structure.id",
        "structure.pole",
        None,
        "structure.embedment_m",
    ]
    assert "no column is called «Otra»" in notes(table, defaults)


@pytest.mark.parametrize(
    ("headers", "cells", "told"),
    [
        (
            "Cota;Cota",
            "1;2",
            "[D1]: column «Cota» was not read; it says «2», and seems to give the",
        ),
        ("Cable de guarda", "el de siempre", "[C1]: column «Cable de guarda» was not read"),
        ("Armado secundario", "BT-1", "seems to give wires that load the pole"),
        ("Transformador", "Sí", "seems to give equipment"),
        ("Conductor de la red", "Raven", "seems to give the conductor"),
        ("Ángulo interno", "172", "seems to give the line's angle"),
        ("Funci\ufffdn", "x", "damaged by a change of encoding"),
        ("FunciÃ³n", "x", "damaged by a change of encoding"),
        ("Tipo de suelo", "Arcilla", "seems to give the soil"),
        ("Zutano", "17,5", "seems to give figures that may be the design's"),
    ],
)
def test_what_could_be_misread_or_missed_stops_a_pass(headers, cells, told):
    assert told in unread(f"Apoyo;Poste;{headers}\nA;12x750;{cells}\nB;12x750")


@pytest.mark.parametrize("unit", ["kg", "vara"])
def test_a_unit_that_does_not_serve(unit):
    told = refusal(f"Apoyo;Poste;Vano ({unit})\nA;12x750;40\nB;12x750;")
    assert f"[C1]: the header's unit «{unit}» does not serve" in told


def test_a_column_that_the_user_ignores_is_not_refused():
    table = "Apoyo;Poste;Cable de guarda\nA;12x750;EHS 1/4\nB;12x750;-"
    assert "columns ignored: «Cable de guarda»" in notes(table, "columns: {C: ignore}")


def test_a_file_with_no_known_headers_says_how_to_map_them():
    for table in ("a;b\n1;2", "De;Vano;Poste\nP1;40;12x750\nP2;;12x510"):
        assert "columns: {My column: structure.id}" in refusal(table)


@pytest.mark.parametrize(
    ("header", "cells", "field"),
    [
        ("TIPO_APOYO", ("C12R", "12x1050", "M10"), "structure.pole"),
        ("Tipo de estructura", ("C12R", "12x1050", "M10"), "structure.pole"),
        ("TIPO_APOYO", ("MT-631", "12x1050", "M10"), "stop.assembly"),
        ("TIPO_APOYO", ("C12R", "C12N", "M10"), "stop.assembly"),
        ("Descripción", ("Poda", "12x1050", "Lote"), None),
    ],
)
def test_local_codes_among_poles_are_poles(header, cells, field):
    rows = [f"P{n};{40 * n};0;{cell}" for n, cell in enumerate(cells)]
    assert fields("\n".join([f"Apoyo;Este;Norte;{header}", *rows]))[3] == field
