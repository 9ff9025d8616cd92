"""One message a cause, in the designer's words, with a remedy that works when it is followed."""

import re

import pytest
import yaml
from typer.testing import CliRunner

from checker.cli.main import app
from checker.common.messages import Message
from checker.common.problems import InputError
from checker.readers.opening import open_project
from checker.readers.tables.fields import load_vocabulary_file
from tests.readers.test_case_files import CASES
from tests.support.tables import source, workbook

DEFAULTS = {
    "route": {"conductor": "Raven", "voltage_kv": 13.2, "assembly": "flat"},
    "structure": {"pole": "12x750"},
}
REMEDY = re.compile(r"«((?:columns|sheets|route|structure|x_axis|decimal): [^«»]*)»")


def line(headers, *cells):
    rows = map(str.format, ("A;40;{}", "B;50;{}", "C;;{}"), cells)
    return "\n".join([f"Apoyo;Vano;{headers}", *rows])


def said(file, defaults, language):
    """What stops a pass, and the project if there is one."""
    try:
        project = open_project(source(file), source(yaml.safe_dump(defaults), "d.yaml"))
    except InputError as error:
        return [problem.describe(language) for problem in error.problems]
    return [left.words(language) for left in project.unread if not left.ignored]


@pytest.mark.parametrize("language", ["es", "en"])
@pytest.mark.parametrize(
    ("file", "lacking"),
    [
        (line("Ángulo interno: α", "", "8", ""), None),
        (line("Conductor;Conductor", *["Raven;Raven"] * 3), None),
        (line("Tiro usado", 9, 9, ""), None),
        (line("Trafo", "Sí", "", ""), None),
        (line("Altura libre", "10,2", "10,2", "10,2"), None),
        (line("EDS;EDS inicial", "7;9", "7;9", ";"), None),
        (line("Riendas", 1, 0, 1), None),
        (line("Terreno, clase", "I", "I", "II"), None),
        (line("Armado;Cant. postes", "RH231;1", "RH231;2", "RH231;2"), None),
        (line("Función;EDS", "FL;7", "AL;9", "FL;"), None),
        (line("Cota", "1.050", "1.060", "1.070"), None),
        (line("Cota", 1, 2, 3), "structure"),
        (line("Conductor", "Raven", "", ""), "route"),
        ((CASES / "profile.csv").read_bytes(), None),
        (
            workbook(**{"Red, 1": [["Apoyo", "Vano"], ["A", 9], ["B"]], "Trafos": [["a"], [1]]}),
            None,
        ),
    ],
    ids=range(15),
)
def test_every_remedy_works(file, lacking, language):
    defaults = {key: value for key, value in DEFAULTS.items() if key != lacking}
    message, *doubts = said(file, defaults, language)
    assert not REMEDY.search("".join(doubts))
    remedies = [yaml.safe_load(remedy) for remedy in REMEDY.findall(message)]
    assert remedies
    for remedy in remedies:
        merged = {k: defaults[k] | v if k in defaults else v for k, v in remedy.items()}
        assert said(file, defaults | merged, language) == []


def test_one_cause_in_many_cells_is_one_message():
    rows = "\n".join(f"P{n};40;{n} varas" for n in range(500))
    (message,) = said(f"Apoyo;Vano;Cota\n{rows}\nZ;;", DEFAULTS, "es")
    assert message.startswith("t.csv:2 [C2]")
    assert "(lo mismo en C3, C4" in message


@pytest.mark.parametrize(
    ("file", "told"),
    [
        (
            line("Función", "FL", "rara", "FL"),
            "B: Función: «rara» no es uno de: alineación, ángulo",
        ),
        (line("Función", "FL", "ANG", "FL"), "B: un apoyo de ángulo necesita «Deflexión»"),
        ("Apoyo;Cota\nA;1\nB;2\nC;3", "A: falta «Vano adelante»"),
        (line("Poste", "12x750", "12x99", ""), "«12x99», que parece indicar el poste de B"),
        (line("Poste;Material", ";", "12x750 PRFV;acero", ";"), "B: Poste: "),
    ],
)
def test_the_words_are_the_designers(file, told):
    (message,) = said(file, DEFAULTS, "es")
    assert told in message
    assert not re.search(r"routes|structures|stops|_m\b|_deg\b|tangent", message)


def test_every_rule_that_reports_a_column_has_its_words():
    rules = [rule for rule in load_vocabulary_file("unread") if rule.get("is") != "harmless"]
    for rule in rules:
        assert all(Message(rule["gives"])(language) for language in ("es", "en")), rule
    assert rules[-1] is load_vocabulary_file("unread")[-1]
    assert rules[-1]["when"] == "always"


def test_a_table_with_no_site_gets_the_file_to_fill_in(tmp_path):
    table, defaults = tmp_path / "t.csv", tmp_path / "defaults.yaml"
    table.write_text(line("Cota", 1402, 1411, 1409), encoding="utf-8")
    run = CliRunner().invoke
    told = run(app, ["check", str(table), "--pack", "epm-gm12"]).stderr
    assert "altitude_m: 1410" in told
    assert run(app, ["template", "--for", str(table), "-o", str(defaults)]).exit_code == 0
    settings = re.findall(r"(?m)^ *#?\w+:.*", defaults.read_text(encoding="utf-8"))
    assert len(settings) > 10
    assert all(setting in told for setting in settings)
    answers = {"area": "urbana", "wind_region": 2, "soil": "medio", "minimum": 10, "mean": 20}
    answers |= {"coincident": 15, "conductor_max": 50, "pole": "12x750", "voltage_kv": 13.2}
    answers |= {"conductor": "Raven", "assembly": "flat", "daily_percent": 9}
    blank = defaults.read_text(encoding="utf-8").replace("#altitude_m", "altitude_m")
    filled = re.sub(r"(\w+): +#", lambda m: f"{m[1]}: {answers.get(m[1], '')} #", blank)
    defaults.write_text(filled, encoding="utf-8")
    arguments = ["check", str(table), "--pack", "epm-gm12", "--defaults", str(defaults)]
    result = run(app, [*arguments, "--format", "json"])
    assert '"pole.bending"' in result.stdout
    assert '"status":"missing_data"' not in result.stdout.replace(" ", "")


def test_a_table_that_lacks_only_its_site_is_told_in_a_few_lines():
    result = CliRunner().invoke(app, ["check", str(CASES / "no-site.csv"), "--pack", "epm-gm12"])
    assert (result.exit_code, "wind_region:" in result.stdout) == (3, True)
    assert len(result.stdout.splitlines()) < 20
