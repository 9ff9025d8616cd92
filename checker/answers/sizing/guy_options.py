"""The guys that sizing may try: where new ones go, and how the design's own may be altered.

A new guy stands against the daily pull of the wires, in line with a span, or across the line
against the wind. These are only what is worth trying. Whether any of it is allowed, and whether it
holds, is for the packs to say.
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
from checker.network.project import Project
from checker.sheet.sheet import Sheet

_ROD_LENGTHS_M = (1.5, 1.8, 2.0, 2.5)
# An anchor holds by a wedge of soil, which grows with a power of its rod's length between these.
_LEAST_ROD_EXPONENT = 2.1
_MOST_ROD_EXPONENT = 2.25
_INSULATOR_HEIGHTS_M = (2.7, 3.0, 3.5)
_NEW_GUY_ANGLE_DEG = 45.0
_SECOND_GUY_ANGLE_DEG = 50.0
"""At another angle, a second guy against the same pull has an anchor of its own."""
_STEEPEST_ANGLE_DEG = 60.0
_SPLAY_DEG = 30
_MOST_NEW_GUYS = 6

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
    angle_deg: float = _NEW_GUY_ANGLE_DEG


def pulls_by_structure(
    project: Project, sheet: Sheet, structure_ids: Collection[str]
) -> dict[str, list[Pull]]:
    """The pull of every wire on each of these structures. One with no wires has an empty list."""
    structures = project.design.structures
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

    Each guy has the shortest rod. The search strengthens those that fail.
    """
    by_stop = defaultdict(list)
    by_span = defaultdict(list)
    by_direction = defaultdict(list)
    by_dead_ended_span = defaultdict(list)
    for pull in pulls:
        by_stop[pull.stop].append(pull)
        by_span[pull.span].append(pull)
        by_direction[_azimuth_deg(pull.force_dan)].append(pull)
        if pull.dead_end:
            by_dead_ended_span[pull.span].append(pull)

    against_all = _places_against([pulls])
    against_routes = _places_against(by_stop.values())
    against_dead_ends = _places_against(by_dead_ended_span.values())
    layouts = [against_all, against_routes, against_dead_ends]
    layouts.append(list(dict.fromkeys(against_dead_ends + against_routes)))
    layouts += [_doubled(against_routes), _doubled(against_dead_ends)]
    if pulls:
        in_line = _places_against(by_direction.values())
        across = _places_across(max(by_stop.values(), key=_total_dan))
        layouts += [in_line, across, in_line + across, _doubled(in_line) + across]
        layouts.append(_places_against(by_span.values()))
        if len(by_direction) > 1:
            layouts.append(in_line + against_all)
        else:
            layouts.append(_splayed(in_line))

    distinct = dict.fromkeys(_new_guys(places, cable) for places in layouts)
    return sorted((guys for guys in distinct if 0 < len(guys) <= _MOST_NEW_GUYS), key=len)


def with_stronger_cable(guy: Guy, catalog: Catalog, times: float) -> Guy | None:
    """The guy with the lightest stronger cable that has so many times the strength, if any."""
    own_dan = cable_strength_dan(guy, catalog)
    for name, strength_dan in guy_cables(catalog).items():
        if strength_dan > own_dan and strength_dan >= times * own_dan:
            return guy.model_copy(update={"cable": name})
    return None


def with_stronger_anchor(guy: Guy, times: float) -> Guy | None:
    """The guy with the shortest longer rod that should hold so many times as much.

    The longest rod is tried if it only might. Failing that, a steep guy is laid flatter, which
    eases its anchor.
    """
    own_m = guy.rod_m or 0
    if guy.anchor_capacity_dan is None:
        for rod_m in _ROD_LENGTHS_M:
            exponent = _MOST_ROD_EXPONENT if rod_m == max(_ROD_LENGTHS_M) else _LEAST_ROD_EXPONENT
            if rod_m > own_m and rod_m**exponent >= times * own_m**exponent:
                return guy.model_copy(update={"rod_m": rod_m})
    if guy.azimuth_deg is not None and (guy.angle_deg or 0) > _SECOND_GUY_ANGLE_DEG:
        return guy.model_copy(update={"angle_deg": _NEW_GUY_ANGLE_DEG})
    return None


def with_usual_angle(guy: Guy) -> Guy | None:
    """The guy at the nearest of the usual angles, if it is outside them.

    A guy that the design only counts is never moved, since it was Apoyo that placed it.
    """
    if guy.azimuth_deg is None or guy.angle_deg is None:
        return None
    angle_deg = min(max(guy.angle_deg, _NEW_GUY_ANGLE_DEG), _STEEPEST_ANGLE_DEG)
    if angle_deg == guy.angle_deg:
        return None
    return guy.model_copy(update={"angle_deg": angle_deg})


def with_next_insulator(guy: Guy) -> Guy | None:
    """The guy with its insulator at the lowest of the usual heights, or else at the next one."""
    heights_m = _INSULATOR_HEIGHTS_M
    index = 0
    if guy.insulator_height_m in heights_m:
        index = heights_m.index(guy.insulator_height_m) + 1
    if index == len(heights_m):
        return None
    return guy.model_copy(update={"insulator_height_m": heights_m[index]})


def cable_strength_dan(guy: Guy, catalog: Catalog) -> float:
    """The strength of a guy's cable. It is 0 for one that is not stated, or is not of steel."""
    if not guy.cable:
        return 0
    cable = catalog.item("conductors", catalog.resolve("conductors", guy.cable))
    if cable.family != "steel":
        return 0
    return cable.strength_dan or 0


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


def _places_against(groups: Iterable[list[Pull]]) -> list[_GuyPlace]:
    """A place opposite the resultant of each group of pulls that has one, just under its centre."""
    places = []
    for pulls in groups:
        resultant_dan = sum(pull.force_dan for pull in pulls)
        if abs(resultant_dan) > _BALANCED_SHARE * _total_dan(pulls):
            places.append(_place_toward(-resultant_dan, pulls))
    return list(dict.fromkeys(places))


def _places_across(pulls: list[Pull]) -> list[_GuyPlace]:
    """A place on each side of the line whose pulls at one stop these are."""
    along = 0j
    for pull in pulls:
        direction = cmath.exp(1j * cmath.phase(pull.force_dan))
        along += direction if pull.span == pulls[0].span else -direction
    return [_place_toward(1j * along, pulls), _place_toward(-1j * along, pulls)]


def _place_toward(direction: complex, pulls: list[Pull]) -> _GuyPlace:
    centre_m = sum(abs(pull.force_dan) * pull.below_top_m for pull in pulls) / _total_dan(pulls)
    # Wires on pins or on a bayonet stand over the top, where no guy can be fixed.
    below_top_m = round(max(float(centre_m), 0) + _BELOW_WIRES_M, 1)
    return _GuyPlace(below_top_m, _azimuth_deg(direction))


def _azimuth_deg(direction: complex) -> int:
    return round(math.degrees(cmath.phase(direction))) % 360


def _total_dan(pulls: list[Pull]) -> float:
    return sum(abs(pull.force_dan) for pull in pulls)


def _doubled(places: list[_GuyPlace]) -> list[_GuyPlace]:
    return places + [place._replace(angle_deg=_SECOND_GUY_ANGLE_DEG) for place in places]


def _splayed(places: list[_GuyPlace]) -> list[_GuyPlace]:
    """Two places for each, one to either side, which between them also take the wind."""
    splayed = []
    for place in places:
        for turn_deg in (-_SPLAY_DEG, _SPLAY_DEG):
            splayed.append(place._replace(azimuth_deg=(place.azimuth_deg + turn_deg) % 360))
    return splayed


def _new_guys(places: list[_GuyPlace], cable: str) -> tuple[Guy, ...]:
    return tuple(
        Guy(
            cable=cable,
            below_top_m=place.below_top_m,
            angle_deg=place.angle_deg,
            azimuth_deg=place.azimuth_deg,
            rod_m=min(_ROD_LENGTHS_M),
            insulator_height_m=min(_INSULATOR_HEIGHTS_M),
        )
        for place in sorted(set(places))
    )
