"""Gives shapes the attributes that stand around them: in their layers, and in texts nearby."""

import re
from collections import Counter

from checker.common.schema import fold
from checker.readers.files.placemark_description import FREE_TEXT, attributes_in
from checker.readers.files.shapes import (
    Attributes,
    Shape,
    Vertex,
    attribute_names,
    cell_of,
    lines_among,
    points_among,
    vertices_of,
)
from checker.readers.maps.layers import LayerChoice, shapes_read
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.vocabulary import EQUIPMENT, fields_meant, name_stem, stated_in

_LABEL_REACH_M = 20.0
# What a shape's own name, or its folder's, may say of it.
_IN_A_POINTS_NAME = ("structure.pole",)
_IN_A_LINES_NAME = ("route.conductor", "route.voltage_kv")
_STRUCTURE_NAME = re.compile(r"(?:[^\W\d]{1,10}[ .°º#-]{0,2})?\d{1,6}[A-Z]?(?=\s|$)")


class AttributeKeys:
    """The attribute under which the map already keeps each field.

    What is added to a shape goes under that same attribute, so that one field makes one column.
    """

    def __init__(self, shapes: list[Shape]) -> None:
        self._by_field: dict[str, str] = {}
        for key in attribute_names(shapes):
            for field in fields_meant(key, surely=True):
                self._by_field.setdefault(field, key)

    def of(self, header: str) -> str:
        """The map's attribute that means the same as this header, or else the header."""
        for field in sorted(fields_meant(header, surely=True)):
            if self._by_field.get(field):
                return self._by_field[field]
        return header


def inherit_from_layers(choices: list[LayerChoice], keys: AttributeKeys) -> None:
    """Gives each shape what its layer says of it.

    The shape's own attributes come first, then the user's settings, then what names state.
    """
    # «POSTES_13.2KV» says less of a circuit than its line does, so the lines are done first.
    keys_of_lines: set[str] = set()
    for choice in sorted(choices, key=lambda choice: not choice.reads_lines):
        from_user = {keys.of(key): cell_of(value) for key, value in choice.fields.items()}
        in_layer_name = stated_in(choice.layer.name)
        for shape in sorted(choice.shapes_read, key=lambda shape: shape.is_point):
            from_names: Attributes = {}
            for header, value in (in_layer_name | _stated_in_own_name(shape)).items():
                if not (shape.is_point and keys.of(header) in keys_of_lines):
                    from_names[keys.of(header)] = value
            shape.attributes = from_names | from_user | shape.attributes
            shape.is_structure = choice.use == "structures" and shape.is_point
            if not shape.is_point:
                keys_of_lines.update(shape.attributes)


def _stated_in_own_name(shape: Shape) -> dict[str, str]:
    stated = stated_in(f"{shape.name}; {shape.folder}")
    headers = _IN_A_POINTS_NAME if shape.is_point else _IN_A_LINES_NAME
    return {header: stated[header] for header in headers if header in stated}


def take_labels(choices: list[LayerChoice], keys: AttributeKeys, plane: Plane) -> list[Shape]:
    """The texts that clearly belong to one structure, each turned into a point on it.

    They are taken off their layers, so that only the other texts are reported as unread.
    """
    layers = [choice.layer for choice in choices if _may_label_structures(choice)]
    labels = []
    for layer in layers:
        labels += layer.labels
    if not labels:
        return []
    spots = structure_spots(choices, plane)
    nearest = plane.clearly_nearest([label.position for label in labels], spots, _LABEL_REACH_M)
    taken = []
    for label, spot in zip(labels, nearest, strict=True):
        if spot is not None:
            label.vertices = [(*spots[spot][:2], None)]
            taken.append(label)
    is_taken = set(taken)
    for layer in layers:
        layer.labels = [label for label in layer.labels if label not in is_taken]
    _read_labels(taken, keys)
    return taken


def structure_spots(choices: list[LayerChoice], plane: Plane) -> list[Vertex]:
    """Where structures stand: at the points, and at the lines' vertices that have no point."""
    shapes = shapes_read(choice for choice in choices if not choice.is_on_poles)
    points = vertices_of(points_among(shapes))
    corners = vertices_of(lines_among(shapes))
    has_point = plane.are_on(corners, points)
    return points + [corner for corner, has in zip(corners, has_point, strict=True) if not has]


def _may_label_structures(choice: LayerChoice) -> bool:
    return choice.is_read or (not choice.use and choice.kind in ("", "structures", "routes"))


def _read_labels(labels: list[Shape], keys: AttributeKeys) -> None:
    """Parts each label's text into the structure's name, if it opens with one, and attributes."""
    for label, name in zip(labels, _structure_names(labels), strict=True):
        rest = label.name[len(name) :]
        label.name = name
        for line in rest.splitlines():
            for key, value in attributes_in(line, ""):
                stated = stated_in(value).keys() & {"structure.pole", EQUIPMENT}
                if key == FREE_TEXT and len(stated) == 1:
                    key = keys.of(stated.pop())
                label.described.append((key, value))


def _structure_names(labels: list[Shape]) -> list[str]:
    """The name with which each label opens, or empty.

    The names are the longest series of words such as P1, P2, in which none repeats.
    """
    openings = [_opening_word(label.name) for label in labels]
    counts = Counter(fold(opening) for opening in openings if opening)
    series = Counter(name_stem(name) for name, count in counts.items() if count == 1)
    # A series with letters is preferred to bare numbers, however long.
    stem = max(series, key=lambda stem: (bool(stem), series[stem]), default=None)
    names = []
    for opening in openings:
        is_name = counts[fold(opening)] == 1 and name_stem(opening) == stem
        names.append(opening if is_name else "")
    return names


def _opening_word(text: str) -> str:
    """The start of a text, if it looks like a name and does not state a pole or a conductor."""
    match = _STRUCTURE_NAME.match(text)
    if match and not stated_in(match[0]):
        return match[0]
    return ""
