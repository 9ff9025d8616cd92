import pytest

from tests.support.tables import design, notes, refusal, stops, workbook

POLE = "structure: {pole: 12x750}"


def paths(read):
    return {route.id: "".join(stop.structure for stop in route.stops) for route in read.routes}


@pytest.mark.parametrize(
    "table",
    [
        "Apoyo;Vano\nA;40\nB;50\nC;0",
        "Apoyo;Vano\nA;-\nB;40\nC;50",
        "Apoyo;Vano atrás;Vano adelante\nA;0;40\nB;40;50\nC;50;0",
        "Apoyo;Abscisa\nA;K0+960\nB;K1+000\nC;K1+050,0",
        "Apoyo;Vano\nA;\n;40\nB;\n;50\nC;",
        "Apoyo;Vano adelante\nA;40\nB;50\nC;\n;90",
        "Apoyo;Vano\nTramo 1\nA;40\nB;50\nSubtotal;90\nC;\nNota: medido con cinta",
    ],
)
def test_every_way_of_giving_spans(table):
    assert stops(design(table, POLE), "span_m") == [40, 50, None]


@pytest.mark.parametrize(
    ("table", "told"),
    [
        ("Apoyo;Vano\nA;30\nB;40\nC;50", "[B4]: the route's first and last structures both have"),
        ("Apoyo;Vano atrás;Vano adelante\nA;;40\nB;45;", "[B3]: «45» disagrees with «40»"),
        ("Apoyo;Vano\nA;40\nA;40\nB;", "[A3]: structure «A» is in two rows running"),
        ("Ruta;Apoyo;Cota\n1;A;5\n1;B;6\n2;B;7\n2;C;8", "[C4]: «7» disagrees with «6»"),
        ("Apoyo;Función\nA;FL\nB;FL\nC;FL\nD;FL", "[B4]: between two terminals running"),
    ],
)
def test_rows_that_do_not_make_a_line(table, told):
    assert told in refusal(table, POLE)


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("Ruta;Apoyo;X;Y\nT;A;0;0\n;B;40;0\n;C;80;0\nU;b;;\n;D;40;30", {"T": "ABC", "U": "BD"}),
        ("Apoyo;X;Y\nA;0;0\nB;40;0\nC;80;0\nB;40;0\nD;40;30", {"R1": "ABC", "R2": "BD"}),
        ("Apoyo;X;Y\nA;0;0\nB;40;0\nRamal 2\nB\nD;40;30", {"R1": "AB", "Ramal 2": "BD"}),
        ("Apoyo;X;Y\nA;0;0\nB;40;0\nC;40;30\nA;0;0", {"R1": "ABCA"}),
    ],
)
def test_a_branch_repeats_its_pole(table, expected):
    assert paths(design(table, POLE)) == expected


@pytest.mark.parametrize(
    ("column", "values", "azimuth"),
    [("Ángulo", ("", 10, "", -90), 280), ("Azimut", (20, 30, "", 125), 125)],
)
def test_a_branch_with_no_coordinates_gets_its_direction(column, values, azimuth):
    rows = "1;A;40;{}\n1;B;40;{}\n1;C;;{}\n2;C;30;{}\n2;D;;".format(*values)
    read = design(f"Ruta;Apoyo;Vano;{column}\n{rows}", POLE)
    assert stops(read, "deflection_deg") == [None, 10, None]
    assert (read.routes[1].azimuth_deg, stops(read, "deflection_deg", 1)) == (azimuth, [None, None])


CHANGING = (
    "Apoyo;Función;Conductor;Vano;Ángulo\nA;FL;Raven;40\nB;ANG;;40;10\nC;{};Quail;30;20\nD;FL"
)


def test_a_route_is_cut_where_its_conductor_changes():
    read = design(CHANGING.format("ANC"), POLE)
    assert paths(read) == {"R1": "ABC", "R1.2": "CD"}
    assert [(r.conductor, r.azimuth_deg) for r in read.routes] == [("Raven", None), ("Quail", 30)]
    assert (stops(read, "span_m"), stops(read, "span_m", 1)) == ([40, 40, None], [30, None])
    assert "[C4]: «Conductor» goes from «Raven» to «Quail»" in notes(CHANGING.format("ANC"), POLE)


def test_a_conductor_cannot_change_where_it_is_not_dead_ended():
    assert (
        "[C4]: «Conductor» goes from «Raven» to «Quail» at a structure that is not an"
        in refusal(CHANGING.format("AL"), POLE)
    )


def test_a_voltage_given_for_the_arriving_span_changes_one_structure_earlier():
    read = design("Apoyo;kV\nA;\nB;13,2\nC;34,5", POLE)
    assert {route.voltage_kv: route.stops[0].structure for route in read.routes} == {
        13.2: "A",
        34.5: "B",
    }


@pytest.mark.parametrize("sags", [("0,4", "0,6", "0"), ("", "0,4", "0,6")])
def test_a_spans_results_go_to_the_stop_that_it_leaves(sags):
    table = "Apoyo;Vano viento;Flecha\nA;20;{}\nB;45;{}\nC;25;{}".format(*sags)
    results = [(r.wind_span_m, r.sag_m) for r in stops(design(table, POLE), "reported")]
    assert results == [(20, 0.4), (45, 0.6), (25, None)]


def test_the_defaults_name_the_state_of_the_results():
    read = design("Apoyo;Flecha\nA;0,4\nB;", f"{POLE}\nreported_state: max_temp")
    assert [r and r.state for r in stops(read, "reported")] == ["max_temp", None]


def test_a_transformer_in_the_table_is_carried_once():
    table = "Ruta;Apoyo;X;Y;Transformador\n1;A;0;0;No\n1;B;9;0;T45\n2;B;9;0;T45\n2;C;9;9;-"
    defaults = f"{POLE}\nequipment: {{below_top_m: 2}}\naliases: {{T45: transformer-3ph-45}}"
    hung = [
        [(e.item, e.below_top_m) for e in s.equipment] for s in design(table, defaults).structures
    ]
    assert hung == [[], [("transformer-3ph-45", 2)], []]


def test_each_sheet_is_a_route_unless_it_repeats_another():
    book = workbook(
        Coordenadas=[["Punto", "Este", "Norte"], ["C", 0, 30], ["B", 40, 0], ["A", 0, 0]],
        Portada=[["Proyecto"]],
        Troncal=[["Apoyo", "Poste"], ["A", "x"], ["B", "y"]],
        Ramal=[["Apoyo", "Poste"], ["A", None], ["C", "z"]],
    )
    read = design(book)
    assert paths(read) == {"Troncal": "AB", "Ramal": "AC"}
    assert [(s.pole, s.x_m, s.y_m) for s in read.structures] == [
        ("x", 0, 0),
        ("y", 40, 0),
        ("z", 0, 30),
    ]
    assert "sheets ignored: «Portada»" in notes(book)
    assert paths(design(book, "sheets: [troncal]")) == {"R1": "AB"}


@pytest.mark.parametrize(
    ("sheets", "told"),
    [
        (
            {"Retenidas": [["Apoyo", "Cable"], ["Z", "x"]]},
            "[Retenidas!A2]: there is no structure «Z»",
        ),
        (
            {"Retenidas": [["Apoyo", "Cable", "Azimut"], ["A", "x", 9]]},
            "A: a guy with «Azimuth» also needs «Below the top», «Angle from the ground»",
        ),
        ({"Cruces": [["Apoyo", "Cruce"], ["B", "río"]]}, "[Cruces!A2]: no such span leaves «B»"),
        ({"Sitio": [["Altitud", "alta"]]}, "[Sitio!B1]: «alta» is not a number"),
        ({"Sitio": [["Zona", "selva"]]}, "[Sitio!B1]: Area: «selva» is not one of"),
    ],
)
def test_faults_in_the_other_sheets(sheets, told):
    assert told in refusal(workbook(Postes=[["Apoyo", "Poste"], ["A", "x"], ["B", "x"]], **sheets))
