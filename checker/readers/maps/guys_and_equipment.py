"""Layers of equipment and of guys. Each thing on them becomes a point on its structure."""

import cmath
import math
import re
from collections import Counter

from checker.common.messages import Message
from checker.readers.files.shapes import Shape, Vertex
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.inherited_attributes import AttributeKeys, structure_spots
from checker.readers.maps.layers import LayerChoice
from checker.readers.maps.spatial_index import SNAP_M, Plane
from checker.readers.maps.vocabulary import EQUIPMENT, fields_meant, phrase
from checker.readers.remarks import Remarks

_REACH_M = 10.0  # a symbol is drawn clear of the pole's
_RATING = re.compile(r"\b(?:kva|potencia|capacidad)\b")


def attach_to_structures(
    choices: list[LayerChoice], keys: AttributeKeys, plane: Plane, remarks: Remarks
) -> None:
    if not (fitted := [choice for choice in choices if choice.is_on_poles]):
        return
    spots = structure_spots(choices, plane)
    for choice in fitted:
        nearest = plane.clearly_nearest([p.vertices[0] for p in choice.points], spots, _REACH_M)
        for point, spot in zip(choice.points, nearest, strict=True):
            if choice.use == "equipment" and (item := keys.of(EQUIPMENT)) not in point.data:
                point.data[item] = _rating(point) or choice.layer.name
            if spot is not None:
                _move(point, spots[spot])
            elif choice.use == "guys":
                remarks.refuse(point.place, Message("map.no_pole"))
        if choice.use == "guys":
            _aim(choice.lines, spots, plane, remarks)
    _count([point for choice in fitted if choice.use == "guys" for point in choice.points], keys)
    remarks.stop_if_refused()


def _move(shape: Shape, to: Vertex) -> None:
    shape.vertices, shape.name = [(*to[:2], None)], ""


def _rating(point: Shape) -> str | None:
    """A layer of transformers gives each one's kVA and phases."""
    if (key := next((key for key in point.data if _RATING.search(phrase(key))), None)) is None:
        return None
    rating = cell_text(point.data.pop(key)).lower().removesuffix("kva").strip() + " kVA"
    if key := next((key for key in point.data if "route.phases" in fields_meant(key)), None):
        phases = cell_text(point.data.pop(key))
        return f"{phases}{'F' * phases.isdigit()} {rating}"
    return rating


def _aim(guys: list[Shape], spots: list[Vertex], plane: Plane, remarks: Remarks) -> None:
    """Its length is not taken for its lead: drawings show it at any scale."""
    starts, ends = (
        plane.clearly_nearest([guy.vertices[end] for guy in guys], spots, SNAP_M) for end in (0, -1)
    )
    for guy, start, end in zip(guys, starts, ends, strict=True):
        touched = [(spot, far) for spot, far in ((start, -1), (end, 0)) if spot is not None]
        if len(touched) != 1:
            remarks.refuse(guy.place, Message("map.no_pole"))
            continue
        [(spot, far)] = touched
        pole, anchor = plane.metres([spots[spot], guy.vertices[far]]) @ [1, 1j]
        guy.data["guy.azimuth_deg"] = round(90 - math.degrees(cmath.phase(anchor - pole)), 1) % 360
        _move(guy, spots[spot])


def _count(guys: list[Shape], keys: AttributeKeys) -> None:
    counts = Counter(guy.vertices[0] for guy in guys)
    for guy in guys:
        if count := counts.pop(guy.vertices[0], None):
            guy.data[keys.of("table.guy_count")] = float(count)
