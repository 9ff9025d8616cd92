"""`apoyo catalog`, as a user runs it."""

import json

import pytest
import typer
from typer.testing import CliRunner

from checker.cli.catalog import register


def run(*arguments):
    app = typer.Typer()
    register(app)
    return CliRunner().invoke(app, list(arguments))


def test_every_kind_in_the_overview_can_be_listed():
    for line in run().stdout.split("\n\n")[0].splitlines():
        kind, count = line.split()[:2]
        assert len(run(kind).stdout.split("\n\n")[0].splitlines()) == 1 + int(count)


def test_a_look_up_takes_notation_and_gives_each_figures_source():
    text = run("poles", "PH", "12/1030", "--lang", "en").stdout
    for words in ("12x1050", "1029.7", "Table 11", "second-hand", "mass_kg: A hollow", "(assumed)"):
        assert words in text


def test_json_has_the_shape_of_a_catalog_file():
    found = json.loads(run("conductors", "ACSR 1/0", "--format", "json").stdout)
    assert found["format"] == 1
    assert list(found["conductors"]) == ["Raven"]
    assert found["conductors"]["Raven"]["strength_dan"] == 1948


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["conductors", "1/0"], "ambiguo"), (["nails"], "poles"), (["viento", "6"], "1 a 5")],
)
def test_a_wrong_call_exits_with_2_and_its_cause(arguments, cause):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_a_librarys_text_cannot_drive_the_terminal(tmp_path):
    (tmp_path / "catalogs").mkdir()
    (tmp_path / "catalogs" / "own.yml").write_text(
        'format: 1\nhardware: {"a\\e[2J": {strength_dan: 1, source: "b\\e[2J", basis: assumed}}'
    )
    text = run("hardware", "--library", str(tmp_path)).stdout
    assert r"a\x1b[2J" in text
    assert r"b\x1b[2J" in text
