"""The guys that sizing may try: where new ones go, and how the design's own may be altered.

A new guy stands against the daily pull of the wires. These are only what is worth trying. Whether
any of it is allowed, and whether it holds, is for the packs to say.
"""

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

GuyUpdate = dict[str, object]
"""New values for some fields of a guy."""

ROD_LENGTHS_M = (1.5, 1.8, 2.0, 2.5)
_INSULATOR_HEIGHTS_M = (2.7, 3.0, 3.5)
_NEW_GUY_ANGLE_DEG = 45.0
_SECOND_GUY_ANGLE_DEG = 50.0
"""At another angle, a second guy against the same pull has an anchor of its own."""
_ANGLES_DEG = (60.0, _SECOND_GUY_ANGLE_DEG, _NEW_GUY_ANGLE_DEG)

_BELOW_WIRES_M = 0.2
_BALANCED_SHARE = 0.02
"""Pulls whose resultant is no more than this share of their sum need no guy."""
_LIGHTEST_STEEL_KG_KM_MM2 = 7.5


class Pull(NamedTuple):
    """One wire's daily tension on a structure. `stop` and `span` are rows of the network."""

    stop: int
    span: int
    dead_end: bool
    below_top_m: float
    force_dan: complex
    """North is real and east is imaginary, so that its phase is an azimuth."""


class _GuyPlace(NamedTuple):
    """Where on the pole a guy is fixed, and toward where it runs."""

    below_top_m: float
    azimuth_deg: int


def pulls_by_structure(report: Report, structure_ids: Collection[str]) -> dict[str, list[Pull]]:
    """The pull of every wire on each of these structures. One with no wires has an empty list."""
    sheet = report.sheet
    structures = report.project.design.structures
    pulls: dict[str, list[Pull]] = defaultdict(list)
    if not sheet.table("attachment").size:
        return pulls

    structure_row = sheet.rows("attachment", "structure")
    stop = sheet.rows("attachment", "stop")
    dead_end = sheet.flags("attachment", "stop.dead_end")
    below_top_m = sheet.numbers("attachment", "structure.free_height_m - height_m")
    is_wanted = np.array([structure.id in structure_ids for structure in structures])[structure_row]
    for side, turn_deg in (("ahead", 0), ("back", 180)):
        span = sheet.rows("stop", side)[stop]
        azimuth = np.radians(sheet.numbers("attachment", f"stop.{side}.azimuth_deg") + turn_deg)
        tension_dan = sheet.numbers("attachment", f"daily.{side}_dan")
        # An unknown tension still pulls along its span.
        force_dan = np.nan_to_num(tension_dan, nan=1) * np.exp(1j * azimuth)
        for row in np.flatnonzero(sheet.flags("attachment", f"has({side})") & is_wanted):
            pull = Pull(stop[row], span[row], dead_end[row], below_top_m[row], force_dan[row])
            pulls[structures[structure_row[row]].id].append(pull)
    return pulls


def guy_layouts(pulls: list[Pull], cable: str) -> list[tuple[Guy, ...]]:
    """The sets of new guys that may hold these pulls, from the fewest guys up.

    Each guy is at its strongest. The search lightens them once it has chosen a layout.
    """
    by_stop = defaultdict(list)
    by_dead_ended_span = defaultdict(list)
    for pull in pulls:
        by_stop[pull.stop].append(pull)
        if pull.dead_end:
            by_dead_ended_span[pull.span].append(pull)

    against_all = _places_against([pulls])
    against_each_route = _places_against(by_stop.values())
    against_each_dead_end = _places_against(by_dead_ended_span.values())
    against_both = list(dict.fromkeys(against_each_dead_end + against_each_route))

    layouts = []
    for places in (against_all, against_each_route, against_each_dead_end, against_both):
        layouts.append(_new_guys(places, cable, _NEW_GUY_ANGLE_DEG))
    for places in (against_each_route, against_each_dead_end):
        first_guys = _new_guys(places, cable, _NEW_GUY_ANGLE_DEG)
        layouts.append(first_guys + _new_guys(places, cable, _SECOND_GUY_ANGLE_DEG))
    distinct = dict.fromkeys(layout for layout in layouts if layout)
    return sorted(distinct, key=len)


def guy_alterations(guy: Guy, catalog: Catalog) -> list[list[GuyUpdate]]:
    """The ways of altering one of the design's own guys, in the order in which they are tried.

    Each way is a list of updates, from the slightest up.
    """
    longer_rods_m = [rod_m for rod_m in ROD_LENGTHS_M if rod_m > (guy.rod_m or 0)]
    return [
        [{"insulator_height_m": height_m} for height_m in _INSULATOR_HEIGHTS_M],
        [{"rod_m": rod_m} for rod_m in longer_rods_m],
        _stronger_cables(guy, catalog),
        _other_angles(guy, longer_rods_m),
        _higher_counts(guy),
    ]


def guy_indexes(result: Result) -> dict[str, int]:
    """For each guy's label, its index in its structure's `guys`, where one may stand for many."""
    labels = [guy.label for guy in result.reports[0].elements.of("guy")]
    indexes = np.asarray(result.project.network.tables["guy"].columns["entry"]).tolist()
    return dict(zip(labels, indexes, strict=True))


def guy_cables(catalog: Catalog) -> dict[str, float]:
    """The steel strands and their strengths in daN, from the weakest up.

    Of each size, only the best grade is offered.
    """
    best_of_size: dict[int, tuple[float, str]] = {}
    for name, cable in catalog.conductors.items():
        if cable.family != "steel" or not cable.strength_dan or _is_aluminium_clad(cable):
            continue
        size_mm = round(cable.diameter_mm)
        grade = (cable.strength_dan, name)
        best_of_size[size_mm] = max(grade, best_of_size.get(size_mm, grade))
    return {name: strength_dan for strength_dan, name in sorted(best_of_size.values())}


def _is_aluminium_clad(cable: Conductor) -> bool:
    """Aluminium-clad strand is a messenger's, and is known by being lighter than steel."""
    return cable.mass_kg_km < _LIGHTEST_STEEL_KG_KM_MM2 * (cable.area_mm2 or 0)


def _stronger_cables(guy: Guy, catalog: Catalog) -> list[GuyUpdate]:
    own_dan = 0.0
    if guy.cable:
        own = catalog.item("conductors", catalog.resolve("conductors", guy.cable))
        own_dan = getattr(own, "strength_dan", None) or 0
    cables = guy_cables(catalog)
    return [{"cable": name} for name, strength_dan in cables.items() if strength_dan > own_dan]


def _other_angles(guy: Guy, longer_rods_m: list[float]) -> list[GuyUpdate]:
    """The angles nearest to the guy's own first, each with its own rod and then longer ones."""
    own_deg = guy.angle_deg or 0
    updates: list[GuyUpdate] = []
    for angle_deg in sorted(_ANGLES_DEG, key=lambda angle_deg: abs(angle_deg - own_deg)):
        for rod_m in (guy.rod_m, *longer_rods_m):
            updates.append({"angle_deg": angle_deg, "rod_m": rod_m})
    return updates


def _higher_counts(guy: Guy) -> list[GuyUpdate]:
    """One or two more, where the design only counts its guys."""
    if not guy.count:
        return []
    return [{"count": guy.count + 1}, {"count": guy.count + 2}]


def _places_against(groups: Iterable[list[Pull]]) -> list[_GuyPlace]:
    """A place opposite the resultant of each group of pulls that has one, just under its centre."""
    places = []
    for pulls in groups:
        resultant_dan = sum(pull.force_dan for pull in pulls)
        total_dan = sum(abs(pull.force_dan) for pull in pulls)
        if abs(resultant_dan) > _BALANCED_SHARE * total_dan:
            centre_m = sum(abs(pull.force_dan) * pull.below_top_m for pull in pulls) / total_dan
            # Wires on pins or on a bayonet stand over the top, where no guy can be fixed.
            below_top_m = round(max(float(centre_m), 0) + _BELOW_WIRES_M, 1)
            azimuth_deg = round(math.degrees(cmath.phase(-resultant_dan))) % 360
            places.append(_GuyPlace(below_top_m, azimuth_deg))
    return list(dict.fromkeys(places))


def _new_guys(places: list[_GuyPlace], cable: str, angle_deg: float) -> tuple[Guy, ...]:
    return tuple(
        Guy(
            cable=cable,
            below_top_m=place.below_top_m,
            angle_deg=angle_deg,
            azimuth_deg=place.azimuth_deg,
            rod_m=max(ROD_LENGTHS_M),
            insulator_height_m=min(_INSULATOR_HEIGHTS_M),
        )
        for place in places
    )
