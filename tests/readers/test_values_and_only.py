"""The defaults settle a table's structure: its codes, the part to check, and its twin names."""

import pytest

from tests.support.tables import design, notes, reading, refusal, stops, unread, workbook

LENT = "structure: {pole: 12x1350}\nroute: {voltage_kv: 13.2, conductor: Swan, assembly: flat}\n"


def column(header, *cells):
    rows = [f"K{n};{40 * n};0;{cell}" for n, cell in enumerate(cells, start=1)]
    return "\n".join([f"Apoyo;Este;Norte;{header}", *rows])


def lines(read):
    return ["-".join(stop.structure for stop in route.stops) for route in read.routes]


def test_a_code_means_something_in_its_own_column_alone():
    text = column("CALIBRE;Retenidas", "0;2", "2;0", "2;2")
    read = design(text, LENT + 'values: {Calibre: {"0": Raven, 2: Sparrow}}')
    assert [route.conductor for route in read.routes] == ["Raven", "Sparrow"]
    assert [sum(guy.count for guy in s.guys) for s in read.structures] == [2, 0, 2]


def test_values_go_before_aliases():
    more = "values: {Poste: {A: Viejo}}\naliases: {A: 12x510, Viejo: 10x510}"
    assert {s.pole for s in design(column("Poste", "A", "a"), LENT + more).structures} == {"10x510"}


def test_the_meanings_tell_what_a_column_is():
    text = column("COD_F;TENSION", "1;A", "2;A", "3;A", "1;A")
    more = "values: {COD_F: {1: terminal, 2: tangent, 3: anchor}, TENSION: {A: 34.5}}"
    read = design(text, LENT + more)
    assert stops(read, "function") == ["terminal", "tangent", "anchor", "terminal"]
    assert read.routes[0].voltage_kv == 34.5
    assert not reading(text, LENT + more).unread


def test_a_code_may_stand_for_several_values():
    text = column("Clave", "X1", "X2", "ídem", "X3", "X1")
    known = (
        "X1: {pole: 12x1050, assembly: triangle}, X2: {pole: 12x510, assembly: flag, item: 45 kVA}"
    )
    read = design(text, LENT + f"values: {{Clave: {{{known}, X3: default}}}}")
    assert [s.pole[3:] for s in read.structures] == ["1050", "510", "510", "1350", "1050"]
    assert stops(read, "assembly") == ["triangle", "flag", "flag", None, "triangle"]
    assert [len(s.equipment) for s in read.structures] == [0, 1, 1, 0, 0]
    assert "«X3»" in unread(text, LENT + f"values: {{Clave: {{{known}}}}}", may_bear=False)


@pytest.mark.parametrize("key", ["values: {Conductor: {C9: default}}", "aliases: {C9: default}"])
def test_the_default_is_not_the_row_above(key):
    read = design(column("Conductor", "Raven", "C9", ""), LENT + key)
    assert [route.conductor for route in read.routes] == ["Raven", "Swan"]


def test_aliases_for_assemblies_do_not_cut_the_route():
    more = "aliases: {R-1: {assembly: triangle}, R-2: {assembly: flag}}"
    read = design(column("Armado", "R-1", "R-2", "R-1"), LENT + more)
    assert stops(read, "assembly") == ["triangle", "flag", "triangle"]


def test_slips_in_values_are_told():
    text = column("Calibre", "Raven", "Raven")
    told = notes(text, LENT + "values: {Calbre: {0: Raven}}")
    assert "WARNING: «values» names the column «Calbre», which the file does not have" in told
    assert "defaults.yaml:3" in refusal(text, LENT + "values: {Calibre: {0: {conductr: Raven}}}")


FEEDERS = """\
Alimentador;Apoyo;X;Y;Poste;Equipo;Zutano
A1;S;0;0;14x1350;recloser;
;P1;40;0;12x510;;
;P2;80;#REF!;12x510;;7,5
A2;S;;;;;
;Q1;0;40;12x750;;
"""


def test_only_one_feeder_with_all_that_is_known_of_its_poles():
    only = LENT + "only: {ALIMENTADOR: a2}"
    read = design(FEEDERS, only)
    assert lines(read) == ["S-Q1"]
    assert [(s.pole, len(s.equipment)) for s in read.structures] == [("14x1350", 1), ("12x750", 0)]
    assert not reading(FEEDERS, only).unread
    assert "Rows left out: 3 of 5. Structures left out: 2" in notes(FEEDERS, only)
    assert [s.doubts and s.doubts.wires for s in read.structures] == ["ALIMENTADOR ≠ a2", None]


def test_a_gap_is_never_bridged_and_loses_no_conductor():
    text = (
        "Apoyo;Vano;Ángulo;Conductor;Etapa\n"
        "A;40;;Penguin;2\nB;41;5;;1\nC;42;6;;1\nD;43;7;;2\nE;44;8;;1\nF;;;;1"
    )
    read = design(text, LENT + "only: {Etapa: [1]}")
    assert lines(read) == ["B-C", "E-F"]
    assert [s.id for s in read.structures if s.doubts] == ["B", "C", "E"]
    assert [(r.conductor, r.stops[0].span_m) for r in read.routes] == [
        ("Penguin", 41),
        ("Penguin", 44),
    ]


def test_a_pole_whose_previous_is_left_out_is_joined_to_no_other():
    text = (
        "Apoyo;Viene de;X;Y;Etapa\n"
        "A;;0;0;1\nB;A;40;0;1\nC;B;40;40;2\nD;B;80;0;1\nE;C;40;80;1\nF;E;40;120;1"
    )
    read = design(text, LENT + "only: {Etapa: 1}")
    assert lines(read) == ["A-B-D", "E-F"]
    assert [s.id for s in read.structures if s.doubts] == ["B", "E"]


POLES = [["Apoyo", "X", "Y"], ["A", 0, 0], ["B", 40, 0], ["C", 80, 0], ["D", 99, 50], ["E", 9, 70]]
EQUIPMENT = [["Apoyo", "Equipo"], ["A", "recloser"], ["C", "recloser"]]


def test_poles_on_no_chosen_span_are_left_out_of_every_sheet():
    spans = [["Desde", "Hasta", "Zona"], ["A", "B", "N"], ["B", "C", "S"], ["C", "D", "S"]]
    book = workbook(Apoyos=POLES, Vanos=spans, Equipos=EQUIPMENT)
    read = design(book, LENT + "only: {Zona: [N]}")
    assert [(s.id, len(s.equipment)) for s in read.structures] == [("A", 1), ("B", 0)]
    assert lines(read) == ["A-B"]
    assert [s.id for s in read.structures if s.doubts] == ["B"]


def test_a_choice_in_the_sheet_of_routes():
    routes = [["Ruta", "Propietario"], ["T", "EPM"], ["U", "Otro"]]
    poles = [[route, *row] for route, row in zip(["Ruta", *"TTUUU"], POLES, strict=True)]
    book = workbook(Apoyos=poles, Rutas=routes, Equipos=EQUIPMENT)
    assert lines(design(book, LENT + "only: {Propietario: [EPM]}")) == ["A-B"]
    read = design(book, LENT + "only: {Ruta: [U]}")
    assert lines(read) == ["C-D-E"]
    assert not any(structure.doubts for structure in read.structures)


def test_slips_in_only_are_told():
    assert "column «Alimentadr», which the file" in refusal(FEEDERS, "only: {Alimentadr: [A1]}")
    told = refusal(FEEDERS, "only: {Alimentador: [A3]}")
    assert "nothing is left to check" in told
    assert "found there is: «A1», «A2»" in told
    assert "WARNING: «only» asks for «A3»" in notes(FEEDERS, LENT + "only: {Alimentador: [A2, A3]}")


def test_twins_in_a_table_of_spans():
    poles = [*POLES[:4], ["B2", 41, 1], ["B3", 40, 0], ["D", 40, 50]]
    spans = [["Desde", "Hasta"], ["A", "B"], ["B", "C"], ["B", "B2"], ["B3", "D"]]
    read = design(workbook(Apoyos=poles, Vanos=spans), LENT + "aliases: {B2: B, B3: B2}")
    assert lines(read) == ["A-B-C", "B-D"]
    assert [(s.id, s.x_m) for s in read.structures] == [("A", 0), ("B", 40), ("C", 80), ("D", 40)]


def test_poles_far_apart_are_no_twins():
    assert "disagrees" in refusal(column("Cota", 9, 9, 9, 9), LENT + "aliases: {K4: K2}")
