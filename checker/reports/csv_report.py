"""Writes a result as one rectangular CSV file.

It holds the same tables as the workbook, which `tables.spreadsheet` lists. The first column names
the table that each row is from, and a row fills only its own table's columns.
"""

import csv
import io
from collections import defaultdict

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.tables.spreadsheet import StackedTable, stacked_tables
from checker.reports.tables.table import PlainCell
from checker.verdicts.result import Result

_FORMULA_STARTS = ("=", "+", "-", "@")


def result_csv(result: Result, language: Language) -> bytes:
    """Every table of the result, and then the tables' notes."""
    tables = stacked_tables(result, language)
    # The summary, the findings and the verdicts come in reverse, so that the columns of the
    # verdicts are the first in sight.
    tables[:3] = reversed(tables[:3])
    note_heading = Message("report.tables.note")(language)
    headings = _distinct_headings(tables, note_heading)

    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([Message("report.tables.table")(language), *map(_safe_cell, headings)])
    for table in tables:
        for row in table.rows(headings):
            writer.writerow([table.title, *map(_safe_cell, row)])
    for table in tables:
        for note in table.notes:
            cells = {note_heading: f"{table.title}: {note}"}
            writer.writerow([Message("report.tables.notes")(language), *map(cells.get, headings)])
    # The byte-order mark is how Excel tells UTF-8.
    return text.getvalue().encode("utf-8-sig")


def _distinct_headings(tables: list[StackedTable], note_heading: str) -> list[str]:
    """Each heading once. Tables share the columns that they head alike.

    Programs rely on this order. The original columns come as they are first met, and those marked
    with `added_column` follow by their numbers.
    """
    headings_by_addition: dict[int, list[str]] = defaultdict(list)
    for table in tables:
        for heading, column in table.columns.items():
            headings_by_addition[column.addition_number].append(heading)
    headings_by_addition[0].append(note_heading)

    headings: list[str] = []
    for number in sorted(headings_by_addition):
        headings.extend(headings_by_addition[number])
    return list(dict.fromkeys(headings))


def _safe_cell(cell: PlainCell) -> PlainCell:
    """A cell that no spreadsheet will run as a formula, as it would even between quotes."""
    if not isinstance(cell, str):
        return cell
    if ";" in cell:
        # A spreadsheet that splits at semicolons, as in Colombia, starts a cell after each one.
        return ";".join(map(_escape_formula, cell.split(";")))
    return _escape_formula(cell)


def _escape_formula(words: str) -> str:
    if words.lstrip(' "').startswith(_FORMULA_STARTS):
        return f"'{words}"
    return words
