"""Tables that were once misread in silence or refused, each with others of its kind."""

import io
from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font

import checker
from checker.common.source_file import SourceFile
from tests.support.tables import (
    design,
    members,
    reading,
    refusal,
    saved,
    stops,
    stored,
    unread,
    zipped,
)

CASES = Path(__file__).parent.parent / "cases" / "files"
EXAMPLES = Path(__file__).parents[2] / "examples"
LENT = "structure: {pole: 12x1350}\nroute: {voltage_kv: 13.2, conductor: Sparrow, assembly: flat}\n"


def case(name):
    path = CASES / name
    return SourceFile.read(path), SourceFile.read(path.with_suffix(".defaults.yaml"))


def checked(name, pack="epm-gm12"):
    path = CASES / name
    return checker.check(path, pack, defaults=path.with_suffix(".defaults.yaml"))


def statuses(result, element, rule="pole.bending"):
    return {v.status for v in result.reports[0].verdicts if (v.element, v.rule) == (element, rule)}


def warnings(content, defaults=LENT):
    found = reading(content, defaults).notes
    return "\n".join(note.describe("en") for note in found if note.severity == "warning")


def lines(read):
    return ["-".join(stop.structure for stop in route.stops) for route in read.routes]


def column(header, *cells):
    rows = [f"K{n};{40 * n};0;{cell}" for n, cell in enumerate(cells, start=1)]
    return "\n".join([f"Apoyo;Este;Norte;{header}", *rows])


def test_hidden_rows_count_and_are_named():
    assert lines(design(*case("hidden-rows.xlsx"))) == ["K1-K2-K3-K4-K5"]
    assert "hidden rows, which were checked like the others: 3 (K2), 5 (K4)" in warnings(
        *case("hidden-rows.xlsx")
    )


def marked_up_book():
    """The source of marked-up.xls and marked-up.ods, which LibreOffice converted."""
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["Apoyo", "Este", "Norte"])
    for number in range(1, 6):
        sheet.append([f"K{number}", 40 * number, 0])
    sheet.row_dimensions[3].hidden = True
    sheet["A4"].font = Font(strike=True)
    sheet["A1"].comment = Comment("Nombre del poste", "Ana")
    sheet["A2"].comment = Comment("Ana:\nLlamar a don Pedro", "Ana")
    sheet["B5"].comment = Comment("Ana:\nLleva trafo de 75 kVA", "Ana")
    sheet["B6"].comment = Comment("Nota de Apoyo: falta el poste", "Apoyo")
    return saved(book)


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_what_a_sheet_hides_strikes_and_comments(suffix):
    book = marked_up_book() if suffix == "xlsx" else stored(f"marked-up.{suffix}")
    assert lines(design(book, LENT)) == ["K1-K2-K3-K4-K5"]
    hidden, struck, comments = warnings(book).splitlines()
    assert "like the others: 3 (K2)." in hidden
    assert "as if it stood: 4 (K3)." in struck
    assert "into account: B5 (K4): «Lleva trafo de 75 kVA». If" in comments


def test_a_bad_pole_is_named_with_its_word():
    assert "poor condition at K2 («MALO»)." in warnings(*case("bad-pole.csv"))


@pytest.mark.parametrize(
    ("header", "cell", "is_told"),
    [
        ("Condición", "Regular", True),
        ("Estado", "M", True),
        ("Observaciones", "Poste fisurado en la base", True),
        ("Observaciones", "Sin fisuras", False),
        ("Estado de la vía", "Malo", False),
        ("Vereda", "Malabrigo", False),
    ],
)
def test_other_words_for_a_bad_pole(header, cell, is_told):
    text = column(header, "", cell, "")
    assert (f"K2 («{cell}»)" in warnings(text)) == is_told
    assert "K2" not in warnings(text, LENT + f"columns: {{{header}: ignore}}")


def test_room_for_a_guy_is_no_guy():
    result = checked("guy-room.csv")
    assert b"guy_count" not in result.render()
    assert "fail" in statuses(result, "K1") & statuses(result, "K4")


@pytest.mark.parametrize(
    ("header", "is_offered"),
    [("Lleva retenida", True), ("Requiere retenida", False), ("Retenida a retirar", False)],
)
def test_a_count_of_guys_is_offered_only_for_a_header_that_says_no_more(header, is_offered):
    told = unread(column(header, "SI", "NO", "SI"), LENT)
    assert "seems to give guys" in told
    assert ("guy_count" in told) == is_offered


def test_a_running_distance_is_a_chainage():
    assert stops(design(*case("running-distance.csv")), "span_m") == [38, 41, 42, None]
    assert "running distance" not in warnings(*case("running-distance.csv"))


@pytest.mark.parametrize(
    ("figures", "spans_m", "is_a_guess"),
    [
        ("0 38 79 121", [38, 41, 42], True),
        ("0 38 41 42", [38, 41, 42], False),
        ("0 40 80", [40, 80], False),
        ("40 60 80 -", [40, 60, 80], False),
    ],
)
def test_a_lone_column_of_distances(figures, spans_m, is_a_guess):
    rows = [f"K{n};{figure}" for n, figure in enumerate(figures.split())]
    text = "\n".join(["Apoyo;Distancia", *rows])
    assert stops(design(text, LENT), "span_m")[:-1] == spans_m
    assert ("«columns: {Distancia: table.span_m}»" in warnings(text)) == is_a_guess
    if is_a_guess:
        as_spans = design(text, LENT + "columns: {Distancia: table.span_m}")
        assert stops(as_spans, "span_m") == [38, 79, 121, None]


def test_running_distances_of_two_routes_whose_first_row_reads_like_a_header():
    text = "Ruta;Apoyo;Distancia\nA;1;0\nA;2;40\nA;3;85\nA;4;120\nB;2;0\nB;5;50\nB;6;95"
    read = design(text, LENT)
    assert lines(read) == ["1-2-3-4", "2-5-6"]
    assert stops(read, "span_m", route=1) == [50, 45, None]


def test_marked_sections_and_twin_names():
    read = design(*case("section-marks.csv"))
    assert [structure.id for structure in read.structures] == ["N1", "N2", "N3", "N4", "N5"]
    assert lines(read) == ["N1-N2-N3", "N2-N4", "N4-N5"]
    assert not reading(*case("section-marks.csv")).unread


def test_twins_with_no_alias_are_offered_one():
    assert '«aliases: {"N2A": "N2"}»' in refusal(case("section-marks.csv")[0], LENT)


def test_a_start_that_follows_no_end_loses_no_span():
    assert lines(design(column("Marca", "I", "", "I", "F"), LENT)) == ["K1-K2-K3-K4"]


def test_words_after_a_poles_name():
    read = design(*case("pole-suffix.csv"))
    assert [s.pole for s in read.structures] == ["12/1050", "12/510", "12/510", "12/1050"]
    assert [s.existing for s in read.structures] == [True, False, True, False]


def test_a_function_after_a_poles_name():
    cells = ("12x1050 FL", "12/510 (nuevo)", "12x750 kg Retención, exist.", "12x750 R")
    read = design(column("Poste", *cells), LENT)
    assert [s.pole for s in read.structures] == ["12x1050", "12/510", "12x750 kg", "12x750 R"]
    assert stops(read, "function") == ["terminal", None, "anchor", None]
    assert [s.existing for s in read.structures] == [False, False, True, False]
    assert "disagrees" in refusal(column("Poste;Función", "12x750;FL", "12x750 ANC;AL", ";FL"))


def test_a_workbook_with_backslashes():
    assert lines(design(*case("other-writer.xlsx"))) == ["K1-K2-K3-K4"]


@pytest.mark.parametrize("folder", ["", "libro/"])
def test_a_workbook_whose_parts_are_elsewhere(folder):
    def moved(text):
        text = text.replace(b"xl/", folder.encode()).replace(b"worksheets/", b"hojas/")
        return text.replace(b"workbook.xml", b"main.xml")

    parts = {}
    for name, content in members(marked_up_book()).items():
        parts[moved(name.encode()).decode()] = moved(content) if ".rels" in name else content
    book = zipped("t.xlsx", parts)
    assert design(book, LENT) == design(marked_up_book(), LENT)
    assert warnings(book) == warnings(marked_up_book())


@pytest.mark.parametrize("label", ["Total", None])
def test_a_row_of_totals_changes_nothing(label):
    source, defaults = case("total-row.xlsx")
    book = openpyxl.load_workbook(io.BytesIO(source.content))
    book["Apoyos"]["A14"] = label
    totalled = source if label else saved(book)
    assert design(totalled, defaults) == design(
        SourceFile.read(EXAMPLES / "mountain-line.xlsx"), defaults
    )
    assert not reading(totalled, defaults).unread


def test_unread_guys_are_questions_only_where_the_cell_says_something(tmp_path):
    result = checked("unread-guys.csv", "aire-iec60826")
    for pole in ("U1", "U3"):
        assert "missing_data" in statuses(result, pole)
        assert "fail" not in statuses(result, pole)
    path = tmp_path / "t.csv"
    path.write_text((CASES / "unread-guys.csv").read_text().replace(";;;VA-2", ";;;"))
    result = checker.check(path, "aire-iec60826", defaults=CASES / "unread-guys.defaults.yaml")
    assert "fail" in statuses(result, "U3") - statuses(result, "U1")


@pytest.mark.parametrize("header", ["Vano", "Longitud"])
@pytest.mark.parametrize("figure", ["6.2E+01", "6,2e+01"])
def test_a_number_with_an_exponent(header, figure):
    text = f"Desde;Hasta;{header}\nA;B;{figure}\nB;C;5.5E+01"
    assert stops(design(text, LENT), "span_m") == [62, 55, None]
