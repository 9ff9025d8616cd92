"""Places the guys that a design only counts, as a crew would set them.

A table often says "2 guys" and nothing of where they stand. They are then taken to stand against
the pull of the wires, just under the wires that make it. A vector in plan is a complex number
here, x + iy, in the structure's own axes.
"""

import cmath
import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.network.table import Flags
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

_SAME_SIDE_RAD = np.radians(15)
# A line that turns by no more than this is guyed as a straight one. No survey gives exactly 0°.
_STRAIGHT_RAD = np.radians(5)
_NO_FORCE_DAN = 1e-6
_UNDER_WIRES_M = 0.1


class _Pull(NamedTuple):
    """A horizontal force on a structure."""

    force_dan: complex
    below_top_m: float
    dead_ended: bool
    tensions_dan: float
    """The sum of the tensions that make this force, whichever way each pulls."""


class _Placement(NamedTuple):
    bearing_deg: float
    below_top_m: float


def _place_counted_guys(sheet: Sheet) -> dict[str, Column]:
    """The bearing and the depth below the top of each counted guy; NaN for the other guys."""
    counted = np.flatnonzero(sheet.flags("guy", "counted"))
    structure = sheet.rows("guy", "structure")
    pole = sheet.numbers("guy", "pole_number")
    guys_by_pole = defaultdict(list)
    for guy in counted.tolist():
        guys_by_pole[structure[guy], pole[guy]].append(guy)

    pulls_by_structure = _pulls_on(sheet, set(structure[counted].tolist()))
    bearing_deg = np.full(len(structure), np.nan)
    below_top_m = np.full(len(structure), np.nan)
    for (row, _), guys in guys_by_pole.items():
        pulls = pulls_by_structure[row]
        if not all(cmath.isfinite(pull.force_dan + pull.below_top_m) for pull in pulls):
            continue
        for guy, place in zip(guys, _places(pulls, len(guys)), strict=True):
            bearing_deg[guy] = place.bearing_deg
            below_top_m[guy] = place.below_top_m
    return {
        "guy.against_pull_deg": Column(np.round(bearing_deg, 6) % 360),
        "guy.under_wires_m": Column(np.round(below_top_m, 2)),
    }


def _pulls_on(sheet: Sheet, structures: set[int]) -> dict[int, list[_Pull]]:
    """The pulls on each of these structures, in the maximum wind.

    A dead-ended wire gives one pull for each side. A wire that runs through gives their sum.
    """
    pulls = defaultdict(list)

    def add(subject: str, parts_dan: list[NDArray[np.complex128]], dead_ended: Flags) -> None:
        force_dan = np.sum(parts_dan, axis=0)
        tensions_dan = np.abs(parts_dan).sum(axis=0)
        below_top_m = sheet.numbers(subject, "structure.free_height_m - height_m")
        for row, structure in enumerate(sheet.rows(subject, "structure").tolist()):
            if structure in structures:
                pull = _Pull(
                    complex(force_dan[row]),
                    float(below_top_m[row]),
                    dead_ended[row],
                    float(tensions_dan[row]),
                )
                pulls[structure].append(pull)

    back_dan = _span_pull_dan(sheet, "back", turn_deg=-90)
    ahead_dan = _span_pull_dan(sheet, "ahead", turn_deg=90)
    dead_ended = sheet.flags("attachment", "dead_end")
    across_dan = sheet.numbers("stated_load", "across_dan")
    stated_dan = np.asarray(across_dan + 1j * sheet.numbers("stated_load", "along_dan"))

    # The flags multiply, so that an unknown tension leaves both pulls unknown.
    add("attachment", [back_dan, ahead_dan * ~dead_ended], dead_ended)
    add("attachment", [ahead_dan * dead_ended], dead_ended)
    add("stated_load", [stated_dan], np.zeros(len(stated_dan), bool))
    return pulls


def _span_pull_dan(sheet: Sheet, side: str, turn_deg: int) -> NDArray[np.complex128]:
    """Each wire's pull toward its span on one side, which lies `turn_deg` from its normal."""
    angle_rad = np.radians(sheet.numbers("attachment", f"stop.{side}_normal_deg") + turn_deg)
    tension_dan = sheet.numbers("attachment", f"max_wind.{side}_dan")
    return np.asarray(tension_dan * np.exp(1j * angle_rad))


def _places(pulls: list[_Pull], count: int) -> list[_Placement]:
    """Where `count` guys stand: as many against each dead-ended side, the rest against the sum."""
    sides = _dead_ended_sides(pulls)
    places = []
    if len(sides) > 1:
        for side in sides:
            places += _against(_resultant_dan(side), side, count // len(sides))
    left = count - len(places)

    resultant_dan = _resultant_dan(pulls)
    if not _are_balanced(pulls):
        return places + _against(resultant_dan, pulls, left)
    if sides:
        return places + _against(_resultant_dan(sides[0]), sides[0], left)
    # On a straight line there is mostly the wind to hold, from either side. An odd guy stands
    # against what little pull there is.
    across = resultant_dan if abs(resultant_dan) > _NO_FORCE_DAN else 1
    odd_guys = left % 2
    first_side = _against_wind(across, pulls, left // 2 + odd_guys)
    return first_side + _against_wind(-across, pulls, left // 2)


def _against_wind(toward: complex, pulls: list[_Pull], count: int) -> list[_Placement]:
    """Places for guys against a wind that blows this way. Each wire counts by its tension."""
    direction = toward / abs(toward)
    pushes = [pull._replace(force_dan=direction * pull.tensions_dan) for pull in pulls]
    return _against(direction, pushes, count)


def _are_balanced(pulls: list[_Pull]) -> bool:
    """Whether the pulls leave no greater resultant than they would on a nearly straight line."""
    tensions_dan = sum(pull.tensions_dan for pull in pulls)
    straight_dan = tensions_dan * math.sin(_STRAIGHT_RAD / 2)
    return abs(_resultant_dan(pulls)) <= straight_dan + _NO_FORCE_DAN


def _dead_ended_sides(pulls: list[_Pull]) -> list[list[_Pull]]:
    """The dead-ended pulls in groups that point the same way, the strongest group first."""
    sides: list[list[_Pull]] = []
    for pull in pulls:
        if not (pull.dead_ended and pull.force_dan):
            continue
        for side in sides:
            if abs(cmath.phase(pull.force_dan / side[0].force_dan)) < _SAME_SIDE_RAD:
                side.append(pull)
                break
        else:
            sides.append([pull])
    return sorted(sides, key=lambda side: -round(abs(_resultant_dan(side)), 6))


def _resultant_dan(pulls: list[_Pull]) -> complex:
    return sum((pull.force_dan for pull in pulls), 0j)


def _against(force_dan: complex, pulls: list[_Pull], count: int) -> list[_Placement]:
    """Places for guys that oppose a force, which is made by these pulls.

    From the top down the force is cut into equal parts, and a guy stands at the centre of each.
    """
    if not count:
        return []
    pulls = sorted(pulls, key=lambda pull: pull.below_top_m) or [_Pull(0, 0, False, 0)]
    # Each pull counts by its component along the force.
    parts = np.array([max((pull.force_dan * force_dan.conjugate()).real, 0) for pull in pulls])
    parts = parts + _NO_FORCE_DAN
    depths_m = [pull.below_top_m for pull in pulls]

    share_above = np.cumsum([0, *parts]) / parts.sum()
    moment_above_m = np.cumsum([0, *(np.diff(share_above) * depths_m)])
    cuts = np.arange(count + 1) / count
    centres_m = count * np.diff(np.interp(cuts, share_above, moment_above_m))

    bearing_deg = float(np.degrees(cmath.phase(-force_dan)))
    return [
        _Placement(bearing_deg, max(centre, 0) + _UNDER_WIRES_M) for centre in centres_m.tolist()
    ]


COUNTED_GUYS = Methods(
    solvers={"guy.against_pull_deg": _place_counted_guys, "guy.under_wires_m": _place_counted_guys}
)
