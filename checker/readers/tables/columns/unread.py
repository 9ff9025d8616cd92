"""Accounts for every filled column and sheet that was not read.

A pass must cover all that was sent. So each one is either known to be harmless, or ignored at the
user's word, or recorded as an `Unread` that says what it seems to hold and how to have it read. The
rules for columns are in unread.yaml.
"""

import json
import re
from dataclasses import dataclass
from functools import cache

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.problems import Place, quote
from checker.common.unread import Unread
from checker.readers.column_plan import ColumnPlan, ColumnStatus
from checker.readers.files.worksheet import Cell, Worksheet, cell_text, column_letter
from checker.readers.remarks import Remarks
from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.fields import (
    HELP_TITLE,
    LISTS_TITLE,
    SheetKind,
    TableField,
    load_vocabulary_file,
)
from checker.readers.tables.notation import contains, looks_like, phrase

_ROWS_SEARCHED = 2000
_CHARACTERS_SEARCHED = 80
_THINGS_OF_THE_LINE = "names_conductor|names_guy|names_equipment|guy_code|sure_pole|assembly_code"
_PLAIN_YAML_KEY = re.compile(r"\w[\w ./!-]*")


@dataclass(frozen=True)
class _Rule:
    """One rule of unread.yaml, whose opening comment explains the keys."""

    when: str
    lacking: list[str]
    status: ColumnStatus
    gives: str
    field: str
    as_is: str | None


@cache
def _rules() -> list[_Rule]:
    rules = []
    for written in load_vocabulary_file("unread"):
        rule = _Rule(
            when=written["when"],
            lacking=written.get("lacking", "").split("|"),
            status=written.get("is", "blocking"),
            gives=written.get("gives", ""),
            field=written.get("field", ""),
            as_is=written.get("as_is"),
        )
        rules.append(rule)
    return rules


def judge_unread_column(
    column: CandidateColumn,
    table_columns: list[CandidateColumn],
    place: Place,
    kind: SheetKind,
    remarks: Remarks,
) -> ColumnStatus:
    """The status of a column that was not read. If it may matter, it is added to the remarks."""
    column = _without_denials(column)
    name = column.heading.title or column_letter(column.index)
    if column.use == "ignore":
        if column.filled:
            remarks.unread.append(ignored_by_user(name, place))
        return "ignored"
    if not column.filled:
        return "empty"
    if column.use == "harmless":
        return "harmless"

    beside = fields_read(table_columns)
    rule, judged = _first_rule_that_holds(column, table_columns, beside)
    if rule.status == "harmless":
        return "harmless"
    cell = cell_text(_example_cell(judged, rule))
    words = Message(
        "columns.column_not_read", name=quote(name), cell=quote(cell), what=Message(rule.gives)
    )
    remedy = _remedy(column, rule, kind, beside)
    if remedy is not None:
        words += remedy
    may_bear = rule.status == "blocking" or column.use == "unread"
    remarks.unread.append(
        Unread("column", name, place, words + offer_ignoring(column.key), may_bear)
    )
    return "blocking" if may_bear else "unread"


def fields_read(columns: list[CandidateColumn]) -> set[str]:
    """The fields of the poles and of the main circuit that some column is read for."""
    return {column.read_as.name for column in columns if column.read_as and not column.circuit}


def _without_denials(column: CandidateColumn) -> CandidateColumn:
    """A column without the cells that only say «no» or 0."""
    denials = {cell for cell in set(column.cells.values()) if looks_like("denial", cell_text(cell))}
    return column.without({row for row, cell in column.cells.items() if cell in denials})


def _first_rule_that_holds(
    column: CandidateColumn, table_columns: list[CandidateColumn], beside: set[str]
) -> tuple[_Rule, CandidateColumn]:
    """The rule that decides, and the part of the column that it was judged on."""
    *rules, catch_all = _rules()
    for rule in rules:
        # What a layout or the user calls unread is never let off by a milder rule.
        if column.use == "unread" and rule.status != "blocking":
            continue
        judged = column.without(_rows_that_give(rule.lacking, table_columns))
        if judged.filled and judged.meets(rule.when, beside):
            return rule, judged
    return catch_all, column


def _rows_that_give(field_names: list[str], columns: list[CandidateColumn]) -> set[int]:
    rows: set[int] = set()
    for column in columns:
        if column.read_as and column.read_as.name in field_names:
            rows.update(_without_denials(column).cells)
    return rows


def _example_cell(column: CandidateColumn, rule: _Rule) -> Cell:
    """The cell to quote: the one that gave the column away, or else its first."""
    opening_clue = re.match(r"any ([\w|]+)", rule.when)
    if opening_clue:
        row = column.first_row_like(opening_clue[1])
        if row is not None:
            return column.cells[row]
    return column.cells[min(column.cells)]


def _remedy(
    column: CandidateColumn, rule: _Rule, kind: SheetKind, beside: set[str]
) -> Message | None:
    """How to have a column read, if the rule knows a field for it in this kind of sheet."""
    field = kind.field_called(rule.field.partition("@")[0])
    if field is None:
        return None
    if rule.as_is is not None and column.meets(rule.as_is, beside):
        return Message("columns.offer_mapping", key=as_yaml_key(column.key), field=rule.field)
    return Message("columns.offer_other_column", label=_header_for(field, kind))


def _header_for(field: TableField, kind: SheetKind) -> Text:
    """Among the columns of the poles, that of a guy must say whose it is."""
    if kind.is_main and field.name == "guy.below_top_m":
        return Message("columns.header_of_a_guy", label=field.label)
    return field.label


def unread_sheet(sheet: Worksheet, why: Text | None) -> Unread | None:
    """The record of a sheet that was not read, or None if it is a cover or known to be harmless.

    `why` is given for a sheet that should have been read and could not be.
    """
    name = sheet.name or ""
    if why is None:
        texts = _distinct_texts(sheet)
        if _is_a_cover(sheet, texts) or contains("harmless_sheet", phrase(name)):
            return None
        why = _sign_of_a_design([name, *texts])
    words = Message("columns.sheet_not_read", name=quote(sheet.name), why=why or verbatim(""))
    words += offer_ignoring(f"{sheet.name}!")
    return Unread("sheet", name, sheet.place(), words, may_bear=why is not None)


def holds_only_notes(sheet: Worksheet) -> bool:
    """Whether a sheet is a cover or some notes, which stops no pass by itself."""
    if sheet.hidden or sheet.name in (HELP_TITLE, LISTS_TITLE):
        return False
    unread = unread_sheet(sheet, None)
    if unread is None:
        return not contains("harmless_sheet", phrase(sheet.name or "")) or _is_a_cover(sheet, [])
    return not unread.may_bear


def _distinct_texts(sheet: Worksheet) -> list[str]:
    texts: list[str] = []
    for cells in sheet.rows[:_ROWS_SEARCHED]:
        texts += [cell for cell in cells if isinstance(cell, str) and cell]
    return list(dict.fromkeys(texts))


def _is_a_cover(sheet: Worksheet, texts: list[str]) -> bool:
    """Whether a sheet has nothing like a table, and mentions no load."""
    wide_rows = sum(len(cells) - cells.count("") > 1 for cells in sheet.rows[:_ROWS_SEARCHED])
    if wide_rows > 1:
        return False
    return not any(looks_like("names_equipment|names_guy", text) for text in texts)


def _sign_of_a_design(texts: list[str]) -> Message | None:
    """A quotation of the first text that speaks of a line's design, if any does."""
    for text in texts:
        words = phrase(text[:_CHARACTERS_SEARCHED])
        if looks_like(_THINGS_OF_THE_LINE, text) or contains("design_word", words):
            return Message("columns.sheet_says", cell=quote(text))
    return None


def partly_read(column: ColumnPlan, place: Place, why: Text) -> Unread:
    """The record of a column that was read, except for a cell that the design could not take."""
    words = Message("columns.column_read_in_part", name=quote(column.header), why=why)
    return Unread("column", column.header, place, words + offer_ignoring(column.key))


def ignored_by_user(name: str, place: Place) -> Unread:
    """The record of a column, a title or a sheet that the user leaves out."""
    words = Message("columns.ignored_by_user")
    if place.cell:
        return Unread("column", name, place, words, ignored=True)
    return Unread("sheet", name, place, words, ignored=True)


def offer_ignoring(key: str) -> Message:
    """The sentence that says how to leave out what this key names."""
    return Message("columns.offer_ignoring", key=as_yaml_key(key))


def as_yaml_key(name: str) -> str:
    """A name as the user must type it for YAML to read it back."""
    if _PLAIN_YAML_KEY.fullmatch(name) and name.lower() != "null":
        return name
    return json.dumps(name, ensure_ascii=False)
