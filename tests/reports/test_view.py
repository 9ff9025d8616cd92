"""One view of a result, fresh or stored by any release, and the one outline that is made of it."""

import json
from dataclasses import replace

import pytest

from checker.common.language import verbatim
from checker.reports import summary
from checker.reports.formats import render
from checker.reports.outline import outline_across_packs, outline_of, ungrouped_outline_of
from checker.reports.tables.table import ReportTable, number_column, status_column, text_column
from checker.reports.terminal.result import print_result_view
from checker.reports.view import NumberedVerdict
from checker.reports.view_loading import view_of, view_of_json
from checker.verdicts.findings import Finding
from checker.verdicts.result import Verdict
from tests.support.lines import ROOT, tree_of
from tests.support.reports import result_of

KEYS_ADDED_AFTER_THE_FIRST_RELEASE = (
    "findings",
    "advice",
    "hypotheses",
    "only_abnormal",
    "not_reviewed",
    "existing",
)


@pytest.fixture(scope="module")
def result():
    return result_of(tree_of(ROOT / "examples" / "planted-faults.yaml"), "epm-gm12", "ebsa")


@pytest.fixture
def stored(result):
    return json.loads(render(result, "json", "en"))


@pytest.fixture(scope="module")
def reports(result):
    return view_of(result, "en").reports


def finding(element, sentence, *, cause="weak", use=None, existing=False):
    return Finding(
        element=element,
        kind="structure",
        structures=(element,),
        status="fail",
        cause=cause,
        title="Weak pole",
        text=f"{element}: {sentence}",
        mend=None,
        rules=("pole.bending",),
        verdicts=(),
        utilisation=use,
        existing=existing,
    )


def sentences(observations):
    return [observation.sentence() for observation in observations]


def test_a_numbered_verdict_has_the_fields_of_a_verdict():
    assert NumberedVerdict._fields == ("number", *Verdict._fields)


@pytest.mark.parametrize("everything", [False, True])
def test_a_stored_result_prints_as_a_fresh_one(result, stored, capsys, everything):
    print_result_view(view_of(result, "en"), everything=everything)
    fresh = capsys.readouterr().out
    print_result_view(view_of_json(stored), everything=everything)
    assert capsys.readouterr().out == fresh
    assert "F6: the pole is not earthed" in fresh


def test_a_stored_report_has_the_verdicts_of_a_fresh_one(reports, stored):
    for fresh, read in zip(reports, view_of_json(stored).reports, strict=True):
        assert fresh.verdicts == read.verdicts
        assert fresh.section_of_span == read.section_of_span
        assert all(read.verdicts[one.number] == one for one in fresh.notable_verdicts)


def test_a_summary_does_not_make_a_row_of_every_verdict(result, monkeypatch, capsys):
    monkeypatch.delattr("checker.verdicts.result.Report.every_verdict")
    print_result_view(view_of(result, "en"), everything=True)
    assert "The most used of what passes" in capsys.readouterr().out


def test_a_result_of_the_first_release_opens(stored):
    notes = ["a.xlsx: WARNING: the span was guessed", "a.xlsx: read as a table"]
    stored["design"] = {"name": "Old", "sha256": "0" * 64, "defaults_sha256": None, "notes": notes}
    for report in stored["reports"]:
        for key in KEYS_ADDED_AFTER_THE_FIRST_RELEASE:
            del report[key]
        for rule in report["rules"].values():
            del rule["authority"]
        for assumption in report["assumptions"]:
            del assumption["leading"]

    view = view_of_json(stored)
    report = view.reports[1]
    assert (view.design.warnings, view.design.is_mapped) == (notes[:1], False)
    assert summary.describe_scope(report.scope, "en") == summary.caveats(report) == []
    assert report.hypothesis_name("broken_wire") == "broken wire"
    (shallow,) = [one for one in outline_of(report).blocking if one.rules == ["pole.embedment"]]
    assert shallow.sentence().startswith("F3: does not meet «Pole embedment»: 1.40 m")


def test_three_like_findings_share_a_sentence_and_two_do_not(reports):
    weak = [
        finding("P10", "at 3", use=3),
        finding("P9", "at 2", use=2),
        finding("P2", "at 1", use=1),
    ]
    three = replace(reports[0], findings=weak)
    assert sentences(outline_of(three).blocking) == [
        "Weak pole, at 3: P2, P9, P10. The worst, P10: at 3"
    ]
    assert sentences(ungrouped_outline_of(three).blocking) == ["P10: at 3", "P9: at 2", "P2: at 1"]
    two = replace(reports[0], findings=weak[:2])
    assert sentences(outline_of(two).blocking) == ["P10: at 3", "P9: at 2"]


def test_a_long_list_of_elements_is_cut_with_a_count(reports):
    report = replace(reports[0], findings=[finding(f"P{n}", "leans") for n in range(1, 6)])
    (observation,) = outline_of(report).blocking
    assert observation.sentence(max_names=2) == "P1, P2 and 3 more: leans"
    assert observation.sentence(max_names=4) == "P1, P2, P3, P4, P5: leans"


def test_existing_structures_have_a_section_of_their_own(reports):
    findings = [finding("P1", "leans"), finding("P2", "leans", existing=True)]
    sections = outline_of(replace(reports[0], findings=findings)).sections
    assert [(one.heading("en"), sentences(one.observations)) for one in sections] == [
        ("Findings", ["P1: leans"]),
        ("Findings on existing structures", ["P2: leans"]),
    ]


def test_a_fault_that_several_packs_find_is_told_once_by_its_worst(reports):
    epm = replace(
        reports[0], findings=[finding("P1", "at 2", use=2), finding("P2", "x", cause="x")]
    )
    ebsa = replace(reports[1], findings=[finding("P1", "at 3", use=3)])
    outline = outline_across_packs([epm, ebsa])
    assert [(one.sentence(), one.packs, one.report) for one in outline.blocking] == [
        ("P1: at 3", ["ebsa", "epm-gm12"], ebsa),
        ("P2: x", ["epm-gm12"], epm),
    ]


def test_a_column_is_its_heading_and_a_function_of_the_row():
    columns = [
        text_column(verbatim("Pole"), lambda row: row["id"]),
        number_column(verbatim("Height"), lambda row: row["height_m"], "m"),
        status_column(lambda row: row["status"]),
    ]
    rows = [
        {"id": "P1\x1b", "height_m": 3.048, "status": "fail"},
        {"id": "P2", "height_m": float("nan"), "status": None},
    ]
    table = ReportTable(verbatim("Poles"), columns, rows, system="imperial")
    assert table.headings("en") == ["Pole", "Height (ft)", "Verdict"]
    assert list(table.plain_rows("en")) == [
        ["P1\\x1b", pytest.approx(10), "Fails"],
        ["P2", None, None],
    ]
