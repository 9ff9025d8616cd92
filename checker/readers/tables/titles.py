"""The conductor and the voltage that titles, notes and unread sheets speak of."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.common.language import Text
from checker.common.problems import Place, quote
from checker.design.routes import RouteSettings
from checker.readers.files.grid import Sheet, shown
from checker.readers.remarks import Remarks
from checker.readers.tables import looks
from checker.readers.tables.cautions import caution
from checker.readers.tables.layouts import phrase
from checker.readers.tables.runs import Run

_ROWS_SEARCHED = 200
_CELLS_SEARCHED = 40
_LONGEST_TITLE = 300
_MOST_TOLD = 5
_SAME_CLASS = 0.15  # 11.4, 13.2 and 13.8 kV
_LABELS = {
    "conductor": re.compile(r"(?:tipo |calibre )?conductor(?: fase| mt| principal)?|calibre"),
    "voltage_kv": re.compile(r"(?:nivel )?(?:tension|voltaje|voltage)(?: nominal| servicio)?"),
}
_KV = re.compile(r"((?:\d{1,3}(?:[.,]\d\d?)? ?[/-] ?)*\d{1,3}(?:[.,]\d\d?)?) ?kv\b", re.IGNORECASE)
_FROM_A_TITLE = Text(
    "{key} se tomó de este título: {text}", "{key} was taken from this title: {text}"
)
_NOT_USED = Text(
    "aquí dice {text}, pero se usó {key} {used}: si es otro, dígalo en una columna",
    "this says {text}, but {key} {used} was used: if it is another, give it in a column",
)


class Mention(NamedTuple):
    key: str
    text: str
    place: Place
    is_labelled: bool
    """As in `Conductor: ACSR 4/0`, which leaves no doubt of what it is said of."""

    @property
    def voltages_kv(self) -> list[float]:
        figures = (f for found in _KV.findall(self.text) for f in re.split("[/-]", found))
        return [float(figure.replace(",", ".")) for figure in figures]


def mentions_in(sheet: Sheet, rows: Iterable[int]) -> Iterator[Mention]:
    for row, _ in zip(rows, range(_ROWS_SEARCHED), strict=False):
        before = ""
        for column, cell in enumerate(sheet.rows[row][:_CELLS_SEARCHED]):
            if not (whole := shown(cell)[:_LONGEST_TITLE]):
                continue
            label, _colon, text = whole.rpartition(":")
            label, text, place = phrase(label or before), text.strip(), sheet.place(row, column)
            if looks.mentions_conductor(whole):
                is_sure = bool(_LABELS["conductor"].fullmatch(label)) and looks.is_conductor(text)
                is_sure &= not looks.is_family_or_size(text)
                yield Mention("conductor", text if is_sure else whole, place, is_sure)
            if _KV.search(whole):
                is_sure = bool(_LABELS["voltage_kv"].fullmatch(label) and _KV.fullmatch(text))
                yield Mention("voltage_kv", text if is_sure else whole, place, is_sure)
            before = whole


def heed_titles(
    runs: list[Run], elsewhere: list[Mention], lent: RouteSettings | None, remarks: Remarks
) -> None:
    """A route with no conductor or voltage takes its table's title block before the defaults."""
    told: set[Mention] = set()
    by_table = {run.stops[0].table: list[Mention]() for run in runs}
    for table, mentions in by_table.items():
        mentions += mentions_in(table.sheet, table.rows.skipped)
    for run, key in ((run, key) for run in runs for key in _LABELS):
        if key in run.route or any(key in record["route"] for record in run.stops):
            continue
        own = [mention for mention in by_table[run.stops[0].table] if mention.key == key]
        used = getattr(lent, key, None)
        if stated := _stated(own):
            used = stated.text if key == "conductor" else stated.voltages_kv[0]
            run.route.put(key, used, lambda _, place=stated.place: place)  # type: ignore[misc]
            if stated not in told:
                remarks.note(stated.place, _FROM_A_TITLE.format(key=key, text=quote(stated.text)))
                told.add(stated)
        others = {m.text: m for m in (*own, *elsewhere) if m.key == key and not _agrees(m, used)}
        for other in [m for m in list(others.values())[:_MOST_TOLD] if m not in told]:
            told.add(other)
            words = _NOT_USED.format(text=quote(other.text), key=key, used=quote(used))
            caution(remarks, other.place, words)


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
