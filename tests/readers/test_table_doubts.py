"""No default hides a cell of a table, and what is unknown in a row costs only that row."""

import io

import openpyxl
import pytest

from checker.common.problems import InputError
from checker.packs.loading import find_pack
from checker.readers.opening import open_project
from checker.verdicts.evaluation import evaluate
from tests.support.tables import saved, source, workbook

DEFAULTS = """
site:
  {altitude_m: 1250, area: rural, wind_region: 1, soil: hard,
   temperature_c: {minimum: 12, coincident: 16, mean: 21, conductor_max: 60}}
structure: {pole: 12x1350}
route: {voltage_kv: 13.2, conductor: Sparrow, assembly: flat, stringing: {daily_percent: 5}}
"""


def column(header, *cells):
    rows = [f"K{n};{40 * n};0;{cell}" for n, cell in enumerate(cells, start=1)]
    return "\n".join([f"Apoyo;Este;Norte;{header}", *rows])


def project(content, more=""):
    return open_project(source(content), source(DEFAULTS + more, "defaults.yaml"))


def doubts(content, more=""):
    """Each doubt as `element subject: text`, where a route goes by its first and last pole."""
    design = project(content, more).design
    owners = [(structure.id, structure) for structure in design.structures]
    for route in design.routes:
        owners.append((f"{route.stops[0].structure}..{route.stops[-1].structure}", route))
        owners += [(stop.structure, stop) for stop in route.stops]
    found = []
    for name, owner in owners:
        filled = owner.doubts.model_dump(exclude_none=True) if owner.doubts else {}
        found += [f"{name} {about}: {text}" for about, text in filled.items()]
    return found


@pytest.mark.parametrize(
    ("header", "cell", "expected"),
    [
        ("Observaciones", "Poste de madera", ["K2 pole"]),
        ("Observaciones", "POSTE CONCRETO 10M 510KG", ["K2 pole"]),
        ("Observaciones", "poste existente de 8 mts", ["K2 pole"]),
        ("Notas", "Poste 12x1350 de fibra", ["K2 pole"]),
        ("Descripción", "PM-25", ["K2 pole"]),
        ("Código UC", "N2P14", ["K2 pole"]),
        ("Altura", "8", ["K2 pole"]),
        ("Clase de soporte", "Pesado", ["K2 pole"]),
        ("Observaciones", "Red en 3x477 kcmil", ["K1..K3 conductor"]),
        ("Observaciones", "cable ecológico", ["K1..K3 conductor"]),
        ("Cod. conductor", "C7", ["K1..K3 conductor"]),
        ("Observaciones", "Opera a 34,5 kV", ["K1..K3 voltage_kv"]),
        ("Observaciones", "Estructura en bandera", ["K2 assembly"]),
        ("Observaciones", "Trafo 75 kVA", ["K2 equipment"]),
        ("Observaciones", "Lleva retenida", ["K2 guys"]),
        ("Red BT", "Sí", ["K2 wires", "K3 wires"]),
    ],
)
def test_text_that_may_give_what_a_default_would(header, cell, expected):
    text = column(header, "", cell, "")
    assert doubts(text) == [f"{each}: {cell}" for each in expected]
    assert not doubts(text, f"columns: {{{header}: ignore}}")


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Observaciones", "Poste a 10 m de la vía"),
        ("Observaciones", "Junto al poste 12"),
        ("Observaciones", "Poste 12x1350 nuevo"),
        ("Observaciones", "Cruza línea de 115 kV"),
        ("Observaciones", "Red a 13,2 kV"),
        ("Observaciones", "Sin espacio para retenida"),
        ("Dirección", "Calle 12 # 510-20"),
        ("Vereda", "La Bandera"),
        ("Código", "AB-1234"),
        ("Descripción", "K2"),
        ("Poste;Observaciones", "12x750;Reemplaza poste de madera"),
        ("Retenidas;Tipo de retenida", "0;VA-2"),
        ("Retenidas;Tipo de retenida", "1;VA-2"),
    ],
)
def test_text_that_hides_nothing(header, cell):
    assert not doubts(column(header, "", cell, ""))


def test_a_description_that_is_a_pole_is_read():
    read = project(column("DESCRIPCIO", *["POSTE CONCRETO 10M 510KG"] * 3))
    assert {read.catalog.resolve("poles", s.pole) for s in read.design.structures} == {"10x510"}
    assert not read.unread


def test_a_title_hides_no_cell_either():
    text = "Poste: 12x1050\n" + column("Observaciones", "", "Poste de madera", "")
    assert doubts(text) == ["K2 pole: Poste de madera"]


@pytest.mark.parametrize(("meaning", "conductor"), [("Raven", "Raven"), ("default", "Sparrow")])
def test_an_alias_settles_a_remark(meaning, conductor):
    text = column("Observaciones", "", "cable ecológico", "")
    read = project(text, f"aliases: {{cable ecológico: {meaning}}}")
    assert [(route.conductor, route.doubts) for route in read.design.routes] == [(conductor, None)]


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Altura poste;Carga de rotura", "12;510|12;999|12;510", ["K2 pole: 12x999"]),
        ("Altura poste;Carga de rotura", "12;510|10;|;", ["K2 pole: 10 m"]),
        ("Material", "concreto|madera|concreto", ["K2 pole: madera"]),
        ("Poste;Material", "12x510;Concreto|12x510;Metálico|12x750;", []),
        ("Calibre", "0|0|0", ["K1..K3 conductor: 0"]),
        ("Calibre", "Raven|0|Raven|0", ["K2..K3 conductor: 0"]),
        ("Conductor;Función", "Raven;FL|Ravem;AL|Raven;AL|Raven;FL", ["K1..K4 conductor: Ravem"]),
        ("Conductor;Función", "Raven;FL|Zorzal;ANC|;AL|;FL", ["K2..K4 conductor: Zorzal"]),
        ("Conductor", "Raven|Raven|Zorzal", ["K1..K3 conductor: Zorzal"]),
        (
            "Conductor;Conductor circuito 2",
            "Raven;Swan|Raven;Zorzal|;",
            ["K2..K3 conductor: Zorzal"],
        ),
        (
            "Conductor circuito 2;Armado circuito 2",
            "Swan;ZZ9|Swan;flat|;flat",
            ["K1 assembly: ZZ9"],
        ),
        ("Armado derivación", "|flat|", ["K2 wires: flat"]),
        (
            "Conductor;route.doubts.conductor",
            "Raven;|;Red X|;|Swan;|;",
            ["K2..K4 conductor: Red X"],
        ),
        ("Conductor;route.doubts.conductor", "Raven;Red X|;|;", []),
        ("route.doubts.conductor", "Red X|Red X|Red X", ["K1..K3 conductor: Red X"]),
        ("route.doubts.voltage_kv", "MT|MT|", ["K1..K3 voltage_kv: MT"]),
        ("stop.doubts.assembly", "|ZZ9|", ["K2 assembly: ZZ9"]),
        (
            "route.doubts.spans;Conductor;Neutro",
            "x;Raven;Swan|x;Raven;Swan|x;Raven;Swan",
            ["K1..K3 spans: x"] * 2,
        ),
    ],
)
def test_every_path_ends_in_a_doubt(header, cells, expected):
    assert doubts(column(header, *cells.split("|"))) == expected


def test_a_stop_in_doubt_borrows_no_assembly_and_a_route_no_voltage():
    text = (
        "Ruta;Apoyo;X;Y;Armado;stop.doubts.assembly;route.doubts.voltage_kv\n"
        "A;K1;0;0;flat\nA;K2;40;0;flat\nB 34,5 kV;K2;;;;ZZ9;MT\nB 34,5 kV;K3;40;40;flat"
    )
    assert doubts(text) == ["K2..K3 voltage_kv: MT", "K2 assembly: ZZ9"]


POLES = [["Apoyo", "X", "Y"], ["A", 0, 0], ["B", 40, 0], ["C", 80, 0], ["D", 120, 0]]


def test_unknown_names_in_sheets_of_spans_routes_and_equipment():
    spans = [["Desde", "Hasta", "Conductor"], ["A", "B", "Raven"], ["B", "C", "Zorzal"]]
    book = workbook(Apoyos=POLES[:4], Vanos=spans, Equipos=[["Apoyo", "Equipo"], ["A", "Antena"]])
    assert doubts(book) == ["A equipment: Antena", "B..C conductor: Zorzal"]
    routes = [["Ruta", "Conductor", "Armado de la ruta"], ["T", "Zorzal", "ZZ9"]]
    book = workbook(Apoyos=POLES, Rutas=routes)
    assert doubts(book) == ["A..D conductor: Zorzal", "A..D assembly: ZZ9"]


@pytest.mark.parametrize(
    "content",
    [
        "Ruta;Apoyo;X;Y\nT;A;0;0\nT;B;40;0\nT;C;80;0\nSuelto;D;120;0",
        "Ruta;Apoyo;Vano;Ángulo\nT;A;40;\nT;B;40;0\nT;C;;\n(sin ruta);D;;",
        workbook(Apoyos=POLES, Vanos=[["Desde", "Hasta"], ["A", "B"], ["B", "C"]]),
    ],
    ids=["alone on its route", "on no route", "on no span"],
)
def test_a_stray_row_costs_only_itself(content):
    report = evaluate(project(content), find_pack("epm-gm12"))
    assert report.status == "incomplete"
    verdicts = list(report.every_verdict())
    bending = {(v.element, v.status) for v in verdicts if v.rule == "pole.bending"}
    assert bending - {("D", "missing_data")} == {("A", "pass"), ("B", "pass"), ("C", "pass")}
    assert any(v.element == "D" and v.status == "missing_data" for v in verdicts)


def test_the_span_of_a_stray_row_may_pull_on_the_next_pole():
    text = "Ruta;Apoyo;Vano adelante\nSalida;S;30\nTroncal;A;40\nTroncal;B;"
    assert doubts(text) == ["S wires: (sin ruta)", "A wires: S"]


def test_stray_rows_can_be_left_out_unless_they_state_a_span():
    answer = "layers: {loose_points: ignore}"
    book = workbook(Apoyos=POLES, Vanos=[["Desde", "Hasta"], ["A", "B"], ["B", "C"]])
    assert [each.id for each in project(book, answer).design.structures] == ["A", "B", "C"]
    text = "Ruta;Apoyo;Vano adelante\nSalida;S;30\nTroncal;A;40\nTroncal;B;"
    assert doubts(text, answer) == doubts(text)


def test_a_mistyped_route_is_no_stray():
    with pytest.raises(InputError, match="Tronal"):
        project("Ruta;Apoyo;X;Y\nTroncal;A;0;0\nTronal;B;40;9\nTroncal;C;80;0")


@pytest.mark.parametrize(
    ("items", "expected"),
    [
        (["Poste de concreto 12 m x 510 kgf"], {"pole"}),
        (["Cable ACSR 4/0 AWG"], {"conductor"}),
        (["Poste 12x1350", "Cable ACSR 2 AWG", "Cable ACSR 4/0 AWG", "Pararrayos 12 kV"], set()),
        (["Conector para ACSR 4/0", "Transformador 75 kVA", "Cruceta de madera 2,4 m"], set()),
    ],
)
def test_a_bill_of_quantities_counts_where_it_contradicts_a_default(items, expected):
    rows = [["Ítem", "Descripción", "Unidad", "Cantidad"]]
    rows += [[number, item, "un", 4] for number, item in enumerate(items, start=1)]
    book = workbook(Apoyos=POLES, Cantidades=rows)
    assert {doubt.split()[1].rstrip(":") for doubt in doubts(book)} == expected
    assert not doubts(book, "columns: {Cantidades!: ignore}")


def test_the_header_of_the_printed_page_is_a_title():
    book = openpyxl.load_workbook(io.BytesIO(workbook(Apoyos=POLES).content))
    book.active.oddHeader.center.text = "Red en ACSR 4/0"
    book.active.oddFooter.right.text = "Página &P de &N"
    assert doubts(saved(book)) == ["A..D conductor: Red en ACSR 4/0"]


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        (["0;-", "0;-", "0;-", "0;-"], [1, 1, 1, 1]),
        (["3;Raven", "0;-", "0;-", "0;-"], [None, None, 1, 1]),
        (["3;Raven", "3;Raven", "3;Raven", "0;-"], [None, None, None, None]),
        ([";", ";", ";", ";"], [None, None, None, None]),
    ],
    ids=["nowhere", "on the first span", "everywhere", "left blank"],
)
def test_a_zero_says_that_a_code_for_two_circuits_carries_one(second, expected):
    rows = [
        ";;Armado Primario;Conductor Principal1;;;Conductor Principal2;",
        "Nombre Est.;Vano adelante;Primario1;Num. Fases;Tipo Conductor;EDS inicial;Num. Fases;"
        "Tipo Conductor",
    ]
    for number, cells in enumerate(second, start=1):
        main = "40;MTF732-1;3;Raven;8" if number < 4 else ";MTF732-1;0;-;"
        rows.append(f"K{number};{main};{cells}")
    route = project("\n".join(rows)).design.routes[0]
    assert [stop.circuits for stop in route.stops] == expected
