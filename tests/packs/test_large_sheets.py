"""A large table's columns share their grounds and are fetched afresh; the verdicts are the same."""

from checker.sheet import sheet
from tests.support.lines import ROOT, report_of, tree_of


def test_the_savings_of_a_large_sheet_change_no_verdict(monkeypatch):
    tree = tree_of(ROOT / "examples" / "planted-faults.yaml")
    small = list(report_of(tree, "epm-gm12").verdicts())
    monkeypatch.setattr(sheet, "MOST_ROWS_KEPT", 1)
    assert list(report_of(tree, "epm-gm12").verdicts()) == small
