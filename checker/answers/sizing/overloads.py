"""The loads under which an unguyed structure fails, and how much of them new guys would leave.

A guy only holds what pulls away from it. So the direction of each failing load tells, before any
trial, how strong the pole and its footing must still be under each layout of guys. The estimates
are low on purpose: they may let a useless plan be tried, but should not hide a good one.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.answers.sizing.parts import Part, parts_of
from checker.design.structures import Guy
from checker.network.table import Rows
from checker.sheet.sheet import Sheet
from checker.verdicts.result import Report
from checker.verdicts.status import WORST_FIRST

_LEAST_OF_ESTIMATE = 0.95
_FULL_GRIP_DEG = 24
"""Two guys in a straight line hold no load across it. Bent by this much, they may hold it all."""


class Overload(NamedTuple):
    """One load that is too much for a part, and the azimuth toward which it bends the pole."""

    part: Part
    utilisation: float
    azimuth_deg: float

    def least_left(self, guys: Iterable[Guy], share_of_each_pole: float) -> float:
        """The least utilisation of the same part with these guys, and maybe a second pole."""
        if self.part is Part.POLE_TWIST:
            # Guys on the pole's axis take no twist, and a frame takes it all.
            share = 1.0 if share_of_each_pole == 1 else 0.0
        else:
            share = share_of_each_pole * _unheld_share(guys, self.azimuth_deg)
        return _LEAST_OF_ESTIMATE * share * self.utilisation


def overloads_by_structure(reports: Iterable[Report]) -> defaultdict[str, list[Overload]]:
    """By id, the loads that break, twist or overturn each structure that has no guys."""
    overloads = defaultdict(list)
    for report in reports:
        for row, overload in _overloads_in(report):
            structure = report.project.design.structures[row]
            if not structure.guys:
                overloads[structure.id].append(overload)
    return overloads


def _overloads_in(report: Report) -> Iterator[tuple[int, Overload]]:
    """Each failing load with its structure's row, as it is and with its wind turned about."""
    sheet = report.sheet
    for rule, verdicts in report.by_rule.items():
        failing = verdicts.status == WORST_FIRST.index("fail")
        part = _part_that_takes(rule, sheet)
        if part is None or not failing.any():
            continue
        cases = verdicts.row[failing]
        moments = _vectors(sheet, "moment", cases)
        reversed_moments = moments - 2 * _vectors(sheet, "wind_moment", cases)
        is_single = sheet.numbers("case", "structure.poles")[cases] == 1
        reversed_moments[~is_single] = 0  # The wind's moment is that of the whole frame.
        axis_deg = sheet.numbers("case", "structure.frame_deg")[cases]
        rows = verdicts.element[failing].tolist()
        for loads in (moments, reversed_moments):
            with np.errstate(all="ignore"):
                shares = np.minimum(np.abs(loads) / np.abs(moments), 1)
            utilisations = verdicts.utilisation[failing] * shares
            azimuths_deg = axis_deg + np.degrees(np.angle(loads))
            for index in np.flatnonzero((utilisations > 1) & np.isfinite(azimuths_deg)).tolist():
                yield (
                    rows[index],
                    Overload(part, utilisations.item(index), azimuths_deg.item(index)),
                )


def _part_that_takes(rule: str, sheet: Sheet) -> Part | None:
    """The one part against which a rule holds the moment of a load case, if it is such a rule."""
    rule_parts = parts_of(rule)
    if not rule_parts.is_proportional or sheet.pack.definition.rules[rule].each != "case":
        return None
    if rule_parts.parts in ((Part.POLE,), (Part.POLE_TWIST,), (Part.FOOTING,)):
        return rule_parts.parts[0]
    return None


def _vectors(sheet: Sheet, moment: str, cases: Rows) -> NDArray[np.complex128]:
    """A moment in some load cases. Along the line is real, and across it is imaginary."""
    along = sheet.numbers("case", f"{moment}_y_dan_m")[cases]
    across = sheet.numbers("case", f"{moment}_x_dan_m")[cases]
    return along + 1j * across


def _unheld_share(guys: Iterable[Guy], load_azimuth_deg: float) -> float:
    """The least share of a load that these guys leave to the pole, since they can only pull."""
    turns_deg = [((guy.azimuth_deg or 0) - load_azimuth_deg) % 360 - 180 for guy in guys]
    nearest_right_deg = min((turn for turn in turns_deg if turn >= 0), default=180)
    nearest_left_deg = min((-turn for turn in turns_deg if turn <= 0), default=180)
    left_by_nearest = math.sin(math.radians(min(nearest_right_deg, nearest_left_deg, 90)))
    bend_deg = 180 - nearest_right_deg - nearest_left_deg
    held_by_both = min(max(bend_deg / _FULL_GRIP_DEG, 0), 1)
    return left_by_nearest * (1 - held_by_both)
