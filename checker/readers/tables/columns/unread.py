"""Every filled column and sheet that was not read is harmless, ignored by the user, or told."""

import json
import re

from checker.common.language import Text, verbatim
from checker.common.problems import Place
from checker.common.unread import Unread
from checker.readers.column_plan import ColumnPlan, ColumnStatus
from checker.readers.files.worksheet import Worksheet, cell_text, column_letter
from checker.readers.remarks import Remarks
from checker.readers.tables.columns.clues import CandidateColumn
from checker.readers.tables.fields import SheetKind, load_vocabulary_file, say
from checker.readers.tables.notation import looks, phrase, says

_ROWS_SEARCHED = 2000


def account_for(
    column: CandidateColumn,
    others: list[CandidateColumn],
    place: Place,
    kind: SheetKind,
    remarks: Remarks,
) -> ColumnStatus:
    """Of a column that was not read, by the first rule of unread.yaml that holds."""
    column, name = _without_denials(column), column.heading.title or column_letter(column.index)
    if column.use == "ignore":
        remarks.unread += [ignored(name, place)] * column.filled
        return "ignored"
    if column.use == "harmless" or not column.filled:
        return "harmless" if column.filled else "empty"
    read = [(other.read_as.name, other) for other in others if other.read_as]
    beside = {field for field, other in read if not other.circuit}
    for rule in load_vocabulary_file("unread"):
        given = (other for field, other in read if field in rule.get("lacking", "").split("|"))
        seen = column.without({row for other in given for row in _without_denials(other).cells})
        is_open = column.use != "unread" or "is" not in rule or rule["when"] == "always"
        if is_open and seen.filled and seen.shows(rule["when"], beside):
            break
    if rule.get("is") == "harmless":
        return "harmless"
    telling = re.match(r"any ([\w|]+)", rule["when"])
    cell = cell_text(seen.cells[(telling and seen.first(telling[1])) or next(iter(seen.cells))])
    words = say("columns.column", name=name, cell=cell, what=Text(rule["es"], rule["en"]))
    target, may_bear = rule.get("field", ""), "is" not in rule or column.use == "unread"
    if field := kind.field_called(target.partition("@")[0]):
        remedy = (
            "columns.offer_mapping"
            if "as_is" in rule and column.shows(rule["as_is"], beside)
            else "columns.offer_other_column"
        )
        words += say(remedy, key=in_yaml(column.key), field=target, label=field.label)
    words += say("columns.ignore", key=in_yaml(column.key))
    remarks.unread.append(Unread("column", name, place, words, may_bear))
    return "blocking" if may_bear else "unread"


def unread_sheet(sheet: Worksheet, why: Text | None) -> Unread | None:
    """None if it is a cover, or known to be harmless."""
    rows = [[c for c in cells if c != ""] for cells in sheet.rows[:_ROWS_SEARCHED]]
    texts = dict.fromkeys(cell for cells in rows for cell in cells if isinstance(cell, str))
    is_a_cover = sum(len(cells) > 1 for cells in rows) < 2
    is_a_cover = is_a_cover and not any(looks("names_equipment|names_guy", t) for t in texts)
    if why is None and (is_a_cover or says("harmless_sheet", phrase(sheet.name or ""))):
        return None
    cell = next((text for text in (sheet.name or "", *texts) if _may_bear(text)), None)
    said = why or (say("columns.says", cell=cell) if cell else verbatim(""))
    words = say("columns.sheet", name=sheet.name, why=said)
    words += say("columns.ignore", key=in_yaml(f"{sheet.name}!"))
    return Unread("sheet", sheet.name or "", sheet.place(), words, may_bear=bool(why or cell))


def contradicted(column: ColumnPlan, place: Place, why: Text) -> Unread:
    """A column that was read, but for a cell that the design could not take in."""
    words = say("columns.in_part", name=column.header, why=why)
    return Unread(
        "column", column.header, place, words + say("columns.ignore", key=in_yaml(column.key))
    )


def ignored(name: str, place: Place) -> Unread:
    return Unread(
        "column" if place.cell else "sheet", name, place, say("columns.ignored"), ignored=True
    )


def _may_bear(text: str) -> bool:
    of_the_line = "names_conductor|names_guy|names_equipment|guy_code|sure_pole|assembly_code"
    return bool(looks(of_the_line, text) or says("design_word", phrase(text[:80])))


def _without_denials(column: CandidateColumn) -> CandidateColumn:
    none = {cell for cell in set(column.cells.values()) if looks("denial", cell_text(cell))}
    return column.without({row for row, cell in column.cells.items() if cell in none})


def in_yaml(name: str) -> str:
    is_plain = re.fullmatch(r"\w[\w ./!-]*", name) and name.lower() != "null"
    return name if is_plain else json.dumps(name, ensure_ascii=False)
