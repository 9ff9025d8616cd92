"""Where a guy that was only counted would be set: against the pull, at the wires that make it.

Plan vectors are complex numbers here, in the structure's axes.
"""

import cmath
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from checker.network.table import Floats
from checker.sheet.column import Column
from checker.sheet.sheet import Methods, Sheet

_ONE_SIDE_RAD = np.radians(15)
_BALANCED = 1e-3  # of the greatest pull: a smaller resultant points nowhere
_UNDER_WIRES_M = 0.1


class _Pull(NamedTuple):
    force_dan: complex
    below_top_m: float
    dead_ended: bool


def _places(sheet: Sheet) -> dict[str, Column]:
    counted = np.flatnonzero(sheet.flags("guy", "counted"))
    structure, pole = sheet.rows("guy", "structure"), sheet.numbers("guy", "pole_number")
    on_pole = defaultdict(list)
    for guy in counted.tolist():
        on_pole[structure[guy], pole[guy]].append(guy)
    pulls = _pulls(sheet, set(structure[counted].tolist()))
    bearing_deg, below_top_m = np.full((2, len(structure)), np.nan)
    for (row, _), guys in on_pole.items():
        if all(cmath.isfinite(pull.force_dan + pull.below_top_m) for pull in pulls[row]):
            bearing_deg[guys], below_top_m[guys] = zip(*_set(pulls[row], len(guys)), strict=True)
    return {
        "guy.against_pull_deg": Column(np.round(bearing_deg, 6) % 360),
        "guy.under_wires_m": Column(np.round(below_top_m, 2)),
    }


def _pulls(sheet: Sheet, structures: set[int]) -> dict[int, list[_Pull]]:
    """A dead-ended wire gives a pull for each side; a wire that runs through, their sum."""

    def toward(side: str, turn_deg: int) -> Floats:
        angle_rad = np.radians(sheet.numbers("attachment", f"stop.{side}_normal_deg") + turn_deg)
        return np.asarray(
            sheet.numbers("attachment", f"max_wind.{side}_dan") * np.exp(1j * angle_rad)
        )

    back, ahead = toward("back", -90), toward("ahead", 90)
    ends = sheet.flags("attachment", "dead_end")
    stated = sheet.numbers("stated_load", "across_dan") + 1j * sheet.numbers(
        "stated_load", "along_dan"
    )
    pulls = defaultdict(list)
    for subject, force_dan, dead_ended in (
        ("attachment", back + ahead * ~ends, ends),
        ("attachment", ahead * ends, ends),
        ("stated_load", stated, np.zeros(len(stated), bool)),
    ):
        below_top_m = sheet.numbers(subject, "structure.free_height_m - height_m")
        columns = (sheet.rows(subject, "structure"), force_dan, below_top_m, dead_ended)
        for row, *pull in zip(*(column.tolist() for column in columns), strict=True):
            if row in structures:
                pulls[row].append(_Pull(*pull))
    return pulls


def _set(pulls: list[_Pull], count: int) -> list[tuple[float, float]]:
    """Each guy's bearing and depth: as many against each side, the rest against the resultant."""
    sides = _sides(pulls)
    each = count // len(sides) if len(sides) > 1 else 0
    places = [place for side in sides for place in _against(_resultant(side), side, each)]
    left = count - len(places)
    if (
        abs(_resultant(pulls))
        > _BALANCED * max((abs(p.force_dan) for p in pulls), default=0) + 1e-6
    ):
        return places + _against(_resultant(pulls), pulls, left)
    if sides:
        return places + _against(_resultant(sides[0]), sides[0], left)
    # On a straight line there is only the wind to hold, from either side.
    return _against(1, pulls, left - left // 2) + _against(-1, pulls, left // 2)


def _sides(pulls: list[_Pull]) -> list[list[_Pull]]:
    """The dead-ended pulls by direction, the greatest first."""
    sides: list[list[_Pull]] = []
    for pull in (p for p in pulls if p.dead_ended and p.force_dan):
        apart = (abs(cmath.phase(pull.force_dan / side[0].force_dan)) for side in sides)
        place = next((n for n, rad in enumerate(apart) if rad < _ONE_SIDE_RAD), None)
        if place is None:
            sides.append([pull])
        else:
            sides[place].append(pull)
    return sorted(sides, key=lambda side: -round(abs(_resultant(side)), 6))


def _resultant(pulls: list[_Pull]) -> complex:
    return sum((pull.force_dan for pull in pulls), 0j)


def _against(force: complex, pulls: list[_Pull], count: int) -> list[tuple[float, float]]:
    """From the top down, each guy stands at the centre of its equal part of the pull."""
    if not count:
        return []
    pulls = sorted(pulls, key=lambda pull: pull.below_top_m) or [_Pull(0, 0, False)]
    part_dan = np.array([max((p.force_dan * force.conjugate()).real, 0) + 1e-6 for p in pulls])
    so_far = np.cumsum([0, *part_dan]) / part_dan.sum()
    moment_m = np.cumsum([0, *(np.diff(so_far) * [pull.below_top_m for pull in pulls])])
    centres_m = count * np.diff(np.interp(np.arange(count + 1) / count, so_far, moment_m))
    bearing_deg = float(np.degrees(cmath.phase(-force)))
    return [(bearing_deg, max(centre_m, 0) + _UNDER_WIRES_M) for centre_m in centres_m.tolist()]


GUY_PLACES = Methods(solvers={"guy.against_pull_deg": _places, "guy.under_wires_m": _places})
