"""Other ways of saying what the case files say: circuits, counts, stringing, spans and codes."""

import pytest

from checker.common.problems import InputError
from checker.readers.opening import open_project
from checker.readers.reading import DesignReader, read_design
from tests.support.tables import design, notes, reading, refusal, source, stops, unread, workbook

DEFAULTS = "route: {conductor: Raven, voltage_kv: 13.2, assembly: flat}\nstructure: {pole: 12x750}"


def table(headers, *cells):
    rows = ("A;40;0;{}", "B;50;5;{}", "C;60;0;{}", "D;;;{}")
    cells = [*cells, *[""] * (4 - len(cells))]
    return "\n".join([f"Apoyo;Vano;Ángulo;{headers}", *map(str.format, rows, cells)])


def lines(read):
    return {route.id: "".join(stop.structure for stop in route.stops) for route in read.routes}


@pytest.mark.parametrize(
    ("header", "key"),
    [
        *((h, "initial_percent") for h in ("EDS inicial (%)", "Tensión de tendido")),
        *((h, "daily_percent") for h in ("EDS final", "%UTS", "% Rotura", "Rotura (%)", "% RTS")),
    ],
)
def test_headers_of_a_stringing(header, key):
    assert getattr(design(table(header, 18, 18, 18, 0), DEFAULTS).routes[0].stringing, key) == 18


def test_a_stringing_given_as_a_force():
    read = design(table("Tensión de tendido (kgf)", 200), DEFAULTS)
    assert stops(read, "tensions_dan")[0] == {"stringing": pytest.approx(196.133)}


def test_two_stringings_are_not_both_taken():
    assert "«EDS inicial» was not read" in unread(table("EDS inicial;EDS", "9;7"), DEFAULTS)


def test_a_stringing_by_section():
    read = design(table("Función;EDS", "FL;7", "AL;7", "ANC;12", "FL;"), DEFAULTS)
    assert lines(read) == {"R1": "ABCD"}
    assert [s and s.daily_percent for s in stops(read, "stringing")] == [None, None, 12, None]


@pytest.mark.parametrize(
    ("headers", "cells", "guys"),
    [
        ("Retenidas", ["2", "0"], [(2, None)]),
        ("Templete", ["Sí", "No"], [(1, None)]),
        ("Tipo de retenida", ["2xRT003 + RT002_12"], [(2, None), (1, "EHS 1/2")]),
        ("RT001;RT003_12", ["1;2", "0;0"], [(1, None), (2, "EHS 1/2")]),
        ("Retenida", ["3/8 EHS"], [(1, "3/8 EHS")]),
        ("No. retenidas;Cable de retenida", ["3;EHS 1/4", "0;EHS 1/4"], [(3, "EHS 1/4")]),
    ],
)
def test_guys_by_count_or_by_code(headers, cells, guys):
    first, second, *_ = design(table(headers, *cells), DEFAULTS).structures
    assert ([(guy.count, guy.cable) for guy in first.guys], second.guys) == (guys, ())


@pytest.mark.parametrize(
    ("headers", "cells", "items"),
    [
        ("kVA", "45", ["45 kVA"]),
        ("Transformador (kVA)", "45", ["45 kVA"]),
        ("Transformador", "45", ["45 kVA"]),
        ("Potencia del trafo", "37,5", ["37.5 kVA"]),
        ("Equipo;kVA", "Trifásico;75", ["Trifásico 75 kVA"]),
        ("Seccionador;Luminarias", "X;2", ["switch", "luminaire", "luminaire"]),
    ],
)
def test_equipment_by_count_or_by_power(headers, cells, items):
    first, second, *_ = design(table(headers, cells, "0"), DEFAULTS).structures
    assert ([each.item for each in first.equipment], second.equipment) == (items, ())


@pytest.mark.parametrize(
    ("headers", "cells", "expected"),
    [
        ("Cable de guarda", ["", "EHS 1/4", "", ""], {"R1 guarda": "BC"}),
        ("Conductor;Neutro", ["Raven;Swan", ";", ";-"], {"R1 neutro": "ABC"}),
        ("Conductor;Neutro", ["Raven;Swan", "Raven;Swan", "Raven;", "Raven;"], {"R1 neutro": "AB"}),
        ("Conductor;Neutro", [";", "Raven;", "Raven;Swan", "Raven;"], {"R1 neutro": "BC"}),
        ("Conductor circuito 2", ["Quail", "-", "Quail"], {"R1 C2": "AB", "R1 C2.2": "CD"}),
    ],
)
def test_other_wires_on_some_spans(headers, cells, expected):
    text = table(headers, *cells)
    assert lines(design(text, DEFAULTS)) == {"R1": "ABCD"} | expected
    assert open_project(source(text), source(DEFAULTS, "d.yaml")).unread == ()


GROUPS = [
    ["Datos", None, None, "Red MT", None, "Red BT", None, None],
    ["Apoyo", "Vano", "Cruce", "Conductor", "Fases", "Conductor", "Armado", "Voltaje"],
    ["A", 40, "vía", "Raven", 3, "Triplex 2", "twisted-underbuild", 0.208],
    ["B"],
]


def test_an_underbuild_keeps_its_place_and_crosses_what_the_line_crosses():
    _, low = design(workbook(Hoja=GROUPS), DEFAULTS).routes
    assert (low.voltage_kv, low.lowered_m, low.stops[0].crossings[0].kind) == (0.208, None, "road")


def test_a_whole_group_is_ignored_at_once_and_listed():
    read = reading(workbook(Hoja=GROUPS), DEFAULTS + "\ncolumns: {Red BT: ignore}")
    assert len(read.document.tree["routes"]) == 1
    assert [(left.name[:6], left.ignored) for left in read.unread] == [("Red BT", True)] * 3
    assert [each.en for each in read.defaulted] == [
        "Pole: 12x750",
        "Voltage: 13.2 kV",
        "Route assembly: flat",
    ]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("C;D;9\nA;B;7\nB;C;8", {"R1": "ABCD"}),
        ("A;B;7\nC;B;8\nC;D;9", {"R1": "ABCD"}),
        ("A;B;7\nB;C;8\nC;A;9", {"R1": "BCAB"}),
        ("A;B;7\nB;C;8\nB;D;9\nD;E;9", {"R1": "ABC", "R2": "BDE"}),
    ],
)
@pytest.mark.parametrize("headers", ["De;A;Vano", "From Structure;To Structure;Length (m)"])
def test_one_row_a_span(headers, rows, expected):
    read = design(f"{headers}\n{rows}", DEFAULTS)
    assert lines(read) == expected
    assert sorted(stops(read, "span_m")[:-1])[:2] == [7, 8]


def test_a_branch_of_spans_takes_its_direction_from_an_azimuth():
    branch = design("De;A;Vano;Azimut\nA;B;40;10\nB;C;40;10\nB;D;30;100", DEFAULTS).routes[1]
    assert (branch.azimuth_deg, branch.direction_unknown) == (100, False)


def test_spans_that_are_numbered_and_name_a_pole():
    text = "Vano;De;A;Longitud (m);Poste\n1;A;B;40;12x510\n2;B;C;50;12x510"
    assert stops(design(text, DEFAULTS + "\ncolumns: {Poste: ignore}"), "span_m") == [40, 50, None]
    assert "«Poste» was not read" in unread(text, DEFAULTS)
    structures = reading(text, DEFAULTS).document.tree["structures"]
    assert [structure["doubts"] for structure in structures] == [{"pole": "12x510"}] * 3


def test_spans_beside_a_sheet_of_poles_in_another_order():
    book = workbook(
        Postes=[
            ["Apoyo", "Poste", "X", "Y"],
            ["C", "c", 0, 30],
            ["A", "a", 0, 0],
            ["B", "b", 40, 0],
        ],
        Vanos=[["No.", "Desde", "Hasta", "Conductor"], [1, "A", "B", "Quail"], [2, "B", "C"]],
    )
    read = design(book)
    assert (lines(read), read.routes[0].conductor) == ({"R1": "ABC"}, "Quail")
    assert [structure.pole for structure in read.structures] == ["a", "b", "c"]


def test_spans_that_only_describe_the_poles_own():
    book = workbook(
        Red=[["Apoyo", "Poste", "Vano"], ["A", "x", 40], ["B", "x", 50], ["C", "x"]],
        Flechas=[["De", "A", "Flecha"], ["C", "B", 0.6], ["A", "B", 0.4]],
    )
    assert [r and r.sag_m for r in stops(design(book), "reported")] == [0.4, 0.6, None]


def test_a_staking_table_in_feet():
    text = (
        "Row #,Structure Number,Station (ft),Line Angle (deg),Ahead Span (ft),Height Adjust. (ft),"
        "Structure Name,Embedded Length (ft)\n1,7,0,0,100,0,a.pol,6\n2,8,100,0,0,5,b.pol,6"
    )
    read = design(text, DEFAULTS)
    assert (lines(read), stops(read, "span_m")[0]) == ({"R1": "78"}, 30.48)
    left = reading(text, DEFAULTS).unread
    assert [each.name for each in left if each.may_bear] == [
        "Height Adjust. (ft)",
        "Structure Name",
    ]


def test_the_number_of_poles():
    read = design(table("Cant. Soportes", 1, 2, 3, 1), DEFAULTS)
    assert [s.frame and s.frame.poles for s in read.structures] == [None, 2, 3, None]


@pytest.mark.parametrize(
    ("headers", "cells", "told"),
    [
        ("Armado;Cant. Soportes", ["RH231;1"], "it says 1, and assembly «RH231» stands on 2"),
        ("Armado;Cant. Soportes", ["EH-550;2"], "it says 2, and assembly «EH-550» stands on 1"),
        ("Armado;Guarda", ["R131;EHS 3/8", "P102;-"], "already has that wire in «EHS 1/4»"),
        ("Armado de la derivación", ["", "MT331-1"], "no branch of the table leaves it"),
    ],
)
def test_a_table_that_contradicts_its_codes(headers, cells, told):
    assert told in unread(table(headers, *cells), DEFAULTS)


def test_a_shield_wire_that_the_code_carries_is_not_strung_twice():
    text = table("Armado;Guarda", "R131;EHS 1/4", "R131;-")
    assert (lines(design(text, DEFAULTS)), unread(text, DEFAULTS)) == ({"R1": "ABCD"}, "")


def test_a_branch_takes_its_poles_second_assembly_and_the_guys_are_counted_once():
    rows = (
        "T;A;0;0;flat\nT;B;40;0;flat;flat-tap;2\nT;C;80;0;flat\nU;B;40;0;flat;flat-tap;2\nU;D;40;30"
    )
    read = design(f"Ruta;Apoyo;X;Y;Armado;Armado de la derivación;Retenidas\n{rows}", DEFAULTS)
    assert (stops(read, "assembly")[1], stops(read, "assembly", 1)[0]) == ("flat", "flat-tap")
    assert [guy.count for guy in read.structures[1].guys] == [2]


@pytest.mark.parametrize(
    ("points", "told"),
    [
        ("A;0;0\nB;90;0\nC;40;3", "[A3]: WARNING: the line doubles back at «B»"),
        ("A;0;0\nB;40;0\nC;440;0\nD;480;0", "longer than their neighbours: «B»–«C» (400 m)"),
        ("A;0;0\nB;40;0\nC;40;40\nD;0,5;0", "[A5]: WARNING: «D» and «A» (t.csv:2 [A2]) stand at"),
    ],
)
def test_odd_shapes_are_warned_of(points, told):
    assert told in notes(f"Apoyo;Este;Norte\n{points}", DEFAULTS)


def test_rounding_does_not_excuse_a_wrong_span():
    text = "Apoyo;Este;Norte;Vano\nA;0;0;52\nB;40;30;"
    with pytest.raises(InputError, match=r"\[D2\]: A: Span ahead: says 52 m"):
        open_project(source(text), source(DEFAULTS, "d.yaml"))


LAYOUT = """\
recognise: [[Hito, Fuste]]
angles: left
blanks: [S/D]
columns: {Hito: structure.id, Fuste: pole, Torsión: deflection_deg, Lote: harmless}
"""


def test_a_library_adds_a_layout(tmp_path):
    (tmp_path / "layouts").mkdir()
    (tmp_path / "layouts" / "ours.yaml").write_text(LAYOUT, encoding="utf-8")
    text = source("Hito;Fuste;Vano;Torsión;Lote\nA;x;40;S/D;7\nB;x;40;12;9\nC;x")
    read = read_design(text, None, [tmp_path])
    assert [s.get("deflection_deg") for s in read.document.tree["routes"][0]["stops"]] == [
        None,
        -12,
        None,
    ]
    assert (read.plan.tables[0].layout, read.unread) == ("ours", ())
    (tmp_path / "layouts" / "ours.yaml").write_text(
        LAYOUT.replace("pole,", "poel,"), encoding="utf-8"
    )
    first = read_design(source(table("Cota")), None, [tmp_path]).notes[0].describe("en")
    assert first.startswith("ours.yaml:4: columns.Fuste: WARNING: this layout of the library was")
    assert "«poel» is not a field" in first


def test_a_file_that_is_refused_still_has_a_plan():
    text = "Apoyo;Vano;Color\nA;mucho;gris\nB;;"
    assert "«mucho» is not a number" in refusal(text)
    plan = DesignReader(source(text)).plan
    assert [column.status for column in plan.columns] == ["read", "read", "unread"]
