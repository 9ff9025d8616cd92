"""What the rows above a table say of all its poles: `EDS: 18 %`, `Suelo: blando`.

The conductor and the voltage that titles, notes and unread sheets speak of.
"""

import math
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.common.problems import CauseError, Place
from checker.common.unread import Unread
from checker.design.routes import RouteSettings
from checker.readers.files.worksheet import Worksheet, cell_text
from checker.readers.remarks import Remarks
from checker.readers.tables.cells.records import Record, SheetTable, store
from checker.readers.tables.cells.values import ColumnReader
from checker.readers.tables.columns.layouts import ColumnOverrides
from checker.readers.tables.columns.unread import ignored, in_yaml
from checker.readers.tables.fields import TableField, field_named, say
from checker.readers.tables.notation import is_conductor, looks, phrase
from checker.readers.tables.routes.runs import Run
from checker.readers.tables.vocabulary import fields_meant

_BLOCK_CELLS_SEARCHED, _LONGEST = 40, 200
_SURE_VALUES = {
    "route.stringing.daily_percent": "percent",
    "route.stringing.initial_percent": "percent",
    "structure.soil.layers": "soil_word",
    "structure.pole": "sure_pole",
    "stop.assembly": "assembly_code",
}
"""The fields that a label may give, and what their value must look like to be taken."""


def heed_title_block(
    table: SheetTable, records: list[Record], overrides: ColumnOverrides, remarks: Remarks
) -> None:
    """It comes before the defaults. Wires that it names and no column holds stop a pass."""
    has_more_wires = table.circuits or "stop.assembly" in table.filled
    for label, text, place in _cells_above(table):
        named = (n for n in sorted(fields_meant(label, surely=True)) if n in _SURE_VALUES)
        if name := next((n for n in named if looks(_SURE_VALUES[n], text)), None):
            _lend(field_named(name), text, place, records, remarks)
        elif looks("names_circuits|names_shield", text) and not has_more_wires:
            if overrides.ignores_title(text):
                remarks.unread.append(ignored(text, place))
            else:
                words = say("routes.title_wires", text=text) + say(
                    "columns.ignore", key=in_yaml(text)
                )
                remarks.unread.append(Unread("column", text, place, words))


def _cells_above(table: SheetTable) -> Iterator[tuple[str, str, Place]]:
    """Each with its label, which is before a colon or in the cell to its left."""
    for row in (row for row in table.plan.skipped if row < table.plan.header_row):
        before = ""
        for column, cell in enumerate(table.sheet.rows[row][:_BLOCK_CELLS_SEARCHED]):
            if whole := cell_text(cell)[:_LONGEST]:
                label, _, text = whole.rpartition(":")
                yield label or before, text.strip(), table.sheet.place(row, column)
                before = whole


def _lend(
    field: TableField, text: str, place: Place, records: list[Record], remarks: Remarks
) -> None:
    key, named = field.path[0], [record for record in records if record.name]
    if field.scope == "route":  # which goes on from row to row
        named = [] if any(key in record["route"] for record in named) else named[:1]
    if lacking := [record for record in named if key not in record[field.scope]]:
        try:
            value = ColumnReader(field, "", [text]).read(text)
        except CauseError as error:
            remarks.refuse(place, error.cause)
            return
        for record in lacking:
            store(record[field.scope], field.path, value)
            record[field.scope].put(key, record[field.scope][key], lambda _: place)
        remarks.note(place, say("routes.from_a_title", key=field.label, text=text))


_ROWS_SEARCHED, _CELLS_SEARCHED = 200, 40
_LONGEST_TITLE = 300
_MOST_TOLD = 5
_SAME_CLASS = 0.15  # 11.4, 13.2 and 13.8 kV
_KV = re.compile(r"((?:\d{1,3}(?:[.,]\d\d?)? ?[/-] ?)*\d{1,3}(?:[.,]\d\d?)?) ?kv\b", re.IGNORECASE)


class Mention(NamedTuple):
    key: str
    text: str
    place: Place
    is_labelled: bool
    """As in `Conductor: ACSR 4/0`, which leaves no doubt of what it is said of."""

    @property
    def voltages_kv(self) -> list[float]:
        return voltages_kv(self.text)


def voltages_kv(words: str) -> list[float]:
    figures = (figure for found in _KV.findall(words) for figure in re.split("[/-]", found))
    return [float(figure.replace(",", ".")) for figure in figures]


def mentions_in(sheet: Worksheet, rows: Iterable[int]) -> Iterator[Mention]:
    for row, _ in zip(rows, range(_ROWS_SEARCHED), strict=False):
        before = ""
        for column, cell in enumerate(sheet.rows[row][:_CELLS_SEARCHED]):
            if not (whole := cell_text(cell)[:_LONGEST_TITLE]):
                continue
            label, _colon, text = whole.rpartition(":")
            label, text, place = phrase(label or before), text.strip(), sheet.place(row, column)
            if looks("names_conductor", whole):
                is_sure = bool(looks("conductor_label", label)) and is_conductor(text)
                is_sure &= not looks("family_or_size", text)
                yield Mention("conductor", text if is_sure else whole, place, is_sure)
            if _KV.search(whole):
                is_sure = bool(looks("voltage_kv_label", label) and _KV.fullmatch(text))
                yield Mention("voltage_kv", text if is_sure else whole, place, is_sure)
            before = whole


def heed_titles(
    runs: list[Run], elsewhere: list[Mention], lent: RouteSettings | None, remarks: Remarks
) -> None:
    """A route with no conductor or voltage takes its table's title block before the defaults."""
    told: set[Mention] = set()
    by_table = {run.stops[0].table: list[Mention]() for run in runs}
    for table, mentions in by_table.items():
        mentions += mentions_in(table.sheet, table.plan.skipped)
    for run, key in ((run, key) for run in runs for key in ("conductor", "voltage_kv")):
        if key in run.route or any(key in record["route"] for record in run.stops):
            continue
        own = [mention for mention in by_table[run.stops[0].table] if mention.key == key]
        used, label = getattr(lent, key, None), field_named(f"route.{key}").label
        if stated := _stated(own):
            used = stated.text if key == "conductor" else stated.voltages_kv[0]
            run.route.put(key, used, lambda _, place=stated.place: place)  # type: ignore[misc]
            if stated not in told:
                remarks.note(stated.place, say("routes.from_a_title", key=label, text=stated.text))
                told.add(stated)
        others = {m.text: m for m in (*own, *elsewhere) if m.key == key and not _agrees(m, used)}
        for other in [m for m in list(others.values())[:_MOST_TOLD] if m not in told]:
            told.add(other)
            remarks.caution(
                other.place, say("routes.not_used", text=other.text, key=label, used=used)
            )


def _stated(mentions: list[Mention]) -> Mention | None:
    labelled = {mention.text: mention for mention in mentions if mention.is_labelled}
    only = labelled.popitem()[1] if len(labelled) == 1 else None
    return only if only and (only.key == "conductor" or len(only.voltages_kv) == 1) else None


def _agrees(mention: Mention, used: object) -> bool:
    if used is None:
        return True
    if isinstance(used, float):
        return any(math.isclose(kv, used, rel_tol=_SAME_CLASS) for kv in mention.voltages_kv)
    return set(phrase(str(used)).split()) <= set(phrase(mention.text).split())
