"""A converted workbook holds what was understood, and cannot pass until it is finished."""

import datetime
import io
import json
from pathlib import Path

import openpyxl
import pytest
from openpyxl.comments import Comment
from typer.testing import CliRunner

from checker.catalog.loading import load_catalog
from checker.cli.main import app
from checker.common.problems import InputError
from checker.common.source_file import SourceFile
from checker.design.writing import design_tree
from checker.packs.loading import find_pack
from checker.readers.opening import open_project
from checker.reports.design_workbook.converting import converted_workbook
from checker.reports.design_workbook.writing import blank_workbook
from checker.verdicts.evaluation import evaluate
from tests.support.tables import saved, source, workbook

CASES = Path(__file__).parent.parent / "cases" / "files"
REPORTS = {}
SITE = """
site:
  {altitude_m: 1250, area: rural, wind_region: 1, soil: hard,
   temperature_c: {minimum: 12, coincident: 16, mean: 21, conductor_max: 60}}
"""
DEFAULTS = f"""{SITE}
structure: {{pole: 12x1350}}
route: {{voltage_kv: 13.2, conductor: Sparrow, assembly: flat, stringing: {{daily_percent: 5}}}}
"""


def line(header, cell, others=""):
    """Four poles in a row, with one more column. `cell` is that of K2."""
    rows = [f"K{n};{40 * n};0;{cell if n == 2 else others}" for n in range(1, 5)]
    return "\n".join([f"Apoyo;Este;Norte;{header}", *rows])


def spans(first, second="41"):
    return f"Apoyo;Vano;Deflexión\nK1;{first};\nK2;{second};0\nK3;42;0\nK4;;"


def defaults_file(defaults):
    return source(defaults, "defaults.yaml") if defaults else None


def converted(content, defaults=DEFAULTS):
    written = converted_workbook(source(content), defaults_file(defaults)).workbook
    book = openpyxl.load_workbook(io.BytesIO(written.content))
    assert written.marked_cells == len(marked(book))
    return book


def marked(book):
    """The cells of data that have a note. Each must have a fill too."""
    cells = [c for sheet in book for row in sheet.iter_rows(min_row=2) for c in row if c.comment]
    cells = [cell for cell in cells if cell.comment.text.startswith("Nota de Apoyo")]
    assert all(cell.fill.fill_type == "solid" for cell in cells)
    return cells


def header(cell):
    return cell.parent.cell(1, cell.column).value


def column(sheet, title):
    (cells,) = [cells for cells in sheet.iter_cols() if cells[0].value == title]
    return [cell.value for cell in cells[1:]]


def opened(content, defaults=None):
    if isinstance(content, openpyxl.Workbook):
        content = saved(content)
    return open_project(source(content), defaults_file(defaults))


def essence(project):
    """All that a project's verdicts depend on."""
    unread = tuple((part.name, part.may_bear) for part in project.unread if not part.ignored)
    return project.design.model_dump_json(), unread


def checked(content, defaults=None):
    """The same few designs come up again and again, so each is evaluated once."""
    project = opened(content, defaults)
    if essence(project) not in REPORTS:
        REPORTS[essence(project)] = evaluate(project, find_pack("epm-gm12"))
    return REPORTS[essence(project)]


def status(content, defaults=None):
    try:
        return checked(content, defaults).status
    except InputError:
        return "refused"


def verdicts(content, defaults=None):
    report = checked(content, defaults)
    return [(v.rule, v.element, v.status, v.utilisation) for v in report.every_verdict()]


def obstacle(file, defaults):
    """What keeps a file from passing under any pack, if anything does."""
    try:
        project = opened(file, defaults)
    except InputError:
        return "refused"
    return "unread" if any(part.stops_a_pass for part in project.unread) else None


def assert_held(book, expected):
    file = saved(book)
    assert (obstacle(file, None), obstacle(file, DEFAULTS)) == (expected, expected)


@pytest.mark.parametrize(
    ("title", "text", "meaning", "others"),
    [
        ("Poste", "PM-25", "12x1050", ""),
        ("Conductor", "Zorzal", "Raven", "Zorzal"),
        ("Armado", "ZZ9", "flat", ""),
        ("Equipo", "Cosa rara", "recloser", ""),
        ("guy.cable", "Alambrón", "EHS 3/8", ""),
    ],
)
def test_an_unknown_name_is_left_empty_and_filling_it_does_what_an_alias_does(
    title, text, meaning, others
):
    original = line(title, text, others)
    book = converted(original)
    (cell,) = marked(book)
    beside = cell.offset(column=1)
    assert (cell.value, beside.value) == (None, text)
    assert header(beside).startswith("Texto original")
    assert text in cell.comment.text
    assert cell.coordinate in book["Instrucciones"]["B2"].value
    assert_held(book, "unread")
    with_alias = verdicts(original, DEFAULTS + f"aliases: {{{text}: {meaning}}}")
    cell.value = meaning
    assert verdicts(book) == with_alias


def test_a_name_that_fits_several_items_is_marked_though_check_refuses_it():
    original = line("Conductor", "1/0", "1/0")
    assert status(original, DEFAULTS) == "refused"
    book = converted(original)
    (cell,) = marked(book)
    assert (header(cell), cell.value, cell.offset(column=1).value) == ("Conductor", None, "1/0")
    assert_held(book, "unread")
    cell.value = "Raven"
    assert verdicts(book) == verdicts(line("Conductor", "Raven", "Raven"), DEFAULTS)


def test_a_doubtful_pole_keeps_the_material_that_the_file_states():
    book = converted(line("Poste;Material", "PM-25;madera", "12x1350;concreto"))
    assert column(book["Estructuras"], "Material")[:2] == ["concreto", "madera"]


def test_a_doubtful_assembly_at_a_shared_pole_does_not_take_its_neighbours():
    rows = "A;K1;0;0;flat\nA;K2;40;0;flat\nA;K3;80;0;flat\nB;K2;40;0;ZZ9\nB;J1;40;30;flat"
    book = converted(
        f"Ruta;Apoyo;Este;Norte;Armado\n{rows}", DEFAULTS.replace("assembly: flat,", "")
    )
    assert ("input.unread", "ZZ9", "missing_data", None) in verdicts(book)


@pytest.mark.parametrize("text", ["#REF!", "40000"])
def test_a_broken_figure_costs_only_its_own_cell(text):
    book = converted(spans(text))
    (cell,) = marked(book)
    assert (cell.value, cell.offset(column=1).value) == (None, text)
    assert column(book["Estructuras"], header(cell)) == [None, 41, 42, None]
    assert_held(book, "refused")
    (again,) = marked(converted(saved(book), None))
    assert (again.coordinate, again.offset(column=1).value) == (cell.coordinate, text)
    cell.value = 38
    assert verdicts(book) == verdicts(spans(38), DEFAULTS)


def test_every_ambiguous_cell_of_a_column_is_marked_and_no_decimal_mark_settles_it():
    rows = [f"K{n};{40 * n};0;1.{400 + n}" for n in range(30)]
    book = converted("\n".join(["Apoyo;Este;Norte;Cota", *rows]))
    assert [cell.offset(column=1).value for cell in marked(book)] == [r[-5:] for r in rows]
    assert status(book, DEFAULTS + "decimal: comma") == "refused"


def test_an_empty_optional_cell_is_not_taken_as_unsaid_even_if_its_column_is_deleted():
    book = converted(line("Empotramiento", "1,8 o 2"))
    (cell,) = marked(book)
    assert_held(book, "refused")
    cell.parent.delete_cols(cell.column)
    assert_held(book, "refused")


def test_a_pole_that_excel_made_a_date_is_marked_together_with_an_unknown_one():
    poles = ["12x1350", datetime.datetime(1950, 12, 1), "PM-25"]
    rows = [[f"K{n}", 40 * n, 0, pole] for n, pole in enumerate(poles)]
    book = converted(workbook(Hoja=[["Apoyo", "Este", "Norte", "Poste"], *rows]))
    assert column(book["Estructuras"], "Poste") == ["12x1350", None, None]
    assert "1950" in column(book["Estructuras"], "Texto original: poste")[1]
    assert_held(book, "unread")


def test_what_the_file_lacks_is_marked_and_can_be_filled_in():
    original = line("Observaciones", "=PI()")
    book = converted(original, None)
    assert status(book) == "refused"
    assert verdicts(book, DEFAULTS) == verdicts(original, DEFAULTS)
    site = iter([1250, "rural", 1, "duro", 12, 16, 21, 60])
    answers = {"Poste": "12x1350", "Conductor": "Sparrow", "Armado de la ruta": "flat"}
    for cell in marked(book):
        assert cell.value is None
        cell.value = next(site) if cell.parent.title == "Sitio" else answers.get(header(cell), 13.2)
    stringing = "route: {stringing: {daily_percent: 5}}"
    assert verdicts(book, stringing) == verdicts(original, DEFAULTS)
    carried = book["Estructuras"].cell(3, book["Estructuras"].max_column)
    assert (header(carried), carried.value) == ("Del original: Observaciones", "=PI()")
    assert carried.data_type == "s"


def test_an_unread_column_comes_along_and_stops_a_pass_until_its_mark_is_deleted():
    original = line("Cimentación", "CM12")
    book = converted(original)
    assert column(book["Estructuras"], "Del original: Cimentación") == [None, "CM12", None, None]
    assert_held(book, "unread")
    again = converted(saved(book), None)
    assert column(again["Estructuras"], "Del original: Cimentación") == [None, "CM12", None, None]
    assert_held(again, "unread")
    for cell in marked(book):
        cell.value = None
    assert verdicts(book) == verdicts(original, DEFAULTS + "columns: {Cimentación: ignore}")
    assert status(book) == "pass"


def test_the_defaults_that_picked_a_sheet_and_a_feeder_still_serve_for_the_workbook():
    rows = [[f"K{n}", 40 * n, 0, "A1"] for n in range(3)]
    rows += [[f"J{n}", 40 * n, 900, "A2"] for n in range(3)]
    rows = [[row[3], *row] for row in rows]
    original = workbook(Red=[["Ruta", "Apoyo", "Este", "Norte", "Zona de red"], *rows])
    defaults = DEFAULTS + "sheets: [Red]\nonly: {Zona de red: [A1]}"
    project = opened(converted(original, defaults), defaults)
    assert [structure.id for structure in project.design.structures] == ["K0", "K1", "K2"]
    assert not [part for part in project.unread if part.stops_a_pass]


def test_a_doubt_with_no_cell_of_its_own_is_settled_by_deleting_its_text():
    book = converted(line("structure.doubts.wires", "Ramal"))
    (cell,) = marked(book)
    assert (header(cell), cell.value) == ("Texto original: otra línea", "Ramal")
    assert_held(book, "unread")
    cell.value = None
    assert status(book) == "pass"


def test_a_structure_on_no_route_is_marked_and_deleting_its_row_settles_it():
    rows = "A;K1;0;0\nA;K2;40;0\n(sin ruta);K9;40;30"
    book = converted(f"Ruta;Apoyo;Este;Norte\n{rows}")
    (cell,) = marked(book)
    assert cell.value == "K9"
    assert_held(book, "unread")
    cell.parent.delete_rows(cell.row)
    assert status(book) == "pass"


def test_a_value_that_does_not_fit_the_design_is_kept_and_marked():
    book = converted(line("Empotramiento", "13"))
    (cell,) = marked(book)
    assert (header(cell), cell.value) == ("Empotramiento (m)", 13)
    assert_held(book, "refused")
    cell.value = 1.8
    assert status(book) == "pass"


def test_a_broken_coordinate_gives_the_files_own_rows():
    sound = line("Poste", "12x1050")
    book = converted(sound.replace("K2;80", "K2;8O"))
    (cell,) = marked(book)
    row = [each.value for each in cell.parent[cell.row]]
    assert row[:5] == ["K2", None, "0", "12x1050", "8O"]
    assert "«O»" in row[5]
    assert_held(book, "refused")
    cell.value = 80
    assert verdicts(book, DEFAULTS) == verdicts(sound, DEFAULTS)


def test_the_files_own_rows_keep_what_the_reader_warns_of():
    original = openpyxl.load_workbook(CASES / "hidden-rows.xlsx")
    sheet = original.active
    hidden = [row for row, size in sheet.row_dimensions.items() if size.hidden]
    sheet["A2"].comment = Comment("Cambiar el poste", "Ana")
    sheet["B2"] = sheet["C2"] = "#REF!"
    copy = converted(saved(original))[sheet.title]
    assert hidden
    assert [row for row, size in copy.row_dimensions.items() if size.hidden] == hidden
    assert copy["A2"].comment.text == "Cambiar el poste"


def test_a_row_with_a_stray_delimiter_stays_refused_though_a_workbook_has_no_delimiters():
    book = converted("Apoyo,Este,Norte\nK1,0,0\nK2,40,5,0\nK3,80,0")
    assert_held(book, "refused")
    sheet = book["Estructuras"]
    assert sheet["E1"].value == "Por corregir"
    sheet["B3"], sheet["C3"], sheet["D3"], sheet["E3"] = 40.5, 0, None, None
    assert verdicts(book, DEFAULTS) == verdicts(
        "Apoyo,Este,Norte\nK1,0,0\nK2,40.5,0\nK3,80,0", DEFAULTS
    )


def test_a_file_with_no_table_is_copied_with_its_problem_on_a_sheet_apart():
    book = converted("aa;bb;cc\nK1;0;0\nK2;40;0")
    (cell,) = marked(book)
    assert cell.parent.title == "Pendientes"
    for column_number, title in enumerate(["Apoyo", "Este", "Norte"], start=1):
        book["Estructuras"].cell(1, column_number, title)
    assert_held(book, "refused")
    cell.value = None
    assert status(book, DEFAULTS) == "pass"


def map_of(*features):
    written = [
        {"type": "Feature", "properties": values, "geometry": {"type": kind, "coordinates": where}}
        for kind, where, values in features
    ]
    return source(json.dumps({"type": "FeatureCollection", "features": written}), "line.geojson")


def test_a_broken_attribute_of_a_map_is_marked_in_the_row_of_its_pole():
    places = [[-75.5, 6.2 + n * 0.0004] for n in range(3)]
    depths = ["1.8", "hondo", "1.8"]
    poles = [("Point", places[n], {"Apoyo": f"K{n}", "Empotramiento": depths[n]}) for n in range(3)]
    book = converted(map_of(*poles, ("LineString", places, {})))
    name, cause = marked(book)
    assert (name.value, cause.row, header(cause)) == ("«K1»", name.row, "Por corregir")
    assert_held(book, "refused")
    (broken,) = [cell for cell in name.parent[name.row] if cell.value == "hondo"]
    broken.value, cause.value = 1.8, None
    assert status(book, DEFAULTS) == "pass"


def test_a_map_that_gives_no_table_is_listed_and_its_points_are_not_taken_for_a_route():
    poles = [("Point", [-75.5, 6.2 + n * 0.0004], {"Apoyo": f"K{n}"}) for n in range(3)]
    book = converted(map_of(*poles), DEFAULTS + "layers: {line.geojson: ignore}")
    assert column(book["line.geojson"], "Atributo: Apoyo") == ["K0", "K1", "K2"]
    for cell in marked(book):
        cell.value = None
    assert status(book, DEFAULTS) != "pass"


def test_a_refused_yaml_design_is_not_let_through_by_the_kinder_reading_of_tables():
    tree = design_tree(checked(line("Poste", "12x1350"), DEFAULTS).project.design)
    tree["routes"][0]["stops"].insert(1, {"structure": "K1"})
    original = source(json.dumps(tree), "line.json")
    assert status(original) == "refused"
    assert_held(converted(original, None), "unread")
    tree["structures"].append(tree["structures"][0])
    with pytest.raises(InputError, match="K1"):
        converted(source(json.dumps(tree), "line.json"))


def test_a_fault_in_the_defaults_is_still_refused():
    with pytest.raises(InputError, match=r"defaults\.yaml"):
        converted(line("Poste", "12x1350"), "site: {altitude_m: high}")


def test_the_blank_workbook_has_no_column_of_original_text():
    book = openpyxl.load_workbook(io.BytesIO(blank_workbook(load_catalog())))
    assert not [c for sheet in book for c in sheet[1] if "Texto original" in str(c.value)]
    assert not marked(book)


@pytest.mark.parametrize(
    "path", [p for p in sorted(CASES.iterdir()) if p.suffix != ".yaml"], ids=lambda p: p.name
)
def test_converting_gives_the_same_design_or_one_that_cannot_pass(path):
    own_defaults = path.with_suffix(".defaults.yaml")
    defaults = (own_defaults if own_defaults.exists() else CASES / "defaults.yaml").read_text(
        "utf-8"
    )
    original = SourceFile.read(path)
    written = converted_workbook(original, defaults_file(defaults)).workbook
    copy = SourceFile("design.xlsx", written.content)
    if written.marked_cells:
        assert obstacle(original, defaults)
        assert obstacle(copy, defaults)
    else:
        assert not obstacle(original, defaults)
        assert opened(copy).design == opened(original, defaults).design


@pytest.mark.parametrize(
    ("command", "exit_code"), [(["convert"], 0), (["size", "--pack", "epm-gm12"], 3)]
)
def test_both_commands_write_the_marks_and_count_them(tmp_path, command, exit_code):
    (tmp_path / "line.csv").write_text(line("Poste;Vereda", "PM-25;El Hato", ";"), "utf-8")
    (tmp_path / "defaults.yaml").write_text(DEFAULTS, "utf-8")
    output = tmp_path / "design.xlsx"
    files = [tmp_path / "line.csv", "--defaults", tmp_path / "defaults.yaml", "-o", output]
    result = CliRunner().invoke(app, [*command, *map(str, files), "--lang", "en"])
    assert (result.exit_code, "1 cell is marked" in result.stderr) == (exit_code, True)
    sheet = openpyxl.load_workbook(output)["Estructuras"]
    assert column(sheet, "Poste") == ["12x1350", None, "12x1350", "12x1350"]
    assert column(sheet, "Del original: Vereda") == [None, "El Hato", None, None]
