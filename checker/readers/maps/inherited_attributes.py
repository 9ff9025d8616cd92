"""What a shape takes from around it: from its layer, and from the text written beside it."""

import re
from collections import Counter

from checker.common.schema import fold
from checker.readers.files.placemark_description import FREE_TEXT, attributes_in
from checker.readers.files.shapes import Shape, Vertex, cell_of
from checker.readers.maps.layers import LayerChoice
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.vocabulary import EQUIPMENT, fields_meant, name_stem, stated_in

_LABEL_REACH_M = 20.0
_NAMED = {True: ("structure.pole",), False: ("route.conductor", "route.voltage_kv")}
"""What its own name or its folder's may say of a point, and of a line."""
_NAME = re.compile(r"(?:[^\W\d]{1,10}[ .°º#-]{0,2})?\d{1,6}[A-Z]?(?=\s|$)")


class AttributeKeys:
    """The attribute under which each field goes, so that one field makes one column."""

    def __init__(self, shapes: list[Shape]) -> None:
        keys = dict.fromkeys(key for shape in shapes for key in shape.data)
        self._by_field = {f: key for key in reversed(keys) for f in fields_meant(key, surely=True)}

    def of(self, header: str) -> str:
        known = (self._by_field.get(field) for field in sorted(fields_meant(header, surely=True)))
        return next(filter(None, known), header)


def inherit_from_layers(choices: list[LayerChoice], keys: AttributeKeys) -> None:
    """A shape's own attributes stand over what the user says of its layer, or names do."""
    of_lines: set[str] = set()
    for choice in sorted(choices, key=lambda choice: not choice.reads_lines):
        told = {keys.of(key): cell_of(value) for key, value in choice.fields.items()}
        of_layer = stated_in(choice.layer.name)
        for shape in sorted(choice.shapes_read, key=lambda shape: shape.is_point):
            named = stated_in(f"{shape.name}; {shape.folder}")
            own = {key: named[key] for key in _NAMED[shape.is_point] if key in named}
            said = {keys.of(key): value for key, value in (of_layer | own).items()}
            if shape.is_point:  # «POSTES_13.2KV» says less of a circuit than its line does
                said = {key: value for key, value in said.items() if key not in of_lines}
            lent = said | told
            shape.is_structure = choice.use == "structures" and shape.is_point
            shape.data = lent | shape.data
            if not shape.is_point:
                of_lines.update(shape.data)


def take_labels(choices: list[LayerChoice], keys: AttributeKeys, plane: Plane) -> list[Shape]:
    """Each text that is clearly one structure's leaves its layer, as a point on that structure."""
    layers = [
        choice.layer
        for choice in choices
        if choice.is_read or (not choice.use and choice.kind in ("", "structures", "routes"))
    ]
    labels = [label for layer in layers for label in layer.labels]
    spots = structure_spots(choices, plane) if labels else []
    nearest = plane.clearly_nearest([label.vertices[0] for label in labels], spots, _LABEL_REACH_M)
    taken = {label: spot for label, spot in zip(labels, nearest, strict=True) if spot is not None}
    for label, spot in taken.items():
        label.vertices = [(*spots[spot][:2], None)]
    for layer in layers:
        layer.labels = [label for label in layer.labels if label not in taken]
    _read_labels(list(taken), keys)
    return list(taken)


def structure_spots(choices: list[LayerChoice], plane: Plane) -> list[Vertex]:
    """The points, and the vertices that have none."""
    shapes = [shape for c in choices if not c.is_on_poles for shape in c.shapes_read]
    points = [shape.vertices[0] for shape in shapes if shape.is_point]
    corners = [vertex for shape in shapes if not shape.is_point for vertex in shape.vertices]
    marked = plane.are_on(corners, points)
    return points + [vertex for vertex, on in zip(corners, marked, strict=True) if not on]


def _read_labels(labels: list[Shape], keys: AttributeKeys) -> None:
    """The names are the longest series of words such as P1, P2, in which none repeats."""
    openings = [m[0] if (m := _NAME.match(s.name)) and not stated_in(m[0]) else "" for s in labels]
    counts = Counter(map(fold, filter(None, openings)))
    series = Counter(name_stem(name) for name, count in counts.items() if count == 1)
    stem = max(series, key=lambda stem: (bool(stem), series[stem]), default=None)
    for label, opening in zip(labels, openings, strict=True):
        is_name = counts[fold(opening)] == 1 and name_stem(opening) == stem
        label.name, words = (opening, label.name[len(opening) :]) if is_name else ("", label.name)
        for line in words.splitlines():
            for key, value in attributes_in(line, ""):
                stated = stated_in(value).keys() & {"structure.pole", EQUIPMENT}
                key = keys.of(stated.pop()) if key == FREE_TEXT and len(stated) == 1 else key
                label.described.append((key, value))
