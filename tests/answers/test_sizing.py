"""What sizing proposes, judged by checking the written design afresh."""

import pytest
import yaml

from checker.answers.sizing import size
from checker.design.writing import design_yaml
from tests.support.lines import DATA, ROOT, pack, project_from, report_of, tree_of


def sized(tree, *packs):
    sizing = size(project_from(tree), [pack(name) for name in packs])
    return sizing.to_json("en"), yaml.safe_load(design_yaml(sizing.design))


def structure(tree, name):
    return next(one for one in tree["structures"] if one["id"] == name)


def failures(tree, pack_id):
    verdicts = report_of(tree, pack_id).verdicts()
    return {(v.rule, v.element, v.hypothesis) for v in verdicts if v.status == "fail"}


@pytest.fixture
def feeder():
    return tree_of(ROOT / "examples/rural-feeder.yaml")


@pytest.mark.parametrize(
    ("file", "pack_id", "pole"),
    [
        (DATA / "uis-example-1.yaml", "essa-ntr", "8x1050"),
        (DATA / "uis-example-2.yaml", "essa-ntr", "12x1350"),
        (ROOT / "examples/wood/example-3-4.yaml", "rus-wood", "55-H4 Douglas fir"),
    ],
)
def test_the_published_examples_lead_to_the_published_poles(file, pack_id, pole):
    _, mended = sized(tree_of(file), pack_id)
    assert structure(mended, "P1")["pole"] == pole


def test_a_design_that_passes_is_left_alone(feeder):
    found, _ = sized(feeder, "ebsa")
    assert (found["status"], found["changes"], found["remaining"]) == ("pass", [], [])


def test_planted_faults_get_their_own_remedies_and_the_rest_is_told():
    tree = tree_of(ROOT / "examples/planted-faults.yaml")
    found, mended = sized(tree, "epm-gm12", "essa-ntr")
    kinds = {(change["structure"], change["kind"]) for change in found["changes"]}
    planted = {
        ("F1", "guy"),
        ("F2", "pole"),
        ("F3", "embedment"),
        ("F4", "guy"),
        ("F6", "earthing"),
    }
    assert kinds >= planted
    assert found["status"] == "fail"
    for pack_id in ("epm-gm12", "essa-ntr"):
        told = {
            (v["rule"], v["element"], v["hypothesis"])
            for v in found["remaining"]
            if v["pack"] == pack_id
        }
        assert told == failures(mended, pack_id) < failures(tree, pack_id)
    assert all("makes it pass" in left["reason"] for left in found["remaining"])


def test_the_pole_proposed_is_the_lightest_that_passes():
    tree = tree_of(ROOT / "examples/planted-faults.yaml")
    tree["structures"], tree["routes"][0]["stops"] = tree["structures"][:3], ["F1", "F2", "F3"]
    structure(tree, "F1")["review"] = structure(tree, "F3")["review"] = False
    _, mended = sized(tree, "epm-gm12")
    assert structure(mended, "F2")["pole"] == "12x1050"
    structure(mended, "F2")["pole"] = "12x750"
    assert "F2" in {element for _, element, _ in failures(mended, "epm-gm12")}


def test_too_tight_a_conductor_is_slackened(feeder):
    feeder["routes"][0]["stringing"] = {"daily_percent": 30}
    assert any(rule == "conductor.tension" for rule, _, _ in failures(feeder, "ebsa"))
    found, mended = sized(feeder, "ebsa")
    assert mended["routes"][0]["stringing"]["daily_percent"] < 30
    assert (found["status"], report_of(mended, "ebsa").status) == ("pass", "pass")


def test_declared_tensions_are_never_altered():
    tree = tree_of(DATA / "uis-example-1.yaml")
    found, mended = sized(tree, "essa-ntr")
    assert (
        mended["routes"][0]["stops"][0]["tensions_dan"]
        == (tree["routes"][0]["stops"][0]["tensions_dan"])
    )
    assert {left["rule"] for left in found["remaining"]} == {"conductor.tension"}


def test_a_failure_is_not_traded_for_a_guy_that_cannot_be_checked():
    tree = tree_of(ROOT / "examples/planted-faults.yaml")
    del tree["site"]["soil"]
    found, mended = sized(tree, "essa-ntr")
    assert "guys" not in structure(mended, "F4")
    assert "site.soil" in found["missing"]
