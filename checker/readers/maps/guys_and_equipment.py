"""Reads the layers of guys and of equipment. Each thing becomes a point on its structure."""

import math
import re
from collections import Counter

from checker.readers.files.shapes import Shape, Vertex
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.attributes import AttributeKeys
from checker.readers.maps.inherited_attributes import structure_spots
from checker.readers.maps.layers import LayerChoice
from checker.readers.maps.spatial_index import SAME_SPOT_M, Plane
from checker.readers.maps.vocabulary import EQUIPMENT, fields_meant, phrase
from checker.readers.tables.notation import looks_like

_EQUIPMENT_REACH_M = 10.0  # A symbol is drawn clear of the pole's own.
_ANCHOR_REACH_M = 20.0  # An anchor lies about as far from its pole as the guy is high.
_OF_A_GUY = frozenset({"guy.cable", "guy.rod_m", "guy.anchor_capacity_dan", "guy.below_top_m"})
_RATING = re.compile(r"\b(?:kva|potencia|capacidad)\b")


def attach_to_structures(
    choices: list[LayerChoice], keys: AttributeKeys, plane: Plane
) -> list[Shape]:
    """Moves each guy and each piece of equipment onto its structure, and returns the stray guys."""
    fitted = [choice for choice in choices if choice.is_on_poles]
    if not fitted:
        return []
    spots = structure_spots(choices, plane)
    guys = []
    stray_guys = []
    for choice in fitted:
        if choice.use == "equipment":
            _move_to_nearest(choice.points, spots, plane, _EQUIPMENT_REACH_M)
            _name_equipment(choice, keys.of(EQUIPMENT))
            continue
        for guy in choice.layer.shapes:
            _claim_attributes(guy, keys)
        strays = _move_to_nearest(choice.points, spots, plane, _ANCHOR_REACH_M)
        # The anchor of a short guy may be within a wide snap of its own pole.
        unaimed = _aim_guys(choice.lines, spots, plane, min(SAME_SPOT_M, plane.snap_m))
        stray_guys += strays + _aim_guys(unaimed, spots, plane, plane.snap_m)
        guys += choice.points
    _count_guys(guys, keys)
    return stray_guys


def _claim_attributes(guy: Shape, keys: AttributeKeys) -> None:
    """Keeps a guy's «Tipo» or «Calibre» from being read as its pole's or its line's."""
    for key, value in list(guy.attributes.items()):
        as_a_guys = fields_meant(f"retenida {key}", surely=True)
        own_fields = sorted(as_a_guys & _OF_A_GUY)
        if looks_like("plain_guy_type", cell_text(value)):
            del guy.attributes[key]  # That is the kind of guy which is checked.
        elif own_fields and not keys.is_set_by_user(key):
            guy.attributes[keys.of(own_fields[0])] = guy.attributes.pop(key)


def _move_to_nearest(
    points: list[Shape], spots: list[Vertex], plane: Plane, reach_m: float
) -> list[Shape]:
    """Moves each point to the spot that is clearly its own, and returns those that have none."""
    reach_m = max(reach_m, plane.snap_m)
    nearest = plane.clearly_nearest([point.position for point in points], spots, reach_m)
    strays = []
    for point, spot in zip(points, nearest, strict=True):
        if spot is None:
            strays.append(point)
        else:
            _move(point, spots[spot])
    return strays


def _move(shape: Shape, to: Vertex) -> None:
    """Makes a shape a point on a structure. It loses its name, which is not the structure's."""
    shape.vertices = [(*to[:2], None)]
    shape.name = ""


def _name_equipment(choice: LayerChoice, item_key: str) -> None:
    """Says what each point is, by its rating or else by its layer's name, if nothing else does."""
    for point in choice.points:
        if item_key not in point.attributes:
            point.attributes[item_key] = _take_rating(point) or choice.layer.name


def _take_rating(point: Shape) -> str | None:
    """A transformer's name, such as «3F 75 kVA», from the attributes of its kVA and phases."""
    rating_keys = [key for key in point.attributes if _RATING.search(phrase(key))]
    if not rating_keys:
        return None
    kva = cell_text(point.attributes.pop(rating_keys[0])).lower().removesuffix("kva").strip()
    phase_keys = [key for key in point.attributes if "route.phases" in fields_meant(key)]
    if not phase_keys:
        return f"{kva} kVA"
    phases = cell_text(point.attributes.pop(phase_keys[0]))
    if phases.isdigit():
        phases += "F"
    return f"{phases} {kva} kVA"


def _aim_guys(guys: list[Shape], spots: list[Vertex], plane: Plane, reach_m: float) -> list[Shape]:
    """Turns each guy drawn as a line into a point on its pole, with the line's azimuth.

    Its length is not taken for its lead, since drawings show it at any scale. The guys that do
    not have just one end on a pole are returned.
    """
    at_starts = plane.clearly_nearest([guy.vertices[0] for guy in guys], spots, reach_m)
    at_ends = plane.clearly_nearest([guy.vertices[-1] for guy in guys], spots, reach_m)
    strays = []
    for guy, at_start, at_end in zip(guys, at_starts, at_ends, strict=True):
        if at_start is not None and at_end is None:
            _aim(guy, spots[at_start], guy.vertices[-1], plane)
        elif at_end is not None and at_start is None:
            _aim(guy, spots[at_end], guy.vertices[0], plane)
        else:
            strays.append(guy)
    return strays


def _aim(guy: Shape, pole: Vertex, anchor: Vertex, plane: Plane) -> None:
    pole_m, anchor_m = plane.metres([pole, anchor])
    east_m, north_m = anchor_m - pole_m
    azimuth_deg = 90 - math.degrees(math.atan2(north_m, east_m))
    guy.attributes["guy.azimuth_deg"] = round(azimuth_deg, 1) % 360
    _move(guy, pole)


def _count_guys(guys: list[Shape], keys: AttributeKeys) -> None:
    """Guys drawn as points are only counted. The first on each structure carries the count."""
    counts = Counter(guy.position for guy in guys)
    for guy in guys:
        if guy.position in counts:
            guy.attributes[keys.of("table.guy_count")] = float(counts.pop(guy.position))
