import io

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from typer import Typer
from typer.testing import CliRunner

from checker.catalog.loading import load_catalog
from checker.cli import convert, template
from checker.design.model import Design
from checker.design.writing import design_json, design_tree, design_yaml, template_yaml
from checker.packs.loading import load_pack
from checker.packs.site_fields import site_fields
from checker.readers.opening import open_project
from checker.readers.tables.fields import PARTS, fields_of
from checker.reports.design_workbook.writing import blank_workbook, design_workbook
from tests.support.tables import FILES, design, saved, source, stored

WRITERS = {
    "a.yaml": design_yaml,
    "a.json": design_json,
    "a.xlsx": lambda read: design_workbook(read, load_catalog()),
}
AWKWARD = ["-", "TOTAL", "Nota:", "=1+1", "007", "1.050", "no", "«a»", "a", "A", "dic-50", "#N/A"]
AWKWARD += ["(sin ruta)", "a  b", "a\nb", "_x0041_", "Ramal 2", "12x750", "FL", "null", "0", "😀"]


def assert_comes_back(tree, name):
    original = Design.model_validate(tree)
    assert design_tree(design(source(WRITERS[name](original), name))) == design_tree(original)


def filled(scope):
    """Every field that the scope's model has, whatever it gains."""
    part = {}
    for field in fields_of(scope):
        if field.kind == "inline" or field.path[0] in ("crs", "longitude_deg", "latitude_deg"):
            continue
        if field.path[-1] in ("side_m", "daily_percent", "count"):  # each excludes another
            continue
        if field.path[0] == "doubts" and field.path[1:] in [f.path for f in fields_of(scope)]:
            continue  # the value beside it is a stand-in: see test_unfinished_workbooks.py
        if field.range:
            middle = field.range.low + (field.range.high - field.range.low) / 7
            value = middle if field.meaning(middle) else field.range.high
        else:
            value = {"flag": False, "choices": field.choices, "text": f"{field.name}!"}.get(
                field.kind
            )
        node = part
        for key in field.path[:-1]:
            node = node.setdefault(key, {})
        node[field.path[-1]] = field.choices[-1] if field.kind == "choice" else value
    return part | {key: [filled(s)] * 2 for s, (owner, key) in PARTS.items() if owner == scope}


@pytest.mark.parametrize("name", WRITERS)
def test_a_design_with_every_field_comes_back(name):
    first, stop = filled("structure"), filled("stop")
    route = filled("route") | {"stops": [stop | {"structure": first["id"]}, "B"]}
    catalog = load_catalog().model_dump(
        mode="json", include=set(Design.model_fields["catalog"].annotation.model_fields)
    )
    tree = filled("design") | {
        "parameters": {"my.pack": {"k": 1.025}},
        "catalog": catalog,
        "structures": [{"id": "alone", "pole": "x"}, {"id": "B", "pole": "x"}, first],
        "routes": [route],
    }
    assert_comes_back(tree, name)


@pytest.mark.parametrize("name", WRITERS)
def test_a_frame_that_only_says_it_has_two_poles_comes_back(name):
    structures = [{"id": "H1", "pole": "12x750", "frame": {"poles": 2}}]
    written = WRITERS[name](Design.model_validate({"format": 1, "structures": structures}))
    assert design(source(written, name)).structures[0].frame.poles == 2


def test_a_route_named_like_a_header_comes_back():
    route = {"id": "No", "stringing": {"daily_percent": 9}, "stops": ["A", "B"]}
    structures = [{"id": name, "pole": "12x750"} for name in "AB"]
    assert_comes_back({"format": 1, "structures": structures, "routes": [route]}, "a.xlsx")


@pytest.mark.parametrize("name", WRITERS)
@settings(max_examples=25, derandomize=True, deadline=None)
@given(data=st.data())
def test_awkward_names_and_any_graph_come_back(name, data):
    words = st.sampled_from(AWKWARD)
    ids = data.draw(st.lists(words, min_size=2, max_size=5, unique=True))
    routes = []
    for route in data.draw(st.lists(words, max_size=3, unique=True)):
        path = data.draw(st.permutations(ids))[: data.draw(st.integers(2, 5))]
        ahead = [
            {
                "structure": s,
                "span_m": data.draw(st.floats(1, 900)),
                "crossings": [{"kind": "road"}],
            }
            for s in path
        ]
        stringing = {"daily_percent": data.draw(st.floats(0.1, 60))}
        routes.append({"id": route, "stringing": stringing, "stops": [*ahead, path[0]]})
    structures = [{"id": each, "pole": data.draw(words)} for each in ids]
    tree = {"format": 1, "name": data.draw(words), "structures": structures, "routes": routes}
    assert_comes_back(tree, name)


def test_the_template_filled_in_is_a_complete_design():
    book = openpyxl.load_workbook(io.BytesIO(blank_workbook(load_catalog())))

    def add(title, **cells):
        headers = [cell.value for cell in book[title][1]]
        book[title].append(
            {1 + [h.startswith(k) for h in headers].index(True): v for k, v in cells.items()}
        )

    for label, value in book["Sitio"].iter_rows(max_col=2):
        value.value = {"Altitud (m)": 1400, "Suelo": "medio"}.get(label.value, value.value)
    add("Rutas", Ruta="C1", Tensión="13,2", Conductor="Raven", Armado="flat")
    add("Estructuras", Apoyo="P1", Poste="12/1050", Vano=45)
    add("Estructuras", Apoyo="P2", Poste="12x750")
    add("Retenidas", Apoyo="P1", Cable="EHS 3/8", Bajo=0.4, Ángulo=45, Azimut=180)
    add("Equipos", Apoyo="P2", Equipo="recloser", Bajo=3)
    add("Cruces", Apoyo="P1", Cruce="río", Desde=10, Hasta=20)
    read = open_project(saved(book)).design
    assert (read.site.altitude_m, read.site.soil.layers) == (1400, ("medium",))
    assert (read.routes[0].id, read.routes[0].voltage_kv) == ("C1", 13.2)
    assert read.routes[0].stops[0].crossings[0].kind == "river"
    assert (read.structures[0].guys[0].azimuth_deg, read.structures[1].equipment[0].item) == (
        180,
        "recloser",
    )


def test_the_template_asks_for_the_fields_that_a_pack_declares():
    asked = site_fields([load_pack("afinia")])
    book = openpyxl.load_workbook(io.BytesIO(blank_workbook(load_catalog(), asked)))
    label, value = next(
        r for r in book["Sitio"].iter_rows(max_col=2) if "[wind_zone]" in r[0].value
    )
    assert asked["wind_zone"].title.es in label.value
    value.value = "B"
    book["Estructuras"].append({2: "P1", 4: "12x750", 1: "(sin ruta)"})
    read = design(saved(book))
    assert read.site.for_packs == {"wind_zone": "B"}
    assert_comes_back(design_tree(read), "a.xlsx")


def test_the_template_offers_the_catalog_and_keeps_names_as_text():
    book = openpyxl.load_workbook(io.BytesIO(blank_workbook(load_catalog())))
    sheet = book["Estructuras"]
    pole = next(cell for cell in sheet[1] if cell.value == "Poste")
    offer = next(v for v in sheet.data_validations.dataValidation if f"{pole.column_letter}2" in v)
    listed = book["Listas"][offer.formula1.partition("!")[2].replace("$", "")]
    assert [cell.value for (cell,) in listed] == list(load_catalog().poles)
    assert "12x1050" in pole.comment.text
    assert sheet.column_dimensions[pole.column_letter].number_format == "@"


def test_a_name_that_looks_like_a_formula_is_written_as_text():
    read = Design.model_validate({"format": 1, "structures": [{"id": "=1+1", "pole": "x"}]})
    cell = openpyxl.load_workbook(io.BytesIO(WRITERS["a.xlsx"](read)))["Estructuras"]["B2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_the_commented_designs_are_one_sound_design():
    es, en = (open_project(source(template_yaml(code), "a.yaml")).design for code in ("es", "en"))
    assert es.model_copy(update={"name": en.name}) == en


def run(*arguments):
    app = Typer()
    convert.register(app)
    template.register(app)
    return CliRunner().invoke(app, [*map(str, arguments), "--lang", "en"])


def test_convert_goes_from_an_export_to_a_workbook_and_on_to_yaml(tmp_path):
    book = tmp_path / "line.xlsx"
    first = run("convert", FILES / "export.xls", "--defaults", FILES / "defaults.yaml", "-o", book)
    assert (first.exit_code, first.stdout) == (0, "")
    assert "«Estructura / Tipo Soporte» → Pole" in first.stderr
    written = source(run("convert", book).stdout, "a.yaml")
    assert design(written) == design(stored("export.xls"), stored("defaults.yaml"))


def test_no_command_overwrites_a_designers_work(tmp_path):
    design_file = tmp_path / "line.yaml"
    assert run("template", "-o", design_file).exit_code == 0
    for arguments, told in [
        (("template", "-o", design_file), "exists"),
        (("convert", design_file, "-o", design_file), "is one of the files read"),
        (("convert", design_file, "-o", tmp_path / "line.pdf"), "must end in .yaml"),
    ]:
        result = run(*arguments)
        assert (result.exit_code, told in result.stderr) == (2, True)
    assert yaml.safe_load(design_file.read_bytes()) == yaml.safe_load(template_yaml("en"))
    assert b"# wind_zone:" in design_file.read_bytes()
