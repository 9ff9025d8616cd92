"""One design under several packs, and two revisions under one."""

import json

import pytest

from checker.answers.comparison import compare_revisions, comparison_matrix, explain_differences
from checker.reports.json_result import result_json
from checker.verdicts.result import Result
from tests.support.lines import DATA, ROOT, report_of, tree_of

FAULTS = ROOT / "examples" / "planted-faults.yaml"


def compared(tree, *packs):
    reports = [report_of(tree, pack) for pack in packs]
    return reports, {row.element.label: row for row in comparison_matrix(reports)}


def causes(tree, element, *packs):
    reports, rows = compared(tree, *packs)
    found = explain_differences(reports, rows[element])
    return {cause.id: cause for difference in found for cause in difference.causes}


def test_a_structure_answers_for_its_guys_and_spans_have_their_own_rows():
    _, rows = compared(tree_of(FAULTS), "ebsa")
    (cell,) = rows["F7"].cells
    assert (cell.status, cell.governing.element) == ("fail", "F7/G1")
    assert {row.element.kind for row in rows.values()} == {"structure", "span", "section"}
    assert [label for label, row in rows.items() if row.cells[0].status == "fail"][-1] == "R1/F5-F6"


def test_missing_data_is_never_a_pass_and_neighbours_have_no_row():
    _, rows = compared(tree_of(DATA / "uis-example-1.yaml"), "aire-iec60826", "ebsa")
    assert [cell.status for cell in rows["P1"].cells] == ["incomplete", "fail"]
    assert [cell.status for cell in rows["R1/A-P1"].cells] == ["incomplete"] * 2
    assert "A" not in rows


def test_a_rule_that_only_one_pack_has():
    tree = tree_of(FAULTS)
    tree["site"]["area"] = "urban"
    (cause,) = causes(tree, "R1/F5-F6", "ebsa", "essa-ntr").values()
    assert (cause.kind, cause.id) == ("rule", "span.length")
    assert [side.says.en for side in cause.sides] == ["requires it", "does not have it"]
    assert cause.sides[0].citations


def test_a_hypothesis_that_only_one_pack_asks_for():
    cause = causes(tree_of(FAULTS), "F2", "epm-gm12", "aire-iec60826")["unbalance"]
    assert cause.sides[1].says.en.startswith("does not require it here")
    assert all(side.citations for side in cause.sides)


def test_the_wind_and_the_factor_come_with_both_clauses():
    found = causes(tree_of(FAULTS), "F2", "ebsa", "aire-iec60826")
    factor, wind = found["structure.safety_factor"], found["surface.pressure_dan_m2"]
    assert [side.says.en for side in factor.sides] == ["2.5", "1"]
    assert all(side.says.en.endswith("daN/m²") for side in wind.sides)
    assert all(side.citations for cause in (factor, wind) for side in cause.sides)


def test_packs_that_agree_have_nothing_to_explain():
    reports, rows = compared(tree_of(FAULTS), "ebsa", "ebsa")
    assert not any(explain_differences(reports, row) for row in rows.values())


def stored(tree, *packs):
    reports = tuple(report_of(tree, pack) for pack in packs)
    return json.loads(result_json(Result(reports[0].project, reports), "es"))


@pytest.fixture(scope="module")
def revisions():
    new = tree_of(FAULTS)
    structures = {structure["id"]: structure for structure in new["structures"]}
    structures["F3"]["embedment_m"] = 1.8
    structures["F5"]["embedment_m"] = 1.0
    structures["F7"]["guys"] = []
    return stored(tree_of(FAULTS), "ebsa", "icel"), stored(new, "ebsa")


def trends(before, after):
    (report,) = compare_revisions(before, after)["reports"]
    return {(change["element"], change["rule"]): change["trend"] for change in report["changes"]}


def test_a_revision_mends_breaks_and_removes(revisions):
    found = trends(*revisions)
    assert found["F3", "pole.embedment"] == "mended"
    assert found["F5", "pole.embedment"] == "broke"
    assert found["F6", "pole.earthing"] == "still_failing"
    assert found["F7/G1", "guy.insulation"] == "removed"
    assert trends(*revisions[::-1])["F7/G1", "guy.insulation"] == "added"
    changes = compare_revisions(*revisions)
    assert changes["not_compared"] == ["icel"]
    assert changes["reports"][0]["elements_removed"] == ["F7/G1"]


def test_withholding_data_mends_nothing(revisions):
    tree = tree_of(FAULTS)
    del tree["site"]["temperature_c"]["conductor_max"]
    found = trends(revisions[0], stored(tree, "ebsa"))
    assert found["R1/F5-F6", "clearance.ground"] == "still_failing"
    assert "mended" not in found.values()
