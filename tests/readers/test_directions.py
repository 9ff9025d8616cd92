"""However a table tells where its line turns, the turn is read or its absence is told."""

import openpyxl
import pytest

from tests.support.tables import design, notes, reading, refusal, saved, stops, unread, workbook

POLE = "structure: {pole: 12x750}"


def line(header, *cells, spans=(55, 60, 80, "")):
    rows = zip("ABCD", spans, cells, strict=True)
    return f"Apoyo;Vano;{header}\n" + "\n".join(f"{a};{b};{c}" for a, b, c in rows)


@pytest.mark.parametrize(
    ("table", "turns"),
    [
        (line("Δ", "", "0°", "30°", ""), [0, 30]),
        (line("α", "", "5", "30", ""), [5, 30]),
        (line("Ángulo (+ der)", "", "-5", "30", ""), [-5, 30]),
        (line("Ángulo (Izq);Ángulo (Der)", ";", "5;", ";30", ";"), [-5, 30]),
        (line("Deflexión;D/I", ";", "5;I", "30;D", ";"), [-5, 30]),
        (line("Ángulo grados;Ángulo min;Ángulo seg", "", "-0;45;0", "29;59;60", ""), [-0.75, 30]),
        (line("Azimut", 0, "", 30, ""), [0, 30]),
        (line("Azimut", "", 90, 90, 120, spans=("", 55, 60, 80)), [0, 30]),
        (line("Azimut", 0, 90, 90, 120, spans=(0, 55, 60, 80)), [0, 30]),
        (line("Azimut", 90, 90, 120, 120), [0, 30]),
    ],
)
def test_every_way_of_giving_turns(table, turns):
    assert stops(design(table, POLE), "deflection_deg")[1:3] == pytest.approx(turns)


@pytest.mark.parametrize("parts", [("G", "M", "S"), ("°", "'", '"')])
def test_degrees_minutes_and_seconds_under_one_group(parts):
    rows = [["Apoyo", "Vano", "Deflexión"], [None, None, *parts], ["A", 40]]
    book = workbook(Hoja=[*rows, ["B", 40, 12, 30, 36], ["C"]])
    assert stops(design(book, POLE), "deflection_deg")[1] == pytest.approx(12.51)


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("Este MAGNA;Norte MAGNA", "30;40"),
        ("POINT_X;POINT_Y", "30;40"),
        ("X CTM12;Y CTM12", "30;40"),
        ("X (Norte);Y (Este)", "40;30"),
        ("X (N);Y (E)", "40;30"),
        ("Este;Norte", "30.00 m E;40.00 m N"),
    ],
)
def test_headers_of_plane_coordinates(headers, cells):
    second = design(f"Apoyo;{headers}\nA;0;0\nB;{cells}", POLE).structures[1]
    assert (second.x_m, second.y_m) == (30, 40)


@pytest.mark.parametrize(
    ("headers", "first", "second"),
    [
        ("Latitud (N);Longitud (W)", "6.0000;75.0000", "6.0000;75.0010"),
        ("Latitud N;Longitud W", "6.0000;-75.0000", "6.0000;-75.0010"),
        ("Norte;Oeste", "6°0'0\";75°0'0\"", "6°0'0\";75°0'3.6\""),
        ("Coordenadas", "6.0000, -75.0000", "6.0000, -75.0010"),
        ("Sitio", "-75.0000 6.0000", "-75.0010 6.0000"),
    ],
)
def test_a_thousandth_of_a_degree_to_the_west(headers, first, second):
    table = f"Apoyo;Poste;{headers}\nA;12x750;{first}\nB;12x750;{second}"
    west = design(table).structures[1]
    assert (west.x_m, west.y_m) == pytest.approx((-110.7, 0), abs=0.1)


@pytest.mark.parametrize(
    ("table", "told"),
    [
        (line("Vértice", "", "0°", "30°15'", ""), "seems to give the line's angle"),
        (line("Coordenada 1", 0, 55, 115, 184), "seems to give coordinates"),
        (line("P", "835100,2", "835155,2", "835215,2", "835284,5"), "seems to give coordinates"),
    ],
)
def test_geometry_that_was_not_understood_stops_a_pass(table, told):
    assert told in unread(table, POLE)


@pytest.mark.parametrize(
    ("table", "told"),
    [
        (line("Ángulo izq;Ángulo der", ";", "5;5", ";", ";"), "[D3]: the structure has a defl"),
        (line("Abscisa", 0, 55, 215, 295), "[C4]: the chainages give 160 m between «B» and «C»"),
    ],
)
def test_doubtful_geometry_is_refused(table, told):
    assert told in refusal(table, POLE)


@pytest.mark.parametrize("chainages", [(0, 55, 115, 195), (55, 115, 195, ""), (0, 55, 60, 140)])
def test_chainages_that_agree_with_the_spans(chainages):
    assert "the chainages give" not in notes(line("Abscisa", *chainages), POLE)


def test_a_line_with_no_direction_is_the_first_thing_noted():
    first = reading(line("Cota", 1, 2, 3, 4), POLE).notes[0].describe("en")
    assert "WARNING: there are no angles, azimuths or coordinates for «R1»" in first
    assert "WARNING" not in notes(line("Ángulo", 0, "", "", 0), POLE)


def test_a_branch_of_a_declared_route_takes_its_angle_or_is_warned_of():
    def book(angle):
        rows = [["T", "A", 40], ["T", "B"], ["U", "B", 30, angle], ["U", "C"]]
        return workbook(
            Rutas=[["Ruta", "Azimut inicial"], ["T", 20], ["U"]],
            Estructuras=[["Ruta", "Apoyo", "Vano", "Deflexión"], *rows],
        )

    assert design(book(90), POLE).routes[1].azimuth_deg == 110
    assert "[Estructuras!B4]: WARNING: route «U» shares structure «B»" in notes(book(None), POLE)


def test_a_header_of_three_rows():
    book = openpyxl.Workbook()
    for row in (
        ["Apoyo", "Datos del poste", None, "Vanos (m)"],
        [None, "Poste", None, "Vanos"],
        [None, "Altura (m)", "Carga", "Atrás", "Adelante"],
        ["A", 12, 750, 0, 40],
        ["B", 14, 750, 40, 0],
    ):
        book.active.append(row)
    for cells in ("A1:A3", "B1:C1", "B2:C2", "D1:E1", "D2:E2"):
        book.active.merge_cells(cells)
    read = design(saved(book))
    assert [structure.pole for structure in read.structures] == ["12x750", "14x750"]
    assert stops(read, "span_m") == [40, None]
