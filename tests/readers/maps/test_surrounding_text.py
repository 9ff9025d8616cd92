"""What a block, a folder, a document or a layer's name says is read, or is quoted as a doubt."""

import pytest

from checker.network.doubts import doubts_in
from tests.readers.maps.test_local_faults import (
    AT,
    DEFAULTS,
    LINE,
    POLES,
    checked,
    stops_of,
    unchecked_in_bending,
)
from tests.support.maps import drawing, dxf, laid_out, on_map, shapefiles
from tests.support.tables import design, members, notes, reading, source, zipped


def doubts(file, answers=""):
    """The elements in doubt, by subject and text."""
    found = {}
    for doubt in doubts_in(laid_out(file, DEFAULTS + answers)):
        found.setdefault((doubt.about, doubt.text), []).append(doubt.element)
    return found


def kml(document="", poles="", wires=""):
    """The arguments are elements to put in the document and at the end of each folder."""
    at = {name: f"{-75.5 + x / 110_700},6.2" for name, (x, _) in AT.items()}
    points = "".join(
        f"<Placemark><name>{name}</name><Point><coordinates>{spot}</coordinates></Point></Placemark>"
        for name, spot in at.items()
    )
    line = f"<LineString><coordinates>{' '.join(at.values())}</coordinates></LineString>"
    return source(
        f"<kml><Document>{document}<Folder>{points}{poles}</Folder>"
        f"<Folder><Placemark>{line}</Placemark>{wires}</Folder></Document></kml>",
        "a.kml",
    )


def with_block_text(text):
    """K2 alone is drawn as a block, which holds the text inside another block."""
    document = drawing(POSTES=[POLES[0], *POLES[2:]], RED_MT=LINE)
    document.blocks.new("LETRERO").add_text(text)
    document.blocks.new("POSTE").add_blockref("LETRERO", (1, 1))
    block = document.modelspace().add_blockref("POSTE", on_map(AT["K2"]), {"layer": "POSTES"})
    block.add_attrib("Apoyo", "K2")
    return dxf(document)


def test_text_inside_a_block_is_read_or_doubted():
    design = laid_out(with_block_text("8x510"), DEFAULTS)
    assert [each.pole for each in design.structures] == ["12x1350", "8x510", "12x1350", "12x1350"]
    loaded = laid_out(with_block_text("TRAFO 3F 75 kVA"), DEFAULTS)
    assert [len(each.equipment) for each in loaded.structures] == [0, 1, 0, 0]
    assert doubts(with_block_text("TRAFO 75 kVA")) == {("equipment", "TRAFO 75 kVA"): ["K2"]}
    assert doubts(with_block_text("P")) == {}


def test_a_description_of_poles_and_wires_is_settled_by_an_alias_for_each():
    text = "Postes 8x510, conductor ACSR 4/0"
    for file in (
        kml(document=f"<description>{text}</description>"),
        kml(poles=f"<description><p>{text}</p></description>"),
    ):
        assert doubts(file) == {("pole", text): list(AT), ("conductor", "ACSR 4/0"): ["R1"]}
    design = laid_out(file, DEFAULTS + f'aliases: {{"{text}": 8x510, ACSR 4/0: Penguin}}')
    assert {each.pole for each in design.structures} == {"8x510"}
    assert (design.routes[0].conductor, doubts_in(design)) == ("Penguin", [])


def test_a_documents_name_is_read():
    route = laid_out(kml("<name>Línea 34.5 kV Penguin</name>"), DEFAULTS).routes[0]
    assert (route.voltage_kv, route.conductor) == (34.5, "Penguin")


def test_equipment_that_only_a_description_shows_may_be_on_any_pole():
    file = kml("<description>Incluye trafo de 75 kVA</description>")
    assert doubts(file) == {("equipment", "Incluye trafo de 75 kVA"): list(AT)}
    assert doubts(file, "aliases: {Incluye trafo de 75 kVA: default}") == {}


def test_a_harmless_heading_raises_no_doubt():
    described = "<description>Red a 13,2 kV. Levantada el 12/03/2024 con GPS 64s</description>"
    assert doubts(kml(f"<name>Vereda El Roble 2024</name>{described}")) == {}


@pytest.mark.parametrize(
    "layer",
    [
        "Red_MT_2CTOS",
        "Red_MT_y_BT",
        "Red_MT_DC",
        "Red MT 2 circuitos",
        "RED_MT-BT",
        "Red MT con BT",
    ],
)
def test_a_layer_that_tells_of_more_wires_doubts_its_poles(layer):
    file = shapefiles(Postes=POLES, **{layer: LINE})
    assert doubts(file) == {("wires", layer): list(AT)}
    remedy = f'aliases: {{"{layer}": default}}'
    assert remedy in "".join(notes(file, DEFAULTS))
    assert doubts(file, remedy) == {}


@pytest.mark.parametrize(
    "layer",
    ["Red_MT_CTO_2", "Red BT", "Red MT Bogota DC", "Red MT zona 2 cto 14", "Red MT derivacion 1"],
)
def test_a_layer_of_one_circuit_does_not(layer):
    assert "wires" not in dict(doubts(shapefiles(Postes=POLES, **{layer: LINE})).keys())


def test_more_wires_beside_a_span_or_in_a_description():
    labelled = dxf(POSTES=POLES, RED_MT=LINE, TEXTOS=[([(58, 1)], "DOBLE CTO")])
    assert unchecked_in_bending(checked(labelled)) == set(AT)
    text = "Va con red de baja en los mismos postes"
    described = shapefiles(Postes=POLES, Red_MT=[(LINE[0][0], {"DESCRIPCIO": text})])
    assert doubts(described) == {("wires", text): list(AT)}
    assert doubts(described, f"aliases: {{{text}: default}}") == {}


def test_the_words_of_a_tables_remarks_hold_for_a_folder():
    file = kml(wires="<description>Lleva cable de guarda</description>")
    assert doubts(file) == {("wires", "Lleva cable de guarda"): list(AT)}


def test_settling_a_layers_conductor_does_not_settle_its_second_circuit():
    file = shapefiles(Postes=POLES, **{"Red MT 3x477 DC": LINE})
    assert doubts(file, "aliases: {Red MT 3x477 DC: Hawk}") == {("wires", "dc"): list(AT)}


def test_a_bare_end_is_a_near_miss_from_farther_where_points_mark_the_poles():
    lines = [*LINE, ([(38, 13), (38, 55)], {})]
    file = shapefiles(Postes=[*POLES, ([(38, 55)], {"Apoyo": "D1"})], Red_MT=lines)
    assert doubts(file) == {("wires", "R2 (13.0 m)"): ["K2", "P1"]}
    assert ["K2", "D1"] in stops_of(laid_out(file, DEFAULTS + "layers: {snap_m: 14}"))
    assert doubts(file, "layers: {near_misses: separate}") == {}
    assert doubts(shapefiles(Red_MT=lines)) == {}


@pytest.mark.parametrize("text", ["LOTE 5", "MZ 12", "Casa No. 3"])
def test_the_label_of_a_plot_is_no_poles(text):
    assert doubts(dxf(POSTES=POLES, RED_MT=LINE, TEXTOS=[([(110, 9)], text)])) == {}


@pytest.mark.parametrize(
    "elements",
    [
        "<Snippet>Poste 8x510</Snippet><description/>",
        "<description>Poda</description><snippet>Poste 8x510</snippet>",
        "<Snippet>Poste 8x510</Snippet><description>Poda</description>",
        "<Snippet>Poste: 8x510</Snippet><description>Poste: 8x510</description>",
    ],
)
def test_a_placemarks_snippet_counts_as_its_description(elements):
    text = kml().text().replace("<name>K2</name>", f"<name>K2</name>{elements}")
    read = design(source(text, "a.kml"), DEFAULTS)
    assert [each.id for each in read.structures if "8x510" in each.pole] == ["K2"]


@pytest.mark.parametrize("holder", ["document", "poles", "wires"])
def test_a_description_of_many_shapes_is_judged_as_any_remark(holder):
    file = kml(**{holder: "<description>Levantado el 12/03/2024. Suelo blando</description>"})
    assert [each.name for each in reading(file, DEFAULTS).unread] == ["Suelo blando"]
    settled = reading(file, DEFAULTS + "columns: {Suelo blando: ignore}")
    assert not any(each.stops_a_pass for each in settled.unread)


def subjects(file, answers=""):
    return {about for about, _ in doubts(file, answers)}


def stopping(file, answers=""):
    return [each.name for each in reading(file, DEFAULTS + answers).unread if each.stops_a_pass]


def with_title_block(text, layer="ROTULO"):
    document = drawing(POSTES=POLES, RED_MT=LINE)
    document.layout("Layout1").add_mtext(text, dxfattribs={"layer": layer})
    return dxf(document)


def test_a_title_block_in_paper_space_speaks_of_the_whole_drawing():
    file = with_title_block(r"RED 34.5 kV EL ROSAL\PCONDUCTOR: ACSR 4/0\PEDS 18 %")
    assert subjects(file) == {"voltage_kv", "conductor", "stringing"}
    assert stopping(file) == ["EDS 18 %"]


@pytest.mark.parametrize(
    ("text", "layer"),
    [
        (r"RED 13.2 kV EL ROSAL\PESC. 1:2000\PFORMATO A1\PMAT. PROF. 05202-118", "ROTULO"),
        (r"POSTE DE MADERA 8 m\PTRANSFORMADOR 75 kVA", "CONVENCIONES"),
    ],
)
def test_a_plain_title_block_or_a_legend_stops_nothing(text, layer):
    file = with_title_block(text, layer)
    assert not subjects(file)
    assert not stopping(file)


def test_general_notes_are_quoted_and_keep_the_default_pole_out():
    document = drawing(POSTES=POLES, RED_MT=LINE)
    text = "TODOS LOS POSTES SON DE CONCRETO 12m x 510kgf"
    document.modelspace().add_mtext(text, {"layer": "NOTAS", "insert": on_map((60, -150))})
    file = dxf(document)
    assert doubts(file) == {("pole", text): list(AT)}
    assert text in reading(file, DEFAULTS).unread[0].words.en
    assert not doubts(file, "layers: {NOTAS: ignore}")


def test_a_text_file_in_the_archive_is_a_general_note():
    parts = members(shapefiles(POSTES=POLES, RED_MT=LINE))
    file = zipped("red.zip", parts | {"LEAME.txt": "Los apoyos son de concreto 10x510"})
    assert subjects(file) == {"pole"}
    assert not subjects(file, "layers: {LEAME.txt: ignore}")


def placemark(name, coordinates):
    kind = "LineString" if " " in coordinates else "Point"
    geometry = f"<{kind}><coordinates>{coordinates}</coordinates></{kind}>"
    return f"<Placemark><name>{name}</name>{geometry}</Placemark>"


def test_a_loose_pin_may_put_a_load_on_the_pole_that_it_names():
    text = "Instalar reconectador en K2"
    assert doubts(kml(placemark(text, "-75.4996,6.2002"))) == {("equipment", text): ["K2"]}
    assert not doubts(kml(placemark("Escuela 2 pisos", "-75.4996,6.2002")))


@pytest.mark.parametrize(("name", "routes"), [("Camino de acceso", 1), ("Red vereda El Rosal", 2)])
def test_a_road_among_the_lines_is_no_route(name, routes):
    file = kml(placemark(name, "-75.5,6.201 -75.4995,6.2011"))
    assert len(design(file, DEFAULTS).routes) == routes
    assert not stopping(file)


def test_a_vertex_that_overshoots_its_pole_makes_no_second_pole_that_passes():
    line = [([(0, 0), (41.5, 0), (79, 0), (121, 0)], {})]
    file = shapefiles(POSTES=POLES, RED_MT=line)
    assert unchecked_in_bending(checked(file)) >= {"K2", "P1"}
    assert stops_of(laid_out(file, DEFAULTS + "layers: {snap_m: 4}")) == [list(AT)]


def test_a_code_for_shared_poles_under_uso_is_no_function():
    poles = [(at, attributes | {"USO": "MT-BT-AP"}) for at, attributes in POLES]
    assert subjects(shapefiles(POSTES=poles, RED_MT=LINE)) == {"wires"}
