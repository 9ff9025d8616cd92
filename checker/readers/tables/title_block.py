"""What the rows above a table say of all its poles: `EDS: 18 %`, `Suelo: blando`."""

from collections.abc import Iterator

from checker.common.problems import CauseError, Place
from checker.common.unread import Unread
from checker.readers.files.grid import shown
from checker.readers.remarks import Remarks
from checker.readers.tables.fields import Field, field_named, say
from checker.readers.tables.layouts import Overrides
from checker.readers.tables.notation import looks
from checker.readers.tables.parsing import Record, Table, store
from checker.readers.tables.unread import ignored, in_yaml
from checker.readers.tables.values import ColumnReader
from checker.readers.tables.vocabulary import fields_meant

_CELLS_SEARCHED, _LONGEST = 40, 200
_SURE_VALUES = {
    "route.stringing.daily_percent": "percent",
    "route.stringing.initial_percent": "percent",
    "structure.soil.layers": "soil_word",
    "structure.pole": "sure_pole",
    "stop.assembly": "assembly_code",
}
"""The fields that a label may give, and what their value must look like to be taken."""


def heed_title_block(
    table: Table, records: list[Record], overrides: Overrides, remarks: Remarks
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
                words = say("title_wires", text=text) + say("ignore", key=in_yaml(text))
                remarks.unread.append(Unread("column", text, place, words))


def _cells_above(table: Table) -> Iterator[tuple[str, str, Place]]:
    """Each with its label, which is before a colon or in the cell to its left."""
    for row in (row for row in table.plan.skipped if row < table.plan.header_row):
        before = ""
        for column, cell in enumerate(table.sheet.rows[row][:_CELLS_SEARCHED]):
            if whole := shown(cell)[:_LONGEST]:
                label, _, text = whole.rpartition(":")
                yield label or before, text.strip(), table.sheet.place(row, column)
                before = whole


def _lend(field: Field, text: str, place: Place, records: list[Record], remarks: Remarks) -> None:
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
        remarks.note(place, say("from_a_title", key=field.label, text=text))
