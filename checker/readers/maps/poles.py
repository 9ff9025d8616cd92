"""Which points are structures. Layers put a pole, its transformer and its label on one spot."""

import re
from collections import defaultdict

from checker.common.language import Text
from checker.common.problems import quote
from checker.common.schema import fold
from checker.readers.files.grid import shown
from checker.readers.files.shapes import Shape
from checker.readers.maps.attributes import fields_meant, says_something
from checker.readers.maps.nearness import SNAP_M, PointIndex
from checker.readers.remarks import Remarks, listed
from checker.readers.tables.notation import function_of, is_pole

_SAME_SPOT_M = 0.5
_SAMPLED_CHARACTERS = 200
_EQUIPMENT_KEY = "Equipo"
_EQUIPMENT_NAME = re.compile(r"^(?:trafo|transformador|transformer|reconectador|recloser)|kva\b")
_OF_A_POLE = frozenset(
    {"structure.pole", "table.pole_length_m", "stop.function", "stop.assembly"}
    | {"structure.embedment_m"}
)
_TWO_POLES = Text(
    "los apoyos {first} y {second} están en el mismo sitio: deje solo el que se debe revisar",
    "structures {first} and {second} stand on the same spot: keep only the one to be checked",
)
_MERGED = Text(
    "puntos tomados como parte de un apoyo a menos de {m:g} m: {names}",
    "points taken as part of a structure within {m:g} m: {names}",
)
_NOT_THE_POLES = Text(
    "atributos de los equipos ignorados, pues no describen su apoyo: {names}",
    "attributes of equipment ignored, since they do not describe its structure: {names}",
)

Companions = dict[Shape, list[Shape]]
"""The points that add to each structure."""


def describes_a_pole(point: Shape) -> bool:
    return any(
        _OF_A_POLE & fields_meant(key, surely=True)
        or ("structure.pole" in fields_meant(key) and is_pole(shown(value)[:_SAMPLED_CHARACTERS]))
        for key, value in point.data.items()
    )


def has_equipment(point: Shape) -> bool:
    return any(
        "equipment.item" in fields_meant(key) and says_something(value)
        for key, value in point.data.items()
    )


def is_terminal(point: Shape) -> bool:
    return any(
        "stop.function" in fields_meant(key) and function_of(shown(value)) == "terminal"
        for key, value in point.data.items()
    )


def gather(
    points: list[Shape], index: PointIndex, remarks: Remarks
) -> tuple[list[Shape], Companions]:
    """The points that stand by themselves, which are added to the index, and their companions."""
    _read_equipment_in_names(points)
    poles = set(filter(describes_a_pole, points))
    hosts: dict[Shape, Shape] = {}
    for point in sorted(points, key=lambda p: (p not in poles, has_equipment(p), not p.data)):
        host = index.at(point.vertices[0])
        if host is not None and point in poles and fold(point.name) != fold(host.name):
            if abs(index.offset(host, point)) < _SAME_SPOT_M:
                names = {"first": quote(host.name), "second": quote(point.name)}
                remarks.refuse(point.place, _TWO_POLES.format(**names))
            host = None
        if host is None:
            index.add(point)
        else:
            hosts[point] = host
    remarks.stop_if_refused()
    return [point for point in points if point not in hosts], _attach(hosts, poles, remarks)


def _attach(hosts: dict[Shape, Shape], poles: set[Shape], remarks: Remarks) -> Companions:
    companions: Companions = defaultdict(list)
    unused: dict[str, None] = {}
    for point, host in hosts.items():
        host.name = host.name or point.name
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
    if hosts:
        place = next(iter(hosts)).place
        names = [f"{quote(point.name)} → {quote(host.name)}" for point, host in hosts.items()]
        remarks.note(place, _MERGED.format(m=SNAP_M, names=listed(names)))
        if unused:
            remarks.note(place, _NOT_THE_POLES.format(names=listed(list(unused))))
    return companions


def _may_be_equipments(key: str) -> bool:
    fields = fields_meant(key)
    return not fields or any(field.startswith(("equipment.", "guy.")) for field in fields)


def _read_equipment_in_names(points: list[Shape]) -> None:
    """A placemark called «Trafo 75 kVA» is a load, though it has no attributes."""
    keys = (key for point in points for key in point.data)
    key = next((key for key in keys if "equipment.item" in fields_meant(key)), _EQUIPMENT_KEY)
    for point in points:
        if _EQUIPMENT_NAME.search(fold(point.name)) and not has_equipment(point):
            point.data.setdefault(key, point.name)
