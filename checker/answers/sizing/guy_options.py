"""Where a new guy may go, and the sizes in which any guy may be tried."""

import cmath
import math
from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np

from checker.catalog.catalog import Catalog
from checker.design.materials import Conductor
from checker.design.structures import Guy
from checker.verdicts.result import Report, Result

# What is worth trying. Whether any of it is allowed is for the packs to say.
RODS_M = (1.5, 1.8, 2.0, 2.5)
ANGLES_DEG = (60.0, 50.0, 45.0)
INSULATOR_HEIGHTS_M = (2.7, 3.0, 3.5)
_UNDER_WIRES_M = 0.2
_BALANCED_SHARE = 0.02
_STEEL_KG_KM_MM2 = 7.5


class Pull(NamedTuple):
    """One wire's daily tension on a structure."""

    stop: int
    span: int
    dead_end: bool
    below_top_m: float
    force_dan: complex
    """North is real and east imaginary, so that its phase is an azimuth."""


class Stay(NamedTuple):
    below_top_m: float
    azimuth_deg: int


def pulls_by_structure(report: Report, names: Collection[str]) -> dict[str, list[Pull]]:
    sheet, structures = report.sheet, report.project.design.structures
    pulls: dict[str, list[Pull]] = defaultdict(list)
    if not sheet.table("attachment").size:
        return pulls
    owner, stop = sheet.rows("attachment", "structure"), sheet.rows("attachment", "stop")
    dead_end = sheet.flags("attachment", "stop.dead_end")
    below_top_m = sheet.numbers("attachment", "structure.free_height_m - height_m")
    wanted = np.array([structure.id in names for structure in structures])[owner]
    for side, about_deg in (("ahead", 0), ("back", 180)):
        span = sheet.rows("stop", side)[stop]
        azimuth = np.radians(sheet.numbers("attachment", f"stop.{side}.azimuth_deg") + about_deg)
        # An unknown tension still pulls along its span.
        tension_dan = sheet.numbers("attachment", f"daily.{side}_dan")
        force_dan = np.nan_to_num(tension_dan, nan=1) * np.exp(1j * azimuth)
        for row in np.flatnonzero(sheet.flags("attachment", f"has({side})") & wanted):
            pulls[structures[owner[row]].id].append(
                Pull(stop[row], span[row], dead_end[row], below_top_m[row], force_dan[row])
            )
    return pulls


def layouts(pulls: list[Pull], cable: str) -> list[tuple[Guy, ...]]:
    """Sets of new guys, the fewest first, each guy at its strongest."""
    by_stop, by_span = defaultdict(list), defaultdict(list)
    for pull in pulls:
        by_stop[pull.stop].append(pull)
        if pull.dead_end:
            by_span[pull.span].append(pull)
    whole, each_route = _against([pulls]), _against(by_stop.values())
    in_line = _against(by_span.values())
    plans = [whole, each_route, in_line, tuple(dict.fromkeys(in_line + each_route))]
    single = [_guys(stays, cable, min(ANGLES_DEG)) for stays in plans]
    # At another angle a second guy has an anchor of its own.
    twin = [
        _guys(stays, cable, min(ANGLES_DEG)) + _guys(stays, cable, ANGLES_DEG[-2])
        for stays in plans[1:3]
    ]
    return sorted(dict.fromkeys(filter(None, single + twin)), key=len)


def ladders(guy: Guy, catalog: Catalog) -> list[list[dict[str, object]]]:
    """The ways of altering a guy of the design's own, each from the slightest."""
    own = (
        catalog.item("conductors", catalog.resolve("conductors", guy.cable)) if guy.cable else None
    )
    own_dan = getattr(own, "strength_dan", None) or 0
    rods = [rod_m for rod_m in RODS_M if rod_m > (guy.rod_m or 0)]
    angles = sorted(ANGLES_DEG, key=lambda angle_deg: abs(angle_deg - (guy.angle_deg or 0)))
    return [
        [{"insulator_height_m": height_m} for height_m in INSULATOR_HEIGHTS_M],
        [{"rod_m": rod_m} for rod_m in rods],
        [{"cable": name} for name, dan in cables(catalog).items() if dan > own_dan],
        [{"angle_deg": angle, "rod_m": rod_m} for angle in angles for rod_m in (guy.rod_m, *rods)],
        [{"count": guy.count + more} for more in (1, 2)] if guy.count else [],
    ]


def guy_places(result: Result) -> dict[str, int]:
    """By a guy's label, its place among its structure's `guys`, where one may stand for several."""
    labels = (guy.label for guy in result.reports[0].elements.of("guy"))
    places = np.asarray(result.project.network.tables["guy"].columns["entry"]).tolist()
    return dict(zip(labels, places, strict=True))


def cables(catalog: Catalog) -> dict[str, float]:
    """Steel strands and their strengths, the weakest first. Each is the best grade of its size."""
    steel = sorted(
        (round(cable.diameter_mm), cable.strength_dan, name)
        for name, cable in catalog.conductors.items()
        if cable.family == "steel" and cable.strength_dan and not _is_clad(cable)
    )
    strongest = {size: (strength_dan, name) for size, strength_dan, name in steel}
    return {name: strength_dan for strength_dan, name in sorted(strongest.values())}


def _is_clad(cable: Conductor) -> bool:
    """Aluminium-clad strand is a messenger's, and is known by being lighter than steel."""
    return cable.mass_kg_km < _STEEL_KG_KM_MM2 * (cable.area_mm2 or 0)


def _against(groups: Iterable[list[Pull]]) -> tuple[Stay, ...]:
    """A stay opposite the resultant of each group that has one, just under its centre."""
    stays = []
    for pulls in groups:
        resultant = sum(pull.force_dan for pull in pulls)
        total_dan = sum(abs(pull.force_dan) for pull in pulls)
        if abs(resultant) > _BALANCED_SHARE * total_dan:
            centre_m = sum(abs(pull.force_dan) * pull.below_top_m for pull in pulls) / total_dan
            azimuth_deg = round(math.degrees(cmath.phase(-resultant))) % 360
            # Wires on pins or on a bayonet stand over the top, where no guy can be fixed.
            stays.append(Stay(round(max(float(centre_m), 0) + _UNDER_WIRES_M, 1), azimuth_deg))
    return tuple(dict.fromkeys(stays))


def _guys(stays: tuple[Stay, ...], cable: str, angle_deg: float) -> tuple[Guy, ...]:
    return tuple(
        Guy(
            cable=cable,
            below_top_m=stay.below_top_m,
            angle_deg=angle_deg,
            azimuth_deg=stay.azimuth_deg,
            rod_m=max(RODS_M),
            insulator_height_m=min(INSULATOR_HEIGHTS_M),
        )
        for stay in stays
    )
