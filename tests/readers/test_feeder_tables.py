"""One feeder, as three designers saved it, is the feeder of rural-feeder.yaml."""

import csv
import io

import pytest
import xlrd

from checker.readers.opening import open_project
from tests.support.tables import design, reading, source, stored, workbook

DEFAULTS = stored("defaults.yaml")


def spanish_rows():
    return list(csv.reader(stored("excel-es.csv").text().splitlines(), delimiter=";"))


def export_rows():
    sheet = xlrd.open_workbook(file_contents=stored("export.xls").content).sheet_by_index(0)
    return [sheet.row_values(row) for row in range(sheet.nrows)]


def as_text(rows, delimiter=";", encoding="utf-8", name="t.csv"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return source(text.getvalue().encode(encoding), name)


def trunk(file):
    project = open_project(file, DEFAULTS)
    route, catalog = project.design.routes[0], project.catalog
    names = [catalog.resolve("poles", s.pole) for s in project.design.structures[:7]]
    span, stop = (project.network.tables[kind].columns for kind in ("span", "stop"))
    figures = [*span["length_m"][:6], *stop["deflection_deg"][1:6]]
    figures += [structure.ground_m for structure in project.design.structures[:7]]
    words = [*names, catalog.resolve("conductors", route.conductor), *stop["dead_end"][:7]]
    return words, figures


@pytest.mark.parametrize("name", ["coordinates.csv", "excel-es.csv", "export.xls"])
def test_each_table_is_the_same_line(name):
    words, figures = trunk(stored(name))
    expected_words, expected_figures = trunk(stored("rural-feeder.yaml"))
    assert words == expected_words
    assert figures == pytest.approx(expected_figures, abs=1e-3)


def test_the_export_carries_a_branch_and_its_own_results():
    read = design(stored("export.xls"), DEFAULTS)
    assert [stop.structure for stop in read.routes[1].stops] == ["P3", "P8"]
    assert len(read.structures) == 8
    assert read.routes[0].stops[1].reported.wind_span_m == 57.5
    assert [route.phases for route in read.routes] == [3, 3]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "cp850"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize(
    ("rows", "name"), [(spanish_rows, "excel-es.csv"), (export_rows, "export.xls")]
)
def test_saved_as_text_in_any_way(rows, name, delimiter, encoding):
    saved = as_text(rows(), delimiter, encoding, "t.txt")
    assert design(saved, DEFAULTS) == design(stored(name), DEFAULTS)


def test_a_workbook_of_text_cells_under_a_wrong_suffix():
    saved = source(workbook(Hoja=spanish_rows()).content, "t.xls")
    assert design(saved, DEFAULTS) == design(stored("excel-es.csv"), DEFAULTS)


def test_headers_repeated_on_each_page_and_rows_of_notes():
    rows = export_rows()
    paged = [["PLANILLA"], [], *rows[:5], [], ["PLANILLA"], *rows[:2], *rows[5:], ["Elaboró:", "X"]]
    assert design(as_text(paged), DEFAULTS) == design(stored("export.xls"), DEFAULTS)


@pytest.mark.parametrize(
    ("path", "place"),
    [
        (("structures", 2, "pole"), "export.xls [PlanillaEst!U5]"),
        (("structures", 7, "x_m"), "export.xls [PlanillaEst!Q11]"),
        (("routes", 1, "stops", 0, "span_m"), "export.xls [PlanillaEst!O10]"),
        (("routes", 1, "conductor"), "export.xls [PlanillaEst!Y10]"),
        (("routes", 0, "stops", 3), "export.xls [PlanillaEst!D6]"),
        (("routes", 0, "stops", 3, "reported", "wind_span_m"), "export.xls [PlanillaEst!S6]"),
        (("routes", 0, "voltage_kv"), "defaults.yaml:21"),
    ],
)
def test_any_value_is_traced_to_its_cell(path, place):
    assert str(reading(stored("export.xls"), DEFAULTS).document.locate(path)) == place


def test_the_columns_are_told_as_data_that_the_defaults_take_back():
    columns = reading(stored("export.xls"), DEFAULTS).plan.columns
    by_letter = {column.column: column for column in columns}
    assert (by_letter["D"].sheet, by_letter["D"].field) == ("PlanillaEst", "structure.id")
    assert (by_letter["V"].header, by_letter["V"].field) == ("Estructura / Tipo PAT", None)
    plan = reading(stored("export.xls"), DEFAULTS).plan
    mapping = "".join(f'  "{key}": {target}\n' for key, target in plan.saved().items())
    mended = f"{DEFAULTS.text()}\ncolumns:\n{mapping}"
    assert reading(stored("export.xls"), mended).plan.columns == columns
    assert design(stored("export.xls"), mended) == design(stored("export.xls"), DEFAULTS)
