"""Sets aside the roads and fences that are drawn on the same layer as the line."""

from checker.readers.files.shapes import Shape, vertices_of
from checker.readers.maps.layers import LayerChoice, shapes_read
from checker.readers.maps.spatial_index import Plane
from checker.readers.maps.vocabulary import names_only_scenery


def set_aside_scenery(choices: list[LayerChoice], plane: Plane) -> None:
    """Takes off its layer each line that is named as scenery and touches nothing else.

    The layer keeps their count, so that they are reported. A layer whose use the user gave is let
    be, and so is a map in which no other line would be left.
    """
    shapes = shapes_read(choices)
    suspects = set(filter(_looks_like_scenery, shapes))
    others = [shape for shape in shapes if shape not in suspects]
    if not suspects or all(shape.is_point for shape in others):
        return
    spots = vertices_of(others)
    for choice in choices:
        if choice.is_users:
            continue
        own = suspects.intersection(choice.lines)
        scenery = {line for line in own if not any(plane.are_on(line.vertices, spots))}
        if scenery:
            choice.layer.shapes = [shape for shape in choice.layer.shapes if shape not in scenery]
            choice.lines = [line for line in choice.lines if line not in scenery]
            choice.layer.others["scenery"] += len(scenery)


def _looks_like_scenery(shape: Shape) -> bool:
    if shape.is_point:
        return False
    attributes = [str(value) for _, value in shape.written_attributes()]
    return names_only_scenery(shape.name or shape.folder, [shape.folder, *attributes])
