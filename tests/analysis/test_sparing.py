"""The shortcuts that a sheet takes on large tables change no verdict."""

import numpy as np
import pytest

from checker.reports.json_verdicts import verdict_chunks
from checker.sheet import column, sparing
from checker.sheet.column import Column
from tests.benchmarks.rough_line import rough_line
from tests.support.lines import OPERATORS, ROOT, report_of, tree_of


def take_every_shortcut(monkeypatch):
    monkeypatch.setattr(sparing, "_FEWEST_ROWS_TO_SPARE", 2)
    monkeypatch.setattr(sparing, "_GREATEST_SHARE_OF_FEW", 0.9)
    monkeypatch.setattr(column, "_MANY_ROWS", 2)


def line_that_lacks_data():
    line = rough_line(12)
    del line["site"]["soil"], line["site"]["wind_region"]
    return line


@pytest.mark.parametrize("pack", OPERATORS)
@pytest.mark.parametrize(
    "design",
    [rough_line(12), line_that_lacks_data(), tree_of(ROOT / "examples" / "urban-street.yaml")],
    ids=["rough", "lacking", "street"],
)
def test_verdicts_are_those_of_whole_columns(design, pack, monkeypatch):
    expected = b"".join(verdict_chunks(report_of(design, pack)))
    take_every_shortcut(monkeypatch)
    assert b"".join(verdict_chunks(report_of(design, pack))) == expected


def test_a_column_that_was_spared_can_still_be_asked_for(monkeypatch):
    whole = report_of(rough_line(12), "epm-gm12").sheet
    take_every_shortcut(monkeypatch)
    spared = report_of(rough_line(12), "epm-gm12").sheet
    assert whole.has_computed("load", "uneven_along_dan")
    assert not spared.has_computed("load", "uneven_along_dan")
    np.testing.assert_array_equal(
        spared.numbers("load", "uneven_along_dan"), whole.numbers("load", "uneven_along_dan")
    )


def test_zeros_of_two_signs_are_not_one_value(monkeypatch):
    take_every_shortcut(monkeypatch)
    taken = Column(np.array([0.0, -0.0, 0.0])).take(np.array([1, 0]))
    assert np.signbit(taken.values).tolist() == [True, False]
