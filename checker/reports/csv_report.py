"""A result as one rectangular CSV, whose first column names the table that each row is from."""

import csv
import io

from checker.common.language import Language
from checker.common.messages import Message
from checker.reports.tables.spreadsheet import flat_tables
from checker.reports.tables.table import NOTE, Plain
from checker.verdicts.result import Result

_FORMULA_STARTS = ("=", "+", "-", "@")


def result_csv(result: Result, language: Language) -> bytes:
    tables = flat_tables(result, language)
    tables[:3] = tables[2::-1]  # the verdicts lead, so that their columns are the first in sight
    listed = [heading for table in tables for heading in table.columns]
    headings = list(dict.fromkeys([*listed, NOTE.heading(language)]))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([Message("report.tables.table")(language), *map(_as_text, headings)])
    for table in tables:
        writer.writerows([table.title, *map(_as_text, row)] for row in table.rows(headings))
    for table in tables:
        for note in table.notes:
            cells = {NOTE.heading(language): f"{table.title}: {note}"}
            writer.writerow([Message("report.tables.notes")(language), *map(cells.get, headings)])
    # The byte-order mark is how Excel tells UTF-8.
    return text.getvalue().encode("utf-8-sig")


def _as_text(cell: Plain) -> Plain:
    """A spreadsheet would run these words as a formula, even between quotes.

    One that splits at semicolons, as in Colombia, starts a cell after each of them too.
    """
    if not isinstance(cell, str):
        return cell
    if ";" in cell:
        return ";".join(map(_disarmed, cell.split(";")))
    return _disarmed(cell)


def _disarmed(words: str) -> str:
    return f"'{words}" if words.lstrip(' "').startswith(_FORMULA_STARTS) else words
