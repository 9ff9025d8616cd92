"""`apoyo template --for` asks everything at once, and says nothing that the user has not said."""

import json
import re
from pathlib import Path

import pytest
import yaml
from typer.testing import CliRunner

from checker.cli.main import app
from tests.benchmarks.messy_network import SITE, messy_network
from tests.readers.maps.test_local_faults import AT, LINE, POLES
from tests.support.maps import shapefiles

ROUTE = "route: {voltage_kv: 13.2, assembly: flat, stringing: {daily_percent: 5}}\n"
DEFAULTS = SITE + ROUTE.replace("{v", "{conductor: Sparrow, v") + "structure: {pole: 12x1350}\n"
CODED = """\
Apoyo;Este;Norte;Poste;CALIBRE;Hondo;Circuito
K1;0;0;PM-25;2;2,2;A1
K2;40;0;12x1250;2;2,2;A1
K3;80;0;PM-25;2;2,2;A1
J1;0;500;12x1350;0;2,2;A2
J2;40;500;12x1350;0;2,2;A2
"""
NETWORK_ANSWERS = {"voltage_kv": 13.2, "assembly": "flat", "daily_percent": 5}
NETWORK_ANSWERS |= {"PC-12A": "12x750", "PC-12B": "12x1050", "CD-07": "Raven", "CD-11": "Quail"}
TEMPERATURES = {"minimum", "coincident", "mean", "conductor_max"}


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def apoyo(*arguments):
    return CliRunner().invoke(app, [*arguments, "--lang", "en"])


def saved(name, content):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return name


def line(header, *cells):
    rows = [f"K{n + 1};{40 * n};0;{cell}" for n, cell in enumerate(cells)]
    return saved("line.csv", "\n".join([f"Apoyo;Este;Norte;{header}", *rows]))


def questions(design, *options, defaults=None):
    Path("asked.yaml").unlink(missing_ok=True)
    if defaults is not None:
        options += ("--defaults", saved("given.yaml", defaults))
    result = apoyo("template", "--for", design, "-o", "asked.yaml", *options)
    assert result.exit_code == 0, result.output
    return Path("asked.yaml").read_text(encoding="utf-8")


def checked(design, defaults):
    options = ("--pack", "epm-gm12", "--format", "json")
    result = apoyo("check", design, "--defaults", saved("answers.yaml", defaults), *options)
    assert result.exit_code != 2, result.output
    return result.exit_code, json.loads(result.stdout)


def uncommented(template):
    return re.sub(r"(?m)^( *)#(?=\S)", r"\1", template)


def answered(template, answers):
    """The file with each of these keys given its value, on the line that asks for it."""
    for key, value in answers.items():
        asking = rf'(?m)^( *)#?("?{re.escape(key)}"?):.+$'
        template, count = re.subn(asking, rf"\1\2: {value}", template)
        assert count == 1, key
    return template


def test_a_refused_table_gets_all_its_questions_each_under_the_key_that_settles_it():
    template = questions(saved("coded.csv", CODED), defaults=SITE + ROUTE)
    assert "«2» is ambiguous" in template
    proposed = yaml.safe_load(uncommented(template))
    assert proposed["values"] == {"CALIBRE": {"2": "Sparrow", "0": "Raven"}}
    assert proposed["aliases"] == {"PM-25": None, "12x1250": "12x1350"}
    assert proposed["columns"] == {"Hondo": "ignore"}
    assert proposed["only"] == {"Circuito": ["A1"]}
    assert re.search(r"PM-25:.*Structures: 2 \(K1, K3\)", template)
    assert re.search(r"Hondo:.*5, such as «2,2»", template)

    answers = answered(uncommented(template), {"PM-25": "12x1350", "Hondo": "embedment_m"})
    assert checked("coded.csv", answers)[0] == 0
    assert "No question is left" in questions("coded.csv", defaults=answers)


def test_a_broken_cell_hides_no_other_question():
    design = saved("a.csv", "Apoyo;Vano;Poste;Hondo\nA;mucho;PM-25;2\nB;40;12x750;2\nC;;12x750;2")
    template = questions(design, defaults=DEFAULTS)
    assert "[B2]" in template
    answers = answered(template, {"mucho": 40, "PM-25": "12x750", "Hondo": "ignore"})
    assert "input.unread" not in json.dumps(checked(design, answers)[1]["reports"][0]["verdicts"])


def test_an_unread_column_of_codes_is_settled_with_its_codes_in_one_pass():
    design = line("Tipo de retenida", "VA-2", "", "VA-2")
    template = questions(design, defaults=DEFAULTS)
    assert "write guy_count in place of ignore" in template.replace("\n  # ", " ")
    checked(design, uncommented(template))  # It is not refused.
    answers = answered(template, {"Tipo de retenida": "guy_count", "VA-2": 1})
    verdicts = checked(design, answers)[1]["reports"][0]["verdicts"]
    assert "input.unread" not in {verdict["rule"] for verdict in verdicts}
    converted = yaml.safe_load(apoyo("convert", design, "--defaults", "answers.yaml").stdout)
    assert [len(each.get("guys", ())) for each in converted["structures"]] == [1, 0, 1]


@pytest.mark.parametrize("header", ["Poste", "Conductor", "Armado", "Equipo"])
@pytest.mark.parametrize("text", ["Ver plano", "VP"])
def test_the_advice_to_write_default_works_for_any_name_or_code(header, text):
    design = line(header, text, text)
    answers = answered(questions(design, defaults=DEFAULTS), {text: "default"})
    assert checked(design, answers)[0] == 0


def test_every_twin_name_of_a_pole_is_asked_about():
    rows = ["A;N1;0;0", "A;N2;40;0", "A;N3;80;0", "B;N2A;40;0", "B;N4;40;40", "C;N3A;80;0"]
    design = saved("a.csv", "\n".join(["Ruta;Apoyo;Este;Norte", *rows, "C;N5;80;-40"]))
    answers = uncommented(questions(design, defaults=DEFAULTS))
    assert yaml.safe_load(answers)["aliases"] == {"N2A": "N2", "N3A": "N3"}
    verdicts = checked(design, answers)[1]["reports"][0]["verdicts"]
    poles = {verdict["element"] for verdict in verdicts if verdict["rule"] == "pole.bending"}
    assert poles == {"N1", "N2", "N3", "N4", "N5"}


def test_a_table_with_no_known_header_is_asked_about_its_columns():
    design = saved("a.csv", "Hito;Fuste;Luz\nH1;12x1350;40\nH2;12x1350;40\nH3;12x1350;")
    proposed = yaml.safe_load(uncommented(questions(design)))["columns"]
    assert (proposed["Hito"], proposed["Fuste"]) == ("structure.id", "structure.pole")


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Poste", ("12x1250", "12x1350")),
        ("Conductor", ("Sparow", "Sparow")),
        ("Hondo", ("2,2", "2,2")),
        ("structure.doubts.pole", ("Poste 12x1350 viejo", "")),
    ],
)
def test_no_guess_counts_until_it_is_uncommented(header, cells):
    design = line(header, *cells)
    template = questions(design, defaults=DEFAULTS)
    assert checked(design, DEFAULTS)[0] == checked(design, template)[0] == 3
    assert checked(design, uncommented(template))[0] == 0


def test_the_altitude_is_only_suggested_and_a_blank_settles_nothing():
    design = line("Cota;Poste", "1402;PM-25", "1411;12x1350", "1409;12x1350")
    template = questions(design, defaults=DEFAULTS.replace("  altitude_m: 1250\n", ""))
    assert "altitude_m" not in yaml.safe_load(template)["site"]
    assert yaml.safe_load(uncommented(template))["site"]["altitude_m"] == 1410
    assert checked(design, uncommented(template))[0] == 3


@pytest.mark.parametrize(
    ("pack", "asked", "not_asked"),
    [
        ("epm-gm12", {"wind_region", "soil", *TEMPERATURES}, {"wind_zone"}),
        ("afinia", {"wind_zone", "area", "soil"}, {"wind_region", *TEMPERATURES}),
        ("electrohuila", {"soil"}, {"area", "wind_region", *TEMPERATURES}),
        ("rus-wood", {"wind_pressure_pa"}, {"wind_region", "soil"}),
    ],
)
def test_only_the_site_that_the_pack_uses_is_asked(pack, asked, not_asked):
    template = questions(line("Poste", "12x750", "12x750"), "--pack", pack)
    keys = set(re.findall(r"(?m)^ +(\w+): +# \S", template))
    assert asked <= keys
    assert not keys & not_asked
    assert ("3 (28 m/s, 100 km/h)" in template) == ("wind_region" in asked)


def test_the_answers_given_are_kept_and_their_file_is_left_alone():
    given = DEFAULTS + 'columns: {Lote: }\naliases: {"no": {assembly: flat, function: anchor}}\n'
    design = line("Lote;Poste", "7;PM-25", "9;12x1350")
    assert (
        apoyo("template", "--for", design, "--defaults", saved("defaults.yaml", given)).exit_code
        == 0
    )
    assert Path("defaults.yaml").read_text(encoding="utf-8") == given
    kept = yaml.safe_load(Path("defaults-2.yaml").read_text(encoding="utf-8"))
    assert kept == yaml.safe_load(given) | {"columns": {"Lote": "ignore"}}


@pytest.mark.parametrize(
    "text", ['a: b # "c" \\', "{x}, [y]", "*ancla &x", "a\x1b[2Jb", "uno\u2028site: 1", "- null"]
)
def test_any_text_stays_text_and_can_be_answered(text):
    cell = '"' + text.replace('"', '""') + '"'
    design = line("Poste", cell, "12x1350")
    template = questions(design, defaults=DEFAULTS)
    assert template.replace("\n", "").isprintable()
    assert yaml.safe_load(template) == yaml.safe_load(DEFAULTS) | {"aliases": None}
    key = re.search(r'(?m)^  #(".*?(?<!\\)(?:\\\\)*"|\S[^:]*):', template)[1]
    assert checked(design, f"{template}  {key}: 12x1350\n")[0] == 0


def test_hundreds_of_texts_are_counted_and_the_commonest_are_asked():
    cells = [f"Nota {n} de campo" for n in range(400)] + ["PM-25"] * 3
    template = questions(line("structure.doubts.pole", *cells), defaults=DEFAULTS)
    assert len(template.splitlines()) < 100
    assert next(iter(yaml.safe_load(uncommented(template))["aliases"])) == "PM-25"
    assert "361 more texts" in template


@pytest.mark.parametrize(("name", "content"), [("a.pdf", b"%PDF-1.7"), ("a.xlsx", b"PK\x03\x04x")])
def test_a_file_that_cannot_be_opened_is_refused(name, content):
    assert apoyo("template", "--for", saved(name, content)).exit_code == 2
    assert not Path("defaults.yaml").exists()


def test_check_points_to_the_questions_only_while_there_are_some():
    command = "apoyo template --for line.csv --pack ebsa --defaults d.yaml"
    options = ("--pack", "ebsa", "--defaults", saved("d.yaml", DEFAULTS))
    assert command in apoyo("check", line("Poste", "PM-25", "12x750"), *options).stdout
    assert command in apoyo("check", line("Conductor", "2", "2"), *options).stderr
    assert "template" not in apoyo("check", line("Poste", "12x750", "12x750"), *options).output


def test_one_pass_through_a_messy_network_leaves_one_feeder_with_nothing_unread():
    network = messy_network(150)
    design = saved("network.zip", network.zipped().content)
    template = questions(design, "--pack", "epm-gm12", defaults=SITE)
    assert f"these points ({len(network.strays)})" in template
    answers = answered(uncommented(template), NETWORK_ANSWERS)
    _, result = checked(design, answers)
    verdicts = result["reports"][0]["verdicts"]
    assert {verdict["status"] for verdict in verdicts} <= {"pass", "warning", "fail"}
    bent = {verdict["element"] for verdict in verdicts if verdict["rule"] == "pole.bending"}
    assert bent == set(network.poles_by_feeder["A1"])


def test_a_feeder_and_its_shared_poles_are_settled_in_one_pass():
    design = line("Circuito", "A", "A", "A", "B", "B")
    template = questions(design, defaults=DEFAULTS)
    assert "boundary_poles" not in yaml.safe_load(template)
    assert yaml.safe_load(uncommented(template))["boundary_poles"] == "unreviewed"
    assert "No question is left" in questions(design, defaults=uncommented(template))
    assert "boundary_poles" not in questions(line("Circuito", "A", "A"), defaults=DEFAULTS)


def offered_under(section, template):
    """The keys that a section of a template has commented out."""
    lines = template.partition(f"\n{section}:\n")[2].partition("\n\n")[0]
    return re.findall(r"^ +#([^ :][^:]*):", lines, re.MULTILINE)


def test_an_unread_layer_of_guys_is_asked_with_all_that_its_guys_need():
    guy = ([AT["K1"], (AT["K1"][0] - 9, 0)], {"N": "1"})
    file = saved("map.zip", shapefiles(POSTES=POLES, Red=LINE, TEMPLETES=[guy]).content)
    template = questions(file, defaults=DEFAULTS)
    assert offered_under("layers", template) == ["TEMPLETES"]
    wanted = {"cable", "below_top_m", "angle_deg", "rod_m", "insulator_height_m", "earthed"}
    assert wanted <= set(offered_under("guy", template))


def test_counted_guys_and_coded_assemblies_are_offered_their_defaults():
    design = line("Retenidas;Armado", "1;flat", ";NC-RA2-101", "1;flat")
    template = questions(design, defaults=DEFAULTS + "guy: {rod_m: 2}")
    assert offered_under("guy", template) == ["cable", "below_top_m", "angle_deg"]
    assert offered_under("aliases", template) == ["NC-RA2-101"]


def test_the_code_of_a_foundation_is_settled_under_values():
    design = line("Cimentación", "Z-2", "", "Z-2")
    template = questions(design, defaults=DEFAULTS)
    assert offered_under("values", template) == ["Z-2"]
    answered = template.replace("#Z-2:", "Z-2: {foundation: {depth_m: 2.4, side_m: 1.2}}")
    assert "Cimentación: ignore" not in questions(design, defaults=answered)
