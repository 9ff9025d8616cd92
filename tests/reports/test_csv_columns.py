"""Programs rely on the CSV's headings and their order, so a new column goes at the end."""

import csv
import io
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from checker.common.language import verbatim
from checker.reports.formats import render
from checker.reports.tables import spreadsheet
from checker.reports.tables.table import added_column, text_column
from tests.support.lines import ROOT
from tests.support.reports import result_of

EXAMPLE = ROOT / "examples" / "rural-feeder.yaml"

# The released header of that example under EBSA's pack, in English and then in Spanish.
HEADER_LINES = Path(__file__).with_name("csv_headings.txt").read_text("utf-8").splitlines()
RELEASED = dict(zip(("en", "es"), csv.reader(HEADER_LINES), strict=True))


@pytest.fixture(scope="module")
def result():
    return result_of(yaml.safe_load(EXAMPLE.read_text("utf-8")), "ebsa")


def csv_rows(result, language):
    text = render(result, "csv", language).decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text)))


def add_first_column(monkeypatch, table_index, number, heading):
    """Puts a column of "x" at the front of one of the tables that each pack has."""
    makers = list(spreadsheet._TABLES_OF_EACH_PACK)
    make_table = makers[table_index]
    column = added_column(number, text_column(verbatim(heading), lambda _row: "x"))

    def make_wider_table(report):
        table = make_table(report)
        return replace(table, columns=[column, *table.columns])

    makers[table_index] = make_wider_table
    monkeypatch.setattr(spreadsheet, "_TABLES_OF_EACH_PACK", tuple(makers))


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_header_is_the_released_one(result, language):
    assert csv_rows(result, language)[0] == RELEASED[language]


@pytest.mark.parametrize("language", ["en", "es"])
def test_added_columns_come_last_in_the_order_of_their_numbers(result, language, monkeypatch):
    before = csv_rows(result, language)
    add_first_column(monkeypatch, table_index=1, number=1001, heading="Earlier")
    add_first_column(monkeypatch, table_index=0, number=1002, heading="Later")
    after = csv_rows(result, language)
    assert after[0][-2:] == ["Earlier", "Later"]
    assert after[1][-2:] == ["", "x"]
    assert [row[:-2] for row in after] == before


def test_an_added_column_with_a_released_heading_does_not_move_it(result, monkeypatch):
    add_first_column(monkeypatch, table_index=0, number=1001, heading="Assembly")
    assert csv_rows(result, "en")[0] == RELEASED["en"]
