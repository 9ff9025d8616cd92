"""The shipped examples do what their headers say."""

import pytest

from tests.support.lines import OPERATORS, ROOT, report_of, tree_of

PLANTED = {
    ("guy.strength", "F1/G1"),
    ("pole.embedment", "F3"),
    ("pole.overturning", "F4"),
    ("clearance.ground", "R1/F5-F6"),
    ("pole.earthing", "F6"),
    ("guy.insulation", "F7/G1"),
}


@pytest.mark.parametrize("pack_id", OPERATORS)
@pytest.mark.parametrize("name", ["rural-feeder", "urban-street"])
def test_a_sound_design_of_catalog_items_passes_and_lacks_nothing(name, pack_id):
    report = report_of(tree_of(ROOT / f"examples/{name}.yaml"), pack_id)
    assert (report.status, report.missing) == ("pass", [])


@pytest.mark.parametrize("pack_id", OPERATORS)
def test_the_planted_faults_are_found(pack_id):
    report = report_of(tree_of(ROOT / "examples/planted-faults.yaml"), pack_id)
    failed = {(v.rule, v.element) for v in report.verdicts() if v.status == "fail"}
    assert failed >= PLANTED
    if pack_id == "epm-gm12":
        assert ("pole.bending", "F2") in failed


@pytest.mark.parametrize(
    ("name", "bent_by"),
    [
        ("street", ["unbalance", "unbalance", None, None]),
        ("low-voltage", [None, "unbalance", None, None]),
        ("rural", ["unbalance", "unbalance", None, "broken_wire"]),
    ],
)
def test_everyday_practice_shows_where_the_operators_disagree(name, bent_by):
    tree = tree_of(ROOT / f"examples/everyday-{name}.yaml")
    for pack_id, hypothesis in zip(OPERATORS, bent_by, strict=True):
        report = report_of(tree, pack_id)
        failed = {v.hypothesis for v in report.verdicts("pole.bending") if v.status == "fail"}
        assert (report.status, failed) == (
            ("fail", {hypothesis}) if hypothesis else ("pass", set())
        )


@pytest.mark.parametrize("pack_id", OPERATORS[:2])
def test_the_everyday_street_passes_with_its_last_lines(pack_id):
    tree = tree_of(ROOT / "examples/everyday-street.yaml")
    tree["parameters"] = {pack_id: {"abnormal_at_tangents": False}}
    assert report_of(tree, pack_id).status == "pass"
