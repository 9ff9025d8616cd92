"""Which points are structures. Layers put a pole, its transformer and its label on one spot."""

import re
from collections import defaultdict

from checker.common.messages import Message
from checker.common.problems import quote
from checker.common.schema import fold
from checker.readers.files.shapes import Shape
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.attributes import says_something
from checker.readers.maps.spatial_index import SNAP_M, PointIndex
from checker.readers.maps.vocabulary import EQUIPMENT, fields_meant, name_stem
from checker.readers.remarks import Remarks, join_names
from checker.readers.tables.notation import function_of, is_pole

_SAME_SPOT_M = 0.5
_SAMPLED_CHARACTERS = 200
_EQUIPMENT_NAME = re.compile(r"^(?:trafo|transformador|transformer|reconectador|recloser)|kva\b")
_OF_A_POLE = frozenset(
    {"structure.pole", "table.pole_length_m", "stop.function", "stop.assembly"}
    | {"structure.embedment_m"}
)
_OF_EQUIPMENT = frozenset({"equipment.item", "table.power_kva", "table.equipment_count"})

Companions = dict[Shape, list[Shape]]
"""The points that add to each structure."""


def describes_a_pole(point: Shape) -> bool:
    return any(
        _OF_A_POLE & fields_meant(key, surely=True)
        or (
            "structure.pole" in fields_meant(key)
            and is_pole(cell_text(value)[:_SAMPLED_CHARACTERS])
        )
        for key, value in point.data.items()
    )


def has_equipment(point: Shape) -> bool:
    return any(
        _OF_EQUIPMENT & fields_meant(key) and says_something(value)
        for key, value in point.data.items()
    )


def is_terminal(point: Shape) -> bool:
    return any(
        "stop.function" in fields_meant(key) and function_of(cell_text(value)) == "terminal"
        for key, value in point.data.items()
    )


def group_points(
    points: list[Shape], index: PointIndex, remarks: Remarks
) -> tuple[list[Shape], Companions]:
    """The points that stand by themselves, which are added to the index, and their companions."""
    _read_equipment_in_names(points)
    poles = set(filter(describes_a_pole, points))
    hosts: dict[Shape, Shape] = {}
    for point in sorted(points, key=lambda p: (p not in poles, has_equipment(p), not p.data)):
        host = index.at(point.vertices[0])
        is_another = host and point in poles and fold(point.name) != fold(host.name)
        if host is None or (is_another and abs(index.offset(host, point)) >= _SAME_SPOT_M):
            index.add(point)
        else:
            hosts[point] = host
    if twins := {point: host for point, host in hosts.items() if _are_twins(point, host)}:
        names = join_names([f"{quote(host.name)} = {quote(p.name)}" for p, host in twins.items()])
        remarks.caution(next(iter(twins)).place, Message("map.two_poles", names=names))
    return [point for point in points if point not in hosts], _attach(hosts, poles, remarks)


def _are_twins(point: Shape, host: Shape) -> bool:
    """Whether each is a structure in its own right, and not the other's label or equipment."""
    if not (point.name and host.name) or fold(point.name) == fold(host.name):
        return False
    return describes_a_pole(point) or name_stem(point.name) == name_stem(host.name)


def _attach(hosts: dict[Shape, Shape], poles: set[Shape], remarks: Remarks) -> Companions:
    companions: Companions = defaultdict(list)
    unused: dict[str, None] = {}
    for point, host in hosts.items():
        host.name = host.name or point.name
        host.is_structure |= point.is_structure
        if host.vertices[0][2] is None:
            host.vertices = [(*host.vertices[0][:2], point.vertices[0][2])]
        if point not in poles and has_equipment(point):
            # A transformer's phases and voltage are not the line's.
            for key in [key for key in point.data if not _may_be_equipments(key)]:
                unused[quote(key)] = None
                del point.data[key]
        is_copy = point.name == host.name and point.data.items() <= host.data.items()
        if point.data and not is_copy:
            companions[host].append(point)
    if named := {p: host for p, host in hosts.items() if p.name not in ("", host.name)}:
        names = join_names([f"{quote(p.name)} → {quote(host.name)}" for p, host in named.items()])
        remarks.note(next(iter(named)).place, Message("map.merged", m=SNAP_M, names=names))
    if unused:
        remarks.note(
            next(iter(hosts)).place, Message("map.not_the_poles", names=join_names(list(unused)))
        )
    return companions


def _may_be_equipments(key: str) -> bool:
    fields = fields_meant(key)
    kept = ("equipment.", "guy.", "table.guy_count", *_OF_EQUIPMENT)
    return not fields or any(field.startswith(kept) for field in fields)


def _read_equipment_in_names(points: list[Shape]) -> None:
    """A placemark called «Trafo 75 kVA» is a load, though it has no attributes."""
    keys = (key for point in points for key in point.data)
    key = next((key for key in keys if "equipment.item" in fields_meant(key)), EQUIPMENT)
    for point in points:
        if _EQUIPMENT_NAME.search(fold(point.name)) and not has_equipment(point):
            point.data.setdefault(key, point.name)
