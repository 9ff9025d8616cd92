"""Takes in what the titles and notes around a table say of all its rows.

A title such as `EDS: 18 %` or `Conductor: ACSR 4/0` comes before the defaults and after the table's
own columns. `labelled_cells` finds such cells, and they are used at two moments:

- `apply_title_block` gives each row its pole, soil, assembly or stringing, before there are runs.
- `apply_titles_to_runs` gives each run its conductor and voltage, and warns where any title, note
  or unread sheet mentions another.
"""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from checker.common.messages import Message
from checker.common.problems import CauseError, Place, quote
from checker.common.unread import Unread
from checker.design.doubts import QUESTION_DOUBTS
from checker.design.routes import RouteSettings
from checker.readers.files.worksheet import Worksheet, cell_text
from checker.readers.located_tree import fixed_at
from checker.readers.remarks import Note, Remarks
from checker.readers.tables.cells.records import Record, SheetTable, set_at_path
from checker.readers.tables.cells.values import ColumnReader
from checker.readers.tables.columns.layouts import ColumnOverrides
from checker.readers.tables.columns.unread import ignored_by_user, offer_ignoring
from checker.readers.tables.fields import TableField, field_named
from checker.readers.tables.notation import is_conductor, looks_like, phrase
from checker.readers.tables.routes.runs import Run
from checker.readers.tables.vocabulary import fields_meant

_ROWS_SEARCHED = 200
_CELLS_SEARCHED = 40
_LONGEST_TITLE = 200
_LONGEST_MENTION = 300
_MOST_WARNINGS = 5
_MOST_NOTES = 400
_LONGEST_NOTE = 2000
SAME_VOLTAGE_CLASS = 0.15  # 11.4, 13.2 and 13.8 kV are one class
_KV = re.compile(r"((?:\d{1,3}(?:[.,]\d\d?)? ?[/-] ?)*\d{1,3}(?:[.,]\d\d?)?) ?kv\b", re.IGNORECASE)

_NOTATION_BY_FIELD = {
    "route.stringing.daily_percent": "percent",
    "route.stringing.initial_percent": "percent",
    "structure.soil.layers": "soil_word",
    "structure.pole": "sure_pole",
    "stop.assembly": "assembly_code",
}
"""The fields that a title block may give, and what the value must look like to be taken."""


class LabelledCell(NamedTuple):
    """A cell outside a table, read as a label and a value."""

    label: str
    """What stands before its last colon, or else the filled cell to its left."""
    value: str
    text: str
    """The whole cell."""
    place: Place


class Mention(NamedTuple):
    """A cell that speaks of a conductor or of a voltage."""

    key: str
    """`conductor` or `voltage_kv`."""
    text: str
    place: Place
    is_labelled: bool
    """As in `Conductor: ACSR 4/0`, which leaves no doubt of what it is said of."""


def labelled_cells(sheet: Worksheet, rows: Iterable[int], longest: int) -> Iterator[LabelledCell]:
    """The filled cells of some rows, each cut to `longest` characters."""
    for row in rows:
        text_on_the_left = ""
        for column, cell in enumerate(sheet.rows[row][:_CELLS_SEARCHED]):
            text = cell_text(cell)[:longest]
            if not text:
                continue
            label, _, value = text.rpartition(":")
            place = sheet.place(row, column)
            yield LabelledCell(label or text_on_the_left, value.strip(), text, place)
            text_on_the_left = text


def notes_in(sheet: Worksheet, rows: Iterable[int]) -> list[Note]:
    """The first texts of some rows of a sheet."""
    cells = islice(labelled_cells(sheet, rows, _LONGEST_NOTE), _MOST_NOTES)
    return [Note(cell.text, cell.place, label=cell.label) for cell in cells]


def apply_title_block(
    table: SheetTable, records: list[Record], overrides: ColumnOverrides, remarks: Remarks
) -> None:
    """Give a table's rows what the rows above its header say.

    Wires that those name and that no column holds are recorded as unread, and so stop a pass.
    """
    can_hold_more_wires = table.circuits or "stop.assembly" in table.filled
    rows_above = [row for row in table.plan.skipped if row < table.plan.header_row]
    for cell in labelled_cells(table.sheet, rows_above, _LONGEST_TITLE):
        field = _field_given_by(cell)
        if field is not None:
            _give_to_rows(field, cell, records, remarks)
        elif looks_like("names_circuits|names_shield", cell.value) and not can_hold_more_wires:
            remarks.unread.append(_unread_wires(cell, overrides))


def _field_given_by(cell: LabelledCell) -> TableField | None:
    for name in sorted(fields_meant(cell.label, surely=True)):
        if name in _NOTATION_BY_FIELD and looks_like(_NOTATION_BY_FIELD[name], cell.value):
            return field_named(name)
    return None


def _give_to_rows(
    field: TableField, cell: LabelledCell, records: list[Record], remarks: Remarks
) -> None:
    lacking = _rows_that_lack(field, records)
    if not lacking:
        return
    try:
        value = ColumnReader(field, "", [cell.value]).read(cell.value)
    except CauseError as error:
        remarks.refuse(cell.place, error.cause)
        return
    key = field.path[0]
    for record in lacking:
        node = record.node(field.scope)
        set_at_path(node, field.path, value)
        node.put(key, node[key], fixed_at(cell.place))
    note = Message("routes.taken_from_title", label=field.label, text=quote(cell.value))
    remarks.note(cell.place, note)


def _rows_that_lack(field: TableField, records: list[Record]) -> list[Record]:
    named = [record for record in records if record.name]
    lacking = [record for record in named if field.path[0] not in record.node(field.scope)]
    if field.scope != "route":
        return [record for record in lacking if not _is_in_doubt(field, record)]
    # A route's value goes on from row to row, so the first takes it, and only if no row has one.
    return lacking[:1] if len(lacking) == len(named) else []


def _is_in_doubt(field: TableField, record: Record) -> bool:
    """A title must no more hide what a row says than a default may."""
    key = field.path[0]
    if key in QUESTION_DOUBTS:
        return False
    return key in record.unread or key in record.node(field.scope).get("doubts", ())


def _unread_wires(cell: LabelledCell, overrides: ColumnOverrides) -> Unread:
    if overrides.ignores_title(cell.value):
        return ignored_by_user(cell.value, cell.place)
    words = Message("routes.title_names_other_wires", text=quote(cell.value))
    return Unread("column", cell.value, cell.place, words + offer_ignoring(cell.value))


def voltages_kv(words: str) -> list[float]:
    """Every voltage in a text: `Red 34,5/13,2 kV` gives two."""
    figures: list[str] = []
    for found in _KV.findall(words):
        figures += re.split("[/-]", found)
    return [float(figure.replace(",", ".")) for figure in figures]


def voltages_as_written(words: str) -> str:
    """The parts of a text that give voltages, such as `34,5 kV`."""
    return "; ".join(found[0] for found in _KV.finditer(words))


def mentions_in(sheet: Worksheet, rows: Iterable[int]) -> Iterator[Mention]:
    """The mentions of conductors and voltages in the first of these rows."""
    for cell in labelled_cells(sheet, islice(rows, _ROWS_SEARCHED), _LONGEST_MENTION):
        if looks_like("names_conductor", cell.text):
            yield _mention("conductor", cell, _is_labelled_conductor(cell))
        if _KV.search(cell.text):
            yield _mention("voltage_kv", cell, _is_labelled_voltage(cell))


def _mention(key: str, cell: LabelledCell, is_labelled: bool) -> Mention:
    return Mention(key, cell.value if is_labelled else cell.text, cell.place, is_labelled)


def _is_labelled_conductor(cell: LabelledCell) -> bool:
    is_whole_name = is_conductor(cell.value) and not looks_like("family_or_size", cell.value)
    return is_whole_name and bool(looks_like("conductor_label", phrase(cell.label)))


def _is_labelled_voltage(cell: LabelledCell) -> bool:
    return bool(looks_like("voltage_kv_label", phrase(cell.label)) and _KV.fullmatch(cell.value))


def apply_titles_to_runs(
    runs: list[Run], elsewhere: list[Mention], default_route: RouteSettings | None, remarks: Remarks
) -> None:
    """Give each run that has no conductor or no voltage the one that its table's titles state.

    `elsewhere` are the mentions in the sheets that were not read, which only ever give warnings.
    """
    mentions_by_table: dict[SheetTable, list[Mention]] = {}
    reported: set[Mention] = set()  # many runs share one title, which gets one remark
    for run in runs:
        table = run.stops[0].table
        if table not in mentions_by_table:
            mentions_by_table[table] = list(mentions_in(table.sheet, table.plan.skipped))
        for key in ("conductor", "voltage_kv"):
            is_in_doubt = key in run.route.get("doubts", ())
            if key in run.route or is_in_doubt or any(key in row.route for row in run.stops):
                continue
            own = _about(key, mentions_by_table[table])
            _take_stated_value(run, own, reported, remarks)
            used = run.route.get(key, getattr(default_route, key, None))
            if used is not None:
                _warn_of_others(used, own + _about(key, elsewhere), reported, remarks)


def _about(key: str, mentions: list[Mention]) -> list[Mention]:
    return [mention for mention in mentions if mention.key == key]


def _take_stated_value(
    run: Run, mentions: list[Mention], reported: set[Mention], remarks: Remarks
) -> None:
    """Give a run the value that the labelled mentions state, if they state just one."""
    labelled = {mention.text: mention for mention in mentions if mention.is_labelled}
    if len(labelled) != 1:
        return
    (stated,) = labelled.values()
    value: str | float = stated.text
    if stated.key == "voltage_kv":
        voltages = voltages_kv(stated.text)
        if len(voltages) != 1:
            return
        value = voltages[0]
    run.route.put(stated.key, value, fixed_at(stated.place))
    if stated not in reported:
        reported.add(stated)
        label = field_named(f"route.{stated.key}").label
        note = Message("routes.taken_from_title", label=label, text=quote(stated.text))
        remarks.note(stated.place, note)


def _warn_of_others(
    used: object, mentions: list[Mention], reported: set[Mention], remarks: Remarks
) -> None:
    """Warn of the mentions that speak of another value than the one that is used."""
    others = {mention.text: mention for mention in mentions if not _agrees(mention, used)}
    for other in islice(others.values(), _MOST_WARNINGS):
        if other not in reported:
            reported.add(other)
            label = field_named(f"route.{other.key}").label
            warning = Message(
                "routes.title_not_used", text=quote(other.text), label=label, used=quote(used)
            )
            remarks.warn(other.place, warning)


def _agrees(mention: Mention, used: object) -> bool:
    if isinstance(used, float):
        mentioned_kv = voltages_kv(mention.text)
        return any(math.isclose(kv, used, rel_tol=SAME_VOLTAGE_CLASS) for kv in mentioned_kv)
    return set(phrase(str(used)).split()) <= set(phrase(mention.text).split())
