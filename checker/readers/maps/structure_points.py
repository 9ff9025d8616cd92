"""Decides which of a map's points are structures.

Layers often put a pole, its transformer and its label on one spot. Those are one structure.
"""

import re
from collections import defaultdict

from checker.common.messages import Message
from checker.common.problems import join_names, quote
from checker.common.schema import fold
from checker.readers.files.shapes import Shape, attribute_names
from checker.readers.files.worksheet import cell_text
from checker.readers.maps.attributes import AttributeKeys, says_something
from checker.readers.maps.loose_text import HEADERS, SOME_CODE
from checker.readers.maps.settings import MapSettings
from checker.readers.maps.spatial_index import SAME_SPOT_M, Plane, PointIndex
from checker.readers.maps.vocabulary import EQUIPMENT, fields_meant, name_stem
from checker.readers.remarks import Remarks
from checker.readers.tables.notation import function_of, is_pole
from checker.readers.tables.routes.merging import same_value

_SAME_HOLE_M = 0.5
_SAMPLED_CHARACTERS = 200
_EQUIPMENT_NAME = re.compile(r"^(?:trafo|transformador|transformer|reconectador|recloser)|kva\b")
_OF_A_POLE = frozenset(
    {"structure.pole", "table.pole_length_m", "stop.function", "stop.assembly"}
    | {"structure.embedment_m"}
)
_OF_EQUIPMENT = frozenset({"equipment.item", "table.power_kva", "table.equipment_count"})

Companions = dict[Shape, list[Shape]]
"""For each structure, the other points on its spot that add to it, such as its transformer."""


def describes_a_pole(point: Shape) -> bool:
    """Whether a point's attributes give a pole, or something that only a pole has."""
    for key, value in point.attributes.items():
        if _OF_A_POLE & fields_meant(key, surely=True):
            return True
        if "structure.pole" in fields_meant(key) and is_pole(
            cell_text(value)[:_SAMPLED_CHARACTERS]
        ):
            return True
    return False


def has_equipment(point: Shape) -> bool:
    return any(
        _OF_EQUIPMENT & fields_meant(key) and says_something(value)
        for key, value in point.attributes.items()
    )


def is_terminal(point: Shape) -> bool:
    return any(
        "stop.function" in fields_meant(key) and function_of(cell_text(value)) == "terminal"
        for key, value in point.attributes.items()
    )


def group_points(
    points: list[Shape], index: PointIndex, settings: MapSettings, remarks: Remarks
) -> tuple[list[Shape], Companions]:
    """The points that stand by themselves, which are added to the index, and their companions."""
    _read_equipment_in_names(points)
    poles = set(filter(describes_a_pole, points))
    aliased = _aliased_twins(points, settings)
    hosts = _hosts([point for point in points if point not in aliased], poles, index)
    _warn_of_twins(hosts, remarks)
    for twin, point in aliased.items():
        hosts[twin] = hosts.get(point, point)
        if index.at(twin.position, 0) is None:
            index.add(hosts[twin], at=twin.position)
    companions = _merge_into_hosts(hosts, poles, remarks)
    return [point for point in points if point not in hosts], companions


def doubt_disagreements(
    structure: Shape, companions: list[Shape], keys: AttributeKeys, settings: MapSettings
) -> None:
    """Where the points on one spot give different poles or assemblies, neither is taken."""
    for about in ("pole", "assembly"):
        key = keys.of(HEADERS[about])
        stating = [point for point in (structure, *companions) if key in point.attributes]
        texts = list(dict.fromkeys(cell_text(point.attributes[key]) for point in stating))
        meanings = [settings.alias_of(text) or text for text in texts]
        if all(same_value(about, meanings[0], other) for other in meanings[1:]):
            continue
        for point in stating:
            del point.attributes[key]
        structure.doubts[" / ".join(texts)] = about


def _aliased_twins(points: list[Shape], settings: MapSettings) -> dict[Shape, Shape]:
    """For each point whose name the user says is that of another point, that other."""
    aliases = {point: settings.alias_of(point.name) for point in points if point.name}
    by_name = {fold(point.name): point for point, alias in aliases.items() if alias is None}
    twins = {}
    for point, alias in aliases.items():
        if isinstance(alias, str) and fold(alias) in by_name:
            twins[point] = by_name[fold(alias)]
    return twins


def _read_equipment_in_names(points: list[Shape]) -> None:
    """Takes a placemark called «Trafo 75 kVA» for a load, though it has no attributes."""
    item_keys = [key for key in attribute_names(points) if "equipment.item" in fields_meant(key)]
    item_key = item_keys[0] if item_keys else EQUIPMENT
    for point in points:
        if _EQUIPMENT_NAME.search(fold(point.name)) and not has_equipment(point):
            point.attributes.setdefault(item_key, point.name)


def _hosts(points: list[Shape], poles: set[Shape], index: PointIndex) -> dict[Shape, Shape]:
    """For each point that is on another's spot, that other: its host. The rest join the index."""

    def likeliest_host_first(point: Shape) -> tuple[bool, bool, bool]:
        return point not in poles, has_equipment(point), not point.attributes

    hosts = {}
    for point in sorted(points, key=likeliest_host_first):
        reach_m = SAME_SPOT_M
        if point not in poles and not point.is_structure and has_equipment(point):
            reach_m = max(SAME_SPOT_M, index.plane.snap_m)
        host = index.at(point.position, reach_m)
        if host is None or (point in poles and _stands_apart(point, host, index.plane)):
            index.add(point)
        else:
            hosts[point] = host
    return hosts


def _stands_apart(pole: Shape, other: Shape, plane: Plane) -> bool:
    return fold(pole.name) != fold(other.name) and plane.distance_m(other, pole) >= _SAME_HOLE_M


def _warn_of_twins(hosts: dict[Shape, Shape], remarks: Remarks) -> None:
    twins = [point for point, host in hosts.items() if _are_twins(point, host)]
    if twins:
        names = join_names([f"{quote(hosts[twin].name)} = {quote(twin.name)}" for twin in twins])
        remarks.warn(twins[0].place, Message("map.structures_on_one_spot", names=names))


def _are_twins(point: Shape, host: Shape) -> bool:
    """Whether each is a structure in its own right, and not the other's label or equipment."""
    if not (point.name and host.name) or fold(point.name) == fold(host.name):
        return False
    return describes_a_pole(point) or name_stem(point.name) == name_stem(host.name)


def _merge_into_hosts(hosts: dict[Shape, Shape], poles: set[Shape], remarks: Remarks) -> Companions:
    """Completes each host from the points on its spot, and keeps those that say anything more."""
    companions: Companions = defaultdict(list)
    dropped: dict[str, None] = {}
    for point, host in hosts.items():
        _complete_host(host, point)
        if point not in poles and has_equipment(point):
            dropped |= dict.fromkeys(_drop_other_than_equipment(point))
        # A code on a transformer is the transformer's, but its label is the pole's.
        if point in poles or point.is_structure or point.is_label or not has_equipment(point):
            host.doubts |= point.doubts
        is_copy = point.name == host.name and point.attributes.items() <= host.attributes.items()
        if point.attributes and not is_copy:
            companions[host].append(point)
    _note_merged_names(hosts, remarks)
    if dropped:
        first_point = next(iter(hosts))
        remarks.note(
            first_point.place,
            Message("map.equipment_attributes_ignored", names=join_names(list(dropped))),
        )
    return companions


def _complete_host(host: Shape, point: Shape) -> None:
    if point.is_label and point.name and host.name and _figures(point) != _figures(host):
        host.doubts[point.name] = SOME_CODE  # It is no other way of writing the pole's name.
    host.name = host.name or point.name
    host.is_structure |= point.is_structure
    if host.position[2] is None:
        host.vertices = [(*host.position[:2], point.position[2])]


def _figures(point: Shape) -> list[str]:
    return [figure.lstrip("0") for figure in re.findall(r"\d+", point.name)]


def _drop_other_than_equipment(point: Shape) -> list[str]:
    """Drops, and quotes, what would be misread: a transformer's voltage is not the line's."""
    dropped = [key for key in point.attributes if not _may_describe_equipment(key)]
    for key in dropped:
        del point.attributes[key]
    return list(map(quote, dropped))


def _may_describe_equipment(key: str) -> bool:
    fields = fields_meant(key)
    kept = ("equipment.", "guy.", "table.guy_count", *_OF_EQUIPMENT)
    return not fields or any(field.startswith(kept) for field in fields)


def _note_merged_names(hosts: dict[Shape, Shape], remarks: Remarks) -> None:
    merged = [point for point, host in hosts.items() if point.name not in ("", host.name)]
    if merged:
        names = join_names([f"{quote(one.name)} → {quote(hosts[one].name)}" for one in merged])
        remarks.note(merged[0].place, Message("map.points_merged", m=SAME_SPOT_M, names=names))
