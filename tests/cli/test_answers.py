"""`apoyo explain`, `compare` and `size`, as a user runs them."""

import json

import pytest
import yaml
from typer.testing import CliRunner

from checker.cli import progress
from checker.cli.main import app
from tests.support.lines import DATA, ROOT, tree_of

UIS = DATA / "uis-example-2.yaml"
COMPLIANT, FAULTS = (ROOT / "examples" / f"{n}.yaml" for n in ("rural-feeder", "planted-faults"))


def apoyo(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def test_explain_works_out_what_fails_in_spanish():
    run = apoyo("explain", UIS, "P1", "--pack", "essa-ntr", "--rule", "pole.bending")
    assert run.exit_code == 0
    assert "M_adm = M_R / FS = 5001 / 2.5 = 2000 daN·m" in run.stdout
    assert "No cumple: 5135 daN·m, con un límite de 2000 daN·m (uso 257 %)" in run.stdout


def test_explain_as_json():
    asked = "--rule", "pole.bending", "--format", "json", "--lang", "en"
    document = json.loads(apoyo("explain", UIS, "P1", "-p", "essa-ntr", *asked).stdout)
    hypotheses = [one["verdict"]["hypothesis"] for one in document["explanations"]]
    assert hypotheses == ["unbalance", "broken_wire", "normal"]
    assert document["explanations"][0]["steps"][-1]["title"] == "Allowed moment"


@pytest.mark.parametrize(
    ("asked", "said"),
    [
        (["P11"], "¿quiso decir P1"),
        (["P1", "--rule", "bending"], "pole.bending"),
        (["P1", "--rule", "span.length"], "tiene: "),
        (["A"], "review: false"),
    ],
)
def test_explain_refuses_what_has_no_verdict(asked, said):
    run = apoyo("explain", UIS, *asked, "-p", "essa-ntr")
    assert (run.exit_code, run.stdout) == (2, "")
    assert said in run.stderr


def test_compare_takes_the_operators_unless_told():
    run = apoyo("compare", COMPLIANT, "--format", "json")
    packs = {pack["id"] for pack in json.loads(run.stdout)["packs"]}
    assert (run.exit_code, packs) == (0, {"epm-gm12", "aire-iec60826", "ebsa", "essa-ntr"})


def test_compare_says_why_and_keeps_names_as_text(tmp_path):
    path = tmp_path / "design.yaml"
    path.write_text(yaml.safe_dump(tree_of(FAULTS) | {"name": "{x} [red] =1+1"}), encoding="utf-8")
    run = apoyo("compare", path, "-p", "ebsa", "-p", "aire-iec60826", "--lang", "en")
    assert run.exit_code == 1
    assert run.stdout.startswith("{x} [red] =1+1\n")
    assert "≠ F2" in run.stdout
    assert "F2 · Pole bending" in run.stdout.split("Why they differ")[1]


def test_revisions_exit_as_the_new_one_does():
    forth = apoyo("compare", COMPLIANT, "--against", FAULTS, "-p", "ebsa")
    back = apoyo("compare", FAULTS, "--against", COMPLIANT, "-p", "ebsa")
    lost = apoyo("compare", FAULTS, "--against", "nowhere.yaml", "-p", "ebsa")
    assert (forth.exit_code, back.exit_code, lost.exit_code) == (0, 1, 2)
    assert "NO CUMPLE → CUMPLE" in forth.stdout


@pytest.mark.parametrize("suffix", ["yaml", "json", "xlsx"])
def test_size_writes_a_design_that_check_passes(tmp_path, suffix):
    wood, mended = ROOT / "examples/wood/example-3-4.yaml", tmp_path / f"mended.{suffix}"
    run = apoyo("size", wood, "-p", "rus-wood", "-o", mended)
    assert (run.exit_code, "por 55-H4 Douglas fir" in run.stdout) == (0, True)
    assert [apoyo("check", one, "-p", "rus-wood").exit_code for one in (wood, mended)] == [1, 0]


def test_size_does_not_write_over_its_input(tmp_path):
    design = tmp_path / "design.yaml"
    design.write_bytes(UIS.read_bytes())
    assert apoyo("size", design, "-p", "essa-ntr", "-o", design).exit_code == 2
    assert design.read_bytes() == UIS.read_bytes()


def test_long_work_tells_its_progress_on_standard_error(monkeypatch):
    monkeypatch.setattr(progress, "QUIET_S", 0.001)
    run = apoyo("size", UIS, "-p", "essa-ntr", "--format", "json", "--lang", "en")
    assert "trying changes" in run.stderr
    assert json.loads(run.stdout)["status"] == "incomplete"
