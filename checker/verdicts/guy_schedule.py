"""What it takes to build a design's guys: each one's sizes, and the bill of materials."""

import math
from collections import Counter
from dataclasses import dataclass

from checker.common.language import Text, verbatim
from checker.common.messages import Message
from checker.common.units import unit_of
from checker.packs.dependencies import BILL_PREFIX
from checker.verdicts.result import Report

_SIZES = ("lead_m", "cable_length_m", "rod_m", "excavation_width_m", "excavation_depth_m")
_KINDS = {
    (False, False): Message("guy_schedule.to_the_ground"),
    (False, True): Message("guy_schedule.stub_pole"),
    (True, False): Message("guy_schedule.y_ground"),
    (True, True): Message("guy_schedule.y_stub_pole"),
}


@dataclass(frozen=True)
class ScheduledGuy:
    """A size is None where the design or the pack does not give it."""

    label: str
    kind: Text
    cable: str
    lead_m: float | None
    cable_length_m: float | None
    rod_m: float | None
    excavation_width_m: float | None
    excavation_depth_m: float | None


@dataclass(frozen=True)
class BillLine:
    name: Text
    unit: str
    """Empty for what is counted."""
    quantity: float | None


@dataclass(frozen=True)
class GuySchedule:
    guys: tuple[ScheduledGuy, ...]
    materials: tuple[BillLine, ...]


def guy_schedule(report: Report) -> GuySchedule:
    sheet = report.sheet
    sizes = {name: sheet.numbers("guy", name).tolist() for name in _SIZES}
    pole_number = sheet.numbers("guy", "pole_number if structure.framed else 0").tolist()
    leads_anchor = sheet.flags("guy", "leads_anchor")
    cables = [sheet.table("conductor").names[row] for row in sheet.rows("guy", "conductor")]
    reviewed = report.elements.reviewed("guy")
    guys = []
    cable_m: dict[str, float] = {}
    rods: Counter[float] = Counter()
    for row in reviewed.nonzero()[0].tolist():
        guy, cable = sheet.table("guy").records[row], cables[row]
        kind, label = (
            _KINDS[guy.form == "y", guy.stub is not None],
            report.elements.of("guy")[row].label,
        )
        if pole_number[row]:
            kind += Message("guy_schedule.on_pole", number=pole_number[row])
        if guy.azimuth_deg is None:
            kind += Message("guy_schedule.assumed")
        guys.append(ScheduledGuy(label, kind, cable, *(_known(sizes[n][row]) for n in _SIZES)))
        cable_m[cable] = cable_m.get(cable, 0) + sizes["cable_length_m"][row]
        if guy.rod_m and leads_anchor[row]:
            rods[guy.rod_m] += 1
    materials = [
        *(
            BillLine(Message("guy_schedule.cable", name=name), "m", _known(m))
            for name, m in cable_m.items()
        ),
        *(
            BillLine(Message("guy_schedule.rod", length=length), "", n)
            for length, n in sorted(rods.items())
        ),
    ]
    for name, term in report.pack.subjects["guy"].quantities.items():
        if name.startswith(BILL_PREFIX) and (
            total := float(sheet.numbers("guy", name)[reviewed].sum())
        ):
            materials.append(BillLine(term.title or verbatim(name), unit_of(name), _known(total)))
    return GuySchedule(tuple(guys), tuple(materials))


def _known(value: float) -> float | None:
    return None if math.isnan(value) else value
