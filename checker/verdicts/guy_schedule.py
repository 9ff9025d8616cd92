"""The guy schedule: the sizes to which each guy is built, and the bill of materials for them all.

The figures are columns of a report's sheet. `checker.reports.tables.guys` prints them.
"""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.units import unit_of
from checker.design.structures import Guy
from checker.packs.dependencies import BILL_PREFIX
from checker.sheet.sheet import Sheet
from checker.verdicts.result import Report
from checker.verdicts.stand_ins import ShownName

_SIZES = ("lead_m", "cable_length_m", "rod_m", "excavation_width_m", "excavation_depth_m")
"""The columns of the sheet that a `ScheduledGuy` has as fields."""


@dataclass(frozen=True)
class ScheduledGuy:
    """One guy of the schedule. A size is None where the design or the pack does not give it."""

    label: str
    kind: Text
    cable: ShownName
    lead_m: float | None
    cable_length_m: float | None
    rod_m: float | None
    excavation_width_m: float | None
    excavation_depth_m: float | None


@dataclass(frozen=True)
class BillLine:
    """One material, and how much of it all the guys take."""

    name: Text
    unit: str
    """Empty for what is counted."""
    quantity: float | None


@dataclass(frozen=True)
class GuySchedule:
    """The guys of the structures under review, and their materials."""

    guys: tuple[ScheduledGuy, ...]
    materials: tuple[BillLine, ...]


def guy_schedule(report: Report) -> GuySchedule:
    """The guy schedule of a design under one pack."""
    rows = report.elements.reviewed("guy").nonzero()[0].tolist()
    guys = tuple(_scheduled_guys(report, rows))
    materials = (
        *_cable_lines(report, rows),
        *_rod_lines(report.sheet, rows),
        *_lines_from_pack(report),
    )
    return GuySchedule(guys, materials)


def _scheduled_guys(report: Report, rows: list[int]) -> Iterator[ScheduledGuy]:
    sheet = report.sheet
    sizes = {name: report.shown.numbers("guy", name).tolist() for name in _SIZES}
    pole_numbers = sheet.numbers("guy", "pole_number if structure.framed else 0").tolist()
    cables = report.shown.names("guy", "conductor")
    for row in rows:
        yield ScheduledGuy(
            label=report.elements.of("guy")[row].label,
            kind=_describe_guy(sheet.table("guy").records[row], pole_numbers[row]),
            cable=cables[row],
            **{name: _none_if_nan(sizes[name][row]) for name in _SIZES},
        )


def _describe_guy(guy: Guy, pole_number: float) -> Text:
    """What kind of guy it is. `pole_number` is its pole in a frame, or 0 on a single pole."""
    description = _form_of(guy)
    if pole_number:
        description += Message("guy_schedule.on_pole_of_frame", number=pole_number)
    if guy.azimuth_deg is None:
        description += Message("guy_schedule.place_assumed")
    return description


def _form_of(guy: Guy) -> Text:
    if guy.form == "y":
        if guy.stub is None:
            return Message("guy_schedule.y_to_ground")
        return Message("guy_schedule.y_to_stub_pole")
    if guy.stub is None:
        return Message("guy_schedule.plain_to_ground")
    return Message("guy_schedule.plain_to_stub_pole")


def _cable_lines(report: Report, rows: list[int]) -> Iterator[BillLine]:
    """The length of each cable. It is unknown if that of any one guy is."""
    cables = report.shown.names("guy", "conductor")
    lengths_m = report.shown.numbers("guy", "cable_length_m").tolist()
    totals_m: dict[ShownName, float] = {}
    for row in rows:
        totals_m[cables[row]] = totals_m.get(cables[row], 0) + lengths_m[row]
    for name, total_m in totals_m.items():
        yield BillLine(Message("guy_schedule.cable", name=name), "m", _none_if_nan(total_m))


def _rod_lines(sheet: Sheet, rows: list[int]) -> Iterator[BillLine]:
    """How many rods there are of each length. Of guys that share an anchor, only one counts."""
    leads_anchor = sheet.flags("guy", "leads_anchor")
    counts: Counter[float] = Counter()
    for row in rows:
        rod_m = sheet.table("guy").records[row].rod_m
        if rod_m and leads_anchor[row]:
            counts[rod_m] += 1
    for rod_m, count in sorted(counts.items()):
        yield BillLine(Message("guy_schedule.anchor_rod", length_m=rod_m), "", count)


def _lines_from_pack(report: Report) -> Iterator[BillLine]:
    """The materials that the pack adds, as quantities of a guy whose names have BILL_PREFIX."""
    reviewed = report.elements.reviewed("guy")
    for name, term in report.pack.subjects["guy"].quantities.items():
        if not name.startswith(BILL_PREFIX):
            continue
        total = float(report.shown.numbers("guy", name)[reviewed].sum())
        if total:
            yield BillLine(term.title or verbatim(name), unit_of(name), _none_if_nan(total))


def _none_if_nan(value: float) -> float | None:
    return None if math.isnan(value) else value
