"""`apoyo packs`."""

import json
from pathlib import Path

import pytest
import yaml
from jsonschema_rs import Draft202012Validator

from tests.support.lines import DATA, ROOT


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


def test_the_list_has_a_librarys_packs_even_beside_a_broken_one(apoyo):
    apoyo("packs", "new", "lib/rules/own")
    apoyo("packs", "new", "lib/rules/broken")
    edit("lib/rules/broken/pack.yaml", "length_m <=", "lenght_m <=")
    run = apoyo("packs", "--library", "lib", "--format", "json")
    listed = {pack["id"]: pack for pack in json.loads(run.stdout)}
    assert (listed["own"]["extends"], listed["ebsa"]["operator"]) == ("retie", True)
    assert run.exit_code == 2
    assert run.stderr.startswith(
        f"{Path('lib/rules/broken/pack.yaml')}:20: rules.span.sample.check"
    )


def test_a_rule_is_shown_whole_with_the_line_of_each_formula(apoyo):
    shown = json.loads(apoyo("packs", "show", "ebsa", "pole.bending", "--format", "json").stdout)
    chain = {link["id"]: link for link in shown["chain"]}
    assert {used for link in chain.values() for used in link["uses"]} <= chain.keys()
    assert chain["pole.length_m"]["role"] == "input"
    for name, owner in (
        ("structure.free_height_m", "mechanics"),
        ("structure.rated_moment_dan_m", "retie"),
        ("structure.safety_factor", "ebsa"),
    ):
        origin = chain[name]["origin"]
        line = Path(origin["file"]).read_text(encoding="utf-8").splitlines()[origin["line"] - 1]
        assert (origin["pack"], chain[name]["written"] in line) == (owner, True)


def test_options_hold_before_or_after_the_subcommand(apoyo):
    apoyo("packs", "new", "lib/rules/own")
    run = apoyo("packs", "--library", "lib", "--format", "json", "validate", "own")
    assert json.loads(run.stdout) == {"valid": ["own"], "problems": [], "warnings": []}


@pytest.mark.parametrize(("parent", "language"), [("rus-wood", "en"), ("essa-ntr", "es")])
def test_a_new_pack_and_its_heir_pass_their_cases(apoyo, parent, language):
    assert apoyo("packs", "new", "a", "--extends", parent, "--lang", language).exit_code == 0
    assert apoyo("packs", "new", "deep/b", "--extends", "a").exit_code == 0
    assert apoyo("packs", "test", "a", "deep/b").exit_code == 0
    assert apoyo("packs", "diff", "a", "a").exit_code == 0


@pytest.mark.parametrize("folder", ["ebsa", "My Pack", "used", "used/notes/own"])
def test_new_refuses_a_bad_name_or_place_and_replaces_nothing(apoyo, folder):
    Path("used").mkdir()
    Path("used/notes").write_text("mine")
    assert apoyo("packs", "new", folder).exit_code == 2
    assert [str(path) for path in Path().rglob("*.yaml")] == []


@pytest.mark.parametrize(
    ("old", "new", "status", "told"),
    [
        ("utilisation: 1.1", "utilisation: 1.2", 1, "expected utilisation = 1.2, found 1.1"),
        ("status: fail", "status: pass", 1, "has no fail case"),
        ("R1/P1-P2, status: pass", "R1/P1-P3, status: not_applicable", 1, "no «R1/P1-P3»"),
        ("routes/R1/stops/P1/span_m: 330", "structures/P1/pole: 99x1", 2, "spans.yaml:7"),
        ("design: designs/line.yaml", "", 2, "spans.yaml:4"),
    ],
)
def test_a_case_that_is_wrong_is_told(apoyo, old, new, status, told):
    apoyo("packs", "new", "own")
    edit("own/cases/spans.yaml", old, new)
    run = apoyo("packs", "test", "own")
    assert run.exit_code == status
    assert told in run.output


def test_show_gives_each_fields_file_and_line(apoyo):
    run = apoyo("packs", "show", "ebsa", "pole.bending", "--format", "json")
    origins = json.loads(run.stdout)["entries"]["rules.pole.bending"]["origins"]
    assert (origins["each"]["pack"], origins["cite"]["pack"]) == ("retie", "ebsa")
    for field, origin in origins.items():
        line = Path(origin["file"]).read_text(encoding="utf-8").splitlines()[origin["line"] - 1]
        assert f"{field}:" in line
    assert "did you mean pole.bending" in apoyo("packs", "show", "ebsa", "pole.bendin").stderr


def test_diff_tells_what_an_overlay_removes_and_changes(apoyo):
    Path("own.yaml").write_text(
        "id: own\nextends: ebsa\nrules: {pole.strength: null, pole.twist: {advisory: false}}"
    )
    changed, removed = sorted(
        json.loads(apoyo("packs", "diff", "own.yaml", "--format", "json").stdout),
        key=lambda difference: difference["change"],
    )
    assert (removed["entry"], removed["change"]) == ("rules.pole.strength", "removed")
    assert (changed["before"], changed["after"]) == ({"advisory": "true"}, {"advisory": "false"})


def test_a_packs_words_cannot_drive_the_terminal(apoyo):
    Path("own.yaml").write_text('id: own\nextends: icel\ntitle: "\\e[2Jgone"')
    assert r"own 1: \x1b[2Jgone" in apoyo("packs", "show", "own.yaml").stdout


@pytest.mark.parametrize(
    ("kind", "files"),
    [
        (
            "pack",
            [p for p in ROOT.glob("rules/**/*.yaml") if not {"cases", "mechanics"} & set(p.parts)],
        ),
        ("cases", list(ROOT.glob("rules/*/cases/*.yaml"))),
        ("design", [*DATA.glob("*.yaml"), *ROOT.glob("examples/wood/*.yaml")]),
        ("catalog", [ROOT / "catalogs/conductors.yaml", ROOT / "catalogs/assemblies.yaml"]),
    ],
)
def test_a_schema_takes_the_shipped_files_and_refuses_an_unknown_key(apoyo, kind, files):
    schema = json.loads(apoyo("packs", "schema", kind).stdout)
    validator = Draft202012Validator(schema)
    for file in files:
        tree = yaml.load(file.read_text(encoding="utf-8"), yaml.CSafeLoader)
        tree = json.loads(json.dumps(tree))
        assert [(file.name, error.instance_path) for error in validator.iter_errors(tree)] == []
    assert not validator.is_valid(tree | {"unknown": 1})
