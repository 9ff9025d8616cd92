"""Finds the items of a bill of quantities that may be at odds with the design.

A bill is harmless as a whole. But it may buy another pole or conductor than the default, equipment
that no pole carries, or guys for a line that has none.
"""

import re
from collections.abc import Iterable

from checker.readers.defaults import Defaults
from checker.readers.files.worksheet import Worksheet
from checker.readers.remarks import Note, NoteKind
from checker.readers.tables.cells.records import Record
from checker.readers.tables.notation import contains, looks_like, phrase
from checker.readers.tables.routes.row_doubts import says_only_the_default
from checker.readers.tables.routes.titles import notes_in

_FIGURE = re.compile(r"\d+(?:\.\d+)?")
_RATING = re.compile(r"(\d+(?:\.\d+)?) ?kva", re.IGNORECASE)


def mentions_in_bill(sheet: Worksheet, defaults: Defaults, records: list[Record]) -> list[Note]:
    """The items of a sheet that may say something new, if it is a bill. `records` are the design's.

    A bill buys wire for many uses, so its conductors count only if none is the default one.
    """
    if sheet.hidden or not contains("bill_sheet", phrase(sheet.name or "")):
        return []
    carried = _equipment_in(records)
    items = []
    conductors = []
    for note in notes_in(sheet, range(len(sheet.rows))):
        mention = note._replace(kind=NoteKind.MENTION)
        if looks_like("bought_pole|bought_guy", note.text):
            items.append(mention)
        elif looks_like("bought_conductor", note.text):
            conductors.append(mention)
        elif looks_like("bought_equipment", note.text) and not _is_among(note.text, carried):
            items.append(mention._replace(kind=NoteKind.SPARE_EQUIPMENT))
    if any(says_only_the_default("conductor", note.text, defaults) for note in conductors):
        return items
    return items + conductors


def _equipment_in(records: Iterable[Record]) -> list[str]:
    """The name or the rating of each piece of equipment, as the rows have it."""
    names = []
    for record in records:
        items = [part.values for part in record.parts if part.scope == "equipment"]
        if "equipment" in record.nodes:
            items.append(record.nodes["equipment"])
        for cell in record.coded_cells:
            if cell.values is not None and "item" in cell.values:
                items.append(cell.values)
        names += [str(item.get("item")) for item in items]
        if record.shorthand.get("power_kva"):
            names.append(f"{record.shorthand['power_kva']:g}")
    return [name for name in names if not looks_like("denial", name)]


def _is_among(bought: str, carried: list[str]) -> bool:
    """An item with a rating must be carried at that rating. For any other, any item will do."""
    rating = _RATING.search(bought.replace(",", "."))
    if rating is None:
        return bool(carried)
    return rating[1] in _FIGURE.findall(" ".join(carried).replace(",", "."))
