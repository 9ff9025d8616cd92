"""`apoyo check` and the Python interface, as outside programs use them."""

import hashlib
import json
import os
import subprocess
import sys

import pytest
import yaml
from typer.testing import CliRunner

import checker
from checker.cli.main import app
from tests.support.lines import DATA, OPERATORS, ROOT, worked_line

FEEDER = DATA / "rural-feeder.yaml"
CASES = ROOT / "tests" / "cases"
COMPLIANT = ROOT / "examples" / "rural-feeder.yaml"


def apoyo(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def test_the_result_has_the_promised_shape_and_equals_the_python_one():
    run = apoyo("check", FEEDER, "--pack", "essa-ntr", "--pack", "ebsa", "--format", "json")
    assert (run.exit_code, run.stderr) == (1, "")
    assert run.stdout.encode() == checker.check(FEEDER, ["essa-ntr", "ebsa"]).render()
    result = json.loads(run.stdout)
    assert (result["format"], result["engine"]) == (1, checker.__version__)
    assert result["design"]["sha256"] == hashlib.sha256(FEEDER.read_bytes()).hexdigest()
    essa, ebsa = result["reports"]
    assert (essa["pack"]["id"], ebsa["pack"]["id"]) == ("essa-ntr", "ebsa")
    keys = [(v["rule"], v["element"], v["hypothesis"]) for v in essa["verdicts"]]
    assert len(keys) == len(set(keys)) == sum(essa["counts"].values())
    assert {("span.length", "R1/P4-P5", None), ("conductor.tension", "R1/P1..P4", "daily")} < set(
        keys
    )
    used = [essa["rules"][rule] for rule, _, _ in keys]
    assert all(rule["citations"] or rule["authority"] == "apoyo" for rule in used)
    assert essa["sections"][0]["tensions_dan"]["daily"] == pytest.approx(0.09 * 1948)
    assert essa["spans"][0]["sag_m"]["daily"] == pytest.approx(0.212 * 55**2 / 8 / 175.32, rel=0.01)
    assert essa["structures"][1]["wind_span_m"] == 57.5


def test_the_terminal_leads_with_findings_and_keeps_the_rest_for_all():
    asked = "check", ROOT / "examples/planted-faults.yaml", "-p", "epm-gm12"
    short, whole = (apoyo(*asked, "--lang", "en", *more).stdout for more in ((), ["--all"]))
    assert "  1. F4: the 35° angle has no guy" in "\n".join(short.splitlines()[:8])
    assert "→ Set it at least 1.80 m deep." in short and "Not checked" not in short
    headings = (
        "FAILS",
        "Findings",
        "Fails: ",
        "Warning: ",
        "Assumptions and defaults",
        "Not checked",
    )
    places = [whole.index(heading) for heading in headings]
    assert places == sorted(places)
    assert ["F3", "1.40", "1.80", "m", "129", "%"] in [line.split() for line in whole.splitlines()]
    assert "NO CUMPLE  7 hallazgos" in apoyo(*asked).stdout


def test_the_summary_names_what_was_not_reviewed_and_what_only_abnormal_cases_fail():
    design = CASES / "designs/urban-tangent.yaml"
    for command in ("compare", "check"):
        said = " ".join(apoyo(command, design, "-p", "epm-gm12", "--lang", "en").stdout.split())
        assert "Not reviewed, as the design asks: P1, P3." in said
    assert "Only abnormal cases fail (unbalance)" in said and "abnormal_at_tangents" in said


def test_the_summary_names_what_was_not_read_what_was_ignored_and_what_was_defaulted(tmp_path):
    table = "Apoyo;Poste;Vano adelante;Tiro X;Cimiento Y\nP1;12x750;50;300;K9\nP2;12x750;;;K9"
    (tmp_path / "line.csv").write_text(table)
    defaults = yaml.safe_load((CASES / "files/defaults.yaml").read_text(encoding="utf-8"))
    (tmp_path / "d.yaml").write_text(yaml.safe_dump(defaults | {"columns": {"Tiro X": "ignore"}}))
    asked = tmp_path / "line.csv", "--defaults", tmp_path / "d.yaml", "-p", "ebsa", "--lang", "en"
    said = " ".join(apoyo("check", *asked).stdout.split())
    assert "Ignored as the user chose: Tiro X." in said
    assert "Taken from the defaults, not from the file" in said and "Raven" in said
    assert "«Cimiento Y»" in said and "[input.unread]" in said
    apoyo("convert", *asked[:3], "-o", tmp_path / "converted.xlsx")
    sized = apoyo("size", *asked, "-o", tmp_path / "sized.yaml")
    for written in ("converted.xlsx", "sized.yaml"):
        again = apoyo("check", tmp_path / written, *asked[3:])
        assert "«Cimiento Y»" in again.stdout
    assert again.exit_code == 3
    assert sized.exit_code == 3 and "«Cimiento Y»" in sized.stdout and "Tiro X" not in sized.stdout


def test_exit_status(tmp_path):
    assert apoyo("check", COMPLIANT, "--pack", "epm-gm12").exit_code == 0
    tree = yaml.safe_load(COMPLIANT.read_text(encoding="utf-8"))
    del tree["site"]["wind_region"]
    (tmp_path / "calm.json").write_text(json.dumps(tree))
    assert apoyo("check", tmp_path / "calm.json", "--pack", "epm-gm12").exit_code == 3
    wrong = apoyo("check", tmp_path / "none.yaml", "--pack", "epm", "--lang", "en")
    assert (wrong.exit_code, wrong.stdout) == (2, "")
    assert "none.yaml" in wrong.stderr
    assert "epm-gm12" in wrong.stderr


def test_a_report_never_replaces_its_design(tmp_path):
    design = tmp_path / "line.json"
    design.write_text(json.dumps(worked_line()))
    assert apoyo("check", design, "--pack", "ebsa", "-o", design).exit_code == 2
    assert json.loads(design.read_text()) == worked_line()


def test_a_name_cannot_drive_the_terminal(tmp_path):
    (tmp_path / "line.json").write_text(json.dumps(worked_line() | {"name": "a\x1b[2Jb\nCUMPLE"}))
    printed = apoyo("check", tmp_path / "line.json", "--pack", "ebsa").stdout
    assert printed.splitlines()[0] == r"a\x1b[2Jb\nCUMPLE"


def test_the_python_interface():
    result = checker.check(FEEDER, "epm-gm12")
    worst = max(
        (v for v in result.reports[0].verdicts if v.rule == "pole.bending"),
        key=lambda v: v.utilisation,
    )
    assert (result.status, worst.element, worst.structures) == ("fail", "P7", ("P7",))
    with pytest.raises(checker.InputError, match="no pack"):
        checker.check(FEEDER, "nobody")
    assert checker.check(FEEDER, []).status == "incomplete"


def test_a_redirected_report_is_written_whatever_the_platforms_encoding():
    command = [sys.executable, "-m", "checker", "check", ROOT / "examples/rural-feeder.yaml"]
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    run = subprocess.run([*command, "-p", "ebsa"], env=environment, capture_output=True)
    assert (run.returncode, "══ EBSA" in run.stdout.decode()) == (0, True)


def test_a_passing_check_fits_one_screen_and_names_its_most_used_element():
    run = apoyo("check", COMPLIANT, *(part for name in OPERATORS for part in ("-p", name)))
    assert run.exit_code == 0 and len(run.stdout.splitlines()) <= 24
    assert run.stdout.count("CUMPLE") == run.stdout.count("lo más exigido") == 4
